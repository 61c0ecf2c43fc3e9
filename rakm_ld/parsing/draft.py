"""A description on its way from a row, a record or a heading into the graph."""

from collections.abc import Callable
from dataclasses import dataclass, field

from rakm_ld.parsing.names import Name
from rakm_ld.parsing.scoring import Scoring
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import Term, integer, literal, value_of
from rakm_ld.support.messages import Message
from rakm_ld.support.text import unmark
from rakm_ld.vocabulary.concepts import Form, Performer
from rakm_ld.vocabulary.numbering import Number, Series, read_number
from rakm_ld.vocabulary.words import article_length

NUMBER_PROPERTIES = {
    Series.FOREIGN: RAKM.catalogueNumber,
    Series.CATALOGUE: RAKM.catalogueNumber,
    Series.OPUS: RAKM.opusNumber,
    Series.SERIAL: RAKM.serialNumber,
}
NUMBERS = {predicate: series for series, predicate in NUMBER_PROPERTIES.items()}


@dataclass(slots=True, eq=False)
class Draft:
    """One resource. A form or medium that the annexes lack has an empty term until it is minted."""

    classes: set[str] = field(default_factory=set)
    term: Term | None = None
    composer: Name | None = None
    facts: list[tuple[Term, Term]] = field(default_factory=list)
    forms: list[Form] = field(default_factory=list)  # the first names the work
    scoring: list[Performer] = field(default_factory=list)
    agents: list[tuple[Term, Name]] = field(default_factory=list)
    link: "tuple[Term, Draft] | None" = None  # to the whole, the original or what is realised
    identity: str = ""  # the same for every heading that names this resource
    seed: str = ""  # what its IRI is minted from, if not from its identity
    siglum: str = ""  # of a catalogue to declare for its composer
    kind: str = "work"  # the folder of its minted IRI
    related: "list[tuple[Term, Draft]]" = field(default_factory=list)  # further links
    mentions: list[tuple[Term, str]] = field(default_factory=list)  # links to known identities
    nodes: "list[tuple[Term, Draft]]" = field(default_factory=list)  # written as blank nodes
    remarks: dict[str, str] = field(default_factory=dict)  # on the scoring, by name of medium
    language: str = ""  # of the title, where a record tells it apart from the title
    when_alone: Callable[[], None] | None = None  # called if no source describes its link

    def add(self, predicate: Term, value: Term) -> None:
        if (predicate, value) not in self.facts:
            self.facts.append((predicate, value))

    def say(self, predicate: Term, text: str, language: str = "") -> None:
        if text:
            self.add(predicate, literal(text, language))

    def name(self, predicate: Term, text: str, language: str = "") -> None:
        """Add a title without its non-sorting marks, unless only they tell its article."""
        plain, skip = unmark(text)
        if skip and skip != article_length(plain, language):
            plain = f"\x98{plain[:skip].rstrip()}\x9c{plain[len(plain[:skip].rstrip()) :]}"
        self.say(predicate, plain, language)

    def score(self, scoring: Scoring, text: str) -> None:
        """Take what was read from a text, and keep the text if some of it was left over."""
        self.scoring = list(scoring.performers)
        if scoring.voices and not scoring.performers:
            self.add(RAKM.voiceCount, integer(scoring.voices))
        if scoring.has_leftovers:
            self.say(RAKM.unplacedText, text)
        for doubt in scoring.doubts:
            self.doubt(doubt)

    def tag_titles(self, language: str) -> None:
        self.facts = [
            (p, literal(value_of(v), language) if p in (RAKM.title, RAKM.incipit) else v)
            for p, v in self.facts
        ]

    def cite(self, number: Number) -> None:
        if number not in self.numbers():
            self.say(NUMBER_PROPERTIES[number.series], str(number))

    def numbers(self) -> list[Number]:
        catalogues = self.composer.catalogues if self.composer else ()
        cited = ((value, NUMBERS[own]) for own, value in self.facts if own in NUMBERS)
        return [
            n for value, series in cited if (n := read_number(value_of(value), series, catalogues))
        ]

    def chain(self) -> "list[Draft]":
        """Itself, then each resource that it names on the way to its work."""
        drafts = [self]
        while drafts[-1].link:
            drafts.append(drafts[-1].link[1])
        return drafts

    def note(self, message: Message) -> None:
        if message.is_assumption:
            self.assume(message)
        else:
            self.doubt(message)

    def assume(self, assumption: Message) -> None:
        self.say(RAKM.assumption, assumption.phrase("en"))

    def doubt(self, doubt: Message) -> None:
        """Say what is unread, contradictory or guessed. It has no part in a minted IRI."""
        self.say(RAKM.doubt, doubt.text("en"))

    def values(self, predicate: Term) -> list[Term]:
        return [value for own, value in self.facts if own == predicate]


def unlisted_form(name: str) -> Form:
    return Form("", name, name)
