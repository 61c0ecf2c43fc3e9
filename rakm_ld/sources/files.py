"""Opening a file: unpacked, in one encoding, with its first bytes at hand for telling its kind."""

import codecs
import io
import re
import sys
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import IO, Any

from rakm_ld.support.encodings import marked_encoding, read_text
from rakm_ld.support.errors import InputError
from rakm_ld.support.expansion import MOST_EXPANSION, room_for
from rakm_ld.support.messages import say

HEAD = 1 << 16

# The first bytes of packed data, by the module that unpacks it.
_PACKINGS = {"gzip": re.compile(rb"\x1f\x8b"), "bz2": re.compile(rb"BZh[1-9](?:1AY&SY|\x17rE8P)")}


class UnknownKindError(InputError):
    """A file is of no kind that can be read."""


@dataclass(frozen=True)
class File:
    name: str
    path: Path | None
    head: bytes
    stream: IO[bytes]  # from the first byte after `mark`; UTF-8 where the file has an `encoding`
    encoding: str = ""  # which the file marked, with its byte order
    mark: bytes = b""  # its byte-order mark
    packing: str = ""  # "gzip" or "bz2"

    @property
    def is_recoded(self) -> bool:
        return bool(self.encoding)

    @property
    def suffix(self) -> str:
        return Path(self.name.lower().removesuffix(".gz").removesuffix(".bz2")).suffix

    @property
    def start(self) -> str:
        """The first bytes as text, good enough to tell the kind of file."""
        try:
            return codecs.getincrementaldecoder("utf-8")().decode(self.head)
        except UnicodeDecodeError:
            return self.head.decode("cp1252", "replace")

    def text(self) -> str:
        return read_text(self.stream.read(), self.name)


@contextmanager
def opened(name: str) -> Iterator[File]:
    path = None if name == "-" else Path(name)
    name = name if path else say("place.standard-input")
    try:
        with ExitStack() as stack:
            raw = stack.enter_context(path.open("rb")) if path else sys.stdin.buffer
            head, stream = _peek(raw)
            packing = next((kind for kind, start in _PACKINGS.items() if start.match(head)), "")
            if packing:
                stream = io.BufferedReader(_Unpacked(stream, name, packing))
            yield file_of(name, stream, path, packing)
    except FileNotFoundError:
        raise InputError(say("file.missing", name=name)) from None
    except UnicodeError as error:
        raise InputError(say("file.damaged-text", name=name, problem=error)) from None
    except OSError as error:
        problem = error.strerror or error
        raise InputError(say("file.unreadable", name=name, problem=problem)) from None


def file_of(name: str, stream: IO[bytes], path: Path | None = None, packing: str = "") -> File:
    head, stream = _peek(stream)
    encoding, mark = marked_encoding(head) or ("", b"")
    if encoding:
        stream.read(len(mark))
        head, stream = _peek(io.BufferedReader(_Recoded(stream, encoding)))
    return File(name, path, head, stream, encoding, mark, packing)


def _peek(stream: IO[bytes]) -> tuple[bytes, IO[bytes]]:
    head = stream.read(HEAD)
    if stream.seekable():
        stream.seek(-len(head), io.SEEK_CUR)
        return head, stream
    return head, resumed(head, stream)


def resumed(taken: bytes, stream: IO[bytes]) -> IO[bytes]:
    """The stream from what was already taken from it."""
    return io.BufferedReader(_Chunks(stream, taken))


class _Chunks(io.RawIOBase):
    def __init__(self, source: IO[bytes], pending: bytes = b"") -> None:
        self._source = source
        self._pending = memoryview(pending)
        self.taken = 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        if not self._pending:
            self._pending = memoryview(self._next())
        size = min(len(buffer), len(self._pending))
        buffer[:size], self._pending = self._pending[:size], self._pending[size:]
        self.taken += size
        return size

    def _next(self) -> bytes:
        return self._source.read(HEAD)


class _Recoded(_Chunks):
    def __init__(self, source: IO[bytes], encoding: str) -> None:
        super().__init__(source)
        self._decoder = codecs.getincrementaldecoder(encoding)()

    def _next(self) -> bytes:
        data = self._source.read(HEAD)
        return self._decoder.decode(data, final=len(data) < HEAD).encode()


class _Unpacked(_Chunks):
    def __init__(self, source: IO[bytes], name: str, packing: str) -> None:
        super().__init__(source)
        self._packed = _Chunks(source)
        self._archive: IO[bytes] = import_module(packing).open(self._packed)
        self._name, self._packing = name, packing

    def _next(self) -> bytes:
        check_expansion(self._name, self._packed.taken, self.taken)
        try:
            return self._archive.read(HEAD)
        except (OSError, EOFError, zlib.error) as error:
            raise damaged(self._name, self._packing, error) from None


def damaged(name: str, packing: str, problem: Exception) -> InputError:
    return InputError(say("file.damaged-packing", name=name, packing=packing, problem=problem))


def check_expansion(name: str, packed: int, unpacked: int) -> None:
    if unpacked > room_for(packed):
        raise InputError(say("file.expands", name=name, most=MOST_EXPANSION))
