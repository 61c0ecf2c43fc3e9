"""What "Streicher" means: single players in a quintet, else the orchestra (M 508,4)."""

from functools import lru_cache
from typing import TypeAlias

from rakm_ld.facts.scorings import players_of, score_order
from rakm_ld.facts.summary import performer_text
from rakm_ld.rdf.namespaces import FORM, MEDIUM, RAKM
from rakm_ld.support.messages import Message
from rakm_ld.vocabulary.concepts import Form, Performer
from rakm_ld.vocabulary.schemes import MEDIA, standard_scoring

_Settled: TypeAlias = tuple[list[Performer], Message | None]

MOST_SOLOISTS = 3  # kinds of instrument; more beside the strings may belong to the orchestra
_SMALLEST_ORCHESTRA = 7
_ENSEMBLES = {3: FORM.trio, 4: FORM.quartett, 6: FORM.sextett}
_SECTIONS = {MEDIUM.violine, MEDIUM.viola, MEDIUM.violoncello, MEDIUM.kontrabass}


@lru_cache(maxsize=1 << 14)
def with_strings_settled(
    scoring: tuple[Performer, ...], form: Form
) -> tuple[tuple[Performer, ...], tuple[Message, ...]]:
    """The scoring as a title can name it, and a note if that took an assumption."""
    essential = [p for p in scoring if p.is_essential]
    aside = [p for p in scoring if not p.is_essential]
    count = sum(p.number for p in essential if p.medium.term == MEDIUM.streicher)
    others = [p for p in essential if p.medium.term != MEDIUM.streicher]
    if not count:
        settled, note = _sections_as_orchestra(essential, form)
    elif form.players or count in _ENSEMBLES:
        seats = form.players - sum(p.number for p in _melodic(others)) if form.players else count
        settled, note = _as_players(others, seats)
    else:
        settled, note = _as_orchestra(others, form, count)
    if not note:
        return scoring, ()
    return tuple(sorted([*settled, *aside], key=score_order)), (note,)


def _as_players(others: list[Performer], seats: int) -> _Settled:
    """They fill the free seats as a string trio, quartet or sextet, or complete a piano trio."""
    if any(p.medium.is_group or p.medium.family == RAKM.Bowed for p in others):
        return others, None
    if seats == 2 and [p.medium.family for p in others] == [RAKM.Keyboard]:
        ensemble = standard_scoring(MEDIUM.klavier, FORM.trio)
    else:
        ensemble = standard_scoring(MEDIUM.streicher, _ENSEMBLES.get(seats, ""))
    players = players_of(Performer(ensemble)) if ensemble else []
    strings = [p for p in players if p.medium.family == RAKM.Bowed]
    return [*others, *strings], _taken_as(strings) if strings else None


def _as_orchestra(others: list[Performer], form: Form, count: int) -> _Settled:
    """A string orchestra; with the winds of a symphony or a concerto's tutti, an orchestra."""
    if orchestras := [p for p in others if p.medium.family == RAKM.Orchestra]:
        return others, _taken_as(orchestras)
    tutti = _tutti(others, form)
    rest = [p for p in others if p not in tutti]
    if any(p.medium.is_group for p in rest):
        return others, None
    orchestra = Performer(MEDIA[MEDIUM.orchester if tutti else MEDIUM.streichorchester])
    most = MOST_SOLOISTS if MEDIUM.orchester in (form.implies, form.accompaniment) else 1
    if count > 1 or len(_melodic(rest)) > most:
        return [*rest, orchestra], Message("inferred.strings-as-orchestra")
    return [*rest, orchestra], _taken_as([orchestra])


def _tutti(others: list[Performer], form: Form) -> list[Performer]:
    """Those that play in the orchestra beside its strings."""
    plain = [p for p in _melodic(others) if not (p.role or p.medium.is_vocal)]
    if form.implies == MEDIUM.orchester and len(plain) > 1:
        return plain
    if MEDIUM.orchester not in (form.implies, form.accompaniment):
        return []
    if any(p.role for p in others) and len(plain) > 1:
        return plain
    groups = [p for p in plain if p.medium.is_group]
    return [*groups, *(p for p in plain if groups and p.medium.term == MEDIUM.pauke)]


def _sections_as_orchestra(performers: list[Performer], form: Form) -> _Settled:
    """A concerto for seven or more that lists violins and violas lists its orchestra."""
    if form.accompaniment != MEDIUM.orchester:
        return performers, None
    sections = [p for p in performers if p.medium.term in _SECTIONS and not p.role]
    has_orchestra = any(p.medium.family == RAKM.Orchestra for p in performers)
    is_large = sum(p.number for p in performers) >= _SMALLEST_ORCHESTRA
    named = {p.medium.term for p in sections}
    if has_orchestra or not (is_large and {MEDIUM.violine, MEDIUM.viola} <= named):
        return performers, None
    rest = [p for p in performers if p not in sections]
    orchestra = Performer(MEDIA[MEDIUM.streichorchester])
    return [*rest, orchestra], Message("inferred.sections-as-orchestra")


def _melodic(performers: list[Performer]) -> list[Performer]:
    return [p for p in performers if p.medium.family != RAKM.Continuo]


def _taken_as(strings: list[Performer]) -> Message:
    return Message("inferred.strings", names=tuple(map(performer_text, strings)))
