"""Thematic catalogues: those of Anlage M 9, and those that a user's graph declares."""

from collections import defaultdict
from dataclasses import dataclass

from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import TRUE, Term, value_of
from rakm_ld.rdf.triples import Triples
from rakm_ld.support.text import clean
from rakm_ld.vocabulary.schemes import number_at

UNRANKED = 50  # a user's catalogue follows those of the annex unless it has a rank


@dataclass(frozen=True, slots=True, eq=False)
class Catalogue:
    """One authoritative numbering of a composer's works."""

    sigla: tuple[str, ...]
    variants: tuple[str, ...] = ()
    rank: int = UNRANKED
    groups: frozenset[Term] = frozenset()
    roman_groups: bool = False
    lettered_groups: frozenset[str] = frozenset()
    renumbered: bool = False


def catalogues_in(graph: Triples) -> dict[Term, tuple[Catalogue, ...]]:
    """The catalogues that a graph declares, by composer and in order of rank."""
    found: dict[Term, list[Catalogue]] = defaultdict(list)
    for term, composers in sorted(graph.column(RAKM.cataloguesWorksOf).items()):
        sigla, variants, lettered = (
            tuple(clean(value_of(value)) for value in graph.objects(term, predicate))
            for predicate in (RAKM.siglum, RAKM.variantSiglum, RAKM.letteredGroup)
        )
        rank = number_at(graph, term, RAKM.rank)
        catalogue = Catalogue(
            sigla,
            variants,
            UNRANKED if rank is None else rank,
            frozenset(graph.objects(term, RAKM.groupsForm)),
            graph.one(term, RAKM.romanGroups) == TRUE,
            frozenset(lettered),
            graph.one(term, RAKM.renumbered) == TRUE,
        )
        for composer in set(composers) if sigla else ():
            found[composer].append(catalogue)
    return {term: tuple(sorted(own, key=lambda c: c.rank)) for term, own in found.items()}
