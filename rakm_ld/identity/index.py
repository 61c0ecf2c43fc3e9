"""The works of a corpus, found by what identifies them and never by comparing all pairs."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from typing import NamedTuple

from rakm_ld.corpus import Corpus
from rakm_ld.facts.model import Agent, Resource, Work
from rakm_ld.identity.persons import SURNAME, PersonIndex
from rakm_ld.identity.traits import COLLECTION, PART, WORK, WORK_KINDS, TraitReader, Traits
from rakm_ld.identity.verdicts import NUMBERS, Answer, Verdict
from rakm_ld.identity.works import compare_works

MOST_COMPARED = 40  # under one key. What so many share identifies none of them

_Shelf = dict[frozenset[str], list[Traits]]  # by the catalogues in which they have a number


class Candidate(NamedTuple):
    resource: Resource
    verdict: Verdict
    score: int = 0  # up to 100; only a search gives it
    is_match: bool = False


class Found(NamedTuple):
    """The one work that is certain, else those that may be it, the likeliest first."""

    match: Candidate | None = None
    candidates: tuple[Candidate, ...] = ()


class Oeuvre:
    """The works of one composer."""

    def __init__(self) -> None:
        self.having: dict[Traits, list[Resource]] = {}
        self._shelves: dict[Hashable, _Shelf] = {}
        self._sets: set[Hashable] = set()  # the numbers that others subdivide

    def add(self, resource: Resource, traits: Traits) -> None:
        if traits not in self.having:
            self.having[traits] = []
            sigla = _sigla(traits)
            for key in keys_of(traits):
                self._shelves.setdefault(key, {}).setdefault(sigla, []).append(traits)
            self._sets.update((s, value[:-1]) for s, value in traits.numbers if len(value) > 1)
        self.having[traits].append(resource)

    def compared(self, asked: Traits, but: Traits | None = None) -> dict[Traits, Verdict]:
        """Those that share a key with it and are not different."""
        near: dict[Traits, bool] = {}
        own = _sigla(asked)
        for key in keys_of(asked):
            for sigla, shelved in self._shelves.get(key, {}).items():
                # With a number in the same catalogue, they are found by it or are different.
                if key in asked.numbers or own.isdisjoint(sigla):
                    is_telling = len(shelved) <= MOST_COMPARED
                    for known in shelved[:MOST_COMPARED]:
                        near[known] = is_telling or near.get(known, False)
        if but:
            near.pop(but, None)
        found = {}
        for known, is_telling in near.items():
            verdict = self.compare(asked, known)
            if verdict.answer is not Answer.DIFFERENT:
                found[known] = verdict if is_telling else verdict.doubted()
        return found

    def compare(self, asked: Traits, known: Traits) -> Verdict:
        """Whatever has numbered members here is a cycle, even if no source calls it one."""
        if self._sets:
            asked, known = (
                own._replace(is_cycle=True)
                if not (own.key or own.serial or self._sets.isdisjoint(own.numbers))
                else own
                for own in (asked, known)
            )
        return compare_works(asked, known)


class WorkIndex:
    """Once it is built it is only read, so threads may share it."""

    def __init__(self, corpus: Corpus) -> None:
        self.corpus, self.traits = corpus, TraitReader(corpus.graph)
        oeuvres: dict[Agent | None, Oeuvre] = defaultdict(Oeuvre)
        for resource in corpus.resources:
            traits = self.traits[resource]
            # An edition stands for its work, which is here itself.
            if isinstance(resource, Work) or traits.kind not in WORK_KINDS:
                oeuvres[resource.composer].add(resource, traits)
        self.oeuvres = dict(oeuvres)
        self.persons = PersonIndex(filter(None, self.oeuvres))

    def composers_like(self, composer: Agent | None) -> dict[Agent | None, Verdict]:
        if composer is None:
            return (
                {None: Verdict(Answer.PERHAPS, frozenset({SURNAME}))}
                if None in self.oeuvres
                else {}
            )
        return dict(self.persons.like(composer).items())

    def candidates(self, asked: Traits, composers: dict[Agent | None, Verdict]) -> list[Candidate]:
        found = []
        for composer, person in composers.items():
            oeuvre = self.oeuvres[composer]
            for known, verdict in oeuvre.compared(asked).items():
                # A surname and "Sinfonien, op. 4" may as well be the brother's.
                if SURNAME in person.agreeing and not person.is_same:
                    verdict = (
                        verdict if verdict.agreeing & {"name", "catalogue"} else verdict.doubted()
                    )
                found += [Candidate(own, verdict) for own in oeuvre.having[known][:MOST_COMPARED]]
        return found


def decided(candidates: list[Candidate]) -> Found:
    """A match is the same work and has no rival. Only a number outranks one."""
    ranked = sorted(candidates, key=lambda own: (not own.verdict.is_same, -own.verdict.weight))
    same = [own for own in ranked if own.verdict.is_same]
    numbered = [own for own in same if own.verdict.agreeing & NUMBERS]
    if not (best := numbered or same):
        return Found(None, tuple(ranked))
    grounds = best[0].verdict.agreeing & {"name", "serial", "key", "year", "part"}
    rivals = best[1:]
    if not numbered:
        rivals += [own for own in ranked[len(same) :] if grounds <= own.verdict.agreeing]
    match = best[0]._replace(is_match=True)
    return Found(None, tuple(ranked)) if rivals else Found(match, (match,))


def _sigla(traits: Traits) -> frozenset[str]:
    return frozenset(number.siglum for number in traits.numbers)


def keys_of(traits: Traits) -> Iterator[Hashable]:
    """Two works that are the same, or may well be, have one of these in common."""
    yield from traits.numbers
    names = (*traits.names, *traits.variants)
    yield from names
    if traits.heading and (traits.numbers or traits.serial or traits.key or traits.year):
        yield traits.heading
    form = traits.form and (traits.form.early or traits.form).name
    if traits.kind == COLLECTION:
        yield form, traits.media
    elif traits.kind == WORK:
        yield from ((form, own) for own in (traits.serial, traits.key, traits.year) if own and form)
    elif traits.sources:
        own = (traits.place, traits.serial, traits.section, form, *names)
        marks = [*filter(None, own)] if traits.kind == PART else [traits.kind]
        yield from ((key, mark) for key in _keys_above(traits.sources[0]) for mark in marks)


def _keys_above(traits: Traits) -> list[Hashable]:
    """Those of the nearest that has a number, so that the keys of a part's part do not multiply."""
    while traits.sources and not traits.numbers:
        traits = traits.sources[0]
    return [*(traits.numbers if traits.sources else keys_of(traits))]
