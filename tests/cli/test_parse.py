import json

import pytest
import rdflib

from tests.helpers import run

RAKM = rdflib.Namespace("https://w3id.org/rakm-ld/ontology#")


@pytest.mark.parametrize("name", ["Ludwig van Beethoven", "Beethoven", "Beethoven, Ludwig van"])
def test_shows_facts_and_every_profile(name):
    done = run("parse", "Klaviersonate Nr. 23 f-Moll op. 57", "--composer", name)
    lines = [" ".join(line.split()) for line in done.stdout.splitlines()]
    assert lines[:2] == ["Read as a title page", "composer Beethoven, Ludwig van"]
    assert {"key f-Moll", "gnd Sonaten$mKl$nop. 57", "ids $a Sonaten $m Kl $n op. 57"} < set(lines)


def test_an_ambiguous_surname_lists_the_candidates():
    done = run("parse", "Sonaten, Kl", "--composer", "Bach")
    assert done.returncode == 2
    assert "  Bach, Johann Sebastian (1685–1750)" in done.stderr
    assert "Bach, Carl Philipp Emanuel" in done.stderr


def test_json_lines():
    record = json.loads(run("parse", "Fidelio <Ouvertüre>", "--format", "jsonl").stdout)
    assert record["facts"] == [
        {"type": "Work", "title": "Fidelio"},
        {"type": "Part", "form": "Ouvertüre"},
    ]
    assert record["titles"]["rda"] == "Fidelio. Ouvertüre"


def test_turtle_links_the_part_to_its_whole():
    graph = rdflib.Graph().parse(data=run("parse", "Fidelio <Ouvertüre>", "-f", "turtle").stdout)
    [whole] = graph.objects(None, RAKM.partOf)
    assert str(graph.value(whole, RAKM.uniformTitle)) == "Fidelio"


def test_long_text_is_refused():
    done = run("parse", "la " * 400)
    assert (done.returncode, done.stdout) == (2, "")
    assert "1,000 is the most" in done.stderr


def test_explain_shows_each_word_and_the_status():
    done = run("parse", "Der Bergkönig, opera, op. 3 frühe Abschrift", "--explain")
    lines = [" ".join(line.split()) for line in done.stdout.splitlines()]
    assert "opera dropped a statement of genre is no part of the title (M 505,1)" in lines
    assert "frühe Abschrift left over no rule accounts for it" in lines
    assert lines[-1] == "Status: check"


def test_json_has_the_status_and_the_codes_in_any_language():
    done = run("parse", "Streichquintett op. 4", "-c", "Muster, A.", "-f", "jsonl", "--lang", "de")
    record = json.loads(done.stdout)
    assert record["status"] == "check"
    assert [note["code"] for note in record["notes"]] == ["reading.varying-ensemble"]
    assert [note["code"] for note in record["assumption_notes"]] == ["reading.usual-ensemble"]
    assert "Bestätigen Sie" in record["notes"][0]["message"]
