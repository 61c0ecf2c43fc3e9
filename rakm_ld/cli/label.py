"""`rakm-ld label`."""

from collections.abc import Iterable, Sequence
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING

import click

from rakm_ld.cli import language, options
from rakm_ld.cli.progress_bar import progress_bar
from rakm_ld.support.messages import say
from rakm_ld.support.notes import CHECK, SURE

if TYPE_CHECKING:
    from rakm_ld.corpus import Label

FORMATS = ("table", *options.TABLE_FORMATS, "jsonl", *options.RDF_FORMATS)


@click.command()
@options.sources(may_rewrite=True)
@options.profile()
@options.output_format(FORMATS)
@options.output
@click.option("--explain", is_flag=True, help="Show each element's rule, and what was left out.")
@click.option("--sort", is_flag=True, help="List by composer and in filing order.")
@click.option(
    "--only", type=click.Choice((SURE, CHECK)), help="List only the titles of this status."
)
@language.of_messages
def label(
    given: options.Given,
    profile: str,
    kind: str | None,
    output: Path | None,
    explain: bool,
    sort: bool,
    only: str | None,
) -> None:
    """Derive uniform titles.

    A SOURCE is a file (also gzipped), a folder, - for standard input, or the URL of a SPARQL
    endpoint. The RDF formats give the whole graph back, with the titles as labels.
    """
    from rakm_ld.corpus import write_labels
    from rakm_ld.rdf.writing import WRITERS
    from rakm_ld.reports import label as report
    from rakm_ld.support.output import write

    kind = options.chosen_format(kind, output, FORMATS)
    if kind in WRITERS and (explain or only):
        raise click.UsageError(
            say("usage.needs-table", option="--explain" if explain else "--only")
        )
    tally = report.Tally(only)
    if kind in WRITERS:
        with progress_bar():
            corpus = given.corpus(profile)
            given.protect(output, corpus.dataset.whole_files)
            tally.of(corpus.labels())
        write(WRITERS[kind](write_labels(corpus)), output)
    else:
        given.protect(output)
        found = given.corpora(profile)
        batches: Iterable[Sequence[Label]] = (tally.of(corpus.labels()) for corpus in found)
        with progress_bar():
            batches = [report.in_filing_order(chain(*batches))] if sort else _begun(batches)
        write(report.render(batches, kind, explain, options.styler(output)), output)
    click.echo(tally.summary(with_notes=kind in WRITERS), err=True)


def _begun(batches: "Iterable[Sequence[Label]]") -> "Iterable[Sequence[Label]]":
    """With the first batch read, so that a source that cannot be read leaves no output."""
    rest = iter(batches)
    return chain(iter([next(rest)]), rest)
