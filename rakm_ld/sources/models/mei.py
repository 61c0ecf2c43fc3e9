"""The works of an MEI header, as MerMEId writes them and as MEI 3 to 5 have them."""

import re
from dataclasses import dataclass, field, replace
from pathlib import PurePosixPath
from xml.etree.ElementTree import Element

from rakm_ld.parsing.names import Name, gnd_person, read_name
from rakm_ld.parsing.years import read_year
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.repairs import mended
from rakm_ld.rdf.terms import Term, iri
from rakm_ld.sources.builder import Builder
from rakm_ld.sources.files import UnknownKindError
from rakm_ld.sources.models.handover import Description, draft_of
from rakm_ld.sources.models.mei_media import find, performers_in, text_in
from rakm_ld.sources.models.titles import Text
from rakm_ld.support.messages import Message, Origin, say
from rakm_ld.support.text import fold, roman
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.numbering import Series, read_number

ORIGIN = Origin(
    "record",
    {
        **dict.fromkeys(("catalogue", "opus", "number"), "<identifier>"),
        "composer": "<contributor>",
        "title": "<title>",
        "form": "<title>",
        "scoring": "<perfMedium>",
        "key": "<key>",
        "year": "<creation>",
        "part_of": "<relation>",
    },
)

_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
_ID = "{http://www.w3.org/XML/1998/namespace}id"
_ACCIDENTALS = {"f": "flat", "s": "sharp"}
_YEARS = ("isodate", "notafter", "enddate", "notbefore", "startdate")
_AGENTS = ("composer", "composer/*", "contributor/*", "respStmt/*")


@dataclass
class Described:
    work: Description
    file: str
    id: str = ""
    parts: list[Description] = field(default_factory=list)
    versions: list[Description] = field(default_factory=list)
    wholes: list[str] = field(default_factory=list)  # as the relations name them


def works_in(header: Element, file: str) -> list[Described]:
    """Without a list of works, the title of the file stands for one."""
    statement = next(iter(find(header, "fileDesc/titleStmt")), Element(""))
    works = find(header, "workList/work", "workDesc/work")
    found = [_described(work, statement, file) for work in works or [statement]]
    found = [own for own in found if own.work.names.titles or own.work.cells.get("form")]
    if not found:
        raise UnknownKindError(say("model.no-mei-work", name=file))
    if not works:
        found[0].work.doubts.append(Message("model.title-of-the-file"))
    return found


def add_works(described: list[Described], builder: Builder) -> None:
    """A whole that another file describes is linked. Any other makes the title doubtful."""
    drafts, terms = [], dict[str, Term]()
    for own in described:
        drafts.append(draft := draft_of(own.work, builder))
        term = builder.add(draft, own.file, ORIGIN)
        name = _file_name(own.file)
        terms.setdefault(name, term)
        terms[f"{name}#{own.id}"] = term
        for column, dependents in (("part_of", own.parts), ("version_of", own.versions)):
            for work in dependents:
                builder.add(
                    draft_of(replace(work, links={column: term}), builder), own.file, ORIGIN
                )
    for own, draft in zip(described, drafts, strict=True):
        names = [_file_name(own.file + t if t[0] == "#" else t) for t in own.wholes]
        wholes = [terms[name] for name in names if name in terms and terms[name] != draft.term]
        if wholes:
            draft.add(RAKM.partOf, wholes[0])
            draft.classes = draft.classes - {"Work"} | {"Part"}
        if len(names) > 1 and wholes:
            draft.doubt(Message("model.several-wholes"))
        elif names and not wholes:
            draft.doubt(Message("model.whole-elsewhere", target=own.wholes[0]))


def _file_name(address: str) -> str:
    return PurePosixPath(address.replace("\\", "/")).name


def _described(element: Element, statement: Element, file: str) -> Described:
    composers = _composers(element) or _composers(statement)
    work = Description(composer=next(iter(composers), None))
    if composers[1:]:
        names = "; ".join(composer.name for composer in composers)
        work.doubts.append(Message("model.several-composers", names=names))
    first, *further = find(element, "expressionList/expression") or [element]
    _add_titles(work, element)
    _add_identifiers(work, element)
    for holder in dict.fromkeys((element, first)):
        _add_facts(work, holder)
    for term in find(element, "classification/termList/term"):
        work.say("form", text_in(term))
    described = Described(work, file, element.get(_ID, ""))
    for relation in find(element, "relationList/relation"):
        kind, target = relation.get("rel"), relation.get("target", "")
        if kind == "isPartOf" and target:
            described.wholes.append(target)
            work.has_whole = True
        elif kind in ("isArrangementOf", "isRevisionOf") and target:
            work.doubts.append(Message("model.derived", target=target))
    holders = dict.fromkeys((element, first))
    components = [c for h in holders for c in find(h, "componentList/*", "componentGrp/*")]
    components = [c for c in components if not c.tag.endswith("}head")]
    if len(components) > 1:
        described.parts = [_part(own, at) for at, own in enumerate(components, 1)]
    described.versions = [version for own in further if (version := _version(own))]
    return described


def _part(element: Element, position: int) -> Description:
    part = Description()
    _add_titles(part, element)
    for title in (*part.names.titles, *part.names.translations):
        if division := _division(title.value):
            return Description(cells={"division": [division[0]], "position": [str(division[1])]})
    label = element.get("label", "").rstrip(".")
    part.say("position", label if label.isdecimal() else str(position))
    tempo = next(filter(None, map(text_in, find(element, "tempo"))), "")
    if not part.names.titles and words.is_tempo(tempo):
        part.names.titles = [Text(tempo)]
    return part


def _division(title: str) -> tuple[str, int] | None:
    """The German word and the number of "Act One" or "First Part" (M 512,1)."""
    pair = title.split()
    for word, numeral in (pair, pair[::-1]) if len(pair) == 2 else ():
        number = words.cardinal(numeral) or words.ordinal(numeral) or roman(numeral)
        if number and fold(word) in words.divisions():
            return words.divisions()[fold(word)], number
    return None


def _version(element: Element) -> Description | None:
    """A further expression may as well be an arrangement or a selection."""
    version = Description()
    _add_facts(version, element)
    name = next(filter(None, map(text_in, find(element, "title", "titleStmt/title"))), "")
    version.doubts.append(Message("model.further-expression", name=name or "–"))
    return version if name or version.performers else None


def _composers(element: Element) -> list[Name]:
    names = []
    for holder in (element, *find(element, "titleStmt")):
        for path in _AGENTS:
            for agent in find(holder, path):
                roles = agent.get("role", "").lower().split()
                is_composer = path.startswith("composer") or {"composer", "cmp"} & set(roles)
                if is_composer and text_in(agent) and not (path == "composer" and len(agent)):
                    names.append(_person(agent))
    return list(dict.fromkeys(names))


def _person(element: Element) -> Name:
    forenames, surnames = (
        " ".join(map(text_in, find(element, *tags))) for tags in (["foreName"], ["famName"])
    )
    name = f"{surnames}, {forenames}" if surnames and forenames else text_in(element)
    authority = " ".join(
        element.get(own, "") for own in ("auth", "authority", "auth.uri", "authURI")
    )
    number = element.get("codedval") or element.get("dbkey") or element.get("auth.uri", "")
    term = gnd_person(number) if re.search("(?i)gnd|d-nb", authority) else None
    return read_name(name, term=term)


def _add_titles(work: Description, element: Element) -> None:
    """The first title is the original, and the others of no special type are translations."""
    for title in find(element, "title", "titleStmt/title"):
        text = Text(text_in(title, without="titlePart").strip("[]"), title.get(_LANGUAGE, ""))
        if text.value and title.get("type", "main") in ("main", ""):
            (work.names.translations if work.names.titles else work.names.titles).append(text)
    uniform = [own for own in find(element, "title") if own.get("type") == "uniform"]
    if not work.names.titles:
        work.names.titles = [Text(text) for text in map(text_in, uniform[:1]) if text]


def _add_identifiers(work: Description, element: Element) -> None:
    """Many are shelf marks or volumes of an edition, so only what reads as a number is one."""
    catalogues = work.composer.catalogues if work.composer else ()
    sigla = {fold(siglum) for own in catalogues for siglum in (*own.sigla, *own.variants)}
    for identifier in find(element, "identifier"):
        label, text = identifier.get("label") or identifier.get("type", ""), text_in(identifier)
        if re.match("https?://|urn:", text):
            work.term = work.term or mended(iri(text))
        elif fold(label) in words.folded("opus"):
            work.say("opus", text)
        elif text:
            for value in re.split(r"[,;] +", text) if fold(label) in sigla else [text]:
                cited = value if value.startswith(label) else f"{label} {value}"
                is_number = "," not in value and read_number(cited, Series.CATALOGUE, catalogues)
                if fold(label) in sigla or is_number:
                    work.say("catalogue", cited)


def _add_facts(work: Description, element: Element) -> None:
    for key in find(element, "key"):
        note, mode = key.get("pname", "").upper(), key.get("mode")
        spelt = (note, _ACCIDENTALS.get(key.get("accid", "")), mode)
        work.say("key", " ".join(filter(None, spelt)) if note and mode else text_in(key))
    for date in find(element, "creation/date"):
        given = (*(date.get(name, "")[:4] for name in _YEARS), text_in(date))
        work.say("year", str(next(filter(None, map(read_year, given)), "")))
    if not work.performers:
        work.performers, doubts = performers_in(element)
        work.scoring_doubts += doubts
