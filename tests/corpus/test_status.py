"""A status, and the notes behind it."""

import pickle

import pytest

import rakm_ld
from tests.helpers import labels, rows, run, scoring

LIST = """Kennung;Komponist;Gattung;Besetzung;Opus;Teil von;Stelle
a;Muster, Erika;Sonate;Klavier;1;;
b;Muster, Erika;Suite;Klavier;;;
c;;;;;b;2
"""


@pytest.fixture
def sheet(tmp_path):
    (path := tmp_path / "liste.csv").write_text(LIST, "utf-8")
    return path


def test_a_part_is_doubtful_if_its_whole_is_and_says_where_and_why(sheet):
    sound, whole, part = rakm_ld.label(sheet, language="de")
    assert (sound.status, whole.status, part.status) == ("sure", "check", "check")
    [note] = part.notes
    assert note.code == "status.part-inherits"
    assert f"({sheet}:3)" in note.message
    assert note.message.endswith(whole.notes[0].message)


def test_a_doubt_reaches_down_any_chain_and_is_told_once():
    found = labels(f""":w rakm:composer :late ; rakm:form form:suite ; {scoring("klavier")} .
        :v rakm:versionOf :w ; rakm:completionYear 1950 .
        :a a rakm:Arrangement ; rakm:realises :v .""")
    assert found["a"].status == "check"
    assert found["a"].notes[0].message.count("is to be checked") == 1


def test_what_rightly_has_no_title_is_sure():
    found = labels(""":w rakm:composer :late ; rakm:title "X" ; rakm:repertoire repertoire:kadenz .
        :e a rakm:Arrangement ; rakm:realises :w .""")
    assert {(item.title, item.status, bool(item.notes)) for item in found.values()} == {
        ("", "sure", True)
    }


def test_a_note_is_still_a_pair(sheet):
    [note] = rakm_ld.label(sheet)[1].notes
    message, rule = note
    assert note == (message, rule) == rakm_ld.Note(message, rule)
    assert (note.code, note.weight, rule) == ("title.unidentified", "check", "M 508,7")
    assert pickle.loads(pickle.dumps(note)).code == note.code


def test_the_command_lists_and_counts_by_status(sheet):
    done = run("label", sheet, "--only", "check", "-f", "tsv", "--explain", "--lang", "de")
    assert [[*row.items()][-1] for row in rows(done)] == [("status", "check")] * 2
    assert done.stderr.endswith("3 Ressourcen: 1 sicher, 2 zu prüfen.\n")
    marks = [line[0] for line in run("label", sheet).stdout.splitlines() if "urn:" in line]
    assert marks == [" ", "?", "?"]


def test_rows_may_be_copies_but_two_resources_of_a_graph_need_two_titles(tmp_path):
    (path := tmp_path / "w.csv").write_text("composer;title;opus\nA, B;Nacht;\nA, B;Nacht;1\n")
    assert {(item.title, item.status) for item in rakm_ld.label(path)} == {("Nacht", "sure")}
    found = labels(""":a rakm:composer :late ; rakm:title "Nacht" .
        :b rakm:composer :late ; rakm:title "Nacht" ; rakm:opusNumber "1" .""")
    assert {item.status for item in found.values()} == {"check"}
