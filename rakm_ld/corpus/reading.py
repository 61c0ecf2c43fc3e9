"""One heading or title page: its facts, and its title in every profile."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from rakm_ld.corpus.corpus import Corpus
from rakm_ld.corpus.statements import write_labels
from rakm_ld.facts import read_facts
from rakm_ld.facts.model import Resource
from rakm_ld.facts.summary import fact_lines
from rakm_ld.parsing.account import Passage
from rakm_ld.parsing.names import Name, composer_named
from rakm_ld.parsing.outline import LEFT_OVER, Hint
from rakm_ld.parsing.reader import account, read_title
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.sources import DEFAULT_BASE, Dataset
from rakm_ld.sources.builder import Builder
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import Origin, say
from rakm_ld.support.notes import Note, status_of
from rakm_ld.titles.profiles import PROFILES

if TYPE_CHECKING:
    import rdflib

_HINTS: dict[str | None, Hint | None] = {None: None, "heading": "heading", "wording": "wording"}
_TEXT = Origin("text")
_NO_COMPOSER = "title.no-composer"


class Words(NamedTuple):
    """Words that stand together in a text, and what the reader made of them."""

    text: str
    fate: str
    """"placed", "dropped" or "left over"."""
    role: str
    """The fact that they give, or the rule that drops them; the same in every language."""
    meaning: str
    rule: str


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
    assumption_notes: tuple[Note, ...] = ()
    """The assumptions again, each with its code and weight."""
    words: tuple[Words, ...] = ()
    """The whole text, in its order."""

    @property
    def status(self) -> str:
        """`sure`, or `check` if a note or an assumption says that someone must look."""
        return status_of((*self.notes, *self.assumption_notes))

    @property
    def left_over(self) -> tuple[str, ...]:
        """The words that no rule accounts for."""
        return tuple(words.text for words in self.words if words.fate == LEFT_OVER)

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
    composer: Name | None
    hint: Hint | None


def corpus_of_text(
    text: str, composer: str | None = None, kind: str | None = None, base: str = DEFAULT_BASE
) -> TextCorpus:
    if kind not in _HINTS:
        raise InputError(say("reading.unknown-kind", kind=kind))
    name, hint = composer_named(composer) if composer else None, _HINTS[kind]
    draft = read_title(text, name, hint)
    kind = "heading" if draft.values(RAKM.recordedTitle) else "wording"
    dataset = Dataset()
    builder = Builder(dataset, base)
    term = builder.add(draft, origin=_TEXT)
    builder.finish()
    corpus = Corpus(dataset, read_facts(dataset.graph), PROFILES["rak"])
    return TextCorpus(text, kind, corpus, corpus.by_term[term], name, hint)


def reading_of(read: TextCorpus) -> Reading:
    text, kind, corpus, resource = read.text, read.kind, read.corpus, read.resource
    composer = resource.composer.name if resource.composer else ""
    messages = dict.fromkeys((r, m) for r in corpus.resources for m in corpus.titles.notes(r))
    assumed = [message for _, message in messages if message.is_assumption]
    notes = {
        corpus.note(own, message): message in assumed
        for own, message in messages
        if composer or message.code != _NO_COMPOSER  # one need not be given
    }
    return Reading(
        text,
        kind,
        composer,
        tuple(fact_lines(resource, with_sources=True)),
        {name: corpus.under(profile).written(resource) for name, profile in PROFILES.items()},
        tuple(message.phrase(corpus.language, _TEXT) for message in assumed),
        tuple(note for note, is_assumed in notes.items() if not is_assumed),
        not corpus.graph.column(RAKM.incomplete),
        corpus,
        tuple(note for note, is_assumed in notes.items() if is_assumed),
        tuple(_explained(own, corpus.language) for own in account(text, read.composer, read.hint)),
    )


def _explained(passage: Passage, language: str) -> Words:
    meaning = passage.meaning
    return Words(*passage, meaning.text(language), meaning.rule)
