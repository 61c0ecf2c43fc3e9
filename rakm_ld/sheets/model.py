"""A file of sheets, whatever its format. Rows count from 1, as they are shown; columns from 0."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import lru_cache
from typing import NamedTuple

from rakm_ld.support.errors import InputError
from rakm_ld.support.expansion import MOST_EXPANSION, room_for
from rakm_ld.support.messages import say
from rakm_ld.support.text import printable

WIDEST = 1_000  # columns that are read
LAST_ROW = 1 << 20  # of a workbook
LONGEST_CELL = 32_767  # characters, in a workbook
DAY_ZERO = date(1899, 12, 30)

_CELL, _GAP = 32, 4  # the bytes that a filled and an empty cell count for


class Number(str):
    """A cell that a workbook holds as a number."""

    __slots__ = ()


class Date(str):
    """A number that is formatted as a date. Its text is that date."""

    number: str

    def days(self) -> str:
        """Its number in a workbook that counts from 1900, with the time of day."""
        days = (date.fromisoformat(self) - DAY_ZERO).days
        return number_cell(days + float(self.number) % 1) if days > 60 else self.number


class Error(str):
    """What a formula that failed has left, such as #REF!."""

    __slots__ = ()


class Uncalculated(str):
    """A formula that was saved without its value. Its text is the formula."""

    __slots__ = ()


class Area(NamedTuple):
    """A rectangle of cells, with its last row and column."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass(frozen=True, eq=False)
class Sheet:
    name: str  # empty for CSV
    rows: Mapping[int, Sequence[str]]  # from top to bottom; empty ones may be missing
    width: int  # the first column from which on nothing is in use
    merged: Sequence[Area] = ()
    lines: Mapping[int, int] = field(default_factory=dict)  # of rows that begin on another line
    is_hidden: bool = False

    def cell(self, row: int, column: int) -> str:
        cells = self.rows.get(row, ())
        return cells[column] if column < len(cells) else ""


@dataclass(frozen=True, eq=False)
class Book:
    name: str
    kind: str  # "xlsx", "ods", "xls", or "csv" whatever the delimiter
    sheets: Sequence[Sheet]
    data: bytes = field(repr=False)
    delimiter: str = ""

    def place(self, sheet: Sheet) -> str:
        """How a message names a sheet."""
        return f"{self.name}[{printable(sheet.name)}]" if len(self.sheets) > 1 else self.name


@dataclass(frozen=True)
class Changes:
    """What is to be different in one sheet. A cell that already has its text is left alone."""

    cells: Mapping[tuple[int, int], str]  # by row and column
    header: int = 0  # the row that names the columns
    columns: Mapping[int, int] = field(default_factory=dict)  # ours to format, with their widths
    doubtful: Collection[int] = ()  # the rows that stand out

    def by_row(self) -> dict[int, dict[int, str]]:
        rows: dict[int, dict[int, str]] = {}
        for (row, column), text in self.cells.items():
            rows.setdefault(row, {})[column] = text
        return rows


class Grid:
    """Collects the cells of a workbook, a sheet at a time.

    A few bytes can repeat, merge or skip millions of cells. So these count like unpacked data.
    """

    def __init__(self, name: str, size: int) -> None:
        self._name = name
        self._rows: dict[int, list[str]] = {}
        self._merged: list[Area] = []
        self._room = room_for(size)
        self._width = 0

    def put(self, row: int, column: int, text: str) -> None:
        """An empty text, such as that of a formula, still keeps its column in use."""
        if column >= self._width:
            self._width = column + 1
        if not text or column >= WIDEST:
            return
        cells = self._rows.setdefault(row, [])
        gap = column - len(cells)
        self._spend(_CELL + len(text) + _GAP * max(gap, 0))
        if gap < 0:
            cells[column] = text
        else:
            cells += [""] * gap
            cells.append(text)

    def merge(self, area: Area) -> None:
        if area.top <= area.bottom and 0 <= area.left <= area.right:
            self._spend((area.bottom - area.top) * (min(area.left, WIDEST) + 1))
            self._merged.append(area)

    def finish(self, name: str, is_hidden: bool) -> Sheet:
        rows = dict(sorted(self._rows.items()))
        sheet = Sheet(name, rows, self._width, self._merged, is_hidden=is_hidden)
        self._rows, self._merged, self._width = {}, [], 0
        return sheet

    def _spend(self, size: int) -> None:
        self._room -= size
        if self._room < 0:
            raise too_large(self._name)


def too_large(name: str) -> InputError:
    return InputError(say("sheet.expansion", where=name, most=MOST_EXPANSION))


def number_cell(value: float) -> Number:
    """With the fifteen digits that a spreadsheet shows.

    >>> number_cell(57.0), number_cell(27.200000000000003)
    ('57', '27.2')
    """
    return Number(f"{value:.15g}")


def formatted_cell(value: float, code: str) -> str:
    """A format of zeros pads an identifier, and they belong to it.

    >>> formatted_cell(4711, "000000"), formatted_cell(27.2, "0.00")
    ('004711', '27.2')
    """
    number = number_cell(value)
    is_padded = len(code) > len(number) and not code.strip("0") and number.isdecimal()
    return number.zfill(len(code)) if is_padded else number


def date_cell(days: float, counts_from_1904: bool = False) -> Number | Date:
    """Excel takes 1900 for a leap year, so that its first days are off by one.

    >>> date_cell(1936), date_cell(57)
    ('1905-04-19', '1900-02-26')
    """
    if not 0 <= days < 2_900_000:
        return number_cell(days)
    start = date(1904, 1, 1) if counts_from_1904 else date(1899, 12, 31 if days < 60 else 30)
    if days < 1:
        minutes, seconds = divmod(round(days * 86_400), 60)
        cell = Date(f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}")
    else:
        cell = Date((start + timedelta(int(days))).isoformat())
    cell.number = number_cell(days)
    return cell


@lru_cache(maxsize=1 << 12)
def letters(column: int) -> str:
    """A column's name.

    >>> letters(0), letters(26)
    ('A', 'AA')
    """
    before, last = divmod(column, 26)
    return (letters(before - 1) if before else "") + chr(ord("A") + last)


@lru_cache(maxsize=1 << 12)
def column_of(name: str) -> int:
    if not (0 < len(name) <= 3 and name.isascii() and name.isalpha()):
        raise ValueError(name)
    last = ord(name[-1].upper()) - ord("A")
    return (column_of(name[:-1]) + 1) * 26 + last if name[:-1] else last
