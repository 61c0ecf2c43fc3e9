from concurrent.futures import ThreadPoolExecutor
from urllib.parse import urlencode
from urllib.request import urlopen

import pytest
import rdflib
from rdflib.plugins.stores.sparqlstore import SPARQLStore
from SPARQLWrapper import GET, JSON, POST, POSTDIRECTLY, URLENCODED, XML, SPARQLWrapper

from tests.helpers import EX, rows, run
from tests.servers import fetch, in_front_of

ENDLESS = "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }"
TITLE = f"SELECT ?t {{ <{EX}vltava> <https://w3id.org/rakm-ld/ontology#uniformTitle> ?t }}"


def ask(root, query, **headers):
    return fetch(f"{root}sparql?{urlencode({'query': query})}", **headers)


@pytest.mark.parametrize(
    ("method", "body"), [(GET, URLENCODED), (POST, URLENCODED), (POST, POSTDIRECTLY)]
)
def test_sparqlwrapper(root, method, body):
    client = SPARQLWrapper(f"{root}sparql", returnFormat=JSON)
    client.setMethod(method)
    client.setRequestMethod(body)
    client.setQuery(TITLE)
    assert client.queryAndConvert()["results"]["bindings"][0]["t"]["value"] == "Má vlast <Vltava>"
    client.setReturnFormat(XML)
    client.setQuery(f"DESCRIBE <{EX}vltava>")
    assert (rdflib.URIRef(f"{EX}vltava"), None, None) in client.queryAndConvert()


@pytest.mark.parametrize("kind", [rdflib.Graph, rdflib.Dataset])
def test_rdflib(root, kind):
    graph = kind(SPARQLStore(f"{root}sparql"))
    assert [str(row.t) for row in graph.query(TITLE)] == ["Má vlast <Vltava>"]
    assert graph.query("ASK { ?s ?p ?o }").askAnswer


def test_rakm_ld_itself(root, tmp_path):
    (query := tmp_path / "title.rq").write_text(TITLE)
    assert rows(run("query", query, f"{root}sparql", "-f", "tsv")) == [{"t": "Má vlast <Vltava>"}]


def test_csv_is_exact_but_a_spreadsheet_gets_no_formula(root):
    query = r'SELECT ("=1+1" AS ?x) (-5 AS ?n) ("a\nb" AS ?text) {}'
    assert ask(root, query, Accept="text/csv").text == 'x,n,text\r\n=1+1,-5,"a\nb"\r\n'
    form = urlencode({"query": query, "as": "spreadsheet"}).encode()
    saved = fetch(f"{root}sparql/download?lang=de", form)
    assert saved.text.splitlines() == ["\ufeffx;n;text", "'=1+1;'-5;a b"]


def test_the_service_describes_itself(root):
    graph = rdflib.Graph().parse(f"{root}sparql", format="turtle")
    sd = rdflib.Namespace("http://www.w3.org/ns/sparql-service-description#")
    service = graph.value(None, sd.endpoint, rdflib.URIRef(f"{root}sparql"))
    assert graph.value(service, sd.supportedLanguage) == sd.SPARQL11Query


def test_a_query_whose_client_has_gone_frees_its_place(root):
    address = f"{root}sparql?{urlencode({'query': ENDLESS})}"
    with ThreadPoolExecutor(12) as pool:
        # They would hold every place for longer than the next one may wait.
        for left in [pool.submit(urlopen, address, timeout=0.5) for _ in range(12)]:
            assert isinstance(left.exception(), OSError)
    assert "Vltava" in ask(root, TITLE).text


def test_errors_follow_the_requests_language(root):
    assert "nur das Lesen" in fetch(f"{root}sparql?update=x", Accept_Language="de-CH").text
    assert "nicht erlaubt" in ask(root, "ASK { SERVICE ?x {} }", Accept_Language="de").text


def test_updates_are_refused(root):
    update = "DELETE WHERE { ?s ?p ?o }"
    direct = fetch(f"{root}sparql", update.encode(), Content_Type="application/sparql-update")
    assert direct.status == 403
    assert fetch(f"{root}sparql", urlencode({"update": update}).encode()).status == 403
    assert ask(root, update).status == 400
    assert "Vltava" in ask(root, TITLE).text


@pytest.mark.parametrize(
    "pattern",
    [
        "SERVICE <URL> { ?s ?p ?o }",
        "service silent <URL> { ?s ?p ?o }",
        "?a ?b 1SERVICE<URL>{ ?s ?p ?o }",
        r"\u0053ERVICE <URL> { ?s ?p ?o }",
        "FILTER(1<2) SERVICE #>\n <URL> { ?s ?p ?o }",
        "FILTER EXISTS { SERVICE <URL> { ?s ?p ?o } }",
    ],
)
def test_service_is_refused(root, pattern):
    with in_front_of("", lambda *_: (500, {})) as (url, seen):
        assert ask(root, f"SELECT * {{ {pattern.replace('URL', url)} }}").status in (400, 403)
    assert not seen


def test_the_word_service_is_not(root):
    assert "Service" in ask(root, 'SELECT ("Morning Service" AS ?service) {} # SERVICE').text


def test_a_long_query_is_stopped_while_others_go_on(root):
    with ThreadPoolExecutor() as pool:
        slow = pool.submit(ask, root, ENDLESS)
        assert fetch(f"{root}vltava").status == 200
        assert "Vltava" in ask(root, TITLE).text
        assert (slow.result().status, "stopped after 6 s" in slow.result().text) == (422, True)


def test_too_many_rows_are_refused_rather_than_cut(root):
    answer = ask(root, "SELECT * { ?s ?p ?o }")
    assert (answer.status, "500" in answer.text) == (422, True)


def test_bad_requests(root):
    assert ask(root, "SELECT {").status == 400
    assert ask(root, TITLE, Accept="image/png").status == 406
    assert fetch(f"{root}sparql", b"query=" + b"x" * (1 << 20)).status == 413
    assert fetch(f"{root}sparql", b"\xff", Content_Type="application/sparql-query").status == 400
