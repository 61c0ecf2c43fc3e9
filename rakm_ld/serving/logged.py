"""What the readers log belongs on the page of whoever caused it, not on the server's console."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from rakm_ld.support.log import log

_kept: ContextVar[list[str] | None] = ContextVar("kept", default=None)


@contextmanager
def diverting() -> Iterator[None]:
    """Around the server's life; `kept` works within it."""

    def passes(record: logging.LogRecord) -> bool:
        if (lines := _kept.get()) is not None:
            lines.append(record.getMessage())
        return lines is None

    log.addFilter(passes)
    try:
        yield
    finally:
        log.removeFilter(passes)


@contextmanager
def kept() -> Iterator[list[str]]:
    """What this thread logs meanwhile."""
    lines: list[str] = []
    token = _kept.set(lines)
    try:
        yield lines
    finally:
        _kept.reset(token)
