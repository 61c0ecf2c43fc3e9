"""What `parse` found in one text."""

from collections.abc import Callable, Iterator
from typing import Any

from rakm_ld.corpus.reading import Reading
from rakm_ld.support.text import printable

_KINDS = {"heading": "an established heading", "wording": "a title page"}


def record(reading: Reading) -> dict[str, Any]:
    """The facts come as one object for each resource, the whole before its part."""
    resources: list[dict[str, str]] = []
    for name, value in reading.facts:
        resources += [{}] if name == "type" else []
        resources[-1][name] = "; ".join(filter(None, (resources[-1].get(name), value)))
    return {
        "text": reading.text,
        "kind": reading.kind,
        "composer": reading.composer,
        "facts": resources,
        "titles": dict(reading.titles),
        "complete": reading.is_complete,
        "assumptions": list(reading.assumptions),
        "notes": [note._asdict() for note in reading.notes],
    }


def table(reading: Reading, style: Callable[..., str]) -> Iterator[str]:
    def row(name: str, value: str) -> str:
        return f"  {style(f'{name:<13}', dim=True)}{printable(value)}\n"

    yield style(f"Read as {_KINDS[reading.kind]}", bold=True) + "\n"
    if reading.composer:
        yield row("composer", reading.composer)
    yield from (row(name, value) for name, value in reading.facts)
    yield style("Titles" if reading.is_complete else "Titles, incomplete", bold=True) + "\n"
    yield from (row(name, title or "(no title)") for name, title in reading.titles.items())
    if reading.assumptions:
        yield style("Assumed", bold=True) + "\n"
        yield from (f"  {printable(assumption)}\n" for assumption in reading.assumptions)
    yield from (style(printable(f"! {note}"), fg="yellow") + "\n" for note in reading.notes)
