"""The groups of resources in one corpus that are the same work."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import combinations

from rakm_ld.corpus import Corpus
from rakm_ld.facts.model import Agent, Resource, Work
from rakm_ld.identity.index import Oeuvre
from rakm_ld.identity.persons import PersonIndex, compare_persons
from rakm_ld.identity.traits import TraitReader, Traits
from rakm_ld.vocabulary.persons import persons_named

_FEW = 10  # of a group that are compared with each other


def duplicates_in(corpus: Corpus, among: Iterable[Resource] | None = None) -> list[list[Resource]]:
    """Groups of two or more, each in the order of the source. By default among all works."""
    works = (resource for resource in corpus.resources if isinstance(resource, Work))
    resources: list[Resource] = list(works if among is None else among)
    person = _persons(resources)
    by_composer: dict[Agent | None, list[Resource]] = defaultdict(list)
    for resource in resources:
        by_composer[person.get(resource.composer)].append(resource)
    groups = [group for own in by_composer.values() for group in _of_one_composer(corpus, own)]
    place = {resource: at for at, resource in enumerate(resources)}
    ordered = (sorted(group, key=place.__getitem__) for group in groups)
    return sorted(ordered, key=lambda group: place[group[0]])


def _of_one_composer(corpus: Corpus, resources: list[Resource]) -> Iterator[list[Resource]]:
    """Only one composer's index is held at a time."""
    traits, oeuvre = TraitReader(corpus.graph), Oeuvre()
    for resource in resources:
        if resource.composer or traits[resource].names:  # anybody may have an op. 2
            oeuvre.add(resource, traits[resource])
    return ([own for member in group for own in oeuvre.having[member]] for group in _groups(oeuvre))


def _persons(resources: list[Resource]) -> dict[Agent | None, Agent]:
    """For each composer the one who stands for that person, unless namesakes leave it open."""
    agents = [agent for agent in dict.fromkeys(r.composer for r in resources) if agent]
    index = PersonIndex(agents)
    chosen: dict[Agent | None, Agent] = {}
    for agent in agents:
        like = index.like(agent)
        is_one = all(compare_persons(a, b).is_same for a, b in combinations([*like][:_FEW], 2))
        # "Reinecke, C." is the list's only Reinecke. "Mozart" need not be its Leopold.
        is_left_open = persons_named(agent.name) and not any(v.is_same for v in like.values())
        same = [agent, *like] if is_one and not is_left_open else [agent]
        chosen[agent] = max(same, key=lambda own: (len(own.name), own.term))
    return chosen


def _groups(oeuvre: Oeuvre) -> Iterator[list[Traits]]:
    """Whatever is the same as two that contradict each other joins neither of them."""
    same = {
        one: [
            other
            for other, verdict in oeuvre.compared(one, but=one).items()
            if verdict.is_same and oeuvre.compare(other, one).is_same
        ]
        for one in oeuvre.having
    }
    free = {one for one, others in same.items() if not _contradict(oeuvre, others)}
    grouped: set[Traits] = set()
    for start in same:
        if start in grouped:
            continue
        group = _grown(oeuvre, start, same, free) if start in free else [start]
        grouped.update(group)
        has_copies = len(oeuvre.having[start]) > 1 and oeuvre.compare(start, start).is_same
        if len(group) > 1 or has_copies:
            yield group


def _grown(
    oeuvre: Oeuvre, start: Traits, same: dict[Traits, list[Traits]], free: set[Traits]
) -> list[Traits]:
    """It, what is the same as it, and so on. They are taken out of `free`."""
    group = [start]
    free.remove(start)
    for member in group:
        for other in same[member]:
            if other in free and not _contradict(oeuvre, [other, *group[:_FEW]]):
                group.append(other)
                free.remove(other)
    return group


def _contradict(oeuvre: Oeuvre, several: list[Traits]) -> bool:
    verdicts = (oeuvre.compare(a, b) for a, b in combinations(several, 2))
    return any(verdict.differing and not verdict.is_same for verdict in verdicts)
