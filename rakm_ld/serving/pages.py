"""Pages and files by their path. They come from the same `Site` that `publish` writes."""

import re
from collections.abc import Mapping
from functools import partial

from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response

from rakm_ld.publishing.layout import STATIC, Layout, Page
from rakm_ld.publishing.site import Site
from rakm_ld.serving import worker
from rakm_ld.serving.negotiation import best
from rakm_ld.serving.requests import language_of
from rakm_ld.serving.turns import Turns
from rakm_ld.sparql.engine import Result
from rakm_ld.support.messages import say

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


class Pages:
    """`tools` are the server's own, by folder. At their bare address they follow the browser."""

    def __init__(
        self, layout: Layout, tools: Mapping[str, Page], site: Site | None, turns: Turns
    ) -> None:
        self._layout, self._site, self._turns = layout, site, turns
        self._tools = tools
        self._own = {(page.folder, page.stem): page for page in (site.own_pages if site else ())}
        folders = site.publication.folders if site else {}
        self._terms = {folder: term for term, folder in folders.items()}

    async def answer(self, request: Request) -> Response:
        path: str = request.scope["path"][1:]
        kind = _TYPES.get(path.rpartition(".")[2], "text/plain")
        if path in STATIC:
            return Response(STATIC[path].read_bytes(), media_type=kind)
        if self._site and (make := self._site.own_files.get(path)):
            return Response(await run_in_threadpool(make), media_type=kind)
        folder, name = path[: path.rfind("/") + 1], path.rpartition("/")[2]
        depth = path.count("/")
        if named := _PAGE.fullmatch(name):
            return await self._page(folder, named[1], named[2] or self._layout.language, depth)
        if name in ("index.ttl", "index.jsonld"):
            return self._description(folder, kind)
        return await self._negotiated(request, f"{path}/" if name else folder, depth)

    async def _negotiated(self, request: Request, folder: str, depth: int) -> Response:
        is_tool = folder in self._tools
        if not (is_tool or folder in self._terms or (folder, "index") in self._own):
            raise _not_found()
        offers = ["text/html", *(worker.GRAPHS if folder in self._terms else ())]
        vary = {"Vary": "Accept, Accept-Language" if is_tool else "Accept"}
        if not (chosen := best(request.headers.get("accept"), offers)):
            raise HTTPException(406, say("server.not-acceptable", kinds=offers), vary)
        if chosen == "text/html":
            language = (language_of(request) if is_tool else None) or self._layout.language
            response = await self._page(folder, "index", language, depth)
        else:
            response = self._description(folder, chosen)
        response.headers.update(vary)
        return response

    async def _page(self, folder: str, stem: str, language: str, depth: int) -> Response:
        html = await self._turns.take(partial(self._rendered, folder, stem))
        return Response(self._layout.finished(html, language, depth), media_type="text/html")

    def _rendered(self, folder: str, stem: str) -> str:
        pages = [self._tools.get(folder), self._own.get((folder, stem))]
        if self._site and folder in self._terms:
            pages += self._site.pages_of(self._terms[folder])
        for page in pages:
            if page and page.stem == stem:
                return page.render()
        raise _not_found()

    def _description(self, folder: str, kind: str) -> Response:
        if not self._site or folder not in self._terms:
            raise _not_found()
        graph = self._site.publication.description(self._terms[folder])
        return Response(worker.serialised(Result(graph=graph), kind), media_type=kind)


def _not_found() -> HTTPException:
    return HTTPException(404, say("server.not-found"))
