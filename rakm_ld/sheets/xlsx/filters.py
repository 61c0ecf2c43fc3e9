"""Filters and Excel's tables. One that left our columns out would sort rows away from them."""

from collections.abc import Sequence

from rakm_ld.sheets.model import Area
from rakm_ld.sheets.xlsx.markup import (
    area_of,
    escaped,
    find,
    find_all,
    inserted,
    prefix_of,
    prefixed,
    reference_of,
    required,
    tag,
)

_FILTER = "_xlnm._FilterDatabase"
_BEFORE_A_FILTER = ("sheetData", "sheetCalcPr", "sheetProtection", "protectedRanges", "scenarios")


def with_filter(sheet: str, wanted: Area) -> tuple[str, Area | None]:
    """The sheet with a filter that reaches as far, unless it has one on other rows."""
    views = find(sheet, "customSheetViews")  # each may hold a filter of its own
    own = find(sheet[: views.start] if views else sheet, "autoFilter")
    if not own:
        new = tag("autoFilter", ref=reference_of(wanted))
        return inserted(sheet, new, _BEFORE_A_FILTER), wanted
    area = area_of(own.get("ref", "A1"))
    if area.top != wanted.top or area.right >= wanted.right:
        return sheet, None
    area = area._replace(right=wanted.right)
    return own.replaced(sheet, ref=reference_of(area)), area


def filter_name(sheet: str, position: int, area: Area) -> str:
    """The defined name without which LibreOffice shows no filter."""
    quoted = escaped(sheet).replace("'", "''")
    cells = f"'{quoted}'!{reference_of(area, '$')}"
    return tag("definedName", cells, name=_FILTER, localSheetId=position, hidden=1)


def with_filter_name(workbook: str, sheet: str, position: int, area: Area) -> str:
    new = filter_name(sheet, position, area)
    if not (names := find(workbook, "definedNames")):
        before = ("sheets", "functionGroups", "externalReferences")
        return inserted(workbook, tag("definedNames", new), before)
    others = "".join(
        names.content[own.start : own.end]
        for own in find_all(names.content, "definedName")
        if (own.get("name"), own.get("localSheetId")) != (_FILTER, str(position))
    )
    return names.replaced(workbook, others + prefixed(new, prefix_of(workbook)))


def table_area(table: str) -> Area:
    return area_of(required(table, "table").get("ref"))


def widened_table(table: str, header: Sequence[str]) -> str:
    """An Excel table that reaches to the end of the header, whose texts it must repeat."""
    area, listing = table_area(table), required(table, "tableColumns")
    names = header[area.left :]
    is_unique = all(names) and len({name.lower() for name in names}) == len(names)
    if not is_unique or required(table, "table").get("tableType") == "queryTable":
        return table
    own = list(find_all(listing.content, "tableColumn"))
    last = max(int(column.get("id")) for column in own)
    columns = [
        column.written(name=escaped(name).replace("\n", "_x000a_"))
        for column, name in zip(own, names, strict=False)
    ]
    for number, name in enumerate(names[len(own) :], last + 1):
        columns.append(
            prefixed(tag("tableColumn", id=number, name=escaped(name)), prefix_of(table))
        )
    columns += [column.written() for column in own[len(columns) :]]
    table = listing.replaced(table, "".join(columns), count=len(columns))
    for name in ("autoFilter", "table"):
        if found := find(table, name):
            wider = area_of(found.get("ref"))._replace(right=area.left + len(columns) - 1)
            table = found.replaced(table, ref=reference_of(wider))
    return table
