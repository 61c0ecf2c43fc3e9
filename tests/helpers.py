"""Small graphs and the command line, for tests."""

import csv
import io
import subprocess
import sys
import tempfile
from pathlib import Path

import rakm_ld
from rakm_ld.rdf.namespaces import PREFIXES

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
CONFORMANCE = ROOT / "tests" / "conformance"
EX = "https://example.org/"

HEAD = "".join(f"@prefix {p}: <{address}> .\n" for p, address in {**PREFIXES, "": EX}.items())
PEOPLE = """
:bach a rakm:Person ; rakm:name "Bach, Johann Sebastian" ; rakm:birthYear 1685 ;
    rakm:deathYear 1750 .
:early a rakm:Person ; rakm:name "Frühe, A." ; rakm:birthYear 1680 ; rakm:deathYear 1750 .
:between a rakm:Person ; rakm:name "Mittlere, B." ; rakm:birthYear 1770 ; rakm:deathYear 1830 .
:late a rakm:Person ; rakm:name "Späte, C." ; rakm:birthYear 1910 ; rakm:deathYear 1990 .
"""

_scratch = tempfile.TemporaryDirectory()


def turtle_file(body, people=PEOPLE):
    with tempfile.NamedTemporaryFile("wb", dir=_scratch.name, suffix=".ttl", delete=False) as file:
        file.write((HEAD + people + body).encode())
    return Path(file.name)


def scoring(*entries):
    """`scoring("violine 2", "viola Alternative", "klavier 1 4")`: medium, count, hands, role."""
    nodes = []
    for entry in entries:
        medium, *rest = entry.split()
        numbers = iter(("count", "hands"))
        more = [
            f"rakm:{next(numbers)} {word}" if word.isdigit() else f"rakm:role rakm:{word}"
            for word in rest
        ]
        nodes.append("[ " + " ; ".join([f"rakm:medium medium:{medium}", *more]) + " ]")
    return "rakm:scoring " + " , ".join(nodes)


def labels(body, profile="rak"):
    found = rakm_ld.label(turtle_file(body), profile)
    return {item.resource.removeprefix(EX): item for item in found}


def titles(body, profile="rak"):
    return {name: item.title for name, item in labels(body, profile).items()}


def reason(item):
    return " ".join(map(str, item.notes))


def table(path):
    with path.open(encoding="utf-8") as lines:
        return list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE))


def run(*arguments, **options):
    command = [sys.executable, "-m", "rakm_ld", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120, **options)


def rows(done, delimiter="\t"):
    return list(csv.DictReader(io.StringIO(done.stdout), delimiter=delimiter))


def contents(folder):
    return {str(p.relative_to(folder)): p.read_bytes() for p in folder.rglob("*") if p.is_file()}
