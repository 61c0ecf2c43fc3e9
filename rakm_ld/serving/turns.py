"""Work on the served source, one piece at a time, since its generators fill caches."""

import asyncio
from collections.abc import Callable
from typing import TypeVar

from starlette.concurrency import run_in_threadpool

T = TypeVar("T")


class Turns:
    """First come, first served: a batch that queues each of its pieces lets pages in between."""

    def __init__(self) -> None:
        self._lock = asyncio.Lock()

    async def take(self, work: Callable[[], T]) -> T:
        async with self._lock:
            return await run_in_threadpool(work)
