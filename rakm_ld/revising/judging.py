"""From the facts of a file to its revised rows, whatever kind of file it is."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from rakm_ld.corpus import Corpus, Label
from rakm_ld.facts import read_facts
from rakm_ld.facts.links import sources_of
from rakm_ld.facts.model import Agent, Manifestation, Resource, Work
from rakm_ld.identity import duplicates_in
from rakm_ld.identity.traits import TraitReader, Traits
from rakm_ld.rdf.terms import Term
from rakm_ld.revising.authority import Authority, Link, Links, links_of
from rakm_ld.revising.gaps import Gain, fill
from rakm_ld.revising.rows import ACCEPTED, Decision, Offer, RevisedRow
from rakm_ld.sources import Dataset
from rakm_ld.support.messages import Message, current_language, say
from rakm_ld.support.notes import CHECK, Note, note_of, status_of
from rakm_ld.support.progress import announce
from rakm_ld.support.text import clean, loose
from rakm_ld.titles.elements import Kind, Title
from rakm_ld.titles.profile import Profile

_SHARED_TITLE = ("title.same-as-other", "title.same-work")
_NO_LINKS = Links()


class Entry(NamedTuple):
    """A row or a heading as the file has it."""

    key: str
    term: Term | None
    old_title: str
    decision: Decision
    messages: tuple[Message, ...] = ()  # what the file's kind has to add
    edition: Term | None = None  # whose heading it is


class Judge:
    def __init__(
        self,
        dataset: Dataset,
        profile: Profile,
        authorities: Sequence[Authority],
        entries: Iterable[Entry],
    ) -> None:
        announce(say("progress.facts"), 0.4)
        resources = read_facts(dataset.graph)
        self._links: dict[Resource, Links] = {}
        self._gains: dict[Resource, list[Gain]] = {}
        self._chosen: set[Resource] = set()
        self._first: dict[Resource, Entry] = {}
        self._confirmed: set[Resource] = set()  # accepted as the rules have them
        if authorities:
            announce(say("revise.linking"), 0.5)
            chosen = {own.term: own.decision.match for own in entries if own.decision.match}
            self._link(resources, TraitReader(dataset.graph), authorities, chosen)
        self.corpus = Corpus(dataset, resources, profile)

    def rows(self, entries: Sequence[Entry]) -> list[RevisedRow]:
        by_term = self.corpus.by_term
        of: dict[Resource, Entry] = {}
        for entry in entries:
            if entry.term in by_term:
                of.setdefault(by_term[entry.term], entry)
                self.confirm(entry)
        announce(say("revise.duplicates"), 0.7)
        for group in duplicates_in(self.corpus, of):
            self._first |= dict.fromkeys(group, of[group[0]])
        self._first = of | self._first  # several records may name one resource
        announce(say("progress.titles"), 0.8)
        return [self.row(entry) for entry in entries]

    def confirm(self, entry: Entry) -> None:
        """The parts of a work that was accepted as it stands need no look of their own."""
        if resource := self.corpus.by_term.get(entry.term or ""):
            decision = entry.decision
            if decision.accepted and decision.title in (None, self.corpus.written(resource)):
                self._confirmed.add(resource)
            else:
                self._confirmed.discard(resource)

    def row(self, entry: Entry) -> RevisedRow:
        corpus, decision = self.corpus, entry.decision
        if not (resource := corpus.by_term.get(entry.term or "")):
            return _unread(entry)
        label, links = corpus.label(resource), self._links.get(resource, _NO_LINKS)
        title = decision.title if decision.accepted and decision.title is not None else label.title
        edition = corpus.by_term.get(entry.edition or "")
        doubts = (note for note in (edition.notes if edition else ()) if note.weight == CHECK)
        messages = [*entry.messages, *doubts, *self._link_messages(resource, links)]
        notes = (*self._own_notes(resource, label), *(corpus.note(resource, m) for m in messages))
        if decision.accepted:
            notes = tuple(
                note for note in notes if note.code.startswith("revise.") and note.weight != CHECK
            )
            if title != label.title and label.title:
                notes += (corpus.note(resource, Message("revise.rules-differ", title=label.title)),)
        first = self._first.get(resource, entry)
        return RevisedRow(
            entry.key,
            label.composer,
            entry.old_title,
            title,
            ACCEPTED if decision.accepted else status_of(notes),
            tuple(sorted(notes, key=lambda note: note.weight != CHECK)),
            first.key if first.key != entry.key else "",
            links.match.iri if links.match else (decision.match if decision.accepted else ""),
            tuple(Offer(own.iri, self._written(own)) for own in links.candidates),
            bool(title) and title != clean(entry.old_title),
            label,
        )

    def match_of(self, entry: Entry) -> Link | None:
        resource = self.corpus.by_term.get(entry.term or "")
        return self._links.get(resource, _NO_LINKS).match if resource else None

    def _link(
        self,
        resources: Iterable[Resource],
        traits: TraitReader,
        authorities: Sequence[Authority],
        chosen: Mapping[Term | None, str],
    ) -> None:
        @cache
        def found(asked: Traits, composer: Agent | None) -> Links:
            return links_of(asked, composer, authorities)

        for resource in resources:
            if not isinstance(resource, Manifestation):
                links = found(traits[resource], resource.composer)
                if picked := [c for c in links.candidates if c.iri == chosen.get(resource.term)]:
                    links = links._replace(match=picked[0])
                    self._chosen.add(resource)
                if links != _NO_LINKS:
                    self._links[resource] = links
        for resource, (match, _) in self._links.items():
            if match and isinstance(resource, Work) and isinstance(match.resource, Work):
                own, known = traits[resource], match.authority.traits[match.resource]
                if own.kind == known.kind:
                    resource.shares_title |= _has_addition(match)
                    self._gains[resource] = fill(
                        resource, own, match.resource, known, match.verdict
                    )

    def _own_notes(self, resource: Resource, label: Label) -> Iterable[Note]:
        """Copies of one work rightly share a title; `duplicate_of` says it."""
        if not label.notes:
            return ()
        messages = self.corpus.messages(resource)
        return (
            note
            for note, message in zip(label.notes, messages, strict=True)
            if not self._is_settled(resource, message)
        )

    def _is_settled(self, resource: Resource, message: Message) -> bool:
        if message.code.endswith("-inherits"):
            return all(map(self._is_clear, sources_of(resource)))
        if message.code in _SHARED_TITLE:
            other = self.corpus.by_term.get(str(message.arguments.get("other")))
            first = self._first.get(resource)
            return other is not None and first is not None and self._first.get(other) is first
        return False

    def _is_clear(self, resource: Resource) -> bool:
        return resource in self._confirmed or all(
            message.weight != CHECK or self._is_settled(resource, message)
            for message in self.corpus.messages(resource)
        )

    def _link_messages(self, resource: Resource, links: Links) -> Iterator[Message]:
        if resource in self._chosen and links.match:
            yield Message("revise.chosen", iri=links.match.iri)
        if not links.match:
            for own in links.candidates:
                yield _offer(own, self._written(own))
        yield from self._gain_messages(resource, resource)

    def _gain_messages(self, resource: Resource, row: Resource) -> Iterator[Message]:
        """What a match has told of it or its whole, and where the authority has another title."""
        if match := self._links.get(resource, _NO_LINKS).match:
            title, theirs = self.corpus.title(resource), self._corpus_of(match)
            gains = (gain for gain in self._gains.get(resource, ()) if gain.counts_in(title))
            facts = tuple(
                Message(f"identity.{fact}") for fact in dict.fromkeys(g.fact for g in gains)
            )
            said = {"title": self._written(match), "source": match.authority.name}
            if facts and status_of(theirs.messages(match.resource)) == CHECK:
                yield Message("revise.filled-from-doubtful", facts=facts, **said)
            elif facts:
                yield Message("revise.filled", facts=facts, **said)
            elif resource is row and said["title"] not in ("", self.corpus.written(resource)):
                is_alike = _head(title) == _head(theirs.title(match.resource))
                yield Message("revise.other-details" if is_alike else "revise.other-title", **said)
        for source in sources_of(resource)[:1] if self._gains else ():
            yield from self._gain_messages(source, row)

    def _corpus_of(self, link: Link) -> Corpus:
        return link.authority.corpus.under(self.corpus.profile)

    def _written(self, link: Link) -> str:
        return self._corpus_of(link).written(link.resource)


def _unread(entry: Entry) -> RevisedRow:
    notes = tuple(note_of(message, current_language()) for message in entry.messages)
    status = ACCEPTED if entry.decision.accepted else CHECK
    return RevisedRow(entry.key, "", entry.old_title, entry.decision.title or "", status, notes)


def _offer(link: Link, title: str) -> Message:
    facts = tuple(Message(f"identity.{fact}") for fact in sorted(link.verdict.differing))
    code = "revise.candidate-but" if facts else "revise.candidate"
    return Message(code, title=title, iri=link.iri, facts=facts)


def _head(title: Title) -> str:
    """Its name or form without the article."""
    return loose(title[0].text[title[0].nonfiling :]) if title else ""


def _has_addition(link: Link) -> bool:
    """Whether the authority tells it from a namesake (M 505,6)."""
    work, title = link.resource, link.authority.corpus.title(link.resource)
    is_named = isinstance(work, Work) and not (work.parent or work.section or work.qualifier)
    return is_named and len(title) > 1 and title[0].kind is Kind.TITLE
