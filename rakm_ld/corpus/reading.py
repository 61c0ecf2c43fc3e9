"""One heading or title page: its facts, and its title in every profile."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from rakm_ld.corpus.corpus import Corpus
from rakm_ld.corpus.statements import write_labels
from rakm_ld.facts import read_facts
from rakm_ld.facts.model import Resource
from rakm_ld.facts.summary import fact_lines
from rakm_ld.parsing.draft import Draft
from rakm_ld.parsing.heading_facts import check_length, heading_draft
from rakm_ld.parsing.names import Name, composer_named
from rakm_ld.parsing.notation import is_coded
from rakm_ld.parsing.wording_facts import wording_draft
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import value_of
from rakm_ld.sources import DEFAULT_BASE, Dataset
from rakm_ld.sources.builder import Builder
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import Origin
from rakm_ld.support.notes import Note
from rakm_ld.support.text import clean
from rakm_ld.titles.profiles import PROFILES

if TYPE_CHECKING:
    import rdflib

KINDS = {"heading": heading_draft, "wording": wording_draft}

_MARKS_OF_RULES = re.compile(r"<.*>| / A(?:usw|rr)\.|\. Fassung |; arrangiert|@")


@dataclass(frozen=True)
class Reading:
    """What a text says."""

    text: str
    kind: str
    """Whether it was read as a "heading" or as the "wording" of a title page."""
    composer: str
    facts: tuple[tuple[str, str], ...]
    """Each fact with its name, those of the whole before those of a part."""
    titles: Mapping[str, str]
    """By profile."""
    assumptions: tuple[str, ...]
    notes: tuple[Note, ...]
    """What could not be placed, is missing or is wrong."""
    is_complete: bool
    """False if the wording does not name a medium that the title needs."""
    _corpus: Corpus = field(repr=False, compare=False)

    def graph(self) -> "rdflib.Graph":
        """The facts as RDF, labelled by the basic provisions."""
        from rakm_ld.rdf.rdflib_bridge import to_rdflib

        return to_rdflib(write_labels(self._corpus))


class TextCorpus(NamedTuple):
    """The corpus of one text, by the basic provisions, and the resource that the text names."""

    text: str
    kind: str
    corpus: Corpus
    resource: Resource


def corpus_of_text(
    text: str, composer: str | None = None, kind: str | None = None, base: str = DEFAULT_BASE
) -> TextCorpus:
    kind, draft = read_text(text, composer_named(composer) if composer else None, kind)
    dataset = Dataset()
    builder = Builder(dataset, base)
    term = builder.add(draft, origin=Origin("text"))
    builder.finish()
    corpus = Corpus(dataset, read_facts(dataset.graph), PROFILES["rak"])
    return TextCorpus(text, kind, corpus, corpus.by_term[term])


def reading_of(read: TextCorpus) -> Reading:
    text, kind, corpus, resource = read
    graph, composer = corpus.graph, resource.composer.name if resource.composer else ""
    assumptions = [value_of(v) for values in graph.column(RAKM.assumption).values() for v in values]
    notes = (corpus.note(r, m) for r in corpus.resources for m in corpus.titles.notes(r))
    return Reading(
        text,
        kind,
        composer,
        tuple(fact_lines(resource, with_sources=True)),
        {name: corpus.under(profile).written(resource) for name, profile in PROFILES.items()},
        tuple(assumptions),
        tuple(dict.fromkeys(n for n in notes if not n.message.startswith(_left_out(composer)))),
        not graph.column(RAKM.incomplete),
        corpus,
    )


def read_text(text: str, composer: Name | None, kind: str | None = None) -> tuple[str, Draft]:
    """A text is a heading if it has the marks of one, or reads as one to its end."""
    if kind not in (None, *KINDS):
        raise InputError(f'There is no kind of text "{kind}". Use {" or ".join(KINDS)}.')
    check_length(text)
    if kind is None and not (is_coded(text) or _MARKS_OF_RULES.search(text)):
        draft, wording = heading_draft(text, composer), wording_draft(text, composer)
        return ("heading", draft) if _is_established(draft, wording) else ("wording", wording)
    return kind or "heading", KINDS[kind or "heading"](text, composer)


def _is_established(heading: Draft, wording: Draft) -> bool:
    work = heading
    while work.link:
        work = work.link[1]
    if heading.values(RAKM.unplacedText) or not all(p.medium.term for p in work.scoring):
        return False
    if titles := work.values(RAKM.title):  # a title page's reader finds no more in them
        again = wording_draft(value_of(titles[0]), heading.composer)
        is_bare = again.values(RAKM.title) == titles and not again.scoring
        return is_bare and (
            heading is not work or bool(work.values(RAKM.sharesTitle)) or not wording.forms
        )
    text = value_of(heading.values(RAKM.recordedTitle)[0])
    return clean(text).startswith(work.forms[0].plural if work.forms else "Werke")


def _left_out(composer: str | None) -> tuple[str, ...]:
    """Assumptions are listed apart, and a composer need not be given."""
    return ("Assumed:",) if composer else ("Assumed:", "It has no composer.")
