"""Which subjects of a graph are works, expressions and manifestations."""

from collections import Counter
from functools import cache

from rakm_ld.facts.model import Expression, Manifestation, Resource, Work
from rakm_ld.rdf.namespaces import RAKM, RDF, short
from rakm_ld.rdf.terms import Term
from rakm_ld.rdf.triples import Triples
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import Message, say
from rakm_ld.vocabulary.classes import CLASSES, EXPRESSION_CLASSES, WORK_CLASSES

_BY_TERM = {RAKM[name]: name for name in CLASSES}
# A subject that has one of these properties but no class of ours is in the property's domain.
_DOMAINS = {
    RAKM.embodies: "Manifestation",
    RAKM.titleProper: "Manifestation",
    RAKM.includes: "Selection",
    RAKM.realises: "Expression",
    RAKM.versionOf: "Version",
    RAKM.partOf: "Part",
    RAKM.composer: "Work",
    RAKM.form: "Work",
    RAKM.title: "Work",
    RAKM.incipit: "Work",
}


def find_resources(graph: Triples) -> dict[Term, Resource]:
    """An empty resource for each subject that can have a title, in the order of the source."""
    resources: dict[Term, Resource] = {}
    for term, types in graph.column(RDF.type).items():
        if found := _classify(*types):
            resources[term] = found[0](term, found[1])
    for predicate, name in _DOMAINS.items():
        for term in graph.column(predicate):
            if term not in resources and (found := _classify(RAKM[name])):
                resources[term] = found[0](term, found[1])
    return resources


@cache
def _classify(*types: Term) -> tuple[type[Resource], frozenset[str]] | None:
    classes = frozenset(_BY_TERM[term] for term in types if term in _BY_TERM)
    if not classes.isdisjoint(WORK_CLASSES):
        return Work, classes
    if not classes.isdisjoint(EXPRESSION_CLASSES):
        return Expression, classes
    return (Manifestation, classes) if classes else None


def no_music(graph: Triples) -> InputError:
    """The error for a graph without any resource, which names what it holds instead."""
    held = Counter(term for types in graph.column(RDF.type).values() for term in set(types))
    classes = [Message("file.kind-count", kind=short(t), count=n) for t, n in held.most_common(8)]
    what = classes or Message("file.no-class")
    return InputError(say("file.no-music", classes=what, work=RAKM.Work))
