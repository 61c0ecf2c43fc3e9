"""Where a title record has uniform titles, and which subfields are the title."""

import re

from rakm_ld.records import isbd, pica3
from rakm_ld.records.authorities import with_at_sign
from rakm_ld.records.record import Field, Record
from rakm_ld.sources.records import links
from rakm_ld.support.text import unmark

Subfields = list[tuple[str, str]]

TITLE_CODES = "mnrfgpsko"
MATERIAL_CODE, LANGUAGE_CODE = "h", "l"

_CONTAINS = re.compile("(?i)enth|contain|contient|contiene")


def uniform_fields(record: Record) -> list[Field]:
    """The main one first. An added entry counts unless it says that its work is not contained."""
    if record.leader is None:
        return record.take("022A")
    added = [field for field in record.take("700", "710") if field.peek("t")]
    added += [field for field in record.take("730") if field.indicators[1] == "2"]
    contained = [f for f in added if not f.peek("i") or _CONTAINS.match(f.peek("i"))]
    return record.take("240", "130") + contained


def title_start(field: Field) -> int | None:
    """The position of the first title element. A name may stand before it."""
    at = field.position("t")
    return field.position("a") if at is None else at


def title_subfields(field: Field) -> Subfields:
    """Read the title, with its first element as $a. The DNB has "Arr." in PICA's $h."""
    is_marc = len(field.tag) == 3
    if (at := title_start(field)) is None:
        shown = "" if is_marc else links.shown_text(field)
        return [("a", shown.partition(": ")[2] or shown)] if any(map(str.isalnum, shown)) else []
    field = without_punctuation(field) if is_marc else field
    field.mark(at)
    codes = TITLE_CODES + LANGUAGE_CODE + ("" if is_marc else MATERIAL_CODE)
    name, rest = field.subfields[at][1], field.pairs(codes, at + 1)
    if is_marc:
        name = marked(re.sub(r"^\[(.*)\]$", r"\1", name), field)
    return [("a", name), *rest] if any(map(str.isalnum, name)) else []


def recorded(subfields: Subfields) -> str:
    """A title as rakm:recordedTitle has it: in PICA3's notation."""
    return pica3.joined((code, with_at_sign(text)) for code, text in subfields)


def nonfiling_indicator(field: Field) -> int | None:
    """Which indicator counts the characters that filing skips, if the field has one."""
    return {"130": 0, "730": 0, "240": 1, "245": 1}.get(field.tag)


def marked(text: str, field: Field) -> str:
    """The title of a MARC field, with its count of non-filing characters as marks."""
    at = nonfiling_indicator(field)
    if at is None or field.indicators[at] not in "123456789" or unmark(text)[1]:
        return text
    count = int(field.indicators[at])
    if count >= len(text) or text[count - 1].isalpha():
        return text
    article = text[:count].rstrip()
    return f"\x98{article}\x9c{text[len(article) :]}"


def without_punctuation(field: Field) -> Field:
    """A view of a MARC heading. "Bearb." and "Tasteninstr." keep their stops."""
    is_punctuated, bare = isbd.is_punctuated(field), isbd.bare_subfields(field)
    for at, (code, text) in enumerate(bare):
        has_stop = field.subfields[at][1].strip() == f"{text}."
        if has_stop and code in "mko" and (len(text) < 6 or not is_punctuated):
            bare[at] = code, f"{text}."
    return field.tidied(bare)
