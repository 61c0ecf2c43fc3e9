"""A sheet as a list of works."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from rakm_ld.sheets import Sheet
from rakm_ld.sheets.model import letters
from rakm_ld.support.messages import Message, Origin
from rakm_ld.support.text import printable, tidy

Body: TypeAlias = Mapping[int, Sequence[str]]  # the rows below the header, all of one width


@dataclass(frozen=True)
class Column:
    index: int
    header: str
    field: str = ""  # empty if it is not read
    siglum: str = ""  # of the catalogue that it is named for
    is_told: bool = False  # the user has said what it means
    why: Message | None = None  # if it is not read although its header names a field

    @property
    def name(self) -> str:
        """How a message names it."""
        return printable(tidy(self.header)[:60]) or letters(self.index)


@dataclass(slots=True)
class Row:
    number: int  # as a spreadsheet shows it
    location: str
    cells: dict[str, str]  # by field, with ditto marks and merges resolved; none is empty
    doubts: dict[str, Message]  # that its place in the sheet gives rise to, by field


@dataclass(frozen=True, eq=False)
class Table:
    sheet: Sheet
    place: str  # the file, and the sheet if there are several
    header: int  # the row that names the columns
    columns: Sequence[Column]  # the user's own
    added: Mapping[str, int] = field(default_factory=dict)  # those of an earlier `revise`
    rows: Sequence[Row] = ()
    passed_over: Mapping[int, Message] = field(default_factory=dict)  # rows that name no work
    unused: Message | None = None  # why the sheet is not read
    is_derived: bool = False  # a command of ours wrote it from other sources

    @property
    def origin(self) -> Origin:
        return Origin("table", {c.field: c.name for c in reversed(self.columns) if c.field})

    def location(self, row: int) -> str:
        return f"{self.place}:{self.sheet.lines.get(row, row)}"
