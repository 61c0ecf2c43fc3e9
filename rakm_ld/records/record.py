"""A record of either format, which knows what has been read of it.

Asking a field for a value marks that subfield as read. What a reader only looks at, it `peek`s;
what it leaves out by a rule, it `drop`s. All else is unread, and is carried over or reported.
"""

import marshal
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import starmap
from typing import NamedTuple, TypeAlias, TypeVar

from rakm_ld.support.messages import Message, say

LONGEST_RECORD = 1 << 20  # bytes; MARC allows a tenth of it

T = TypeVar("T")
Subfields: TypeAlias = tuple[tuple[str, str], ...]


@dataclass(slots=True, unsafe_hash=True)
class Field:
    """A control field has one subfield, whose code is empty.

    >>> title = Field.of("245", ("a", "Lieder"), ("b", "für Bass"), ("b", "mit Klavier"))
    >>> title("a"), title("b"), title.unread()
    ('Lieder', 'für Bass', (('b', 'mit Klavier'),))
    """

    tag: str
    subfields: Subfields
    indicators: str = "  "
    marks: int = field(default=0, compare=False, repr=False)  # a bit for each subfield read
    _original: "Field | None" = field(default=None, compare=False, repr=False)

    @classmethod
    def of(cls, tag: str, *subfields: tuple[str, object], indicators: str = "  ") -> "Field":
        """A field of those subfields that have a value."""
        return cls(tag, tuple([(code, str(v)) for code, v in subfields if v]), indicators)

    def __call__(self, codes: str) -> str:
        """Read the first value under any of these codes."""
        bit = 1
        for code, value in self.subfields:
            if code in codes and value:
                (self._original or self).marks |= bit
                return value
            bit <<= 1
        return ""

    def all(self, codes: str) -> list[str]:
        """Read every value under these codes."""
        return [value for _, value in self.pairs(codes)]

    def pairs(self, codes: str, start: int = 0, end: int | None = None) -> list[tuple[str, str]]:
        """Read the subfields of these codes, between two positions if they are given."""
        found, bit = [], 1 << start
        for pair in self.subfields[start:end]:
            if pair[0] in codes and pair[1]:
                (self._original or self).marks |= bit
                found.append(pair)
            bit <<= 1
        return found

    def peek(self, codes: str) -> str:
        """The first value under any of these codes, which stays unread."""
        for code, value in self.subfields:
            if code in codes and value:
                return value
        return ""

    def peek_all(self, codes: str) -> list[str]:
        return [value for code, value in self.subfields if code in codes and value]

    def position(self, codes: str) -> int | None:
        """Where the first subfield of any of these codes stands."""
        for at, (code, _) in enumerate(self.subfields):
            if code in codes:
                return at
        return None

    def drop(self, codes: str | None = None) -> None:
        """These subfields, or all, say nothing that could be lost."""
        for at, (code, _) in enumerate(self.subfields):
            if codes is None or (code and code in codes):
                self.mark(at)

    def mark(self, position: int) -> None:
        (self._original or self).marks |= 1 << position

    def forget(self) -> None:
        """What was read could not be used after all, so the whole field is unread again."""
        (self._original or self).marks = 0

    def unread(self) -> Subfields:
        own = self._original or self
        marks = own.marks
        pairs = enumerate(own.subfields)
        return tuple([pair for at, pair in pairs if not marks >> at & 1 and pair[1].strip()])

    def copy(self) -> "Field":
        """The same with marks of its own."""
        return Field(self.tag, self.subfields, self.indicators)

    def tidied(self, subfields: Iterable[tuple[str, str]]) -> "Field":
        """Other codes or text in the same positions. What is read there is read here."""
        return Field(self.tag, tuple(subfields), self.indicators, 0, self._original or self)


def remembered(read: Callable[[Field], T]) -> Callable[[Field], T]:
    """A reader of fields that recur, as names and media do. It marks what `read` would."""

    @lru_cache(maxsize=1 << 12)
    def known(tag: str, subfields: Subfields, indicators: str) -> tuple[T, int]:
        own = Field(tag, subfields, indicators)
        return read(own), own.marks

    def read_again(field: Field) -> T:
        result, marks = known(field.tag, field.subfields, field.indicators)
        (field._original or field).marks |= marks
        return result

    return read_again


@dataclass(slots=True)
class Record:
    fields: list[Field] = field(default_factory=list)
    leader: str | None = None  # MARC only
    location: str = ""
    syntax: str = ""  # of PICA+ that was something else: "pica3", "marc" or "rdf"
    doubts: tuple[Message, ...] = ()  # about how its bytes were read
    span: tuple[int, int] | None = None  # of its bytes in the file, if they can be written back
    _by_tag: dict[str, list[Field]] = field(default_factory=dict, compare=False, repr=False)
    _indexed: int = field(default=0, compare=False, repr=False)

    def add(self, tag: str, *subfields: tuple[str, object], indicators: str = "  ") -> None:
        if filled := [(code, str(value)) for code, value in subfields if value]:
            self.fields.append(Field(tag, tuple(filled), indicators))

    def take(self, *tags: str) -> list[Field]:
        """The fields of these tags in any occurrence, in the order of the record."""
        by_tag = self._index()
        if len(tags) == 1:
            return by_tag[tags[0]][:] if tags[0] in by_tag else []
        found = [by_tag[tag] for tag in tags if tag in by_tag]
        if len(found) < 2:
            return found[0][:] if found else []
        return [own for own in self.fields if own.tag.partition("/")[0] in tags]

    def peek(self, *tags: str) -> list[Field]:
        """Like `take`, but nothing that is asked of these fields counts as read."""
        return [own.copy() for own in self.take(*tags)]

    def has(self, *tags: str) -> bool:
        return not self._index().keys().isdisjoint(tags)

    def first(self, tag: str) -> Field:
        """The first field of a tag, or an empty one."""
        found = self._index().get(tag)
        return found[0] if found else Field(tag, ())

    @property
    def number(self) -> str:
        """Its control number or PPN."""
        return self.first("001").peek("") or self.first("003@").peek("0")

    @property
    def is_authority(self) -> bool:
        """PICA without a record type is taken for one unless it has a title proper."""
        if self.leader is not None:
            return self.leader[6:7] == "z"
        kind = self.first("002@").peek("0").strip()
        return kind.startswith("T") if kind else not self.has("021A")

    def values(self, tag: str, codes: str) -> list[str]:
        return [value for own in self.take(tag) for value in own.all(codes)]

    def drop(self, *tags: str) -> None:
        """These fields say nothing that could be lost."""
        for own in self.take(*tags):
            own.drop()

    def tidied(self, tidy: Callable[[Field], Iterable[tuple[str, str]]]) -> "Record":
        """Every field `tidied`. What is read there is read here."""
        fields = [own.tidied(tidy(own)) for own in self.fields]
        return Record(fields, self.leader, self.location, self.syntax, self.doubts, self.span)

    def unread(self) -> Iterator[tuple[Field, Subfields]]:
        """Each field that was not read whole, with what remains of it."""
        for own in self.fields:
            own = own._original or own
            if own.marks + 1 != 1 << len(own.subfields) and (rest := own.unread()):
                yield own, rest

    def packed(self) -> bytes:
        """A fraction of its size in memory, for records that must wait."""
        fields = [(own.tag, own.subfields, own.indicators, own.marks) for own in self.fields]
        doubts = [(doubt.code, doubt.arguments) for doubt in self.doubts]
        return marshal.dumps((fields, self.leader, self.location, self.syntax, doubts))

    @classmethod
    def unpacked(cls, data: bytes) -> "Record":
        fields, leader, location, syntax, said = marshal.loads(data)
        doubts = tuple(Message(code, **arguments) for code, arguments in said)
        return cls([*starmap(Field, fields)], leader, location, syntax, doubts)

    def _index(self) -> dict[str, list[Field]]:
        """Fields may be appended, but not removed or moved."""
        if self._indexed < len(self.fields):
            for own in self.fields[self._indexed :]:
                tag = own.tag.partition("/")[0] if "/" in own.tag else own.tag
                if tag in self._by_tag:
                    self._by_tag[tag].append(own)
                else:
                    self._by_tag[tag] = [own]
            self._indexed = len(self.fields)
        return self._by_tag


class Broken(NamedTuple):
    """What stands in the place of a record that cannot be read."""

    location: str
    problem: str


class RecordError(ValueError):
    """One record is faulty; the next may be sound."""


def located(name: str, number: int, line: int | None = None, byte: int = 0) -> str:
    if line:
        return say("record.at-line", name=name, line=line, number=number)
    return say("record.at-byte", name=name, byte=byte, number=number)
