"""A progress bar, on a terminal only and only once a run has taken a while."""

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from rakm_ld.support import progress
from rakm_ld.support.messages import say

PATIENCE = 1.0  # seconds


@contextmanager
def progress_bar() -> Iterator[None]:
    if not sys.stderr.isatty():
        yield
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

    columns = (BarColumn(), TimeElapsedColumn(), TextColumn("{task.description}", markup=False))
    bar = Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False)
    task = bar.add_task(say("progress.reading"), total=1)
    timer = threading.Timer(PATIENCE, bar.start)

    def show(stage: str, done: float) -> None:
        bar.update(task, description=stage, completed=done)

    timer.start()
    try:
        with progress.listening(show):
            yield
    finally:
        timer.cancel()
        timer.join()
        if bar.live.is_started:
            bar.stop()
