"""Long lists in pages, with a bar of their initial letters."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from string import ascii_lowercase
from typing import Any, Generic, TypeVar

T = TypeVar("T")

PER_PAGE = 100
_WITH_LETTERS = 30  # entries; a shorter list is taken in at a glance


@dataclass
class Paged(Generic[T]):
    """`items` are in the order of `filed_under`, which gives folded text."""

    items: Sequence[T]
    filed_under: Callable[[T], str]

    @property
    def numbers(self) -> range:
        return range(1, max(len(self.items) - 1, 0) // PER_PAGE + 2)

    def view(self, number: int) -> dict[str, Any]:
        steps = (-100, -10, -2, -1, 0, 1, 2, 10, 100)
        near = {1, self.numbers[-1], *(number + step for step in steps)}
        firsts = self._firsts
        return {
            "items": self.items[(number - 1) * PER_PAGE : number * PER_PAGE],
            "total": len(self.items),
            "pages": [(n, stem_of(n)) for n in sorted(near) if n in self.numbers],
            "letters": {letter: stem_of(at // PER_PAGE + 1) for letter, at in firsts.items()},
            "anchors": {
                at % PER_PAGE: letter
                for letter, at in firsts.items()
                if at // PER_PAGE + 1 == number
            },
        }

    @cached_property
    def _firsts(self) -> dict[str, int]:
        """Where each letter begins."""
        firsts: dict[str, int] = {}
        for at, item in enumerate(self.items if len(self.items) >= _WITH_LETTERS else ()):
            initial = self.filed_under(item)[:1]
            if initial and initial in ascii_lowercase:
                firsts.setdefault(initial.upper(), at)
        return firsts if len(firsts) > 1 else {}


def stem_of(number: int) -> str:
    return "index" if number == 1 else f"page-{number}"
