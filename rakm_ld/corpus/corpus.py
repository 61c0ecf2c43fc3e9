"""One source's facts, and their titles by one profile."""

from collections.abc import Sequence
from functools import cached_property, partial

from rakm_ld.corpus.labels import Label
from rakm_ld.editions.descriptions import Description, descriptions_of
from rakm_ld.facts.agents import Agents
from rakm_ld.facts.editions import Editions
from rakm_ld.facts.links import sources_of
from rakm_ld.facts.model import Resource, Work
from rakm_ld.rdf.terms import Term, is_blank, value_of
from rakm_ld.sources import Dataset
from rakm_ld.support.messages import GRAPH, Message, Other, current_language, say
from rakm_ld.support.notes import CHECK, Note, note_of
from rakm_ld.support.progress import announce
from rakm_ld.titles.elements import Title
from rakm_ld.titles.generator import Generator
from rakm_ld.titles.omissions import left_out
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
        self.language = current_language()
        self._by_profile = {profile: self}
        self._doubts: dict[Resource, tuple[Message, ...]] = {}

    def under(self, profile: Profile) -> "Corpus":
        """The same facts, with their titles by another profile."""
        if profile not in self._by_profile:
            other = Corpus(self.dataset, self.resources, profile, self.own)
            other._by_profile, other.language = self._by_profile, self.language
            self._by_profile[profile] = other
        return self._by_profile[profile]

    @cached_property
    def titles(self) -> Generator:
        announce(say("progress.titles"), 0.6)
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

    def place(self, term: Term) -> str:
        """How a message names a resource: by its row or record, where it has one."""
        return self.dataset.locations.get(term) or self.name(term)

    def messages(self, resource: Resource) -> tuple[Message, ...]:
        """What is to be said of it, the weightiest first. It inherits its whole's doubts."""
        own = self._own_messages(resource)
        doubtful = next(filter(self._root_doubts, sources_of(resource)), None)
        if doubtful:
            own = (*own, self._inherited(resource, doubtful))
        return tuple(sorted(own, key=lambda message: message.weight != CHECK)) if own else ()

    def notes(self, resource: Resource, language: str = "") -> tuple[Note, ...]:
        messages = self.messages(resource)
        return tuple(map(partial(self.note, resource, language=language), messages))

    def note(self, resource: Resource, message: Message, language: str = "") -> Note:
        """A message in the words of the resource's source, with the profile's paragraph."""
        cited = message.citing(self.profile.citations.get(message.rule, message.rule))
        origin = self.dataset.origins.get(resource.term, GRAPH)
        return note_of(cited, language or self.language, origin, self.place)

    def omitted(self, resource: Resource, language: str = "") -> tuple[Note, ...]:
        messages = left_out(resource, self.titles)
        return tuple(map(partial(self.note, resource, language=language), messages))

    def _own_messages(self, resource: Resource) -> tuple[Message, ...]:
        """Rows and records may be copies of one work. A graph's resources are meant to differ."""
        own = self.titles.notes(resource)
        if not own or resource.term in self.dataset.origins:
            return own
        return tuple(
            Message("title.same-as-other", **message.arguments).citing(message.rule)
            if message.code == "title.same-work"
            else message
            for message in own
        )

    def _root_doubts(self, resource: Resource) -> tuple[Message, ...]:
        """Its own doubts, else the first that lie above it."""
        if resource not in self._doubts:
            own = tuple(m for m in self._own_messages(resource) if m.weight == CHECK)
            above = filter(None, map(self._root_doubts, sources_of(resource)))
            self._doubts[resource] = own or next(above, ())
        return self._doubts[resource]

    def _inherited(self, resource: Resource, source: Resource) -> Message:
        kind = "content"
        if isinstance(resource, Work):
            kind = "version" if source is resource.original else "part"
        is_apart = self.place(source.term) != self.place(resource.term)
        where = Message("status.elsewhere", other=Other(source.term)) if is_apart else ""
        reasons = self._root_doubts(source)
        return Message(f"status.{kind}-inherits", where=where, reasons=reasons).citing(
            reasons[0].rule
        )

    def label(self, resource: Resource) -> Label:
        return Label(
            self.name(resource.term),
            resource.composer.name if resource.composer else "",
            self.written(resource),
            class_names(resource.classes),
            self.dataset.locations.get(resource.term, ""),
            self.notes(resource),
            resource,
            self,
        )

    def labels(self) -> list[Label]:
        return [self.label(resource) for resource in self.own]
