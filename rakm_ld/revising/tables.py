"""A table under revision. Its own cells stay as they are, and six columns stand beside them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from rakm_ld.revising.judging import INHERITED, Entry, Judge
from rakm_ld.revising.rereading import KeptDrafts, neighbours
from rakm_ld.revising.review import MARK, decision_in, status_in
from rakm_ld.revising.revision import Job, Revision
from rakm_ld.revising.rows import ACCEPTED, UNDECIDED, Decision, RevisedRow
from rakm_ld.sheets import Book, Changes, Sheet, handed_back
from rakm_ld.sources import Input
from rakm_ld.sources.rows import draft_of
from rakm_ld.sources.tables import (
    ADDED,
    Row,
    Table,
    added_columns,
    load_tables,
    surveyed,
    tables_in,
)
from rakm_ld.support.errors import InputError
from rakm_ld.support.log import log
from rakm_ld.support.messages import in_language, say
from rakm_ld.support.notes import CHECK, Note
from rakm_ld.support.progress import announce
from rakm_ld.support.text import clean, printable
from rakm_ld.titles.profiles import PROFILES

_WIDTHS = dict(zip(ADDED, (48, 11, 70, 13, 32, 12), strict=True))  # characters
_TITLES = ("heading", "wording", "title")
_FACTS = ("incipit", "form", "scoring", "number", "opus", "catalogue", "key")


class TableRevision(Revision):
    def __init__(self, book: Book, given: Input, job: Job) -> None:
        super().__init__(job)
        self.kind = "csv" if book.kind == "csv" else "xlsx"
        self._book, self._given = book, given
        self._tables = tables_in(book, given)
        if derived := next((table for table in self._tables if table.is_derived), None):
            raise InputError(say("revise.own-table", where=derived.place))
        self._places = dict(self._keyed(self._tables))
        self._decisions = {
            key: decision
            for key, (table, row) in self._places.items()
            if table.added and (decision := _decision_in(table, row.number)) != UNDECIDED
        }
        self._judged: dict[str, tuple[Judge, Entry]] = {}
        self._read_row = KeptDrafts() if job.expects_corrections else draft_of
        self._derive(self._places)
        self._tell_what_is_kept_or_lost()

    def cells(self, key: str) -> dict[str, str]:
        table, row = self._places[self.row(key).key]
        return {c.name: table.sheet.cell(row.number, c.index) for c in table.columns if c.field}

    def title_hint(self, key: str) -> str | None:
        return next((name for name in _TITLES if name in self._places[key][1].cells), None)

    @cached_property
    def tables(self) -> Sequence[Table]:
        with in_language(self._language):
            return surveyed(self._book, self._given)

    def _keyed(self, tables: Sequence[Table]) -> Iterator[tuple[str, tuple[Table, Row]]]:
        for table in tables:
            prefix = f"{table.sheet.name}!" if len(tables) > 1 else ""
            yield from ((f"{prefix}{row.number}", (table, row)) for row in table.rows)

    def _derive(self, places: Mapping[str, tuple[Table, Row]]) -> None:
        """These rows, as if the table had no others."""
        by_table: dict[Table, dict[str, Row]] = {}
        for key, (table, row) in places.items():
            by_table.setdefault(table, {})[key] = row
        parts = [
            replace(table, rows=[*map(_placed, own, own.values())])
            for table, own in by_table.items()
        ]
        dataset, terms = load_tables(parts, self._job.base, self._read_row)
        entries = [
            Entry(key, by_number[row.number], _old_title(row), self.decision(key))
            for own, by_number in zip(by_table.values(), terms, strict=True)
            for key, row in own.items()
        ]
        judge = Judge(dataset, self._job.profile, self._job.authorities, entries)
        self._rows |= {entry.key: judge.row(entry) for entry in entries}
        self._judged |= {entry.key: (judge, entry) for entry in entries}

    def _decide(self, decisions: Mapping[str, Decision]) -> None:
        for key, decision in decisions.items():
            if unknown := decision.cells.keys() - self.cells(key).keys():
                raise InputError(say("revise.no-such-column", name=printable(min(unknown))))
        before = {key: self.decision(key) for key in decisions}
        changed = [
            self._places[key][1] for key in decisions if decisions[key].match != before[key].match
        ]
        if any(new.cells != before[key].cells for key, new in decisions.items()):
            changed += self._correct({**self._decisions, **decisions})
        self._decisions |= decisions
        if changed:
            rows = {key: row for key, (_, row) in self._places.items()}
            self._derive({key: self._places[key] for key in neighbours(changed, rows)})
        for key in decisions:
            judge, entry = self._judged[key]
            self._judged[key] = judge, entry._replace(decision=decisions[key])
            judge.confirm(self._judged[key][1])
        for key, row in self._rows.items():
            if key in decisions or any(note.code in INHERITED for note in _notes_of(row)):
                judge, entry = self._judged[key]
                self._rows[key] = judge.row(entry)

    def _correct(self, decisions: Mapping[str, Decision]) -> list[Row]:
        """The rows that read differently now, as they were and as they are: also a "dito" below."""
        sheets = [_with_cells(own, self._corrections(own, decisions)) for own in self._book.sheets]
        tables = surveyed(replace(self._book, sheets=sheets), self._given)
        places = dict(self._keyed([table for table in tables if not table.unused]))
        if gone := self._places.keys() ^ places.keys():
            raise InputError(say("revise.no-work-left", key=min(gone)))
        pairs = [(row, places[key][1]) for key, (_, row) in self._places.items()]
        self._places = places
        return [row for old, new in pairs if old != new for row in (old, new)]

    def _corrections(
        self, sheet: Sheet, decisions: Mapping[str, Decision]
    ) -> dict[tuple[int, int], str]:
        found = {}
        for key, decision in decisions.items():
            table, row = self._places[key]
            for column in table.columns if table.sheet.name == sheet.name else ():
                if column.field and column.name in decision.cells:
                    found[row.number, column.index] = decision.cells[column.name]
        return found

    def chunks(self, as_xlsx: bool, changed_only: bool) -> Iterator[bytes]:
        if changed_only:
            raise InputError(say("revise.only-for-records", option="--changed-only"))
        announce(say("revise.writing"), 0.9)
        kind = "xlsx" if as_xlsx else self.kind
        changes = {table.sheet.name: self._changes(table, kind) for table in self._tables}
        yield handed_back(self._book, changes, as_xlsx)

    def _changes(self, table: Table, kind: str) -> Changes:
        columns = added_columns(table, self._language if kind == "xlsx" else "en")
        at = {name: column.index for name, column in columns.items()}
        cells = self._corrections(table.sheet, self._decisions)
        cells |= {(table.header, column.index): column.header for column in columns.values()}
        # What is no work, or no longer one, keeps nothing of an earlier run.
        ours = [name for name in ADDED if name != ACCEPTED]
        cells |= {(n, at[name]): "" for n in table.sheet.rows if n > table.header for name in ours}
        doubtful, words = set(), {own: status_in(own, kind) for own in ("sure", CHECK, ACCEPTED)}
        for key, (own, place) in self._places.items():
            if own.sheet.name == table.sheet.name:
                row, number = self._rows[key], place.number
                for name, text in self._added(row, table, number, words[row.status]).items():
                    cells[number, at[name]] = text
                if row.status == CHECK:
                    doubtful.add(number)
        return Changes(cells, table.header, {at[name]: _WIDTHS[name] for name in ADDED}, doubtful)

    def _added(self, row: RevisedRow, table: Table, number: int, status: str) -> dict[str, str]:
        own = _added_cell(table, number, ACCEPTED)
        mark = own if own.strip() else MARK
        return {
            "uniform_title": row.uniform_title,
            "status": status,
            "reason": row.reason,
            "duplicate_of": row.duplicate_of.removeprefix(f"{table.sheet.name}!"),
            "match": row.match if self._job.authorities else _added_cell(table, number, "match"),
            ACCEPTED: mark if row.status == ACCEPTED else "",
        }

    def _tell_what_is_kept_or_lost(self) -> None:
        has_matches = False
        for key, (table, place) in self._places.items():
            if table.added:
                has_matches = has_matches or bool(_added_cell(table, place.number, "match"))
                if typed := self._typed_over(key):
                    where = place.location
                    log.warning(say("revise.overwritten", where=where, title=printable(typed)))
        if has_matches and not self._job.authorities:
            log.warning(say("revise.matches-kept"))

    def _typed_over(self, key: str) -> str:
        """A title that no rules give, beside an unchanged reason: its mark was forgotten."""
        (table, place), (judge, entry), row = self._places[key], self._judged[key], self._rows[key]
        old, reason = (_added_cell(table, place.number, own) for own in ("uniform_title", "reason"))
        resource = judge.resource_of(entry)
        if not resource or row.status != CHECK or reason != row.reason or old == row.uniform_title:
            return ""
        by_rules = (judge.corpus.under(own).written(resource) for own in PROFILES.values())
        return "" if not old or old in by_rules else old


def _added_cell(table: Table, number: int, name: str) -> str:
    return table.sheet.cell(number, table.added[name]) if name in table.added else ""


def _decision_in(table: Table, number: int) -> Decision:
    title, reason, match, mark = (
        _added_cell(table, number, name) for name in ("uniform_title", "reason", "match", ACCEPTED)
    )
    is_new = not (title or _added_cell(table, number, "status"))  # typed in with its mark
    return decision_in(None if is_new else title, reason, match, mark)


def _old_title(row: Row) -> str:
    cells = row.cells
    title = next((cells[name] for name in _TITLES if name in cells), "")
    return clean(title or ", ".join(cells[name] for name in _FACTS if name in cells))


def _placed(key: str, row: Row) -> Row:
    """A reason names another row without the file, whose name changes from run to run."""
    return replace(row, location=say("revise.row", key=key))


def _with_cells(sheet: Sheet, new: Mapping[tuple[int, int], str]) -> Sheet:
    rows = dict(sheet.rows)
    for (number, at), text in new.items():
        cells = [*rows[number], *[""] * (at + 1 - len(rows[number]))]
        rows[number] = [*cells[:at], text, *cells[at + 1 :]]
    return replace(sheet, rows=rows)


def _notes_of(row: RevisedRow) -> Sequence[Note]:
    return row.label.notes if row.label else ()
