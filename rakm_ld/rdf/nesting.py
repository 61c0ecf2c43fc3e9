"""A guard before the parser, which crashes the process on triple terms nested too deeply."""

import re
from typing import IO

import pyoxigraph as ox

from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say

DEEPEST = 100

_BLOCK = 1 << 16
# What opens a triple term, and what is passed over in looking for its end. Only the object can be
# another one, so the first end of any of them ends the whole nest.
_OF_TEXT = (
    re.compile(rb"<<\("),
    re.compile(rb"""<[^<>\s]*>|\\.|#[^\r\n]*|(\)>>|["'])"""),
)
_OF_XML = (re.compile(rb"""Triple["']"""), re.compile(rb"<!--.*?(?:-->|\Z)|(</)", re.S))


def may_nest(text: bytes) -> bool:
    return b"<<(" in text


class Guarded:
    """A stream for the parser, which fails before it gives out too deep a nest."""

    def __init__(self, stream: IO[bytes], syntax: ox.RdfFormat, name: str) -> None:
        self._stream, self._name = stream, name
        self._opener, self._token = _OF_XML if syntax == ox.RdfFormat.RDF_XML else _OF_TEXT
        self._pending, self._depth = memoryview(b""), 0

    def read(self, size: int) -> bytes:
        if not self._pending:
            self._pending = memoryview(self.block())
        data, self._pending = self._pending[:size], self._pending[size:]
        return bytes(data)

    def block(self) -> bytes:
        """Whole lines."""
        block = self._stream.read(_BLOCK) + self._stream.readline()
        for at, piece in enumerate(self._opener.split(block)):
            self._depth += 1 if at else 0
            if self._depth > DEEPEST:
                raise InputError(say("graph.too-deep", name=self._name, most=DEEPEST))
            if self._depth and any(token[1] for token in self._token.finditer(piece)):
                self._depth = 0
        return block
