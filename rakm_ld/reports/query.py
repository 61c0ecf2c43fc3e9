"""The answer to a query, in each format."""

import json
from collections.abc import Callable, Iterator

from rakm_ld.rdf.writing import WRITERS
from rakm_ld.sheets import table_file
from rakm_ld.sparql.answers import as_json, rows_of
from rakm_ld.sparql.engine import Result
from rakm_ld.sparql.library import library
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import current_language, say
from rakm_ld.support.text import printable

_WIDEST = 60


def render(result: Result, kind: str, style: Callable[..., str]) -> Iterator[str] | Iterator[bytes]:
    if result.graph is not None:
        if kind not in ("table", *WRITERS):
            raise InputError(say("query.is-graph", formats=[*WRITERS]))
        return WRITERS.get(kind, WRITERS["turtle"])(result.graph)
    if kind in WRITERS:
        raise InputError(say("query.is-no-graph"))
    if kind == "json":
        return iter([json.dumps(as_json(result), ensure_ascii=False) + "\n"])
    if result.truth is not None:
        truth = str(result.truth).lower()
        return table_file(["answer"], [[truth]], kind) if kind == "xlsx" else iter([f"{truth}\n"])
    rows = rows_of(result)
    return (
        _table(result.variables, rows, style)
        if kind == "table"
        else table_file(result.variables, rows, kind)
    )


def questions() -> Iterator[str]:
    language = current_language()
    for query in library().values():
        yield f"{query.name:<19}{query.question(language)}\n"
        for parameter in query.parameters:
            optional = f" {say('query.optional')}" if parameter.is_optional else ""
            yield f"{'':<21}--param {parameter.name}=…  {parameter.help_in(language)}{optional}\n"


def _table(
    names: tuple[str, ...], rows: list[list[str]], style: Callable[..., str]
) -> Iterator[str]:
    widths = [min(max(map(len, column)), _WIDEST) for column in zip(names, *rows, strict=True)]

    def line(cells: list[str] | tuple[str, ...]) -> str:
        padded = (printable(cell).ljust(width) for cell, width in zip(cells, widths, strict=True))
        return "  ".join(padded).rstrip()

    yield style(line(names), bold=True) + "\n"
    yield from (line(row) + "\n" for row in rows)
