"""Headers that mislead. What the columns hold decides what they mean."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice

from rakm_ld.parsing.scoring import read_scoring
from rakm_ld.parsing.years import read_year
from rakm_ld.sources.columns import NAMING_COLUMNS, squeezed
from rakm_ld.sources.rows import TYPES, composer_in
from rakm_ld.sources.tables.headers import CERTAIN, is_one_of, rank_of
from rakm_ld.sources.tables.model import Body, Column
from rakm_ld.sources.tables.numbers import counts_rows
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import Message, say

_SAMPLE = 300  # rows
_WORK_NUMBER = re.compile(
    r"(?:(?i:op\.?|opus|hob\.? [ivx]+:?)|[A-Z]\w?\w?[A-Z]|[DK]\.?) ?\d.{0,10}"
)


def settled(columns: Sequence[Column], body: Body, location: str) -> list[Column]:
    """Without those that only seem to be a field, or are one a second time."""
    judged = [_judged(column, columns, body) for column in columns]
    first: dict[str, Column] = {}
    for column in sorted(judged, key=lambda own: (not any(_values(own, body)), rank_of(own))):
        if not column.field or _adds_up(column):
            continue
        other = first.setdefault(column.field, column)
        if other is column:
            continue
        if rank_of(other) == rank_of(column) <= CERTAIN and any(_values(column, body)):
            names = {"one": other.name, "other": column.name}
            raise InputError(say("table.same-meaning", where=location, **names))
        if is_one_of("any_name", column) and not _has_title_or_forename(judged):
            judged[judged.index(column)] = replace(column, field="title")
        elif column.field != "title":  # a second title stands in for a missing first
            why = Message("table.second-column", other=other.name)
            judged[judged.index(column)] = replace(column, field="", why=why)
    return judged


def _has_title_or_forename(columns: Sequence[Column]) -> bool:
    return any(column.field in ("title", "forename") for column in columns)


def _adds_up(column: Column) -> bool:
    """Whether a field may have several such columns: KV and BWV, Instrument 1 and 2."""
    if column.field == "scoring":
        return column.is_told or is_one_of("more_scoring", column) or column.header[-1].isdecimal()
    return column.field in ("catalogue", "nickname", "arranger")


def _judged(column: Column, columns: Sequence[Column], body: Body) -> Column:
    if column.is_told or not column.field:
        return column
    if _is_spare_title(column, columns) and _mostly(_WORK_NUMBER.fullmatch, column, body):
        return replace(column, field="work_number")
    why = _misleads(column, columns, body)
    return replace(column, field="", why=why) if why else column


def _misleads(column: Column, columns: Sequence[Column], body: Body) -> Message | None:
    if is_one_of("any_number", column) and counts_rows(column, columns, body):
        return Message("table.running-number")
    if is_one_of("any_year", column) and _dates_editions(column, columns, body):
        return Message("table.year-of-edition")
    if column.field == "forename" and _is_someone_elses(column, columns):
        return Message("table.other-person")
    if _holds_other_things(column, columns, body):
        return Message("table.other-values")
    return None


def _is_someone_elses(forename: Column, columns: Sequence[Column]) -> bool:
    """It stands with a second surname, such as that of a borrower or of a poet."""
    names = [own for own in columns if own.field == "composer"]
    if len(names) < 2:
        return False
    return min(names, key=rank_of) is not min(names, key=lambda c: abs(c.index - forename.index))


def _holds_other_things(column: Column, columns: Sequence[Column], body: Body) -> bool:
    """ "Typ" and "Medium" may tell a score from a CD, and "Stück" may count the copies."""
    if column.field == "type":
        return _mostly(lambda text: not _is_type(text), column, body)
    if is_one_of("any_medium", column):
        return _mostly(lambda text: not _is_scoring(text), column, body)
    return _is_spare_title(column, columns) and _mostly(str.isdecimal, column, body)


def _is_spare_title(column: Column, columns: Sequence[Column]) -> bool:
    """Its header, such as "Werk", may mean something else, and another column names the work."""
    is_vague = column.field == "title" and rank_of(column) > CERTAIN
    return is_vague and sum(own.field in NAMING_COLUMNS for own in columns) > 1


def _dates_editions(year: Column, columns: Sequence[Column], body: Body) -> bool:
    """It stands behind the publisher, or many of its years lie after the composer's death."""
    if any(is_one_of("publisher", own) for own in columns if own.index == year.index - 1):
        return True
    late = []
    for cells in islice(body.values(), _SAMPLE):
        name = composer_in({own.field: cells[own.index] for own in columns})
        died = name.died or (name.known.died if name.known else None)
        if died and (given := read_year(cells[year.index])):
            late.append(given > died + 10)
    return sum(late) > 1 and sum(late) * 3 > len(late)


def _is_type(text: str) -> bool:
    return all(squeezed(word) in TYPES for word in re.findall(r"\w+", text))


def _is_scoring(text: str) -> bool:
    scoring = read_scoring(text[:200])
    return bool(scoring.voices) or any(own.medium.term for own in scoring.performers)


def _mostly(holds: Callable[[str], object], column: Column, body: Body) -> bool:
    values = [text.strip() for text in islice(_values(column, body), _SAMPLE)]
    return sum(bool(holds(text)) for text in values) > 0.8 * len(values)


def _values(column: Column, body: Body) -> Iterator[str]:
    return (cells[column.index] for cells in body.values() if cells[column.index].strip())
