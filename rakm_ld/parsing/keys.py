"""Keys in German, English, French and Italian. B flat is B, and B is H."""

import re
from functools import lru_cache

from rakm_ld.support.errors import suggestion
from rakm_ld.support.messages import Message
from rakm_ld.support.text import fold
from rakm_ld.vocabulary.concepts import Key
from rakm_ld.vocabulary.schemes import KEYS

_SIGN = re.compile(r"^([A-Ga-g])[ -]?(?:(♭|b(?![a-z]))|[♯#])")
_SOLMISATION_SIGN = re.compile(r"(?i)^(do|ut|r[eé]|mi|fa|sol|la|si) ?(?:(♭|b(?![a-zé]))|[♯#])")
_SHORT_MODE = re.compile(r"(?i)\b(?:(maj)|min)\b\.?$")
_JOINED = re.compile(r"(?i)(?<=[a-z])(dur|moll)$")
_MIXED = re.compile(r"(h|[a-h](?:is|es|s)) (major|minor)")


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
