"""A new table, in each format that a command offers."""

import codecs
import csv
import io
from collections.abc import Callable, Iterable, Iterator, Sequence

from rakm_ld.sheets.xlsx import writing
from rakm_ld.support.notes import CHECK
from rakm_ld.support.output import cell, delimited

TABLE_FORMATS = ("tsv", "csv", "excel-csv", "xlsx")


def table_file(
    header: Sequence[str],
    rows: Iterable[Sequence[str]],
    kind: str,
    is_doubtful: Callable[[Sequence[str]], bool] | None = None,
) -> Iterator[bytes]:
    """In xlsx the doubtful rows stand out: by default those whose `status` is `check`."""
    if kind == "xlsx":
        yield writing.table(header, rows, is_doubtful or _by_status(header))
    elif kind == "excel-csv":
        yield codecs.BOM_UTF8 + _for_excel(header)
        yield from map(_for_excel, rows)
    else:
        yield from (chunk.encode() for chunk in delimited(header, rows, kind))


def _by_status(header: Sequence[str]) -> Callable[[Sequence[str]], bool]:
    if "status" not in header:
        return lambda _: False
    status = header.index("status")
    return lambda row: row[status] == CHECK


def _for_excel(row: Sequence[str]) -> bytes:
    """With the delimiter and line end that Excel expects where the comma is the decimal sign."""
    csv.writer(line := io.StringIO(), delimiter=";").writerow(map(cell, row))
    return line.getvalue().encode()
