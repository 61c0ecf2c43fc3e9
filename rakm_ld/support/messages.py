"""Text for people: a code with its arguments, worded by the catalogue in rakm_ld/messages.

The code `title.no-composer` is the table `[no-composer]` of title.toml. Beside `en` and `de` it
may have a `rule`, the `weight` "info" (else it is "check"), and `graph.en`, `table.de` and so on
for one kind of source. What readers write into graphs has `stored = "doubt"` if it is a sentence,
and `stored = "assumption"` if it is a phrase to follow "Assumed:"; its arguments are plain text.
A doubt with `about = "scoring"` (or key, year, number) is info where no title depends on that fact.

    {name}                   an argument; a list is joined, and a message is worded in turn
    {count:# row|# rows}     singular or plural, with the number in place of #
    {count:#}                the number alone, grouped as the language does
    {@scoring}               where the source has that fact: "in column Besetzung"
"""

import re
import tomllib
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import Any

from rakm_ld.support.data_files import MESSAGES

LANGUAGES = ("en", "de")
PLACEHOLDER = re.compile(r"\{(@?\w+)(?::([^{}]*))?\}")

_language = ContextVar("language", default="en")


@dataclass(frozen=True, eq=False)
class Origin:
    """The kind of source that a resource came from, and what that source calls each fact."""

    kind: str  # "graph", "table", "record" or "text"
    fields: Mapping[str, str] = field(default_factory=dict)  # a column's header, a field's tag


GRAPH = Origin("graph")


class Other(str):
    """An argument that is another resource's term. It is worded as that resource's place."""

    __slots__ = ()


class Fact(str):
    """An argument that names a fact. It is worded like {@fact}."""

    __slots__ = ()


class Message:
    """What is to be said, in no language yet.

    >>> Message("count.resources", count=1200).text("de")
    '1.200 Ressourcen'
    """

    __slots__ = ("_rule", "_weight", "arguments", "code")

    def __init__(self, code: str, /, **arguments: object) -> None:
        self.code, self.arguments = code, arguments
        self._rule: str | None = None
        self._weight = ""

    @property
    def rule(self) -> str:
        return str(entry(self.code).get("rule", "")) if self._rule is None else self._rule

    @property
    def weight(self) -> str:
        return self._weight or str(entry(self.code).get("weight", "check"))

    @property
    def is_assumption(self) -> bool:
        return entry(self.code).get("stored") == "assumption"

    def citing(self, rule: str) -> "Message":
        """The same under another paragraph."""
        cited = Message(self.code, **self.arguments)
        cited._rule, cited._weight = rule, self._weight
        return cited

    def as_info(self) -> "Message":
        """The same where nobody need look at it, since it cannot change the title."""
        aside = Message(self.code, **self.arguments)
        aside._rule, aside._weight = self._rule, "info"
        return aside

    def text(
        self, language: str = "", origin: Origin = GRAPH, place: Callable[[str], str] = str
    ) -> str:
        phrase = self.phrase(language, origin, place)
        if self.is_assumption:
            return Message("value.assumed", assumption=phrase).phrase(language)
        return phrase

    def phrase(
        self, language: str = "", origin: Origin = GRAPH, place: Callable[[str], str] = str
    ) -> str:
        """The text, but an assumption without the words that introduce it."""
        language = language or _language.get()

        def filled(placeholder: re.Match[str]) -> str:
            name, forms = placeholder.groups()
            if name[0] == "@":
                return _where(name[1:], origin).text(language)
            if forms:
                return _counted(self.arguments[name], forms, language)
            return worded(self.arguments[name], language, origin, place)

        own = entry(self.code)
        return PLACEHOLDER.sub(filled, own.get(origin.kind, own)[language])

    def __str__(self) -> str:
        return self.text()

    def __repr__(self) -> str:
        return f"Message({self.code!r}, **{self.arguments!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self._key())

    def _key(self) -> tuple[object, ...]:
        return self.code, self._rule, self._weight, *self.arguments.items()


def say(code: str, /, **arguments: object) -> str:
    """A message in the language of the moment. Never cache the result; cache a `Message`."""
    return Message(code, **arguments).text()


def current_language() -> str:
    return _language.get()


@contextmanager
def in_language(language: str) -> Iterator[None]:
    """Make it the language of the moment, for this thread or task alone."""
    token = _language.set(language)
    try:
        yield
    finally:
        _language.reset(token)


def worded(value: object, language: str, origin: Origin, place: Callable[[str], str]) -> str:
    """An argument as text. Whole sentences follow each other; anything else is a list."""
    if isinstance(value, Message):
        return value.text(language, origin, place)
    if isinstance(value, tuple | list):
        items = [worded(item, language, origin, place) for item in value]
        are_sentences = all(isinstance(v, Message) for v in value) and all(
            item.endswith((".", "?")) for item in items
        )
        return (" " if are_sentences else ", ").join(items)
    if isinstance(value, Fact):
        return _where(value, origin).text(language)
    return place(value) if isinstance(value, Other) else str(value)


@cache
def entry(code: str) -> Mapping[str, Any]:
    name, _, key = code.partition(".")
    return topic(name)[key]


@cache
def topic(name: str) -> dict[str, dict[str, Any]]:
    return tomllib.loads((MESSAGES / f"{name}.toml").read_text("utf-8"))


@lru_cache(maxsize=1 << 12)
def recognised(text: str) -> Message | None:
    """The message behind a sentence in a graph.

    A graph holds a reader's assumptions and doubts as English text, which people and other
    programs can read. This gives them their code again, and with it their weight and their German.
    """
    for code, pattern in _stored_patterns():
        if found := pattern.fullmatch(text[:2000]):
            return Message(code, **found.groupdict())
    return None


@cache
def _stored_patterns() -> list[tuple[str, re.Pattern[str]]]:
    """The wordiest first, so that a vague sentence does not take a precise one's text."""
    names = (p.stem for p in MESSAGES.glob("*.toml") if b"\nstored = " in p.read_bytes())
    stored = [
        (f"{name}.{key}", own.get(GRAPH.kind, own)["en"])
        for name in sorted(names)
        for key, own in topic(name).items()
        if own.get("stored")
    ]
    stored.sort(key=lambda pair: -len(PLACEHOLDER.sub("", pair[1])))
    return [(code, _pattern(template)) for code, template in stored]


def _pattern(template: str) -> re.Pattern[str]:
    pieces, seen = PLACEHOLDER.split(template), set()
    pattern = re.escape(pieces[0])
    for name, after in zip(pieces[1::3], pieces[3::3], strict=True):
        if name[0] == "@":
            pattern += re.escape(_where(name[1:], GRAPH).text("en"))
        else:
            pattern += f"(?P={name})" if name in seen else f"(?P<{name}>.*?)"
        pattern += re.escape(after)
        seen.add(name)
    return re.compile(pattern, re.S)


def _where(fact: str, origin: Origin) -> Message:
    if origin.kind == "graph":
        return Message("place.property", name=entry(f"fact.{fact}")["property"])
    if origin.kind == "table":
        return Message("place.column", name=origin.fields.get(fact) or Message(f"fact.{fact}"))
    if fact in origin.fields:
        return Message("place.field", name=origin.fields[fact])
    return Message("place.heading" if origin.kind == "record" else "place.text")


def _counted(count: object, forms: str, language: str) -> str:
    one, _, several = forms.partition("|")
    number = f"{count:,}".replace(",", "." if language == "de" else ",")
    return (one if count == 1 else several or one).replace("#", number)
