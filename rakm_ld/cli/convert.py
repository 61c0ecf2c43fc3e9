"""`rakm-ld convert`."""

from dataclasses import replace
from pathlib import Path

import click

from rakm_ld.cli import language, options
from rakm_ld.cli.progress_bar import progress_bar
from rakm_ld.support.messages import say

FORMATS = (*options.RDF_FORMATS, "pica3", "pica", "marcxml", "marc", *options.TABLE_FORMATS)

_SUFFIXES = {
    **options.RDF_SUFFIXES,
    ".csv": "csv", ".tsv": "tsv", ".xlsx": "xlsx",
    ".pica3": "pica3", ".pica": "pica", ".pp": "pica",
    ".xml": "marcxml", ".marcxml": "marcxml", ".mrc": "marc", ".marc": "marc",
}  # fmt: skip


@click.command()
@options.sources(may_rewrite=True)
@click.option(
    "-t",
    "--to",
    type=click.Choice(FORMATS, case_sensitive=False),
    help="By default the format that the output file's name suggests.",
)
@options.profile(default=None)
@click.option("--isil", default="", metavar="ISIL", help="Your library, as the records' maker.")
@options.output
@language.of_messages
def convert(
    given: options.Given, to: str | None, profile: str | None, isil: str, output: Path | None
) -> None:
    """Write RDF, a table, or PICA and MARC records.

    PICA and MARC hold authority records of works under the profiles gnd (the default) and rda,
    and title records of editions under swb (PICA) and ids (the IDS dialect of MARC, which is
    not standard MARC 21).
    """
    from rakm_ld.exports.conversion import converted, input_for, profile_for
    from rakm_ld.records.marc import Stamp
    from rakm_ld.support.output import write

    if not (to := to or _SUFFIXES.get(output.suffix.lower() if output else "")):
        raise click.UsageError(say("convert.no-format", suffixes=[*_SUFFIXES]))
    profile, stamp = profile_for(to, profile), Stamp(isil)
    with progress_bar():
        corpus = replace(given, sources=input_for(to, given.sources)).corpus(profile)
        given.protect(output, corpus.dataset.whole_files if to in options.RDF_FORMATS else ())
        chunks = converted(corpus, to, stamp)
    write(chunks, output)
