"""A bibliographic record of MARC 21, also in the subfields of the IDS, as an edition."""

import operator

from rakm_ld.parsing.draft import Draft
from rakm_ld.parsing.names import Name
from rakm_ld.rdf.namespaces import GND, MATERIAL, RAKM
from rakm_ld.rdf.terms import TRUE, Term, value_of
from rakm_ld.records import isbd
from rakm_ld.records.record import Field, Record
from rakm_ld.sources.records import links, marc_people, rism, title_fields, title_works, titles
from rakm_ld.sources.records.register import Register
from rakm_ld.sources.records.title_fields import marked
from rakm_ld.support.messages import Origin
from rakm_ld.support.text import clean
from rakm_ld.vocabulary.schemes import MATERIALS

ORIGIN = Origin(
    "record",
    {
        **dict.fromkeys(("heading", "embodies", "title", "form"), "240"),
        "composer": "100",
        "scoring": "240 $m",
        "number": "383",
        "key": "384",
    },
)

_MATERIALS = {"c": MATERIAL.musikdruck, "d": MATERIAL.musikdruck, "j": MATERIAL.tontraeger}
_STATEMENTS = {
    "254": RAKM.musicalPresentation,
    "511": RAKM.performerNote,
    "518": RAKM.recordingNote,
    "546": RAKM.languageNote,
}
_ORDER_NUMBERS = {"2": RAKM.plateNumber, "6": RAKM.distributorNumber}
_ENDINGS = ".,;:/=+ \n"
_PUNCTUATED = ("02", "1", "2", "3", "4", "5", "7")  # how the tags begin that are read as text


def is_music(record: Record) -> bool:
    """Scores and music recordings; and anything else that names a musical work."""
    if (record.leader or "")[6:7] in _MATERIALS or record.has("382"):
        return True
    named = (f for f in record.take("240", "130", "700") if f.tag != "700" or f.peek("t"))
    return any(field.peek("mr") or "Textbuch" in field.peek_all("s") for field in named)


def read(source: Record, register: Register) -> Draft:
    fields = [
        _without_punctuation(f) if f.tag.startswith(_PUNCTUATED) else f for f in source.fields
    ]
    is_bare = all(map(operator.is_, fields, source.fields))
    record = source if is_bare else Record(fields, source.leader, source.location)
    draft = Draft({"Manifestation"}, kind="edition")
    number, agency = record.first("001")(""), record.first("003")("")
    draft.identity = f"{number} {agency}".strip()
    draft.say(RAKM.controlNumber, _control_number(number, agency))
    if material := _material(record):
        draft.add(RAKM.materialType, material)
    composer = marc_people.read_people(draft, record, register)
    titled = _titles(draft, record.first("245"))
    titles.add_variant_titles(draft, record.values("246", "a"))
    _publication(draft, record)
    _host(draft, record)
    if record.has("020", "022", "024", "028"):
        _numbers(draft, record)
    _notes(draft, record)
    works = _works(draft, source, composer, register)
    if not works and (work := title_works.supposed_work(draft, [*titled, draft][0], composer)):
        works = [work]
    title_works.attach(draft, works, titled)
    record.drop("005", "007", "008", "040", "336", "337", "338")
    return draft


def _without_punctuation(field: Field) -> Field:
    """ISBD marks at the ends of subfields go, but " =" tells that a parallel title follows."""
    if not any(text[-1:] in _ENDINGS for _, text in field.subfields):
        return field
    subfields = isbd.bare_subfields(field)
    for at, (_, text) in enumerate(field.subfields[:-1] if field.tag == "245" else (), 1):
        if text.rstrip().endswith(" =") and subfields[at][0] == "b":
            subfields[at] = "d", subfields[at][1]
    return field.tidied(subfields)


def _control_number(number: str, agency: str) -> str:
    return f"({agency}){number}" if number and agency else number


def _notes(draft: Draft, record: Record) -> None:
    coded = record.first("008").peek("")[35:38]
    is_language = coded.isalpha() and len(coded) == 3 and coded not in ("und", "zxx")
    titles.state(draft, RAKM.language, record.values("041", "ad") or [coded if is_language else ""])
    for tag in filter(record.has, _STATEMENTS):
        titles.state(draft, _STATEMENTS[tag], record.values(tag, "a"))
    listed = [f"Enth.: {text}" for text in record.values("505", "a")]
    titles.state(draft, RAKM.note, [*record.values("500", "a"), *listed])
    node = None
    for code, text in (pair for field in record.take("505") for pair in field.pairs("tr")):
        if code == "t":
            node = titles.append(draft, RAKM.content, text.removesuffix(" --"))
        elif node:
            node.say(RAKM.responsibility, clean(text.removesuffix(" --")))
    for field in record.take("534")[:1]:
        draft.name(RAKM.originalTitle, field("t"))
        draft.say(RAKM.originalImprint, clean(field("c")))


def _material(record: Record) -> Term | None:
    kinds = [field("")[:1] for field in record.peek("007")]
    if "v" in kinds or (record.leader or "")[6] == "g":
        return MATERIAL.bildtontraeger
    named = MATERIALS.find(record.first("245")("h").strip("[]"))
    return _MATERIALS.get((record.leader or "")[6]) or (named.term if named else None)


def _titles(draft: Draft, field: Field) -> list[Draft]:
    """Returns the works of an edition without a collective title: $a, then each $i and $j."""
    groups: list[list[tuple[str, str]]] = [[]]
    for code, text in field.pairs("abcdijnp"):
        if code in "ij":
            groups.append([])
        groups[-1].append(("a" if code in "ij" else code, text))
    field.drop("h")
    nodes = [titles.append(draft, RAKM.content) for _ in groups] if len(groups) > 1 else []
    is_apart = bool(field.peek("j")) or len(field.peek_all("c")) > 1
    for at, (node, group) in enumerate(zip(nodes or [draft], groups, strict=True)):
        title = ". ".join(text for code, text in group if code in "anp")
        node.name(RAKM.text if nodes else RAKM.titleProper, title if at else marked(title, field))
        _other_titles(node, group)
        said = (text for code, text in group if code == "c")
        titles.state(node if is_apart else draft, RAKM.responsibility, said)
    return nodes


def _other_titles(node: Draft, group: list[tuple[str, str]]) -> None:
    others: list[list[str]] = [[]]  # those of the title, then each parallel title with its own
    for code, text in group:
        if code == "b":
            first, *parallels = text.split(" = ")
            others[-1].append(first)
            others += [parallel.split(" : ") for parallel in parallels]
        elif code == "d":
            others.append(text.split(" : "))
    titles.add_other_titles(node, others[0])
    for parallel, *own in others[1:]:
        titles.add_other_titles(titles.append(node, RAKM.parallelTitle, parallel), own)


def _publication(draft: Draft, record: Record) -> None:
    titles.state(draft, RAKM.editionStatement, record.values("250", "a"))
    draft.say(RAKM.editionResponsibility, clean(record.first("250")("b")))
    imprints = record.take("260", "264")
    is_produced = bool(imprints) and all(f.tag + f.indicators[1] == "2640" for f in imprints)
    if (record.leader or "")[6:7] == "d" or is_produced:
        draft.add(RAKM.isUnpublished, TRUE)
    for field in imprints:
        function = field.indicators[1] if field.tag == "264" else "1"
        if function == "2":
            titles.add_imprint(draft, field.all("a"), f"{field('b')} [Vertrieb]")
        elif function in "1 ":
            titles.add_imprint(draft, field.all("a"), field("b"))
        for date in field.all("c"):
            titles.add_date(draft, f"c{date}" if function == "4" and date.isdecimal() else date)
    physical = record.first("300")
    titles.add_extent(draft, " + ".join(record.values("300", "a")))
    titles.state(draft, RAKM.physicalDetail, physical.all("b"))
    draft.say(RAKM.dimensions, clean(physical("c")))
    titles.state(draft, RAKM.accompanyingMaterial, physical.all("e"))
    for field in record.take("490"):
        titles.append(draft, RAKM.series, field("a")).say(RAKM.numbering, clean(field("v")))


def _host(draft: Draft, record: Record) -> None:
    """Older records of RISM have the host's number in $a."""
    field = record.first("773")
    link = field("w") or (field("a") if field.peek("a").isdecimal() else "")
    named, _, number = link.rpartition(")")
    agency = record.first("003").peek("")
    control_number = _control_number(number, named.removeprefix("(") or agency)
    identity = number and f"{number} {agency}".strip()
    titles.add_host(draft, field("t"), identity, (RAKM.controlNumber, control_number))
    draft.say(RAKM.numbering, clean(field("gq")))


def _numbers(draft: Draft, record: Record) -> None:
    music = [field for field in record.take("024") if field.indicators[0] == "2"]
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


def _works(draft: Draft, record: Record, composer: Name | None, register: Register) -> list[Draft]:
    fields = title_fields.uniform_fields(record)
    works: list[Draft] = []
    for field in fields:
        if not (title := title_fields.title_subfields(field)):
            field.forget()
            continue
        own = _composer(field, composer, register)
        if field.tag < "700" and rism.is_rism(record, title):
            work = title_works.keeping(rism.read_work(title, record, own), title)
        elif len(fields) == 1:
            details = title_works.Details(*map(record.take, ("382", "383", "384")))
            work = title_works.detailed_work(title, own, details, draft)
        else:
            work = title_works.named_work(title, own)
        number = marc_people.linked_id(field)
        links.identify(work, GND[number] if number else None)
        field.drop("hi")
        if not (composer and own != composer and _is_only_related(field, record)):
            works.append(work)
        elif works and work.link and "Arrangement" in work.classes:
            works[0].related.append((RAKM.basedOn, work.link[1]))  # IDS 25.35C2
        else:
            field.forget()
    works = title_works.distinct(works)
    if len(works) == 1 and record.has("509"):
        _restore_original_title(works[0], record.first("509"))
    return works


def _composer(field: Field, main: Name | None, register: Register) -> Name | None:
    if field.tag == "730":
        return None
    named = marc_people.name_in(_without_punctuation(field), register) if field.peek("t") else None
    return main if not named or (main and main.name == named.name) else named


def _is_only_related(field: Field, record: Record) -> bool:
    """Whether another's work, such as the play behind an opera, is not said to be contained."""
    return not (field.indicators[1] == "2" or field.peek("i") or record.first("245").peek("j"))


def _restore_original_title(work: Draft, field: Field) -> None:
    """With field 509, the uniform title is the German one (IDS 25.27A1)."""
    work = work.chain()[-1]
    for german in work.values(RAKM.title) if field.peek("t") else ():
        work.facts.remove((RAKM.title, german))
        work.name(RAKM.germanTitle, value_of(german), "de")
        work.name(RAKM.title, field("t"), "und")
