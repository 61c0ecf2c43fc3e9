"""Writes labels into a store, and reads back what it wrote."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from urllib.parse import urlsplit

from rakm_ld.corpus import Corpus
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.repairs import mended
from rakm_ld.rdf.terms import Term, is_blank, value_of
from rakm_ld.sources.triplestore import paging
from rakm_ld.sources.triplestore.client import ATTEMPTS, Client
from rakm_ld.sources.triplestore.endpoint import Endpoint, checked_iri
from rakm_ld.sparql.updates import Update, labelling, unlabelling
from rakm_ld.support.errors import InputError
from rakm_ld.support.log import log
from rakm_ld.support.messages import say

CREDENTIALS = "RAKM_LD_TO"

# Where stores that take updates at an address of their own answer queries.
_QUERIED_AT = {"/update": ("/query", "/sparql", ""), "/statements": ("",)}


class Push:
    """The labels in one named graph."""

    def __init__(self, endpoint: Endpoint, graph: str, query_endpoint: str | None) -> None:
        self._endpoint, self._query_endpoint = replace(endpoint, graphs=()), query_endpoint
        self._writer, self._graph = Client(self._endpoint, CREDENTIALS), checked_iri(graph)
        self.labelled = self.removed = 0

    def updates(self, corpora: Iterable[Corpus], prune: bool) -> Iterator[Update]:
        """With `prune` they also remove the labels of an earlier run that no longer hold."""
        present: set[Term] = set()
        nameless = broken = 0
        for corpus in corpora:
            named = [resource for resource in corpus.own if not is_blank(resource.term)]
            nameless += len(corpus.own) - len(named)
            broken += corpus.dataset.broken
            present.update(resource.term for resource in named if prune)
            yield from labelling(named, corpus, self._graph, prune)
            self.labelled += len(named)
        if nameless:
            log.warning(say("store.nameless", count=nameless))
        if prune and broken:
            log.warning(say("store.not-pruned"))
        elif prune:
            gone = [term for term in self._labelled() if term not in present]
            yield from unlabelling(gone, self._graph)
            self.removed = len(gone)

    def send(self, update: Update) -> None:
        """The status of an answer proves nothing: a login page has 200 as well."""
        reader = self._reader
        answer = self._writer.update(update.request)
        if reader is None:
            if answer.strip():  # an update that succeeds needs no words
                raise InputError(say("store.unconfirmed", name=self._writer.name))
            return
        subjects = f"VALUES ?s {{ {' '.join(update.titles)} }}"
        query = f"SELECT ?s ?o {{ {subjects} GRAPH {self._graph} {{ ?s {RAKM.uniformTitle} ?o }} }}"
        stored = {(s, value_of(o)) for s, o in reader.select(query)[1] if s and o}
        if wrong := stored ^ {(term, title) for term, title in update.titles.items() if title}:
            resource = value_of(min(wrong)[0])
            raise InputError(say("store.not-written", name=self._writer.name, resource=resource))

    def _labelled(self) -> Iterator[Term]:
        if not self._reader:
            raise InputError(say("store.cannot-prune", name=self._writer.name))
        labelled = (f"?key {p} ?o" for p in (RAKM.uniformTitle, RAKM.derivedVariant))
        keys = paging.keys(self._reader, f"GRAPH {self._graph} {{ {paging.any_of(labelled)} }}")
        return (key for key in keys if mended(key) == key)

    @cached_property
    def _reader(self) -> Client | None:
        if self._query_endpoint:
            client = Client(replace(self._endpoint, url=self._query_endpoint), CREDENTIALS)
            client.ask("ASK {}")
            return client
        for url in _neighbours(self._endpoint.url):
            client = Client(replace(self._endpoint, url=url), CREDENTIALS)
            client.attempts = 1
            try:
                client.ask("ASK {}")
            except InputError:
                continue
            client.attempts = ATTEMPTS
            return client
        log.warning(say("store.no-read-back", name=self._writer.name))
        return None


def _neighbours(url: str) -> Iterator[str]:
    address = urlsplit(url)
    path = address.path.rstrip("/")
    for ending, others in _QUERIED_AT.items():
        for other in others if path.endswith(ending) else ():
            yield address._replace(path=path.removesuffix(ending) + other).geturl()
    yield url
