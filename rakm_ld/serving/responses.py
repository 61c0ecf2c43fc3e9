"""Answers of each kind."""

import json
from urllib.parse import quote

from starlette.responses import Response

from rakm_ld.publishing.layout import Layout
from rakm_ld.support.messages import current_language


def as_text(text: str, status: int) -> Response:
    return Response(f"{text}\n".encode(errors="replace"), status, media_type="text/plain")


def as_json(document: object) -> Response:
    return Response(json.dumps(document), media_type="application/json")


def as_html(layout: Layout, html: str, depth: int) -> Response:
    """In the request's language, for a page that lies so many folders deep."""
    return Response(layout.finished(html, current_language(), depth), media_type="text/html")


def as_download(data: bytes, name: str) -> Response:
    disposition = f"attachment; filename*=UTF-8''{quote(name, safe='', errors='replace')}"
    return Response(data, 200, {"Content-Disposition": disposition}, "application/octet-stream")
