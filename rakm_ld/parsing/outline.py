"""A reading of a text: a work, then each part or version in turn, and how it is realised."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from rakm_ld.parsing.names import Name
from rakm_ld.parsing.runs import plain
from rakm_ld.parsing.scoring import Scoring, read_scoring
from rakm_ld.parsing.spans import PITCH, VOICES, Run, Span
from rakm_ld.support.messages import Message
from rakm_ld.vocabulary.concepts import Concept, Form, Key
from rakm_ld.vocabulary.numbering import Number, Series

Hint = Literal["heading", "wording", "title"]
Level = Literal["Work", "Part", "Version"]

PLACED, DROPPED, LEFT_OVER = "placed", "dropped", "left over"
TURN_OF_THE_CENTURY = 1900  # M 505,4

_AGE_AT_FIRST_WORKS = 30


class Setting(NamedTuple):
    """What is known beside the text."""

    composer: Name | None
    hint: Hint | None

    @property
    def life(self) -> tuple[int | None, int | None]:
        """The composer's years of birth and death."""
        name = self.composer or Name()
        known = name.known or name
        return name.born or known.born, name.died or known.died

    @property
    def is_modern(self) -> bool:
        """Whether the composer's works are likelier written after 1900 than before."""
        return (self.life[0] or 0) + _AGE_AT_FIRST_WORKS >= TURN_OF_THE_CENTURY


class Use(NamedTuple):
    run: Run
    fate: str
    role: str  # an entry of messages/word.toml


@dataclass(slots=True, eq=False)
class Ledger:
    """What became of the spans. One that no ledger of the chosen reading lists is left over."""

    uses: list[Use] = field(default_factory=list)
    notes: list[Message] = field(default_factory=list)

    def place(self, run: Run, role: str) -> None:
        self.uses.append(Use(run, PLACED, role))

    def drop(self, run: Run, rule: str) -> None:
        self.uses.append(Use(run, DROPPED, rule))


@dataclass(slots=True, eq=False)
class Step(Ledger):
    level: Level = "Work"
    is_established: bool = False  # written by cataloguing rules, so each addition has its reason
    name: str = ""  # an individual title, with its non-sorting marks; or a version's name
    form: Form | None = None
    genre: Form | None = None  # the form of a work that has a name
    medium: str = ""
    scoring: Scoring = Scoring()  # noqa: RUF009
    numbers: list[Number] = field(default_factory=list)
    key: Key | None = None
    year: int | None = None
    incipit: str = ""
    nicknames: tuple[str, ...] = ()
    is_all_works: bool = False  # "Werke"
    category: Concept | None = None
    qualifier: str = ""
    position: int | None = None
    division: str = ""
    shares_title: bool = False
    is_plural: bool = False
    is_cycle: bool = False
    lacks_medium: bool = False

    @property
    def is_identified(self) -> bool:
        """Whether it has a number, key or year, named sections apart."""
        return bool(self.key or self.year or any(not n.is_section for n in self.numbers))

    @property
    def is_catalogued(self) -> bool:
        return any(number.series is not Series.SERIAL for number in self.numbers)

    def identify(self, span: Span) -> None:
        """Take a number, key, year or number of voices. A second key or year is left over."""
        value = span.value
        if isinstance(value, Number):
            self.numbers.append(value)
            self.place((span,), "number")
        elif isinstance(value, Key) and self.key in (None, value):
            self.key = value
            self.place((span,), "key")
            if span.kind == PITCH:
                pitch = span.text.partition(" ")[2]
                self.notes.append(Message("reading.bare-key", pitch=pitch, key=value.name))
        elif isinstance(value, int) and span.kind == VOICES:
            self.scoring = self.scoring._replace(voices=value)
            self.place((span,), "medium")
        elif isinstance(value, int) and not self.year:
            self.year = value
            self.place((span,), "year")

    def add_medium(self, *runs: Run, language: str = "") -> None:
        self.medium = ", ".join(filter(None, (self.medium, *map(plain, runs))))
        scoring, voices = read_scoring(self.medium, language), self.scoring.voices
        self.scoring = scoring._replace(voices=scoring.voices or voices) if voices else scoring
        for run in runs:
            self.place(run, "medium")


@dataclass(slots=True, eq=False)
class Outline(Ledger):
    texts: list[Run] = field(default_factory=list)  # the whole text, or each subfield
    steps: list[Step] = field(default_factory=list)
    realisation: set[str] = field(default_factory=set)  # classes of expression
    arranged_for: Scoring = Scoring()  # noqa: RUF009
    arrangers: tuple[str, ...] = ()
    material: Concept | None = None
