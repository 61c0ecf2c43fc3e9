"""Lists of titles."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, groupby
from typing import Any

from rakm_ld.corpus import Label
from rakm_ld.support.output import delimited, json_lines
from rakm_ld.support.text import counted, fold, printable

COLUMNS = ("resource", "composer", "title", "type", "reason", "location")

_WIDEST_TITLE = 64
_NOTES_IN_SUMMARY = 10


def in_filing_order(labels: Iterable[Label]) -> list[Label]:
    return sorted(labels, key=lambda item: (fold(item.composer), item.sort_key, item.resource))


def render(
    batches: Iterable[Sequence[Label]], kind: str, explain: bool, style: Callable[..., str]
) -> Iterator[str]:
    if kind == "table":
        return (line for labels in batches if labels for line in _table(labels, explain, style))
    labels = chain.from_iterable(batches)
    if kind == "jsonl":
        return json_lines(record(item, explain) for item in labels)
    if not explain:
        return delimited(COLUMNS, map(_row, labels), kind)
    rows = ((*_row(item), "; ".join(_explanation(item))) for item in labels)
    return delimited((*COLUMNS, "explanation"), rows, kind)


class Tally:
    """Counts labels as they pass, for the closing line."""

    def __init__(self) -> None:
        self._all = self._titled = self._noted = 0
        self._notes: list[str] = []

    def of(self, labels: list[Label]) -> list[Label]:
        noted = [item for item in labels if item.notes]
        for item in noted[: _NOTES_IN_SUMMARY - len(self._notes)]:
            self._notes.append(printable(f"{item.location or item.resource}: {_reason(item)}"))
        self._all += len(labels)
        self._titled += sum(1 for item in labels if item.title)
        self._noted += len(noted)
        return labels

    def summary(self, with_notes: bool) -> str:
        """With the first notes, where the output has no place for them."""
        more = ["… and more. --format tsv lists them all."] * (self._noted > len(self._notes))
        count = f"{counted(self._all, 'resource')}: {self._titled:,} with a title"
        count += f", {self._noted:,} with a note." if self._noted else "."
        return "\n".join([*(self._notes + more) * with_notes, count])


def record(item: Label, explain: bool) -> dict[str, Any]:
    fields: dict[str, Any] = dict(zip(COLUMNS, _row(item), strict=True))
    if explain:
        fields["elements"] = [
            {"kind": e.kind, "text": e.text, "rule": e.rule} for e in item.elements
        ]
        fields["omitted"] = [note._asdict() for note in item.omitted]
    return fields


def _reason(item: Label) -> str:
    return " ".join(map(str, item.notes))


def _row(item: Label) -> tuple[str, ...]:
    return item.resource, item.composer, item.title, item.type, _reason(item), item.location


def _explanation(item: Label) -> Iterator[str]:
    yield from (f'{element.kind} "{element.text}", {element.rule}' for element in item.elements)
    yield from (f"{note.message}, {note.rule}" for note in item.omitted)


def explanation_lines(item: Label) -> Iterator[str]:
    width = max((len(element.text) for element in item.elements), default=0)
    for element in item.elements:
        yield f"+ {element.text:<{width}}  {element.kind}, {element.rule}"
    yield from (f"- {note.message}, {note.rule}" for note in item.omitted)


def _table(labels: Sequence[Label], explain: bool, style: Callable[..., str]) -> Iterator[str]:
    """Titles under their composer, as a catalogue has them."""
    width = min(max(len(item.title) for item in labels), _WIDEST_TITLE)
    first_seen = {name: at for at, name in enumerate(dict.fromkeys(i.composer for i in labels))}
    ordered = sorted(labels, key=lambda item: first_seen[item.composer])
    for composer, own in groupby(ordered, lambda item: item.composer):
        yield style(printable(composer or "(no composer)"), bold=True) + "\n"
        for item in own:
            title = printable(item.title or "(no title)")
            yield f"  {title:<{width}}  {style(printable(item.resource), dim=True)}\n"
            for line in explanation_lines(item) if explain else ():
                yield f"      {printable(line)}\n"
            for note in item.notes:
                where = f"{item.location}: " if item.location else ""
                yield "      " + style(printable(f"! {where}{note}"), fg="yellow") + "\n"
