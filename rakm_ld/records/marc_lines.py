"""MARC as text: MarcEdit's mnemonic lines, and Aleph sequential."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from html.entities import name2codepoint

from rakm_ld.records.lines import FaultyLineError, Line, LineSyntax, extend, first_lines
from rakm_ld.records.marc import is_control, leader_of
from rakm_ld.records.record import Field, Record, RecordError, Subfields
from rakm_ld.records.splitting import text_of
from rakm_ld.records.syntax import Frame
from rakm_ld.support.messages import Message, say

_MNEMONIC_LINE = re.compile(r"\s*=([0-9A-Za-z]{3})(?:\s\s?(.*))?", re.S)
_ALEPH_LINE = re.compile(r"(\d{9}) ([0-9A-Za-z]{3})(..) ([A-Z])(?: (.*))?", re.S)
_LEADERS = ("LDR", "000")
_BLANK_INDICATORS = str.maketrans("\\#_^", "    ")

_SIGNS = {"dollar": "$", "bsol": "\\", "lcub": "{", "rcub": "}"}
_LETTERS = {name: chr(point) for name, point in name2codepoint.items()} | _SIGNS | {
    "flat": "♭", "sharp": "♯", "phono": "℗", "softsign": "ʹ", "hardsign": "ʺ", "inodot": "ı",
    "lstrok": "ł", "Lstrok": "Ł", "dstrok": "đ", "Dstrok": "Đ", "ostrok": "ø", "Ostrok": "Ø",
}  # fmt: skip
# As in MARC-8, they stand before their letter.
_ACCENTS = {
    "grave": "\u0300", "acute": "\u0301", "circ": "\u0302", "tilde": "\u0303", "macr": "\u0304",
    "breve": "\u0306", "dot": "\u0307", "uml": "\u0308", "diaer": "\u0308", "ring": "\u030a",
    "dblac": "\u030b", "caron": "\u030c", "hacek": "\u030c", "dotb": "\u0323", "cedil": "\u0327",
    "ogon": "\u0328", "llig": "\ufe20", "rlig": "\ufe21",
}  # fmt: skip
_MNEMONIC = re.compile(rf"((?:\{{(?:{'|'.join(_ACCENTS)})\}})*)(?:\{{(\w+)\}}|(.))", re.S)


def is_mnemonic(start: str) -> bool:
    return _most_match(_MNEMONIC_LINE, start)


def is_aleph(start: str) -> bool:
    return _most_match(_ALEPH_LINE, start)


class Mnemonic(LineSyntax):
    def grouped(self, lines: Iterator[Line]) -> Iterator[list[Line]]:
        """A leader begins a record. Only where there are none does a blank line end one."""
        has_leaders = b"=LDR" in self.head or b"=000" in self.head

        def parts(_: Line, line: Line) -> bool:
            return not self.is_field(line.data) or not (line.data or has_leaders)

        return _grouped(lines, parts)

    def record(self, lines: list[Line]) -> Record:
        record, unknown = Record(leader=leader_of("")), list[str]()
        for line in lines:
            tag, text = _parts(_MNEMONIC_LINE, line)
            if tag in _LEADERS:
                record.leader = leader_of(text)
            elif tag < "010" or "$" not in text:
                value = _resolved(text.replace("\\", " "), unknown)
                record.fields.append(Field(tag, (("", value),)))
            else:
                indicators, subfields = _split(text, "$")
                pairs = tuple((code, _resolved(value, unknown)) for code, value in subfields)
                record.fields.append(Field(tag, pairs, indicators))
        record.doubts = tuple(Message("record.unknown-mnemonic", name=own) for own in unknown[:1])
        return record

    def is_field(self, line: bytes) -> bool:
        return not line.lstrip().startswith((b"=LDR", b"=000"))

    def spell(self, field: Field, record: Record, sample: str) -> str:
        signs = {ord(sign): f"{{{name}}}" for name, sign in _SIGNS.items()}
        if is_control(field):
            return f"={field.tag}  " + field.peek("").translate(signs).replace(" ", "\\")
        subfields = "".join(f"${code}{value.translate(signs)}" for code, value in field.subfields)
        return f"={field.tag}  " + field.indicators.replace(" ", "\\") + subfields


class Aleph(LineSyntax):
    def grouped(self, lines: Iterator[Line]) -> Iterator[list[Line]]:
        """Each line begins with its record's system number."""

        def parts(first: Line, line: Line) -> bool:
            return line.data[:9].isdigit() and line.data[:9] != first.data[:9]

        return _grouped(lines, parts)

    def record(self, lines: list[Line]) -> Record:
        record = Record(leader=leader_of(""))
        for line in lines:
            number, tag, indicators, _, text = _parts(_ALEPH_LINE, line)
            if tag == "LDR":
                record.leader = leader_of(re.sub("[.-]", " ", text) if "M2.0" not in text else text)
            elif "$$" not in text:
                record.fields.append(Field(tag, (("", text.replace("^", " ")),)))
            else:
                indicators, subfields = _split(indicators + text, "$$")
                record.fields.append(Field(tag, subfields, indicators))
        if not record.has("001"):
            record.add("001", ("", number))
        return record

    def is_field(self, line: bytes) -> bool:
        return line[10:13] != b"LDR"

    def spell(self, field: Field, record: Record, sample: str) -> str:
        text = "".join(f"$${c}{v}" if c else v.replace(" ", "^") for c, v in field.subfields)
        return f"{sample[:9]} {field.tag}{field.indicators} L {text}"

    def frame(self) -> Frame:
        return Frame(after=self.line_end)


def _grouped(lines: Iterator[Line], parts: Callable[[Line, Line], bool]) -> Iterator[list[Line]]:
    """`parts` tells whether a line no longer belongs with a record's first."""
    own: list[Line] = []
    for line in lines:
        if own and parts(own[0], line):
            yield own
            own = []
        if line.data:
            extend(own, line)
    if own:
        yield own


def _most_match(pattern: re.Pattern[str], start: str) -> bool:
    lines = first_lines(start)
    return sum(1 for line in lines if pattern.fullmatch(line)) > len(lines) / 2


def _parts(pattern: re.Pattern[str], line: Line) -> tuple[str, ...]:
    try:
        text = text_of(line.data).rstrip("\r\x1a")
        if not (found := pattern.fullmatch(text)):
            raise RecordError(say("record.no-tag", text=text[:30]))
    except RecordError as error:
        raise FaultyLineError(line, error) from None
    return found.groups("")


def _split(text: str, mark: str) -> tuple[str, Subfields]:
    """Indicators and subfields. Text before the first code is $a."""
    before, *coded = text.split(mark)
    if before[2:].strip():
        coded.insert(0, "a" + before[2:])
    subfields = tuple((own[0], own[1:].strip()) for own in coded if own)
    return before[:2].translate(_BLANK_INDICATORS).ljust(2), subfields


def _resolved(text: str, unknown: list[str]) -> str:
    """Mnemonics as their letters. Those that we do not know stay, and are added to `unknown`."""
    if "{" not in text:
        return text

    def letter(found: re.Match[str]) -> str:
        accents, name, own = found.groups()
        if name and name not in _LETTERS:
            unknown.append(name)
            return found[0]
        marks = "".join(_ACCENTS[accent] for accent in re.findall(r"\w+", accents))
        return (own or _LETTERS[name]) + marks

    return unicodedata.normalize("NFC", _MNEMONIC.sub(letter, text))
