"""The notations in which headings come: plain text, or subfields."""

import re

from rakm_ld.text import clean

_CODE = re.compile(r"(?<!\$)(?:\$\$)*\$[a-z]")
_SPACE_AFTER_APOSTROPHE = re.compile(r"['’] ?")


def is_coded(heading: str) -> bool:
    return bool(_CODE.search(heading))


def compared(heading: str) -> str:
    """A heading without what cannot make it wrong: marks, and the space in "L' histoire"."""
    return _SPACE_AFTER_APOSTROPHE.sub("'", clean(heading))
