"""Measures whole processes side by side, and prints the tables of docs/figures.md.

python -m benchmarks.run                     everything, which takes about twenty minutes
python -m benchmarks.run speed start         only these

Each time is the median of several runs; a process that takes over half a minute runs once.
"""

import io
import os
import platform
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path

from benchmarks.processes import Command, once, side_by_side

Rows = Iterator[tuple[object, ...]]

RELEASE = "ff7f59d"
RAKM_LD = ("-m", "rakm_ld")
LABEL, VALIDATE = ((*RAKM_LD, name, "--format", "tsv") for name in ("label", "validate"))
RDFLIB = ("-c", "import sys, rdflib; rdflib.Graph().parse(sys.argv[1])")
OXIGRAPH = ("-c", "import sys, pyoxigraph\nfor _ in pyoxigraph.parse(path=sys.argv[1]): pass")
PYMARC = ("-c", "import sys, pymarc; pymarc.map_xml(lambda record: None, sys.argv[1])")

_scratch = tempfile.TemporaryDirectory()
SCRATCH = Path(_scratch.name)


@cache
def made(generator: str, count: int) -> Path:
    """A folder that a generator filled, in a process of its own: a child starts at our memory."""
    (folder := SCRATCH / f"{generator}-{count}").mkdir()
    program = f"import sys, pathlib, benchmarks.{generator} as g; "
    once(("-c", f"{program}g.write(pathlib.Path(sys.argv[1]), {count})", folder))
    return folder


@cache
def ours(count: int, shape: str = "library") -> Path:
    path = SCRATCH / f"{shape}-{count}.nt"
    once(("-m", "benchmarks.dumps", count, path, shape))
    return path


def gnd(count: int) -> Path:
    return made("gnd_dumps", count) / f"gnd-{count}.ttl"


def mixed_list(count: int) -> Path:
    return made("lists", count) / f"list-{count}.csv"


def authority(count: int) -> Path:
    return made("lists", count) / f"authority-{count}.csv"


def pica(count: int) -> Path:
    return made("records", count) / "works.dat"


def marcxml(count: int) -> Path:
    return made("records", count) / "works.xml"


def revising(path: Path, *options: object) -> Command:
    return (*RAKM_LD, "revise", path, "-o", SCRATCH / f"revised{path.suffix}", *options)


@cache
def released_label() -> Command:
    archive = subprocess.check_output(["git", "archive", RELEASE])
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder := SCRATCH / RELEASE, filter="data")
    start = f"import sys; sys.path.insert(0, {str(folder)!r}); from rakm_ld.cli import main; main()"
    return ("-c", start, *LABEL[2:])


def speed() -> Rows:
    count = 20_000
    yield "20,000 works", "Cost", "Beside", "Its cost", "Ratio of times"
    for name, job, other, beside, path in (
        ("`label`, GND dump", LABEL, "pyoxigraph's parse", OXIGRAPH, gnd(count)),
        ("`label`, mixed list", LABEL, "release 0.1", released_label(), mixed_list(count)),
        ("`label`, MARCXML", LABEL, "pymarc's read", PYMARC, marcxml(count)),
        ("`label`, N-Triples", LABEL, "rdflib's parse", RDFLIB, ours(count)),
        ("`validate`, N-Triples", VALIDATE, "rdflib's parse", RDFLIB, ours(count)),
    ):
        own, its = side_by_side((*job, path), (*beside, path))
        yield name, own, other, its, f"{own.seconds / its.seconds:.2f}"


def headings() -> Rows:
    path = made("headings", 20_000) / "headings-20000.csv"
    own, released = side_by_side((*LABEL, path), (*released_label(), path))
    yield "20,000 formal headings", "Cost", "In release 0.1", "Ratio of times"
    yield "`label`", own, released, f"{own.seconds / released.seconds:.2f}"


def matching() -> Rows:
    yield "Rows, and works", "`revise --against`", "`label` on both", "Ratio of times"
    for count in (10_000, 100_000):
        rows, works = mixed_list(count), authority(count)
        own, one, other = side_by_side(
            revising(rows, "--against", works), (*LABEL, rows), (*LABEL, works), rounds=1
        )
        both = one.seconds + other.seconds
        yield f"{count:,}", own, f"{both:.2f} s", f"{own.seconds / both:.1f}"


def growth() -> Rows:
    """The memory for each is what the larger input takes beyond the smaller, for each one more."""
    yield "Job", "Size", "A tenth of it", "All of it", "Ratio of times", "Memory for each"
    jobs: list[tuple[str, int, Callable[[int], Command]]] = [
        ("`label`, GND dump", 40_000, lambda n: (*LABEL, gnd(n))),
        ("`label`, mixed list", 100_000, lambda n: (*LABEL, mixed_list(n))),
        ("`label`, MARCXML", 50_000, lambda n: (*LABEL, marcxml(n))),
        ("`label`, PICA+", 50_000, lambda n: (*LABEL, pica(n))),
        ("`revise`, PICA+", 50_000, lambda n: revising(pica(n), "--profile", "rda")),
        ("`label`, one composer", 20_000, lambda n: (*LABEL, ours(n, "composer"))),
        ("`validate`, one composer", 20_000, lambda n: (*VALIDATE, ours(n, "composer"))),
        ("`label`, N-Triples", 500_000, lambda n: (*LABEL, ours(n))),
        ("`validate`, N-Triples", 500_000, lambda n: (*VALIDATE, ours(n))),
    ]
    for name, size, command in jobs:
        small, large = side_by_side(command(size // 10), command(size), rounds=1)
        each = (large.megabytes - small.megabytes) * 1000 / (size - size // 10)
        yield (
            name,
            f"{size:,}",
            small,
            large,
            f"{large.seconds / small.seconds:.1f}",
            f"{each:.1f} KB",
        )


def engines() -> Rows:
    native, reference = side_by_side(
        (*VALIDATE, ours(100)), (*VALIDATE, "--engine", "pyshacl", ours(100)), rounds=1
    )
    yield "100 works", "Cost", "With `--engine pyshacl`", "Ratio of times"
    yield "`validate`", native, reference, f"{reference.seconds / native.seconds:.0f}"


def start() -> Rows:
    commands = {
        "`import rdflib, pyshacl`": ("-c", "import rdflib, pyshacl"),
        "`--help`": (*RAKM_LD, "--help"),
        "`parse`": (*RAKM_LD, "parse", "Klaviersonate f-Moll op. 57", "-c", "Beethoven"),
    }
    costs = side_by_side(*commands.values(), rounds=11)
    yield "Start", "Cost", "Time, of the import's"
    for name, cost in zip(commands, costs, strict=True):
        yield name, cost, f"{cost.seconds / costs[0].seconds:.2f}"


def publish() -> Rows:
    path, site = ours(5_000), ("-o", SCRATCH / "site", "--base", "https://example.org/")
    parsing, cost = side_by_side((*RDFLIB, path), (*RAKM_LD, "publish", path, *site), rounds=1)
    yield "5,000 works", "Cost", "Time, of rdflib's parse"
    yield "`publish`", cost, f"{cost.seconds / parsing.seconds:.1f}"


def main(names: list[str]) -> None:
    parts = (speed, headings, matching, growth, engines, start, publish)
    known = {part.__name__: part for part in parts}
    if not known.keys() >= set(names):
        sys.exit(f"Choose from {', '.join(known)}.")
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    for name in names or known:
        for at, row in enumerate(known[name]()):
            line = f"| {' | '.join(map(str, row))} |"
            print(line if at else f"\n{line}\n|{'---|' * len(row)}", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
