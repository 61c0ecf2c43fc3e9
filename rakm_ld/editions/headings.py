"""The uniform titles of a title record: what each names, and how it is written anew."""

from collections.abc import Iterator
from typing import NamedTuple

from rakm_ld.facts.statements import Node
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import Term, literal
from rakm_ld.rdf.triples import Triples
from rakm_ld.records import isbd
from rakm_ld.records.record import Field, Record
from rakm_ld.sources.records import title_fields
from rakm_ld.sources.records.title_fields import Subfields
from rakm_ld.support.text import clean
from rakm_ld.titles import notation
from rakm_ld.titles.elements import Kind, Title
from rakm_ld.titles.profile import Profile

_MARKS = (("<<", ">>"), ("\x98", "\x9c"), ("¬", "¬"))
_BEFORE = {"m": ",", "n": ",", "r": ",", "o": ";", "g": ""}  # ISBD; a stop before all others
_AFTER_MATERIAL = "pko"


class Heading(NamedTuple):
    position: int  # among the fields of the record
    text: str
    term: Term  # of the work or expression that it names
    is_linked: bool  # it only shows an authority record, and changes with that


def headings_of(record: Record, edition: Term, graph: Triples) -> list[Heading]:
    """The uniform titles of a record, from which `edition` was read into the graph."""
    named, found = list(_named(Node(graph, edition))), list[Heading]()
    positions = {id(field): at for at, field in enumerate(record.fields)}
    for field in title_fields.uniform_fields(record):
        text = title_fields.recorded(title_fields.title_subfields(field.copy()))
        terms = [t for t in named if literal(text) in graph.objects(t, RAKM.recordedTitle)]
        terms.sort(key=lambda term: any(heading.term == term for heading in found))
        if terms:
            is_linked = record.leader is None and bool(field.peek("9"))
            found.append(Heading(positions[id(field)], text, terms[0], is_linked))
    return found


def rewritten(record: Record, position: int, title: Title, profile: Profile) -> Field:
    """The field with another title, in the record's own marks and punctuation. The rest stays."""
    field = record.fields[position]
    old = title_fields.title_subfields(field.copy())
    start = title_fields.title_start(field)
    title = tuple(element for element in title if element.kind is not Kind.MATERIAL)
    if start is None or not title:
        return field
    new = _subfields(title, profile, is_divided=len(old) > 1)
    if _plain(new) == _plain([pair for pair in old if pair[0] != title_fields.LANGUAGE_CODE]):
        return field
    article, indicators = title[0].nonfiling, field.indicators
    before, after = _marks_of(record, field)
    name = notation.marked(title[0]._replace(text=new[0][1]), before, after)
    if (counter := title_fields.nonfiling_indicator(field)) is not None:
        count = article if not after and article < 10 else 0
        if count or indicators[counter] != " ":
            indicators = indicators[:counter] + str(count) + indicators[counter + 1 :]
    new[0] = (field.subfields[start][0], name)
    replaced = title_fields.TITLE_CODES + ("" if record.leader else title_fields.MATERIAL_CODE)
    rest = [pair for pair in field.subfields[start + 1 :] if pair[0] not in replaced + "hl"]
    bare = isbd.bare_subfields(field)[start + 1 :]
    new = _with_kept(new, [pair for pair in bare if pair[0] in "hl" and pair[0] not in replaced])
    if record.leader:
        new = _punctuated(new, field, start)
    return Field(field.tag, (*field.subfields[:start], *new, *rest), indicators)


def _named(edition: Node) -> Iterator[Term]:
    yield from edition.graph.objects(edition.term, RAKM.embodies)
    yield from filter(None, (node.link(RAKM.work) for node in edition.all(RAKM.content)))


def _subfields(title: Title, profile: Profile, is_divided: bool) -> Subfields:
    """Without marks. RAK's own notation stays in a field that has it all in one subfield."""
    title = (title[0]._replace(nonfiling=0), *title[1:])
    if profile.write is notation.ids:
        return notation.ids_subfields(title)
    if profile.write is notation.rak and not is_divided:
        return [("a", notation.rak(title))]
    return notation.gnd_subfields(title)


def _plain(subfields: Subfields) -> Subfields:
    """The DNB has an arrangement in $h."""
    return [("o" if code == "h" else code, clean(text)) for code, text in subfields]


def _marks_of(record: Record, field: Field) -> tuple[str, str]:
    """Those that the field has, else the record. There are none where an indicator counts."""
    if record.leader is None:
        return "", "@"
    counter = title_fields.nonfiling_indicator(field)
    if counter is not None and field.indicators[counter] not in " 0":
        return "", ""
    texts = (text for own in (field, *record.fields) for _, text in own.subfields)
    return next((marks for text in texts for marks in _MARKS if marks[0] in text), ("", ""))


def _with_kept(title: Subfields, kept: Subfields) -> Subfields:
    """The material stands before a part, "Ausw." and "Bearb." (IDS 25.25A), the language last."""
    at = next(
        (at for at, pair in enumerate(title) if at and pair[0] in _AFTER_MATERIAL), len(title)
    )
    material = [pair for pair in kept if pair[0] == title_fields.MATERIAL_CODE]
    return [*title[:at], *material, *title[at:], *(pair for pair in kept if pair not in material)]


def _punctuated(title: Subfields, old: Field, start: int) -> Subfields:
    """With the marks that the old field had. A semicolon before $o alone implies no others."""
    had = {}
    bare = title_fields.without_punctuation(old).subfields
    for at in range(start, len(bare) - 1):
        if (code := bare[at + 1][0]).isalpha():
            had[code] = old.subfields[at][1].strip().removeprefix(bare[at][1])[-1:]
    is_isbd = any(mark for code, mark in had.items() if code != "o")
    marks = [had.get(code, _BEFORE.get(code, ".") if is_isbd else "") for code, _ in title[1:]]
    return [
        (code, text if text.endswith(mark) else text + mark)
        for (code, text), mark in zip(title, [*marks, ""], strict=True)
    ]
