"""The matches of one file's works, and what is to be said of them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, partial

from rakm_ld.corpus import Corpus
from rakm_ld.facts.links import sources_of
from rakm_ld.facts.model import Manifestation, Resource, Work
from rakm_ld.identity.traits import TraitReader
from rakm_ld.rdf.terms import Term
from rakm_ld.revising.authority import Authority, Link, Links, links_of
from rakm_ld.revising.gaps import Gain, fill
from rakm_ld.revising.rows import Offer
from rakm_ld.support.messages import Message
from rakm_ld.support.notes import CHECK, status_of
from rakm_ld.support.text import loose
from rakm_ld.titles.elements import Kind, Title

_NO_LINKS = Links()
_INTERPRETED = frozenset({"name", "form", "medium"})  # a number or a key is plainly what it is


class Linker:
    """It fills the gaps of the corpus's works, so it must come before any title is asked for.

    `chosen` has the IRI of a candidate for each resource whose user has picked one.
    """

    def __init__(
        self, corpus: Corpus, authorities: Sequence[Authority], chosen: Mapping[Term, str]
    ) -> None:
        self._corpus, self._chosen = corpus, chosen
        self._links: dict[Resource, Links] = {}
        self._gains: dict[Resource, list[Gain]] = {}
        if authorities:
            traits = TraitReader(corpus.graph)
            self._find(traits, authorities)
            self._fill(traits)

    def match_of(self, resource: Resource) -> Link | None:
        return self._links.get(resource, _NO_LINKS).match

    def offers(self, resource: Resource) -> tuple[Offer, ...]:
        candidates = self._links.get(resource, _NO_LINKS).candidates
        return tuple(Offer(link.iri, self._written(link)) for link in candidates)

    def messages(self, resource: Resource) -> Iterator[Message]:
        match, candidates = self._links.get(resource, _NO_LINKS)
        if match and candidates:
            yield Message("revise.chosen", iri=match.iri)
        for link in () if match else candidates:
            facts = _named(sorted(link.verdict.differing))
            code = "revise.candidate-but" if facts else "revise.candidate"
            yield Message(code, title=self._written(link), iri=link.iri, facts=facts)
        if match and (said := self._filled(resource) or self._other_title(resource, match)):
            yield said
        while self._gains and sources_of(resource):
            resource = sources_of(resource)[0]
            yield from filter(None, [self._filled(resource)])

    def _find(self, traits: TraitReader, authorities: Sequence[Authority]) -> None:
        found = cache(partial(links_of, authorities=authorities))
        for resource in self._corpus.resources:
            if not isinstance(resource, Manifestation):
                links = found(traits[resource], resource.composer)
                wanted = self._chosen.get(resource.term)
                if picked := [link for link in links.candidates if link.iri == wanted]:
                    links = links._replace(match=picked[0])
                if links != _NO_LINKS:
                    self._links[resource] = links

    def _fill(self, traits: TraitReader) -> None:
        for work, (match, _) in self._links.items():
            if match and isinstance(work, Work) and isinstance(match.resource, Work):
                own, known = traits[work], match.authority.traits[match.resource]
                if own.kind == known.kind:
                    gains = fill(work, own, match.resource, known, match.verdict)
                    if self._has_addition(match.resource, match):
                        work.shares_title = True
                    self._gains[work] = gains

    def _has_addition(self, work: Work, link: Link) -> bool:
        """Whether the authority tells it from a namesake (M 505,6)."""
        if work.parent or work.section or work.qualifier or not (work.title or work.incipit):
            return False
        title = self._theirs(link).title(work)
        return len(title) > 1 and title[0].kind is Kind.TITLE

    def _filled(self, resource: Resource) -> Message | None:
        """What its title has from its match, which is no surer than that."""
        match, title = self.match_of(resource), self._corpus.title(resource)
        gained = [gain.fact for gain in self._gains.get(resource, ()) if gain.counts_in(title)]
        if not (match and (facts := _named(gained))):
            return None
        is_doubtful = not _INTERPRETED.isdisjoint(gained) and (
            status_of(self._theirs(match).messages(match.resource)) == CHECK
        )
        code = "revise.filled-from-doubtful" if is_doubtful else "revise.filled"
        return Message(code, facts=facts, title=self._written(match), source=match.authority.name)

    def _other_title(self, resource: Resource, match: Link) -> Message | None:
        theirs = self._written(match)
        if theirs in ("", self._corpus.written(resource)):
            return None
        titles = (self._corpus.title(resource), self._theirs(match).title(match.resource))
        is_alike = _head(titles[0]) == _head(titles[1])
        code = "revise.other-details" if is_alike else "revise.other-title"
        return Message(code, title=theirs, source=match.authority.name)

    def _theirs(self, link: Link) -> Corpus:
        return link.authority.corpus.under(self._corpus.profile)

    def _written(self, link: Link) -> str:
        return self._theirs(link).written(link.resource)


def _named(facts: Iterable[str]) -> tuple[Message, ...]:
    return tuple(Message(f"identity.{fact}") for fact in dict.fromkeys(facts))


def _head(title: Title) -> str:
    """Its name or form without the article."""
    return loose(title[0].text[title[0].nonfiling :]) if title else ""
