"""The notations in which headings come: plain text, or subfields."""

import re

from rakm_ld.records import pica3
from rakm_ld.support.text import clean

_CODE = re.compile(r"\$[$a-z]")
_REMARK = re.compile(r"(?<!\$)\$v.*")
_SPACE_AFTER_APOSTROPHE = re.compile(r"['’] ?")


def is_coded(heading: str) -> bool:
    return bool(_CODE.search(heading))


def split_subfields(text: str) -> list[tuple[str, str]]:
    """The subfields of PICA3 or IDS text. What stands before any code is the first subfield.

    >>> split_subfields("5 $$ Blues$mKl"), split_subfields("$a Sonaten $m Kl")
    ([('a', '5 $ Blues'), ('m', 'Kl')], [('a', 'Sonaten'), ('m', 'Kl')])
    """
    parts = ["a", *pica3.split(text)]
    subfields = zip(parts[::2], parts[1::2], strict=True)
    return [
        (code, value.strip().replace("{dollar}", "$")) for code, value in subfields if value.strip()
    ]


def compared(heading: str) -> str:
    """A heading without what cannot make it wrong: marks, remarks, the space in "L' histoire"."""
    return _SPACE_AFTER_APOSTROPHE.sub("'", clean(_REMARK.sub("", heading)))
