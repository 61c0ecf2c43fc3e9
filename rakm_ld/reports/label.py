"""Lists of titles."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, groupby
from typing import Any

from rakm_ld.corpus import Label
from rakm_ld.sheets import table_file
from rakm_ld.support.messages import Message, say
from rakm_ld.support.notes import CHECK, as_json, reason_of
from rakm_ld.support.output import json_lines
from rakm_ld.support.text import fold, printable

COLUMNS = ("resource", "composer", "title", "type", "reason", "location")

_WIDEST_TITLE = 64
_NOTES_IN_SUMMARY = 10


def in_filing_order(labels: Iterable[Label]) -> list[Label]:
    return sorted(labels, key=lambda item: (fold(item.composer), item.sort_key, item.resource))


def render(
    batches: Iterable[Sequence[Label]], kind: str, explain: bool, style: Callable[..., str]
) -> Iterator[str] | Iterator[bytes]:
    if kind == "table":
        return (line for labels in batches if labels for line in _table(labels, explain, style))
    labels = chain.from_iterable(batches)
    if kind == "jsonl":
        return json_lines(record(item, explain) for item in labels)
    return table_file(*cells(labels, explain), kind)


def cells(labels: Iterable[Label], explain: bool) -> tuple[Sequence[str], Iterator[Sequence[str]]]:
    """The header and the rows. `status` came after the other columns were released."""
    if not explain:
        return (*COLUMNS, "status"), ((*_row(item), item.status) for item in labels)
    rows = ((*_row(item), "; ".join(_explanation(item)), item.status) for item in labels)
    return (*COLUMNS, "explanation", "status"), rows


class Tally:
    """Counts labels as they pass, for the closing line, and lets `only` one status through."""

    def __init__(self, only: str | None = None) -> None:
        self._only = only
        self._all = self._doubtful = 0
        self._reasons: list[str] = []

    def of(self, labels: list[Label]) -> list[Label]:
        doubtful = [item for item in labels if item.notes and item.status == CHECK]
        for item in doubtful[: _NOTES_IN_SUMMARY - len(self._reasons)]:
            where = item.location or item.resource
            self._reasons.append(printable(f"{where}: {reason_of(item.notes)}"))
        self._all += len(labels)
        self._doubtful += len(doubtful)
        return [item for item in labels if item.status == self._only] if self._only else labels

    def summary(self, with_notes: bool) -> str:
        """With the first reasons, where the output has no place for them."""
        more = [say("label.more")] * (self._doubtful > len(self._reasons))
        sure = self._all - self._doubtful
        count = say("label.summary", count=self._all, sure=sure, doubtful=self._doubtful)
        return "\n".join([*(self._reasons + more) * with_notes, count])


def record(item: Label, explain: bool) -> dict[str, Any]:
    fields: dict[str, Any] = dict(zip(COLUMNS, _row(item), strict=True))
    fields |= {"status": item.status, "notes": [*map(as_json, item.notes)]}
    if explain:
        fields["elements"] = [
            {"kind": e.kind, "text": e.text, "rule": e.rule} for e in item.elements
        ]
        fields["omitted"] = [*map(as_json, item.omitted)]
    return fields


def _row(item: Label) -> tuple[str, ...]:
    return item.resource, item.composer, item.title, item.type, reason_of(item.notes), item.location


def _explanation(item: Label) -> Iterator[str]:
    for kind, text, rule, _ in item.elements:
        yield say("label.element", kind=Message(f"element.{kind}"), text=text, rule=rule)
    yield from (f"{note.message}, {note.rule}" for note in item.omitted)


def explanation_lines(item: Label) -> Iterator[str]:
    width = max((len(element.text) for element in item.elements), default=0)
    for kind, text, rule, _ in item.elements:
        yield f"+ {text:<{width}}  {say(f'element.{kind}')}, {rule}"
    yield from (f"- {note.message}, {note.rule}" for note in item.omitted)


def _table(labels: Sequence[Label], explain: bool, style: Callable[..., str]) -> Iterator[str]:
    """Titles under their composer, as a catalogue has them. A doubtful one has "?" before it."""
    width = min(max(len(item.title) for item in labels), _WIDEST_TITLE)
    first_seen = {name: at for at, name in enumerate(dict.fromkeys(i.composer for i in labels))}
    ordered = sorted(labels, key=lambda item: first_seen[item.composer])
    for composer, own in groupby(ordered, lambda item: item.composer):
        yield style(printable(composer or say("label.no-composer")), bold=True) + "\n"
        for item in own:
            title = f"{printable(item.title or say('label.no-title')):<{width}}"
            title = style(f"? {title}", fg="yellow") if item.status == CHECK else f"  {title}"
            yield f"{title}  {style(printable(item.resource), dim=True)}\n"
            for line in explanation_lines(item) if explain else ():
                yield f"      {printable(line)}\n"
            where = f"{item.location}: " if item.location else ""
            for note in item.notes:
                if note.weight == CHECK:
                    yield "      " + style(printable(f"! {where}{note}"), fg="yellow") + "\n"
                else:
                    yield "      " + style(printable(str(note)), dim=True) + "\n"
