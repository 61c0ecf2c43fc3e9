"""`rakm-ld query`."""

from pathlib import Path

import click

from rakm_ld.cli import language, options
from rakm_ld.cli.progress_bar import progress_bar
from rakm_ld.support import own_files
from rakm_ld.support.messages import current_language, say

FORMATS = ("table", *options.TABLE_FORMATS, "json", *options.RDF_FORMATS)


@click.command()
@click.argument("question", required=False, metavar="NAME-OR-FILE")
@options.sources(required=False)
@click.option("--param", "pairs", multiple=True, metavar="NAME=VALUE", help="May be repeated.")
@click.option("--list", "is_listing", is_flag=True, help="Show the questions, and run nothing.")
@click.option("--fetch", is_flag=True, help="Run your own query here, on an endpoint's data.")
@options.profile()
@options.output_format(FORMATS)
@options.output
@language.of_messages
def query(
    given: options.Given,
    question: str | None,
    pairs: tuple[str, ...],
    is_listing: bool,
    fetch: bool,
    profile: str,
    kind: str | None,
    output: Path | None,
) -> None:
    """Ask a question in SPARQL.

    Runs a query of the library, or your own, over the data, their labels and the vocabularies.
    Your own query goes to an endpoint as it is, unless it has parameters or --fetch is given.
    """
    from rakm_ld.api import query as api
    from rakm_ld.reports import query as report
    from rakm_ld.support.output import write

    if is_listing:
        write(report.questions(), output)
        return
    if not (question and given.names):
        raise click.UsageError(say("query.needs-both"))
    if malformed := [pair for pair in pairs if "=" not in pair]:
        raise click.UsageError(say("query.parameter-pair", given=malformed[0]))
    parameters = {name.lstrip("?"): value for name, _, value in (p.partition("=") for p in pairs)}
    own_files.protect(output, [question])
    kind = options.chosen_format(kind, output, FORMATS)
    with progress_bar():
        answer = api.query(
            question,
            given.sources,
            parameters,
            profile=profile,
            fetch=fetch,
            base=given.base,
            skip_invalid=True,
            language=current_language(),
        )
    write(report.render(answer._result, kind, options.styler(output)), output)
    if answer.variables:
        click.echo(say("query.rows", count=len(answer._result.rows)), err=True)
