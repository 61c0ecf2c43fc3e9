"""Where a revision is written. No file is replaced by one that holds less."""

import os
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from rakm_ld.revising.review import Decisions, read_decisions
from rakm_ld.revising.revision import Revision
from rakm_ld.sources.inputs import Source
from rakm_ld.support import own_files
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import current_language, say
from rakm_ld.support.output import write

_PACKINGS = {".gz": "gzip", ".bz2": "bz2"}
_TEXT_TABLES = (".csv", ".tsv", ".tab", ".txt")


@dataclass(frozen=True)
class Targets:
    output: Path | None
    report: Path | None
    changed_only: bool

    def check(self, source: str, against: Sequence[Source], decisions: Path | None) -> None:
        """Before the work begins. The file may be revised in place, where all of it comes back."""
        others = [os.fspath(own) for own in against if isinstance(own, str | os.PathLike)]
        own_files.protect(self.output, [*others, *([str(decisions)] if decisions else [])])
        own_files.protect(self.report, [source, *others])
        if self.output and self.changed_only:
            own_files.protect(self.output, [source])
        if self.output and self.report and self.output.resolve() == self.report.resolve():
            raise InputError(say("revise.one-name", name=self.output))
        for path in filter(None, (self.output, self.report)):
            if path.suffix.lower() in (".ods", ".xls"):
                raise InputError(
                    say("revise.not-written", name=path, better=path.with_suffix(".xlsx"))
                )
            if not path.parent.is_dir():
                raise InputError(say("revise.no-folder", name=path))
        if self.report and not _is_same(self.report, decisions) and _holds_decisions(self.report):
            raise InputError(say("revise.report-has-decisions", name=self.report))

    def write(self, revision: Revision, decisions: Path | None, decided: Decisions | None) -> None:
        is_whole = decided and not decided.has_own_cells and revision.took_all_decisions
        if self.report and _is_same(self.report, decisions) and not is_whole:
            raise InputError(say("revise.report-has-more", name=self.report))
        if self.output:
            self._write_file(revision, self.output)
        if self.report:
            write([revision.report(_table_kind(self.report))], self.report)

    def _write_file(self, revision: Revision, path: Path) -> None:
        suffix = path.suffix.lower()
        if revision.kind == "xlsx" and suffix in _TEXT_TABLES:
            raise InputError(say("revise.not-written", name=path, better=path.with_suffix(".xlsx")))
        chunks = revision.chunks(suffix == ".xlsx", self.changed_only)
        if suffix in _PACKINGS:
            chunks = iter([_packed(b"".join(chunks), _PACKINGS[suffix])])
        write(chunks, path)


def _packed(data: bytes, packing: str) -> bytes:
    """Without the time of day, so that the same content gives the same bytes."""
    options = {"mtime": 0} if packing == "gzip" else {}
    return bytes(import_module(packing).compress(data, **options))


def _table_kind(path: Path) -> str:
    """A CSV in German is for a German Excel."""
    kind = {".xlsx": "xlsx", ".csv": "csv"}.get(path.suffix.lower(), "tsv")
    return "excel-csv" if kind == "csv" and current_language() == "de" else kind


def _is_same(path: Path, other: Path | None) -> bool:
    return other is not None and own_files.is_source(path, [str(other)])


def _holds_decisions(path: Path) -> bool:
    with suppress(InputError):
        return path.is_file() and bool(read_decisions(str(path)).rows)
    return False
