"""A draft as triples."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import count

from rakm_ld.parsing.draft import Draft
from rakm_ld.rdf.namespaces import RAKM, RDF, RDFS, SKOS
from rakm_ld.rdf.terms import Term, Triple, integer, iri, literal
from rakm_ld.rdf.triples import Triples
from rakm_ld.sources.agents import AgentRegister, digest
from rakm_ld.support.text import slug
from rakm_ld.vocabulary.classes import WORK_CLASSES, class_names
from rakm_ld.vocabulary.concepts import Form, Medium

_WORKS = frozenset(WORK_CLASSES)


class DraftWriter:
    """Agents and concepts that a draft names go into the graph when they are first met."""

    def __init__(self, graph: Triples, agents: AgentRegister, base: str) -> None:
        self._graph, self._agents, self._base = graph, agents, base
        self._nodes = (f"_:drafted{number}" for number in count(1))

    def triples(self, term: Term, draft: Draft) -> Iterator[Triple]:
        for kind in _types(frozenset(draft.classes)):
            yield term, RDF.type, kind
        yield from self.facts(term, draft)

    def facts(self, term: Term, draft: Draft) -> Iterator[Triple]:
        """All but its classes."""
        for predicate, inner in draft.nodes:
            yield from self.facts(node := next(self._nodes), inner)
            yield term, predicate, node
        if draft.composer and draft.classes <= _WORKS:
            yield term, RAKM.composer, self._agents.composer_of(draft, draft.composer)
        if draft.composer and draft.siglum:
            yield from self._catalogue(draft.siglum, self._agents.described(draft.composer))
        for predicate, agent in draft.agents:
            yield term, predicate, self._agents.described(agent)
        for predicate, value in draft.facts:
            yield term, predicate, value
        for at, form in enumerate(draft.forms):
            yield term, RAKM.furtherForm if at else RAKM.form, form.term or self._unlisted(form)
        for medium, number, hands, role in draft.scoring:
            yield term, RAKM.scoring, (node := next(self._nodes))
            yield node, RAKM.medium, medium.term or self._unlisted(medium)
            if number != 1:
                yield node, RAKM.count, integer(number)
            if hands:
                yield node, RAKM.hands, integer(hands)
            if role:
                yield node, RAKM.role, role
            if medium.name in draft.remarks:
                yield node, RDFS.comment, literal(draft.remarks[medium.name])

    def _catalogue(self, siglum: str, composer: Term) -> Iterator[Triple]:
        catalogue = iri(f"{self._base}catalogue/{slug(siglum)}-{digest(composer)}")
        yield catalogue, RDF.type, RAKM.ThematicCatalogue
        yield catalogue, RAKM.cataloguesWorksOf, composer
        yield catalogue, RAKM.siglum, literal(siglum)

    def _unlisted(self, concept: Form | Medium) -> Term:
        """For a concept that the annexes lack, one in the user's namespace."""
        kind = "Form" if isinstance(concept, Form) else "Medium"
        term = iri(f"{self._base}{kind.lower()}/{slug(concept.name)[:60] or digest(concept.name)}")
        if not self._graph.objects(term, SKOS.prefLabel):
            self._graph.add(term, RDF.type, RAKM[kind])
            self._graph.add(term, SKOS.prefLabel, literal(concept.name, "de"))
        return term


@lru_cache(maxsize=1 << 8)
def _types(classes: frozenset[str]) -> tuple[Term, ...]:
    return tuple(RAKM[name] for name in class_names(classes or frozenset({"Work"})).split())
