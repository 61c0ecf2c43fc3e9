"""MARC in its exchange format, ISO 2709.

It is read here and not by pymarc, which cuts fields where a wrong directory says, and cannot
change one field and leave the bytes of the others.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import IO

from rakm_ld.records import marc8
from rakm_ld.records.marc import in_order, is_control
from rakm_ld.records.record import Broken, Field, Record, RecordError, located
from rakm_ld.records.splitting import check_size, is_utf8, pieces
from rakm_ld.records.syntax import Change, Frame, Syntax, unwritable
from rakm_ld.support.messages import Message, say

_LEADER, _ENTRY = 24, 12
_LONGEST_RECORD, _LONGEST_FIELD = 99_999, 9_999  # bytes that a directory can count
_ENTRIES = re.compile(rb"([0-9A-Za-z]{3})(\d{4})(\d{5})")
_DECODERS: dict[str, Callable[[bytes], str]] = {
    "utf-8": bytes.decode,
    "marc-8": marc8.decode,
    "cp1252": lambda data: data.decode("cp1252"),
}


def is_iso2709(head: bytes) -> bool:
    return bool(re.match(rb"\s*.{5}[a-z ].{6}\d{5}.{7}\w{3}\d{9}", head, re.S)) and b"\x1e" in head


class Iso2709(Syntax):
    def read(self, stream: IO[bytes]) -> Iterator[Record | Broken]:
        """Records are cut at their end marks, so that one wrong length does not spoil the rest."""
        filled = (piece for piece in pieces(stream, b"\x1d") if piece[1].strip(b"\x1a\0 \r\n"))
        for number, (offset, data) in enumerate(filled, 1):
            location, own = located(self.name, number, byte=offset), data.lstrip(b"\r\n")
            try:
                record = _decoded(own)
            except RecordError as error:
                yield Broken(location, str(error))
            else:
                end = offset + len(data)
                record.location, record.span = location, (end - len(own), end)
                yield record

    def edited(self, data: bytes, record: Record, changes: Sequence[Change]) -> bytes:
        old, _ = _fields(data)
        encoding = _encoding(data)
        if data.isascii() and data[9:10] == b" " and b"\x1b" not in data:
            encoding = "marc-8" if self.head.isascii() or not is_utf8(self.head) else "utf-8"

        def encoded(field: Field) -> bytes:
            text = self.in_own_form(_text(field), data)
            try:
                return marc8.encode(text) if encoding == "marc-8" else text.encode(encoding)
            except UnicodeEncodeError as error:
                raise unwritable(error) from None

        fields = [
            old[at] if at is not None and own == record.fields[at] else (own.tag, encoded(own))
            for at, own in self.arranged(record, changes)
        ]
        return _assembled(data[:_LEADER], fields)

    def frame(self) -> Frame:
        return Frame(after=b"\x1d")


def write(record: Record) -> bytes:
    leader = (record.leader or "").ljust(_LEADER).encode("ascii", "replace")
    leader = leader[:9] + b"a22" + leader[12:20] + b"4500"
    fields = [(field.tag, _text(field).encode()) for field in in_order(record)]
    return _assembled(leader, fields) + b"\x1d"


def _text(field: Field) -> str:
    if is_control(field):
        return field.peek("")
    return field.indicators + "".join(f"\x1f{code}{value}" for code, value in field.subfields)


def _assembled(leader: bytes, fields: Iterable[tuple[str, bytes]]) -> bytes:
    directory, body = b"", b""
    for tag, data in fields:
        if len(data) >= _LONGEST_FIELD:
            raise RecordError(say("record.too-long-for-iso"))
        directory += b"%s%04d%05d" % (tag.encode(), len(data) + 1, len(body))
        body += data + b"\x1e"
    base = _LEADER + len(directory) + 1
    if (length := base + len(body) + 1) > _LONGEST_RECORD:
        raise RecordError(say("record.too-long-for-iso"))
    return b"%05d%s%05d%s%s\x1e%s" % (length, leader[5:12], base, leader[17:], directory, body)


def _decoded(data: bytes) -> Record:
    check_size(len(data))
    fields, is_counted = _fields(data)
    encoding = _encoding(data)
    doubts = [] if is_counted else [Message("record.miscounted")]
    if encoding == "cp1252":
        doubts.append(Message("record.not-its-encoding"))
    try:
        decoded = [_field(tag, _DECODERS[encoding](own)) for tag, own in fields]
    except ValueError:
        raise RecordError(say("record.unknown-encoding")) from None
    return Record(decoded, data[:_LEADER].decode("latin-1"), doubts=tuple(doubts))


def _fields(data: bytes) -> tuple[list[tuple[str, bytes]], bool]:
    """Tags and contents, and whether the directory counts them rightly.

    Where it does not, but has an entry for each field, the fields' end marks decide.
    """
    directory, _, body = data[_LEADER:].partition(b"\x1e")
    entries = [(t.decode(), int(size), int(at)) for t, size, at in _ENTRIES.findall(directory)]
    *contents, rest = body.split(b"\x1e")
    if not entries or len(entries) * _ENTRY != len(directory) or len(contents) != len(entries):
        if data[:5] == b"%05d" % (len(data) + 1):
            raise RecordError(say("record.directory"))
        said = data[:5].decode("latin-1")
        raise RecordError(say("record.wrong-length", size=len(data) + 1, said=said))
    if rest.strip():
        raise RecordError(say("record.directory"))
    by_start, start = {}, 0
    for content in contents:
        by_start[start, len(content) + 1] = content
        start += len(content) + 1
    if by_start.keys() == {(at, size) for _, size, at in entries}:
        return [(tag, by_start[at, size]) for tag, size, at in entries], True
    tags = [tag for tag, _, _ in sorted(entries, key=lambda entry: entry[2])]
    return list(zip(tags, contents, strict=True)), False


def _encoding(data: bytes) -> str:
    """Many exports are UTF-8 without saying so; MARC-8 with an accent is never valid UTF-8."""
    says_unicode = data[9:10] == b"a"
    if (says_unicode or b"\x1b" not in data) and is_utf8(data):
        return "utf-8"
    if b"\x1b" in data and not says_unicode:
        return "marc-8"
    try:
        if marc8.is_likely(marc8.decode(data)):
            return "marc-8"
    except ValueError:
        pass
    return "cp1252" if data.decode("utf-8", "ignore").isascii() else "utf-8"


def _field(tag: str, text: str) -> Field:
    if tag < "010" or "\x1f" not in text:
        return Field(tag, (("", text),))
    indicators, *subfields = text.split("\x1f")
    if len(indicators) > 2:  # text before the first code
        subfields.insert(0, "a" + indicators[2:])
    pairs = tuple([(own[0], own[1:]) for own in subfields if own])
    return Field(tag, pairs, indicators[:2].ljust(2))
