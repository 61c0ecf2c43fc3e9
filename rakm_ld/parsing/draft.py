"""A description on its way from a row, a record or a heading into the graph."""

from dataclasses import dataclass, field

from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import Term, literal
from rakm_ld.text import unmark
from rakm_ld.vocabulary.composers import Catalogue, ListedComposer, composer_by_iri, composers_named
from rakm_ld.vocabulary.concepts import Form, Performer
from rakm_ld.vocabulary.words import article_length


@dataclass(frozen=True, slots=True)
class Name:
    """An agent as a source names them."""

    name: str = ""
    born: int | None = None
    died: int | None = None
    term: Term | None = None
    is_body: bool = False

    @property
    def listed(self) -> ListedComposer | None:
        if self.is_body:
            return None
        candidates = composers_named(self.name, self.born, self.died)
        by_name = candidates[0] if len(candidates) == 1 else None
        return (composer_by_iri(self.term) if self.term else None) or by_name

    @property
    def catalogues(self) -> tuple[Catalogue, ...]:
        return self.listed.catalogues if self.listed else ()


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

    def assume(self, assumption: str) -> None:
        self.say(RAKM.assumption, assumption)

    def values(self, predicate: Term) -> list[Term]:
        return [value for own, value in self.facts if own == predicate]


def unlisted_form(name: str) -> Form:
    return Form("", name, name)
