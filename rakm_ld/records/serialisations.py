"""Tells the syntax of a file of records by its first bytes, and writes such a file back."""

import re
from collections.abc import Callable, Iterator, Sequence
from io import BufferedReader, RawIOBase
from typing import IO, Any, TypeAlias

from rakm_ld.records import iso2709, json, marc_lines, pica, xml
from rakm_ld.records.record import Broken, Record, RecordError
from rakm_ld.records.syntax import Change, Syntax
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say

Editor: TypeAlias = Callable[[Record | Broken], Sequence[Change]]

_NOT_READ = {
    "record.mab": re.compile(r"\A\s*(?:### )?\d{5}[a-z]M2\.0|\A\s*<.{0,400}mabxml", re.S),
    "record.marc-display": re.compile(r"\A\s*(?:LDR |LEADER )?\d{5}[a-z]{2}.{13}4500\s*\n\s*00\d "),
}


def syntax_of(name: str, head: bytes, start: str, is_recoded: bool) -> Syntax | None:
    """None if the file holds no records. `start` is the `head` as text."""
    for code, pattern in _NOT_READ.items():
        if pattern.match(start):
            raise InputError(say(code, name=name))
    first = start.lstrip()[:1]
    if iso2709.is_iso2709(head):
        return iso2709.Iso2709(name, head)
    if pica.is_packed(head):
        return pica.Packed(name, head)
    if first == "<":
        return xml.Xml(name, head, is_recoded) if xml.is_records(start) else None
    if first in ("[", "{") and json.is_records(start):
        return json.Json(name, head)
    if marc_lines.is_mnemonic(start):
        return marc_lines.Mnemonic(name, head)
    if marc_lines.is_aleph(start):
        return marc_lines.Aleph(name, head)
    return pica.Lines(name, head) if pica.is_lines(start) else None


def rewritten(
    syntax: Syntax,
    stream: IO[bytes],
    edit: Editor,
    refused: Callable[[Record, str], None],
    changed_only: bool = False,
) -> Iterator[bytes]:
    """The file with the changes that `edit` asks for in each record, and all else byte for byte.

    A record that cannot take its changes stays as it is, and `refused` is told why at once.
    """
    tape = _Tape(stream)
    changed = 0
    for record in syntax.read(BufferedReader(tape)):
        changes = edit(record)
        if isinstance(record, Broken):
            continue
        if not record.span:
            if changes:
                refused(record, say("record.escaped"))
            continue
        before, data = tape.take(record.span[0]), tape.take(record.span[1])
        try:
            new = syntax.edited(data, record, changes) if changes else data
        except RecordError as error:
            refused(record, str(error))
            new = data
        if not changed_only:
            yield before + new
        elif new != data:
            frame = syntax.frame()
            yield (frame.between if changed else frame.opening) + new + frame.after
            changed += 1
    if not changed_only:
        yield tape.rest()
    elif closing := syntax.frame().closing:
        yield closing if changed else syntax.frame().opening + closing


class _Tape(RawIOBase):
    """A stream that holds what was read from it until that is taken."""

    def __init__(self, source: IO[bytes]) -> None:
        self._source, self._held, self._start = source, bytearray(), 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data = self._source.read(len(buffer))
        buffer[: len(data)] = data
        self._held += data
        return len(data)

    def take(self, end: int) -> bytes:
        """All that is held before this offset."""
        data = bytes(self._held[: end - self._start])
        del self._held[: len(data)]
        self._start += len(data)
        return data

    def rest(self) -> bytes:
        return bytes(self._held) + self._source.read()
