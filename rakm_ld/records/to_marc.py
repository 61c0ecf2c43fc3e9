"""An authority record of PICA+ as MARC 21, in the DNB's way. What has no place stays unread."""

from rakm_ld.rdf.namespaces import GND
from rakm_ld.records.authorities import PICA_TAGS, SHARED_CODES, TITLE_CODES, enclosed, gnd_id
from rakm_ld.records.names import before_title, marc_person
from rakm_ld.records.record import Field, Record

Pairs = list[tuple[str, str]]

LEADER = "00000nz  a2200000nc 4500"

_MARC_TAGS = {pica: marc for marc, pica in PICA_TAGS.items()}
_NOBODY = Field("", ())


def to_marc(record: Record, catalogue: str = "") -> Record:
    """Without 008 and 040. `catalogue` is the ISIL of the one whose PPNs the record has."""
    marc = Record(leader=LEADER)
    _add_identifiers(marc, record, catalogue)
    creator = next((f for f in record.take("028R", "029R") if f.peek("4") == "kom1"), _NOBODY)
    for field in record.fields:
        if field.tag in ("022A", "022@"):
            block = "1" if field.tag == "022A" else "4"
            title = field.pairs("a" + TITLE_CODES)
            _add_named(marc, block, creator, title, [], _role_and_remarks(field))
        elif field.tag == "022R" and (start := field.position("t")) is not None:
            is_body = creator.tag == "029R" and field.peek("a") == creator.peek("a")
            named = before_title(field)
            named.tag = "029R" if is_body else "028R"
            title = field.pairs("t" + TITLE_CODES, start)
            _add_named(marc, "5", named, title, _link(field, catalogue), _role_and_remarks(field))
        elif field.tag in ("028R", "029R"):
            _add_named(marc, "5", field, [], _link(field, catalogue), _role_and_remarks(field))
        elif field.tag == "060R":
            marc.add("548", ("a", _date(field)), *_role_and_remarks(field))
        elif (tag := _MARC_TAGS.get(field.tag)) and field.peek(SHARED_CODES):
            link = _link(field, catalogue)
            source = [("2", "gnd")] if link and tag < "500" else []
            said = [*link, *field.pairs(SHARED_CODES + "4"), *source]
            marc.add(tag, *said, indicators="0 " if tag == "384" else "  ")
    return marc


def marc_title(title: Pairs, code: str) -> Pairs:
    """The subfields of 130 with the DNB's non-sorting marks, the first under this code."""
    first = [(code, enclosed(text)) for _, text in title[:1]]
    return [*first, *((own, enclosed(text) if own == "p" else text) for own, text in title[1:])]


def _add_identifiers(marc: Record, record: Record, catalogue: str) -> None:
    if ppn := record.first("003@")("0"):
        marc.add("001", ("", ppn))
        marc.add("003", ("", catalogue))
    if record.first("007K").peek("a") == "gnd" and (own := record.first("007K")("0")):
        record.first("007K")("a")
        marc.add("024", ("a", own), ("0", GND.address + own), ("2", "gnd"), indicators="7 ")
        marc.add("035", ("a", f"(DE-588){own}"))
    for other in record.take("006Y"):
        marc.add("024", ("a", other("0")), ("2", other("S")), indicators="7 ")
    marc.add("075", ("b", "u"), ("2", "gndgen"))
    for code in record.values("004B", "a"):
        marc.add("075", ("b", code), ("2", "gndspec"))
    record.drop("002@")


def _add_named(
    marc: Record, block: str, agent: Field, title: Pairs, before: Pairs, after: Pairs
) -> None:
    """A name, a name with a title, or a title alone, in the 1XX, 4XX or 5XX block."""
    if agent.tag == "029R":
        tag, name, indicators = "10", agent.pairs("abg"), "2 "
    else:
        tag, (name, indicators) = "00", marc_person(agent)
    if title and not agent.peek("aP"):
        tag, name, indicators = "30", [], " 0"
    title = marc_title(title, "t" if name else "a")
    marc.add(block + tag, *before, *name, *title, *after, indicators=indicators)


def _link(field: Field, catalogue: str) -> Pairs:
    """A PPN says nothing without its catalogue. The GND's id stands for it."""
    number = gnd_id(field.all("7"))
    ppn = field("9") if catalogue or number else ""
    links = [ppn and catalogue and f"({catalogue}){ppn}", number and f"(DE-588){number}"]
    return [("0", link) for link in links if link]


def _role_and_remarks(field: Field) -> Pairs:
    return [*field.pairs("4"), *(("9", f"v:{remark}") for remark in field.all("v"))]


def _date(field: Field) -> str:
    if field.peek("ab"):
        return f"{field('a')}-{field('b')}"
    if field.peek("c"):
        return field("c")
    about = field("d")
    return f"ca. {about}" if about[:1].isdigit() else about
