"""The syntax of CSV, TSV, xlsx, ods and xls: read, change, write. It knows no music."""

from rakm_ld.sheets.books import handed_back, is_workbook, read_book
from rakm_ld.sheets.model import Book, Changes, Sheet
from rakm_ld.sheets.new_tables import TABLE_FORMATS, table_file

__all__ = [
    "TABLE_FORMATS",
    "Book",
    "Changes",
    "Sheet",
    "handed_back",
    "is_workbook",
    "read_book",
    "table_file",
]
