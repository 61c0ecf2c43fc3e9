"""PICA JSON and MARC-in-JSON: one record, a list of them, or one a line."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from io import BytesIO
from typing import IO, Any, NamedTuple

from rakm_ld.records import pica
from rakm_ld.records.marc import is_control, leader_of
from rakm_ld.records.record import LONGEST_RECORD, Broken, Field, Record, RecordError, located
from rakm_ld.records.splitting import BLOCK, pieces, text_of
from rakm_ld.records.syntax import Frame, Span, TextSyntax
from rakm_ld.support.messages import say

_MOST_HELD = 16 * LONGEST_RECORD  # to find the end of a record that is too long
# Up to the next bracket that is in no string.
_TO_BRACKET = re.compile(rb'(?:[^"\[\]{}]++|"(?:[^"\\]++|\\.)*+")*+[\[\]{}]', re.S)
_PICA = re.compile(rf'\[\s*"{pica.TAG}"\s*,')
_MARC = re.compile(r'"fields"\s*:\s*\[\s*\{\s*"\w{3}"\s*:')


class Document(NamedTuple):
    line: int
    start: int
    data: bytes


def is_records(start: str) -> bool:
    return bool(_PICA.search(start[:2000]) or _MARC.search(start[:2000]))


def is_lines(head: bytes) -> bool:
    first, *rest = head.lstrip().split(b"\n", 2)
    is_whole = first.rstrip()[-1:] in (b"}", b"]") and first.count(b"[") == first.count(b"]")
    return is_whole and bool(rest) and rest[0][:1] in (b"{", b"[")


def lines(stream: IO[bytes]) -> Iterator[Document]:
    for line, (start, data) in enumerate(pieces(stream, b"\n"), 1):
        if data.strip():
            yield Document(line, start, data.rstrip())


def parsed(data: bytes) -> Any:
    try:
        document = json.loads(text_of(data))
        if b"\\u" in data:
            json.dumps(document, ensure_ascii=False).encode()  # half a letter cannot be written
    except RecordError:
        raise
    except (ValueError, RecursionError) as error:
        problem = error.msg if isinstance(error, json.JSONDecodeError) else type(error).__name__
        raise RecordError(say("record.no-json", problem=problem)) from None
    return document


class Json(TextSyntax):
    @property
    def _depth(self) -> int:
        """1 for a list of records, 2 for such a list in an object."""
        if re.match(rb"\s*\[\s*(?:\{|\[\s*\[)", self.head):
            return 1
        is_wrapped = re.match(rb'\s*\{[^\[{]*\[\s*\{\s*"(?:leader|fields|record)"', self.head)
        return 2 if is_wrapped else 0

    def read(self, stream: IO[bytes]) -> Iterator[Record | Broken]:
        is_by_line = is_lines(self.head) and not self._depth
        documents = lines(stream) if is_by_line else _containers(stream, self._depth)
        for number, (line, start, data) in enumerate(documents, 1):
            location = located(self.name, number, line)
            try:
                record = _record(parsed(data))
            except RecordError as error:
                is_last = len(data) > _MOST_HELD
                yield Broken(location, say("record.endless") if is_last else str(error))
            else:
                record.location, record.span = location, (start, start + len(data))
                yield record

    def spans(self, data: bytes) -> list[Span]:
        depth = 1 if data.lstrip().startswith(b"[") else 2
        fields = parsed(data)
        fields = fields if depth == 1 else fields.get("fields") or fields["record"]
        found = _containers(BytesIO(data), depth)
        return [(at, at + len(own)) for _, at, own in found if parsed(own) in fields]

    def spell(self, field: Field, record: Record, sample: str) -> str:
        own: object
        if record.leader is None:
            tag, _, occurrence = field.tag.partition("/")
            none = "" if json.loads(sample)[1] == "" else None
            own = [tag, occurrence or none, *(part for pair in field.subfields for part in pair)]
        elif is_control(field):
            own = {field.tag: field.peek("")}
        else:
            first, second = field.indicators[0], field.indicators[1]
            subfields = [{code: value} for code, value in field.subfields]
            own = {field.tag: {"ind1": first, "ind2": second, "subfields": subfields}}
        separators = (", ", ": ") if re.search(r'"[,:]\s', sample) else (",", ":")
        return json.dumps(own, ensure_ascii=False, separators=separators)

    def gap(self) -> bytes:
        return b","

    def frame(self) -> Frame:
        if self._depth:
            return Frame(b"[", b"," + self.line_end, b"", b"]" + self.line_end)
        return Frame(after=self.line_end)


def _containers(stream: IO[bytes], depth: int) -> Iterator[Document]:
    """The lists and objects at a depth. If the text breaks off, the last is what remains of it."""
    data, offset, line = b"", 0, 1  # what is held, and where it begins in the file
    at = level = 0
    start: int | None = None
    while True:
        while found := _TO_BRACKET.match(data, at):
            at = found.end()
            if data[at - 1] in b"[{":
                start = at - 1 if level == depth else start
                level += 1
                continue
            level -= 1
            if level == depth and start is not None:
                line += data.count(b"\n", 0, start)
                yield Document(line, offset + start, data[start:at])
                line += data.count(b"\n", start, at)
                data, offset, at, start = data[at:], offset + at, 0, None
        if len(data) > _MOST_HELD or not (block := stream.read(max(BLOCK, len(data)))):
            break
        data += block
    if level or data[at:].strip():
        yield Document(line + data.count(b"\n", 0, start or 0), offset, data[start:])


def _record(document: Any) -> Record:
    if isinstance(document, dict) and "fields" in document:
        with suppress(TypeError, ValueError, KeyError, AttributeError):
            return Record(
                [*map(_marc_field, document["fields"])], leader_of(document.get("leader"))
            )
        raise RecordError(say("record.no-marc-json"))
    fields = document.get("record") if isinstance(document, dict) else document
    if not (isinstance(fields, list) and all(map(_is_pica_field, fields))):
        raise RecordError(say("record.no-pica-json"))
    return Record([_pica_field(*field) for field in fields])


def _marc_field(field: Any) -> Field:
    [(tag, content)] = field.items()
    if isinstance(content, str):
        return Field(tag, (("", content),))
    pairs = tuple(pair for subfield in content["subfields"] for pair in subfield.items())
    if not all(len(code) == 1 and isinstance(value, str) for code, value in pairs):
        raise ValueError(pairs)
    return Field(tag, pairs, "".join((content.get(own) or " ")[0] for own in ("ind1", "ind2")))


def _is_pica_field(field: Any) -> bool:
    return (
        isinstance(field, list)
        and len(field) > 1
        and all(isinstance(part, str) for part in (field[0], field[1] or "", *field[2:]))
        and all(len(code) == 1 for code in field[2:-1:2])
    )


def _pica_field(tag: str, occurrence: str | None, *rest: str) -> Field:
    pairs = zip(rest[::2], rest[1::2], strict=False)
    subfields = "".join(f"\x1f{code}{value}" for code, value in pairs)
    return pica.field_of(f"{tag}/{(occurrence or '').lstrip('/').zfill(2)}{subfields}")
