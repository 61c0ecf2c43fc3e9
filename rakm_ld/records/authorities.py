"""The GND's authority records in MARC 21 and in PICA+, each as the other.

Everything else reads and writes PICA+ alone. A link there is `$9` with a PPN, `$7gnd/` with a
GND id, or both; a person is `$a`, `$d` and `$c`, with years in `$E` and `$G`.
"""

import re

from rakm_ld.rdf.namespaces import GND
from rakm_ld.records.record import Field, Record
from rakm_ld.support.text import unmark

LEADER = "00000nz  a2200000nc 4500"

_SAME_SUBFIELDS = {
    "380": "032W",
    "382": "032X",
    "383": "032Y",
    "384": "032Z",
    "550": "041R",
    "551": "065R",
    "667": "050C",
    "670": "050E",
    "678": "050G",
    "679": "050H",
}
_MARC_TAGS = {pica: marc for marc, pica in _SAME_SUBFIELDS.items()}
_GND_ID = re.compile(r"(?:\(DE-588\)|https?://d-nb\.info/gnd/|gnd/)([0-9][0-9X-]*)$")
_LIFE = re.compile(r"(\d{3,4})?[^-–]*[-–]\D*(\d{3,4})?")
_ENCLOSED = re.compile("<<|>>|[\x98\x9c¬]")
# Position 32 tells whether a personal name is unique; the date of entry is not ours to give.
_FIXED = "||||||n||azznnaabn           | ana    |c"


def gnd_id(values: list[str]) -> str:
    return next((found[1] for value in values if (found := _GND_ID.match(value.strip()))), "")


def life(text: str) -> tuple[str, str]:
    """The years in "1756-1791" or "1947-"."""
    years = _LIFE.search(text[:60])
    return (years[1] or "", years[2] or "") if years else ("", "")


def person(field: Field) -> list[tuple[str, str]]:
    """A name of MARC in the subfields of PICA+. IDS has the forename in $D."""
    name = field("a").rstrip(" ,")
    particle = re.search(" (?:\x98(.*)\x9c|<<(.*)>>)$", name)
    surname, _, forename = name[: particle.start() if particle else None].partition(", ")
    born, died = life(field("d"))
    return [
        ("a", _ENCLOSED.sub("", surname)),
        ("d", _ENCLOSED.sub("", forename or field("D"))),
        ("c", (particle[1] or particle[2]) if particle else ""),
        ("E", born),
        ("G", died),
    ]


def from_marc(marc: Record) -> Record:
    """The record in PICA+. Fields that have no place there keep their MARC tags."""
    record = Record(location=marc.location)
    heading = next(iter(marc.take("100", "110", "111", "130", "150")), Field("", ()))
    is_work = heading.tag == "130" or bool(heading("t"))
    kind = "u" if is_work else {"100": "p", "110": "b", "150": "s"}.get(heading.tag, "x")
    record.add("002@", ("0", f"T{kind}"))
    codes = [f("b") for f in marc.take("075") if f("2") == "gndspec"] + marc.values("079", "v")
    record.add("004B", *(("a", code) for code in codes))
    own = gnd_id([*marc.values("035", "a"), *marc.values("024", "a0")])
    record.add("007K", ("a", own and "gnd"), ("0", own))
    number = marc.first("001")("")
    record.add("003@", ("0", number if marc.first("003")("") == "DE-101" else ""))
    for other in marc.peek("024"):
        record.add(
            "006Y", *([("S", "uri"), ("0", other("a"))] if other("2") == "uri" and not own else [])
        )
    if is_work:
        record.add("022A", *_title(heading))
    elif kind == "p":
        record.add("028A", *person(heading))
    elif kind != "x":
        record.add("041A" if kind == "s" else "029A", ("a", heading("a")))
    for field in marc.take("400", "410", "411", "430") if is_work else ():
        record.add("022@", *_title(field))
    for field in marc.take("500", "510", "530"):
        _add_relation(record, field)
    if (
        heading.tag in ("100", "110")
        and is_work
        and not any("kom1" in f.all("4") for f in record.fields)
    ):
        creator = tuple(pair for pair in heading.subfields if pair[0] in "aDd")
        _add_relation(record, Field("5" + heading.tag[1:], (*creator, ("4", "kom1"))))
    for field in marc.take(*_SAME_SUBFIELDS):
        text = [
            (c, v)
            for c, v in field.subfields
            if c not in "029w" and "://" not in v[:8] * (c == "4")
        ]
        record.add(_SAME_SUBFIELDS[field.tag], *_link(field), *text, *_remarks(field))
    for field in marc.take("548"):
        record.add("060R", ("d", field("a")), ("4", field("4")))
    return record


def to_marc(record: Record) -> Record:
    marc = Record(leader=LEADER)
    own = record.first("007K")("0")
    marc.add("008", ("", _FIXED))
    marc.add(
        "024", ("a", own), ("0", own and GND.address + own), ("2", own and "gnd"), indicators="7 "
    )
    for other in record.values("006Y", "0"):
        marc.add("024", ("a", other), ("2", "uri"), indicators="7 ")
    marc.add("035", ("a", own and f"(DE-588){own}"))
    marc.add("040", ("e", record.first("010E")("e")))
    marc.add("075", ("b", "u"), ("2", "gndgen"))
    marc.add("075", ("b", record.first("004B")("a")), ("2", "gndspec"))
    creator = next((f for f in record.peek("028R", "029R") if f("4") == "kom1"), Field("", ()))
    for field in record.fields:
        link = [("0", f"(DE-588){n}") for n in [gnd_id(field.all("7"))] if n]
        remarks = [
            ("9", f"v:{remark}") for remark in field.all("v") if remark != "-".join(life(remark))
        ]
        if field.tag in ("022A", "022@"):
            title = [pair for pair in field.subfields if pair[0] != "v"]
            _add_named(marc, "1" if field.tag == "022A" else "4", creator, title, [], remarks)
        elif field.tag == "022R":
            at = [code for code, _ in field.subfields].index("t")
            title = [pair for pair in field.subfields[at:] if pair[0] not in "47"]
            named = Field(
                creator.tag if creator.tag == "029R" and field("a") == creator("a") else "028R",
                field.subfields[:at],
            )
            _add_named(marc, "5", named, title, link, [("4", field("4"))])
        elif field.tag in ("028R", "029R"):
            _add_named(marc, "5", field, [], link, [("4", field("4")), *remarks])
        elif field.tag == "060R":
            marc.add("548", ("a", field("c")), ("4", field("4")))
        elif tag := _MARC_TAGS.get(field.tag):
            text = [pair for pair in field.subfields if pair[0] != "7"]
            source = [("2", "gnd")] if link and tag < "500" else []
            marc.add(tag, *link, *text, *source, indicators="0 " if tag == "384" else "  ")
    return marc


def enclosed(text: str) -> str:
    """ "Die @Räuber" with the non-sorting marks of the DNB."""
    plain, skip = unmark(text)
    article = plain[:skip].rstrip()
    return f"\x98{article}\x9c{plain[len(article) :]}" if skip else plain


def _add_named(
    marc: Record,
    block: str,
    agent: Field,
    title: list[tuple[str, str]],
    before: list[tuple[str, str]],
    after: list[tuple[str, str]],
) -> None:
    """A name, a name with a title, or a title alone, in the 1XX, 4XX or 5XX block."""
    name = ", ".join(agent.all("ad")) + (f" \x98{agent('c')}\x9c" if agent("c") else "")
    born, died = life(agent("v")) if not agent("EG") else (agent("E"), agent("G"))
    first = [("t" if name else "a", enclosed(text)) for _, text in title[:1]]
    tag, indicators = ("10", "2 ") if agent.tag == "029R" else ("00", "1 " if agent("d") else "0 ")
    marc.add(
        block + (tag if name else "30"),
        *before,
        ("a", name),
        ("d", f"{born}-{died}" if born or died else ""),
        *first,
        *title[1:],
        *after,
        indicators=indicators if name else " 0",
    )


def _title(field: Field) -> list[tuple[str, str]]:
    codes = [code for code, _ in field.subfields]
    start = codes.index("t") if "t" in codes else 0
    title = [
        ("a" if c == "t" else c, v) for c, v in field.subfields[start:] if c not in "012459wie"
    ]
    return [*title, *_remarks(field)]


def _link(field: Field) -> list[tuple[str, str]]:
    number = gnd_id(field.all("0"))
    ppns = [v.removeprefix("(DE-101)") for v in field.all("0") if v.startswith("(DE-101)")]
    return [*(("9", ppn) for ppn in ppns[:1]), ("7", number and f"gnd/{number}")]


def _remarks(field: Field) -> list[tuple[str, str]]:
    return [("v", value[2:]) for value in field.all("9") if value.startswith("v:")]


def _add_relation(record: Record, field: Field) -> None:
    """With $t it is a related work, whatever its tag."""
    codes = [v.removeprefix("4:") for v in field.all("49")]
    code = next((code for code in codes if re.fullmatch(r"\w{4}", code)), "")
    name = person(field) if field.tag == "500" else [("a", ". ".join(field.all("ab")))]
    if field.tag == "530" or field("t"):
        title = [("t" if c == "a" else c, v) for c, v in _title(field)]
        record.add("022R", *_link(field), *(name if field("t") else []), *title, ("4", code))
    else:
        record.add("028R" if field.tag == "500" else "029R", *_link(field), *name, ("4", code))
