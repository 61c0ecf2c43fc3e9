"""Changes to a workbook. Only the cells that differ are written anew."""

import codecs
import re
from collections.abc import Iterator, Mapping

from rakm_ld.sheets import archives
from rakm_ld.sheets.model import Area, Changes, Sheet, column_of, letters
from rakm_ld.sheets.xlsx import filters
from rakm_ld.sheets.xlsx.markup import (
    Element,
    area_of,
    find,
    find_all,
    prefix_of,
    prefixed,
    reference_of,
    required,
    tag,
    text_cell,
)
from rakm_ld.sheets.xlsx.package import Package, Tab
from rakm_ld.sheets.xlsx.styles import Looks, with_looks
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say

_UTF16 = re.compile("(?i)utf-16")


def changed(data: bytes, name: str, changes: Mapping[int, tuple[Sheet, Changes]]) -> bytes:
    """`changes` has each sheet by its position among the worksheets."""
    package = Package(archives.opened(data, name))
    parts, looks = _Parts(package), Looks()
    if (styles := package.part("styles")) and any(own.columns for _, own in changes.values()):
        parts[styles], looks = with_looks(parts[styles])
    for position, (sheet, own) in changes.items():
        tab = package.tabs[position]
        editor = _Editor(sheet, own, looks, prefix_of(parts[tab.part]), name)
        parts[tab.part] = editor.edited(parts[tab.part])
        if own.header and own.columns:
            _extend_filter(parts, tab, sheet, own)
    new = {part: xml.encode() for part, xml in parts.items() if xml != parts.original(part)}
    return archives.with_parts(package.archive, new) if new else data


class _Parts(dict[str, str]):
    """The parts that have been looked at, as text."""

    def __init__(self, package: Package) -> None:
        self.package = package

    def __missing__(self, part: str) -> str:
        return self.setdefault(part, self.original(part))

    def original(self, part: str) -> str:
        data = self.package.archive.read(part)
        if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            return _UTF16.sub("UTF-8", data.decode("utf-16"), 1)
        return data.decode()


def _extend_filter(parts: _Parts, tab: Tab, sheet: Sheet, changes: Changes) -> None:
    top, right = changes.header, max(changes.columns)
    header = [changes.cells.get((top, at), sheet.cell(top, at)) for at in range(right + 1)]
    if tables := parts.package.related(tab.part, "table").values():
        areas = {part: filters.table_area(parts[part]) for part in tables}
        beside = [part for part, area in areas.items() if area.bottom >= top]
        if len(beside) == 1 and areas[beside[0]].top == top:
            parts[beside[0]] = filters.widened_table(parts[beside[0]], header)
        return
    left = next(at for at, text in enumerate([*header[:-1], "last"]) if text)
    wanted = Area(top, left, max([top, *sheet.rows]), right)
    parts[tab.part], area = filters.with_filter(parts[tab.part], wanted)
    if area:
        workbook = parts.package.workbook
        parts[workbook] = filters.with_filter_name(parts[workbook], tab.name, tab.position, area)


class _Editor:
    def __init__(
        self, sheet: Sheet, changes: Changes, looks: Looks, prefix: str, name: str
    ) -> None:
        self._sheet, self._changes, self._looks = sheet, changes, looks
        self._prefix, self._name = prefix, name
        self._doubtful = set(changes.doubtful)

    def edited(self, xml: str) -> str:
        data = required(xml, "sheetData")
        before = self._with_dimension(self._with_widths(xml[: data.start]))
        return before + data.written("".join(self._rows(data.content))) + xml[data.end :]

    def _rows(self, xml: str) -> Iterator[str]:
        pending = self._changes.by_row()
        for number in self._doubtful:
            pending.setdefault(number, {})
        missing = sorted(pending, reverse=True)
        empty = Element(0, 0, f"{self._prefix}row", "", "")
        at = number = 0
        for row in find_all(xml, "row"):
            number = int(row.get("r") or number + 1)
            yield xml[at : row.start]
            while missing and missing[-1] <= number:
                if (lacking := missing.pop()) < number:
                    yield self._row(empty, lacking, pending[lacking])
            at = row.start
            if number in pending:
                yield self._row(row, number, pending[number])
                at = row.end
        yield xml[at:]
        yield from (self._row(empty, lacking, pending[lacking]) for lacking in reversed(missing))

    def _row(self, row: Element, number: int, texts: Mapping[int, str]) -> str:
        old: dict[int, Element] = {}
        written: dict[int, str] = {}
        column = -1
        for cell in find_all(row.content, "c"):
            name = cell.get("r")
            column = column_of(name.rstrip("0123456789")) if name else column + 1
            old[column] = cell
            if name:
                written[column] = row.content[cell.start : cell.end]
            else:
                written[column] = cell.written(r=f"{letters(column)}{number}")
        for column in {*texts, *self._changes.columns}:
            style = self._style(number, column, old)
            text = texts.get(column, self._sheet.cell(number, column))
            if column not in old or text != self._sheet.cell(number, column):
                self._refuse_formula(old.get(column), number, column)
                written[column] = prefixed(text_cell(number, column, text, style), self._prefix)
            elif old[column].get("s", "0") != style:
                written[column] = old[column].written(r=f"{letters(column)}{number}", s=style)
        content = "".join(written[column] for column in sorted(written))
        return row.written(content, r=number, spans=None)

    def _style(self, number: int, column: int, cells: Mapping[int, Element]) -> str:
        """A user's cell keeps its look, and a new header takes that of its neighbour."""
        ours = self._changes.columns
        if column in ours and number != self._changes.header:
            return str(self._looks.doubtful if number in self._doubtful else self._looks.text)
        if column in ours and not self._sheet.cell(number, column):
            named = (at for at in cells if at < column and self._sheet.cell(number, at))
            column = max(named, default=column)
        return cells[column].get("s", "0") if column in cells else "0"

    def _refuse_formula(self, cell: Element | None, number: int, column: int) -> None:
        if cell and find(cell.content, "f"):
            name = f"{self._sheet.name}!{letters(column)}{number}"
            raise InputError(say("sheet.formula-in-the-way", where=self._name, cell=name))

    def _with_widths(self, before: str) -> str:
        """Only a column that is new gets its width: the user may have chosen another since."""
        header, ours = self._changes.header, self._changes.columns
        new = {at + 1: width for at, width in ours.items() if not self._sheet.cell(header, at)}
        if not new:
            return before
        listing = find(before, "cols")
        spans = {
            at: prefixed(tag("col", min=at, max=at, width=width, customWidth=1), self._prefix)
            for at, width in new.items()
        }
        for own in find_all(listing.content, "col") if listing else ():
            first, last = int(own.get("min")), int(own.get("max"))
            for gap in (*sorted(at for at in new if first <= at <= last), last + 1):
                if first < gap:
                    spans[first] = own.written(min=first, max=gap - 1)
                first = gap + 1
        content = "".join(spans[at] for at in sorted(spans))
        if listing:
            return listing.replaced(before, content)
        return before + tag(f"{self._prefix}cols", content)

    def _with_dimension(self, before: str) -> str:
        if not (self._changes.cells and (dimension := find(before, "dimension"))):
            return before
        area = area_of(dimension.get("ref"))
        bottom = max(area.bottom, *(row for row, _ in self._changes.cells))
        right = max(area.right, *self._changes.columns, *(at for _, at in self._changes.cells))
        wider = area._replace(bottom=bottom, right=right)
        return before if wider == area else dimension.replaced(before, ref=reference_of(wider))
