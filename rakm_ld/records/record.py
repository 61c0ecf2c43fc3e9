"""A record of either format."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

LONGEST_RECORD = 1 << 20  # bytes; MARC allows a tenth of it


class Field(NamedTuple):
    """A control field has one subfield, whose code is empty."""

    tag: str
    subfields: tuple[tuple[str, str], ...]
    indicators: str = "  "

    @classmethod
    def of(cls, tag: str, *subfields: tuple[str, object], indicators: str = "  ") -> "Field":
        """A field of those subfields that have a value."""
        return cls(tag, tuple((code, str(v)) for code, v in subfields if v), indicators)

    def all(self, codes: str) -> list[str]:
        return [value for code, value in self.subfields if code in codes and value]

    def __call__(self, codes: str) -> str:
        """The first value under any of these codes."""
        return next(iter(self.all(codes)), "")


@dataclass(slots=True)
class Record:
    fields: list[Field] = field(default_factory=list)
    leader: str | None = None  # MARC only
    location: str = ""
    _taken: set[str] = field(default_factory=set)

    def add(self, tag: str, *subfields: tuple[str, object], indicators: str = "  ") -> None:
        if (new := Field.of(tag, *subfields, indicators=indicators)).subfields:
            self.fields.append(new)

    def peek(self, *tags: str) -> list[Field]:
        """The fields of these tags in any occurrence, in the order of the record."""
        return [own for own in self.fields if own.tag.partition("/")[0] in tags]

    def take(self, *tags: str) -> list[Field]:
        """Like `peek`, and the fields count as carried over."""
        self._taken.update(tags)
        return self.peek(*tags)

    def first(self, tag: str) -> Field:
        """The first field of a tag, or an empty one."""
        return next(iter(self.take(tag)), Field(tag, ()))

    def values(self, tag: str, codes: str) -> list[str]:
        return [value for own in self.take(tag) for value in own.all(codes)]

    def left_over(self) -> Iterator[str]:
        tags = (own.tag.partition("/")[0] for own in self.fields)
        return (tag for tag in tags if tag not in self._taken)


class Broken(NamedTuple):
    """What stands in the place of a record that cannot be read."""

    location: str
    problem: str


class RecordError(ValueError):
    """One record is faulty; the next may be sound."""


def located(name: str, number: int, line: int | None = None, byte: int = 0) -> str:
    return f"{name}:{line}, record {number}" if line else f"{name}, record {number} at byte {byte}"
