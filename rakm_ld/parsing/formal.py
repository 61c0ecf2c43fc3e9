"""Names that are a form with nothing beside it but counts, attributes and media (M 507,1)."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from rakm_ld.parsing.forms import compounds, form_named, in_german
from rakm_ld.parsing.scoring import Scoring, read_scoring
from rakm_ld.support.text import fold, roman
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.concepts import Form, Performer
from rakm_ld.vocabulary.schemes import joined_form

_LONGEST_TERM = 4  # words
_LONGEST_NAME = 10  # words
_LINKS = ("", "n", "en", "s", "e", "l")  # between a medium and its form: "Flötenkonzert"


class FormalName(NamedTuple):
    """ "2. große Violinsonate", taken apart."""

    form: Form
    term: str  # the form as it is written
    leads: tuple[Performer, ...] = ()
    voices: int | None = None
    serial: int | None = None
    extent: int | None = None
    attributes: tuple[str, ...] = ()


@lru_cache(maxsize=1 << 14)
def formal_name(name: str) -> FormalName | None:
    """The name taken apart, unless a word of it makes it individual (M 505,4).

    >>> formal_name("Six grandes sonates").extent, formal_name("Symphonie fantastique")
    (6, None)
    """
    parts = re.sub(r"(?<!\d)[-‐]|,", " ", name).split()
    if len(parts) > _LONGEST_NAME:
        return None
    for length in range(_LONGEST_TERM, 0, -1):
        for start in reversed(range(len(parts) - length + 1)):
            term = " ".join(parts[start : start + length])
            form = _form(term)
            if form and (found := _beside(form, term, parts[:start], parts[start + length :])):
                return found
    for at, word in enumerate(parts):
        for lead, form in compounds(word):
            if found := _beside(form, word[len(lead) :], [*parts[:at], lead], parts[at + 1 :]):
                return found
    return None


def _form(term: str) -> Form | None:
    """A form, or a pair that has a term of its own (M 508,3)."""
    if form := form_named(term):
        return form
    halves = [form_named(half.strip()) for half in _and().split(term)]
    pair = [in_german(form) for form in halves if form]
    return joined_form(pair) if len(pair) == len(halves) == 2 else None


def _beside(form: Form, term: str, before: list[str], after: list[str]) -> FormalName | None:
    found, media = FormalName(form, term), []
    for at, word in enumerate((*before, *after)):
        is_after = at >= len(before)
        if serial := words.ordinal(word) or (_numeral(word) if is_after else None):
            found = found._replace(serial=serial)
        elif not is_after and (count := words.cardinal(word)) and (not at or count == found.extent):
            found = found._replace(extent=count if count > 1 else None)
        elif fold(word) in words.folded("attribute"):
            found = found._replace(attributes=(*found.attributes, word))
        elif fold(word) in words.folded("article") and not at and len(before) > 1:
            continue  # "The Four Ballades"
        elif fold(word) not in words.folded("multiple"):
            media.append(word)
    if not media:
        return found
    if form.is_tempo or fold(media[0]) in words.folded("for", "with", "article"):
        return None
    scoring = _scoring(" ".join(media))
    return scoring and found._replace(leads=scoring.performers, voices=scoring.voices)


def _scoring(text: str) -> Scoring | None:
    if fold(text) in words.folded("solo"):
        return None
    for link in _LINKS:
        for stem in (text.removesuffix(link), text + link, text + "er", text + "o"):
            scoring = read_scoring(stem)
            is_clear = not (scoring.unknown or scoring.has_leftovers)
            is_told = scoring.performers or scoring.voices
            if is_told and is_clear and (stem == text or not scoring.is_abbreviated):
                return scoring
    return None


def _numeral(word: str) -> int | None:
    return words.cardinal(word) if word.isdecimal() else roman(word)


@cache
def _and() -> re.Pattern[str]:
    return re.compile(f" {words.pattern('and')} ")
