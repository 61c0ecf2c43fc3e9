"""`rakm-ld push`."""

import click

from rakm_ld.cli import language, options
from rakm_ld.support.messages import say


@click.command()
@options.sources()
@click.option("--to-endpoint", required=True, metavar="URL", help="Where SPARQL Update is taken.")
@click.option("--to-graph", required=True, metavar="IRI", help="The named graph for the labels.")
@options.profile()
@click.option(
    "--query-endpoint",
    metavar="URL",
    help="Where the labels are read back, if that is not beside --to-endpoint.",
)
@click.option("--prune", is_flag=True, help="Remove earlier labels that no longer hold.")
@click.option("--dry-run", is_flag=True, help="Print the updates, and send none.")
@language.of_messages
def push(
    given: options.Given,
    to_endpoint: str,
    to_graph: str,
    profile: str,
    query_endpoint: str | None,
    prune: bool,
    dry_run: bool,
) -> None:
    """Write the labels into a triplestore.

    Only labels are touched, and the command can be run again at any time. Credentials come from
    RAKM_LD_TO_USER and RAKM_LD_TO_PASSWORD or from RAKM_LD_TO_TOKEN, else from those without TO.
    """
    from rakm_ld.api.push import updates_of
    from rakm_ld.sources.triplestore.endpoint import Endpoint
    from rakm_ld.sparql.pushing import Push
    from rakm_ld.support.output import write

    job = Push(Endpoint(to_endpoint, timeout=given.timeout), to_graph, query_endpoint)
    updates = updates_of(job, given.sources, profile, given.base, skip_invalid=True, prune=prune)
    if dry_run:
        write((f";\n{u.request}" if at else u.request for at, u in enumerate(updates)), None)
    else:
        for update in updates:
            job.send(update)
    tense = "-dry" if dry_run else ""
    click.echo(say(f"store.written{tense}", count=job.labelled), err=True)
    if job.removed:
        click.echo(say(f"store.removed{tense}", count=job.removed), err=True)
