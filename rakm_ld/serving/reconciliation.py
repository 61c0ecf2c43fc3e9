"""The Reconciliation Service API 0.2, by which OpenRefine matches a column of titles."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import Any
from urllib.parse import unquote

from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.middleware.cors import CORSMiddleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import RedirectResponse, Response
from starlette.routing import Route

from rakm_ld.facts.model import Manifestation, Resource
from rakm_ld.identity import TextSearch
from rakm_ld.publishing import addresses, views
from rakm_ld.publishing.site import Site
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import Term, iri, value_of
from rakm_ld.serving import extension
from rakm_ld.serving.requests import fields_of, language_of, object_in
from rakm_ld.serving.responses import as_html, as_json
from rakm_ld.serving.turns import Turns
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import in_language, say
from rakm_ld.support.text import fold

LARGEST_BATCH = 100

_SUGGESTED = 10
_TYPE = f"{RAKM.address}Work"
_CORS = Middleware(CORSMiddleware, allow_origins=["*"], allow_methods=["*"], allow_headers=["*"])


class Reconciliation:
    def __init__(self, site: Site, turns: Turns) -> None:
        self._site, self._publication, self._turns = site, site.publication, turns
        self._search = TextSearch(site.publication.corpus)
        self._by_stem: dict[str, list[Term]] = defaultdict(list)
        for term in self._publication.folders:
            if "#" in term:
                self._by_stem[value_of(term).partition("#")[0]].append(term)

    def routes(self) -> list[Route]:
        endpoints = {
            "": self._service,
            "/entities": self._entities,
            "/properties": self._properties,
            "/proposals": self._proposals,
            "/view": self._view,
            "/preview": self._preview,
        }

        async def spoken(endpoint: Callable[[Request], Any], request: Request) -> Any:
            """OpenRefine itself names no language, and gets the site's."""
            with in_language(language_of(request) or self._site.layout.language):
                return await endpoint(request)

        methods = ["GET", "POST", "OPTIONS"]
        return [
            Route(f"/reconcile{path}", partial(spoken, own), methods=methods, middleware=[_CORS])
            for path, own in endpoints.items()
        ]

    async def _service(self, request: Request) -> Response:
        fields = await fields_of(request)
        if fields.get("queries"):
            return as_json(await self._results(request, object_in(fields, "queries")))
        if fields.get("extend"):
            return as_json(await self._extension(request, object_in(fields, "extend")))
        return as_json(self._manifest(f"{request.base_url}reconcile"))

    def _manifest(self, url: str) -> dict[str, Any]:
        return {
            "versions": ["0.2"],
            "name": self._site.title or f"{say('page.site')} (rakm-ld)",
            "identifierSpace": self._publication.base,
            "schemaSpace": RAKM.address,
            "defaultTypes": [_work_type()],
            "view": {"url": f"{url}/view?id={{{{id}}}}"},
            "preview": {"url": f"{url}/preview?id={{{{id}}}}", "width": 440, "height": 190},
            "suggest": {
                "entity": {"service_url": url, "service_path": "/entities"},
                "property": {"service_url": url, "service_path": "/properties"},
            },
            "extend": {"propose_properties": {"service_url": url, "service_path": "/proposals"}},
        }

    async def _results(self, request: Request, queries: Mapping[str, Any]) -> dict[str, Any]:
        if not all(isinstance(query, dict) for query in queries.values()):
            raise InputError(say("server.bad-queries"))
        if len(queries) > LARGEST_BATCH:
            raise InputError(say("server.large-batch", most=LARGEST_BATCH))
        found = await self._in_turns(request, self._result, queries.values())
        return {key: {"result": result} for key, result in zip(queries, found, strict=True)}

    async def _in_turns(
        self, request: Request, work: Callable[[Any], Any], pieces: Iterable[Any]
    ) -> list[Any]:
        """Pages get in between, and the rest is dropped if the client goes."""
        done = []
        for piece in pieces:
            if await request.is_disconnected():
                raise ClientDisconnect
            done.append(await self._turns.take(partial(work, piece)))
        return done

    def _result(self, query: Mapping[str, Any]) -> list[dict[str, Any]]:
        properties, limit = query.get("properties"), query.get("limit")
        composers = [
            _text(own.get("v"))
            for own in (properties if isinstance(properties, list) else ())
            if isinstance(own, dict)
            and str(own.get("pid")).lower().endswith(("composer", "komponist"))
        ]
        found = self._search.candidates(_text(query.get("query")), "".join(composers[:1]))
        return [
            self._entity(own.resource)
            | {"score": own.score, "match": own.is_match, "type": [_work_type()]}
            for own in found[: limit if isinstance(limit, int) and limit > 0 else 5]
        ]

    async def _entities(self, request: Request) -> Response:
        """For "Search for match": an IRI, a title as it is being typed, or a whole one."""
        typed, cursor = (request.query_params.get(name, "") for name in ("prefix", "cursor"))
        start = int(cursor) if cursor.isdecimal() and len(cursor) < 9 else 0

        def suggestions() -> list[dict[str, Any]]:
            named = self._publication.corpus.by_term.get(iri(typed))
            found = [named] if named else self._site.search.completions(typed[:200])
            works = [own for own in found if not isinstance(own, Manifestation)]
            works = works or [own.resource for own in self._search.candidates(typed, "")]
            shown = works[start : start + _SUGGESTED]
            return [self._entity(own) | {"notable": [_work_type()]} for own in shown]

        return as_json({"result": await self._turns.take(suggestions)})

    def _entity(self, resource: Resource) -> dict[str, Any]:
        item, facts = self._publication.labels[resource.term], views.facts_of(resource)
        details = (", ".join(facts.get(name, ())) for name in ("nickname", "key", "year"))
        return {
            "id": item.resource,
            "name": ": ".join(filter(None, (item.composer, item.display or item.resource))),
            "description": " · ".join(filter(None, details)) or say("server.work"),
        }

    async def _properties(self, request: Request) -> Response:
        typed = fold(request.query_params.get("prefix", ""))
        fitting = [own for own in _properties() if typed in fold(" ".join(own.values()))]
        return as_json({"result": fitting})

    async def _proposals(self, request: Request) -> Response:
        limit = request.query_params.get("limit", "")
        most = int(limit) if limit.isdecimal() and len(limit) < 9 else None
        return as_json({"type": _TYPE, "properties": _properties()[:most]})

    async def _extension(self, request: Request, query: Mapping[str, Any]) -> dict[str, Any]:
        ids, asked, known = query.get("ids"), query.get("properties"), extension.properties()
        if not isinstance(ids, list) or not isinstance(asked, list):
            raise InputError(say("server.bad-extension"))
        names = [_text(own.get("id") if isinstance(own, dict) else own) for own in asked]
        if unknown := [name for name in names if name not in known]:
            raise InputError(say("server.no-property", name=unknown[0], known=[*known]))

        def row(address: str) -> dict[str, list[dict[str, str]]]:
            resource = self._publication.corpus.by_term.get(iri(address))
            if not resource:
                return {name: [] for name in names}
            values = partial(extension.values, self._publication, resource)
            return {name: [{"str": value} for value in values(name)] for name in names}

        ids = list(map(_text, ids))
        rows = dict(zip(ids, await self._in_turns(request, row, ids), strict=True))
        return {"meta": [{"id": name, "name": known[name]} for name in names], "rows": rows}

    async def _view(self, request: Request) -> Response:
        terms = self._meant(request)
        if len(terms) > 1:
            return self._choice(terms)
        return RedirectResponse(f"../{addresses.href(self._publication.folders[terms[0]])}", 303)

    async def _preview(self, request: Request) -> Response:
        terms, layout = self._meant(request), self._site.layout
        if len(terms) > 1:
            return self._choice(terms)
        if not (resource := self._publication.corpus.by_term.get(terms[0])):
            raise HTTPException(404, say("server.no-such-work"))
        view = {"resource": resource, "facts": views.facts_of(resource)}
        return as_html(layout, layout.rendered("preview", **view), 1)

    def _meant(self, request: Request) -> list[Term]:
        """OpenRefine puts an id into a link as it is: "&" and "+" stay, and what follows "#" stays
        in the browser. So a link may mean several, until a script there has sent the rest.
        """
        verbatim = unquote(request.url.query.removeprefix("id="))
        for address in (verbatim, request.query_params.get("id", "")):
            exact = [iri(address)] if iri(address) in self._publication.folders else []
            if exact and "whole" in request.query_params:
                return exact
            if terms := exact + self._by_stem.get(address, []):
                return terms
        raise HTTPException(404, say("server.no-such-work"))

    def _choice(self, terms: list[Term]) -> Response:
        layout = self._site.layout
        return as_html(
            layout, layout.page("", "index", "choice", {"terms": terms}.copy).render(), 1
        )


def _work_type() -> dict[str, str]:
    return {"id": _TYPE, "name": say("server.work")}


def _properties() -> list[dict[str, str]]:
    return [{"id": key, "name": name} for key, name in extension.properties().items()]


def _text(value: Any) -> str:
    value = value[0] if isinstance(value, list) and value else value
    value = value.get("name") or value.get("id") if isinstance(value, dict) else value
    return str(value).encode(errors="replace").decode() if isinstance(value, str | int) else ""
