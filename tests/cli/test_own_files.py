"""Nothing of the user's is overwritten, and our own output is never read as theirs."""

import os
import shutil
import sys

import pytest

from tests.helpers import EXAMPLES, contents, rows, run

LIST = "Signatur;Komponist;Ansetzung\nMus 1;Brahms, Johannes;Sonaten, Vl Kl op. 78\n"


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "d").mkdir()
    (tmp_path / "d" / "list.csv").write_text(LIST, "utf-8")
    return tmp_path


@pytest.mark.parametrize(
    "command",
    [
        "label d/list.csv -o d/list.csv",
        "label d/list.csv -o d/list.csv -f turtle",
        "label d -o d/../d/list.csv",
        "label d/list.csv -o link.csv",
        "convert d/list.csv --to csv -o d/list.csv",
        "validate d -o link.csv",
        "query composers d/list.csv -o d/list.csv",
    ],
)
def test_an_output_that_is_a_source_is_refused(folder, command):
    os.link(folder / "d" / "list.csv", folder / "link.csv")
    before = contents(folder)
    done = run(*command.split(), cwd=folder)
    assert (done.returncode, "one of the sources" in done.stderr) == (2, True)
    assert contents(folder) == before


def test_a_graph_may_be_labelled_in_place_unless_its_graph_names_would_be_lost(tmp_path):
    shutil.copy(EXAMPLES / "works.ttl", graph := tmp_path / "works.ttl")
    assert run("label", graph, "-o", graph).returncode == 0
    assert "rakm:uniformTitle" in graph.read_text("utf-8")
    (quads := tmp_path / "works.nt").write_text(
        '<urn:w> <https://w3id.org/rakm-ld/ontology#title> "Nacht" <urn:g> .\n', "utf-8"
    )
    assert run("label", quads, "-o", quads).returncode == 2


def test_output_in_a_source_folder_is_passed_over_until_it_is_edited(folder):
    for _ in range(2):
        assert run("convert", "d", "--to", "pica3", "-o", "d/out.pica3", cwd=folder).returncode == 0
    assert len(rows(run("label", "d", "-f", "tsv", cwd=folder))) == 1
    with (folder / "d" / "out.pica3").open("a") as file:
        file.write("\n")
    assert run("convert", "d", "--to", "pica3", "-o", "d/out.pica3", cwd=folder).returncode == 2


@pytest.mark.skipif(sys.platform == "win32", reason="needs a limit on the size of files")
def test_no_room_for_temporary_files(folder):
    import resource

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (10_000, 10_000))

    done = run("serve", "d", "--port", "0", cwd=folder, preexec_fn=limit)
    assert (done.returncode, "TMPDIR" in done.stderr) == (2, True)
