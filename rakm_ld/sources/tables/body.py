"""Which rows below the header are works. Lists also hold totals, legends and subheadings."""

import re
from collections.abc import Iterator, Mapping, Sequence

from rakm_ld.sheets import Sheet
from rakm_ld.sources.columns import NAMING_COLUMNS, listed, squeezed
from rakm_ld.sources.tables.headers import meaning_of
from rakm_ld.sources.tables.model import Body, Column
from rakm_ld.support.messages import Message
from rakm_ld.support.text import fold

_COMPOSER = listed("columns", "composer") | listed("everyday", "composer") | {"composer"}
_FIRST_WORD = re.compile(r"\W*(\w*)")
_EXPLAINS = re.compile(r"\s*(?:[*†¹²³]+\)? ?\w|[^=]{1,12} = \w)")
_IN_BRACKETS = re.compile(r"\s*[(\[<].*[)\]>]\s*", re.S)


def with_merges(sheet: Sheet) -> Mapping[int, Sequence[str]]:
    """The rows, with a cell that is merged over several of them in each."""
    if not sheet.merged:
        return sheet.rows
    rows = {number: list(cells) for number, cells in sheet.rows.items()}
    for top, left, bottom, _ in sheet.merged:
        if text := sheet.cell(top, left):
            for cells in filter(None, map(rows.get, range(top + 1, bottom + 1))):
                cells += [""] * (left + 1 - len(cells))
                cells[left] = text
    return rows


def asides(body: Body, columns: Sequence[Column]) -> Iterator[tuple[int, Message]]:
    """The rows that name no work, each with what it is instead."""
    read = [column for column in columns if column.field]
    naming = [column.index for column in read if column.field in NAMING_COLUMNS]
    composer = next((column.index for column in read if column.field == "composer"), None)
    header = [squeezed(column.header) for column in read]
    is_in_legend = False
    for at, (number, cells) in enumerate(body.items()):
        if at and composer is not None and _is_plainly_a_work(cells, composer, naming):
            is_in_legend = False
            continue
        filled = [cell for cell in cells if cell.strip()]
        facts = [cells[column.index] for column in read if cells[column.index].strip()]
        name = "" if composer is None else cells[composer].strip()
        has_name = any(cells[index].strip() for index in naming)
        may_be_work = has_name and (bool(name) or composer is None)
        first = squeezed(_first_word(filled[0]))
        is_in_legend = is_in_legend and len(filled) <= 2 and _is_short(filled[0])
        if cells[read[0].index] and _repeats(cells, read, header):
            yield number, Message("table.repeated-header")
        elif _is_header(filled):
            yield number, Message("table.second-header" if at else "table.hints")
        elif at == 0 and _explains_columns(facts, bool(name)):
            yield number, Message("table.hints")
        elif _sums_up(filled, facts, name):
            yield number, Message("table.total")
        elif first in listed("words", "legend") and _opens_legend(filled, composer is not None):
            is_in_legend = True
            yield number, Message("table.legend")
        elif is_in_legend or (not may_be_work and _is_remark(first, filled)):
            yield number, Message("table.legend")
        elif len(filled) == 1 and not has_name and (name or not facts):
            yield number, Message("table.subheading")


def _is_plainly_a_work(cells: Sequence[str], composer: int, naming: Sequence[int]) -> bool:
    """The short way for most rows: "Surname, forename" and something that names a work."""
    name = cells[composer]
    return ", " in name and not meaning_of(name) and any(cells[at].strip() for at in naming)


def _first_word(text: str) -> str:
    found = _FIRST_WORD.match(text)
    return found[1] if found else ""


def _repeats(cells: Sequence[str], read: Sequence[Column], header: Sequence[str]) -> bool:
    return all(squeezed(cells[own.index]) == name for own, name in zip(read, header, strict=True))


def _is_header(filled: Sequence[str]) -> bool:
    """Of a second list on the same sheet."""
    if _COMPOSER.isdisjoint(map(str.lower, filled)):
        return False
    fields = [meaning.field for meaning in map(meaning_of, filled) if meaning]
    return len(fields) * 2 >= len(filled) and not set(fields).isdisjoint(NAMING_COLUMNS)


def _explains_columns(facts: Sequence[str], has_composer: bool) -> bool:
    """As do "(Nachname, Vorname)", "JJJJ" and "z. B. Sonate"."""

    def is_hint(text: str) -> bool:
        words = fold(text).split()
        if {"".join(words[:1]), "".join(words[:2])} & listed("words", "example"):
            return True
        return bool(words) and all(w in listed("words", "hint") or meaning_of(w) for w in words)

    hints = [is_hint(text) for text in facts]
    either = [hint or bool(_IN_BRACKETS.fullmatch(t)) for hint, t in zip(hints, facts, strict=True)]
    if len(facts) == 1:
        return hints[0] and has_composer
    # "[Anonymus]" and "[Lied]" are in brackets too.
    is_round = all(text.lstrip().startswith("(") for text in facts)
    return bool(facts) and (is_round or (any(hints) and sum(either) * 2 > len(facts)))


def _sums_up(filled: Sequence[str], facts: Sequence[str], composer: str) -> bool:
    """A title that only begins like a total, as "Total eclipse" does, is none."""
    totals, counted = listed("words", "total"), listed("words", "counted")
    if "," in composer:
        return False
    if not totals.isdisjoint(fold(composer[:50]).split()):
        return True
    words = [word for text in facts for word in fold(text[:50]).split() if not word.isdecimal()]
    if not all(word in totals or word in counted for word in words):
        return False
    labels = {word for text in filled for word in fold(text[:50]).split()}
    has_count = any(char.isdecimal() for text in facts for char in text)
    return not totals.isdisjoint(labels) or bool(words and has_count)


def _opens_legend(filled: Sequence[str], has_composers: bool) -> bool:
    """ "Legende" is also a title."""
    return len(filled) <= 2 and (":" in filled[0] or (has_composers and len(filled) == 1))


def _is_short(abbreviation: str) -> bool:
    return "=" in abbreviation or (len(abbreviation) <= 6 and "," not in abbreviation)


def _is_remark(first: str, filled: Sequence[str]) -> bool:
    is_labelled = first in listed("words", "remark") and re.match(r"[\w.]+(?::| \d)", filled[0])
    return len(filled) <= 2 and bool(is_labelled or _EXPLAINS.match(filled[0]))
