"""Every word of a text is placed, dropped by a named rule, or left over."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from rakm_ld.parsing.outline import LEFT_OVER, Ledger, Outline, Use
from rakm_ld.parsing.runs import plain, trimmed
from rakm_ld.parsing.spans import MARK, Run, Span
from rakm_ld.support.messages import Message

_UNUSED = Use((), LEFT_OVER, "unread")


class Passage(NamedTuple):
    """Words that stand together in a text, and what became of them."""

    text: str
    fate: str
    """"placed", "dropped" or "left over"."""
    role: str
    """The fact that they give, or the rule that drops them; the same in every language."""

    @property
    def meaning(self) -> Message:
        """The role in words, with its paragraph."""
        return Message(f"word.{self.role}")


def passages(outline: Outline) -> list[Passage]:
    """The whole text, in its order."""
    uses = _uses((outline, *outline.steps))
    return [passage for run in outline.texts for passage in _passages(run, uses)]


def left_over(runs: Iterable[Run], ledgers: Iterable[Ledger]) -> list[str]:
    uses = _uses(ledgers)
    unsettled = (run for run in runs if not _is_settled(run, uses))
    return [p.text for run in unsettled for p in _passages(run, uses) if p.fate == LEFT_OVER]


def _is_settled(run: Run, uses: dict[Span, Use]) -> bool:
    return all(
        span.kind == MARK
        or span in uses
        or (_is_used_within(span, uses) and _is_settled(span.inner, uses))
        for span in run
    )


def _uses(ledgers: Iterable[Ledger]) -> dict[Span, Use]:
    """A later use outweighs an earlier one: a count is dropped from what was a name."""
    return {span: use for ledger in ledgers for use in ledger.uses for span in use.run}


def _passages(run: Run, uses: dict[Span, Use]) -> Iterator[Passage]:
    for (fate, role), group in groupby(_fates(run, uses), lambda pair: pair[1][1:]):
        spans = [span for span, _ in group]
        while spans and spans[-1].kind == MARK and spans[-1] not in uses:
            spans.pop()
        if any(span.kind != MARK for span in spans):
            yield Passage(plain(trimmed(spans)), fate, role)


def _fates(run: Run, uses: dict[Span, Use]) -> Iterator[tuple[Span, Use]]:
    """Marks go with the words before them. A bracket is opened if its words went several ways."""
    use = _UNUSED
    for span in run:
        if span not in uses and _is_used_within(span, uses):
            yield from _fates(span.inner, uses)
        else:
            use = uses.get(span, use if span.kind == MARK else _UNUSED)
            yield span, use


def _is_used_within(span: Span, uses: dict[Span, Use]) -> bool:
    return any(inner in uses or _is_used_within(inner, uses) for inner in span.inner)
