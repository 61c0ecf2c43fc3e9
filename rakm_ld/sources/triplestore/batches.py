"""A triplestore a few composers at a time. No rule looks beyond one composer.

A batch holds the whole oeuvres of its composers, whatever depends on them, and whatever all that
points to. What it holds of other composers is only context, and is reported with them.
"""

import sqlite3
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing

from rakm_ld.rdf.namespaces import BASE, OURS, RAKM, RDF, RDFS, SKOS
from rakm_ld.rdf.terms import Term, Triple
from rakm_ld.rdf.triples import Triples
from rakm_ld.sources.dataset import Dataset
from rakm_ld.sources.triplestore import paging
from rakm_ld.sources.triplestore.client import Client
from rakm_ld.support.errors import InputError
from rakm_ld.support.log import log

BATCH = 5_000  # resources; a batch ends with the composers who fill it
COMPOSERS = 20  # at a time

_KIN = (RAKM.composer, RAKM.partOf, RAKM.versionOf)
_FAMILY = [f"?key {predicate} ?target" for predicate in _KIN]
_DEPENDENTS = [
    *(
        f"?key {p} ?target"
        for p in (RAKM.realises, RAKM.includes, RAKM.embodies, RAKM.volumeOf, RAKM.content)
    ),
    f"?key {RAKM.content} ?content . ?content {RAKM.work} ?target",
]
_OF_OURS = (
    f'{{ ?key ?p ?o FILTER (STRSTARTS(STR(?p), "{RAKM.address}")) }} UNION '
    f'{{ ?key a ?class FILTER (STRSTARTS(STR(?class), "{RAKM.address}")) }}'
)
_NOT_A_TERM = f'FILTER (!STRSTARTS(STR(?key), "{BASE}"))'
_DECLARATIONS = (
    f"{{ ?key {RAKM.cataloguesWorksOf} ?o }} UNION "
    f'{{ ?key {RDFS.subClassOf} ?o FILTER (STRSTARTS(STR(?o), "{RAKM.address}")) }} {_NOT_A_TERM}'
)
_NAMING = (*_KIN, RAKM.form, RAKM.title, RAKM.incipit, RAKM.realises, RAKM.includes, RAKM.embodies)
_NAMELESS = (
    " UNION ".join(
        f"{{ ?s {p} ?o FILTER (isBlank(?s)) }}"
        for p in (*_NAMING, RAKM.cataloguesWorksOf, RAKM.titleProper)
    )
    + f" UNION {{ ?s {RAKM.composer} ?o FILTER (!isIRI(?o)) }}"
    + f" UNION {{ ?s a {RAKM.Work} FILTER (isBlank(?s)) }}"
)


def whole_store(client: Client) -> Triples:
    """Everything of ours, and what it points to."""
    _choose_graphs(client)
    batch = _Batch(client)
    if _has_nameless(client):
        batch.with_all_blank_nodes()
    batch.fetch(paging.keys(client, f"{_OF_OURS} {_NOT_A_TERM}"))
    batch.fetch(paging.keys(client, _DECLARATIONS))
    batch.add_context()
    return batch.graph


def batches(client: Client) -> Iterator[Dataset]:
    """Datasets that own each resource exactly once between them."""
    _choose_graphs(client)
    if _has_nameless(client):
        log.warning(f"{client.name}: some works or composers have no IRI, so all is read at once.")
        yield Dataset(whole_store(client))
        return
    declarations = _Batch(client)
    declarations.fetch(paging.keys(client, _DECLARATIONS))
    composers = paging.keys(client, f"?work {RAKM.composer} ?key")
    others = paging.keys(client, f"{_OF_OURS} {_NOT_A_TERM}")
    with closing(_Seen()) as seen:
        batch = _Batch(client, declarations.graph)
        for source, size in ((composers, COMPOSERS), (others, paging.AT_ONCE * 5)):
            for seeds in paging.chunks((key for key in source if key not in seen), size):
                batch.grow(seeds)
                if len(batch.own) >= BATCH:
                    yield batch.finished(seen)
                    batch = _Batch(client, declarations.graph)
            if batch.own:
                yield batch.finished(seen)
                batch = _Batch(client, declarations.graph)


class _Seen:
    """What earlier batches owned, kept on disk."""

    def __init__(self) -> None:
        self._database = sqlite3.connect("")
        self._database.execute("CREATE TABLE seen (term PRIMARY KEY) WITHOUT ROWID")

    def __contains__(self, term: Term) -> bool:
        return bool(self._database.execute("SELECT 1 FROM seen WHERE term = ?", (term,)).fetchone())

    def update(self, terms: Iterable[Term]) -> None:
        self._database.executemany("INSERT OR IGNORE INTO seen VALUES (?)", ((t,) for t in terms))

    def close(self) -> None:
        self._database.close()


class _Batch:
    def __init__(self, client: Client, declarations: Iterable[Triple] = ()) -> None:
        self._client = client
        self.graph = Triples(declarations)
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
            above = (
                o for s in fresh for p in _KIN for o in self.graph.objects(s, p) if o[0] == "<"
            )
            kin = (*above, *paging.linked_to(self._client, fresh, _FAMILY))
            fresh = [term for term in dict.fromkeys(kin) if term not in self.own]
        fresh = added
        while fresh:
            dependents = dict.fromkeys(paging.linked_to(self._client, fresh, _DEPENDENTS))
            fresh = [term for term in dependents if term not in self.own]
            self.own.update(fresh)
            self.fetch(fresh)

    def fetch(self, subjects: Iterable[Term]) -> None:
        unknown = (term for term in subjects if term not in self._fetched)
        for some in paging.chunks(unknown, paging.AT_ONCE):
            self._fetched.update(some)
            triples = paging.descriptions(self._client, some)
            self.graph.update(
                t for t in triples if not (self._has_blank_nodes and "_" in (t[0][0], t[2][0]))
            )

    def with_all_blank_nodes(self) -> None:
        """A blank node that several resources share can only be had in one answer."""
        triples = paging.whole(self._client, "?s ?p ?o FILTER (isBlank(?s) || isBlank(?o))")
        if triples is None:
            raise InputError(
                f"{self._client.name}: some works or composers have no IRI, and there are too many "
                "blank nodes for one answer. Give them IRIs, name a --graph, or read a dump."
            )
        self.graph.update(triples)
        self._has_blank_nodes = True

    def add_context(self) -> None:
        """Agents, the user's own concepts, and the works of others."""
        while wanted := {
            value
            for predicate in self.graph.predicates()
            if predicate in RAKM or predicate in (SKOS.broader, RDF.type, RDFS.subClassOf)
            for values in self.graph.column(predicate).values()
            for value in values
            if value[0] == "<" and value not in OURS and value not in self._fetched
        }:
            self.fetch(sorted(wanted))

    def finished(self, seen: _Seen) -> Dataset:
        self.add_context()
        own = self.own

        def claim(composers: Mapping[Term, Term]) -> set[Term]:
            """An expression or edition belongs where the composer who gives it its title does."""
            elsewhere = {term for term, composer in composers.items() if composer not in own}
            claimed = {term for term in own - elsewhere if term not in seen}
            seen.update(claimed)
            return claimed

        return Dataset(self.graph, claim=claim)


def _has_nameless(client: Client) -> bool:
    return bool(client.select(f"SELECT ?s {{ {_NAMELESS} }} LIMIT 1")[1])


def _choose_graphs(client: Client) -> None:
    """Some stores keep their default graph apart from the named ones."""
    music = " UNION ".join(f"{{ ?s {predicate} ?o }}" for predicate in (*_NAMING, RAKM.titleProper))
    if not client.graphs and not client.select(f"SELECT ?s {{ {music} }} LIMIT 1")[1]:
        client.graphs = [key[1:-1] for key in paging.keys(client, f"GRAPH ?key {{ {music} }}")]
