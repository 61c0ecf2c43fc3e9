"""Each sheet of a book as a table: where its header is, and whether it is a list of works."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import islice, zip_longest

from rakm_ld.sheets import Book, Sheet
from rakm_ld.sheets.delimited import HEADER_WITHIN
from rakm_ld.sheets.model import WIDEST
from rakm_ld.sources.columns import NAMING_COLUMNS
from rakm_ld.sources.inputs import Input
from rakm_ld.sources.tables import own_tables
from rakm_ld.sources.tables.added import added_in
from rakm_ld.sources.tables.body import asides, with_merges
from rakm_ld.sources.tables.headers import Headers, meaning_of
from rakm_ld.sources.tables.meanings import settled
from rakm_ld.sources.tables.model import Body, Table
from rakm_ld.sources.tables.numbers import place_numbers
from rakm_ld.sources.tables.reading import complete_keys, rows_of
from rakm_ld.support.errors import InputError, suggestion
from rakm_ld.support.messages import Message, say
from rakm_ld.support.text import fold, printable

MOST_CELLS = 30_000_000  # in one table, with the empty ones

_RULES = " \t\r\n\xa0-–—_="  # a row of these is as good as empty
_CHOICES = frozenset({"composer", "form", "scoring", "key", "language", "category", "type"})


def surveyed(book: Book, given: Input) -> list[Table]:
    """A table for each sheet that is not empty. One that is not to be read says why."""
    headers, chosen = Headers(given.columns), _chosen(book, given.sheets)
    tables = []
    for sheet in book.sheets:
        if sheet.rows:
            unused = _not_wanted(sheet, chosen)
            tables.append(_table(book, sheet, headers, given.fill_down, unused))
    lists = [table for table in tables if not table.unused and not _is_look_up(table)]
    if chosen or not lists:
        return tables
    look_up = Message("table.look-up")
    return [t if t.unused or t in lists else replace(t, rows=(), unused=look_up) for t in tables]


def _chosen(book: Book, names: Sequence[str]) -> list[Sheet]:
    """By name in any letter case, else by number."""
    known = [sheet.name for sheet in book.sheets]
    chosen = []
    for name in names if book.kind != "csv" else ():
        fitting = [sheet for sheet in book.sheets if sheet.name == name]
        fitting += [sheet for sheet in book.sheets if fold(sheet.name) == fold(name)]
        fitting += [sheet for at, sheet in enumerate(book.sheets, 1) if str(at) == name]
        if not fitting:
            near = suggestion(name, known)
            raise InputError(
                printable(
                    say("table.no-such-sheet", where=book.name, given=name, near=near, known=known)
                )
            )
        chosen.append(fitting[0])
    return chosen


def _not_wanted(sheet: Sheet, chosen: Sequence[Sheet]) -> Message | None:
    if chosen:
        return None if sheet in chosen else Message("table.not-chosen")
    return Message("table.hidden") if sheet.is_hidden else None


def _table(
    book: Book, sheet: Sheet, headers: Headers, fill_down: bool, unused: Message | None
) -> Table:
    rows = with_merges(sheet)
    number, header = _header(rows, headers)
    header += [""] * (min(sheet.width, WIDEST) - len(header))
    added = added_in(header)
    columns = headers.columns(header, added.values())
    table = Table(sheet, book.place(sheet), number, columns, added)
    if own_tables.is_report([column.header for column in columns]):
        return replace(table, unused=Message("table.report"), is_derived=True)
    if own_tables.lists_titles(header, rows.get(number + 1, ())):
        columns = [own_tables.as_headings(column) for column in columns]
        table = replace(table, columns=columns, is_derived=True)
    if not unused and not any(column.field in NAMING_COLUMNS for column in columns):
        unused = Message("table.no-header")
    if unused:
        return replace(table, unused=unused)
    body = _body(table, rows, len(header))
    passed_over = dict(asides(body, columns))
    works = {at: cells for at, cells in body.items() if at not in passed_over}
    columns = settled(columns, works, table.location(number))
    table = replace(table, columns=columns, passed_over=passed_over)
    read = list(rows_of(table, body, fill_down))
    place_numbers(read, columns)
    complete_keys(read, columns)
    return replace(table, rows=read)


def _header(rows: Mapping[int, Sequence[str]], headers: Headers) -> tuple[int, list[str]]:
    """The row that names most fields, else the first full one. It may span two rows."""
    first = list(islice(rows, HEADER_WITHIN))
    best = max(first, key=lambda at: (headers.rating(rows[at]), -at))
    if not headers.rating(rows[best]):
        most = max(sum(map(bool, rows[at])) for at in first)
        best = next(at for at in first if sum(map(bool, rows[at])) * 2 > most)
    for lower in (best + 1, best):
        if lower in rows and lower - 1 in rows:
            both = _joined(rows[lower - 1], rows[lower])
            is_better = headers.rating(both) > headers.rating(rows[best])
            if is_better and _names_columns(rows[lower], rows[lower - 1]):
                return lower, both
    return best, list(rows[best])


def _joined(upper: Sequence[str], lower: Sequence[str]) -> list[str]:
    pairs = zip_longest(upper, lower, fillvalue="")
    return [low if meaning_of(low) or not up else up for up, low in pairs]


def _names_columns(lower: Sequence[str], upper: Sequence[str]) -> bool:
    """Whether it is a header too, and the row above no title of the list."""
    ours = added_in(lower).values()
    known = [bool(meaning_of(cell)) for at, cell in enumerate(lower) if cell and at not in ours]
    return sum(known) > 1 and sum(known) * 2 >= len(known) and sum(map(bool, upper)) > 1


def _body(table: Table, rows: Mapping[int, Sequence[str]], width: int) -> Body:
    """The rows below the header that hold something of the user's, all of one width."""
    if len(rows) * width > MOST_CELLS:
        raise InputError(say("sheet.too-large", where=table.place, most=MOST_CELLS))
    body = {}
    for number, cells in rows.items():
        own = [*cells, *[""] * (width - len(cells))]
        for at in table.added.values():
            own[at] = ""
        if number > table.header and "".join(own).strip(_RULES):
            body[number] = own
    return body


def _is_look_up(table: Table) -> bool:
    """The choices for the drop-down lists of another sheet: in each column, each value once."""
    fields = {column.field for column in table.columns if column.field}
    if not fields <= _CHOICES:
        return False
    columns = [[row.cells[name] for row in table.rows if name in row.cells] for name in fields]
    is_ragged = len({len(values) for values in columns}) > 1
    is_distinct = all(len(set(values)) == len(values) for values in columns)
    return is_distinct and (is_ragged or "composer" not in fields)
