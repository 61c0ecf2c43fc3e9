"""What a graph says of each resource, as OWL class expressions in Turtle."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from typing import TypeAlias

from rakm_ld.rdf.namespaces import OURS, OWL, RAKM, RDF, RDFS, SKOS, XSD
from rakm_ld.rdf.terms import Term, Triple, datatype_of, is_literal, value_of
from rakm_ld.rdf.triples import Triples
from rakm_ld.vocabulary import files
from rakm_ld.vocabulary.schemes import MEDIA

# The expressions that hold of one resource, each with the statements that it stands for.
Said: TypeAlias = dict[str, list[Triple]]

_INTEGERS = {XSD[name] for name in ("integer", "int", "long", "short", "gYear")}
_INTEGERS |= {XSD.positiveInteger, XSD.nonNegativeInteger}


class Describer:
    def __init__(self, graph: Triples) -> None:
        self._graph, self._ours = graph, files.everything()
        self._data = set(self._ours.subjects(RDF.type, OWL.DatatypeProperty))
        self._links = set(self._ours.subjects(RDF.type, OWL.ObjectProperty)) - {SKOS.inScheme}
        self._classes = {*self._ours.subjects(RDF.type, OWL.Class), *graph.column(RDFS.subClassOf)}
        self._target = cache(self._describe_target)

    def describe_all(self) -> dict[Term, Said]:
        said: dict[Term, Said] = defaultdict(dict)
        for subject in self._graph.column(RDF.type):
            said[subject] |= {name: [(subject, RDF.type, name)] for name in self._types(subject)}
        for predicate in sorted((self._data | self._links) - {SKOS.broader}):
            ranges = [r for r in self._ours.objects(predicate, RDFS.range) if r in RAKM]
            for subject in self._graph.column(predicate):
                values = self._graph.objects(subject, predicate)
                statements = [(subject, predicate, value) for value in values]
                said[subject] |= dict.fromkeys(self._restrictions(predicate, values), statements)
                for value in values if predicate in self._links else ():
                    if not is_literal(value) and value not in OURS:
                        for name in ranges:
                            said[value].setdefault(name, [(subject, predicate, value)])
        return {subject: own for subject, own in said.items() if own}

    def _types(self, term: Term) -> set[str]:
        graph = self._ours if term in OURS else self._graph
        return {t for t in graph.objects(term, RDF.type) if t in self._classes and t[0] == "<"}

    def _restrictions(self, predicate: Term, values: Sequence[Term]) -> Iterator[str]:
        start = f"[ a owl:Restriction ; owl:onProperty {predicate} ; "
        if any(is_literal(value) != (predicate in self._data) for value in values):
            yield "owl:Nothing"
        elif predicate in self._data:
            yield from (f"{start}owl:hasValue {value} ]" for value in _stand_ins(values))
        else:
            yield from (f"{start}owl:someValuesFrom {self._target(value)} ]" for value in values)

    def _describe_target(self, term: Term) -> str:
        """What matters of a linked resource: its classes, and of an entry its whole medium."""
        said = self._types(term)
        if term in OURS:
            medium = MEDIA.get(term)
            if medium and medium.family:
                restriction = "a owl:Restriction ; owl:onProperty rakm:family"
                said.add(f"[ {restriction} ; owl:hasValue {medium.family} ]")
        elif not self._graph.objects(term, RAKM.scoring):
            for predicate in (RAKM.medium, RAKM.count, RAKM.hands):
                values = self._graph.objects(term, predicate)
                flat = [value for value in values if not self._graph.objects(value, RAKM.medium)]
                said.update(self._restrictions(predicate, flat))
        members = sorted(said) or ["owl:Thing"]
        if len(members) == 1:
            return members[0]
        return f"[ a owl:Class ; owl:intersectionOf ( {' '.join(members)} ) ]"


def _stand_ins(literals: Sequence[Term]) -> set[str]:
    """Literals of the same types, and two where there are several values. A gYear is a number."""
    values: dict[str, set[object]] = defaultdict(set)
    for term in literals:
        text, datatype = value_of(term), datatype_of(term)
        if datatype in _INTEGERS and (number := re.match(r"[+-]?\d{1,18}", text)):
            values["1 2"].add(int(number[0]))
        elif datatype == XSD.boolean:
            values["true false"].add(text in ("true", "1"))
        else:
            values['"a" "b"'].add(term)
    return {stand_in for pair, own in values.items() for stand_in in pair.split()[: len(own)]}
