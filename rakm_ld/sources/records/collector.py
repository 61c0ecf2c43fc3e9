"""Gathers the records of all sources, and turns those of music into drafts at the end.

A dump may name a composer long before or after the record that has their name and years.
"""

import json
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

from rakm_ld.rdf.namespaces import GND
from rakm_ld.records import authorities, marc, pica, xml
from rakm_ld.records.losses import losses
from rakm_ld.records.record import Broken, Record, RecordError, located
from rakm_ld.records.splitting import pieces, text_of
from rakm_ld.sources import rdf
from rakm_ld.sources.builder import Builder
from rakm_ld.sources.dataset import Dataset
from rakm_ld.sources.files import File
from rakm_ld.sources.records import gnd_rdf, links, marc_titles, pica_titles, works
from rakm_ld.sources.records.register import Register
from rakm_ld.support.errors import InputError
from rakm_ld.support.log import log
from rakm_ld.support.messages import Origin
from rakm_ld.support.text import printable

_RECORD = Origin("record")
_REPORTED = 100  # broken records; the rest are counted
_OTHER_WORKS = "authority records of works that are not music"


class Collector:
    def __init__(self, dataset: Dataset, builder: Builder) -> None:
        self._dataset, self._builder = dataset, builder
        self._register = Register()
        self._music: list[Record] = []
        self._dropped: Counter[str] = Counter()
        self.dump = gnd_rdf.Dump(self._register, dataset.skipped)

    def read(self, file: File) -> bool:
        """Read the file if it holds records, and tell whether it did."""
        start, name = file.start, file.name
        records: Iterable[Record | Broken]
        if marc.is_iso2709(file.head):
            records = marc.read_iso2709(file.stream, name)
        elif pica.is_packed(file.head):
            records = pica.read_packed(file.stream, file.head, name)
        elif rdf.is_xml(start) and xml.is_records(start):
            records = xml.read(file.stream, name, file.is_recoded)
        elif rdf.is_json(start) and (pica.is_json(start) or gnd_rdf.is_lobid(start)):
            records = self._json_records(file)
        elif pica.is_lines(start):
            records = pica.read_lines(file.stream, file.head, name)
        else:
            return False
        for record in records:
            if isinstance(record, Broken):
                self._report(record)
            else:
                self._sort(record)
        return True

    def finish(self) -> None:
        if not (self._music or self.dump.has_works):
            return
        self._register.close_entries()
        work_reader = works.WorkReader(self._register, self._builder, self._dropped)
        for record in (*self.dump.records(), *self._music):
            try:
                if record.leader is not None:
                    draft = marc_titles.read(record, self._register)
                elif _is_authority(record):
                    draft = work_reader.read(record)
                else:
                    draft = pica_titles.read(record, self._register)
            except (InputError, RecordError) as error:
                self._report(Broken(record.location, str(error).rstrip(".")))
            else:
                self._builder.add(draft, record.location, _RECORD)
                self._dropped.update(losses(record))
        if self._dropped:
            counts = (f"{tag} ({count:,})" for tag, count in sorted(self._dropped.items()))
            log.warning(printable(f"Not carried over: {', '.join(counts)}."))

    def _sort(self, record: Record) -> None:
        skipped = self._dataset.skipped
        if record.leader is not None and record.leader[6:7] == "z":
            is_coded = bool(record.peek("075", "079", "382", "383", "384"))
            is_coded = is_coded or any(
                f("mro") or f.tag == "130" for f in record.peek("100", "110", "130")
            )
            record = authorities.from_marc(record)
            if record.peek("022A") and not (is_coded or record.peek("032W")):
                skipped[_OTHER_WORKS] += 1
                return
        if record.leader is not None or not _is_authority(record):
            is_music = (pica_titles if record.leader is None else marc_titles).is_music(record)
            kind = "title records that are not music"
        else:
            is_music = works.is_music(record)
            kind = _OTHER_WORKS if record.peek("022A") else "authority records of names and terms"
            self._register.add(_entries(record))
        if is_music:
            self._music.append(record)
        else:
            skipped[kind] += 1

    def _json_records(self, file: File) -> Iterator[Record | Broken]:
        for number, (line, document) in enumerate(_documents(file), 1):
            location = located(file.name, number, line)
            if isinstance(document, RecordError):
                yield Broken(location, str(document))
            elif not isinstance(document, dict) or "record" in document:
                yield pica.from_json(document, location)
            elif record := gnd_rdf.lobid_entity(document, self._register, location):
                yield record
            else:
                self._dataset.skipped[gnd_rdf.NOT_MUSIC] += 1

    def _report(self, broken: Broken) -> None:
        self._dataset.broken += 1
        if self._dataset.broken <= _REPORTED:
            log.error(printable(f"{broken.location}: {broken.problem}. The record is left out."))


def _is_authority(record: Record) -> bool:
    kinds = [field("0") for field in record.peek("002@")]
    return kinds[0].startswith("T") if kinds else not record.peek("021A")


def _entries(record: Record) -> list[tuple[str, str, str]]:
    """The name and years of a person, body or term, under its GND IRI and its PPN."""
    ids = [f"gnd/{f('0')}" for f in record.peek("007K")] + [f("a") for f in record.peek("003U")]
    keys = [GND[number] for number in [authorities.gnd_id(ids)] if number]
    keys += [field("0") for field in record.peek("003@")]
    said = [("term", field("a")) for field in record.peek("041A")]
    for field in record.peek("028A", "029A"):
        said += [("body" if field.tag == "029A" else "name", links.name_in(field))]
        said += [("born", field("E")), ("died", field("G"))]
    for field in record.peek("060R"):
        said += [("born", field("a")), ("died", field("b"))] if field("4") == "datl" else []
    return [(key, name, value) for key in keys for name, value in said if value]


def _documents(file: File) -> Iterator[tuple[int, Any]]:
    """JSON Lines one by one. Any other JSON is one record, a list of them, or a search result."""
    first, *rest = file.start.lstrip().split("\n", 2)
    is_lines = first.rstrip()[-1:] in ("}", "]") and bool(rest) and rest[0][:1] in ("{", "[")
    if not (is_lines or (not rest and file.suffix in (".jsonl", ".ndjson"))):
        document = rdf.parse_json(file.text(), file.name)
        document = document.get("member", [document]) if isinstance(document, dict) else document
        is_one = pica.is_record(document) or not isinstance(document, list)
        yield from ((1, item) for item in ([document] if is_one else document))
        return
    for line, (_, data) in enumerate(pieces(file.stream, b"\n"), 1):
        try:
            yield from [(line, json.loads(text_of(data)))] if data.strip() else []
        except (ValueError, RecursionError) as error:
            problem = (
                f"it is no JSON ({error.msg})"
                if isinstance(error, json.JSONDecodeError)
                else str(error)
            )
            yield line, RecordError(problem)
