"""Tells what a source is, and hands it to its reader."""

import os
from collections.abc import Iterator
from pathlib import Path

from rakm_ld.rdf.namespaces import GNDO, OURS, RDF
from rakm_ld.sources import rdf, tables
from rakm_ld.sources.builder import Builder
from rakm_ld.sources.columns import NAMING_COLUMNS
from rakm_ld.sources.dataset import DEFAULT_BASE, Dataset
from rakm_ld.sources.files import File, UnknownKindError, opened
from rakm_ld.sources.inputs import Input, Source, Sources, as_input, listed, lone_endpoint
from rakm_ld.sources.records import gnd_rdf
from rakm_ld.sources.records.collector import Collector
from rakm_ld.sources.triplestore.endpoint import Endpoint
from rakm_ld.support.errors import InputError
from rakm_ld.support.log import log
from rakm_ld.support.own_files import sources_in
from rakm_ld.support.text import counted


def load_in_batches(sources: Sources, base: str, skip_invalid: bool) -> Iterator[Dataset]:
    """An endpoint by itself a few composers at a time; anything else at once."""
    sources = as_input(sources)
    if not (endpoint := lone_endpoint(sources)):
        return iter([load(sources, base, skip_invalid)])
    from rakm_ld.sources.triplestore.batches import batches
    from rakm_ld.sources.triplestore.client import Client

    return batches(Client(endpoint))


def load(sources: Sources, base: str = DEFAULT_BASE, skip_invalid: bool = False) -> Dataset:
    """All sources as one graph. IRIs are minted under `base` for what has none."""
    given = as_input(sources)
    loader = _Loader(given, base)
    for source in listed(given):
        loader.read(source)
    dataset = loader.finish()
    skipped = ", ".join(f"{kind} ({count:,})" for kind, count in (+dataset.skipped).items())
    if dataset.broken and not (skip_invalid and dataset.graph.predicates()):
        raise InputError(f"{counted(dataset.broken, 'record')} cannot be read. Correct the source.")
    if skipped and not dataset.graph.predicates():
        raise InputError(f"No music was found. The source holds only {skipped}.")
    if skipped:
        log.warning(f"Skipped: {skipped}.")
    if dataset.broken:
        log.error(f"{counted(dataset.broken, 'record')} could not be read.")
    return dataset


class _Loader:
    def __init__(self, given: Input, base: str) -> None:
        self._given = given
        self._dataset = Dataset()
        self._builder = Builder(self._dataset, base)
        self._records = Collector(self._dataset, self._builder)

    def read(self, source: Source) -> None:
        if isinstance(source, Endpoint):
            from rakm_ld.sources.triplestore.batches import whole_store
            from rakm_ld.sources.triplestore.client import Client

            self._dataset.graph.update(whole_store(Client(source)))
        elif not isinstance(source, str | os.PathLike):
            from rakm_ld.rdf.rdflib_bridge import from_rdflib

            self._dataset.graph.update(from_rdflib(source))
        elif os.fspath(source) != "-" and Path(source).is_dir():
            self._read_folder(Path(source))
        else:
            with opened(os.fspath(source)) as file:
                self._read_file(file)

    def finish(self) -> Dataset:
        self._find_gnd_works()
        self._records.finish()
        self._builder.finish()
        return self._dataset

    def _read_folder(self, folder: Path) -> None:
        for path in sources_in(folder):
            try:
                with opened(str(path)) as file:
                    self._read_file(file)
            except UnknownKindError:
                log.warning(f"{path}: skipped, since it is of no kind that can be read.")

    def _read_file(self, file: File) -> None:
        start, dump = file.start, self._records.dump
        dump.source = file.name
        graph = dump if gnd_rdf.is_gnd(start) else self._dataset.graph
        if tables.is_workbook(file):
            tables.read(file, self._given, self._builder)
            return
        if not start.strip():
            raise UnknownKindError(f"{file.name}: it is empty.")
        if self._records.read(file):
            return
        if rdf.is_xml(start):
            rdf.read_rdf_xml(file, graph)
        elif rdf.is_json(start):
            rdf.read_json_ld(file, rdf.parse_json(file.text(), file.name), graph)
        elif tables.is_text_table(file) and not rdf.declares_prefixes(start):
            tables.read(file, self._given, self._builder)
            return
        elif syntax := rdf.text_format(file):
            rdf.read_rdf(file, file.stream, syntax, graph)
        else:
            raise UnknownKindError(
                f"{file.name}: it is not RDF, PICA, MARC or a table of works. A table needs a "
                f"header with one of the columns {', '.join(NAMING_COLUMNS)}."
            )
        if file.path and graph is self._dataset.graph and graph.is_all_that_was_parsed:
            self._dataset.whole_files.add(file.path)

    def _find_gnd_works(self) -> None:
        """Those that a graph describes in the GND's terms alone, beside whatever else it holds."""
        graph = self._dataset.graph
        names = (GNDO.preferredNameForTheWork, GNDO.preferredNameForTheWork.replace("s:", ":", 1))
        works = {work for name in names for work in graph.column(name)}
        ours = {w for w in works if any(kind in OURS for kind in graph.objects(w, RDF.type))}
        if works - ours:
            self._records.dump.update(triple for triple in graph if triple[0] not in ours)
