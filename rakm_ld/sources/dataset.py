"""Everything that was read: the graph, and where its resources came from."""

import logging
from collections import Counter
from dataclasses import dataclass, field

from rakm_ld.rdf.terms import Term
from rakm_ld.rdf.triples import Triples

DEFAULT_BASE = "urn:rakm-ld:"

log = logging.getLogger("rakm_ld")


@dataclass
class Dataset:
    graph: Triples = field(default_factory=Triples)
    locations: dict[Term, str] = field(default_factory=dict)  # "works.csv:41"
    skipped: Counter[str] = field(default_factory=Counter)  # records that hold no music, by kind
    broken: int = 0  # records that could not be read
