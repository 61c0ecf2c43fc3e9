"""Validation from source to report."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from rakm_ld.errors import InputError
from rakm_ld.labelling import music_in_batches
from rakm_ld.memory import bulk_work
from rakm_ld.progress import announce
from rakm_ld.rdf.namespaces import SH
from rakm_ld.rdf.triples import Triples
from rakm_ld.sources import DEFAULT_BASE, Sources, load
from rakm_ld.sources.loading import listed
from rakm_ld.titles.generator import Generator
from rakm_ld.titles.profiles import profile_named
from rakm_ld.validation.derived import derived_triples
from rakm_ld.validation.engines import ENGINES, run_house_rules
from rakm_ld.validation.findings import Finding, findings_of, in_order
from rakm_ld.validation.rules import LANGUAGES, choose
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


@bulk_work()
def validate(
    source: Sources,
    profile: str = "rak",
    *,
    language: str = "en",
    engine: str = "native",
    shapes: Sources = (),
    only: Collection[str] = (),
    skip: Collection[str] = (),
    base: str = DEFAULT_BASE,
    skip_invalid: bool = False,
) -> Report:
    """Check a source against the rules of a profile.

    `shapes` adds house rules in SHACL. `only` and `skip` choose among our rules by name, topic
    or paragraph. Raises `InputError` if a source cannot be read or holds no music.
    """
    for what, given, known in (("engine", engine, ENGINES), ("language", language, LANGUAGES)):
        if given not in known:
            raise InputError(f'There is no {what} "{given}". Use {" or ".join(known)}.')
    title_rules, rules = profile_named(profile), choose(profile, only, skip)
    house_rules = _house_rules(shapes)
    findings: dict[Finding, str] = {}
    checked = 0
    for dataset, resources, own in music_in_batches(source, base, skip_invalid):
        announce("Deriving titles", 0.4)
        generator = Generator(resources, title_rules)
        derived = Triples(derived_triples(dataset.graph, resources, generator))
        graphs = (dataset.graph, files.everything())
        announce("Loading the engines", 0.5)
        results = ENGINES[engine]((*graphs, derived), rules, language)
        if house_rules is not None:
            # What they find in our own vocabularies, the user cannot mend.
            found = run_house_rules(graphs, house_rules, language)
            results += [result for result in found if result.focus not in files.nodes()]
        context = set() if own is None else {r.term for r in resources} - own
        findings |= findings_of(results, dataset, resources, generator, context)
        checked += len(resources) - len(context)
    return Report(in_order(findings), checked, profile, language)


def _house_rules(shapes: Sources) -> Triples | None:
    if not listed(shapes):
        return None
    graph = load(shapes).graph
    if not any(predicate in SH for predicate in graph.predicates()):
        raise InputError("The house rules hold no SHACL shape. Give a file of shapes.")
    return graph
