"""A library's own file, corrected."""

import os
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from rakm_ld.revising import Authority, Job, RevisedRow, Summary, revision_of
from rakm_ld.revising.opening import file_named
from rakm_ld.revising.review import read_decisions
from rakm_ld.revising.targets import Targets
from rakm_ld.sources import DEFAULT_BASE, Sources
from rakm_ld.sources.inputs import Input, listed
from rakm_ld.support.errors import InputError, speaking
from rakm_ld.support.messages import say
from rakm_ld.support.process import bulk_work
from rakm_ld.titles.profiles import profile_named

_Path = str | os.PathLike[str]


@dataclass(frozen=True)
class Revised:
    """A revised table or file of records."""

    rows: tuple[RevisedRow, ...] = field(repr=False)
    summary: Summary
    kind: str
    """One of "csv" whatever the delimiter, "xlsx" or "records"."""
    data: bytes = field(repr=False)
    """The file as it goes back; empty if it was written to `output`."""


@bulk_work()
def revise(
    source: Sources,
    profile: str = "rak",
    *,
    output: _Path | None = None,
    against: Sources = (),
    report: _Path | None = None,
    decisions: _Path | None = None,
    changed_only: bool = False,
    link: bool = False,
    base: str = DEFAULT_BASE,
    skip_invalid: bool = False,
    language: str = "en",
) -> Revised:
    """Revise one table or file of records, and write it to `output` if that is given.

    `against` names authorities, of which the first that has a work supplies its match. Of records,
    `report` is the review sheet to write and `decisions` one to take back; `link` writes matches
    into them. Raises `InputError` if a file cannot be read or written, and before anything is
    written if that would replace a source. With `skip_invalid`, a broken record is only logged.
    """
    with speaking(language):
        rules, authorities = profile_named(profile), _each(against)
        targets = Targets(_path(output), _path(report), changed_only)
        decided = read_decisions(os.fspath(decisions)) if decisions else None
        targets.check(file_named(source), listed(against), _path(decisions))
        indexed = [Authority.of(own, profile, base, skip_invalid) for own in authorities]
        revision = revision_of(source, Job(rules, base, indexed, link), decided)
        if revision.broken and not skip_invalid:
            raise InputError(say("revise.has-broken", count=revision.broken))
        targets.write(revision, _path(decisions), decided)
        data = b"" if output else revision.output(changed_only=changed_only)
        return Revised(tuple(revision.rows), revision.summary, revision.kind, data)


def _each(against: Sources) -> Iterable[Sources]:
    return [against] if isinstance(against, Input) else listed(against)


def _path(given: _Path | None) -> Path | None:
    return Path(given) if given else None
