"""A personal name taken apart, and whether two names can be one person's.

As text, a name is "Surname, Forenames", or a personal name alone, then a numeral and an epithet:
"Strauß, Johann <Sohn>", "Friedrich II. <Preußen, König>".
"""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from rakm_ld.rdf.namespaces import OURS, RAKM
from rakm_ld.rdf.terms import value_of
from rakm_ld.support.text import fold, loose, roman
from rakm_ld.vocabulary import files

LONGEST = 200  # characters

_BRACKETED = re.compile(r"[<(\[]([^<>()\[\]]*)[>)\]]")
_YEARS = re.compile(r"(?:ca\. ?|[*†] ?)?\d{4}\??")
_NUMBERED = re.compile(r"[^\d,]*[^\W\d] \d+(?=, [^\W\d])")  # "Ensemble 2000, Berlin"
_NUMERAL = re.compile(r"(?:^| )(I|[IVX]{2,5}\.?|[IVX]\.)$")
_RULER = re.compile(r"(\w{2,}(?: \w{2,})?) ([IVX]\.)")  # elsewhere such a letter is an initial
_GENERATIONS = {"elder": "i", "younger": "ii"}
_SHORT = 3  # letters up to which a forename may be short for another, as "Joh" is


class NameParts(NamedTuple):
    surname: str
    """Without forenames, it is all of the name: "Mozart", "Anna Amalia", "Francis Poulenc"."""
    forenames: str = ""
    numeral: str = ""
    epithet: str = ""

    def __str__(self) -> str:
        name = ", ".join(filter(None, (self.surname, self.forenames)))
        return " ".join(filter(None, (name, self.numeral, self.epithet and f"<{self.epithet}>")))


class Words(NamedTuple):
    """A name as it is compared: no accents, particles or honorifics."""

    family: tuple[str, ...]
    given: tuple[str, ...]  # an abbreviation ends in a full stop
    marks: frozenset[str]  # numeral and epithet


@lru_cache(maxsize=1 << 14)
def parts_of(text: str) -> NameParts:
    """Years are passed over. A number that ends the surname is none.

    >>> parts_of("Strauss, Johann, II"), parts_of("Johann Strauss Jr.").epithet
    (NameParts(surname='Strauss', forenames='Johann', numeral='II', epithet=''), 'Jr.')
    >>> str(parts_of("Friedrich II., Preußen, König"))
    'Friedrich II. <Preußen, König>'
    """
    start = own.end() if (own := _NUMBERED.match(text, 0, LONGEST)) else 0
    text = text[:start] + _YEARS.sub("", text[start:LONGEST])
    epithets = _pieces(",".join(_BRACKETED.findall(text)))
    first, *rest = _pieces(_BRACKETED.sub("", text)) or [""]
    first, numeral, epithet = _with_marks(first)
    if (epithets or rest[1:]) and (ruler := _RULER.fullmatch(first)):
        first, numeral = ruler.groups()
    forenames = ""
    if rest and not numeral:
        forenames, numeral, after = _with_marks(rest.pop(0))
        epithet = epithet or after
    for piece in (*rest, *epithets):
        if _NUMERAL.fullmatch(piece) and not numeral:
            numeral = piece
        else:
            epithet = ", ".join(filter(None, (epithet, piece)))
    return NameParts(first, forenames, numeral, epithet)


def _pieces(text: str) -> list[str]:
    pieces = (" ".join(piece.split()).strip(" -–*†?") for piece in text.split(","))
    return [piece for piece in pieces if piece]


def _with_marks(text: str) -> tuple[str, str, str]:
    """The text before a final numeral or "Jr.", that numeral, and that epithet."""
    words = text.split()
    for at in range(max(len(words) - 2, 0), len(words)):
        mark = " ".join(words[at:])
        if _generation(mark) and (at or mark.islower() or len(mark.strip(".")) == 2):
            return " ".join(words[:at]), "", mark
    numeral = _NUMERAL.search(text)
    is_initial = numeral and len(numeral[1]) == 2 and numeral[1].endswith(".")
    if numeral and not is_initial and roman(numeral[1].rstrip(".")):
        return text[: numeral.start()], numeral[1], ""
    return text, "", ""


def _generation(mark: str) -> str:
    """ "Sohn", "Jr." and "II" say the same."""
    if re.fullmatch(r"[A-Z]\.? ?[A-Z]\.?", mark):  # initials, unlike "d. J."
        return ""
    return next((n for word, n in _GENERATIONS.items() if fold(mark) in name_words(word)), "")


@cache
def name_words(kind: str) -> frozenset[str]:
    """The folded spellings of one kind of small word."""
    spellings = files.scheme("names").objects(OURS[f"name/{kind}"], RAKM.spelling)
    return frozenset(fold(value_of(spelling)) for spelling in spellings)


@lru_cache(maxsize=1 << 14)
def readings_of(name: str) -> tuple[Words, ...]:
    """Without a comma, the surname may begin at any word."""
    parts = parts_of(name)
    marks = frozenset(_words(f"{parts.numeral} {_generation(parts.epithet) or parts.epithet}"))
    first = _words(parts.surname)
    if parts.forenames:
        return (Words(_bare(first), _words(parts.forenames), marks),)
    return tuple(Words(_bare(first[at:]), first[:at], marks) for at in range(len(first)))


def _words(text: str) -> tuple[str, ...]:
    passed_over = name_words("particle") | name_words("honorific")
    found = []
    for word, stop in re.findall(r"([^\s.\-‐]+)(\.?)", text):
        is_initial = len(word) == 1 and word.isupper()
        if is_initial or fold(word) not in passed_over:
            found += [piece + stop for piece in loose(word).split()]
    return tuple(found)


def _bare(words: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(word.rstrip(".") for word in words)


def begins(given: tuple[str, ...], full: tuple[str, ...]) -> bool:
    """Whether the given forenames begin the full ones, an initial standing for a name."""
    return len(given) <= len(full) and all(map(_is_alike, given, full))


def _is_alike(given: str, full: str) -> bool:
    one, other = given.rstrip("."), full.rstrip(".")
    if given.endswith(".") or len(one) <= _SHORT:
        return other.startswith(one) or (len(other) == 1 and one.startswith(other))
    return one == other or ((full.endswith(".") or len(other) == 1) and one.startswith(other))


def spoken(name: str) -> str:
    """The same for both word orders.

    >>> spoken("Poulenc, Francis") == spoken("Francis Poulenc")
    True
    """
    parts = parts_of(name)
    mark = _generation(parts.epithet) or parts.epithet
    return fold(f"{parts.forenames} {parts.surname} {parts.numeral} {mark}")
