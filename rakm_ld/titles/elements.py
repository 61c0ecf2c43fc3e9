"""A title is a sequence of typed elements."""

from collections import Counter
from collections.abc import Hashable, Mapping, Sequence
from enum import StrEnum
from typing import NamedTuple, TypeAlias, TypeVar

K = TypeVar("K")
T = TypeVar("T", bound=Hashable)


class Kind(StrEnum):
    """What an element of a title is. Those after a `PART` describe that part."""

    TITLE = "title"
    FORM = "form"
    MEDIUM = "medium"
    NUMBER = "number"
    KEY = "key"
    YEAR = "year"
    GENRE = "genre"  # a form that tells two individual titles apart
    QUALIFIER = "qualifier"
    CATEGORY = "category"
    PART = "part"
    ACT = "act"  # the division in which a part stands
    VERSION = "version"
    CONTENT = "content"  # sketches, or the words alone
    MATERIAL = "material"
    SELECTION = "selection"
    ARRANGEMENT = "arrangement"


class Element(NamedTuple):
    """One element of a title, and the paragraph that put it there."""

    kind: Kind
    text: str
    rule: str
    nonfiling: int = 0  # characters at the start that filing passes over


Title: TypeAlias = tuple[Element, ...]

_CLOSING = {Kind.MATERIAL: 1, Kind.SELECTION: 2, Kind.ARRANGEMENT: 3}


def extended(title: Title, *additions: Element) -> Title:
    """The title with more elements. "Ausw." and "Arr." stay last, and stand once."""
    body = [element for element in (*title, *additions) if element.kind not in _CLOSING]
    closing = {e.kind: e for e in (*title, *additions) if e.kind in _CLOSING}
    return (*body, *sorted(closing.values(), key=lambda element: _CLOSING[element.kind]))


def tell_apart(options: Mapping[K, Sequence[T]]) -> dict[K, T]:
    """For each rival, the first of its options that no other rival has. Some may have none."""
    counts = Counter(option for own in options.values() for option in set(own))
    return {
        rival: unique[0]
        for rival, own in options.items()
        if (unique := [option for option in own if counts[option] == 1])
    }
