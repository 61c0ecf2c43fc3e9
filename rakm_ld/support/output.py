"""Writing results: whole or not at all, and harmless to terminals and spreadsheets."""

import csv
import io
import json
import os
import re
import shutil
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import IO, Any

from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import Message, say
from rakm_ld.support.text import printable

DELIMITERS = {"tsv": "\t", "csv": ","}

_FORMULA = re.compile(r"\| *[=+\-@]")


def write(chunks: Iterable[str] | Iterable[bytes], path: Path | None) -> None:
    """Write to standard output, or to a file that appears only when it is complete."""
    with _destination(path) as stream:
        for chunk in chunks:
            stream.write(chunk.encode() if isinstance(chunk, str) else chunk)
        stream.flush()


@contextmanager
def _destination(path: Path | None) -> Iterator[IO[bytes]]:
    try:
        if path is None or str(path) == "-":
            yield sys.stdout.buffer
        elif path.exists() and not path.is_file():  # a device or a pipe cannot be replaced
            with path.open("wb") as stream:
                yield stream
        else:
            with _replacing(path.resolve()) as stream:
                yield stream
    except BrokenPipeError:
        raise
    except OSError as error:
        where = path or Message("place.standard-output")
        problem = error.strerror or error
        if isinstance(error, PermissionError) and path and path.is_file():  # so it is on Windows
            raise InputError(say("output.perhaps-open", where=where, problem=problem)) from None
        raise InputError(say("output.unwritable", where=where, problem=problem)) from None


@contextmanager
def _replacing(path: Path) -> Iterator[IO[bytes]]:
    draft = path.with_name(f".{path.name[:100]}.{os.getpid()}.part")
    try:
        with draft.open("xb") as stream:
            yield stream
            os.fsync(stream.fileno())
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


@contextmanager
def temporary_files() -> Iterator[None]:
    """Around work in the temporary folder: a lack of room there is the user's to mend."""
    import sqlite3

    try:
        yield
    except (OSError, sqlite3.OperationalError) as error:
        raise InputError(say("output.no-room", problem=error)) from None


def delimited(header: Sequence[str], rows: Iterable[Sequence[str]], kind: str) -> Iterator[str]:
    """CSV or TSV."""
    remaining = iter(rows)
    batch: list[Sequence[str]] = [header]
    while batch:
        text = io.StringIO()
        writer = csv.writer(text, delimiter=DELIMITERS[kind], lineterminator="\n")
        writer.writerows([row if _is_harmless(row) else [*map(cell, row)] for row in batch])
        yield text.getvalue()
        batch = list(islice(remaining, 1000))


def _is_harmless(row: Sequence[str]) -> bool:
    cells = "|".join(row)
    return cells.isprintable() and not _FORMULA.search("|" + cells)


def cell(text: str) -> str:
    """Text that a spreadsheet shows as text. The apostrophe is dropped again on reading.

    >>> cell("=1+1"), cell("Sonaten, Kl")
    ("'=1+1", 'Sonaten, Kl')
    """
    text = text if text.isprintable() else printable(" ".join(text.split()))
    return "'" + text if text.lstrip()[:1] in ("=", "+", "-", "@") else text


def json_lines(records: Iterable[Mapping[str, Any]]) -> Iterator[str]:
    for record in records:
        line = json.dumps(record, ensure_ascii=False)
        yield (line if line.isprintable() else json.dumps(record)) + "\n"
