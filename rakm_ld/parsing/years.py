"""Years as people write them."""

import re

_YEAR = re.compile(r"(?<![\d.,])(1\d{3}|20\d\d)(?!\d)")
_WITH_DAY = re.compile(r"\d{1,2}\. ?\d{1,2}\. ?(\d{4})|(\d{4})-\d\d-\d\d(?:[ T][\d:]+)?")
_SHORT_END = re.compile(r"(\d\d)(\d\d) ?[-–/] ?(\d\d?)(?!\d)")


def read_year(text: str) -> int | None:
    """The year in a text; of a span, the last, in which the work was finished (M 508,8).

    >>> [read_year(text) for text in ("ca. 1829", "1805.0", "1929-1956", "1981/82", "alt")]
    [1829, 1805, 1956, 1982, None]
    """
    if date := _WITH_DAY.fullmatch(text):
        return int(date[1] or date[2])
    if span := _SHORT_END.search(text):
        start = int(span[1] + span[2])
        end = int((span[1] + span[2])[: -len(span[3])] + span[3])
        return end if end >= start else end + 10 ** len(span[3])
    return max(map(int, _YEAR.findall(text)), default=None)
