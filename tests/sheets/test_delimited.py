import codecs
import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rakm_ld import InputError
from rakm_ld.sheets import Changes, handed_back, read_book, table_file

HEADER = ["name", "shelf", "remark"]
TEXT = st.text('ab äß;,\t"|', max_size=8)
ENCODINGS = ("utf-8", "utf-8-sig", "utf-16", "cp1252")


def book_of(data):
    return read_book(data, "list.csv", lambda cells: len({*cells} & {*HEADER}))


def rows_of(text):
    return list(book_of(text.encode()).sheets[0].rows.values())


def with_column(data, text):
    book = book_of(data)
    cells = {(row, 3): text for row in book.sheets[0].rows}
    return handed_back(book, {"": Changes(cells, 1, {3: 10})})


@settings(derandomize=True, max_examples=150, deadline=None)
@given(
    st.lists(st.tuples(TEXT.map("für{}".format), TEXT, TEXT), min_size=1, max_size=4),
    st.sampled_from(";,\t"),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    st.sampled_from(ENCODINGS),
    TEXT.map("ö{}".format).filter(str.isprintable),
)
def test_each_row_keeps_its_bytes_and_a_second_run_changes_nothing(
    rows, delimiter, ending, quoting, encoding, added
):
    rows = [HEADER, *([f"{row[0]}e", *row[1:]] for row in rows)]
    writer = csv.writer(
        text := io.StringIO(), delimiter=delimiter, lineterminator=ending, quoting=quoting
    )
    writer.writerows(rows)
    first = with_column(text.getvalue().encode(encoding), added)
    lines = zip(text.getvalue().split(ending), first.decode(encoding).split(ending), strict=True)
    assert all(new.startswith(old) for old, new in lines)
    got = csv.reader(io.StringIO(first.decode(encoding), newline=""), delimiter=delimiter)
    assert list(got) == [[*row, added] for row in rows]
    assert with_column(first, added) == first


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.text('a;"\n\r ', max_size=30))
def test_any_text_comes_back_as_it_is(text):
    data = f"name;shelf\n{text}".encode()
    assert handed_back(book_of(data), {"": Changes({})}) == data


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ('a;"x\nb;y\nc;z"\n', [["a", '"x'], ["b", "y"], ["c", 'z"']]),
        ('a;"x\nb;y\n', [["a", '"x'], ["b", "y"]]),
        ('";x\n";y\n', [['"', "x"], ['"', "y"]]),
        ('a;"Faust"-Walzer\n', [["a", '"Faust"-Walzer']]),
        ('a; "x; y" \n', [["a", "x; y"]]),
        ('a;"first\nsecond"\n', [["a", "first\nsecond"]]),
        ('a;"lost;\nordered; paid"\n', [["a", "lost;\nordered; paid"]]),
        ('a;"1;2\n3;4"\r\n', [["a", "1;2\n3;4"]]),
        ("'=1;'x", [["=1", "'x"]]),
    ],
)
def test_a_stray_quotation_mark_is_text_and_a_real_one_is_not(text, rows):
    assert rows_of(f"name;shelf\n{text}")[1:] == rows


def test_rows_are_numbered_as_a_spreadsheet_shows_them():
    [sheet] = book_of(b'sep=;\nname;shelf\n"two\nlines";1\n\nlast;2\n').sheets
    assert (list(sheet.rows), sheet.lines[4]) == ([1, 2, 4], 6)


@pytest.mark.parametrize("codec", ["cp1252", "mac-roman", "cp850"])
def test_each_code_page_of_excel(codec):
    text = "name;shelf;remark\nDie schöne Müllerin;Großer Saal;Rücken lose\n"
    result = with_column(text.encode(codec), "Flöte")
    assert book_of(result).sheets[0].rows[2][:2] == ["Die schöne Müllerin", "Großer Saal"]
    assert result.decode(codec).endswith(";Flöte\n")


@pytest.mark.parametrize("text", ["name;shelf;remark\nFlöte;1;\n", "name;shelf;remark\r\na;1;\r\n"])
def test_a_letter_that_does_not_fit_is_not_lost(text, caplog):
    result = with_column(text.encode("cp1252"), "Dvořák")
    assert result.startswith(codecs.BOM_UTF8)
    assert result.decode().split()[1] == text.split()[1] + ";Dvořák"
    assert 'list.csv:1: "ř" does not fit' in caplog.text
    assert with_column(result, "Dvořák") == result


def test_a_corrected_cell_is_the_only_change():
    data = b'name;shelf\r\n"a" ; 007\r\nb;2'
    changes = Changes({(2, 0): "=x;y", (3, 1): "2"})
    assert handed_back(book_of(data), {"": changes}) == b'name;shelf\r\n"\'=x;y"; 007\r\nb;2'


def test_mixed_encodings_are_refused_with_their_line():
    with pytest.raises(InputError, match=r"list\.csv:3: this line is not UTF-8"):
        book_of("name\nFlöte, Hörner\n".encode() + "Flöte".encode("cp1252"))


def test_csv_for_a_german_excel():
    data = b"".join(table_file(["a", "b"], [["Flöte; Harfe", "=1"]], "excel-csv"))
    assert data == 'a;b\r\n"Flöte; Harfe";\'=1\r\n'.encode("utf-8-sig")
