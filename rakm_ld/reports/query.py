"""The answer to a query, in each format."""

import json
from collections.abc import Callable, Iterator

from rakm_ld.rdf.writing import WRITERS
from rakm_ld.sparql.answers import as_json, rows_of
from rakm_ld.sparql.engine import Result
from rakm_ld.sparql.library import library
from rakm_ld.support.errors import InputError
from rakm_ld.support.output import delimited
from rakm_ld.support.text import printable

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
    rows = rows_of(result)
    return (
        _table(result.variables, rows, style)
        if kind == "table"
        else delimited(result.variables, rows, kind)
    )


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
