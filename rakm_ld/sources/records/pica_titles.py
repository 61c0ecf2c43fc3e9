"""A title record of the SWB, K10plus or the DNB as an edition."""

import re
from collections.abc import Iterator

from rakm_ld.parsing.draft import Draft
from rakm_ld.parsing.names import Name
from rakm_ld.rdf.namespaces import MATERIAL, RAKM, REPERTOIRE
from rakm_ld.rdf.terms import Term, literal
from rakm_ld.records.record import Field, Record
from rakm_ld.sources.records import links, pica_contents, title_fields, title_works, titles
from rakm_ld.sources.records.pica_contents import Composers
from rakm_ld.sources.records.register import Register
from rakm_ld.support.messages import Origin
from rakm_ld.support.text import clean
from rakm_ld.vocabulary.schemes import CARRIERS, MATERIALS

_MATERIALS = {
    **dict.fromkeys(("M", "muno", "ntm"), MATERIAL.musikdruck),
    **dict.fromkeys(("G", "muto"), MATERIAL.tontraeger),
}
_STATEMENTS = {
    "010@": RAKM.language,
    "025@": RAKM.filingTitle,
    "034M": RAKM.physicalDetail,
    "034I": RAKM.dimensions,
    "034K": RAKM.accompanyingMaterial,
    "037B": RAKM.formNote,
    "046H": RAKM.imprintNote,
    "046L": RAKM.languageNote,
    "046N": RAKM.performerNote,
}
_ORDER_NUMBERS = {"Pl": RAKM.plateNumber, "Ve": RAKM.distributorNumber}
_FIELDS = {
    "heading": ("3210", "022A"),
    "embodies": ("3210", "022A"),
    "title": ("3210", "022A"),
    "form": ("3210", "022A"),
    "composer": ("3000", "028A"),
    "scoring": ("3210 $m", "022A $m"),
    "number": ("3216", "032Y"),
    "key": ("3217", "032Z"),
}
_TYPED = Origin("record", {fact: typed for fact, (typed, _) in _FIELDS.items()})
_EXPORTED = Origin("record", {fact: exported for fact, (_, exported) in _FIELDS.items()})
_BESIDES = re.compile("au(?:ß|ss)erdem")
_PHRASE = re.compile(r"^(?:Best|Pl|Vertr)\.-Nr\.:? ")
_PRESENTATION = re.compile(r"(?i)part(?:itur|\.)|stimme|klav(?:ier|\.-)ausz|score|songbook")


def is_music(record: Record) -> bool:
    linked = [code for field in record.peek("022A") for code in field.all("V")]
    is_marked = _material(record) or record.peek("004F", "032X") or {"wim", "wif"} & set(linked)
    return bool(is_marked or not record.peek("002@"))


def origin(record: Record) -> Origin:
    return _TYPED if record.syntax == "pica3" else _EXPORTED


def read(record: Record, register: Register) -> Draft:
    draft = Draft({"Manifestation"}, kind="edition")
    ppn = record.first("003@")("0")
    draft.say(RAKM.ppn, ppn)
    draft.say(RAKM.controlNumber, record.first("006Y")("0"))
    draft.identity = ppn and f"ppn {ppn}"
    if material := _material(record):
        draft.add(RAKM.materialType, material)
    composers = _people(draft, record, register)
    contents, notes = pica_contents.structured(record.take("046M"))
    titled = _titles(draft, record, contents, composers)
    _publication(draft, record)
    _numbers(draft, record)
    for tag, predicate in _STATEMENTS.items():
        titles.state(draft, predicate, record.values(tag, "a"))
    titles.add_variant_titles(draft, record.values("027A", "a"))
    notes += pica_contents.add_contents(draft, contents, composers)
    general = [": ".join(field.all("ia")) for field in record.take("037A", "046D")]
    titles.state(draft, RAKM.note, general + notes)
    works = title_works.distinct(list(_works(draft, record, composers.main, register)))
    if not works and (
        work := title_works.supposed_work(draft, [*titled, draft][0], composers.main)
    ):
        works = [work]
    title_works.attach(draft, works, titled)
    _whole(draft, record)
    record.drop("002@", "002C", "013H")
    return draft


def _titles(
    draft: Draft, record: Record, contents: list[Field], composers: Composers
) -> list[Draft]:
    """Returns the works of an edition without a collective title: 4000, then each 021M."""
    further = [field for field in record.take("021M") if field.peek("a")]
    record.first("021A").drop("nS")
    if not (further or (contents and _BESIDES.search(contents[0].peek("i")))):
        titles.add_pica_title(draft, record.first("021A"), RAKM.titleProper)
        return []
    lead = titles.append(draft, RAKM.content)
    titles.add_pica_title(lead, record.first("021A"), RAKM.text)
    if composers.main:
        lead.agents.append((RAKM.namedComposer, composers.main))
    titles.state(draft, RAKM.responsibility, record.values("021N", "a"))
    return [lead, *(pica_contents.add_further_work(draft, f, composers)[0] for f in further)]


def _works(
    draft: Draft, record: Record, composer: Name | None, register: Register
) -> Iterator[Draft]:
    fields = title_fields.uniform_fields(record)
    details = title_works.Details(*(record.take(tag) for tag in ("032X", "032Y", "032Z")))
    for field in fields:
        if not (title := title_fields.title_subfields(field)):
            continue
        own = links.creator(field, composer, register)
        if len(fields) == 1:
            work = title_works.detailed_work(title, own, details, draft)
        else:
            work = title_works.named_work(title, own)
        links.identify(work, links.gnd_term(field), links.ppn_of(field))
        yield work


def _material(record: Record) -> Term | None:
    named = (MATERIALS.find(name) for field in record.peek("021A") for name in field.all("n"))
    codes = [field("0")[:1] for field in record.peek("002@")]
    codes += [code for field in record.peek("013H", "002C") for code in field.all("ab")]
    coded = [_MATERIALS[code] for code in codes if code in _MATERIALS]
    coded = [MATERIAL.bildtontraeger] if coded and "vide" in codes else coded
    coded += [MATERIAL.tontraeger] if "prm" in codes else []
    certain = (MATERIAL.musikdruck, MATERIAL.tontraeger)
    return next(
        (m.term for m in named if m and (coded or m.term in certain)), next(iter(coded), None)
    )


def _people(draft: Draft, record: Record, register: Register) -> Composers:
    """The SWB enters a band twice: as the main entry, and as a performer (8.2.1)."""
    named = [
        (field, name)
        for field in record.take("028A", "029A", "028B", "028C", "029F", "028E", "029E")
        if (name := links.agent(field, register))
    ]
    performers = [name for field, name in named if field.tag[3] == "E"]
    composer = None
    for field, name in named:
        codes, role = field.all("4"), field.tag[3]
        if role == "A" and name in performers and not codes and not record.peek("022A", "046N"):
            draft.add(RAKM.editionRepertoire, REPERTOIRE.interpretengebunden)
        elif role == "A":
            composer = titles.add_creator(draft, name, field("4"))
            field.drop("B")
        else:
            is_performer = role == "E" or field("4") in titles.PERFORMER_CODES
            predicate = RAKM.performer if is_performer else RAKM.contributor
            titles.add_person(draft, predicate, name, codes, field.all("B"))
    composing = (name for field, name in named if field.peek("4") in ("", "cmp", "cre"))
    return Composers(composer, [*filter(None, [composer]), *composing])


def _publication(draft: Draft, record: Record) -> None:
    edition = record.first("032@")
    presentation, _, statement = edition("a").rpartition(", ")
    if not _PRESENTATION.search(edition("a")):
        presentation, statement = "", edition("a")
    elif not presentation or _PRESENTATION.search(statement):
        presentation, statement = edition("a"), ""
    titles.state(draft, RAKM.musicalPresentation, [presentation])
    titles.state(draft, RAKM.editionStatement, [statement])
    draft.say(RAKM.editionResponsibility, clean(edition("hc")))
    for field in record.take("033A") or record.take("033D"):
        titles.add_imprint(draft, field.all("p"), field("n"))
    for field in record.take("011@", "011F"):
        titles.add_date(draft, field("n") or field("a"))
    titles.add_extent(draft, record.first("034D")("a"))
    codes = [literal(code) for code in record.values("013G", "a") if not draft.values(RAKM.carrier)]
    for carrier in [c for code in codes for c in CARRIERS.graph.subjects(RAKM.swbCode, code)][:1]:
        draft.add(RAKM.carrier, carrier)
    _series(draft, record.take("036E") or record.take("036G"))
    _series(draft, record.take("036F"))


def _series(draft: Draft, fields: list[Field]) -> None:
    """A linked series may stand a second time as the item has it."""
    known = [node for predicate, node in draft.nodes if predicate == RAKM.series]
    for at, field in enumerate(fields):
        title, number = field.peek("a") or links.shown_text(field.copy()), field.peek("l")
        if field.tag.startswith("036F") and at < len(known):
            if not known[at].values(RAKM.numbering):
                known[at].say(RAKM.numbering, clean(field("l")))
        elif title:
            titles.append(draft, RAKM.series, title).say(RAKM.numbering, clean(number))
            field.drop("a8l")


def _numbers(draft: Draft, record: Record) -> None:
    titles.add_numbers(draft, "ISMN", record.values("004F", "0"), record.values("004I", "0"))
    titles.add_numbers(draft, "ISBN", record.values("004A", "0"), record.values("004D", "0"))
    titles.add_numbers(draft, "ISSN", record.values("005A", "0"), ())
    fields = record.take("007D", "004E") or record.take("004L")
    for predicate in (RAKM.publisherNumber, *_ORDER_NUMBERS.values()):
        own = (
            f for f in fields if _ORDER_NUMBERS.get(f("i")[:2], RAKM.publisherNumber) == predicate
        )
        titles.state(draft, predicate, (_PHRASE.sub("", field("0")) for field in own))


def _whole(draft: Draft, record: Record) -> None:
    for field in record.take("036D", "036C")[::-1][:1]:
        ppn, title = links.ppn_of(field), field("a") or links.shown_text(field)
        title = title or record.first("036C")("a")
        titles.add_host(draft, title, ppn and f"ppn {ppn}", (RAKM.ppn, ppn))
        draft.say(RAKM.numbering, clean(field("l")))
