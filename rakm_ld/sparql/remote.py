"""A user's own query on their triplestore, whose answer must not be cut without a word."""

import math

from rakm_ld.rdf.queries import form_of
from rakm_ld.rdf.terms import value_of
from rakm_ld.sources.triplestore.client import Client
from rakm_ld.sparql.engine import Result
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say


def run(client: Client, query: str) -> Result:
    form, start = form_of(query)
    if form == "ASK":
        return Result(truth=client.ask(query))
    if form == "SELECT":
        variables, rows = client.select(query)
        result, size = Result(variables, rows), len(rows)
    else:
        graph = client.construct(query)
        result, size = Result(graph=graph), len(graph)
    if _is_at_the_limit(client, form, size) and size != _count(client, query, form, start):
        code = "query.cut-rows" if form == "SELECT" else "query.cut-triples"
        raise InputError(say(code, name=client.name, count=size))
    return result


def _is_at_the_limit(client: Client, form: str, size: int) -> bool:
    """Whether the server fails to give a made-up answer that is only a little longer."""
    if not size:
        return False
    side = math.ceil((size + 1) ** (1 / 3)) + 1
    values = " ".join(f"<urn:n:{n}>" for n in range(side))
    where = " ".join(f"VALUES ?{name} {{ {values} }}" for name in "abc")
    if form == "SELECT":
        return len(client.select(f"SELECT * {{ {where} }} LIMIT {size + 1}")[1]) <= size
    return len(client.construct(f"CONSTRUCT {{ ?a ?b ?c }} {{ {where} }} LIMIT {size + 1}")) <= size


def _count(client: Client, query: str, form: str, start: int) -> int | None:
    """How long the whole answer is, where the server can count it."""
    counting = f"{query[:start]} SELECT (COUNT(*) AS ?rakm_rows) {{ {{ {query[start:]}\n}} }}"
    try:
        rows = client.select(counting)[1] if form == "SELECT" else []
    except InputError:
        return None
    return int(value_of(rows[0][0] or '"0"')) if rows else None
