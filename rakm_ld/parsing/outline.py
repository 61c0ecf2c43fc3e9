"""A heading taken apart: a work, then each part or version in turn, and how it is realised."""

from dataclasses import dataclass, field
from enum import Enum

from rakm_ld.parsing.details import Details
from rakm_ld.vocabulary.concepts import Concept, Form


class Level(Enum):
    WORK = "work"
    PART = "part"
    VERSION = "version"


@dataclass(slots=True)
class Step:
    level: Level
    name: str = ""  # an individual title, with its non-sorting marks; or a version's name
    form: Form | None = None
    details: Details = field(default_factory=Details)
    is_all_works: bool = False  # "Werke"
    category: Concept | None = None
    qualifier: str = ""
    position: int | None = None
    division: str = ""
    shares_title: bool = False


@dataclass(slots=True)
class Outline:
    steps: list[Step] = field(default_factory=list)
    realisation: set[str] = field(default_factory=set)  # classes of expression
    material: Concept | None = None
    assumptions: list[str] = field(default_factory=list)
    unplaced: list[str] = field(default_factory=list)
