"""The fields that change in a record whose heading is revised."""

import re
from collections.abc import Iterator
from contextlib import suppress

from rakm_ld.corpus.reading import corpus_of_text
from rakm_ld.editions.headings import Heading, headings_of, rewritten
from rakm_ld.rdf.terms import Term
from rakm_ld.rdf.triples import Triples
from rakm_ld.records import pica3
from rakm_ld.records.authorities import gnd_id
from rakm_ld.records.isbd import is_punctuated
from rakm_ld.records.record import Field, Record
from rakm_ld.records.syntax import Change
from rakm_ld.sources.records import title_fields
from rakm_ld.support.errors import InputError
from rakm_ld.support.text import tidy, unmark
from rakm_ld.titles.elements import Element, Kind, Title
from rakm_ld.titles.profile import Profile
from rakm_ld.titles.profiles import RDA

RULE_CODE = "rda"

# The first is the remark of the DNB's own conversion.
_BEFORE_RDA, _EARLIER = "R:Ansetzung nach RAK-Musik", "R:Frühere Ansetzung"
_NOT_IN_A_VARIANT = "0129v"  # links and remarks that belong to the heading
_TELLING = "gkops"
_KINDS = {
    "m": Kind.MEDIUM,
    "n": Kind.NUMBER,
    "r": Kind.KEY,
    "f": Kind.YEAR,
    "g": Kind.QUALIFIER,
    "p": Kind.PART,
    "s": Kind.VERSION,
    "k": Kind.SELECTION,
    "o": Kind.ARRANGEMENT,
    "h": Kind.ARRANGEMENT,  # as the DNB has it
}


def headings_in(record: Record, term: Term, graph: Triples) -> list[Heading]:
    """An authority record has one. A title record has as many as it has uniform titles."""
    if not record.is_authority:
        return headings_of(record, term, graph)
    for at, field in enumerate(record.fields):
        is_name_title = field.tag in ("100", "110", "111") and field.peek("t")
        if field.tag == "022A" or (_is_marc(record) and (field.tag == "130" or is_name_title)):
            return [Heading(at, text_of(field), term, is_linked=False)]
    return []


def follows_rda(record: Record) -> bool:
    codes = (code for field in record.peek(_rules_tag(record)) for code in field.all("e"))
    return any(code.strip().lower() == RULE_CODE for code in codes)


def new_heading(record: Record, heading: Heading, title: Title, profile: Profile) -> list[Change]:
    """Nothing if the record has this title. An authority record keeps its old one as a variant."""
    old, new = record.fields[heading.position], _rewritten(record, heading.position, title, profile)
    if new == old:
        return []
    changes = [Change(new, old)]
    if record.is_authority:
        is_from_rak = profile is RDA and not is_punctuated(old)
        changes += _variant(record, old, _BEFORE_RDA if is_from_rak else _EARLIER)
        changes += _rule_code(record) if profile is RDA else ()
    return changes


def dropped_by(change: Change) -> list[str]:
    """What the old heading says of a part, a version or an arrangement, and the new one not."""
    new = {code for code, _ in change.field.subfields}
    new |= set("ko") if new & set("ko") else set()  # sources have "Arr." under either
    old = change.replaces.subfields if change.replaces else ()
    return [text for code, text in old if code in _TELLING and code not in new]


def with_link(
    record: Record, heading: Heading, changes: list[Change], iri: str, ppn: str
) -> list[Change]:
    """In a title record the heading links to the match; an authority record gets a field."""
    number, old = gnd_id([iri]), record.fields[heading.position]
    cited = f"(DE-588){number}" if number else iri
    held = {text for field in record.fields for _, text in field.subfields}
    if record.is_authority and held & {iri, cited, number or iri}:
        return changes
    field = changes[0].field if changes else old
    if record.is_authority and _is_marc(record):
        kept = (pair for pair in field.subfields if pair[0] not in _NOT_IN_A_VARIANT)
        entry = Field("7" + field.tag[1:], (*kept, ("0", cited)), field.indicators[0] + "4")
        return [*changes, Change(entry)]
    if record.is_authority:
        return [*changes, Change(Field.of("006Y", ("S", "sameAs"), ("0", iri)))]
    if field.peek("0" if _is_marc(record) else "79"):
        return changes
    if _is_marc(record):
        subfields = (*field.subfields, ("0", cited))
    elif ppn or number:
        subfields = (
            (("9", ppn), *field.subfields) if ppn else (*field.subfields, ("7", f"gnd/{number}"))
        )
    else:
        return changes
    return [Change(Field(field.tag, subfields, field.indicators), old), *changes[1:]]


def typed_title(text: str, composer: str, profile: Profile) -> Title:
    """A person's own title. It gets its subfields if the rules write it exactly as it was typed."""
    if not any(map(str.isalnum, text)):
        return ()
    if "$" not in text:
        with suppress(InputError):
            read = corpus_of_text(text, composer or None, "heading")
            if read.corpus.under(profile).display(read.resource) == tidy(text):
                return read.corpus.under(profile).title(read.resource)
    return _coded_title(text)


def _coded_title(text: str) -> Title:
    """Without any code, it is all one subfield."""
    first, *coded = pica3.split(re.sub(r"^\s*\$[at]\s*", "", text))
    name, skip = unmark(first)
    # The field keeps its language and its remarks by itself.
    pairs = [pair for pair in zip(coded[::2], coded[1::2], strict=True) if pair[0] not in "lv"]
    rest = (Element(_KINDS.get(code, Kind.QUALIFIER), said.strip(), "") for code, said in pairs)
    return (Element(Kind.TITLE, name, "", skip), *rest)


def _is_marc(record: Record) -> bool:
    return record.leader is not None


def text_of(field: Field) -> str:
    return title_fields.recorded(title_fields.title_subfields(field.copy()))


def _rewritten(record: Record, position: int, title: Title, profile: Profile) -> Field:
    """Field 130 of an authority record has its indicators as field 240 of a title record has."""
    field = record.fields[position]
    if not (record.is_authority and field.tag == "130"):
        return rewritten(record, position, title, profile)
    fields = [
        Field("240", own.subfields, own.indicators) if own is field else own
        for own in record.fields
    ]
    new = rewritten(Record(fields, record.leader), position, title, profile)
    return Field(field.tag, new.subfields, new.indicators)


def _variant(record: Record, old: Field, remark: str) -> Iterator[Change]:
    tag = "4" + old.tag[1:] if _is_marc(record) else "022@"
    kept = tuple(pair for pair in old.subfields if pair[0] not in _NOT_IN_A_VARIANT)
    if all(text_of(variant) != text_of(old) for variant in record.peek(tag)):
        said = ("9", f"v:{remark}") if _is_marc(record) else ("v", remark)
        yield Change(Field(tag, (*kept, said), old.indicators))


def _rules_tag(record: Record) -> str:
    return "040" if _is_marc(record) else "010E"


def _rule_code(record: Record) -> Iterator[Change]:
    """It takes the place of the code for RAK; in MARC it stands after the language."""
    if not (found := record.take(_rules_tag(record))):
        yield Change(Field.of(_rules_tag(record), ("e", RULE_CODE)))
    elif not follows_rda(record):
        kept = [
            (c, text) for c, text in found[0].subfields if not (c == "e" and text.startswith("rak"))
        ]
        at = next((at for at, (code, _) in enumerate(kept) if code not in "abe"), len(kept))
        subfields = (*kept[:at], ("e", RULE_CODE), *kept[at:])
        yield Change(Field(found[0].tag, subfields, found[0].indicators), found[0])
