"""A title record of the SWB, K10plus or the DNB as an edition."""

import re

from rakm_ld.parsing.draft import Draft, Name
from rakm_ld.parsing.heading_facts import heading_draft
from rakm_ld.rdf.namespaces import MATERIAL, RAKM, REPERTOIRE
from rakm_ld.rdf.terms import TRUE, Term, literal
from rakm_ld.records.record import Field, Record
from rakm_ld.sources.records import links, titles
from rakm_ld.sources.records.register import Register
from rakm_ld.support.text import clean
from rakm_ld.vocabulary.schemes import CARRIERS, MATERIALS

_MATERIALS = {
    **dict.fromkeys(("M", "muno", "ntm"), MATERIAL.musikdruck),
    **dict.fromkeys(("G", "muto"), MATERIAL.tontraeger),
}
_STATEMENTS = {
    "010@": RAKM.language,
    "025@": RAKM.filingTitle,
    "027A": RAKM.variantTitle,
    "034M": RAKM.physicalDetail,
    "034I": RAKM.dimensions,
    "034K": RAKM.accompanyingMaterial,
    "037B": RAKM.formNote,
    "046H": RAKM.imprintNote,
    "046L": RAKM.languageNote,
    "046N": RAKM.performerNote,
}
_ORDER_NUMBERS = {"Pl": RAKM.plateNumber, "Ve": RAKM.distributorNumber}
_PHRASE = re.compile(r"^(?:Best|Pl|Vertr)\.-Nr\.:? ")
_PRESENTATION = re.compile(r"(?i)part(?:itur|\.)|stimme|klav(?:ier|\.-)ausz|score|songbook")


def is_music(record: Record) -> bool:
    linked = [code for field in record.peek("022A") for code in field.all("V")]
    is_marked = _material(record) or record.peek("004F", "032X") or {"wim", "wif"} & set(linked)
    return bool(is_marked or not record.peek("002@"))


def read(record: Record, register: Register) -> Draft:
    draft = Draft({"Manifestation"}, kind="edition")
    ppn = record.first("003@")("0")
    draft.say(RAKM.ppn, ppn)
    draft.identity = ppn and f"ppn {ppn}"
    if material := _material(record):
        draft.add(RAKM.materialType, material)
    composer = _people(draft, record, register)
    contents = record.take("046M")
    is_untitled = any("außerdem" in field("i") for field in contents[:1]) or bool(
        record.peek("021M")
    )
    lead = titles.append(draft, RAKM.content) if is_untitled else draft
    _title(lead, record.first("021A"), RAKM.text if is_untitled else RAKM.titleProper)
    for field in record.take("021M"):
        _title(titles.append(draft, RAKM.content), field, RAKM.text)
    _publication(draft, record)
    _numbers(draft, record)
    for tag, predicate in _STATEMENTS.items():
        titles.state(draft, predicate, record.values(tag, "a"))
    notes = [": ".join(field.all("ia")) for field in record.take("037A", "046D")]
    notes += _contents(draft, contents, composer, register, record)
    titles.state(draft, RAKM.note, notes)
    works = [w for f in record.take("022A") if (w := links.work(f, composer, register))]
    works = works or list(filter(None, [titles.work_of_the_title(lead, composer)]))
    for work in works:
        lead.related.append((RAKM.work if is_untitled else RAKM.embodies, work))
    _whole(draft, record)
    record.take("002@", "002C", "013H", "047C")
    return draft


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


def _people(draft: Draft, record: Record, register: Register) -> Name | None:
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
        else:
            is_performer = role == "E" or field("4") in titles.PERFORMER_CODES
            predicate = RAKM.performer if is_performer else RAKM.contributor
            titles.add_person(draft, predicate, name, codes, field.all("B"))
    return composer


def _title(draft: Draft, field: Field, predicate: Term) -> None:
    draft.name(predicate, field("a"))
    titles.add_other_titles(draft, field.all("d"))
    titles.state(draft, RAKM.parallelTitle, field.all("f"))
    titles.state(draft, RAKM.responsibility, field.all("h"))


def _publication(draft: Draft, record: Record) -> None:
    edition = record.first("032@")
    first, _, rest = edition("a").rpartition(", ")
    is_both = first and _PRESENTATION.search(first) and not _PRESENTATION.search(rest)
    is_presentation = _PRESENTATION.search(edition("a")) and not is_both
    titles.state(
        draft,
        RAKM.musicalPresentation,
        [first if is_both else edition("a") * bool(is_presentation)],
    )
    titles.state(
        draft, RAKM.editionStatement, [rest if is_both else edition("a") * (not is_presentation)]
    )
    draft.say(RAKM.editionResponsibility, clean(edition("hc")))
    for field in record.take("033A") or record.take("033D"):
        titles.add_imprint(draft, field.all("p"), field("n"))
    for field in record.take("011@", "011F"):
        titles.add_date(draft, field("n") or field("a"))
    titles.add_extent(draft, record.first("034D")("a"))
    codes = [literal(code) for code in record.values("013G", "a") if not draft.values(RAKM.carrier)]
    for carrier in [c for code in codes for c in CARRIERS.graph.subjects(RAKM.swbCode, code)][:1]:
        draft.add(RAKM.carrier, carrier)
    for field in record.take("036E") or record.take("036G", "036F")[:1]:
        series = titles.append(draft, RAKM.series, field("a") or links.shown_text(field))
        series.say(RAKM.numbering, clean(field("l")))


def _numbers(draft: Draft, record: Record) -> None:
    titles.add_numbers(draft, "ISMN", record.values("004F", "0"), record.values("004I", "0"))
    titles.add_numbers(draft, "ISBN", record.values("004A", "0"), record.values("004D", "0"))
    titles.add_numbers(draft, "ISSN", record.values("005A", "0"), ())
    fields = record.take("007D", "004E") or record.peek("004L")
    record.take("004L")
    for predicate in (RAKM.publisherNumber, *_ORDER_NUMBERS.values()):
        own = (
            f for f in fields if _ORDER_NUMBERS.get(f("i")[:2], RAKM.publisherNumber) == predicate
        )
        titles.state(draft, predicate, (_PHRASE.sub("", field("0")) for field in own))


def _contents(
    draft: Draft, fields: list[Field], composer: Name | None, register: Register, record: Record
) -> list[str]:
    """Add the works of field 4222. Returns the notes that the DNB has there, undivided."""
    notes, holder, last = [], draft, draft
    for field in fields:
        is_divided = field("idfhr") or last is not draft
        if not is_divided or field("u"):
            notes.append(": ".join(field.all("iau")))
            continue
        if phrase := field("i"):
            holder = last if phrase.startswith("Darin") else draft
        if "u.a." in phrase:
            draft.add(RAKM.hasMoreContents, TRUE)
        node = titles.append(holder, RAKM.content)
        last = node if holder is draft else last
        _title(node, field, RAKM.text)
        own = _composer_of(field("h"), record, register) if field("h") else composer
        if own and field("h"):
            node.agents.append((RAKM.namedComposer, own))
        if field("r") and (own or not field("h")):
            node.related.append((RAKM.work, heading_draft(field("r"), own)))
        elif field("r"):
            notes.append(f"Einheitssacht. zu {clean(field('a'))}: {clean(field('r'))}")
    return notes


def _composer_of(statement: str, record: Record, register: Register) -> Name | None:
    """The one person of the record whose surname the statement has."""
    names = filter(None, (links.agent(f, register) for f in record.peek("028A", "028B", "028C")))
    found = {name for name in names if name.name.partition(",")[0] in clean(statement)}
    return found.pop() if len(found) == 1 else None


def _whole(draft: Draft, record: Record) -> None:
    for field in record.take("036D", "036C")[::-1][:1]:
        ppn, title = links.ppn_of(field), field("a") or links.shown_text(field)
        title = title or next((own("a") for own in record.peek("036C")), "")
        whole = Draft({"Manifestation"}, kind="edition", identity=f"ppn {ppn}" if ppn else title)
        whole.name(RAKM.titleProper, title)
        whole.say(RAKM.ppn, ppn)
        draft.related.append((RAKM.volumeOf, whole))
        draft.say(RAKM.numbering, clean(field("l")))
