"""SPARQL over any source."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from os import PathLike, fspath
from typing import TYPE_CHECKING

from rakm_ld.labelling import labels_of, write_labels
from rakm_ld.memory import bulk_work
from rakm_ld.progress import announce
from rakm_ld.rdf.terms import value_of
from rakm_ld.sources import DEFAULT_BASE, Sources, load
from rakm_ld.sources.loading import listed, lone_endpoint
from rakm_ld.sparql import engine, store, syntax
from rakm_ld.sparql.library import Query, query_named
from rakm_ld.sparql.parameters import Parameters
from rakm_ld.titles.profiles import profile_named

if TYPE_CHECKING:
    import rdflib


@dataclass(frozen=True)
class Answer:
    """What a query gave: rows, a graph, or yes or no."""

    _result: engine.Result = field(repr=False)

    @property
    def variables(self) -> tuple[str, ...]:
        return self._result.variables

    @property
    def rows(self) -> list[dict[str, str]]:
        """Each solution of a SELECT as plain text. What is unbound is empty."""
        return [
            {
                name: value_of(term) if term else ""
                for name, term in zip(self.variables, row, strict=True)
            }
            for row in self._result.rows
        ]

    @property
    def graph(self) -> "rdflib.Graph | None":
        """The answer to a CONSTRUCT or DESCRIBE."""
        from rakm_ld.rdf.rdflib_bridge import to_rdflib

        return None if self._result.graph is None else to_rdflib(self._result.graph)

    @property
    def truth(self) -> bool | None:
        """The answer to an ASK."""
        return self._result.truth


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
) -> Answer:
    """Run a query of the library by its name, one from a file, or SPARQL text.

    The data come with their labels and the vocabularies. But an own query without parameters is
    sent to an endpoint as it is, unless `fetch` is set; an answer that the server cuts raises
    `InputError`.
    """
    is_text = isinstance(question, str) and "{" in question
    chosen = Query("the query", fspath(question)) if is_text else query_named(fspath(question))
    syntax.form_of(chosen.text)
    source = listed(source)
    rules, endpoint = profile_named(profile), lone_endpoint(source)
    if endpoint and not (chosen.is_ours or parameters or fetch):
        from rakm_ld.sources.triplestore.client import Client
        from rakm_ld.sparql import remote

        return Answer(remote.run(Client(endpoint), chosen.text))
    dataset = load(source, base, skip_invalid)
    labels = labels_of(dataset, rules)
    tables = Parameters(dataset.graph, labels).tables(chosen, parameters or {})
    write_labels(dataset.graph, labels)
    announce("Running the query", 0.8)
    return Answer(engine.run(store.store_of(dataset.graph, labels), chosen.text, tables))
