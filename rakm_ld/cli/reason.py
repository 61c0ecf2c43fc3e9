"""`rakm-ld reason`."""

from pathlib import Path

import click

from rakm_ld.cli import language, options
from rakm_ld.cli.progress_bar import progress_bar
from rakm_ld.support.messages import current_language, say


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
    from rakm_ld.support.text import printable

    kind = options.chosen_format(kind, output, options.RDF_FORMATS)
    with progress_bar():
        result = api.reason(
            given.sources, base=given.base, skip_invalid=True, language=current_language()
        )
    if result.consistent:
        write(WRITERS[kind](result._inferred), output)
        click.echo(
            say("reason.consistent", count=result.checked, inferred=len(result._inferred)), err=True
        )
        return
    for resource in result.offenders:
        click.echo(say("reason.offender", resource=printable(resource)), err=True)
        for statement in result.clashes[resource]:
            click.echo(f"  {printable(statement)}", err=True)
    click.echo(say("reason.inconsistent", count=result.checked), err=True)
    raise click.exceptions.Exit(1)
