"""Who may ask. A page of another site can make the user's browser call this server, even under
a name of its own that it has pointed here; `Host` and `Origin` give it away.
"""

import ipaddress
import socket
from dataclasses import dataclass
from urllib.parse import urlsplit

from starlette.datastructures import MutableHeaders
from starlette.requests import HTTPConnection
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from rakm_ld.serving.requests import language_of
from rakm_ld.serving.responses import as_text
from rakm_ld.support.messages import in_language, say

REVIEW = "workbench/review/"

_HEADERS = {"X-Content-Type-Options": "nosniff", "Referrer-Policy": "same-origin"}
_NO_EMBEDDING = {"X-Frame-Options": "DENY", "Cross-Origin-Resource-Policy": "same-origin"}


@dataclass(frozen=True)
class Access:
    host: str  # as the user named it
    address: str  # the one that the server listens on
    base: str
    uploads: bool | None  # None: only if no other computer can reach the server

    @property
    def is_local(self) -> bool:
        return ipaddress.ip_address(self.address).is_loopback

    @property
    def takes_uploads(self) -> bool:
        return self.is_local if self.uploads is None else self.uploads

    def refusal(self, request: HTTPConnection) -> str | None:
        path, host = request.scope["path"], request.headers.get("host", "").lower()
        is_private = path.startswith(f"/{REVIEW}files")
        if is_private and not self.takes_uploads:
            return say("server.uploads-off")
        # The base may be a proxy's, which opens a local server to everyone.
        base = urlsplit(self.base.lower()) if self.uploads or not is_private else None
        is_public = not self.is_local and not is_private
        if not (
            is_public or self._is_own(_name_in(host)) or (base and _name_in(host) == base.hostname)
        ):
            return say("server.foreign-host", host=host)
        if _is_for_openrefine(path):
            return None
        origins = [f"http://{host}", f"https://{host}"]
        origins += [f"{base.scheme}://{base.netloc}"] if base else []
        is_foreign = request.headers.get("origin", origins[0]).lower() not in origins
        is_linked = request.headers.get("sec-fetch-site") in ("cross-site", "same-site")
        return say("server.foreign-site") if is_foreign or (is_private and is_linked) else None

    def _is_own(self, name: str) -> bool:
        """No stranger can point a number, or this computer's own name, elsewhere."""
        try:
            ipaddress.ip_address(name)
        except ValueError:
            return name in ("localhost", self.host.lower(), socket.gethostname().lower())
        return True


@dataclass(frozen=True)
class Guard:
    """Lets a request in or not, and makes its language the language of the moment."""

    app: ASGIApp
    access: Access

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.update(_HEADERS)
                if _is_for_openrefine(scope["path"]):
                    headers["Access-Control-Allow-Origin"] = "*"
                else:
                    headers.update(_NO_EMBEDDING)
                if scope["path"].startswith(f"/{REVIEW}files"):
                    headers["Cache-Control"] = "no-store"
            await send(message)

        request = HTTPConnection(scope)
        with in_language(language_of(request) or "en"):
            refusal = self.access.refusal(request)
            return await (as_text(refusal, 403) if refusal else self.app)(
                scope, receive, with_headers
            )


def _is_for_openrefine(path: str) -> bool:
    """Its API demands that any site may call it."""
    return path == "/reconcile" or path.startswith("/reconcile/")


def _name_in(host: str) -> str:
    try:
        return urlsplit(f"//{host}").hostname or ""
    except ValueError:
        return ""
