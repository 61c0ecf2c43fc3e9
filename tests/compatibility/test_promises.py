"""What a release offered, and what users stored with it, stays."""

from pathlib import Path

import pytest
import rdflib
from rdflib.compare import isomorphic

import rakm_ld
from tests.compatibility import interface

HERE = Path(__file__).parent
STORED = sorted((HERE / "stored").iterdir())  # written by released versions; never edit them


def test_no_name_is_removed_and_new_ones_are_pinned():
    pinned = set((HERE / "interface.txt").read_text("utf-8").splitlines())
    current = set(interface.names())
    assert not pinned - current, "programs rely on these"
    assert not current - pinned, interface.__doc__


@pytest.mark.parametrize("path", STORED, ids=lambda path: path.name)
def test_what_was_stored_gives_the_same_titles(path):
    assert {item.title for item in rakm_ld.label(path)} >= {
        "Sonaten, Kl, op. 27,2 <1. Satz>",
        "Quartette, Vl 1 2 Va Vc, Hob 3,77",
        "Má vlast <Vltava>",
        "Má vlast. Fassung Kl 4hdg.",
        "Kantaten, BWV 82",
        "Konzerte, Kl 1 2 Orch, BWV 1061",
    }


def test_a_labelled_graph_loads_whole_and_conforms():
    path = HERE / "stored" / "labelled-0.1.ttl"
    assert isomorphic(rakm_ld.labelled_graph(path), rdflib.Graph().parse(path))
    assert rakm_ld.validate(path).conforms
    assert len(rakm_ld.describe(path)) == 2


def test_rows_keep_the_iris_that_were_minted_for_them(tmp_path):
    (path := tmp_path / "works.csv").write_text(
        'composer,heading\n"Brahms, Johannes","Sonaten, Vl Kl, op. 78 <1. Satz>"\n', "utf-8"
    )
    graph = rakm_ld.labelled_graph(path, base="https://example.org/")
    assert {str(s) for s in graph.subjects() if isinstance(s, rdflib.URIRef)} == {
        "https://example.org/agent/brahms-johannes",
        "https://example.org/work/brahms-sonate-kl-vl-op-78-9b1799e8",
        "https://example.org/work/brahms-sonate-kl-vl-op-78-part-1-satz-08339939",
    }


def test_a_graph_keeps_what_its_reader_doubted():
    found = rakm_ld.label(HERE / "stored" / "labelled-0.2.ttl", language="de")
    [concerto] = [item for item in found if item.title == "Konzerte, Org Orch, op. 4"]
    assert concerto.status == "check"
    assert [note.code for note in concerto.notes] == [
        "reading.unsure-accompaniment",
        "reading.usual-accompaniment",
    ]


def test_a_revised_sheet_keeps_its_decisions_and_is_revised_to_the_same():
    rows = rakm_ld.revise(HERE / "stored" / "revised-0.2.xlsx", language="de").rows
    assert [(row.uniform_title, row.status, row.duplicate_of) for row in rows[-3:]] == [
        ("Konzerte, Org Orch, op. 4", "check", ""),
        ("Hausmusik", "accepted", ""),
        ("Kantaten, BWV 82", "sure", "6"),
    ]
