"""Scoring nodes as performers. Most works share a few scorings, so each is read once."""

from collections.abc import Sequence
from functools import cache, partial
from typing import NamedTuple, TypeAlias

from rakm_ld.facts import values
from rakm_ld.rdf.namespaces import RAKM, short
from rakm_ld.rdf.terms import Term, is_literal
from rakm_ld.rdf.triples import Triples
from rakm_ld.support.messages import Message
from rakm_ld.vocabulary.concepts import Medium, Performer
from rakm_ld.vocabulary.schemes import MEDIA

MOST_PLAYERS = 100  # of one instrument; RAK numbers each of them

# The role that keeps an entry out of the title outweighs the others.
ROLES = (RAKM.Alternative, RAKM.AdLibitum, RAKM.SomeMovements, RAKM.Solo)

_PROPERTIES = (RAKM.medium, RAKM.count, RAKM.hands, RAKM.role)

_Entry: TypeAlias = tuple[tuple[Term, ...], ...]


class _Scoring(NamedTuple):
    performers: tuple[Performer, ...]  # with each standard scoring as its instruments
    ensemble: Medium | None
    notes: tuple[Message, ...]


class Scorings:
    def __init__(self, graph: Triples) -> None:
        self._medium = cache(partial(values.medium, media=MEDIA.extended(graph)))
        self._scoring = cache(self._read_entries)
        self._graph, self._media = graph, graph.column(RAKM.medium)
        self._detailed = {node for predicate in _PROPERTIES[1:] for node in graph.column(predicate)}

    def read(self, nodes: Sequence[Term]) -> _Scoring:
        return self._scoring(*map(self._entry, nodes))

    def _entry(self, node: Term) -> _Entry:
        if node in self._detailed:
            return tuple(tuple(self._graph.objects(node, p)) for p in _PROPERTIES)
        return tuple(self._media.get(node) or _bare(node)), (), (), ()

    def _read_entries(self, *entries: _Entry) -> _Scoring:
        notes: list[Message | None] = []
        given = [p for entry in sorted(entries) for p in self._performers(entry, notes)]
        performers = sorted((p for own in given for p in players_of(own)), key=score_order)
        ensembles = [p for p in given if len(p.medium.parts) > 1]
        accompanies = len(given) > len(ensembles) == 1 and ensembles[0][1:] == (1, None, None)
        ensemble = ensembles[0].medium if accompanies else None
        return _Scoring(tuple(performers), ensemble, tuple(dict.fromkeys(filter(None, notes))))

    def _performers(self, entry: _Entry, notes: list[Message | None]) -> list[Performer]:
        media, counts, hands, roles = entry
        count = _amount(counts, "count", notes) or 1
        hand_count = _amount(hands, "hands", notes)
        role = next((role for role in ROLES if role in roles), None)
        for unknown in sorted(set(roles) - set(ROLES)):
            known = tuple(map(short, ROLES))
            notes.append(Message("value.unknown-role", term=short(unknown), known=known))
        if not media:
            notes.append(Message("value.no-medium"))
        performers = []
        for medium, note in map(self._medium, sorted(set(media))):
            notes.append(note)
            if medium:
                performers.append(Performer(medium, count, hand_count, role))
        return performers


def players_of(performer: Performer) -> list[Performer]:
    """The instruments of a standard scoring; any other performer is itself."""
    medium, count, _, role = performer
    return [
        Performer(p.medium, p.number * count, p.hands and p.hands * count, role)
        for p in medium.parts
    ] or [performer]


def score_order(performer: Performer) -> int:
    return performer.medium.order


def _bare(node: Term) -> tuple[Term, ...]:
    """A medium linked without a scoring node is still a medium."""
    return (node,) if is_literal(node) or node in MEDIA.namespace else ()


def _amount(terms: tuple[Term, ...], what: str, notes: list[Message | None]) -> int | None:
    if not terms:
        return None
    amount, note = values.whole_number(min(terms), what, MOST_PLAYERS, "Anlage M 4a")
    notes.append(note)
    return amount
