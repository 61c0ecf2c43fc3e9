"""Whole answers from a server that may cut them without a word. Each is checked by a count."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, pairwise
from typing import TypeVar

from rakm_ld.rdf.repairs import mended
from rakm_ld.rdf.terms import Term, Triple, literal, value_of
from rakm_ld.sources.triplestore.client import Client
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say

T = TypeVar("T")

PAGE = 5_000  # keys
AT_ONCE = 100  # IRIs in one request
NESTING = 5  # blank nodes below a resource


def count(client: Client, pattern: str, what: str = "*") -> int:
    rows = client.select(f"SELECT (COUNT({what}) AS ?n) {{ {pattern} }}")[1]
    if len(rows) != 1 or not value_of(rows[0][0] or '""').isdecimal():
        raise InputError(say("store.no-count", name=client.name))
    return int(value_of(rows[0][0] or ""))


def keys(client: Client, pattern: str) -> Iterator[Term]:
    """Every IRI that ?key takes. Paging is by key, since OFFSET fails on long answers."""
    pattern = f"{pattern} FILTER (isIRI(?key))"
    expected, found, after = count(client, pattern, "DISTINCT ?key"), 0, ""
    while found < expected:
        onward = f"FILTER (STR(?key) > {literal(after)})" if after else ""
        query = f"SELECT DISTINCT ?key {{ {pattern} {onward} }} ORDER BY STR(?key) LIMIT {PAGE}"
        page = [key for key, *_ in client.select(query)[1] if key]
        if not page or value_of(page[-1]) == after:
            break
        yield from page
        found, after = found + len(page), value_of(page[-1])
    if found != expected:
        raise InputError(say("store.miscount", name=client.name, expected=expected, found=found))


def linked_to(client: Client, targets: Sequence[Term], paths: Sequence[str]) -> Iterator[Term]:
    """What points to one of the targets by one of the patterns, each from ?key to ?target."""
    alternatives = any_of(paths)
    for some in chunks(targets if paths else (), AT_ONCE):
        yield from keys(client, f"{_bound('?target', some)} {alternatives}")


def descriptions(client: Client, subjects: Sequence[Term]) -> list[Triple]:
    """Subjects with their blank nodes, which hold together only within one answer."""
    levels = ["?root ?p ?o BIND (?root AS ?s)"]
    for depth in range(1, NESTING + 1):
        nodes = ["?root", *(f"?b{n}" for n in range(1, depth)), "?s"]
        steps = (
            f"{a} ?p{n} {b} . FILTER (isBlank({b}))" for n, (a, b) in enumerate(pairwise(nodes))
        )
        levels.append(f"{' '.join(steps)} ?s ?p ?o")
    roots = _bound("?root", subjects)
    found = whole(client, any_of(f"{roots} {level}" for level in levels))
    if found is not None:
        return found
    if len(subjects) == 1:
        raise InputError(say("store.cuts-one", name=client.name, resource=subjects[0]))
    half = len(subjects) // 2
    return descriptions(client, subjects[:half]) + descriptions(client, subjects[half:])


def _bound(variable: str, terms: Sequence[Term]) -> str:
    """A malformed IRI cannot stand in a query, so it is sought by its text."""
    sound = " ".join(term for term in terms if mended(term) == term)
    values = f"VALUES {variable} {{ {sound} }}"
    if not (texts := [literal(term[1:-1]) for term in terms if mended(term) != term]):
        return values
    anywhere = any_of([f"{variable} ?any ?thing", f"?thing ?any {variable}"])
    sought = (
        f"SELECT DISTINCT {variable} {{ {anywhere} "
        f"FILTER (isIRI({variable}) && STR({variable}) IN ({', '.join(texts)})) }}"
    )
    return f"{{ SELECT * {{ {values} }} }} UNION {{ {sought} }}" if sound else f"{{ {sought} }}"


def exists(client: Client, pattern: str) -> bool:
    return bool(client.select(f"SELECT * {{ {pattern} }} LIMIT 1")[1])


def any_of(patterns: Iterable[str]) -> str:
    return " UNION ".join(f"{{ {pattern} }}" for pattern in patterns)


def whole(client: Client, pattern: str) -> list[Triple] | None:
    """The triples ?s ?p ?o of a pattern, or None if the server cuts them."""
    rows = client.select(f"SELECT ?s ?p ?o {{ {pattern} }}")[1]
    triples = [(s, p, o) for s, p, o in rows if s and p and o]
    return triples if len(triples) == count(client, pattern) else None


def chunks(items: Iterable[T], size: int) -> Iterator[list[T]]:
    remaining = iter(items)
    while chunk := list(islice(remaining, size)):
        yield chunk
