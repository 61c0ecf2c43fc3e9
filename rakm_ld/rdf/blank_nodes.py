"""Blank nodes of several sources in one graph: kept apart, but not doubled."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from rakm_ld.rdf.ordering import Outline
from rakm_ld.rdf.terms import Term, Triple, is_blank
from rakm_ld.rdf.triples import Triples

_SCOPE = re.compile(r"_:(source\d+-|drafted)?")


def scoped(triples: Iterable[Sequence[Term]], number: int) -> Iterator[Triple]:
    """With labels that only the source of this number has."""
    prefix = f"_:source{number}-"
    for subject, predicate, value in triples:
        yield (
            prefix + subject[2:] if subject[0] == "_" else subject,
            predicate,
            prefix + value[2:] if value[0] == "_" else value,
        )


def drop_copies(graph: Triples) -> None:
    """Where two sources say the same of a resource with a blank node, keep one of the nodes.

    Equal nodes within one source all stay: they may be the two violins of a quartet.
    """
    shared = [
        (subject, predicate, nodes)
        for predicate in graph.predicates()
        for subject, values in graph.column(predicate).items()
        if len(values) > 1 and not is_blank(subject)
        if len({*map(_source_of, nodes := [*dict.fromkeys(filter(is_blank, values))])}) > 1
    ]
    if not shared:
        return
    outline = Outline(t for t in graph if is_blank(t[0]) or is_blank(t[2]))
    gone: set[Term] = set()
    for subject, predicate, nodes in shared:
        copies = set(_copies(filter(outline.is_nested, nodes), outline))
        kept = [value for value in graph.column(predicate)[subject] if value not in copies]
        graph.replace(subject, predicate, kept)
        gone.update(inner for node in copies for inner in _tree(node, outline))
    graph.remove(gone)


def _source_of(node: Term) -> str:
    return found[0] if (found := _SCOPE.match(node)) else ""


def _copies(nodes: Iterable[Term], outline: Outline) -> Iterator[Term]:
    kept: Counter[str] = Counter()
    met: Counter[tuple[str, str]] = Counter()
    for node in nodes:
        content = outline.content(node)
        met[_source_of(node), content] += 1
        if met[_source_of(node), content] > kept[content]:
            kept[content] += 1
        else:
            yield node


def _tree(node: Term, outline: Outline) -> Iterator[Term]:
    yield node
    for _, value in outline.statements(node):
        if outline.is_nested(value):
            yield from _tree(value, outline)
