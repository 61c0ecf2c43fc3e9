"""XML as text: elements are found and changed where they stand, and all else stays as it is."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from rakm_ld.sheets.model import LONGEST_CELL, Area, column_of, letters

_ESCAPED = re.compile("_x([0-9A-Fa-f]{4})_")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_ATTRIBUTE = re.compile(r"""([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_PREFIX = re.compile(r"<([\w.-]+:)?\w")
_NEW_TAG = re.compile(r"<(/?)(?=\w)")
_CORNER = re.compile(r"\$?([A-Za-z]{1,3})\$?(\d{1,7})")


class Element(NamedTuple):
    start: int
    end: int
    tag: str  # with its prefix
    attributes: str  # as written
    content: str

    def get(self, name: str, default: str = "") -> str:
        found = _attribute(name).search(self.attributes)
        return found[2] if found else default

    def written(self, content: str | None = None, **changed: object) -> str:
        """With other content or attributes. One that is None is taken out."""
        own = {
            name: a or b.replace('"', "&quot;")
            for name, a, b in _ATTRIBUTE.findall(self.attributes)
        }
        return tag(self.tag, self.content if content is None else content, **(own | changed))

    def replaced(self, xml: str, content: str | None = None, **changed: object) -> str:
        """The text in which it was found, with it changed."""
        return xml[: self.start] + self.written(content, **changed) + xml[self.end :]


def find_all(xml: str, name: str) -> Iterator[Element]:
    """The elements of that name, which must not lie within each other."""
    at = 0
    while opening := _opening(name).search(xml, at):
        own, attributes, is_empty = opening.groups()
        inner_end = at = opening.end()
        if not is_empty:
            inner_end = xml.index(f"</{own}", at)
            while xml[inner_end + len(own) + 2] not in "> \t\r\n":
                inner_end = xml.index(f"</{own}", inner_end + 1)
            at = xml.index(">", inner_end) + 1
        yield Element(opening.start(), at, own, attributes, xml[opening.end() : inner_end])


def find(xml: str, name: str) -> Element | None:
    return next(find_all(xml, name), None)


def required(xml: str, name: str) -> Element:
    if not (found := find(xml, name)):
        raise ValueError(f"<{name}>")
    return found


def inserted(xml: str, new: str, after: Sequence[str]) -> str:
    """With a new element behind the last of those that the schema has before it."""
    at = max(own.end for name in after for own in find_all(xml, name))
    return xml[:at] + prefixed(new, prefix_of(xml)) + xml[at:]


def prefix_of(xml: str) -> str:
    """That of the first element. Some programs write <x:row> for <row>."""
    return (found[1] or "") if (found := _PREFIX.search(xml)) else ""


def prefixed(new: str, prefix: str) -> str:
    return _NEW_TAG.sub(rf"<\1{prefix}", new) if prefix else new


def tag(name: str, content: str = "", /, **attributes: object) -> str:
    written = "".join(f' {key}="{value}"' for key, value in attributes.items() if value is not None)
    return f"<{name}{written}>{content}</{name}>" if content else f"<{name}{written}/>"


def escaped(text: str) -> str:
    text = _NOT_IN_XML.sub(lambda found: f"_x{ord(found[0]):04X}_", text)
    return (
        text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")
    )


def unescaped(text: str) -> str:
    """Without Excel's own escapes, such as _x000D_."""
    if "_x" not in text:
        return text
    text = _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text)
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def text_cell(row: int, column: int, text: str, style: object) -> str:
    """A cell that is text, even if it begins like a formula."""
    start = f'<c r="{letters(column)}{row}" s="{style}"'
    if not text:
        return start + "/>"
    text = escaped(text if len(text) <= LONGEST_CELL else text[: LONGEST_CELL - 1] + "…")
    return f'{start} t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'


def area_of(reference: str) -> Area:
    """
    >>> area_of("B2:D9")
    Area(top=2, left=1, bottom=9, right=3)
    """
    corners = [(int(row), column_of(name)) for name, row in _CORNER.findall(reference)]
    return Area(*corners[0], *corners[-1])


def reference_of(area: Area, anchor: str = "") -> str:
    top, left, bottom, right = area
    return f"{anchor}{letters(left)}{anchor}{top}:{anchor}{letters(right)}{anchor}{bottom}"


@cache
def _opening(name: str) -> re.Pattern[str]:
    attributes = r"""(?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*+"""
    return re.compile(rf"<((?:[\w.-]+:)?{name})({attributes})\s*(/?)>")


@cache
def _attribute(name: str) -> re.Pattern[str]:
    return re.compile(rf"""\s{name}\s*=\s*(["'])(.*?)\1""")
