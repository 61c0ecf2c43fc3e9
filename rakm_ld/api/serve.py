"""Starts the server."""

import socket
import tempfile
from collections.abc import Callable
from pathlib import Path

import uvicorn

from rakm_ld.publishing.addresses import site_url
from rakm_ld.publishing.publication import Publication
from rakm_ld.publishing.site import Site
from rakm_ld.serving.app import application
from rakm_ld.serving.sparql import SparqlService
from rakm_ld.sources import Sources, load
from rakm_ld.sparql.parameters import Parameters
from rakm_ld.sparql.store import store_of
from rakm_ld.support.errors import InputError, one_of
from rakm_ld.support.messages import LANGUAGES
from rakm_ld.support.output import temporary_files
from rakm_ld.support.process import bulk_work


def serve(
    source: Sources,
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
) -> None:
    """Serve the site until the process is interrupted. `when_ready` is told its address.

    `base` is the URL under which the resources have their IRIs; by default the server's own.
    """
    one_of("language", language, LANGUAGES)
    with temporary_files():
        scratch = tempfile.TemporaryDirectory()
    with scratch as folder, _listening(host, port) as listener:
        address = f"http://{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}/"
        base = site_url(base or address)
        with bulk_work():
            publication = Publication(load(source, base, skip_invalid), profile, base)
            with temporary_files():
                store_of(publication.corpus, folder).flush()
        service = SparqlService(
            Path(folder), Parameters(publication.corpus), query_seconds, query_rows
        )
        app = application(Site(publication, title, language, is_live=True), service)
        settings = uvicorn.Config(
            app, log_level="warning", server_header=False, timeout_graceful_shutdown=1
        )
        listener.listen()
        when_ready(address)
        uvicorn.Server(settings).run([listener])


def _listening(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family)
    except (OSError, OverflowError) as error:
        raise InputError(
            f"{host}:{port} cannot be used ({error}). Choose another --port."
        ) from None
