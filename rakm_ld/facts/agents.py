"""Composers and other agents, matched to Anlage M 9."""

from collections.abc import Iterable

from rakm_ld.facts import values
from rakm_ld.facts.model import Agent, Expression, Resource
from rakm_ld.rdf.namespaces import GND, RAKM, RDF, RDFS, SKOS, current
from rakm_ld.rdf.terms import TRUE, Term, is_literal, value_of
from rakm_ld.rdf.triples import Triples
from rakm_ld.records.authorities import gnd_id
from rakm_ld.support.text import clean
from rakm_ld.vocabulary.catalogues import catalogues_in
from rakm_ld.vocabulary.composers import ListedComposer, composer_by_iri, composers_named


class Agents(dict[Term, Agent]):
    """The agents of a graph, each read when it is first asked for."""

    def __init__(self, graph: Triples) -> None:
        self._graph = graph
        self._declared = catalogues_in(graph)

    @classmethod
    def of(cls, graph: Triples, resources: Iterable[Resource]) -> "Agents":
        """With the very agents that these resources have, so that `is` compares them."""
        agents = cls(graph)
        for resource in resources:
            own = (
                resource.composer,
                *(resource.arrangers if isinstance(resource, Expression) else ()),
            )
            agents.update((agent.term, agent) for agent in own if agent)
        return agents

    def __missing__(self, term: Term) -> Agent:
        graph = self._graph
        names = (graph.one(term, p) for p in (RAKM.name, SKOS.prefLabel, RDFS.label))
        named = term if is_literal(term) else next(filter(None, names), None)
        name = clean(value_of(named)) if named else ""
        born, died = self._year(term, RAKM.birthYear), self._year(term, RAKM.deathYear)
        is_body = RAKM.CorporateBody in graph.objects(term, RDF.type)
        listed = None if is_body else self._listed(term, name, born, died)
        catalogues = self._declared.get(term, ())
        if listed:
            name, born, died = name or listed.name, born or listed.born, died or listed.died
            catalogues = tuple(sorted((*listed.catalogues, *catalogues), key=lambda c: c.rank))
        self[term] = Agent(term, name or value_of(term), born, died, catalogues, listed, is_body)
        return self[term]

    def _year(self, term: Term, predicate: Term) -> int | None:
        given = self._graph.one(term, predicate)
        return values.year(given).value if given else None

    def _listed(
        self, term: Term, name: str, born: int | None, died: int | None
    ) -> ListedComposer | None:
        """By IRI, else by a name that fits one composer only. Another GND id means a namesake."""
        graph = self._graph
        same = graph.aliases(term)
        if by_iri := next(filter(None, map(composer_by_iri, same)), None):
            return by_iri
        candidates = composers_named(name, born, died)
        if len(candidates) != 1 or graph.one(term, RAKM.undifferentiated) == TRUE:
            return None
        has_gnd_id = any(current(alias) in GND for alias in same)
        is_namesake = has_gnd_id and candidates[0].gnd and not (born or died)
        return None if is_namesake else candidates[0]


def gnd_number(graph: Triples, term: Term) -> str:
    return gnd_id(map(value_of, graph.aliases(term)))
