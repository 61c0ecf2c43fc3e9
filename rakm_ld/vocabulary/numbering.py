"""Catalogue, opus and serial numbers: from how people cite them to the form of M 508,8."""

import re
from enum import IntEnum
from functools import cache, lru_cache
from typing import NamedTuple

from rakm_ld.support.text import fold, roman
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.catalogues import Catalogue

LONGEST = 80  # characters; real numbers stay below 40
OPUS = "op."
SERIAL = "Nr."

_DASH = re.compile(r"\s*(?:[-‐‑‒–—―−]| bis )\s*")
_TOKEN = re.compile(r"\d+|[^\W\d_]+\.?|[^\w\s]|\s")
_SIGLUM = re.compile(r"((?:[^\W\d_]\. ?){2}(?=\d)|o\. ?op\b|H-U\b|[^\W\d_]+)[.:/]?-?\s*(.*)")
_SECOND_NUMBER = re.compile(r"(.*?\d ?[a-zA-Z]{0,2}) ?([(/]) ?(?:KV?\S? )?(\d+ ?[a-zA-Z]{0,2})\)?")
_LAST_NUMBER = re.compile(r"(.*?)(\d+)")
_HIGHEST_SUB_NUMBER = 40
_NOTE = re.compile("[A-Ha-h](?:is|es|s)?")


class Series(IntEnum):
    """The kinds of number, in the order in which they identify a work (M 507,2)."""

    CATALOGUE = 1
    OPUS = 2
    SERIAL = 3
    FOREIGN = 4  # from a catalogue that is not authoritative for the composer


class Number(NamedTuple):
    series: Series
    siglum: str
    value: str
    catalogue: Catalogue | None = None  # the authoritative numbering, which may be the opus

    def __str__(self) -> str:
        return f"{self.siglum} {self.value}".strip()

    @property
    def is_section(self) -> bool:
        """Whether it has a name of its own, as "Teil 1" or "livre 2" has (M 508,2)."""
        return self.series is Series.SERIAL and self.siglum != SERIAL

    @property
    def is_subdivided(self) -> bool:
        """Whether it names one work of an opus."""
        return self.series is Series.OPUS and "," in self.value

    @property
    def precedence(self) -> tuple[int, int, bool, str]:
        """Authoritative numberings first, and a traditional number before a later one."""
        catalogue = self.catalogue
        if catalogue:
            return 0, catalogue.rank, catalogue.renumbered and not self.value.isdigit(), self.value
        return self.series, 0, not self.is_section, str(self)

    def subdivides(self, whole: "Number") -> bool:
        return self.siglum == whole.siglum and self.value.startswith(whole.value + ",")

    def lies_in(self, span: "Number") -> bool:
        """Whether it is one of a range such as "BWV 812 - 817"."""
        first, _, last = span.value.partition(" - ")
        own, start = self.split_last(), span._replace(value=first).split_last()
        if not (own and start and last.isdecimal()) or self.siglum != span.siglum:
            return False
        return own[0] == start[0] and start[1] <= own[1] <= int(last)

    def split_last(self) -> tuple[str, int] | None:
        """What stands before the closing digits, and their value."""
        parts = _LAST_NUMBER.fullmatch(self.value)
        return (parts[1], int(parts[2])) if parts and " - " not in self.value else None


def read_number(text: str, given_as: Series, catalogues: tuple[Catalogue, ...]) -> Number | None:
    """A number in the form of the rules. Its own prefix outweighs the field it was given in.

    >>> str(read_number("27 no. 2", Series.OPUS, ()))
    'op. 27,2'
    >>> str(read_number("livre II", Series.SERIAL, ()))
    'livre 2'
    """
    if len(text) > LONGEST:
        return None
    if plain := _plain(text, given_as, catalogues):
        return plain
    if opus := _opus_pattern().fullmatch(text):
        own_term, marked, posthumous, rest = opus.groups()
        if own_term or marked or posthumous or given_as is Series.OPUS:
            siglum = own_term.capitalize() if own_term else "op. posth." if posthumous else OPUS
            return _opus(siglum, rest, catalogues)
    if serial := _serial(text, given_as):
        return serial
    return _catalogue_number(text, given_as, catalogues)


def _plain(text: str, given_as: Series, catalogues: tuple[Catalogue, ...]) -> Number | None:
    """The short way for what most numbers look like: "57", "BWV 82"."""
    siglum, _, digits = text.rpartition(" ")
    if not digits.isdecimal() or digits[0] == "0":
        return None
    siglum = siglum or (OPUS if given_as is Series.OPUS else "?")
    listed = next((catalogue for catalogue in catalogues if siglum in catalogue.sigla), None)
    if siglum == OPUS:
        return Number(Series.OPUS, OPUS, digits, listed)
    return Number(Series.CATALOGUE, siglum, digits, listed) if listed else None


@cache
def _opus_pattern() -> re.Pattern[str]:
    own, opus, posthumous = map(words.pattern, ("own-opus", "opus", "posthumous"))
    return re.compile(
        rf"(?:({own})|({opus}))?:?\s*({posthumous})?\s*(?:{words.pattern('number')})?\s*(\d.*)"
    )


def _opus(siglum: str, rest: str, catalogues: tuple[Catalogue, ...]) -> Number:
    first, *last = _DASH.split(rest, maxsplit=1)
    if last and first.isdecimal() and last[0].isdecimal() and int(last[0]) < int(first):
        rest = f"{first},{last[0]}"  # "27-2" cannot be a range
    listed = next((catalogue for catalogue in catalogues if OPUS in catalogue.sigla), None)
    return Number(Series.OPUS, siglum, _value(rest, None), listed)


@cache
def _serial_patterns() -> tuple[re.Pattern[str], re.Pattern[str], re.Pattern[str]]:
    number, section = words.pattern("number"), words.pattern("section")
    return (
        re.compile(rf"({number}|#)?\s*(\d.*|[IVXLC]+\.?)"),
        re.compile(rf"({section})\s*(?:{number})?\s*(\S.*)"),
        re.compile(rf"(\d+|\w+)(?:\.|er|re|e|[eè]me|st|nd|rd|th)?\s*({section})"),
    )


def _serial(text: str, given_as: Series) -> Number | None:
    plain, section, section_last = _serial_patterns()
    if match := section.fullmatch(text):
        name, count = match.groups()
    elif match := section_last.fullmatch(text):
        count, name = match.groups()
    elif (match := plain.fullmatch(text)) and (match[1] or given_as is Series.SERIAL):
        count, name = match[2], SERIAL
        if not words.folded("section").isdisjoint(fold(count).split()):
            return None  # "4. Folge Heft 1"
    else:
        return None
    if not (arabic := _arabic(count)):
        return None
    written_out = (word for word in words.spellings("section") if not word.endswith("."))
    is_short = fold(name) in words.abbreviations()  # M 508,8,c
    known = (
        w for w in written_out if fold(w) == fold(name) or (is_short and w.startswith(fold(name)))
    )
    return Number(Series.SERIAL, next(known, name), _value(arabic, None))


def _arabic(count: str) -> str | None:
    if count[0].isdecimal():
        return count.rstrip(".")
    value = roman(count.rstrip(".")) or words.number_words("ordinal").get(fold(count))
    return str(value) if value else None


def _catalogue_number(
    text: str, given_as: Series, catalogues: tuple[Catalogue, ...]
) -> Number | None:
    if not any(char.isdecimal() for char in text):
        name, _, count = text.rpartition(" ")
        value = roman(count) if name and given_as is Series.SERIAL else None
        return Number(Series.SERIAL, name, str(value)) if value else None
    parts = _SIGLUM.fullmatch(text)
    siglum, rest = parts.groups() if parts else ("", text)
    for catalogue in catalogues:
        if found := _in_catalogue(catalogue, siglum, rest, given_as):
            return found
    if given_as is Series.SERIAL and not _looks_like_siglum(siglum):
        name, _, count = text.rpartition(" ")
        return Number(Series.SERIAL, name, count)
    if not siglum:
        return Number(Series.FOREIGN, "", text) if text[0].isdecimal() else None
    return Number(Series.FOREIGN, siglum.strip(), _value(rest, None))


def _in_catalogue(catalogue: Catalogue, siglum: str, rest: str, given_as: Series) -> Number | None:
    """The number, if its siglum is one of the catalogue's or it has none and needs none."""
    cited = _bare(siglum)
    own = next((known for known in catalogue.sigla if _bare(known) == cited), None)
    if own is None and cited in map(_bare, catalogue.variants):
        own = catalogue.sigla[0]
    if own is None and catalogue.sigla == ("",) and _NOTE.fullmatch(siglum):
        own, rest = "", f"{siglum} {rest}"  # numbered by key
    if own is None and given_as is Series.CATALOGUE and catalogue.rank == 1:
        if catalogue.roman_groups and roman(siglum.rstrip("abcdefgh")):
            own, rest = catalogue.sigla[0], f"{siglum}:{rest}"
        elif not siglum and OPUS not in catalogue.sigla and rest[0].isdecimal():
            own = catalogue.sigla[0]
    if own is None or own == OPUS:
        return None
    rest = _traditional(rest) if catalogue.renumbered else rest
    return Number(Series.CATALOGUE, own, _value(rest, catalogue), catalogue)


def _bare(siglum: str) -> str:
    return fold(siglum).replace(" ", "")


def _looks_like_siglum(word: str) -> bool:
    return sum(map(str.isupper, word)) > 1 or (word.istitle() and len(word) <= 3)


def _traditional(cited: str) -> str:
    """Of an old and a new number cited together, as in "331 (300i)", the old one."""
    both = _SECOND_NUMBER.fullmatch(cited)
    if not both:
        return cited
    first, mark, second = both.groups()
    if not second.isdecimal():
        return first
    if mark == "/" and int(second) <= _HIGHEST_SUB_NUMBER:
        return cited
    return first if first.isdecimal() or not first[0].isdecimal() else second


@lru_cache(maxsize=1 << 14)
def _value(text: str, catalogue: Catalogue | None) -> str:
    """Groups joined by a bare comma, letters set off by spaces, a range with " - "."""
    if text.isdecimal():
        return text.lstrip("0") or "0"
    first, *rest = (_groups(side, catalogue) for side in _DASH.split(text, maxsplit=1))
    if not rest or not rest[0]:
        return first
    last, start = rest[0], _LAST_NUMBER.fullmatch(first)
    if start and catalogue:
        for siglum in catalogue.sigla:
            last = last.removeprefix(siglum + " ")
    if start:
        last = last.removeprefix(start[1])
        if last.isdecimal() and len(last) < len(start[2]):
            full = start[2][: -len(last)] + last  # "825-30", "23-8"
            last = full if len(last) > 1 or full > start[2] else last
    return f"{first} - {last}"


def _groups(text: str, catalogue: Catalogue | None) -> str:
    text = _sub_number_sign().sub(",", text)
    if catalogue and catalogue.roman_groups:
        text = re.sub(r"^[IVXL]+", lambda group: str(roman(group[0]) or group[0]), text)
    tokens = _TOKEN.findall(text)
    written = ""
    for at, token in enumerate(tokens):
        if token.isdecimal():
            after_number = re.search(r"\d[^\W\d_]*$", written)
            written += ("," if after_number else " ") + (token.lstrip("0") or "0")
        elif token[0].isalpha():
            suffix = written[-1:].isdecimal() and _is_suffix(tokens, at, written, catalogue)
            written += token.rstrip(".") if suffix else " " + token
        elif token in "()[]":
            written += " (" if token in "([" else ")"
    return written.replace("( ", "(").strip()


@cache
def _sub_number_sign() -> re.Pattern[str]:
    return re.compile(rf"(?<=[\d,a-zIVX)])[\s,.]*{words.pattern('number')}\s*(?=\d)")


def _is_suffix(tokens: list[str], at: int, written: str, catalogue: Catalogue | None) -> bool:
    """Whether letters belong to the digits before them ("285a") or stand alone ("41 a 4")."""
    if tokens[at - 1].isdecimal():
        return True
    if not (tokens[at - 1].isspace() and tokens[at - 2].isdecimal()):
        return False
    if not any(token.isdecimal() for token in tokens[at:]):
        return len(tokens[at].rstrip(".")) == 1 or tokens[at] == "bis"
    lettered = catalogue.lettered_groups if catalogue else ()
    return tokens[at].islower() and len(tokens[at]) == 1 and written.strip() in lettered
