"""Tells what kind of file is to be revised."""

import os
from pathlib import Path

from rakm_ld.revising.records import RecordRevision
from rakm_ld.revising.review import Decisions
from rakm_ld.revising.revision import Job, Revision
from rakm_ld.revising.tables import TableRevision
from rakm_ld.sources import Sources, rdf
from rakm_ld.sources.files import File, opened
from rakm_ld.sources.inputs import as_input, listed
from rakm_ld.sources.records.rewriting import syntax_in
from rakm_ld.sources.tables import is_table, is_workbook, open_book
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say


def revision_of(source: Sources, job: Job, decisions: Decisions | None = None) -> Revision:
    """Of one file, which must stay in its place while the revision is in use."""
    given, name = as_input(source), file_named(source)
    if given.composers or given.mapping:
        option = "--composer" if given.composers else "--mapping"
        raise InputError(say("revise.whole-file", option=option))
    with opened(name) as file:
        if not file.start.strip():
            raise InputError(say("revise.empty", name=name))
        has_records = not is_workbook(file) and syntax_in(file) is not None
        if not has_records and (_is_graph(file) or not is_table(file, given)):
            code = (
                "revise.graph" if _is_graph(file) or rdf.text_syntax(file) else "revise.other-kind"
            )
            raise InputError(say(code, name=name))
        data = b"" if has_records else _as_saved(file)
    if has_records:
        return RecordRevision(name, job, decisions or Decisions())
    if decisions is not None or job.adds_links:
        option = "--link" if job.adds_links else "--decisions"
        raise InputError(say("revise.only-for-records", option=option))
    return TableRevision(open_book(data, name, given), given, job)


def file_named(source: Sources) -> str:
    names = [os.fspath(own) for own in listed(source) if isinstance(own, str | os.PathLike)]
    if len(names) != 1 or len(listed(source)) > 1 or names[0] == "-":
        raise InputError(say("revise.one-file"))
    if Path(names[0]).exists() and not Path(names[0]).is_file():
        raise InputError(say("revise.one-file"))
    return names[0]


def _is_graph(file: File) -> bool:
    start = file.start
    is_so = rdf.is_xml(start) or rdf.is_json(start) or rdf.is_unmistakable(file)
    return not is_workbook(file) and (is_so or rdf.is_as_named(file))


def _as_saved(file: File) -> bytes:
    data = file.stream.read()
    return file.mark + (data.decode().encode(file.encoding) if file.encoding else data)
