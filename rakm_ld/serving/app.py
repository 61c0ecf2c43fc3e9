"""The routes. Pages come from the same `Site` that `publish` writes."""

import json
import re
import threading
from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.middleware.cors import CORSMiddleware
from starlette.requests import Request
from starlette.responses import PlainTextResponse, RedirectResponse, Response
from starlette.routing import Route

from rakm_ld.publishing import addresses
from rakm_ld.publishing.phrases import LANGUAGES
from rakm_ld.publishing.site import Page, Site
from rakm_ld.rdf.terms import iri
from rakm_ld.serving import workbench, worker
from rakm_ld.serving.negotiation import best
from rakm_ld.serving.reconciliation import Reconciliation
from rakm_ld.serving.requests import fields_of
from rakm_ld.serving.sparql import SparqlService
from rakm_ld.sparql.engine import Result
from rakm_ld.sparql.library import library
from rakm_ld.support.errors import InputError

T = TypeVar("T")

_TYPES = {
    "ttl": "text/turtle",
    "jsonld": "application/ld+json",
    "json": "application/json",
    "xml": "application/xml",
    "css": "text/css",
    "js": "text/javascript",
    "svg": "image/svg+xml",
    "gz": "application/gzip",
}
_PAGE = re.compile(r"(index|page-\d+)(?:\.(de|en))?\.html")
_NO_SNIFFING = {"X-Content-Type-Options": "nosniff"}


def application(site: Site, sparql: SparqlService) -> Starlette:
    routes = _Routes(site, sparql)
    cors = [
        Middleware(CORSMiddleware, allow_origins=["*"], allow_methods=["*"], allow_headers=["*"])
    ]
    return Starlette(
        routes=[
            Route("/sparql", routes.sparql, methods=["GET", "POST"]),
            Route(
                "/reconcile", routes.reconcile, methods=["GET", "POST", "OPTIONS"], middleware=cors
            ),
            Route(
                "/reconcile/properties",
                routes.properties,
                methods=["GET", "OPTIONS"],
                middleware=cors,
            ),
            Route("/reconcile/view", routes.view),
            Route("/workbench/reading", routes.reading),
            Route("/{path:path}", routes.file),
        ],
        exception_handlers={InputError: _bad_request},
    )


def _bad_request(_: Request, error: Exception) -> Response:
    return PlainTextResponse(f"{error}\n".encode(errors="replace"), 400, _NO_SNIFFING)


class _Routes:
    def __init__(self, site: Site, sparql: SparqlService) -> None:
        self._site, self._sparql, self._reconciliation = site, sparql, Reconciliation(site)
        self._terms = {folder: term for term, folder in site.publication.folders.items()}
        live = (
            site.page("sparql/", "index", "sparql", lambda: {"queries": library().values()}),
            site.page("workbench/", "index", "workbench", dict),
        )
        self._pages = {(page.folder, page.stem): page for page in (*site.own_pages, *live)}
        self._lock = threading.Lock()

    async def _computed(self, work: Callable[[], T]) -> T:
        """One at a time, since the generators fill caches; meanwhile requests are still taken."""

        def alone() -> T:
            with self._lock:
                return work()

        return await run_in_threadpool(alone)

    async def sparql(self, request: Request) -> Response:
        if request.method != "POST" and not {"query", "update"} & request.query_params.keys():
            return await self._answer(request, "sparql")
        return await self._sparql.answer(request)

    async def reconcile(self, request: Request) -> Response:
        fields = await fields_of(request)
        if "queries" not in fields:
            return _json(self._reconciliation.manifest(str(request.base_url)))
        return _json(await self._computed(partial(self._reconciliation.results, fields["queries"])))

    async def properties(self, _: Request) -> Response:
        return _json(self._reconciliation.properties())

    async def view(self, request: Request) -> Response:
        folder = self._site.publication.folders.get(iri(request.query_params.get("id", "")))
        if folder is None:
            raise HTTPException(404, "There is no such work.")
        return RedirectResponse(f"../{addresses.href(folder)}", 303)

    async def reading(self, request: Request) -> Response:
        text, composer, asked = (
            request.query_params.get(n, "") for n in ("text", "composer", "lang")
        )
        language = asked if asked in LANGUAGES else self._site.language
        page = self._site.page("", "", "reading", partial(workbench.view, text, composer, language))
        return _html(self._site.finished(await self._computed(page.render), language, 1), {})

    async def file(self, request: Request) -> Response:
        return await self._answer(request, request.path_params["path"])

    async def _answer(self, request: Request, path: str) -> Response:
        if make := self._site.own_files.get(path):
            kind = _TYPES.get(path.rpartition(".")[2], "text/plain")
            return Response(await self._computed(make), 200, _NO_SNIFFING, kind)
        folder, name = path[: path.rfind("/") + 1], path.rpartition("/")[2]
        depth = path.count("/")
        if named := _PAGE.fullmatch(name):
            return await self._page(folder, named[1], named[2] or self._site.language, depth, {})
        if name in ("index.ttl", "index.jsonld"):
            return await self._description(folder, _TYPES[name.removeprefix("index.")], {})
        folder, vary = f"{path}/" if name else folder, {"Vary": "Accept"}
        if folder not in self._terms and (folder, "index") not in self._pages:
            raise HTTPException(404, "There is nothing at this address.")
        offers = ["text/html", *(worker.GRAPHS if folder in self._terms else ())]
        if not (chosen := best(request.headers.get("accept"), offers)):
            raise HTTPException(406, f"This can be had as {', '.join(offers)}.", vary)
        if chosen == "text/html":
            return await self._page(folder, "index", self._site.language, depth, vary)
        return await self._description(folder, chosen, vary)

    async def _page(
        self, folder: str, stem: str, language: str, depth: int, headers: dict[str, str]
    ) -> Response:
        def find() -> Page | None:
            own = self._site.pages_of(self._terms[folder]) if folder in self._terms else ()
            return next(
                (page for page in own if page.stem == stem), self._pages.get((folder, stem))
            )

        if not (page := await self._computed(find)):
            raise HTTPException(404, "There is nothing at this address.")
        return _html(
            self._site.finished(await self._computed(page.render), language, depth), headers
        )

    async def _description(self, folder: str, kind: str, headers: dict[str, str]) -> Response:
        if folder not in self._terms:
            raise HTTPException(404, "There is nothing at this address.")
        graph = self._site.publication.description(self._terms[folder])
        return Response(
            worker.serialised(Result(graph=graph), kind), 200, headers | _NO_SNIFFING, kind
        )


def _html(body: bytes, headers: dict[str, str]) -> Response:
    return Response(body, 200, headers | _NO_SNIFFING, "text/html")


def _json(document: Any) -> Response:
    headers = {"Access-Control-Allow-Origin": "*", **_NO_SNIFFING}
    return Response(json.dumps(document), 200, headers, "application/json")
