import json

import rdflib

from tests.helpers import EXAMPLES, rows, run

WORKS = EXAMPLES / "works.ttl"


def test_list_shows_questions_and_parameters():
    listed = run("query", "--list").stdout
    assert "in-key             Which works are in this key?\n" in listed
    assert "--param key=…" in listed


def test_each_format():
    ask = ("query", "in-key", WORKS, "--param", "key=f-Moll")
    assert "Beethoven, Ludwig van  Sonaten, Kl, op. 57" in run(*ask).stdout
    assert rows(run(*ask, "-f", "csv"), ",")[0]["title"] == "Sonaten, Kl, op. 57"
    [found] = json.loads(run(*ask, "-f", "json").stdout)["results"]["bindings"]
    assert found["work"] == {"type": "uri", "value": "https://example.org/appassionata"}
    assert len(rdflib.Graph().parse(data=run("query", "gnd", WORKS, "-f", "turtle").stdout)) > 30


def test_an_own_query_from_a_file_in_the_profile_asked_for(tmp_path):
    (path := tmp_path / "mine.rq").write_text(
        "SELECT ?title { ?work rakm:key key:f-moll ; rakm:uniformTitle ?title }", "utf-8-sig"
    )
    done = run("query", path, WORKS, "-p", "rda", "-f", "tsv")
    assert rows(done) == [{"title": "Sonaten, Klavier, Nr. 23, op. 57 (f-Moll)"}]


def test_a_format_that_does_not_fit_the_answer_is_refused():
    done = run("query", "gnd", WORKS, "-f", "csv")
    assert (done.returncode, done.stdout) == (2, "")
    assert "The answer is a graph" in done.stderr
