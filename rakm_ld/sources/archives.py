"""A zip archive is read like a folder."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import PurePosixPath

from rakm_ld.sources.files import File, check_expansion, damaged, file_of
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say
from rakm_ld.support.text import printable

_OF_DOCUMENTS = {"[Content_Types].xml", "mimetype"}  # a workbook is a zip archive too
_ENCRYPTED = 1  # a member's flag


def archive_in(file: File) -> tuple[File, zipfile.ZipFile | None]:
    """The file, ready to be read from its start, and its archive unless it is a workbook."""
    if not file.stream.seekable():
        file = file_of(file.name, io.BytesIO(file.stream.read()), file.path, file.packing)
    try:
        archive = zipfile.ZipFile(file.stream)
    except (zipfile.BadZipFile, NotImplementedError, ValueError) as error:
        if file.suffix == ".zip":
            raise damaged(file.name, "zip", error) from None
        archive = None
    size = file.stream.seek(0, io.SEEK_END)
    file.stream.seek(0)
    if archive is None or not _OF_DOCUMENTS.isdisjoint(archive.namelist()):
        return file, None
    check_expansion(file.name, size, sum(member.file_size for member in archive.infolist()))
    return file, archive


def members(archive: zipfile.ZipFile, name: str) -> Iterator[File]:
    """Nothing is written to disk, and what is packed once more stays packed."""
    for member in sorted(archive.infolist(), key=lambda member: member.filename):
        parts = PurePosixPath(member.filename).parts
        if member.is_dir() or any(part.startswith((".", "~$", "__MACOSX")) for part in parts):
            continue
        if member.flag_bits & _ENCRYPTED:
            raise InputError(say("file.encrypted", name=name))
        stream = io.BufferedReader(_Member(archive, member, name))
        yield file_of(printable(f"{name}/{member.filename}"), stream)


class _Member(io.RawIOBase):
    """Damage shows only while a member is read."""

    def __init__(self, archive: zipfile.ZipFile, member: zipfile.ZipInfo, name: str) -> None:
        self._name = name
        try:
            self._stream = archive.open(member)
        except (zipfile.BadZipFile, NotImplementedError, ValueError) as error:
            raise damaged(name, "zip", error) from None

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: memoryview) -> int:  # type: ignore[override]
        try:
            data = self._stream.read(len(buffer))
        except (zipfile.BadZipFile, zlib.error, EOFError) as error:
            raise damaged(self._name, "zip", error) from None
        buffer[: len(data)] = data
        return len(data)
