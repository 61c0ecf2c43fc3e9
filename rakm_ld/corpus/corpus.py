"""One source's facts, and their titles by one profile."""

from collections.abc import Sequence
from functools import cached_property

from rakm_ld.corpus.labels import Label, cited_by
from rakm_ld.editions.descriptions import Description, descriptions_of
from rakm_ld.facts.agents import Agents
from rakm_ld.facts.editions import Editions
from rakm_ld.facts.model import Resource
from rakm_ld.rdf.terms import Term, is_blank, value_of
from rakm_ld.sources import Dataset
from rakm_ld.support.progress import announce
from rakm_ld.titles.elements import Title
from rakm_ld.titles.generator import Generator
from rakm_ld.titles.profile import Profile
from rakm_ld.vocabulary.classes import class_names


class Corpus:
    """Titles are derived when they are first asked for.

    `own` is what a job reports on. A batch from a triplestore holds other resources as context.
    """

    def __init__(
        self,
        dataset: Dataset,
        resources: Sequence[Resource],
        profile: Profile,
        own: Sequence[Resource] | None = None,
    ) -> None:
        self.dataset, self.graph = dataset, dataset.graph
        self.resources, self.profile = resources, profile
        self.own = resources if own is None else own
        self._by_profile = {profile: self}

    def under(self, profile: Profile) -> "Corpus":
        """The same facts, with their titles by another profile."""
        if profile not in self._by_profile:
            other = Corpus(self.dataset, self.resources, profile, self.own)
            other._by_profile = self._by_profile
            self._by_profile[profile] = other
        return self._by_profile[profile]

    @cached_property
    def titles(self) -> Generator:
        announce("Deriving titles", 0.6)
        return Generator(self.resources, self.profile)

    @cached_property
    def by_term(self) -> dict[Term, Resource]:
        return {resource.term: resource for resource in self.resources}

    @cached_property
    def agents(self) -> Agents:
        return Agents.of(self.graph, self.resources)

    @cached_property
    def editions(self) -> Editions:
        return Editions(self.graph, self.resources)

    @cached_property
    def descriptions(self) -> dict[Term, Description]:
        return descriptions_of(self.editions, self.titles, self.blank_names, self.dataset.locations)

    def title(self, resource: Resource) -> Title:
        return self.titles.title(resource)

    def written(self, resource: Resource) -> str:
        """The title in the profile's notation."""
        return self.profile.write(self.titles.title(resource))

    def display(self, resource: Resource) -> str:
        """The title for a reader, without subfield codes."""
        return self.profile.display(self.titles.title(resource))

    def name(self, term: Term) -> str:
        """Its IRI. A blank node has a name that is the same in every run, unlike a parser's."""
        return self.blank_names.get(term) or value_of(term)

    @cached_property
    def blank_names(self) -> dict[Term, str]:
        blanks = (resource.term for resource in self.resources if is_blank(resource.term))
        return {term: f"_:b{number}" for number, term in enumerate(blanks, 1)}

    def label(self, resource: Resource) -> Label:
        return Label(
            self.name(resource.term),
            resource.composer.name if resource.composer else "",
            self.written(resource),
            class_names(resource.classes),
            self.dataset.locations.get(resource.term, ""),
            (notes := self.titles.notes(resource)) and cited_by(notes, self.profile),
            resource,
            self,
        )

    def labels(self) -> list[Label]:
        return [self.label(resource) for resource in self.own]
