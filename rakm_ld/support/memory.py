"""When the garbage collector runs. It would walk a growing graph again and again."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial


@contextmanager
def garbage_collection(is_wanted: bool) -> Iterator[None]:
    was_enabled = gc.isenabled()
    (gc.enable if is_wanted else gc.disable)()
    try:
        yield
    finally:
        (gc.enable if was_enabled else gc.disable)()


bulk_work = partial(garbage_collection, False)
