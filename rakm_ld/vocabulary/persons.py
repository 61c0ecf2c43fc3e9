"""The persons whose names we know: the composers of Anlage M 9, and some of many spellings."""

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import lru_cache
from typing import Protocol

from rakm_ld.rdf.namespaces import RAKM, SKOS
from rakm_ld.rdf.terms import Term, value_of
from rakm_ld.support.process import once
from rakm_ld.vocabulary import files
from rakm_ld.vocabulary.personal_names import LONGEST, Words, begins, readings_of
from rakm_ld.vocabulary.schemes import number_at

_TOLERANCE = 3  # years by which reference works differ on one life


class Life(Protocol):
    @property
    def born(self) -> int | None: ...

    @property
    def died(self) -> int | None: ...


@dataclass(frozen=True, slots=True, eq=False)
class KnownPerson:
    term: Term
    name: str
    born: int | None
    died: int | None
    spellings: tuple[Words, ...]  # the preferred one first
    in_annex: int  # how many of them stand beside the catalogues of Anlage M 9


@lru_cache(maxsize=1 << 14)
def persons_named(
    name: str, born: int | None = None, died: int | None = None
) -> tuple[KnownPerson, ...]:
    """Those whom a name may mean, in either word order, with initials, or as a surname alone.

    >>> [person.name for person in persons_named("Peter Tschaikowsky")]
    ['Čajkovskij, Pëtr I.']
    """
    years = [int(year) for year in re.findall(r"\d{4}", name[:LONGEST])]
    born, died = born or next(iter(years), None), died or next(iter(years[1:]), None)
    found: dict[KnownPerson, bool] = {}
    for asked in readings_of(name):
        for person in _by_surname().get(asked.family, ()):
            is_named = any(_is_spelt(asked, known) for known in person.spellings)
            if is_named and could_have_lived(person, born, died):
                is_usual = person.spellings[0].family[0] == asked.family[0]
                found.setdefault(person, is_usual or bool(asked.given))
    # "Mendelssohn" alone is not Fanny Hensel.
    return tuple(person for person, is_likely in found.items() if is_likely) or tuple(found)


def by_annex_spelling(name: str, born: int | None, died: int | None) -> list[KnownPerson]:
    """Those whom a name fits without names.ttl. Minted IRIs rest on this, so that none changes
    when a spelling is added there."""
    return [
        person
        for asked in readings_of(name)
        for person in _by_surname().get(asked.family, ())
        if could_have_lived(person, born, died)
        and ("," in name or not asked.marks)
        and any(
            known.family == asked.family and _is_spelt(asked, known)
            for known in person.spellings[: person.in_annex]
        )
    ]


def could_have_lived(person: Life, born: int | None, died: int | None) -> bool:
    """One year that agrees is enough: the other may be mistyped."""
    pairs = ((born, person.born), (died, person.died))
    gaps = [abs(given - known) for given, known in pairs if given and known]
    return min(gaps, default=0) <= _TOLERANCE


def _is_spelt(asked: Words, known: Words) -> bool:
    return begins(asked.given, known.given) and asked.marks <= known.marks


@once
def _by_surname() -> dict[tuple[str, ...], list[KnownPerson]]:
    graphs = (files.scheme("catalogues"), files.scheme("names"))
    index = defaultdict(list)
    for graph in graphs:
        for term in graph.column(RAKM.name):
            name = graph.text(term, RAKM.name)
            variants = (value_of(v) for own in graphs for v in own.objects(term, SKOS.altLabel))
            spellings = tuple(readings_of(own)[0] for own in (name, *variants))
            born, died = (number_at(graph, term, p) for p in (RAKM.birthYear, RAKM.deathYear))
            in_annex = 1 + len(graph.objects(term, SKOS.altLabel)) if graph is graphs[0] else 0
            person = KnownPerson(term, name, born, died, spellings, in_annex)
            for family in dict.fromkeys(spelling.family for spelling in spellings):
                index[family].append(person)
    return dict(index)
