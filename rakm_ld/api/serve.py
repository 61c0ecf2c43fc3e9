"""Starts the server."""

import shutil
import socket
import tempfile
import threading
import webbrowser
from collections.abc import Callable
from pathlib import Path

import uvicorn

from rakm_ld.publishing.addresses import site_url
from rakm_ld.publishing.layout import Layout
from rakm_ld.publishing.publication import Publication
from rakm_ld.publishing.site import Site
from rakm_ld.serving import logged
from rakm_ld.serving.app import TOOLS, WORKBENCH, application
from rakm_ld.serving.guard import Access
from rakm_ld.serving.review.uploads import Uploads
from rakm_ld.serving.sparql import SparqlService
from rakm_ld.sources import Sources, load
from rakm_ld.sparql.store import store_of
from rakm_ld.support.errors import InputError, one_of
from rakm_ld.support.messages import LANGUAGES, say
from rakm_ld.support.output import temporary_files
from rakm_ld.support.process import bulk_work
from rakm_ld.support.text import slug
from rakm_ld.titles.profiles import profile_named


def serve(
    source: Sources | None = None,
    profile: str = "rak",
    *,
    host: str = "127.0.0.1",
    port: int = 8000,
    base: str | None = None,
    title: str | None = None,
    language: str = "de",
    query_seconds: float = 30,
    query_rows: int = 50_000,
    skip_invalid: bool = False,
    when_ready: Callable[[str], object] = print,
    open_browser: bool = False,
    uploads: bool | None = None,
) -> None:
    """Serve until the process is interrupted. `when_ready` is told the address.

    Without a source, the workbench is served alone. `base` is the URL under which the resources
    have their IRIs; by default the server's own. `uploads` says whether files may be revised; by
    default only if no other computer can reach the server.
    """
    one_of("language", language, LANGUAGES)
    profile = profile_named(profile).name
    with _listening(host, port) as listener, _scratch(listener) as folder, logged.diverting():
        listens_on, port = listener.getsockname()[:2]
        address = f"http://{f'[{host}]' if ':' in host else host}:{port}/"
        access = Access(host, listens_on, site_url(base or address), uploads)
        with bulk_work():
            if source is None:
                layout, sparql = Layout(title or "rakm-ld", language, WORKBENCH), None
            else:
                dataset = load(source, access.base, skip_invalid)
                site = Site(Publication(dataset, profile, access.base), title, language, TOOLS)
                store = Path(folder, "store")
                with temporary_files():
                    store_of(site.publication.corpus, str(store)).flush()
                layout, sparql = site.layout, SparqlService(site, store, query_seconds, query_rows)
            against = sparql.site.publication.corpus if sparql else None
            app = application(layout, access, Uploads(Path(folder), against), profile, sparql)
        settings = uvicorn.Config(
            app,
            lifespan="off",  # unused, and uvicorn 0.30 prints a traceback if interrupted early
            log_level="warning",
            server_header=False,
            timeout_graceful_shutdown=1,
        )
        server = uvicorn.Server(settings)
        # Before the address is told: a KeyboardInterrupt can get lost in uvicorn's late imports.
        with server.capture_signals():
            when_ready(address)
            if open_browser:
                _open(address)
            server.run([listener])


def _scratch(listener: socket.socket) -> tempfile.TemporaryDirectory[str]:
    """Named for the port. Whoever had that before is gone, and may have left a user's files."""
    address, port = listener.getsockname()[:2]
    prefix = f"rakm-ld-{slug(address)}-port-{port}-"
    with temporary_files():
        for abandoned in Path(tempfile.gettempdir()).glob(f"{prefix}*"):
            shutil.rmtree(abandoned, ignore_errors=True)
        return tempfile.TemporaryDirectory(prefix=prefix, ignore_cleanup_errors=True)


def _open(address: str) -> None:
    """In a thread, since some browsers return only when they are closed."""
    here = address.replace("//0.0.0.0:", "//127.0.0.1:").replace("//[::]:", "//[::1]:")
    threading.Thread(target=webbrowser.open, args=[here], daemon=True).start()


def _listening(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family)
    except (OSError, OverflowError) as error:
        raise InputError(say("server.bad-port", host=host, port=port, problem=error)) from None
