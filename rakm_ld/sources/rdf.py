"""RDF files, parsed by pyoxigraph."""

import io
import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from itertools import islice
from typing import IO, Any, NamedTuple

import pyoxigraph as ox

from rakm_ld.rdf.blank_nodes import scoped
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.nesting import Guarded
from rakm_ld.rdf.pieces import Pieces
from rakm_ld.rdf.repairs import is_iri
from rakm_ld.rdf.terms import Term, is_blank, literal
from rakm_ld.rdf.triples import Spelling, Triples, spelt
from rakm_ld.sources.files import File, resumed
from rakm_ld.support.errors import InputError
from rakm_ld.support.log import log
from rakm_ld.support.messages import Message, say
from rakm_ld.support.text import printable

TRIG, N_QUADS = ox.RdfFormat.TRIG, ox.RdfFormat.N_QUADS  # which cover Turtle and N-Triples
SUFFIXES = {".ttl": TRIG, ".trig": TRIG, ".n3": TRIG, ".nt": N_QUADS, ".nq": N_QUADS}

_TURTLE_START = re.compile(
    r"(?i)(?:\s|#[^\r\n]*+)*+"
    r"(?:@prefix|@base|@version|(?:prefix|base|graph|version)\s|[<\[{(]|[\w-]*:\S)"
)
_XML_START = re.compile(
    r"\s*<(?:\?xml|!--|!DOCTYPE|[\w:.-]+\s+[\w:]+\s*=|[\w.-]+>\s*<[\w:]+[\s>/])"
)
_JSON_START = re.compile(r'\s*(?:\[\s*)*(?:\{\s*["}]|\[\s*"|\]\s*$)')
_SUBJECT = re.compile(r"\s*(<([^<>]*)>|_:\w+)\s")
_TRIED = 200  # statements by which a syntax is told
_REPORTED = 100  # bad lines; the rest are counted


class Sieve(NamedTuple):
    """`sift` may run in another process, and `take` gets what it gives."""

    sift: Callable[[Iterable[ox.Quad]], Iterable[Any]]
    take: Callable[[Any], None]


@dataclass
class Document:
    """One source of triples on its way into a graph."""

    graph: Triples
    number: int = 0  # among the sources; the first keeps the labels of its blank nodes
    skip_invalid: bool = False
    # Takes the quads in the graph's place. It checks the few terms that it keeps itself.
    sieve: Sieve | None = None
    is_whole: bool = True  # all that it says is in the graph
    bad_lines: int = 0
    doubts: dict[Term, Term] = field(default_factory=dict)  # by the subject of a bad line

    @property
    def way_in(self) -> Sieve:
        return self.sieve or Sieve(spelt, self._take)

    def load(self, quads: Iterable[ox.Quad]) -> None:
        sift, take = self.way_in
        for some in sift(quads):
            take(some)

    def _take(self, spelling: Spelling) -> None:
        self.update(spelling.triples())
        if spelling.has_named_graphs:
            self.lose()

    def update(self, triples: Iterable[Sequence[Term]]) -> None:
        self.graph.update(scoped(triples, self.number) if self.number else triples)

    def lose(self) -> None:
        self.is_whole = False

    def cast_doubts(self) -> None:
        """What a bad line spoke of may lack a fact, also by its scoring or its composer."""
        if not self.doubts:
            return
        doubts, described = dict(self.doubts), set[Term]()
        for subject, predicate, value in self.graph:
            if predicate in RAKM:
                described.add(subject)
            if value in self.doubts and (is_blank(value) or predicate == RAKM.composer):
                doubts.setdefault(subject, self.doubts[value])
        self.graph.update(
            (term, RAKM.doubt, doubts[term]) for term in sorted(described & {*doubts})
        )


def is_xml(start: str) -> bool:
    return bool(_XML_START.match(start))


def is_json(start: str) -> bool:
    return bool(_JSON_START.match(start))


def is_unmistakable(file: File) -> bool:
    """Whether it is surely RDF, though a comment or a line of it might pass for a header."""
    return _declares_prefixes(file.start) or bool(_statements(file, ox.RdfFormat.N_QUADS))


def _declares_prefixes(start: str) -> bool:
    return bool(re.search(r"(?im)^\s*@?prefix\s+[\w-]*:\s*<", start))


def is_as_named(file: File) -> bool:
    """Whether it has the suffix of Turtle or N-Triples, and begins with a statement of it."""
    return file.suffix in SUFFIXES and bool(_statements(file, SUFFIXES[file.suffix]))


def text_syntax(file: File) -> ox.RdfFormat | None:
    """That of its suffix, unless the other one reads more of its start."""
    named = SUFFIXES.get(file.suffix)
    if not (named or _TURTLE_START.match(file.start)):
        return None
    if _declares_prefixes(file.start):
        return TRIG
    as_lines, as_turtle = _statements(file, N_QUADS), _statements(file, TRIG)
    if as_lines == as_turtle:
        return named or (N_QUADS if as_lines else TRIG)
    return N_QUADS if as_lines > as_turtle else TRIG


def _statements(file: File, syntax: ox.RdfFormat) -> int:
    """How many its start has before the first fault."""
    found = 0
    head = Guarded(io.BytesIO(file.head), syntax, file.name)
    with suppress(SyntaxError):
        for _ in islice(ox.parse(head, syntax, base_iri=_base(file)), _TRIED):  # type: ignore[arg-type]
            found += 1
    return found


def _base(file: File) -> str:
    return file.path.resolve().as_uri() if file.path else "file:///"


@contextmanager
def parser_of(
    file: File, data: IO[bytes], syntax: ox.RdfFormat, is_lenient: bool = False, base: str = ""
) -> Iterator[ox.QuadParser]:
    stream: Any = data if syntax == ox.RdfFormat.JSON_LD else Guarded(data, syntax, file.name)
    try:
        yield ox.parse(stream, syntax, base_iri=base or _base(file), lenient=is_lenient)
    except MemoryError:
        raise InputError(say("graph.long-term", name=file.name)) from None


def syntax_error(name: str, line: int | None, problem: str) -> InputError:
    problem = re.sub(r"^Parser error (?:at|between) line .*?: ", "", problem)
    advice = Message("graph.save-as-utf-8" if "UTF-8" in problem else "graph.correct-it")
    where = f"{name}:{line}" if line else name
    problem = printable(problem[:300]).rstrip(".")
    return InputError(say("graph.syntax-error", where=where, problem=problem, advice=advice))


def read_text(file: File, syntax: ox.RdfFormat, document: Document) -> None:
    (sift, take), is_lenient = document.way_in, bool(document.sieve)
    pieces = Pieces(file.stream, syntax, _base(file), sift, is_lenient)
    for some in pieces:
        take(some)
    (base, prefixes), unparsed = pieces.declared, pieces.unparsed
    if unparsed and syntax == N_QUADS:
        _read_lines(resumed(unparsed, file.stream), file.name, pieces.lines, document)
    elif unparsed:
        try:
            with parser_of(file, resumed(unparsed, file.stream), syntax, is_lenient, base) as rest:
                document.load(rest)
                prefixes = rest.prefixes
        except SyntaxError as error:
            line = error.lineno and pieces.lines + error.lineno
            raise syntax_error(file.name, line, error.msg) from None
    document.graph.prefixes = prefixes | document.graph.prefixes


def _read_lines(lines: IO[bytes], name: str, before: int, document: Document) -> None:
    """A block of lines at a time, so that a bad line costs no other."""
    stream = Guarded(lines, N_QUADS, name)
    while block := stream.block():
        try:
            document.load(ox.parse(block, N_QUADS, lenient=bool(document.sieve)))
        except (SyntaxError, MemoryError):
            for number, line in enumerate(block.splitlines(), before + 1):
                _read_line(line, f"{name}:{number}", document)
        before += block.count(b"\n")


def _read_line(line: bytes, where: str, document: Document) -> None:
    try:
        document.load(list(ox.parse(line + b"\n", N_QUADS)))
        return
    except SyntaxError as error:
        fault = syntax_error(where, None, error.msg)
    except MemoryError:
        fault = InputError(say("graph.long-term", name=where))
    if not document.skip_invalid:
        raise fault
    document.lose()
    document.bad_lines += 1
    if document.bad_lines <= _REPORTED:
        log.error(say("graph.line-left-out", fault=fault))
    subject = _SUBJECT.match(line.decode("utf-8", "replace"))
    if subject and (subject[2] is None or is_iri(subject[2])):
        doubt = literal(Message("graph.statement-lost", where=where).text("en"))
        [(term, _, _)] = scoped([(subject[1], RAKM.doubt, doubt)], document.number)
        document.doubts[term if document.number else subject[1]] = doubt


def parse_json(text: str, name: str, first_line: int = 1) -> Any:
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise syntax_error(name, error.lineno + first_line - 1, error.msg) from None
    except (RecursionError, ValueError):
        raise InputError(say("graph.endless-json", name=name)) from None
