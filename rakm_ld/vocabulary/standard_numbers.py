"""ISMN, ISBN and ISSN: whether they are well formed, and their hyphens."""

import re
from importlib import import_module
from types import ModuleType

_QUALIFIER = re.compile(r" ?(\(.*\))$")


def split(text: str) -> tuple[str, str]:
    """The number, and what follows it in brackets."""
    text = re.sub(r"^IS[MBS]N:? ?", "", text)
    found = _QUALIFIER.search(text[:200])
    return (text[: found.start()], found[1]) if found else (text, "")


def is_valid(kind: str, text: str) -> bool:
    """An ISMN has a sound ISBN check digit too, but is none."""
    number = split(text)[0]
    return bool(_rules(kind).is_valid(number)) and not (kind == "ISBN" and is_valid("ISMN", number))


def hyphenated(kind: str, text: str) -> str:
    """The number with hyphens between its parts (M 164), in the form in which it is given.

    >>> hyphenated("ISMN", "M204421206"), hyphenated("ISMN", "9790001200165")
    ('M-2044-2120-6', '979-0-001-20016-5')
    """
    number = split(text)[0]
    if not is_valid(kind, number) or number.count("-") > 2:
        return number
    written: str = _rules(kind).format(number)
    return written.replace("979-0", "M", 1) if number[0] in "Mm" else written


def _rules(kind: str) -> ModuleType:
    """Imported late, since stdnum brings ssl along and most runs meet no such number."""
    return import_module(f"stdnum.{kind.lower()}")
