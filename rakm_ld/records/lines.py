"""Records with one field a line."""

import re
from abc import abstractmethod
from collections.abc import Iterator
from typing import IO, NamedTuple

from rakm_ld.records.record import LONGEST_RECORD, Broken, Record, RecordError, located
from rakm_ld.records.splitting import pieces, too_long
from rakm_ld.records.syntax import Frame, Span, TextSyntax

BLANKS = b" \t\r\x1a\x1d\x1e'"
COMMENTS = (b"#", b"//")


class Line(NamedTuple):
    number: int
    start: int
    data: bytes


class FaultyLineError(RecordError):
    def __init__(self, line: Line, error: RecordError) -> None:
        super().__init__(str(error))
        self.line = line


class LineSyntax(TextSyntax):
    @abstractmethod
    def grouped(self, lines: Iterator[Line]) -> Iterator[list[Line]]:
        """The lines of each record, without blank ones and comments."""

    @abstractmethod
    def record(self, lines: list[Line]) -> Record: ...

    @abstractmethod
    def is_field(self, line: bytes) -> bool: ...

    def read(self, stream: IO[bytes]) -> Iterator[Record | Broken]:
        for number, lines in enumerate(self.grouped(self._lines(stream)), 1):
            first, last = lines[0], lines[-1]
            location = located(self.name, number, first.number)
            end = last.start + len(last.data.rstrip(b"\r"))
            if end - first.start > LONGEST_RECORD:
                yield Broken(location, too_long())
                continue
            try:
                record = self.record(lines)
            except FaultyLineError as error:
                yield Broken(located(self.name, number, error.line.number), str(error))
            else:
                record.location, record.span = location, (first.start, end)
                yield record

    def spans(self, data: bytes) -> list[Span]:
        found = re.finditer(rb"[^%s]+" % self.line_end[-1:], data)
        return [
            (line.start(), line.start() + len(line[0].rstrip(b"\r")))
            for line in found
            if line[0].strip(BLANKS)
            and not line[0].lstrip().startswith(COMMENTS)
            and self.is_field(line[0])
        ]

    def frame(self) -> Frame:
        return Frame(after=self.line_end * 2)

    def _lines(self, stream: IO[bytes]) -> Iterator[Line]:
        """A blank line has no data."""
        for number, (start, data) in enumerate(pieces(stream, self.line_end[-1:]), 1):
            if not data.strip(BLANKS):
                yield Line(number, start, b"")
            elif not data.lstrip().startswith(COMMENTS):
                yield Line(number, start, data)


def extend(lines: list[Line], line: Line) -> None:
    """Of a record that is too long, one line beyond the limit is enough to tell."""
    if len(lines) < 2 or lines[-1].start - lines[0].start <= LONGEST_RECORD:
        lines.append(line)


def first_lines(start: str) -> list[str]:
    """Enough to tell the syntax by."""
    lines = (line.strip(BLANKS.decode()) for line in re.split("[\r\n]+", start, maxsplit=200)[:200])
    return [line for line in lines if line and not line.startswith(("#", "//"))][:40]
