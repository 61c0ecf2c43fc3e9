"""Answers one query in a process of its own, which can be ended at any moment.

The job comes as JSON on standard input. The first line of the output is the HTTP status.
"""

import json
import re
import sys

import pyoxigraph as ox

from rakm_ld.rdf.namespaces import PREFIXES
from rakm_ld.rdf.writing import WRITERS
from rakm_ld.sparql.answers import as_json, rows_of
from rakm_ld.sparql.engine import Result, TooManyRowsError, run
from rakm_ld.support.errors import InputError
from rakm_ld.support.output import delimited

SOLUTIONS = {
    "application/sparql-results+json": ox.QueryResultsFormat.JSON,
    "application/sparql-results+xml": ox.QueryResultsFormat.XML,
    "text/csv": ox.QueryResultsFormat.CSV,
    "text/tab-separated-values": ox.QueryResultsFormat.TSV,
    "application/json": ox.QueryResultsFormat.JSON,
}
GRAPHS = {
    "text/turtle": "turtle",
    "application/n-triples": "ntriples",
    "application/ld+json": "jsonld",
    "application/rdf+xml": "",
}
MOST_MEMORY = 2 << 30  # bytes

_ESCAPED_LETTER = re.compile(r"\\(?:u00|U000000)([4-7][0-9A-Fa-f])")
_SERVICE = re.compile("(?i)(servic)e")


class RefusedError(InputError):
    """The query would reach beyond this store."""


def refuse_service(query: str) -> None:
    """The engine's own parser tells the keyword from the word: misspelt, only the word parses."""
    plain = _ESCAPED_LETTER.sub(lambda m: c if (c := chr(int(m[1], 16))).isalpha() else m[0], query)
    misspelt, count = _SERVICE.subn(r"\1x", plain)
    try:
        if count:
            ox.Store().query(misspelt, prefixes=PREFIXES)
    except SyntaxError:
        raise RefusedError(
            "SERVICE is refused here. If the query has none, check its syntax."
        ) from None


def serialised(result: Result, kind: str) -> bytes:
    if result.graph is not None and GRAPHS[kind]:
        return "".join(WRITERS[GRAPHS[kind]](result.graph)).encode()
    if result.graph is not None:
        triples = ox.parse(result.graph.ntriples(), ox.RdfFormat.N_TRIPLES)
        return ox.serialize(triples, format=ox.RdfFormat.RDF_XML) or b""
    if kind == "text/csv":
        if result.truth is not None:
            return f"{str(result.truth).lower()}\n".encode()
        return "".join(delimited(result.variables, rows_of(result), "csv")).encode()
    solutions = ox.parse_query_results(json.dumps(as_json(result)), ox.QueryResultsFormat.JSON)
    return solutions.serialize(format=SOLUTIONS[kind]) or b""


def main() -> None:
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (MOST_MEMORY, MOST_MEMORY))
    job = json.load(sys.stdin)
    try:
        refuse_service(job["query"])
        result = run(ox.Store.read_only(job["store"]), job["query"], job["tables"], job["rows"])
        status, body = 200, serialised(result, job["kind"])
    except InputError as error:
        status = (
            403
            if isinstance(error, RefusedError)
            else 422
            if isinstance(error, TooManyRowsError)
            else 400
        )
        body = f"{error}\n".encode()
    sys.stdout.buffer.write(b"%d\n%s" % (status, body))


if __name__ == "__main__":
    main()
