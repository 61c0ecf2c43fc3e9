"""Finds numbers where they stand in running text."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from rakm_ld.parsing.scoring import read_scoring
from rakm_ld.support.text import fold, roman
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.catalogues import Catalogue
from rakm_ld.vocabulary.composers import all_sigla, listed_composers
from rakm_ld.vocabulary.numbering import LONGEST, OPUS, Number, Series, read_number

_END = r"(?![^\W_])"
_YEAR = rf"(?:1[0-9]|20)\d\d{_END}"
_ROMAN = r"(?=[IVXLC])C{0,3}(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})"
_PITCH = r"[A-Ha-h](?:is|es|s)?"
_DIGITS = rf"\d{{1,6}}(?!\d|\.? ?(?:hdg|stg|-?händig|-?stimmig))(?:[a-zA-Z]{{1,3}}{_END})?"
_SIGLUM = re.compile(r"(?:o\. ?op|H-U|[^\W\d_]\. ?[^\W\d_]\.|[^\W\d_]{1,9})")
_SMALL_WORDS = ("for", "and", "or", "filler", "article", "variation")
_LEAD = re.compile(r"[^\W\d_]+|\d|#")
_ODD = re.compile(
    r"(?P<siglum>[A-Z][A-Za-z]{0,4}?)(?:[. /]{1,2}|(?=\d)|(?<=[A-Z]{2})(?=[ivx]+/))"
    r"(?P<value>(?:deest|(?:[A-Z][a-z][. ]{1,2}|[A-Za-z]{0,6})\d{1,4}[a-z]{0,2}"
    r"|[ivxlIVXL]{1,7}[a-z]?|Anh)"
    r"(?:[:/.-] ??(?:deest|[A-Za-z]{0,4}\d{1,4}[a-z]{0,2}|[A-Za-z]{1,2})){0,3})"
    r"""(?=\.?$|[,;]|: | [-–:(„“"])"""
)

_Patterns = tuple[tuple[re.Pattern[str], Series], ...]


class Citation(NamedTuple):
    number: Number
    text: str


def number_at(
    text: str, at: int, word: str, catalogues: tuple[Catalogue, ...], *, is_clause: bool = False
) -> Citation | None:
    """The number that is cited from this word on. A clause of its own may have an odd shape.

    >>> number_at("op. 27 No. 2 in C", 0, "op", ()).text
    'op. 27 No. 2'
    """
    found = None
    for pattern, series in _patterns_for(word, catalogues):
        match = pattern.match(text, at, at + LONGEST)
        if not match or (
            series is Series.CATALOGUE and not _is_siglum(match["siglum"], catalogues)
        ):
            continue
        if number := read_number(match[0], series, catalogues):
            found = Citation(number, match[0])
            break
    is_cut = found and text[at + len(found.text) : at + len(found.text) + 1] == "/"
    if (is_clause or word.isupper()) and (not found or is_cut) and word[0].isupper():
        return _odd_number(text, at, catalogues) or found
    return found


def is_surely_a_number(number: Number) -> bool:
    """Whether it cannot be the end of a title, as "MOB 3" or "Eis 2" could be."""
    return number.series is not Series.FOREIGN or (
        len(number.siglum) > 1 and fold(number.siglum) in all_sigla()
    )


def _odd_number(text: str, at: int, catalogues: tuple[Catalogue, ...]) -> Citation | None:
    """ "G.xvi204", "Hess57", "Hob.XVI:deest". Only a regular number may identify a work unseen."""
    match = _ODD.match(text, at)
    if not match:
        return None
    siglum, value = match["siglum"], match["value"]
    is_glued = text[match.end("siglum")] != " " and any(map(str.isdecimal, value))
    is_set_off = siglum.isupper() and len(siglum) > 1 and not roman(siglum) and len(value) > 3
    if not (is_glued or (_is_siglum(siglum, catalogues) and (is_set_off or "." in match[0]))):
        return None
    number = read_number(match[0].removesuffix("/deest"), Series.CATALOGUE, catalogues)
    if not number or "deest" in number.value:
        number = Number(Series.FOREIGN, siglum, value)
    return Citation(number, match[0])


@lru_cache(maxsize=1 << 14)
def _patterns_for(word: str, catalogues: tuple[Catalogue, ...]) -> _Patterns:
    """Those that can match at a word. For most words there is none."""
    opus, serial, section, section_last, catalogued = _patterns()
    lead = found[0] if (found := _LEAD.match(word)) else ""
    key = fold(lead)
    fitting = (
        (opus, key in words.folded("opus", "own-opus")),
        (serial, lead == "#" or key in words.folded("number")),
        (section, key in words.folded("section")),
        (section_last, lead.isdecimal() or key in words.number_words("ordinal")),
        (catalogued, lead.isalpha() and (len(lead) == 1 or _is_siglum(lead, catalogues))),
    )
    return tuple(pattern for pattern, fits in fitting if fits)


@lru_cache(maxsize=1 << 14)
def _is_siglum(siglum: str, catalogues: tuple[Catalogue, ...]) -> bool:
    key = fold(siglum)
    is_own = any(key == fold(own) for c in catalogues for own in (*c.sigla, *c.variants))
    is_by_key = any(c.sigla == ("",) for c in catalogues) and re.fullmatch(_PITCH, siglum)
    is_word = key in words.folded(*_SMALL_WORDS) or key in words.divisions()
    is_word = is_word and len(siglum) > 1 and not siglum.isupper()
    is_short = siglum.istitle() and len(siglum) <= 3 and key not in words.folded("number", "opus")
    looks_so = is_short or sum(map(str.isupper, siglum)) > 1 or key in all_sigla()
    if not (
        is_own or is_by_key or key == "o op" or (looks_so and not (siglum.islower() or is_word))
    ):
        return False
    scoring = read_scoring(siglum)
    if scoring.performers and not scoring.unknown and not (siglum.isupper() and len(siglum) == 2):
        return any(siglum in catalogue.sigla for catalogue in catalogues)  # "Vl 2"; "BC" is no "Bc"
    return not roman(siglum) or len(siglum) == 1 or is_own


@cache
def _patterns() -> _Patterns:
    number, section = words.pattern("number"), words.pattern("section")
    opus = f"(?:{words.pattern('opus')}|{words.pattern('own-opus')})"
    ordinal = "(?i:" + "|".join(map(re.escape, words.numerals("ordinal"))) + ")"
    letter = r"(?: (?![pf]\. )(?:[a-z]|bis)(?=$|[,;.)]| [(<\d-]))?"
    named = rf"(?:,|\.(?= no\.))? ?{number} ?"
    after_comma = rf"(?!(?<=\d{{3}}), \d{{3}}), (?!{_YEAR})(?=\d+[a-z]?(?:$|[,;.)]|-\d| [^\w]))"
    sub_number = rf"(?:{named}|[,:/.]|{after_comma}){_DIGITS}"
    upper_end = rf"(?: ?[-–] ?(?:[A-Z]{{1,4}} )?{_DIGITS}(?:,\d+)?)?"
    value = rf"{_DIGITS}{letter}(?:{sub_number}){{0,3}}{letter}{upper_end}"
    group = rf"(?:Anh\.?|App\.?|{_ROMAN}[a-z]?|{_PITCH}|[A-Z]{{1,2}}|\d{{1,4}}[a-z]?)"
    old_groups = rf"\d, {_YEAR}"  # "TWV 1, 1263"
    second = r"(?: ?\((?:KV?\S? )?\d{1,3}[a-zA-Z]{0,2}\))?"
    after_group = rf"(?:,? {number} ?|[ :/.,]|(?<=[A-Za-z.])(?=\d))"
    catalogued = rf"(?:{old_groups}|(?:{group}{after_group}){{0,4}}{value}){second}"
    return tuple(
        (re.compile(pattern + _END), series)
        for pattern, series in (
            (rf"{opus}:? ?(?:{words.pattern('posthumous')} ?)?(?:{number} ?)?{value}", Series.OPUS),
            (rf"(?:{number}|#) ?(?:{value}|{_ROMAN})", Series.SERIAL),
            (rf"{section} ?(?:{_DIGITS}{upper_end}|{_ROMAN}|{ordinal})", Series.SERIAL),
            (
                rf"(?:\d{{1,2}}(?:\.|er|re|e|[eè]me|st|nd|rd|th)|{ordinal}) ?{section}",
                Series.SERIAL,
            ),
            (rf"(?P<siglum>{_SIGLUM.pattern})(?:[.:] ?| |(?=\d)){catalogued}", Series.CATALOGUE),
        )
    )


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
