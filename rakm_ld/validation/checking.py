"""From corpora to a report."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from rakm_ld.corpus import Corpus
from rakm_ld.rdf.triples import Triples
from rakm_ld.support.progress import announce
from rakm_ld.validation.derived import derived_triples
from rakm_ld.validation.engines import ENGINES, run_house_rules
from rakm_ld.validation.findings import Finding, findings_of, in_order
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
    house_rules: Triples | None = None,
) -> Report:
    findings: dict[Finding, str] = {}
    checked, profile = 0, ""
    for corpus in corpora:
        derived = Triples(derived_triples(corpus))
        graphs = (corpus.graph, files.everything())
        announce("Loading the engines", 0.6)
        results = ENGINES[engine]((*graphs, derived), rules, language)
        if house_rules is not None:
            # What they find in our own vocabularies, the user cannot mend.
            found = run_house_rules(graphs, house_rules, language)
            results += [result for result in found if result.focus not in files.nodes()]
        findings |= findings_of(results, corpus)
        checked, profile = checked + len(corpus.own), corpus.profile.name
    return Report(in_order(findings), checked, profile, language)
