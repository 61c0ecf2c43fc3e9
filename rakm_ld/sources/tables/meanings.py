"""Headers that mislead. What the columns hold decides what they mean."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice
from typing import TypeAlias

from rakm_ld.parsing.years import read_year
from rakm_ld.sources.columns import squeezed
from rakm_ld.sources.rows import TYPES, composer_in
from rakm_ld.sources.tables.headers import CERTAIN, is_one_of, meaning_of, rank_of
from rakm_ld.sources.tables.model import Column
from rakm_ld.sources.tables.numbers import counts_rows
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import Message, say

# Several columns of these add up.
JOINED = frozenset({"catalogue", "scoring", "nickname", "arranger"})

_SAMPLE = 300  # rows

Body: TypeAlias = Mapping[int, Sequence[str]]  # the rows of works, each as wide as the header


def settled(columns: Sequence[Column], body: Body, location: str) -> list[Column]:
    """With one column for each field, and without those that only seem to be that field."""
    judged = [
        replace(column, field="", why=why) if (why := _misleads(column, columns, body)) else column
        for column in columns
    ]
    first: dict[str, Column] = {}
    for column in sorted(judged, key=lambda own: (not any(_values(own, body)), rank_of(own))):
        if not column.field or column.field in JOINED:
            continue
        other = first.setdefault(column.field, column)
        if other is column:
            continue
        is_rival = rank_of(other) == rank_of(column) <= CERTAIN and any(_values(column, body))
        if is_rival:
            raise InputError(
                say("table.same-meaning", where=location, one=other.name, other=column.name)
            )
        why = Message("table.second-column", other=other.name)
        judged[judged.index(column)] = replace(column, field="", why=why)
    return judged


def unread_but_telling(columns: Sequence[Column]) -> Iterator[Column]:
    """Those that may say which work or part a row is: a movement, or a second title."""
    for column in columns:
        meaning = meaning_of(column.header)
        is_second = column.why and meaning and meaning.field == "title"
        if not column.field and (is_second or is_one_of("part", column)):
            yield column


def _misleads(column: Column, columns: Sequence[Column], body: Body) -> Message | None:
    if column.is_told or not column.field:
        return None
    if is_one_of("any_number", column) and counts_rows(column, columns, body):
        return Message("table.running-number")
    if is_one_of("any_year", column) and _dates_editions(column, columns, body):
        return Message("table.year-of-edition")
    if column.field == "type" and _is_mostly_no_type(column, body):
        return Message("table.other-types")
    return None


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


def _is_mostly_no_type(column: Column, body: Body) -> bool:
    """As when it tells a score from a CD."""
    values = set(islice(_values(column, body), _SAMPLE))
    known = [all(squeezed(word) in TYPES for word in re.findall(r"\w+", text)) for text in values]
    return sum(known) * 2 < len(known)


def _values(column: Column, body: Body) -> Iterator[str]:
    return (cells[column.index] for cells in body.values() if cells[column.index].strip())
