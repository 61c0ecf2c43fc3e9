import os

import pytest
import rdflib

import rakm_ld
from rakm_ld.rdf.namespaces import OWL, RAKM, RDF
from rakm_ld.validation.reasoning import classify
from rakm_ld.vocabulary import files
from tests.helpers import CONFORMANCE, EX, EXAMPLES, ROOT, run, scoring, turtle_file


def test_every_class_is_satisfiable(java):
    names = [term for term in files.everything().subjects(RDF.type, OWL.Class) if term in RAKM]
    found = classify(frozenset([name]) for name in names)
    assert all(name in (found[frozenset([name])] or ()) for name in names)


def test_the_vocabularies_and_the_rule_books_examples_are_consistent(java):
    books = [CONFORMANCE / f"{book}.ttl" for book in ("rak-musik", "gnd", "ids")]
    assert rakm_ld.reason([*books, ROOT / "ontology" / "vocabularies"]).offenders == []


def test_inferred_classes(java):
    result = rakm_ld.reason(
        turtle_file(f""":Song rdfs:subClassOf rakm:Cycle .
        :w a :Song ; rakm:title "Nacht"@de ; {scoring("koloratursopran")} ;
            rakm:completionYear "1950"^^xsd:gYear .
        :p rakm:partOf :w .""")
    )

    def classes(name):
        return {
            c.fragment for c in result.inferred.objects(rdflib.URIRef(EX + name), rdflib.RDF.type)
        }

    assert classes("w") == {"Work", "Cycle", "IndividuallyTitledWork", "VocalWork"}
    assert classes("p") == {"Work", "Part", "CycleMember"}


def test_contradictions_are_traced_to_their_resources(java):
    source = turtle_file("""
        :fine rakm:title "A" ; rakm:completionYear 1800 , "01800"^^xsd:integer .
        :both a rakm:Work , rakm:Arrangement .
        :years rakm:title "C" ; rakm:completionYear 1800 , 1801 .
        :domain rakm:title "B" ; rakm:ppn "1" ; rakm:embodies :fine .
        :self rakm:partOf :self .""")
    result = rakm_ld.reason(source)
    assert result.offenders == [EX + n for n in ("both", "domain", "self", "years")]
    assert {
        name: [own.split()[1] for own in result.clashes[EX + name]] for name in ("domain", "years")
    } == {
        "domain": ["rakm:embodies", "rakm:title"],
        "years": ["rakm:completionYear", "rakm:completionYear"],
    }
    done = run("reason", source)
    assert (done.returncode, done.stdout) == (1, "")
    assert f"{EX}both contradicts" in done.stderr


@pytest.mark.skipif(os.name == "nt", reason="Python needs its PATH there")
def test_without_java_it_says_what_to_install():
    done = run("reason", EXAMPLES / "works.ttl", env=os.environ | {"PATH": ""})
    assert (done.returncode, "OpenJDK" in done.stderr) == (2, True)
