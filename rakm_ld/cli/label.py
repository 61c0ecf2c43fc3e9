"""`rakm-ld label`."""

from pathlib import Path

import click

from rakm_ld.cli import options
from rakm_ld.cli.progress_bar import progress_bar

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

    A SOURCE is a file (also gzipped), a folder, or - for standard input. The RDF formats give
    the whole graph back, with the titles as labels.
    """
    from rakm_ld.labelling import labels_of, write_labels
    from rakm_ld.output import write
    from rakm_ld.rdf.triples import bulk_work
    from rakm_ld.rdf.writing import WRITERS
    from rakm_ld.reports import labels as report
    from rakm_ld.titles.profiles import profile_named

    kind = options.chosen_format(kind, output, FORMATS)
    if explain and kind in WRITERS:
        raise click.UsageError("--explain needs the format table, tsv, csv or jsonl.")
    with bulk_work():
        with progress_bar():
            dataset = given.load()
            labels = labels_of(dataset, profile_named(profile))
        if kind in WRITERS:
            write_labels(dataset.graph, labels)
            write(WRITERS[kind](dataset.graph), output)
        else:
            labels = report.in_filing_order(labels) if sort else labels
            write(report.render(labels, kind, explain, options.styler(output)), output)
        click.echo(report.summary(labels, with_notes=kind in WRITERS), err=True)
