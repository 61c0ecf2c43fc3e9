"""A title as callers see it."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from rakm_ld.facts.model import Resource
from rakm_ld.support.notes import Note, status_of
from rakm_ld.titles.elements import Element
from rakm_ld.titles.filing import sort_key

if TYPE_CHECKING:
    from rakm_ld.corpus.corpus import Corpus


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
    _corpus: "Corpus" = field(repr=False, compare=False)

    @property
    def status(self) -> str:
        """`sure`, or `check` if a note says that someone must look."""
        return status_of(self.notes)

    @property
    def profile(self) -> str:
        return self._corpus.profile.name

    @property
    def display(self) -> str:
        """The title for a reader, without subfield codes."""
        return self._corpus.profile.display(self._corpus.title(self._facts))

    @property
    def sort_key(self) -> str:
        return sort_key(self._corpus.title(self._facts))

    @property
    def elements(self) -> tuple[Element, ...]:
        """What the title is made of, each with the paragraph that put it there."""
        cited = self._corpus.profile.citations
        title = self._corpus.title(self._facts)
        return tuple(e._replace(rule=cited.get(e.rule, e.rule)) for e in title)

    @property
    def omitted(self) -> tuple[Note, ...]:
        """The facts that the title leaves out, and why."""
        return self._corpus.omitted(self._facts)
