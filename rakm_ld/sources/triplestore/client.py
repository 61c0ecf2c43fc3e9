"""Requests to an endpoint, through SPARQLWrapper: with credentials, a time-out and retries."""

import io
import json
import re
import ssl
import time
import urllib.error
import urllib.request
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from http.client import HTTPException, IncompleteRead
from itertools import count
from typing import Any
from urllib.parse import urlsplit

import pyoxigraph as ox
from SPARQLWrapper import CONSTRUCT, INSERT, JSON, POST, SELECT, TURTLE, SPARQLWrapper

from rakm_ld.rdf.namespaces import XSD
from rakm_ld.rdf.nesting import Guarded
from rakm_ld.rdf.repairs import Repairs
from rakm_ld.rdf.terms import Term, iri, literal
from rakm_ld.rdf.triples import Triples
from rakm_ld.sources.triplestore.credentials import Credentials
from rakm_ld.sources.triplestore.endpoint import Endpoint, checked_iri
from rakm_ld.support.errors import InputError
from rakm_ld.support.log import log
from rakm_ld.support.messages import Message, say
from rakm_ld.support.text import printable

Row = tuple[Term | None, ...]

ATTEMPTS = 5
FIRST_PAUSE = 0.5  # seconds; it doubles each time
LONGEST_PAUSE = 300.0

_DROPPED = (
    ConnectionResetError,
    ConnectionAbortedError,
    BrokenPipeError,
    IncompleteRead,
    ssl.SSLEOFError,
)
_TIME_OUT = re.compile(r"(?i)time(?:d |-| )?out|execution time|time limit|\bS1T(?:00|AT)\b")
_REFUSAL = re.compile(r"\bError (?:SP0\d\d|SR186|RDF02)\b")  # Virtuoso's, with the status 500
_responses = count()  # a blank node's label holds within one response only


@dataclass
class Learnt:
    """What a store's answers have shown so far."""

    longest_answer: int = 0  # rows that it gave without a cut
    subjects: int = 100  # whose descriptions fit into one answer
    nesting: int = 1  # of its blank nodes


class _Wrapper(SPARQLWrapper):
    """SPARQLWrapper builds the request. Its own opener is global and forwards passwords."""

    def request(self) -> urllib.request.Request:
        return self._createRequest()


class _NoRedirects(urllib.request.HTTPRedirectHandler):
    def redirect_request(self, *_: Any) -> None:
        return None


class Client:
    def __init__(self, endpoint: Endpoint, credentials: str = "RAKM_LD") -> None:
        try:
            address = urlsplit(endpoint.url)
            is_sound = (
                address.scheme in ("http", "https") and address.hostname and address.port != 0
            )
        except ValueError:
            is_sound = False
        if not is_sound or not (endpoint.url.isascii() and endpoint.url.isprintable()):
            raise InputError(say("store.no-url"))
        if "@" in address.netloc:
            raise InputError(say("store.credentials-in-url"))
        self.endpoint, self._credentials = endpoint, Credentials(credentials)
        self.attempts, self.learnt = ATTEMPTS, Learnt()
        self._opener = urllib.request.build_opener(_NoRedirects)
        self.name = address._replace(query="", fragment="").geturl()  # a query may hold a key
        self.graphs: Sequence[str] = [checked_iri(graph)[1:-1] for graph in endpoint.graphs]
        self.repairs = Repairs(self.name)  # answers come as they are, so that keys can be paged

    def select(self, query: str) -> tuple[tuple[str, ...], list[Row]]:
        return self._solutions(self._json(query))

    def _solutions(self, document: dict[str, Any]) -> tuple[tuple[str, ...], list[Row]]:
        scope = next(_responses)
        blanks: dict[str, Term] = {}
        try:
            names = tuple(document["head"]["vars"])
            bindings = document["results"]["bindings"]
            return names, [
                tuple(_term(row.get(n), blanks, scope) for n in names) for row in bindings
            ]
        except (KeyError, TypeError, AttributeError):
            raise self._no_results() from None

    def ask(self, query: str) -> bool:
        document = self._json(query)
        if "boolean" not in document:  # Virtuoso answers as if to a SELECT
            return any(row != (literal("0"),) for row in self._solutions(document)[1])
        return bool(document["boolean"])

    def construct(self, query: str) -> Triples:
        syntax = ox.RdfFormat.TURTLE
        data: Any = Guarded(io.BytesIO(self._send(query, TURTLE, CONSTRUCT)), syntax, self.name)
        try:
            quads = ox.parse(data, syntax, lenient=True)
            return Triples(self.repairs.of([*map(str, quad.triple)] for quad in quads))
        except SyntaxError:
            raise self._no_results() from None

    def update(self, request: str) -> bytes:
        return self._send(request, JSON, INSERT)

    def _json(self, query: str) -> dict[str, Any]:
        try:
            document = json.loads(self._send(query, JSON), strict=False)
        except (ValueError, RecursionError):
            raise self._no_results() from None
        if not isinstance(document, dict):
            raise self._no_results()
        return document

    def _no_results(self) -> InputError:
        return InputError(say("store.no-results", name=self.name))

    def _send(self, text: str, kind: str, operation: str = SELECT) -> bytes:
        wrapper = _Wrapper(self.endpoint.url, agent="rakm-ld")
        wrapper.setMethod(POST)
        wrapper.setOnlyConneg(True)
        wrapper.setReturnFormat(kind)
        # `setQuery` would guess the operation from words of the text, also those of a comment.
        wrapper.queryString, wrapper.queryType = text, operation
        for graph in () if operation == INSERT else self.graphs:
            wrapper.addParameter("default-graph-uri", graph)
        for attempt in count(1):
            try:
                return self._authorised(wrapper)
            except urllib.error.HTTPError as error:
                said = _said_with(error)
                if attempt >= self.attempts or not _may_pass(error.code, said):
                    raise self._refusal(error, said) from None
                pause = _pause(error.headers.get("Retry-After", ""), attempt)
                problem: Message | str = f"HTTP {error.code}"
            except (OSError, HTTPException, ValueError) as error:
                reason = getattr(error, "reason", error)
                if attempt >= self.attempts or not isinstance(reason, _DROPPED):
                    raise self._failure(reason) from None
                pause, problem = _pause("", attempt), Message("store.dropped")
            if pause > LONGEST_PAUSE:
                raise InputError(say("store.long-wait", name=self.name, seconds=f"{pause:.0f}"))
            log.warning(say("store.again", name=self.name, problem=problem, seconds=f"{pause:g}"))
            time.sleep(pause)
        raise AssertionError("the last attempt returns or raises")

    def _authorised(self, wrapper: _Wrapper) -> bytes:
        try:
            return self._once(wrapper.request())
        except urllib.error.HTTPError as error:
            challenges = error.headers.get_all("WWW-Authenticate", [])
            if error.code != 401 or not self._credentials.accept(challenges):
                raise
            error.close()
        return self._once(wrapper.request())

    def _once(self, request: urllib.request.Request) -> bytes:
        if authorization := self._credentials.header(request.selector or "/"):
            request.add_unredirected_header("Authorization", authorization)
        with self._opener.open(request, timeout=self.endpoint.timeout) as response:
            if response.headers.get("X-SQL-State") == "S1TAT":
                raise InputError(say("store.partial", name=self.name))
            return bytes(response.read())

    def _failure(self, reason: object) -> InputError:
        if isinstance(reason, TimeoutError):
            seconds = f"{self.endpoint.timeout:g}"
            return InputError(say("store.silent", name=self.name, seconds=seconds))
        problem = printable(self._credentials.hidden_in(str(reason))[:300])
        return InputError(say("store.unreachable", name=self.name, problem=problem))

    def _refusal(self, error: urllib.error.HTTPError, said: str) -> InputError:
        hidden = self._credentials.hidden_in
        advice: Message | str = hidden(said)[:300]
        if error.code in (401, 403):
            advice = Message("store.check-credentials", prefix=self._credentials.prefix)
        elif 300 <= error.code < 400:
            address = error.headers.get("Location", "?").partition("?")[0]
            advice = Message("store.moved", address=hidden(address))
        elif _is_time_out(error.code, said):
            advice = Message("store.out-of-time")
        elif not said or said.startswith("<"):
            advice = Message("store.check-address")
        return InputError(
            printable(say("store.refused", name=self.name, code=error.code, advice=advice))
        )


def _said_with(error: urllib.error.HTTPError) -> str:
    with error, suppress(OSError, HTTPException):
        return " ".join(error.read(20_000).decode("utf-8", "replace").split())
    return ""


def _is_time_out(code: int, said: str) -> bool:
    return code == 504 or (code in (429, 500, 503) and bool(_TIME_OUT.search(said)))


def _may_pass(code: int, said: str) -> bool:
    """A query that ran out of time would only load the server again."""
    is_passing = code == 429 or (code >= 500 and code not in (501, 505))
    return is_passing and not _is_time_out(code, said) and not _REFUSAL.search(said)


def _pause(retry_after: str, attempt: int) -> float:
    if retry_after.strip().isdecimal():
        return float(retry_after[:20])
    try:
        return max(0.0, (parsedate_to_datetime(retry_after) - datetime.now(UTC)).total_seconds())
    except (TypeError, ValueError):
        return FIRST_PAUSE * 2.0 ** (attempt - 1)


def _term(binding: dict[str, str] | None, blanks: dict[str, Term], scope: int) -> Term | None:
    if binding is None:
        return None
    kind, value = binding["type"], str(binding["value"])
    if kind == "bnode" or (kind == "uri" and value.startswith("nodeID://")):
        return blanks.setdefault(value, f"_:r{scope}b{len(blanks)}")
    if kind == "uri":
        return iri(value)
    text, datatype = literal(value, binding.get("xml:lang", "")), binding.get("datatype")
    is_plain = not datatype or "xml:lang" in binding or f"<{datatype}>" == XSD.string
    if f"<{datatype}>" == XSD.boolean:
        text = literal("true" if value in ("1", "true") else "false")
    return text if is_plain else f"{text}^^<{datatype}>"
