"""Catalogue records as text and as JSON."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from rakm_ld.editions.areas import joined
from rakm_ld.editions.descriptions import Description
from rakm_ld.support.messages import say
from rakm_ld.support.notes import CHECK, as_json
from rakm_ld.support.text import printable


def record(description: Description) -> dict[str, Any]:
    return {
        "resource": description.resource,
        "main_entry": description.main_entry._asdict(),
        "text": description.text,
        "notes": [note._asdict() for note in description.notes],
        "numbers": description.numbers,
        "volumes": list(description.volumes),
        "added_entries": [entry._asdict() for entry in description.added_entries],
        "analytics": list(description.analytics),
        "location": description.location,
        "status": description.status,
        "remarks": [as_json(note) for note in description.remarks],
    }


def text(
    descriptions: Sequence[Description], analytics: bool, style: Callable[..., str]
) -> Iterator[str]:
    for own in descriptions:
        entries = [("HE", own.main_entry), *(("NE", entry) for entry in own.added_entries)]
        headings = [
            style(printable(f"{kind}: {entry.text}"), bold=kind == "HE")
            + style(f"  ({entry.rule})", dim=True)
            for kind, entry in entries
        ]
        notes = joined(". - ", (note.text for note in own.notes))
        body = map(printable, filter(None, (own.text, notes, own.numbers, *own.volumes)))
        doubts = [
            style(printable(f"{say('edition.check')}: {remark}"), fg="yellow")
            for remark in own.remarks
            if remark.weight == CHECK
        ]
        yield "".join(f"{line}\n" for line in (headings[0], *body, *headings[1:], *doubts)) + "\n"
        for analytic in own.analytics if analytics else ():
            yield "".join(f"{printable(line)}\n" for line in analytic.split("\n")) + "\n"
