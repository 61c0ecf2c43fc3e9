"""A large graph a few composers at a time, since each engine copies what it checks."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from rakm_ld.corpus import Corpus
from rakm_ld.facts.model import Agent
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import Term, Triple
from rakm_ld.rdf.triples import Triples

BATCH = 20_000  # resources; a batch ends with the composer who fills it


class Batch(NamedTuple):
    graphs: Iterable[Triples]
    context: set[Term]  # resources that are only pointed to, and are reported with another batch
    done: float  # the share of the corpus before it


def batches(corpus: Corpus, derived: Iterable[Triple]) -> Iterator[Batch]:
    """Each holds whole oeuvres and all that they point to. The last holds what nothing does."""
    if len(corpus.resources) <= BATCH:
        yield Batch(chain([corpus.graph], map(Triples, [derived])), set(), 0)  # derived when needed
        return
    graphs = (corpus.graph, Triples(derived))
    unreached = {s for graph in graphs for p in graph.predicates() for s in graph.column(p)}
    volumes = defaultdict(list)  # the one link that a shape follows backwards
    for volume, wholes in corpus.graph.column(RAKM.volumeOf).items():
        for whole in wholes:
            volumes[whole].append(volume)
    done = 0

    def batch(own: set[Term]) -> Batch:
        graph, subjects = _closure([*own, *(v for t in own for v in volumes.get(t, ()))], graphs)
        unreached.difference_update(subjects)
        return Batch(
            [graph], (subjects - own) & corpus.by_term.keys(), done / len(corpus.resources)
        )

    for own in _oeuvres(corpus):
        yield batch(own)
        done += len(own)
    if unreached:
        yield batch(set(unreached))


def _oeuvres(corpus: Corpus) -> Iterator[set[Term]]:
    by_composer: dict[Agent | None, list[Term]] = defaultdict(list)
    for resource in corpus.resources:
        by_composer[resource.composer].append(resource.term)
    own: set[Term] = set()
    for terms in by_composer.values():
        own.update(terms)
        if len(own) >= BATCH:
            yield own
            own = set()
    if own:
        yield own


def _closure(seeds: Iterable[Term], graphs: Sequence[Triples]) -> tuple[Triples, set[Term]]:
    """What is said of the seeds and of whatever they lead to, with all those nodes."""
    found, nodes = Triples(), set(seeds)
    fresh = set(nodes)
    while fresh:
        triples = [
            (subject, predicate, value)
            for graph in graphs
            for predicate in graph.predicates()
            for column in [graph.column(predicate)]
            for subject in column.keys() & fresh
            for value in column[subject]
        ]
        found.update(triples)
        fresh = {value for _, _, value in triples if value[0] != '"'} - nodes
        nodes |= fresh
    return found, nodes
