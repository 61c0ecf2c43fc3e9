"""Turtle and N-Triples in pieces that are parsed one by one, and so on any core.

A piece ends with a line that ends in a full stop. If it parses, that stop closed a statement.
"""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from functools import partial
from itertools import islice
from typing import IO, Generic, NamedTuple, TypeVar

import pyoxigraph as ox

from rakm_ld.rdf.nesting import may_nest
from rakm_ld.support import workers

T = TypeVar("T")

SIZE = 1 << 17  # bytes
_LONGEST_STATEMENT = 10_000  # lines in which its end is looked for


class Declarations(NamedTuple):
    """What the text before a piece has declared."""

    base: str
    prefixes: dict[str, str]

    def before(self, text: bytes) -> bytes:
        """In its first line, so that all lines keep their numbers."""
        prefixes = (f"@prefix {name}: <{address}> . " for name, address in self.prefixes.items())
        return "".join(prefixes).encode() + text


class Pieces(Generic[T]):
    """What `refine` makes of a stream's quads, up to the first piece that does not parse.

    Then `unparsed` and the rest of the stream are left to a reader that can tell why.
    """

    def __init__(
        self,
        stream: IO[bytes],
        syntax: ox.RdfFormat,
        base: str,
        refine: Callable[[Iterable[ox.Quad]], Iterable[T]],
        is_lenient: bool,
    ) -> None:
        self.declared = Declarations(base, {})
        self.lines = 0  # that were parsed
        self._stream = stream
        self._parse = partial(_parsed, syntax.media_type, refine, is_lenient)
        self._ahead: deque[tuple[Declarations, bytes]] = deque()

    @property
    def unparsed(self) -> bytes:
        texts = b"".join(text for _, text in self._ahead)
        return texts and self.declared.before(texts)

    def __iter__(self) -> Iterator[T]:
        with closing(workers.mapped(self._parse, self._cut())) as results:
            for result in results:
                supposed, text = self._ahead[0]
                if supposed != self.declared:
                    result = self._parse((self.declared, text))
                if not result:
                    return
                self._ahead.popleft()
                refined, self.declared, lines = result
                self.lines += lines
                yield from refined

    def _cut(self) -> Iterator[tuple[Declarations, bytes]]:
        while block := self._stream.read(SIZE):
            lines = [block]
            for line in islice(iter(self._stream.readline, b""), _LONGEST_STATEMENT):
                lines.append(line)
                if line.rstrip().endswith(b"."):
                    break
            self._ahead.append((self.declared, b"".join(lines)))
            yield self._ahead[-1]


def _parsed(
    media_type: str,
    refine: Callable[[Iterable[ox.Quad]], Iterable[T]],
    is_lenient: bool,
    piece: tuple[Declarations, bytes],
) -> tuple[list[T], Declarations, int] | None:
    declared, text = piece
    if may_nest(text):
        return None
    syntax = ox.RdfFormat.from_media_type(media_type)
    try:
        parser = ox.parse(declared.before(text), syntax, base_iri=declared.base, lenient=is_lenient)
        refined = list(refine(parser))
    except (SyntaxError, MemoryError):
        return None
    after = Declarations(parser.base_iri or declared.base, parser.prefixes)
    return refined, after, text.count(b"\n")
