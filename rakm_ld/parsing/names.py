"""A person's name as people type it."""

import re
from dataclasses import dataclass, field
from functools import lru_cache

from rakm_ld.rdf.namespaces import GND
from rakm_ld.rdf.terms import Term
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say
from rakm_ld.support.text import clean, fold
from rakm_ld.vocabulary.catalogues import Catalogue
from rakm_ld.vocabulary.composers import ListedComposer, composer_by_iri, composers_named
from rakm_ld.vocabulary.personal_names import LONGEST, name_words, parts_of, readings_of
from rakm_ld.vocabulary.persons import KnownPerson, persons_named

_ABOUT = r"(?:ca?\. ?|um )?"
_LIFE = re.compile(
    rf"[ ,(<\[]+(?:(?:\*|geb\.|b\.)? ?{_ABOUT}(?P<born>\d{{4}})\??)?"
    rf"(?:,? ?(?:[-–—†+]|gest\.|d\.) ?†? ?{_ABOUT}(?P<died>\d{{4}})?\??)?[)>\]]?\.?$"
)
_GND_NUMBER = re.compile(
    r"(?i)(?:^|[ (\[<]+)(?:https?://d-nb\.info/gnd/|\(?DE-588\)|gnd[:/ ] ?)?(1\d{7,8}[\dX])[)\]>]?$"
)
_INITIALS_LAST = re.compile(r"(\w{2,}) ((?:\w\. ?){1,4})")


@dataclass(frozen=True, slots=True)
class Name:
    """An agent as a source names them. vocabulary/personal_names.py has the form of `name`."""

    name: str = ""
    born: int | None = None
    died: int | None = None
    term: Term | None = None
    is_body: bool = False
    ppn: str = ""
    typed: str = field(default="", repr=False)  # where `name` was tidied; IRIs are minted from it

    @property
    def listed(self) -> ListedComposer | None:
        return None if self.is_body else _listed(self.name, self.born, self.died, self.term)

    @property
    def known(self) -> ListedComposer | KnownPerson | None:
        """The one person of the vocabularies whom it fits."""
        candidates = () if self.is_body else persons_named(self.name, self.born, self.died)
        return self.listed or (candidates[0] if len(candidates) == 1 else None)

    @property
    def catalogues(self) -> tuple[Catalogue, ...]:
        return listed.catalogues if (listed := self.listed) else ()

    @property
    def is_anonymous(self) -> bool:
        return fold(parts_of(self.name).surname) in name_words("anonymous")

    @property
    def is_surname(self) -> bool:
        """Whether nothing but a surname tells who it is."""
        readings = readings_of(self.name)
        if self.term or self.born or self.died or self.is_body or not readings:
            return False
        whole = readings[0]
        if whole.given or whole.marks:
            return False
        return len(whole.family) == 1 or any(
            spelling.family == whole.family and spelling.given
            for person in persons_named(self.name)
            for spelling in person.spellings
        )


@lru_cache(maxsize=1 << 14)
def _listed(
    name: str, born: int | None, died: int | None, term: Term | None
) -> ListedComposer | None:
    candidates = composers_named(name, born, died)
    by_name = candidates[0] if len(candidates) == 1 else None
    return (composer_by_iri(term) if term else None) or by_name


@lru_cache(maxsize=1 << 14)
def read_name(
    text: str, born: int | None = None, died: int | None = None, term: Term | None = None
) -> Name:
    """A name in either word order, perhaps with years or a GND number. The arguments win.

    >>> name = read_name("Francis Poulenc (1899-1963)")
    >>> name.name, name.born, name.died
    ('Poulenc, Francis', 1899, 1963)
    >>> read_name("118584596").listed.name
    'Mozart, Wolfgang Amadeus'
    """
    typed = name = clean(text)
    if len(name) > LONGEST:
        return Name(name, born, died, term)
    if (number := _GND_NUMBER.search(name)) and (identified := gnd_person(number[1])):
        name, term = name[: number.start()], term or identified
    if (life := _LIFE.search(name)) and (life["born"] or life["died"]):
        name = name[: life.start()]
        born = born or (int(life["born"]) if life["born"] else None)
        died = died or (int(life["died"]) if life["died"] else None)
    name = _inverted(name, born, died)
    return Name(name, born, died, term, typed=typed if typed != name else "")


def gnd_person(text: str) -> Term | None:
    """The IRI for the GND number of a person, if its check digit is right."""
    if not (found := _GND_NUMBER.fullmatch(text.strip())):
        return None
    number = found[1].upper()
    total = sum(weight * int(digit) for weight, digit in enumerate(reversed(number[:-1]), 2))
    return GND[number] if "0123456789X"[-total % 11] == number[-1] else None


def _inverted(name: str, born: int | None, died: int | None) -> str:
    """Surname first. A sovereign's name has no surname, and a surname alone stays as it is."""
    parts = parts_of(name)
    if initials := _INITIALS_LAST.fullmatch(name):
        return f"{initials[1]}, {initials[2].strip()}"
    words, whole = parts.surname.split(), Name(name, born, died)
    if "," in name or len(words) < 2 or Name(name).is_surname or whole.is_anonymous:
        return name
    if whole.listed:
        return whole.listed.name
    is_sovereign = " " in parts.epithet or parts.numeral.endswith(".")
    is_personal = is_sovereign or (whole.known and "," not in whole.known.name)
    if is_personal or words[-1].islower() or re.search(r"[&/;\d]", name):
        return name
    turned = [
        str(parts._replace(surname=" ".join(words[at:]), forenames=" ".join(words[:at])))
        for at in reversed(range(1, len(words)))
    ]
    return next((own for own in turned if whole.known and persons_named(own)), turned[0])


def composer_named(text: str) -> Name:
    """The composer whom an argument names. A surname must fit one composer only."""
    name = read_name(clean(text)[:LONGEST])
    candidates = composers_named(name.name, name.born, name.died)
    if len(candidates) > 1:
        listed = "".join(f"\n  {c.name} ({c.born}–{c.died})" for c in candidates)
        raise InputError(say("name.several-composers", name=clean(text), listed=listed))
    if name.listed:
        return Name(name.listed.name, name.listed.born, name.listed.died, name.term)
    return Name(name.name, name.born, name.died, name.term)
