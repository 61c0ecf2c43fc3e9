"""Measures whole processes side by side, and prints the tables of docs/figures.md.

python benchmarks/run.py                     everything, which takes about ten minutes
python benchmarks/run.py speed start         only these

Each time is the median of several runs; a process that takes over half a minute runs once.
"""

import os
import platform
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median_low
from typing import NamedTuple

RAKM_LD = ("-m", "rakm_ld")
RDFLIB = ("-c", "import sys, rdflib; rdflib.Graph().parse(sys.argv[1])")
FLOOR = ("-c", "import sys, pyoxigraph\nfor _ in pyoxigraph.parse(path=sys.argv[1]): pass")
LABEL, VALIDATE = ((*RAKM_LD, name, "--format", "tsv") for name in ("label", "validate"))


class Cost(NamedTuple):
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:,.0f} MB"


def once(arguments: tuple[object, ...]) -> Cost:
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


def side_by_side(*commands: tuple[object, ...], rounds: int = 3) -> list[Cost]:
    """The commands take turns, so that a busy moment of the machine hits them alike."""
    costs: list[list[Cost]] = [[] for _ in commands]
    for _ in range(rounds):
        for own, command in zip(costs, commands, strict=True):
            if not own or own[0].seconds < 30:
                own.append(once(command))
    return [median_low(own) for own in costs]


def dump(folder: Path, size: int, shape: str = "library") -> Path:
    """Made in a process of its own: a child's peak memory starts from its parent's."""
    path = folder / f"{shape}-{size}.nt"
    if not path.exists():
        once((Path(__file__).with_name("dumps.py"), size, path, shape))
    return path


def speed(folder: Path) -> Iterator[tuple[object, ...]]:
    path = dump(folder, 20_000)
    costs = side_by_side(*((*own, path) for own in (RDFLIB, FLOOR, LABEL, VALIDATE)), rounds=7)
    yield "20,000 works", "Cost", "Speed, as a multiple of rdflib's", "Time, of the floor's"
    names = ("rdflib, parsing only", "pyoxigraph, parsing only", "`label`", "`validate`")
    for name, cost in zip(names, costs, strict=True):
        ratios = (costs[0].seconds / cost.seconds, cost.seconds / costs[1].seconds)
        yield name, cost, *(f"{ratio:.1f}" for ratio in ratios)


def engines(folder: Path) -> Iterator[tuple[object, ...]]:
    path = dump(folder, 200)
    ours, theirs = side_by_side((*VALIDATE, path), (*VALIDATE, "--engine", "pyshacl", path))
    yield "200 works", "Cost", "Speed, as a multiple of pySHACL's"
    yield "`validate --engine pyshacl`", theirs, 1
    yield "`validate`", ours, f"{theirs.seconds / ours.seconds:.0f}"


def growth(folder: Path) -> Iterator[tuple[object, ...]]:
    yield "Dump", "Command", "A tenth of it", "All of it", "Ratio of times"
    for title, shape, size in (
        ("500,000 works", "library", 500_000),
        ("20,000 works of one composer", "composer", 20_000),
        ("2,000 parts of one work", "parts", 2_000),
    ):
        paths = [dump(folder, own, shape) for own in (size // 10, size)]
        for command in (LABEL, VALIDATE):
            small, large = side_by_side(*((*command, path) for path in paths))
            yield title, f"`{command[2]}`", small, large, f"{large.seconds / small.seconds:.1f}"


def start(_: Path) -> Iterator[tuple[object, ...]]:
    commands = {
        "`import rdflib, pyshacl`": ("-c", "import rdflib, pyshacl"),
        "`--help`": (*RAKM_LD, "--help"),
        "`parse`": (*RAKM_LD, "parse", "Klaviersonate f-Moll op. 57", "-c", "Beethoven"),
    }
    costs = side_by_side(*commands.values(), rounds=11)
    yield "Start", "Cost", "Time, of the import's"
    for name, cost in zip(commands, costs, strict=True):
        yield name, cost, f"{cost.seconds / costs[0].seconds:.2f}"


def publish(folder: Path) -> Iterator[tuple[object, ...]]:
    path, site = dump(folder, 20_000), ("-o", folder / "site", "--base", "https://example.org/")
    parsing, cost = side_by_side((*RDFLIB, path), (*RAKM_LD, "publish", path, *site), rounds=1)
    yield "20,000 works", "Cost", "Time, of rdflib's parsing"
    yield "`publish`", cost, f"{cost.seconds / parsing.seconds:.1f}"


def main(names: list[str]) -> None:
    known = {part.__name__: part for part in (speed, engines, growth, start, publish)}
    if not known.keys() >= set(names):
        sys.exit(f"Choose from {', '.join(known)}.")
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    with tempfile.TemporaryDirectory() as folder:
        for name in names or known:
            for at, row in enumerate(known[name](Path(folder))):
                line = f"| {' | '.join(map(str, row))} |"
                print(line if at else f"\n{line}\n|{'---|' * len(row)}", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
