"""A graph in memory."""

import gc
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from sys import intern

import pyoxigraph as ox

from rakm_ld.rdf.terms import Term, Triple, value_of

_CHUNK = 2_000


class Triples:
    """Triples by predicate, then subject, since facts are read one property at a time.

    Subjects keep the order in which they came. A triple added twice is stored twice; `objects`
    and iteration give it once.
    """

    def __init__(self, triples: Iterable[Triple] = ()) -> None:
        self._columns: dict[Term, dict[Term, list[Term]]] = defaultdict(lambda: defaultdict(list))
        self.prefixes: dict[str, str] = {}
        self.update(triples)

    @classmethod
    def from_turtle(cls, paths: Iterable[Path]) -> "Triples":
        graph = cls()
        for path in paths:
            graph.load(ox.parse(path=path, format=ox.RdfFormat.TURTLE))
        return graph

    def load(self, quads: Iterable[ox.Quad]) -> None:
        """Add what a parser yields, named graphs as their union."""
        remaining, columns = iter(quads), self._columns
        while chunk := list(islice(remaining, _CHUNK)):
            for line in _spell(chunk):
                subject, predicate, value = line.split(" ", 2)
                columns[predicate][intern(subject)].append(intern(value))

    def add(self, subject: Term, predicate: Term, value: Term) -> None:
        self._columns[predicate][subject].append(value)

    def update(self, triples: Iterable[Triple]) -> None:
        for subject, predicate, value in triples:
            self._columns[predicate][subject].append(value)

    def replace(self, subject: Term, predicate: Term, values: Iterable[Term]) -> None:
        if kept := list(values):
            self._columns[predicate][subject] = kept
        else:
            self._columns[predicate].pop(subject, None)

    def predicates(self) -> list[Term]:
        return [predicate for predicate, column in self._columns.items() if column]

    def column(self, predicate: Term) -> Mapping[Term, Sequence[Term]]:
        """Every subject of a predicate with its objects, repeats included. Read it with `get`."""
        return self._columns.get(predicate) or {}

    def objects(self, subject: Term, predicate: Term) -> Sequence[Term]:
        """The objects in sorted order, so that nothing depends on the order of a dump."""
        values = self.column(predicate).get(subject, ())
        return sorted(set(values)) if len(values) > 1 else values

    def one(self, subject: Term, predicate: Term) -> Term | None:
        return min(self.column(predicate).get(subject, ()), default=None)

    def text(self, subject: Term, predicate: Term) -> str:
        term = self.one(subject, predicate)
        return value_of(term) if term else ""

    def subjects(self, predicate: Term, value: Term) -> list[Term]:
        return [subject for subject, values in self.column(predicate).items() if value in values]

    def __iter__(self) -> Iterator[Triple]:
        for predicate, column in self._columns.items():
            for subject, values in column.items():
                for value in dict.fromkeys(values) if len(values) > 1 else values:
                    yield subject, predicate, value

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def ntriples(self) -> str:
        """The graph for another engine to parse, in no particular order."""
        return "".join([f"{s} {p} {o} .\n" for s, p, o in self])


def _spell(quads: list[ox.Quad]) -> list[str]:
    """N-Triples lines. Spelling a whole chunk in Rust is twice as fast as term by term."""
    try:
        spelt = ox.serialize(quads, format=ox.RdfFormat.N_TRIPLES)
    except (OSError, ValueError):  # some are in a named graph
        spelt = ox.serialize((quad.triple for quad in quads), format=ox.RdfFormat.N_TRIPLES)
    return (spelt or b"")[:-3].decode().split(" .\n")


@contextmanager
def bulk_work() -> Iterator[None]:
    """Pause the garbage collector, which would walk a growing graph again and again."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
