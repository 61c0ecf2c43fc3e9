"""What a profile is: the few words and functions in which sets of rules differ."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from rakm_ld.facts.model import Expression, Resource, Work
from rakm_ld.support.messages import Message
from rakm_ld.titles.elements import Element, Title
from rakm_ld.titles.medium import MediumStyle
from rakm_ld.vocabulary.concepts import Concept, Form, Key
from rakm_ld.vocabulary.numbering import Number

TitleOf: TypeAlias = Callable[[Resource], Title]


@dataclass(frozen=True, eq=False)
class Profile:
    name: str

    # Notation
    write: Callable[[Title], str]
    display: Callable[[Title], str]
    media: MediumStyle
    spell_number: Callable[[Number], str]
    spell_key: Callable[[Key], str]
    selection: Element

    # Works
    exempts: Callable[[Work, Concept], bool]
    familiar_languages: frozenset[str] | None  # others give way to the German title
    form_term: Callable[[Work, Form], Form]
    identify: Callable[[Work, "Profile"], Title]
    part_colliding: Callable[[Title, Title], Title]
    category: Callable[[Concept, "Profile"], Element]

    # What depends on a work
    member: Callable[[Title, int, Number, Work, "Profile"], Title]
    version: Callable[[Work, Title, str, "Profile"], Title]
    original: Callable[[Work, Title, "Profile"], Title]
    collect: Callable[[Sequence[Resource], TitleOf, "Profile"], Title]
    realisation: Callable[[Expression, "Profile"], Title]

    guesses: Callable[[Resource, Title], Iterable[Message]] = lambda resource, title: ()

    has_work_groups: bool = True  # M 508,9
    has_listed_cycles: bool = True  # Anlage M 11
    names_parts: bool = True  # else each part is a selection (M 512,1 Alt.)
    writes_qualifier: bool = False
    writes_material: bool = False
    versions_share_titles: bool = False
    citations: Mapping[str, str] = field(default_factory=dict)  # its own paragraph for RAK's
