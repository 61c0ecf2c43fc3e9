"""PICA3, the form that cataloguers type, to and from PICA+.

It has no general grammar. Each field says which subfield goes without a code, and a few have
marks of their own. Tags have three digits in the GND and four in title data.
"""

import re
from collections.abc import Callable, Iterable
from operator import attrgetter

from rakm_ld.records.record import Field, Record, RecordError
from rakm_ld.support.messages import say

LINE = re.compile(r"(\d{3,4}|E\d{3})(?:\s+(\S.*))?$", re.S)

# PICA3 tag, then the PICA+ tag with the code of the bare subfield. Of two, the last is written.
_TABLE = """
005 002@0  006 003Ua  008 004Ba  010 008@a  011 008Aa  012 008Ba  024 006Y0  035 007K0  039 007N0
040 010Eb  043 042Ba  065 042Aa  100 028Aa  110 029Aa  130 022Aa  150 041Aa  377 042Ca  380 032Wa
382 032Xa  383 032Ya  384 032Za  430 022@a  500 028Ra  510 029Ra  511 030Ra  530 022Ra  548 060Ra
550 041Ra  551 065Ra  667 050Ca  670 050Ea  678 050Ga  679 050Ha  677 050Ha  680 050Da  682 039Ia
689 039Ga  797 003@0  903 047A/03a  913 047Ca
0100 003@0  0500 002@0  1100 011@a  1130 013Ga  1140 013Ha  1500 010@a  2000 004A0  2009 004D0
2010 005A0  2020 004F0  2029 004I0  2199 006Y0  2230 007D0
3213 032Wa  3215 032Xa  3216 032Ya  3217 032Za
3000 028Aa  3010 028Ca  3030 028Ea  3100 029Aa
3110 029Fa  3140 029Ea  3210 022Aa  3211 022A/01a  3220 025@a  3260 027Aa  4000 021Aa  4020 032@a
4030 033Ap  4060 034Da  4061 034Ma  4062 034Ia  4063 034Ka  4150 036Ca  4160 036Da  4170 036Ea
4180 036Fa  4200 047Ca  4201 037Aa  4202 037Ba  4213 046Da  4217 046Ha  4222 046Ma  4223 046Na
4700 047Aa
"""
_PLUS = {old: (new[:-1], new[-1]) for old, new in re.findall(r"(\S+) (\S+)", _TABLE)}
_THREE = {(new, len(old) == 3): (old, bare) for old, (new, bare) in _PLUS.items()}
# The subfield that stands before the bare one, and the mark between them.
_LEADS = {
    "007D": ("i", ": "),
    "046D": ("i", ": "),
    "046M": ("i", "&&"),
    "006Y": ("S", ": "),
    "007K": ("a", "/"),
    "007N": ("a", "/"),
}
_LISTS = (
    "004B",
    "008A",
    "008B",
    "042A",
    "042B",
    "042C",
    "013H",
    "010@",
)  # several codes, joined by ";"
_FURTHER_SERIES = re.compile(r"(41[78])([1-9])")
_LOCAL = re.compile(r"[12]\d\d[A-Z@]|E\d{3}|[78]\d{3}|48\d\d")
_WHOLE = "*"  # in place of a code, for the text of a field whose marks we do not know
_LINK = re.compile(r"!([^!\s]*)!")
_MARK = re.compile(r"\$\$|\$([A-Za-z0-9])")


def is_known(line: str) -> bool:
    tag, *text = line.split(maxsplit=1)
    return tag in _PLUS and bool(text)


def number_of(tag: str, record: Record) -> str:
    """The PICA3 tag of a field of this record, if it has one."""
    return _number_and_bare(tag, record)[0]


def is_writable(field: Field, record: Record) -> bool:
    return bool(LINE.match(f"{number_of(field.tag, record)} x"))


def read(line: str) -> Field:
    """One line as a field of PICA+. Under a tag that we do not know, the text stays as it is."""
    if not (found := LINE.fullmatch(line)):
        raise RecordError(say("record.no-tag", text=line[:30]))
    number, text = found[1], found[2] or ""
    if series := _FURTHER_SERIES.fullmatch(number):
        tag, bare = _PLUS[series[1] + "0"]
        tag += f"/0{series[2]}"
    elif number in _PLUS:
        tag, bare = _PLUS[number]
    else:
        return Field(number, ((_WHOLE, text),))
    if "ƒ" in text:  # WinIBW's mark for a subfield
        text = text.replace("$", "$$").replace("ƒ", "$")
    subfields = []
    if link := _LINK.match(text):
        subfields = [("9", link[1])] if link[1].strip(".") else []
        text = text[link.end() :]
    first, *coded = split(text)
    first = first.strip()
    lead, mark = _LEADS.get(tag, ("", ""))
    if lead and mark in first:
        said, first = first.split(mark, 1)
        subfields.append((lead, said))
    if tag == "022R" and "a" in coded[::2]:
        coded = ["t" if at % 2 == 0 and text == "a" else text for at, text in enumerate(coded)]
    elif tag == "022R":
        bare = "t"
    if tag in _LISTS:
        subfields += [(bare, code.strip()) for code in first.split(";")]
    elif first and (tag.startswith("028") or (tag == "022R" and bare == "a")):
        subfields += zip("ad", first.split(", ", 1), strict=False)
    elif first:
        subfields.append((bare, first))
    return Field(tag, (*subfields, *zip(coded[::2], map(str.strip, coded[1::2]), strict=True)))


def split(text: str) -> list[str]:
    """What stands before any code, then each code and its value. "$$" is a dollar sign."""
    parts, at = [""], 0
    for mark in _MARK.finditer(text):
        parts[-1] += text[at : mark.start()] + ("" if mark[1] else "$")
        parts += [mark[1], ""] if mark[1] else []
        at = mark.end()
    parts[-1] += text[at:]
    return parts


def joined(subfields: Iterable[tuple[str, str]]) -> str:
    """The reverse of `split`: the first subfield goes without its code."""
    return "".join([f"${code}{text.replace('$', '$$')}" for code, text in subfields])[2:]


def write(record: Record) -> str:
    """A record in the order of its PICA3 tags, with the blank line that ends it."""
    fields = in_order(record, lambda field: number_of(field.tag, record))
    return "".join(f"{line(field, record)}\n" for field in fields) + "\n"


def in_order(record: Record, tag: Callable[[Field], str] = attrgetter("tag")) -> list[Field]:
    """The title's fields by tag. Those of libraries and copies follow in their own order."""
    local = [field for field in record.fields if _LOCAL.match(field.tag)]
    return [*sorted((f for f in record.fields if not _LOCAL.match(f.tag)), key=tag), *local]


def line(field: Field, record: Record) -> str:
    number, bare = _number_and_bare(field.tag, record)
    if not bare:
        return f"{number} " + "".join(v if c == _WHOLE else f"${c}{v}" for c, v in field.subfields)
    rest = [(code, value.replace("$", "$$")) for code, value in field.subfields]

    def taken(code: str) -> str:
        return rest.pop(0)[1] if rest and rest[0][0] == code else ""

    text = f"!{ppn}!" if (ppn := taken("9")) else ""
    lead, mark = _LEADS.get(field.tag, ("", ""))
    text += said + mark if (said := taken(lead)) else ""
    while field.tag in _LISTS and (code := taken(bare)):
        text += f";{code}" if text else code
    if field.tag == "022R" and not field.peek("aP"):
        bare = "t"
    is_mistakable = bool(rest) and (
        _LINK.match(rest[0][1]) or (lead and not said and mark in rest[0][1])
    )
    text += "" if is_mistakable else taken(bare)
    text += f", {forename}" if field.tag[:3] in ("028", "022") and (forename := taken("d")) else ""
    codes = {"t": "a"} if field.tag == "022R" else {}
    return f"{number} {text}" + "".join(f"${codes.get(code, code)}{value}" for code, value in rest)


def _number_and_bare(tag: str, record: Record) -> tuple[str, str]:
    if tag.startswith(("036E/0", "036F/0")):
        number, bare = _THREE[tag[:4], False]
        return number[:3] + tag[-1], bare
    return _THREE.get((tag, record.is_authority), (tag, ""))
