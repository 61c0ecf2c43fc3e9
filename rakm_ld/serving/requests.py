"""What a request says, within limits."""

import json
from collections.abc import Mapping
from typing import Any
from urllib.parse import parse_qsl

from starlette.exceptions import HTTPException
from starlette.requests import HTTPConnection, Request

from rakm_ld.serving.negotiation import best_language
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import LANGUAGES, say

LARGEST_BODY = 1 << 20  # bytes


def language_of(request: HTTPConnection) -> str | None:
    """The one that a page names, else the one that the browser prefers."""
    named = request.query_params.get("lang")
    if named in LANGUAGES:
        return named
    return best_language(request.headers.get("accept-language", ""), LANGUAGES)


async def body_of(request: Request) -> str:
    data = b""
    async for chunk in request.stream():
        data += chunk
        if len(data) > LARGEST_BODY:
            raise HTTPException(413, say("server.too-large", most=LARGEST_BODY))
    try:
        return data.decode()
    except UnicodeDecodeError:
        raise HTTPException(400, say("server.not-utf8")) from None


def media_type(request: Request) -> str:
    return request.headers.get("content-type", "").partition(";")[0].strip().lower()


async def fields_of(request: Request) -> dict[str, str]:
    """The parameters of the URL, and those of a posted form."""
    fields = dict(request.query_params)
    if request.method == "POST":
        if media_type(request) != "application/x-www-form-urlencoded":
            raise HTTPException(415, say("server.no-form"))
        fields |= dict(parse_qsl(await body_of(request), keep_blank_values=True))
    return fields


def object_in(fields: Mapping[str, str], name: str) -> dict[str, Any]:
    try:
        found = json.loads(fields[name])
    except (ValueError, RecursionError):
        found = None
    if not isinstance(found, dict):
        raise InputError(say("server.no-object", name=name))
    return found
