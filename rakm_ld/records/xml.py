"""MARCXML, PICA/XML and PPXML, which share one shape. Entities are never resolved."""

import re
from collections.abc import Iterator
from typing import IO, Any
from xml.sax import ContentHandler, SAXParseException
from xml.sax.xmlreader import AttributesImpl

from rakm_ld.records.record import LONGEST_RECORD, Broken, Field, Record, located
from rakm_ld.support.errors import InputError

_BLOCK = 1 << 16
_MARK = re.compile(r"<(?:\w+:)?(?:datafield|controlfield|leader|subf)[\s>]|MARC21/slim|picaXML")
_FIELDS, _SUBFIELDS = ("datafield", "controlfield", "tag"), ("subfield", "subf")


def is_records(start: str) -> bool:
    return bool(_MARK.search(start))


def read(stream: IO[bytes], name: str, is_recoded: bool) -> Iterator[Record | Broken]:
    """The records, also from within an OAI or SRU response."""
    from defusedxml import DefusedXmlException, expatreader

    parser: Any = expatreader.create_parser()
    handler = _Handler(name, parser)
    parser.setContentHandler(handler)
    block = stream.read(_BLOCK).lstrip()
    block = re.sub(rb"\A<\?xml[^>]*>", b"", block) if is_recoded else block
    fault = None
    try:
        while block:
            parser.feed(block)
            yield from handler.finished
            handler.finished.clear()
            block = stream.read(_BLOCK)
        parser.close()
    except DefusedXmlException:
        raise InputError(f"{name}: XML entities are refused. Write their text out.") from None
    except (LookupError, ValueError):
        raise InputError(f"{name}:1: its encoding cannot be read. Save it as UTF-8.") from None
    except SAXParseException as error:
        location = located(name, handler.number + 1, error.getLineNumber())
        fault = Broken(
            location, f"the XML breaks off ({error.getMessage()}), so nothing after it is read"
        )
    yield from (*handler.finished, *filter(None, [fault]))


class _Handler(ContentHandler):
    def __init__(self, name: str, parser: Any) -> None:
        self.name, self.parser = name, parser
        self.finished: list[Record | Broken] = []
        self.number = 0
        self.begin()

    def begin(self) -> None:
        self.record, self.size, self.problem = Record(), 0, ""
        self.text: list[str] = []
        self.subfields: list[tuple[str, str]] = []
        self.tag = self.code = self.indicators = ""

    def startElement(self, name: str, attrs: AttributesImpl) -> None:
        name, self.text = name.rpartition(":")[2], []
        if name == "record":
            self.begin()
            self.record.location = located(self.name, self.number + 1, self.parser.getLineNumber())
        elif name in _FIELDS:
            occurrence = (attrs.get("occurrence") or attrs.get("occ") or "").zfill(2)
            self.tag = (attrs.get("tag") or attrs.get("id") or "") + f"/{occurrence}" * (
                occurrence != "00"
            )
            self.indicators = "".join((attrs.get(i) or " ")[0] for i in ("ind1", "ind2"))
            self.subfields = []
        elif name in _SUBFIELDS:
            self.code = attrs.get("code") or attrs.get("id") or ""

    def characters(self, content: str) -> None:
        self.size += len(content)
        if self.size <= LONGEST_RECORD:
            self.text.append(content)

    def endElement(self, name: str) -> None:
        name, text, record = name.rpartition(":")[2], "".join(self.text), self.record
        self.size += 1
        if name == "record" and (record.fields or self.size > LONGEST_RECORD):
            self.number += 1
            if self.size > LONGEST_RECORD:
                self.problem = f"it is longer than {LONGEST_RECORD:,} characters"
            elif len(record.fields[0].tag) == 3:
                record.leader = (record.leader or "").replace("#", " ").ljust(24)
            self.finished.append(Broken(record.location, self.problem) if self.problem else record)
            self.begin()
        elif self.size > LONGEST_RECORD:
            return
        elif name == "leader":
            record.leader = text
        elif name in _SUBFIELDS:
            self.problem = self.problem or "a subfield has no code" * (not self.code)
            self.subfields.append((self.code[:1] or "?", text))
        elif name in _FIELDS:
            self.problem = self.problem or "a field has no tag" * (not self.tag)
            subfields = (("", text),) if name == "controlfield" else tuple(self.subfields)
            record.fields.append(Field(self.tag, subfields, self.indicators))
