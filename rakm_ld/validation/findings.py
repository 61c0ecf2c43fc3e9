"""From the engines' results to findings that name a work."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from rakm_ld.corpus import Corpus
from rakm_ld.rdf.namespaces import BASE, RAKM, short
from rakm_ld.rdf.terms import Term, iri, is_blank, is_literal, local_name, value_of
from rakm_ld.support.text import clean, fold
from rakm_ld.titles.filing import sort_key
from rakm_ld.validation.engines import BLANK, Result
from rakm_ld.validation.rules import SEVERITIES, all_rules

UNKNOWN_TERM = "term-is-known"

_OUR_IRI = re.compile(rf"{re.escape(BASE)}\S*[^\s.?]")
_BLANK_IRI = re.compile(rf"{BLANK}(\S*[^\s.?])")


@dataclass(frozen=True, slots=True)
class Finding:
    """One thing that is wrong with one resource."""

    resource: str
    severity: str
    """`violation`, `warning` or `info`."""
    rule: str
    message: str
    paragraph: str
    value: str
    """The offending value, where there is one."""
    composer: str
    title: str
    location: str
    _result: Result = field(repr=False, compare=False)


def findings_of(results: Iterable[Result], corpus: Corpus) -> dict[Finding, str]:
    """Each once, with the sort key of its title. The context is reported elsewhere."""
    graph, by_term = corpus.graph, corpus.by_term
    context = by_term.keys() - {resource.term for resource in corpus.own}
    rules = {rule.term: rule for rule in all_rules()}
    names, agents = corpus.blank_names, corpus.agents
    results = _without_echoes(list(results))
    entries = {result.focus for result in results} - by_term.keys()
    owners: dict[Term, list[Term]] = {}
    for work, nodes in graph.column(RAKM.scoring).items() if entries else ():
        for node in entries.intersection(nodes):
            owners.setdefault(node, []).append(work)

    def name(term: Term) -> str:
        return names.get(term) or ("[]" if is_blank(term) else value_of(term))

    found: dict[Finding, str] = {}
    for result in results:
        rule = rules.get(result.shape)
        message = _OUR_IRI.sub(lambda match: short(iri(match[0])), result.message)
        message = _BLANK_IRI.sub(lambda match: name(f"_:{match[1]}"), message)
        value = result.value if result.value != result.focus else None
        for term in owners.get(result.focus, (result.focus,)):
            resource = by_term.get(term)
            title = corpus.title(resource) if resource else ()
            agent = resource.composer if resource else None
            agent = agent or (agents[term] if term in graph.column(RAKM.name) else None)
            finding = Finding(
                name(term),
                result.severity,
                rule.name
                if rule
                else "house-rule"
                if is_blank(result.shape)
                else local_name(result.shape),
                clean(message),
                rule.paragraph if rule else "",
                _shown(value, name(value)) if value else "",
                agent.name if agent else "",
                corpus.profile.display(title) or clean(graph.text(term, RAKM.titleProper)),
                corpus.dataset.locations.get(term, ""),
                result._replace(
                    focus=term, value=value, path=result.path if term == result.focus else None
                ),
            )
            if term not in context:
                found.setdefault(finding, sort_key(title))
    return found


def in_order(found: dict[Finding, str]) -> list[Finding]:
    """The gravest first, then by rule, composer and title."""
    return sorted(
        found,
        key=lambda f: (
            -SEVERITIES.index(f.severity),
            f.rule,
            fold(f.composer),
            found[f],
            f.resource,
            f.value,
            f.message,
        ),
    )


def _shown(value: Term, name: str) -> str:
    if is_literal(value):
        return clean(name)
    return name if short(value) == value else short(value)


def _without_echoes(results: list[Result]) -> list[Result]:
    """A misspelt term is reported as that, and not again as a value of the wrong class."""
    misspelt = {(r.focus, r.value) for r in results if local_name(r.shape) == UNKNOWN_TERM}
    ours = {rule.term for rule in all_rules() if rule.name != UNKNOWN_TERM}
    return [r for r in results if not (r.shape in ours and (r.focus, r.value) in misspelt)]
