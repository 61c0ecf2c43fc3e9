"""The answer to a query, for callers and as JSON."""

import csv
import io
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from rakm_ld.rdf.terms import Term, datatype_of, is_blank, is_literal, language_of, value_of
from rakm_ld.sparql.engine import Result

if TYPE_CHECKING:
    import rdflib


@dataclass(frozen=True)
class Answer:
    """What a query gave: rows, a graph, or yes or no."""

    _result: Result = field(repr=False)

    @property
    def variables(self) -> tuple[str, ...]:
        return self._result.variables

    @property
    def rows(self) -> list[dict[str, str]]:
        """Each solution of a SELECT as plain text. What is unbound is empty."""
        return [
            {
                name: value_of(term) if term else ""
                for name, term in zip(self.variables, row, strict=True)
            }
            for row in self._result.rows
        ]

    @property
    def graph(self) -> "rdflib.Graph | None":
        """The answer to a CONSTRUCT or DESCRIBE."""
        from rakm_ld.rdf.rdflib_bridge import to_rdflib

        return None if self._result.graph is None else to_rdflib(self._result.graph)

    @property
    def truth(self) -> bool | None:
        """The answer to an ASK."""
        return self._result.truth


def as_json(result: Result) -> dict[str, Any]:
    """SPARQL 1.1 Query Results JSON."""
    if result.truth is not None:
        return {"head": {}, "boolean": result.truth}
    bindings = [
        {name: binding(term) for name, term in zip(result.variables, row, strict=True) if term}
        for row in result.rows
    ]
    return {"head": {"vars": list(result.variables)}, "results": {"bindings": bindings}}


def as_csv(result: Result) -> str:
    """SPARQL 1.1 Query Results CSV. It is for programs, so every value stays as it is."""
    text = io.StringIO()
    csv.writer(text).writerows([result.variables, *rows_of(result)])
    return text.getvalue()


def binding(term: Term) -> dict[str, str]:
    if not is_literal(term):
        return (
            {"type": "bnode", "value": term[2:]}
            if is_blank(term)
            else {"type": "uri", "value": value_of(term)}
        )
    more = {"xml:lang": language_of(term), "datatype": value_of(datatype_of(term) or '""')}
    return {"type": "literal", "value": value_of(term)} | {k: v for k, v in more.items() if v}


def rows_of(result: Result) -> list[list[str]]:
    return [[value_of(term) if term else "" for term in row] for row in result.rows]
