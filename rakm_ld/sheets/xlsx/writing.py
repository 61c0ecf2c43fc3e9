"""New workbooks: a table of ours, or the values of a book in another format."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import chain, islice
from typing import NamedTuple

from rakm_ld.sheets.archives import packed
from rakm_ld.sheets.model import (
    DAY_ZERO,
    LAST_ROW,
    LONGEST_CELL,
    Area,
    Book,
    Date,
    Number,
    Sheet,
    letters,
)
from rakm_ld.sheets.xlsx.filters import filter_name
from rakm_ld.sheets.xlsx.markup import escaped, reference_of, tag, text_cell
from rakm_ld.sheets.xlsx.styles import MAIN, Looks, new_styles
from rakm_ld.support.errors import InputError
from rakm_ld.support.log import log
from rakm_ld.support.messages import say

_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_NOT_IN_A_NAME = re.compile(r"[\x00-\x1f\[\]:*?/\\]|^'|'$")
_SAMPLE = 1_000  # rows by which a column gets its width
_NARROWEST, _WIDEST = 8, 80  # characters


class _Tab(NamedTuple):
    name: str
    xml: Iterable[str]
    is_hidden: bool = False


def table(
    header: Sequence[str],
    rows: Iterable[Sequence[str]],
    is_doubtful: Callable[[Sequence[str]], bool],
) -> bytes:
    """All cells are text. The header is fixed and has a filter."""
    styles, looks = new_styles()
    rest = iter(rows)
    first = list(islice(rest, _SAMPLE))
    names: list[str] = []

    def xml() -> Iterator[str]:
        yield _opening(header, first, header_row=1)
        yield _row(1, header, looks.header, looks)
        number = 1
        for number, cells in enumerate(chain(first, rest), 2):
            yield _row(number, cells, looks.doubtful if is_doubtful(cells) else looks.text, looks)
        area = Area(1, 0, number, max(len(header) - 1, 0))
        names.append(filter_name("rakm-ld", 0, area))
        yield f"</sheetData>{tag('autoFilter', ref=reference_of(area))}</worksheet>"

    return _workbook([_Tab("rakm-ld", xml())], styles, names)


def copy_of(book: Book, headers: Mapping[str, int]) -> bytes:
    """`headers` has the header's row in each sheet that is known to have one."""
    styles, looks = new_styles()
    tabs: list[_Tab] = []
    for sheet in book.sheets:
        name = _NOT_IN_A_NAME.sub("_", (sheet.name or "rakm-ld")[:31])
        if name.lower() in (tab.name.lower() for tab in tabs):
            name = f"{name[:24]} ({len(tabs) + 1})"
        xml = _copied(sheet, headers.get(sheet.name, 0), looks)
        tabs.append(_Tab(name, xml, sheet.is_hidden))
    return _workbook(tabs, styles, [])


def _copied(sheet: Sheet, header: int, looks: Looks) -> Iterator[str]:
    below = (cells for number, cells in sheet.rows.items() if number > header)
    yield _opening(sheet.rows.get(header, ()), list(islice(below, _SAMPLE)), header)
    for number, cells in sheet.rows.items():
        yield _row(number, cells, looks.header if number == header else looks.text, looks)
    yield "</sheetData>"
    if merged := "".join(tag("mergeCell", ref=reference_of(area)) for area in sheet.merged):
        yield tag("mergeCells", merged)
    yield "</worksheet>"


def _opening(header: Sequence[str], rows: Sequence[Sequence[str]], header_row: int) -> str:
    views = ""
    if header_row:
        below = f"A{header_row + 1}"
        pane = tag(
            "pane", ySplit=header_row, topLeftCell=below, activePane="bottomLeft", state="frozen"
        )
        views = tag("sheetViews", tag("sheetView", pane, workbookViewId=0))
    columns = "".join(
        tag("col", min=at, max=at, width=width, customWidth=1)
        for at, width in enumerate(_widths(header, rows), 1)
    )
    return f'<worksheet xmlns="{MAIN}">{views}{columns and tag("cols", columns)}<sheetData>'


def _widths(header: Sequence[str], rows: Sequence[Sequence[str]]) -> Iterator[int]:
    """Room for nine in ten of a column's texts, and for the header with the filter's button."""
    for column in range(max(map(len, (header, *rows)))):
        lengths = sorted(len(row[column]) for row in rows if column < len(row) and row[column])
        usual = lengths[len(lengths) * 9 // 10] + 2 if lengths else 0
        named = len(header[column]) + 4 if column < len(header) else 0
        yield min(max(usual, named, _NARROWEST), _WIDEST)


def _row(number: int, cells: Sequence[str], style: int, looks: Looks) -> str:
    if number > LAST_ROW:
        raise InputError(say("sheet.too-many-rows", most=LAST_ROW))
    written = []
    for column, text in enumerate(cells):
        name = f"{letters(column)}{number}"
        if isinstance(text, Date) and ":" not in text and text > DAY_ZERO.isoformat():
            written.append(tag("c", tag("v", text.days()), r=name, s=looks.date))
        elif isinstance(text, Number):
            written.append(tag("c", tag("v", text), r=name))
        else:
            if len(text) > LONGEST_CELL:
                log.warning(say("sheet.cell-cut", cell=name, most=LONGEST_CELL))
            written.append(text_cell(number, column, text, style))
    return f'<row r="{number}">{"".join(written)}</row>'


def _workbook(tabs: Sequence[_Tab], styles: str, names: Sequence[str]) -> bytes:
    """`names` is read only when the sheets have been written."""
    paths = [f"worksheets/sheet{at}.xml" for at in range(1, len(tabs) + 1)]
    related = dict.fromkeys(paths, "worksheet") | {"styles.xml": "styles"}

    def members() -> Iterator[tuple[str, Iterable[str]]]:
        yield "[Content_Types].xml", [_content_types(related | {"workbook.xml": "sheet.main"})]
        yield "_rels/.rels", [_relationships({"xl/workbook.xml": "officeDocument"})]
        yield "xl/_rels/workbook.xml.rels", [_relationships(related)]
        yield "xl/styles.xml", [styles]
        yield from ((f"xl/{path}", tab.xml) for path, tab in zip(paths, tabs, strict=True))
        yield "xl/workbook.xml", [_listing(tabs, names)]

    return packed((name, map(str.encode, chain([_DECLARATION], xml))) for name, xml in members())


def _listing(tabs: Sequence[_Tab], names: Sequence[str]) -> str:
    sheets = "".join(
        tag(
            "sheet",
            name=escaped(tab.name),
            sheetId=at,
            state="hidden" if tab.is_hidden else None,
            **{"r:id": f"rId{at}"},
        )
        for at, tab in enumerate(tabs, 1)
    )
    shown = next((at for at, tab in enumerate(tabs) if not tab.is_hidden), 0)
    content = tag("bookViews", tag("workbookView", activeTab=shown)) + tag("sheets", sheets)
    if names:
        content += tag("definedNames", "".join(names))
    return tag("workbook", content, xmlns=MAIN, **{"xmlns:r": _RELATIONS})


def _content_types(parts: Mapping[str, str]) -> str:
    relationships = "application/vnd.openxmlformats-package.relationships+xml"
    types = [
        tag("Default", Extension="rels", ContentType=relationships),
        tag("Default", Extension="xml", ContentType="application/xml"),
        *(
            tag("Override", PartName=f"/xl/{path}", ContentType=f"{_TYPE}.{kind}+xml")
            for path, kind in parts.items()
        ),
    ]
    return tag("Types", "".join(types), xmlns=f"{_PACKAGE}/content-types")


def _relationships(parts: Mapping[str, str]) -> str:
    listed = "".join(
        tag("Relationship", Id=f"rId{at}", Type=f"{_RELATIONS}/{kind}", Target=path)
        for at, (path, kind) in enumerate(parts.items(), 1)
    )
    return tag("Relationships", listed, xmlns=f"{_PACKAGE}/relationships")
