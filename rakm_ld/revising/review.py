"""The review sheet of a file of records: written for a person, and read with their decisions."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from rakm_ld.revising.rows import ACCEPTED, Decision, RevisedRow
from rakm_ld.sheets import Sheet, read_book, table_file
from rakm_ld.sources.files import opened
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import LANGUAGES, Message, say
from rakm_ld.support.notes import CHECK
from rakm_ld.support.text import fold

COLUMNS = (
    *("record", "number", "composer", "old_heading", "new_heading", "uniform_title"),
    *("status", "reason", "duplicate_of", "match", "accepted", "fingerprint"),
)
MARK = "x"

_NEEDED = ("record", "uniform_title", "accepted", "fingerprint")
_HEADER_WITHIN = 30  # rows


class Decided(NamedTuple):
    """A row of a review sheet on which someone has decided."""

    place: str
    key: str
    number: str
    fingerprint: str
    old_heading: str
    heading: str
    decision: Decision


class Decisions(NamedTuple):
    rows: tuple[Decided, ...] = ()
    has_own_cells: bool = False  # which a new review sheet would not have


def status_in(status: str, kind: str) -> str:
    """A workbook is for people, and speaks their language. Other tables are also for programs."""
    return say(f"review.status-{status}") if kind == "xlsx" else status


def decision_in(title: str | None, reason: str, match: str, mark: str) -> Decision:
    """A match is the user's if the row is accepted, or if it is one that `reason` has offered."""
    match, is_accepted = match.strip(), bool(mark.strip())
    is_chosen = is_accepted or f"<{match}>" in reason
    return Decision(is_accepted, title if is_accepted else None, match if is_chosen else "")


def review_sheet(
    rows: Iterable[RevisedRow], marks: Callable[[str], tuple[str, str]], kind: str
) -> Iterator[bytes]:
    def cells(row: RevisedRow) -> tuple[str, ...]:
        number, fingerprint = marks(row.key)
        return (
            *(row.key, number, row.composer, row.old_title, row.new_heading or row.uniform_title),
            *(
                row.uniform_title,
                status_in(row.status, kind),
                row.reason,
                row.duplicate_of,
                row.match,
            ),
            *(MARK if row.status == ACCEPTED else "", fingerprint),
        )

    header = [say(f"review.{name}") for name in COLUMNS] if kind == "xlsx" else COLUMNS
    at, doubtful = COLUMNS.index("status"), status_in(CHECK, kind)
    return table_file(header, map(cells, rows), kind, lambda own: own[at] == doubtful)


def read_decisions(name: str) -> Decisions:
    """The sheet may have been sorted, filtered, thinned out or given further columns."""
    with opened(name) as file:
        book = read_book(file.stream.read(), name, lambda cells: len(_columns(cells)))
    for sheet in book.sheets:
        for number in list(sheet.rows)[:_HEADER_WITHIN]:
            columns = _columns(sheet.rows[number])
            if columns.keys() >= set(_NEEDED):
                rows = tuple(_decided(sheet, number, columns, book.place(sheet)))
                return Decisions(rows, len(book.sheets) > 1 or sheet.width > len(columns))
    raise InputError(say("revise.no-review-sheet", name=name, columns=_NEEDED))


def _columns(header: Iterable[str]) -> dict[str, int]:
    names = {
        fold(Message(f"review.{name}").text(language)): name
        for name in COLUMNS
        for language in LANGUAGES
    }
    found: dict[str, int] = {}
    for at, cell in enumerate(header):
        if name := names.get(fold(cell[:100])):
            found.setdefault(name, at)
    return found


def _decided(sheet: Sheet, header: int, columns: dict[str, int], place: str) -> Iterator[Decided]:
    for number in (number for number in sheet.rows if number > header):
        cell = dict.fromkeys(COLUMNS, "")
        cell |= {name: sheet.cell(number, at).strip() for name, at in columns.items()}
        decision = decision_in(
            cell["uniform_title"], cell["reason"], cell["match"], cell["accepted"]
        )
        if decision.accepted or decision.match:
            marks = (cell["record"], cell["number"], cell["fingerprint"])
            headings = (cell["old_heading"], cell["new_heading"])
            yield Decided(f"{place}:{number}", *marks, *headings, decision)
