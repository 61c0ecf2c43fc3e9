import csv
import io

import openpyxl
import pytest

import rakm_ld
from rakm_ld import InputError
from rakm_ld.revising import Authority, Decision, Job, revision_of
from rakm_ld.titles.profiles import RAK
from tests.helpers import EX, EXAMPLES

LIST = """Signatur;Komponist;Ansetzung
1;Beethoven, Ludwig van;Sonaten, Kl op. 57
2;Beethoven, Ludwig van;Sonaten, Kl Nr. 23 op. 57
3;Muster, Anna;Sonaten op. 3
4;Muster, Anna;Sonaten op. 3 <2. Satz>
"""
AUTHORITY = """id;composer;title;form;scoring;opus;catalogue;number;key;nickname
toccata;Bach, Johann Sebastian;;Tokkata;Klavier;;BWV 914;;e-Moll;
moon;Beethoven, Ludwig van;;Sonate;Klavier;27,2;;14;cis-Moll;Mondscheinsonate
flute;Mozart, Wolfgang Amadeus;Die Zauberflöte;Oper;;;KV 620;;;
early;Muster, Anna;Abendlied;;;3;;;;
late;Muster, Anna;Abendlied;;;9;;;;
"""


def saved(tmp_path, text, name="list.csv", encoding="utf-8"):
    (path := tmp_path / name).write_bytes(text.encode(encoding))
    return path


def cells(data, encoding="utf-8"):
    return list(csv.DictReader(io.StringIO(data.decode(encoding), newline=""), delimiter=";"))


def edited(tmp_path, data, **changes):
    """`changes` has the new cells of a row under its key, with "r" before it."""
    rows = cells(data)
    for key, new in changes.items():
        rows[int(key[1:]) - 2] |= new
    writer = csv.DictWriter(text := io.StringIO(), rows[0], delimiter=";", lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    return saved(tmp_path, text.getvalue(), "edited.csv")


def linked(tmp_path, *rows, **options):
    source = saved(tmp_path, "\n".join(("composer;wording", *rows, "")))
    return rakm_ld.revise(
        source, against=saved(tmp_path, AUTHORITY, "house.csv"), base=EX, **options
    )


def test_copies_of_a_work_share_its_title(tmp_path):
    first, second, *_ = rakm_ld.revise(saved(tmp_path, LIST)).rows
    assert (first.uniform_title, first.status, first.duplicate_of) == (
        "Sonaten, Kl, op. 57",
        "sure",
        "",
    )
    assert (second.uniform_title, second.status, second.duplicate_of) == (
        first.uniform_title,
        "sure",
        "2",
    )


def test_a_copy_with_a_number_renames_no_copy_without(tmp_path):
    text = "composer;title;opus\nMuster, Anna;Waldszenen;\nMuster, Anna;Waldszenen;7\n"
    rows = rakm_ld.revise(saved(tmp_path, text)).rows
    assert [(row.uniform_title, row.status) for row in rows] == [("Waldszenen", "sure")] * 2


def test_a_copy_with_another_title_is_to_be_checked(tmp_path):
    text = "composer;title\nMuster, Anna;Waldfee\nMuster, Anna;Die Waldfee\n"
    short, full = rakm_ld.revise(saved(tmp_path, text)).rows
    assert (short.status, full.status) == ("check", "sure")
    assert '(row 3) is "Die Waldfee"' in short.reason


def test_the_loop_ends_with_nothing_to_check(tmp_path):
    first = rakm_ld.revise(saved(tmp_path, LIST))
    assert [row.status for row in first.rows] == ["sure", "sure", "check", "check"]
    again = edited(
        tmp_path,
        first.data,
        r4={"Ansetzung": "Sonaten, Vl Kl op. 3"},
        r5={"uniform_title": "Eigener Titel", "accepted": "ja"},
    )
    rows = cells(rakm_ld.revise(again).data)
    assert [(row["uniform_title"], row["status"], row["accepted"]) for row in rows[2:]] == [
        ("Sonaten, Vl Kl, op. 3", "sure", ""),
        ("Eigener Titel", "accepted", "ja"),
    ]


def test_an_accepted_whole_clears_its_parts(tmp_path):
    revision = revision_of(saved(tmp_path, LIST), Job(RAK, EX))
    changed = revision.decide({"4": Decision(accepted=True)})
    assert [(row.key, row.status) for row in changed] == [("4", "accepted"), ("5", "sure")]


def test_decisions_give_the_bytes_of_the_command(tmp_path):
    revision = revision_of(saved(tmp_path, LIST), Job(RAK, EX))
    corrected = {"Ansetzung": "Sonaten, Kl op. 53"}
    again = edited(
        tmp_path, revision.output(), r2=corrected, r4={"uniform_title": "Eigen", "accepted": "x"}
    )
    changed = revision.decide({"2": Decision(cells=corrected), "4": Decision(True, "Eigen")})
    assert [(row.key, row.duplicate_of) for row in changed] == [("2", ""), ("3", ""), ("4", "")]
    assert revision.output() == rakm_ld.revise(again).data


def test_a_title_typed_without_a_mark_is_not_lost_unsaid(tmp_path, caplog):
    first = rakm_ld.revise(saved(tmp_path, LIST)).data
    rakm_ld.revise(edited(tmp_path, first, r4={"uniform_title": "Vergessen"}))
    assert '"Vergessen" is replaced' in caplog.text


def test_any_number_of_typed_titles_is_named_but_none_of_other_rules(tmp_path, caplog):
    rows = "".join(f"Muster, Anna;Sonaten, op. {number},1\n" for number in range(1, 31))
    first = rakm_ld.revise(saved(tmp_path, "composer;heading\n" + rows)).data
    rakm_ld.revise(saved(tmp_path, first.decode()), "gnd")
    assert "is replaced" not in caplog.text
    typed = {f"r{number}": {"uniform_title": f"Stück {number}"} for number in range(2, 32)}
    rakm_ld.revise(edited(tmp_path, first, **typed))
    assert caplog.text.count("is replaced") == 30


def test_own_columns_of_our_names_stay(tmp_path):
    text = "status;match;composer;heading\nverliehen;gut;Verdi, Giuseppe;Aida\n"
    (row,) = cells(rakm_ld.revise(saved(tmp_path, text)).data)
    assert (row["status"], row["match"], row["status (rakm-ld)"]) == ("verliehen", "gut", "sure")


def test_a_german_workbook_is_understood_again(tmp_path):
    path = tmp_path / "liste.xlsx"
    rakm_ld.revise(saved(tmp_path, LIST), output=path, language="de")
    book = openpyxl.load_workbook(path)
    sheet = book.active
    assert [sheet[name].value for name in ("D1", "E2", "E4")] == [
        "Neue Ansetzung",
        "sicher",
        "prüfen",
    ]
    sheet["D4"], sheet["I4"] = "Eigen", "x"
    book.save(path)
    row = rakm_ld.revise(path, output=path, language="de").rows[2]
    assert (row.uniform_title, row.status) == ("Eigen", "accepted")
    assert openpyxl.load_workbook(path).active["E4"].value == "akzeptiert"


def test_a_letter_that_the_encoding_lacks_is_kept(tmp_path, caplog):
    source = saved(tmp_path, "composer;form;opus\nDvorák, Antonín;Lied;99\n", encoding="cp1252")
    known = saved(
        tmp_path, "composer;title;form;opus\nDvořák, Antonín;Písně ř;Lied;99\n", "known.csv"
    )
    (row,) = cells(rakm_ld.revise(source, against=known).data, "utf-8-sig")
    assert (row["composer"], row["uniform_title"]) == ("Dvorák, Antonín", "Písně ř")
    assert "UTF-8" in caplog.text


def test_a_match_fills_the_gap_and_says_from_where(tmp_path):
    (row,) = linked(tmp_path, "J. S. Bach;Toccata in E minor, BWV 914").rows
    assert (row.uniform_title, row.status) == ("Tokkaten, Kl, BWV 914", "sure")
    assert (row.match, "house.csv: medium" in row.reason) == (f"{EX}work/toccata", True)


@pytest.mark.parametrize(
    ("row", "work", "title"),
    [
        ("Beethoven;Mondscheinsonate", "moon", "Sonaten, Kl, op. 27,2"),
        ("Beethoven;Klaviersonate Nr. 14", "moon", "Sonaten, Kl, op. 27,2"),
        ("Mozart, W. A.;Die Zauberflöte", "flute", "Die Zauberflöte"),
    ],
)
def test_a_match_without_a_number(tmp_path, row, work, title):
    (found,) = linked(tmp_path, row).rows
    assert (found.match, found.uniform_title, found.status) == (f"{EX}work/{work}", title, "sure")


@pytest.mark.parametrize(
    "row",
    [
        "Bach, Johann Sebastian;Toccata in D minor, BWV 914",
        "Bach, Johann Christian;Toccata in E minor, BWV 914",
        "Beethoven;Klaviersonaten op. 27",
        "Beethoven;Klaviersonate cis-Moll",
        "Beethoven;Violinsonate Nr. 14",
        "Beethoven;Abendglocken, op. 27 Nr. 2",
        "Mozart, Leopold;Die Zauberflöte",
        "Mozart;Der Hölle Rache, KV 620",
    ],
)
def test_no_link_is_better_than_a_wrong_one(tmp_path, row):
    assert linked(tmp_path, row).rows[0].match == ""


def test_a_candidate_can_be_chosen_and_stays(tmp_path):
    house = Authority.of(saved(tmp_path, AUTHORITY, "house.csv"), "rak", EX)
    source = saved(tmp_path, "composer;wording\nMuster, Anna;Abendlied\n")
    revision = revision_of(source, Job(RAK, EX, [house]))
    early, late = (offer.iri for offer in revision.rows[0].candidates)
    assert (revision.rows[0].match, early in revision.rows[0].reason) == ("", True)
    again = edited(tmp_path, revision.output(), r2={"match": late})
    (row,) = revision.decide({"2": Decision(match=late)})
    assert (row.match, row.uniform_title) == (late, "Abendlied, op. 9")
    for _ in range(2):
        rakm_ld.revise(again, output=again, against=tmp_path / "house.csv", base=EX)
        assert again.read_bytes() == revision.output()


def test_a_match_does_not_outlive_a_correction(tmp_path):
    first = linked(tmp_path, "Muster, Anna;Abendlied, op. 3").data
    again = edited(tmp_path, first, r2={"wording": "Abendlied"})
    assert rakm_ld.revise(again, against=tmp_path / "house.csv", base=EX).rows[0].match == ""


def test_what_is_read_is_not_replaced(tmp_path):
    source, house = saved(tmp_path, LIST), saved(tmp_path, AUTHORITY, "house.csv")
    for options in ({"output": house}, {"report": house}, {"report": source}):
        with pytest.raises(InputError, match="source"):
            rakm_ld.revise(source, against=house, **options)
    assert (source.read_text("utf-8"), house.read_text("utf-8")) == (LIST, AUTHORITY)


def test_rdf_is_pointed_to_label():
    with pytest.raises(InputError, match="rakm-ld label"):
        rakm_ld.revise(EXAMPLES / "works.ttl")
