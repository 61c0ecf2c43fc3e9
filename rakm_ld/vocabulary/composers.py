"""The composers of Anlage M 9, their catalogues, and how a name finds them."""

from dataclasses import dataclass
from functools import cache, lru_cache

from rakm_ld.rdf.namespaces import DCT, RAKM, SKOS, current
from rakm_ld.rdf.terms import Term
from rakm_ld.support.process import once
from rakm_ld.support.text import fold
from rakm_ld.vocabulary import files
from rakm_ld.vocabulary.catalogues import Catalogue, catalogues_in
from rakm_ld.vocabulary.persons import persons_named
from rakm_ld.vocabulary.schemes import german_label, number_at


@dataclass(frozen=True, slots=True, eq=False)
class ListedComposer:
    term: Term
    name: str
    born: int | None
    died: int | None
    language: str
    gnd: Term | None
    catalogues: tuple[Catalogue, ...]
    cycles: tuple[str, ...]  # Anlage M 11


@once
def listed_composers() -> dict[Term, ListedComposer]:
    """Anlage M 9, by our IRI and by the GND's."""
    graph, cycles = files.scheme("catalogues"), files.scheme("cycles")
    composers = [
        ListedComposer(
            term,
            graph.text(term, RAKM.name),
            number_at(graph, term, RAKM.birthYear),
            number_at(graph, term, RAKM.deathYear),
            graph.text(term, RAKM.termLanguage),
            graph.one(term, SKOS.exactMatch),
            catalogues,
            tuple(german_label(cycles, cycle) for cycle in cycles.subjects(DCT.creator, term)),
        )
        for term, catalogues in catalogues_in(graph).items()
    ]
    return {c.term: c for c in composers} | {c.gnd: c for c in composers if c.gnd}


def composer_by_iri(term: Term) -> ListedComposer | None:
    return listed_composers().get(current(term))


@lru_cache(maxsize=1 << 14)
def composers_named(
    name: str, born: int | None = None, died: int | None = None
) -> tuple[ListedComposer, ...]:
    """Those whom a name may mean, in either word order, with initials, or as a surname alone.

    >>> [c.name for c in composers_named("J. S. Bach")]
    ['Bach, Johann Sebastian']
    >>> composers_named("Schubert, Franz", born=1808)
    ()
    """
    listed = listed_composers()
    return tuple(listed[p.term] for p in persons_named(name, born, died) if p.term in listed)


@cache
def all_sigla() -> frozenset[str]:
    """The folded sigla of every catalogue in the annex."""
    catalogues = (c for composer in listed_composers().values() for c in composer.catalogues)
    return frozenset(fold(siglum) for c in catalogues for siglum in (*c.sigla, *c.variants))
