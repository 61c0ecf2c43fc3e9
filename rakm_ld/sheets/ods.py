"""OpenDocument spreadsheets."""

import zipfile
from datetime import datetime, time, timedelta

from rakm_ld.sheets.archives import local, xml_parser
from rakm_ld.sheets.model import (
    DAY_ZERO,
    LAST_ROW,
    LONGEST_CELL,
    WIDEST,
    Area,
    Error,
    Grid,
    Sheet,
    Uncalculated,
    date_cell,
    formatted_cell,
)

MEDIA_TYPE = b"application/vnd.oasis.opendocument.spreadsheet"

_CELLS = ("table-cell", "covered-table-cell")
_ASIDES = ("annotation", "frame", "custom-shape", "shapes")  # their text is not the cell's


def read(archive: zipfile.ZipFile, grid: Grid) -> list[Sheet]:
    reader, parser = _Reader(grid), xml_parser()
    parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
    parser.CharacterDataHandler = reader.text
    with archive.open("content.xml") as content:
        parser.ParseFile(content)
    return reader.sheets


class _Reader:
    def __init__(self, grid: Grid) -> None:
        self.sheets: list[Sheet] = []
        self._grid = grid
        self._table: dict[str, str] = {}
        self._cell: dict[str, str] = {}
        self._pieces: list[str] = []
        self._style = ""
        self._hidden_styles: set[str] = set()
        self._row = self._rows = self._column = self._paragraphs = self._asides = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = local(tag)
        if tag in _ASIDES or self._asides:
            self._asides += 1
        elif tag in _CELLS:
            self._cell, self._pieces = attributes, []
        elif tag == "p":
            self._paragraphs += 1
            if self._pieces:
                self._pieces.append("\n")
        elif tag == "s":
            self.text(" " * min(int(attributes.get("text:c", 1)), 100))
        elif tag in ("line-break", "tab"):
            self.text("\t" if tag == "tab" else "\n")
        elif tag == "table-row":
            self._row += self._rows
            self._rows, self._column = _times(attributes, "rows-repeated"), 0
        elif tag == "table":
            self._table = attributes
            self._row, self._rows = 1, 0
        elif tag == "style":
            self._style = attributes.get("style:name", "")
        elif tag == "table-properties" and attributes.get("table:display") == "false":
            self._hidden_styles.add(self._style)

    def text(self, text: str) -> None:
        if self._paragraphs and not self._asides:
            self._pieces.append(text)

    def end(self, tag: str) -> None:
        tag = local(tag)
        if self._asides:
            self._asides -= 1
        elif tag == "p":
            self._paragraphs -= 1
        elif tag in _CELLS:
            self._put(_value(self._cell, "".join(self._pieces)[:LONGEST_CELL]))
        elif tag == "table":
            is_hidden = self._table.get("table:style-name") in self._hidden_styles
            self.sheets.append(self._grid.finish(self._table.get("table:name", ""), is_hidden))

    def _put(self, value: str) -> None:
        left, self._column = self._column, self._column + _times(self._cell, "columns-repeated")
        if not value or left >= WIDEST:
            return
        rows = range(self._row, min(self._row + self._rows, LAST_ROW + 1))
        columns = range(left, min(self._column, WIDEST))
        for row in rows:
            for column in columns:
                self._grid.put(row, column, value)
        down, across = _times(self._cell, "rows-spanned"), _times(self._cell, "columns-spanned")
        if down > 1 or across > 1:
            self._grid.merge(Area(self._row, left, self._row + down - 1, left + across - 1))


def _times(attributes: dict[str, str], what: str) -> int:
    return max(int(attributes.get(f"table:number-{what}", 1)), 1)


def _value(cell: dict[str, str], shown: str) -> str:
    kind = cell.get("office:value-type")
    if cell.get("calcext:value-type") == "error":
        return Error(shown)
    if kind == "date":
        moment = datetime.fromisoformat(cell["office:date-value"]).replace(tzinfo=None)
        days = (moment - datetime.combine(DAY_ZERO, time())) / timedelta(days=1)
        return date_cell(days) if days >= 1 else moment.date().isoformat()
    if kind == "float":
        zeros = "0" * len(shown) if shown.isdecimal() else ""
        return formatted_cell(float(cell["office:value"]), zeros)
    if not (kind or shown) and "table:formula" in cell:
        return Uncalculated("=" + cell["table:formula"].partition("=")[2])
    return shown or cell.get("office:string-value", "")
