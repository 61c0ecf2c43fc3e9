"""Lets the other cores take over pieces of a large input."""

import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import chain, islice
from typing import TypeVar

from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say

T = TypeVar("T")
R = TypeVar("R")

ALONE = 16  # items that are done before any process is started
MOST = 8  # processes; this one could not keep up with more

_processes = ContextVar("processes", default=1)


@contextmanager
def sharing() -> Iterator[None]:
    """For commands only: a new process imports the main module, which few scripts expect."""
    has_affinity = hasattr(os, "sched_getaffinity")
    cores = len(os.sched_getaffinity(0)) if has_affinity else os.cpu_count() or 1
    given = os.environ.get("RAKM_LD_CORES", "").strip() or str(cores)
    if not (given.isdecimal() and len(given) < 6 and int(given)):
        raise InputError(say("usage.cores-variable", given=given))
    token = _processes.set(min(cores, int(given), MOST))
    try:
        yield
    finally:
        _processes.reset(token)


def mapped(function: Callable[[T], R], items: Iterable[T]) -> Generator[R, None, None]:
    """Like `map`, but it may take a few items ahead. The function must be a pure one."""
    rest = iter(items)
    yield from map(function, islice(rest, ALONE))
    if _processes.get() > 1 and (following := [*islice(rest, 1)]):
        yield from _shared(function, chain(following, rest), _processes.get())
    else:
        yield from map(function, rest)


def _shared(function: Callable[[T], R], items: Iterator[T], count: int) -> Iterator[R]:
    """Where processes cannot be had, or one is killed, the work goes on here."""
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
    from multiprocessing import get_context

    taken: deque[T] = deque()
    results: deque[Future[R]] = deque()
    try:
        pool = ProcessPoolExecutor(count, get_context("spawn"), _serve_the_parent)
        started = [pool.submit(callable, function) for _ in range(count)]
    except (OSError, NotImplementedError, BrokenExecutor):
        yield from map(function, items)
        return
    try:
        for item in items:
            if not started[0].done():
                yield function(item)
                continue
            taken.append(item)
            results.append(pool.submit(function, item))
            if len(results) > 2 * count:
                yield results.popleft().result()
                taken.popleft()
        while results:
            yield results.popleft().result()
            taken.popleft()
    except BrokenExecutor:
        yield from map(function, chain(taken, items))
    finally:
        pool.shutdown(wait=False, cancel_futures=True)


def _serve_the_parent() -> None:
    """Ctrl-C is the parent's to answer, and no worker outlives it."""
    from multiprocessing import parent_process

    def follow() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(0)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=follow, daemon=True).start()
