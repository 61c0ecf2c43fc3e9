"""The statement of medium (M 508,4 and 5; IDS 25.30B)."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from rakm_ld.facts.model import Epoch
from rakm_ld.rdf.namespaces import MEDIUM, RAKM
from rakm_ld.support.messages import Message
from rakm_ld.titles.elements import Element, Kind, Title
from rakm_ld.vocabulary.concepts import Form, Medium, Performer
from rakm_ld.vocabulary.schemes import MEDIA

CHAMBER_PARTS = 6

_ROLE_REASONS = {
    RAKM.Alternative: "omitted.alternative",
    RAKM.AdLibitum: "omitted.ad-libitum",
    RAKM.SomeMovements: "omitted.some-movements",
}
_RDA_FAMILIES = (RAKM.AnyInstrument, RAKM.Woodwind, RAKM.Brass, RAKM.Percussion, RAKM.Bowed)


@dataclass(frozen=True, eq=False)
class MediumStyle:
    """How one set of rules chooses, orders and writes media."""

    term: Callable[[Medium, Epoch], Medium]
    write: Callable[[Performer], str]
    place: Callable[[Performer, bool], tuple[int, ...]]
    implies: Callable[[Form, "Statement"], bool]
    most_parts: int | None = CHAMBER_PARTS
    counts_voices: bool = True  # "3stg."
    continuo_makes_orchestra: bool = False
    names_groups: bool = False  # "Bläser" may stand for its instruments
    names_ensembles: bool = False  # "Violine, Streichquartett"


class Statement(NamedTuple):
    performers: tuple[Performer, ...]
    elements: Title
    omitted: tuple[Message, ...]

    @property
    def is_vocal(self) -> bool:
        return any(performer.medium.is_vocal for performer in self.performers)

    @property
    def text(self) -> str:
        return " ".join(element.text for element in self.elements)


@lru_cache(maxsize=1 << 14)
def statement(scoring: tuple[Performer, ...], epoch: Epoch, style: MediumStyle) -> Statement:
    """The media that count, as general terms, merged and in order."""
    omitted: list[Message] = []
    performers = _merged(_general_terms(_essential(scoring, omitted), epoch, style, omitted), style)
    performers = _continuo_absorbed(performers, style, omitted)
    has_orchestra = any(p.medium.family == RAKM.Orchestra for p in performers)
    performers.sort(key=lambda p: (style.place(p, has_orchestra), p.medium.order, p.medium.name))
    named = _within_chamber_limit(performers, epoch, style, omitted)
    elements = tuple(Element(Kind.MEDIUM, style.write(p), "M 508,4") for p in named)
    return Statement(tuple(performers), elements, tuple(dict.fromkeys(omitted)))


def _essential(scoring: tuple[Performer, ...], omitted: list[Message]) -> list[Performer]:
    """Alternatives, ad libitum parts and those of some movements do not count (M 508,4 and 5)."""
    for performer in scoring:
        if performer.role in _ROLE_REASONS:
            omitted.append(Message(_ROLE_REASONS[performer.role], name=performer.medium.name))
    return [performer for performer in scoring if performer.is_essential]


def _general_terms(
    performers: list[Performer], epoch: Epoch, style: MediumStyle, omitted: list[Message]
) -> list[Performer]:
    general = [p._replace(medium=style.term(p.medium, epoch)) for p in performers]
    for given, used in zip(performers, general, strict=True):
        if given.medium is not used.medium:
            omitted.append(
                Message("omitted.broader-term", name=given.medium.name, term=used.medium.name)
            )
    return general


def _merged(performers: list[Performer], style: MediumStyle) -> list[Performer]:
    merged: dict[str, list[Performer]] = {}
    for performer in performers:
        merged.setdefault(style.write(Performer(performer.medium)), []).append(performer)
    result = []
    for same in merged.values():
        number = sum(p.number for p in same)
        hands = sum(p.hands or 2 * p.number for p in same)
        role = RAKM.Solo if any(p.role for p in same) else None
        result.append(
            Performer(same[0].medium, number, None if hands == 2 * number else hands, role)
        )
    return result


def _continuo_absorbed(
    performers: list[Performer], style: MediumStyle, omitted: list[Message]
) -> list[Performer]:
    """A continuo is part of the orchestra it plays in (IDS 25.30B6)."""
    families = {performer.medium.family for performer in performers}
    if not {RAKM.Continuo, RAKM.Orchestra} <= families:
        return performers
    omitted.append(Message("omitted.continuo"))
    return [
        p._replace(medium=MEDIA[MEDIUM.orchester])
        if style.continuo_makes_orchestra and p.medium.term == MEDIUM.streichorchester
        else p
        for p in performers
        if p.medium.family != RAKM.Continuo
    ]


def _within_chamber_limit(
    performers: list[Performer], epoch: Epoch, style: MediumStyle, omitted: list[Message]
) -> list[Performer]:
    """Chamber music names six parts at most. After 1900, more behind a soloist are "Ensemble"."""
    is_chamber = not any(
        p.medium.is_group or p.medium.family in (RAKM.Orchestra, RAKM.Choir) for p in performers
    )
    limit = style.most_parts
    if not is_chamber or not limit or sum(p.number for p in performers) <= limit:
        return performers
    soloists = [p for p in performers if p.role or p.medium.is_vocal]
    ensemble = MEDIA[MEDIUM.ensemble]
    behind = sum(p.number for p in performers if p not in soloists)
    if (
        any(p.role for p in soloists)
        and behind > limit
        and epoch.after >= (ensemble.used_after or 0)
    ):
        omitted.append(Message("omitted.ensemble"))
        return [*soloists, Performer(ensemble)]
    omitted.append(Message("omitted.large-chamber-work"))
    return []


def _term_of_the_epoch(medium: Medium, epoch: Epoch) -> Medium:
    """The general term; up to 1800 a harpsichord is a "Klavier" and a recorder a "Flöte"."""
    general = medium.general
    is_early = general.used_after is not None and epoch.up_to <= general.used_after
    return general.early if general.early and is_early else general


def _ids_term(medium: Medium, _: Epoch) -> Medium:
    """Every solo voice is "Singst" and every choir "Ch", in any epoch (25.30B8 and B9)."""
    general = medium.general
    if general.is_vocal and not general.ids_abbreviation:
        return MEDIA[MEDIUM.chor if general.family == RAKM.Choir else MEDIUM.singstimme]
    return general


def _write_rak(performer: Performer) -> str:
    """ "Vl 1 2", "Kl 4hdg." (Anlage M 4a)."""
    medium, number, hands, _ = performer
    numbers = map(str, range(1, number + 1)) if number > 1 else ()
    return " ".join(
        [medium.abbreviation or medium.name, *numbers, *([f"{hands}hdg."] if hands else ())]
    )


def _write_ids(performer: Performer) -> str:
    """ "Vl 2", without full stops (25.30B1 and B4)."""
    medium, number, hands, _ = performer
    name = medium.ids_abbreviation or medium.abbreviation.rstrip(".") or medium.name
    return name + (f" {number}" if number > 1 else "") + (f" {hands}hdg" if hands else "")


def _write_rda(performer: Performer) -> str:
    """ "Querflöte (2)", "Klavier, 4-händig"."""
    medium, number, hands, _ = performer
    name = medium.rda_name or medium.name
    return name + (f" ({number})" if number > 1 else "") + (f", {hands}-händig" if hands else "")


def _place_rak(performer: Performer, _: bool) -> tuple[int, ...]:
    """Voices, choir, solo instruments, the rest in score order, the orchestra (M 508,4)."""
    medium = performer.medium
    if medium.is_vocal:
        return (0, medium.family == RAKM.Choir)
    return (3 if medium.family == RAKM.Orchestra else 1 if performer.role else 2,)


def _place_rda(performer: Performer, has_orchestra: bool) -> tuple[int, ...]:
    """As RAK, but beside an orchestra the choir follows the soloists; drums precede strings."""
    family = performer.medium.family
    if performer.medium.term == MEDIUM.bassinstrument:
        family = RAKM.Bowed  # it stands where the bass of the strings does
    if family == RAKM.Choir and has_orchestra:
        return (2, len(_RDA_FAMILIES) + 1)
    place = _RDA_FAMILIES.index(family) if family in _RDA_FAMILIES else len(_RDA_FAMILIES)
    return (*_place_rak(performer, has_orchestra), place)


def _implied(implies: str | None, said: Statement, is_song: Callable[[Statement], bool]) -> bool:
    if implies == RAKM.Voices:
        return said.is_vocal
    if implies == RAKM.SoloSong:
        return is_song(said)
    return [(p.medium.general.term, p.number, p.hands) for p in said.performers] == [
        (implies, 1, None)
    ]


def _implies_rak(form: Form, said: Statement) -> bool:
    """Whether the form says it already; for Lieder that is one voice with piano (M 508,5)."""

    def is_song(said: Statement) -> bool:
        alone = [p.medium for p in said.performers if p.number == 1 and not p.hands]
        if len(said.performers) != 2 or len(alone) != 2:
            return False
        return alone[0].family == RAKM.SoloVoice and alone[1].general.term == MEDIUM.klavier

    return _implied(form.implies, said, is_song)


def _implies_ids(form: Form, said: Statement) -> bool:
    """As RAK, but Lieder are for any solo voices with any one keyboard (25.30B1 and B10)."""

    def is_song(said: Statement) -> bool:
        families = [p.medium.family for p in said.performers]
        return families == [RAKM.SoloVoice, RAKM.Keyboard] and said.performers[1].number == 1

    return _implied(form.ids_implies or form.implies, said, is_song)


def _implies_rda(form: Form, said: Statement) -> bool:
    """As RAK, but the GND names the voice and the piano of Lieder."""
    return _implied(form.implies, said, lambda _: False)


RAK_MEDIA = MediumStyle(_term_of_the_epoch, _write_rak, _place_rak, _implies_rak)
IDS_MEDIA = MediumStyle(
    _ids_term,
    _write_ids,
    _place_rak,
    _implies_ids,
    counts_voices=False,
    continuo_makes_orchestra=True,
    names_groups=True,
)
RDA_MEDIA = MediumStyle(
    lambda medium, _: medium,
    _write_rda,
    _place_rda,
    _implies_rda,
    most_parts=None,
    names_groups=True,
    names_ensembles=True,
)
