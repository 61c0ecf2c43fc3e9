"""The rules: one named shape each, read from shapes/."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from rakm_ld.rdf.namespaces import RAKM, SH, SHAPE
from rakm_ld.rdf.terms import TRUE, Term, Triple, is_blank, language_of, local_name, value_of
from rakm_ld.rdf.triples import Triples
from rakm_ld.support.data_files import SHAPES
from rakm_ld.support.errors import InputError, suggestion
from rakm_ld.support.messages import (
    say,
)
from rakm_ld.support.process import once

SEVERITIES = ("info", "warning", "violation")


@dataclass(frozen=True, eq=False)
class Rule:
    term: Term
    name: str
    topic: str
    paragraph: str
    severity: str
    messages: dict[str, str]
    profiles: frozenset[str]  # empty: all
    needs_derived: bool
    asks_for_facts: bool  # that a right heading does not show
    note_codes: frozenset[str]  # of the readers' notes that it reports
    query: str  # empty in SHACL Core
    triples: tuple[Triple, ...]


@once
def _shapes() -> tuple[tuple[Rule, ...], tuple[Triple, ...]]:
    rules: list[Rule] = []
    helpers: list[Triple] = []
    for path in sorted(SHAPES.glob("*.ttl")):
        graph = Triples.from_turtle([path])
        for term in filter(SHAPE.__contains__, graph.column(SH.severity)):
            rules.append(_rule(graph, term, path.stem))
        if not graph.column(SH.severity):
            helpers += graph
    return tuple(rules), tuple(helpers)


def all_rules() -> tuple[Rule, ...]:
    return _shapes()[0]


def shapes_graph(rules: Iterable[Rule], language: str) -> Triples:
    """The shapes of these rules and those they lean on, with messages in one language."""
    own = (triple for rule in rules for triple in rule.triples)
    return Triples(
        (subject, predicate, value)
        for subject, predicate, value in (*_shapes()[1], *own)
        if predicate != SH.message or language_of(value) == language
    )


def choose(profile: str, only: Collection[str], skip: Collection[str]) -> list[Rule]:
    """The rules of a profile. A selector is a rule's name, its topic or its paragraph."""
    for selector in (*only, *skip):
        if not any(_selects(selector, rule) for rule in all_rules()):
            names = {name for rule in all_rules() for name in (rule.name, rule.topic)}
            near = suggestion(selector, names)
            raise InputError(say("validate.no-such-rule", given=selector, near=near))
    chosen = [
        rule
        for rule in all_rules()
        if (not rule.profiles or profile in rule.profiles)
        and (not only or any(_selects(selector, rule) for selector in only))
        and not any(_selects(selector, rule) for selector in skip)
    ]
    if only and not chosen:
        raise InputError(say("validate.no-rule-left", profile=profile))
    return chosen


def _selects(selector: str, rule: Rule) -> bool:
    wanted = selector.replace(" ", "").lower()
    paragraphs = rule.paragraph.replace(" ", "").lower().split(";")
    return wanted in (rule.name, rule.topic) or any(
        paragraph == wanted or paragraph.startswith(wanted + ",") for paragraph in paragraphs
    )


def _rule(graph: Triples, term: Term, topic: str) -> Rule:
    constraint = graph.one(term, SH.sparql)
    return Rule(
        term,
        local_name(term),
        topic,
        graph.text(term, RAKM.paragraph),
        local_name(graph.objects(term, SH.severity)[0]).lower(),
        {language_of(m): value_of(m) for m in graph.objects(constraint or term, SH.message)},
        frozenset(map(value_of, graph.objects(term, RAKM.onlyInProfile))),
        graph.one(term, RAKM.needsDerivedTriples) == TRUE,
        graph.one(term, RAKM.asksForFacts) == TRUE,
        frozenset(map(value_of, graph.objects(term, RAKM.reportsNote))),
        graph.text(constraint, SH.select) if constraint else "",
        tuple(_description(graph, term)),
    )


def _description(graph: Triples, term: Term) -> Iterable[Triple]:
    for predicate in graph.predicates():
        for value in graph.objects(term, predicate):
            yield term, predicate, value
            if is_blank(value):
                yield from _description(graph, value)
