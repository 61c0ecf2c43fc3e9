"""The updates that replace a corpus's labels in a named graph."""

from collections.abc import Iterable, Iterator, Sequence

from rakm_ld.corpus import Corpus, label_statements
from rakm_ld.facts.model import Resource
from rakm_ld.rdf.namespaces import RAKM, SKOS
from rakm_ld.rdf.terms import Term, is_blank, value_of
from rakm_ld.sources.triplestore.endpoint import checked_iri
from rakm_ld.sources.triplestore.paging import chunks
from rakm_ld.support.log import log
from rakm_ld.support.text import counted

AT_ONCE = 50  # resources in one request

_OURS = (RAKM.uniformTitle, RAKM.titleProfile, RAKM.sortKey)


def updates(corpora: Iterable[Corpus], graph: str) -> Iterator[tuple[int, str]]:
    """Each request, with the number of resources in it."""
    target, nameless = checked_iri(graph), 0
    for corpus in corpora:
        named = [resource for resource in corpus.own if not is_blank(resource.term)]
        nameless += len(corpus.own) - len(named)
        for some in chunks(named, AT_ONCE):
            yield len(some), _update(some, corpus, target)
    if nameless:
        log.warning(f"Left out: {counted(nameless, 'resource')} without an IRI.")


def _update(resources: Sequence[Resource], corpus: Corpus, target: Term) -> str:
    """A preferred label is ours only where it equals the stored title. The user's own stays."""
    subjects = f"VALUES ?s {{ {' '.join(resource.term for resource in resources)} }}"
    plain: list[str] = []
    preferred: list[str] = []
    for resource in resources:
        source, term = corpus.graph, resource.term
        stored = {value_of(title) for title in source.objects(term, RAKM.uniformTitle)}
        has_own = any(value_of(own) not in stored for own in source.objects(term, SKOS.prefLabel))
        for predicate, value in label_statements(corpus, resource):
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
