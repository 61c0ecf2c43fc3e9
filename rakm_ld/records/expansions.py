"""Catalogues export a link with a copy of the linked record's name, each in its own subfields."""

import re

from rakm_ld.records.authorities import gnd_id
from rakm_ld.records.record import Field

SHOWN_ID = re.compile(r" ?; ID: (gnd/\S+)")

_SPLIT_NAME = {"A": "a", "D": "d", "M": "G", "8": "a"}  # K10plus
_LINKING = ("013", "022", "028", "029", "030R", "032W", "032X", "033", "036", "04", "065R")
_FIRST = "9aPd"


def with_plain_link(field: Field) -> Field:
    """The field as we write links: $9, the name, the rest, and the GND's id in $7.

    Subfields keep their marks. Those that tell the kind of the linked record go.
    """
    is_expanded = field.peek("8VA") or field.peek("7").startswith("T")
    if not (is_expanded and field.peek("9") and field.tag.startswith(_LINKING)):
        return field
    is_dnb = "gnd" in field.peek_all("A")
    ids = [f"gnd/{number}" for number in reversed(field.peek_all("0"))] if is_dnb else []
    number = gnd_id([*ids, *field.peek_all("7"), *SHOWN_ID.findall(field.peek("8"))])
    kept = [
        (_SPLIT_NAME.get(code, code), SHOWN_ID.sub("", text), field.marks >> at & 1)
        for at, (code, text) in enumerate(field.subfields)
        if code not in ("7VwA0" if is_dnb else "7Vw") and not (code == "8" and field.peek("aAPt"))
    ]
    kept.sort(key=lambda own: _FIRST.index(own[0]) if own[0] in _FIRST else len(_FIRST))
    if number:
        kept.append(("7", f"gnd/{number}", min(field.marks, 1)))
    marks = sum(is_read << at for at, (_, _, is_read) in enumerate(kept))
    return Field(field.tag, tuple((code, text) for code, text, _ in kept), marks=marks)
