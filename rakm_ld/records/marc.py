"""What all serialisations of MARC share, and what our own records say of their making."""

import os
import re
from dataclasses import dataclass
from datetime import UTC, datetime

from rakm_ld.records.record import Field, Record
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say

_ISIL = re.compile(r"[A-Za-z]{1,4}-[A-Za-z0-9/:-]{1,11}")


@dataclass(frozen=True)
class Stamp:
    """Who writes the records, and when."""

    isil: str = ""

    def __post_init__(self) -> None:
        if self.isil and not _ISIL.fullmatch(self.isil):
            raise InputError(say("convert.bad-isil", isil=self.isil))

    def date(self, fixed: str = "") -> str:
        """008/00-05, from the source's 008, else SOURCE_DATE_EPOCH, else today."""
        if re.match(r"[0-9]{6}", fixed):
            return fixed[:6]
        if not (epoch := os.environ.get("SOURCE_DATE_EPOCH", "").strip()):
            return f"{datetime.now():%y%m%d}"
        try:
            return f"{datetime.fromtimestamp(int(epoch), UTC):%y%m%d}"
        except (ValueError, OverflowError, OSError):
            raise InputError(say("convert.bad-epoch", epoch=epoch)) from None


def is_control(field: Field) -> bool:
    return len(field.subfields) == 1 and not field.subfields[0][0]


def is_writable(field: Field) -> bool:
    """Whether MARCXML's schema allows it. Aleph's own fields, such as FMT, often fail that."""
    if is_control(field) or field.tag < "010":
        return is_control(field) and bool(re.fullmatch("00[1-9]", field.tag))
    codes = "".join(code for code, _ in field.subfields)
    return bool(
        re.fullmatch(r"[0-9]{3}|[0-9A-Z]{3}", field.tag)
        and re.fullmatch(r"[0-9a-z ]{2}", field.indicators)
        and re.fullmatch(r"[!-~]+", codes)
    )


def in_order(record: Record) -> list[Field]:
    return sorted(record.fields, key=lambda field: field.tag)


def leader_of(text: str | None) -> str:
    """Text formats show a blank as "#", "^" or a backslash, and may trim the length."""
    leader = re.sub(r"[#^\\]", " ", text or "")
    if re.match(r"\s{0,4}[acdnpsx][a-z]", leader) and len(leader) < 24:
        leader = "00000" + leader.lstrip()
    return leader.ljust(24)
