"""`rakm-ld revise`."""

from pathlib import Path

import click

from rakm_ld.cli import language, options
from rakm_ld.cli.progress_bar import progress_bar
from rakm_ld.support import own_files
from rakm_ld.support.messages import current_language, say

_FILE = click.Path(dir_okay=False, path_type=Path)


@click.command()
@options.sources(may_rewrite=True)
@options.profile()
@options.output
@click.option(
    "--against",
    multiple=True,
    metavar="SOURCE",
    help="An authority to link the works to. Of several, the first that has a work counts.",
)
@click.option("--report", type=_FILE, metavar="SHEET", help="Write a review sheet.")
@click.option(
    "--decisions", type=_FILE, metavar="SHEET", help="Of records: take a review sheet back."
)
@click.option("--changed-only", is_flag=True, help="Of records: write only those that change.")
@click.option("--link", is_flag=True, help="Of records: write each match into its record.")
@language.of_messages
def revise(
    given: options.Given,
    profile: str,
    output: Path | None,
    against: tuple[str, ...],
    report: Path | None,
    decisions: Path | None,
    changed_only: bool,
    link: bool,
) -> None:
    """Hand your own file back, corrected.

    SOURCE is one table or one file of records. A table comes back with the new title, its status,
    duplicates and matches beside your cells. In records only the headings change, and only those
    that are sure or accepted. The output may be the file itself.
    """
    from rakm_ld.api.revise import revise as revised
    from rakm_ld.reports.revise import summary
    from rakm_ld.sources.triplestore.endpoint import Endpoint, is_url

    if not (output or report):
        raise click.UsageError(say("revise.needs-output"))
    if link and not against:
        raise click.UsageError(say("revise.link-needs-authority"))
    with progress_bar(), own_files.noting(output, against), own_files.noting(report, against):
        revision = revised(
            given.sources,
            profile,
            output=output,
            against=[Endpoint(own, (), given.timeout) if is_url(own) else own for own in against],
            report=report,
            decisions=decisions,
            changed_only=changed_only,
            link=link,
            base=given.base,
            skip_invalid=True,
            language=current_language(),
        )
    click.echo(summary(revision, output, report), err=True)
