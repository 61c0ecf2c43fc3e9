"""Which rows the page lists, and in what order."""

from collections.abc import Sequence

from rakm_ld.revising import ACCEPTED, RevisedRow
from rakm_ld.support.notes import CHECK
from rakm_ld.support.text import loose


def selections(rows: Sequence[RevisedRow]) -> dict[str, list[RevisedRow]]:
    copied = {row.duplicate_of for row in rows}
    return {
        "all": list(rows),
        "check": [row for row in rows if row.status == CHECK],
        "changed": [row for row in rows if row.is_changed],
        "duplicates": [row for row in rows if row.duplicate_of or row.key in copied],
        "offers": [row for row in rows if row.candidates and not row.match],
        "accepted": [row for row in rows if row.status == ACCEPTED],
    }


def containing(rows: Sequence[RevisedRow], typed: str) -> Sequence[RevisedRow]:
    words = loose(typed).split()

    def fits(row: RevisedRow) -> bool:
        text = loose(f"{row.key} {row.composer} {row.old_title} {row.uniform_title}")
        return all(word in text for word in words)

    return list(filter(fits, rows)) if words else rows


def in_order(rows: Sequence[RevisedRow]) -> list[RevisedRow]:
    """Doubtful rows first, the copies of a work together, and otherwise as in the file."""
    groups: dict[str, list[RevisedRow]] = {}
    for row in rows:
        groups.setdefault(row.duplicate_of or row.key, []).append(row)
    ordered = sorted(groups.values(), key=lambda own: all(row.status != CHECK for row in own))
    return [row for group in ordered for row in group]
