"""The answer to a query, in each format."""

import json
from collections.abc import Callable, Iterator
from typing import Any

from rakm_ld.errors import InputError
from rakm_ld.output import delimited
from rakm_ld.rdf.terms import Term, datatype_of, is_blank, is_literal, language_of, value_of
from rakm_ld.rdf.writing import WRITERS
from rakm_ld.sparql.engine import Result
from rakm_ld.sparql.library import library
from rakm_ld.text import printable

_WIDEST = 60


def render(result: Result, kind: str, style: Callable[..., str]) -> Iterator[str]:
    if result.graph is not None:
        if kind not in ("table", *WRITERS):
            raise InputError(f"The answer is a graph. Use the format {', '.join(WRITERS)}.")
        return WRITERS.get(kind, WRITERS["turtle"])(result.graph)
    if kind in WRITERS:
        raise InputError("The answer is no graph. Use the format table, csv, tsv or json.")
    if kind == "json":
        return iter([json.dumps(as_json(result), ensure_ascii=False) + "\n"])
    if result.truth is not None:
        return iter([f"{str(result.truth).lower()}\n"])
    rows = [[value_of(term) if term else "" for term in row] for row in result.rows]
    return (
        _table(result.variables, rows, style)
        if kind == "table"
        else delimited(result.variables, rows, kind)
    )


def as_json(result: Result) -> dict[str, Any]:
    """SPARQL 1.1 Query Results JSON."""
    if result.truth is not None:
        return {"head": {}, "boolean": result.truth}
    bindings = [
        {name: binding(term) for name, term in zip(result.variables, row, strict=True) if term}
        for row in result.rows
    ]
    return {"head": {"vars": list(result.variables)}, "results": {"bindings": bindings}}


def binding(term: Term) -> dict[str, str]:
    if not is_literal(term):
        return (
            {"type": "bnode", "value": term[2:]}
            if is_blank(term)
            else {"type": "uri", "value": value_of(term)}
        )
    more = {"xml:lang": language_of(term), "datatype": value_of(datatype_of(term) or '""')}
    return {"type": "literal", "value": value_of(term)} | {k: v for k, v in more.items() if v}


def questions() -> Iterator[str]:
    for query in library().values():
        yield f"{query.name:<19}{query.question()}\n"
        for parameter in query.parameters:
            optional = " Optional." * parameter.is_optional
            yield f"{'':<21}--param {parameter.name}=…  {parameter.help}{optional}\n"


def _table(
    names: tuple[str, ...], rows: list[list[str]], style: Callable[..., str]
) -> Iterator[str]:
    widths = [min(max(map(len, column)), _WIDEST) for column in zip(names, *rows, strict=True)]

    def line(cells: list[str] | tuple[str, ...]) -> str:
        padded = (printable(cell).ljust(width) for cell, width in zip(cells, widths, strict=True))
        return "  ".join(padded).rstrip()

    yield style(line(names), bold=True) + "\n"
    yield from (line(row) + "\n" for row in rows)
