"""The looks of our cells."""

from typing import NamedTuple

from rakm_ld.sheets.xlsx.markup import find_all, prefix_of, prefixed, required, tag

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"

_TEXT, _DATE = 49, 14  # number formats that every workbook has
_AMBER, _GREY = "FFFFE699", "FFE7E6E6"
_FONT = '<sz val="11"/><name val="Calibri"/>'
_LEAST = (
    f'<styleSheet xmlns="{MAIN}"><fonts count="1"><font>{_FONT}</font></fonts>'
    '<fills count="2"><fill><patternFill patternType="none"/></fill>'
    '<fill><patternFill patternType="gray125"/></fill></fills>'
    '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>'
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>'
    '<cellXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs>'
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>'
    "</styleSheet>"
)


class Looks(NamedTuple):
    """The numbers of styles."""

    text: int = 0
    doubtful: int = 0
    header: int = 0
    date: int = 0


def new_styles() -> tuple[str, Looks]:
    xml, looks = with_looks(_LEAST)
    xml, bold = _entry(xml, "fonts", "font", f"<font><b/>{_FONT}</font>")
    xml, header = _style(xml, _TEXT, _GREY, bold)
    xml, date = _style(xml, _DATE)
    return xml, looks._replace(header=header, date=date)


def with_looks(xml: str) -> tuple[str, Looks]:
    """A workbook's styles, with those for text and for a doubtful row."""
    xml, text = _style(xml, _TEXT)
    xml, doubtful = _style(xml, _TEXT, _AMBER)
    return xml, Looks(text, doubtful)


def _style(xml: str, number_format: int, colour: str = "", font: int = 0) -> tuple[str, int]:
    fill = 0
    if colour:
        pattern = tag("patternFill", tag("fgColor", rgb=colour), patternType="solid")
        xml, fill = _entry(xml, "fills", "fill", tag("fill", pattern))
    ids = {"numFmtId": number_format, "fontId": font, "fillId": fill, "borderId": 0, "xfId": 0}
    style = tag("xf", **ids, applyNumberFormat=1, applyFont=1, applyFill=1)
    return _entry(xml, "cellXfs", "xf", style)


def _entry(xml: str, section: str, name: str, wanted: str) -> tuple[str, int]:
    """The styles with that entry, which is added only once, and its number."""
    listing, wanted = required(xml, section), prefixed(wanted, prefix_of(xml))
    entries = [listing.content[own.start : own.end] for own in find_all(listing.content, name)]
    if wanted in entries:
        return xml, entries.index(wanted)
    return listing.replaced(xml, listing.content + wanted, count=len(entries) + 1), len(entries)
