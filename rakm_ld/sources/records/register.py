"""What a dump says beside its music. It is kept on disk, since few entries will be asked for."""

import sqlite3
from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache

from rakm_ld.support.output import temporary_files


class Register:
    """Statements by subject, in a temporary database that vanishes with it."""

    @cached_property
    def _database(self) -> sqlite3.Connection:
        database = sqlite3.connect("")
        database.execute("CREATE TABLE said (subject, name, value)")
        return database

    def add(self, statements: Iterable[tuple[str, str, str]]) -> None:
        with temporary_files():
            self._database.executemany("INSERT INTO said VALUES (?, ?, ?)", statements)

    def close_entries(self) -> None:
        """Nothing is added after this; looking up can begin."""
        with temporary_files():
            self._database.execute("CREATE INDEX IF NOT EXISTS by_subject ON said (subject)")

    def about(self, subject: str) -> dict[str, list[str]]:
        """The answer is shared, and must not be changed."""
        return self._remembered(subject)

    @cached_property
    def _remembered(self) -> Callable[[str], dict[str, list[str]]]:
        return lru_cache(maxsize=1 << 12)(self._look_up)

    def _look_up(self, subject: str) -> dict[str, list[str]]:
        said: dict[str, list[str]] = {}
        query = "SELECT name, value FROM said WHERE subject = ?"
        for name, value in self._database.execute(query, (subject,)):
            said.setdefault(name, []).append(value)
        return {name: sorted(set(values)) for name, values in said.items()}
