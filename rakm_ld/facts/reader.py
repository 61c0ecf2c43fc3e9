"""Reads each property for all resources at once, then what depends on several of them."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, lru_cache, partial
from typing import Any, TypeVar

from rakm_ld.facts import values
from rakm_ld.facts.agents import Agents
from rakm_ld.facts.inference import infer
from rakm_ld.facts.links import link
from rakm_ld.facts.model import Agent, Epoch, Expression, Manifestation, Resource, Work
from rakm_ld.facts.names import fact_of
from rakm_ld.facts.resources import find_resources
from rakm_ld.facts.scorings import MOST_PLAYERS, Scorings
from rakm_ld.facts.values import Value
from rakm_ld.parsing.draft import NUMBERS
from rakm_ld.rdf.namespaces import RAKM, short
from rakm_ld.rdf.terms import Term, value_of
from rakm_ld.rdf.triples import Triples
from rakm_ld.support.messages import Message, recognised
from rakm_ld.support.text import clean
from rakm_ld.vocabulary.catalogues import Catalogue
from rakm_ld.vocabulary.composers import composers_named
from rakm_ld.vocabulary.numbering import Number, Series, read_number
from rakm_ld.vocabulary.schemes import (
    CATEGORIES,
    FORMS,
    KEYS,
    MATERIALS,
    REPERTOIRES,
    joined_form,
)

R = TypeVar("R", bound=Resource)

_LONGEST_LIFE = 100
_SERIES_NAMES = {
    Series.OPUS: Message("number.opus"),
    Series.SERIAL: Message("number.serial"),
    **dict.fromkeys((Series.CATALOGUE, Series.FOREIGN), Message("number.catalogue")),
}
_REMARKS: dict[Term, Callable[[str], Message]] = {
    RAKM.unplacedText: lambda text: Message("value.unplaced", text=text),
    RAKM.assumption: lambda text: recognised(text) or Message("value.assumed", assumption=text),
    RAKM.doubt: lambda text: recognised(text) or Message("value.doubted", text=text),
}


def read_facts(graph: Triples) -> list[Resource]:
    """Every work, expression and manifestation of a graph, in the order of the source."""
    reader = _Reader(graph)
    reader.read_values()
    reader.read_scorings()
    for resource in link(graph, reader.resources):
        if isinstance(resource, Work):
            resource.epoch = _epoch(resource)
    reader.read_numbers()
    reader.read_remarks()
    reader.read_headings()
    for resource in reader.resources.values():
        if isinstance(resource, Work):
            infer(resource)
    return list(reader.resources.values())


class _Reader:
    def __init__(self, graph: Triples) -> None:
        self.graph = graph
        self.resources = find_resources(graph)

    def read_values(self) -> None:
        graph, agents = self.graph, Agents(self.graph)

        def agent(term: Term) -> Value[Agent]:
            return Value(agents[term])

        def concept(scheme: Any, what: str, rule: str) -> Callable[[Term], Value[Any]]:
            return partial(values.concept, scheme=scheme.extended(graph), what=what, rule=rule)

        def up_to(most: int, what: str, rule: str) -> Callable[[Term], Value[int]]:
            return partial(values.whole_number, what=what, most=most, rule=rule)

        one, many = self._read_one, self._read_many
        one(Work, "composer", RAKM.composer, agent)
        one(Work, "title", RAKM.title, values.title)
        one(Work, "incipit", RAKM.incipit, values.title)
        one(Work, "german_title", RAKM.germanTitle, _german_title)
        many(Work, "nicknames", RAKM.nickname, values.title)
        self._read_forms()
        one(Resource, "key", RAKM.key, partial(values.key, keys=KEYS.extended(graph)))
        one(Resource, "completed", RAKM.completionYear, values.year)
        one(Resource, "published", RAKM.firstPublicationYear, values.year)
        one(Work, "voices", RAKM.voiceCount, up_to(MOST_PLAYERS, "voices", "M 508,4"))
        one(Work, "shares_title", RAKM.sharesTitle, values.truth)
        many(Work, "repertoires", RAKM.repertoire, concept(REPERTOIRES, "repertoire", "M 515"))
        one(Work, "category", RAKM.category, concept(CATEGORIES, "category", "M 509,2"))
        one(Work, "qualifier", RAKM.qualifier, values.plain)
        one(Work, "position", RAKM.position, up_to(100_000, "position", "M 512,1"))
        one(Work, "division", RAKM.division, values.plain)
        one(Work, "version_name", RAKM.versionName, values.plain)
        many(Expression, "arrangers", RAKM.arranger, agent)
        one(Manifestation, "material", RAKM.materialType, concept(MATERIALS, "material", "M 3a"))

    def read_scorings(self) -> None:
        scorings = Scorings(self.graph)
        for resource, nodes in self._having(Resource, RAKM.scoring):
            resource.scoring, ensemble, notes = scorings.read(nodes)
            resource.notes += notes
            if ensemble and isinstance(resource, Work):
                resource.ensemble = ensemble

    def read_numbers(self) -> None:
        read = cache(number_of)
        for predicate, series in NUMBERS.items():
            for work, terms in self._having(Work, predicate):
                catalogues = work.composer.catalogues if work.composer else ()
                for term in terms:
                    number, problem = read(term, series, catalogues)
                    if problem:
                        work.note(problem)
                    if number and number.series is Series.FOREIGN and work.composer:
                        work.notes += _namesake_note(work.composer, number)
                    if number and not work.numbers:
                        work.numbers = (number,)
                    elif number and number not in work.numbers:
                        both = (*work.numbers, number)
                        work.numbers = tuple(sorted(both, key=lambda n: n.precedence))

    def read_remarks(self) -> None:
        for predicate, read in _REMARKS.items():
            for resource, terms in self._having(Resource, predicate):
                resource.notes += tuple(read(clean(value_of(term))) for term in terms)
        for work, terms in self._having(Work, RAKM.incomplete):
            if values.truth(terms[0]).value:
                work.note(Message("value.incomplete"))

    def read_headings(self) -> None:
        for work, terms in self._having(Work, RAKM.recordedTitle):
            heading: Work | None = work
            while heading and not heading.recorded:
                heading.recorded, heading = value_of(terms[0]), heading.parent

    def _having(self, kind: type[R], predicate: Term) -> Iterator[tuple[R, Sequence[Term]]]:
        column = self.graph.column(predicate)
        for resource, terms in zip(map(self.resources.get, column), column.values(), strict=True):
            if isinstance(resource, kind):
                yield resource, sorted(set(terms)) if len(terms) > 1 else terms

    def _read_one(
        self, kind: type[R], field: str, predicate: Term, read: Callable[[Term], Value[Any]]
    ) -> None:
        read = cache(read)
        for resource, terms in self._having(kind, predicate):
            value, note = read(terms[0])
            if len(terms) > 1:
                resource.note(_several(predicate, terms))
            if note:
                resource.notes += (note,)
            if value is not None:
                setattr(resource, field, value)

    def _read_many(
        self, kind: type[R], field: str, predicate: Term, read: Callable[[Term], Value[Any]]
    ) -> None:
        read = cache(read)
        for resource, terms in self._having(kind, predicate):
            readings = [read(term) for term in terms]
            resource.notes += tuple(note for _, note in readings if note)
            setattr(resource, field, tuple(value for value, _ in readings if value))

    def _read_forms(self) -> None:
        read = cache(partial(values.form, forms=FORMS.extended(self.graph)))
        for work, terms in self._having(Work, RAKM.form):
            work.form, note = read(terms[0])
            if len(terms) > 1:
                joined = joined_form(filter(None, (read(term).value for term in terms)))
                work.form = joined or work.form
                if not (joined or work.title or work.incipit):
                    work.note(_several(RAKM.form, terms).citing("M 505,3"))
            if note and not (work.title or work.incipit):
                work.notes += (note,)


def _german_title(term: Term) -> Value[Any]:
    return values.title(term + "@de" if term.endswith('"') else term)


def _several(predicate: Term, terms: Sequence[Term]) -> Message:
    given = (*map(short, terms[:3]), *("…" for _ in terms[3:4]))
    return Message("value.several", field=fact_of(predicate), values=given)


def number_of(
    term: Term, given_as: Series, catalogues: tuple[Catalogue, ...]
) -> tuple[Number | None, Message | None]:
    """The number, and what is wrong with how it is given."""
    text = clean(value_of(term))
    number = read_number(text, given_as, catalogues) if text else None
    expected = _SERIES_NAMES[given_as]
    if not number:
        return None, Message("number.unread", text=text[:80], expected=expected)
    actual = _SERIES_NAMES[number.series]
    if actual is not expected:
        return number, Message("number.misplaced", text=text, expected=expected, actual=actual)
    return number, None


def _namesake_note(composer: Agent, number: Number) -> tuple[Message, ...]:
    """Where a number points to a composer of the annex whom the name fits but the rest does not."""
    return tuple(
        Message(
            "number.of-a-namesake",
            number=str(number),
            name=other.name,
            born=other.born,
            died=other.died,
        )
        for other in (() if composer.listed else composers_named(composer.name))
        if any(number.siglum in catalogue.sigla for catalogue in other.catalogues)
    )[:1]


def _epoch(work: Work) -> Epoch:
    """By the year of completion, else as the whole's, else by the composer's life (M 508,4)."""
    if work.completed:
        return _between(work.completed, work.completed)
    if work.whole:
        return work.whole.epoch
    born, died = (work.composer.born, work.composer.died) if work.composer else (None, None)
    return _epoch_of_a_life(born, died, work.published)


@lru_cache(maxsize=1 << 12)
def _epoch_of_a_life(born: int | None, died: int | None, published: int | None) -> Epoch:
    ends = filter(None, (published, died, born and born + _LONGEST_LIFE))
    return _between(born or (died and died - _LONGEST_LIFE), min(ends, default=None))


_between = cache(Epoch.between)
