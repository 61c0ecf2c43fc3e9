"""The names and uniform titles of an IDS record: fields 1XX, 240 and 7XX."""

from collections.abc import Iterator, Sequence

from rakm_ld.editions.entries import Entries
from rakm_ld.facts.agents import gnd_number
from rakm_ld.facts.editions import Edition, authority_of
from rakm_ld.facts.model import Agent, Resource
from rakm_ld.rdf.namespaces import RAKM, REPERTOIRE
from rakm_ld.rdf.terms import Term
from rakm_ld.records.record import Record
from rakm_ld.titles import notation
from rakm_ld.titles.elements import Element, Kind, Title, extended
from rakm_ld.titles.expressions import LIBRETTO
from rakm_ld.titles.selections import IDS_NAMED_SINGLY
from rakm_ld.vocabulary.personal_names import NameParts, parts_of

_REWORKED = Element(Kind.ARRANGEMENT, "Bearb.", "IDS 25.35C2")
_CONTAINED, _RELATED = "2", " "  # the second indicator of an added entry


def add_main_entry(result: Record, entries: Entries) -> None:
    edition, singly = entries.edition, _named_singly(entries)
    if entries.creator:
        _add_name(result, "1", entries.creator, edition)
    if singly and not entries.creator:
        return
    own = singly[:1] or edition.resource.contents
    if title := entries.uniform_title_of(singly[0]) if singly else entries.uniform:
        link = _link(edition, authority_of(own[0]) if len(own) == 1 else None)
        result.add("240" if entries.creator else "130", *_subfields(title, edition), link)


def add_added_entries(result: Record, entries: Entries) -> None:
    edition, titled = entries.edition, set()
    for work, title, relation in _further_titles(entries):
        (_, name), *rest = _subfields(title, edition)
        rest.append(_link(edition, authority_of(work)))
        if work.composer:
            _add_name(result, "7", work.composer, edition, [("t", name), *rest], relation)
            titled.add(work.composer)
        else:
            result.add("730", ("a", name), *rest, indicators=f"0{relation}")
    contributors = (person.agent for person in edition.people(RAKM.contributor))
    performers = (person.agent for person in entries.performers)
    for agent in dict.fromkeys((*entries.named_agents(), *contributors, *performers)):
        if agent != entries.creator and agent not in titled:
            _add_name(result, "7", agent, edition)


def _works(entries: Entries) -> list[Resource]:
    """In the order of the item."""
    edition = entries.edition
    listed = [content.work for content in edition.contents if content.work]
    embodied = edition.resource.contents
    return listed or sorted(embodied, key=lambda w: entries.uniform_title_of(w) != entries.uniform)


def _named_singly(entries: Entries) -> list[Resource]:
    """Two or three works or parts are entered singly, in their order (25.32B2; 25.33A)."""
    works = _works(entries)
    if len(works) > 1 and (len(works) <= IDS_NAMED_SINGLY or len(entries.edition.composers) > 1):
        return works[:IDS_NAMED_SINGLY]
    return []


def _further_titles(entries: Entries) -> Iterator[tuple[Resource, Title, str]]:
    """Contained works, with any that a record had entered; and what was reworked (25.35C2)."""
    edition, singly = entries.edition, _named_singly(entries)
    graph = edition.node.graph
    recorded = [work for work in _works(entries) if graph.objects(work.term, RAKM.recordedTitle)]
    main = singly[:1] if entries.creator else []
    for work in dict.fromkeys((*singly, *recorded)):
        title = entries.uniform_title_of(work)
        if title and work not in main and (singly or title != entries.uniform):
            yield work, title, _CONTAINED
    for source in () if REPERTOIRE.kadenz in edition.repertoires else edition.sources():
        if title := entries.uniform_title_of(source):
            yield source, extended(title, _REWORKED), _RELATED


def _subfields(title: Title, edition: Edition) -> list[tuple[str, str]]:
    """With the material, which only a libretto goes without (25.35E1)."""
    material = edition.material
    if material and material.ids_name and LIBRETTO not in title:
        title = extended(title, Element(Kind.MATERIAL, material.ids_name, ""))
    return notation.ids_subfields(title)


def _link(edition: Edition, term: Term | None) -> tuple[str, str]:
    number = gnd_number(edition.node.graph, term) if term else ""
    return "0", number and f"(DE-588){number}"


def _add_name(
    result: Record,
    block: str,
    agent: Agent,
    edition: Edition,
    title: Sequence[tuple[str, str]] = (),
    relation: str = " ",
) -> None:
    life = f"{agent.born or ''}-{agent.died or ''}" if agent.born or agent.died else ""
    role = "cmp" if block == "7" and agent in edition.composers else ""
    parts = parts_of(agent.name)
    if agent.is_body or str(parts) != agent.name:
        parts = NameParts(agent.name)
    is_personal = bool(parts.numeral or parts.epithet) and not parts.forenames
    result.add(
        block + ("10" if agent.is_body else "00"),
        ("a", ", ".join(filter(None, (parts.surname, parts.forenames)))),
        ("b", parts.numeral),
        ("c", parts.epithet),
        ("d", life),
        *(title or (("4", role), _link(edition, agent.term))),
        indicators=("2" if agent.is_body else "0" if is_personal else "1") + relation,
    )
