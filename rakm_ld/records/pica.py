"""PICA+ as normalized, binary, import, plain, WinIBW and JSON data; and PICA3 beside them."""

import re
from collections.abc import Callable, Iterator
from typing import IO, Any

from rakm_ld.records import pica3
from rakm_ld.records.record import Broken, Field, Record, RecordError, located
from rakm_ld.records.splitting import check_size, pieces, text_of

TAG = r"[012]\d\d[A-Z@](?:/\d{2,3})?"

_FIELD = re.compile(rf"({TAG}) ?((?:\x1f[A-Za-z0-9][^\x1f]*)*)", re.S)
_PLAIN_LINE = re.compile(rf"({TAG})[ \t]*([$ƒ].*)")
_PLAIN_MARK = re.compile(r"\$(\$?)")
_NOT_DATA = ("SET:", "Eingabe:", "Warnung:")
_PPN = re.compile(r"PPN: ?(\w+)")


def is_packed(head: bytes) -> bool:
    return bool(re.match(rf"[\s'\x1d\x1e]*{TAG} ?\x1f".encode(), head))


def is_lines(start: str) -> bool:
    """Whether most of the first lines are fields, of PICA+ or of PICA3."""
    lines = [line.strip() for line in start.splitlines()[:40]]
    lines = [line for line in lines if line and not line.startswith(_NOT_DATA)]
    fields = [line for line in lines if _PLAIN_LINE.match(line) or pica3.LINE.match(line)]
    return len(fields) > len(lines) / 2 and (
        any(map(_PLAIN_LINE.match, fields)) or any(map(pica3.is_known, fields))
    )


def is_json(start: str) -> bool:
    return bool(re.search(rf'\[\s*"{TAG}"\s*,', start[:2000]))


def is_record(document: Any) -> bool:
    """Whether a JSON list is one record, and no list of records."""
    first = document[0] if isinstance(document, list) and document else None
    return isinstance(first, list) and bool(first) and isinstance(first[0], str)


def read_packed(stream: IO[bytes], head: bytes, name: str) -> Iterator[Record | Broken]:
    end = b"\x1d" if b"\x1d" in head else b"\n"
    filled = (piece for piece in pieces(stream, end) if piece[1].strip(b"' \r\n\x1a"))
    for number, (offset, data) in enumerate(filled, 1):
        location = located(name, number, byte=offset)
        yield _attempt(location, _packed_fields, data)


def read_lines(stream: IO[bytes], head: bytes, name: str) -> Iterator[Record | Broken]:
    for number, lines in enumerate(_paragraphs(stream, b"\n" if b"\n" in head else b"\r"), 1):
        fields: list[Field] = []
        ppn = ""
        for at, data in lines:
            try:
                check_size(sum(len(line) for _, line in lines) if not fields else 0)
                line = text_of(data).strip()
                if line.startswith(_NOT_DATA):
                    ppn = found[1] if (found := _PPN.search(line)) else ppn
                else:
                    fields.append(_line(line))
            except RecordError as error:
                yield Broken(located(name, number, at), str(error))
                break
        else:
            record = Record(fields, location=located(name, number, lines[0][0]))
            if not record.peek("003@"):
                record.add("003@", ("0", ppn))
            yield record


def from_json(document: Any, location: str) -> Record | Broken:
    return _attempt(location, _json_fields, document)


def plain(record: Record) -> str:
    """PICA Plain, with the blank line that ends a record."""
    lines = (
        f"{field.tag} " + "".join(f"${c}{v.replace('$', '$$')}" for c, v in field.subfields)
        for field in sorted(record.fields, key=lambda field: field.tag)
    )
    return "".join(f"{line}\n" for line in lines) + "\n"


def _attempt(location: str, read: Callable[[Any], list[Field]], data: Any) -> Record | Broken:
    try:
        return Record(read(data), location=location)
    except RecordError as error:
        return Broken(location, str(error))


def _packed_fields(data: bytes) -> list[Field]:
    text = text_of(data).strip("\r\n")
    if not (text.endswith("\x1e") or text.startswith("\x1e")):
        raise RecordError("it breaks off within a field")
    return [_field(piece.strip("\r\n")) for piece in text.split("\x1e") if piece.strip()]


def _field(text: str) -> Field:
    if not (found := _FIELD.fullmatch(text)):
        raise RecordError(
            f'"{text[:30].replace(chr(31), "$")}" is no field with a tag and subfields'
        )
    subfields = tuple((piece[0], piece[1:]) for piece in found[2].split("\x1f")[1:])
    return Field(found[1].removesuffix("/00"), subfields)


def _line(line: str) -> Field:
    if plus := _PLAIN_LINE.fullmatch(line):
        if plus[2][0] == "ƒ":
            return _field(plus[1] + plus[2].replace("ƒ", "\x1f"))
        return _field(plus[1] + _PLAIN_MARK.sub(lambda mark: mark[1] or "\x1f", plus[2]))
    return pica3.read(line)


def _paragraphs(stream: IO[bytes], end: bytes) -> Iterator[list[tuple[int, bytes]]]:
    """The numbered lines of each record. In a download only "SET:" parts two records."""
    lines: list[tuple[int, bytes]] = []
    size, is_download = 0, False
    for at, (_, line) in enumerate(pieces(stream, end), 1):
        opens = line.startswith(b"SET:")
        is_download |= opens
        if lines and (opens or not (line.strip() or is_download)):
            yield lines
            lines, size = [], 0
        if line.strip(b" \t\r\x1a") and size < 1 << 21:
            lines.append((at, line))
            size += len(line)
    if lines:
        yield lines


def _json_fields(document: Any) -> list[Field]:
    fields = document.get("record") if isinstance(document, dict) else document
    if not isinstance(fields, list) or not all(
        isinstance(field, list)
        and len(field) > 1
        and all(isinstance(part, str) for part in (field[0], field[1] or "", *field[2:]))
        and all(len(code) == 1 for code in field[2:-1:2])
        for field in fields
    ):
        raise RecordError("it is no list of fields, each a list of tag, occurrence and subfields")
    return [
        _field(
            f"{tag}/{(occurrence or '').lstrip('/').zfill(2)}"
            + "".join(f"\x1f{c}{value}" for c, value in zip(rest[::2], rest[1::2], strict=False))
        )
        for tag, occurrence, *rest in fields
    ]
