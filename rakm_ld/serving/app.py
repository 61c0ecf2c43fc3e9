"""The routes."""

from functools import partial

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Route

from rakm_ld.publishing.layout import Layout, Section
from rakm_ld.publishing.site import Site
from rakm_ld.serving import workbench
from rakm_ld.serving.guard import Access, Guard
from rakm_ld.serving.pages import Pages
from rakm_ld.serving.reconciliation import Reconciliation
from rakm_ld.serving.responses import as_html, as_text
from rakm_ld.serving.sparql import SparqlService
from rakm_ld.serving.turns import Turns
from rakm_ld.sparql.library import library
from rakm_ld.support.errors import InputError

WORKBENCH = [Section("workbench", "workbench/", follows_browser=True)]
TOOLS = [Section("sparql", "sparql/", follows_browser=True), *WORKBENCH]


def application(layout: Layout, access: Access, sparql: SparqlService | None) -> Starlette:
    """Without a source there is no `sparql`, and the workbench is all."""
    site: Site | None = sparql.site if sparql else None
    turns = Turns()
    tools = [layout.page("workbench/", "index", "workbench")]
    routes = [Route("/workbench/reading", partial(workbench.answer, layout))]
    if sparql:
        tools.append(layout.page("sparql/", "index", "sparql", lambda: {"queries": library()}))
        routes += Reconciliation(sparql.site, turns).routes()
    else:
        tools.append(layout.page("", "index", "workbench"))
    pages = Pages(layout, tools, site, turns)
    if sparql:
        routes += sparql.routes(pages.answer)
    return Starlette(
        routes=[*routes, Route("/{path:path}", pages.answer)],
        middleware=[Middleware(Guard, access)],
        exception_handlers=dict.fromkeys(
            (InputError, HTTPException, ClientDisconnect), partial(_refused, layout)
        ),
    )


def _refused(layout: Layout, request: Request, error: Exception) -> Response:
    """A page for a person who has followed a link, and plain text for anything else."""
    if not isinstance(error, HTTPException):
        error = HTTPException(400, str(error))
    if request.headers.get("sec-fetch-dest") == "document":
        page = layout.page("", "index", "problem", {"problem": error.detail}.copy)
        response = as_html(layout, page.render(), request.scope["path"].count("/") - 1)
        response.status_code = error.status_code
    else:
        response = as_text(error.detail, error.status_code)
    response.headers.update(error.headers or {})
    return response
