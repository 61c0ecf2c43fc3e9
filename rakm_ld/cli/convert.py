"""`rakm-ld convert`."""

from pathlib import Path

import click

from rakm_ld.cli import options
from rakm_ld.cli.progress_bar import progress_bar

FORMATS = (*options.RDF_FORMATS, "pica3", "pica", "marcxml", "marc", "csv")


@click.command()
@options.sources()
@click.option("-t", "--to", required=True, type=click.Choice(FORMATS, case_sensitive=False))
@options.profile(default=None)
@options.output
def convert(given: options.Input, to: str, profile: str | None, output: Path | None) -> None:
    """Write RDF, a table, or PICA and MARC records.

    PICA and MARC hold authority records of works under the profiles gnd (the default) and rda,
    and title records of editions under swb (PICA) and ids (MARC).
    """
    from rakm_ld.exports.conversion import converted, profile_for
    from rakm_ld.support.output import write

    profile = profile_for(to, profile)
    with progress_bar():
        chunks = converted(given.corpus(profile), to)
    write(chunks, output)
