"""The punctuation that MARC records outside the German-speaking countries end subfields with."""

import re

from rakm_ld.records.record import Field

_MARKS = ".,;:/=+"
_CLOSING_MARK = re.compile(r"(?: ?[;,]| [/:=+]){1,3}$")
# In running text only a long word or a year shows that a stop closes no abbreviation.
_SURE_STOP = re.compile(r"(?<=[^\W\d_]{5}|.\d{4}|....[\])])\.$")
_STOP = re.compile(r"(?:(?<=[^\W\d_][^\WA-Z\d_])|(?<=[\d\])?!])|(?<=\d[a-z]))\.$")
_ABBREVIATED = "bcemok"  # numerals, epithets, roles, media, "arr." and "Ausw."
_HEADINGS = re.compile(r"[14578](?:00|10|11|30)|24[03]")


def is_punctuated(field: Field) -> bool:
    """Whether a heading has a comma or a stop before a subfield code."""
    for code, text in field.subfields[:-1]:
        if text[-1:] in _MARKS and (
            _CLOSING_MARK.search(text) or (code not in _ABBREVIATED and _STOP.search(text))
        ):
            return True
    return False


def bare_subfields(field: Field) -> list[tuple[str, str]]:
    """
    >>> bare_subfields(Field.of("100", ("a", "Ives, Chas. E."), ("t", "Aida."), ("p", "Act 2;")))
    [('a', 'Ives, Chas. E.'), ('t', 'Aida'), ('p', 'Act 2')]
    """
    if field.tag < "010":
        return list(field.subfields)
    is_heading = bool(_HEADINGS.fullmatch(field.tag)) and is_punctuated(field)
    bare = []
    for code, text in field.subfields:
        text = " ".join(text.split())
        if text[-1:] in _MARKS:
            text = _CLOSING_MARK.sub("", text)
            text = (_STOP if is_heading and code not in _ABBREVIATED else _SURE_STOP).sub("", text)
        bare.append((code, text))
    return bare
