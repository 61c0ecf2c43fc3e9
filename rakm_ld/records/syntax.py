"""What every serialisation of records can do: read them, and change fields in their bytes."""

import re
import unicodedata
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import IO, NamedTuple, TypeAlias

from rakm_ld.records.record import Broken, Field, Record, RecordError
from rakm_ld.records.splitting import is_utf8
from rakm_ld.support.messages import say

Span: TypeAlias = tuple[int, int]

_COMPOSED, _DECOMPOSED = re.compile("[À-ſ]"), re.compile("[a-z][\u0300-\u036f]")


class Change(NamedTuple):
    """A new field. It takes the place of one of the record's own, or goes where its tag belongs."""

    field: Field
    replaces: Field | None = None


class Frame(NamedTuple):
    """What a file of chosen records has around each one's own bytes."""

    opening: bytes = b""
    between: bytes = b""
    after: bytes = b""
    closing: bytes = b""


class Syntax(ABC):
    """One file's. `head` is its first bytes, which show the habits that new fields follow."""

    def __init__(self, name: str, head: bytes) -> None:
        self.name, self.head = name, head
        found = re.search(rb"\r\n|\n", head) or re.search(rb"\r", head)
        self.line_end = found[0] if found else b"\n"
        self._head_is_decomposed, self._head_is_utf8 = _is_decomposed(head), is_utf8(head)

    @abstractmethod
    def read(self, stream: IO[bytes]) -> Iterator[Record | Broken]:
        """Every record with its `span`, holding no more than one."""

    @abstractmethod
    def edited(self, data: bytes, record: Record, changes: Sequence[Change]) -> bytes:
        """A record's bytes with these changes. Raises RecordError if they cannot be written."""

    @abstractmethod
    def frame(self) -> Frame: ...

    def filing_tag(self, field: Field, record: Record) -> str:
        return field.tag

    def arranged(self, record: Record, changes: Sequence[Change]) -> list[tuple[int | None, Field]]:
        """The fields after the changes, each with the position that it had or takes over."""
        new = {id(change.replaces): change.field for change in changes if change.replaces}
        fields: list[tuple[int | None, Field]] = [
            (at, new.pop(id(own), own)) for at, own in enumerate(record.fields)
        ]
        if new:
            raise ValueError("a change replaces a field that is not the record's own")
        for added in (change.field for change in changes if not change.replaces):
            tag = self.filing_tag(added, record)
            tags = [self.filing_tag(own, record) for _, own in fields]
            same = [at + 1 for at, own in enumerate(tags) if own == tag]
            later = [at for at, own in enumerate(tags) if own > tag and own[:1].isdigit()]
            fields.insert(same[-1] if same else min(later, default=len(fields)), (None, added))
        return fields

    def in_own_form(self, text: str, data: bytes) -> str:
        """Accents are apart from their letters, as the DNB has them, where the file's are."""
        is_decomposed = self._head_is_decomposed if data.isascii() else _is_decomposed(data)
        return unicodedata.normalize("NFD" if is_decomposed else "NFC", text)


class TextSyntax(Syntax):
    """One in which a field can be exchanged without touching what stands around it."""

    @abstractmethod
    def spans(self, data: bytes) -> list[Span]:
        """Where a record's fields are, without what parts them."""

    @abstractmethod
    def spell(self, field: Field, record: Record, sample: str) -> str:
        """A field in the manner of `sample`, another of the record."""

    def gap(self) -> bytes:
        """What parts two fields, for a record that has only one."""
        return self.line_end

    def encoding(self, data: bytes) -> str:
        return "utf-8" if (self._head_is_utf8 if data.isascii() else is_utf8(data)) else "cp1252"

    def encoded(self, text: str, data: bytes) -> bytes:
        try:
            return self.in_own_form(text, data).encode(self.encoding(data))
        except UnicodeEncodeError as error:
            raise unwritable(error) from None

    def edited(self, data: bytes, record: Record, changes: Sequence[Change]) -> bytes:
        if not (spans := self.spans(data)):
            raise RecordError(say("record.no-fields"))
        gaps = [data[before[1] : after[0]] for before, after in pairwise(spans)]
        gap = min(gaps, key=len, default=self.gap())
        longest = max((data[start:end] for start, end in spans), key=len)
        result, position = [data[: spans[0][0]]], spans[0][0]
        for at, field in self.arranged(record, changes):
            if at is None:
                new = self._written(field, record, longest, data)
                result += [new, gap] if position == spans[0][0] else [gap, new]
            elif at < len(spans):  # a number from a record's header is no field of the file
                start, end = spans[at]
                own = data[start:end]
                if field != record.fields[at]:
                    own = self._written(field, record, own, data)
                result += [data[position:start], own]
                position = end
        return b"".join([*result, data[position:]])

    def _written(self, field: Field, record: Record, sample: bytes, data: bytes) -> bytes:
        text = sample.decode(self.encoding(data), "replace")
        return self.encoded(self.spell(field, record, text), data)


def unwritable(error: UnicodeEncodeError) -> RecordError:
    return RecordError(say("record.no-such-letter", letter=error.object[error.start]))


def _is_decomposed(data: bytes) -> bool:
    sample = data.decode("utf-8", "ignore")
    return len(_DECOMPOSED.findall(sample)) > len(_COMPOSED.findall(sample))
