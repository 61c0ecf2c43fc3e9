"""Runs a query on pyoxigraph."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, partial
from itertools import islice

import pyoxigraph as ox

from rakm_ld.rdf.namespaces import PREFIXES
from rakm_ld.rdf.queries import form_of
from rakm_ld.rdf.terms import Term
from rakm_ld.rdf.triples import Triples, spelt
from rakm_ld.sparql import syntax
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say
from rakm_ld.support.text import printable

_PREFIX = re.compile(r"(?im)^\s*PREFIX +([a-z][a-z0-9]*): *<(https?://[^<>\s\\]+)>")


@dataclass(frozen=True)
class Result:
    """Solutions, a graph, or yes or no, in terms."""

    variables: tuple[str, ...] = ()
    rows: Sequence[tuple[Term | None, ...]] = ()
    graph: Triples | None = None
    truth: bool | None = None


class TooManyRowsError(InputError):
    """An answer is longer than it may be."""


def run(
    store: ox.Store, query: str, tables: Sequence[syntax.Table] = (), most: int | None = None
) -> Result:
    """Our prefixes need no declaring. An answer of more than `most` rows is refused, not cut."""
    form_of(query)
    query, terms = syntax.bound(query, tables)
    functions = {ox.NamedNode(name): partial(_node, term) for name, term in terms.items()}
    limit = None if most is None else most + 1
    try:
        found = store.query(query, prefixes=PREFIXES, custom_functions=functions)  # type: ignore[arg-type]
        if isinstance(found, ox.QueryBoolean):
            return Result(truth=bool(found))
        if isinstance(found, ox.QuerySolutions):
            variables = tuple(variable.value for variable in found.variables)
            rows = [
                tuple(None if t is None else str(t) for t in row) for row in islice(found, limit)
            ]
            result, size = Result(variables, rows), len(rows)
        else:
            quads = (ox.Quad(*triple) for triple in islice(found, limit))
            triples = [triple for chunk in spelt(quads) for triple in chunk.triples()]
            graph = Triples(triples)
            graph.prefixes = dict(_PREFIX.findall(query))
            result, size = Result(graph=graph), len(triples)
    except SyntaxError as error:
        raise InputError(say("query.syntax", problem=printable(str(error))[:300])) from None
    except (OSError, RuntimeError, ValueError) as error:
        raise InputError(say("query.failed", problem=printable(str(error))[:300])) from None
    if size == limit:
        raise TooManyRowsError(say("query.too-many-rows", most=most))
    return result


@cache
def _node(term: Term) -> object:
    return next(iter(ox.parse(f"<urn:s> <urn:p> {term} .", ox.RdfFormat.N_TRIPLES))).object
