"""Title pages: a title as a score, a CD or a streaming service gives it, read as a suggestion.

Numbers, key, year and quotations are picked out wherever they stand. What is left is a name,
which `wording_names` judges, and perhaps a medium after "für".
"""

import re
from dataclasses import dataclass, field
from functools import cache

from rakm_ld.parsing.citations import is_surely_a_number, key_at, number_at
from rakm_ld.parsing.keys import read_key
from rakm_ld.parsing.scoring import read_scoring
from rakm_ld.parsing.years import read_year
from rakm_ld.support.text import fold, roman
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.composers import Catalogue
from rakm_ld.vocabulary.concepts import Key
from rakm_ld.vocabulary.numbering import Number
from rakm_ld.vocabulary.schemes import FORMS

_GAP = "\0"  # stands where something was picked out
_QUOTED = re.compile(
    r'[„“"»«]\s?([^„“”"»«]{1,200}?)\s?[“”"«»]|(?<![^\W_])[\'‚‘]([^\0]{1,200}?)[\'‘’](?![^\W_])'
)
_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_YEARS = r"(?:ca\. ?|c\. ?)?(?:1\d{3}|20\d\d)(?: ?[-–/] ?\d{1,4})?"
_DATED = re.compile(rf"\( ?({_YEARS}) ?\)|(?:(?<=[,\0])) ?({_YEARS}) ?(?=$|[,\0])")
_MOVEMENT = re.compile(r"(?: ?:| [-–—]) (?:([IVX]{1,5}|\d\d?)\. |(?:No|Nr)\. ?(\d\d?)[.,] )(\S.*)")
_NAMED_PART = re.compile(r": (\S.*)")
_ARRANGED = re.compile(
    r"(?i)[,(\[ ]+(?:arr\.|arranged|arrangiert|bearbeitet|transcr\.) ?([^()\[\]]*)[)\]]?"
)
_BARE_KEY = re.compile(
    r"(?i:in|en) ([A-Ha-h](?:is|es|s)?(?:[ -](?:flat|sharp)|[♭♯#b])?)(?=$|[\s,;:.\0(])"
)
_GERMAN_PITCH = re.compile("(?i)h|.i?e?s")
_WORD_START = re.compile(r"(?<![^\W_])(?<!['’-])[^\W_]|#")


@dataclass(slots=True)
class Wording:
    name: str = ""
    joint: str = ""  # the word between name and medium: "für"
    medium: str = ""
    numbers: list[Number] = field(default_factory=list)
    key: Key | None = None
    year: int | None = None
    quoted: list[str] = field(default_factory=list)
    asides: list[str] = field(default_factory=list)  # words that follow what was picked out
    part: str = ""
    position: int | None = None
    arrangement: str | None = None  # what follows "arr."
    assumptions: list[str] = field(default_factory=list)


def read_wording(text: str, catalogues: tuple[Catalogue, ...]) -> Wording:
    wording = Wording()
    if arranged := _ARRANGED.search(text):
        wording.arrangement = arranged[1].strip()
        text = text[: arranged.start()] + " " + text[arranged.end() :]
    text = _QUOTED.sub(lambda m: _kept(wording.quoted, m[1] or m[2]), text.strip())
    if movement := _MOVEMENT.search(text):
        count = movement[1] or movement[2]
        wording.position = int(count) if count.isdecimal() else roman(count)
        text, wording.part = text[: movement.start()], movement[3].replace(_GAP, "").strip()
    text = _without_identifiers(text, wording, catalogues)
    if not wording.part and (named := _NAMED_PART.search(text)) and _GAP in text[: named.start()]:
        text, wording.part = text[: named.start()], named[1].replace(_GAP, "").strip()
    text = _DATED.sub(lambda m: _dated(wording, m), text)
    text = _BRACKETED.sub(lambda m: _aside(wording, m), text)
    pieces = [piece.strip(" ,;:-–—/") for piece in text.split(_GAP)]
    for piece in filter(lambda piece: any(map(str.isalnum, piece)), pieces):
        _place(piece, wording)
    return wording


def _kept(texts: list[str], text: str) -> str:
    texts.append(text.strip())
    return _GAP


def _dated(wording: Wording, match: re.Match[str]) -> str:
    if wording.year:
        return match[0]
    wording.year = read_year(match[1] or match[2])
    return _GAP


def _aside(wording: Wording, bracket: re.Match[str]) -> str:
    """Brackets hold an alternative medium, which stays, or a nickname."""
    inside = bracket[1].replace(_GAP, " ").strip(" ,")
    scoring = read_scoring(inside)
    is_role = not scoring.performers and not scoring.has_leftovers
    if inside and (is_role or not scoring.unknown):
        return bracket[0]
    return _kept(wording.quoted, inside) if inside else _GAP


def _without_identifiers(text: str, wording: Wording, catalogues: tuple[Catalogue, ...]) -> str:
    kept, done = [], 0
    for word in _WORD_START.finditer(text):
        at = word.start()
        if at >= done and (end := _identifier_at(text, at, wording, catalogues)):
            kept.append(text[done:at])
            done = end
    return _GAP.join([*kept, text[done:]])


def _identifier_at(text: str, at: int, wording: Wording, catalogues: tuple[Catalogue, ...]) -> int:
    citation = number_at(text, at, catalogues)
    follows_comma = text[max(at - 2, 0) : at] == ", "
    if citation and (is_surely_a_number(citation) or follows_comma):
        wording.numbers.append(citation.number)
        return citation.end
    if wording.key or not at:
        return 0
    preposition = _preposition().match(text, at)
    found = key_at(text, preposition.end() if preposition else at)
    if found and (preposition or " " in found[0].name or "-" in found[0].name):
        wording.key = found[0]
        return found[1]
    bare = _BARE_KEY.match(text, at)
    before = read_scoring(text[:at].rstrip().rpartition(" ")[2]).performers
    is_tuning = before and before[-1].medium.family and before[-1].medium.order < _strings()
    if bare and not is_tuning:
        is_minor = bare[1][0].islower()
        is_german = bool(_GERMAN_PITCH.fullmatch(bare[1])) or _is_german(text)
        mode = ("Moll" if is_minor else "Dur") if is_german else "minor" if is_minor else "major"
        wording.key = read_key(f"{bare[1]} {mode}")
        if wording.key:
            wording.assumptions.append(f'"{bare[0]}" is {wording.key.name}')
            return bare.end()
    return 0


def _is_german(text: str) -> bool:
    """Whether a word is only German, and "B" therefore is B flat."""
    return "für" in text or any(word.endswith(_german_terms()) for word in text.lower().split())


@cache
def _german_terms() -> tuple[str, ...]:
    names = [(name.lower(), language) for name, language, _ in FORMS.names()]
    english = tuple(name for name, language in names if language == "en")
    return tuple(name for name, language in names if language == "de" and name not in english)


def _place(piece: str, wording: Wording) -> None:
    """A piece of what is left: the name, a medium, or both."""
    for joint in _joint().finditer(piece):
        medium = piece[joint.end() :].strip()
        if (joint.start() or wording.name) and _is_medium(medium):
            wording.joint = wording.joint or joint[0]
            wording.medium = ", ".join(filter(None, (wording.medium, medium)))
            piece = piece[: joint.start()].strip(" ,")
            break
    if not wording.name:
        wording.name = piece
    elif piece and not read_scoring(piece).unknown and read_scoring(piece).performers:
        wording.medium = ", ".join(filter(None, (wording.medium, piece)))
    elif piece:
        wording.asides.append(piece)


def _is_medium(text: str) -> bool:
    """Whether it begins with a known medium: "für Klavier", but not "für Elise"."""
    scoring = read_scoring(text[:300])
    known = [p for p in scoring.performers if p.medium.term]
    is_known = bool(known) and (known[0] is scoring.performers[0] or len(known) > 1)
    return (
        bool(is_known or (scoring.voices and not scoring.unknown)) and "ehren" not in fold(text)[:6]
    )


@cache
def _strings() -> int:
    """Winds stand before this place in score order, and may be "in B"."""
    return read_scoring("Violine").performers[0].medium.order


@cache
def _joint() -> re.Pattern[str]:
    return re.compile(f"(?:{words.pattern('for')}|{words.pattern('with')})(?= )")


@cache
def _preposition() -> re.Pattern[str]:
    return re.compile(words.pattern("in") + " ")
