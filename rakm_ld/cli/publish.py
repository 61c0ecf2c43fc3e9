"""`rakm-ld publish`."""

from pathlib import Path

import click

from rakm_ld.cli import language, options
from rakm_ld.cli.progress_bar import progress_bar
from rakm_ld.support.messages import say


@click.command()
@options.sources(
    base=click.option("--base", required=True, metavar="URL", help="Where it will be served.")
)
@click.option(
    "-o",
    "--output",
    required=True,
    type=click.Path(file_okay=False, path_type=Path),
    help="The folder. Other files in it are left alone.",
)
@options.profile()
@options.site_title
@language.of_pages
def publish(
    given: options.Given, output: Path, profile: str, title: str | None, lang: str | None
) -> None:
    """Write a static linked-data site.

    Each work, edition and composer gets a page in German and English, with Turtle and JSON-LD.
    """
    from rakm_ld.api import publish as api

    with progress_bar():
        count = api.publish(
            given.sources,
            output,
            given.base,
            profile,
            title=title,
            language=lang or "de",
            skip_invalid=True,
        )
    click.echo(say("publish.done", count=count, folder=click.format_filename(output)), err=True)
