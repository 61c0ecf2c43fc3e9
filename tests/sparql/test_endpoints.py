"""Against Oxigraph, and against a Virtuoso that cuts its answers short."""

import base64
import hashlib
import time
import urllib.request
from itertools import count

import pytest

import rakm_ld
from benchmarks import dumps
from rakm_ld import Endpoint, Input
from rakm_ld.corpus import corpora_of
from rakm_ld.sources.triplestore import batches, client, paging
from rakm_ld.sparql import updates
from tests import servers
from tests.helpers import EX, ROOT, rows, run, turtle_file
from tests.sources.models import DOREMUS, HOUSE, HOUSE_MAPPING

AWKWARD = """
:folk a rakm:Work ; rakm:title "Die Gedanken sind frei"@de ; rakm:repertoire repertoire:anonym .
:orphan a rakm:Part ; rakm:partOf :missing ; rakm:title "Arie" .
:a1 rakm:composer :early ; rakm:title "Ouvertüre à 4 \\\\u0022" ; rakm:opusNumber "1" .
:a2 rakm:composer :early ; rakm:title "Ouvertüre à 4 \\\\u0022" ; rakm:opusNumber "2" .
:inserted rakm:partOf :a1 ; rakm:composer :late ; rakm:title "Einlage" .
<https://example.org/späť> rakm:composer :between ; rakm:form :own ; rakm:opusNumber "1" ; rakm:basedOn :a2 .
:own skos:prefLabel "Eigenform" .
:mixed rakm:content [ rakm:order 1 ; rakm:text "A" ; rakm:work :a2 ] , [ rakm:order 2 ; rakm:work <https://example.org/späť> ] .
:mixed a rakm:Manifestation .
:nobody a rakm:Person .
"""
_graphs = count()


@pytest.fixture(scope="module")
def oxigraph():
    with servers.oxigraph() as server:
        yield server


@pytest.fixture(scope="module")
def virtuoso(tmp_path_factory):
    with servers.virtuoso(tmp_path_factory.mktemp("virtuoso")) as server:
        yield server


@pytest.fixture(params=["oxigraph", "virtuoso"])
def server(request, monkeypatch):
    monkeypatch.setenv("RAKM_LD_USER", "writer")
    monkeypatch.setenv("RAKM_LD_PASSWORD", "secret")
    return request.getfixturevalue(request.param)


@pytest.fixture
def small_batches(monkeypatch):
    monkeypatch.setattr(batches, "BATCH", 30)
    monkeypatch.setattr(batches, "COMPOSERS", 2)


@pytest.fixture(scope="module")
def dump(tmp_path_factory):
    path = tmp_path_factory.mktemp("dump") / "dump.nt"
    path.write_text(
        "".join(f"{s} {p} {o} .\n" for s, p, o in dumps.triples(120, 1, faults=0.05)), "utf-8"
    )
    return path


def holding(server, *paths):
    graph = f"{EX}graph/{next(_graphs)}"
    for path in paths:
        server.load(path, graph)
    return Endpoint(server.query, [graph])


def told(labels):
    return sorted((i.resource, i.composer, i.title, i.notes) for i in labels)


def stored(server, graph):
    answer = rakm_ld.query("SELECT * { ?s ?p ?o }", Endpoint(server.query, [graph]))
    return {
        (row["s"].removeprefix(EX), row["p"].rpartition("#")[2], row["o"]) for row in answer.rows
    }


@pytest.mark.usefixtures("small_batches")
def test_batches_give_what_the_dump_gives(server, dump):
    files = [dump, turtle_file(AWKWARD), ROOT / "examples/works.ttl"]
    corpora = list(corpora_of(holding(server, *files), "rak", EX, False))
    assert len(corpora) > 3
    assert told(item for corpus in corpora for item in corpus.labels()) == told(
        rakm_ld.label(files)
    )


def test_validation_in_batches_finds_the_same(server, monkeypatch):
    monkeypatch.setattr(batches, "BATCH", 1)
    monkeypatch.setattr(batches, "COMPOSERS", 1)
    source = turtle_file(AWKWARD)
    report = rakm_ld.validate(holding(server, source))
    assert report == rakm_ld.validate(source)
    assert {"agent-has-name", "part-has-whole"} & {finding.rule for finding in report.findings}


def test_works_without_an_iri_are_read_too(server):
    source = turtle_file(
        '[] rakm:composer _:c ; rakm:title "A" ; rakm:opusNumber "2" . :w rakm:composer _:c ; rakm:title "A" ; rakm:opusNumber "1" . _:c rakm:name "N" .'
    )
    assert sorted(i.title for i in rakm_ld.label(holding(server, source))) == [
        "A, op. 1",
        "A, op. 2",
    ]


def test_other_commands_read_an_endpoint_whole(server):
    files = [ROOT / "examples" / name for name in ("works.ttl", "editions.ttl")]
    endpoint = holding(server, *files)
    assert set(rakm_ld.describe(endpoint)) == set(rakm_ld.describe(files))
    done = run(
        "query",
        "by-number",
        server.query,
        "--graph",
        *endpoint.graphs,
        "--param",
        "number=op. 57",
        "-f",
        "tsv",
    )
    assert [row["title"] for row in rows(done)] == ["Sonaten, Kl, op. 57"]


def test_named_graphs_are_found_where_the_default_graph_is_empty():
    with servers.oxigraph() as server:
        with pytest.raises(rakm_ld.InputError, match="No works"):
            rakm_ld.label(server.query)
        holding(server, turtle_file(':w rakm:composer :late ; rakm:title "X" .'))
        assert [item.title for item in rakm_ld.label(server.query)] == ["X"]


@pytest.mark.parametrize("form", ["SELECT *", "CONSTRUCT { ?s ?p ?o }"])
def test_an_own_query_that_is_cut_is_refused(virtuoso, dump, form):
    endpoint = holding(virtuoso, dump)
    with pytest.raises(rakm_ld.InputError, match=r"cuts answers at 30[01]"):
        rakm_ld.query(form + " { ?s ?p ?o }", endpoint)
    answer = rakm_ld.query(form + " { ?s ?p ?o } LIMIT 299", endpoint)
    assert len(answer.rows or answer.graph) == 299


def test_an_answer_just_as_long_as_the_limit_passes(virtuoso, dump):
    query = f"SELECT * {{ ?s ?p ?o }} LIMIT {servers.VIRTUOSO_LIMIT}"
    assert len(rakm_ld.query(query, holding(virtuoso, dump)).rows) == servers.VIRTUOSO_LIMIT
    assert rakm_ld.query("ASK { ?s <urn:none> ?o }", virtuoso.query).truth is False
    assert rakm_ld.query("ASK { ?s ?p ?o }", virtuoso.query).truth is True


def test_pages_that_do_not_add_up_to_the_count_are_refused(oxigraph, monkeypatch):
    endpoint = holding(oxigraph, turtle_file(AWKWARD))
    monkeypatch.setattr(paging, "count", lambda *_: 99)
    with pytest.raises(rakm_ld.InputError, match="counts 99 resources and gives 0"):
        rakm_ld.label(endpoint)


def test_push_replaces_its_own_labels_and_nothing_else(server):
    before = ':w rakm:composer :late ; rakm:title "Alt" . :v rakm:composer :late ; rakm:title "V" ; rakm:nickname "\\\\u0022 ä"@de .'
    [graph] = holding(server, turtle_file(':v skos:prefLabel "Mine" ; :shelf "A 1" .', "")).graphs
    assert rakm_ld.push(turtle_file(before), server.update, graph, dry_run=True) == 2
    assert len(stored(server, graph)) == 2
    for source in (before, before.replace("Alt", "Neu"), before.replace("Alt", "Neu")):
        rakm_ld.push(turtle_file(source), server.update, graph)
    assert stored(server, graph) == {
        *(("w", name, "Neu") for name in ("uniformTitle", "prefLabel")),
        *(("w", "titleProfile", "rak"), ("w", "sortKey", "neu")),
        *(("v", "uniformTitle", "V"), ("v", "titleProfile", "rak"), ("v", "sortKey", "v")),
        *(("v", "prefLabel", "Mine"), ("v", "altLabel", "\\u0022 ä"), ("v", EX + "shelf", "A 1")),
        ("v", "derivedVariant", "\\u0022 ä"),
    }


def test_push_from_a_store_into_itself(server):
    endpoint = holding(server, ROOT / "examples/works.ttl")
    titles = {item.resource: item.title for item in rakm_ld.label(endpoint) if item.title}
    rakm_ld.push(endpoint, server.update, *endpoint.graphs)
    found = rakm_ld.query(
        "SELECT * { ?s <https://w3id.org/rakm-ld/ontology#uniformTitle> ?o }", endpoint
    )
    assert {row["s"]: row["o"] for row in found.rows} == titles


def test_an_interrupted_push_leaves_old_or_new_labels(oxigraph, monkeypatch):
    monkeypatch.setattr(updates, "AT_ONCE", 2)
    works = "".join(f':w{n} rakm:composer :late ; rakm:title "% {n}" .' for n in range(6))
    graph = f"{EX}graph/{next(_graphs)}"
    rakm_ld.push(turtle_file(works.replace("%", "Alt")), oxigraph.update, graph)
    source = turtle_file(works.replace("%", "Neu"))
    with (
        servers.in_front_of(
            oxigraph.update, lambda number, _: (400, {}) if number > 1 else None
        ) as (url, _),
        pytest.raises(rakm_ld.InputError, match="HTTP 400"),
    ):
        rakm_ld.push(source, url, graph, query_endpoint=oxigraph.query)
    found = sorted(
        (s, o) for s, p, o in stored(oxigraph, graph) if p in ("uniformTitle", "prefLabel")
    )
    assert [o[:3] for _, o in found] == ["Neu"] * 4 + ["Alt"] * 8


def test_dry_run_prints_the_updates():
    done = run(
        "push",
        ROOT / "examples/works.ttl",
        "--to-endpoint",
        "http://127.0.0.1:1/",
        "--to-graph",
        EX,
        "--dry-run",
    )
    assert (done.returncode, done.stderr) == (0, "The labels of 8 resources would be written.\n")
    assert '"Sonaten, Kl, op. 57"' in done.stdout


def test_retries_back_off_and_honour_retry_after(oxigraph, monkeypatch):
    pauses = []
    monkeypatch.setattr(client.time, "sleep", pauses.append)
    answers = {1: (503, {}), 2: (500, {}), 3: (429, {"Retry-After": 7})}
    with servers.in_front_of(oxigraph.query, lambda number, _: answers.get(number)) as (url, _):
        assert rakm_ld.query("ASK {}", url).truth
    assert pauses == [0.5, 1, 7]


@pytest.mark.parametrize(
    ("answer", "message", "requests"),
    [
        ((502, {"Retry-After": 0}), "HTTP 502", 5),
        ((429, {"Retry-After": 9000}), "asks to wait 9000 s", 1),
        ((503, {}, b"Query timed out"), "timed out on the server", 1),
        ((504, {}), "timed out on the server", 1),
        ((500, {}, b"Virtuoso 42000 Error SR186: No permission"), "No permission", 1),
        ((401, {"WWW-Authenticate": "Negotiate"}), "Check RAKM_LD_USER", 1),
        ((401, {}), "Check RAKM_LD_USER", 1),
        ((302, {"Location": "/elsewhere"}), "moved to /elsewhere", 1),
        ((200, {"Content-Type": "text/html"}), "no SPARQL result", 1),
        ((200, {"X-SQL-State": "S1TAT"}), "answer is partial", 1),
    ],
)
def test_a_refusal_says_what_to_do(answer, message, requests):
    with (
        servers.in_front_of("", lambda *_: answer) as (url, seen),
        pytest.raises(rakm_ld.InputError, match=message),
    ):
        rakm_ld.label(url)
    assert len(seen) == requests


def test_a_silent_server_times_out():
    with servers.in_front_of("", lambda *_: time.sleep(1) or (204, {})) as (url, _):
        assert "no answer within 0.1 s" in run("label", url, "--timeout", "0.1").stderr


def test_basic_credentials_come_from_the_environment_and_are_never_shown(oxigraph, monkeypatch):
    expected = "Basic " + base64.b64encode(b"reader:sesame").decode()

    def guard(_, headers):
        return (
            None
            if headers["Authorization"] == expected
            else (401, {"WWW-Authenticate": 'Basic realm="x"'})
        )

    monkeypatch.setenv("RAKM_LD_USER", "reader")
    with servers.in_front_of(oxigraph.query, guard) as (url, _):
        monkeypatch.setenv("RAKM_LD_PASSWORD", "sesame")
        assert rakm_ld.query("ASK {}", url).truth
        monkeypatch.setenv("RAKM_LD_PASSWORD", "wrong-word")
        for done in (run("label", url), run("label", url.replace("//", "//me:wrong-word@"))):
            assert done.returncode == 2
            assert "wrong-word" not in done.stderr


def test_a_dropped_connection_is_retried(oxigraph, monkeypatch):
    monkeypatch.setattr(client, "FIRST_PAUSE", 0)
    with servers.in_front_of(oxigraph.query, lambda n, _: servers.DROP if n < 3 else None) as (
        url,
        seen,
    ):
        assert rakm_ld.query("ASK {}", url).truth
    assert len(seen) == 3


def test_a_comment_does_not_make_a_query_an_update(oxigraph):
    query = "# delete this line\n# One row for each movement\nSELECT ?x { BIND (1 AS ?x) }"
    assert rakm_ld.query(query, oxigraph.query).rows == [{"x": "1"}]


@pytest.mark.parametrize(
    "challenges",
    [
        ["Negotiate", 'Digest realm="a, b", nonce="n", qop="auth-int,auth", algorithm=SHA-256'],
        [
            'Bearer error="x", Basic realm="c", digest realm="a, b", nonce="n", qop=auth, algorithm=SHA-256'
        ],
    ],
)
def test_digest_is_found_among_several_challenges(oxigraph, monkeypatch, challenges):
    def sha(text):
        return hashlib.sha256(text.encode()).hexdigest()

    def guard(_, headers):
        given = headers.get("Authorization", "").partition("Digest ")[2]
        said = urllib.request.parse_keqv_list(urllib.request.parse_http_list(given))
        right = f"{sha('reader:a, b:sésame')}:n:{said.get('nc')}:{said.get('cnonce')}:auth:{sha('POST:/sparql')}"
        return (
            None if said.get("response") == sha(right) else (401, {"WWW-Authenticate": challenges})
        )

    monkeypatch.setenv("RAKM_LD_USER", "reader")
    monkeypatch.setenv("RAKM_LD_PASSWORD", "sésame")
    with servers.in_front_of(oxigraph.query, guard) as (url, _):
        assert rakm_ld.query("ASK {}", url).truth


def test_a_token_comes_from_the_environment_and_is_never_shown(oxigraph, monkeypatch):
    def guard(_, headers):
        given = headers["Authorization"]
        return None if given == "Bearer right" else (400, {}, f"{given} has expired".encode())

    with servers.in_front_of(oxigraph.query, guard) as (url, _):
        monkeypatch.setenv("RAKM_LD_TOKEN", "right\n")
        assert rakm_ld.query("ASK {}", url).truth
        for token, message in (("hush", "has expired"), ("hush\nhush", "the token alone")):
            monkeypatch.setenv("RAKM_LD_TOKEN", token)
            with pytest.raises(rakm_ld.InputError, match=message) as refused:
                rakm_ld.query("ASK {}", url)
            assert "hush" not in str(refused.value)


def test_push_takes_no_login_page_for_a_success():
    page = (200, {"Content-Type": "text/html"}, b"<html><form>Log in</form></html>")
    with (
        servers.in_front_of("", lambda *_: page) as (url, _),
        pytest.raises(rakm_ld.InputError, match="may be a login page"),
    ):
        rakm_ld.push(ROOT / "examples/works.ttl", url, EX)


def test_push_notices_an_update_that_was_taken_but_not_kept(oxigraph):
    with (
        servers.in_front_of("", lambda *_: (204, {})) as (url, _),
        pytest.raises(rakm_ld.InputError, match="does not read back"),
    ):
        rakm_ld.push(ROOT / "examples/works.ttl", url, EX + "none", query_endpoint=oxigraph.query)


def test_prune_removes_its_own_labels_that_no_longer_hold(server):
    work = ':{} rakm:composer :late ; rakm:title "{}" ; rakm:nickname {} .'
    [graph] = holding(
        server, turtle_file(':w skos:altLabel "Meins" . :v :shelf "A 1" .', "")
    ).graphs
    before = work.format("w", "W", '"Alt", "Bleibt", "Meins"') + work.format("v", "V", '"Fort"')
    rakm_ld.push(turtle_file(before), server.update, graph)
    rakm_ld.push(turtle_file(work.format("w", "W", '"Bleibt"')), server.update, graph, prune=True)
    found = stored(server, graph)
    assert {o for _, p, o in found if p == "altLabel"} == {"Bleibt", "Meins"}
    assert {triple for triple in found if triple[0] == "v"} == {("v", EX + "shelf", "A 1")}
    with pytest.raises(rakm_ld.InputError, match="without --composer"):
        rakm_ld.push(
            Input(turtle_file(before), composers=["Späte"]), server.update, graph, prune=True
        )


@pytest.fixture(scope="module", params=["doremus", "gnd", "bibframe", "schema-org"])
def other_model(request, tmp_path_factory):
    if request.param == "doremus":
        return turtle_file(DOREMUS, "")
    path = tmp_path_factory.mktemp("view") / "view.nt"
    rakm_ld.query(request.param, ROOT / "examples/works.ttl").graph.serialize(
        path, "nt", encoding="utf-8"
    )
    return path


def test_every_model_is_read_from_a_store_in_batches(server, other_model, monkeypatch):
    monkeypatch.setattr(batches, "BATCH", 1)
    monkeypatch.setattr(batches, "COMPOSERS", 1)
    found = [
        corpus.labels() for corpus in corpora_of(holding(server, other_model), "rak", EX, False)
    ]
    assert len(found) > 1
    titles = sorted((i.resource, i.composer, i.title, i.status) for batch in found for i in batch)
    assert titles == sorted(
        (i.resource, i.composer, i.title, i.status) for i in rakm_ld.label(other_model)
    )


def test_only_the_composers_asked_for_are_fetched(server, monkeypatch):
    fetched = []
    describe = paging.descriptions
    monkeypatch.setattr(
        paging, "descriptions", lambda c, terms: fetched.extend(terms) or describe(c, terms)
    )
    endpoint = holding(server, ROOT / "examples/works.ttl", turtle_file(DOREMUS, ""))
    found = rakm_ld.label(Input(endpoint, composers=["Bedrich Smetana", "Lefebure"]))
    assert {item.composer for item in found} == {"Smetana, Bedřich", "Lefébure, Anne"}
    assert len(found) == 6
    assert f"<{EX}appassionata>" not in fetched
    assert len(rakm_ld.query("composers", Input(endpoint, composers=[EX + "haydn"])).rows) == 1


def test_an_own_mapping_reads_a_store_and_push_labels_its_resources(oxigraph, tmp_path):
    (mapping := tmp_path / "house.rq").write_text(HOUSE_MAPPING, "utf-8")
    endpoint = holding(oxigraph, turtle_file(HOUSE, ""))
    for _ in range(2):
        assert (
            rakm_ld.push(Input(endpoint, mapping=mapping), oxigraph.update, *endpoint.graphs) == 1
        )
    assert ("piece", "uniformTitle", "Trios, Vl Vc Kl, op. 17") in stored(
        oxigraph, *endpoint.graphs
    )


def test_a_malformed_iri_is_reported_with_its_resource_and_stops_nothing(virtuoso, caplog):
    source = turtle_file(
        ':w rakm:composer <https://example.org/a[1]> ; rakm:title "Lulu" ; :scan <https://example.org/[2].pdf> . '
        '<https://example.org/a[1]> rakm:name "Ahl, Anna" .',
        "",
    )
    assert [(i.composer, i.title) for i in rakm_ld.label(holding(virtuoso, source))] == [
        ("Ahl, Anna", "Lulu")
    ]
    assert f"{EX}w has the malformed <https://example.org/[2].pdf>" in caplog.text
