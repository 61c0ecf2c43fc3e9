"""Writes the labels into a named graph of a triplestore."""

from collections.abc import Iterator, Sequence

from rakm_ld.labelling import Label, label_statements, labelled_batches
from rakm_ld.memory import bulk_work
from rakm_ld.rdf.namespaces import RAKM, SKOS
from rakm_ld.rdf.terms import Term, is_blank, value_of
from rakm_ld.rdf.triples import Triples
from rakm_ld.sources import DEFAULT_BASE, Sources
from rakm_ld.sources.dataset import log
from rakm_ld.sources.triplestore.client import Client
from rakm_ld.sources.triplestore.endpoint import Endpoint, checked_iri
from rakm_ld.sources.triplestore.paging import chunks
from rakm_ld.text import counted

AT_ONCE = 50  # resources in one request

_OURS = (RAKM.uniformTitle, RAKM.titleProfile, RAKM.sortKey)


@bulk_work()
def push(
    source: Sources,
    endpoint: str | Endpoint,
    graph: str,
    profile: str = "rak",
    *,
    dry_run: bool = False,
    base: str = DEFAULT_BASE,
    skip_invalid: bool = False,
) -> int:
    """Replace the labels of the source's resources in a graph, and return how many these are.

    Nothing else is touched. Each request is one operation, so a run that is interrupted leaves
    every resource with its old labels or its new ones.
    """
    client = Client(Endpoint(endpoint) if isinstance(endpoint, str) else endpoint, "RAKM_LD_TO")
    done = 0
    for count, request in updates(source, graph, profile, base, skip_invalid):
        if not dry_run:
            client.update(request)
        done += count
    return done


def updates(
    source: Sources, graph: str, profile: str, base: str, skip_invalid: bool
) -> Iterator[tuple[int, str]]:
    """Each request, with the number of resources in it."""
    target, nameless = checked_iri(graph), 0
    for dataset, labels in labelled_batches(source, profile, base, skip_invalid):
        named = [item for item in labels if not is_blank(item._facts.term)]
        nameless += len(labels) - len(named)
        for some in chunks(named, AT_ONCE):
            yield len(some), _update(some, dataset.graph, target)
    if nameless:
        log.warning(f"Left out: {counted(nameless, 'resource')} without an IRI.")


def _update(labels: Sequence[Label], source: Triples, target: Term) -> str:
    """A preferred label is ours only where it equals the stored title. The user's own stays."""
    subjects = f"VALUES ?s {{ {' '.join(item._facts.term for item in labels)} }}"
    plain: list[str] = []
    preferred: list[str] = []
    for item in labels:
        term = item._facts.term
        stored = {value_of(title) for title in source.objects(term, RAKM.uniformTitle)}
        has_own = any(value_of(own) not in stored for own in source.objects(term, SKOS.prefLabel))
        for predicate, value in label_statements(item):
            row = f"      ({term} {predicate} {_escaped(value)})\n"
            if predicate != SKOS.prefLabel:
                plain.append(row)
            elif not has_own:
                preferred.append(row)
    branches = [
        f"{subjects} VALUES ?gone {{ {' '.join(_OURS)} }}\n    GRAPH {target} {{ ?s ?gone ?old }}",
        f"{subjects} VALUES ?gone {{ {SKOS.prefLabel} }}\n"
        f"    GRAPH {target} {{ ?s ?gone ?old ; {RAKM.uniformTitle} ?old }}",
    ]
    if plain:  # Virtuoso 7 drops a branch that is nothing but VALUES, so it is a subquery
        branches.append(f"SELECT ?s ?p ?new {{ VALUES (?s ?p ?new) {{\n{''.join(plain)}    }} }}")
    if preferred:
        branches.append(
            f"VALUES (?s ?p ?new) {{\n{''.join(preferred)}    }}\n"
            f"    FILTER NOT EXISTS {{ GRAPH {target} {{ ?s {SKOS.prefLabel} ?own\n"
            f"      OPTIONAL {{ ?s {RAKM.uniformTitle} ?title FILTER (?title = ?own) }}\n"
            "      FILTER (!BOUND(?title)) } }"
        )
    where = "\n  UNION ".join(f"{{\n    {branch}\n  }}" for branch in branches)
    return (
        f"DELETE {{ GRAPH {target} {{ ?s ?gone ?old }} }}\n"
        f"INSERT {{ GRAPH {target} {{ ?s ?p ?new }} }}\nWHERE {{\n  {where}\n}}\n"
    )


def _escaped(value: Term) -> Term:
    """Some engines resolve \\u before they parse, so after a backslash the u is escaped too."""
    return value.replace("\\\\u", "\\\\\\u0075").replace("\\\\U", "\\\\\\u0055")
