"""Typed facts: what a graph says about works, linked and ready for the rules.

The readers in `facts` fill these in; everything after them only reads.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

from rakm_ld.rdf.terms import Term
from rakm_ld.support.messages import Message
from rakm_ld.vocabulary.catalogues import Catalogue
from rakm_ld.vocabulary.composers import ListedComposer
from rakm_ld.vocabulary.concepts import Concept, Form, Key, Medium, Performer
from rakm_ld.vocabulary.numbering import Number, Series
from rakm_ld.vocabulary.work_groups import ListedCycle, WorkGroup


class Text(NamedTuple):
    value: str
    language: str = ""
    skip: int = 0  # characters that filing passes over


class Epoch(NamedTuple):
    """Between which turns of a century a work was written, as far as is known."""

    after: int = 0
    up_to: int = 9900

    @classmethod
    def between(cls, earliest: int | None, latest: int | None) -> "Epoch":
        return cls(((earliest or 1) - 1) // 100 * 100, -(-(latest or 9900) // 100) * 100)


@dataclass(frozen=True, slots=True, eq=False)
class Agent:
    term: Term
    name: str
    born: int | None = None
    died: int | None = None
    catalogues: tuple[Catalogue, ...] = ()
    listed: ListedComposer | None = None
    is_body: bool = False


@dataclass(slots=True, eq=False)
class Resource:
    """Anything that can have a title."""

    term: Term
    classes: frozenset[str]  # local names in the ontology
    composer: Agent | None = None
    scoring: tuple[Performer, ...] = ()
    key: Key | None = None
    completed: int | None = None
    published: int | None = None
    notes: tuple[Message, ...] = ()

    @property
    def year(self) -> int | None:
        """The year of completion, else of first publication (M 508,8)."""
        return self.completed or self.published

    def note(self, message: Message) -> None:
        self.notes += (message,)


@dataclass(slots=True, eq=False)
class Work(Resource):
    title: Text | None = None
    incipit: Text | None = None
    german_title: Text | None = None
    nicknames: tuple[Text, ...] = ()
    form: Form | None = None
    numbers: tuple[Number, ...] = ()  # in order of precedence
    epoch: Epoch = Epoch()  # noqa: RUF009
    voices: int | None = None
    shares_title: bool = False
    repertoires: tuple[Concept, ...] = ()
    category: Concept | None = None
    qualifier: str = ""
    whole: "Work | None" = field(default=None, repr=False)
    position: int | None = None
    division: str = ""
    original: "Work | None" = field(default=None, repr=False)
    version_name: str = ""
    recorded: str = ""  # a heading that a cataloguer gave it, or one of its parts
    ensemble: Medium | None = None  # a "Streichquartett" that accompanies other media
    group: WorkGroup | None = None  # where its catalogue lists it
    listed_cycle: ListedCycle | None = None
    parts: "list[Work] | tuple[()]" = field(default=(), repr=False)
    versions: "list[Work] | tuple[()]" = field(default=(), repr=False)

    @property
    def is_cycle(self) -> bool:
        return "Cycle" in self.classes

    @property
    def is_collection(self) -> bool:
        return "Collection" in self.classes

    @property
    def parent(self) -> "Work | None":
        return self.original or self.whole

    @property
    def section(self) -> Number | None:
        if not self.numbers or self.numbers[-1].series < Series.SERIAL:
            return None
        return next((number for number in self.numbers if number.is_section), None)

    def number(self, series: Series) -> Number | None:
        return next((number for number in self.numbers if number.series is series), None)


@dataclass(slots=True, eq=False)
class Expression(Resource):
    realises: tuple[Resource, ...] = field(default=(), repr=False)
    includes: tuple[Resource, ...] = field(default=(), repr=False)
    arrangers: tuple[Agent, ...] = ()

    @property
    def contents(self) -> tuple[Resource, ...]:
        return self.includes or self.realises


@dataclass(slots=True, eq=False)
class Manifestation(Resource):
    contents: tuple[Resource, ...] = field(default=(), repr=False)
    material: Concept | None = None
