"""A column "Nr." counts the rows of the list, the works of a kind, or the members of an opus."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import pairwise

from rakm_ld.sources.cells import plain_number
from rakm_ld.sources.columns import NAMING_COLUMNS
from rakm_ld.sources.tables.headers import is_one_of
from rakm_ld.sources.tables.model import Body, Column, Row
from rakm_ld.support.messages import Message
from rakm_ld.support.text import fold, tidy

_KIND = ("composer", "forename", "scoring", *NAMING_COLUMNS)  # within which works are numbered
_SETS = ("opus", "work_number", "catalogue")
_USUAL_SET, _LARGEST_SET, _HIGHEST_SERIAL = 6, 48, 200
_NUMBER = re.compile(r"(?:N[ro]\.? ?)?(\d{1,9})([a-z]?)[.)]?")
_WHOLE_SET = re.compile(r"[^\d;]*\d+[a-z]?")


def counts_rows(column: Column, columns: Sequence[Column], body: Body) -> bool:
    """A serial number starts anew with each kind of work, and many works have none."""
    stands_first = _stands_first(column, columns)
    if stands_first and any(c.field == "number" and c.index > column.index for c in columns):
        return True
    read = [own for own in columns if own.field != "number"] + [column]
    rows = [{own.field: cells[own.index].strip() for own in read} for cells in body.values()]
    goes_on = _goes_on(rows)
    if len(goes_on) < 2:
        return False
    texts = [row["number"] for row in rows if row["number"]]
    is_serial = all(0 < _number(text) <= _HIGHEST_SERIAL for text in texts)
    if len(set(texts)) >= 0.95 * len(texts) and (len(goes_on) > 19 or not is_serial):
        return True  # an inventory, in any order
    if stands_first:
        return sum(goes_on) >= 0.6 * len(goes_on)
    return len(goes_on) > 2 and sum(goes_on) >= 0.8 * len(goes_on)


def _goes_on(rows: Sequence[Mapping[str, str]]) -> list[bool]:
    """Wherever another kind of work begins, whether the numbers go on; nothing if many lack one."""
    numbered = [row for row in rows if row.get("number") and not row.get("part_of")]
    if len(numbered) < 0.8 * len(rows):
        return []
    found = []
    for before, after in pairwise(numbered):
        number = _number(after["number"])
        begins_anew = number == 1 and before.get("composer") != after.get("composer")
        shares_set = any(before.get(name) == after[name] for name in _SETS if after.get(name))
        if not (begins_anew or shares_set or all(before.get(f) == after.get(f) for f in _KIND)):
            found.append(number == _number(before["number"]) + 1)
    return found


def place_numbers(rows: Sequence[Row], columns: Sequence[Column]) -> None:
    """Move each number that counts within an opus there (M 508,8), and doubt what is uncertain."""
    column = next((c for c in columns if c.field == "number" and is_one_of("any_number", c)), None)
    if not column:
        return
    numbered = [row for row in rows if "number" in row.cells and "part_of" not in row.cells]
    before = next((c.field for c in columns if c.index == column.index - 1), "")
    goes_on = _goes_on([row.cells for row in rows])
    may_run = _stands_first(column, columns) or sum(goes_on) * 2 > len(goes_on)
    sets: dict[tuple[str, str, str], list[Row]] = defaultdict(list)
    for row in numbered:
        field = next((name for name in _SETS if name in row.cells), "")
        whole = _WHOLE_SET.fullmatch(_plain(row.cells.get(field, "")))
        if may_run or _number(row.cells["number"]) > _HIGHEST_SERIAL:
            row.doubts["number"] = _doubt("table.perhaps-running", column, row)
        elif whole and 0 < _number(row.cells["number"]) <= _LARGEST_SET:
            sets[fold(row.cells.get("composer", "")), field, whole[0]].append(row)
    numbers = {key: {_number(row.cells["number"]) for row in own} for key, own in sets.items()}
    has_sets = any(len(own) > 1 for own in numbers.values())
    for key, members in sets.items():
        is_shared, lowest = len(numbers[key]) > 1, min(numbers[key])
        _, field, cited = key
        is_opus = field != "catalogue" and not re.match("[A-NP-Z]", cited)
        # A catalogue seldom gives one number to more works than a usual set has.
        follows_opus = field == before and (is_opus or lowest <= _USUAL_SET)
        is_certain = is_shared and lowest <= (3 if follows_opus else 1)
        is_within = is_certain or (follows_opus and has_sets)
        for row in members:
            if not is_certain and (is_shared or follows_opus):
                code = "table.taken-as-sub-number" if is_within else "table.perhaps-sub-number"
                row.doubts["number"] = _doubt(code, column, row)
            if is_within:
                row.cells[field] = cited + _NUMBER.sub(r",\1\2", _plain(row.cells.pop("number")))


def _doubt(code: str, column: Column, row: Row) -> Message:
    return Message(code, column=column.name, text=row.cells["number"].strip())


def _stands_first(column: Column, columns: Sequence[Column]) -> bool:
    return all(own.index > column.index for own in columns if own.field in (*_KIND, *_SETS))


def _number(text: str) -> int:
    """-1 if it is none."""
    return int(found[1]) if (found := _NUMBER.fullmatch(_plain(text))) else -1


def _plain(text: str) -> str:
    return plain_number(tidy(text))
