"""The words of a scoring: names of media, abbreviations, numbers and the small words between."""

import re
from functools import cache
from typing import NamedTuple, TypeAlias

from rakm_ld.rdf.namespaces import MEDIUM, RAKM, SKOS
from rakm_ld.rdf.terms import Term, value_of
from rakm_ld.support.text import fold, roman
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.concepts import Medium
from rakm_ld.vocabulary.schemes import KEYS, MEDIA, unlisted_order

_Phrase: TypeAlias = tuple[str, ...]

_WORD = re.compile(r"\d{1,9}|[^\W\d_]+|[;,+/()\[\]&|♭♯#]")
_LONGEST_NAME = 6  # words
_HYPHENATED = re.compile(r"\b([^\W\d_]{3,20})-([^\W\d_]{3,20})\b")  # "Männer-Chor"
_PLAYER_NUMBERS = re.compile(r"(?<![\d.,/])1([,/+])2(?:\1[3-8]){0,6}(?!\d)|\bI/II(?:/III)?\b")
_ACCIDENTALS = ("♭", "♯", "#")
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


class Token(NamedTuple):
    kind: str
    text: str
    start: int
    number: int = 0
    medium: Medium | None = None
    is_cut: bool = False  # "Alt-"
    is_ordinal: bool = False  # "2."

    @property
    def end(self) -> int:
        return self.start + len(self.text)


def unlisted_medium(name: str) -> Medium:
    return Medium("", name, None, unlisted_order(None))


def tokens_of(text: str, language: str) -> list[Token]:
    """Without a language, French is told from words that only it has, since its alto is a viola."""
    text = _HYPHENATED.sub(lambda m: w.name if (w := MEDIA.find(m[1] + m[2])) else m[0], text)
    text = _PLAYER_NUMBERS.sub(lambda numbers: re.sub("[,/+]", " ", numbers[0]), text)
    tokens = _Words(text, language).tokens()
    if not language and any(_phrase(token.text) in _only_french() for token in tokens):
        tokens = _Words(text, "fr").tokens()
    return _with_unknown_names(text, tokens)


class _Words:
    def __init__(self, text: str, language: str) -> None:
        self.text, self.language = text, language
        self.spans = [span for match in _WORD.finditer(text) for span in _split(match)]
        self.written = [text[start:end] for start, end in self.spans]
        self.folded = [fold(word) or word for word in self.written]

    def tokens(self) -> list[Token]:
        tokens: list[Token] = []
        at = 0
        while at < len(self.spans):
            length, token = self._longest(at)
            if not token.medium and (pitch := self._pitch(at, token, tokens)):
                length = pitch
            elif self._counts_voices(at, token, tokens):
                tokens.append(token._replace(kind="voices", medium=None))
            elif token.kind != "filler":
                tokens.append(token)
            at += length
        return tokens

    def _token(self, kind: str, at: int, length: int = 1, term: Term | None = None) -> Token:
        start, end = self.spans[at][0], self.spans[at + length - 1][1]
        is_cut = self.text.startswith("-", end)
        return Token(kind, self.text[start:end], start, 0, MEDIA.get(term), is_cut)

    def _longest(self, at: int) -> tuple[int, Token]:
        written = self.written[at]
        if written in _MARKS:
            return 1, self._token(_MARKS[written], at)
        if found := self._name_with_addition(at) or self._listed(at):
            return found
        if written.isdecimal():
            is_ordinal = self.text.startswith(".", self.spans[at][1])
            return 1, self._token("number", at)._replace(number=int(written), is_ordinal=is_ordinal)
        number = words.number_words("cardinal").get(self.folded[at])
        number = number or (roman(written) if at and set(written) <= set("IV") else None)
        if number:
            return 1, self._token("number", at)._replace(number=number)
        return 1, self._token("letters" if voices_spelt(written) else "unknown", at)

    def _listed(self, at: int) -> tuple[int, Token] | None:
        written = self.written[at]
        if written.isupper() and len(voices_spelt(written)) > 1:
            return None  # "TB" is no tuba
        if self.text.startswith(".", self.spans[at][1]) and self.folded[at] in _dotted():
            return 1, self._token("abbreviation", at, 1, _dotted()[self.folded[at]])
        is_number_word = written.islower() and self.folded[at] in words.number_words("cardinal")
        for length in range(min(_LONGEST_NAME, len(self.spans) - at), 0, -1):
            phrase = tuple(self.folded[at : at + length])
            if phrase in _abbreviations() and not (length == 1 and is_number_word):
                return length, self._token("abbreviation", at, length, _abbreviations()[phrase])
            if term := self._named(phrase):
                return length, self._token("name", at, length, term)
            if phrase in _small_words() and not (length == 1 and self._is_lone_letter(at)):
                return length, self._token(_small_words()[phrase], at, length)
        return None

    def _named(self, phrase: _Phrase) -> Term | None:
        terms = _names().get(phrase)
        return (terms.get(self.language) or next(iter(terms.values()))) if terms else None

    def _is_lone_letter(self, at: int) -> bool:
        """The A of "S, A, T, B" is not that of "a 4"."""
        following = self.written[at + 1 : at + 2] or [","]
        return bool(voices_spelt(self.written[at])) and following[0] in _MARKS

    def _name_with_addition(self, at: int) -> tuple[int, Token] | None:
        """ "Klavier, linke Hand" and "Singstimme (hoch)" are one medium each."""
        mark = self.written[at + 1 : at + 2]
        for length in range(4, 0, -1) if mark in ([","], ["("]) else ():
            addition = tuple(self.folded[at + 2 : at + 2 + length])
            phrase = (self.folded[at], *addition)
            term = self._named(phrase) or _abbreviations().get(phrase)
            if term and len(addition) == length and addition not in _names():
                is_closed = self.written[at + 2 + length : at + 3 + length] == [")"]
                taken = length + (3 if is_closed and mark == ["("] else 2)
                return taken, self._token("name", at, taken, term)
        return None

    def _pitch(self, at: int, token: Token, before: list[Token]) -> int:
        """How many words give an instrument's pitch: "in B", "en si bémol", "(F)", "Es-"."""
        last = before[-1].medium if before else None
        if token.kind == "in" and (length := self._note(at + 1)):
            return 1 + length
        if token.kind == "(" and _transposes(last) and (length := self._note(at + 1)):
            return length + 2 if self.written[at + length + 1 : at + length + 2] == [")"] else 0
        length = self._note(at) if token.kind in ("unknown", "letters") else 0
        if length and at + length < len(self.spans):
            return length if _transposes(self._longest(at + length)[1].medium) else 0
        return 0

    def _note(self, at: int) -> int:
        if tuple(self.folded[at : at + 2]) in _notes() and at + 1 < len(self.spans):
            return 2
        if tuple(self.folded[at : at + 1]) not in _notes():
            return 0
        return 2 if "".join(self.written[at + 1 : at + 2]) in _ACCIDENTALS else 1

    def _counts_voices(self, at: int, token: Token, before: list[Token]) -> bool:
        """ "a tre voci" gives a number of parts, and no singers."""
        return (
            at + 1 == len(self.spans)
            and token.medium is MEDIA[MEDIUM.singstimme]
            and self.folded[at] in words.folded("voices")
            and [own.kind for own in before if own.kind != "and"] == ["number"]
        )


def is_plural(written: str, medium: Medium) -> bool:
    """Whether the name is that of several instruments, as "violins" is."""
    return (_phrase(written), medium.term) in _plurals()


def _transposes(medium: Medium | None) -> bool:
    return medium is not None and medium.family in (RAKM.Woodwind, RAKM.Brass)


def voices_spelt(word: str) -> list[Medium]:
    """The voices of "SSATB", which stand from high to low; else nothing."""
    letters, pattern = _voice_letters()
    if len(word) > 16 or not pattern.fullmatch(word):
        return []
    return [letters[letter] for letter in re.findall("[A-Z][a-z]*", word)]


def _split(match: re.Match[str]) -> list[tuple[int, int]]:
    """A word's span, or two for a compound such as "vierhändig" or "Baritonsolo"."""
    word, (start, end) = match[0].lower(), match.span()
    if 5 < len(word) < 40 and fold(word) not in _first_words():
        for cut in range(3, len(word) - 2):
            head, tail = fold(word[:cut]), fold(word[cut:])
            is_count = head in words.number_words("cardinal")
            is_count = is_count and _small_words().get((tail,)) in ("hands", "voices")
            is_solo = "solo" in (head, tail) and ((head,) in _names() or (tail,) in _names())
            is_filled = (head,) in _names() and _small_words().get((tail,)) == "filler"
            if is_count or is_solo or (is_filled and len(tail) > 6):  # "Klavierbegleitung"
                return [(start, start + cut), (start + cut, end)]
    return [(start, end)]


def _with_unknown_names(text: str, tokens: list[Token]) -> list[Token]:
    """Unknown words make one medium, with any name they qualify: "Viola pomposa" is no viola."""

    def is_qualified(token: Token) -> bool:
        return token.kind == "name" and bool(token.medium and token.medium.general.abbreviation)

    merged: list[Token] = []
    for token in _without_stray_letters(tokens):
        last = merged[-1] if merged else None
        kinds = {last.kind, token.kind} if last else set()
        if last and (
            kinds == {"unknown"}
            or ("unknown" in kinds and (is_qualified(last) or is_qualified(token)))
        ):
            merged[-1] = Token("unknown", text[last.start : token.end], last.start)
        else:
            merged.append(token)
    return [
        t._replace(kind="name", medium=unlisted_medium(t.text)) if t.kind == "unknown" else t
        for t in merged
    ]


def _without_stray_letters(tokens: list[Token]) -> list[Token]:
    """One letter is a voice only at the head of a list. Elsewhere it may be a siglum or a key."""
    kept, is_head = [], len(tokens) > 1
    for at, token in enumerate(tokens):
        if token.kind == "letters" and len(token.text) == 1:
            is_listed = all(t.kind in ("and", "or", "solo", ")") for t in tokens[at + 1 : at + 2])
            if is_head and is_listed:
                token = token._replace(kind="name", medium=voices_spelt(token.text)[0])
            else:
                token = token._replace(kind="unknown")
        if token.kind == "unknown" or (token.medium and not token.medium.is_vocal):
            is_head = False
        kept.append(token)
    return kept


def _phrase(name: str) -> _Phrase:
    return tuple(re.findall(r"\d+|[^\W\d]+", fold(name)))


@cache
def _names() -> dict[_Phrase, dict[str, Term]]:
    names: dict[_Phrase, dict[str, Term]] = {}
    for name, language, term in MEDIA.names():
        names.setdefault(_phrase(name), {}).setdefault(language, term)
    return names


@cache
def _plurals() -> frozenset[tuple[_Phrase, Term]]:
    def named(*predicates: Term) -> set[tuple[_Phrase, Term]]:
        return {(_phrase(label), term) for own in predicates for label, term in _labels(own)}

    return frozenset(named(SKOS.hiddenLabel) - named(SKOS.prefLabel, SKOS.altLabel))


@cache
def _first_words() -> frozenset[str]:
    return frozenset(phrase[0] for phrase in _names())


@cache
def _only_french() -> frozenset[_Phrase]:
    names = {phrase for phrase, terms in _names().items() if set(terms) == {"fr"}}
    joining = (
        word for kind in ("for", "and", "with", "or") for word in words.spellings(kind, "fr")
    )
    return frozenset(names | {_phrase(word) for word in joining if len(word) > 1})


def _labels(predicate: Term) -> list[tuple[str, Term]]:
    column = MEDIA.graph.column(predicate)
    return [(value_of(label), term) for term, labels in column.items() for label in labels]


@cache
def _abbreviations() -> dict[_Phrase, Term]:
    """IDS writes "Str" for strings and for a string orchestra; it is read as the orchestra."""
    found: dict[_Phrase, Term] = {}
    for predicate in (RAKM.abbreviation, RAKM.idsAbbreviation, RAKM.formerAbbreviation):
        for label, term in _labels(predicate):
            found.setdefault(_phrase(label), term)
    for label, term in _labels(RAKM.commonAbbreviation):
        if fold(label) not in _dotted():
            found.setdefault(_phrase(label), term)
    return {phrase: term for phrase, term in found.items() if phrase not in _names()}


@cache
def _dotted() -> dict[str, Term]:
    """Those that need their full stop: "Viol." is a violin, a viol is not."""
    common = _labels(RAKM.commonAbbreviation)
    return {fold(text): term for text, term in common if text[-1] == "." and text[:-1].isalpha()}


@cache
def _voice_letters() -> tuple[dict[str, Medium], re.Pattern[str]]:
    letters = {letter: MEDIA[term] for letter, term in _labels(RAKM.voiceLetter)}
    high_to_low = sorted(letters, key=lambda letter: letters[letter].order)
    return letters, re.compile("".join(f"(?:{letter})*" for letter in high_to_low))


@cache
def _notes() -> frozenset[_Phrase]:
    """The names of notes, which are those of the keys without their mode; also "Bb"."""
    labels = (label for own in KEYS.graph.column(SKOS.prefLabel).values() for label in own)
    notes = {_phrase(value_of(label))[:-1] for label in labels if value_of(label)[0].isalpha()}
    flats = {(letter + "b",) for letter in "abde"}
    return frozenset(note for note in notes if 0 < len(note) < 3 and len(note[0]) < 4) | flats


@cache
def _small_words() -> dict[_Phrase, str]:
    return {
        _phrase(spelling): kind
        for word, kind in _WORD_KINDS.items()
        for spelling in words.spellings(word)
    }
