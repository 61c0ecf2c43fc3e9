"""The columns that `revise` adds: what they are called, and how they are known again."""

from collections.abc import Sequence

from rakm_ld.sheets.model import WIDEST
from rakm_ld.sources.columns import WORDS, squeezed
from rakm_ld.sources.tables.model import Column, Table
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say

_GERMAN: dict[str, str] = WORDS["added"]
ADDED = tuple(_GERMAN)

_SUFFIX = " (rakm-ld)"  # where the user has a column of that name
_PLAIN = {squeezed(header): name for name in ADDED for header in (name, _GERMAN[name])}
_SUFFIXED = {header + squeezed(_SUFFIX): name for header, name in _PLAIN.items()}


def added_in(header: Sequence[str]) -> dict[str, int]:
    """A plain name is ours only in the company of the others, and behind the new title."""
    keys = list(map(squeezed, header))
    found = {_SUFFIXED[key]: at for at, key in enumerate(keys) if key in _SUFFIXED}
    plain = [(_PLAIN[key], at) for at, key in enumerate(keys) if key in _PLAIN]
    names = {*found, *(name for name, _ in plain)}
    if "uniform_title" not in names or (len(names) < 4 and "duplicate_of" not in names):
        return found
    title = found.get("uniform_title", dict(plain).get("uniform_title", 0))
    for name, at in plain:
        if at >= title:
            found.setdefault(name, at)
    # The column that is the user's to fill may have been moved to where it is handier.
    if "accepted" in dict(plain):
        found.setdefault("accepted", dict(plain)["accepted"])
    return found


def added_columns(table: Table, language: str = "en") -> dict[str, Column]:
    """Where each of ADDED stands or is to stand, and its header."""
    taken = {_PLAIN.get(squeezed(column.header)) for column in table.columns}
    free = max(table.sheet.width, len(table.sheet.rows[table.header]))
    columns = {}
    for name in ADDED:
        header = _GERMAN[name] if language == "de" else name
        if name in taken:
            header += _SUFFIX
        if name in table.added:
            columns[name] = Column(table.added[name], header)
        else:
            columns[name] = Column(free, header)
            free += 1
    if free > WIDEST:
        raise InputError(say("table.too-wide", where=table.place, most=WIDEST))
    return columns
