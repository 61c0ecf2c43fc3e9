"""Titles as labels in the graph."""

from collections.abc import Iterator

from rakm_ld.corpus.corpus import Corpus
from rakm_ld.facts.model import Resource, Work
from rakm_ld.rdf.namespaces import RAKM, SKOS
from rakm_ld.rdf.terms import Term, literal, value_of
from rakm_ld.rdf.triples import Triples
from rakm_ld.titles.filing import sort_key
from rakm_ld.titles.variants import variant_titles


def write_labels(corpus: Corpus) -> Triples:
    """The corpus's graph, with the labels of an earlier run replaced. The user's own stay."""
    graph = corpus.graph
    for resource in corpus.own:
        term = resource.term
        stored = set(map(value_of, graph.objects(term, RAKM.uniformTitle)))
        own = [old for old in graph.objects(term, SKOS.prefLabel) if value_of(old) not in stored]
        derived: dict[Term, list[Term]] = {
            predicate: [] for predicate in (RAKM.uniformTitle, RAKM.titleProfile, RAKM.sortKey)
        }
        for predicate, value in label_statements(corpus, resource):
            derived.setdefault(predicate, []).append(value)
        if corpus.title(resource) and any(value_of(o) == corpus.display(resource) for o in own):
            own = list(graph.objects(term, SKOS.prefLabel))
        derived[SKOS.prefLabel] = own or derived.get(SKOS.prefLabel, [])
        derived.setdefault(SKOS.altLabel, []).extend(graph.objects(term, SKOS.altLabel))
        for predicate, values in derived.items():
            graph.replace(term, predicate, values)
    return graph


def label_statements(corpus: Corpus, resource: Resource) -> Iterator[tuple[Term, Term]]:
    """What the rules say of one resource."""
    if title := corpus.title(resource):
        display = literal(corpus.display(resource))
        yield RAKM.uniformTitle, display
        yield RAKM.titleProfile, literal(corpus.profile.name)
        yield SKOS.prefLabel, display
        yield RAKM.sortKey, literal(sort_key(title))
    if isinstance(resource, Work):
        for text, language in variant_titles(resource, corpus.titles):
            yield SKOS.altLabel, literal(text, language)
