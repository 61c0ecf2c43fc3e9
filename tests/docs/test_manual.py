"""Runs what the manual shows, page by page, in a folder that holds only the examples."""

import doctest
import os
import re
import shutil
import signal
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import pytest

from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.sources.columns import COLUMNS
from rakm_ld.support.notes import CHECK, SURE
from rakm_ld.validation.rules import all_rules
from rakm_ld.vocabulary.files import known_terms
from tests.conftest import program
from tests.helpers import EX, EXAMPLES, ROOT
from tests.servers import oxigraph

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.glob("*.md"))]
BLOCK = re.compile(r"(?ms)^```(\w*) ?([\w.]*)\n(.*?)^```$")
COMMAND = re.compile(r"(?m)^\$ (.*)\n((?:(?!\$ ).*\n)*)")
STORE = "http://localhost:7878"


def output_of(command):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    is_server = command.startswith("rakm-ld serve")
    command = command.replace("python3 run.py", "rakm-ld") + " --port 0" * is_server
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
    env = os.environ | {"PATH": path}
    with subprocess.Popen(f"exec {command}", shell=True, env=env, **options) as process:
        if not is_server:
            return process.stdout.read()
        said = ""
        while "Serving at" not in said:
            said += (line := process.stdout.readline())
            assert line, said
        process.send_signal(signal.SIGINT)
        return re.sub(r":\d+/", ":8000/", said)


def shown_and_seen(text):
    """For each command of a page."""
    shutil.copytree(EXAMPLES, "examples")
    with ExitStack() as stack:
        if store := STORE in text and stack.enter_context(oxigraph()):
            store.load(EXAMPLES / "works.ttl", f"{EX}works")
        for language, name, body in BLOCK.findall(text):
            if name:
                Path(name).write_text(body, "utf-8")
            for command, shown in COMMAND.findall(body) if language == "console" else ():
                if command.startswith("rakm-ld reason"):
                    program("java")
                seen = output_of(command.replace(STORE, store.root) if store else command)
                yield command, shown, seen.replace(store.root, STORE) if store else seen


@pytest.mark.parametrize(
    "path",
    [path for path in PAGES if "```console" in path.read_text("utf-8")],
    ids=lambda p: p.stem,
)
def test_commands_give_what_is_shown(path, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for command, shown, seen in shown_and_seen(path.read_text("utf-8")):
        pattern = ".*".join(map(re.escape, re.split(r"\s*…\s*", shown.strip())))
        assert re.fullmatch(pattern, seen.strip(), re.DOTALL), f"$ {command}\n{seen}"


def test_the_python_examples(monkeypatch):
    monkeypatch.chdir(ROOT)
    text = (DOCS / "python.md").read_text("utf-8").replace("```", "")
    result = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, "", "", 0))
    assert result.attempted
    assert not result.failed


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.stem)
def test_links_lead_somewhere(path):
    for name, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", path.read_text("utf-8")):
        target = path.parent / name if name else path
        assert target.is_file(), name
        headings = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8")) if anchor else [""]
        assert anchor in [heading.lower().replace(" ", "-") for heading in headings]


def test_the_list_of_rules_is_current():
    made = subprocess.check_output([sys.executable, DOCS / "list_rules.py"], encoding="utf-8")
    assert (DOCS / "rules.md").read_text("utf-8") == made


def test_coverage_says_checked_just_where_a_shape_checks():
    cited = {own.strip() for rule in all_rules() for own in rule.paragraph.split(";")}
    rows = re.findall(r"(?m)^\| (.*?\d\w?) \| .*? \| (.*?) \|", (DOCS / "coverage.md").read_text())
    placed = set()
    for paragraphs, status in rows:
        for paragraph in paragraphs.split(", "):
            below = r"(?![\da-z])" if paragraph[-1].isdigit() else ""
            own = {text for text in cited if re.match(re.escape(paragraph) + below, text)}
            assert bool(own) == ("checked" in status), paragraph
            placed |= own
    assert placed == cited


def test_the_terms_and_columns_that_are_named_exist():
    for name in ("modelling.md", "editions.md"):
        tables = "".join(re.findall(r"(?m)^\|.*", (DOCS / name).read_text("utf-8")))
        named = set(re.findall(r"`(\w+)`", tables)) - {SURE, CHECK}
        assert {RAKM[term] for term in named} <= known_terms()
    formats = (DOCS / "tables.md").read_text("utf-8")
    assert [column for column in COLUMNS if f"`{column}`" not in formats] == ["uniform_title"]
