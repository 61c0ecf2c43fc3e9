"""RDF dumps, parsed by pyoxigraph."""

import json
import re
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import IO, Any, Protocol

import pyoxigraph as ox

from rakm_ld.rdf.namespaces import BASE
from rakm_ld.rdf.terms import Term
from rakm_ld.sources.files import File, opened
from rakm_ld.support.data_files import CONTEXT
from rakm_ld.support.errors import InputError
from rakm_ld.support.text import printable

OUR_CONTEXT = BASE + "context.jsonld"

_NODE = r"(?:<[^ >]*>|_:\S+)"
_TRIPLE = rf'{_NODE}\s*<[^ >]*>\s*(?:{_NODE}|".*"\S*)'
_LINE = re.compile(rf"{_TRIPLE}\s*{_NODE}?\s*\.\s*(?:#.*)?")
_QUAD = re.compile(rf"{_TRIPLE}\s+{_NODE}\s*\.")
_TURTLE_START = re.compile(
    r"(?i)@prefix|@base|@version|(?:prefix|base|graph|version)\s|[<\[{(]|[\w-]*:\S"
)
_XML_START = re.compile(
    r"\s*<(?:\?xml|!--|!DOCTYPE|[\w:.-]+\s+[\w:]+\s*=|[\w.-]+>\s*<[\w:]+[\s>/])"
)
_JSON_START = re.compile(r'\s*(?:\[\s*)*(?:\{\s*["}]|\[\s*"|\]\s*$)')
_ENTITY_IN_ENTITY = re.compile(r"""<!ENTITY[^>]*(?:&[^#]|SYSTEM|PUBLIC|%)""")
_DECLARED_ENCODING = re.compile(r"""\A\s*<\?xml[^>]*encoding=["']([\w-]+)["'][^>]*>""")
_SUFFIXES = {".ttl": ox.RdfFormat.TRIG, ".trig": ox.RdfFormat.TRIG, ".n3": ox.RdfFormat.TRIG}
_SUFFIXES |= {".nt": ox.RdfFormat.N_QUADS, ".nq": ox.RdfFormat.N_QUADS}


def is_xml(start: str) -> bool:
    return bool(_XML_START.match(start))


def is_json(start: str) -> bool:
    return bool(_JSON_START.match(start))


def text_format(file: File) -> ox.RdfFormat | None:
    """TriG covers Turtle, and N-Quads covers N-Triples."""
    lines = [line.strip() for line in file.start.splitlines()[:200]]
    lines = [line for line in lines if line and not line.startswith("#")]
    if not lines or not _TURTLE_START.match(lines[0]):
        return _SUFFIXES.get(file.suffix)
    if file.suffix in (".ttl", ".trig", ".n3") and not _QUAD.fullmatch(lines[0]):
        return ox.RdfFormat.TRIG
    is_plain = all(len(line) > 2000 or _LINE.fullmatch(line) for line in lines[:-1] or lines)
    return ox.RdfFormat.N_QUADS if is_plain else ox.RdfFormat.TRIG


def declares_prefixes(start: str) -> bool:
    """Whether it is surely Turtle, though a comment or a line of it might pass for a header."""
    return bool(re.search(r"(?im)^\s*@?prefix\s+[\w-]*:\s*<", start))


@contextmanager
def parsing(
    file: File, data: IO[bytes] | str, syntax: ox.RdfFormat, fresh_blanks: bool
) -> Iterator[ox.QuadParser]:
    """A parser whose syntax errors name the file and the line."""
    base = file.path.resolve().as_uri() if file.path else "file:///"
    try:
        yield ox.parse(data, syntax, base_iri=base, rename_blank_nodes=fresh_blanks)
    except SyntaxError as error:
        problem = re.sub(r"^Parser error (?:at|between) line .*?: ", "", error.msg)
        lineno = None if syntax == ox.RdfFormat.JSON_LD else error.lineno  # parsed from a copy
        lineno = _faulty_xml_line(file) if syntax == ox.RdfFormat.RDF_XML else lineno
        where = f"{file.name}:{lineno}" if lineno else file.name
        advice = "Save the file as UTF-8" if "UTF-8" in problem else "Correct the file there"
        raise InputError(
            f"{where}: syntax error: {printable(problem[:300]).rstrip('.')}. {advice}."
        ) from None
    except MemoryError:
        raise InputError(f"{file.name}: a single term is longer than 16 MB. Shorten it.") from None


def _faulty_xml_line(file: File) -> int | None:
    """The XML parser names no line, so the file is fed to it again, one line at a time."""
    if file.path is None or not file.path.is_file():
        return None
    with opened(str(file.path)) as again:
        feeder = _LineFeeder(again.stream)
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
        self.line += self._is_at_start and bool(data)
        self._is_at_start = data.endswith(b"\n")
        return data


class Sink(Protocol):
    """Where triples go: a graph, or a filter before one."""

    prefixes: dict[str, str]

    def predicates(self) -> list[Term]: ...

    def load(self, quads: Iterable[ox.Quad]) -> None: ...


def read_rdf(file: File, data: IO[bytes] | str, syntax: ox.RdfFormat, graph: Sink) -> None:
    # Blank nodes keep their labels unless another source could have used the same.
    with parsing(file, data, syntax, fresh_blanks=bool(graph.predicates())) as parser:
        graph.load(parser)
        graph.prefixes = parser.prefixes | graph.prefixes


def read_rdf_xml(file: File, graph: Sink) -> None:
    if _ENTITY_IN_ENTITY.search(file.start):
        raise InputError(f"{file.name}: nested and external XML entities are refused. Expand them.")
    declared = _DECLARED_ENCODING.match(file.start)
    data: IO[bytes] | str = file.stream
    if declared and declared[1].lower() not in ("utf-8", "utf8"):
        try:
            data = file.stream.read().decode("utf-8" if file.is_recoded else declared[1])
        except LookupError:
            raise InputError(f"{file.name}:1: unknown encoding {declared[1]}. Use UTF-8.") from None
        data = _DECLARED_ENCODING.sub("", data)
    read_rdf(file, data, ox.RdfFormat.RDF_XML, graph)


def parse_json(text: str, name: str, first_line: int = 1) -> Any:
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        line = error.lineno + first_line - 1
        raise InputError(
            f"{name}:{line}: syntax error: {error.msg}. Correct the file there."
        ) from None
    except (RecursionError, ValueError):
        raise InputError(f"{name}: it is nested too deeply, or holds an endless number.") from None


def read_json_ld(file: File, document: Any, graph: Sink) -> None:
    read_rdf(
        file, json.dumps(_with_local_contexts(document, file.name, 0)), ox.RdfFormat.JSON_LD, graph
    )


def _with_local_contexts(node: Any, name: str, depth: int) -> Any:
    """The document with our context in place of its address. No other is ever fetched."""
    if depth > 100:
        raise InputError(f"{name}: it is nested more than 100 levels deep. Flatten it.")
    if isinstance(node, list):
        return [_with_local_contexts(item, name, depth + 1) for item in node]
    if not isinstance(node, dict):
        return node
    result = {key: _with_local_contexts(value, name, depth + 1) for key, value in node.items()}
    if "@context" in result:
        given = result["@context"]
        result["@context"] = [
            _context(c, name) for c in (given if isinstance(given, list) else [given])
        ]
    return result


def _context(context: Any, name: str) -> Any:
    address = context.get("@import") if isinstance(context, dict) else context
    if context == OUR_CONTEXT:
        return json.loads(CONTEXT.read_text("utf-8"))["@context"]
    if isinstance(address, str):
        raise InputError(
            f"{name}: its JSON-LD context is at {printable(address)}, and contexts are never "
            'fetched. Put the context itself under "@context".'
        )
    return context
