"""The SPARQL 1.1 Protocol, for reading only."""

import asyncio
import json
import sys
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response

from rakm_ld.serving import worker
from rakm_ld.serving.negotiation import best
from rakm_ld.serving.requests import body_of, fields_of, media_type
from rakm_ld.sparql import syntax
from rakm_ld.sparql.library import Query
from rakm_ld.sparql.parameters import Parameters

AT_ONCE = 4  # queries

_DEFAULT = ("", "urn:x-rdflib:default")  # as clients name the default graph


@dataclass
class SparqlService:
    store: Path
    parameters: Parameters
    seconds: float
    rows: int
    _slots: asyncio.Semaphore = field(default_factory=lambda: asyncio.Semaphore(AT_ONCE))

    async def answer(self, request: Request) -> Response:
        """Fields named `param.NAME` are parameters, as those of `rakm-ld query`."""
        if request.method == "POST" and media_type(request) == "application/sparql-query":
            fields = {**request.query_params, "query": await body_of(request)}
        elif media_type(request) == "application/sparql-update":
            fields = {"update": ""}
        else:
            fields = await fields_of(request)
        if "update" in fields:
            raise HTTPException(403, "This endpoint is read-only.")
        if fields.get("default-graph-uri", "") not in _DEFAULT or fields.get("named-graph-uri"):
            raise HTTPException(400, "This endpoint has one graph, its default graph. Name none.")
        query = Query("the query", fields.get("query", ""))
        is_graph = syntax.form_of(query.text)[0] in ("CONSTRUCT", "DESCRIBE")
        offers = list(worker.GRAPHS if is_graph else worker.SOLUTIONS)
        if not (kind := best(request.headers.get("accept"), offers)):
            raise HTTPException(406, f"The answer can be {', '.join(offers)}.", {"Vary": "Accept"})
        given = {k[6:]: v for k, v in fields.items() if k.startswith("param.") and v.strip()}
        tables = await run_in_threadpool(self.parameters.tables, query, given) if given else []
        job = {
            "store": str(self.store),
            "query": query.text,
            "tables": tables,
            "rows": self.rows,
            "kind": kind,
        }
        status, _, body = (await self._run(json.dumps(job).encode())).partition(b"\n")
        if not status.isdigit():
            raise HTTPException(422, "The query needs too much memory, or is nested too deeply.")
        return Response(
            body, int(status), {"Vary": "Accept"}, kind if status == b"200" else "text/plain"
        )

    async def _run(self, job: bytes) -> bytes:
        try:
            async with asyncio.timeout(self.seconds):
                await self._slots.acquire()
        except TimeoutError:
            raise HTTPException(
                503, "Too many queries are running.", {"Retry-After": "5"}
            ) from None
        pipe, process = asyncio.subprocess.PIPE, None
        try:
            command = (sys.executable, "-P", "-m", worker.__name__)
            process = await asyncio.create_subprocess_exec(
                *command, stdin=pipe, stdout=pipe, stderr=asyncio.subprocess.DEVNULL
            )
            async with asyncio.timeout(self.seconds):
                return (await process.communicate(job))[0]
        except TimeoutError:
            raise HTTPException(
                422, f"The query was stopped after {self.seconds:g} s. Ask for less."
            ) from None
        finally:
            self._slots.release()
            if process:
                with suppress(ProcessLookupError):
                    process.kill()
                await process.wait()
