"""What the GND's authority records have in common in PICA+ and in MARC 21.

from_marc.py and to_marc.py turn one into the other; all else reads and writes PICA+ alone. A link
there is `$9` with a PPN, `$7gnd/` with a GND id, or both.
"""

import re
from collections.abc import Iterable

from rakm_ld.support.text import unmark

DNB = "DE-101"
TITLE_CODES = "mnrfgpskohlx"  # after the title itself
# The fields that have the same subfields in both.
PICA_TAGS = {
    "380": "032W",
    "382": "032X",
    "383": "032Y",
    "384": "032Z",
    "550": "041R",
    "551": "065R",
    "667": "050C",
    "670": "050E",
    "678": "050G",
    "679": "050H",
    "677": "050H",
    "680": "050D",
}
SHARED_CODES = "abcdegnprstuvx5"

_GND_ID = re.compile(r"(?:\(DE-588\)|https?://d-nb\.info/gnd/|gnd/)([0-9][0-9X-]*)$")
_POINT = r"v?\d{3,4}|[\dX]{2}\.[\dX]{2}\.\d{4}|\d{4}-\d\d-\d\d"
_SPAN = re.compile(rf"({_POINT})? ?[-–] ?({_POINT})?")


def gnd_id(values: Iterable[str]) -> str:
    for value in values:
        if found := _GND_ID.match(value.strip()):
            return found[1]
    return ""


def date_subfields(text: str) -> list[tuple[str, str]]:
    """Field 548 has a span in $a and $b, an exact date in $c, and any other in $d.

    >>> date_subfields("1801-1803"), date_subfields("1781"), date_subfields("ca. 1151")
    ([('a', '1801'), ('b', '1803')], [('c', '1781')], [('d', '1151')])
    """
    if re.fullmatch(_POINT, text):
        return [("c", text)]
    if span := _SPAN.fullmatch(text):
        return [("a", span[1] or ""), ("b", span[2] or "")]
    return [("d", text.removeprefix("ca. "))]


def enclosed(text: str) -> str:
    """ "Die @Räuber" with the non-sorting marks of the DNB."""
    plain, skip = unmark(text)
    article = plain[:skip].rstrip()
    return f"\x98{article}\x9c{plain[len(article) :]}" if skip else plain


def with_at_sign(text: str) -> str:
    """A title with any non-sorting marks, as PICA has it."""
    plain, skip = unmark(text)
    return f"{plain[:skip]}@{plain[skip:]}" if skip else plain
