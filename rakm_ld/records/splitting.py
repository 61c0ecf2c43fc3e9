"""Cuts a stream into lines or records without holding more than one."""

from collections.abc import Iterator
from typing import IO

from rakm_ld.records.record import LONGEST_RECORD, RecordError

_BLOCK = 1 << 16


def pieces(stream: IO[bytes], end: bytes) -> Iterator[tuple[int, bytes]]:
    """Each piece with its offset. One that is too long is cut off just past the limit."""
    start = position = 0
    pending = b""
    while block := stream.read(_BLOCK):
        *finished, rest = block.split(end)
        for piece in finished:
            yield start, (pending + piece)[: LONGEST_RECORD + 1]
            start = position = position + len(piece) + 1
            pending = b""
        pending = (pending + rest)[: LONGEST_RECORD + 1]
        position += len(rest)
    if pending:
        yield start, pending


def check_size(size: int) -> None:
    if size > LONGEST_RECORD:
        raise RecordError(f"it is longer than {LONGEST_RECORD:,} bytes, which no real record is")


def text_of(data: bytes) -> str:
    """UTF-8, or the Windows-1252 of old downloads."""
    check_size(len(data))
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError as error:
        if data.decode("utf-8", "ignore").isascii():
            try:
                return data.decode("cp1252")
            except UnicodeDecodeError:
                pass
        raise RecordError(f"its byte {error.start} is neither UTF-8 nor Windows-1252") from None
