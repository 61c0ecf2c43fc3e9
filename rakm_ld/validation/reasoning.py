"""OWL consistency and inferred classes, by HermiT through owlready2. Nothing is fetched.

The reasoner sees each kind of resource once, as a class: "a work with a title, a year and a
part-of link to a cycle". A class that cannot have members names its resources as the offenders,
and a dump of any size needs a single run.
"""

import io
import shutil
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import combinations
from typing import TYPE_CHECKING, TypeAlias

import pyoxigraph as ox

from rakm_ld.corpus import Corpus
from rakm_ld.rdf.namespaces import OURS, OWL, RAKM, RDF, RDFS, short
from rakm_ld.rdf.terms import Term, Triple, datatype_of, iri, is_blank, value_of
from rakm_ld.rdf.triples import Triples
from rakm_ld.support.data_files import ONTOLOGY
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import (
    say,
)
from rakm_ld.support.progress import announce
from rakm_ld.validation.expressions import Describer
from rakm_ld.vocabulary import files

if TYPE_CHECKING:
    import rdflib

_Description: TypeAlias = frozenset[str]  # class expressions in Turtle, all of which hold

_PROBE = "urn:rakm-ld:probe#"
_MOST_PROBES = 5_000  # in one further run of the reasoner


@dataclass(frozen=True)
class Reasoning:
    """What the reasoner found."""

    checked: int
    offenders: Sequence[str]
    """The resources whose description contradicts the ontology."""
    _inferred: Triples = field(repr=False, compare=False)
    clashes: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """For each offender, statements in Turtle that cannot all hold."""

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
        raise InputError(say("reason.no-java"))


def reasoning_on(corpus: Corpus) -> Reasoning:
    graph, resources = corpus.graph, corpus.resources
    said, axioms = Describer(graph).describe_all(), _own_subclasses(graph)
    announce(say("reason.stage"), 0.6)
    classes = classify({frozenset(own) for own in said.values()}, axioms)
    cores = _cores([description for description, own in classes.items() if own is None], axioms)
    clashes = {
        term: [statement for expression in sorted(core) for statement in own[expression]]
        for term, own in said.items()
        if (core := cores.get(frozenset(own)))
    }
    clashes |= {links[0][0]: links for links in _forbidden_links(graph)}
    inferred = Triples(
        (term, RDF.type, name)
        for term, own in said.items()
        if not (clashes or is_blank(term) or term in OURS)
        for name in classes[frozenset(own)] or ()
        if name not in graph.column(RDF.type).get(term, ())
    )
    inferred.prefixes = graph.prefixes
    named = _by_name(clashes, corpus)
    return Reasoning(len(resources), sorted(named), inferred, named)


def _cores(impossible: Sequence[_Description], axioms: str) -> dict[_Description, _Description]:
    """Of each description a smallest part that is impossible too; the whole if none is small."""
    cores: dict[_Description, _Description] = {}
    for sizes in ((1, 2), (3,)):
        parts = {
            whole: [frozenset(c) for size in sizes for c in combinations(sorted(whole), size)]
            for whole in impossible
            if whole not in cores
        }
        probes = {part for own in parts.values() for part in own}
        if 0 < len(probes) <= _MOST_PROBES:
            classes = classify(probes, axioms)
            found = ((whole, part) for whole, own in parts.items() for part in reversed(own))
            cores |= {whole: part for whole, part in found if classes[part] is None}
    return {whole: cores.get(whole, whole) for whole in impossible}


def _by_name(clashes: Mapping[Term, list[Triple]], corpus: Corpus) -> dict[str, list[str]]:
    """A blank node that is no resource has no name, and is listed only if nothing else is."""

    def spelt(term: Term) -> str:
        if datatype := datatype_of(term):
            return term.removesuffix(datatype) + short(datatype)
        return corpus.blank_names.get(term, "[]") if is_blank(term) else short(term)

    named = {
        spelt(term) if is_blank(term) else value_of(term): [
            " ".join(map(spelt, statement)) for statement in dict.fromkeys(statements)
        ]
        for term, statements in clashes.items()
    }
    return {name: own for name, own in named.items() if name != "[]"} or named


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
        raise InputError(say("reason.java-failed", problem=str(error)[:500])) from None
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


def _forbidden_links(graph: Triples) -> Iterator[list[Triple]]:
    """What no class can say: a link to itself, or both ways, by an asymmetric property."""
    for predicate in files.everything().subjects(RDF.type, OWL.AsymmetricProperty):
        links = graph.column(predicate)
        for subject, targets in links.items():
            for target in (target for target in targets if subject in links.get(target, ())):
                yield [(subject, predicate, target), (target, predicate, subject)]
