"""`rakm-ld convert`."""

from pathlib import Path

import click

from rakm_ld.cli import language, options
from rakm_ld.cli.progress_bar import progress_bar

FORMATS = (*options.RDF_FORMATS, "pica3", "pica", "marcxml", "marc", "csv")


@click.command()
@options.sources(may_rewrite=True)
@click.option("-t", "--to", required=True, type=click.Choice(FORMATS, case_sensitive=False))
@options.profile(default=None)
@options.output
@language.of_messages
def convert(given: options.Given, to: str, profile: str | None, output: Path | None) -> None:
    """Write RDF, a table, or PICA and MARC records.

    PICA and MARC hold authority records of works under the profiles gnd (the default) and rda,
    and title records of editions under swb (PICA) and ids (MARC).
    """
    from rakm_ld.exports.conversion import converted, profile_for
    from rakm_ld.support.output import write

    profile = profile_for(to, profile)
    with progress_bar():
        corpus = given.corpus(profile)
        given.protect(output, corpus.dataset.whole_files if to in options.RDF_FORMATS else ())
        chunks = converted(corpus, to)
    write(chunks, output)
