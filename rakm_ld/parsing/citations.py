"""Finds numbers and keys where they stand in running text."""

import re
from functools import cache
from typing import NamedTuple

from rakm_ld.parsing.keys import read_key
from rakm_ld.parsing.scoring import read_scoring
from rakm_ld.support.text import fold
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.composers import Catalogue, all_sigla, listed_composers
from rakm_ld.vocabulary.concepts import Key
from rakm_ld.vocabulary.numbering import LONGEST, OPUS, Number, Series, read_number

_END = r"(?![^\W_])"
_YEAR = rf"(?:1[0-9]|20)\d\d{_END}"
_ROMAN = r"(?=[IVXLC])C{0,3}(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})"
_PITCH = r"[A-Ha-h](?:is|es|s)?"
_DIGITS = rf"\d{{1,6}}(?!\d|\.? ?(?:hdg|stg|-?händig|-?stimmig))(?:[a-zA-Z]{{1,3}}{_END})?"
_SIGLUM = re.compile(r"(?:o\. ?op|H-U|[^\W\d_]\. ?[^\W\d_]\.|[^\W\d_]{1,9})")
_WORD = re.compile(r"[^\s,;:()\[\]]+")
_LONGEST_KEY = 4  # words


class Citation(NamedTuple):
    number: Number
    text: str
    end: int


def number_at(text: str, at: int, catalogues: tuple[Catalogue, ...]) -> Citation | None:
    """The number that is cited from this position on.

    >>> number_at("op. 27 No. 2 in C", 0, ()).text
    'op. 27 No. 2'
    """
    window = text[at : at + LONGEST]
    for pattern, series in _patterns():
        match = pattern.match(window)
        if not match or (series is Series.CATALOGUE and not _is_siglum(match, catalogues)):
            continue
        if number := read_number(match[0], series, catalogues):
            return Citation(number, match[0], at + match.end())
    return None


def is_surely_a_number(citation: Citation) -> bool:
    """Whether it cannot be the end of a title, as "MOB 3" or "Eis 2" could be."""
    number = citation.number
    return number.series is not Series.FOREIGN or (
        len(number.siglum) > 1 and fold(number.siglum) in all_sigla()
    )


def key_at(text: str, at: int) -> tuple[Key, int] | None:
    """The key that is named from this position on, and where its name ends."""
    ends: list[int] = []
    position = at
    while len(ends) < _LONGEST_KEY and (word := _WORD.match(text, position, at + LONGEST)):
        ends.append(word.end())
        position = word.end() + (text[word.end() : word.end() + 1] == " ")
    for end in reversed(ends):
        name = text[at:end].rstrip(".")
        if name[-1:].isalnum() and name[0].isalnum() and (key := read_key(name)):
            return key, at + len(name)
    return None


def _is_siglum(match: re.Match[str], catalogues: tuple[Catalogue, ...]) -> bool:
    siglum = match["siglum"]
    is_medium = read_scoring(siglum).performers and not read_scoring(siglum).unknown
    if is_medium and not (siglum.isupper() and len(siglum) == 2):  # "BC" is not "Bc"
        return any(siglum in catalogue.sigla for catalogue in catalogues)  # "Vl 2"
    if any(fold(siglum) == fold(own) for c in catalogues for own in (*c.sigla, *c.variants)):
        return True
    if any(c.sigla == ("",) for c in catalogues) and re.fullmatch(_PITCH, siglum):
        return True
    is_word = any(fold(siglum) in words.folded(kind) for kind in ("for", "and", "or", "filler"))
    is_short = siglum.istitle() and len(siglum) <= 3 and fold(siglum) not in words.folded("article")
    looks_so = is_short or sum(map(str.isupper, siglum)) > 1 or fold(siglum) in all_sigla()
    return looks_so and not siglum.islower() and (len(siglum) == 1 or not is_word)


@cache
def _patterns() -> list[tuple[re.Pattern[str], Series]]:
    number, section = words.pattern("number"), words.pattern("section")
    opus = f"(?:{words.pattern('opus')}|{words.pattern('own-opus')})"
    ordinal = "(?i:" + "|".join(map(re.escape, words.numerals("ordinal"))) + ")"
    letter = r"(?: (?:[a-z]|bis)(?=$|[,;.)]| [(<\d-]))?"
    sub_number = (
        rf"(?:,? ?{number} ?|[,:/.]|, (?!{_YEAR})(?=\d+[a-z]?(?:$|[,;.)]| [^\w]))){_DIGITS}"
    )
    upper_end = rf"(?: ?[-–] ?(?:[A-Z]{{1,4}} )?{_DIGITS}(?:,\d+)?)?"
    value = rf"{_DIGITS}{letter}(?:{sub_number}){{0,3}}{letter}{upper_end}"
    group = rf"(?:Anh\.?|App\.?|{_ROMAN}[a-z]?|{_PITCH}|[A-Z]{{1,2}}|\d{{1,4}}[a-z]?)"
    old_groups = rf"\d, {_YEAR}"  # "TWV 1, 1263"
    second = r"(?: ?\((?:KV?\S? )?\d{1,3}[a-zA-Z]{0,2}\))?"
    catalogued = (
        rf"(?:{old_groups}|(?:{group}(?:[ :/.,]|(?<=[A-Za-z.])(?=\d))){{0,4}}{value}){second}"
    )
    return [
        (re.compile(pattern + _END), series)
        for pattern, series in (
            (rf"{opus} ?(?:{words.pattern('posthumous')} ?)?(?:{number} ?)?{value}", Series.OPUS),
            (rf"(?:{number}|#) ?(?:{value}|{_ROMAN})", Series.SERIAL),
            (rf"{section} ?(?:{_DIGITS}{upper_end}|{_ROMAN}|{ordinal})", Series.SERIAL),
            (
                rf"(?:\d{{1,2}}(?:\.|er|re|e|[eè]me|st|nd|rd|th)|{ordinal}) ?{section}",
                Series.SERIAL,
            ),
            (rf"(?P<siglum>{_SIGLUM.pattern})(?:[.:] ?| |(?=\d)){catalogued}", Series.CATALOGUE),
        )
    ]


def citation_keys(number: Number) -> set[str]:
    """What `citation_key` gives for each way of citing this number."""
    catalogue = number.catalogue if number.series is Series.CATALOGUE else None
    sigla = (number.siglum, *(catalogue.variants if catalogue else ()))
    sigla += (OPUS,) if number.series is Series.OPUS else ()
    return {_key(siglum, number.value) for siglum in sigla}


def citation_key(text: str) -> str:
    """A cited number without anything that varies, whoever its composer is.

    >>> citation_key("Hob. XVI:52"), citation_key("K. 331 (300i)"), citation_key("Opus 27 Nr. 2")
    ('hob 16 52', 'k 331', 'op 27 2')
    """
    siglum = found[0] if (found := _SIGLUM.match(text)) else ""
    catalogues = (c for composer in listed_composers().values() for c in composer.catalogues)
    is_renumbered = any(
        c.renumbered and fold(siglum) in map(fold, c.sigla + c.variants) for c in catalogues
    )
    own = Catalogue((siglum,), rank=1, roman_groups=True, renumbered=is_renumbered)
    number = read_number(text, Series.CATALOGUE if siglum else Series.OPUS, (own,))
    return _key(number.siglum, number.value) if number else ""


def _key(siglum: str, value: str) -> str:
    return " ".join(
        [fold(siglum).replace(" ", ""), *re.findall(r"\d+|[^\W\d]+", fold(value))]
    ).strip()
