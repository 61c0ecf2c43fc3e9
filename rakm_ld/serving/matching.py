"""Which works a title may mean, and whether the facts of one of them agree with it."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

from rakm_ld.corpus import Label
from rakm_ld.corpus.reading import corpus_of_text
from rakm_ld.facts.model import Expression, Manifestation, Resource, Work
from rakm_ld.parsing.citations import citation_key, citation_keys
from rakm_ld.publishing.publication import Publication
from rakm_ld.support.errors import InputError
from rakm_ld.support.text import clean, loose
from rakm_ld.titles.elements import Kind, Title
from rakm_ld.titles.generator import Generator
from rakm_ld.titles.medium import RAK_MEDIA, statement
from rakm_ld.titles.profiles import GND, IDS, RAK, RDA
from rakm_ld.vocabulary.composers import composers_named
from rakm_ld.vocabulary.numbering import Series

_TAILS = (Kind.PART, Kind.VERSION, Kind.CONTENT, Kind.SELECTION, Kind.ARRANGEMENT)
_WEIGHTS = {
    "name": 4,
    "catalogue": 4,
    "opus": 3,
    "serial": 1,
    "form": 1,
    "medium": 1,
    "key": 1,
    "year": 1,
}
_PROFILES = (RAK, GND, IDS, RDA)  # a work's exact title in one of these needs no reading
_COMPARED = 200  # the likeliest candidates


class Candidate(NamedTuple):
    label: Label
    score: int  # up to 100
    is_match: bool


@dataclass(frozen=True)
class _Facts:
    said: dict[str, set[str]]  # of the work that its title starts from
    tail: str  # the part, version or arrangement
    own_names: set[str]  # of such a part


class Matcher:
    def __init__(self, publication: Publication) -> None:
        self._publication, generator = publication, publication.corpus.under(GND).titles
        music = [r for r in publication.in_order if not isinstance(r, Manifestation)]
        self._facts = {resource: _facts(resource, generator) for resource in music}
        self._index: dict[str, list[Resource]] = defaultdict(list)
        for resource, facts in self._facts.items():
            for key in _keys(facts):
                self._index[key].append(resource)
        self._titled: dict[str, set[Resource]] = defaultdict(set)
        for own, resource in product(map(publication.corpus.under, _PROFILES), music):
            if _identifies(title := own.title(resource)):
                self._titled[clean(own.profile.write(title)).casefold()].add(resource)

    def candidates(self, text: str, composer: str = "") -> list[Candidate]:
        """The best first. One is a match if it alone agrees, and in something that identifies."""
        before, _, after = text.partition(": ")
        if not composer and after and self._composers(before):
            composer, text = before, after
        agents = self._composers(composer) if composer else None
        titled = [r for r in self._titled.get(clean(text).casefold(), ()) if _is_by(r, agents)]
        judged = dict.fromkeys(titled, (100, True))
        for resource, score, agrees in self._by_facts(text, agents):
            judged.setdefault(
                resource, (min(score, 99) if titled else score, agrees and not titled)
            )
        agreeing = [resource for resource, (_, agrees) in judged.items() if agrees]
        found = [
            Candidate(self._publication.labels[resource.term], score, agreeing == [resource])
            for resource, (score, _) in judged.items()
            if score
        ]
        return sorted(
            found,
            key=lambda own: (not own.is_match, -own.score, own.label.sort_key, own.label.resource),
        )

    def _by_facts(self, text: str, agents: set[str] | None) -> list[tuple[Resource, int, bool]]:
        name = self._publication.name(next(iter(agents))) if agents and len(agents) == 1 else None
        try:
            own = corpus_of_text(text, name)
        except InputError:
            try:
                own = corpus_of_text(text)
            except InputError:
                return []
        asked = _facts(own.resource, own.corpus.under(GND).titles)
        hits: Counter[Resource] = Counter()
        for key in sorted(_keys(asked)):
            for resource in self._index.get(key, ()):
                if _is_by(resource, agents):
                    hits[resource] += (
                        1000 // len(self._index[key])
                        + 1
                        + (self._facts[resource].tail == asked.tail)
                    )
        return [(r, *_judge(asked, self._facts[r])) for r, _ in hits.most_common(_COMPARED)]

    def _composers(self, name: str) -> set[str]:
        words, listed = set(loose(name).split()), composers_named(name)
        agents = [self._publication.agents[term] for term in self._publication.oeuvres]
        return {
            agent.term
            for agent in agents
            if (words and words <= set(loose(agent.name).split()))
            or agent.listed in listed
            or agent.term == f"<{name}>"
        }


def _is_by(resource: Resource, agents: set[str] | None) -> bool:
    return agents is None or bool(resource.composer and resource.composer.term in agents)


def _identifies(title: Title) -> bool:
    """ "Sonaten, Kl" does not, even if the catalogue has only one."""
    return any(element.kind in (Kind.TITLE, Kind.NUMBER, Kind.KEY, Kind.YEAR) for element in title)


def _facts(resource: Resource, generator: Generator) -> _Facts:
    def tail_of(own: Resource) -> str:
        title = generator.title(own)
        start = next((at for at, element in enumerate(title) if element.kind in _TAILS), len(title))
        return loose(" ".join(element.text for element in title[start:]))

    work, tail = resource, tail_of(resource)
    while isinstance(work, Expression) and work.contents:
        work = work.contents[0]
    while isinstance(work, Work) and work.parent and tail_of(work):
        work = work.parent
    if not isinstance(work, Work):
        return _Facts({}, tail, set())
    tail = tail or ("expression" if isinstance(resource, Expression) else "")
    whole = work.whole or work
    form, scoring = work.form or whole.form, work.scoring or whole.scoring
    media = statement(scoring, work.epoch, RAK_MEDIA).performers
    said = {
        "name": _names(work),
        "form": {(form.see or form).name} if form else set(),
        "medium": {
            " ".join(
                sorted(f"{(p.medium.early or p.medium).name}{p.number}{p.hands}" for p in media)
            )
        }
        - {""},
        "key": {work.key.name} if work.key else set(),
        "year": {str(work.year)} if work.year else set(),
    }
    for number in work.numbers:
        kind = {Series.OPUS: "opus", Series.SERIAL: "serial"}.get(number.series, "catalogue")
        said.setdefault(kind, set()).update(
            citation_keys(number), {citation_key(str(number))} - {""}
        )
    if work.whole and not work.numbers:  # a member that has its number from its position
        numbers = [e.text for e in generator.title(work) if e.kind is Kind.NUMBER]
        said["opus" if "op." in "".join(numbers) else "catalogue"] = set(map(citation_key, numbers))
    return _Facts(said, tail, _names(resource) if isinstance(resource, Work) and tail else set())


def _names(work: Work) -> set[str]:
    texts = filter(None, (work.title, work.incipit, work.german_title, *work.nicknames))
    return {loose(name) for text in texts for name in (text.value, text.value[text.skip :])}


def _keys(facts: _Facts) -> set[str]:
    names = facts.said.get("name", set()) | facts.own_names
    words = {f"word {word}" for name in names for word in name.split() if len(word) > 3}
    said = {f"{kind} {value}" for kind, values in facts.said.items() for value in values}
    return said | words | {f"name {name}" for name in names}


def _judge(asked: _Facts, known: _Facts) -> tuple[int, bool]:
    """A score, and whether nothing differs while something identifies the work."""
    names = asked.said.get("name", set())
    is_by_own_name = not asked.tail and bool(names & known.own_names)
    said = known.said | ({"name": known.own_names} if is_by_own_name else {})
    given = {kind for kind, values in asked.said.items() if values}
    agree = {kind for kind in given if asked.said[kind] & said.get(kind, set())}
    differ = {kind for kind in given - agree if said.get(kind)}
    is_numbered = bool(agree & {"catalogue", "opus"})
    if is_numbered and "form" in agree:
        differ.discard("name")  # a nickname in another language
    is_same_level = is_by_own_name or asked.tail == known.tail
    is_identified = (
        is_numbered
        or "name" in agree
        or ({"form"} < agree and bool(agree & {"serial", "key", "year"}))
    )
    is_unconfirmed = bool(given & {"catalogue", "opus"}) and not (is_numbered or "name" in agree)
    shared = {w for name in names for w in name.split()} & {
        w for name in said.get("name", ()) for w in name.split()
    }
    points = sum(_WEIGHTS[kind] for kind in agree) + (bool(shared) and "name" not in agree)
    score = (
        100 * points / (sum(_WEIGHTS[kind] for kind in given) or 1) * (1 if is_same_level else 0.6)
    )
    return round(score * 0.8 ** len(differ)), is_identified and is_same_level and not (
        differ or is_unconfirmed
    )
