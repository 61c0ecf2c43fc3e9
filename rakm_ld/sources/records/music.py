"""Whether the authority record of a work is one of music."""

import re

from rakm_ld.parsing.names import Name
from rakm_ld.records.from_marc import heading_of
from rakm_ld.records.isbd import bare_subfields
from rakm_ld.records.names import life
from rakm_ld.records.record import Field, Record
from rakm_ld.support.messages import Message
from rakm_ld.support.text import fold
from rakm_ld.vocabulary.numbering import Series, read_number
from rakm_ld.vocabulary.schemes import FORMS
from rakm_ld.vocabulary.words import folded

_CODES = frozenset({"wim", "wif"})
_UNMARKED = Message("authority.perhaps-no-music")


class Composers:
    """Outside the GND no code tells music from literature, but a composer's other works do."""

    def __init__(self) -> None:
        self._names: set[str] = set()
        self._lead = 0  # by which works with a sign of music outnumber those without

    def may_be_music(self, record: Record) -> bool:
        """Asked of every work first."""
        verdict = _verdict(record)
        if record.leader is not None:
            self._lead += 1 if verdict else -1
            if verdict:
                self._names.add(_creator(heading_of(record)))
        if verdict is None:
            record.doubts += (_UNMARKED,)
        return verdict is not False

    def is_music(self, record: Record) -> bool:
        """Asked at the end. Among works that are mostly music, an unknown one is kept in doubt."""
        if _UNMARKED not in record.doubts:
            return True
        if (creator := _creator(heading_of(record))) and creator in self._names:
            record.doubts = tuple(doubt for doubt in record.doubts if doubt != _UNMARKED)
            return True
        return self._lead > 0


def _verdict(record: Record) -> bool | None:
    """By its entity code. PICA without one is music unless it names an author."""
    if record.leader is None:
        codes = [code for field in record.take("004B") for code in field.peek_all("a")]
    else:
        codes = [field.peek("b") for field in record.take("075") if field.peek("2") == "gndspec"]
        codes += [code for field in record.take("079") for code in field.peek_all("v")]
    if codes:
        return not _CODES.isdisjoint(codes)
    if any("aut1" in field.peek_all("4") for field in record.take("028R", "029R", "500", "510")):
        return False
    if record.leader is None:
        return True
    if fold(heading_of(record).peek("t")) in folded("writings"):
        return False
    return _has_sign(record) or None


def _has_sign(marc: Record) -> bool:
    """A musical field, subfield, number or form, or a composer whom we know."""
    if marc.has("382", "383", "384"):
        return True
    heading = heading_of(marc)
    titles = [heading, *marc.take("400", "410", "430")]
    if any(
        field.peek("mro") or "kom1" in field.peek_all("4") for field in titles + marc.take("500")
    ):
        return True
    bare = Field(heading.tag, tuple(bare_subfields(heading)))
    forms = [field.peek("a") for field in marc.take("380")]
    if any(map(_is_work_number, bare.peek_all("n"))) or any(map(FORMS.find, forms)):
        return True
    born, died = (int(year) if year else None for year in life(bare.peek("d")))
    return heading.tag == "100" and bool(Name(bare.peek("a"), born, died).known)


def _is_work_number(text: str) -> bool:
    """An opus number, or a siglum of capitals with its number."""
    is_opus = re.search(r"(?i)\bop(?:\.|us)", text) and read_number(text, Series.OPUS, ())
    return bool(is_opus or re.match(r"[A-Z]\w?[A-Z]+\.? \d", text))


def _creator(heading: Field) -> str:
    if heading.tag == "130":
        return ""
    return f"{heading.peek('a').rstrip(',.')} {life(heading.peek('d'))[0]}"
