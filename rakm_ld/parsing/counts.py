"""How tracks count their parts: "Atto III, Scena 2. No. 15.", "Book II", "IVa."."""

import re
from typing import NamedTuple

from rakm_ld.parsing.runs import is_a, text_of
from rakm_ld.parsing.spans import MARK, NUMBER, WORD, Run
from rakm_ld.support.text import fold, roman
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.numbering import SERIAL, Number, Series

_COUNT = re.compile(r"(\d{1,3}|[IVX]|[IVXL]{2,8})(?: ?([a-z]))?")


class Count(NamedTuple):
    length: int  # spans
    position: int | None = None
    division: str = ""
    section: Number | None = None
    is_lettered: bool = False  # "IVa" is only a piece of the fourth part


def count_at(run: Run) -> Count | None:
    """The count with which a run begins."""
    if not run:
        return None
    first, after = run[0], run[1] if len(run) > 1 else None
    if first.kind == NUMBER and isinstance(first.value, Number):
        return _numbered(first.value)
    if first.kind != WORD:
        return None
    if after and first.key in words.divisions() and (count := _position(after.text)):
        return count._replace(length=2, division=words.divisions()[first.key])
    if after and first.key in words.divisions() and (position := words.cardinal(after.text)):
        return Count(2, position, words.divisions()[first.key])  # "Act One"
    for length in (1, 2):
        is_division = len(run) > length and run[length].key in words.divisions()
        is_track = (
            is_division and is_a(run[length], "movement") and roman(first.text)
        )  # "IV. Scène"
        if is_division and not is_track and (position := words.ordinal(text_of(run[:length]))):
            return Count(length + 1, position, words.divisions()[run[length].key])
    if after is None or after.key in (".", ")"):
        if count := _position(first.text):
            return count
        if after and len(first.text) == 1 and first.text.islower():
            return Count(1, is_lettered=True)
    if is_a(first, "stage-frame") and after and after.kind == MARK and len(run) > 2:
        return Count(1)
    return None


def is_serial(value: object) -> bool:
    """Whether a span's value is a number such as "Nr. 2"."""
    return isinstance(value, Number) and value.siglum == SERIAL


def _numbered(number: Number) -> Count | None:
    count = _position(number.value) if number.series is Series.SERIAL else None
    if count and number.siglum == SERIAL:
        return count._replace(division=SERIAL)
    if count and fold(number.siglum) in words.divisions():
        return count._replace(division=words.divisions()[fold(number.siglum)])
    return Count(1, section=number) if number.is_section else None


def _position(text: str) -> Count | None:
    if not (found := _COUNT.fullmatch(text)):
        position = words.number_words("ordinal").get(fold(text))
        return Count(1, position) if position else None
    position = int(found[1]) if found[1].isdecimal() else roman(found[1])
    return Count(1, position, is_lettered=bool(found[2])) if position else None
