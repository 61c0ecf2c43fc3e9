import datetime
import io
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.chart import BarChart, Reference
from openpyxl.styles import Font
from openpyxl.worksheet.table import Table

from rakm_ld import InputError
from rakm_ld.sheets import Changes, handed_back, read_book, table_file
from rakm_ld.sheets.model import Area, Date, Error, Number, Uncalculated

# LibreOffice saved these from one workbook.
STORED = [Path(__file__).with_name(f"holdings.{suffix}") for suffix in ("xlsx", "ods", "xls")]
AMBER = "FFFFE699"


def saved(book):
    book.save(data := io.BytesIO())
    return data.getvalue()


def loaded(data):
    return openpyxl.load_workbook(io.BytesIO(data))


def members(data):
    archive = zipfile.ZipFile(io.BytesIO(data))
    return {name: archive.read(name) for name in archive.namelist()}


def zipped(parts):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return data.getvalue()


def with_sheet(change):
    parts = members(saved(workbook()))
    name = "xl/worksheets/sheet1.xml"
    return zipped(parts | {name: change(parts[name].decode())})


def workbook():
    book = openpyxl.Workbook()
    book.active.title = "Noten & mehr"
    for row in (["name", "copies"], ["a", 2], ["b", "=B2+1"]):
        book.active.append(row)
    book.active["B1"].font = Font(bold=True)
    return book


def revised(data, doubtful=(2,), header=1, column=2):
    book = read_book(data, "list")
    cells = {(header, column): "verdict", (header + 1, column): "=1 <&> _x0041_"}
    changes = Changes(cells, header, {column: 30}, doubtful)
    return handed_back(book, {book.sheets[0].name: changes}, as_xlsx=True)


@pytest.mark.parametrize("path", STORED, ids=lambda path: path.suffix)
def test_every_format_gives_the_same_cells(path):
    first, *_, hidden = read_book(path.read_bytes(), path.name).sheets
    assert first.rows[4] == [
        "Brahms, Johannes",
        "Trio",
        "Horn, Violine, Klavier",
        "40",
        "1865",
        "004711",
    ]
    kinds = [type(first.cell(row, column)) for row, column in ((6, 3), (7, 3), (8, 4))]
    assert kinds == [Number, Error, Date]
    assert (first.cell(8, 4), first.cell(8, 4).number) == ("1905-04-19", "1936")
    assert Area(4, 0, 6, 0) in first.merged
    assert (first.is_hidden, hidden.is_hidden) == (False, True)


@pytest.mark.parametrize("path", STORED[1:], ids=lambda path: path.suffix)
def test_older_formats_come_back_as_xlsx_and_say_what_is_lost(path, caplog):
    result = revised(path.read_bytes(), header=3, column=6)
    assert "without formats, formulas" in caplog.text
    book = loaded(result)
    assert [sheet.sheet_state for sheet in book] == ["visible"] * 3 + ["hidden"]
    assert (book.active["D4"].value, book.active["E8"].value) == (
        40,
        datetime.datetime(1905, 4, 19),
    )
    assert "A4:A6" in book.active.merged_cells
    assert revised(result, header=3, column=6) == result


def test_all_else_in_a_workbook_survives():
    book = workbook()
    chart = BarChart()
    chart.add_data(Reference(book.active, 2, 1, 2, 3))
    book.active.add_chart(chart, "F1")
    book.create_sheet("other").append(["x"])
    before = members(data := saved(book))
    after = members(result := revised(data))
    changed = {name for name in before if before[name] != after[name]}
    assert changed == {"xl/worksheets/sheet1.xml", "xl/styles.xml", "xl/workbook.xml"}
    own_cells = re.findall(rb"<c .*?</c>", before["xl/worksheets/sheet1.xml"])
    assert all(cell in after["xl/worksheets/sheet1.xml"] for cell in own_cells)
    sheet = loaded(result).active
    assert (sheet["C1"].font.b, sheet["C2"].data_type, sheet["C2"].fill.fgColor.rgb) == (
        True,
        "s",
        AMBER,
    )
    assert (sheet.auto_filter.ref, sheet.column_dimensions["C"].width) == ("A1:C3", 30)
    assert read_book(result, "list").sheets[0].cell(2, 2) == "=1 <&> _x0041_"
    assert revised(result) == result
    assert loaded(revised(result, doubtful=())).active["C2"].fill.fgColor.rgb != AMBER


def test_an_excel_table_takes_in_the_new_column():
    book = workbook()
    book.active.add_table(Table(displayName="Noten", ref="A1:B3"))
    sheet = loaded(revised(saved(book))).active
    table = sheet.tables["Noten"]
    assert (table.ref, table.column_names) == ("A1:C3", ["name", "copies", "verdict"])
    assert sheet.auto_filter.ref is None


@pytest.mark.parametrize(
    "change",
    [
        lambda xml: re.sub(' r="\\w+"', "", xml),
        lambda xml: re.sub("<(/?)", r"<\1x:", xml).replace("xmlns=", "xmlns:x="),
        lambda xml: xml.replace("><", ">\n <").replace('"', "'").replace("<v>\n </v>", "<v/>"),
        lambda xml: xml.replace(
            "<sheetData", '<cols><col min="1" max="16384" width="9"/></cols><sheetData'
        ),
        lambda xml: xml.encode("utf-16"),
    ],
    ids=["no references", "prefixes", "indented", "one width for all", "UTF-16"],
)
def test_sheets_as_other_programs_write_them(change):
    result = revised(with_sheet(change))
    assert [row[:2] for row in loaded(result).active.values] == list(workbook().active.values)
    assert loaded(result).active["C1"].value == "verdict"
    assert revised(result) == result


def test_a_formula_is_known_as_one_and_never_overwritten():
    book = read_book(saved(workbook()), "list")
    assert isinstance(book.sheets[0].cell(3, 1), Uncalculated)
    with pytest.raises(InputError, match="B3 holds a formula"):
        handed_back(book, {"Noten & mehr": Changes({(3, 1): "3"})})


def test_a_new_table_is_ready_to_work_in():
    rows = [["007", "sure"], ["=1+1 and a longer text", "check"]]
    data = b"".join(table_file(["title", "status"], rows, "xlsx"))
    sheet = loaded(data).active
    assert [list(row) for row in sheet.values][1:] == rows
    assert {(cell.data_type, cell.number_format) for row in sheet for cell in row} == {("s", "@")}
    assert [row[0].fill.fgColor.rgb == AMBER for row in sheet] == [False, False, True]
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("A2", "A1:B3")
    assert sheet.column_dimensions["A"].width > len(rows[1][0])
    assert b"".join(table_file(["title", "status"], rows, "xlsx")) == data


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.text(min_size=1) | st.text("_x0D41\r\n <&", min_size=1))
def test_any_text_stays_text(text):
    data = b"".join(table_file(["title"], [[text]], "xlsx"))
    assert read_book(data, "list").sheets[0].cell(2, 0) == text


def ods(rows):
    content = f"<table:table>{rows}</table:table>"
    media_type = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": media_type, "META-INF/manifest.xml": "", "content.xml": content})


def repeated(cell):
    return ods(
        '<table:table-row table:number-rows-repeated="1000000000">'
        f'<table:table-cell table:number-columns-repeated="16384">{cell}</table:table-cell>'
        "</table:table-row>"
    )


def with_rows(rows):
    return with_sheet(lambda xml: xml.replace("</sheetData>", f"{rows}</sheetData>"))


@pytest.mark.parametrize(
    ("make", "said"),
    [
        (lambda: repeated("<text:p>x</text:p>"), "200 times"),
        (lambda: with_rows('<row><c r="ALL1"><v>1</v></c></row>' * 5_000), "200 times"),
        (lambda: with_rows('<mergeCell ref="ALA1:ALB1048576"/>'), "200 times"),
        (lambda: with_sheet(lambda xml: '<!DOCTYPE a [<!ENTITY b "c">]>' + xml), "DOCTYPE"),
        (lambda: saved(workbook())[:-40], "no readable workbook"),
        (lambda: STORED[2].read_bytes()[:-600] + "Workbook\0".encode("utf-16-le"), "no readable"),
        (lambda: b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
        (lambda: zipped({"[Content_Types].xml": "<a/>"}), "no xlsx, ods or xls"),
    ],
)
def test_what_cannot_be_read_is_named(make, said):
    with pytest.raises(InputError, match=f"^list: .*{said}"):
        read_book(make(), "list")


def test_empty_cells_cost_nothing():
    assert read_book(repeated(""), "list").sheets[0].rows == {}
