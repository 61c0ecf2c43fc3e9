"""A file of any format as a book, and back."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from rakm_ld.sheets import archives, delimited, ods, xls
from rakm_ld.sheets.model import Book, Changes, Grid
from rakm_ld.sheets.xlsx import editing, reading, writing
from rakm_ld.support.errors import InputError
from rakm_ld.support.log import log
from rakm_ld.support.messages import say
from rakm_ld.support.text import printable

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")


class NoWorkbookError(InputError):
    """An archive or an office document of another kind."""


def is_workbook(head: bytes) -> bool:
    """Whether a file begins like one."""
    return head.startswith((_ZIP, _COMPOUND_FILE))


def read_book(data: bytes, name: str, rating: delimited.Rating | None = None) -> Book:
    """The format is told by content. `rating` helps to find the delimiter of a text file."""
    if not is_workbook(data):
        return delimited.read(data, name, rating)
    grid = Grid(name, len(data))
    with _as_input_error(name):
        if data.startswith(_COMPOUND_FILE):
            return _old_book(data, name, grid)
        archive = archives.opened(data, name)
        members = archive.namelist()
        if "mimetype" in members and archive.read("mimetype").startswith(ods.MEDIA_TYPE):
            if b"encryption-data" in archive.read("META-INF/manifest.xml"):
                raise InputError(say("sheet.password", where=name))
            return Book(name, "ods", ods.read(archive, grid), data)
        if not (sheets := reading.read(archive, grid)):
            raise NoWorkbookError(say("sheet.no-workbook", where=name))
        return Book(name, "xlsx", sheets, data)


def handed_back(book: Book, changes: Mapping[str, Changes], as_xlsx: bool = False) -> bytes:
    """The file with the changes to each named sheet, and no others. ods and xls become xlsx."""
    if book.kind == "csv" and not as_xlsx:
        return delimited.changed(book, changes[""]) if changes else book.data
    data, name = book.data, book.name
    if book.kind != "xlsx":
        if book.kind != "csv":
            log.warning(say("sheet.values-only", where=name, kind=book.kind))
        headers = {sheet: own.header for sheet, own in changes.items()}
        data = writing.copy_of(book, headers)
    by_position = {
        at: (sheet, changes[sheet.name])
        for at, sheet in enumerate(book.sheets)
        if sheet.name in changes
    }
    with _as_input_error(name):
        return editing.changed(data, name, by_position)


def _old_book(data: bytes, name: str, grid: Grid) -> Book:
    if _ENCRYPTED in data:
        raise InputError(say("sheet.password", where=name))
    if not any(stream.encode("utf-16-le") in data for stream in ("Workbook\0", "Book\0")):
        raise NoWorkbookError(say("sheet.no-workbook", where=name))
    return Book(name, "xls", xls.read(data, grid), data)


@contextmanager
def _as_input_error(name: str) -> Iterator[None]:
    try:
        yield
    except (InputError, MemoryError):
        raise
    except Exception as error:  # zipfile, expat and xlrd each raise many kinds
        problem = printable(str(error)[:200]) or type(error).__name__
        raise InputError(say("sheet.damaged", where=name, problem=problem)) from None
