"""Writes the labels into a named graph of a triplestore."""

from rakm_ld.corpus import corpora_of
from rakm_ld.sources import DEFAULT_BASE, Sources
from rakm_ld.sources.triplestore.client import Client
from rakm_ld.sources.triplestore.endpoint import Endpoint
from rakm_ld.sparql.updates import updates
from rakm_ld.support.process import bulk_work


@bulk_work()
def push(
    source: Sources,
    endpoint: str | Endpoint,
    graph: str,
    profile: str = "rak",
    *,
    dry_run: bool = False,
    base: str = DEFAULT_BASE,
    skip_invalid: bool = False,
) -> int:
    """Replace the labels of the source's resources in a graph, and return how many these are.

    Nothing else is touched. Each request is one operation, so a run that is interrupted leaves
    every resource with its old labels or its new ones.
    """
    client = Client(Endpoint(endpoint) if isinstance(endpoint, str) else endpoint, "RAKM_LD_TO")
    done = 0
    for count, request in updates(corpora_of(source, profile, base, skip_invalid), graph):
        if not dry_run:
            client.update(request)
        done += count
    return done
