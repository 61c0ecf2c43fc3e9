import os
import sys

import pytest
import rdflib
from playwright.sync_api import expect

from tests.helpers import EX, EXAMPLES, ROOT, run
from tests.looks import faults_of_look
from tests.servers import fetch, free_port, running


@pytest.mark.parametrize(
    ("accept", "kind"),
    [
        ("text/html,application/xml;q=0.9,*/*;q=0.8", "text/html"),
        ("*/*", "text/html"),
        ("text/html;q=0.2, text/turtle;q=0.9", "text/turtle"),
        ("text/*, text/html;q=0", "text/turtle"),
        ("application/ld+json; profile=x", "application/ld+json"),
        ("APPLICATION/RDF+XML", "application/rdf+xml"),
        ("application/n-triples, */*;q=0.1", "application/n-triples"),
    ],
)
def test_content_negotiation(root, accept, kind):
    answer = fetch(f"{root}appassionata", Accept=accept)
    assert (answer.status, answer.kind, answer.headers["Vary"]) == (200, kind, "Accept")
    assert "Sonaten, Kl, op. 57" in answer.text


def test_what_cannot_be_had(root):
    refused = fetch(f"{root}appassionata", Accept="image/png")
    assert (refused.status, refused.headers["Vary"]) == (406, "Accept")
    assert "text/turtle" in refused.text
    for path in ("nothing", "-/static/../../../pyproject.toml", "%2e%2e/run.py", "x/index.ttl"):
        assert fetch(root + path).status == 404


def test_rdflib_follows_an_iri(root):
    graph = rdflib.Graph().parse(f"{root}vltava")
    label = graph.value(rdflib.URIRef(f"{EX}vltava"), rdflib.SKOS.prefLabel)
    assert str(label) == "Má vlast <Vltava>"


def test_a_port_in_use_is_a_clear_error(root):
    done = run("serve", EXAMPLES, "--port", root.rstrip("/").rpartition(":")[2])
    assert done.returncode == 2
    assert "Choose another --port" in done.stderr


def test_links_work_from_an_iri_without_a_slash(root, page):
    page.goto(f"{root}work/maerz")
    page.locator(".family a").first.click()
    expect(page.locator("h1")).to_have_text("Das Jahr")


def test_the_workbench_reads_as_one_types(root, page):
    page.goto(root)
    page.click("text=Werkbank")
    page.fill("#composer", "Schubert")
    page.locator("#text").press_sequentially("String Quartet in D minor, D.810")
    reading = page.locator("#reading")
    expect(reading).to_contain_text("Quartette, Vl 1 2 Va Vc, D 810", timeout=30_000)
    for text in ("d-Moll", "Angenommen", "Quartette$mVl 1 2$mVa$mVc$nD 810"):
        expect(reading).to_contain_text(text)
    assert not faults_of_look(page)
    page.context.grant_permissions(["clipboard-read"])
    page.get_by_label("PICA3 (GND) kopieren").click()
    expect(reading).to_contain_text("Kopiert")
    assert "130 Quartette$mVl 1 2$mVa$mVc$nD 810" in page.evaluate("navigator.clipboard.readText()")
    page.fill("#text", "Toccata in E minor")
    expect(reading.locator(".note", has_text="Besetzung")).to_be_visible(timeout=30_000)
    page.fill("#text", "Hallo & <img src=x>")
    expect(reading).to_contain_text("img src=x", timeout=30_000)
    expect(reading.locator("img")).to_have_count(0)


def test_the_query_page_offers_the_library(root, page):
    page.goto(f"{root}sparql")
    page.select_option("#library", "by-nickname")
    page.locator("#parameters input").fill("Appassionata")
    page.click("#ask button")
    expect(page.locator("#answer")).to_contain_text("1 row", timeout=30_000)
    assert not faults_of_look(page)
    with page.expect_download() as saved:
        page.click("text=For a spreadsheet")
    assert "Sonaten, Kl, op. 57" in saved.value.path().read_text("utf-8")
    page.locator("#answer td a").first.click()
    expect(page.locator("h1")).to_have_text("Sonaten, Kl, op. 57")


def test_tools_follow_the_browser_until_a_language_is_named(root):
    for path, wanted, expected in [
        ("workbench/review/", "en-GB,de;q=0.5", "en"),
        ("workbench/review/", "fr", "de"),
        ("workbench/review/index.html", "en", "de"),
        ("vltava", "en", "de"),
    ]:
        assert f'<html lang="{expected}">' in fetch(root + path, Accept_Language=wanted).text


def test_the_report_of_validate_can_be_read_and_filtered(page, tmp_path):
    report = tmp_path / "report.html"
    run("validate", ROOT / "tests/conformance/faults.ttl", "-o", report, "--lang", "de")
    page.goto(report.as_uri())
    assert not faults_of_look(page)
    first = page.locator("#rules tbody tr").first
    first.locator("a").click()
    expect(page.locator("#shown")).to_have_text(first.locator(".amount").inner_text())


def test_open_gives_the_browser_the_address(tmp_path):
    os.mkfifo(told := tmp_path / "told")
    (script := tmp_path / "browser").write_text(f'#!/bin/sh\necho "$1" > "{told}"\n')
    script.chmod(0o755)
    port = free_port()
    command = [sys.executable, "-m", "rakm_ld", "serve", "--open", "--port", port]
    with running(command, port, env=os.environ | {"BROWSER": str(script), "TMPDIR": str(tmp_path)}):
        assert "Datei hierher ziehen" in fetch(told.read_text().strip()).text
