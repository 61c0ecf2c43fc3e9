"""State that belongs to the whole process. It is borrowed, and given back whatever threads do."""

import gc
import threading
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, partial, wraps
from typing import TypeVar

T = TypeVar("T")

_filters = threading.RLock()


@contextmanager
def garbage_collection(is_wanted: bool) -> Iterator[None]:
    """Only the call that switches the collector switches it back, so calls may overlap."""
    switch, switch_back = (gc.enable, gc.disable) if is_wanted else (gc.disable, gc.enable)
    if gc.isenabled() == is_wanted:
        yield
        return
    switch()
    try:
        yield
    finally:
        switch_back()


# The collector would walk a growing graph again and again.
bulk_work = partial(garbage_collection, False)


@contextmanager
def without_warnings() -> Iterator[None]:
    """One thread at a time: overlapping calls would restore each other's filters for good."""
    with _filters, warnings.catch_warnings(action="ignore"):
        yield


def once(make: Callable[[], T]) -> Callable[[], T]:
    """Like `cache`, but all threads get the very same object, which `is` may then compare."""
    cached, lock = cache(make), threading.RLock()

    @wraps(make)
    def made() -> T:
        with lock:
            return cached()

    return made
