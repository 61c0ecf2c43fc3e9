"""The groups of resources in one corpus that are the same work."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import combinations

from rakm_ld.corpus import Corpus
from rakm_ld.facts.model import Agent, Resource, Work
from rakm_ld.identity.index import Oeuvre
from rakm_ld.identity.persons import PersonIndex, compare_persons
from rakm_ld.identity.traits import TraitReader, Traits


def duplicates_in(corpus: Corpus, among: Iterable[Resource] | None = None) -> list[list[Resource]]:
    """Groups of two or more, each in the order of the source. By default among all works."""
    works = (resource for resource in corpus.resources if isinstance(resource, Work))
    resources: list[Resource] = list(works if among is None else among)
    traits, person = TraitReader(corpus.graph), _persons(resources)
    oeuvres: dict[Agent | None, Oeuvre] = defaultdict(Oeuvre)
    for resource in resources:
        oeuvres[person.get(resource.composer)].add(resource, traits[resource])
    place = {resource: at for at, resource in enumerate(resources)}
    groups = [
        sorted((own for member in group for own in oeuvre.having[member]), key=place.__getitem__)
        for oeuvre in oeuvres.values()
        for group in _groups(oeuvre)
    ]
    return sorted(groups, key=lambda group: place[group[0]])


def _persons(resources: list[Resource]) -> dict[Agent | None, Agent]:
    """For each composer the first who is the same person, unless namesakes leave that open."""
    agents = [agent for agent in dict.fromkeys(r.composer for r in resources) if agent]
    index = PersonIndex(agents)
    first: dict[Agent | None, Agent] = {}
    order = {agent: at for at, agent in enumerate(agents)}
    for agent in agents:
        same = sorted(index.like(agent), key=order.__getitem__) or [agent]
        is_one = all(compare_persons(a, b).is_same for a, b in combinations(same[:10], 2))
        first[agent] = same[0] if is_one else agent
    return first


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
    clear = {one for one, others in same.items() if not _contradict(oeuvre, others)}
    grouped: set[Traits] = set()
    for start in same:
        if start in grouped:
            continue
        group = [start]
        grouped.add(start)
        for member in group if start in clear else ():
            for other in same[member]:
                if (
                    other in clear
                    and other not in grouped
                    and not _contradict(oeuvre, [other, *group[:10]])
                ):
                    group.append(other)
                    grouped.add(other)
        has_copies = len(oeuvre.having[start]) > 1 and oeuvre.compare(start, start).is_same
        if len(group) > 1 or has_copies:
            yield group


def _contradict(oeuvre: Oeuvre, several: list[Traits]) -> bool:
    verdicts = (oeuvre.compare(a, b) for a, b in combinations(several, 2))
    return any(verdict.differing and not verdict.is_same for verdict in verdicts)
