"""Damaged letters in the fields of a record that its uniform title comes from."""

from rakm_ld.records.losses import shown_tag
from rakm_ld.records.record import Record
from rakm_ld.support.damaged_text import has_lost_letter, mended
from rakm_ld.support.messages import Message

_NAMES = ("100", "110", "028A", "029A", "028R", "029R")
_UNIFORM = ("130", "240", "022A")
_PROPER = ("245", "021A")


def damage_in(record: Record) -> Message | None:
    is_titled = record.is_authority or record.has(*_UNIFORM)
    for field in record.take(*_NAMES, *(_UNIFORM if is_titled else _PROPER)):
        for text in field.peek_all("a" if field.tag in _PROPER else "aPdtp"):
            if text.isascii() and "?" not in text and "&" not in text:
                continue
            tag, meant = shown_tag(record, field.tag), mended(text)
            if has_lost_letter(meant):
                return Message("record.lost-letter", tag=tag, text=text)
            if meant != text:
                return Message("record.garbled", tag=tag, text=text, meant=meant)
    return None
