import json

from tests.helpers import EXAMPLES, run

SOURCES = (EXAMPLES / "works.ttl", EXAMPLES / "editions.ttl")


def test_text():
    assert run("describe", *SOURCES).stdout.splitlines()[:5] == [
        "HE: Smetana, Bedřich: Die Moldau  (M 701)",
        "Die Moldau [Musikdruck] : sinfonische Dichtung / Bedřich Smetana. - Studienpartitur. - "
        "Leipzig : Beispiel-Verlag, c 1998. - 84 S.",
        "Einheitssacht.: Má vlast <Vltava>",
        "ISMN 979-0-000-00001-8. - Best.-Nr. BV 472",
        "NE: Smetana, Bedřich: [Má vlast <Vltava>]  (M 704)",
    ]


def test_in_records_come_on_request():
    assert "In: " not in run("describe", *SOURCES).stdout
    assert "\nIn: Mondscheinsonate / " in run("describe", *SOURCES, "--analytics").stdout


def test_json_lines():
    done = run("describe", *SOURCES, "--profile", "swb", "--format", "jsonl")
    assert json.loads(done.stdout.splitlines()[1])["main_entry"] == {
        "text": "Beethoven, Ludwig van: [Sonaten, Kl, op. 27,2]",
        "rule": "M 701 Alt.",
    }
