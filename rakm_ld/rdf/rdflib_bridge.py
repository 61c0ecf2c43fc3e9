"""To and from rdflib, which is slow to import and so is imported here alone."""

from collections.abc import Iterable
from functools import cache

import pyoxigraph as ox
import rdflib

from rakm_ld.rdf.namespaces import PREFIXES, XSD
from rakm_ld.rdf.terms import (
    Term,
    Triple,
    datatype_of,
    iri,
    is_blank,
    is_literal,
    language_of,
    literal,
    value_of,
    with_customary_case,
)
from rakm_ld.rdf.triples import Triples
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say


def from_rdflib(graph: rdflib.Graph) -> list[Triple]:
    """The triples in sorted order; those of a dataset's graphs as their union."""
    spell = cache(from_node)
    quads = graph.quads() if isinstance(graph, rdflib.ConjunctiveGraph) else graph
    return sorted((spell(s), spell(p), spell(o)) for s, p, o, *_ in quads)


def from_node(node: rdflib.term.Node) -> Term:
    if isinstance(node, rdflib.Literal):
        datatype = iri(node.datatype) if node.datatype else XSD.string
        text = literal(str(node), node.language or "")
        return text if datatype == XSD.string else f"{text}^^{datatype}"
    try:
        kind = ox.BlankNode if isinstance(node, rdflib.BNode) else ox.NamedNode
        return str(kind(str(node)))
    except ValueError as error:
        raise InputError(say("graph.invalid-node", node=repr(str(node)), problem=error)) from None


def to_node(term: Term) -> rdflib.term.Identifier:
    if is_blank(term):
        return rdflib.BNode(term[2:])
    if not is_literal(term):
        return rdflib.URIRef(value_of(term))
    datatype = datatype_of(term)
    return rdflib.Literal(
        value_of(term),
        language_of(with_customary_case(term)) or None,
        datatype and value_of(datatype),
        normalize=False,
    )


def to_rdflib(triples: Iterable[Triple]) -> rdflib.Graph:
    graph, node = rdflib.Graph(bind_namespaces="none"), cache(to_node)
    own = triples.prefixes if isinstance(triples, Triples) else {}
    for prefix, address in (PREFIXES | own).items():
        graph.bind(prefix, address)
    for subject, predicate, value in triples:
        graph.add((node(subject), node(predicate), node(value)))
    return graph
