"""The rows of a table, each with what it takes over from the rows above."""

import re
from collections.abc import Iterator, Mapping, Sequence

from rakm_ld.sheets.model import Date, letters
from rakm_ld.sources.columns import marks, squeezed
from rakm_ld.sources.tables.headers import meaning_of
from rakm_ld.sources.tables.meanings import Body, unread_but_telling
from rakm_ld.sources.tables.model import Column, Row, Table
from rakm_ld.support.messages import Message
from rakm_ld.support.notes import CHECK
from rakm_ld.support.text import tidy

_OF_THE_COMPOSER = ("composer", "forename", "born", "died", "life_dates", "composer_id")
_LONGEST_MARK = 12
_DITTO_AND_MORE = re.compile(r"\s*(\S+?),?\s+\S")
_BARE_NUMBER = re.compile(r"\s*(?:\d|[IVXL]+[a-z]?[:/ ,.]|Anh)")


def rows_of(table: Table, body: Body, fill_down: bool) -> Iterator[Row]:
    """`body` also holds the subheadings, whose composer may be carried down."""
    read = [column for column in table.columns if column.field]
    telling = list(unread_but_telling(table.columns))
    last = max(column.index for column in table.columns if column.header or column.field)
    headless = [column.index for column in table.columns if column.index > last]
    above: dict[int, str] = {}
    composer: dict[str, str] = {}
    other_header = 0
    for number, cells in body.items():
        row = Row(number, table.location(number), {}, {})
        is_same_composer = _fill(row, cells, read, above)
        if number in table.passed_over:
            composer = _composer_of(row) or composer
            continue
        if is_same_composer or (fill_down and not _composer_of(row)):
            row.cells = composer | row.cells
        composer = _composer_of(row) or composer
        if _is_header(cells, read):
            other_header = number
        if other_header:
            row.doubts["header"] = Message("table.other-header", row=str(other_header))
        _doubt_unread(row, cells, telling, headless)
        if table.is_derived:
            _keep_doubt(row, {column.header: cells[column.index] for column in table.columns})
        yield row


def _fill(row: Row, cells: Sequence[str], read: Sequence[Column], above: dict[int, str]) -> bool:
    """Put the cells into their fields, and tell whether the composer is a ditto mark."""
    is_same_composer = False
    dittos = marks("ditto")
    for column in read:
        text, field = cells[column.index], column.field
        bare = text.strip()
        if len(bare) <= _LONGEST_MARK and bare.lower() in dittos:
            is_same_composer = is_same_composer or field == "composer"
            if not (text := above.get(column.index, "")):
                row.doubts[field] = Message("table.ditto-alone", column=column.name, text=bare)
        elif (more := _DITTO_AND_MORE.match(bare)) and _is_ditto_word(more[1]):
            row.doubts[field] = Message("table.ditto-and-more", column=column.name, text=more[1])
        if bare or field != "composer":
            above[column.index] = text
        if not (bare and text):
            continue
        if column.siglum and _BARE_NUMBER.match(text) and bare != "0":
            text = _cited(column.siglum, text)
        if field not in row.cells or row.cells[field].strip().lower() in marks("nothing"):
            row.cells[field] = text
        elif bare.lower() not in marks("nothing"):
            row.cells[field] += f"; {text}"
    return is_same_composer


def _is_ditto_word(word: str) -> bool:
    """A quotation mark or "Dasselbe" may well begin a title."""
    return word.lower() in marks("ditto") and (word.endswith(".") or word in ("dito", "〃"))


def _cited(siglum: str, number: str) -> str:
    if isinstance(number, Date):
        return f"{siglum} {number.number}" if float(number.number) < 10_000 else number
    return f"{siglum} {number.strip().removesuffix('.0')}"


def _composer_of(row: Row) -> dict[str, str]:
    return {field: row.cells[field] for field in _OF_THE_COMPOSER if field in row.cells}


def _is_header(cells: Sequence[str], read: Sequence[Column]) -> bool:
    """Of a second list on the same sheet."""
    texts = [cells[column.index] for column in read[:3]]
    return len(texts) > 1 and all(len(text) < 20 and meaning_of(text) for text in texts)


def _doubt_unread(
    row: Row, cells: Sequence[str], telling: Sequence[Column], headless: Sequence[int]
) -> None:
    for column in telling:
        text = tidy(cells[column.index])
        is_new = squeezed(text) not in squeezed(row.cells.get("title", ""))
        if is_new and text.lower() not in marks("nothing"):
            row.doubts[column.name] = Message("table.unread", column=column.name, text=text[:200])
    for index in headless:
        if text := tidy(cells[index]):
            doubt = Message("table.headless", column=letters(index), text=text[:200])
            row.doubts.setdefault("headless", doubt)


def _keep_doubt(row: Row, cells: Mapping[str, str]) -> None:
    """A title that was to be checked does not become sure by being read again."""
    reason = tidy(cells.get("reason") or cells.get("remark", ""))
    if cells.get("status", CHECK if reason else "") == CHECK:
        row.doubts["heading"] = Message("table.was-doubtful", reason=reason)
