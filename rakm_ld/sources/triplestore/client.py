"""Requests to an endpoint, through SPARQLWrapper: with credentials, a time-out and retries."""

import json
import os
import time
import urllib.error
import urllib.request
from collections.abc import Sequence
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from http.client import HTTPException
from itertools import count
from typing import Any
from urllib.parse import urlsplit

import pyoxigraph as ox
from SPARQLWrapper import JSON, POST, TURTLE, SPARQLWrapper

from rakm_ld.rdf.namespaces import XSD
from rakm_ld.rdf.terms import Term, literal
from rakm_ld.rdf.triples import Triples
from rakm_ld.sources.triplestore.endpoint import Endpoint, checked_iri
from rakm_ld.support.errors import InputError
from rakm_ld.support.log import log
from rakm_ld.support.text import printable

Row = tuple[Term | None, ...]

ATTEMPTS = 5
FIRST_PAUSE = 0.5  # seconds; it doubles each time
LONGEST_PAUSE = 300.0

_responses = count()  # a blank node's label holds within one response only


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
            raise InputError("The endpoint's address is no HTTP URL. Check it.")
        if "@" in address.netloc:
            raise InputError(
                "Put the credentials into RAKM_LD_USER and RAKM_LD_PASSWORD, not the URL."
            )
        self.endpoint, self._credentials = endpoint, credentials
        self.name = address._replace(query="", fragment="").geturl()  # a query may hold a key
        self.graphs: Sequence[str] = [checked_iri(graph)[1:-1] for graph in endpoint.graphs]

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
        graph = Triples()
        try:
            graph.load(ox.parse(self._send(query, TURTLE), ox.RdfFormat.TURTLE, lenient=True))
        except SyntaxError:
            raise self._no_results() from None
        return graph

    def update(self, request: str) -> None:
        self._send(request, JSON)

    def _json(self, query: str) -> dict[str, Any]:
        try:
            document = json.loads(self._send(query, JSON), strict=False)
        except (ValueError, RecursionError):
            raise self._no_results() from None
        if not isinstance(document, dict):
            raise self._no_results()
        return document

    def _no_results(self) -> InputError:
        return InputError(
            f"{self.name}: the answer is no SPARQL result, or breaks off. "
            "Give the address of a SPARQL endpoint; a file must be downloaded first."
        )

    def _send(self, text: str, kind: str) -> bytes:
        wrapper = _Wrapper(self.endpoint.url, agent="rakm-ld")
        wrapper.setMethod(POST)
        wrapper.setOnlyConneg(True)
        wrapper.setReturnFormat(kind)
        wrapper.setQuery(text)
        for graph in () if wrapper.isSparqlUpdateRequest() else self.graphs:
            wrapper.addParameter("default-graph-uri", graph)
        for attempt in range(1, ATTEMPTS + 1):
            try:
                return self._once(wrapper.request())
            except urllib.error.HTTPError as error:
                with error:
                    if attempt == ATTEMPTS or not (error.code == 429 or error.code >= 500):
                        raise self._refusal(error) from None
                pause = _pause(error.headers.get("Retry-After", ""), attempt)
                if pause > LONGEST_PAUSE:
                    raise InputError(
                        f"{self.name}: it asks to wait {pause:.0f} s. Try later."
                    ) from None
                log.warning(f"{self.name}: HTTP {error.code}; trying again in {pause:g} s.")
                time.sleep(pause)
            except (OSError, HTTPException, ValueError) as error:
                reason = getattr(error, "reason", error)
                if isinstance(reason, TimeoutError):
                    seconds = self.endpoint.timeout
                    raise InputError(
                        f"{self.name}: no answer within {seconds:g} s. Raise --timeout."
                    ) from None
                raise InputError(
                    f"{self.name}: cannot be reached ({reason}). Check the address."
                ) from None
        raise AssertionError("the last attempt returns or raises")

    def _once(self, request: urllib.request.Request) -> bytes:
        """The password is sent only in answer to a challenge, by the scheme that it names."""
        passwords = urllib.request.HTTPPasswordMgrWithDefaultRealm()
        own = self._credentials if f"{self._credentials}_USER" in os.environ else "RAKM_LD"
        if user := os.environ.get(f"{own}_USER"):
            passwords.add_password(None, self.name, user, os.environ.get(f"{own}_PASSWORD", ""))
        opener = urllib.request.build_opener(
            _NoRedirects,
            urllib.request.HTTPDigestAuthHandler(passwords),
            urllib.request.HTTPBasicAuthHandler(passwords),
        )
        with opener.open(request, timeout=self.endpoint.timeout) as response:
            if response.headers.get("X-SQL-State") == "S1TAT":
                raise InputError(
                    f"{self.name}: the server ran out of time, and its answer is partial."
                )
            return bytes(response.read())

    def _refusal(self, error: urllib.error.HTTPError) -> InputError:
        if error.code in (401, 403):
            advice = "Check RAKM_LD_USER and RAKM_LD_PASSWORD, and that user's rights."
        elif 300 <= error.code < 400:
            advice = f"It has moved to {error.headers.get('Location', '?').partition('?')[0]}."
        else:
            said = " ".join(error.read(2000).decode("utf-8", "replace").split())
            advice = "Check the address." if not said or said.startswith("<") else said[:300]
        return InputError(printable(f"{self.name}: HTTP {error.code}. {advice}"))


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
        return checked_iri(value)
    text, datatype = literal(value, binding.get("xml:lang", "")), binding.get("datatype")
    is_plain = not datatype or "xml:lang" in binding or f"<{datatype}>" == XSD.string
    if f"<{datatype}>" == XSD.boolean:
        text = literal("true" if value in ("1", "true") else "false")
    return text if is_plain else f"{text}^^<{datatype}>"
