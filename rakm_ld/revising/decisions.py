"""Brings the decisions of a review sheet together with the records that they were made on."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from hashlib import blake2b

from rakm_ld.records.record import Record
from rakm_ld.revising.judging import Entry
from rakm_ld.revising.review import Decided, Decisions
from rakm_ld.revising.rows import Decision, RevisedRow
from rakm_ld.support.log import log
from rakm_ld.support.messages import Message, say
from rakm_ld.support.text import fold, printable

_WARNED = 20  # refusals; the review sheet has them all


def fingerprint_of(record: Record | str, heading: int) -> str:
    """It begins with a letter, so that no spreadsheet takes it for a number."""
    said = (
        record
        if isinstance(record, str)
        else [(f.tag, f.indicators, f.subfields) for f in record.fields]
    )
    return "r" + blake2b(f"{heading} {said}".encode(errors="replace"), digest_size=6).hexdigest()


class DecisionBook:
    def __init__(self, decisions: Decisions) -> None:
        self._decided = decisions.rows
        self._refused = 0
        self._two_titles: dict[str, Decided] = {}

    @property
    def is_used_up(self) -> bool:
        return not self._refused

    def taken(
        self, entries: Mapping[str, Entry], marks: Mapping[str, tuple[str, str]]
    ) -> dict[str, Entry]:
        """The entries that were decided on. A record is known by its content."""
        by_content: dict[str, dict[str, None]] = defaultdict(dict)
        by_number: dict[tuple[str, str], str] = {}
        for key, (number, fingerprint) in marks.items() if self._decided else ():
            by_content[fingerprint][key] = None
            by_number[_numbered(number, key)] = key
        found: dict[str, Entry] = {}
        for decided in self._decided:
            alike = by_content.get(decided.fingerprint, {})
            if own := decided.key if decided.key in alike else next(iter(alike), None):
                del alike[own]
                if decided.heading and _letters(decided.heading) != _letters(
                    decided.decision.title or ""
                ):
                    self._two_titles[own] = decided
                found[own] = entries[own]._replace(decision=decided.decision)
            elif (
                own := by_number.get(_numbered(decided.number, decided.key))
            ) and own not in found:
                found[own] = self._of_changed(entries[own], decided)
            else:
                self._refuse(say("revise.decision-lost", where=decided.place))
        return found

    def typed_as_headings(self, rows: Mapping[str, RevisedRow]) -> dict[str, Decision]:
        """Where the column with the subfields was edited, and that of the uniform title was not."""
        return {
            key: replace(decided.decision, title=decided.heading)
            for key, decided in self._two_titles.items()
            if (label := rows[key].label) and label.title == decided.decision.title
        }

    def _of_changed(self, entry: Entry, decided: Decided) -> Entry:
        """Refused, unless the change was that very decision."""
        decision, title = decided.decision, decided.decision.title or ""
        if not decision.accepted or _letters(title) == _letters(entry.old_title):
            return entry._replace(decision=decision)
        was_typed = decided.heading not in ("", decided.old_heading)
        if was_typed and _letters(decided.heading) == _letters(entry.old_title):
            return entry._replace(decision=replace(decision, title=entry.old_title))
        self._refuse(say("revise.decision-stale", where=decided.place, key=entry.key))
        return entry._replace(messages=(*entry.messages, Message("revise.refused", title=title)))

    def _refuse(self, warning: str) -> None:
        self._refused += 1
        if self._refused <= _WARNED:
            log.warning(printable(warning))


def _numbered(number: str, key: str) -> tuple[str, str]:
    """By its control number, whose leading zeros a spreadsheet drops, else by its place."""
    return (number.lstrip("0"), key.partition("/")[2]) if number else ("", key)


def _letters(title: str) -> list[str]:
    """The same with subfield codes as with punctuation. A language is no part of the title."""
    return sorted(fold(re.sub(r"\$l[^$]*|\$[a-z]", " ", title)).split())
