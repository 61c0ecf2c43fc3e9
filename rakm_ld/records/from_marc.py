"""An authority record of MARC 21 as PICA+. What has no place there stays unread."""

import re
from collections.abc import Iterable

from rakm_ld.records.authorities import (
    DNB,
    PICA_TAGS,
    SHARED_CODES,
    TITLE_CODES,
    date_subfields,
    gnd_id,
    with_at_sign,
)
from rakm_ld.records.isbd import bare_subfields, is_punctuated
from rakm_ld.records.names import before_title, person
from rakm_ld.records.record import Field, Record, remembered

Pairs = list[tuple[str, str]]

_HEADINGS = frozenset({"100", "110", "111", "130", "150"})
_KINDS = {"100": "p", "110": "b", "150": "s"}
_COMPOSER_CODES = ("kom1", "cmp")


def heading_of(marc: Record) -> Field:
    for field in marc.fields:
        if field.tag in _HEADINGS:
            return field
    return Field("", ())


def is_work(heading: Field) -> bool:
    return heading.tag == "130" or bool(heading.peek("t"))


def from_marc(source: Record) -> Record:
    record = Record(location=source.location, syntax="marc", doubts=source.doubts)
    marc, heading = source, heading_of(source)
    if is_punctuated(heading):
        marc = source.tidied(_bare)
        heading = heading_of(marc)
    record.add("002@", ("0", "Tu" if is_work(heading) else "T" + _KINDS.get(heading.tag, "x")))
    _add_identifiers(record, marc)
    for field in marc.take("548"):
        record.add("060R", *date_subfields(field("a")), ("4", _role(field)), *_remarks(field))
    if is_work(heading):
        _add_work(record, marc, heading)
    elif heading.tag == "100":
        record.add("028A", *person(heading))
    elif heading.tag in _KINDS:
        record.add("041A" if heading.tag == "150" else "029A", *_body(heading))
    return record


def title_of(field: Field) -> Pairs:
    """Read the title after any name, in the subfields of 130."""
    start = field.position("t")
    if not (first := field("a" if start is None else "t")):
        return []
    rest = field.pairs(TITLE_CODES, start or 0)
    skip = field.indicators[1] if field.tag[1:] == "30" else "0"
    if skip in "123456789" and first == with_at_sign(first):
        first = f"{first[: int(skip)]}@{first[int(skip) :]}"
    rest = [(code, with_at_sign(text) if code == "p" else text) for code, text in rest]
    return [("a", with_at_sign(first)), *rest]


def _bare(field: Field) -> Iterable[tuple[str, str]]:
    """Notes keep their punctuation."""
    return bare_subfields(field) if "100" <= field.tag < "600" else field.subfields


def _add_identifiers(record: Record, marc: Record) -> None:
    codes = [code for field in marc.take("075", "079") for code in _entity_codes(field)]
    record.add("004B", *(("a", code) for code in codes))
    own = ""
    for field in marc.take("035", "024"):
        if number := gnd_id(field.peek_all("a0")):
            own = own or number
            field.drop("a02")
        elif field.tag == "024" and field.peek("2") == "uri":
            record.add("006Y", ("S", field("2")), ("0", field("a")))
    record.add("007K", ("a", own and "gnd"), ("0", own))
    if marc.first("003").peek("") == DNB:
        record.add("003@", ("0", marc.first("001")("")))
        marc.drop("003")
    record.add("010E", *marc.first("040").pairs("ef"))
    if len(marc.first("040").peek("b")) == 3:
        marc.first("040")("b")  # the language of cataloguing, which is German in what we write
    marc.drop("008")


@remembered
def _entity_codes(field: Field) -> list[str]:
    """The general type, in 075 with "gndgen", follows from the heading."""
    if field.tag == "079":
        return field.all("v")
    if field.peek("2") not in ("gndgen", "gndspec"):
        return []
    code = field("b")
    return [code] if field("2") == "gndspec" else []


def _add_work(record: Record, marc: Record, heading: Field) -> None:
    """MARC repeats the creator before each title; PICA has a link to them instead."""
    record.add("022A", *title_of(heading), *_remarks(heading))
    for field in marc.take("400", "410", "411", "430"):
        if is_work(field) or field.tag == "430":
            record.add("022@", *title_of(field), ("4", _role(field)), *_remarks(field))
            if field.peek("a") == heading.peek("a"):
                _name(field)
    for field in marc.take("500", "510", "530"):
        relation = _relation(field)
        if relation.tag == "022R" or relation.peek("4"):
            record.fields.append(relation.copy())
        else:
            field.forget()  # without a role, PICA's would be the composer
    if heading.tag != "130":
        _add_creator(record, heading)
    for field in marc.take(*PICA_TAGS):
        record.fields += [own.copy() for own in _same_in_pica(field)]


def _add_creator(record: Record, heading: Field) -> None:
    """Unless a 500 has them already. A link without a name is taken to be theirs."""
    creator = Field.of("028R" if heading.tag == "100" else "029R", *_name(heading), ("4", "kom1"))
    for field in record.take("028R", "029R"):
        if field.peek("4") != "kom1":
            continue
        if not field.peek("aP"):
            field.subfields = (*field.subfields, *creator.subfields[:-1])
        if field.peek("aP") == creator.peek("aP"):
            return
    if creator.peek("aP"):
        record.fields.append(creator)


@remembered
def _same_in_pica(field: Field) -> list[Field]:
    link = _link(field) if len(field.peek_all("abdp")) < 2 else []
    after = [("4", _role(field)), *_remarks(field)]
    if field.peek("2") == "gnd":
        field.drop("2")
    return [Field.of(PICA_TAGS[field.tag], *link, *own, *after) for own in _one_term_each(field)]


def _one_term_each(field: Field) -> list[Pairs]:
    """MARC may list all terms in one 380 or 382; the GND has a field for each."""
    groups: list[Pairs] = [[]]
    for code, text in field.pairs(SHARED_CODES):
        if field.tag in ("380", "382") and code in "abdpst" and groups[-1]:
            groups.append([])
        groups[-1].append((code, text))
    return groups


@remembered
def _relation(field: Field) -> Field:
    """With $t it is a related work, whatever its tag."""
    role = _role(field)
    if field.tag == "530" or field.peek("t"):
        title = [("t" if code == "a" else code, text) for code, text in title_of(field)]
        name = _name(field) if field.tag != "530" else []
        return Field.of("022R", *_link(field), *name, *title, ("4", role), *_remarks(field))
    role = "kom1" if role in _COMPOSER_CODES else role
    tag = "028R" if field.tag == "500" else "029R"
    return Field.of(tag, *_link(field), *_name(field), ("4", role), *_remarks(field))


def _name(field: Field) -> Pairs:
    """Read the name before any title."""
    return _whole_name(before_title(field))


@remembered
def _whole_name(field: Field) -> Pairs:
    return person(field) if field.tag[1:] == "00" else _body(field)


def _body(field: Field) -> Pairs:
    return field.pairs("abg", 0, field.position("t"))


def _link(field: Field) -> Pairs:
    ppn = number = ""
    for at, (code, value) in enumerate(field.subfields):
        if code == "0" and value.startswith(f"({DNB})"):
            ppn = ppn or value.partition(")")[2]
            field.mark(at)
        elif code == "0" and gnd_id([value]):
            number = number or gnd_id([value])
            field.mark(at)
    return [("9", ppn), ("7", number and f"gnd/{number}")]


def _role(field: Field) -> str:
    """Its code. The IRI, $w, $i and $e say the same again."""
    for at, (code, value) in enumerate(field.subfields):
        if code in "49" and (role := re.fullmatch(r"(?:4:)?([a-z]{3}\w?)", value)):
            field.mark(at)
            field.drop("4wie")
            return role[1]
    return ""


def _remarks(field: Field) -> Pairs:
    remarks = []
    for at, (code, value) in enumerate(field.subfields):
        if code == "9" and value.startswith("v:"):
            remarks.append(("v", value[2:]))
            field.mark(at)
    return remarks
