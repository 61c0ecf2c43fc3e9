"""The time and memory of whole processes."""

import os
import subprocess
import sys
import tempfile
import time
from statistics import median_low
from typing import NamedTuple

Command = tuple[object, ...]  # the arguments of Python


class Cost(NamedTuple):
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:,.0f} MB"


def once(arguments: Command) -> Cost:
    start = time.perf_counter()
    command = [sys.executable, *map(str, arguments)]
    with tempfile.TemporaryFile() as errors:
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        errors.seek(0)
        if process.returncode not in (0, 1) or b"Traceback" in errors.read():
            sys.exit(f"This failed: {' '.join(command)}")
    unit = 1 if sys.platform == "darwin" else 1024
    return Cost(time.perf_counter() - start, usage.ru_maxrss * unit / 1e6)


def side_by_side(*commands: Command, rounds: int = 3) -> list[Cost]:
    """The commands take turns, so that a busy moment of the machine hits them alike."""
    costs: list[list[Cost]] = [[] for _ in commands]
    for _ in range(rounds):
        for own, command in zip(costs, commands, strict=True):
            if not own or own[0].seconds < 30:
                own.append(once(command))
    return [median_low(own) for own in costs]
