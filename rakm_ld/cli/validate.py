"""`rakm-ld validate`."""

from pathlib import Path

import click

from rakm_ld.cli import language, options
from rakm_ld.cli.progress_bar import progress_bar
from rakm_ld.support import own_files
from rakm_ld.support.messages import current_language, say

FORMATS = ("table", *options.TABLE_FORMATS, "jsonl", "html", "turtle")
SELECTOR = "by name, topic or paragraph; may be repeated."


@click.command()
@options.sources(required=False)
@options.profile()
@options.output_format(FORMATS)
@options.output
@click.option(
    "--fail-on",
    type=click.Choice(("violation", "warning", "info")),
    default="violation",
    show_default=True,
    help="The least severity that makes the exit code 1.",
)
@click.option("--rule", "only", multiple=True, metavar="RULE", help=f"Check only this, {SELECTOR}")
@click.option("--skip", multiple=True, metavar="RULE", help=f"Leave this out, {SELECTOR}")
@click.option("--list-rules", is_flag=True, help="Show the rules, and check nothing.")
@click.option("--shapes", multiple=True, metavar="FILE", help="Add house rules in SHACL.")
@click.option(
    "--engine",
    type=click.Choice(("native", "pyshacl")),
    default="native",
    show_default=True,
    help="pyshacl is the slow reference.",
)
@language.of_messages
def validate(
    given: options.Given,
    profile: str,
    kind: str | None,
    output: Path | None,
    fail_on: str,
    only: tuple[str, ...],
    skip: tuple[str, ...],
    list_rules: bool,
    shapes: tuple[str, ...],
    engine: str,
) -> None:
    """Check works against the rules."""
    from rakm_ld.api import validate as api
    from rakm_ld.reports import validate as report
    from rakm_ld.support.output import write
    from rakm_ld.validation.rules import SEVERITIES

    if list_rules:
        write(report.rule_list(current_language()), output)
        return
    if not given.names:
        raise click.UsageError(say("validate.no-source"))
    own_files.protect(output, shapes)
    kind = options.chosen_format(kind, output, FORMATS)
    with progress_bar():
        found = api.validate(
            given.sources,
            profile,
            language=current_language(),
            engine=engine,
            shapes=shapes,
            only=only,
            skip=skip,
            base=given.base,
            skip_invalid=True,
        )
    write(report.render(found, kind, options.styler(output)), output)
    if kind != "table":
        click.echo("".join(report.overview(found, lambda text, **_: text)), err=True, nl=False)
    click.echo(report.summary(found), err=True)
    failing = SEVERITIES[SEVERITIES.index(fail_on) :]
    if any(finding.severity in failing for finding in found.findings):
        raise click.exceptions.Exit(1)
