"""Uniform titles for a source: as a list, or written into its graph."""

from typing import TYPE_CHECKING

from rakm_ld.corpus import Label, corpora_of, corpus_of, write_labels
from rakm_ld.sources import DEFAULT_BASE, Sources
from rakm_ld.support.errors import speaking
from rakm_ld.support.process import bulk_work

if TYPE_CHECKING:
    import rdflib


@bulk_work()
def label(
    source: Sources,
    profile: str = "rak",
    *,
    base: str = DEFAULT_BASE,
    skip_invalid: bool = False,
    language: str = "en",
) -> list[Label]:
    """The uniform title of every work, expression and manifestation, in the order of the source.

    A source is a path, an endpoint or an `rdflib.Graph`; several are read as one. `base` is the
    namespace for what a table leaves without an IRI. Raises `InputError` if a source cannot be
    read; with `skip_invalid`, a broken PICA, MARC or JSON record is only logged.
    """
    with speaking(language):
        corpora = corpora_of(source, profile, base, skip_invalid)
        return [item for corpus in corpora for item in corpus.labels()]


@bulk_work()
def labelled_graph(
    source: Sources,
    profile: str = "rak",
    *,
    base: str = DEFAULT_BASE,
    skip_invalid: bool = False,
    language: str = "en",
) -> "rdflib.Graph":
    """A new graph with every triple of the source, and the titles as labels."""
    from rakm_ld.rdf.rdflib_bridge import to_rdflib

    with speaking(language):
        return to_rdflib(write_labels(corpus_of(source, profile, base, skip_invalid)))
