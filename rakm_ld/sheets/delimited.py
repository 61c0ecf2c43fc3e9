"""CSV and TSV, however they were saved. Each row keeps its text, and is handed back with it.

The csv module tells neither where a cell stands nor which quotation mark is a stray one.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import islice
from typing import NamedTuple, TypeAlias

from rakm_ld.sheets.model import WIDEST, Book, Changes, Sheet
from rakm_ld.support.encodings import MARKED_UTF8, Encoding, decoded, read_text
from rakm_ld.support.errors import InputError
from rakm_ld.support.log import log
from rakm_ld.support.messages import say
from rakm_ld.support.output import cell as harmless

HEADER_WITHIN = 30  # rows
LONGEST_CELL = 131_072  # characters

Rating: TypeAlias = Callable[[Sequence[str]], int]  # how much a row looks like the header

_DELIMITERS = ";,\t|"
_LINE = re.compile(r"([^\r\n]*)(\r\n?|\n|\Z)")
_LINE_END = re.compile(r"\r\n?|\n")
_DECLARATION = re.compile(r'(?i)"?sep=([^\w\r\n"])"?[;,\t]*(?:\r\n?|\n)')
_GUARDED_FORMULA = re.compile(r"^'(?= *[=+\-@])")


class _Record(NamedTuple):
    """A row as the file has it."""

    written: list[str]  # each cell with its quotation marks; the last holds any beyond WIDEST
    cells: list[str]
    ending: str


class _Splitter:
    def __init__(self, text: str, delimiter: str) -> None:
        self._text, self._delimiter = text, delimiter
        end = rf"{re.escape(delimiter)}\r\n"
        self._cell = re.compile(rf' *+"((?:[^"]++|"")*+)" *(?=[{end}]|\Z)|[^{end}]*')

    def records(self, at: int = 0) -> Iterator[_Record]:
        widths: Counter[int] = Counter()
        usual = 0
        while at < len(self._text) and (line := _LINE.match(self._text, at)):
            if '"' in line[1]:
                record, at = self._with_quotes(at, usual)
            else:
                cells = line[1].split(self._delimiter, WIDEST)
                record, at = _Record(cells, cells, line[2]), line.end()
            widths[width := len(record.cells)] += 1
            if width != usual and (widths[width], width) > (widths[usual], usual):
                usual = width
            yield record

    def _with_quotes(self, at: int, usual: int) -> tuple[_Record, int]:
        written: list[str] = []
        cells: list[str] = []
        while len(cells) < WIDEST and (found := self._cell.match(self._text, at)):
            raw, quoted = found[0], found[1]
            if quoted and self._swallows_rows(quoted, len(cells), found.end(), usual):
                raw, quoted = _LINE_END.split(raw, 1)[0].partition(self._delimiter)[0], None
            written.append(raw)
            cells.append(raw if quoted is None else quoted.replace('""', '"'))
            at += len(raw)
            if not self._text.startswith(self._delimiter, at):
                break
            at += 1
        rest = _LINE.match(self._text, at)
        assert rest
        if len(cells) == WIDEST and rest[1]:
            written.append(rest[1])
        return _Record(written, cells, rest[2]), rest.end()

    def _swallows_rows(self, quoted: str, before: int, end: int, usual: int) -> bool:
        """Whether the lines of a quoted cell are whole rows, if its marks are taken as text."""
        if "\n" not in quoted and "\r" not in quoted:
            return False
        rest = _LINE.match(self._text, end)
        assert rest
        if rest[2] == "\r\n" and "\r" not in quoted:  # so Excel breaks a line within a cell
            return False
        first, *others = filter(None, _LINE_END.split(f'"{quoted}"{rest[1]}'))
        if usual < 2:
            return len(others) > 1
        is_spaced = self._text[end : end + 2] == self._delimiter + " "
        prose = self._delimiter + " " if self._delimiter != "\t" and not is_spaced else "\n"
        counts = [line.count(self._delimiter) - line.count(prose) for line in (first, *others)]
        counts[0] += before
        whole = [count >= usual - 1 for count in counts]
        # Rows may lack their last cells, but then many lines in one cell give them away.
        return all(whole) or (len(counts) > 2 and all(counts) and any(whole[1:]))


def delimiter_of(text: str, rating: Rating | None = None) -> str:
    """The one that gives the best header, else the most rows of one width."""
    if declared := _DECLARATION.match(text):
        return declared[1]
    start = text[: 1 << 16]

    def merits(delimiter: str) -> tuple[int, bool, int, int]:
        records = islice(_Splitter(start, delimiter).records(), 2 * HEADER_WITHIN)
        rows = [record.cells for record in records]
        rated = [rating(cells) if rating else 0 for cells in rows[:HEADER_WITHIN]]
        if best := max(rated, default=0):
            rows = rows[rated.index(best) :]
            width = len(rows[0])
            fitting = sum(len(cells) <= width for cells in rows)
            return best, width > 1, fitting, sum(cell[:1] != '"' for row in rows for cell in row)
        widths = Counter(len(cells) for cells in rows if len(cells) > 1)
        width, count = widths.most_common(1)[0] if widths else (1, 0)
        return 0, width > 1, count, width

    return max(_DELIMITERS, key=merits)


def first_rows(text: str, delimiter: str) -> list[list[str]]:
    records = _Splitter(text, delimiter).records(_start(text))
    return [record.cells for record in islice(records, HEADER_WITHIN)]


def read(data: bytes, name: str, rating: Rating | None) -> Book:
    text = read_text(data, name)
    delimiter, start = delimiter_of(text, rating), _start(text)
    rows: dict[int, list[str]] = {}
    lines: dict[int, int] = {}
    line, width = 2 if start else 1, 0
    for number, (_, cells, _) in enumerate(_Splitter(text, delimiter).records(start), 1):
        cells = cells[:WIDEST]
        whole = "".join(cells)
        if len(whole) > LONGEST_CELL and max(map(len, cells)) > LONGEST_CELL:
            raise InputError(say("sheet.long-cell", where=f"{name}:{line}", most=LONGEST_CELL))
        if whole:
            rows[number] = [*map(_unguarded, cells)] if "'" in whole else cells
            width = _width(cells, width)
        if line != number:
            lines[number] = line
        line += 1 if whole.isprintable() else 1 + len(_LINE_END.findall(whole))
    return Book(name, "csv", [Sheet("", rows, width, lines=lines)], data, delimiter)


def changed(book: Book, changes: Changes) -> bytes:
    text, encoding = decoded(book.data, book.name)
    start, by_row = _start(text), changes.by_row()
    records = list(_Splitter(text, book.delimiter).records(start))
    quoted = _quoting(records, book.delimiter)
    pieces, width = [text[:start]], max(changes.columns, default=-1) + 1
    for number, record in enumerate(records, 1):
        written = _with_cells(record, by_row.get(number, {}), quoted)
        if number in by_row:
            written += [""] * (width - len(written))
        pieces += book.delimiter.join(written), record.ending
    result = "".join(pieces)
    return _fitting(encoding, result, book).encode(result)


def _start(text: str) -> int:
    """A first line that declares the delimiter is no row in a spreadsheet."""
    return declared.end() if (declared := _DECLARATION.match(text)) else 0


def _unguarded(cell: str) -> str:
    return _GUARDED_FORMULA.sub("", cell)


def _width(cells: Sequence[str], at_least: int) -> int:
    return next((at for at in range(len(cells), at_least, -1) if cells[at - 1]), at_least)


def _with_cells(record: _Record, new: Mapping[int, str], quoted: Callable[[str], str]) -> list[str]:
    written = record.written + [""] * (max(new, default=-1) + 1 - len(record.written))
    for column, text in new.items():
        if column >= len(record.cells) or _unguarded(record.cells[column]) != text:
            written[column] = quoted(harmless(text))
    return written


def _quoting(records: Sequence[_Record], delimiter: str) -> Callable[[str], str]:
    """How the file would write a new cell."""
    filled = [cell for record in records[:200] for cell in record.written if cell]
    quotes_all = all(cell.startswith('"') or cell.isdecimal() for cell in filled)
    # Many TSV files know no quoting: there a quotation mark is only that.
    quotes_none = delimiter == "\t" and not any(cell[0] == cell[-1] == '"' for cell in filled)

    def quoted(text: str) -> str:
        has_marks = text.lstrip().startswith('"') if quotes_none else '"' in text
        if text and (quotes_all or has_marks or delimiter in text):
            return '"' + text.replace('"', '""') + '"'
        return text

    return quoted


def _fitting(own: Encoding, text: str, book: Book) -> Encoding:
    """The file's own encoding, unless that would lose a letter."""
    # Such a file is from a German Excel, which takes UTF-8 without a mark for Windows-1252.
    is_open = book.data.isascii() and book.delimiter == ";" and b"\r\n" in book.data
    try:
        text.encode("ascii" if is_open and own.codec == "utf-8" else own.codec)
    except UnicodeEncodeError as error:
        line = len(_LINE_END.findall(text, 0, error.start)) + 1
        log.warning(say("sheet.now-utf8", where=f"{book.name}:{line}", letter=text[error.start]))
        return MARKED_UTF8
    return own
