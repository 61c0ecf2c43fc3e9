"""What a dump says beside its music. It is kept on disk, since few entries will be asked for."""

import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property

from rakm_ld.support.errors import InputError


class Register:
    """Statements by subject, in a temporary database that vanishes with it."""

    @cached_property
    def _database(self) -> sqlite3.Connection:
        database = sqlite3.connect("")
        database.execute("CREATE TABLE said (subject, name, value)")
        return database

    def add(self, statements: Iterable[tuple[str, str, str]]) -> None:
        with _on_disk():
            self._database.executemany("INSERT INTO said VALUES (?, ?, ?)", statements)

    def close_entries(self) -> None:
        """Nothing is added after this; looking up can begin."""
        with _on_disk():
            self._database.execute("CREATE INDEX IF NOT EXISTS by_subject ON said (subject)")

    def about(self, subject: str) -> dict[str, list[str]]:
        said: dict[str, list[str]] = {}
        query = "SELECT name, value FROM said WHERE subject = ?"
        for name, value in self._database.execute(query, (subject,)):
            said.setdefault(name, []).append(value)
        return {name: sorted(set(values)) for name, values in said.items()}


@contextmanager
def _on_disk() -> Iterator[None]:
    try:
        yield
    except sqlite3.OperationalError as error:
        raise InputError(f"The temporary folder cannot be used: {error}. Set TMPDIR.") from None
