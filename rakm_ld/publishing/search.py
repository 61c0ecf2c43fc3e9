"""The index in which static/finder.js searches: which entries have each token.

A token is a word of a title or a name, or one of these:

    @bach  @j  @js          a word or the initials of the composer's name
    #op 27 2  #5            a cited number, and a serial number
    form=Sonate             the value of a facet; also medium, key and composer
    medium=Klavier*2        with the number of players
    hands=4
"""

import json
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

from markupsafe import Markup

from rakm_ld.facts.model import Agent, Resource, Work
from rakm_ld.parsing.citations import citation_keys
from rakm_ld.publishing import addresses, phrases
from rakm_ld.publishing.lexicon import concept_token, idle_words, lexicon, words_in
from rakm_ld.publishing.publication import Publication
from rakm_ld.rdf.namespaces import OURS, RAKM, SKOS
from rakm_ld.rdf.terms import value_of
from rakm_ld.support.text import fold
from rakm_ld.vocabulary import files
from rakm_ld.vocabulary.concepts import Form, Key, Medium, Performer
from rakm_ld.vocabulary.numbering import Series
from rakm_ld.vocabulary.schemes import MEDIA

FACETS = ("composer", "form", "medium", "key")


class SearchIndex:
    def __init__(self, publication: Publication) -> None:
        self._publication = publication
        self._entries = publication.in_order
        self._concepts: dict[str, Form | Medium | Key] = {}
        self._postings: dict[str, list[int]] = defaultdict(list)
        self._media = list(MEDIA)
        self._standard = {_players(m.parts): m for m in self._media if m.parts}
        for at, resource in enumerate(self._entries):
            for token in set(self._tokens(resource)):
                self._postings[token].append(at)

    @cached_property
    def json(self) -> str:
        index = {
            "entries": list(map(self._entry, self._entries)),
            "postings": dict(sorted(self._postings.items())),
            "lexicon": lexicon(self._postings.keys()),
            "idle": idle_words(),
        }
        return json.dumps(index, ensure_ascii=False, separators=(",", ":"))

    def facets(self) -> dict[str, list[tuple[str, Markup | str, int]]]:
        """The values of each filter, with their names and how many entries have them."""
        found: dict[str, list[tuple[str, Markup | str, int]]] = {facet: [] for facet in FACETS}
        for token in sorted(self._postings, key=lambda token: (fold(token), token)):
            facet, _, value = token.partition("=")
            concept = self._concepts.get(token)
            if concept or (facet == "composer" and value):
                name = phrases.labelled(concept.term) if concept and concept.term in OURS else value
                found[facet].append((value, name, len(self._postings[token])))
        return found

    def completions(self, typed: str) -> list[Resource]:
        """The entries in which each word, or the start of the last one, occurs."""
        *whole, last = words_in(typed) or [""]
        starting = [t for t in self._postings if last and t.lstrip("@").startswith(last)]
        groups = [starting, *([word, f"@{word}"] for word in whole)]
        hits = ({at for token in own for at in self._postings.get(token, ())} for own in groups)
        return [self._entries[at] for at in sorted(set.intersection(*hits))]

    def _entry(self, resource: Resource) -> list[object]:
        """Address, title, composer, other names, distance from a whole work, number of media."""
        publication, line = self._publication, self._line(resource)
        composer = publication.composer(resource)
        return [
            addresses.href(publication.folders[resource.term]),
            publication.name(resource.term),
            composer.name if composer else "",
            " · ".join(self._other_names(resource)),
            len(line) - 1 if isinstance(resource, Work) else max(len(line) - 1, 1),
            next((len(own.scoring) for own in line if own.scoring), 0),
        ]

    def _line(self, resource: Resource) -> list[Resource]:
        """The resource, and all above it that it alone belongs to."""
        line = [resource]
        while len(above := self._publication.sources(line[-1])) == 1:
            line += above
        return line

    def _other_names(self, resource: Resource) -> list[str]:
        return list(map(value_of, self._publication.graph.objects(resource.term, SKOS.altLabel)))

    def _tokens(self, resource: Resource) -> Iterator[str]:
        """A part or an edition is also found by what is said of its work."""
        publication, line = self._publication, self._line(resource)
        if composer := publication.composer(resource):
            yield from _name_tokens(composer)
        for own in line:
            texts = [publication.name(own.term), publication.labels[own.term].display]
            texts += self._other_names(own)
            texts += [publication.graph.text(own.term, p) for p in (RAKM.title, RAKM.incipit)]
            yield from words_in(" ".join(texts))
            yield from (str(year) for year in (own.completed, own.published) if year)
            if isinstance(own, Work):
                yield from _number_tokens(own)
                forms = (own.form, own.form.see) if own.form else ()
                yield from map(self._token, filter(None, forms))
        if key := next((own.key for own in line if own.key), None):
            yield self._token(key)
        yield from self._scoring_tokens(next(filter(None, map(_scoring, line)), ()))

    def _scoring_tokens(self, scoring: tuple[Performer, ...]) -> Iterator[str]:
        """An instrument is also found by its general term, and all of them by their ensemble."""
        for performer in scoring:
            medium: Medium | None = performer.medium
            while medium:
                yield self._token(medium)
                if performer.number > 1:
                    yield f"{concept_token(medium)}*{performer.number}"
                medium = medium.broader
            if performer.hands:
                yield f"hands={performer.hands}"
        if standard := self._standard.get(_players(scoring)):
            yield self._token(standard)
        families = {performer.medium.family for performer in scoring}
        if len(families) == 1 and sum(performer.number for performer in scoring) > 1:
            groups = (m for m in self._media if m.is_group and m.family in families)
            yield from map(concept_token, groups)

    def _token(self, concept: Form | Medium | Key) -> str:
        token = concept_token(concept)
        self._concepts[token] = concept
        return token


def _scoring(resource: Resource) -> tuple[Performer, ...]:
    """Its own, else the one that its form implies."""
    form = resource.form if isinstance(resource, Work) else None
    implied = MEDIA.get(form.implies) if form else None
    return resource.scoring or ((Performer(implied),) if implied else ())


def _players(scoring: tuple[Performer, ...]) -> frozenset[tuple[Medium, int, int | None]]:
    return frozenset((p.medium.general, p.number, p.hands) for p in scoring if p.is_essential)


def _name_tokens(composer: Agent) -> Iterator[str]:
    yield f"composer={composer.name}"
    listed = composer.listed
    variants = files.everything().objects(listed.term, SKOS.altLabel) if listed else ()
    initials = [word[0] for word in words_in(composer.name.partition(",")[2])]
    words = words_in(" ".join([composer.name, *map(value_of, variants)]))
    yield from (f"@{word}" for word in (*words, *initials, "".join(initials)) if word)


def _number_tokens(work: Work) -> Iterator[str]:
    """ "op. 27,2" is also found as "op. 27", and by its bare numbers."""
    for number in work.numbers:
        if number.series is Series.SERIAL:
            yield "#" + " ".join(words_in(number.value))
        for key in citation_keys(number):
            words = words_in(key)
            yield from words
            yield from ("#" + " ".join(words[:end]) for end in range(2, len(words) + 1))
