"""Tells what a source is, and hands it to its reader. A reader is imported when it is needed."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from rakm_ld.rdf.blank_nodes import drop_copies
from rakm_ld.rdf.namespaces import OURS, RAKM, RDF
from rakm_ld.rdf.terms import Triple
from rakm_ld.sources import rdf
from rakm_ld.sources.builder import Builder
from rakm_ld.sources.dataset import DEFAULT_BASE, Dataset
from rakm_ld.sources.files import File, UnknownKindError, opened
from rakm_ld.sources.inputs import Input, Source, Sources, as_input, listed, lone_endpoint
from rakm_ld.sources.models import library
from rakm_ld.sources.records import gnd_rdf, gnd_sieve
from rakm_ld.sources.records.ledger import Ledger
from rakm_ld.sources.selection import Selection, person_asked_for
from rakm_ld.sources.triplestore.endpoint import Endpoint
from rakm_ld.support.errors import InputError
from rakm_ld.support.log import log
from rakm_ld.support.messages import Message, say
from rakm_ld.support.own_files import sources_in

if TYPE_CHECKING:
    from rakm_ld.sources.models.mei import Described
    from rakm_ld.sources.records.collector import Collector
    from rakm_ld.sources.triplestore.batches import Store


def load_in_batches(sources: Sources, base: str, skip_invalid: bool) -> Iterator[Dataset]:
    """An endpoint by itself a few composers at a time; anything else at once."""
    given = as_input(sources)
    if not (endpoint := lone_endpoint(given)):
        return iter([load(given, base, skip_invalid)])

    def read(triples: Iterable[Triple]) -> Dataset:
        loader = _Loader(given, base, skip_invalid)
        loader.add(triples)
        dataset = loader.finish()
        del dataset.skipped[say("graph.other-gnd-entities")]  # they were fetched for their names
        _account_for(dataset, skip_invalid)
        return dataset

    return _selected(_store_at(endpoint, given).batches(read), given)


def load(sources: Sources, base: str = DEFAULT_BASE, skip_invalid: bool = False) -> Dataset:
    """All sources as one graph. IRIs are minted under `base` for what has none."""
    given = as_input(sources)
    loader = _Loader(given, base, skip_invalid)
    for source in listed(given):
        loader.read(source)
    dataset = loader.finish()
    _account_for(dataset, skip_invalid)
    [dataset] = _selected([dataset], given)
    return dataset


def _store_at(endpoint: Endpoint, given: Input) -> "Store":
    from rakm_ld.sources.triplestore.batches import Store
    from rakm_ld.sources.triplestore.client import Client

    persons = [person_asked_for(text) for text in given.composers]
    return Store(Client(endpoint), library.models_for(given.mapping), persons)


def _selected(datasets: Iterable[Dataset], given: Input) -> Iterator[Dataset]:
    if not given.composers:
        yield from datasets
        return
    selection = Selection(given.composers)
    yield from map(selection.of, datasets)
    selection.check()


def _account_for(dataset: Dataset, skip_invalid: bool) -> None:
    has_statements = bool(dataset.graph.predicates())
    skipped = [Message("file.kind-count", kind=k, count=n) for k, n in (+dataset.skipped).items()]
    if dataset.broken and not (skip_invalid and has_statements):
        raise InputError(say("file.broken-records", count=dataset.broken))
    if skipped and not has_statements:
        raise InputError(say("file.only-skipped", kinds=skipped))
    if skipped:
        log.warning(say("file.skipped", kinds=skipped))
    if dataset.broken:
        log.error(say("file.records-left-out", count=dataset.broken))


class _Loader:
    def __init__(self, given: Input, base: str, skip_invalid: bool) -> None:
        self._given, self._skip_invalid = given, skip_invalid
        self._dataset = Dataset(records=Ledger(given.unread))
        self._builder = Builder(self._dataset, base)
        self._collector: Collector | None = None
        self._mappings = library.mappings_for(given.mapping)
        self._documents: list[rdf.Document] = []
        self._source = "graph"  # the name of the last file
        self._mei: list[Described] = []

    def read(self, source: Source) -> None:
        if isinstance(source, Endpoint):
            self.add(_store_at(source, self._given).whole())
        elif not isinstance(source, str | os.PathLike):
            from rakm_ld.rdf.rdflib_bridge import from_rdflib

            self.add(from_rdflib(source))
        elif os.fspath(source) != "-" and Path(source).is_dir():
            for path in sources_in(Path(source)):
                with opened(str(path)) as file:
                    self._read_if_known(file)
        else:
            with opened(os.fspath(source)) as file:
                self._read_file(file)

    def add(self, triples: Iterable[Triple]) -> None:
        self._document().update(triples)

    def finish(self) -> Dataset:
        graph = self._dataset.graph
        if len(self._documents) > 1:
            drop_copies(graph)
        self._find_gnd_works()
        for mapping in self._mappings:
            if mapping.applies_to(graph):
                from rakm_ld.sources.models.mapped import read_mapped

                read_mapped(mapping, self._dataset, self._builder)
        if self._mei:
            from rakm_ld.sources.models import mei

            mei.add_works(self._mei, self._builder)
        if self._collector:
            self._collector.finish()
        has_graphs = bool(self._documents and graph.column(RAKM.scoring))
        self._builder.finish()
        if has_graphs and self._dataset.origins:
            drop_copies(graph)
        for document in self._documents:
            document.cast_doubts()
        return self._dataset

    @property
    def _records(self) -> "Collector":
        from rakm_ld.sources.records.collector import Collector

        self._collector = self._collector or Collector(self._dataset, self._builder)
        return self._collector

    def _read_if_known(self, file: File, is_member: bool = False) -> None:
        try:
            self._read_file(file, is_member)
        except UnknownKindError:
            log.warning(say("file.passed-over", name=file.name))

    def _read_file(self, file: File, is_member: bool = False) -> None:
        if file.head.startswith(b"PK\x03\x04"):
            from rakm_ld.sources import archives

            file, archive = archives.archive_in(file)
            if archive and is_member:
                raise UnknownKindError(file.name)
            if archive:
                for member in archives.members(archive, file.name):
                    self._read_if_known(member, is_member=True)
                return
        self._source = file.name
        if rdf.is_as_named(file):
            self._read_rdf(file)
        else:
            self._read_by_content(file)

    def _read_by_content(self, file: File) -> None:
        from rakm_ld.sources import json_ld, tables

        start = file.start
        if tables.is_workbook(file):
            tables.read(file, self._given, self._builder)
        elif not start.strip():
            raise UnknownKindError(say("file.empty", name=file.name))
        elif rdf.is_xml(start):
            self._read_xml(file)
        elif self._records.read(file):
            return
        elif rdf.is_json(start):
            json_ld.read(file, document := self._document())
            self._close(file, document)
        elif tables.is_text_table(file, self._given) and not rdf.is_unmistakable(file):
            tables.read(file, self._given, self._builder)
        else:
            self._read_rdf(file)

    def _read_rdf(self, file: File) -> None:
        if not (syntax := rdf.text_syntax(file)):
            from rakm_ld.sources.columns import NAMING_COLUMNS

            raise UnknownKindError(say("file.unknown-kind", name=file.name, columns=NAMING_COLUMNS))
        rdf.read_text(file, syntax, document := self._document(file))
        self._close(file, document)

    def _read_xml(self, file: File) -> None:
        from rakm_ld.sources import xml_files
        from rakm_ld.sources.models import mei

        if xml_files.is_rdf(file):
            xml_files.read_rdf(file, document := self._document(file))
            self._close(file, document)
        elif xml_files.is_mei(file) or not self._records.read(file):
            for element in xml_files.contents(file):
                if element.tag == xml_files.MEI_HEADER:
                    self._mei += mei.works_in(element, file.name)
                else:
                    xml_files.read_enclosed_rdf(file, element, self._document(file))

    def _document(self, file: File | None = None) -> rdf.Document:
        """What is in the GND's terms alone goes through a sieve, since most of it is not music."""
        document = rdf.Document(self._dataset.graph, len(self._documents), self._skip_invalid)
        start = file.start if file and not self._given.mapping else ""
        if file and gnd_rdf.is_gnd(start) and not any(m.is_named_in(start) for m in self._mappings):
            dump = self._records.dump
            dump.source, dump.scope = file.name, document.number
            document.sieve = rdf.Sieve(gnd_sieve.sifted, dump.take)
            document.lose()
        self._documents.append(document)
        return document

    def _close(self, file: File, document: rdf.Document) -> None:
        if document.bad_lines:
            log.error(say("file.lines-left-out", name=file.name, count=document.bad_lines))
        if file.path and document.is_whole:
            self._dataset.whole_files.add(file.path)

    def _find_gnd_works(self) -> None:
        """Those that a graph describes in the GND's terms alone, beside whatever else it holds."""
        graph = self._dataset.graph
        works = {work for name in gnd_rdf.WORK_NAMES for work in graph.column(name)}
        ours = {w for w in works if any(kind in OURS for kind in graph.objects(w, RDF.type))}
        if works - ours:
            self._records.dump.source, self._records.dump.scope = self._source, -1
            self._records.dump.update(triple for triple in graph if triple[0] not in ours)
