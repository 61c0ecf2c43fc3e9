"""Media as people write them: "Violine (2); Viola", "Vl 1 2 Va", "2 violins and viola"."""

import re
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from rakm_ld.parsing.scoring_names import choir_of, is_consort, is_plural, is_sized, voices_spelt
from rakm_ld.parsing.scoring_tokens import Token, tokens_of
from rakm_ld.parsing.scoring_tokens import unlisted_medium as unlisted_medium
from rakm_ld.rdf.namespaces import MEDIUM, RAKM
from rakm_ld.rdf.terms import Term
from rakm_ld.support.messages import Message
from rakm_ld.vocabulary.concepts import Medium, Performer
from rakm_ld.vocabulary.schemes import MEDIA

_ROLES = {
    "ad lib.": RAKM.AdLibitum,
    "alternative": RAKM.Alternative,
    "some movements": RAKM.SomeMovements,
    "solo": RAKM.Solo,
}
_COUNTED = (RAKM.Woodwind, RAKM.Brass, RAKM.Bowed, RAKM.Plucked, RAKM.Keyboard)
_NAMES = ("name", "abbreviation")

# The winds of an orchestra by their numbers: "2.2.2.2 - 4.2.3.1", "3(Picc),2,2,2", "2222/4231".
_PLAYERS = r"\*?\d\*?(?:\+\d)?(?: ?[(\[][^()\[\]]{1,40}[)\]])?"
_SECTION = rf"{_PLAYERS}(?:(?:[.,/-] ?| ){_PLAYERS}){{3,5}}\.?"
_WINDS = re.compile(
    rf"(?<![\w.,/])(?:{_SECTION}|[0-4]{{4}} ?[-–/,.;] ?[0-8][0-4]{{2}}[0-2])(?!\d)"
    rf"(?:[ /–—;,-]{{1,4}}{_SECTION})?"
)


class Scoring(NamedTuple):
    performers: tuple[Performer, ...] = ()
    voices: int | None = None  # "3stg.", "a tre voci"
    is_abbreviated: bool = False
    leftovers: tuple[str, ...] = ()  # numbers and words that belong to no medium
    doubts: tuple[Message, ...] = ()

    @property
    def has_leftovers(self) -> bool:
        return bool(self.leftovers)

    @property
    def unknown(self) -> list[str]:
        return [p.medium.name for p in self.performers if not p.medium.term]


@dataclass
class _Entry:
    medium: Medium
    written: str
    number: int = 1
    hands: int | None = None
    role: Term | None = None
    counted_first: bool = False
    numbering: list[int] = field(default_factory=list)


@lru_cache(maxsize=1 << 14)
def read_scoring(text: str, language: str = "") -> Scoring:
    """The performers in the order given. A word that names no known medium is kept as one.

    >>> [(p.medium.name, p.number) for p in read_scoring("2 violins, Va 1 2").performers]
    [('Violine', 2), ('Viola', 2)]
    """
    winds = _WINDS.search(text)
    if winds and not re.sub(r"\D", "", winds[0]).startswith("1234"):  # "Violine 1,2,3,4"
        return _with_orchestra(text, winds, language)
    return _Reader(tokens_of(text, language)).read()


def _with_orchestra(text: str, winds: re.Match[str], language: str) -> Scoring:
    """Wind numbers stand for an orchestra, with the instruments after them but soloists."""
    before = _Reader(tokens_of(text[: winds.start()], language)).read()
    after = _Reader(tokens_of(text[winds.end() :], language)).read().performers
    apart = [p for p in after if p.medium.is_vocal or p.role == RAKM.Solo]
    named = [p for p in before.performers if p.medium.family == RAKM.Orchestra]
    strings = [at for at, p in enumerate(after) if p.medium.family in (RAKM.Bowed, RAKM.Orchestra)]
    doubts = []
    if not (strings or named):
        doubts.append(Message("scoring.orchestra-without-strings", text=winds[0]))
    for late in after[strings[-1] + 1 :] if strings else ():
        if late not in apart and late.medium.family != RAKM.Continuo:
            doubts.append(Message("scoring.perhaps-a-soloist", name=late.medium.name))
    orchestra = () if named else (Performer(MEDIA[MEDIUM.orchester]),)
    performers = (*before.performers, *apart, *orchestra)
    return before._replace(performers=performers, doubts=(*before.doubts, *doubts))


class _Reader:
    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = tokens
        self.entries: list[_Entry] = []
        self.count: int | None = None  # waiting for its medium
        self.role: Term | None = None  # likewise
        self.is_bracketed = False
        self.voices: int | None = None
        self.leftovers: list[str] = []
        self.doubts: list[Message] = []

    def read(self) -> Scoring:
        for at, token in enumerate(self.tokens):
            if token.medium:
                self._medium(at, token.medium)
            elif token.kind == "letters":
                self._letters(at, voices_spelt(token.text))
            elif token.kind == "number":
                self._number(at, token.number)
            elif token.kind in _ROLES:
                self._role(at, _ROLES[token.kind])
            elif token.kind == "key":
                self.leftovers.append(token.text)
            elif token.kind == "duet":
                self._duet(token)
            elif token.kind == "or":
                self.role = RAKM.Alternative if self.entries else None
            elif token.kind in "()":
                self.is_bracketed = token.kind == "(" and bool(self.entries)
        self._settle_alto()
        self._settle_bass()
        self.doubts += map(_uncounted, filter(_lacks_count, self.entries))
        return Scoring(
            tuple(Performer(e.medium, e.number, e.hands, e.role) for e in self.entries),
            self.voices,
            any(token.kind == "abbreviation" for token in self.tokens),
            tuple(self.leftovers),
            tuple(self.doubts),
        )

    def _kind(self, at: int) -> str:
        return self.tokens[at].kind if 0 <= at < len(self.tokens) else ""

    def _beside(self, at: int) -> tuple[Token | None, Token | None]:
        """The tokens before and after, also across a bracket."""
        before = at - 2 if self._kind(at - 1) == "(" else at - 1
        after = at + 2 if self._kind(at + 1) == ")" else at + 1
        return (
            self.tokens[before] if self._kind(before) else None,
            self.tokens[after] if self._kind(after) else None,
        )

    def _medium(self, at: int, medium: Medium) -> None:
        if self._kind(at - 1) == "letters" and medium.is_vocal and self._is_spelt_out(at):
            return
        role = self.role
        if self.is_bracketed and not self.entries[-1].medium.is_group:
            role = RAKM.Alternative  # "Orgel (Harmonium)"
        self._complete_ellipsis(at, medium)
        if len(medium.parts) == 1:  # the GND lists "Klavier" beside "Vierhändige Klaviermusik"
            self.entries = [e for e in self.entries if e.medium is not medium.parts[0].medium]
        written, is_counted = self.tokens[at].text, self.count is not None
        self.entries.append(_Entry(medium, written, self.count or 1, None, role, is_counted))
        self.count = self.role = None

    def _is_spelt_out(self, at: int) -> bool:
        """Whether "chorus" or "voices" only repeats the letters before it."""
        medium = self.tokens[at].medium
        return medium in (MEDIA[MEDIUM.chor], MEDIA[MEDIUM.singstimme]) or (
            bool(self.entries) and self.entries[-1].medium is medium
        )

    def _letters(self, at: int, voices: list[Medium]) -> None:
        """ "SSA" is a choir unless it is said to be solo (M 508,4), or sizes the instruments."""
        before, after = self._beside(at)
        last, written = self.entries[-1] if self.entries else None, self.tokens[at].text
        if last and before and before.text == last.written and is_sized(last.medium):
            if last.medium.term == MEDIUM.chor:
                last.medium = choir_of(voices)
            elif last.medium.term == MEDIUM.singstimme:
                self.entries[-1:] = [_Entry(voice, written) for voice in voices]
            elif not last.medium.is_vocal:
                last.number = len(voices)
        elif after and after.medium and after.kind == "name" and is_consort(after.medium):
            self.count = len(voices)
        elif self._kind(at + 1) == "solo" or self.role == RAKM.Solo:
            self.entries += [_Entry(voice, written) for voice in voices]
            self.role = None
        elif last and self._kind(at - 1) == "or" and self.tokens[at - 1].text == "/":
            self.entries.append(_Entry(choir_of(voices), written))  # "SATB/SATB"
            self.role = None
        else:
            self._medium(at, choir_of(voices))

    def _complete_ellipsis(self, at: int, medium: Medium) -> None:
        """ "Alt- und Tenorblockflöte" and "alto and tenor recorder" name two recorders."""
        before = self.tokens[at - 2] if at > 1 and self._kind(at - 1) == "and" else None
        if not (before and before.medium and before.medium.is_vocal and medium.broader):
            return
        first_word = MEDIA.find(self.tokens[at].text.split()[0])
        is_pair = len(self.entries) == 1 and first_word is not None and first_word.is_vocal
        if before.is_cut or is_pair:
            whole = MEDIA.find(before.medium.name + medium.general.name)
            self.entries[-1].medium = whole or self.entries[-1].medium

    def _number(self, at: int, number: int) -> None:
        last = self.entries[-1] if self.entries else None
        before, after = self._kind(at - 1), self._kind(at + 1)
        if after == "voices":
            self.voices = number
        elif self.tokens[at].is_ordinal and after in _NAMES and self._named_before(at + 1):
            self.count = 1  # "eines 2. Violoncells" is one more
        elif after == "hands" and last:
            last.hands = number
        elif (
            after in (*_NAMES, "solo", "letters")
            and not (last and not last.counted_first and before in ("abbreviation", "number"))
            and not (last and before == "name" and number == 1)
        ):
            self.count = number
        elif last and last.numbering[-1:] == [number - 1]:  # "Vl 1 2"
            last.numbering.append(number)
            last.number = len(last.numbering)
        elif last and not last.numbering and before in (*_NAMES, "("):
            earlier = self.entries[-2] if len(self.entries) > 1 else None
            is_next = (
                earlier
                and (earlier.medium, earlier.numbering) == (last.medium, [number - 1])
                and (before != "(" or earlier.number == 1)  # "Horn (2); Horn (3)" are counts
            )
            last.numbering, last.number = [number], 1 if is_next else number  # "Vl 1, Vl 2"
        else:
            self.leftovers.append(self.tokens[at].text)

    def _named_before(self, at: int) -> bool:
        return any(entry.medium is self.tokens[at].medium for entry in self.entries[-20:])

    def _duet(self, token: Token) -> None:
        if not self.entries:
            self.leftovers.append(token.text)
        elif self.entries[-1].medium.family == RAKM.Keyboard:
            self.entries[-1].hands = 4
        else:
            self.entries[-1].number = 2

    def _role(self, at: int, role: Term) -> None:
        follows_medium = self._kind(at - 1) not in ("", "and", "or") or not self._kind(at + 1)
        after = self._kind(at + 2 if self._kind(at + 1) == "(" else at + 1)
        if (self._kind(at + 1) in _NAMES or after == "letters") and not follows_medium:
            self.role = role
        elif self.entries and (follows_medium or role != RAKM.Solo):
            if role != RAKM.Solo or not self.entries[-1].medium.is_vocal:
                self.entries[-1].role = role
        elif role == RAKM.Solo:  # "Soli, Chor und Orchester"
            self._medium(at, MEDIA[MEDIUM.singstimme])

    def _settle_alto(self) -> None:
        """An "alto" among singers sings, and between violin and cello it is a viola."""
        voice, viola = MEDIA[MEDIUM.alt], MEDIA[MEDIUM.viola]
        for at, entry in enumerate(self.entries):
            if (
                MEDIA.find(entry.written, "fr") is not viola
                or MEDIA.find(entry.written) is not voice
            ):
                continue
            before = self.entries[at - 1].medium if at else None
            beside = [e.medium for e in self.entries[max(at - 1, 0) : at + 2] if e is not entry]
            if before and before.general.term == MEDIUM.violine:
                entry.medium = viola
            elif any(medium.is_vocal for medium in beside):
                if entry.medium is viola and not all(medium.is_vocal for medium in beside):
                    self.doubts.append(_guess(entry, voice))
                entry.medium = voice

    def _settle_bass(self) -> None:
        """Singers are named first, so a "basso" that follows the only instruments is played."""
        if len(self.entries) < 2:
            return
        last, media = self.entries[-1], [entry.medium for entry in self.entries[:-1]]
        if last.medium.term != MEDIUM.bass or last.role:
            return
        if all(medium.family in (RAKM.Bowed, RAKM.Woodwind, RAKM.Brass) for medium in media):
            has_cello = media[-1].general.term == MEDIUM.violoncello
            last.medium = MEDIA[MEDIUM.kontrabass if has_cello else MEDIUM["basso-continuo"]]
            self.doubts.append(_guess(last, last.medium))


def _lacks_count(entry: _Entry) -> bool:
    is_counted = entry.number > 1 or entry.counted_first or entry.numbering
    return (
        entry.medium.family in _COUNTED
        and not (is_counted or entry.medium.is_group)
        and is_plural(entry.written, entry.medium)
    )


def _uncounted(entry: _Entry) -> Message:
    return Message("scoring.uncounted", text=entry.written)


def _guess(entry: _Entry, medium: Medium) -> Message:
    return Message("scoring.ambiguous", text=entry.written, name=medium.name)
