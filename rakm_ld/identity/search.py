"""Which works a typed title may mean."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator
from itertools import product

from rakm_ld.corpus import Corpus
from rakm_ld.corpus.reading import corpus_of_text
from rakm_ld.facts.model import Agent, Resource
from rakm_ld.identity.index import Candidate, WorkIndex, decided
from rakm_ld.identity.traits import COLLECTION, OPUS, WORK, TraitReader, Traits, telling_words
from rakm_ld.identity.verdicts import WEIGHTS, Answer, Verdict
from rakm_ld.identity.works import compare_works
from rakm_ld.support.errors import InputError
from rakm_ld.support.text import loose
from rakm_ld.titles.elements import Kind
from rakm_ld.titles.profiles import GND, IDS, RAK, RDA
from rakm_ld.vocabulary.persons import persons_named

_IDENTIFYING = (Kind.TITLE, Kind.NUMBER, Kind.KEY, Kind.YEAR)  # "Sonaten, Kl" has none
_BY_TITLE = Verdict(Answer.SAME, frozenset({"name"}))
_NEAR_MISSES = 100  # that are compared


class TextSearch:
    """Once it is built it is only read, so threads may share it."""

    def __init__(self, corpus: Corpus) -> None:
        self._index = index = WorkIndex(corpus)
        self.persons = index.persons
        indexed = [
            r for own in index.oeuvres.values() for same in own.having.values() for r in same
        ]
        self._titled: dict[str, dict[Resource, None]] = defaultdict(dict)
        for own, resource in product(map(corpus.under, (RAK, GND, IDS, RDA)), indexed):
            title = own.title(resource)
            if any(element.kind in _IDENTIFYING for element in title):
                self._titled[loose(own.profile.write(title))][resource] = None
        self._hinted: dict[Hashable, list[Resource]] = defaultdict(list)
        for resource in indexed:
            for hint in set(_hints(index.traits[resource])):
                self._hinted[hint].append(resource)

    def candidates(self, text: str, composer: str = "", limit: int = 25) -> list[Candidate]:
        """The best first. The composer is a name or an IRI, or stands before a colon."""
        before, _, after = text.partition(": ")
        if not composer and after and self._is_person(before, text):
            composer, text = before, after
        agents: list[Agent | None] = [
            *(self.persons.named(composer) if composer else self._index.oeuvres)
        ]
        allowed = set(agents)
        titled = [r for r in self._titled.get(loose(text), ()) if r.composer in allowed]
        found = {r: Candidate(r, _BY_TITLE, 100, len(titled) == 1) for r in titled}
        for own in self._by_facts(text, agents) if agents else ():
            if own.is_match and (own.resource in titled or not titled):
                found[own.resource] = own._replace(score=100)
            found.setdefault(own.resource, own._replace(score=min(own.score, 99), is_match=False))
        ranked = sorted(
            found.values(), key=lambda own: (not own.is_match, -own.score, own.resource.term)
        )
        return [own for own in ranked if own.score][:limit]

    def _is_person(self, before: str, text: str) -> bool:
        """Also one who is not in the source: another's work of that title is no match."""
        if loose(text) in self._titled:
            return False
        return bool(self.persons.named(before) or persons_named(before))

    def _by_facts(self, text: str, agents: list[Agent | None]) -> list[Candidate]:
        asked = _read(text, agents[0] if len(agents) == 1 else None)
        if not asked:
            return []
        near = self._index.candidates(asked, dict.fromkeys(agents, Verdict(Answer.SAME)))
        match = decided(near).match
        verdicts = {own.resource: own.verdict for own in near}
        for resource in self._near_misses(asked, set(agents)):
            verdicts.setdefault(resource, compare_works(asked, self._index.traits[resource]))
        return [
            Candidate(
                resource,
                verdict,
                _score(asked, self._index.traits[resource], verdict),
                match is not None and match.resource is resource,
            )
            for resource, verdict in verdicts.items()
        ]

    def _near_misses(self, asked: Traits, agents: set[Agent | None]) -> list[Resource]:
        """Those that share the rarest words and facts with it."""
        hits: Counter[Resource] = Counter()
        for hint in dict.fromkeys(_hints(asked)):
            having = self._hinted.get(hint, ())
            for resource in having:
                if resource.composer in agents:
                    hits[resource] += 1000 // len(having) + 1
        return [resource for resource, _ in hits.most_common(_NEAR_MISSES)]


def _read(text: str, composer: Agent | None) -> Traits | None:
    for name in dict.fromkeys((composer.name if composer else None, None)):
        try:
            read = corpus_of_text(text, name)
        except InputError:
            continue
        return TraitReader(read.corpus.graph)[read.resource]
    return None


def _hints(traits: Traits) -> Iterator[Hashable]:
    yield from sorted(telling_words(traits.names | traits.variants))
    yield from ((siglum, value[:1]) for siglum, value in sorted(traits.numbers))
    if traits.form:
        yield "form", traits.form.name
    for source in traits.sources[:1]:
        yield from _hints(source)


def _score(asked: Traits, known: Traits, verdict: Verdict) -> int:
    """The share of what was asked that agrees, and less for each fact that differs."""
    if "kind" in verdict.differing and (asked.sources or known.sources):
        asked, known = _top(asked), _top(known)
        return round(0.6 * _score(asked, known, compare_works(asked, known)))
    if asked.kind == COLLECTION and known.kind == WORK:  # "Sonaten, Kl" may mean any of them
        asked = asked._replace(kind=WORK)
        return round(0.6 * _score(asked, known, compare_works(asked, known)))
    top = _top(asked)
    sigla = {number.siglum for number in top.numbers}
    given = {
        "name": top.names,
        "catalogue": sigla - {OPUS},
        "opus": OPUS in sigla,
        "serial": top.serial,
        "form": top.form,
        "medium": top.media.names,
        "key": top.key,
        "year": top.year,
        "part": asked.sources,
    }
    most = sum(WEIGHTS[fact] for fact, value in given.items() if value) or 1
    points: float = verdict.weight
    if "name" not in verdict.agreeing and (words := telling_words(asked.names)):
        shared = words & telling_words(known.names | known.variants)
        points += 0.75 * WEIGHTS["name"] * len(shared) / len(words)
    return round(min(100 * points / most, 100) * 0.8 ** len(verdict.differing))


def _top(traits: Traits) -> Traits:
    return _top(traits.sources[0]) if traits.sources else traits
