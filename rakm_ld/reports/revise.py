"""The closing words of a revision: its numbers, and what to do next."""

from pathlib import Path

from rakm_ld.revising import Revision
from rakm_ld.revising.review import status_in
from rakm_ld.support.messages import Message, say
from rakm_ld.support.notes import CHECK


def summary(revision: Revision, output: Path | None, report: Path | None) -> str:
    counts = revision.summary
    unit = "headings" if revision.kind == "records" else "rows"
    parts = [
        Message(f"summary.{name}", count=count)
        for name, count in counts._asdict().items()
        if name != "rows" and (count or name not in ("accepted", "with_candidates"))
    ]
    whole = Message(f"summary.{unit}", count=counts.rows)
    return (
        f"{say('summary.line', whole=whole, parts=parts)}\n{_next_step(revision, output, report)}"
    )


def _next_step(revision: Revision, output: Path | None, report: Path | None) -> str:
    if not output:
        return say("summary.next-output", report=report)
    if not revision.summary.to_check:
        return say("summary.done", output=output)
    if revision.kind == "records":
        return say("summary.next-decide", report=report) if report else say("summary.next-report")
    kind = "xlsx" if output.suffix.lower() == ".xlsx" else revision.kind
    mark = say("review.accepted") if kind == "xlsx" else "accepted"
    return say("summary.next-table", output=output, status=status_in(CHECK, kind), column=mark)
