"""PICA+ as normalized, binary, import, plain and WinIBW data; and PICA3 beside them."""

import re
from collections.abc import Iterator
from typing import IO

from rakm_ld.records import pica3
from rakm_ld.records.lines import FaultyLineError, Line, LineSyntax, extend, first_lines
from rakm_ld.records.record import Broken, Field, Record, RecordError, located
from rakm_ld.records.splitting import pieces, text_of
from rakm_ld.records.syntax import Frame, Span, TextSyntax
from rakm_ld.support.messages import say

TAG = r"[012]\d\d[A-Z@](?:/\d{2,3})?"

_FIELD = re.compile(rf"({TAG}) *((?:\x1f[A-Za-z0-9][^\x1f]*)*)", re.S)
_PACKED_FIELD = re.compile(rf"(?<![^\x1e\r\n]){TAG} *(?:\x1f[^\x1e]*|(?=\x1e))".encode())
_PLAIN_LINE = re.compile(rf"({TAG})\s*([$ƒ\x1f].*)", re.S)
_PLAIN_MARK = re.compile(r"\$(\$?)")
_COMMENT = re.compile(r"\A(?:\s*#.*\n)+")
_HEADER = re.compile(rb"\s*(?:SET:|PPN:|Eingabe:|Warnung:|\[[^\]]*\])")
_OPENING = re.compile(rb"\s*(?:SET|PPN):")
_LINE_TAG = re.compile(rb"[\s\x1e]*([0-9E]\d\d[\dA-Z@]?)")
_TYPES = frozenset({b"002@", b"005", b"0500"})
_NUMBERS = (b"003@", b"797", b"0100")
_HEADINGS = (b"022A", b"021A", b"130", b"4000")
_PPN = re.compile(r"PPN: ?(\w+)")


def is_packed(head: bytes) -> bool:
    """Whether one field follows another in the same line."""
    return bool(re.search(rf"[^\r\n\x1d\x1e]\x1e{TAG} *\x1f".encode(), head))


def is_lines(start: str) -> bool:
    """Whether most of the first lines are fields, of PICA+ or of PICA3."""
    lines = [line for line in first_lines(start) if not _HEADER.match(line.encode())]
    fields = [line for line in lines if _PLAIN_LINE.match(line) or pica3.LINE.match(line)]
    return len(fields) > len(lines) / 2 and (
        any(map(_PLAIN_LINE.match, fields)) or any(map(pica3.is_known, fields))
    )


class Packed(TextSyntax):
    """Normalized and binary. Title dumps have a header before each record's first field."""

    @property
    def _end(self) -> bytes:
        return b"\x1d" if b"\x1d" in self.head else self.line_end

    def read(self, stream: IO[bytes]) -> Iterator[Record | Broken]:
        filled = (piece for piece in pieces(stream, self._end[-1:]) if not _is_blank(piece[1]))
        for number, (offset, data) in enumerate(filled, 1):
            location = located(self.name, number, byte=offset)
            span = (offset, offset + len(data.rstrip(b"\r\n")))
            try:
                yield Record(_packed_fields(data), location=location, span=span)
            except RecordError as error:
                yield Broken(location, str(error))

    def spans(self, data: bytes) -> list[Span]:
        return [found.span() for found in _PACKED_FIELD.finditer(data)]

    def spell(self, field: Field, record: Record, sample: str) -> str:
        return _marked(field, "\x1f")

    def gap(self) -> bytes:
        return b"\x1e"

    def frame(self) -> Frame:
        return Frame(after=self._end)


class Lines(LineSyntax):
    """Plain, import, WinIBW's download and PICA3."""

    def grouped(self, lines: Iterator[Line]) -> Iterator[list[Line]]:
        """A blank line ends a record, except in a download. A second record type begins one."""
        own: list[Line] = []
        seen: set[bytes] = set()
        is_download, after_blank = False, 0
        for line in lines:
            if not line.data:
                after_blank = len(own)
                continue
            tag, cut = _tag(line), 0
            if not tag and _OPENING.match(line.data):
                is_download, cut = True, len(own) if seen else 0
            elif after_blank == len(own) and not is_download:
                cut = len(own)
            elif tag in seen and (tag in _TYPES or (tag in _NUMBERS and not seen & _TYPES)):
                cut = _beginning(own, tag)
            elif tag in seen and tag in _HEADINGS and after_blank == _beginning(own, tag):
                cut = after_blank
            if cut:
                if any(self.is_field(earlier.data) for earlier in own[:cut]):
                    yield own[:cut]
                own, after_blank = own[cut:], 0
                seen = set(filter(None, map(_tag, own)))
            extend(own, line)
            if tag:
                seen.add(tag)
        if own:
            yield own

    def record(self, lines: list[Line]) -> Record:
        record, ppn = Record(), ""
        for line in lines:
            try:
                text = text_of(line.data).strip()
                if plus := _PLAIN_LINE.fullmatch(text):
                    record.fields.append(_plain_field(*plus.groups()))
                elif self.is_field(line.data):
                    record.fields.append(pica3.read(text))
                    record.syntax = "pica3"
                elif found := _PPN.search(text):
                    ppn = found[1]
            except RecordError as error:
                raise FaultyLineError(line, error) from None
        if ppn and not record.has("003@"):
            record.add("003@", ("0", ppn))
        return record

    def is_field(self, line: bytes) -> bool:
        return not _HEADER.match(line)

    def filing_tag(self, field: Field, record: Record) -> str:
        return pica3.number_of(field.tag, record) if record.syntax == "pica3" else field.tag

    def spell(self, field: Field, record: Record, sample: str) -> str:
        plus = _PLAIN_LINE.search(sample)
        if record.syntax == "pica3" or not plus:
            return pica3.line(field, record)
        if plus[2][0] != "$":
            end = "\x1e" if sample.endswith("\x1e") else ""
            return sample[: plus.start()] + _marked(field, plus[2][0]) + end
        return _plain_line(field, " " if plus[2][2:3] == " " else "")

    def frame(self) -> Frame:
        if b"\x1d" in self.head:
            opening = b"\x1d" + self.line_end
            return Frame(opening, opening, self.line_end)
        return super().frame()


def plain(record: Record) -> str:
    """PICA Plain, with the blank line that ends a record."""
    return "".join(f"{_plain_line(field)}\n" for field in pica3.in_order(record)) + "\n"


def is_writable(field: Field) -> bool:
    return bool(re.fullmatch(TAG, field.tag))


def field_of(text: str) -> Field:
    """From its tag and its subfields, each after the byte 1F."""
    if not (found := _FIELD.fullmatch(text)):
        raise RecordError(say("record.no-field", text=text[:30].replace("\x1f", "$")))
    subfields = [(piece[0], piece[1:].strip(" ")) for piece in found[2].split("\x1f")[1:]]
    return Field(found[1].removesuffix("/00"), tuple(subfields))


def _is_blank(data: bytes) -> bool:
    return not data.strip(b"' \r\n\x1a") or (data.startswith(b"#") and b"\x1f" not in data)


def _packed_fields(data: bytes) -> list[Field]:
    text = _COMMENT.sub("", text_of(data)).strip("\r\n")
    if not (text.endswith("\x1e") or text.startswith("\x1e")):
        raise RecordError(say("record.breaks-off"))
    first, *rest = text.split("\x1e")
    filled = (piece.strip("\r\n") for piece in ([first, *rest] if "\x1f" in first else rest))
    return [field_of(piece) for piece in filled if piece.strip()]


def _plain_field(tag: str, text: str) -> Field:
    if text[0] != "$":
        return field_of(tag + text.replace(text[0], "\x1f"))
    if "$$" in text:
        return field_of(tag + _PLAIN_MARK.sub(lambda mark: mark[1] or "\x1f", text))
    return field_of(tag + text.replace("$", "\x1f"))


def _plain_line(field: Field, blank: str = "") -> str:
    coded = (f"${code}{blank}{value.replace('$', '$$')}" for code, value in field.subfields)
    return f"{field.tag} {blank.join(coded)}"


def _marked(field: Field, mark: str) -> str:
    return f"{field.tag} " + "".join(mark + code + value for code, value in field.subfields)


def _tag(line: Line) -> bytes:
    return found[1] if (found := _LINE_TAG.match(line.data)) else b""


def _beginning(lines: list[Line], tag: bytes) -> int:
    """Where a record begins that goes on with this tag: its lines with lower tags come first."""
    at = len(lines)
    while at > 1 and _tag(lines[at - 1]) < tag:
        at -= 1
        tag = _tag(lines[at]) or tag
    return at
