"""Whole answers from a server that may cut them without a word.

An answer is checked by a count, unless the server has given a longer one whole.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from rakm_ld.rdf.repairs import mended
from rakm_ld.rdf.terms import Term, Triple, is_blank, literal, value_of
from rakm_ld.sources.triplestore.client import Client
from rakm_ld.support.chunks import chunks
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say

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

    def page_after(last: str) -> list[Term]:
        onward = f"FILTER (STR(?key) > {literal(last)})" if last else ""
        query = f"SELECT DISTINCT ?key {{ {pattern} {onward} }} ORDER BY STR(?key) LIMIT {PAGE}"
        return [key for key, *_ in client.select(query)[1] if key]

    page, found = page_after(""), 0
    is_whole = len(page) < min(client.learnt.longest_answer, PAGE)
    expected = len(page) if is_whole else count(client, pattern, "DISTINCT ?key")
    while page:
        yield from page
        found, last = found + len(page), page[-1]
        page = page_after(value_of(last)) if found < expected else []
        if last in page:
            break
    if found != expected:
        raise InputError(say("store.miscount", name=client.name, expected=expected, found=found))


def linked_to(client: Client, targets: Sequence[Term], paths: Sequence[str]) -> Iterator[Term]:
    """What points to one of the targets by one of the patterns, each from ?key to ?target."""
    alternatives = any_of(paths)
    for some in chunks(targets if paths else (), AT_ONCE):
        yield from keys(client, f"{_bound('?target', some)} {alternatives}")


def descriptions(client: Client, subjects: Sequence[Term]) -> list[Triple]:
    """Subjects with their blank nodes, which hold together only within one answer.

    It asks for as many subjects, and as deep, as the answers so far have shown to be right.
    """
    learnt, found, done = client.learnt, list[Triple](), 0
    while some := subjects[done : done + learnt.subjects]:
        triples = whole(client, _described(some, learnt.nesting))
        if triples is None and len(some) == 1:
            raise InputError(say("store.cuts-one", name=client.name, resource=some[0]))
        if triples is None:
            learnt.subjects = len(some) // 2
        elif learnt.nesting < NESTING and _has_loose_ends(triples):
            learnt.nesting += 1
        else:
            found, done = found + triples, done + len(some)
            if len(some) == learnt.subjects and 2 * len(triples) < learnt.longest_answer:
                learnt.subjects = min(2 * len(some), AT_ONCE)
    return found


def _described(subjects: Sequence[Term], nesting: int) -> str:
    levels = ["?root ?p ?o BIND (?root AS ?s)"]
    for depth in range(1, nesting + 1):
        nodes = ["?root", *(f"?b{n}" for n in range(1, depth)), "?s"]
        steps = (
            f"{a} ?p{n} {b} . FILTER (isBlank({b}))" for n, (a, b) in enumerate(pairwise(nodes))
        )
        levels.append(f"{' '.join(steps)} ?s ?p ?o")
    roots = _bound("?root", subjects)
    return any_of(f"{roots} {level}" for level in levels)


def _has_loose_ends(triples: Sequence[Triple]) -> bool:
    return bool({o for _, _, o in triples if is_blank(o)} - {s for s, _, _ in triples})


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
    if len(triples) >= client.learnt.longest_answer:
        if len(triples) != count(client, pattern):
            return None
        client.learnt.longest_answer = len(triples)
    return triples
