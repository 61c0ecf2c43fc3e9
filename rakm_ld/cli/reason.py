"""`rakm-ld reason`."""

from pathlib import Path

import click

from rakm_ld.cli import language, options
from rakm_ld.cli.progress_bar import progress_bar


@click.command()
@options.sources()
@options.output_format(options.RDF_FORMATS)
@options.output
@language.of_messages
def reason(given: options.Given, kind: str | None, output: Path | None) -> None:
    """Check OWL consistency and infer classes.

    Runs HermiT, which needs Java. Writes the inferred classes as RDF, or names the resources
    that contradict the ontology and exits with 1.
    """
    from rakm_ld.api import reason as api
    from rakm_ld.rdf.writing import WRITERS
    from rakm_ld.support.output import write
    from rakm_ld.support.text import counted, printable

    kind = options.chosen_format(kind, output, options.RDF_FORMATS)
    with progress_bar():
        result = api.reason(given.sources, base=given.base, skip_invalid=True)
    checked = f"{counted(result.checked, 'resource')} checked"
    if result.consistent:
        write(WRITERS[kind](result._inferred), output)
        click.echo(f"{checked}: consistent, {len(result._inferred):,} classes inferred.", err=True)
        return
    for resource in result.offenders:
        click.echo(f"{printable(resource)} contradicts the ontology.", err=True)
    click.echo(f"{checked}: inconsistent. rakm-ld validate says what to change.", err=True)
    raise click.exceptions.Exit(1)
