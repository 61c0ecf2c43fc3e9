"""Answers one query in a process of its own, which can be ended at any moment.

The job comes as JSON on standard input. The first line of the output is the HTTP status.
"""

import csv
import io
import json
import re
import sys
from collections.abc import Mapping
from typing import Any

import pyoxigraph as ox

from rakm_ld.rdf.namespaces import PREFIXES
from rakm_ld.rdf.triples import in_ntriples
from rakm_ld.rdf.writing import WRITERS
from rakm_ld.sparql.answers import as_csv, as_json, rows_of
from rakm_ld.sparql.engine import Result, TooManyRowsError, run
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import current_language, in_language, say
from rakm_ld.support.output import cell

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
SPREADSHEET, EXCERPT = "spreadsheet", "excerpt"  # what the query page asks for
MOST_MEMORY = 2 << 30  # bytes

_SHOWN = 1000  # rows of an excerpt
_ESCAPED_LETTER = re.compile(r"\\(?:u00|U000000)([4-7][0-9A-Fa-f])")
_SERVICE = re.compile("(?i)(servic)e")


class RefusedError(InputError):
    """The query would reach beyond this store."""


_STATUS: dict[type, int] = {RefusedError: 403, TooManyRowsError: 422}


def refuse_service(query: str) -> None:
    """The engine's own parser tells the keyword from the word: misspelt, only the word parses."""
    plain = _ESCAPED_LETTER.sub(lambda m: c if (c := chr(int(m[1], 16))).isalpha() else m[0], query)
    misspelt, count = _SERVICE.subn(r"\1x", plain)
    try:
        if count:
            ox.Store().query(misspelt, prefixes=PREFIXES)
    except SyntaxError:
        raise RefusedError(say("server.no-service")) from None


def serialised(result: Result, kind: str) -> bytes:
    if kind == EXCERPT:
        return json.dumps(_excerpt(result)).encode()
    if result.graph is not None and GRAPHS[kind]:
        return "".join(WRITERS[GRAPHS[kind]](result.graph)).encode()
    if result.graph is not None:
        triples = ox.parse(in_ntriples(result.graph), ox.RdfFormat.N_TRIPLES)
        return ox.serialize(triples, format=ox.RdfFormat.RDF_XML) or b""
    if kind == SPREADSHEET and result.truth is None:
        return _for_spreadsheets(result)
    if kind in ("text/csv", SPREADSHEET):
        return as_csv(result).encode()
    solutions = ox.parse_query_results(json.dumps(as_json(result)), ox.QueryResultsFormat.JSON)
    return solutions.serialize(format=SOLUTIONS[kind]) or b""


def _for_spreadsheets(result: Result) -> bytes:
    """No cell is a formula. Excel needs the mark of UTF-8, and in German a semicolon."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if current_language() == "de" else ",")
    writer.writerows(map(cell, row) for row in (result.variables, *rows_of(result)))
    return text.getvalue().encode("utf-8-sig")


def _excerpt(result: Result) -> dict[str, object]:
    is_graph = result.graph is not None
    rows = result.rows if result.graph is None else sorted(result.graph)
    return {
        "truth": result.truth,
        "is_graph": is_graph,
        "variables": ("s", "p", "o") if is_graph else result.variables,
        "rows": rows[:_SHOWN],
        "count": len(rows),
    }


def _answer(job: Mapping[str, Any]) -> tuple[int, bytes]:
    try:
        refuse_service(job["query"])
        result = run(ox.Store.read_only(job["store"]), job["query"], job["tables"], job["rows"])
    except InputError as error:
        return _STATUS.get(type(error), 400), str(error).encode(errors="replace")
    return 200, serialised(result, job["kind"])


def main() -> None:
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (MOST_MEMORY, MOST_MEMORY))
    job = json.load(sys.stdin)
    with in_language(job["language"]):
        sys.stdout.buffer.write(b"%d\n%s" % _answer(job))


if __name__ == "__main__":
    main()
