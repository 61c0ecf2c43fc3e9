"""Validation reports."""

from collections import Counter
from collections.abc import Callable, Iterator
from itertools import groupby
from operator import attrgetter

from rakm_ld.rdf.namespaces import RDF, SH
from rakm_ld.rdf.terms import XSD_BOOLEAN, literal
from rakm_ld.rdf.triples import Triples
from rakm_ld.rdf.writing import turtle
from rakm_ld.support.output import delimited, json_lines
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
_WORDS = {
    "en": {
        "violation": ("violation", "violations"),
        "warning": ("warning", "warnings"),
        "info": ("info", "infos"),
        "checked": ("resource checked", "resources checked"),
        "more": ("… and one more", "… and {} more"),
        "rest": ("", "--format tsv or html lists them all."),
    },
    "de": {
        "violation": ("Verstoß", "Verstöße"),
        "warning": ("Warnung", "Warnungen"),
        "info": ("Hinweis", "Hinweise"),
        "checked": ("Ressource geprüft", "Ressourcen geprüft"),
        "more": ("… und ein weiterer Befund", "… und {} weitere"),
        "rest": ("", "--format tsv oder html nennt alle."),
    },
}


def render(report: Report, kind: str, style: Callable[..., str]) -> Iterator[str]:
    rows = map(attrgetter(*COLUMNS), report.findings)
    if kind == "table":
        return _table(report, style)
    if kind == "jsonl":
        return json_lines(dict(zip(COLUMNS, row, strict=True)) for row in rows)
    if kind == "html":
        return _html(report)
    return turtle(shacl_report(report)) if kind == "turtle" else delimited(COLUMNS, rows, kind)


def summary(report: Report) -> str:
    counts = Counter(finding.severity for finding in report.findings)
    found = ", ".join(_count(counts[name], name, report.language) for name in SEVERITIES[::-1])
    return f"{_count(report.checked, 'checked', report.language)} ({report.profile}): {found}."


def rule_list(language: str) -> Iterator[str]:
    for rule in all_rules():
        profiles = f"  [{', '.join(sorted(rule.profiles))}]" if rule.profiles else ""
        yield f"{rule.name}  ({rule.topic}, {rule.paragraph}, {rule.severity}){profiles}\n"
        yield f"    {rule.messages[language]}\n"


def shacl_report(report: Report) -> Triples:
    """A standard sh:ValidationReport, in which any result at all means not to conform."""
    conforms = f'"{str(not report.findings).lower()}"^^{XSD_BOOLEAN}'
    graph = Triples([("_:r", RDF.type, SH.ValidationReport), ("_:r", SH.conforms, conforms)])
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
        }
        graph.update((node, predicate, value) for predicate, value in said.items() if value)
    return graph


def _number(count: int, language: str) -> str:
    return f"{count:,}".replace(",", "." if language == "de" else ",")


def _count(count: int, word: str, language: str) -> str:
    return f"{_number(count, language)} {_WORDS[language][word][count != 1]}"


def _by_rule(report: Report) -> list[list[Finding]]:
    return [list(group) for _, group in groupby(report.findings, attrgetter("severity", "rule"))]


def _table(report: Report, style: Callable[..., str]) -> Iterator[str]:
    words, groups = _WORDS[report.language], _by_rule(report)
    for group in groups:
        first, shown = group[0], group[:SHOWN_PER_RULE]
        count = style(
            _count(len(group), first.severity, report.language), fg=_COLOURS[first.severity]
        )
        paragraph = f" ({first.paragraph})" if first.paragraph else ""
        yield f"{style(printable(first.rule), bold=True)}{paragraph}: {count}\n"
        is_one_message = len({finding.message for finding in group}) == 1
        if is_one_message:
            yield f"  {printable(first.message)}\n"
        for finding in shown:
            name = ": ".join(filter(None, (finding.composer, finding.title)))
            value = (
                f"  → {finding.value}"
                if finding.value not in finding.message + finding.title
                else ""
            )
            where = style(printable(finding.location or finding.resource), dim=True)
            yield f"  • {printable(name + value) + '  ' if name + value else ''}{where}\n"
            if not is_one_message:
                yield f"    {printable(finding.message)}\n"
        if more := len(group) - len(shown):
            yield f"  {words['more'][more > 1].format(_number(more, report.language))}\n"
        yield "\n"
    if any(len(group) > SHOWN_PER_RULE for group in groups):
        yield words["rest"][1] + "\n"


def _html(report: Report) -> Iterator[str]:
    from rakm_ld.support.templating import template

    names = {severity: _WORDS[report.language][severity][0] for severity in SEVERITIES[::-1]}
    return template("report.html").generate(
        language=report.language, summary=summary(report), groups=_by_rule(report), names=names
    )
