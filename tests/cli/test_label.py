import json
import random
import subprocess
import sys

import pytest
import rdflib
from rdflib.compare import isomorphic
from rdflib.namespace import SKOS

from tests.helpers import CONFORMANCE, EX, EXAMPLES, rows, run, turtle_file

WORKS = EXAMPLES / "works.ttl"
RAKM = rdflib.Namespace("https://w3id.org/rakm-ld/ontology#")
WRITTEN = (RAKM.uniformTitle, RAKM.titleProfile, RAKM.sortKey, SKOS.prefLabel, SKOS.altLabel)
RDF_FORMATS = {"turtle": "turtle", "ntriples": "nt", "jsonld": "json-ld"}
ODD_GRAPH = r"""
:w a rakm:Work ; rakm:title "Tab\tand \"quote\" \u0001"@de-CH ; :list ( 1 "01"^^xsd:integer [] ) ;
    :shared _:s ; <key:odd> <key:1> , <https://example.org/a/b.> ; :flag false ; :real 1.50 .
[] a rakm:Work ; rakm:title "Ohne IRI" ; :shared _:s .
_:s :next [ :next _:s ] .
"""


def graph_of(*arguments, **options):
    return rdflib.Graph().parse(data=run("label", *arguments, "-f", "turtle", **options).stdout)


def test_columns():
    found = rows(run("label", WORKS, "--format", "csv"), ",")
    assert [*found[0].items()][:3] == [
        ("resource", EX + "appassionata"),
        ("composer", "Beethoven, Ludwig van"),
        ("title", "Sonaten, Kl, op. 57"),
    ]


def test_explain():
    assert (
        "- key omitted: the opus number identifies the work, M 508,7"
        in run("label", WORKS, "--explain").stdout
    )
    first = json.loads(run("label", WORKS, "--explain", "-f", "jsonl").stdout.splitlines()[0])
    assert first["elements"][1] == {"kind": "medium", "text": "Kl", "rule": "M 508,4"}


@pytest.mark.parametrize("kind", RDF_FORMATS)
@pytest.mark.parametrize(
    "source", [CONFORMANCE / "gnd.ttl", turtle_file(ODD_GRAPH)], ids=["gnd", "odd"]
)
def test_rdf_keeps_every_triple_and_is_stable(source, kind):
    once = run("label", source, "-f", kind).stdout
    assert run("label", "-", "-f", kind, input=once).stdout == once
    graph = rdflib.Graph().parse(data=once, format=RDF_FORMATS[kind])
    for predicate in WRITTEN:
        graph.remove((None, predicate, None))
    expected = rdflib.Graph().parse(source)
    assert isomorphic(graph, expected)


def test_rdf_does_not_depend_on_the_order_of_the_dump():
    lines = rdflib.Graph().parse(WORKS).serialize(format="nt").splitlines(keepends=True)
    random.Random(1).shuffle(lines)
    shuffled = run("label", "-", "-f", "ntriples", input="".join(lines))
    assert shuffled.stdout == run("label", WORKS, "-f", "ntriples").stdout


def test_labels_are_display_text_and_replace_only_their_own():
    source = turtle_file("""
        :stale rakm:composer :late ; rakm:form form:trio ; rakm:opusNumber "2" ;
            rakm:uniformTitle "Trios, op. 1" ; skos:prefLabel "Trios, op. 1" .
        :own rakm:composer :late ; rakm:title "Noc"@cs ; rakm:germanTitle "Nacht" ;
            skos:prefLabel "Mein Liebling"@de .
        :ring rakm:composer :late ; rakm:title "Der Kreis"@de .
        :first rakm:partOf :ring ; rakm:title "Gold"@de ; rakm:form form:oper ;
            rakm:nickname "Eins" .
        :exempt rakm:title "Alt" ; rakm:repertoire repertoire:volksmusik ;
            rakm:uniformTitle "Alt" .""")
    graph = graph_of(source, "--profile", "ids")

    def said(name, predicate):
        return sorted(map(str, graph.objects(rdflib.URIRef(EX + name), predicate)))

    assert said("stale", SKOS.prefLabel) == said("stale", RAKM.uniformTitle) == ["Trios, op. 2"]
    assert said("stale", RAKM.titleProfile) == ["ids"]
    assert (said("own", SKOS.prefLabel), said("own", SKOS.altLabel)) == (["Mein Liebling"], ["Noc"])
    assert said("first", SKOS.altLabel) == ["Der Kreis <Gold>", "Eins"]
    assert said("exempt", RAKM.uniformTitle) == []


def test_a_failed_run_leaves_the_old_file(tmp_path):
    (target := tmp_path / "out.tsv").write_text("old")
    done = run("label", turtle_file(":a :b"), "-o", target)
    assert (done.returncode, target.read_text()) == (2, "old")
    assert "Traceback" not in done.stderr
    assert run("label", WORKS, "-o", target).returncode == 0
    assert target.read_text("utf-8").startswith("resource\tcomposer\ttitle")
    assert [*tmp_path.iterdir()] == [target]


def test_text_stays_text():
    source = turtle_file(r':w rakm:composer :late ; rakm:title "=SUM(A1) \u001B[31m\u202E" .')
    assert rows(run("label", source, "-f", "tsv"))[0]["title"].startswith("'=SUM(A1)")
    assert not {"\x1b", "\u202e"} & set(run("label", source).stdout)


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
@pytest.mark.parametrize(("sink", "said"), [("> /dev/full", "No space left"), ("| true", "")])
def test_a_full_disk_or_closed_pipe_gives_no_traceback(sink, said):
    command = f"'{sys.executable}' -m rakm_ld label '{CONFORMANCE / 'rak-musik.ttl'}' {sink}"
    errors = subprocess.run(command, shell=True, capture_output=True, text=True).stderr
    assert said in errors
    assert "Traceback" not in errors
    assert "Exception" not in errors
