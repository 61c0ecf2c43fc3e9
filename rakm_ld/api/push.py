"""Writes the labels into a named graph of a triplestore."""

from collections.abc import Iterator

from rakm_ld.corpus import corpora_of
from rakm_ld.sources import DEFAULT_BASE, Input, Sources
from rakm_ld.sources.triplestore.endpoint import Endpoint
from rakm_ld.sparql.pushing import Push
from rakm_ld.sparql.updates import Update
from rakm_ld.support.errors import InputError, speaking
from rakm_ld.support.messages import say
from rakm_ld.support.process import bulk_work


@bulk_work()
def push(
    source: Sources,
    endpoint: str | Endpoint,
    graph: str,
    profile: str = "rak",
    *,
    dry_run: bool = False,
    prune: bool = False,
    query_endpoint: str | None = None,
    base: str = DEFAULT_BASE,
    skip_invalid: bool = False,
    language: str = "en",
) -> int:
    """Replace the labels of the source's resources in a graph, and return how many these are.

    Each request is one operation, so a run that is interrupted leaves every resource with its old
    labels or its new ones. The titles are read back, from `query_endpoint` if it is not beside
    `endpoint`. `prune` also removes the labels of earlier runs that no longer hold.
    """
    with speaking(language):
        job = Push(
            Endpoint(endpoint) if isinstance(endpoint, str) else endpoint, graph, query_endpoint
        )
        for update in updates_of(job, source, profile, base, skip_invalid, prune):
            if not dry_run:
                job.send(update)
        return job.labelled


def updates_of(
    job: Push, source: Sources, profile: str, base: str, skip_invalid: bool, prune: bool
) -> Iterator[Update]:
    if prune and isinstance(source, Input) and source.composers:
        raise InputError(say("store.prune-all"))
    return job.updates(corpora_of(source, profile, base, skip_invalid), prune)
