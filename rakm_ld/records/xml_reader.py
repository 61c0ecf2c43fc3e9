"""Records from XML, a block at a time. Entities are never resolved."""

import re
from collections.abc import Iterator
from io import BytesIO
from typing import IO, NoReturn
from xml.parsers import expat

from rakm_ld.records.marc import leader_of
from rakm_ld.records.record import LONGEST_RECORD, Broken, Field, Record, located
from rakm_ld.records.splitting import BLOCK, too_long
from rakm_ld.support.errors import InputError
from rakm_ld.support.log import log
from rakm_ld.support.messages import say

FIELDS = frozenset({"datafield", "controlfield", "tag"})

_SUBFIELDS = frozenset({"subfield", "subf"})
_PAGING = frozenset({"resumptionToken", "nextRecordPosition", "numberOfRecords"})
_RECORD_START = re.compile(rb"<(?:[\w.-]{1,40}:)?record[\s>]")
_SECOND_DOCUMENT = expat.errors.codes[expat.errors.XML_ERROR_JUNK_AFTER_DOC_ELEMENT]
_ROOT = b"<resumed>"
_DELETED = leader_of("00000d")


class Reader:
    """After a fault in the XML, a new parser takes up at the next record."""

    def __init__(self, name: str, encoding: str) -> None:
        self._name, self._encoding = name, encoding
        self.namespaces: dict[str, str] = {}  # declared around the records
        self._finished: list[Record | Broken] = []
        self._paging: dict[str, str] = {}
        self._text: list[str] = []
        self._count = self._opened = self._line = 0
        self._is_resumed = False
        self._offset = self._lines = 0  # of the file, before the parser's own first byte
        self._window, self._window_start, self._window_line = b"", 0, 0  # the last two blocks
        self._begin(None)

    def read(self, stream: IO[bytes], before: bytes = b"") -> Iterator[Record | Broken]:
        """`before` is what has been taken from the stream: its XML declaration."""
        self._offset = self._window_start = len(before)
        self._lines = self._window_line = before.count(b"\n")
        self._new_parser()
        block = self._next_block(stream)
        while True:
            try:
                self._parser.Parse(block, not block)
            except expat.ExpatError as error:
                block = self._resume(stream, error)
            else:
                block = block and (self._next_block(stream) or self._close())
            yield from self._finished
            self._finished.clear()
            if not block:
                break
        self._tell_of_further_pages()

    def _new_parser(self) -> None:
        parser = self._parser = expat.ParserCreate(self._encoding)
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._text.append
        parser.EntityDeclHandler = parser.ExternalEntityRefHandler = self._refuse
        parser.SkippedEntityHandler = self._refuse

    def _refuse(self, *_: object) -> NoReturn:
        raise InputError(say("record.xml-entities", name=self._name))

    def _next_block(self, stream: IO[bytes]) -> bytes:
        """Text and fields beyond the limit are let go here, so that the handlers need not count."""
        past = self._window[:-BLOCK]
        self._window_start += len(past)
        self._window_line += past.count(b"\n")
        block = stream.read(BLOCK)
        self._window = self._window[len(past) :] + block
        if self._is_open and self._window_start - self._opened > LONGEST_RECORD:
            self._problem = too_long()
            del self._fields[1:], self._subfields[:], self._text[:]
        elif sum(map(len, self._text)) > 2 * LONGEST_RECORD:
            self._text[:] = ["<"]
        return block

    def _close(self) -> bytes:
        try:
            self._parser.Parse(b"", True)
        except expat.ExpatError as error:
            self._report(error)
        return b""

    def _report(self, error: expat.ExpatError) -> None:
        """A resumed parser knows nothing of the elements around the records, and fails on them."""
        if self._is_open or not (self._is_resumed or error.code == _SECOND_DOCUMENT):
            self._count += 1
            location = located(self._name, self._count, self._lines + error.lineno)
            problem = say("record.xml-fault", problem=expat.ErrorString(error.code))
            self._finished.append(Broken(location, problem))

    def _resume(self, stream: IO[bytes], error: expat.ExpatError) -> bytes:
        """The bytes from the next record on, for a new parser."""
        self._report(error)
        fault = self._offset + self._parser.ErrorByteIndex
        if self._is_resumed:
            fault = max(fault, self._offset + len(_ROOT) + 1)
        self._begin(None)
        while not (found := _RECORD_START.search(self._window, fault - self._window_start)):
            if not self._next_block(stream):
                return b""
        self._is_resumed = True
        self._offset = self._window_start + found.start() - len(_ROOT)
        self._lines = self._window_line + self._window.count(b"\n", 0, found.start())
        self._new_parser()
        return _ROOT + self._window[found.start() :]

    def _begin(self, attributes: dict[str, str] | None) -> None:
        """A record begins; without attributes, one has ended."""
        self._is_open = attributes is not None
        self._fields: list[Field] = []
        self._subfields: list[tuple[str, str]] = []
        self._leader: str | None = None
        self._attributes: dict[str, str] = {}
        self._code = self._problem = ""
        if attributes is not None:
            self._opened = self._offset + self._parser.CurrentByteIndex
            self._line = self._lines + self._parser.CurrentLineNumber
            self._format = attributes.get("format", "").lower()

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._text.clear()
        if ":" in name:
            name = name.rpartition(":")[2]
        if name in _SUBFIELDS:
            self._code = attributes["code"] if "code" in attributes else attributes.get("id", "")
            if len(self._code) != 1:
                self._problem = say("record.no-code")
        elif name in FIELDS:
            self._attributes, self._subfields = attributes, []
        elif name == "record":
            if self._fields:
                self._problem = say("record.not-closed")
                self._finish()
            self._begin(attributes)
        elif name == "header" and attributes.get("status") == "deleted":
            self._leader = _DELETED
        elif not self._fields:
            declared = (own for own in attributes.items() if own[0].startswith("xmlns"))
            self.namespaces.update(
                own for own in declared if own[0] != "xmlns" or name == "collection"
            )

    def _end(self, name: str) -> None:
        if ":" in name:
            name = name.rpartition(":")[2]
        if name in _SUBFIELDS:
            self._subfields.append((self._code, "".join(self._text)))
        elif name in FIELDS and self._is_open:
            self._fields.append(self._field(name))
        elif name == "leader":
            self._leader = "".join(self._text).strip("\r\n")
        elif name == "record" and self._is_open:
            if self._fields or self._problem or self._leader == _DELETED:
                self._finish()
            self._begin(None)
        elif name == "recordData" and (text := "".join(self._text).strip()).startswith("<"):
            self._read_escaped(text)
        elif name in _PAGING:
            self._paging[name] = "".join(self._text).strip()

    def _field(self, name: str) -> Field:
        said = self._attributes.get
        if not (tag := said("tag") or said("id") or ""):
            self._problem = say("record.no-tag-attribute")
        if name == "controlfield":
            return Field(tag, (("", "".join(self._text)),))
        if len(tag) == 3:
            indicators = (said("ind1") or " ")[0] + (said("ind2") or " ")[0]
            return Field(tag, tuple(self._subfields), indicators.replace("#", " "))
        occurrence = (said("occurrence") or said("occ") or "").zfill(2)
        return Field(tag if occurrence == "00" else f"{tag}/{occurrence}", tuple(self._subfields))

    def _finish(self) -> None:
        self._count += 1
        location = located(self._name, self._count, self._line)
        last_tag = self._offset + self._parser.CurrentByteIndex - self._window_start
        end = self._window_start + self._window.find(b">", max(last_tag, 0)) + 1
        if self._problem or end - self._opened > LONGEST_RECORD:
            self._finished.append(Broken(location, self._problem or too_long()))
            return
        is_marc = not self._fields or len(self._fields[0].tag) == 3
        leader = leader_of(self._leader) if is_marc else None
        syntax = "intermarc" if self._format.startswith("inter") else ""
        self._finished.append(
            Record(self._fields, leader, location, syntax, span=(self._opened, end))
        )

    def _read_escaped(self, text: str) -> None:
        """SRU may pack a record as text. Its fields have no bytes of their own to write back."""
        data = re.sub(r"\A<\?xml[^>]*>", "", text).encode()
        for own in Reader(self._name, "utf-8").read(BytesIO(data)):
            self._count += 1
            location = located(self._name, self._count, self._line if self._is_open else 1)
            if isinstance(own, Record):
                own.location, own.span = location, None
            self._finished.append(own if isinstance(own, Record) else Broken(location, own.problem))

    def _tell_of_further_pages(self) -> None:
        said = self._paging.get
        total = said("numberOfRecords", "")
        is_short = total.isdecimal() and len(total) < 12 and int(total) > self._count
        if said("resumptionToken") or said("nextRecordPosition") or is_short:
            log.warning(say("record.one-page", name=self._name, count=self._count))
