"""The first step of reading: words and marks that keep their place in the text."""

import re
from typing import NamedTuple

_TOKEN = re.compile(r"¬[^¬]{1,20}¬|@?[^\W_]+(?:['’‐‑-][^\W_]+)*|\.{2,}|\S")
_DOUBLE_QUOTES = re.compile(r'[„“"»«]\s?([^„“”"»«]{1,200}?)\s?[“”"«»]')
_SINGLE_QUOTES = re.compile(r"(?<![^\W_])['‚‘](?!\s)(.{2,200}?)(?<!\s)['‘’](?![^\W_])")
_ROUND = re.compile(r"\(((?:[^()]|\([^()]{0,60}\)){0,300})\)")
_PAIRS = {
    **dict.fromkeys('„“"»«', _DOUBLE_QUOTES),
    **dict.fromkeys("'‚‘", _SINGLE_QUOTES),
    "(": _ROUND,
    "[": re.compile(r"\[([^\[\]]{0,300})\]"),
    "<": re.compile(r"<([^<>]{0,600})>"),
}


class Token(NamedTuple):
    """A word, a mark, or a pair of marks with what they enclose."""

    start: int
    text: str
    enclosed: str | None = None


def token_from(text: str, at: int) -> Token | None:
    """The next token. Hyphens and apostrophes join a word, and so do non-sorting marks.

    >>> token_from("in c-Moll", 2), token_from('„Ich habe genug“', 0).enclosed
    (Token(start=3, text='c-Moll', enclosed=None), 'Ich habe genug')
    """
    found = _TOKEN.search(text, at)
    if not found:
        return None
    if found[0] in _PAIRS and (pair := _PAIRS[found[0]].match(text, found.start())):
        return Token(found.start(), pair[0], pair[1])
    return Token(found.start(), found[0])
