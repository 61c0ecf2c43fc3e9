import random
import re

import pyshacl
import pytest
import rdflib

import rakm_ld
from benchmarks import dumps
from rakm_ld.validation.rules import all_rules
from tests.helpers import CONFORMANCE, EX, EXAMPLES, ROOT, table, turtle_file
from tests.validation.cases import CASES, facts

RULES = {rule.name: rule for rule in all_rules()}
SEVERITIES = ["info", "warning", "violation"]


def reported(name, wrong, engine="native"):
    profile = min(RULES[name].profiles, default="rak")
    report = rakm_ld.validate(turtle_file(facts(name, wrong)), profile, only=[name], engine=engine)
    return [finding for finding in report.findings if finding.resource == EX + "w"]


def graph_of(*patterns):
    graph = rdflib.Graph()
    for path in (path for pattern in patterns for path in ROOT.glob(pattern)):
        graph.parse(path)
    return graph


def test_every_rule_has_a_case():
    assert set(CASES) == set(RULES)


@pytest.mark.parametrize("name", RULES)
def test_it_trips(name):
    found = reported(name, wrong=True)
    assert {(finding.rule, finding.severity) for finding in found} == {(name, RULES[name].severity)}
    assert not re.search(r"\{\?|https://w3id", found[0].message)


@pytest.mark.parametrize("name", RULES)
def test_it_does_not_trip(name):
    assert reported(name, wrong=False) == []


@pytest.mark.parametrize("profile", ["rak", "rak-oeb", "swb", "gnd", "ids"])
def test_both_engines_agree_on_every_case(profile):
    chosen = [name for name, rule in RULES.items() if min(rule.profiles, default="rak") == profile]
    body = "\n".join(
        re.sub(r"(?<!\w):([wopx]|own|any)\b", rf":\1-{name}-{wrong}", facts(name, wrong))
        for name in chosen
        for wrong in (True, False)
    )
    native, reference = (
        rakm_ld.validate(turtle_file(body), profile, engine=engine, only=chosen).findings
        for engine in ("native", "pyshacl")
    )
    assert {finding.rule for finding in native} == set(chosen)
    assert native == reference


@pytest.mark.parametrize("seed", range(3))
def test_both_engines_agree_on_generated_faults(tmp_path, seed):
    rng = random.Random(seed)
    triples = [*dumps.triples(20, seed, faults=0.2)]
    subjects, predicates, values = zip(*triples, strict=True)
    damaged = [triple for triple in triples if rng.random() > 0.05]
    damaged += [
        (rng.choice(subjects), rng.choice(predicates), rng.choice(values)) for _ in range(25)
    ]
    (path := tmp_path / "dump.nt").write_text(
        "".join(f"{s} {p} {o} .\n" for s, p, o in damaged), "utf-8"
    )
    native, reference = (
        rakm_ld.validate(path, engine=e, language="de") for e in ("native", "pyshacl")
    )
    assert len(native.findings) > 10
    assert native == reference


@pytest.mark.parametrize(
    "row", table(CONFORMANCE / "faults.tsv"), ids=lambda row: row["resource"][27:]
)
def test_known_faults(row, faults):
    found = [SEVERITIES.index(f.severity) for f in faults if f.resource == row["resource"]]
    assert max(found) >= SEVERITIES.index(row["expected"])


@pytest.fixture(scope="module")
def faults():
    return rakm_ld.validate(CONFORMANCE / "faults.ttl").findings


@pytest.mark.parametrize(
    ("book", "profile"),
    [("rak-musik", "rak"), ("rak-musik", "rak-oeb"), ("gnd", "gnd"), ("ids", "ids")],
)
def test_the_rule_books_examples_conform_also_when_labelled(book, profile):
    assert rakm_ld.validate(
        rakm_ld.labelled_graph(CONFORMANCE / f"{book}.ttl", profile), profile
    ).conforms


@pytest.mark.parametrize("name", ["works.ttl", "works.csv"])
def test_the_examples_draw_no_finding(name):
    assert rakm_ld.validate(EXAMPLES / name).findings == []


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("rakm:key key:c-major", "key:c-dur"),
        ("rakm:form form:sonnate", "form:sonate"),
        ("rakm:opus 1", "rakm:opusNumber"),
    ],
)
def test_a_misspelt_term_is_reported_once_with_the_nearest(wrong, right):
    [finding] = rakm_ld.validate(
        turtle_file(f':w rakm:composer :late ; rakm:title "X" ; {wrong} .')
    ).findings
    assert finding.message.endswith(f"Did you mean {right}?")


def test_the_shape_files_run_on_a_plain_engine():
    data = graph_of(
        "ontology/rakm.ttl", "ontology/vocabularies/*.ttl", "tests/conformance/faults.ttl"
    )
    _, report, _ = pyshacl.validate(data, shacl_graph=graph_of("shapes/*.ttl"))
    faulty = {str(node).rpartition("/")[2] for node in report.objects(None, rdflib.SH.focusNode)}
    assert {"two-keys", "loop-1", "three-in-a-quartet", "unknown-form"} <= faulty
    assert "sound-other" not in faulty


def test_our_own_files_follow_the_house_style():
    data = graph_of("ontology/rakm.ttl", "ontology/vocabularies/*.ttl", "shapes/*.ttl")
    conforms, _, text = pyshacl.validate(data, shacl_graph=graph_of("tests/validation/style.ttl"))
    assert conforms, text
