"""Columns beside a heading or a title page, and the IRIs that rows get."""

import pytest

import rakm_ld
from tests.strategies import write_table


def labels(tmp_path, *rows):
    rows = [{"composer": "Muster, Anna", "born": 1800, "died": 1850, **row} for row in rows]
    return rakm_ld.label(write_table(rows, tmp_path / "works.csv"))


@pytest.mark.parametrize(
    ("heading", "columns", "title"),
    [
        ("Sonaten, Kl op. 11", {"opus": "111"}, "Sonaten, Kl, op. 111"),
        ("Sonaten, Kl op. 2,1", {"opus": "2"}, "Sonaten, Kl, op. 2,1"),
        ("Sonaten, Kl op. 24", {"scoring": "Violine, Klavier"}, "Sonaten, Vl Kl, op. 24"),
        ("Sonaten, Kl op. 9", {"form": "Bagatelle"}, "Bagatellen, Kl, op. 9"),
        ("Sonaten, Kl op. 53 <2. Satz>", {"opus": "13"}, "Sonaten, Kl, op. 13 <2. Satz>"),
        ("Sonaten, Kl op. 53 <2. Satz>", {"form": "Sonate"}, "Sonaten, Kl, op. 53 <2. Satz>"),
        ("Sonaten, Kl, c-Moll <2. Satz>", {"key": "d-Moll"}, "Sonaten, Kl, d-Moll <2. Satz>"),
        ("Sonaten, Kl, op. 3 / Arr.", {"opus": "4", "scoring": "Org"}, "Sonaten, Kl, op. 4 / Arr."),
        ("Der Bergkönig <Ouvertüre>", {"opus": "72"}, "Der Bergkönig <Ouvertüre>"),
    ],
)
def test_a_column_corrects_the_level_that_it_belongs_to(tmp_path, heading, columns, title):
    row = labels(tmp_path, {"heading": heading, **columns})[0]
    assert (row.title, row.status) == (title, "sure")


def test_a_given_scoring_settles_what_was_assumed(tmp_path):
    wording = {"wording": "String Quintet, op. 4"}
    assert labels(tmp_path, wording)[0].status == "check"
    [row] = labels(tmp_path, {**wording, "scoring": "Vl 1 2 Va Vc 1 2"})
    assert (row.title, row.notes) == ("Quintette, Vl 1 2 Va Vc 1 2, op. 4", ())


@pytest.mark.parametrize(
    ("title", "expected"),
    [
        ("Sonate: 2. Satz", "Sonaten, Kl, op. {} <2. Satz>"),
        ("Bilder: I. See", "Bilder, op. {} <See>"),
    ],
)
def test_wholes_that_only_columns_tell_apart_stay_apart(tmp_path, title, expected):
    rows = [{"title": title, "opus": opus, "scoring": "Klavier"} for opus in (13, 57)]
    assert [row.title for row in labels(tmp_path, *rows)[:2]] == [*map(expected.format, (13, 57))]


def test_tracks_share_their_work_but_not_one_for_other_instruments(tmp_path):
    texts = ("Violin Sonata no. 1: I. Largo", "Violin Sonata no. 1: II. Vivo", "Cello Sonata no. 1")
    assert [row.title for row in labels(tmp_path, *({"wording": text} for text in texts))] == [
        "Sonaten, Vl Kl, Nr. 1 <1. Satz>",
        "Sonaten, Vl Kl, Nr. 1 <2. Satz>",
        "Sonaten, Vc Kl, Nr. 1",
        "Sonaten, Vl Kl, Nr. 1",
    ]


RELEASED = [
    ("heading", "Sonaten, Vl Kl op. 7", "sonate-kl-vl-op-7-b5323fcf"),
    ("heading", "Sonaten$mKl$nop. 2,1$p2. Satz", "sonate-kl-op-2-1-part-2-satz-2936dc21"),
    (
        "heading",
        "Der Bergkönig <Vorspiel 3. Akt>",
        "der-bergkoenig-part-3-akt-part-vorspiel-b6e9a9fa",
    ),
    (
        "heading",
        "Der Bergkönig. Fassung 1848 / Ausw.",
        "der-bergkoenig-version-1848-selection-82d18ceb",
    ),
    ("heading", "Werke, Org", "werke-org-e9a5fddd"),
    ("wording", 'Violin Sonata in F, op. 24, "Spring"', "sonate-op-24-f-dur-9fa625c9"),
    ("wording", "3 Grandes sonates pour piano, op. 2", "sonate-op-2-e3fa7dad"),
    ("wording", "Concerto for Strings in D major, op. 3", "konzert-op-3-d-dur-02de5a0f"),
    ("wording", "String Quartet, op. 9: II. Adagio - Allegro", "3b3b9035"),
    ("wording", "Sechs geistliche Lieder, op. 4: No. 2. Am Abend", "am-abend-96e70cd4"),
]


@pytest.mark.parametrize(("column", "text", "name"), RELEASED)
def test_rows_keep_the_iris_that_the_release_minted(tmp_path, column, text, name):
    assert labels(tmp_path, {column: text})[0].resource == f"urn:rakm-ld:work/muster-{name}"
