"""What a cell says, after all that spreadsheets and their exports do to text."""

import re
import unicodedata

from rakm_ld.sheets.model import Date, Error, Uncalculated
from rakm_ld.sources.columns import marks
from rakm_ld.support.damaged_text import has_lost_letter, mended
from rakm_ld.support.messages import Message
from rakm_ld.support.text import tidy

_WORK_NUMBERS = ("opus", "catalogue", "work_number")
_NUMBERS = (*_WORK_NUMBERS, "number", "position")
_YEARS = ("year", "published", "born", "died")
_MAY_HAVE_NO_VALUE = frozenset((*_WORK_NUMBERS, *_YEARS, "life_dates", "key", "arranger"))
_TEXTS = ("title", "heading", "wording", "incipit")

_IS_PLAIN = re.compile(r"(?!Err:|Fehler:)[A-Za-z1-9ÖÜ][ !$'-<>@-Za-zÖÜß-áä-ÿ]*").fullmatch
_WHOLE_NUMBER = re.compile(r"(?P<digits>\d+)(?:[.,]0+)?|\d(?:[.,]\d+)?[Ee]\+0?\d")
_ERROR = re.compile(r"#{3,}|(?:Err|Fehler):\d{3}")
_FORMULA = re.compile(r"=(?:[A-Z.]+\(|\$?[A-Z]+\$?\d|\S+!)")
_FORCED_TEXT = re.compile(r'="([^"]*)"')


def read_cell(field: str, cell: str, header: str) -> tuple[str, Message | None]:
    """The text to go on with, which may be empty, and the doubt about it."""
    if isinstance(cell, Date):
        return _dated(field, cell, header)
    if isinstance(cell, Uncalculated):
        return "", Message("table.uncalculated", column=header)
    bare = cell.strip().lower()
    if bare in marks("nothing") or cell == "NA":
        return "", None
    if field in _MAY_HAVE_NO_VALUE and bare in marks("no_value"):
        return "", None
    if _IS_PLAIN(cell):
        return cell, None
    if isinstance(cell, Error) or bare in marks("error") or _ERROR.fullmatch(cell):
        return "", Message("table.error", column=header, text=tidy(cell))
    if forced := _FORCED_TEXT.fullmatch(cell):
        return forced[1], None
    if _FORMULA.match(cell):
        return cell, Message("table.uncalculated", column=header)
    return _text(cell, header)


def plain_number(text: str) -> str:
    """A whole number as it was before a program wrote it; any other text as it is.

    >>> [plain_number(text) for text in ("57.0", "5.7E+01", "５７", "27,10")]
    ['57', '57', '57', '27,10']
    """
    if not (found := _WHOLE_NUMBER.fullmatch(text)):
        return text
    if found["digits"]:
        return unicodedata.normalize("NFKC", found["digits"])
    value = float(text.replace(",", "."))
    return str(int(value)) if value.is_integer() else text


def _dated(field: str, cell: Date, header: str) -> tuple[str, Message | None]:
    """A small number that a format shows as a day soon after 1900 is that number."""
    days = float(cell.number)
    if field in _NUMBERS and days.is_integer() and days < 10_000:
        return cell.number, None
    if field in _YEARS and days.is_integer() and 1000 <= days <= 2100:
        return cell.number, Message(
            "table.year-as-date", column=header, date=cell, year=cell.number
        )
    if field in _TEXTS:
        return cell, Message("table.title-as-date", column=header, date=cell)
    return cell, None


def _text(cell: str, header: str) -> tuple[str, Message | None]:
    meant = mended(cell)
    if has_lost_letter(meant):
        return meant, Message("table.lost-letter", column=header, text=tidy(cell))
    if meant != cell:
        return meant, Message("table.garbled", column=header, text=tidy(cell), meant=tidy(meant))
    if cell.count('"') % 2 and not re.search("[„“”]", cell):
        return cell.strip().strip('"'), Message("table.stray-quote", column=header)
    return cell, None
