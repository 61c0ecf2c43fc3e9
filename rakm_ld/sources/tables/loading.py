"""From a file to its tables, with a word on how they were read, and on into the graph."""

import os
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from rakm_ld import sheets
from rakm_ld.parsing.draft import Draft
from rakm_ld.rdf.terms import Term
from rakm_ld.sheets import Book
from rakm_ld.sheets.books import NoWorkbookError
from rakm_ld.sheets.delimited import delimiter_of, first_rows
from rakm_ld.sources.builder import Builder
from rakm_ld.sources.columns import NAMING_COLUMNS
from rakm_ld.sources.dataset import Dataset
from rakm_ld.sources.files import File, UnknownKindError
from rakm_ld.sources.inputs import Input, listed
from rakm_ld.sources.rows import draft_of
from rakm_ld.sources.tables.headers import Headers, is_named
from rakm_ld.sources.tables.model import Column, Table
from rakm_ld.sources.tables.survey import surveyed
from rakm_ld.support.errors import suggestion
from rakm_ld.support.log import log
from rakm_ld.support.messages import Message, say
from rakm_ld.support.progress import announce
from rakm_ld.support.text import printable

RowReader = Callable[[Mapping[str, str], Builder, Mapping[str, str]], Draft]

_SUFFIXES = (".csv", ".tsv", ".tab")
_BETWEEN_ANNOUNCEMENTS = 500  # rows
_MOST_NAMED = 30  # columns or rows in one message


def is_workbook(file: File) -> bool:
    return sheets.is_workbook(file.head)


def is_text_table(file: File, given: Input | None = None) -> bool:
    """Whether it has a header that we know, or else is plainly meant as a table."""
    start, rating = file.start, Headers(given.columns if given else {}).rating
    rows = first_rows(start, delimiter := delimiter_of(start, rating))
    is_regular = len(rows) > 1 and len({len(cells) for cells in rows if any(cells)}) == 1
    is_plain = is_regular and len(rows[0]) > 1 and not set("<>{}") & set("".join(rows[0]))
    return any(map(rating, rows)) or file.suffix in _SUFFIXES or (is_plain and delimiter != "|")


def is_table(file: File, given: Input) -> bool:
    return is_workbook(file) or is_text_table(file, given)


def open_book(data: bytes, name: str, given: Input) -> Book:
    try:
        return sheets.read_book(data, name, Headers(given.columns).rating)
    except NoWorkbookError as error:
        raise UnknownKindError(str(error)) from None


def tables_in(book: Book, given: Input) -> list[Table]:
    """The lists of works in a book. It is said aloud how they were read, and what was not."""
    return _told(book, surveyed(book, given), given)


def load_tables(
    tables: Iterable[Table], base: str, read_row: RowReader = draft_of
) -> tuple[Dataset, list[dict[int, Term]]]:
    """Their rows as one graph, and for each table the term of each row by its number."""
    dataset = Dataset()
    builder = Builder(dataset, base)
    terms = [_add(table, builder, read_row) for table in tables]
    builder.finish()
    return dataset, terms


def read(file: File, given: Input, builder: Builder) -> None:
    book = open_book(file.stream.read(), file.name, given)
    tables = surveyed(book, given)
    if tables and all(table.is_derived for table in tables) and not _is_named(file, given):
        log.warning(say("table.own-table-skipped", where=file.name))
        return
    for table in _told(book, tables, given):
        _add(table, builder)


def _add(table: Table, builder: Builder, read_row: RowReader = draft_of) -> dict[int, Term]:
    terms, origin = {}, table.origin
    for at, row in enumerate(table.rows):
        if at % _BETWEEN_ANNOUNCEMENTS == 0:
            announce(say("table.progress"), 0.3 * at / len(table.rows))
        draft = read_row(row.cells, builder, origin.fields)
        for doubt in row.doubts.values():
            draft.doubt(doubt)
        terms[row.number] = builder.add(draft, row.location, origin)
    return terms


def _is_named(file: File, given: Input) -> bool:
    """Whether it is a source itself, and not just found in a folder or an archive."""
    named = [os.fspath(own) for own in listed(given) if isinstance(own, str | os.PathLike)]
    return file.name in (*named, say("place.standard-input"))


def _told(book: Book, tables: Sequence[Table], given: Input) -> list[Table]:
    used = [table for table in tables if not table.unused]
    if not used:
        raise _nothing_usable(book, tables)
    for table in tables:
        for remark in _remarks(table, given):
            log.warning(remark)
    columns = [column for table in used for column in table.columns]
    for name in given.columns:
        if not any(is_named(name, column) for column in columns):
            near = suggestion(name, [column.name for column in columns])
            log.warning(
                say("table.no-such-column", where=book.name, given=printable(name), near=near)
            )
    return used


def _remarks(table: Table, given: Input) -> Iterator[str]:
    if table.unused:
        if not given.sheets or table.unused.code != "table.not-chosen":
            yield say("table.sheet-skipped", where=table.place, why=table.unused)
        return
    where = table.location(table.header)
    if how := _how_read(table):
        yield f"{where}: {how}"
    if not table.rows:
        yield say("table.no-rows", where=where)
    by_kind = defaultdict(list)
    for number, kind in table.passed_over.items():
        by_kind[kind].append(str(table.sheet.lines.get(number, number)))
    for kind, numbers in by_kind.items():
        yield say(
            "table.passed-over",
            where=table.place,
            kind=kind,
            count=len(numbers),
            rows=_some(numbers),
        )
    if not given.fill_down and _has_groups(table):
        yield say("table.fill-down", where=table.place)


def _how_read(table: Table) -> str:
    """Nothing if each header is the name of its field."""
    read = [column for column in table.columns if column.field]
    ignored = [c for c in table.columns if c.header and not c.field and c.header != "uniform_title"]
    parts = []
    if any(column.header != column.field for column in read):
        parts.append(say("table.columns", columns=[f"{c.name}={c.field}" for c in read]))
    if ignored and not table.is_derived:
        parts.append(say("table.ignored", columns=_some(list(map(_with_reason, ignored)))))
    return "; ".join(parts)


def _with_reason(column: Column) -> str:
    return f"{column.name} ({column.why})" if column.why else column.name


def _has_groups(table: Table) -> bool:
    """Whether the composer seems to stand only at the top of each group of rows."""
    if "composer" not in table.origin.fields or table.is_derived:
        return False
    works = [row for row in table.rows if not row.cells.keys() & {"type", "part_of", "version_of"}]
    lacking = sum("composer" not in row.cells for row in works)
    return lacking > 1 and lacking * 4 > len(works)


def _nothing_usable(book: Book, tables: Sequence[Table]) -> UnknownKindError:
    wanted = [table for table in tables if table.unused != Message("table.not-chosen")]
    headless = [table for table in wanted if table.unused == Message("table.no-header")]
    if not wanted:
        return UnknownKindError(say("table.empty", where=book.name))
    if not headless:
        return UnknownKindError(say("table.unused", where=wanted[0].place, why=wanted[0].unused))
    table = max(headless, key=lambda own: len(own.sheet.rows))
    named = [column for column in table.columns if column.header] or table.columns
    unread = [column for column in named if not column.field] or named
    below = {column: table.sheet.cell(table.header + 1, column.index) for column in unread}
    # A title is the longest text that does not look like "Surname, forename".
    example = max(unread, key=lambda column: (", " not in below[column], len(below[column])))
    return UnknownKindError(
        say(
            "table.no-usable-column",
            where=table.location(table.header),
            headers=_some([column.name for column in named]),
            example=example.name,
            naming=NAMING_COLUMNS,
        )
    )


def _some(names: Sequence[str]) -> Sequence[str]:
    return names if len(names) <= _MOST_NAMED else [*names[:_MOST_NAMED], "…"]
