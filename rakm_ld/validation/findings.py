"""From the engines' results to findings that name a work."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from rakm_ld.corpus import Corpus
from rakm_ld.rdf.namespaces import BASE, RAKM, short
from rakm_ld.rdf.terms import Term, iri, is_blank, is_literal, local_name, value_of
from rakm_ld.support.messages import GRAPH, Message, topic
from rakm_ld.support.text import clean, fold
from rakm_ld.titles.filing import sort_key
from rakm_ld.validation.engines import BLANK, Result
from rakm_ld.validation.headings import known_by_right_headings
from rakm_ld.validation.rules import SEVERITIES, Rule, all_rules

UNKNOWN_TERM = "term-is-known"
# For these the note on the value has the better advice: it offers the nearest right one.
_BY_NOTE = ("key-is-concept", "year-is-number", "category-is-known", "repertoire-is-known")

_IRI = re.compile(r"(?:https?://|urn:)[^\s\"„“]*[^\s\"„“.,;?]")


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


def findings_of(results: Sequence[Result], corpus: Corpus) -> dict[Finding, str]:
    """Each once, with the sort key of its title. The context is reported elsewhere."""
    context = (
        set()
        if corpus.own is corpus.resources
        else corpus.by_term.keys() - {r.term for r in corpus.own}
    )
    rules = {rule.term: rule for rule in all_rules()}
    asking = {rule.term for rule in rules.values() if rule.asks_for_facts}
    is_asked = any(result.shape in asking for result in results)
    right = known_by_right_headings(corpus) if is_asked else set()
    owners = _owners_of_entries({result.focus for result in results}, corpus)
    found: dict[Finding, str] = {}
    for result in _without_echoes(results):
        for term in owners.get(result.focus, (result.focus,)):
            if term not in context and not (term in right and result.shape in asking):
                resource = corpus.by_term.get(term)
                finding = _finding(result, rules.get(result.shape), term, corpus)
                found.setdefault(finding, sort_key(corpus.title(resource) if resource else ()))
    return found


def _owners_of_entries(nodes: set[Term], corpus: Corpus) -> dict[Term, list[Term]]:
    """A finding on an entry of a scoring is reported on the works that have it."""
    entries = nodes - corpus.by_term.keys()
    owners: dict[Term, list[Term]] = {}
    for work, own in corpus.graph.column(RAKM.scoring).items() if entries else ():
        for node in entries.intersection(own):
            owners.setdefault(node, []).append(work)
    return owners


def _finding(result: Result, rule: Rule | None, term: Term, corpus: Corpus) -> Finding:
    graph, resource = corpus.graph, corpus.by_term.get(term)
    agent = resource.composer if resource else None
    agent = agent or (corpus.agents[term] if term in graph.column(RAKM.name) else None)
    house_name = "house-rule" if is_blank(result.shape) else local_name(result.shape)
    value = _shown(result.value, corpus) if result.value and result.value != result.focus else ""
    title = corpus.display(resource) if resource else ""
    return Finding(
        _name(term, corpus),
        result.severity,
        rule.name if rule else house_name,
        clean(_message(result, rule, term, value, corpus)),
        rule.paragraph if rule else "",
        value,
        agent.name if agent else "",
        title or clean(graph.text(term, RAKM.titleProper)),
        corpus.dataset.locations.get(term, ""),
        result if term == result.focus else result._replace(focus=term, path=None),
    )


def _message(result: Result, rule: Rule | None, term: Term, value: str, corpus: Corpus) -> str:
    """The shapes speak of RDF. Someone with a table or records is told in their own terms."""
    if rule and rule.note_codes:
        return value  # the note says it all
    origin = corpus.dataset.origins.get(term, GRAPH)
    resource = corpus.by_term.get(term)
    if rule and resource and origin is not GRAPH and rule.name in _BY_NOTE:
        notes = (m for m in resource.notes if m.arguments.get("text") == value)
        if note := next(notes, None):
            return corpus.note(resource, note).message
    if rule and origin is not GRAPH and rule.name in topic("finding"):
        return Message(f"finding.{rule.name}", value=value).text(origin=origin)
    return _IRI.sub(lambda address: _mentioned(address[0], corpus), result.message)


def _mentioned(address: str, corpus: Corpus) -> str:
    term = f"_:{address.removeprefix(BLANK)}" if address.startswith(BLANK) else iri(address)
    if address.startswith(BASE):
        return short(term)
    return corpus.dataset.locations.get(term) or _name(term, corpus)


def _name(term: Term, corpus: Corpus) -> str:
    return corpus.blank_names.get(term) or ("[]" if is_blank(term) else value_of(term))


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


def _shown(value: Term, corpus: Corpus) -> str:
    if is_literal(value):
        return clean(value_of(value))
    return _name(value, corpus) if short(value) == value else short(value)


def _without_echoes(results: Sequence[Result]) -> list[Result]:
    """A misspelt term is reported as that, and not again as a value of the wrong class."""
    misspelt = {(r.focus, r.value) for r in results if local_name(r.shape) == UNKNOWN_TERM}
    ours = {rule.term for rule in all_rules() if rule.name != UNKNOWN_TERM}
    return [r for r in results if not (r.shape in ours and (r.focus, r.value) in misspelt)]
