"""Media as people write them: "Violine (2); Viola", "Vl 1 2 Va", "2 violins and viola"."""

import re
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import NamedTuple, TypeAlias

from rakm_ld.rdf.namespaces import MEDIUM, RAKM
from rakm_ld.rdf.terms import Term, value_of
from rakm_ld.support.text import fold, roman
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.concepts import Medium, Performer
from rakm_ld.vocabulary.schemes import MEDIA, unlisted_order

_Phrase: TypeAlias = tuple[str, ...]

_TOKEN = re.compile(r"\d{1,9}|[^\W\d_]+|[;,+/()\[\]&|]")
_LONGEST_NAME = 6  # words
_HYPHENATED = re.compile(r"\b([^\W\d_]{3,20})-([^\W\d_]{3,20})\b")  # "Männer-Chor"
_PITCH = re.compile("[A-H](?:es|is|s|b)?")
_MARKS = {**dict.fromkeys(";,+&|", "and"), "/": "or", "(": "(", "[": "(", ")": ")", "]": ")"}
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
_ROLES = {
    "ad lib.": RAKM.AdLibitum,
    "alternative": RAKM.Alternative,
    "some movements": RAKM.SomeMovements,
    "solo": RAKM.Solo,
}


class Scoring(NamedTuple):
    performers: tuple[Performer, ...] = ()
    voices: int | None = None  # "3stg.", "a tre voci"
    is_abbreviated: bool = False
    has_leftovers: bool = False  # a number or word that belongs to no medium

    @property
    def unknown(self) -> list[str]:
        return [p.medium.name for p in self.performers if not p.medium.term]


class _Token(NamedTuple):
    kind: str
    start: int
    end: int
    number: int = 0
    medium: Medium | None = None


@dataclass
class _Entry:
    medium: Medium
    number: int = 1
    hands: int | None = None
    role: Term | None = None
    counted_first: bool = False
    numbering: list[int] = field(default_factory=list)


def unlisted_medium(name: str) -> Medium:
    return Medium("", name, None, unlisted_order(None))


@lru_cache(maxsize=1 << 14)
def read_scoring(text: str, language: str = "") -> Scoring:
    """The performers in the order given. A word that names no known medium is kept as one.

    >>> [(p.medium.name, p.number) for p in read_scoring("2 violins, Va 1 2").performers]
    [('Violine', 2), ('Viola', 2)]
    """
    for listed, name in _names_with_commas().items():
        text = text.replace(listed, name)
    text = _HYPHENATED.sub(
        lambda m: whole.name if (whole := MEDIA.find(m[1] + m[2])) else m[0], text
    )
    return _Reader(text, _with_unknown_names(text, _tokens(text, language))).read()


class _Reader:
    def __init__(self, text: str, tokens: list[_Token]) -> None:
        self.text, self.tokens = text, tokens
        self.entries: list[_Entry] = []
        self.count: int | None = None  # waiting for its medium
        self.role: Term | None = None  # likewise
        self.opened_at: int | None = None  # how many entries there were at the open bracket
        self.voices: int | None = None
        self.has_leftovers = False

    def read(self) -> Scoring:
        for at, token in enumerate(self.tokens):
            if token.medium:
                self._medium(at, token.medium)
            elif token.kind == "number":
                self._number(at, token.number)
            elif token.kind in _ROLES:
                self._role(at, _ROLES[token.kind])
            elif token.kind == "duet":
                self._duet()
            elif token.kind == "or":
                self.role = RAKM.Alternative if self.entries else None
            elif token.kind in "()":
                self.opened_at = len(self.entries) if token.kind == "(" and self.entries else None
        performers = tuple(Performer(e.medium, e.number, e.hands, e.role) for e in self.entries)
        is_abbreviated = any(token.kind == "abbreviation" for token in self.tokens)
        return Scoring(performers, self.voices, is_abbreviated, self.has_leftovers)

    def _kind(self, at: int) -> str:
        return self.tokens[at].kind if 0 <= at < len(self.tokens) else ""

    def _medium(self, at: int, medium: Medium) -> None:
        role = self.role
        if self.opened_at is not None and not self.entries[-1].medium.is_group:
            role = RAKM.Alternative  # "Orgel (Harmonium)"
        self._complete_ellipsis(at, medium)
        if len(medium.parts) == 1:  # the GND lists "Klavier" beside "Vierhändige Klaviermusik"
            self.entries = [e for e in self.entries if e.medium is not medium.parts[0].medium]
        self.entries.append(_Entry(medium, self.count or 1, None, role, self.count is not None))
        self.count = self.role = None

    def _complete_ellipsis(self, at: int, medium: Medium) -> None:
        """ "Alt- und Tenorblockflöte" and "alto and tenor recorder" name two recorders."""
        before = self.tokens[at - 2] if at > 1 and self._kind(at - 1) == "and" else None
        if not (before and before.medium and before.medium.is_vocal and medium.broader):
            return
        token = self.tokens[at]
        first_word = self.text[token.start : token.end].split()[0]
        is_cut = self.text[before.end : before.end + 1] == "-"
        is_pair = len(self.entries) == 1 and getattr(MEDIA.find(first_word), "is_vocal", False)
        if (is_cut or is_pair) and (whole := MEDIA.find(before.medium.name + medium.general.name)):
            self.entries[-1].medium = whole

    def _number(self, at: int, number: int) -> None:
        last = self.entries[-1] if self.entries else None
        before, after = self._kind(at - 1), self._kind(at + 1)
        if after == "voices":
            self.voices = number
        elif after == "hands" and last:
            last.hands = number
        elif (
            after in ("name", "abbreviation", "solo")
            and not (last and not last.counted_first and before in ("abbreviation", "number"))
            and not (last and before == "name" and number == 1)
        ):
            self.count = number
        elif last and last.numbering[-1:] == [number - 1]:  # "Vl 1 2"
            last.numbering.append(number)
            last.number = len(last.numbering)
        elif last and not last.numbering and before in ("name", "abbreviation", "("):
            earlier = self.entries[-2] if len(self.entries) > 1 else None
            is_next = (
                earlier
                and (earlier.medium, earlier.numbering) == (last.medium, [number - 1])
                and (before != "(" or earlier.number == 1)  # "Horn (2); Horn (3)" are counts
            )
            last.numbering, last.number = [number], 1 if is_next else number  # "Vl 1, Vl 2"
        else:
            self.has_leftovers = True

    def _duet(self) -> None:
        if not self.entries:
            self.has_leftovers = True
        elif self.entries[-1].medium.family == RAKM.Keyboard:
            self.entries[-1].hands = 4
        else:
            self.entries[-1].number = 2

    def _role(self, at: int, role: Term) -> None:
        follows_medium = self._kind(at - 1) not in ("", "and", "or") or not self._kind(at + 1)
        if self._kind(at + 1) in ("name", "abbreviation") and not follows_medium:
            self.role = role
        elif self.entries and (follows_medium or role != RAKM.Solo):
            if role != RAKM.Solo or not self.entries[-1].medium.is_vocal:
                self.entries[-1].role = role
        elif role == RAKM.Solo:  # "Soli, Chor und Orchester"
            self._medium(at, MEDIA[MEDIUM.singstimme])


def _tokens(text: str, language: str) -> list[_Token]:
    spans = [span for match in _TOKEN.finditer(text) for span in _split(match)]
    folded = [fold(text[start:end]) or text[start:end] for start, end in spans]
    tokens: list[_Token] = []
    at = 0
    while at < len(spans):
        length, token = _longest(text, spans, folded, at, language)
        is_pitch = at + 1 < len(spans) and _PITCH.fullmatch(text[slice(*spans[at + 1])])
        if token.kind == "in" and is_pitch:  # "Klarinette in B"
            length += 1 + (folded[at + 2 : at + 3] == ["flat"])
        elif token.kind == "name" and token.medium and token.medium.term == MEDIUM.singstimme:
            is_counted = [t.kind for t in tokens if t.kind != "and"] == ["number"]
            is_voices = is_counted and at + 1 == len(spans) and folded[at] in words.folded("voices")
            tokens.append(token._replace(kind="voices", medium=None) if is_voices else token)
        elif token.kind != "filler":
            tokens.append(token)
        at += length
    return tokens


def _split(match: re.Match[str]) -> list[tuple[int, int]]:
    """A word's span, or two for a compound such as "vierhändig" or "Baritonsolo"."""
    word, (start, end) = match[0].lower(), match.span()
    if fold(word) not in _first_words() and len(word) < 40:
        for cut in range(3, len(word) - 2):
            head, tail = fold(word[:cut]), fold(word[cut:])
            is_count = head in words.number_words("cardinal")
            is_count = is_count and _small_words().get((tail,)) in ("hands", "voices")
            is_solo = "solo" in (head, tail) and ((head,) in _names() or (tail,) in _names())
            if is_count or is_solo:
                return [(start, start + cut), (start + cut, end)]
    return [(start, end)]


def _longest(
    text: str, spans: list[tuple[int, int]], folded: list[str], at: int, language: str
) -> tuple[int, _Token]:
    start, end = spans[at]
    written = text[start:end]
    if written in _MARKS:
        return 1, _Token(_MARKS[written], start, end)
    if written.isdecimal():
        return 1, _Token("number", start, end, int(written))
    for length in range(min(_LONGEST_NAME, len(spans) - at), 0, -1):
        phrase, last = tuple(folded[at : at + length]), spans[at + length - 1][1]
        is_number_word = (
            length == 1 and written.islower() and phrase[0] in words.number_words("cardinal")
        )
        if phrase in _abbreviations() and not is_number_word:
            return length, _Token(
                "abbreviation", start, last, medium=MEDIA[_abbreviations()[phrase]]
            )
        if (terms := _names().get(phrase)) and phrase != ("soli",):
            term = terms.get(language) or next(iter(terms.values()))
            return length, _Token("name", start, last, medium=MEDIA[term])
        if kind := _small_words().get(phrase):
            return length, _Token(kind, start, last)
    number = words.number_words("cardinal").get(folded[at])
    number = number or (roman(written) if at and set(written) <= set("IV") else None)
    return 1, _Token("number" if number else "unknown", start, end, number or 0)


def _with_unknown_names(text: str, tokens: list[_Token]) -> list[_Token]:
    """Unknown words make one medium, with any name they qualify: "Viola pomposa" is no viola."""

    def is_qualified(token: _Token) -> bool:
        return token.kind == "name" and bool(token.medium and token.medium.general.abbreviation)

    merged: list[_Token] = []
    for token in tokens:
        last = merged[-1] if merged else None
        kinds = {last.kind, token.kind} if last else set()
        if last and (
            kinds == {"unknown"}
            or ("unknown" in kinds and (is_qualified(last) or is_qualified(token)))
        ):
            merged[-1] = _Token("unknown", last.start, token.end)
        else:
            merged.append(token)
    return [
        _Token("name", t.start, t.end, medium=unlisted_medium(text[t.start : t.end]))
        if t.kind == "unknown"
        else t
        for t in merged
    ]


def _phrase(name: str) -> _Phrase:
    return tuple(re.findall(r"\d+|[^\W\d]+", fold(name)))


@cache
def _names() -> dict[_Phrase, dict[str, Term]]:
    names: dict[_Phrase, dict[str, Term]] = {}
    for name, language, term in MEDIA.names():
        names.setdefault(_phrase(name), {}).setdefault(language, term)
    return names


@cache
def _names_with_commas() -> dict[str, str]:
    """RDA writes "Klavier, linke Hand", which is one medium."""
    listed = MEDIA.graph.column(RAKM.rdaName).items()
    return {value_of(names[0]): MEDIA[term].name for term, names in listed if "," in names[0]}


@cache
def _first_words() -> frozenset[str]:
    return frozenset(phrase[0] for phrase in _names())


@cache
def _abbreviations() -> dict[_Phrase, Term]:
    """IDS writes "Str" for strings and for a string orchestra; it is read as the orchestra."""
    found: dict[_Phrase, Term] = {}
    for predicate in (RAKM.abbreviation, RAKM.idsAbbreviation, RAKM.formerAbbreviation):
        for term, labels in MEDIA.graph.column(predicate).items():
            for label in labels:
                found.setdefault(_phrase(value_of(label)), term)
    return {phrase: term for phrase, term in found.items() if phrase not in _names()}


@cache
def _small_words() -> dict[_Phrase, str]:
    return {
        _phrase(spelling): kind
        for word, kind in _WORD_KINDS.items()
        for spelling in words.spellings(word)
    }
