"""A dataset limited to the works of some composers."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from rakm_ld.parsing.names import Name, read_name
from rakm_ld.parsing.years import read_year
from rakm_ld.rdf.namespaces import RAKM, RDFS, SKOS, current
from rakm_ld.rdf.terms import Term, iri, is_literal, value_of
from rakm_ld.rdf.triples import Triples
from rakm_ld.sources.dataset import Dataset
from rakm_ld.support.errors import InputError, suggestion
from rakm_ld.support.log import log
from rakm_ld.support.messages import say
from rakm_ld.support.text import clean
from rakm_ld.vocabulary.personal_names import begins, readings_of
from rakm_ld.vocabulary.persons import could_have_lived

# By these, a resource belongs to whoever composed what it points to.
_BELONGING = (
    *(RAKM.partOf, RAKM.versionOf, RAKM.realises, RAKM.includes),
    *(RAKM.embodies, RAKM.volumeOf, RAKM.content, RAKM.work),
)


def person_asked_for(text: str) -> Name:
    address = text.strip().removeprefix("<").removesuffix(">")
    is_address = address.startswith(("http://", "https://", "urn:"))
    return Name(term=current(iri(address))) if is_address else read_name(text)


class Selection:
    """A surname alone takes everyone of that name."""

    def __init__(self, composers: Sequence[str]) -> None:
        self._asked = {text: person_asked_for(text) for text in composers}
        self._missing = dict.fromkeys(composers)
        self._met: set[str] = set()

    def of(self, dataset: Dataset) -> Dataset:
        """Their works with all that depends on them. What these point to stays as context."""
        graph, composers = dataset.graph, dataset.graph.column(RAKM.composer)
        agents = {agent for agents in composers.values() for agent in agents}
        chosen = {agent for agent in agents if self._wants(agent, graph)}
        works = [work for work, agents in composers.items() if not chosen.isdisjoint(agents)]
        own = _reached(works, _dependents(graph)) | chosen
        catalogues = [c for a in chosen for c in graph.subjects(RAKM.cataloguesWorksOf, a)]
        links: dict[Term, list[Term]] = defaultdict(list)
        for subject, _, value in graph:
            if not is_literal(value):
                links[subject].append(value)
        kept = _reached([*own, *catalogues], links)
        graph.remove({subject for subject, _, _ in graph} - kept)
        own |= kept - composers.keys() - {s for p in _BELONGING for s in graph.column(p)}

        def claim(titled_by: Mapping[Term, Term]) -> set[Term]:
            return own & dataset.claim(titled_by) if dataset.claim else own

        return replace(dataset, whole_files=set(), claim=claim)

    def check(self) -> None:
        """Say whom no dataset had. It is an error if that is all of them."""
        said = [
            say("file.no-such-composer", name=text, near=suggestion(text, self._met))
            for text in self._missing
        ]
        if len(said) == len(self._asked):
            raise InputError(" ".join(said))
        for sentence in said:
            log.warning(sentence)

    def _wants(self, agent: Term, graph: Triples) -> bool:
        names = (graph.text(agent, p) for p in (RAKM.name, SKOS.prefLabel, RDFS.label))
        name = clean(value_of(agent) if is_literal(agent) else next(filter(None, names), ""))
        born, died = (read_year(graph.text(agent, p)) for p in (RAKM.birthYear, RAKM.deathYear))
        aliases = [Name(name, born, died, current(term)) for term in graph.aliases(agent)]
        self._met.add(name)
        fitting = [
            text
            for text, asked in self._asked.items()
            if any(_is_meant(asked, alias) for alias in aliases)
        ]
        for text in fitting:
            self._missing.pop(text, None)
        return bool(fitting)


def _is_meant(asked: Name, person: Name) -> bool:
    if asked.term == person.term or (asked.known and asked.known is person.known):
        return True
    return could_have_lived(person, asked.born, asked.died) and any(
        one.family == other.family and begins(one.given, other.given)
        for one in (readings_of(asked.name) if asked.name else ())
        for other in readings_of(person.name or (person.listed.name if person.listed else ""))
    )


def _dependents(graph: Triples) -> dict[Term, list[Term]]:
    """A part or version with a composer of its own goes by that composer."""
    dependents: dict[Term, list[Term]] = defaultdict(list)
    for predicate in _BELONGING:
        for subject, targets in graph.column(predicate).items():
            for target in () if subject in graph.column(RAKM.composer) else targets:
                dependents[target].append(subject)
    return dependents


def _reached(start: Iterable[Term], links: Mapping[Term, Sequence[Term]]) -> set[Term]:
    reached = set(queue := list(start))
    for term in queue:
        fresh = [other for other in links.get(term, ()) if other not in reached]
        reached.update(fresh)
        queue += fresh
    return reached
