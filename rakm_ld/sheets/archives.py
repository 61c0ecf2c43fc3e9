"""The zip files that xlsx and ods are, within the limits."""

import io
import zipfile
from collections.abc import Iterable, Iterator, Mapping
from typing import IO
from xml.parsers import expat

from rakm_ld.sheets.model import too_large
from rakm_ld.support.expansion import room_for

_DATE = (1980, 1, 1, 0, 0, 0)  # the same content gives the same bytes


def opened(data: bytes, name: str) -> zipfile.ZipFile:
    """zipfile gives no more of a member than its stated size, so that can be trusted."""
    archive = zipfile.ZipFile(io.BytesIO(data))
    unpacked = sum(member.file_size for member in archive.infolist())
    if unpacked > room_for(len(data)):
        raise too_large(name)
    return archive


def xml_parser() -> "expat.XMLParserType":
    """One that refuses a DTD, and with it all entities."""

    def refuse(*_: object) -> None:
        raise ValueError("DOCTYPE")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = refuse
    return parser


def elements(source: IO[bytes]) -> list[tuple[str, dict[str, str]]]:
    """Those of a small part, in order: each one's name and attributes, without prefixes."""
    found: list[tuple[str, dict[str, str]]] = []
    parser = xml_parser()
    parser.StartElementHandler = lambda name, attributes: found.append(
        (local(name), {local(key): value for key, value in attributes.items()})
    )
    parser.ParseFile(source)
    return found


def local(name: str) -> str:
    return name.rpartition(":")[2]


def packed(members: Iterable[tuple[str, Iterable[bytes]]]) -> bytes:
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        for name, chunks in members:
            member = zipfile.ZipInfo(name, _DATE)
            member.compress_type, member.create_system = zipfile.ZIP_DEFLATED, 0
            with archive.open(member, "w") as stream:
                for chunk in chunks:
                    stream.write(chunk)
    return data.getvalue()


def with_parts(archive: zipfile.ZipFile, parts: Mapping[str, bytes]) -> bytes:
    """The archive with some members replaced or added, and all others as they are."""

    def members() -> Iterator[tuple[str, list[bytes]]]:
        for name in dict.fromkeys([*archive.namelist(), *parts]):
            yield name, [parts[name] if name in parts else archive.read(name)]

    return packed(members())
