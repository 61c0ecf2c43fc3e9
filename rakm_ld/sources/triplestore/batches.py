"""A triplestore a few composers at a time. No rule looks beyond one composer.

A batch holds the whole oeuvres of its composers, whatever depends on them, and whatever all that
points to. What it holds of other composers is only context, and is reported with them.
"""

import sqlite3
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import replace

from rakm_ld.parsing.names import Name
from rakm_ld.rdf.namespaces import OURS, RAKM, RDF, RDFS, SKOS, current
from rakm_ld.rdf.repairs import mended
from rakm_ld.rdf.terms import Term, Triple
from rakm_ld.rdf.triples import Triples
from rakm_ld.sources.dataset import Dataset
from rakm_ld.sources.models.library import Model
from rakm_ld.sources.triplestore import paging
from rakm_ld.sources.triplestore.client import Client
from rakm_ld.sources.triplestore.layout import DEPENDENTS, KIN, Layout
from rakm_ld.support.chunks import chunks
from rakm_ld.support.errors import InputError
from rakm_ld.support.log import log
from rakm_ld.support.messages import say
from rakm_ld.support.output import temporary_files

BATCH = 5_000  # resources; a batch ends with the composers who fill it
COMPOSERS = 20  # at a time

_CONTEXT = (SKOS.broader, RDF.type, RDFS.subClassOf)  # beside our own properties


class Store:
    """With `persons`, only what belongs to composers who may be these is fetched."""

    def __init__(self, client: Client, models: Sequence[Model], persons: Sequence[Name]) -> None:
        self._client, self._persons = client, persons
        self._layout = Layout(client, models)
        self._has_nameless = self._layout.has_nameless_works()
        self._goes_by_composer = not self._has_nameless and self._layout.can_go_by_composer()

    def whole(self) -> Iterator[Triple]:
        """All its music, and what that points to."""
        batch = _Batch(self._client, self._layout)
        if self._has_nameless:
            batch.with_all_blank_nodes()
        if self._persons and self._goes_by_composer:
            batch.grow(list(self._composers()))
        else:
            batch.fetch(self._layout.subjects())
        batch.fetch(self._layout.declarations())
        return batch.triples()

    def batches(self, read: Callable[[Iterable[Triple]], Dataset]) -> Iterator[Dataset]:
        """Datasets that own each resource exactly once between them."""
        client, layout = self._client, self._layout
        if not self._goes_by_composer:
            log.warning(say("store.at-once", name=client.name))
            yield read(self.whole())
            return
        declarations = _Batch(client, layout)
        declarations.fetch(layout.declarations())
        others = iter(()) if self._persons else layout.subjects()
        with closing(_Seen()) as seen:
            batch = _Batch(client, layout, declarations.graph)
            for source, size in ((self._composers(), COMPOSERS), (others, paging.AT_ONCE * 5)):
                for seeds in chunks((key for key in source if key not in seen), size):
                    batch.grow(seeds)
                    if len(batch.own) >= BATCH:
                        yield batch.finished(read, seen)
                        batch = _Batch(client, layout, declarations.graph)
                if batch.own:
                    yield batch.finished(read, seen)
                    batch = _Batch(client, layout, declarations.graph)

    def _composers(self) -> Iterator[Term]:
        if not self._persons:
            return self._layout.composers()
        return iter(dict.fromkeys(t for p in self._persons for t in self._layout.candidates(p)))


class _Seen:
    """What earlier batches owned, kept on disk."""

    def __init__(self) -> None:
        with temporary_files():
            self._database = sqlite3.connect("")
            self._database.execute("CREATE TABLE seen (term PRIMARY KEY) WITHOUT ROWID")

    def __contains__(self, term: Term) -> bool:
        return bool(self._database.execute("SELECT 1 FROM seen WHERE term = ?", (term,)).fetchone())

    def update(self, terms: Iterable[Term]) -> None:
        with temporary_files():
            self._database.executemany(
                "INSERT OR IGNORE INTO seen VALUES (?)", ([t] for t in terms)
            )

    def close(self) -> None:
        self._database.close()


class _Batch:
    def __init__(self, client: Client, layout: Layout, declarations: Iterable[Triple] = ()) -> None:
        self._client, self._layout = client, layout
        self.graph = Triples(declarations)  # in the store's own terms, malformed or not
        self.own: set[Term] = set()
        self._fetched = {subject for subject, _, _ in self.graph}
        self._has_blank_nodes = False

    def grow(self, seeds: Sequence[Term]) -> None:
        """The seeds with all their kin, up and down; then all that realises or embodies them."""
        added: list[Term] = []
        fresh = [seed for seed in seeds if seed not in self.own]
        while fresh:
            self.own.update(fresh)
            self.fetch(fresh)
            added += fresh
            above = (o for s in fresh for p in KIN for o in self.graph.objects(s, p) if o[0] == "<")
            kin = (*above, *paging.linked_to(self._client, fresh, self._layout.family))
            fresh = [term for term in dict.fromkeys(kin) if term not in self.own]
        fresh = added if self._layout.has_ours else []
        while fresh:
            dependents = dict.fromkeys(paging.linked_to(self._client, fresh, DEPENDENTS))
            fresh = [term for term in dependents if term not in self.own]
            self.own.update(fresh)
            self.fetch(fresh)

    def fetch(self, subjects: Iterable[Term]) -> None:
        unknown = (term for term in subjects if term not in self._fetched)
        for some in chunks(unknown, paging.AT_ONCE):
            self._fetched.update(some)
            triples = paging.descriptions(self._client, some)
            self.graph.update(
                t for t in triples if not (self._has_blank_nodes and "_" in (t[0][0], t[2][0]))
            )
            self.fetch(paging.linked_to(self._client, self._works(some), self._layout.backward))

    def with_all_blank_nodes(self) -> None:
        """A blank node that several resources share can only be had in one answer."""
        triples = paging.whole(self._client, "?s ?p ?o FILTER (isBlank(?s) || isBlank(?o))")
        if triples is None:
            raise InputError(say("store.many-blank-nodes", name=self._client.name))
        self.graph.update(triples)
        self._has_blank_nodes = True

    def triples(self) -> Iterator[Triple]:
        """With their context: agents, the user's own concepts, and the works of others."""
        while wanted := {
            value
            for predicate in self.graph.predicates()
            if predicate in RAKM or predicate in _CONTEXT or predicate in self._layout.forward
            for values in self.graph.column(predicate).values()
            for value in values
            if value[0] == "<" and value not in OURS and value not in self._fetched
        }:
            self.fetch(sorted(wanted))
        return self._client.repairs.of(self.graph)

    def finished(self, read: Callable[[Iterable[Triple]], Dataset], seen: _Seen) -> Dataset:
        """It also owns what its readers add, such as a whole that only a heading names."""
        dataset = read(self.triples())
        fetched = {name for term in self._fetched for name in _names_of(term)}
        own = {name for term in self.own for name in _names_of(term)}
        own |= {term for term in dataset.graph.column(RDF.type) if term[0] == "<"} - fetched

        def claim(composers: Mapping[Term, Term]) -> set[Term]:
            """An expression or edition belongs where the composer who gives it its title does."""
            elsewhere = {term for term, composer in composers.items() if composer not in own}
            claimed = {term for term in own - elsewhere if term not in seen}
            seen.update(claimed)
            return claimed

        return replace(dataset, claim=claim)

    def _works(self, subjects: Sequence[Term]) -> list[Term]:
        classes = {kind for model in self._layout.models for kind in model.classes}
        return [s for s in subjects if not classes.isdisjoint(self.graph.objects(s, RDF.type))]


def _names_of(term: Term) -> tuple[Term, ...]:
    """In the store, and in a dataset."""
    return term, mended(term), current(mended(term))
