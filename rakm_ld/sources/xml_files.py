"""XML that holds no records: RDF/XML and MEI, also inside an SRU or OAI response."""

import io
import re
from collections import deque
from collections.abc import Iterator
from typing import IO
from xml.etree.ElementTree import Element, ParseError, tostring

import pyoxigraph as ox
from defusedxml import DefusedXmlException, ElementTree

from rakm_ld.rdf.namespaces import RDF
from rakm_ld.rdf.nesting import DEEPEST
from rakm_ld.sources.files import File, UnknownKindError, opened
from rakm_ld.sources.rdf import Document, parser_of, syntax_error
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import Message, say
from rakm_ld.support.text import printable

MEI = "{http://www.music-encoding.org/ns/mei}"
MEI_HEADER = f"{MEI}meiHead"
RDF_ROOT = f"{{{RDF.address}}}RDF"

_FIRST_TAG = re.compile(r"(?s)(?:\s|<\?.*?\?>|<!--.*?-->|<![^>\[]*(?:\[.*?\]\s*)?>)*+<([^>]*)")
_ENTITY_IN_ENTITY = re.compile(r"""<!ENTITY[^>]*(?:&[^#]|SYSTEM|PUBLIC|%)""")
_DECLARATION = re.compile(r"\A\s*<\?xml[^>]*>")
_ENCODING = re.compile(r"""\A\s*<\?xml[^>]*encoding=["']([\w-]+)["']""")


def is_rdf(file: File) -> bool:
    """By its root, which is rdf:RDF or the one resource that the file describes."""
    tag = found[1] if (found := _FIRST_TAG.match(file.start)) else ""
    is_marked = re.match(r"(?:[\w.-]+:)?RDF\b", tag) or re.search(r"\brdf:(?:about|ID|nodeID)", tag)
    return bool(is_marked) or (RDF.address in tag and file.suffix in (".rdf", ".owl"))


def is_mei(file: File) -> bool:
    found = _FIRST_TAG.match(file.start)
    return bool(found and MEI[1:-1] in found[1])


def read_rdf(file: File, document: Document) -> None:
    if _ENTITY_IN_ENTITY.search(file.start):
        raise InputError(say("graph.entities", name=file.name))
    try:
        with parser_of(file, _in_utf8(file), ox.RdfFormat.RDF_XML) as parser:
            document.load(parser)
            document.graph.prefixes = parser.prefixes | document.graph.prefixes
    except SyntaxError as error:
        raise syntax_error(file.name, _faulty_line(file), error.msg) from None


def read_enclosed_rdf(file: File, element: Element, document: Document) -> None:
    try:
        with parser_of(file, io.BytesIO(tostring(element)), ox.RdfFormat.RDF_XML) as parser:
            document.load(parser)
    except SyntaxError as error:
        raise syntax_error(file.name, None, error.msg) from None


def contents(file: File) -> Iterator[Element]:
    """Each rdf:RDF and MEI header, wherever it stands. A file without any is named by its root."""
    root, has_content = "", False
    try:
        for root, element in _wanted(_in_utf8(file), file.name):  # noqa: B007
            if element is not None:
                has_content = True
                yield element
    except DefusedXmlException:
        raise InputError(say("graph.entities", name=file.name)) from None
    except ParseError as error:
        if re.search(r"(?i)<html\b", file.start):
            raise _other_kind(file.name, "html") from None
        problem = str(error).partition(":")[0]
        raise syntax_error(file.name, error.position[0], problem) from None
    if not has_content:
        raise _other_kind(file.name, root)


def _wanted(stream: IO[bytes], name: str) -> Iterator[tuple[str, Element | None]]:
    """The root's name, first alone and then with each find. The rest is forgotten as it passes."""
    above: list[Element] = []
    found_at = 0  # the depth of the element that is being gathered
    for event, element in ElementTree.iterparse(stream, ("start", "end")):
        if event == "start":
            above.append(element)
            if len(above) > DEEPEST:
                raise InputError(say("graph.too-deep", name=name, most=DEEPEST))
            if len(above) == 1:
                yield element.tag, None
            if not found_at and element.tag in (RDF_ROOT, MEI_HEADER):
                found_at = len(above)
            continue
        if len(above) == found_at:
            found_at = 0
            yield above[0].tag, element
        elif not found_at and RDF.address in (element.text or "") and "<" in element.text:
            escaped = io.BytesIO(_DECLARATION.sub("", element.text).encode())
            yield from ((above[0].tag, inner) for _, inner in _wanted(escaped, name))
        above.pop()
        if above and not found_at:
            above[-1].remove(element)


def _other_kind(name: str, root: str) -> UnknownKindError:
    namespace, _, local = printable(root[:300]).removeprefix("{").rpartition("}")
    within = Message("graph.xml-namespace", namespace=namespace) if namespace else ""
    return UnknownKindError(say("graph.other-xml", name=name, root=local, within=within))


def _in_utf8(file: File) -> IO[bytes]:
    """Without a declaration that no longer holds, and without blank lines before one."""
    declared = _ENCODING.match(file.start)
    encoding = declared[1] if declared else "utf-8"
    if encoding.lower() in ("utf-8", "utf8") and not file.head[:1].isspace():
        return file.stream
    try:
        text = file.stream.read().decode("utf-8" if file.is_recoded else encoding)
    except LookupError:
        raise InputError(say("graph.xml-encoding", name=file.name, encoding=encoding)) from None
    return io.BytesIO(_DECLARATION.sub(lambda found: "\n" * found[0].count("\n"), text).encode())


def _faulty_line(file: File) -> int | None:
    """The parser of RDF/XML names no line, so the file is fed to it again, one line at a time."""
    if file.path is None or not file.path.is_file():
        return None
    with opened(str(file.path)) as again:
        feeder = _LineFeeder(_in_utf8(again))
        try:
            deque(ox.parse(feeder, ox.RdfFormat.RDF_XML, base_iri="file:///"), maxlen=0)  # type: ignore[arg-type]
        except SyntaxError:
            return feeder.line
    return None


class _LineFeeder:
    def __init__(self, stream: IO[bytes]) -> None:
        self._stream, self._is_at_start, self.line = stream, True, 0

    def read(self, size: int) -> bytes:
        data = self._stream.readline(size)
        if self._is_at_start and data:
            self.line += 1
        self._is_at_start = data.endswith(b"\n")
        return data
