"""`rakm-ld describe`."""

from pathlib import Path

import click

from rakm_ld.cli import language, options
from rakm_ld.cli.progress_bar import progress_bar
from rakm_ld.support.messages import current_language, say

FORMATS = ("text", "jsonl")


@click.command()
@options.sources()
@options.profile(names=("rak", "rak-oeb", "swb", "dma", "ids"))
@options.output_format(FORMATS)
@options.output
@click.option("--analytics", is_flag=True, help='Add the "In:" records of contained works.')
@language.of_messages
def describe(
    given: options.Given, profile: str, kind: str | None, output: Path | None, analytics: bool
) -> None:
    """Write the catalogue records of editions.

    Each has its main entry (HE), description, notes and added entries (NE).
    """
    from rakm_ld.api import describe as api
    from rakm_ld.reports import describe as report
    from rakm_ld.support.output import json_lines, write

    kind = options.chosen_format(kind, output, FORMATS)
    given.protect(output)
    with progress_bar():
        found = api.describe(
            given.sources, profile, base=given.base, skip_invalid=True, language=current_language()
        )
    if kind == "jsonl":
        write(json_lines(map(report.record, found)), output)
    else:
        write(report.text(found, analytics, options.styler(output)), output)
    click.echo(say("edition.described", count=len(found)), err=True)
