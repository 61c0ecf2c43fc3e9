"""Everything that was read: the graph, and where its resources came from."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from rakm_ld.rdf.terms import Term
from rakm_ld.rdf.triples import Triples
from rakm_ld.sources.records.ledger import Ledger
from rakm_ld.support.messages import Origin

DEFAULT_BASE = "urn:rakm-ld:"


@dataclass
class Dataset:
    graph: Triples = field(default_factory=Triples)
    locations: dict[Term, str] = field(default_factory=dict)  # "works.csv:41"
    origins: dict[Term, Origin] = field(default_factory=dict)  # of those not from a graph
    whole_files: set[Path] = field(default_factory=set)  # all that they say is in the graph
    skipped: Counter[str] = field(default_factory=Counter)  # records that hold no music, by kind
    broken: int = 0  # records that could not be read
    records: Ledger = field(default_factory=Ledger)
    # Of a batch from a triplestore: tells, once, which subjects it is the one to report on.
    # It is given the composer of each expression and edition.
    claim: Callable[[Mapping[Term, Term]], set[Term]] | None = None
