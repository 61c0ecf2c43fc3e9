"""`rakm-ld parse`."""

from pathlib import Path

import click

from rakm_ld.cli import language, options

FORMATS = ("table", "jsonl", *options.RDF_FORMATS)


@click.command()
@click.argument("text")
@click.option("-c", "--composer", metavar="NAME", help="In either word order, or a surname.")
@click.option(
    "--as",
    "read_as",
    type=click.Choice(("heading", "wording")),
    help="What the text is. By default this is worked out.",
)
@click.option("--explain", is_flag=True, help="Show what became of each word.")
@options.output_format(FORMATS)
@options.output
@options.base
@language.of_messages
def parse(
    text: str,
    composer: str | None,
    read_as: str | None,
    explain: bool,
    kind: str | None,
    output: Path | None,
    base: str,
) -> None:
    """Read one heading or title page into facts.

    Shows the facts, the title in every profile, what was assumed, and whether the title is sure.
    Put a TEXT with subfield codes in single quotes, or a Unix shell will swallow them.
    """
    from rakm_ld.corpus import write_labels
    from rakm_ld.corpus.reading import corpus_of_text, reading_of
    from rakm_ld.rdf.writing import WRITERS
    from rakm_ld.reports import parse as report
    from rakm_ld.support.output import json_lines, write

    kind = options.chosen_format(kind, output, FORMATS)
    read = corpus_of_text(text, composer, read_as, base)
    if kind in WRITERS:
        write(WRITERS[kind](write_labels(read.corpus)), output)
    elif kind == "jsonl":
        write(json_lines([report.record(reading_of(read))]), output)
    else:
        reading, style = reading_of(read), options.styler(output)
        explanation = report.explanation(reading, style) if explain else ()
        write([*explanation, *report.table(reading, style)], output)
