"""`rakm-ld push`."""

import click

from rakm_ld.cli import language, options


@click.command()
@options.sources()
@click.option("--to-endpoint", required=True, metavar="URL", help="Where SPARQL Update is taken.")
@click.option("--to-graph", required=True, metavar="IRI", help="The named graph for the labels.")
@options.profile()
@click.option("--dry-run", is_flag=True, help="Print the updates, and send none.")
@language.of_messages
def push(
    given: options.Given, to_endpoint: str, to_graph: str, profile: str, dry_run: bool
) -> None:
    """Write the labels into a triplestore.

    Only labels are touched, and the command can be run again at any time. Credentials come from
    RAKM_LD_TO_USER and RAKM_LD_TO_PASSWORD, else from RAKM_LD_USER and RAKM_LD_PASSWORD.
    """
    from collections.abc import Iterator

    from rakm_ld.api import push as api
    from rakm_ld.sources.triplestore.endpoint import Endpoint
    from rakm_ld.sparql.updates import updates
    from rakm_ld.support.output import write
    from rakm_ld.support.text import counted

    counts: list[int] = []

    def printed() -> Iterator[str]:
        for count, request in updates(given.corpora(profile), to_graph):
            yield ";\n" * bool(counts) + request
            counts.append(count)

    if dry_run:
        write(printed(), None)
    else:
        target = Endpoint(to_endpoint, timeout=given.timeout)
        counts.append(
            api.push(given.sources, target, to_graph, profile, base=given.base, skip_invalid=True)
        )
    done = "would be written" if dry_run else "written"
    click.echo(f"The labels of {counted(sum(counts), 'resource')} {done}.", err=True)
