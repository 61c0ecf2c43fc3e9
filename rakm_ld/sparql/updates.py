"""The updates that replace a corpus's labels in a named graph."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from rakm_ld.corpus import Corpus, label_statements
from rakm_ld.facts.model import Resource
from rakm_ld.rdf.namespaces import RAKM, SKOS
from rakm_ld.rdf.terms import Term, value_of
from rakm_ld.support.chunks import chunks

AT_ONCE = 50  # resources in one request

_OURS = (RAKM.uniformTitle, RAKM.titleProfile, RAKM.sortKey)
# A label is ours only where the property beside it has the same value. The user's own stays.
_WITNESSES = {SKOS.prefLabel: RAKM.uniformTitle, SKOS.altLabel: RAKM.derivedVariant}


class Update(NamedTuple):
    request: str
    titles: Mapping[Term, str]  # that the graph then has; empty for a resource without one


def labelling(
    resources: Sequence[Resource], corpus: Corpus, target: Term, prune: bool
) -> Iterator[Update]:
    for some in chunks(resources, AT_ONCE):
        said = [(r.term, *pair) for r in some for pair in _statements(r, corpus)]
        titles = dict.fromkeys((resource.term for resource in some), "")
        titles |= {term: value_of(title) for term, p, title in said if p == RAKM.uniformTitle}
        yield Update(_request(list(titles), said, target, prune), titles)


def unlabelling(terms: Sequence[Term], target: Term) -> Iterator[Update]:
    for some in chunks(terms, AT_ONCE):
        yield Update(_request(some, (), target, prune=True), dict.fromkeys(some, ""))


def _statements(resource: Resource, corpus: Corpus) -> Iterator[tuple[Term, Term]]:
    source, term = corpus.graph, resource.term
    stored = {value_of(title) for title in source.objects(term, RAKM.uniformTitle)}
    has_own = any(value_of(own) not in stored for own in source.objects(term, SKOS.prefLabel))
    statements = label_statements(corpus, resource)
    return (pair for pair in statements if not (has_own and pair[0] == SKOS.prefLabel))


def _request(
    terms: Sequence[Term], said: Sequence[tuple[Term, Term, Term]], target: Term, prune: bool
) -> str:
    subjects = f"VALUES ?s {{ {' '.join(terms)} }}"
    gone = (*_OURS, RAKM.derivedVariant) if prune else _OURS
    branches = [
        f"{subjects} VALUES ?gone {{ {' '.join(gone)} }}\n    GRAPH {target} {{ ?s ?gone ?old }}"
    ]
    branches += [
        f"{subjects} VALUES ?gone {{ {label} }}\n"
        f"    GRAPH {target} {{ ?s ?gone ?old ; {witness} ?old }}"
        for label, witness in _WITNESSES.items()
        if witness in gone
    ]
    # Virtuoso 7 drops a branch that is nothing but VALUES, so it is a subquery.
    if plain := [triple for triple in said if triple[1] != SKOS.prefLabel]:
        branches.append(f"SELECT ?s ?p ?new {{ {_values(plain)} }}")
    if preferred := [triple for triple in said if triple[1] == SKOS.prefLabel]:
        branches.append(
            f"{_values(preferred)}\n"
            f"    FILTER NOT EXISTS {{ GRAPH {target} {{ ?s {SKOS.prefLabel} ?own\n"
            f"      OPTIONAL {{ ?s {RAKM.uniformTitle} ?title FILTER (?title = ?own) }}\n"
            "      FILTER (!BOUND(?title)) } }"
        )
    # A variant is ours if it is new, or was ours before. Virtuoso needs the texts compared.
    if variants := [(s, RAKM.derivedVariant, o) for s, p, o in said if p == SKOS.altLabel]:
        branches += [
            f"{_values(variants)}\n    FILTER {test} {{ GRAPH {target} {{ ?s {predicate} ?own }}"
            " FILTER (STR(?own) = STR(?new)) }"
            for test, predicate in (("NOT EXISTS", SKOS.altLabel), ("EXISTS", RAKM.derivedVariant))
        ]
    where = "\n  UNION ".join(f"{{\n    {branch}\n  }}" for branch in branches)
    return (
        f"DELETE {{ GRAPH {target} {{ ?s ?gone ?old }} }}\n"
        f"INSERT {{ GRAPH {target} {{ ?s ?p ?new }} }}\nWHERE {{\n  {where}\n}}\n"
    )


def _values(triples: Sequence[tuple[Term, Term, Term]]) -> str:
    rows = "".join(f"      ({s} {p} {_escaped(o)})\n" for s, p, o in triples)
    return f"VALUES (?s ?p ?new) {{\n{rows}    }}"


def _escaped(value: Term) -> Term:
    """Some engines resolve \\u before they parse, so after a backslash the u is escaped too."""
    return value.replace("\\\\u", "\\\\\\u0075").replace("\\\\U", "\\\\\\u0055")
