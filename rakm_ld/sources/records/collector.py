"""Gathers the records of all sources, and turns those of music into drafts at the end.

A dump may name a composer long before or after the record that has their name and years.
"""

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any

from rakm_ld.records import json, kinds
from rakm_ld.records.from_marc import from_marc, heading_of, is_work
from rakm_ld.records.losses import shown_tag
from rakm_ld.records.record import Broken, Record, RecordError, located
from rakm_ld.sources import rdf
from rakm_ld.sources.builder import Builder
from rakm_ld.sources.dataset import Dataset
from rakm_ld.sources.files import File
from rakm_ld.sources.records import (
    foreign,
    gnd_rdf,
    links,
    marc_titles,
    music,
    pica_titles,
    title_works,
    works,
)
from rakm_ld.sources.records.damaged import damage_in
from rakm_ld.sources.records.register import Register
from rakm_ld.sources.records.rewriting import syntax_in
from rakm_ld.sources.records.spool import Spool
from rakm_ld.support.errors import InputError
from rakm_ld.support.log import log
from rakm_ld.support.messages import Message, say
from rakm_ld.support.text import printable

_REPORTED = 100  # broken records; the rest are counted


class Collector:
    def __init__(self, dataset: Dataset, builder: Builder) -> None:
        self._dataset, self._builder = dataset, builder
        self._register = Register()
        self._waiting, self._titles = Spool(), Spool()
        self._composers = music.Composers()
        self._works = works.WorkReader(self._register, builder)
        self.dump = gnd_rdf.Dump(self._register, dataset.skipped)

    def read(self, file: File) -> bool:
        """Read the file if it holds records, and tell whether it did."""
        records: Iterable[Record | Broken]
        if syntax := syntax_in(file):
            records = syntax.read(file.stream)
        elif rdf.is_json(file.start) and gnd_rdf.is_lobid(file.start):
            records = self._lobid_records(file)
        else:
            return False
        for record in records:
            if isinstance(record, Broken):
                self._report(record)
            else:
                self._sort(record)
        return True

    def finish(self) -> None:
        if not (self._waiting or self._titles or self.dump.has_works):
            return
        for record in self.dump.records():
            record.syntax = "rdf"
            self._add(record)
        for record in chain(self._waiting, self._titles):  # title records link to works
            self._add(record)
        self._dataset.records.report()

    def _sort(self, record: Record) -> None:
        """Keep a record of music for later, and of any other what a link to it needs."""
        if kinds.is_deleted(record):
            self._skip("record.deleted")
        elif other := kinds.foreign_format(record):
            self._skip("record.foreign", format=other)
        elif tag := kinds.repeated_tag(record):
            self._sort_merged(record, shown_tag(record, tag))
        elif record.is_authority:
            self._sort_authority(record)
        else:
            self._sort_title(record)

    def _sort_merged(self, record: Record, tag: str) -> None:
        """Title records repeat such fields by mistake, and their first is still of use."""
        if record.is_authority:
            self._report(Broken(record.location, say("record.repeated", tag=tag)))
        else:
            record.doubts += (Message("record.perhaps-two", tag=tag),)
            self._sort_title(record)

    def _sort_title(self, record: Record) -> None:
        if (pica_titles if record.leader is None else marc_titles).is_music(record):
            self._titles.add(record)
        else:
            self._skip("record.other-titles")

    def _sort_authority(self, record: Record) -> None:
        is_marc = record.leader is not None
        if not (is_work(heading_of(record)) if is_marc else record.has("022A")):
            self._register.add(links.entries(from_marc(record) if is_marc else record))
            self._skip("record.names-and-terms")
        elif self._composers.may_be_music(record):
            self._waiting.add(record)
        else:
            self._skip("record.other-works")

    def _add(self, source: Record) -> None:
        record = source
        try:
            if not source.is_authority and source.leader is None:
                draft, origin = pica_titles.read(source, self._register), pica_titles.origin(source)
            elif not source.is_authority:
                draft, origin = marc_titles.read(source, self._register), marc_titles.ORIGIN
            elif self._composers.is_music(source):
                record = source if source.leader is None else from_marc(source)
                draft, origin = self._works.read(record), works.origin(record)
                if not foreign.is_gnd(record):
                    foreign.check_heading(draft, source)
            else:
                self._skip("record.unmarked-works")
                return
        except (InputError, RecordError) as error:
            self._report(Broken(source.location, str(error).rstrip(".")))
            return
        for doubt in source.doubts:
            draft.doubt(doubt)
        if damage := damage_in(source):
            for named in [draft] if source.is_authority else title_works.named_by(draft):
                named.doubt(damage)
        add = self._builder.add if source.is_authority else self._builder.add_edition
        term = add(draft, source.location, origin)
        for own in (source,) if record is source else (source, record):
            self._dataset.records.enter(term, own)

    def _lobid_records(self, file: File) -> Iterator[Record | Broken]:
        for number, (line, document) in enumerate(_documents(file), 1):
            location = located(file.name, number, line)
            if isinstance(document, RecordError):
                yield Broken(location, str(document))
            elif not isinstance(document, dict):
                yield Broken(location, say("record.no-json", problem=type(document).__name__))
            elif record := gnd_rdf.lobid_entity(document, self._register, location):
                record.syntax = "rdf"
                yield record
            else:
                self._skip("graph.other-gnd-entities")

    def _skip(self, code: str, **arguments: str) -> None:
        self._dataset.skipped[Message(code, **arguments).text()] += 1

    def _report(self, broken: Broken) -> None:
        self._dataset.broken += 1
        if self._dataset.broken <= _REPORTED:
            location, problem = broken
            log.error(printable(say("record.left-out", location=location, problem=problem)))


def _documents(file: File) -> Iterator[tuple[int, Any]]:
    """JSON Lines one by one. Any other JSON is one entity, a list of them, or a search result."""
    if json.is_lines(file.head) or file.suffix in (".jsonl", ".ndjson"):
        for line, _, data in json.lines(file.stream):
            try:
                yield line, json.parsed(data)
            except RecordError as error:
                yield line, error
        return
    document = rdf.parse_json(file.text(), file.name)
    members = document.get("member", document) if isinstance(document, dict) else document
    yield from ((1, item) for item in (members if isinstance(members, list) else [members]))
