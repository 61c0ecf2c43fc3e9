"""Lists of works in CSV, TSV, xlsx, ods and xls: which sheets, columns and rows mean what."""

from rakm_ld.sources.tables.added import ADDED, added_columns
from rakm_ld.sources.tables.headers import FIELDS, IGNORE
from rakm_ld.sources.tables.loading import (
    is_table,
    is_text_table,
    is_workbook,
    load_tables,
    open_book,
    read,
    tables_in,
)
from rakm_ld.sources.tables.model import Column, Row, Table
from rakm_ld.sources.tables.survey import surveyed

__all__ = [
    "ADDED",
    "FIELDS",
    "IGNORE",
    "Column",
    "Row",
    "Table",
    "added_columns",
    "is_table",
    "is_text_table",
    "is_workbook",
    "load_tables",
    "open_book",
    "read",
    "surveyed",
    "tables_in",
]
