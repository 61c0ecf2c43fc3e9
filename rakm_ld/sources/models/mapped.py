"""Reads the works that a mapping constructs. They keep the source's own IRIs."""

from collections.abc import Sequence
from functools import cache
from typing import Any

from rakm_ld.parsing.names import Name, read_name
from rakm_ld.parsing.scoring import read_scoring, unlisted_medium
from rakm_ld.parsing.years import read_year
from rakm_ld.rdf.namespaces import RAKM, RDF, RDFS, SKOS
from rakm_ld.rdf.terms import (
    Term,
    datatype_of,
    is_blank,
    is_literal,
    language_of,
    local_name,
    value_of,
)
from rakm_ld.rdf.triples import Triples
from rakm_ld.sources.builder import Builder
from rakm_ld.sources.dataset import Dataset
from rakm_ld.sources.models.handover import Description, draft_of
from rakm_ld.sources.models.library import Mapping
from rakm_ld.sources.models.running import constructed
from rakm_ld.sources.models.titles import Text
from rakm_ld.support.log import log
from rakm_ld.support.messages import Message, say
from rakm_ld.support.text import tidy
from rakm_ld.vocabulary import files
from rakm_ld.vocabulary.classes import EXPRESSION_CLASSES, WORK_CLASSES
from rakm_ld.vocabulary.codes import coded
from rakm_ld.vocabulary.concepts import Performer
from rakm_ld.vocabulary.schemes import FORMS, KEYS, MEDIA, Scheme, german_label

_TEXTS = {
    RAKM.germanTitle: "german_title",
    RAKM.nickname: "nickname",
    RAKM.incipit: "incipit",
    RAKM.recordedTitle: "heading",
    RAKM.wording: "wording",
    RAKM.opusNumber: "opus",
    RAKM.catalogueNumber: "catalogue",
    RAKM.serialNumber: "number",
    RAKM.completionYear: "year",
    RAKM.firstPublicationYear: "published",
    RAKM.position: "position",
    RAKM.division: "division",
    RAKM.versionName: "version_name",
    RAKM.qualifier: "qualifier",
    RAKM.voiceCount: "voices",
}
_CONCEPTS: dict[Term, tuple[str, Scheme[Any]]] = {
    RAKM.form: ("form", FORMS),
    RAKM.key: ("key", KEYS),
}
_LINKS = {RAKM.partOf: "part_of", RAKM.versionOf: "version_of", RAKM.realises: "realises"}
_NAMING = (RAKM.composer, RAKM.title, RAKM.form, RAKM.incipit, RAKM.recordedTitle, RAKM.wording)
_CLASSES = {RAKM[name] for name in (*WORK_CLASSES, *EXPRESSION_CLASSES)}
_READ = {*_TEXTS, *_CONCEPTS, *_LINKS, *_NAMING, RAKM.scoring, RDFS.label}
_OF_AGENTS = (RAKM.name, RAKM.birthYear, RAKM.deathYear)


def read_mapped(mapping: Mapping, dataset: Dataset, builder: Builder) -> None:
    """A work that has a class of ours already is left as it is."""
    source = dataset.graph
    made = constructed(mapping, source)
    found = _works_in(made, source)
    if not (found or mapping.is_ours):
        log.warning(say("model.no-works", name=mapping.name, work=RAKM.Work))
    others = [work for work in mapping.works_in(source) if not _is_ours(work, source)]
    dataset.skipped[say("model.other-works")] += len(set(others).difference(found))
    reader = _Reader(made, source)
    works = [work for work in found if not _is_ours(work, source)]
    for work in works:
        draft = draft_of(reader.description(work), builder)
        builder.add(draft)
        if is_blank(work):
            source.update((work, RDF.type, RAKM[name]) for name in draft.classes or ["Work"])
    source.update(reader.rest(set(works), set(found).difference(works)))


def _is_ours(work: Term, graph: Triples) -> bool:
    return not _CLASSES.isdisjoint(graph.objects(work, RDF.type))


def _works_in(made: Triples, source: Triples) -> list[Term]:
    """In the order of the source."""
    types = made.column(RDF.type)
    works = {work for work, own in types.items() if not _CLASSES.isdisjoint(own)}
    works |= {work for p in (*_NAMING, *_LINKS) for work in made.column(p) if work not in types}
    typed = [work for work in source.column(RDF.type) if work in works]
    return typed + sorted(works.difference(typed))


class _Reader:
    def __init__(self, made: Triples, source: Triples) -> None:
        self._made, self._source = made, source
        self._agent = cache(self._read_agent)

    def description(self, term: Term) -> Description:
        made, work = self._made, Description(term)
        composers = [self._agent(own) for own in made.objects(term, RAKM.composer)]
        composers.sort(key=lambda composer: not composer.name)
        work.composer = next(iter(composers), None)
        if len(set(composers)) > 1:
            names = "; ".join(own.name or value_of(own.term or "<>") for own in composers)
            work.doubts.append(Message("model.several-composers", names=names))
        work.names.titles = _texts(made.objects(term, RAKM.title))
        work.names.unsorted = _texts(made.objects(term, RDFS.label))
        for predicate, column in _TEXTS.items():
            for text in _texts(made.objects(term, predicate)):
                work.say(column, text.value)
        for predicate, (column, scheme) in _CONCEPTS.items():
            for value in made.objects(term, predicate):
                work.say(column, self._name_of(value, scheme).value)
        for kind in _CLASSES.intersection(made.objects(term, RDF.type)) - {RAKM.Work}:
            work.classes.add(local_name(kind))
        for predicate, column in _LINKS.items():
            targets = [own for own in made.objects(term, predicate) if not is_literal(own)]
            if targets:
                work.links[column] = targets[0]
            if targets[1:]:
                work.doubts.append(Message("model.several-wholes"))
        for value in made.objects(term, RAKM.scoring):
            self._add_scoring(work, value)
        return work

    def rest(self, works: set[Term], ours: set[Term]) -> list[tuple[Term, Term, Term]]:
        """What no reader takes goes into the graph as it is."""
        made = self._made
        agents = {agent for work in works for agent in made.objects(work, RAKM.composer)}
        nodes = {node for work in works | ours for node in made.objects(work, RAKM.scoring)}
        return sorted(
            (subject, predicate, value)
            for subject, predicate, value in made
            if subject not in nodes and subject not in ours
            if not (subject in works and (predicate in _READ or value in _CLASSES))
            if not (predicate in _OF_AGENTS and (subject in agents or self._is_named(subject)))
        )

    def _is_named(self, agent: Term) -> bool:
        return agent in self._source.column(RAKM.name)

    def _read_agent(self, term: Term) -> Name:
        """Of several names the inverted one, which tells the surname."""
        made = self._made
        given = [term] if is_literal(term) else made.objects(term, RAKM.name)
        names = [text.value for text in _texts(given)] or [self._label(term).value]
        born, died = (read_year(made.text(term, p)) for p in (RAKM.birthYear, RAKM.deathYear))
        name = max(names, key=lambda name: "," in name)
        own = term if term[0] == "<" else None
        return read_name(name, born, died, own) if name else Name("", born, died, own)

    def _add_scoring(self, work: Description, value: Term) -> None:
        """It is a text, a medium, or a node that has a medium."""
        made = self._made
        if is_literal(value) and datatype_of(value) is None:
            work.scorings += _texts([value])
            return
        count, hands = (made.text(value, p) for p in (RAKM.count, RAKM.hands))
        for medium in made.objects(value, RAKM.medium) or [value]:
            name, language = self._name_of(medium, MEDIA)
            read = read_scoring(name, language[:2])
            is_read = read.performers and not (read.unknown or read.has_leftovers)
            unknown = Performer(unlisted_medium(name or local_name(medium)))
            work.performers += [
                Performer(
                    own.medium,
                    _amount(count) or own.number,
                    _amount(hands) or own.hands,
                    made.one(value, RAKM.role) or own.role,
                )
                for own in (read.performers if is_read else [unknown])
            ]

    def _name_of(self, term: Term, scheme: Scheme[Any]) -> Text:
        """Of a code, a concept of ours, one that ours are linked to, or one with a label."""
        datatype = datatype_of(term)
        if datatype and datatype in RAKM:
            concept = scheme.get(coded(datatype, value_of(term)))
            return Text(concept.name if concept else "", "de")
        if concept := scheme.get(term) or scheme.by_gnd(term) or scheme.get(_matches().get(term)):
            return Text(concept.name, "de")
        return self._label(term)

    def _label(self, term: Term) -> Text:
        if is_literal(term):
            return Text(tidy(value_of(term)), language_of(term))
        name = german_label(self._source, term)
        labels = _texts(
            [o for p in (SKOS.prefLabel, RDFS.label) for o in self._source.objects(term, p)]
        )
        return next((text for text in labels if text.value == name), Text(name))


def _texts(terms: Sequence[Term]) -> list[Text]:
    texts = (Text(tidy(value_of(term)), language_of(term)) for term in terms if is_literal(term))
    return [text for text in texts if text.value]


def _amount(text: str) -> int | None:
    return int(text) if text.isdecimal() and len(text) < 6 else None


@cache
def _matches() -> dict[Term, Term]:
    columns = (files.scheme(name).column(SKOS.exactMatch) for name in ("keys", "codes"))
    return {other: ours for column in columns for ours, own in column.items() for other in own}
