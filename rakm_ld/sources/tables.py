"""Cells out of CSV, TSV and xlsx files, however they were saved."""

import csv
import io
import re
import zipfile
from collections.abc import Iterable, Iterator
from datetime import date
from itertools import islice
from typing import TypeAlias

from rakm_ld.sources.builder import Builder
from rakm_ld.sources.columns import NAMING_COLUMNS, column_named
from rakm_ld.sources.files import File, UnknownKindError, check_expansion
from rakm_ld.sources.inputs import Input
from rakm_ld.sources.rows import Row, draft_of
from rakm_ld.support.errors import InputError
from rakm_ld.support.log import log
from rakm_ld.support.messages import Origin
from rakm_ld.support.process import without_warnings
from rakm_ld.support.text import printable

HEADER_WITHIN = 30  # lines
WIDEST = 1_000  # columns

_DELIMITERS = "\t;,|"
_GUARDED_FORMULA = re.compile(r"^'(?=[=+\-@])")

_Lines: TypeAlias = Iterable[tuple[int, list[str]]]


def is_workbook(file: File) -> bool:
    return file.head.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def is_text_table(file: File) -> bool:
    return delimiter_of(file) is not None


def read(file: File, given: Input, builder: Builder) -> None:
    if file.head.startswith(b"\xd0\xcf\x11\xe0"):
        raise UnknownKindError(f"{file.name}: old Excel files cannot be read. Save it as xlsx.")
    for row in (
        workbook_rows(file) if is_workbook(file) else text_rows(file, delimiter_of(file) or "")
    ):
        builder.add(draft_of(row, builder), row.location, row.origin)


def delimiter_of(file: File) -> str | None:
    """The delimiter under which one of the first lines is the best header."""
    lines = [line for line in file.start.splitlines()[:HEADER_WITHIN] if len(line) < 10_000]
    scores = {
        delimiter: max(
            (_score(next(csv.reader([line], delimiter=delimiter), [])) for line in lines), default=0
        )
        for delimiter in _DELIMITERS
    }
    best = max(scores, key=scores.__getitem__)
    return best if scores[best] else None


def text_rows(file: File, delimiter: str) -> Iterator[Row]:
    text = file.text()
    try:
        lines = list(_split(text, delimiter, file.name))
    except InputError:
        if delimiter != "\t":
            raise
        # Many TSV files know no quoting: there a quotation mark is only that.
        lines = list(enumerate((line.split("\t") for line in re.split("\r\n?|\n", text)), 1))
    return _rows(lines, file.name)


def _split(text: str, delimiter: str, name: str) -> _Lines:
    stream = io.StringIO(text, newline="")
    reader = csv.reader(
        stream, delimiter=delimiter, strict=True, skipinitialspace=delimiter != "\t"
    )
    start = 1
    try:
        for cells in reader:
            if any(
                cell.count("\n") and cell.count(delimiter) > 2
                for cell in cells
                if delimiter == "\t"
            ):
                raise csv.Error("a quotation runs across rows")
            yield start, cells
            start = reader.line_num + 1
    except csv.Error as error:
        longest = f"a cell has more than {csv.field_size_limit():,} characters"
        problem = longest if "field limit" in str(error) else error
        raise InputError(
            f"{name}:{start}: the row cannot be split ({problem}). Close its quotation marks, and "
            'write one inside a quoted cell as "".'
        ) from None


def workbook_rows(file: File) -> Iterator[Row]:
    """The rows of every sheet that has a header."""
    import openpyxl

    data = io.BytesIO(file.stream.read())
    sheets = []
    try:
        unpacked = sum(member.file_size for member in zipfile.ZipFile(data).infolist())
        check_expansion(file.name, len(data.getbuffer()), unpacked)
        with without_warnings():
            for sheet in openpyxl.load_workbook(data, read_only=True, data_only=True).worksheets:
                sheet.reset_dimensions()
                rows = enumerate(sheet.iter_rows(values_only=True), 1)
                lines = [(at, [*map(_cell, row[:WIDEST])]) for at, row in rows if any(row)]
                sheets.append((sheet.title, lines))
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its parsers raise
        message = f"{file.name}: it is no readable xlsx file ({printable(str(error)[:200])})."
        raise InputError(f"{message} Save it again as xlsx or CSV.") from None
    with_header = [
        (t, lines) for t, lines in sheets if any(_score(c) for _, c in lines[:HEADER_WITHIN])
    ]
    if not with_header:
        raise no_header(file.name)
    for title, lines in sheets:
        name = f"{file.name}[{printable(title)}]" if len(sheets) > 1 else file.name
        if (title, lines) in with_header:
            yield from _rows(lines, name)
        elif lines:
            log.warning(f"{name}: skipped, since it has no header that names a title or form.")


def no_header(name: str) -> InputError:
    return InputError(
        f"{name}: no header was found in the first {HEADER_WITHIN} rows. "
        f"A table needs one of the columns {', '.join(NAMING_COLUMNS)}."
    )


def _cell(value: object) -> str:
    if isinstance(value, date):
        return value.isoformat()[:10]
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if value is None else str(value)


def _score(cells: list[str]) -> int:
    known = set(filter(None, map(column_named, cells[:WIDEST])))
    return 0 if known.isdisjoint(NAMING_COLUMNS) else len(known)


def _rows(lines: _Lines, name: str) -> Iterator[Row]:
    lines = list(lines)
    header_line, header = max(islice(lines, HEADER_WITHIN), key=lambda line: _score(line[1]))
    if not _score(header):
        raise no_header(name)
    columns = _columns(header, f"{name}:{header_line}")
    origin = Origin("table", {c: h.strip() for c, h in zip(columns, header, strict=True) if c})
    if not any("".join(cells).strip() for number, cells in lines if number > header_line):
        log.warning(f"{name}:{header_line}: there is no row below this header.")
    for number, cells in lines:
        cells = [_GUARDED_FORMULA.sub("", cell) for cell in cells]
        if number <= header_line or cells == header or not "".join(cells).strip():
            continue
        named = {
            column: cell
            for column, cell in zip(columns, cells, strict=False)
            if column and cell.strip()
        }
        surplus = [cell for cell in cells[len(columns) :] if cell.strip()]
        yield Row(f"{name}:{number}", named, surplus, origin)


def _columns(header: list[str], location: str) -> list[str | None]:
    columns = [column_named(cell) for cell in header]
    for at, column in enumerate(columns):
        if column and column in columns[:at]:
            first = header[columns.index(column)]
            raise InputError(
                f'{location}: the columns "{printable(first)}" and "{printable(header[at])}" '
                "mean the same. Rename or remove one."
            )
    if ignored := [
        cell.strip()
        for cell, column in zip(header, columns, strict=True)
        if cell.strip() and not column
    ]:
        log.warning(f"{location}: ignored columns: {printable(', '.join(ignored))}")
    return columns
