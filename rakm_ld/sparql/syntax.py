"""Binds a query's parameters."""

import re
from collections.abc import Mapping, Sequence

from rakm_ld.rdf.queries import form_of, tokens
from rakm_ld.rdf.terms import Term
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say

Table = tuple[tuple[str, ...], Sequence[tuple[Term, ...]]]  # variables, and rows of values

FUNCTIONS = "urn:rakm-ld:parameter:"


def bound(query: str, tables: Sequence[Table]) -> tuple[str, Mapping[str, Term]]:
    """The query with its parameters as calls of functions, and the term that each one gives.

    So no value ever becomes part of the text. The calls take the place of
    `VALUES ?name { UNDEF }`, or else begin the WHERE clause.
    """
    terms: dict[str, Term] = {}
    for variables, rows in tables:
        if not {f"{sign}{variables[0]}" for sign in "?$"} & {token[0] for token in tokens(query)}:
            raise InputError(say("query.no-variable", name=variables[0]))
        alternatives = []
        for row in rows:
            calls = [(f"{FUNCTIONS}{len(terms) + at}", term) for at, term in enumerate(row)]
            terms.update(calls)
            said = zip(calls, variables, strict=True)
            alternatives.append(
                " ".join(f"BIND (<{call}>() AS ?{name})" for (call, _), name in said)
            )
        pattern = " UNION ".join(f"{{ {alternative} }}" for alternative in alternatives)
        names = r"\s+".join(rf"\?{name}" for name in variables)
        placeholder = re.compile(rf"VALUES\s*\(?\s*{names}\s*\)?\s*\{{[\s()]*(?:UNDEF[\s()]*)+\}}")
        query, found = placeholder.subn(pattern, query)
        query = query if found else _at_the_start(query, pattern)
    return query, terms


def _at_the_start(query: str, pattern: str) -> str:
    form, start = form_of(query)
    depth, groups, before = 0, 0, ""
    for token in tokens(query):
        if token[0] == "{" and not depth and token.start() > start and before != "EXISTS":
            groups += 1
            if before == "WHERE" or form != "CONSTRUCT" or groups > 1:
                return f"{query[: token.end()]} {pattern} {query[token.end() :]}"
        depth += (token[0] == "{") - (token[0] == "}")
        before = token[0].upper()
    raise InputError(say("query.no-where"))
