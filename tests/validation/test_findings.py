"""Findings as a cataloguer gets them."""

import csv
import logging
import re

import pytest
import rdflib
from rdflib import SH

import rakm_ld
from benchmarks import dumps
from rakm_ld.reports.validate import render
from rakm_ld.support.messages import topic
from rakm_ld.validation import batches, engines
from rakm_ld.validation.rules import all_rules
from tests.helpers import CONFORMANCE, EX, EXAMPLES, turtle_file

# What only a graph can get wrong.
OF_GRAPHS = {"catalogue-has-siglum-and-composer", "entry-has-one-medium", "term-is-known"}


def plain(text, **_):
    return text


@pytest.fixture
def sheet(tmp_path):
    def write(*lines):
        (path := tmp_path / "liste.csv").write_text("\n".join(lines) + "\n", "utf-8")
        return path

    return write


def test_a_rule_that_speaks_of_rdf_has_words_for_tables_and_records():
    rules = {rule.name: rule for rule in all_rules()}
    assert topic("finding").keys() <= rules.keys()
    jargon = {
        name for name, own in rules.items() if re.search("[a-z]:[A-Za-z]", own.messages["en"])
    }
    assert jargon - OF_GRAPHS - topic("finding").keys() == set()


def test_a_table_is_spoken_of_in_its_own_columns_and_rows(sheet):
    path = sheet(
        "Komponist;Gattung;Besetzung;Opus;Tonart",
        "Muster, Erika;Sonate;;1;",
        "Muster, Erika;Suite;Klavier;2;H major",
    )
    said = {f.rule: f.message for f in rakm_ld.validate(path, language="de").findings}
    assert said["formal-title-has-medium"].endswith("Ergänzen Sie sie in Spalte Besetzung.")
    assert "Schreiben Sie „H-Dur“ oder „B major“" in said["key-is-concept"]


def test_a_number_from_another_composers_catalogue_names_him(sheet):
    path = sheet("composer;title;catalogue", "Händel, Georg Friedrich;Rinaldo;BWV 7")
    [finding] = rakm_ld.validate(path).findings
    assert "from the catalogue of Bach, Johann Sebastian" in finding.message


@pytest.mark.parametrize(("profile", "older"), [("rak", 1), ("rda", 2)])
def test_headings_by_older_rules_are_counted_in_one_line(sheet, profile, older):
    headings = ("Sonaten, Kl op. 1", "Sonaten, Kl, op. 2", "Sonate, Kl, op. 3")
    report = rakm_ld.validate(
        sheet("composer;heading", *(f"Muster, E.;{h}" for h in headings)), profile
    )
    rules = [finding.rule for finding in report.findings]
    assert rules == ["recorded-title-agrees", *["heading-follows-current-rules"] * older]
    text = "".join(render(report, "table", plain))
    assert (text.count("heading-follows-current-rules"), "op. 1" in text) == (1, False)


def test_rules_are_counted_before_their_findings_the_worst_first():
    text = "".join(render(rakm_ld.validate(CONFORMANCE / "faults.ttl"), "table", plain))
    lines = [line.rpartition(": ")[2].split() for line in text.split("\n\n")[0].splitlines()]
    order = [("vwi".index(kind[0]), -int(count)) for count, kind in lines]
    assert len(order) > 20
    assert order == sorted(order)


def test_the_shacl_report_has_values_and_source_constraints():
    source = turtle_file(':w a rakm:Work ; rakm:title "X" ; rakm:unplacedText "y" .')
    report = rdflib.Graph().parse(data="".join(render(rakm_ld.validate(source), "turtle", plain)))
    results = {report.value(r, SH.sourceShape).fragment: r for r in report.objects(None, SH.result)}
    assert report.value(results["work-has-composer"], SH.value) == rdflib.URIRef(EX + "w")
    assert report.value(results["work-has-composer"], SH.sourceConstraint) is None
    constraint = report.value(results["text-is-placed"], SH.sourceConstraint)
    assert "unplacedText" in report.value(constraint, SH.select)


def test_house_rules_without_a_message_or_without_a_target(caplog):
    shapes = turtle_file(
        """:dated sh:targetClass rakm:Version ; sh:path rakm:completionYear ; sh:minCount 1 .
        :keyed sh:targetClass rakm:Version ; sh:path rakm:form ; sh:hasValue form:suite .
        :idle sh:targetClass rakm:Werk ; sh:path rakm:key ; sh:minCount 1 .""",
        people="",
    )
    with caplog.at_level(logging.WARNING):
        report = rakm_ld.validate(EXAMPLES / "works.ttl", shapes=shapes)
    assert [finding.message for finding in report.findings] == [
        "rakm:completionYear is missing: the house rule asks for at least 1.",
        "The house rule asks that rakm:form have the value form:suite.",
    ]
    assert caplog.messages == [
        "The house rule idle checks nothing: the source has no rakm:Werk. Did you mean rakm:Work?"
    ]


def test_batches_of_composers_find_what_the_whole_finds(tmp_path, monkeypatch):
    dump = tmp_path / "dump.nt"
    dump.write_text(
        "".join(f"{s} {p} {o} .\n" for s, p, o in dumps.triples(300, 1, faults=0.2)), "utf-8"
    )
    sources = [dump, CONFORMANCE / "faults.ttl", EXAMPLES / "editions.ttl"]
    sources.append(
        turtle_file(":stray a rakm:Person ; rakm:birthYear 1900 ; rakm:deathYear 1800 .")
    )
    whole = rakm_ld.validate(sources)
    monkeypatch.setattr(batches, "BATCH", 40)
    assert EX + "stray" in {finding.resource for finding in whole.findings}
    assert rakm_ld.validate(sources) == whole


def test_without_the_rust_engine_pyshacl_runs_and_says_so(monkeypatch, caplog):
    source = turtle_file(':w a rakm:Work ; rakm:title "X" .')
    expected = rakm_ld.validate(source, only=["works"])
    monkeypatch.setattr(engines, "find_spec", lambda name: None)
    monkeypatch.setitem(engines.ENGINES, "native", None)
    assert rakm_ld.validate(source, only=["works"]) == expected
    assert "far slower" in caplog.text


def test_duplicates_are_one_finding_for_each_group(sheet):
    path = sheet(
        "composer;form;scoring;opus;key",
        *(f"Muster, E.;Sonate;Klavier;{rest}" for rest in ("5;", "6;", "5;f-Moll", "5;")),
    )
    [finding] = rakm_ld.validate(path).findings
    assert (finding.location, finding.value) == (f"{path}:2", f"{path}:4; {path}:5")


RECORD = """005 Tu1
008 wim
130 Sonaten$mVl$mKl$nop. 8
380 Sonate
382 Violine
382 Klavier
382 $s2
383 $bop. 8
500 Muster, Erika$4kom1
"""


@pytest.mark.parametrize(
    ("right", "wrong", "rule"),
    [
        ("380 Sonate", "380 Suite", "heading-fits-form"),
        ("382 Violine", "382 Viola", "heading-fits-medium"),
        ("$bop. 8", "$bop. 9", "heading-fits-number"),
        ("$nop. 8", "$nop. 8$rC-Dur\n384 G-Dur", "heading-fits-key"),
        ("$s2", "$s3", "total-fits-media"),
        ("383 $bop. 8", "383 $bop. 8\n383 $bWoO 3", "number-has-its-subfield"),
        ("008 wim", "008 wif", "entity-code-fits-heading"),
        ("$nop. 8", "$nop. 8$p2. Satz", "record-links-its-work"),
        ("$4kom1", "$4kom1\n500 Beispiel, Max$4kom1", "record-has-one-first-composer"),
        ("Sonaten$mVl$mKl$nop. 8", "Der Frühling", "article-is-marked"),
    ],
)
def test_the_fields_of_a_gnd_record_are_held_against_each_other(tmp_path, right, wrong, rule):
    (path := tmp_path / "work.pica3").write_text(RECORD, "utf-8")
    assert rakm_ld.validate(path, "gnd").findings == []
    path.write_text(RECORD.replace(right, wrong, 1), "utf-8")
    assert rule in {finding.rule for finding in rakm_ld.validate(path, "gnd").findings}


@pytest.mark.parametrize("profile", ["rak", "gnd", "rda"])
def test_no_alarm_on_a_heading_that_we_would_write_and_are_sure_of(tmp_path, profile):
    derived = rakm_ld.label(CONFORMANCE / "rak-musik.ttl", profile)
    own = dict.fromkeys((i.composer, i.title) for i in derived if i.title and i.composer)
    with (path := tmp_path / "headings.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([("composer", "heading"), *own])
    doubtful = {item.location for item in rakm_ld.label(path, profile) if item.status == "check"}
    findings = rakm_ld.validate(path, profile).findings
    assert len(doubtful) < len(own) / 3  # rda flags what it has to guess
    assert [
        (finding.rule, finding.title)
        for finding in findings
        if finding.severity != "info" and finding.location not in doubtful
    ] == []
