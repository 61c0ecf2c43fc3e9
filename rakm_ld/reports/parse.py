"""What `parse` found in one text."""

from collections.abc import Callable, Iterator
from typing import Any

from rakm_ld.corpus.reading import Reading
from rakm_ld.parsing.outline import LEFT_OVER
from rakm_ld.support.messages import say
from rakm_ld.support.notes import CHECK, Note, as_json
from rakm_ld.support.text import printable, slug

_WIDEST = 40  # characters of the column of words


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
        "notes": [as_json(note) for note in reading.notes],
        "status": reading.status,
        "assumption_notes": [as_json(note) for note in reading.assumption_notes],
        "words": [words._asdict() for words in reading.words],
    }


def table(reading: Reading, style: Callable[..., str]) -> Iterator[str]:
    def row(name: str, value: str) -> str:
        return f"  {style(f'{name:<13}', dim=True)}{printable(value)}\n"

    def heading(code: str) -> str:
        return style(say(f"parse.{code}"), bold=True) + "\n"

    yield heading(f"as-{reading.kind}")
    if reading.composer:
        yield row("composer", reading.composer)
    yield from (row(name, value) for name, value in reading.facts)
    yield heading("titles" if reading.is_complete else "incomplete-titles")
    yield from (row(name, title or say("parse.no-title")) for name, title in reading.titles.items())
    if reading.assumptions:
        yield heading("assumed")
    for assumption, note in zip(reading.assumptions, reading.assumption_notes, strict=True):
        yield _remark(assumption, note, style)
    yield from (_remark(str(note), note, style) for note in reading.notes)
    yield heading(reading.status)


def explanation(reading: Reading, style: Callable[..., str]) -> Iterator[str]:
    yield style(say("parse.words"), bold=True) + "\n"
    width = min(max((len(words.text) for words in reading.words), default=0), _WIDEST)
    fates = {words.fate: say(f"parse.{slug(words.fate)}") for words in reading.words}
    fate_width = max(map(len, fates.values()), default=0)
    for words in reading.words:
        rule = f" ({words.rule})" if words.rule else ""
        line = f"  {words.text:<{width}}  {fates[words.fate]:<{fate_width}}  {words.meaning}{rule}"
        yield style(printable(line), fg="yellow" if words.fate == LEFT_OVER else None) + "\n"


def _remark(text: str, note: Note, style: Callable[..., str]) -> str:
    if note.weight == CHECK:
        return style(printable(f"! {text}"), fg="yellow") + "\n"
    return f"  {printable(text)}\n"
