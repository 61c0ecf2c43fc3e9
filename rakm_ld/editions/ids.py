"""An edition by the IDS rules: its MARC record, and the punctuation that their system supplies."""

import re
from collections.abc import Iterator

from rakm_ld.editions import areas, footnotes, ids_entries
from rakm_ld.editions.entries import Entries, Entry
from rakm_ld.facts import values
from rakm_ld.facts.editions import Edition, topmost
from rakm_ld.facts.model import Text
from rakm_ld.facts.statements import Node
from rakm_ld.rdf.namespaces import MATERIAL, RAKM
from rakm_ld.records.record import Field, Record
from rakm_ld.support.text import clean
from rakm_ld.titles import notation
from rakm_ld.vocabulary import standard_numbers

Subfields = list[tuple[str, object]]

_RECORD_TYPES = {MATERIAL.tontraeger: "j", MATERIAL.bildtontraeger: "g"}
_SCORES = {
    "studienpartitur|taschenpartitur": ("Taschenpartitur", "Taschenpartituren"),
    "klavierauszug": ("Klavierauszug", "Klavierauszüge"),
    "chorpartitur": ("Chorpartitur", "Chorpartituren"),
    "particell": ("Particell", "Particelle"),
    "partitur": ("Partitur", "Partituren"),
}
_NOTES = (
    *(RAKM.languageNote, RAKM.responsibilityNote, RAKM.imprintNote, RAKM.relatedEditionNote),
    *(RAKM.physicalNote, RAKM.note, RAKM.copyNote),
)
_FIRST_EDITION = re.compile(r"(?i)(?:1\.|1st|1re|1a|erste|first) (?:aufl|ausg|ed|éd)\w*\.?")
_MARKS = {
    "245": {"h": " ", "b": " : ", "d": " = ", "c": " / ", "i": " ; ", "j": ". "},
    "250": {"b": " / "},
    "260": {"b": " : ", "c": ", "},
    "300": {"b": " : ", "e": " + "},
    "490": {"v": " ; "},
    "505": {"t": " - ", "r": " / "},
    "534": {"c": ". - "},
}
_PHRASES = {"246": "Umschlagtitel", "505": "Inhalt", "509": "Originaltitel", "534": "Nachdruck von"}
_RULES = {"246": "IDS 5.7B4", "505": "IDS 5.7B18", "509": "IDS 25.27A1", "534": "IDS 5.11F"}


def record(entries: Entries, entered: str) -> Record:
    """`entered` is the date of field 008, as yymmdd."""
    edition, node = entries.edition, entries.edition.node
    result = Record(leader=f"00000n{_record_type(edition)}m a2200000   4500")
    _add_codes(result, edition, entered)
    _add_numbers(result, edition)
    ids_entries.add_main_entry(result, entries)
    has_uniform_title = result.has("130", "240")
    result.add("245", *_title(entries), indicators="0 " if has_uniform_title else "1 ")
    for variant in node.all(RAKM.variantTitle):
        result.add("246", ("a", _marked(variant)), indicators=" 4")
    stated = areas.in_one_language(node.all(RAKM.editionStatement), "", entries.style)
    stated = [text for text in stated if not _FIRST_EDITION.fullmatch(text)]
    result.add("250", ("a", ", ".join(stated)), ("b", node.text(RAKM.editionResponsibility)))
    result.add("260", *_imprint(edition))
    result.add("300", *_physical(edition))
    for title, number in areas.series(node):
        result.add("490", ("a", title), ("v", number), ("i", "/".join(re.findall(r"\d+", number))))
    _add_notes(result, entries)
    ids_entries.add_added_entries(result, entries)
    if host := edition.host:
        link = ("g", node.text(RAKM.numbering)), ("w", host.control_number or host.ppn)
        result.add("773", ("t", host.title and host.title.value), *link, indicators="0 ")
    return result


def _record_type(edition: Edition) -> str:
    notated = "c" if edition.is_published else "d"
    return _RECORD_TYPES.get(edition.material.term, notated) if edition.material else notated


def _add_codes(result: Record, edition: Edition, entered: str) -> None:
    node = edition.node
    agency, _, number = node.text(RAKM.controlNumber).rpartition(")")
    result.add("001", ("", number or node.text(RAKM.ppn)))
    result.add("003", ("", agency.removeprefix("(")))
    found = re.search(r"\d\d[\d-]{2}", areas.date(node))
    dates = f"s{found[0].replace('-', 'u')}    " if found else "nuuuuuuuu"
    languages = [code for code in node.texts(RAKM.language) if len(code) == 3]
    result.add("008", ("", f"{entered}{dates}xx {'|' * 17}{next(iter(languages), '|||')} d"))
    if len(languages) > 1:
        result.add("041", *(("a", code) for code in languages))


def _imprint(edition: Edition) -> Subfields:
    """What is unpublished, or lies within another item, lacks no place and no publisher."""
    date = re.sub(r"^c ", "c", areas.date(edition.node))
    place = publisher = ""
    for imprint in edition.node.all(RAKM.imprint)[:1]:
        place = imprint.text(RAKM.place).removesuffix(areas.AND_OTHERS)
        publisher = imprint.text(RAKM.publisher).removesuffix(areas.AND_OTHERS)
    if edition.is_published and (place or publisher or not edition.host):
        place, publisher = place or "[S.l.]", publisher or "[s.n.]"
    return [("a", place), ("b", publisher), ("c", date)]


def description(record: Record) -> tuple[str, list[Entry], str]:
    """The areas, the notes and the numbers of a record as text."""
    said = [_displayed(field) for field in record.peek("245", "250", "260", "300")]
    series = " ".join(f"({_displayed(field)})" for field in record.peek("490"))
    remarks = [
        Entry(
            footnotes.introduced(_PHRASES.get(f.tag, ""), _displayed(f)),
            _RULES.get(f.tag, "IDS 5.7B"),
        )
        for f in record.peek("246", "500", "505", "509", "511", "518", "534")
    ]
    names = {"020": "ISBN", "024": "ISMN"}
    numbers = [
        f"{names.get(f.tag) or ('Pl.-Nr.' if f.indicators[0] == '2' else 'Best.-Nr.')} "
        + (f("a") or f"{f('z')} (formal falsch)")
        for f in record.peek("020", "024", "028")
    ]
    return areas.joined(". - ", (*said, series)), remarks, areas.joined(". - ", numbers)


def _displayed(field: Field) -> str:
    marks = _MARKS.get(field.tag, {})
    return areas.punctuated(
        (marks.get(code, " "), f"[{text}]" if code == "h" else clean(text))
        for code, text in field.subfields
        if (field.tag, code) != ("490", "i")
    )


def _title(entries: Entries) -> Iterator[tuple[str, object]]:
    """Without a collective title, $i begins a work of the same composer and $j another's (5.1G)."""
    edition, material = entries.edition, entries.edition.material
    titled = [content for content in edition.contents if content.title] if edition.lead else []
    title = _enclosed(edition.title) if edition.title else f"[{entries.title}]"
    is_mixed = len(edition.composers) > 1
    is_apart = bool(titled) and (
        is_mixed or any(c.node.all(RAKM.responsibility) for c in titled[1:])
    )
    yield from (("a", title), ("h", material and material.ids_name))
    for at, node in enumerate([content.node for content in titled] or [edition.node]):
        yield "j" if is_mixed else "i", at and _marked(node)
        others = node.all(RAKM.otherTitleInformation)
        own = areas.in_one_language(
            others, edition.title.language if edition.title else "", entries.style
        )
        yield from (("b", other) for other in others if str(other) in own or other.language == "de")
        for parallel in areas.parallel_titles(node.all(RAKM.parallelTitle), entries.style):
            yield "d", _marked(parallel)
            yield from (("b", text) for text in parallel.texts(RAKM.otherTitleInformation))
        yield "c", is_apart and " ; ".join(node.texts(RAKM.responsibility))
    if not is_mixed:
        yield from (("b", text) for text in edition.node.texts(RAKM.wholeItemInformation))
    nodes = dict.fromkeys(
        (edition.node,) if is_apart else (areas.title_node(edition), edition.node)
    )
    said = [text for node in nodes for text in node.texts(RAKM.responsibility)]
    yield "c", areas.joined(" ; ", (*said, edition.node.text(RAKM.reductionStatement)))


def _physical(edition: Edition) -> Subfields:
    """Scores and parts are counted, not their pages; no illustrations, no size (5.5B - 5.5E)."""
    node = edition.node
    pages, scores, parts = map(node.number, (RAKM.pageCount, RAKM.scoreCount, RAKM.partCount))
    shown = " ".join(
        [*node.texts(RAKM.musicalPresentation), node.text(RAKM.reductionStatement)]
    ).lower()
    kinds = (names for pattern, names in _SCORES.items() if re.search(pattern, shown))
    kind = next(kinds, _SCORES["partitur"] if scores or (pages and parts) else None)
    units = [node.text(RAKM.extent) or (areas.units(edition) if edition.carrier else "")]
    if not units[0]:
        units = [
            f"{scores or 1} {kind[(scores or 1) > 1]}" if kind else f"{pages} S." if pages else ""
        ]
    units += [f"{parts} {'Stimmen' if parts > 1 else 'Stimme'}" if parts else ""]
    first, *rest = [*filter(None, (*units, *node.texts(RAKM.accompanyingMaterial)))] or [""]
    details = ", ".join(node.texts(RAKM.physicalDetail)) if edition.carrier else ""
    return [("a", first), ("b", details), ("e", " + ".join(rest))]


def _add_numbers(result: Record, edition: Edition) -> None:
    node = edition.node
    for kind, tag, indicators in (("ISBN", "020", "  "), ("ISMN", "024", "2 ")):
        given = node.texts(RAKM[kind.lower()])
        for text in sorted(given, key=lambda text: not standard_numbers.is_valid(kind, text)):
            number = f"{standard_numbers.hyphenated(kind, text)} {standard_numbers.split(text)[1]}"
            code = "a" if standard_numbers.is_valid(kind, text) else "z"
            result.add(tag, (code, number.strip()), indicators=indicators)
        for text in node.texts(RAKM[f"misprinted{kind.capitalize()}"]):
            result.add(tag, ("z", text), indicators=indicators)
    is_recording = _record_type(edition) not in "cd"
    for predicate, kind in (
        (RAKM.publisherNumber, "0" if is_recording else "3"),
        (RAKM.plateNumber, "2"),
        (RAKM.distributorNumber, "6"),
    ):
        for text in node.texts(predicate):
            result.add(
                "028", ("a", text), ("b", node.text(RAKM.recordLabel)), indicators=f"{kind}0"
            )


def _add_notes(result: Record, entries: Entries) -> None:
    """There is no note on form and medium (5.7B1)."""
    edition, node = entries.edition, entries.edition.node
    is_mixed = len(edition.composers) > 1
    shared = node.texts(RAKM.wholeItemInformation) if is_mixed else []
    for text in (*shared, *(text for predicate in _NOTES for text in node.texts(predicate))):
        phrase, _, titles = text.partition(": ")
        result.add(
            "505" if phrase == "Enth." else "500", ("a", titles if phrase == "Enth." else text)
        )
    listed: Subfields = []
    for content in () if edition.lead else edition.contents:
        said = areas.joined(" ; ", content.node.texts(RAKM.responsibility))
        said = said or (footnotes.natural_order(content.composer.name) if content.composer else "")
        if content.title:
            listed += [
                ("t", _enclosed(content.title)),
                ("r", (is_mixed or not content.composer) and said),
            ]
    result.add("505", *listed)
    for title in _original_titles(entries):
        result.add("509", ("t", _enclosed(title)))
    for text in footnotes.performer_notes(entries):
        result.add("511", ("a", text.partition(": ")[2] or text), indicators="0 ")
    for text in node.texts(RAKM.recordingNote):
        result.add("518", ("a", text))
    original = node.title(RAKM.originalTitle)
    result.add(
        "534", ("t", original and _enclosed(original)), ("c", node.text(RAKM.originalImprint))
    )


def _original_titles(entries: Entries) -> list[Text]:
    """Those that gave way to a German title, for their language is not a common one (25.27A1)."""
    works = [own for work in entries.edition.works for own in (topmost(work), work)]
    return [
        work.title
        for work in dict.fromkeys(works)
        if work.title
        and work.german_title
        and any(own.text == work.german_title.value for own in entries.naming.title(work))
    ]


def _marked(node: Node) -> str:
    title = values.title(node.wording).value if node.wording else None
    return _enclosed(title) if title else ""


def _enclosed(title: Text) -> str:
    return notation.marked_text(title, "<<", ">>")
