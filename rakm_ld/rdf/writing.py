"""Graphs as text: readable, and byte for byte the same for the same graph."""

import json
import re
from collections.abc import Callable, Iterator
from functools import cache
from itertools import groupby
from operator import itemgetter
from typing import Any

from rakm_ld.rdf.namespaces import PREFIXES, RDF, split
from rakm_ld.rdf.ordering import Outline
from rakm_ld.rdf.terms import (
    TRUE,
    XSD_INTEGER,
    Term,
    datatype_of,
    is_blank,
    is_literal,
    language_of,
    value_of,
)
from rakm_ld.rdf.triples import Triples
from rakm_ld.support.data_files import CONTEXT

_PLAIN_INTEGER = re.compile(rf'"(0|-?[1-9][0-9]{{0,14}})"\^\^{re.escape(XSD_INTEGER)}')


def ntriples(graph: Triples) -> Iterator[str]:
    outline = Outline(graph)

    def lines(subject: Term) -> Iterator[str]:
        for predicate, value in outline.statements(subject):
            yield f"{outline.name(subject)} {predicate} {outline.name(value)} .\n"
            if outline.is_nested(value):
                yield from lines(value)

    return ("".join(lines(subject)) for subject in outline.subjects)


def turtle(graph: Triples) -> Iterator[str]:
    outline = Outline(graph)
    prefixes = {address: prefix for prefix, address in graph.prefixes.items()}
    prefixes |= {
        address: prefix
        for prefix, address in PREFIXES.items()
        if address not in prefixes and prefix not in graph.prefixes
    }
    used: set[str] = set()

    @cache
    def spell(term: Term) -> str:
        if number := _PLAIN_INTEGER.fullmatch(term):
            return number[1]
        if term == TRUE:
            return "true"
        if datatype := datatype_of(term):
            return term.removesuffix(datatype) + spell(datatype)
        if (parts := split(term)) and parts[0] in prefixes:
            used.add(parts[0])
            return f"{prefixes[parts[0]]}:{parts[1]}"
        return outline.name(term)

    def written(value: Term) -> str:
        return f"[ {said(value, ' ; ', ' , ')} ]" if outline.is_nested(value) else spell(value)

    def said(subject: Term, between_predicates: str, between_values: str) -> str:
        return between_predicates.join(
            f"{'a' if predicate == RDF.type else spell(predicate)} "
            + between_values.join(written(value) for _, value in statements)
            for predicate, statements in groupby(outline.statements(subject), itemgetter(0))
        )

    next_predicate, next_value = " ;\n    ", " ,\n        "
    body = [f"\n{spell(s)} {said(s, next_predicate, next_value)} .\n" for s in outline.subjects]
    yield from sorted(f"@prefix {prefixes[address]}: <{address}> .\n" for address in used)
    yield from body


def jsonld(graph: Triples) -> Iterator[str]:
    """JSON-LD that carries its context, so that no reader has to fetch one."""
    outline = Outline(graph)
    # An IRI such as <key:1> would be read back as a prefixed name.
    schemes = {t[1:].partition(":")[0] for triple in graph for t in triple if t[0] == "<"}
    context = {name: address for name, address in _context().items() if name not in schemes}
    prefixes = {address: name for name, address in context.items() if name != "@vocab"}

    def compact(term: Term, *, as_vocabulary: bool = False) -> str:
        address, name = split(term) or ("", "")
        if as_vocabulary and name and address == context["@vocab"] and name not in context:
            return name
        if name and address in prefixes:
            return f"{prefixes[address]}:{name}"
        return value_of(outline.name(term))

    def value(term: Term) -> Any:
        if not is_literal(term):
            return node(term) if outline.is_nested(term) else {"@id": compact(term)}
        if number := _PLAIN_INTEGER.fullmatch(term):
            return int(number[1])
        if datatype := datatype_of(term):
            return True if term == TRUE else {"@value": value_of(term), "@type": compact(datatype)}
        language = language_of(outline.name(term))
        return {"@value": value_of(term), "@language": language} if language else value_of(term)

    def node(subject: Term) -> dict[str, Any]:
        found: dict[str, list[Any]] = {}
        for predicate, term in outline.statements(subject):
            if predicate == RDF.type and not is_literal(term) and not is_blank(term):
                found.setdefault("@type", []).append(compact(term, as_vocabulary=True))
            else:
                found.setdefault(compact(predicate, as_vocabulary=True), []).append(value(term))
        named = {} if outline.is_nested(subject) else {"@id": compact(subject)}
        return named | {key: items[0] if len(items) == 1 else items for key, items in found.items()}

    document = {"@context": context, "@graph": [node(subject) for subject in outline.subjects]}
    yield json.dumps(document, ensure_ascii=False, indent=2) + "\n"


@cache
def _context() -> dict[str, str]:
    return dict(json.loads(CONTEXT.read_text("utf-8"))["@context"])


WRITERS: dict[str, Callable[[Triples], Iterator[str]]] = {
    "turtle": turtle,
    "ntriples": ntriples,
    "jsonld": jsonld,
}
