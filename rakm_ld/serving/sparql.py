"""The SPARQL 1.1 Protocol, for reading only, and what the query page adds to it."""

import asyncio
import json
import sys
from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress
from functools import partial
from pathlib import Path

from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Route

from rakm_ld.publishing.site import Site
from rakm_ld.rdf.namespaces import RDF, Namespace, short
from rakm_ld.rdf.queries import form_of
from rakm_ld.rdf.terms import iri
from rakm_ld.rdf.triples import Triples
from rakm_ld.serving import worker
from rakm_ld.serving.negotiation import best
from rakm_ld.serving.requests import body_of, fields_of, media_type
from rakm_ld.serving.responses import as_download, as_html
from rakm_ld.sparql.engine import Result
from rakm_ld.sparql.library import Query, library
from rakm_ld.sparql.parameters import Parameters
from rakm_ld.support.messages import current_language, say

AT_ONCE = 4  # queries
SD = Namespace("http://www.w3.org/ns/sparql-service-description#")

_DEFAULT = ("", "urn:x-rdflib:default")  # as clients name the default graph
_DOWNLOADS = {
    "spreadsheet": (worker.SPREADSHEET, "csv"),
    "csv": ("text/csv", "csv"),
    "json": ("application/json", "json"),
    "turtle": ("text/turtle", "ttl"),
}
_FORMATS = (
    *(f"SPARQL_Results_{name}" for name in ("JSON", "XML", "CSV", "TSV")),
    *("Turtle", "N-Triples", "JSON-LD", "RDF_XML"),
)

_Endpoint = Callable[[Request], Awaitable[Response]]


class SparqlService:
    """Fields named `param.NAME` are parameters, as those of `rakm-ld query`."""

    def __init__(self, site: Site, store: Path, seconds: float, rows: int) -> None:
        self.site, self._store, self._seconds, self._rows = site, store, seconds, rows
        self._parameters = Parameters(site.publication.corpus)
        self._slots = asyncio.Semaphore(AT_ONCE)

    def routes(self, page: _Endpoint) -> list[Route]:
        return [
            Route("/sparql", partial(self._endpoint, page), methods=["GET", "POST"]),
            Route("/sparql/table", self._table, methods=["POST"]),
            Route("/sparql/download", self._download, methods=["POST"]),
        ]

    async def _endpoint(self, page: _Endpoint, request: Request) -> Response:
        accept, vary = request.headers.get("accept"), {"Vary": "Accept"}
        if request.method != "POST" and not {"query", "update"} & request.query_params.keys():
            kind = best(accept, ["text/html", *worker.GRAPHS])
            if kind not in worker.GRAPHS:
                return await page(request)
            description = Result(graph=self._description(str(request.url.replace(query=""))))
            return Response(worker.serialised(description, kind), 200, vary, kind)
        if request.method == "POST" and media_type(request) == "application/sparql-query":
            fields = {**request.query_params, "query": await body_of(request)}
        elif media_type(request) == "application/sparql-update":
            fields = {"update": ""}
        else:
            fields = await fields_of(request)
        if "update" in fields:
            raise HTTPException(403, say("server.read-only"))
        if fields.get("default-graph-uri", "") not in _DEFAULT or fields.get("named-graph-uri"):
            raise HTTPException(400, say("server.one-graph"))
        offers = list(worker.GRAPHS if _gives_graph(fields) else worker.SOLUTIONS)
        if not (kind := best(accept, offers)):
            raise HTTPException(406, say("server.not-acceptable", kinds=offers), vary)
        return Response(await self._answer(request, fields, kind), 200, vary, kind)

    async def _table(self, request: Request) -> Response:
        fields, layout = await fields_of(request), self.site.layout
        answer = json.loads(await self._answer(request, fields, worker.EXCERPT))
        html = await run_in_threadpool(layout.rendered, "answer", short=short, **answer)
        return as_html(layout, html, 1 if fields.get("depth") == "1" else 0)

    async def _download(self, request: Request) -> Response:
        fields = await fields_of(request)
        name = "turtle" if _gives_graph(fields) else fields.get("as", "")
        is_offered = name in _DOWNLOADS and (name != "turtle" or _gives_graph(fields))
        kind, suffix = _DOWNLOADS[name if is_offered else "csv"]
        return as_download(await self._answer(request, fields, kind), f"sparql.{suffix}")

    def _description(self, address: str) -> Triples:
        """By SPARQL 1.1 Service Description."""
        said = [
            (RDF.type, SD.Service),
            (SD.endpoint, iri(address)),
            (SD.supportedLanguage, SD.SPARQL11Query),
            *((SD.resultFormat, iri(f"http://www.w3.org/ns/formats/{own}")) for own in _FORMATS),
            (SD.defaultDataset, "_:dataset"),
        ]
        graph = Triples(("_:service", predicate, value) for predicate, value in said)
        graph.add("_:dataset", RDF.type, SD.Dataset)
        graph.add(
            "_:dataset", SD.defaultGraph, iri(f"{self.site.publication.base}void.ttl#dataset")
        )
        graph.prefixes = {"sd": SD.address}
        return graph

    async def _answer(self, request: Request, fields: Mapping[str, str], kind: str) -> bytes:
        query = Query(say("server.query"), fields.get("query", ""))
        given = {k[6:]: v for k, v in fields.items() if k.startswith("param.") and v.strip()}
        tables = await run_in_threadpool(self._parameters.tables, query, given) if given else []
        job = {
            "store": str(self._store),
            "query": query.text,
            "tables": tables,
            "rows": self._rows,
            "kind": kind,
            "language": current_language(),
        }
        running = asyncio.create_task(self._run(json.dumps(job).encode()))
        leaving = asyncio.create_task(_departure(request))
        try:
            await asyncio.wait((running, leaving), return_when=asyncio.FIRST_COMPLETED)
            if not running.done():
                raise ClientDisconnect
        finally:
            running.cancel()
            leaving.cancel()
        status, _, body = running.result().partition(b"\n")
        if not status.isdigit():
            raise HTTPException(422, say("server.query-too-big"))
        if status != b"200":
            raise HTTPException(int(status), body.decode())
        return body

    async def _run(self, job: bytes) -> bytes:
        try:
            async with asyncio.timeout(self._seconds):
                await self._slots.acquire()
        except TimeoutError:
            raise HTTPException(503, say("server.busy"), {"Retry-After": "5"}) from None
        pipe, process = asyncio.subprocess.PIPE, None
        try:
            command = (sys.executable, "-P", "-m", worker.__name__)
            process = await asyncio.create_subprocess_exec(
                *command, stdin=pipe, stdout=pipe, stderr=asyncio.subprocess.DEVNULL
            )
            async with asyncio.timeout(self._seconds):
                return (await process.communicate(job))[0]
        except TimeoutError:
            raise HTTPException(422, say("server.stopped", seconds=f"{self._seconds:g}")) from None
        finally:
            self._slots.release()
            if process:
                with suppress(ProcessLookupError):
                    process.kill()
                await process.wait()


def page_view() -> dict[str, object]:
    def fields_of(query: Query, language: str) -> list[tuple[str, bool, str]]:
        return [(own.name, own.is_optional, own.help_in(language)) for own in query.parameters]

    return {"queries": library(), "fields_of": fields_of}


def _gives_graph(fields: Mapping[str, str]) -> bool:
    return form_of(fields.get("query", ""))[0] in ("CONSTRUCT", "DESCRIBE")


async def _departure(request: Request) -> None:
    """Returns when the client has gone."""
    while (await request.receive())["type"] != "http.disconnect":
        pass
