"""The fields of a row, and the words of ontology/tables.toml."""

import tomllib
from functools import cache

from rakm_ld.support.data_files import TABLE_WORDS
from rakm_ld.support.text import fold

WORDS = tomllib.loads(TABLE_WORDS.read_text("utf-8"))

COLUMNS: dict[str, list[str]] = WORDS["columns"]
# A header names at least one of these.
NAMING_COLUMNS = ("title", "form", "incipit", "heading", "wording")


def squeezed(header: str) -> str:
    """A header as it is compared.

    >>> squeezed("WV-Nr. ")
    'wvnr'
    """
    return fold(header[:100]).replace(" ", "")


@cache
def listed(section: str, name: str) -> frozenset[str]:
    return frozenset(map(squeezed, WORDS[section][name]))


@cache
def marks(name: str) -> frozenset[str]:
    return frozenset(map(str.lower, WORDS["marks"][name]))
