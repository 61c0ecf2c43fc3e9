"""A graph in memory."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import pyoxigraph as ox

from rakm_ld.rdf.namespaces import OWL, SKOS
from rakm_ld.rdf.terms import Term, Triple, value_of
from rakm_ld.support.chunks import chunks

_CHUNK = 250
_SHARED = 50_000  # values; those that recur are soon among them again


class Triples:
    """Triples by predicate, then subject, since facts are read one property at a time.

    Subjects keep the order in which they came. Most have one value for a property, and most
    values recur, so a lone value is a tuple that all its subjects share.
    """

    def __init__(self, triples: Iterable[Sequence[Term]] = ()) -> None:
        self._columns: dict[Term, dict[Term, tuple[Term] | list[Term]]] = defaultdict(dict)
        self._lone: dict[Term, tuple[Term]] = {}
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
        for chunk in spelt(quads):
            self.update(chunk.triples())

    def add(self, subject: Term, predicate: Term, value: Term) -> None:
        self.update(((subject, predicate, value),))

    def update(self, triples: Iterable[Sequence[Term]]) -> None:
        if len(self._lone) > _SHARED:
            self._lone.clear()
        columns, shared = self._columns, self._lone.setdefault
        for subject, predicate, value in triples:
            lone = shared(value, (value,))
            known = columns[predicate].setdefault(subject, lone)
            if known is lone:
                continue
            if isinstance(known, list):
                known.append(lone[0])
            else:
                columns[predicate][subject] = [*known, *lone]

    def replace(self, subject: Term, predicate: Term, values: Iterable[Term]) -> None:
        self._columns[predicate].pop(subject, None)
        self.update((subject, predicate, value) for value in values)

    def remove(self, subjects: Collection[Term]) -> None:
        """Forget all that is said of these."""
        for column in self._columns.values():
            for subject in column.keys() & subjects:
                del column[subject]

    def predicates(self) -> list[Term]:
        return [predicate for predicate, column in self._columns.items() if column]

    def column(self, predicate: Term) -> Mapping[Term, Sequence[Term]]:
        """Every subject of a predicate with its objects, among which one may repeat."""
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

    def aliases(self, subject: Term) -> tuple[Term, ...]:
        """It, and what it is said to be the same as."""
        return subject, *self.objects(subject, OWL.sameAs), *self.objects(subject, SKOS.exactMatch)

    def subjects(self, predicate: Term, value: Term) -> list[Term]:
        return [subject for subject, values in self.column(predicate).items() if value in values]

    def __iter__(self) -> Iterator[Triple]:
        for predicate, column in self._columns.items():
            for subject, values in column.items():
                for value in dict.fromkeys(values) if len(values) > 1 else values:
                    yield subject, predicate, value

    def __len__(self) -> int:
        return sum(1 for _ in self)


class Spelling(NamedTuple):
    """Some quads as N-Triples."""

    text: bytes
    has_named_graphs: bool

    def triples(self) -> list[list[Term]]:
        return [line.split(" ", 2) for line in self.text[:-3].decode().split(" .\n")]


def spelt(quads: Iterable[ox.Quad]) -> Iterator[Spelling]:
    """Spelling a whole chunk in Rust is twice as fast as term by term."""
    for chunk in chunks(quads, _CHUNK):
        try:
            yield Spelling(ox.serialize(chunk, format=ox.RdfFormat.N_TRIPLES) or b"", False)
        except (OSError, ValueError):
            triples = (quad.triple for quad in chunk)
            yield Spelling(ox.serialize(triples, format=ox.RdfFormat.N_TRIPLES) or b"", True)


def in_ntriples(triples: Iterable[Triple]) -> str:
    """For another engine to parse."""
    return "".join([f"{s} {p} {o} .\n" for s, p, o in triples])
