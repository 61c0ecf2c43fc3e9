"""OWL consistency and inferred classes, by HermiT through owlready2. Nothing is fetched.

The reasoner sees each kind of resource once, as a class: "a work with a title, a year and a
part-of link to a cycle". A class that cannot have members names its resources as the offenders,
and a dump of any size needs a single run.
"""

import io
import re
import shutil
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import TYPE_CHECKING, TypeAlias

import pyoxigraph as ox

from rakm_ld.corpus import Corpus
from rakm_ld.rdf.namespaces import OURS, OWL, RAKM, RDF, RDFS, SKOS, XSD
from rakm_ld.rdf.terms import Term, datatype_of, iri, is_blank, is_literal, value_of
from rakm_ld.rdf.triples import Triples
from rakm_ld.support.data_files import ONTOLOGY
from rakm_ld.support.errors import InputError
from rakm_ld.support.progress import announce
from rakm_ld.vocabulary import files
from rakm_ld.vocabulary.schemes import MEDIA

if TYPE_CHECKING:
    import rdflib

_Description: TypeAlias = frozenset[str]  # class expressions in Turtle, all of which hold

_PROBE = "urn:rakm-ld:probe#"
_INTEGERS = {XSD[name] for name in ("integer", "int", "long", "short", "gYear")}
_INTEGERS |= {XSD.positiveInteger, XSD.nonNegativeInteger}


@dataclass(frozen=True)
class Reasoning:
    """What the reasoner found."""

    checked: int
    offenders: Sequence[str]
    """The resources whose description contradicts the ontology."""
    _inferred: Triples = field(repr=False, compare=False)

    @property
    def consistent(self) -> bool:
        return not self.offenders

    @property
    def inferred(self) -> "rdflib.Graph":
        """The classes that follow but are not stated; empty if the source is inconsistent."""
        from rakm_ld.rdf.rdflib_bridge import to_rdflib

        return to_rdflib(self._inferred)


def require_java() -> None:
    if not shutil.which("java"):
        raise InputError(
            "The reasoner needs Java, which was not found. Install a Java runtime such as "
            "OpenJDK 17 (Debian and Ubuntu: apt install default-jre-headless)."
        )


def reasoning_on(corpus: Corpus) -> Reasoning:
    graph, resources = corpus.graph, corpus.resources
    descriptions = _Describer(graph).describe_all()
    announce("Running HermiT", 0.6)
    classes = classify(set(descriptions.values()), _own_subclasses(graph))
    offenders = {term for term, said in descriptions.items() if classes[said] is None}
    offenders |= set(_forbidden_links(graph))
    inferred = Triples(
        (term, RDF.type, name)
        for term, said in descriptions.items()
        for name in (() if offenders or is_blank(term) or term in OURS else classes[said] or ())
        if name not in graph.column(RDF.type).get(term, ())
    )
    inferred.prefixes = graph.prefixes
    names = corpus.blank_names
    named = (names.get(t) or value_of(t) for t in offenders if t in names or not is_blank(t))
    return Reasoning(len(resources), sorted(named) or ["[]"] * bool(offenders), inferred)


def classify(
    descriptions: Iterable[_Description], axioms: str = ""
) -> dict[_Description, set[Term] | None]:
    """The classes of ours that each description implies; None where it can have no members."""
    import owlready2

    probes = {f"{_PROBE}c{at}": said for at, said in enumerate(descriptions)}
    turtle = ONTOLOGY.read_text("utf-8") + axioms
    for name, said in probes.items():
        turtle += f"<{name}> a owl:Class ; rdfs:subClassOf {' , '.join(said | {'owl:Thing'})} .\n"
    triples = ox.serialize(ox.parse(turtle, ox.RdfFormat.TURTLE), format=ox.RdfFormat.N_TRIPLES)
    world = owlready2.World()
    try:
        world.get_ontology(RAKM.address).load(fileobj=io.BytesIO(triples or b""), format="ntriples")
        owlready2.sync_reasoner_hermit(world, debug=0)
        empty = {found.iri for found in world.inconsistent_classes()}
        return {
            said: None
            if name in empty
            else {term for c in world[name].ancestors() if (term := iri(c.iri)) in RAKM}
            for name, said in probes.items()
        }
    except owlready2.OwlReadyJavaError as error:
        raise InputError(f"Java could not run the reasoner: {str(error)[:500]}") from None
    finally:
        world.close()


def _own_subclasses(graph: Triples) -> str:
    """The user's named classes under ours, as Turtle."""
    return "".join(
        f"{own} a owl:Class ; rdfs:subClassOf {parent} .\n"
        for own, parents in graph.column(RDFS.subClassOf).items()
        for parent in parents
        if own[0] == parent[0] == "<" and own not in OURS and parent not in OWL
    )


def _forbidden_links(graph: Triples) -> Iterator[Term]:
    """What no class can say: a link to itself, or both ways, by an asymmetric property."""
    for predicate in files.everything().subjects(RDF.type, OWL.AsymmetricProperty):
        links = graph.column(predicate)
        yield from (
            s for s, targets in links.items() if any(s in links.get(t, ()) for t in targets)
        )


class _Describer:
    def __init__(self, graph: Triples) -> None:
        self._graph, self._ours = graph, files.everything()
        self._data = set(self._ours.subjects(RDF.type, OWL.DatatypeProperty))
        self._links = set(self._ours.subjects(RDF.type, OWL.ObjectProperty)) - {SKOS.inScheme}
        self._classes = {*self._ours.subjects(RDF.type, OWL.Class), *graph.column(RDFS.subClassOf)}
        self._target = cache(self._describe_target)

    def describe_all(self) -> dict[Term, _Description]:
        said: dict[Term, set[str]] = defaultdict(set)
        for subject in self._graph.column(RDF.type):
            said[subject] |= self._types(subject)
        for predicate in (self._data | self._links) - {SKOS.broader}:
            ranges = [r for r in self._ours.objects(predicate, RDFS.range) if r in RAKM]
            for subject in self._graph.column(predicate):
                values = self._graph.objects(subject, predicate)
                said[subject].update(self._restrictions(predicate, values))
                for value in values if predicate in self._links else ():
                    if not is_literal(value) and value not in OURS:
                        said[value].update(ranges)
        return {subject: frozenset(own) for subject, own in said.items() if own}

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
