"""Main and added entries (M 603 - M 716)."""

from collections.abc import Iterator
from typing import NamedTuple

from rakm_ld.editions import areas
from rakm_ld.editions.naming import Naming
from rakm_ld.editions.style import Style
from rakm_ld.facts.editions import Content, Contribution, Edition
from rakm_ld.facts.model import Agent, Expression, Resource
from rakm_ld.facts.statements import Node
from rakm_ld.rdf.namespaces import FUNCTION, RAKM, REPERTOIRE
from rakm_ld.support.text import fold
from rakm_ld.titles import notation
from rakm_ld.titles.elements import Kind, Title
from rakm_ld.titles.profiles import RAK_OEB
from rakm_ld.titles.works import ALL_WORKS

ENTERED = 3  # composers, performers or contained works

_RULED = [FUNCTION[f] for f in ("textverfasser", "herausgeber", "bearbeiter", "kadenzverfasser")]
_PERFORMING = ("M 603,4", "M 647")


class Entry(NamedTuple):
    """A heading or a note, and the paragraph that asks for it."""

    text: str
    rule: str


def same(one: str, other: str) -> bool:
    """Whether two titles file alike."""
    return fold(one) == fold(other)


class Entries:
    def __init__(self, edition: Edition, naming: Naming, style: Style) -> None:
        self.edition, self.naming, self.style = edition, naming, style
        self.performers = _group_first(edition.people(RAKM.performer))
        self.is_popular = REPERTOIRE.interpretengebunden in edition.repertoires
        self.uniform = self._uniform_title()
        self.title = self._filing_title()
        self.creator, self.rule = self._creator()

    @property
    def has_own_uniform_title(self) -> bool:
        """Whether there is one that differs from the title proper (M 704)."""
        return bool(self.uniform) and not same(notation.rak(self.uniform), self.title)

    def main(self) -> Entry:
        if self.style.uniform_title_leads and self.has_own_uniform_title:
            return Entry(_heading(self.creator, _bracketed(self.uniform)), "M 701 Alt.")
        return Entry(_heading(self.creator, self.title), self.rule)

    def added(self) -> list[Entry]:
        entries = (*self._titles(), *self._names(), *self._contents())
        found = {self.main().text: self.main()}
        for entry in entries:
            found.setdefault(entry.text, entry)
        return list(found.values())[1:]

    def named_agents(self) -> list[Agent]:
        """Everyone with an added entry other than as a performer, for the fields of a record."""
        own = [
            agent for agents, rule in self._persons() for agent in agents if rule not in _PERFORMING
        ]
        authors = [person.agent for person in self.edition.people(RAKM.literarySource)]
        performers = [person.agent for person in self.performers]
        contained = [content.composer for content in self.edition.contents if content.composer]
        named = (*contained, *self._further_composers(), *authors)
        return list(
            dict.fromkeys((*(a for a in own if not (self.is_popular and a in performers)), *named))
        )

    @property
    def enters_contents(self) -> bool:
        """Of one composer's collection with a title, only if it is "Werke / Ausw." (M 621,2)."""
        edition = self.edition
        kinds = [element.kind for element in self.uniform]
        is_vague = self.uniform[:1] == (ALL_WORKS,) and kinds[1:] == [Kind.SELECTION]
        return not self.is_popular and bool(edition.lead or len(edition.composers) > 1 or is_vague)

    def entered_contents(self) -> list[Content]:
        edition = self.edition
        own = [c for c in edition.contents if c is not edition.lead and self.enters_contents]
        return ([c for c in own if c.work or c.composer] or own)[:ENTERED]

    def uniform_title_of(self, work: Resource | None) -> Title:
        """None for a work that is only supposed from the title proper."""
        return self.naming.title(work) if work and not self.edition.is_supposed(work) else ()

    def _uniform_title(self) -> Title:
        edition = self.edition
        if self.is_popular or (len(edition.composers) > 1 and not edition.lead):
            return ()
        title = self.uniform_title_of(edition.lead.work if edition.lead else edition.resource)
        return tuple(element for element in title if element.kind is not Kind.MATERIAL)

    def _filing_title(self) -> str:
        edition, node = self.edition, areas.title_node(self.edition)
        german = node.text(RAKM.germanFilingTitle) if self.style.prefers_german else ""
        given = german or node.text(RAKM.filingTitle) or (edition.title and edition.title.value)
        return given or notation.rak(self.uniform)

    def _creator(self) -> tuple[Agent | None, str]:
        edition, composers = self.edition, self.edition.composers
        if self.is_popular and self.performers:
            return self.performers[0].agent if len(self.performers) <= ENTERED else None, "M 697,1"
        if REPERTOIRE.filmmusik in edition.repertoires and not edition.is_collection:
            return None, "M 697,2"
        if edition.node.flag(RAKM.isMainlyText) and (authors := self._lyricists()):
            return authors[0], "M 614,3"
        if len(composers) > 1:
            return (edition.lead.composer, "M 623,1") if edition.lead else (None, "M 624,1")
        if edition.is_collection:
            return next(iter(composers), None), "M 621,3" if edition.lead else "M 621,1"
        return next(iter(composers), None), "M 701"

    def _titles(self) -> Iterator[Entry]:
        edition, node = self.edition, self.edition.node
        if self.has_own_uniform_title:
            is_led = self.style.uniform_title_leads
            yield Entry(
                _heading(self.creator, self.title if is_led else _bracketed(self.uniform)), "M 704"
            )
        for work in edition.works[:1] if len(edition.works) == 1 else ():
            if cycle := self.naming.under_cycle(work):
                yield Entry(_heading(work.composer, _bracketed(cycle)), "M 716")
        if self.creator and self.is_popular and not same(self.title, self.creator.name):
            yield Entry(self.title, "M 697,1")
        elif self.creator and node.flag(RAKM.composerIsUnclear):
            yield Entry(self.title, "M 703")
        nicknames = [text.value for work in edition.works for text in work.nicknames]
        for variant in node.texts(RAKM.variantTitle):
            if not self.creator:
                yield Entry(variant, "M 706")
            elif any(same(variant, nickname) for nickname in nicknames):
                yield Entry(_heading(self.creator, variant), "M 706a")
        for parallel in () if self.creator else self._parallel_titles():
            if not same(str(parallel), self.title):
                yield Entry(str(parallel), "M 705")

    def _parallel_titles(self) -> list[Node]:
        node, familiar = areas.title_node(self.edition), RAK_OEB.familiar_languages or ()
        every = [*node.all(RAKM.parallelTitle), *self.edition.node.all(RAKM.furtherParallelTitle)]
        chosen = areas.parallel_titles(every, self.style)
        return [own for own in chosen if own.language in ("", *familiar)]

    def _names(self) -> Iterator[Entry]:
        """A composer who also performs is entered as a performer too."""
        yield from (Entry(_heading(c, self.title), "M 178,2") for c in self._further_composers())
        for agents, rule in self._persons():
            yield from (
                Entry(a.name, rule) for a in agents if rule in _PERFORMING or a != self.creator
            )
        for author, _, title, _ in self.edition.people(RAKM.literarySource):
            yield Entry(_heading(author, title), "M 620b")

    def _further_composers(self) -> list[Agent]:
        edition = self.edition
        return (
            [] if edition.is_collection else edition.of_works(RAKM.furtherComposer)[: ENTERED - 1]
        )

    def _persons(self) -> Iterator[tuple[list[Agent], str]]:
        yield from self._composers()
        yield from self._contributors()
        performers = [person.agent for person in self.performers]
        if self.is_popular:
            yield performers[: ENTERED if len(performers) <= ENTERED else 1], "M 697,1"
        else:
            yield [agent for agent in performers if not agent.is_body][:ENTERED], "M 603,4"
            yield [agent for agent in performers if agent.is_body][:ENTERED], "M 647"

    def _composers(self) -> Iterator[tuple[list[Agent], str]]:
        edition = self.edition
        named = [person.agent for person in edition.people(RAKM.namedComposer)]
        if self.rule == "M 624,1":
            yield named[: ENTERED if len(named) <= ENTERED else 1], "M 624,2"
        elif self.rule in ("M 697,1", "M 697,2", "M 614,3"):
            yield (named or edition.composers)[:1], self.rule
        sources = [*edition.of_works(RAKM.sourceComposer), *(w.composer for w in edition.sources())]
        is_cadenza = REPERTOIRE.kadenz in edition.repertoires
        yield list(filter(None, sources)), "M 620a,1" if is_cadenza else "M 617,2"

    def _lyricists(self) -> list[Agent]:
        """A part or version without one of its own has its work's (M 614,1)."""
        return self._with(FUNCTION.textverfasser) or self.edition.inherited(RAKM.lyricist)

    def _with(self, function: str) -> list[Agent]:
        return [p.agent for p in self.edition.people(RAKM.contributor) if p.function == function]

    def _contributors(self) -> Iterator[tuple[list[Agent], str]]:
        edition, revisers = self.edition, self._with(FUNCTION.bearbeiter)
        expressions = [item for item in edition.realised if isinstance(item, Expression)]
        arrangers = [agent for e in expressions for agent in e.arrangers if agent != e.composer]
        is_arranged = any("Arrangement" in e.classes for e in expressions)
        if not (edition.is_collection or len(edition.composers) > 1):
            yield self._lyricists()[:1], "M 614,1"
        yield (arrangers or revisers * is_arranged)[:1], "M 617,1"
        yield self._with(FUNCTION.kadenzverfasser), "M 620a,2"
        yield (self._with(FUNCTION.herausgeber) or revisers)[:1], "M 603,1"
        others = edition.people(RAKM.contributor)
        yield [person.agent for person in others if person.function not in _RULED], "M 603,2"
        yield [person.agent for person in edition.people(RAKM.originalPerformer)], "M 697,1"

    def _contents(self) -> Iterator[Entry]:
        for content in self.entered_contents():
            title = content.node.text(RAKM.filingTitle) or (content.title and content.title.value)
            uniform = self.uniform_title_of(content.work)
            composer = self.edition.composer_of(content)
            if title:
                yield Entry(_heading(composer, title), "M 708,1")
            if uniform and not same(notation.rak(uniform), title or ""):
                yield Entry(_heading(composer, _bracketed(uniform)), "M 708,1")


def _heading(agent: Agent | None, title: str) -> str:
    return areas.joined(": ", (agent.name if agent else "", title))


def _bracketed(title: Title) -> str:
    return f"[{notation.rak(title)}]"


def _group_first(performers: list[Contribution]) -> list[Contribution]:
    """A group that bears the name of the first performer goes before them (M 697,1)."""
    first = performers[0].agent if performers else None
    surname = first.name.partition(",")[0] if first and not first.is_body else None
    named = [p for p in performers if surname and p.agent.is_body and surname in p.agent.name]
    return list(dict.fromkeys((*named[:1], *performers)))
