"""One dropped file, with how it is read and what has been decided of it."""

import gc
import logging
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from starlette.exceptions import HTTPException

from rakm_ld.revising import Authority, Decision, Revision, revision_of
from rakm_ld.revising.revision import Job
from rakm_ld.serving import logged
from rakm_ld.sources import DEFAULT_BASE, Input
from rakm_ld.sources.files import opened
from rakm_ld.sources.tables import Table, is_table, open_book, surveyed
from rakm_ld.support import progress
from rakm_ld.support.errors import InputError
from rakm_ld.support.log import log
from rakm_ld.support.messages import in_language, say
from rakm_ld.support.process import bulk_work
from rakm_ld.titles.profiles import PROFILES


class Upload(NamedTuple):
    path: Path
    name: str  # the user's

    def named_in(self, text: str) -> str:
        """A message as if the file had its own name."""
        return text.replace(str(self.path), self.name).replace(self.path.name, self.name)


@dataclass(frozen=True)
class Settings:
    """The options of `rakm-ld revise`."""

    profile: str
    language: str
    columns: Mapping[str, str] = field(default_factory=dict)
    sheets: Sequence[str] = ()
    fill_down: bool = False


@dataclass
class Run:
    """One reading of the file. It ends with a revision or a problem."""

    settings: Settings
    revision: Revision | None = None
    problem: str = ""
    tables: Sequence[Table] = ()
    warnings: Sequence[str] = ()
    ended: threading.Event = field(default_factory=threading.Event)


class _SupersededError(Exception):
    """Nobody waits for this run any more."""


class Desk:
    """`lock` may be shared by desks that use the same authorities."""

    def __init__(
        self,
        upload: Upload,
        settings: Settings,
        authorities: Callable[[], Sequence[Authority]],
        lock: threading.Lock,
    ) -> None:
        self.upload, self.settings = upload, settings
        self.is_saved = True
        self.stage, self.done = "", 0.0  # of the work in hand
        self._authorities, self._lock = authorities, lock
        self._run: Run | None = None
        self._decided: dict[str, tuple[Decision, str]] = {}  # with the profile of the time

    def run(self) -> Run:
        """The run by the present settings, which starts if there is none."""
        if not (run := self._run) or run.settings != self.settings:
            self._run = run = Run(self.settings)
            threading.Thread(target=self._work, args=[run], daemon=True).start()
        return run

    def clear(self) -> None:
        """Free the memory. Settings and decisions stay."""
        self._run = None

    @contextmanager
    def revision(self) -> Iterator[Revision]:
        """For this thread alone."""
        run = self.run()
        run.ended.wait()
        with self._lock:
            if run is not self._run or not run.revision:
                raise HTTPException(409, run.problem or say("review-page.not-ready"))
            try:
                with progress.listening(self._note_progress), bulk_work():
                    yield run.revision
            except InputError as error:
                raise InputError(self.upload.named_in(str(error))) from None
            finally:
                self.stage, self.done = "", 0

    def decide(self, key: str, change: Callable[[Revision], Decision]) -> None:
        with self.revision() as revision, logged.kept():
            decision = change(revision)
            revision.decide({key: decision})
            self._decided[_sheet_of(revision) + key] = decision, self.settings.profile
            self.is_saved = False

    def _note_progress(self, stage: str, done: float) -> None:
        self.stage, self.done = stage, max(done, self.done)

    def _work(self, run: Run) -> None:
        def listen(stage: str, done: float) -> None:
            if run is not self._run:
                raise _SupersededError
            self._note_progress(stage, done)

        with self._lock, in_language(run.settings.language), logged.kept() as warnings:
            try:
                with progress.listening(listen), bulk_work():
                    run.revision = self._read(run)
                gc.collect()  # now, and not at the user's first keystroke
            except InputError as error:
                run.problem = self.upload.named_in(str(error))
            except _SupersededError:
                pass
            except Exception:
                logging.exception(say("usage.our-fault"))
                run.problem = say("review-page.our-fault")
            finally:
                run.warnings = list(dict.fromkeys(map(self.upload.named_in, warnings)))
                self.stage, self.done = "", 0
                run.ended.set()

    def _read(self, run: Run) -> Revision:
        own, path = run.settings, str(self.upload.path)
        given = Input(path, columns=own.columns, sheets=own.sheets, fill_down=own.fill_down)
        progress.announce(say("progress.reading"), 0.05)
        job = Job(
            PROFILES[own.profile], DEFAULT_BASE, self._authorities(), expects_corrections=True
        )
        try:
            revision = revision_of(given, job)
        except InputError:
            run.tables = _tables_in(given, path)  # so that the user can say what the columns are
            raise
        run.tables = revision.tables
        decisions = dict(self._still_holding(revision, own.profile))
        try:
            revision.decide(decisions)
        except InputError:  # with other columns, a correction may no longer fit; the rest do
            for key, decision in decisions.items():
                try:
                    revision.decide({key: decision})
                except InputError as error:
                    log.warning(error)
        return revision

    def _still_holding(self, revision: Revision, profile: str) -> Iterator[tuple[str, Decision]]:
        """A title that was accepted by other rules is not accepted by these."""
        sheet = _sheet_of(revision)
        for row in revision.rows:
            if sheet + row.key in self._decided:
                decision, decided_by = self._decided[sheet + row.key]
                if decided_by != profile:
                    decision = replace(decision, accepted=False, title=None)
                headers = revision.cells(row.key)
                cells = {name: text for name, text in decision.cells.items() if name in headers}
                yield row.key, replace(decision, cells=cells)


def _sheet_of(revision: Revision) -> str:
    """What a row's key lacks while only one sheet is read, and needs once others are."""
    read = [table.sheet.name for table in revision.tables if not table.unused]
    return f"{read[0]}!" if len(read) == 1 else ""


def _tables_in(given: Input, path: str) -> list[Table]:
    with opened(path) as file:
        if not is_table(file, given):
            return []
        return surveyed(open_book(file.stream.read(), path, given), given)
