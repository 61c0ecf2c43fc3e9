"""A scoring from another model as the text of a cell: German, since a cell has no language."""

from collections.abc import Sequence
from typing import NamedTuple

from rakm_ld.parsing.scoring import read_scoring
from rakm_ld.rdf.namespaces import MEDIUM, RAKM
from rakm_ld.sources.models.titles import Text
from rakm_ld.sources.rows import LONGEST_CELL
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.concepts import Medium, Performer
from rakm_ld.vocabulary.schemes import MEDIA

_ROLES = {
    RAKM.Solo: "solo",
    RAKM.AdLibitum: "ad-libitum",
    RAKM.Alternative: "alternatively",
    RAKM.SomeMovements: "some-movements",
}
_WINDS = (RAKM.Woodwind, RAKM.Brass)
_WINDS_OF_AN_ORCHESTRA = 4  # two oboes and two horns


class Cell(NamedTuple):
    text: str = ""
    is_read: bool = True  # else the text is the source's own
    is_summed_up: bool = False  # a list of instruments became "Orchester"


def cell_of(performers: Sequence[Performer], texts: Sequence[Text]) -> Cell:
    """Performers go before texts, unless one of them is not known."""
    is_read = all(performer.medium.term for performer in performers)
    if texts and not (performers and is_read):
        readings = [read_scoring(text[:LONGEST_CELL], tag[:2]) for text, tag in texts]
        is_read = not any(own.unknown or own.has_leftovers for own in readings)
        performers = []
        for reading in readings:
            named = {performer.medium for performer in performers}
            performers = [*performers, *(p for p in reading.performers if p.medium not in named)]
    if _is_an_orchestra(performers):
        apart = [own for own in performers if own.role == RAKM.Solo or own.medium.is_vocal]
        return Cell(written([*apart, Performer(MEDIA[MEDIUM.orchester])]), is_summed_up=True)
    if is_read and performers:
        return Cell(written(performers))
    return Cell("; ".join(text.value for text in texts) or written(performers), is_read)


def written(performers: Sequence[Performer]) -> str:
    entries = []
    for medium, number, hands, role in performers:
        entry = [medium.name, f"({number})" if number > 1 else "", f"{hands}hdg." if hands else ""]
        entry += [f"({words.spellings(_ROLES[role], 'de')[0]})"] if role in _ROLES else []
        entries.append(" ".join(filter(None, entry)))
    return "; ".join(entries)


def includes(given: Sequence[Performer], named: Sequence[Performer]) -> bool:
    """Whether a title names a scoring, all of which is among the given performers."""
    return bool(named) and all(own.is_group or own in _media(given) for own in _media(named))


def _media(performers: Sequence[Performer]) -> set[Medium]:
    return {part.medium.general for own in performers for part in own.medium.parts or [own]}


def _is_an_orchestra(performers: Sequence[Performer]) -> bool:
    """Strings as a body, with winds that are not soloists."""
    winds = [own for own in performers if own.medium.family in _WINDS and own.role is None]
    has_strings = any(own.medium.term == MEDIUM.streicher for own in performers)
    has_pairs = any(own.number > 1 or own.medium.is_group for own in winds)
    return has_strings and has_pairs and sum(own.number for own in winds) >= _WINDS_OF_AN_ORCHESTRA
