"""Everything that was read: the graph, and where its resources came from."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from rakm_ld.rdf.terms import Term
from rakm_ld.rdf.triples import Triples

DEFAULT_BASE = "urn:rakm-ld:"


@dataclass
class Dataset:
    graph: Triples = field(default_factory=Triples)
    locations: dict[Term, str] = field(default_factory=dict)  # "works.csv:41"
    skipped: Counter[str] = field(default_factory=Counter)  # records that hold no music, by kind
    broken: int = 0  # records that could not be read
    # Of a batch from a triplestore: tells, once, which subjects it is the one to report on.
    # It is given the composer of each expression and edition.
    claim: Callable[[Mapping[Term, Term]], set[Term]] | None = None
