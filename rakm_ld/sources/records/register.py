"""What a dump says beside its music. It is kept on disk, since few entries will be asked for."""

import marshal
import sqlite3
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import TypeAlias

from rakm_ld.support.output import temporary_files

Statement: TypeAlias = tuple[str, str, str]

_AT_ONCE = 1_000  # statements in one row


class Register:
    """Statements by subject, in a temporary database that vanishes with it.

    They are stored in bundles, and indexed only if a subject is asked for that was not expected.
    """

    def __init__(self) -> None:
        self._waiting: list[Statement] = []
        self._known: dict[str, dict[str, list[str]]] = {}

    def add(self, statements: Iterable[Statement]) -> None:
        self._waiting += statements
        if len(self._waiting) >= _AT_ONCE:
            with temporary_files():
                bundle = marshal.dumps(self._waiting)
                self._database.execute("INSERT INTO bundles VALUES (?)", (bundle,))
            self._waiting = []

    def expect(self, subjects: Iterable[str]) -> None:
        """Find these in one pass, which costs far less than an index."""
        found: dict[str, list[tuple[str, str]]] = {s: [] for s in subjects if s not in self._known}
        for bundle in self._bundles() if found else ():
            for subject, name, value in bundle:
                if subject in found:
                    found[subject].append((name, value))
        self._known |= {subject: _by_name(said) for subject, said in found.items()}

    def about(self, subject: str) -> dict[str, list[str]]:
        """Nothing may be added after the first call. The answer is shared."""
        if subject not in self._known:
            query = "SELECT name, value FROM said WHERE subject = ?"
            self._known[subject] = _by_name(self._indexed.execute(query, (subject,)))
        return self._known[subject]

    @cached_property
    def _database(self) -> sqlite3.Connection:
        database = sqlite3.connect("")
        database.execute("CREATE TABLE bundles (statements)")
        return database

    @cached_property
    def _indexed(self) -> sqlite3.Connection:
        with temporary_files():
            database = sqlite3.connect("")
            database.execute("CREATE TABLE said (subject, name, value)")
            for bundle in self._bundles():
                database.executemany("INSERT INTO said VALUES (?, ?, ?)", bundle)
            database.execute("CREATE INDEX by_subject ON said (subject)")
        return database

    def _bundles(self) -> Iterator[list[Statement]]:
        with temporary_files():
            for (bundle,) in self._database.execute("SELECT statements FROM bundles"):
                yield marshal.loads(bundle)
        yield self._waiting


def _by_name(statements: Iterable[tuple[str, str]]) -> dict[str, list[str]]:
    said: dict[str, list[str]] = {}
    for name, value in sorted(set(statements)):
        said.setdefault(name, []).append(value)
    return said
