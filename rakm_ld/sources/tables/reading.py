"""The rows of a table, each with what it takes over from the rows above."""

import re
from collections.abc import Iterator, Mapping, Sequence

from rakm_ld.parsing.keys import read_key
from rakm_ld.parsing.names import read_name
from rakm_ld.sheets.model import Date
from rakm_ld.sources.cells import plain_number
from rakm_ld.sources.columns import WORDS, marks
from rakm_ld.sources.rows import PERSONAL
from rakm_ld.sources.tables.headers import CERTAIN, is_one_of, rank_of
from rakm_ld.sources.tables.model import Body, Column, Row, Table
from rakm_ld.support.messages import Message
from rakm_ld.support.notes import CHECK
from rakm_ld.support.text import fold, tidy
from rakm_ld.vocabulary.persons import persons_named

_OF_THE_COMPOSER = (*PERSONAL, "composer_id")
_BARE_NUMBER = re.compile(r"\s*(?:\d|[IVXL]+[a-z]?[:/ ,.]|Anh)")


def rows_of(table: Table, body: Body, fill_down: bool) -> Iterator[Row]:
    """`body` also holds the rows that are passed over: some tell about those below them."""
    read = sorted((column for column in table.columns if column.field), key=_precedence)
    unread = _unread(table.columns)
    above: dict[int, str] = {}
    composer: dict[str, str] = {}
    other_header = 0
    for number, cells in body.items():
        aside = table.passed_over[number].code if number in table.passed_over else ""
        if aside == "table.second-header":
            other_header = number
        elif aside == "table.repeated-header":
            other_header = 0
        if aside not in ("", "table.subheading"):
            continue
        row = Row(number, table.location(number), {}, {})
        is_same_composer = _fill(row, cells, read, above)
        if aside:
            composer = _composer_of(row) if _names_a_person(row) else {}
            continue
        if is_same_composer or (fill_down and not _composer_of(row)):
            row.cells = composer | row.cells
        composer = _composer_of(row) or composer
        if other_header:
            row.doubts["header"] = Message("table.other-header", row=str(other_header))
        for column in unread:
            _doubt_unread(row, column, cells[column.index])
        if table.is_derived:
            _keep_doubt(row, {column.header: cells[column.index] for column in table.columns})
        yield row


def complete_keys(rows: Sequence[Row], columns: Sequence[Column]) -> None:
    """German lists write "D" for major and "d" for minor. Only both together show that."""
    if not any(column.field == "key" and is_one_of("german_key", column) for column in columns):
        return
    notes = {row.cells["key"].strip() for row in rows if "key" in row.cells}
    modes = {note: WORDS["modes"]["lower" if note.islower() else "upper"] for note in notes}
    keys = {note: f"{note}-{mode}" for note, mode in modes.items() if note.isalpha()}
    keys = {note: key for note, key in keys.items() if not read_key(note) and read_key(key)}
    if len({modes[note] for note in keys}) > 1:
        for row in rows:
            if key := keys.get(row.cells.get("key", "").strip()):
                row.cells["key"] = key


def _precedence(column: Column) -> int:
    return rank_of(column) if column.field == "title" else 0


def _unread(columns: Sequence[Column]) -> list[Column]:
    """Those that may say which work or part a row is, and those beyond the last header."""
    titles = sorted((column for column in columns if column.field == "title"), key=rank_of)
    rivals = titles[1:] if titles and rank_of(titles[0]) >= CERTAIN else []
    last = max(column.index for column in columns if column.header or column.field)
    return rivals + [own for own in columns if own.index > last or is_one_of("telling", own)]


def _fill(row: Row, cells: Sequence[str], read: Sequence[Column], above: dict[int, str]) -> bool:
    """Put the cells into their fields, and tell whether the composer is a ditto mark."""
    is_same_composer = False
    dittos = marks("ditto")
    for column in read:
        text, field = cells[column.index], column.field
        if not (bare := text.strip()):
            if field != "composer":
                above[column.index] = ""
            continue
        if bare.lower() in dittos:
            is_same_composer = is_same_composer or field == "composer"
            if not (text := above.get(column.index, "")):
                row.doubts[field] = Message("table.ditto-alone", column=column.name, text=bare)
                continue
        elif _is_ditto_word(word := bare.partition(" ")[0].rstrip(",")):
            row.doubts[field] = Message("table.ditto-and-more", column=column.name, text=word)
        above[column.index] = text
        if column.siglum and _BARE_NUMBER.match(text) and bare != "0":
            text = _cited(column.siglum, text)
        row.cells[field] = _both(row.cells[field], text, field) if field in row.cells else text
    return is_same_composer


def _both(first: str, second: str, field: str) -> str:
    """Of two columns for one field."""
    if _is_nothing(first):
        return second
    is_repeated = field == "scoring" and "," in first and second.strip() in first
    return first if field == "title" or is_repeated or _is_nothing(second) else f"{first}; {second}"


def _is_nothing(text: str) -> bool:
    return text.strip().lower() in marks("nothing") | marks("no_value")


def _names_a_person(subheading: Row) -> bool:
    """As "Beethoven" does, and "Klaviermusik" does not."""
    text = subheading.cells.get("composer", "")
    name = read_name(text)
    return "," in text or bool(name.born or persons_named(name.name))


def _is_ditto_word(word: str) -> bool:
    """A quotation mark or "Dasselbe" may well begin a title."""
    return (word.endswith(".") or word in ("dito", "〃")) and word.lower() in marks("ditto")


def _cited(siglum: str, number: str) -> str:
    if isinstance(number, Date):
        return f"{siglum} {number.number}" if float(number.number) < 10_000 else number
    return f"{siglum} {plain_number(number.strip())}"


def _composer_of(row: Row) -> dict[str, str]:
    return {field: row.cells[field] for field in _OF_THE_COMPOSER if field in row.cells}


def _doubt_unread(row: Row, column: Column, cell: str) -> None:
    if not cell.strip() or _is_nothing(cell) or fold(cell) in fold(row.cells.get("title", "")):
        return
    code = "table.unread" if column.header else "table.headless"
    doubt = Message(code, column=column.name, text=tidy(cell)[:200])
    row.doubts.setdefault(column.header or "headless", doubt)


def _keep_doubt(row: Row, cells: Mapping[str, str]) -> None:
    """A title that was to be checked does not become sure by being read again."""
    reason = tidy(cells.get("reason") or cells.get("remark", ""))
    if cells.get("status", CHECK if reason else "") == CHECK:
        row.doubts["heading"] = Message("table.was-doubtful", reason=reason)
