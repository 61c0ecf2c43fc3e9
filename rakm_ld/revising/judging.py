"""From the facts of a file to its revised rows, whatever kind of file it is."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rakm_ld.corpus import Corpus, Label
from rakm_ld.facts import read_facts
from rakm_ld.facts.links import sources_of
from rakm_ld.facts.model import Resource, Work
from rakm_ld.identity import duplicates_in
from rakm_ld.rdf.terms import Term
from rakm_ld.revising.authority import Authority
from rakm_ld.revising.linking import Linker
from rakm_ld.revising.rows import ACCEPTED, Decision, RevisedRow
from rakm_ld.sources import Dataset
from rakm_ld.support.messages import Message, Other, current_language, say
from rakm_ld.support.notes import CHECK, Note, note_of, status_of
from rakm_ld.support.progress import announce
from rakm_ld.titles.profile import Profile
from rakm_ld.vocabulary.numbering import Series

INHERITED = ("status.part-inherits", "status.version-inherits", "status.content-inherits")

_SHARED_TITLE = ("title.same-as-other", "title.same-work")


class Entry(NamedTuple):
    """A row or a heading as the file has it."""

    key: str
    term: Term | None  # None for a broken record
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
        entries: Sequence[Entry],
    ) -> None:
        announce(say("progress.facts"), 0.4)
        self.corpus = Corpus(dataset, read_facts(dataset.graph), profile)
        if authorities:
            announce(say("revise.linking"), 0.5)
        chosen = {
            own.term: own.decision.match for own in entries if own.term and own.decision.match
        }
        self.linker = Linker(self.corpus, authorities, chosen)
        announce(say("revise.duplicates"), 0.55)
        self._keys = self._keys_of(entries)
        self._groups = {
            own: group for group in duplicates_in(self.corpus, self._keys) for own in group
        }
        self._fullest: dict[Resource, Resource] = {}  # of each group, by its first
        self._confirmed: set[Resource] = set()
        for entry in entries:
            self.confirm(entry)

    def resource_of(self, entry: Entry) -> Resource | None:
        return self.corpus.by_term.get(entry.term or "")

    def confirm(self, entry: Entry) -> None:
        """The parts of a work that was accepted as the rules have it need no look of their own."""
        if resource := self.resource_of(entry):
            decision = entry.decision
            if decision.accepted and decision.title in (None, self.corpus.written(resource)):
                self._confirmed.add(resource)
            else:
                self._confirmed.discard(resource)

    def row(self, entry: Entry) -> RevisedRow:
        if not (resource := self.resource_of(entry)):
            return _unread(entry)
        label, decision = self.corpus.label(resource), entry.decision
        match, first = self.linker.match_of(resource), self._keys[self._first(resource)]
        if decision.accepted:
            title = label.title if decision.title is None else decision.title
            notes = tuple(self._notes_on_accepted(resource, title, label))
        else:
            title = label.title
            notes = tuple(sorted(self._notes(entry, resource, label), key=_is_light))
        return RevisedRow(
            entry.key,
            label.composer,
            entry.old_title,
            title,
            ACCEPTED if decision.accepted else status_of(notes),
            notes,
            duplicate_of="" if first == entry.key else first,
            match=match.iri if match else decision.match if decision.accepted else "",
            candidates=self.linker.offers(resource),
            is_changed=bool(title) and title != entry.old_title,
            label=label,
        )

    def _keys_of(self, entries: Sequence[Entry]) -> dict[Resource, str]:
        """Several records may name one resource; the first counts."""
        keys: dict[Resource, str] = {}
        for entry in entries:
            if resource := self.resource_of(entry):
                keys.setdefault(resource, entry.key)
        return keys

    def _first(self, resource: Resource) -> Resource:
        return self._groups[resource][0] if resource in self._groups else resource

    def _of_other_title(self, resource: Resource) -> Iterator[Message]:
        """One work has one title, and its fullest description is the likeliest to give it."""
        if group := self._groups.get(resource):
            if group[0] not in self._fullest:
                self._fullest[group[0]] = max(group, key=self._fullness)
            fullest = self._fullest[group[0]]
            if (title := self.corpus.written(fullest)) not in ("", self.corpus.written(resource)):
                yield Message("revise.copy-differs", other=Other(fullest.term), title=title)

    def _fullness(self, resource: Resource) -> tuple[bool, int, int]:
        is_sure = status_of(self.corpus.messages(resource)) != CHECK
        numbers = resource.numbers if isinstance(resource, Work) else ()
        best = -min((number.series for number in numbers), default=len(Series) + 1)
        return is_sure, best, len(self.corpus.written(resource))

    def _notes(self, entry: Entry, resource: Resource, label: Label) -> Iterator[Note]:
        corpus = self.corpus
        if label.notes:
            both = zip(label.notes, corpus.messages(resource), strict=True)
            yield from (note for note, message in both if not self._is_settled(resource, message))
        if edition := corpus.by_term.get(entry.edition or ""):
            yield from (corpus.note(edition, own) for own in edition.notes if own.weight == CHECK)
        for message in (
            *entry.messages,
            *self._of_other_title(resource),
            *self.linker.messages(resource),
        ):
            yield corpus.note(resource, message)

    def _notes_on_accepted(self, resource: Resource, title: str, label: Label) -> Iterator[Note]:
        messages = [own for own in self.linker.messages(resource) if own.weight != CHECK]
        if label.title not in ("", title):
            messages.append(Message("revise.rules-differ", title=label.title))
        return (self.corpus.note(resource, message) for message in messages)

    def _is_settled(self, resource: Resource, message: Message) -> bool:
        """Copies of one work rightly share a title; `duplicate_of` says it."""
        if message.code in INHERITED:
            return all(map(self._is_clear, sources_of(resource)))
        if message.code in _SHARED_TITLE:
            other = self.corpus.by_term.get(str(message.arguments.get("other")))
            return other is not None and self._first(other) is self._first(resource)
        return False

    def _is_clear(self, resource: Resource) -> bool:
        return resource in self._confirmed or all(
            message.weight != CHECK or self._is_settled(resource, message)
            for message in self.corpus.messages(resource)
        )


def _is_light(note: Note) -> bool:
    return note.weight != CHECK


def _unread(entry: Entry) -> RevisedRow:
    notes = tuple(note_of(message, current_language()) for message in entry.messages)
    status = ACCEPTED if entry.decision.accepted else CHECK
    return RevisedRow(entry.key, "", entry.old_title, "", status, notes)
