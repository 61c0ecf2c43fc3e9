"""The names, abbreviations and small words by which the vocabularies know media."""

import re
from functools import cache
from typing import TypeAlias

from rakm_ld.rdf.namespaces import MEDIUM, RAKM, SKOS
from rakm_ld.rdf.terms import Term, value_of
from rakm_ld.support.text import fold
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.concepts import Medium
from rakm_ld.vocabulary.schemes import KEYS, MEDIA

Phrase: TypeAlias = tuple[str, ...]

_WORD_KINDS = {
    "filler": "filler",
    "for": "and",
    "with": "and",
    "and": "and",
    "or": "or",
    "in": "in",
    "solo": "solo",
    "hands": "hands",
    "duet": "duet",
    "voices": "voices",
    "ad-libitum": "ad lib.",
    "alternatively": "alternative",
    "some-movements": "some movements",
}


def is_plural(written: str, medium: Medium) -> bool:
    """Whether the name is that of several instruments, as "violins" is."""
    return (phrase_of(written), medium.term) in _plurals()


def voices_spelt(word: str) -> list[Medium]:
    """The voices of "SSATB", which stand from high to low; else nothing."""
    letters, pattern = _voice_letters()
    if len(word) > 16 or not pattern.fullmatch(word):
        return []
    return [letters[letter] for letter in re.findall("[A-Z][a-z]*", word)]


def is_consort(medium: Medium) -> bool:
    """Whether it is built in the sizes of the voices, as recorders and saxophones are."""
    return MEDIA.find(MEDIA[MEDIUM.tenor].name + medium.name) is not None


def is_sized(medium: Medium) -> bool:
    return medium.family == RAKM.Choir or medium.term == MEDIUM.singstimme or is_consort(medium)


def choir_of(voices: list[Medium]) -> Medium:
    tenor = MEDIA[MEDIUM.tenor].order
    if all(voice.order < tenor for voice in voices):
        return MEDIA[MEDIUM.frauenchor]
    if all(voice.order >= tenor for voice in voices):
        return MEDIA[MEDIUM.maennerchor]
    return MEDIA[MEDIUM["gemischter-chor"]]


def phrase_of(name: str) -> Phrase:
    return tuple(re.findall(r"\d+|[^\W\d]+", fold(name)))


@cache
def names() -> dict[Phrase, dict[str, Term]]:
    found: dict[Phrase, dict[str, Term]] = {}
    for name, language, term in MEDIA.names():
        found.setdefault(phrase_of(name), {}).setdefault(language, term)
    return found


@cache
def _plurals() -> frozenset[tuple[Phrase, Term]]:
    def named(*predicates: Term) -> set[tuple[Phrase, Term]]:
        return {(phrase_of(label), term) for own in predicates for label, term in _labels(own)}

    return frozenset(named(SKOS.hiddenLabel) - named(SKOS.prefLabel, SKOS.altLabel))


@cache
def first_words() -> frozenset[str]:
    return frozenset(phrase[0] for phrase in names())


@cache
def only_french() -> frozenset[Phrase]:
    media = {phrase for phrase, terms in names().items() if set(terms) == {"fr"}}
    joining = (
        word for kind in ("for", "and", "with", "or") for word in words.spellings(kind, "fr")
    )
    return frozenset(media | {phrase_of(word) for word in joining if len(word) > 1})


def _labels(predicate: Term) -> list[tuple[str, Term]]:
    column = MEDIA.graph.column(predicate)
    return [(value_of(label), term) for term, labels in column.items() for label in labels]


@cache
def abbreviations() -> dict[Phrase, Term]:
    """IDS writes "Str" for strings and for a string orchestra; it is read as the orchestra."""
    found: dict[Phrase, Term] = {}
    for predicate in (RAKM.abbreviation, RAKM.idsAbbreviation, RAKM.formerAbbreviation):
        for label, term in _labels(predicate):
            found.setdefault(phrase_of(label), term)
    for label, term in _labels(RAKM.commonAbbreviation):
        if fold(label) not in dotted():
            found.setdefault(phrase_of(label), term)
    return {phrase: term for phrase, term in found.items() if phrase not in names()}


@cache
def dotted() -> dict[str, Term]:
    """Those that need their full stop: "Viol." is a violin, a viol is not."""
    common = _labels(RAKM.commonAbbreviation)
    return {fold(text): term for text, term in common if text[-1] == "." and text[:-1].isalpha()}


@cache
def _voice_letters() -> tuple[dict[str, Medium], re.Pattern[str]]:
    letters = {letter: MEDIA[term] for letter, term in _labels(RAKM.voiceLetter)}
    high_to_low = sorted(letters, key=lambda letter: letters[letter].order)
    return letters, re.compile("".join(f"(?:{letter})*" for letter in high_to_low))


@cache
def notes() -> frozenset[Phrase]:
    """The names of notes, which are those of the keys without their mode; also "Bb"."""
    labels = (label for own in KEYS.graph.column(SKOS.prefLabel).values() for label in own)
    named = {phrase_of(value_of(label))[:-1] for label in labels if value_of(label)[0].isalpha()}
    flats = {(letter + "b",) for letter in "abde"}
    return frozenset(note for note in named if 0 < len(note) < 3 and len(note[0]) < 4) | flats


@cache
def small_words() -> dict[Phrase, str]:
    return {
        phrase_of(spelling): kind
        for word, kind in _WORD_KINDS.items()
        for spelling in words.spellings(word)
    }
