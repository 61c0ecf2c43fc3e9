"""What a number alone tells of a work: its work group (M 508,9) or its cycle (Anlage M 11)."""

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from rakm_ld.rdf.namespaces import DCT, RAKM, RDFS, SKOS
from rakm_ld.rdf.terms import TRUE, Term, language_of, value_of
from rakm_ld.rdf.triples import Triples
from rakm_ld.support.process import once
from rakm_ld.vocabulary import files
from rakm_ld.vocabulary.composers import ListedComposer
from rakm_ld.vocabulary.concepts import Form
from rakm_ld.vocabulary.numbering import Number
from rakm_ld.vocabulary.schemes import FORMS

_SPAN = re.compile(r"(.*?[ ,])(\d{1,9})[a-z]?(?: - (\d{1,9}))?")


@dataclass(frozen=True, slots=True, eq=False)
class WorkGroup:
    form: Form
    numbers: tuple[str, ...]
    has_titled_works: bool


@dataclass(frozen=True, slots=True, eq=False)
class ListedCycle:
    title: str
    language: str
    section: str  # "production 1"
    numbers: tuple[str, ...]


class _Span(NamedTuple):
    stem: str
    first: int
    last: int


@lru_cache(maxsize=1 << 14)
def work_group(composer: ListedComposer | None, number: Number) -> WorkGroup | None:
    """The group in which the composer's catalogue lists that number."""
    groups = _groups().get(composer.term, ()) if composer and number.catalogue else ()
    return next((group for group in groups if _is_among(str(number), group.numbers)), None)


@lru_cache(maxsize=1 << 14)
def listed_cycle(composer: ListedComposer | None, number: Number) -> ListedCycle | None:
    """The cycle that has that number, or a member with it."""
    cycles = _cycles().get(composer.term, ()) if composer else ()
    return next((cycle for cycle in cycles if _is_among(str(number), cycle.numbers)), None)


def _is_among(cited: str, listed: tuple[str, ...]) -> bool:
    """A range takes in "BWV 82a", but not the movement "BWV 147,10".

    >>> [_is_among(n, ("BWV 1 - 200",)) for n in ("BWV 82a", "BWV 147,10", "BWV 199 - 201")]
    [True, False, False]
    """
    own = _span(cited)
    for entry in listed:
        if entry == cited or (entry.endswith("*") and cited.startswith(entry[:-1])):
            return True
        span = _span(entry) if " - " in entry else None
        if (
            own
            and span
            and own.stem == span.stem
            and span.first <= own.first <= own.last <= span.last
        ):
            return True
    return False


@lru_cache(maxsize=1 << 10)
def _span(text: str) -> _Span | None:
    found = _SPAN.fullmatch(text)
    return _Span(found[1], int(found[2]), int(found[3] or found[2])) if found else None


def _numbers(graph: Triples, node: Term) -> tuple[str, ...]:
    return tuple(map(value_of, graph.objects(node, RAKM.numbers)))


@once
def _groups() -> dict[Term | None, list[WorkGroup]]:
    graph, groups = files.scheme("catalogues"), defaultdict(list)
    for catalogue, nodes in graph.column(RAKM.workGroup).items():
        for node in nodes:
            form = FORMS[graph.objects(node, RAKM.groupForm)[0]]
            is_titled = graph.one(node, RAKM.hasTitledWorks) == TRUE
            group = WorkGroup(form, _numbers(graph, node), is_titled)
            groups[graph.one(catalogue, RAKM.cataloguesWorksOf)].append(group)
    return dict(groups)


@once
def _cycles() -> dict[Term | None, list[ListedCycle]]:
    graph, cycles = files.scheme("cycles"), defaultdict(list)
    for term, nodes in graph.column(RAKM.workGroup).items():
        label = graph.objects(term, SKOS.prefLabel)[0]
        for node in nodes:
            section = graph.text(node, RDFS.label)
            cycle = ListedCycle(value_of(label), language_of(label), section, _numbers(graph, node))
            cycles[graph.one(term, DCT.creator)].append(cycle)
    return dict(cycles)
