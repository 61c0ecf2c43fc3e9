"""MARC 21 as ISO 2709 and as MARCXML, through pymarc."""

import logging
import re
from collections.abc import Iterable, Iterator
from typing import IO, TYPE_CHECKING

from rakm_ld.records.record import Broken, Field, Record, RecordError, located
from rakm_ld.records.splitting import check_size, pieces
from rakm_ld.support.process import without_warnings

if TYPE_CHECKING:
    import pymarc

NAMESPACE = "http://www.loc.gov/MARC21/slim"

_LONGEST_RECORD, _LONGEST_FIELD = 99_999, 9_999  # bytes that a directory can count


def is_iso2709(head: bytes) -> bool:
    return (
        bool(re.match(rb"\s*.{5}[a-z ].{6}\d{5}.{7}[\w]{3}\d{9}", head, re.S)) and b"\x1e" in head
    )


def read_iso2709(stream: IO[bytes], name: str) -> Iterator[Record | Broken]:
    """Records are cut at their end marks, so that one wrong length does not spoil the rest."""
    filled = (piece for piece in pieces(stream, b"\x1d") if piece[1].strip(b"\x1a\0 \r\n"))
    for number, (offset, data) in enumerate(filled, 1):
        location = located(name, number, byte=offset)
        try:
            yield _decoded(data.lstrip(b"\r\n") + b"\x1d", location)
        except RecordError as error:
            yield Broken(location, str(error))


def iso2709(record: Record) -> bytes:
    encoded = _encoded(record)
    sizes = [len(field.as_marc("utf-8")) for field in encoded.fields]
    if max(sizes) > _LONGEST_FIELD or sum(sizes) + 12 * len(sizes) + 26 > _LONGEST_RECORD:
        raise RecordError("it is too long for ISO 2709; write MARCXML instead")
    return encoded.as_marc()


def marcxml(records: Iterable[Record]) -> Iterator[bytes]:
    from xml.etree import ElementTree

    import pymarc

    yield f'<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="{NAMESPACE}">\n'.encode()
    for record in records:
        node = pymarc.record_to_xml_node(_encoded(record))  # type: ignore[no-untyped-call]
        ElementTree.indent(node)
        yield ElementTree.tostring(node, encoding="unicode").encode() + b"\n"
    yield b"</collection>\n"


def _decoded(data: bytes, location: str) -> Record:
    import pymarc

    check_size(len(data))
    if data[:5] != b"%05d" % len(data):
        raise RecordError(
            f"it has {len(data)} bytes, and its leader says {data[:5].decode('latin-1')}"
        )
    # Many exports are UTF-8 without saying so; MARC-8 with an accent is never valid UTF-8.
    is_utf8 = b"\x1b" not in data and "\ufffd" not in data.decode("utf-8", "replace")
    logging.getLogger("pymarc").setLevel(logging.ERROR)
    try:
        with without_warnings():
            read = pymarc.Record(data=data, force_utf8=is_utf8, hide_utf8_warnings=True)
    except UnicodeError:
        raise RecordError("its text is not in the encoding that its leader names") from None
    except (pymarc.PymarcException, ValueError, IndexError):
        raise RecordError("its directory does not fit its fields") from None
    fields = [
        Field(field.tag, (("", field.data or ""),))
        if field.control_field
        else Field(field.tag, tuple(field.subfields), field.indicator1 + field.indicator2)
        for field in read.fields
    ]
    return Record(fields, str(read.leader), location)


def _encoded(record: Record) -> "pymarc.Record":
    import pymarc

    fields = [
        pymarc.Field(f.tag, data=f.subfields[0][1])
        if f.tag < "010"
        else pymarc.Field(
            f.tag, pymarc.Indicators(*f.indicators), [pymarc.Subfield(*s) for s in f.subfields]
        )
        for f in sorted(record.fields, key=lambda field: field.tag)
    ]
    return pymarc.Record(fields=fields, leader=record.leader or "", force_utf8=True)
