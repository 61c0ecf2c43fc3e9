"""Ends the alignments and each vocabulary with declarations of the terms that they borrow.

OWL 2 DL wants every class and property declared, and these files import nothing.

python ontology/declare.py
"""

from collections import defaultdict
from pathlib import Path

import pyoxigraph as ox

from rakm_ld.rdf.namespaces import OWL, RDF, RDFS, XSD, split
from rakm_ld.rdf.terms import Term, is_blank
from rakm_ld.rdf.triples import Triples

HERE = Path(__file__).parent
FILES = [HERE / "alignments.ttl", *sorted((HERE / "vocabularies").glob("*.ttl"))]
MARK = "\n# Terms of other files and ontologies, declared by ontology/declare.py.\n"
KINDS = (OWL.Class, OWL.ObjectProperty, OWL.DatatypeProperty, OWL.AnnotationProperty)
ONTOLOGY = Triples.from_turtle([HERE / "rakm.ttl"])


def kind_of(term: Term) -> Term | None:
    return next((kind for kind in ONTOLOGY.objects(term, RDF.type) if kind in KINDS), None)


def borrowed(graph: Triples) -> dict[Term, Term]:
    """The kind of each. What specialises or is specialised by a term of ours is of its kind."""
    kinds = {}
    for subject, predicate, value in graph:
        kinds[predicate] = kind_of(predicate) or OWL.AnnotationProperty
        if predicate == RDF.type:
            kinds[value] = OWL.Class
        elif predicate == OWL.inverseOf:
            kinds[value] = OWL.ObjectProperty
        elif predicate in (RDFS.subClassOf, RDFS.subPropertyOf):
            kinds[subject] = kinds[value] = kind_of(subject) or OWL.Class
    built_in = (OWL, RDF, RDFS, XSD)
    return {
        term: kind
        for term, kind in kinds.items()
        if not is_blank(term) and not any(term in namespace for namespace in built_in)
    }


def declared(text: str) -> str:
    own = text.partition(MARK)[0].rstrip() + "\n"
    graph, parser = Triples(), ox.parse(own, ox.RdfFormat.TURTLE)
    graph.load(parser)
    prefixes = {address: prefix for prefix, address in parser.prefixes.items()}
    by_kind = defaultdict(list)
    for term, kind in sorted(borrowed(graph).items()):
        address, name = split(term) or ("", "")
        by_kind[kind].append(f"{prefixes[address]}:{name}" if address in prefixes else term)
    head = "" if OWL.address in prefixes else f"@prefix owl: <{OWL.address}> .\n"
    lines = (
        f"{term} a owl:{kind[len(OWL.address) + 1 : -1]} .\n"
        for kind in KINDS
        for term in by_kind[kind]
    )
    return own + MARK + head + "".join(lines)


if __name__ == "__main__":
    for path in FILES:
        path.write_text(declared(path.read_text("utf-8")), "utf-8")
