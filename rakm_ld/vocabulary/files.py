"""The vocabulary files, each parsed when it is first needed."""

from functools import cache

from rakm_ld.rdf.namespaces import OURS, RDF
from rakm_ld.rdf.terms import Term
from rakm_ld.rdf.triples import Triples
from rakm_ld.support.data_files import ONTOLOGY, VOCABULARIES


@cache
def scheme(name: str) -> Triples:
    return Triples.from_turtle([VOCABULARIES / f"{name}.ttl"])


@cache
def everything() -> Triples:
    """The ontology with all vocabularies."""
    return Triples.from_turtle([ONTOLOGY, *sorted(VOCABULARIES.glob("*.ttl"))])


@cache
def known_terms() -> frozenset[Term]:
    """Every IRI that we define."""
    return frozenset(term for term in everything().column(RDF.type) if term in OURS)


@cache
def nodes() -> frozenset[Term]:
    """Everything that the ontology and vocabularies describe."""
    return frozenset(subject for subject, _, _ in everything())
