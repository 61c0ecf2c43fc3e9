"""`rakm-ld label`."""

from collections.abc import Iterable, Sequence
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING

import click

from rakm_ld.cli import options
from rakm_ld.cli.progress_bar import progress_bar

if TYPE_CHECKING:
    from rakm_ld.corpus import Label

FORMATS = ("table", "tsv", "csv", "jsonl", *options.RDF_FORMATS)


@click.command()
@options.sources()
@options.profile()
@options.output_format(FORMATS)
@options.output
@click.option("--explain", is_flag=True, help="Show each element's rule, and what was left out.")
@click.option("--sort", is_flag=True, help="List by composer and in filing order.")
def label(
    given: options.Input,
    profile: str,
    kind: str | None,
    output: Path | None,
    explain: bool,
    sort: bool,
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
    if explain and kind in WRITERS:
        raise click.UsageError("--explain needs the format table, tsv, csv or jsonl.")
    tally = report.Tally()
    if kind in WRITERS:
        with progress_bar():
            corpus = given.corpus(profile)
            tally.of(corpus.labels())
        write(WRITERS[kind](write_labels(corpus)), output)
    else:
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
