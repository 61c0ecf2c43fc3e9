import json
from contextlib import closing
from http.client import HTTPConnection
from select import select
from urllib.parse import quote, urlencode, urlsplit

import pytest
from jsonschema import validate
from playwright.sync_api import expect

from tests.helpers import EX, scoring, turtle_file
from tests.servers import fetch, served
from tests.serving import schemas


def reconcile(root, text, composer=None):
    query = {"query": text, "properties": [{"pid": "composer", "v": composer}] if composer else []}
    answer = fetch(f"{root}reconcile", urlencode({"queries": json.dumps({"q0": query})}).encode())
    return valid(answer, schemas.RESULTS)["q0"]["result"]


def valid(answer, schema):
    validate(document := json.loads(answer.text), schema)
    return document


def service(root, *path):
    """The address of a service that the manifest names."""
    own = valid(fetch(f"{root}reconcile"), schemas.MANIFEST)
    for key in path:
        own = own[key]
    return own.get("url") or own["service_url"] + own["service_path"]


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
        ("Chopin, Frédéric: Sonate op. 57", None),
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


@pytest.mark.parametrize(
    "typed", ["appassio", "beethoven sonaten 57", "Piano Sonata no. 23", f"{EX}appassionata"]
)
def test_search_for_a_match(root, typed):
    answer = fetch(f"{service(root, 'suggest', 'entity')}?{urlencode({'prefix': typed})}")
    assert valid(answer, schemas.SUGGESTIONS)["result"][0]["id"] == f"{EX}appassionata"


def test_a_preview_may_be_framed(root):
    answer = fetch(service(root, "preview").replace("{{id}}", quote(f"{EX}mondschein", safe="")))
    assert "cis-Moll" in answer.text
    assert "X-Frame-Options" not in answer.headers


def test_data_extension(root):
    offered = json.loads(fetch(service(root, "extend", "propose_properties")).text)["properties"]
    suggested = fetch(f"{service(root, 'suggest', 'property')}?prefix=tonart")
    assert valid(suggested, schemas.SUGGESTIONS)["result"] == [{"id": "key", "name": "Tonart"}]
    query = {"ids": [f"{EX}appassionata", "nothing"], "properties": offered}
    answer = fetch(f"{root}reconcile", urlencode({"extend": json.dumps(query)}).encode())
    rows = valid(answer, schemas.EXTENSION)["rows"]
    row = {name: [own["str"] for own in cells] for name, cells in rows[f"{EX}appassionata"].items()}
    assert row["uniform_title_gnd"] == ["Sonaten$mKl$nop. 57"]
    assert (row["key"], row["composer_gnd"]) == (["f-Moll"], ["118508288"])
    assert not any(rows["nothing"].values())


@pytest.fixture(scope="module")
def other_root():
    source = turtle_file(
        ':valse rakm:composer :late ; rakm:title "Valse brillante"@fr .'
        f":bare rakm:composer :late ; rakm:form form:sonate ; {scoring('klavier')} ."
        f'<{EX}w> a rakm:Work ; rakm:title "Null"@de .'
        f'<{EX}w#1> a rakm:Work ; rakm:title "Eins"@de .'
        f'<{EX}w#ü> a rakm:Work ; rakm:title "Zwei"@de .'
        f'<{EX}?a=1&b=2+3> a rakm:Work ; rakm:title "Drei"@de .'
    )
    with served(source) as address:
        yield address


def test_a_works_own_title_matches_however_it_might_be_read(other_root):
    assert [own["match"] for own in reconcile(other_root, "valse  brillante")] == [True]
    assert [own["match"] for own in reconcile(other_root, "Sonaten, Kl", "Späte, C.")] == [False]


def test_links_as_openrefine_makes_them(other_root, page):
    for title, name in [("Null", "w"), ("Eins", "w#1"), ("Zwei", "w#ü"), ("Drei", "?a=1&b=2+3")]:
        link = service(other_root, "view").replace("{{id}}", EX + name)
        page.goto(page.evaluate("encodeURI", link), wait_until="commit")
        expect(page.locator("h1")).to_have_text(title)


def test_pages_are_served_during_a_batch(root):
    query = {"ids": [str(n) for n in range(50_000)], "properties": [{"id": "gnd"}]}
    body = urlencode({"extend": json.dumps(query)})
    form = {"Content-Type": "application/x-www-form-urlencoded"}
    with closing(HTTPConnection(urlsplit(root).netloc)) as batch:
        batch.request("POST", "/reconcile", body, form)
        assert all(fetch(f"{root}vltava").status == 200 for _ in range(5))
        assert not select([batch.sock], [], [], 0)[0], "the batch is still unanswered"
