"""MARCXML, PICA/XML and PPXML, which share one shape, also within an OAI or SRU answer."""

import re
from collections.abc import Iterable, Iterator
from typing import IO
from xml.parsers import expat
from xml.sax.saxutils import escape, quoteattr

from rakm_ld.records.marc import in_order, is_control
from rakm_ld.records.record import Broken, Field, Record
from rakm_ld.records.syntax import Frame, Span, TextSyntax
from rakm_ld.records.xml_reader import FIELDS, Reader
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say

NAMESPACE = "http://www.loc.gov/MARC21/slim"

_MARK = re.compile(
    r"(?:<|&lt;)(?:\w+:)?(?:datafield|controlfield|leader|subf)[\s>&]|MARC21/slim|picaXML"
)
_DECLARATION = re.compile(rb"\s*(<\?xml[^>]*>)?")
_ENCODING = re.compile(rb"""encoding\s*=\s*["']([\w.-]+)""")
_TAG = re.compile(rb"""<(?:[^>"']|"[^"]*"|'[^']*')*>""")
_NO_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def is_records(start: str) -> bool:
    return bool(_MARK.search(start))


class Xml(TextSyntax):
    def __init__(self, name: str, head: bytes, is_recoded: bool) -> None:
        super().__init__(name, head)
        opening = _DECLARATION.match(head)
        assert opening
        self._declaration, self._start = opening[1] or b"", opening.end()
        named = None if is_recoded else _ENCODING.search(self._declaration)
        self._encoding = named[1].decode() if named else "utf-8"
        self._reader = Reader(name, self._encoding)

    def read(self, stream: IO[bytes]) -> Iterator[Record | Broken]:
        try:
            yield from self._reader.read(stream, stream.read(self._start))
        except (LookupError, ValueError):
            raise InputError(say("record.xml-encoding", name=self.name)) from None

    def spans(self, data: bytes) -> list[Span]:
        parser = expat.ParserCreate(self._encoding)
        starts: list[int] = []
        spans: list[Span] = []

        def begin(name: str, _: object) -> None:
            if name.rpartition(":")[2] in FIELDS:
                starts.append(parser.CurrentByteIndex)

        def end(name: str) -> None:
            if name.rpartition(":")[2] in FIELDS:
                start = starts.pop()
                last = _TAG.match(data, start)
                if not (last and last[0].endswith(b"/>")):
                    last = _TAG.match(data, parser.CurrentByteIndex)
                spans.append((start, last.end() if last else start))

        parser.StartElementHandler, parser.EndElementHandler = begin, end
        parser.Parse(data, True)
        return spans

    def spell(self, field: Field, record: Record, sample: str) -> str:
        prefix, _, name = re.split(r"[\s>/]", sample[1:])[0].rpartition(":")
        gaps = re.findall(r">(\s*)<(?!/[\w:]*subf)", sample) or [""]
        kind = "marc" if record.leader is not None else "ppxml" if name == "tag" else "pica"
        return _element(field, kind, prefix and f"{prefix}:", gaps[0], gaps[-1])

    def gap(self) -> bytes:
        return b""

    def encoding(self, data: bytes) -> str:
        return self._encoding

    def encoded(self, text: str, data: bytes) -> bytes:
        return self.in_own_form(text, data).encode(self._encoding, "xmlcharrefreplace")

    def frame(self) -> Frame:
        """A plain collection, with the namespaces that were declared around the records."""
        declared = self._reader.namespaces.items()
        root = "<collection" + "".join(f" {name}={quoteattr(own)}" for name, own in declared) + ">"
        lines = (self._declaration, self.encoded(root, b""))
        opening = b"".join(line + self.line_end for line in lines if line)
        return Frame(opening, b"", self.line_end, b"</collection>" + self.line_end)


def marcxml(records: Iterable[Record]) -> Iterator[bytes]:
    yield f'<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="{NAMESPACE}">\n'.encode()
    for record in records:
        fields = (_element(field, "marc", "", "\n    ", "\n  ") for field in in_order(record))
        lines = ["<record>", f"<leader>{_escaped(record.leader or '')}</leader>", *fields]
        yield ("\n  ".join(lines) + "\n</record>\n").encode()
    yield b"</collection>\n"


def _element(field: Field, kind: str, prefix: str, indent: str, last: str) -> str:
    tag, _, occurrence = field.tag.partition("/")
    if is_control(field):
        name, text = f"{prefix}controlfield", _escaped(field.peek(""))
        return f"<{name} tag={quoteattr(tag)}>{text}</{name}>"
    outer, inner, key = f"{prefix}datafield", f"{prefix}subfield", "code"
    if kind == "marc":
        attributes = {"ind1": field.indicators[0], "ind2": field.indicators[1], "tag": tag}
    elif kind == "pica":
        attributes = {"tag": tag, "occurrence": occurrence} if occurrence else {"tag": tag}
    else:
        outer, inner, key = f"{prefix}tag", f"{prefix}subf", "id"
        attributes = {"id": tag, "occ": occurrence.lstrip("0")}
    said = "".join(f" {name}={quoteattr(value)}" for name, value in attributes.items())
    subfields = "".join(
        f"{indent}<{inner} {key}={quoteattr(code)}>{_escaped(value)}</{inner}>"
        for code, value in field.subfields
    )
    return f"<{outer}{said}>{subfields}{last}</{outer}>"


def _escaped(text: str) -> str:
    """What XML 1.0 excludes becomes the replacement character, so that the loss shows."""
    return escape(_NO_XML.sub("\ufffd", text))
