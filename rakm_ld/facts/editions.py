"""Editions as the graph has them: statements in their order, people, and contained works."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from rakm_ld.facts import values
from rakm_ld.facts.agents import Agents
from rakm_ld.facts.model import Agent, Expression, Manifestation, Resource, Text, Work
from rakm_ld.facts.statements import Node
from rakm_ld.rdf.namespaces import MATERIAL, RAKM
from rakm_ld.rdf.terms import Term
from rakm_ld.rdf.triples import Triples
from rakm_ld.vocabulary.concepts import Concept
from rakm_ld.vocabulary.schemes import CARRIERS, FUNCTIONS, MATERIALS, MEDIA


class Contribution(NamedTuple):
    agent: Agent
    function: Term | None = None
    wording: str = ""  # the name, or a literary work's title, as the item has it
    stated_function: str = ""

    @property
    def abbreviation(self) -> str:
        """Of its function, by Anlage M 4a, 4b or 4c."""
        if medium := MEDIA.get(self.function):
            return medium.general.abbreviation or medium.name
        return concept.abbreviation if (concept := FUNCTIONS.get(self.function)) else ""


class Content(NamedTuple):
    node: Node
    title: Text | None
    work: Resource | None
    composer: Agent | None
    inner: "tuple[Content, ...]"


class Host(NamedTuple):
    title: Text | None
    ppn: str
    control_number: str


class Editions(dict[Term, "Edition"]):
    """Every edition of a graph."""

    def __init__(self, graph: Triples, resources: Sequence[Resource]) -> None:
        by_term = {resource.term: resource for resource in resources}
        agents = Agents.of(graph, resources)
        super().__init__(
            (r.term, Edition(Node(graph, r.term), r, by_term, agents))
            for r in resources
            if isinstance(r, Manifestation)
        )
        self.volumes: dict[Term, list[Edition]] = {}
        for edition in self.values():
            if (whole := edition.node.link(RAKM.volumeOf) or "") in self:
                self.volumes.setdefault(whole, []).append(edition)


@dataclass(frozen=True, eq=False)
class Edition:
    node: Node
    resource: Manifestation
    _resources: Mapping[Term, Resource]
    _agents: Agents

    @cached_property
    def contents(self) -> tuple[Content, ...]:
        return self._contents(self.node, depth=2)

    @cached_property
    def lead(self) -> Content | None:
        """The first work, where it lends its title to an edition without one (M 126,4)."""
        is_untitled = not self.node.all(RAKM.titleProper)
        return self.contents[0] if is_untitled and self.contents else None

    @property
    def title(self) -> Text | None:
        return self.lead.title if self.lead else self.node.title(RAKM.titleProper)

    @cached_property
    def realised(self) -> list[Resource]:
        """What it embodies and contains, and all that those realise."""
        found = [*self.resource.contents, *(c.work for c in self.contents if c.work)]
        for item in found:
            inner = item.contents if isinstance(item, Expression) else ()
            found += [own for own in inner if own not in found]
        return list(dict.fromkeys(found))

    @property
    def works(self) -> list[Work]:
        return [item for item in self.realised if isinstance(item, Work)]

    @cached_property
    def composers(self) -> list[Agent]:
        """Those of its works in their order, then any others whom it names."""
        own = [*(c.composer for c in self.contents), *(work.composer for work in self.works)]
        named = [person.agent for person in self.people(RAKM.namedComposer)]
        return list(dict.fromkeys(filter(None, (*own, *named))))

    @property
    def is_collection(self) -> bool:
        """Whether it holds several works, and not one or parts of one (M 5,1)."""
        wholes = {topmost(work) for work in self.works}
        return len(wholes) > 1 or any(work.is_collection for work in wholes)

    @property
    def repertoires(self) -> set[Term]:
        """Its own, and those that all its works share."""
        shared = [{repertoire.term for repertoire in work.repertoires} for work in self.works]
        own = {node.term for node in self.node.all(RAKM.editionRepertoire)}
        return own | (set.intersection(*shared) if shared else set())

    @property
    def is_published(self) -> bool:
        return not self.node.flag(RAKM.isUnpublished)

    @property
    def designation(self) -> str:
        """The general material designation. M 3a has none for a manuscript."""
        material = self.material
        if not material or (material.term == MATERIAL.musikdruck and not self.is_published):
            return ""
        return material.name

    @property
    def host(self) -> Host | None:
        """The item that holds it: an edition of the graph, or what its record says of one."""
        pointer = next(iter(self.node.all(RAKM.hostItem)), None)
        whole = self.node.link(RAKM.volumeOf)
        nodes = [node for node in (whole and Node(self.node.graph, whole), pointer) if node]
        titles = [node.title(RAKM.titleProper) or node.title(RAKM.text) for node in nodes]
        if not nodes:
            return None
        return Host(
            next(filter(None, titles), None),
            nodes[-1].text(RAKM.ppn),
            nodes[-1].text(RAKM.controlNumber),
        )

    @property
    def carrier(self) -> Concept | None:
        return CARRIERS.get(self.node.link(RAKM.carrier))

    @property
    def material(self) -> Concept | None:
        carried = CARRIERS.graph.one(self.carrier.term, RAKM.carries) if self.carrier else None
        return self.resource.material or MATERIALS.get(carried)

    def composer_of(self, content: Content) -> Agent | None:
        """Its own, else the edition's only one, unless its statement names someone else."""
        if content.composer or len(self.composers) != 1:
            return content.composer
        said = " ".join(content.node.texts(RAKM.responsibility))
        only = self.composers[0]
        return only if not said or only.name.partition(",")[0] in said else None

    def people(self, predicate: Term, of: Node | None = None) -> list[Contribution]:
        return [
            Contribution(
                self._agents[node.link(RAKM.agent) or node.term],
                node.link(RAKM.function),
                node.text(RAKM.text),
                node.text(RAKM.statedFunction),
            )
            for node in (of or self.node).all(predicate)
            if node.link(RAKM.agent) or not node.link(RAKM.text)
        ]

    def of_works(self, predicate: Term) -> list[Agent]:
        """The agents that its works have under a property."""
        graph = self.node.graph
        terms = (term for work in self.works for term in graph.objects(work.term, predicate))
        return [self._agents[term] for term in dict.fromkeys(terms)]

    def inherited(self, predicate: Term) -> list[Agent]:
        """Like `of_works`, but a work that has none takes those of the nearest work above it."""
        graph, terms = self.node.graph, list[Term]()
        for work in self.works:
            while work.parent and not graph.objects(work.term, predicate):
                work = work.parent
            terms += graph.objects(work.term, predicate)
        return [self._agents[term] for term in dict.fromkeys(terms)]

    def is_supposed(self, work: Resource) -> bool:
        """Whether it stands for the title proper, in a record that names no work."""
        is_unnamed = any(note.code == "edition.names-no-work" for note in self.resource.notes)
        return is_unnamed and work in (self.resource, *self.resource.contents)

    def sources(self) -> list[Resource]:
        """The works on which its works are based."""
        graph = self.node.graph
        terms = (term for work in self.works for term in graph.objects(work.term, RAKM.basedOn))
        return [self._resources[term] for term in terms if term in self._resources]

    def _contents(self, of: Node, depth: int) -> tuple[Content, ...]:
        found = []
        for node in of.all(RAKM.content) if depth else ():
            work = self._resources.get(node.link(RAKM.work) or node.term)
            named = [person.agent for person in self.people(RAKM.namedComposer, node)]
            composer = (work.composer if work else None) or next(iter(named), None)
            title = values.title(node.wording).value if node.wording else None
            found.append(Content(node, title, work, composer, self._contents(node, depth - 1)))
        return tuple(found)


def topmost(work: Work) -> Work:
    return topmost(work.whole) if work.whole else work


def authority_of(resource: Resource) -> Term:
    """What an entry links to: the work, also where "Arr." or "Ausw." follows its title."""
    if isinstance(resource, Expression) and len(resource.realises) == 1:
        return authority_of(resource.realises[0])
    return resource.term
