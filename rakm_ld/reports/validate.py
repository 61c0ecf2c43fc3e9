"""Validation reports."""

from collections import Counter
from collections.abc import Callable, Iterator
from itertools import groupby
from operator import attrgetter

from rakm_ld.rdf.namespaces import RDF, SH
from rakm_ld.rdf.terms import XSD_BOOLEAN, Term, literal
from rakm_ld.rdf.triples import Triples
from rakm_ld.rdf.writing import turtle
from rakm_ld.sheets import table_file
from rakm_ld.support.messages import Message, say
from rakm_ld.support.output import json_lines
from rakm_ld.support.text import printable
from rakm_ld.validation.checking import Report
from rakm_ld.validation.findings import Finding
from rakm_ld.validation.rules import SEVERITIES, all_rules

COLUMNS = (
    *("resource", "severity", "rule", "message"),
    *("paragraph", "value", "composer", "title", "location"),
)
SHOWN_PER_RULE = 5

_COLOURS = {"violation": "red", "warning": "yellow", "info": "cyan"}
_OLDER = "heading-follows-current-rules"  # counted, but not listed: there may be thousands
_OVERVIEW_FROM = 3  # rules


def render(report: Report, kind: str, style: Callable[..., str]) -> Iterator[str] | Iterator[bytes]:
    rows = map(attrgetter(*COLUMNS), report.findings)
    if kind == "table":
        return _table(report, style)
    if kind == "jsonl":
        return json_lines(dict(zip(COLUMNS, row, strict=True)) for row in rows)
    if kind == "html":
        return _html(report)
    if kind == "turtle":
        return turtle(shacl_report(report))
    return table_file(COLUMNS, rows, kind, lambda row: row[1] == "violation")


def summary(report: Report) -> str:
    counts = Counter(finding.severity for finding in report.findings)
    found = [Message(f"validate.{name}", count=counts[name]) for name in SEVERITIES[::-1]]
    return say("validate.summary", count=report.checked, profile=report.profile, found=found)


def overview(report: Report, style: Callable[..., str]) -> Iterator[str]:
    """One line for each rule, the worst first."""
    return (_heading(group, style) for group in _by_rule(report))


def rule_list(language: str) -> Iterator[str]:
    for rule in all_rules():
        profiles = f"  [{', '.join(sorted(rule.profiles))}]" if rule.profiles else ""
        severity = say(f"validate.severity-{rule.severity}")
        yield f"{rule.name}  ({rule.topic}, {rule.paragraph}, {severity}){profiles}\n"
        yield f"    {rule.messages[language]}\n"


def shacl_report(report: Report) -> Triples:
    """A standard sh:ValidationReport, in which any result at all means not to conform."""
    conforms = f'"{str(not report.findings).lower()}"^^{XSD_BOOLEAN}'
    graph = Triples([("_:r", RDF.type, SH.ValidationReport), ("_:r", SH.conforms, conforms)])
    constraints: dict[str, Term] = {}
    for at, finding in enumerate(report.findings):
        result, node = finding._result, f"_:result{at}"
        graph.add("_:r", SH.result, node)
        said = {
            RDF.type: SH.ValidationResult,
            SH.focusNode: result.focus,
            SH.sourceShape: result.shape,
            SH.sourceConstraintComponent: result.component,
            SH.resultSeverity: SH[finding.severity.capitalize()],
            SH.resultMessage: literal(finding.message, report.language),
            SH.resultPath: result.path,
            SH.value: result.value,
            SH.sourceConstraint: result.query and _constraint(result.query, constraints),
        }
        graph.update((node, predicate, value) for predicate, value in said.items() if value)
    graph.update((node, SH.select, literal(query)) for query, node in constraints.items())
    return graph


def _constraint(query: str, nodes: dict[str, Term]) -> Term:
    """A SPARQL constraint is a blank node in the shapes, so the report gives its query."""
    return nodes.setdefault(query, f"_:constraint{len(nodes)}")


def _by_rule(report: Report) -> list[list[Finding]]:
    """The gravest first, and among them the commonest."""
    groups = [list(group) for _, group in groupby(report.findings, attrgetter("severity", "rule"))]
    return sorted(groups, key=lambda group: (-SEVERITIES.index(group[0].severity), -len(group)))


def _heading(group: list[Finding], style: Callable[..., str]) -> str:
    first = group[0]
    count = style(say(f"validate.{first.severity}", count=len(group)), fg=_COLOURS[first.severity])
    paragraph = f" ({first.paragraph})" if first.paragraph else ""
    older = f" – {say('validate.older-headings')}" if first.rule == _OLDER else ""
    return f"{style(printable(first.rule), bold=True)}{paragraph}: {count}{older}\n"


def _table(report: Report, style: Callable[..., str]) -> Iterator[str]:
    groups = _by_rule(report)
    has_overview = len(groups) >= _OVERVIEW_FROM
    if has_overview:
        yield from (*overview(report, style), "\n")
    for group in groups:
        if group[0].rule != _OLDER:
            yield from (_heading(group, style), *_examples(group, style), "\n")
        elif not has_overview:
            yield from (_heading(group, style), "\n")
    if any(len(group) > SHOWN_PER_RULE or group[0].rule == _OLDER for group in groups):
        yield say("validate.rest") + "\n"


def _examples(group: list[Finding], style: Callable[..., str]) -> Iterator[str]:
    is_one_message = len({finding.message for finding in group}) == 1
    if is_one_message:
        yield f"  {printable(group[0].message)}\n"
    for finding in group[:SHOWN_PER_RULE]:
        name = ": ".join(filter(None, (finding.composer, finding.title)))
        if finding.value not in finding.message + finding.title:
            name += f"  → {finding.value}"
        where = style(printable(finding.location or finding.resource), dim=True)
        yield f"  • {printable(name) + '  ' if name else ''}{where}\n"
        if not is_one_message:
            yield f"    {printable(finding.message)}\n"
    if len(group) > SHOWN_PER_RULE:
        yield f"  {say('validate.more', count=len(group) - SHOWN_PER_RULE)}\n"


def _html(report: Report) -> Iterator[str]:
    from rakm_ld.support.templating import template

    names = {severity: say(f"validate.severity-{severity}") for severity in SEVERITIES[::-1]}
    return template("report.html").generate(
        language=report.language,
        summary=summary(report),
        groups=_by_rule(report),
        names=names,
        t=say,
    )
