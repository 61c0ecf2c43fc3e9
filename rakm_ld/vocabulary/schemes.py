"""Concepts by IRI and by name: ours, and those that a user's graph adds."""

import threading
from collections.abc import Callable, Iterable, Iterator
from functools import cache, cached_property
from typing import Generic, TypeVar

from rakm_ld.rdf.namespaces import (
    CARRIER,
    CATEGORY,
    FORM,
    FUNCTION,
    KEY,
    MATERIAL,
    MEDIUM,
    OURS,
    RAKM,
    RDF,
    RDFS,
    REPERTOIRE,
    SKOS,
    Namespace,
    current,
)
from rakm_ld.rdf.terms import TRUE, Term, language_of, value_of
from rakm_ld.rdf.triples import Triples
from rakm_ld.support.text import clean, fold
from rakm_ld.vocabulary import files
from rakm_ld.vocabulary.concepts import Concept, Form, Key, Medium, Performer

C = TypeVar("C", Form, Medium, Key, Concept)

_LABELS = (SKOS.prefLabel, RAKM.plural, SKOS.altLabel, SKOS.hiddenLabel, RAKM.gndName)
_LANGUAGES = ("de", "", "en", "it", "fr")
_LONGEST_CHAIN = 20


class Scheme(Generic[C]):
    """The concepts of one kind. Each is read from the graph when it is first asked for."""

    def __init__(
        self,
        namespace: Namespace,
        graph: Callable[[], Triples],
        read: "Callable[[Scheme[C], Term, str], C]",
        ours: "Scheme[C] | None" = None,
    ) -> None:
        self.namespace: Namespace = namespace
        self._graph: Callable[[], Triples] = graph
        self._read: Callable[[Scheme[C], Term, str], C] = read
        self._ours: Scheme[C] | None = ours
        self._concepts: dict[Term, C | None] = {}
        self._reading: list[Term] = []  # the chain of broader terms being followed
        self._lock = threading.RLock()

    def extended(self, graph: Triples) -> "Scheme[C]":
        """This scheme with the concepts that a graph defines in namespaces of its own."""
        return Scheme(self.namespace, lambda: graph, self._read, self)

    @property
    def graph(self) -> Triples:
        return self._graph()

    def get(self, term: Term | None) -> C | None:
        if term is None or term in self._concepts:
            return self._concepts.get(term or "")
        with self._lock:
            if term not in self._concepts:
                if term in self._reading or len(self._reading) > _LONGEST_CHAIN:
                    return None
                self._reading.append(term)
                try:
                    self._concepts[term] = self._look_up(term)
                finally:
                    self._reading.pop()
            return self._concepts[term]

    def __getitem__(self, term: Term) -> C:
        if concept := self.get(term):
            return concept
        raise KeyError(term)

    def __iter__(self) -> Iterator[C]:
        return (self[term] for term in self.graph.column(SKOS.inScheme))

    def terms(self) -> Iterable[Term]:
        """The IRIs of our own concepts."""
        return (self._ours or self).graph.column(SKOS.inScheme)

    def find(self, name: str, language: str = "") -> C | None:
        """The concept of that name, in any language and number; German and `language` first."""
        if self._ours:
            return self._ours.find(name, language)
        exact, folded = self._by_name
        found = exact.get(name.casefold()) or folded.get(fold(name)) or {}
        return self.get((language and found.get(language)) or next(iter(found.values()), None))

    def by_gnd(self, term: Term) -> C | None:
        """The concept that the GND has under this IRI."""
        return self.get(self._by_match.get(term))

    def value(self, concept: C, predicate: Term) -> str:
        """The text of a property that few need to know."""
        return self.graph.text(concept.term, predicate)

    def names(self) -> Iterator[tuple[str, str, Term]]:
        """Every name with its language and concept, the weightiest first."""
        labels = [
            (_rank(language_of(label)), weight, label, term)
            for weight, predicate in enumerate(_LABELS)
            for term, values in self.graph.column(predicate).items()
            if term in self.graph.column(SKOS.inScheme)
            for label in values
        ]
        labels.sort(key=lambda label: label[:2])
        return ((value_of(label), language_of(label), term) for _, _, label, term in labels)

    @cached_property
    def _by_name(self) -> tuple[dict[str, dict[str, Term]], dict[str, dict[str, Term]]]:
        exact: dict[str, dict[str, Term]] = {}
        folded: dict[str, dict[str, Term]] = {}
        for name, language, term in self.names():
            exact.setdefault(name.casefold(), {}).setdefault(language, term)
            folded.setdefault(fold(name), {}).setdefault(language, term)
        return exact, folded

    @cached_property
    def _by_match(self) -> dict[Term, Term]:
        links = self.graph.column(SKOS.closeMatch).items()
        return {match: term for term, matches in links for match in matches}

    def _look_up(self, term: Term) -> C | None:
        if ours := self._ours:
            known = ours.get(ours._by_match.get(current(term), term))
            if known or term in OURS:
                return known
        elif term not in self.graph.column(SKOS.inScheme):
            return None
        name = german_label(self.graph, term)
        return self._read(self, term, name) if name else None


def _rank(language: str) -> int:
    return _LANGUAGES.index(language) if language in _LANGUAGES else len(_LANGUAGES)


def german_label(graph: Triples, term: Term) -> str:
    labels = graph.objects(term, SKOS.prefLabel) or graph.objects(term, RDFS.label)
    best = min(labels, key=lambda label: _rank(language_of(label)[:2]), default=None)
    return clean(value_of(best)) if best else ""


def number_at(graph: Triples, subject: Term, predicate: Term) -> int | None:
    text = graph.text(subject, predicate)
    return int(text) if text.isdecimal() and len(text) < 10 else None


def _read_form(forms: Scheme[Form], term: Term, name: str) -> Form:
    graph = forms.graph
    return Form(
        term,
        name,
        plural=clean(graph.text(term, RAKM.plural)) or name,
        kind=next((kind for kind in graph.objects(term, RDF.type) if kind in RAKM), RAKM.Form),
        see=forms.get(graph.one(term, RAKM.see)),
        used_after=number_at(graph, term, RAKM.usedAfter),
        early=forms.get(graph.one(term, RAKM.earlyTerm)),
        implies=graph.one(term, RAKM.impliesMedium),
        ids_implies=graph.one(term, RAKM.idsImpliesMedium),
        instrumental_term=graph.one(term, RAKM.instrumentalTerm),
        vocal_term=graph.one(term, RAKM.vocalTerm),
        continuo_term=graph.one(term, RAKM.continuoTerm),
        german_term=graph.one(term, RAKM.germanTerm),
        language=graph.text(term, RAKM.termLanguage),
        joins=frozenset(graph.objects(term, RAKM.joins)),
        players=number_at(graph, term, RAKM.players),
        stands_alone=graph.one(term, RAKM.standsAlone) == TRUE,
        accompaniment=graph.one(term, RAKM.usualAccompaniment),
    )


def _read_medium(media: Scheme[Medium], term: Term, name: str) -> Medium:
    graph = media.graph
    broader = media.get(graph.one(term, SKOS.broader))
    family = graph.one(term, RAKM.family) or (broader.family if broader else None)
    order = number_at(graph, term, RAKM.scoreOrder) or (broader.order if broader else None)
    parts = tuple(_read_parts(media, graph.objects(term, RAKM.consistsOf)))
    return Medium(
        term,
        name,
        family,
        order or (0 if parts else unlisted_order(family)),
        broader,
        abbreviation=clean(graph.text(term, RAKM.abbreviation)),
        ids_abbreviation=clean(graph.text(term, RAKM.idsAbbreviation)),
        rda_name=clean(graph.text(term, RAKM.rdaName)),
        used_after=number_at(graph, term, RAKM.usedAfter),
        early=media.get(graph.one(term, RAKM.earlyTerm)),
        is_group=RAKM.InstrumentGroup in graph.objects(term, RDF.type),
        parts=tuple(sorted(parts, key=lambda part: part.medium.order)),
    )


def _read_parts(media: Scheme[Medium], nodes: Iterable[Term]) -> Iterator[Performer]:
    graph = media.graph
    for node in nodes:
        if medium := media.get(graph.one(node, RAKM.medium)):
            count = number_at(graph, node, RAKM.count) or 1
            yield Performer(medium, count, number_at(graph, node, RAKM.hands))


@cache
def unlisted_order(family: Term | None) -> int:
    """The place of a medium that the annex lacks: last in its family, else before keyboards."""
    graph = files.scheme("media")
    kin = graph.subjects(RAKM.family, family or "") or graph.subjects(RAKM.family, RAKM.Percussion)
    return max(number_at(graph, term, RAKM.scoreOrder) or 0 for term in kin) + 1


def _read_key(keys: Scheme[Key], term: Term, name: str) -> Key:
    mode = keys.get(keys.graph.one(term, SKOS.broader))
    return Key(term, name, mode.name if mode else "")


def _read_concept(scheme: Scheme[Concept], term: Term, name: str) -> Concept:
    properties = (RAKM.abbreviation, RAKM.idsAbbreviation, RAKM.idsName, RAKM.paragraph)
    return Concept(term, name, *(clean(scheme.graph.text(term, p)) for p in properties))


FORMS = Scheme(FORM, lambda: files.scheme("forms"), _read_form)
MEDIA = Scheme(MEDIUM, lambda: files.scheme("media"), _read_medium)
KEYS = Scheme(KEY, lambda: files.scheme("keys"), _read_key)
CATEGORIES = Scheme(CATEGORY, lambda: files.scheme("categories"), _read_concept)
REPERTOIRES = Scheme(REPERTOIRE, lambda: files.scheme("repertoires"), _read_concept)
MATERIALS = Scheme(MATERIAL, lambda: files.scheme("materials"), _read_concept)
CARRIERS = Scheme(CARRIER, lambda: files.scheme("carriers"), _read_concept)
FUNCTIONS = Scheme(FUNCTION, lambda: files.scheme("functions"), _read_concept)


def joined_form(forms: Iterable[Form]) -> Form | None:
    """The term that names these forms together, as "Präludium und Fuge" does (M 508,3)."""
    terms = {form.term for form in forms}
    pairs = (FORMS[term] for term in FORMS.graph.column(RAKM.joins))
    return next((pair for pair in pairs if pair.joins == terms - {pair.term}), None)


def standard_scoring(lead: Term, form: Term) -> Medium | None:
    """The ensemble that goes by a medium and a form, as "Klaviertrio" does."""
    named = MEDIA.graph.column(RAKM.namedAfter).items()
    return next((MEDIA[term] for term, after in named if {lead, form} == set(after)), None)
