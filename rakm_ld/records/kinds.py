"""What a record says of itself: that it is deleted, of another format, or two records in one."""

import re

from rakm_ld.records.record import Record

_GONE = frozenset({"d", "u", "zd", "zu", "s", "p", "g"})  # deleted, redirected or split
_MARC_ONCE = ("001", "100", "130", "245")


def is_deleted(record: Record) -> bool:
    """MARC has it in leader/05, Aleph in DEL or STA, PICA in 008@ or 009@ or by a target."""
    if record.leader is None:
        is_gone = record.first("008@").peek("a") in _GONE or record.has("039I")
        return is_gone or record.first("009@").peek("b") in ("d", "u")
    if record.leader[5] == "d" or record.has("DEL") or record.first("STA").peek("a") == "DELETED":
        return True
    return record.is_authority and (record.leader[5] in "sx" or record.has("682"))


def foreign_format(record: Record) -> str:
    """The name of a format that shares the syntax of MARC 21, and gives tags other meanings."""
    if record.leader is None:
        return ""
    name = record.first("100")
    if "M2.0" in record.leader or (record.has("331") and not record.has("245")):
        return "MAB"
    if record.syntax == "intermarc" or record.has("141", "144", "145"):
        return "INTERMARC"
    if name.peek("m") and not (name.peek("t") or record.is_authority):
        return "INTERMARC"
    if not record.has("245") and (record.has("200") or re.match(r"\d{8}", name.peek("a"))):
        return "UNIMARC"
    return ""


def repeated_tag(record: Record) -> str:
    """A tag that stands once in a record and twice here. A title may recur in another script."""
    once: tuple[str, ...] = _MARC_ONCE
    if record.leader is None:
        once = ("002@", "003@", "022A" if record.is_authority else "021A")
    for tag in once:
        fields = record.take(tag)
        if len(fields) > 1 and len({own.subfields for own in fields if not own.peek("TU6")}) > 1:
            return tag
    return ""
