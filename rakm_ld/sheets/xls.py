"""The binary workbooks of Excel before 2007."""

import io
from typing import Any

from rakm_ld.sheets.model import Area, Error, Grid, Sheet, date_cell, formatted_cell
from rakm_ld.support.process import without_warnings


def read(data: bytes, grid: Grid) -> list[Sheet]:
    import xlrd

    with without_warnings():
        book = xlrd.open_workbook(
            file_contents=data, logfile=io.StringIO(), formatting_info=True, ragged_rows=True
        )

    codes = {key: own.format_str for key, own in book.format_map.items()}

    def value(kind: int, content: Any, style: int) -> str:
        if kind == xlrd.XL_CELL_NUMBER:
            return formatted_cell(content, codes.get(book.xf_list[style].format_key) or "")
        if kind == xlrd.XL_CELL_DATE:
            return date_cell(content, counts_from_1904=bool(book.datemode))
        if kind == xlrd.XL_CELL_ERROR:
            return Error(xlrd.error_text_from_code.get(content, "#N/A"))
        if kind == xlrd.XL_CELL_BOOLEAN:
            return "TRUE" if content else "FALSE"
        return str(content)

    sheets = []
    for own in book.sheets():
        for row in range(own.nrows):
            for column, cell in enumerate(own.row(row)):
                if text := value(cell.ctype, cell.value, cell.xf_index):
                    grid.put(row + 1, column, text)
        for top, below, left, beyond in own.merged_cells:
            grid.merge(Area(top + 1, left, below, beyond - 1))
        sheets.append(grid.finish(own.name, is_hidden=bool(own.visibility)))
    return sheets
