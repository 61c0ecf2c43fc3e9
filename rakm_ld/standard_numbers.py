"""ISMN, ISBN and ISSN: whether they are well formed, and their hyphens."""

import re

from stdnum import isbn, ismn, issn

_QUALIFIER = re.compile(r" ?(\(.*\))$")
_MODULES = {"ISMN": ismn, "ISBN": isbn, "ISSN": issn}


def split(text: str) -> tuple[str, str]:
    """The number, and what follows it in brackets."""
    text = re.sub(r"^IS[MBS]N:? ?", "", text)
    found = _QUALIFIER.search(text[:200])
    return (text[: found.start()], found[1]) if found else (text, "")


def is_valid(kind: str, text: str) -> bool:
    """An ISMN has a sound ISBN check digit too, but is none."""
    number = split(text)[0]
    return bool(_MODULES[kind].is_valid(number)) and not (kind == "ISBN" and ismn.is_valid(number))


def hyphenated(kind: str, text: str) -> str:
    """The number with hyphens between its parts (M 164), in the form in which it is given.

    >>> hyphenated("ISMN", "M204421206"), hyphenated("ISMN", "9790001200165")
    ('M-2044-2120-6', '979-0-001-20016-5')
    """
    number = split(text)[0]
    if not is_valid(kind, number) or number.count("-") > 2:
        return number
    written: str = _MODULES[kind].format(number)
    return written.replace("979-0", "M", 1) if number[0] in "Mm" else written
