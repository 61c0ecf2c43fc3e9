"""The routes."""

from functools import partial

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Route

from rakm_ld.publishing.layout import Layout, Section
from rakm_ld.serving import workbench
from rakm_ld.serving.guard import REVIEW, Access, Guard
from rakm_ld.serving.pages import Pages
from rakm_ld.serving.reconciliation import Reconciliation
from rakm_ld.serving.responses import as_html, as_text
from rakm_ld.serving.review.routes import Review
from rakm_ld.serving.review.uploads import LARGEST_MB, Uploads
from rakm_ld.serving.sparql import SparqlService, page_view
from rakm_ld.serving.turns import Turns
from rakm_ld.support.errors import InputError
from rakm_ld.titles.profiles import PROFILES

WORKBENCH = [
    Section("review", REVIEW, follows_browser=True),
    Section("workbench", "workbench/", follows_browser=True),
]
TOOLS = [Section("sparql", "sparql/", follows_browser=True), *WORKBENCH]


def application(
    layout: Layout, access: Access, uploads: Uploads, profile: str, sparql: SparqlService | None
) -> Starlette:
    """Without a source there is no `sparql` and no site, and the review page comes first."""
    turns = Turns()
    layout.offer(profiles=PROFILES, has_source=bool(sparql))
    start = {"takes_uploads": access.takes_uploads, "most": LARGEST_MB, "profile": profile}
    tools = {
        REVIEW: layout.page(REVIEW, "index", "review/page", start.copy),
        "workbench/": layout.page("workbench/", "index", "workbench"),
    }
    if sparql:
        tools["sparql/"] = layout.page("sparql/", "index", "sparql", page_view)
    else:
        tools[""] = tools[REVIEW]
    pages = Pages(layout, tools, sparql.site if sparql else None, turns)
    routes = [
        Route("/workbench/reading", partial(workbench.answer, layout)),
        *Review(layout, uploads).routes(),
    ]
    if sparql:
        routes += [*sparql.routes(pages.answer), *Reconciliation(sparql.site, turns).routes()]
    return Starlette(
        routes=[*routes, Route("/{path:path}", pages.answer)],
        middleware=[Middleware(Guard, access=access)],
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
