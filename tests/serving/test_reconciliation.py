import json
from urllib.parse import quote, urlencode

import pytest

from tests.helpers import EX, scoring, turtle_file
from tests.servers import fetch, served


def reconcile(root, text, composer=None):
    query = {"query": text, "properties": [{"pid": "composer", "v": composer}] if composer else []}
    answer = fetch(f"{root}reconcile", urlencode({"queries": json.dumps({"q0": query})}).encode())
    return json.loads(answer.text)["q0"]["result"]


def test_the_manifest_leads_to_pages(root):
    answer = fetch(f"{root}reconcile")
    manifest = json.loads(answer.text)
    assert (manifest["versions"], answer.headers["Access-Control-Allow-Origin"]) == (["0.2"], "*")
    page = fetch(manifest["view"]["url"].replace("{{id}}", quote(f"{EX}vltava")))
    assert page.url == f"{root}vltava/"


@pytest.mark.parametrize(
    ("text", "composer", "work"),
    [
        ("Sonaten, Kl, op. 57", None, "appassionata"),
        ("Sonaten, Kl op. 57", "Beethoven", "appassionata"),
        ("Sonaten, Klavier, op. 57 (f-Moll)", "Ludwig van Beethoven", "appassionata"),
        ("Sonaten$mKl$nop. 57", None, "appassionata"),
        ("Piano Sonata No. 23 in F minor", "Beethoven", "appassionata"),
        ("Beethoven: Klaviersonate op. 27 Nr. 2", None, "mondschein"),
        ("Mondscheinsonate", None, "mondschein"),
        ("Sonaten, Kl, op. 27,2 <1. Satz>", None, "mondschein-1"),
        ("Sonaten, Kl, op. 27,2 <1. Satz> / Arr.", None, "mondschein-1-guitar"),
        ("String Quartet in C major, op. 76 no. 3", "Haydn", "kaiserquartett"),
        ("Quartette, Vl 1 2 Va Vc H 3, 77", "Haydn, Joseph", "kaiserquartett"),
        ("Piano Sonata in A major, K. 331", "Mozart", "work/alla-turca"),
        ("Die Moldau", None, "vltava"),
        ("Ma vlast", None, "ma-vlast"),
    ],
)
def test_a_match(root, text, composer, work):
    assert [own["id"] for own in reconcile(root, text, composer) if own["match"]] == [EX + work]


@pytest.mark.parametrize(
    ("text", "composer"),
    [
        ("Klaviersonate c-Moll op. 57", None),
        ("Sonaten, Vl Kl, op. 57", None),
        ("Sonaten, Kl, op. 58", "Beethoven"),
        ("Sonaten, Kl, op. 27,1", "Beethoven"),
        ("Sonaten, Kl, op. 27", "Beethoven"),
        ("Sonaten, Kl, op. 57 <2. Satz>", None),
        ("Sonaten, Kl, op. 57 / Arr.", None),
        ("Sonaten, Kl, op. 57", "Schubert"),
        ("Klaviersonate", "Mozart"),
        ("", None),
    ],
)
def test_no_match_where_facts_differ_or_do_not_identify(root, text, composer):
    assert not [own for own in reconcile(root, text, composer) if own["match"]]


def test_a_near_miss_is_still_offered(root):
    first = reconcile(root, "Klaviersonate c-Moll op. 57")[0]
    assert (first["name"], first["score"] < 100) == (
        "Beethoven, Ludwig van: Sonaten, Kl, op. 57",
        1,
    )


@pytest.mark.parametrize("batch", ["{", "[]", '{"q": 1}', json.dumps({n: {} for n in range(101)})])
def test_a_bad_batch(root, batch):
    assert fetch(f"{root}reconcile", urlencode({"queries": batch}).encode()).status == 400


def test_a_works_own_title_matches_however_it_might_be_read():
    source = turtle_file(
        ':valse rakm:composer :late ; rakm:title "Valse brillante"@fr .'
        f":bare rakm:composer :late ; rakm:form form:sonate ; {scoring('klavier')} ."
    )
    with served(source) as root:
        assert [own["match"] for own in reconcile(root, "valse  brillante")] == [True]
        assert [own["match"] for own in reconcile(root, "Sonaten, Kl")] == [False]
