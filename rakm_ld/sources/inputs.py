"""What can be given as a source, and how it is to be read."""

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import TYPE_CHECKING, TypeAlias, Union

from rakm_ld.sources.records.ledger import Unread
from rakm_ld.sources.triplestore.endpoint import Endpoint, is_url

if TYPE_CHECKING:
    import rdflib

Source: TypeAlias = Union[str, os.PathLike[str], Endpoint, "rdflib.Graph"]


@dataclass(frozen=True)
class Input:
    """One source or several, with the way to read them. It stands wherever a source does."""

    source: Source | Iterable[Source]
    _: KW_ONLY
    columns: Mapping[str, str] = field(default_factory=dict)
    """Of a table: the field that a header stands for."""
    sheets: Sequence[str] = ()
    """Of a workbook: the sheets to read."""
    fill_down: bool = False
    """Of a table: an empty composer is the one above."""
    mapping: str | os.PathLike[str] | None = None
    """Of RDF: a file with a SPARQL CONSTRUCT from its model to ours."""
    composers: Sequence[str] = ()
    """Names or IRIs; only these composers' works are read."""
    unread: Unread = "report"
    """Of records: what becomes of the fields that are not read. `convert` and `revise` set it."""


Sources: TypeAlias = Source | Iterable[Source] | Input


def as_input(sources: Sources) -> Input:
    """With its sources in a list, so that they can be gone through twice."""
    given = sources if isinstance(sources, Input) else Input(sources)
    return replace(given, source=listed(given))


def listed(sources: Sources) -> list[Source]:
    sources = sources.source if isinstance(sources, Input) else sources
    is_one = isinstance(sources, str | os.PathLike | Endpoint) or hasattr(sources, "triples")
    given: list[Source] = [sources] if is_one else list(sources)  # type: ignore[list-item, arg-type]
    return [Endpoint(str(source)) if is_url(source) else source for source in given]


def lone_endpoint(sources: Sources) -> Endpoint | None:
    given = listed(sources)
    return given[0] if len(given) == 1 and isinstance(given[0], Endpoint) else None
