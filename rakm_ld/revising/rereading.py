"""What makes a correction quick: only its neighbours are derived again, and none is read again."""

import re
from collections.abc import Hashable, Iterable, Mapping
from copy import copy
from dataclasses import fields
from functools import lru_cache

from rakm_ld.parsing.draft import Draft
from rakm_ld.parsing.names import read_name
from rakm_ld.sources.builder import Builder
from rakm_ld.sources.rows import draft_of
from rakm_ld.sources.tables import Row
from rakm_ld.vocabulary.personal_names import readings_of
from rakm_ld.vocabulary.persons import persons_named

_IDS = ("id", "composer_id", "part_of", "version_of", "realises", "includes")
_FIELDS = [field.name for field in fields(Draft)]


class KeptDrafts:
    """Stands for `draft_of`. A builder changes what it is given, so it gets a copy."""

    def __init__(self) -> None:
        self._kept: dict[Hashable, Draft] = {}

    def __call__(
        self, cells: Mapping[str, str], builder: Builder, headers: Mapping[str, str]
    ) -> Draft:
        key = (*((name, text, type(text)) for name, text in cells.items()), *headers.values())
        if key not in self._kept:
            self._kept[key] = draft_of(cells, builder, headers)
        return _copied(self._kept[key], {})


def _copied(draft: Draft, copies: dict[Draft, Draft]) -> Draft:
    if draft not in copies:
        new = copies[draft] = copy(draft)
        for name in _FIELDS:
            if isinstance(value := getattr(draft, name), list | set | dict):
                setattr(new, name, value.copy())
        new.link = draft.link and (draft.link[0], _copied(draft.link[1], copies))
        new.related = [(link, _copied(other, copies)) for link, other in draft.related]
        new.nodes = [(link, _copied(other, copies)) for link, other in draft.nodes]
    return copies[draft]


def neighbours(changed: Iterable[Row], rows: Mapping[str, Row]) -> list[str]:
    """The keys of the rows whose titles may depend on the changed ones, and so on from those."""
    ties = {key: _ties(row) for key, row in rows.items()}
    reached: set[Hashable] = set().union(*map(_ties, changed))
    while True:
        found = [key for key, own in ties.items() if not reached.isdisjoint(own)]
        further = reached.union(*(ties[key] for key in found))
        if further == reached:
            return found
        reached = further


def _ties(row: Row) -> frozenset[Hashable]:
    """Its composer's surname, and the ids that it has or names."""
    cells = row.cells
    ids = (own.strip() for name in _IDS if name in cells for own in re.split("[;|]", cells[name]))
    return _persons(cells.get("composer", "")).union(ids)


@lru_cache(maxsize=1 << 14)
def _persons(text: str) -> frozenset[Hashable]:
    name = read_name(text)
    found = {
        *(reading.family for reading in readings_of(name.name)),
        *(person.term for person in persons_named(name.name)),
        *filter(None, (name.term, name.listed and name.listed.term)),
    }
    return frozenset(found if found and not name.is_anonymous else {None})
