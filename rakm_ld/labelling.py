"""Uniform titles for a source: as a list, or written into its graph."""

import gc
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from rakm_ld.facts import read_facts
from rakm_ld.facts.resources import class_names, no_music
from rakm_ld.memory import bulk_work
from rakm_ld.model import Note, Resource, Work
from rakm_ld.progress import announce
from rakm_ld.rdf.namespaces import RAKM, SKOS
from rakm_ld.rdf.terms import Term, is_blank, literal, value_of
from rakm_ld.rdf.triples import Triples
from rakm_ld.sources import DEFAULT_BASE, Dataset, Sources, load
from rakm_ld.sources.loading import load_in_batches
from rakm_ld.titles.elements import Element, Kind, Title, extended
from rakm_ld.titles.filing import sort_key
from rakm_ld.titles.generator import Generator
from rakm_ld.titles.omissions import omissions
from rakm_ld.titles.profile import Profile
from rakm_ld.titles.profiles import profile_named

if TYPE_CHECKING:
    import rdflib


@dataclass(frozen=True, slots=True)
class Label:
    """The uniform title of one resource."""

    resource: str
    composer: str
    title: str
    """In the profile's notation; empty where the rules give none."""
    type: str
    location: str
    """The row or record that the resource came from, where the source has such."""
    notes: tuple[Note, ...]
    """What is wrong with the facts or the title, or why there is none."""
    _facts: Resource = field(repr=False, compare=False)
    _generator: Generator = field(repr=False, compare=False)

    @property
    def profile(self) -> str:
        return self._generator.profile.name

    @property
    def display(self) -> str:
        """The title for a reader, without subfield codes."""
        return self._generator.profile.display(self._generator.title(self._facts))

    @property
    def sort_key(self) -> str:
        return sort_key(self._generator.title(self._facts))

    @property
    def elements(self) -> tuple[Element, ...]:
        """What the title is made of, each with the paragraph that put it there."""
        cited = self._generator.profile.citations
        title = self._generator.title(self._facts)
        return tuple(e._replace(rule=cited.get(e.rule, e.rule)) for e in title)

    @property
    def omitted(self) -> tuple[Note, ...]:
        """The facts that the title leaves out, and why."""
        return _cited(omissions(self._facts, self._generator), self._generator.profile)


def _cited(notes: Sequence[Note], profile: Profile) -> tuple[Note, ...]:
    cited = profile.citations
    return tuple([note._replace(rule=cited.get(note.rule, note.rule)) for note in notes])


@bulk_work()
def label(
    source: Sources, profile: str = "rak", *, base: str = DEFAULT_BASE, skip_invalid: bool = False
) -> list[Label]:
    """The uniform title of every work, expression and manifestation, in the order of the source.

    A source is a path, an endpoint or an `rdflib.Graph`; several are read as one. `base` is the
    namespace for what a table leaves without an IRI. Raises `InputError` if a source cannot be
    read; with `skip_invalid`, a broken PICA, MARC or JSON record is only logged.
    """
    batches = labelled_batches(source, profile, base, skip_invalid)
    return [item for _, labels in batches for item in labels]


@bulk_work()
def labelled_graph(
    source: Sources, profile: str = "rak", *, base: str = DEFAULT_BASE, skip_invalid: bool = False
) -> "rdflib.Graph":
    """A new graph with every triple of the source, and the titles as labels."""
    from rakm_ld.rdf.rdflib_bridge import to_rdflib

    rules = profile_named(profile)
    dataset = load(source, base, skip_invalid)
    write_labels(dataset.graph, labels_of(dataset, rules))
    return to_rdflib(dataset.graph)


def labelled_batches(
    source: Sources, profile: str, base: str, skip_invalid: bool
) -> Iterator[tuple[Dataset, list[Label]]]:
    rules = profile_named(profile)
    for dataset, resources, own in music_in_batches(source, base, skip_invalid):
        labels = labels_of(dataset, rules, resources)
        yield dataset, labels if own is None else [i for i in labels if i._facts.term in own]


def music_in_batches(
    source: Sources, base: str, skip_invalid: bool
) -> Iterator[tuple[Dataset, list[Resource], set[Term] | None]]:
    """Each batch with its facts, and with its own subjects if it holds others' as context."""
    batches = load_in_batches(source, base, skip_invalid)
    last, has_music = Dataset(), False
    for last in batches:
        announce("Reading facts", 0.3)
        resources = read_facts(last.graph)
        has_music = has_music or bool(resources)
        if resources or (has_music and last.claim):
            yield last, resources, last.claim(resources) if last.claim else None
        elif last.claim:
            last.claim(resources)
        if last.claim:
            del resources
            gc.collect()  # works and their parts point to each other
    if not has_music:
        raise no_music(last.graph)


def music_in(dataset: Dataset) -> list[Resource]:
    """The facts of a dataset, which must hold some."""
    announce("Reading facts", 0.3)
    resources = read_facts(dataset.graph)
    if not resources:
        raise no_music(dataset.graph)
    return resources


def labels_of(
    dataset: Dataset, profile: Profile, resources: Sequence[Resource] | None = None
) -> list[Label]:
    resources = music_in(dataset) if resources is None else resources
    announce("Deriving titles", 0.6)
    generator = Generator(resources, profile)
    names = resource_names(resources)
    return [
        Label(
            names.get(resource.term) or resource.term[1:-1],
            resource.composer.name if resource.composer else "",
            profile.write(generator.title(resource)),
            class_names(resource.classes),
            dataset.locations.get(resource.term, ""),
            (notes := generator.notes(resource)) and _cited(notes, profile),
            resource,
            generator,
        )
        for resource in resources
    ]


def resource_names(resources: Sequence[Resource]) -> dict[Term, str]:
    """Names for blank nodes that are the same in every run, which a parser's are not."""
    blanks = (resource.term for resource in resources if is_blank(resource.term))
    return {term: f"_:b{number}" for number, term in enumerate(blanks, 1)}


def write_labels(graph: Triples, labels: Sequence[Label]) -> None:
    """Replace the labels of an earlier run. A preferred label of the user's own stays."""
    for item in labels:
        term = item._facts.term
        stored = set(map(value_of, graph.objects(term, RAKM.uniformTitle)))
        own = [old for old in graph.objects(term, SKOS.prefLabel) if value_of(old) not in stored]
        derived: dict[Term, list[Term]] = {
            predicate: [] for predicate in (RAKM.uniformTitle, RAKM.titleProfile, RAKM.sortKey)
        }
        for predicate, value in label_statements(item):
            derived.setdefault(predicate, []).append(value)
        if item.title and any(value_of(old) == item.display for old in own):
            own = list(graph.objects(term, SKOS.prefLabel))
        derived[SKOS.prefLabel] = own or derived.get(SKOS.prefLabel, [])
        derived.setdefault(SKOS.altLabel, []).extend(graph.objects(term, SKOS.altLabel))
        for predicate, values in derived.items():
            graph.replace(term, predicate, values)


def label_statements(item: Label) -> Iterator[tuple[Term, Term]]:
    """What the generator says of one resource."""
    if item.title:
        display = literal(item.display)
        yield RAKM.uniformTitle, display
        yield RAKM.titleProfile, literal(item.profile)
        yield SKOS.prefLabel, display
        yield RAKM.sortKey, literal(item.sort_key)
    for text, language in variant_titles(item):
        yield SKOS.altLabel, literal(text, language)


def variant_titles(item: Label) -> Iterator[tuple[str, str]]:
    """Nicknames, the title in its other language, and an opera under its cycle (M 716)."""
    work, generator = item._facts, item._generator
    if not isinstance(work, Work):
        return
    title = generator.title(work)
    is_replaced = work.german_title and any(e.text == work.german_title.value for e in title)
    other = (work.title or work.incipit) if is_replaced else work.german_title
    for text in filter(None, (*work.nicknames, other)):
        if text.value != item.display:
            yield text.value, text.language
    if entry := entry_under_cycle(work, generator):
        yield generator.profile.display(entry), ""


def entry_under_cycle(work: Work, generator: Generator) -> Title:
    """A member that has a title of its own, as a part of its cycle (M 716)."""
    title = generator.title(work)
    cycle = generator.title(work.whole) if work.whole and generator.stands_alone(work) else ()
    if not (cycle and title and title[0].kind is Kind.TITLE):
        return ()
    return extended(cycle, title[0]._replace(kind=Kind.PART), *title[1:])
