"""What the review page shows of a file and of a row."""

from collections.abc import Sequence
from itertools import islice
from typing import Any, cast

from rakm_ld.corpus.reading import Words
from rakm_ld.parsing.names import read_name
from rakm_ld.parsing.reader import Hint, account
from rakm_ld.revising import RevisedRow, Revision
from rakm_ld.serving.review.desk import Desk, Run
from rakm_ld.serving.review.differences import marked
from rakm_ld.sources.tables import FIELDS, Column, Table
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say
from rakm_ld.support.notes import CHECK

_SAMPLES = 3
_MOST_COLUMNS = 100
_MOST_WARNINGS = 100


def file_view(desk: Desk, run: Run) -> dict[str, Any]:
    read = [column for table in run.tables if not table.unused for column in table.columns]
    return {
        "name": desk.upload.name,
        "run": run,
        "kind": run.revision.kind if run.revision else "",
        "warnings": run.warnings[:_MOST_WARNINGS],
        "tables": [(table, _columns(table)) for table in run.tables],
        "column_count": len(read),
        "read_columns": [column.name for column in read if column.field],
        "fields": FIELDS,
    }


def rows_view(revision: Revision, keys: Sequence[str]) -> dict[str, Any]:
    def line(row: RevisedRow) -> dict[str, Any]:
        old, new = marked(row.old_title, row.new_heading or row.uniform_title)
        is_corrected = bool(revision.decision(row.key).cells)
        return {"row": row, "old": old, "new": new, "is_corrected": is_corrected}

    return {"lines": [line(revision.row(key)) for key in keys]}


def row_view(revision: Revision, key: str) -> dict[str, Any]:
    row, cells = revision.row(key), revision.cells(key)
    doubts = " ".join(note.message for note in row.notes if note.weight == CHECK)
    asked = [header for header in cells if say("place.column", name=header) in doubts]
    return {
        "row": row,
        "cells": cells,
        "passages": _passages(row, revision.title_hint(key)),
        "asked": asked,
        "lacks_column": not asked and say("place.column", name="") in doubts,
        "decision": revision.decision(key),
    }


def _passages(row: RevisedRow, hint: str | None) -> list[Words]:
    """None where the old title was put together from several cells, or cannot be read."""
    try:
        composer = read_name(row.composer) if row.composer else None
        passages = account(row.old_title, composer, cast(Hint, hint)) if hint else []
    except InputError:
        return []
    return [Words(*own, str(own.meaning), own.meaning.rule) for own in passages]


def _columns(table: Table) -> list[tuple[Column, list[str]]]:
    """Each with its first cells."""
    below = [number for number in islice(table.sheet.rows, 200) if number > table.header]

    def samples(column: Column) -> list[str]:
        cells = (table.sheet.cell(number, column.index).strip()[:60] for number in below)
        return list(islice(dict.fromkeys(filter(None, cells)), _SAMPLES))

    return [(column, samples(column)) for column in table.columns[:_MOST_COLUMNS]]
