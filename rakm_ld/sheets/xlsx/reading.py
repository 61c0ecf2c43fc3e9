"""The cells of a workbook, with what a plain reader hides: merges, errors and missing values."""

import re
import zipfile

from rakm_ld.sheets.archives import elements, local, xml_parser
from rakm_ld.sheets.model import (
    Error,
    Grid,
    Sheet,
    Uncalculated,
    column_of,
    date_cell,
    formatted_cell,
)
from rakm_ld.sheets.xlsx.markup import area_of, unescaped
from rakm_ld.sheets.xlsx.package import Package, Tab

_BUILT_IN_DATES = {
    str(number): "d" for number in (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
}
_LITERALS = re.compile(r'"[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]')


def read(archive: zipfile.ZipFile, grid: Grid) -> list[Sheet]:
    package = Package(archive)
    reader = _Reader(package, grid)
    return [reader.sheet(tab) for tab in package.tabs]


class _Reader:
    def __init__(self, package: Package, grid: Grid) -> None:
        self._package, self._grid = package, grid
        self._formats = _number_formats(package)
        self._strings: list[str] = []
        self._cell: dict[str, str] = {}
        self._value: list[str] = []
        self._formula: list[str] | None = None
        self._target: list[str] | None = None  # where text goes
        self._is_phonetic = False
        self._row = self._column = 0
        if strings := package.part("sharedStrings"):
            self._parse(strings)

    def sheet(self, tab: Tab) -> Sheet:
        self._row = 0
        self._parse(tab.part)
        return self._grid.finish(tab.name, tab.is_hidden)

    def _parse(self, part: str) -> None:
        parser = xml_parser()
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._text
        with self._package.archive.open(part) as stream:
            parser.ParseFile(stream)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if ":" in tag:
            tag = local(tag)
        if tag == "c":
            self._cell, self._value, self._formula = attributes, [], None
            name = attributes.get("r")
            self._column = column_of(name.rstrip("0123456789")) if name else self._column + 1
        elif tag in ("v", "t"):
            self._target = None if self._is_phonetic else self._value
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 1)), -1
        elif tag == "si":
            self._value = []
        elif tag == "f":
            self._target = self._formula = []
        elif tag == "rPh":
            self._is_phonetic = True
        elif tag == "mergeCell":
            self._grid.merge(area_of(attributes["ref"]))

    def _text(self, text: str) -> None:
        if self._target is not None:
            self._target.append(text)

    def _end(self, tag: str) -> None:
        self._target = None
        if ":" in tag:
            tag = local(tag)
        if tag == "c":
            if self._value or self._formula is not None:
                self._grid.put(self._row, self._column, self._content("".join(self._value)))
        elif tag == "si":
            self._strings.append(unescaped("".join(self._value)))
        elif tag == "rPh":
            self._is_phonetic = False

    def _content(self, value: str) -> str:
        kind = self._cell.get("t", "n")
        if kind in ("str", "inlineStr"):
            return unescaped(value)
        if not value.strip():
            return "" if self._formula is None else Uncalculated("=" + "".join(self._formula))
        if kind == "s":
            return self._strings[int(value)]
        if kind == "e":
            return Error(value)
        if kind == "b":
            return "TRUE" if value in ("1", "true") else "FALSE"
        return value[:10] if kind == "d" else self._number(float(value))

    def _number(self, value: float) -> str:
        code = self._formats.get(self._cell.get("s", "0"), "")
        if code == "d":
            return date_cell(value, self._package.counts_from_1904)
        return formatted_cell(value, code)


def _number_formats(package: Package) -> dict[str, str]:
    """By the number of each style; "d" stands for any date or time."""
    part = package.part("styles")
    codes, of_styles, section = dict(_BUILT_IN_DATES), [], ""
    for name, own in elements(package.archive.open(part)) if part else ():
        if name in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = name
        elif name == "numFmt" and section == "numFmts":
            code = own.get("formatCode", "")[:255]
            is_date = re.search("[dmyhs]", _LITERALS.sub("", code).lower())
            codes[own["numFmtId"]] = "d" if is_date else code
        elif name == "xf" and section == "cellXfs":
            of_styles.append(own.get("numFmtId", "0"))
    return {str(at): codes[own] for at, own in enumerate(of_styles) if own in codes}
