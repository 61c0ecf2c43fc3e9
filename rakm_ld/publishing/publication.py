"""Everything that is published: the labelled graph, its resources in order, and their relations."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from hashlib import blake2b

from rakm_ld.corpus import write_labels
from rakm_ld.corpus.loading import corpus_in
from rakm_ld.editions.descriptions import Description
from rakm_ld.editions.style import STYLES
from rakm_ld.facts.model import Agent, Expression, Manifestation, Resource, Work
from rakm_ld.facts.resources import find_resources
from rakm_ld.publishing import addresses
from rakm_ld.rdf.namespaces import RAKM, RDFS, SKOS
from rakm_ld.rdf.ordering import Outline
from rakm_ld.rdf.terms import Term, Triple, iri, is_blank, local_name, value_of
from rakm_ld.rdf.triples import Triples
from rakm_ld.sources import Dataset
from rakm_ld.support.text import clean, fold
from rakm_ld.titles.profiles import PROFILES, profile_named


class Publication:
    def __init__(self, dataset: Dataset, profile: str, base: str) -> None:
        self.base, self.profile = base, profile_named(profile)
        self.corpus = corpus_in(
            replace(dataset, graph=_with_iris(dataset.graph, base)), self.profile
        )
        self.graph, self.resources = write_labels(self.corpus), self.corpus.resources
        self.labels = {resource.term: self.corpus.label(resource) for resource in self.resources}
        self.agents, self.editions = self.corpus.agents, self.corpus.editions
        self._said: dict[Term, list[Triple]] = defaultdict(list)
        for triple in self.graph:
            self._said[triple[0]].append(triple)
        composers = {
            r.composer.term for r in self.resources if r.composer and r.composer.term[0] == "<"
        }
        self.folders = addresses.folders(
            {*(s for s in self._said if s[0] == "<"), *composers}, base
        )

    def name(self, term: Term) -> str:
        """What a link to it says."""
        if (edition := self.editions.get(term)) and edition.title:
            return edition.title.value
        item = self.labels.get(term)
        if item and item.title:
            return item.display
        if term in self.oeuvres or self.graph.one(term, RAKM.name):
            return self.agents[term].name
        own = (
            self.graph.text(term, p) for p in (RAKM.title, RAKM.incipit, SKOS.prefLabel, RDFS.label)
        )
        return clean(next(filter(None, own), "")) or local_name(term) or value_of(term)

    def composer(self, resource: Resource) -> Agent | None:
        """An edition that is linked to no work may still name one."""
        edition = self.editions.get(resource.term)
        named = edition.composers if edition else ()
        return resource.composer or (named[0] if len(named) == 1 else None)

    def description(self, term: Term) -> Triples:
        """What is said of it, with its blank nodes."""
        subjects = [term]
        for subject in subjects:
            subjects += [value for _, _, value in self._said.get(subject, ()) if is_blank(value)]
        graph = Triples(triple for subject in subjects for triple in self._said.get(subject, ()))
        graph.prefixes = self.graph.prefixes
        return graph

    @cached_property
    def in_order(self) -> list[Resource]:
        """By title, then by composer."""
        return sorted(self.resources, key=self._filing_key)

    @cached_property
    def oeuvres(self) -> dict[Term, list[Resource]]:
        """Of each composer, in the order of their names, all that they composed."""
        own: dict[Agent, list[Resource]] = defaultdict(list)
        for resource in self.in_order:
            if resource.composer and not isinstance(resource, Manifestation):
                own[resource.composer].append(resource)
        return {
            a.term: own[a] for a in sorted(own, key=lambda agent: (fold(agent.name), agent.term))
        }

    @cached_property
    def dependents(self) -> dict[Resource, list[Resource]]:
        """The parts by position, then the versions, expressions and editions."""
        found: dict[Resource, list[Resource]] = defaultdict(list)
        for resource in sorted(self.in_order, key=_rank):
            for source in self.sources(resource):
                found[source].append(resource)
        return dict(found)

    @cached_property
    def descriptions(self) -> dict[Term, Description]:
        profile = self.profile if self.profile.name in STYLES else PROFILES["rak"]
        return self.corpus.under(profile).descriptions

    def sources(self, resource: Resource) -> list[Resource]:
        """What it is a part, version, expression or edition of."""
        if isinstance(resource, Work):
            return [resource.parent] if resource.parent else []
        contents = (
            self.editions[resource.term].contents if isinstance(resource, Manifestation) else ()
        )
        own = resource.contents if isinstance(resource, Expression | Manifestation) else ()
        return list(dict.fromkeys((*own, *(content.work for content in contents if content.work))))

    def filed_under(self, resource: Resource) -> str:
        edition = self.editions.get(resource.term)
        title = edition.title if edition else None
        own = fold(title.value[title.skip :]) if title else self.labels[resource.term].sort_key
        return own or fold(self.graph.text(resource.term, RAKM.title)) or "~"

    def _filing_key(self, resource: Resource) -> tuple[str, str, str]:
        return self.filed_under(resource), fold(self.labels[resource.term].composer), resource.term


def _rank(resource: Resource) -> tuple[int, int]:
    if isinstance(resource, Work):
        return (1, 0) if resource.original else (0, resource.position or 0)
    return (2 if isinstance(resource, Expression) else 3), 0


def _with_iris(graph: Triples, base: str) -> Triples:
    """A blank node gets an IRI where it needs a page, or where more than one page would hold it."""
    nameless = set(_in_need_of_iris(graph))
    if not nameless:
        return graph
    outline, names = Outline(graph), {}
    repeats: Counter[str] = Counter()
    for node in sorted(nameless, key=lambda node: int(outline.name(node)[3:])):
        repeats[content := outline.content(node)] += 1
        digest = blake2b(f"{content} {repeats[content]}".encode(), digest_size=6).hexdigest()
        names[node] = iri(f"{base}{addresses.OWN}id/{digest}")
    renamed = Triples((names.get(s, s), p, names.get(o, o)) for s, p, o in graph)
    renamed.prefixes = graph.prefixes
    return renamed


def _in_need_of_iris(graph: Triples) -> Iterator[Term]:
    holders: dict[Term, list[Term]] = defaultdict(list)
    subjects = set()
    for subject, _, value in graph:
        if is_blank(subject):
            subjects.add(subject)
        if is_blank(value):
            holders[value].append(subject)
    yield from filter(is_blank, (*find_resources(graph), *graph.column(RAKM.name)))
    yield from (node for node, own in holders.items() if len(own) > 1)
    held = [node for node, own in holders.items() if len(own) > 1 or not is_blank(own[0])]
    held += subjects - holders.keys()
    inner: dict[Term, list[Term]] = defaultdict(list)
    for node, own in holders.items():
        if len(own) == 1:
            inner[own[0]].append(node)
    for node in held:
        held += inner.pop(node, ())
    yield from subjects - holders.keys()
    yield from subjects.difference(held)  # a loop of blank nodes
