"""A file of records under revision. It is read once more whenever it is written, never held."""

import gc
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from rakm_ld.editions.headings import Heading
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.records.record import Broken, Record
from rakm_ld.records.syntax import Change
from rakm_ld.revising import headings
from rakm_ld.revising.decisions import DecisionBook, fingerprint_of
from rakm_ld.revising.judging import Entry, Judge
from rakm_ld.revising.review import Decisions
from rakm_ld.revising.revision import Job, Revision
from rakm_ld.revising.rows import ACCEPTED, UNDECIDED, Decision, RevisedRow
from rakm_ld.sources import Input, load
from rakm_ld.sources.files import opened
from rakm_ld.sources.records.rewriting import rewrite, syntax_in
from rakm_ld.support.errors import InputError
from rakm_ld.support.log import log
from rakm_ld.support.messages import Message, say
from rakm_ld.support.notes import CHECK, note_of
from rakm_ld.support.progress import announce
from rakm_ld.titles.profiles import GND, RAK, RDA


class _Marks(NamedTuple):
    number: str
    fingerprint: str


class RecordRevision(Revision):
    kind = "records"

    def __init__(self, name: str, job: Job, decisions: Decisions) -> None:
        super().__init__(job)
        self._name = name
        self._dataset = load(Input(name, unread="leave"), job.base, skip_invalid=True)
        gc.collect()  # drafts point to each other, and the collector rests during bulk work
        self._entries: dict[str, Entry] = {}
        self._marked: dict[str, _Marks] = {}
        self._book = DecisionBook(decisions)
        self._profile = GND if self._read_entries() and job.profile is RAK else job.profile
        self._derive()
        self._decide(self._book.typed_as_headings(self._rows))

    @property
    def broken(self) -> int:
        return self._dataset.broken

    @property
    def took_all_decisions(self) -> bool:
        return self._book.is_used_up

    def _read_entries(self) -> bool:
        """Tell whether all are authority records, for which the GND's guideline spells out RAK."""
        announce(say("revise.reading"), 0.35)
        places, has_title_records = {}, False
        with opened(self._name) as file:
            syntax = syntax_in(file)
            for count, record in enumerate(syntax.read(file.stream) if syntax else (), 1):
                places[record.location] = say("revise.record", key=count)
                if isinstance(record, Broken):
                    broken = Message("revise.broken", problem=record.problem)
                    marks = _Marks("", fingerprint_of(f"{count} {record.problem}", 0))
                    self._enter(Entry(str(count), None, "", UNDECIDED, (broken,)), marks)
                    continue
                term = self._dataset.records.term_of(record)
                for at, (key, heading) in enumerate(self._headings(record, count).items()):
                    edition = None if record.is_authority else term
                    has_title_records = has_title_records or edition is not None
                    entry = Entry(key, heading.term, heading.text, UNDECIDED, (), edition)
                    self._enter(entry, _Marks(record.number, fingerprint_of(record, at)))
        if not self._entries:
            log.warning(say("revise.no-headings", name=self._name))
        for key, taken in self._book.taken(self._entries, self._marked).items():
            self._entries[key] = taken
            self._decisions[key] = taken.decision
        locations = self._dataset.locations
        locations.update((term, places.get(own, own)) for term, own in locations.items())
        return not has_title_records

    def _enter(self, entry: Entry, marks: _Marks) -> None:
        self._entries[entry.key], self._marked[entry.key] = entry, marks

    def _headings(self, record: Record, count: int) -> dict[str, Heading]:
        term = self._dataset.records.term_of(record)
        found = headings.headings_in(record, term, self._dataset.graph) if term else []
        return {f"{count}/{at + 1}" if at else str(count): own for at, own in enumerate(found)}

    def _derive(self) -> None:
        entries = list(self._entries.values())
        self._judge = Judge(self._dataset, self._profile, self._job.authorities, entries)
        self._rows = {entry.key: self._judge.row(entry) for entry in entries}
        self._is_settled = False

    def _settle(self) -> None:
        """Only a record itself shows whether it changes, and whether it can."""
        if not self._is_settled:
            for _ in self.chunks(as_xlsx=False, changed_only=True):
                pass

    def _decide(self, decisions: Mapping[str, Decision]) -> None:
        if not decisions:
            return
        if any(decision.cells for decision in decisions.values()):
            raise InputError(say("revise.no-cells"))
        is_relinked = any(new.match != self.decision(key).match for key, new in decisions.items())
        self._decisions |= decisions
        for key, decision in decisions.items():
            self._entries[key] = self._entries[key]._replace(decision=decision)
            self._judge.confirm(self._entries[key])
        if is_relinked:
            self._derive()
        else:
            self._rows = {key: self._judge.row(entry) for key, entry in self._entries.items()}
        self._is_settled = False

    def chunks(self, as_xlsx: bool, changed_only: bool) -> Iterator[bytes]:
        if as_xlsx:
            raise InputError(say("revise.records-as-table"))
        announce(say("revise.writing"), 0.9)
        count, keys = 0, list[str]()

        def edit(record: Record | Broken) -> list[Change]:
            nonlocal count, keys
            count += 1
            own = {} if isinstance(record, Broken) else self._headings(record, count)
            keys = list(own)
            if isinstance(record, Broken):
                return []
            return [change for key in own for change in self._changes(record, key, own[key])]

        def refused(_: Record, problem: str) -> None:
            for key in (key for key in keys if self._rows[key].is_changed):
                self._hold_back(key, Message("revise.unwritable", problem=problem))

        with opened(self._name) as file:
            yield from rewrite(file, edit, refused, changed_only)
        self._is_settled = True

    def _changes(self, record: Record, key: str, heading: Heading) -> list[Change]:
        if key not in self._rows or self._entries[key].old_title != heading.text:
            raise InputError(say("revise.file-changed", name=self._name))
        row, corpus = self._rows[key], self._judge.corpus
        if record.is_authority and corpus.profile is RAK:
            corpus = corpus.under(GND)
        title = corpus.title(corpus.by_term[heading.term]) if row.label else ()
        if row.label and row.uniform_title != row.label.title:
            title = headings.typed_title(row.uniform_title, row.composer, corpus.profile)
        changes = headings.new_heading(record, heading, title, corpus.profile) if title else []
        shown = headings.text_of(changes[0].field) if changes else heading.text
        row = self._rows[key] = replace(row, new_heading=shown)
        if changes and (why := self._reason_to_wait(record, heading, row, changes[0])):
            self._hold_back(key, why)
            return []
        if row.status == CHECK:
            changes = []
        elif self._job.adds_links and row.match:
            changes = headings.with_link(record, heading, changes, row.match, self._ppn(key))
        self._rows[key] = replace(row, is_changed=bool(changes))
        return changes

    def _reason_to_wait(
        self, record: Record, heading: Heading, row: RevisedRow, change: Change
    ) -> Message | None:
        """Why a title that is sure in itself needs a person's word before it is written."""
        if heading.is_linked:
            return Message("revise.linked")
        if row.status == ACCEPTED:
            return None
        if headings.follows_rda(record) and self._profile is not RDA:
            return Message("revise.is-newer")
        if record.is_authority:  # a cataloguer's RDA outranks our reading of those rules
            return Message("revise.is-rda") if headings.follows_rda(record) else None
        dropped = headings.dropped_by(change)
        return Message("revise.drops", text=dropped) if dropped else None

    def _hold_back(self, key: str, why: Message) -> None:
        row, note = self._rows[key], note_of(why, self._language)
        status = CHECK if why.weight == CHECK else row.status
        notes = row.notes if note in row.notes else (note, *row.notes)
        self._rows[key] = replace(row, status=status, notes=notes, is_changed=False)

    def _ppn(self, key: str) -> str:
        resource = self._judge.resource_of(self._entries[key])
        match = self._judge.linker.match_of(resource) if resource else None
        return match.authority.corpus.graph.text(match.resource.term, RAKM.ppn) if match else ""

    def _marks(self, key: str) -> tuple[str, str]:
        return self._marked[key]
