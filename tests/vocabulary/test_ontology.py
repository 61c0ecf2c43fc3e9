import re

import pytest
import rdflib
from rdflib.namespace import OWL, RDF, SKOS

from ontology import declare
from rakm_ld.rdf.namespaces import OURS
from rakm_ld.rdf.triples import Triples
from rakm_ld.vocabulary import files
from rakm_ld.vocabulary.composers import composers_named, listed_composers
from rakm_ld.vocabulary.schemes import FORMS, KEYS, MEDIA
from tests.helpers import CONFORMANCE, ROOT

TURTLE = sorted((ROOT / "ontology").rglob("*.ttl"))


@pytest.mark.parametrize(
    "path", [*TURTLE, *(CONFORMANCE / f"{b}.ttl" for b in ("rak-musik", "gnd", "ids"))], ids=str
)
def test_every_term_of_ours_is_defined(path):
    used = {term for triple in Triples.from_turtle([path]) for term in triple if term in OURS}
    assert used - files.known_terms() <= {OURS["alignments"]}


def test_the_code_uses_defined_terms_only():
    source = "".join(path.read_text("utf-8") for path in (ROOT / "rakm_ld").rglob("*.py"))
    names = set(re.findall(r"\bRAKM\.(\w+)", source)) - {"address"}
    assert {OURS[f"ontology#{name}"] for name in names} <= files.known_terms()


def test_nothing_is_imported():
    for path in TURTLE:
        assert (None, OWL.imports, None) not in rdflib.Graph().parse(path)


def test_the_annexes_are_whole():
    graph = rdflib.Graph().parse(ROOT / "ontology/vocabularies/functions.ttl")
    assert len(set(graph.subjects(SKOS.inScheme, None))) == 38 + 11
    assert len(set(listed_composers().values())) == 110
    assert sum(len(composer.cycles) for composer in set(listed_composers().values())) == 13
    assert len(files.scheme("forms").subjects(f"<{RDF.type}>", OURS["ontology#BindingForm"])) == 175


@pytest.mark.parametrize("scheme", [FORMS, MEDIA, KEYS], ids=["forms", "media", "keys"])
def test_each_concept_is_found_by_its_german_name(scheme):
    assert [concept.name for concept in scheme if scheme.find(concept.name) is not concept] == []


def test_each_listed_composer_is_found_by_name():
    for composer in listed_composers().values():
        assert composers_named(composer.name) == (composer,)


@pytest.mark.parametrize("path", declare.FILES, ids=lambda path: path.stem)
def test_borrowed_terms_are_declared_as_owl_2_dl_asks(path):
    text = path.read_text("utf-8")
    assert text == declare.declared(text), declare.__doc__
    graph = rdflib.Graph().parse(path)
    used = {*graph.predicates(), *graph.objects(None, RDF.type)}
    undeclared = {term for term in used if (term, RDF.type, None) not in graph}
    assert all(
        str(term).startswith(("http://www.w3.org/2000/", str(OWL), str(RDF))) for term in undeclared
    )
