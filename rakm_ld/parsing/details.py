"""What follows a name in a heading: medium, numbers, key, year and form."""

import re
from dataclasses import dataclass, field

from rakm_ld.parsing.citations import Citation, key_at, number_at
from rakm_ld.parsing.scoring import Scoring, read_scoring
from rakm_ld.support.text import fold
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.composers import Catalogue
from rakm_ld.vocabulary.concepts import Form, Key
from rakm_ld.vocabulary.schemes import FORMS

LONGEST = 300  # characters; a medium of thirty instruments fits

_PIECE = re.compile(r"[^\s,()]+")
_YEAR = re.compile(r"(1\d{3}|20\d\d)(?=$|[\s,)])")
_PROSE = ("filler", "and", "for", "with", "or", "in", "solo")


@dataclass(slots=True)
class Details:
    medium: str = ""
    numbers: list[Citation] = field(default_factory=list)
    key: Key | None = None
    year: int | None = None
    genre: Form | None = None
    rest: list[str] = field(default_factory=list)  # what is none of these

    @property
    def scoring(self) -> Scoring:
        return read_scoring(self.medium)

    @property
    def identifiers(self) -> int:
        """How many numbers, keys and years there are, named sections apart."""
        numbers = sum(not citation.number.is_section for citation in self.numbers)
        return numbers + bool(self.key) + bool(self.year)

    @property
    def is_regular(self) -> bool:
        """Whether it says something, and all of it as the rules write it."""
        says = self.medium or self.numbers or self.identifiers or self.genre
        return bool(says) and not self.rest and (not self.medium or is_statement(self.medium))

    def update(self, more: "Details") -> None:
        self.medium = ", ".join(filter(None, (self.medium, more.medium)))
        self.numbers += more.numbers
        self.rest += more.rest
        self.rest += [more.key.name] if self.key and more.key else []
        self.rest += [str(more.year)] if self.year and more.year else []
        self.key, self.year = self.key or more.key, self.year or more.year
        self.genre = self.genre or more.genre


def read_details(text: str, catalogues: tuple[Catalogue, ...]) -> Details:
    """The medium stands first; commas and round brackets may be there or not.

    >>> details = read_details("Vl Vc Kl op. 70, 1 (D-Dur)", ())
    >>> details.medium, str(details.numbers[0].number), details.key.name
    ('Vl Vc Kl', 'op. 70,1', 'D-Dur')
    """
    details = Details()
    if len(text) > LONGEST:
        return Details(rest=[text])
    gaps, gap_start, at = [], 0, 0
    while piece := _PIECE.search(text, at):
        at = _identifier_at(text, piece.start(), details, catalogues) or 0
        if at:
            gaps.append(text[gap_start : piece.start()])
            gap_start = at
        at = at or piece.end()
    first, *later = (_trimmed(gap) for gap in (*gaps, text[gap_start:]))
    for gap in filter(None, (first, *later)):
        if (form := singular_form(gap)) and not is_statement(gap) and not details.genre:
            details.genre = form
        elif gap is first or (not details.medium and is_statement(gap)):
            details.medium = gap
        else:
            details.rest.append(gap)
    return details


def singular_form(text: str) -> Form | None:
    """The form whose German term this is. "Sinfonia" or "Aria" is a name, not a term."""
    form = FORMS.find(text)
    return form if form and form.name == text else None


def is_statement(text: str) -> bool:
    """Whether it is a list of known media, and no prose such as "die Trommel"."""
    scoring = read_scoring(text)
    is_known = (scoring.performers or scoring.voices) and not scoring.unknown
    is_prose = any(word in words.folded(kind) for word in fold(text).split() for kind in _PROSE)
    is_prose = is_prose and not (scoring.is_abbreviated or _names_each(text, scoring))
    return bool(is_known) and not (scoring.has_leftovers or is_prose)


def _names_each(text: str, scoring: Scoring) -> bool:
    return (
        all(p.medium.name in text for p in scoring.performers)
        and text.startswith(tuple(p.medium.name for p in scoring.performers))
        and not any(word in words.folded("and") for word in fold(text).split())
    )


def _identifier_at(
    text: str, at: int, details: Details, catalogues: tuple[Catalogue, ...]
) -> int | None:
    """Note the number, key or year that starts here, and return where it ends."""
    if citation := number_at(text, at, catalogues):
        details.numbers.append(citation)
        return citation.end
    if not details.key and (found := key_at(text, at)):
        details.key = found[0]
        return found[1]
    if not details.year and (year := _YEAR.match(text, at)):
        details.year = int(year[1])
        return year.end()
    return None


def _trimmed(gap: str) -> str:
    gap = gap.lstrip(" ,)").rstrip(" ,(")
    return gap[1:-1] if gap[:1] == "(" and gap.find(")") == len(gap) - 1 else gap
