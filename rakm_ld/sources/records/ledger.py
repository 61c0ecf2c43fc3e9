"""Which resource each record became, and what of the record is not in the graph."""

from collections import Counter
from typing import Literal, TypeAlias

from rakm_ld.rdf.terms import Term
from rakm_ld.records.losses import losses
from rakm_ld.records.record import Record
from rakm_ld.support.log import log
from rakm_ld.support.messages import say
from rakm_ld.support.text import printable

# What becomes of unread fields: they are reported, kept for new records, or left in their file.
Unread: TypeAlias = Literal["report", "keep", "leave"]


class Ledger:
    def __init__(self, unread: Unread = "report") -> None:
        self.unread = unread
        self.lost: Counter[str] = Counter()  # by tag and code
        self._terms: dict[str, Term] = {}
        self._kept: dict[Term, list[bytes]] = {}

    def __len__(self) -> int:
        return len(self._terms)

    def enter(self, term: Term, record: Record) -> None:
        """A MARC authority record is entered twice: as it came, and as the PICA+ that was read."""
        self._terms[record.location] = term
        if self.unread == "keep":
            self._kept.setdefault(term, []).append(record.packed())
        elif self.unread == "report":
            self.lost.update(losses(record))

    def term_of(self, record: Record) -> Term | None:
        """Of a record that is read again from the same file. None if it holds no music."""
        return self._terms.get(record.location)

    def take(self, term: Term) -> list[Record]:
        """The kept records of a resource, with their marks. The taker reports what is lost."""
        return [Record.unpacked(data) for data in self._kept.pop(term, ())]

    def report(self) -> None:
        """After reading: say what is not in the graph, unless the records live on."""
        if self.unread == "report":
            self.report_all()

    def report_all(self) -> None:
        """After writing. A record that nobody took is lost with all its fields."""
        for term in list(self._kept):
            source = self.take(term)[0]
            for field in source.fields:
                field.forget()
            self.lost.update(losses(source))
        if counts := [f"{name} ({count:,})" for name, count in sorted((+self.lost).items())]:
            log.warning(printable(say("record.not-carried", fields=counts)))
        self.lost.clear()
