"""A bibliographic record of MARC 21, also in the subfields of the IDS, as an edition."""

import re

from rakm_ld.parsing.draft import Draft, Name
from rakm_ld.parsing.heading_facts import subfields_draft
from rakm_ld.rdf.namespaces import GND, MATERIAL, RAKM
from rakm_ld.rdf.terms import Term
from rakm_ld.records.authorities import gnd_id, person
from rakm_ld.records.record import Field, Record
from rakm_ld.sources.records import links, titles
from rakm_ld.sources.records.register import Register
from rakm_ld.support.text import clean, unmark
from rakm_ld.vocabulary.schemes import MATERIALS

_MATERIALS = {"c": MATERIAL.musikdruck, "d": MATERIAL.musikdruck, "j": MATERIAL.tontraeger}
_STATEMENTS = {
    "041": RAKM.language,
    "246": RAKM.variantTitle,
    "254": RAKM.musicalPresentation,
    "511": RAKM.performerNote,
    "518": RAKM.recordingNote,
    "546": RAKM.languageNote,
}
_ORDER_NUMBERS = {"2": RAKM.plateNumber, "6": RAKM.distributorNumber}
_CLOSING_MARK = re.compile(r"(?: ?[;,]| [/:=+]){1,3}$")
_FINAL_STOP = re.compile(r"(?<=[^\W\d_]{5}|.\d{4}|....[\])])\.$")
_WORK_CODES = "tmnrfgpskol"


def is_music(record: Record) -> bool:
    """Scores and music recordings; and anything else that names a musical work."""
    named = (
        field for field in record.peek("240", "130", "700") if field.tag != "700" or field("t")
    )
    has_work = any(field("mr") or "Textbuch" in field.all("s") for field in named)
    return (record.leader or "")[6:7] in _MATERIALS or has_work or bool(record.peek("382"))


def read(record: Record, register: Register) -> Draft:
    record.fields = [_without_punctuation(field) for field in record.fields]
    draft = Draft({"Manifestation"}, kind="edition")
    draft.identity = " ".join(filter(None, (record.first("001")(""), record.first("003")(""))))
    if material := _material(record):
        draft.add(RAKM.materialType, material)
    composer = _people(draft, record, register)
    titled = _titles(draft, record.first("245"))
    _publication(draft, record)
    _numbers(draft, record)
    for tag, predicate in _STATEMENTS.items():
        titles.state(draft, predicate, record.values(tag, "a"))
    listed = [f"Enth.: {text}" for text in record.values("505", "a")]
    titles.state(draft, RAKM.note, [*record.values("500", "a"), *listed])
    for code, text in (pair for field in record.take("505") for pair in field.subfields):
        if code == "t":
            node = titles.append(draft, RAKM.content, text.removesuffix(" --"))
        elif code == "r" and draft.nodes and draft.nodes[-1][0] == RAKM.content:
            node.say(RAKM.responsibility, clean(text.removesuffix(" --")))
    draft.name(RAKM.originalTitle, record.first("534")("t"))
    draft.say(RAKM.originalImprint, clean(record.first("534")("c")))
    _works(draft, record, composer, titled, register)
    record.take("005", "007", "008", "040", "336", "337", "338")
    return draft


def _without_punctuation(field: Field) -> Field:
    """ISBD marks at the ends of subfields go, but " =" tells that a parallel title follows."""
    codes = [code for code, _ in field.subfields]
    for at, (_, text) in enumerate(field.subfields[:-1]):
        if field.tag == "245" and text.rstrip().endswith(" =") and codes[at + 1] == "b":
            codes[at + 1] = "d"
    texts = (" ".join(text.split()) for _, text in field.subfields)
    trimmed = (_FINAL_STOP.sub("", _CLOSING_MARK.sub("", text)) for text in texts)
    return field._replace(subfields=tuple(zip(codes, trimmed, strict=True)))


def _material(record: Record) -> Term | None:
    kinds = [field("")[:1] for field in record.peek("007")]
    if "v" in kinds or (record.leader or "")[6] == "g":
        return MATERIAL.bildtontraeger
    named = MATERIALS.find(record.first("245")("h").strip("[]"))
    return _MATERIALS.get((record.leader or "")[6]) or (named.term if named else None)


def _name(field: Field, register: Register) -> Name | None:
    """In a field with a title, an id is the work's."""
    number = "" if field("t") else gnd_id(field.all("0"))
    parts = (
        person(field)
        if field.tag[1:] == "00"
        else [(c, v) for c, v in field.subfields if c in "ab"]
    )
    tag = "028A" if field.tag[1:] == "00" else "029A"
    return links.agent(Field.of(tag, *parts, ("7", number and f"gnd/{number}")), register)


def _people(draft: Draft, record: Record, register: Register) -> Name | None:
    composer = None
    composing = [f("a") for f in record.peek("700") if f("t") or "cmp" in f.all("4")]
    is_anthology = len(set(composing)) > 1 and not record.peek("100", "110")
    performing = clean(" ".join(record.values("511", "a")))
    for field in record.take("100", "110", "700", "710"):
        if field("t") or not (name := _name(field, register)):
            continue
        codes = field.all("4")
        is_heard = bool(name.name) and re.split("[,(/]", name.name)[0].strip() in performing
        is_ensemble = name.is_body and (record.leader or "")[6] == "j"
        if field.tag < "700":
            composer = titles.add_creator(draft, name, field("4"))
        elif is_anthology and "cmp" in codes:
            titles.add_person(draft, RAKM.namedComposer, name, [], [])
        elif is_heard or is_ensemble or not set(codes).isdisjoint(titles.PERFORMER_CODES):
            titles.add_person(draft, RAKM.performer, name, codes, field.all("e"))
        else:
            titles.add_person(draft, RAKM.contributor, name, codes, field.all("e"))
    return composer


def _marked(text: str, skip: str) -> str:
    """A count of non-filing characters as marks."""
    count = int(skip) if skip in "123456789" and not unmark(text)[1] else 0
    is_article = 0 < count < len(text) and not text[count - 1].isalpha()
    return (
        f"\x98{text[:count].rstrip()}\x9c{text[len(text[:count].rstrip()) :]}"
        if is_article
        else text
    )


def _titles(draft: Draft, field: Field) -> list[Draft]:
    """Returns the works of an edition without a collective title: $a, then each $i and $j."""
    groups: list[list[tuple[str, str]]] = [[]]
    for code, text in field.subfields:
        groups += [[]] if code in "ij" else []
        groups[-1].append(("a" if code in "ij" else code, text))
    nodes = [titles.append(draft, RAKM.content) for _ in groups] if len(groups) > 1 else []
    for at, (node, group) in enumerate(zip(nodes or [draft], groups, strict=True)):
        title = ". ".join(text for code, text in group if code in "anp")
        node.name(
            RAKM.text if nodes else RAKM.titleProper,
            _marked(title, "0" if at else field.indicators[1]),
        )
        others: list[list[str]] = [
            [""]
        ]  # those of the title, then each parallel title with its own
        for code, text in group:
            first, *parallels = (
                text.split(" = ") if code == "b" else ("", text) if code == "d" else ("",)
            )
            others[-1].append(first)
            others += [parallel.split(" : ") for parallel in parallels]
        titles.add_other_titles(node, others[0])
        for parallel, *own in others[1:]:
            titles.add_other_titles(titles.append(node, RAKM.parallelTitle, parallel), own)
        said = (text for code, text in group if code == "c")
        titles.state(node if field("j") else draft, RAKM.responsibility, said)
    return nodes


def _publication(draft: Draft, record: Record) -> None:
    titles.state(draft, RAKM.editionStatement, record.values("250", "a"))
    draft.say(RAKM.editionResponsibility, clean(record.first("250")("b")))
    for field in record.take("260", "264"):
        if field.tag == "260" or field.indicators[1] in "12 ":
            publisher = field("b") + " [Vertrieb]" * (
                field.tag == "264" and field.indicators[1] == "2"
            )
            titles.add_imprint(draft, field.all("a"), publisher)
        for date in field.all("c"):
            is_bare_copyright = field.indicators[1] == "4" and date.isdecimal()
            titles.add_date(draft, "c" * is_bare_copyright + date)
    physical = record.first("300")
    titles.add_extent(draft, " + ".join(record.values("300", "a")))
    titles.state(draft, RAKM.physicalDetail, physical.all("b"))
    draft.say(RAKM.dimensions, clean(physical("c")))
    titles.state(draft, RAKM.accompanyingMaterial, physical.all("e"))
    for field in record.take("490"):
        titles.append(draft, RAKM.series, field("a")).say(RAKM.numbering, clean(field("v")))
    for field in record.take("773")[:1]:
        number = field("w").rpartition(")")[2]
        identity = " ".join(
            filter(None, (number or field("t"), number and record.first("003")("")))
        )
        whole = Draft({"Manifestation"}, kind="edition", identity=identity)
        whole.name(RAKM.titleProper, field("t"))
        draft.related.append((RAKM.volumeOf, whole))
        draft.say(RAKM.numbering, clean(field("gq")))


def _numbers(draft: Draft, record: Record) -> None:
    music = [field for field in record.peek("024") if field.indicators[0] == "2"]
    if len(music) == len(record.peek("024")):
        record.take("024")
    for kind, fields in (
        ("ISMN", music),
        ("ISBN", record.take("020")),
        ("ISSN", record.take("022")),
    ):
        titles.add_numbers(draft, kind, (f("a") for f in fields), (f("z") for f in fields))
    fields = record.take("028")
    for predicate in (RAKM.publisherNumber, *_ORDER_NUMBERS.values()):
        own = (
            f
            for f in fields
            if _ORDER_NUMBERS.get(f.indicators[0], RAKM.publisherNumber) == predicate
        )
        titles.state(draft, predicate, (field("a") for field in own))


def _work(field: Field, composer: Name | None, register: Register) -> Draft | None:
    codes = [code for code, _ in field.subfields]
    own = field.subfields[codes.index("t") :] if "t" in codes else field.subfields
    title = [
        (code, text)
        for code, text in own
        if code in _WORK_CODES or (code == "a" and not field("t"))
    ]
    if not any(char.isalnum() for _, text in title[:1] for char in text):
        return None
    if named := _name(field, register) if field("t") else None:
        composer = composer if composer and composer.name == named.name else named
    skip = {"240": field.indicators[1], "130": field.indicators[0]}.get(field.tag, "0")
    name = re.sub(r"^\[(.*)\]$", r"\1", title[0][1])
    work = subfields_draft([("a", _marked(name, skip)), *title[1:]], composer)
    number = gnd_id(field.all("0"))
    links.identify(work, GND[number] if number else None)
    return work


def _works(
    draft: Draft, record: Record, composer: Name | None, titled: list[Draft], register: Register
) -> None:
    """The lists of 505 and 700 need not agree, so one is never matched with the other."""
    fields = record.take("240", "130") + [f for f in record.peek("700", "710") if f("t")]
    fields = [f for f in fields if not f("i") or re.match("(?i)enth|contain", f("i"))]
    works = [work for field in fields if (work := _work(field, composer, register))]
    works = works or list(filter(None, [titles.work_of_the_title(draft, composer)]))
    if len(works) == len(titled):
        for node, work in zip(titled, works, strict=True):
            node.related.append((RAKM.work, work))
        return
    is_summed_up = (
        record.peek("240") and works[0].classes & {"Collection", "Selection"} if works else False
    )
    draft.related += [(RAKM.embodies, work) for work in works[: 1 if is_summed_up else None]]
    for work in works[bool(is_summed_up) :] if len(works) > 1 else ():
        titles.append(draft, RAKM.content).related.append((RAKM.work, work))
