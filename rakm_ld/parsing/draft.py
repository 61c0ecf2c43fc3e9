"""A description on its way from a row, a record or a heading into the graph."""

from collections.abc import Callable
from dataclasses import dataclass, field

from rakm_ld.parsing.names import Name as Name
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

_ADDITIVE = (RAKM.assumption, RAKM.doubt, RAKM.unplacedText, RAKM.nickname, RAKM.recordedTitle)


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
    siglum: str = ""  # of a catalogue to declare for its composer
    kind: str = "work"  # the folder of its minted IRI
    related: "list[tuple[Term, Draft]]" = field(default_factory=list)  # further links
    mentions: list[tuple[Term, str]] = field(
        default_factory=list
    )  # links, if the identity is there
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

    def fill_from(self, other: "Draft") -> None:
        """Take from a heading or a wording whatever is not said here."""
        given = {predicate for predicate, _ in self.facts}.difference(_ADDITIVE)
        given |= {RAKM.incomplete} if self.scoring else set()
        for number in other.numbers():
            self.cite(number)
        if other.values(RAKM.recordedTitle):
            self._trust(other.numbers(), given)
        for predicate, value in other.facts:
            if predicate not in given and predicate not in NUMBERS:
                self.add(predicate, value)
        self.forms = [*other.forms[:1], *(f for f in self.forms if f not in other.forms[:1])]
        self.scoring = self.scoring or other.scoring
        is_single = "Work" in self.classes or self.numbers() or RAKM.key in given
        self.classes |= other.classes - ({"Collection"} if is_single else set())
        self.link = other.link if other.link and other.link[0] not in given else self.link
        self.identity = other.identity or self.identity

    def _trust(self, shown: list[Number], given: set[Term]) -> None:
        """A heading that prefers a number to the key or year shows its catalogue to be binding."""
        has_rivals = bool(given & {RAKM.key, RAKM.completionYear}) or len(self.numbers()) > 1
        is_unlisted = self.composer is not None and not self.composer.catalogues
        for number in shown[:1] if has_rivals and is_unlisted else ():
            if number.series is Series.FOREIGN and number.siglum:
                self.siglum = number.siglum
                self.assume(f'the catalogue "{number.siglum}" is authoritative, as in the heading')

    def assume(self, assumption: Message | str) -> None:
        self.say(
            RAKM.assumption, assumption if isinstance(assumption, str) else assumption.phrase("en")
        )

    def doubt(self, doubt: Message) -> None:
        """Say what is unread, contradictory or guessed. It has no part in a minted IRI."""
        self.say(RAKM.doubt, doubt.text("en"))

    def values(self, predicate: Term) -> list[Term]:
        return [value for own, value in self.facts if own == predicate]


def unlisted_form(name: str) -> Form:
    return Form("", name, name)
