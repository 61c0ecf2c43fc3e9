"""Keys in German, English, French and Italian. B flat is B, and B is H."""

import re
from functools import cache, lru_cache

from rakm_ld.support.errors import suggestion
from rakm_ld.support.messages import Message
from rakm_ld.support.text import fold
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.concepts import Key
from rakm_ld.vocabulary.schemes import FORMS, KEYS

_SIGN = re.compile(r"^([A-Ga-g])[ -]?(?:(♭|b(?![a-z]))|[♯#])")
_SOLMISATION_SIGN = re.compile(r"(?i)^(do|ut|r[eé]|mi|fa|sol|la|si) ?(?:(♭|b(?![a-zé]))|[♯#])")
_SHORT_MODE = re.compile(r"(?i)\b(?:(maj)|min)\b\.?$")
_JOINED = re.compile(r"(?i)(?<=[a-z])(dur|moll)$")
_MIXED = re.compile(r"(h|[a-h](?:is|es|s)) (major|minor)")
_WORD = re.compile(r"[^\s,;:()\[\]]+")
_LONGEST_KEY = 5  # words
_LETTER = re.compile("[a-h](?:is|es|s|b)?(?:dur|moll)?")
_GERMAN_PITCH = re.compile("(?i)h|.i?e?s")


@lru_cache(maxsize=1 << 12)
def read_key(text: str) -> Key | None:
    """The key that a text names.

    >>> [read_key(text).name for text in ("B flat major", "b minor", "mi bémol majeur", "F# min")]
    ['B-Dur', 'h-Moll', 'Es-Dur', 'fis-Moll']
    """
    text = re.sub(r"(?i)^(?:in|en) ", "", text)
    spelt = _SIGN.sub(lambda m: m[1] + (" flat" if m[2] else " sharp"), text)
    spelt = _SHORT_MODE.sub(lambda m: "major" if m[1] else "minor", spelt)
    candidates = [text, spelt, _JOINED.sub(r" \1", text)]
    if sign := _SOLMISATION_SIGN.match(text):
        names = ("bémol", "bemolle") if sign[2] else ("dièse", "diesis")
        candidates = [f"{sign[1]} {name}{text[sign.end() :]}" for name in names]
    elif _SIGN.match(text):
        candidates = [spelt]  # folding would drop the sign
    return next(filter(None, map(KEYS.find, candidates)), None)


@lru_cache(maxsize=1 << 14)
def may_begin_key(folded: str) -> bool:
    first = folded.partition(" ")[0]
    return first in _first_words() or bool(_LETTER.fullmatch(first))


def key_at(text: str, at: int) -> tuple[Key, int] | None:
    """The key that is named from this position on, and where its name ends."""
    ends: list[int] = []
    position = at
    while len(ends) < _LONGEST_KEY and (word := _WORD.match(text, position, position + 30)):
        ends.append(word.end())
        position = word.end() + 1 if text[word.end() : word.end() + 1] == " " else word.end()
    for end in reversed(ends):
        name = text[at:end].rstrip(".")
        if name[-1:].isalnum() and (key := read_key(name)):
            return key, at + len(name)
    return None


def bare_key_at(text: str, at: int) -> tuple[Key, int] | None:
    """ "in D" is major, "in d" minor. "in B" is B flat only among German words."""
    found = _bare_key().match(text, at)
    if not found:
        return None
    if syllable := found["syllable"]:
        key = read_key(f"{syllable} majeur") or read_key(f"{syllable} maggiore")
    else:
        pitch = found["letter"]
        is_german = _GERMAN_PITCH.fullmatch(pitch) or (len(pitch) == 1 and _is_german(text))
        major, minor = ("Dur", "Moll") if is_german else ("major", "minor")
        key = read_key(f"{pitch} {minor if pitch[0].islower() else major}")
    return (key, found.end()) if key else None


def key_advice(text: str) -> Message:
    """Why a text is no key, and what to write instead."""
    if mixed := _MIXED.fullmatch(fold(text)):
        key = read_key(f"{mixed[1]} {'Dur' if mixed[2] == 'major' else 'Moll'}")
        names = [
            name for name, lang, term in KEYS.names() if key and term == key.term and lang == "en"
        ]
        if key and names:
            return Message("key.mixed", text=text, german=key.name, english=names[0])
    near = suggestion(text, (key.name for key in KEYS)) if len(text) < 12 else ""
    return Message("key.unknown", text=text, advice=near or Message("key.give-one"))


def _is_german(text: str) -> bool:
    return any(word.endswith(_german_words()) for word in text[:200].lower().split())


@cache
def _german_words() -> tuple[str, ...]:
    names = [(name.lower(), language) for name, language, _ in FORMS.names()]
    english = {name for name, language in names if language == "en"}
    forms = (name for name, language in names if language == "de" and name not in english)
    return (*forms, words.spellings("for", "de")[0])


@cache
def _first_words() -> frozenset[str]:
    return words.folded("in") | {fold(name).split()[0] for name, _, _ in KEYS.names()}


@cache
def _bare_key() -> re.Pattern[str]:
    sign = f"(?:[ ‐-](?:{words.pattern('flat')}|{words.pattern('sharp')})|[♭♯#b])?"
    follower = "|".join(words.pattern(word) for word in ("for", "on", "opus", "number"))
    return re.compile(
        rf"{words.pattern('in')} (?:(?P<syllable>(?i:do|ut|r[eé]|mi|fa|sol|la|si){sign})"
        rf"|(?P<letter>[A-Ha-h](?:is|es|s)?{sign}))"
        rf"(?=$|[,;:.)]| (?:{follower}|\W|[A-Z]\w{{0,4}}[. ]{{0,2}}\d))"
    )
