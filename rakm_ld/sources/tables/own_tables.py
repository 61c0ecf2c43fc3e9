"""Tables that our own commands wrote, in any release. Their `title` is a uniform title."""

from collections.abc import Sequence

from rakm_ld.sources.tables.model import Column

_OF_LABEL = {"resource", "composer", "title", "type", "reason"}
_OF_VALIDATE = {"resource", "severity", "rule", "message"}
_RESOURCES = ("work", "member")  # variables of the library's queries
_FIELDS = {
    **dict.fromkeys(("resource", *_RESOURCES), "id"),
    **dict.fromkeys(("composer", "name"), "composer"),
    "title": "heading",
}


def is_report(header: Sequence[str]) -> bool:
    """Whether it lists findings, counts or editions, and no works."""
    names = set(header)
    is_count = len(header) == 2 and header[1] == "works"
    return is_count or names >= _OF_VALIDATE or names == {"title", "printed", "edition"}


def lists_titles(header: Sequence[str], first_row: Sequence[str]) -> bool:
    """Whether `label` or a query wrote it."""
    cells = dict(zip(header, first_row, strict=False))
    has_iris = any(":" in cells.get(name, "") and " " not in cells[name] for name in _RESOURCES)
    return set(header) >= _OF_LABEL or ("title" in header and has_iris)


def as_headings(column: Column) -> Column:
    if column.is_told:
        return column
    return Column(column.index, column.header, _FIELDS.get(column.header, ""))
