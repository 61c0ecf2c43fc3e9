"""Cuts a stream into lines or records without holding more than one."""

from collections.abc import Iterator
from typing import IO

from rakm_ld.records.record import LONGEST_RECORD, RecordError
from rakm_ld.support.messages import say

BLOCK = 1 << 16


def pieces(stream: IO[bytes], end: bytes) -> Iterator[tuple[int, bytes]]:
    """Each piece with its offset. One that is too long is cut off just past the limit."""
    start = position = 0
    pending = b""
    while block := stream.read(BLOCK):
        *finished, rest = block.split(end)
        for piece in finished:
            yield start, (pending + piece)[: LONGEST_RECORD + 1]
            start = position = position + len(piece) + 1
            pending = b""
        pending = (pending + rest)[: LONGEST_RECORD + 1]
        position += len(rest)
    if pending:
        yield start, pending


def too_long() -> str:
    return say("record.too-long", limit=LONGEST_RECORD)


def check_size(size: int) -> None:
    if size > LONGEST_RECORD:
        raise RecordError(too_long())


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
        raise RecordError(say("record.bad-byte", byte=error.start)) from None


def is_utf8(data: bytes) -> bool:
    """The last letter may be cut off."""
    try:
        data.decode("utf-8")
    except UnicodeDecodeError as error:
        return error.reason == "unexpected end of data"
    return True
