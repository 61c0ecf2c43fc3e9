"""The closing words of a revision: its numbers, and what to do next."""

from pathlib import Path

from rakm_ld.api.revise import Revised
from rakm_ld.revising.review import status_in
from rakm_ld.support.messages import Message, say
from rakm_ld.support.notes import CHECK


def summary(revised: Revised, output: Path | None, report: Path | None) -> str:
    counts = revised.summary
    unit = "headings" if revised.kind == "records" else "rows"
    parts = [
        Message(f"summary.{name}", count=count)
        for name, count in counts._asdict().items()
        if name != "rows" and (count or name not in ("accepted", "with_candidates"))
    ]
    whole = Message(f"summary.{unit}", count=counts.rows)
    lines = (say("summary.line", whole=whole, parts=parts), _next_step(revised, output, report))
    return "\n".join(filter(None, lines))


def _next_step(revised: Revised, output: Path | None, report: Path | None) -> str:
    if str(output) == "-":
        return say("summary.next-file") if revised.summary.to_check else ""
    if not output:
        return say("summary.next-output", report=report)
    if not revised.summary.to_check:
        return say("summary.done", output=output)
    if revised.kind == "records":
        return say("summary.next-decide", report=report) if report else say("summary.next-report")
    kind = "xlsx" if output.suffix.lower() == ".xlsx" else revised.kind
    mark = say("review.accepted") if kind == "xlsx" else "accepted"
    return say("summary.next-table", output=output, status=status_in(CHECK, kind), column=mark)
