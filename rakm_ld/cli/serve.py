"""`rakm-ld serve`."""

import signal
import sys

import click

from rakm_ld.cli import language, options
from rakm_ld.support.messages import say


@click.command()
@options.sources(
    required=False,
    base=click.option(
        "--base", metavar="URL", help="Under which the IRIs lie. By default the server's."
    ),
)
@click.option("--open", "open_browser", is_flag=True, help="Open it in the browser.")
@click.option("--host", default="127.0.0.1", show_default=True, help="0.0.0.0 lets others in.")
@click.option("--port", default=8000, show_default=True, type=click.IntRange(0, 65535))
@click.option(
    "--uploads/--no-uploads",
    default=None,
    help="Whether files may be revised. By default only if no other computer can reach the server.",
)
@options.profile()
@options.site_title
@language.of_pages
@click.option(
    "--query-seconds",
    default=30.0,
    show_default=True,
    type=click.FloatRange(0, min_open=True),
    help="After which a query is stopped.",
)
@click.option(
    "--query-rows",
    default=50_000,
    show_default=True,
    type=click.IntRange(1),
    help="Beyond which an answer is refused.",
)
def serve(
    given: options.Given,
    open_browser: bool,
    host: str,
    port: int,
    uploads: bool | None,
    profile: str,
    title: str | None,
    lang: str | None,
    query_seconds: float,
    query_rows: int,
) -> None:
    """Work in the browser: drop a file, review it, download it.

    With a SOURCE, also serve its site, with search, SPARQL and reconciliation.
    """
    from rakm_ld.api import serve as api

    # A terminal that is closed ends it as Ctrl-C does, so that the uploads are removed.
    if sys.platform != "win32" and signal.getsignal(signal.SIGHUP) is signal.SIG_DFL:
        signal.signal(signal.SIGHUP, signal.default_int_handler)
    api.serve(
        given.sources if given.names else None,
        profile,
        host=host,
        port=port,
        base=given.base,
        title=title,
        language=lang or "de",
        query_seconds=query_seconds,
        query_rows=query_rows,
        skip_invalid=True,
        when_ready=lambda address: click.echo(say("server.ready", address=address), err=True),
        open_browser=open_browser,
        uploads=uploads,
    )
