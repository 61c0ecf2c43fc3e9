"""A file under revision: its rows, the decisions on them, and the file as it goes back."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from rakm_ld.revising.authority import Authority
from rakm_ld.revising.review import review_sheet
from rakm_ld.revising.rows import ACCEPTED, UNDECIDED, Decision, RevisedRow
from rakm_ld.sources.tables import Table
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import current_language, in_language, say
from rakm_ld.support.notes import CHECK
from rakm_ld.titles.profile import Profile


@dataclass(frozen=True)
class Job:
    """What a file is revised to."""

    profile: Profile
    base: str
    authorities: Sequence[Authority] = ()
    adds_links: bool = False  # to records
    expects_corrections: bool = False  # then memory is spent on making them quick


class Summary(NamedTuple):
    rows: int
    changed: int
    to_check: int
    accepted: int
    duplicates: int
    matched: int
    with_candidates: int


class Revision(ABC):
    """A table or a file of records with its new titles. One thread at a time may use it."""

    kind: str
    """Of the file as it goes back: "csv" whatever the delimiter, "xlsx" or "records"."""

    def __init__(self, job: Job) -> None:
        self._job, self._language = job, current_language()
        self._rows: dict[str, RevisedRow] = {}
        self._decisions: dict[str, Decision] = {}

    @property
    def rows(self) -> list[RevisedRow]:
        """In the order of the file."""
        with in_language(self._language):
            self._settle()
        return list(self._rows.values())

    @cached_property
    def tables(self) -> Sequence[Table]:
        """Of a table: how each sheet was read, also those that were not."""
        return ()

    @property
    def broken(self) -> int:
        """How many records cannot be read. They go back as they came."""
        return 0

    @property
    def took_all_decisions(self) -> bool:
        return True

    @property
    def summary(self) -> Summary:
        rows = self.rows
        return Summary(
            len(rows),
            sum(row.is_changed for row in rows),
            sum(row.status == CHECK for row in rows),
            sum(row.status == ACCEPTED for row in rows),
            sum(bool(row.duplicate_of) for row in rows),
            sum(bool(row.match) for row in rows),
            sum(bool(row.candidates and not row.match) for row in rows),
        )

    def row(self, key: str) -> RevisedRow:
        with in_language(self._language):
            self._settle()
            if key not in self._rows:
                raise InputError(say("revise.no-such-row", key=key))
        return self._rows[key]

    def decision(self, key: str) -> Decision:
        """What has been decided of a row so far, in the file or since."""
        return self._decisions.get(key, UNDECIDED)

    def cells(self, key: str) -> dict[str, str]:
        """Of a table: the row's cells that can be corrected, by their header."""
        return {}

    def title_hint(self, key: str) -> str | None:
        """What the old title is: "heading", "wording" or "title"; None if it is several cells."""
        return "heading"

    def decide(self, decisions: Mapping[str, Decision]) -> list[RevisedRow]:
        """Replace the decisions on these rows, and return the rows that are different for it."""
        with in_language(self._language):
            before = {key: self.row(key) for key in decisions} | self._rows
            self._decide(decisions)
        return [row for row in self.rows if row != before.get(row.key)]

    def output(self, as_xlsx: bool = False, changed_only: bool = False) -> bytes:
        """The file as it goes back: a table also `as_xlsx`, of records also the `changed_only`."""
        with in_language(self._language):
            return b"".join(self.chunks(as_xlsx, changed_only))

    def report(self, kind: str = "xlsx") -> bytes:
        """The review sheet, as "xlsx", "csv", "excel-csv" or "tsv"."""
        with in_language(self._language):
            return b"".join(review_sheet(self.rows, self._marks, kind))

    @abstractmethod
    def _decide(self, decisions: Mapping[str, Decision]) -> None: ...

    @abstractmethod
    def chunks(self, as_xlsx: bool, changed_only: bool) -> Iterator[bytes]:
        """`output` a piece at a time, for a caller who speaks the revision's language."""

    def _settle(self) -> None:  # noqa: B027
        """Whatever the rows still lack."""

    def _marks(self, key: str) -> tuple[str, str]:
        """Of a record: its control number and its fingerprint."""
        return "", ""
