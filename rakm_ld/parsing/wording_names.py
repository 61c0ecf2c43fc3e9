"""Whether the name on a title page is a form or an individual title (M 503a,1; M 505,2 - 5)."""

import re
from dataclasses import dataclass, field
from functools import cache

from rakm_ld.parsing.scoring import read_scoring
from rakm_ld.support.text import fold, roman
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.concepts import Form, Performer
from rakm_ld.vocabulary.schemes import FORMS, joined_form

_LONGEST_TERM = 4  # words
_LONGEST_FORMAL = 10  # words
_ORDINAL = re.compile(r"(\d{1,3})(?:\.|st|nd|rd|th|er|re|e|[eè]me)|([IVXL]{1,7})\.")
_LINKS = ("", "n", "en", "s", "e")  # between the halves of a German compound


@dataclass(slots=True)
class FormalName:
    """A form with nothing beside it but counts, attributes and media: "2. große Violinsonate"."""

    form: Form
    leads: list[Performer] = field(default_factory=list)
    serial: int | None = None
    count: int | None = None
    attributes: list[str] = field(default_factory=list)


def formal_name(name: str, language: str = "") -> FormalName | None:
    parts = name.replace("-", " ").replace(",", " ").split()
    if len(parts) > _LONGEST_FORMAL:
        return None
    spans = [
        (start, start + length)
        for length in range(_LONGEST_TERM, 0, -1)
        for start in reversed(range(len(parts) - length + 1))
    ]
    for start, end in spans:
        form = _form(" ".join(parts[start:end]), language)
        if form and (found := _beside(form, parts[:start], parts[end:])):
            return found
    for at, word in enumerate(parts):
        for lead, form in _compounds(word):
            if found := _beside(form, [*parts[:at], lead], parts[at + 1 :]):
                return found
    return None


def psalm(name: str) -> tuple[str, str] | None:
    """ "Der 23. Psalm" as "Psalm 23" (M 505,5), and the words that follow."""
    if not (found := _psalm().match(name)):
        return None
    count = found["before"] or found["after"]
    word = found["first"] or found["last"]
    number = count if count.isdecimal() else roman(count)
    return (f"{word.capitalize()} {number}", name[found.end() :].strip(" ,:")) if number else None


def without_counts(name: str) -> str:
    """Without the numbers that only say how many pieces there are (M 503a,1).

    >>> without_counts("Sechs französische Suiten"), without_counts("Drei alte Schachteln")
    ('Französische Suiten', 'Drei alte Schachteln')
    """
    parts = name.split()
    kept = [
        word
        for at, word in enumerate(parts)
        if not (
            (not at or fold(parts[at - 1]) in words.folded("and"))
            and (_cardinal(word) or 0) > 1
            and any(map(_is_plural_term, parts[at + 1 : at + 1 + _LONGEST_TERM]))
        )
    ]
    text = " ".join(kept)
    return text[0].upper() + text[1:] if kept and kept[0] != parts[0] else text


def is_generic(name: str) -> bool:
    """A word that is used like a form, and so keeps its medium in the title (M 505,2)."""
    return fold(name) in words.folded("generic")


def leading_form(name: str) -> tuple[Form, str] | None:
    """A form and the words after it: "Motette Jubilate Deo", "Variations on a theme"."""
    parts = name.split()
    for end in range(1, min(len(parts), _LONGEST_TERM)):
        if (found := formal_name(" ".join(parts[:end]))) and not found.attributes:
            return found.form, " ".join(parts[end:])
    return None


def _form(text: str, language: str = "") -> Form | None:
    if form := FORMS.find(text, language) if text[-1:].isalpha() else None:
        return form
    halves = _and().split(text)
    forms = [FORMS.find(half.strip()) for half in halves]
    german = [FORMS.get(form.german_term) or form for form in forms if form]
    return joined_form(german) if len(german) == len(halves) == 2 else None


def _compounds(word: str) -> list[tuple[str, Form]]:
    """ "Klaviersonate" as a medium and a form."""
    cuts = range(3, min(len(word), 40) - 2)
    return [(word[:cut], form) for cut in cuts if (form := FORMS.find(word[cut:], "de"))]


def _beside(form: Form, before: list[str], after: list[str]) -> FormalName | None:
    found, media = FormalName(form), []
    for at, word in enumerate((*before, *after)):
        folded, is_after = fold(word), at >= len(before)
        if serial := _ordinal(word) or (_numeral(word) if is_after else None):
            found.serial = serial
        elif not at and not is_after and (count := _cardinal(word)):
            found.count = count if count > 1 else None
        elif folded in words.folded("attribute"):
            found.attributes.append(word)
        elif folded not in words.folded("multiple"):
            media.append(word)
    if not media:
        return found
    for link in _LINKS:
        text = " ".join(media)
        for stem in (text.removesuffix(link), text + link, text + "er", text + "o"):
            scoring = read_scoring(stem)
            if scoring.performers and not (scoring.unknown or scoring.has_leftovers):
                found.leads = list(scoring.performers)
                return found
    return None


def _ordinal(word: str) -> int | None:
    if match := _ORDINAL.fullmatch(word):
        return int(match[1]) if match[1] else roman(match[2])
    return words.number_words("ordinal").get(fold(word))


def _numeral(word: str) -> int | None:
    return _cardinal(word) if word.isdecimal() else roman(word)


def _cardinal(word: str) -> int | None:
    if word.isdecimal():
        return int(word) if len(word) < 4 else None
    return words.number_words("cardinal").get(fold(word))


def _is_plural_term(word: str) -> bool:
    word = word.strip(",.;")
    is_form = FORMS.find(word) or _compounds(word)
    return bool(is_form) or fold(word) in words.folded("generic")


@cache
def _and() -> re.Pattern[str]:
    return re.compile(f" {words.pattern('and')} ")


@cache
def _psalm() -> re.Pattern[str]:
    word, count = words.pattern("psalm"), r"\d{1,3}|[IVXLC]{1,8}"
    return re.compile(
        rf"(?:{words.pattern('article')} )?(?:(?P<before>{count})(?:\.|st|nd|rd|th|e|ème) ?"
        rf"(?P<last>{word})|(?P<first>{word}) (?P<after>{count})\b)"
    )
