import os
import subprocess
import sys

import pytest
import rdflib
from rdflib import SH

from benchmarks import dumps
from tests.helpers import CONFORMANCE, EX, EXAMPLES, rows, run, turtle_file

FAULTS = CONFORMANCE / "faults.ttl"
LATE = turtle_file(
    ':w rakm:composer :early ; rakm:title "<b>Nacht</b>" ; rakm:completionYear 1900 .'
)


def test_exit_codes():
    assert run("validate", FAULTS).returncode == 1
    assert run("validate", LATE).returncode == 0
    assert run("validate", LATE, "--fail-on", "warning").returncode == 1
    assert run("validate", LATE, "--fail-on", "warning", "--skip", "M 508").returncode == 0
    assert "Did you mean one-key?" in run("validate", LATE, "--rule", "one-keys").stderr


def test_a_dump_without_music_names_what_it_holds():
    done = run("validate", turtle_file(""))
    assert done.returncode == 2
    assert "rakm:Person (4)" in done.stderr


def test_the_summary_names_works_and_does_not_flood():
    body = "".join(
        f':w{n} rakm:composer :late ; rakm:title "Nr {n}" ; rakm:key 1 .' for n in range(50)
    )
    done = run("validate", turtle_file(body), "--lang", "de")
    assert "Späte, C.: Nr 0" in done.stdout
    assert "… und 45 weitere" in done.stdout
    assert done.stderr == "50 Ressourcen geprüft (rak): 50 Verstöße, 0 Warnungen, 0 Hinweise.\n"


def test_rows():
    [row] = rows(
        run("validate", FAULTS, "-f", "tsv", "--rule", "stored-title-is-current", "--skip", "swb")
    )[-1:]
    assert [*row][:4] == ["resource", "severity", "rule", "message"]
    assert 'the facts give "Sonaten, Kl, op. 213"' in row["message"]


def test_shacl_report():
    report = rdflib.Graph().parse(data=run("validate", LATE, "-f", "turtle").stdout)
    [result] = report.objects(None, SH.result)
    assert (None, SH.conforms, rdflib.Literal(False)) in report
    assert report.value(result, SH.focusNode) == rdflib.URIRef(EX + "w")
    assert report.value(result, SH.resultSeverity) == SH.Warning


def test_house_rules_keep_their_exact_meaning():
    shapes = turtle_file(
        """:shelved a sh:NodeShape ; sh:targetClass rakm:Work ;
            sh:property [ sh:path rakm:nickname ; sh:minCount 1 ; sh:severity sh:Warning ;
                sh:message "Beiname fehlt"@de , "No nickname"@en ] .
        :first a sh:NodeShape ; sh:targetNode :kaiserquartett ; sh:sparql [ sh:message "Only this" ;
            sh:select "SELECT $this WHERE { FILTER (BOUND($this)) }" ] .""",
        people="",
    )
    found = rows(run("validate", EXAMPLES / "works.ttl", "--shapes", shapes, "-f", "tsv"))
    assert [(row["rule"], row["severity"], row["message"]) for row in found] == [
        ("first", "violation", "Only this"),
        *[("shelved", "warning", "No nickname")] * 4,
    ]


def test_broken_house_rules():
    shapes = turtle_file(':s sh:targetClass rakm:Work ; sh:sparql [ sh:select "SELECT oops" ] .')
    done = run("validate", EXAMPLES / "works.ttl", "--shapes", shapes)
    assert (done.returncode, "Correct the shapes" in done.stderr) == (2, True)


def test_the_html_report_filters_and_keeps_text_as_text(page, tmp_path):
    run("validate", FAULTS, LATE, "-o", path := tmp_path / "report.html")
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(path.as_uri())
    shown = page.locator("#findings tbody tr:visible")
    page.click("#rules a[data-rule=year-is-within-life]")
    assert shown.count() == 2
    page.fill("[name=text]", "nacht")
    assert shown.count() == 1
    assert "<b>Nacht</b>" in shown.inner_text()
    assert [url.partition("#")[0] for url in requests] == [path.as_uri()]


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_progress_shows_on_a_terminal(tmp_path):
    dump = dumps.write(tmp_path / "dump.nt", 200)
    script = "from rakm_ld.cli import main, progress_bar; progress_bar.PATIENCE = 0; main()"
    reader, terminal = os.openpty()
    command = [sys.executable, "-c", script, "validate", dump]
    env = os.environ | {"TERM": "xterm"}
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=terminal, env=env):
        seen = b""
        while b"resources checked" not in seen:
            seen += os.read(reader, 4096)
    os.close(reader)
    os.close(terminal)
    assert b"0:00:0" in seen


def test_a_year_is_held_against_the_life_that_anlage_m_9_gives():
    table = 'composer,title,year\n"Schubert, Franz",Rosamunde,1923\n'
    found = rows(run("validate", "-", "-f", "tsv", input=table))
    assert [row["rule"] for row in found] == ["year-is-within-life"]
