"""The Reconciliation Service API 0.2, by which OpenRefine matches a column of titles."""

import json
from functools import cached_property
from typing import Any

from rakm_ld.publishing.site import Site
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.serving.matching import Candidate, Matcher
from rakm_ld.support.errors import InputError

LARGEST_BATCH = 100

_WORK = {"id": f"{RAKM.address}Work", "name": "Werk / work"}
_COMPOSER = {"id": "composer", "name": "Komponist / composer"}


class Reconciliation:
    def __init__(self, site: Site) -> None:
        self._site = site

    @cached_property
    def _matcher(self) -> Matcher:
        return Matcher(self._site.publication)

    def manifest(self, root: str) -> dict[str, Any]:
        return {
            "versions": ["0.2"],
            "name": self._site.title or "Werkkatalog (rakm-ld)",
            "identifierSpace": self._site.publication.base,
            "schemaSpace": RAKM.address,
            "defaultTypes": [_WORK],
            "view": {"url": f"{root}reconcile/view?id={{{{id}}}}"},
            "suggest": {
                "property": {"service_url": f"{root}reconcile", "service_path": "/properties"}
            },
        }

    @staticmethod
    def properties() -> dict[str, Any]:
        return {"result": [_COMPOSER]}

    def results(self, batch: str) -> dict[str, Any]:
        try:
            queries = json.loads(batch)
        except (ValueError, RecursionError):
            raise InputError("The field queries is no JSON.") from None
        if not isinstance(queries, dict) or not all(isinstance(q, dict) for q in queries.values()):
            raise InputError("The field queries must map keys to query objects.")
        if len(queries) > LARGEST_BATCH:
            raise InputError(f"A batch may have {LARGEST_BATCH} queries. Send fewer at a time.")
        return {key: {"result": self._result(query)} for key, query in queries.items()}

    def _result(self, query: dict[str, Any]) -> list[dict[str, Any]]:
        properties, limit = query.get("properties"), query.get("limit")
        composers = [
            _text(own.get("v"))
            for own in (properties if isinstance(properties, list) else ())
            if isinstance(own, dict)
            and str(own.get("pid")).lower().endswith(("composer", "komponist"))
        ]
        found = self._matcher.candidates(_text(query.get("query")), "".join(composers[:1]))
        return [
            _candidate(own) for own in found[: limit if isinstance(limit, int) and limit > 0 else 5]
        ]


def _text(value: Any) -> str:
    value = value[0] if isinstance(value, list) and value else value
    value = value.get("name") or value.get("id") if isinstance(value, dict) else value
    return str(value).encode(errors="replace").decode() if isinstance(value, str | int) else ""


def _candidate(candidate: Candidate) -> dict[str, Any]:
    item = candidate.label
    return {
        "id": item.resource,
        "name": ": ".join(filter(None, (item.composer, item.display or item.resource))),
        "description": item.type,
        "score": candidate.score,
        "match": candidate.is_match,
        "type": [_WORK],
    }
