"""Notes as callers get them, and the status that follows from them."""

from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple, Protocol

from rakm_ld.support.messages import GRAPH, Message, Origin, worded

SURE, CHECK = "sure", "check"


class _Pair(NamedTuple):
    message: str
    rule: str


class Note(_Pair):
    """A remark on a resource, with the paragraph behind it. It unpacks as message and rule."""

    code: str = ""
    """The same in every language and release."""
    weight: str = CHECK
    """`check` if someone must look at it, else `info`."""
    _arguments: tuple[tuple[str, str], ...] = ()

    @property
    def arguments(self) -> Mapping[str, str]:
        return dict(self._arguments)

    def __str__(self) -> str:
        return f"{self.message} ({self.rule})" if self.rule else self.message


class Weighty(Protocol):
    @property
    def weight(self) -> str: ...


def note_of(
    message: Message, language: str, origin: Origin = GRAPH, place: Callable[[str], str] = str
) -> Note:
    note = Note(message.text(language, origin, place), message.rule)
    note.code, note.weight = message.code, message.weight
    note._arguments = tuple(
        (name, worded(value, language, origin, place)) for name, value in message.arguments.items()
    )
    return note


def status_of(notes: Iterable[Weighty]) -> str:
    return CHECK if any(note.weight == CHECK for note in notes) else SURE


def reason_of(notes: Iterable[Note]) -> str:
    return " ".join(map(str, notes))


def as_json(note: Note) -> dict[str, object]:
    return {**note._asdict(), "code": note.code, "weight": note.weight, "arguments": note.arguments}
