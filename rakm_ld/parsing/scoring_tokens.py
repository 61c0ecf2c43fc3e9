"""The words of a scoring: names of media, abbreviations, numbers and the small words between."""

import re
from typing import NamedTuple

from rakm_ld.parsing import scoring_names as known
from rakm_ld.parsing.scoring_names import Phrase, phrase_of, voices_spelt
from rakm_ld.rdf.namespaces import MEDIUM, RAKM
from rakm_ld.rdf.terms import Term
from rakm_ld.support.text import fold, roman
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.concepts import Medium
from rakm_ld.vocabulary.schemes import MEDIA, unlisted_order

_WORD = re.compile(r"\d{1,9}|[^\W\d_]+|[;,+/()\[\]&|♭♯#]")
_LONGEST_NAME = 6  # words
_HYPHENATED = re.compile(r"\b([^\W\d_]{3,20})-([^\W\d_]{3,20})\b")  # "Männer-Chor"
_PLAYER_NUMBERS = re.compile(r"(?<![\d.,/])1([,/+])2(?:\1[3-8]){0,6}(?!\d)|\bI/II(?:/III)?\b")
_ACCIDENTALS = ("♭", "♯", "#")
_MARKS = {**dict.fromkeys(";,+&|", "and"), "/": "or", "(": "(", "[": "(", ")": ")", "]": ")"}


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
    if not language and any(phrase_of(token.text) in known.only_french() for token in tokens):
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
                if token.kind == "in" and tokens and _has_one_pitch(tokens[-1].medium):
                    tokens.append(self._token("key", at, length))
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
        if self.text.startswith(".", self.spans[at][1]) and self.folded[at] in known.dotted():
            return 1, self._token("abbreviation", at, 1, known.dotted()[self.folded[at]])
        is_number_word = written.islower() and self.folded[at] in words.number_words("cardinal")
        for length in range(min(_LONGEST_NAME, len(self.spans) - at), 0, -1):
            phrase = tuple(self.folded[at : at + length])
            if phrase in known.abbreviations() and not (length == 1 and is_number_word):
                return length, self._token(
                    "abbreviation", at, length, known.abbreviations()[phrase]
                )
            if term := self._named(phrase):
                return length, self._token("name", at, length, term)
            if phrase in known.small_words() and not (length == 1 and self._is_lone_letter(at)):
                return length, self._token(known.small_words()[phrase], at, length)
        return None

    def _named(self, phrase: Phrase) -> Term | None:
        terms = known.names().get(phrase)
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
            term = self._named(phrase) or known.abbreviations().get(phrase)
            if term and len(addition) == length and addition not in known.names():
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
        if not length:
            return 0
        following = self._longest(at + length)[1] if at + length < len(self.spans) else None
        ends_entry = _transposes(last) and following is not None and following.text in ",;"
        return length if ends_entry or (following and _transposes(following.medium)) else 0

    def _note(self, at: int) -> int:
        if tuple(self.folded[at : at + 2]) in known.notes() and at + 1 < len(self.spans):
            return 2
        if tuple(self.folded[at : at + 1]) not in known.notes():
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


def _transposes(medium: Medium | None) -> bool:
    return medium is not None and medium.family in (RAKM.Woodwind, RAKM.Brass)


def _has_one_pitch(medium: Medium | None) -> bool:
    """After a piano or a violin, "in D" is the key of the work."""
    return medium is not None and medium.family in (RAKM.Bowed, RAKM.Keyboard, RAKM.Orchestra)


def _split(match: re.Match[str]) -> list[tuple[int, int]]:
    """A word's span, or two for a compound such as "vierhändig" or "Baritonsolo"."""
    word, (start, end) = match[0].lower(), match.span()
    if 5 < len(word) < 40 and fold(word) not in known.first_words():
        for cut in range(3, len(word) - 2):
            head, tail = fold(word[:cut]), fold(word[cut:])
            is_count = head in words.number_words("cardinal")
            is_count = is_count and known.small_words().get((tail,)) in ("hands", "voices")
            is_solo = "solo" in (head, tail) and (
                (head,) in known.names() or (tail,) in known.names()
            )
            is_filled = (head,) in known.names() and known.small_words().get((tail,)) == "filler"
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
