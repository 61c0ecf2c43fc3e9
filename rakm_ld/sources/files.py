"""Opening a file: unpacked, in one encoding, with its first bytes at hand for telling its kind."""

import codecs
import gzip
import io
import sys
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any

from rakm_ld.support.errors import InputError
from rakm_ld.support.log import log

HEAD = 1 << 16
MOST_EXPANSION = 200  # packed N-Triples reach about 40
FREE_EXPANSION = 16 << 20  # bytes that any archive may unpack to

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


class UnknownKindError(InputError):
    """A file is of no kind that can be read."""


@dataclass(frozen=True)
class File:
    name: str
    path: Path | None
    head: bytes
    stream: IO[bytes]  # from the first byte; UTF-8 where the file marked its encoding
    is_recoded: bool

    @property
    def suffix(self) -> str:
        return Path(self.name.lower().removesuffix(".gz")).suffix

    @property
    def start(self) -> str:
        """The first bytes as text, good enough to tell the kind of file."""
        try:
            return codecs.getincrementaldecoder("utf-8")().decode(self.head)
        except UnicodeDecodeError:
            return self.head.decode("cp1252", "replace")

    def text(self) -> str:
        return decode(self.stream.read(), self.name)


def decode(data: bytes, name: str) -> str:
    """UTF-8, else Windows-1252, which is said aloud: other code pages look the same."""
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
    where = f"{name}:{line}"
    if not data.decode("utf-8", "ignore").isascii():
        valid = len(data.decode("utf-8", "ignore").encode()) - len(data.decode("ascii", "ignore"))
        if valid > len(data) - len(data.decode("utf-8", "ignore").encode()):
            raise InputError(f"{where}: this line is not UTF-8 like the rest. Retype its accents.")
    try:
        text = data.decode("cp1252")
    except UnicodeDecodeError:
        raise InputError(f"{where}: the encoding is unknown. Save the file as UTF-8.") from None
    log.warning(
        f"{where}: not UTF-8, so read as Windows-1252. If accents look wrong, save as UTF-8."
    )
    return text


@contextmanager
def opened(name: str) -> Iterator[File]:
    path = None if name == "-" else Path(name)
    name = name if path else "standard input"
    try:
        with ExitStack() as stack:
            raw = stack.enter_context(path.open("rb")) if path else sys.stdin.buffer
            head, stream = _peek(raw)
            if head.startswith(b"\x1f\x8b"):
                head, stream = _peek(io.BufferedReader(_Unpacked(stream, name)))
            if encoding := _marked_encoding(head):
                head, stream = _peek(io.BufferedReader(_Recoded(stream, encoding)))
            yield File(name, path, head, stream, bool(encoding))
    except FileNotFoundError:
        raise InputError(f"{name}: there is no such file. Check the path.") from None
    except (gzip.BadGzipFile, EOFError, zlib.error) as error:
        raise InputError(
            f"{name}: the gzip data is damaged ({error}). Get the file again."
        ) from None
    except UnicodeError as error:
        raise InputError(f"{name}: the text is damaged ({error}). Save it as UTF-8.") from None
    except OSError as error:
        raise InputError(f"{name}: cannot be read: {error.strerror or error}.") from None


def _marked_encoding(head: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if head.startswith(mark):
            return encoding
    if len(head) >= 8 and not any(head[1:8:2]) and all(head[0:8:2]):
        return "utf-16-le"
    return "utf-16-be" if len(head) >= 8 and not any(head[0:8:2]) and all(head[1:8:2]) else None


def _peek(stream: IO[bytes]) -> tuple[bytes, IO[bytes]]:
    head = stream.read(HEAD)
    if stream.seekable():
        stream.seek(-len(head), io.SEEK_CUR)
        return head, stream
    return head, io.BufferedReader(_Chunks(stream, head))


class _Chunks(io.RawIOBase):
    """A stream that first gives back what was already taken from it."""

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
    def __init__(self, source: IO[bytes], name: str) -> None:
        super().__init__(source)
        self._packed = _Chunks(source)
        self._archive = gzip.GzipFile(fileobj=self._packed)
        self._name = name

    def _next(self) -> bytes:
        check_expansion(self._name, self._packed.taken, self.taken)
        return self._archive.read(HEAD)


def check_expansion(name: str, packed: int, unpacked: int) -> None:
    if unpacked > max(FREE_EXPANSION, MOST_EXPANSION * packed):
        raise InputError(
            f"{name}: it unpacks to more than {MOST_EXPANSION} times its size, which no real data "
            "does. If you trust it, unpack it first."
        )
