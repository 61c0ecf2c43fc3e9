"""SPARQL over any source."""

from collections.abc import Mapping
from os import PathLike, fspath

from rakm_ld.corpus import write_labels
from rakm_ld.corpus.loading import corpus_in
from rakm_ld.rdf.queries import form_of
from rakm_ld.sources import DEFAULT_BASE, Sources, load
from rakm_ld.sources.inputs import as_input, lone_endpoint
from rakm_ld.sparql import engine, store
from rakm_ld.sparql.answers import Answer
from rakm_ld.sparql.library import Query, query_named
from rakm_ld.sparql.parameters import Parameters
from rakm_ld.support.errors import speaking
from rakm_ld.support.messages import say
from rakm_ld.support.process import bulk_work
from rakm_ld.support.progress import announce
from rakm_ld.titles.profiles import profile_named


@bulk_work()
def query(
    question: str | PathLike[str],
    source: Sources,
    parameters: Mapping[str, str] | None = None,
    *,
    profile: str = "rak",
    fetch: bool = False,
    base: str = DEFAULT_BASE,
    skip_invalid: bool = False,
    language: str = "en",
) -> Answer:
    """Run a query of the library by its name, one from a file, or SPARQL text.

    The data come with their labels and the vocabularies. But an own query without parameters is
    sent to an endpoint as it is, unless `fetch` is set or the source has a mapping or composers;
    an answer that the server cuts raises `InputError`.
    """
    with speaking(language):
        is_text = isinstance(question, str) and "{" in question
        chosen = (
            Query(say("query.unnamed"), fspath(question))
            if is_text
            else query_named(fspath(question))
        )
        form_of(chosen.text)
        source = as_input(source)
        rules, endpoint = profile_named(profile), lone_endpoint(source)
        if endpoint and not (
            chosen.is_ours or parameters or fetch or source.mapping or source.composers
        ):
            from rakm_ld.sources.triplestore.client import Client
            from rakm_ld.sparql import remote

            return Answer(remote.run(Client(endpoint), chosen.text))
        corpus = corpus_in(load(source, base, skip_invalid), rules)
        tables = Parameters(corpus).tables(chosen, parameters or {})
        write_labels(corpus)
        announce(say("query.running"), 0.8)
        return Answer(engine.run(store.store_of(corpus), chosen.text, tables))
