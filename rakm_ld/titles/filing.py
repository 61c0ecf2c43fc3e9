"""Filing order."""

import re
from functools import lru_cache

from rakm_ld.support.text import fold
from rakm_ld.titles.elements import Element, Title

_DIGITS = re.compile(r"\d+")


def sort_key(title: Title) -> str:
    """A string that sorts in filing order: no articles, umlauts spelt out, op. 2 before op. 10.

    Two spaces part the elements, so that "Sonaten, Kl" comes before "Sonaten und Partiten".
    """
    return "  ".join(map(_filing_words, title))


@lru_cache(maxsize=1 << 16)
def _filing_words(element: Element) -> str:
    words = fold(element.text[element.nonfiling :])
    return _DIGITS.sub(lambda digits: digits[0].zfill(6), words)


def fold_title(title: Title) -> str:
    """The same for two titles that differ only in case, accents or punctuation."""
    return "|".join([fold(element.text) for element in title])
