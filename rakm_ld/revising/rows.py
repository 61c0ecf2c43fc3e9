"""One row of a table or heading of a record: what a person decided, and what came of it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from rakm_ld.corpus import Label
from rakm_ld.support.notes import Note, reason_of

ACCEPTED = "accepted"


@dataclass(frozen=True)
class Decision:
    accepted: bool = False
    title: str | None = None
    """The title that is accepted. None stands for the one that the rules give."""
    match: str = ""
    """The IRI of the candidate that was chosen."""
    cells: Mapping[str, str] = field(default_factory=dict)
    """Of a table: corrected cells, by their header."""


UNDECIDED = Decision()


class Offer(NamedTuple):
    """A work of an authority that may be the same."""

    iri: str
    name: str


@dataclass(frozen=True, slots=True)
class RevisedRow:
    """A row of a table, or a heading of a record, with its new title."""

    key: str
    """Its number as a spreadsheet shows it, or that of its record in the file."""
    composer: str
    old_title: str
    uniform_title: str
    status: str
    """`sure`, `check` or `accepted`."""
    notes: tuple[Note, ...] = ()
    duplicate_of: str = ""
    """The key of the first row that is the same work."""
    match: str = ""
    """The IRI of the same work in an authority, if that is certain."""
    candidates: tuple[Offer, ...] = ()
    is_changed: bool = False
    """Whether the title differs from the old one; of a record, whether it is rewritten."""
    new_heading: str = ""
    """Of a record: the new title as its field would hold it, in the notation of `old_title`."""
    label: Label | None = field(default=None, repr=False, compare=False)
    """What the rules give, with its elements."""

    @property
    def reason(self) -> str:
        return reason_of(self.notes)
