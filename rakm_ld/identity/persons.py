"""Whether two agents are one person: by identifier, else by name, epithet and years."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import product

from rakm_ld.facts.model import Agent
from rakm_ld.identity.verdicts import Answer, Verdict, different
from rakm_ld.parsing.names import read_name
from rakm_ld.rdf.namespaces import GND, current
from rakm_ld.rdf.terms import Term, iri
from rakm_ld.support.text import fold, loose
from rakm_ld.vocabulary.personal_names import Words, begins, readings_of
from rakm_ld.vocabulary.persons import could_have_lived, persons_named

SURNAME, INITIALS = "surname", "initials"  # all that agrees, where the answer is perhaps


def compare_persons(one: Agent, other: Agent) -> Verdict:
    """
    >>> def person(name, born=None): return Agent(f"<urn:{name}>", name, born)
    >>> compare_persons(person("Carl Reinecke"), person("Reinecke, Carl", 1824)).answer.value
    'same'
    >>> compare_persons(person("Reinecke, C."), person("Reinecke, Carl")).answer.value
    'perhaps'
    """
    if one is other:
        return _verdict(Answer.SAME, "identifier")
    if _gnd(one) and _gnd(other):
        is_same = _gnd(one) == _gnd(other)
        return _verdict(Answer.SAME, "identifier") if is_same else different("identifier")
    if one.listed and other.listed:
        return (
            _verdict(Answer.SAME, "person") if one.listed is other.listed else different("person")
        )
    if not could_have_lived(one, other.born, other.died):
        return different("years")
    if one.is_body or other.is_body:
        is_same = fold(one.name) == fold(other.name)
        return _verdict(Answer.SAME, "person") if is_same else different("person")
    verdict = _by_spellings(one, other) or _by_words(one, other)
    is_dated = (one.born and other.born) or (one.died and other.died)
    if verdict.answer is Answer.PERHAPS and is_dated:
        return _verdict(Answer.SAME, *verdict.agreeing, "years")
    # The annex's composer has a namesake, or a source left it open who is meant.
    return verdict.doubted() if one.listed or other.listed else verdict


def _gnd(agent: Agent) -> Term | None:
    term = current(agent.term)
    return term if term in GND else None


def _verdict(answer: Answer, *facts: str) -> Verdict:
    return Verdict(answer, frozenset(facts))


def _by_spellings(one: Agent, other: Agent) -> Verdict | None:
    """For those whose spellings are known."""
    first, second = (persons_named(own.name, own.born, own.died) for own in (one, other))
    if len(first) == 1 and first == second:
        return _verdict(Answer.SAME, "person")
    return None


def _by_words(one: Agent, other: Agent) -> Verdict:
    pairs = product(readings_of(one.name), readings_of(other.name))
    found = [verdict for a, b in pairs if a.family == b.family and (verdict := _alike(a, b))]
    return next((v for v in found if v.is_same), found[0]) if found else different("person")


def _alike(one: Words, other: Words) -> Verdict | None:
    """Of two bearers of one surname."""
    if not (one.marks <= other.marks or other.marks <= one.marks):
        return None
    short, full = sorted((one.given, other.given), key=len)
    if not (begins(short, full) or begins(full[: len(short)], short)):
        return None
    if one.marks != other.marks or (full and not short):
        return _verdict(Answer.PERHAPS, SURNAME)
    return _verdict(Answer.SAME, "person") if short == full else _verdict(Answer.PERHAPS, INITIALS)


class PersonIndex:
    """Agents by identifier, and by surname and initial."""

    def __init__(self, agents: Iterable[Agent]) -> None:
        self._agents = list(dict.fromkeys(agents))
        self._by_key: dict[object, list[Agent]] = defaultdict(list)
        for agent in self._agents:
            for key in _keys(agent, is_asked=False):
                self._by_key[key].append(agent)

    def like(self, asked: Agent) -> dict[Agent, Verdict]:
        """The others who are that person, else those who may be."""
        near = (agent for key in _keys(asked, is_asked=True) for agent in self._by_key.get(key, ()))
        verdicts = {
            agent: compare_persons(asked, agent)
            for agent in dict.fromkeys(near)
            if agent is not asked
        }
        same = {agent: verdict for agent, verdict in verdicts.items() if verdict.is_same}
        return same or {a: v for a, v in verdicts.items() if v.answer is Answer.PERHAPS}

    def named(self, text: str) -> list[Agent]:
        """Those whom someone may mean by a name, some words of one, an IRI or a GND number."""
        if (term := iri(text.strip().strip("<>"))) in self._by_term:
            return [self._by_term[term]]
        name = read_name(text)
        asked = Agent(name.term or "", name.name, name.born, name.died, listed=name.listed)
        words = set(loose(name.name).split()) if "," not in text else set()
        like = self.like(asked)
        if like and not name.is_surname:
            return list(like)
        return [
            agent
            for agent in self._agents
            if agent in like or (words and not name.born and words <= {*loose(agent.name).split()})
        ]

    @cached_property
    def _by_term(self) -> dict[Term, Agent]:
        return {agent.term: agent for agent in self._agents}


def _keys(agent: Agent, *, is_asked: bool) -> Iterator[object]:
    """A surname alone meets all who bear it; with a forename, those of that initial or of none."""
    yield from filter(None, (_gnd(agent), agent.listed))
    yield from persons_named(agent.name)
    for family, given, _ in readings_of(agent.name):
        initial = given[0][0] if given else ""
        if not is_asked:
            yield from (family, (family, initial))
        else:
            yield from ((family, initial), (family, "")) if initial else (family,)
