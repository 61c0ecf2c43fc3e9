"""What static/review.js asks for. Rows come as HTML, in which all of the user's text is escaped."""

import json
import re
from collections.abc import AsyncIterator, Callable, Mapping
from dataclasses import replace
from functools import partial
from pathlib import PurePosixPath
from typing import Any, TypeVar

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from rakm_ld.publishing.layout import TEMPLATES, Layout
from rakm_ld.revising import Decision, Revision
from rakm_ld.serving import logged
from rakm_ld.serving.guard import REVIEW
from rakm_ld.serving.requests import body_of, object_in
from rakm_ld.serving.responses import as_download, as_json
from rakm_ld.serving.review import listing, views
from rakm_ld.serving.review.desk import Desk, Settings
from rakm_ld.serving.review.uploads import Uploads
from rakm_ld.support.errors import InputError, one_of
from rakm_ld.support.messages import current_language, say
from rakm_ld.support.text import tidy
from rakm_ld.titles.profiles import PROFILES

T = TypeVar("T")
_Question = Callable[[Desk, Mapping[str, Any]], dict[str, Any]]

EXAMPLE = TEMPLATES / "Musikalien.csv"

_PATIENCE = 0.25  # seconds for which a question about progress waits for the end
_MOST_ROWS = 200  # in one answer


class Review:
    def __init__(self, layout: Layout, uploads: Uploads) -> None:
        self._layout, self._uploads = layout, uploads

    def routes(self) -> list[Route]:
        questions = {
            "read": self._read,
            "state": self._state,
            "progress": self._progress,
            "keys": self._keys,
            "rows": self._rows,
            "row": self._row,
            "decide": self._decide,
        }
        files = f"/{REVIEW}files"
        return [
            Route(files, self._add, methods=["POST"]),
            Route(f"{files}/{{secret}}", self._remove, methods=["DELETE"]),
            Route(f"{files}/{{secret}}/download", self._download),
            *(
                Route(f"{files}/{{secret}}/{name}", partial(self._answer, own), methods=["POST"])
                for name, own in questions.items()
            ),
        ]

    async def _add(self, request: Request) -> Response:
        """The body is the file itself."""
        asked = request.query_params
        profile = one_of("profile", asked.get("profile", "rak"), PROFILES)
        chunks: AsyncIterator[bytes]
        name, chunks = asked.get("name", ""), request.stream()
        if "example" in asked:
            name, chunks = EXAMPLE.name, _example()
        secret = await self._uploads.add(name, chunks, Settings(profile, current_language()))
        return as_json({"secret": secret})

    async def _remove(self, request: Request) -> Response:
        self._uploads.remove(request.path_params["secret"])
        return as_json({})

    async def _answer(self, question: _Question, request: Request) -> Response:
        desk = self._uploads[request.path_params["secret"]]
        said = object_in({"body": await body_of(request)}, "body")
        return as_json(await run_in_threadpool(question, desk, said))

    def _read(self, desk: Desk, said: Mapping[str, Any]) -> dict[str, Any]:
        """Begins to, by the settings so far and those that the page changes."""
        old = desk.settings
        desk.settings = Settings(
            one_of("profile", _given(said, "profile", old.profile), PROFILES),
            current_language(),
            {**old.columns, **_texts(_given(said, "columns", {}))},
            [str(name) for name in _given(said, "sheets", list(old.sheets))],
            _given(said, "fill_down", old.fill_down),
        )
        return self._state(desk, said)

    def _state(self, desk: Desk, said: Mapping[str, Any]) -> dict[str, Any]:
        """How far the reading is, or what has come of it."""
        run = desk.run()
        if not run.ended.wait(_PATIENCE) or not (run.revision or run.problem):
            return self._progress(desk, said)
        if not (run.revision or run.tables):
            return {"problem": run.problem}
        return {"html": self._html("file", views.file_view(desk, run))}

    def _progress(self, desk: Desk, _: Mapping[str, Any]) -> dict[str, Any]:
        return {
            "name": desk.upload.name,
            "stage": desk.stage,
            "done": desk.done,
            "saved": desk.is_saved,
        }

    def _keys(self, desk: Desk, said: Mapping[str, Any]) -> dict[str, Any]:
        with desk.revision() as revision:
            rows = listing.selections(revision.rows).get(_given(said, "show", "all"), [])
        fitting = listing.containing(rows, _given(said, "text", ""))
        return {"keys": [row.key for row in listing.in_order(fitting)]}

    def _rows(self, desk: Desk, said: Mapping[str, Any]) -> dict[str, Any]:
        keys = [str(key) for key in _given(said, "keys", list[str]())[:_MOST_ROWS]]
        with desk.revision() as revision:
            counts = {name: len(own) for name, own in listing.selections(revision.rows).items()}
            return {"html": self._html("rows", views.rows_view(revision, keys)), "counts": counts}

    def _row(self, desk: Desk, said: Mapping[str, Any]) -> dict[str, Any]:
        with desk.revision() as revision:
            return {"html": self._html("row", views.row_view(revision, _given(said, "key", "")))}

    def _decide(self, desk: Desk, said: Mapping[str, Any]) -> dict[str, Any]:
        desk.decide(_given(said, "key", ""), partial(_decision, said))
        return self._row(desk, said)

    async def _download(self, request: Request) -> Response:
        desk = self._uploads[request.path_params["secret"]]
        return await run_in_threadpool(_file, desk, request.query_params.get("as", ""))

    def _html(self, template: str, view: Mapping[str, Any]) -> str:
        html = self._layout.rendered(f"review/{template}", **view)
        return self._layout.finished(html, current_language(), REVIEW.count("/")).decode()


def _decision(said: Mapping[str, Any], revision: Revision) -> Decision:
    """The row's decision with what the page says now. New facts call for a new look."""
    key = _given(said, "key", "")
    row, decision = revision.row(key), revision.decision(key)
    if "cells" in said:
        own = revision.cells(key)
        typed = _texts(_given(said, "cells", {})).items()
        cells = {name: text for name, text in typed if text != own.get(name)}
        return Decision(match=decision.match, cells=cells)
    if "match" in said:
        return Decision(match=_given(said, "match", ""), cells=decision.cells)
    if not _given(said, "accepted", False):
        return replace(decision, accepted=False, title=None)
    return replace(decision, accepted=True, title=tidy(_given(said, "title", row.uniform_title)))


def _file(desk: Desk, form: str) -> Response:
    """Named after the user's own, with what was logged of it in a header."""
    name = PurePosixPath(re.sub(r"\.(gz|bz2)$", "", desk.upload.name))
    with desk.revision() as revision, logged.kept() as warnings:
        if form == "report":
            data, ending = revision.report("xlsx"), f"{say('review-page.report-suffix')}.xlsx"
        else:
            data = revision.output(as_xlsx=form == "xlsx", changed_only=form == "changed")
            is_xlsx = form == "xlsx" or (revision.kind == "xlsx" and name.suffix != ".xlsm")
            ending = say("review-page.suffix") + (".xlsx" if is_xlsx else name.suffix)
            desk.is_saved = True
    response = as_download(data, f"{name.stem}-{ending}")
    response.headers["X-Warnings"] = json.dumps(
        [desk.upload.named_in(w)[:500] for w in warnings[:5]]
    )
    return response


async def _example() -> AsyncIterator[bytes]:
    yield EXAMPLE.read_bytes()


def _given(said: Mapping[str, Any], name: str, otherwise: T) -> T:
    """A value of the same type as its default."""
    value = said.get(name, otherwise)
    if not isinstance(value, type(otherwise)):
        raise InputError(say("review-page.bad-request"))
    return value


def _texts(given: Mapping[str, object]) -> dict[str, str]:
    """JSON may hold halves of characters, which no file can."""
    return {name: str(text).encode(errors="replace").decode() for name, text in given.items()}
