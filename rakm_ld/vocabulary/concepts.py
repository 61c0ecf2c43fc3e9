"""Forms, media, keys and the smaller kinds of concept. Each exists once, so `is` compares them."""

from dataclasses import dataclass
from typing import NamedTuple

from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import Term

_VOCAL = (RAKM.SoloVoice, RAKM.Choir)


@dataclass(frozen=True, slots=True, eq=False)
class Form:
    term: Term
    name: str
    plural: str
    kind: Term = RAKM.Form
    see: "Form | None" = None
    used_after: int | None = None
    early: "Form | None" = None
    implies: Term | None = None
    ids_implies: Term | None = None
    instrumental_term: Term | None = None
    vocal_term: Term | None = None
    continuo_term: Term | None = None
    german_term: Term | None = None
    language: str = ""
    joins: frozenset[Term] = frozenset()
    players: int | None = None
    stands_alone: bool = False
    accompaniment: Term | None = None

    @property
    def is_tempo(self) -> bool:
        return self.kind == RAKM.Tempo

    @property
    def is_in_annex(self) -> bool:
        """Whether Anlage M 10 covers it, so that a title of this word alone is formal."""
        return self.kind != RAKM.Form


@dataclass(frozen=True, slots=True, eq=False)
class Medium:
    term: Term
    name: str
    family: Term | None
    order: int
    broader: "Medium | None" = None
    abbreviation: str = ""
    ids_abbreviation: str = ""
    rda_name: str = ""
    used_after: int | None = None
    early: "Medium | None" = None
    is_group: bool = False
    parts: "tuple[Performer, ...]" = ()

    @property
    def is_vocal(self) -> bool:
        return self.family in _VOCAL

    @property
    def general(self) -> "Medium":
        """The term that titles use for it (M 508,4)."""
        return self if self.abbreviation or not self.broader else self.broader.general


class Performer(NamedTuple):
    """One entry of a scoring."""

    medium: Medium
    number: int = 1
    hands: int | None = None
    role: Term | None = None

    @property
    def is_essential(self) -> bool:
        return self.role is None or self.role == RAKM.Solo


@dataclass(frozen=True, slots=True, eq=False)
class Key:
    term: Term
    name: str
    mode: str = ""  # of a church mode with a final: the mode alone


@dataclass(frozen=True, slots=True, eq=False)
class Concept:
    """A category, repertoire or type of material."""

    term: Term
    name: str
    abbreviation: str = ""
    ids_abbreviation: str = ""
    ids_name: str = ""
    paragraph: str = ""
