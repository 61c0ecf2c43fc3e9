"""From corpora to a report."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain

from rakm_ld.corpus import Corpus
from rakm_ld.support.messages import say
from rakm_ld.support.progress import announce
from rakm_ld.validation.batches import batches
from rakm_ld.validation.derived import derived_triples
from rakm_ld.validation.engines import ENGINES, Result, usable
from rakm_ld.validation.findings import Finding, findings_of, in_order
from rakm_ld.validation.house_rules import HouseRules
from rakm_ld.validation.rules import Rule
from rakm_ld.vocabulary import files


@dataclass(frozen=True)
class Report:
    """What validation found, the gravest first."""

    findings: Sequence[Finding]
    checked: int
    """How many works, expressions and manifestations there were."""
    profile: str
    language: str

    @property
    def conforms(self) -> bool:
        """Whether there is no violation."""
        return all(finding.severity != "violation" for finding in self.findings)


def check(
    corpora: Iterable[Corpus],
    rules: Sequence[Rule],
    language: str,
    engine: str = "native",
    house_rules: HouseRules | None = None,
) -> Report:
    findings: dict[Finding, str] = {}
    checked, profile, run = 0, "", ENGINES[usable(engine)]
    for corpus in corpora:
        results: list[Result] = []
        for graphs, context, done in batches(corpus, derived_triples(corpus, rules)):
            announce(say("validate.stage"), 0.6 + 0.4 * done)
            found = run(chain([files.everything()], graphs), rules, language)
            results += [result for result in found if result.focus not in context]
        if house_rules:
            results += house_rules.run((corpus.graph, files.everything()), language)
        findings |= findings_of(results, corpus)
        checked, profile = checked + len(corpus.own), corpus.profile.name
    if house_rules:
        house_rules.warn_of_unmet_targets()
    return Report(in_order(findings), checked, profile, language)
