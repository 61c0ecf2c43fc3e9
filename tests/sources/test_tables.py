import csv
import datetime
import io
import unicodedata

import openpyxl
import pytest

import rakm_ld
from tests.helpers import EXAMPLES, reason

WORKS = EXAMPLES / "works.csv"
ROWS = list(csv.reader(io.StringIO(WORKS.read_text("utf-8"))))
GERMAN = (
    "Kennung Komponist Titel Gattung Besetzung Opus Werkverzeichnis Nr. Tonart Jahr "
    "Zitiertitel Teil_von Position"
)


def result(path):
    return [(item.resource, item.composer, item.title, item.notes) for item in rakm_ld.label(path)]


def saved(rows, delimiter=",", encoding="utf-8", ending="\n"):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator=ending).writerows(rows)
    return text.getvalue().encode(encoding)


def changed(change):
    return saved([ROWS[0], *([change(cell) for cell in row] for row in ROWS[1:])])


def labelled(tmp_path, text):
    (path := tmp_path / "works.csv").write_text(text, "utf-8")
    return rakm_ld.label(path)


def test_the_example():
    assert [(title, notes) for _, _, title, notes in result(WORKS)] == [
        ("Trios, Vl Vc Kl, op. 17", ()),
        ("Konzerte, Kl Orch, op. 7", ()),
        ("Das Jahr", ()),
        ("Das Jahr <März>", ()),
        ("Konzerte, Kl 1 2 Orch, BWV 1061", ()),
        ("Kantaten, BWV 82", ()),
        ("Sonaten, Kl, KV 331", ()),
        ("Quintette, Vl Va Vc Kb Kl, op. 30", ()),
        ("Quintette, Vl Va Vc Kb Kl, D 667", ()),
    ]


VARIANTS = {
    "byte-order mark": saved(ROWS, encoding="utf-8-sig"),
    "UTF-16 with tabs": saved(ROWS, "\t", "utf-16", "\r\n"),
    "Windows-1252 with semicolons": saved(ROWS, ";", "cp1252", "\r\n"),
    "carriage returns": saved(ROWS, ending="\r"),
    "sep line": b"sep=;\n" + saved(ROWS, ";"),
    "title and empty rows": saved([["Werke der Form"], [], ROWS[0], [""] * 5, *ROWS[1:], []]),
    "German header": saved([GERMAN.upper().split(), *ROWS[1:]]),
    "other order": saved(row[::-1] for row in ROWS),
    "stray spaces": changed(lambda cell: f" {cell.replace(' ', chr(160))} "),
    "NFD": changed(lambda cell: unicodedata.normalize("NFD", cell)),
    "decimals": changed(lambda cell: f"{cell}.0" if cell.isdigit() else cell),
    "dashes for nothing": changed(lambda cell: cell or "-"),
}


@pytest.mark.parametrize("variant", VARIANTS)
def test_files_as_people_save_them(tmp_path, variant):
    (path := tmp_path / "works.csv").write_bytes(VARIANTS[variant])
    assert result(path) == result(WORKS)


def test_an_approximate_year_is_read_and_noted(tmp_path):
    [item] = labelled(tmp_path, 'composer,form,scoring,year\n"Muster, A.",Suite,Harfe,ca. 1846\n')
    assert (item.title, "approximate" in reason(item)) == ("Suiten, Hf, 1846", True)


def test_xlsx(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Only a cover sheet"])
    sheet = book.create_sheet("Werke")
    for row in ROWS:
        sheet.append([float(cell) if cell.isdigit() else cell or None for cell in row])
    sheet.append(["dated", "Farrenc, Louise", None, "Trio", None, datetime.date(2026, 2, 27)])
    book.save(path := tmp_path / "works.xlsx")
    *clean, dated = rakm_ld.label(path)
    assert [item.title for item in clean] == [row[2] for row in result(WORKS)]
    assert dated.location.endswith("works.xlsx[Werke]:11")
    assert 'into the date "2026-02-27"' in reason(dated)


@pytest.mark.parametrize(
    ("row", "title", "said"),
    [
        ("Gesänge,Lied,Alt; Viola,5", "Gesänge, Alt Va, op. 5", ""),
        (",Fuge; Präludium,Orgel,5", "Präludien und Fugen, Org, op. 5", ""),
        ("Adagio und Allegro,Adagio,Horn,5", "Adagio und Allegro", ""),
        (",Krakowiak,Serpent,5", "Krakowiak, Serpent, op. 5", "not in the annex"),
        (",Trio,,27. Feb", "Trios", "format the column as text"),
        (",Trio,,27.2", "Trios, op. 27,2", "dropped a final 0"),
        (",Trio,,5,stray", "Trios, op. 5", '"stray" could not be placed'),
        ("\x1b[32mDas Jahr\x1b[0m,,,5", "Das Jahr", ""),
        (",,,5", "", "no title, incipit or form"),
    ],
)
def test_rows(tmp_path, row, title, said):
    [item] = labelled(tmp_path, f"composer,title,form,scoring,opus\nN.,{row}\n")
    assert item.title == title
    assert said in reason(item) if said else not item.notes


def test_no_row_vanishes_and_minted_iris_survive_editing(tmp_path):
    first = labelled(tmp_path, "id,title\n1,Tag\n1,Nacht\n,Mond\n,Mond\n")
    second = labelled(tmp_path, "id,title\n,Sonne\n,Mond\n")
    assert len({item.resource for item in first}) == 4
    assert "works.csv:2, though it has its id" in reason(first[1])
    assert first[2].resource == second[1].resource


def test_a_namesake_does_not_take_the_listed_composers_catalogue(tmp_path):
    found = labelled(
        tmp_path,
        "composer;born;form;opus;catalogue\n"
        "Schubert, Franz;1808;Trio;1;D 1\nSchubert, Franz;1797;Trio;2;D 2\nSchubert;;Trio;3;D 3\n",
    )
    assert [item.title for item in found] == ["Trios, op. 1", "Trios, D 2", "Trios, D 3"]
    assert "other years" in reason(found[0])


def test_a_header_without_rows_is_named(tmp_path, caplog):
    with pytest.raises(rakm_ld.InputError, match="No works"):
        labelled(tmp_path, "composer,title\n,\n")
    assert "works.csv:1: there is no row below this header" in caplog.text


def test_other_columns_are_named_once(tmp_path, caplog):
    labelled(tmp_path, "title,Signatur\nTag,A 1\nNacht,A 2\n")
    assert caplog.text.count("ignored columns: Signatur") == 1


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("title,Titel\nTag,Nacht\n", "mean the same"),
    ],
)
def test_ambiguous_tables_are_refused(tmp_path, text, message):
    with pytest.raises(rakm_ld.InputError, match=message):
        labelled(tmp_path, text)
