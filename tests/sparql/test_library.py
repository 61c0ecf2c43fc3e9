"""Each query of the library, with its exact answer."""

from pathlib import Path

import pytest
import rdflib.plugins.sparql
from rdflib.compare import isomorphic

import rakm_ld
from rakm_ld.sparql.library import library
from tests.helpers import EX, HEAD, turtle_file

DATA = Path(__file__).with_name("data.ttl")
SONATA, EARLY = "Sonaten, Klar Kl, op. 10", "Sonaten, Sax Kl, op. 2,1"
QUARTET = "Haydn, Joseph|Quartette, Vl 1 2 Va Vc, Hob 3,77|quartet"
OP10, OP2 = f"Ahl, Anna|{SONATA}|op10", f"Ahl, Anna|{EARLY}|op2"
OP7 = "Ahl, Anna|Der Abend, op. 7|op7"

ANSWERS = [
    ("works-of-composer", {"composer": "Anna Ahl"}, [
        "Der Abend, op. 3 - 5||op3", "Der Abend, op. 7||op7", f"{SONATA}|1889|op10",
        f"{SONATA} <1. Satz>||op10-1", f"{SONATA}. Fassung 1901|1901|op10-new", f"{EARLY}|1880|op2"]),
    ("composers", {}, ["Ahl, Anna|1850|1930|5|ahl", "Haydn, Joseph|||1|haydn"]),
    ("playable-by", {"ensemble": "Bratsche und Klavier"}, [OP10]),
    ("playable-by", {"ensemble": "Saxophon, Klavier"}, [OP2]),
    ("playable-by", {"ensemble": "Tenorsaxophon, Klavier"}, []),
    ("playable-by", {"ensemble": "Viola, Klarinette"}, []),
    ("playable-by", {"ensemble": "Vl Va Vc"}, []),
    ("playable-by", {"ensemble": "2 violins, viola, cello"}, [QUARTET]),
    ("by-number", {"number": "Hob. III:77"}, [QUARTET.replace("|quartet", "|Hob 3,77|quartet")]),
    ("by-number", {"number": "Opus 2 Nr. 1", "composer": "ahl"}, [f"Ahl, Anna|{EARLY}|op. 2,1|op2"]),
    ("by-number", {"number": "op. 10", "composer": "Haydn"}, []),
    ("by-nickname", {"nickname": "FRUEHLING"}, [OP10]),
    ("work-family", {"work": "op10"}, [
        f"work|{SONATA}|op10", f"part|{SONATA} <1. Satz>|op10-1", f"version|{SONATA}. Fassung 1901|op10-new",
        f"arrangement|{SONATA} <1. Satz> / Arr.|op10-arr", "edition|Sonate Es-Dur|score"]),
    ("homonyms", {}, ["Ahl, Anna|Der Abend, op. 3 - 5|op3", OP7]),
    ("numbering-gaps", {"composer": EX + "ahl"}, ["op.|6|6", "op.|8|9"]),
    ("without-title", {}, ['school|The repertoire "Unterrichtswerk" gets no uniform title. (M 515,a)']),
    ("to-check", {}, ["Ahl, Anna|Der Abend, op. 7|Assumed: it is hers.|op7"]),
    ("count-by-form", {}, ["Sonate|2", "Quartett|1"]),
    ("count-by-key", {"composer": "Ahl"}, ["Es-Dur|2"]),
    ("count-by-medium", {"composer": "Ahl"}, ["Klavier|2", "Altsaxophon|1", "Klarinette|1", "Viola|1", "Violoncello|1"]),
    ("count-by-decade", {}, ["1880|2"]),
    ("with-medium", {"medium": "saxophone"}, [OP2]),
    ("with-medium", {"medium": "Va"}, [OP10, QUARTET]),
    ("of-form", {"form": "sonatas"}, [OP10, OP2]),
    ("in-key", {"key": "E flat major"}, [OP7, OP10]),
    ("arrangements", {}, [f"Ahl, Anna|{SONATA} <1. Satz> / Arr.|Haydn, Joseph|Orgel|op10-arr"]),
    ("edition-by-number", {"number": "979-0-001-08036-1"}, ["Sonate Es-Dur|M-001-08036-1|score"]),
]  # fmt: skip

WORK = """:w rakm:composer :late ; rakm:form form:sonate ; rakm:key key:c-dur ; rakm:opusNumber "1" ;
    rakm:completionYear 1950 ; rakm:scoring [ rakm:medium medium:klavier ] ."""
VIEWS = {
    "schema-org": """@prefix s: <https://schema.org/> .
        :late a s:Person ; s:name "Späte, C." ; s:birthDate "1910" ; s:deathDate "1990" .
        :w a s:MusicComposition ; s:additionalType rakm:Work ; s:name "Sonaten, Kl, op. 1" ; s:composer :late ;
        s:musicalKey "C-Dur"@de ; s:musicCompositionForm "Sonate"@de ; s:dateCreated "1950" .""",
    "bibframe": """@prefix bf: <http://id.loc.gov/ontologies/bibframe/> .
        :w a bf:Work ; rdfs:label "Sonaten, Kl, op. 1" ; bf:musicKey "C-Dur"@de ; bf:originDate "1950" ;
        bf:title [ a bf:Title ; bf:mainTitle "Sonaten, Kl, op. 1" ; bf:source rakm:uniformTitle ] ; bf:genreForm form:sonate ;
        bf:contribution [ a bf:Contribution ; bf:agent :late ; bf:role <http://id.loc.gov/vocabulary/relators/cmp> ] ;
        bf:musicMedium medium:klavier ; bf:instrument [ a bf:MusicInstrument ; rdfs:label "Klavier"@de ] ;
        bf:musicOpusNumber "op. 1" . :late a bf:Person ; rdfs:label "Späte, C., 1910-1990" .""",
    "gnd": """@prefix g: <https://d-nb.info/standards/elementset/gnd#> .
        :w a g:MusicalWork ; g:preferredNameForTheWork "Sonaten, Kl, op. 1" ; g:firstComposer :late ;
        g:keyOfTheWork "C-Dur" ; g:dateOfProduction "1950" ; g:opusNumericDesignationOfMusicalWork "op. 1" ;
        g:formOfWorkAndExpression gnd:4131190-5 ; g:mediumOfPerformance gnd:4030982-4 .
        :late a g:DifferentiatedPerson ; g:preferredNameForThePerson "Späte, C." ;
        g:dateOfBirth "1910" ; g:dateOfDeath "1990" .""",
}


def lines(answer):
    return ["|".join(row.values()).replace(EX, "") for row in answer.rows]


@pytest.mark.parametrize(("name", "parameters", "expected"), ANSWERS, ids=[a[0] for a in ANSWERS])
def test_answer(name, parameters, expected):
    assert lines(rakm_ld.query(name, DATA, parameters)) == expected


@pytest.mark.parametrize("name", VIEWS)
def test_view(name):
    assert isomorphic(
        rakm_ld.query(name, turtle_file(WORK)).graph, rdflib.Graph().parse(data=HEAD + VIEWS[name])
    )


def test_every_query_is_tested_and_is_standard_sparql_with_a_header():
    assert {answer[0] for answer in ANSWERS} | set(VIEWS) == set(library())
    for query in library().values():
        assert rdflib.plugins.sparql.prepareQuery(query.text)
        assert query.question().endswith("?")
        assert query.question("de").endswith("?")


def test_an_own_query_sees_labels_and_vocabularies_and_takes_parameters():
    text = "SELECT ?t { ?w rakm:key ?key ; rakm:uniformTitle ?t ; rakm:completionYear ?y . ?key a rakm:Key FILTER (?y > ?after) }"
    assert lines(rakm_ld.query(text, DATA, {"key": "Es-Dur", "after": "1800"})) == [SONATA]
    assert rakm_ld.query("ASK { ?w rakm:form ?form }", DATA, {"form": "Oper"}).truth is False


def test_a_parameter_stays_a_value():
    hostile = '" } UNION { ?s ?p ?o } # \\u0022'
    assert rakm_ld.query("SELECT ?x { }", DATA, {"x": hostile}).rows == [{"x": hostile}]


@pytest.mark.parametrize(
    ("question", "parameters", "message"),
    [
        ("in-key", {}, "needs the parameter key"),
        ("in-key", {"key": "H major"}, 'Write "H-Dur" or "B major"'),
        ("composers", {"year": "1"}, "no parameter"),
        ("with-medium", {"medium": "Violinne"}, "Did you mean Violine"),
        ("works-of-composer", {"composer": "Ahl, Ana"}, "Did you mean Ahl, Anna"),
        ("homonym", {}, "Did you mean homonyms"),
        ("SELECT ?x { ?x }", {}, "syntax error at 1:"),
        ("DELETE WHERE { ?s ?p ?o }", {}, "only queries are run"),
        ("SELECT ?x { }", {"y": "1"}, r"no variable \?y"),
    ],
)
def test_mistakes_say_what_to_do(question, parameters, message):
    with pytest.raises(rakm_ld.InputError, match=message):
        rakm_ld.query(question, DATA, parameters)
