"""All that the rules for editions ask about uniform titles."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from rakm_ld.facts.model import Resource, Work
from rakm_ld.titles.elements import Title
from rakm_ld.titles.generator import Generator
from rakm_ld.titles.identifiers import identifying_elements
from rakm_ld.titles.variants import entry_under_cycle


@dataclass(frozen=True)
class Naming:
    title: Callable[[Resource], Title]
    several: Callable[[Sequence[Resource]], Title]  # one title for works of one composer
    under_cycle: Callable[[Work], Title]
    identifiers: Callable[[Work], list[str]]  # every number, key and year, in or out of its title

    @classmethod
    def from_generator(cls, generator: Generator) -> "Naming":
        profile = generator.profile
        return cls(
            generator.title,
            generator.common_title,
            lambda work: entry_under_cycle(work, generator),
            lambda work: [element.text for element in identifying_elements(work, profile)],
        )
