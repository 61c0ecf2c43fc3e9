"""`rakm-ld serve`."""

import click

from rakm_ld.cli import language, options


@click.command()
@options.sources(
    base=click.option(
        "--base", metavar="URL", help="Under which the IRIs lie. By default the server's."
    )
)
@click.option("--host", default="127.0.0.1", show_default=True, help="0.0.0.0 lets others in.")
@click.option("--port", default=8000, show_default=True, type=click.IntRange(0, 65535))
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
    host: str,
    port: int,
    profile: str,
    title: str | None,
    lang: str | None,
    query_seconds: float,
    query_rows: int,
) -> None:
    """Serve the site, with SPARQL, reconciliation and a workbench."""
    from rakm_ld.api import serve as api

    api.serve(
        given.sources,
        profile,
        host=host,
        port=port,
        base=given.base,
        title=title,
        language=lang or "de",
        query_seconds=query_seconds,
        query_rows=query_rows,
        skip_invalid=True,
        when_ready=lambda address: click.echo(f"Serving at {address} until Ctrl-C.", err=True),
    )
