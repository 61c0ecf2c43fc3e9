"""The elements that identify a work, and how each set of rules spells them."""

import re
from collections.abc import Iterator

from rakm_ld.facts.model import Work
from rakm_ld.titles.elements import Element, Kind, Title
from rakm_ld.titles.profile import Profile
from rakm_ld.vocabulary.numbering import Number, Series


def identifying_elements(work: Work, profile: Profile, rule: str = "M 508,7") -> Iterator[Element]:
    """Catalogue number, opus, serial number, key and year, as far as known (M 507,2).

    A number from a catalogue that is not authoritative comes last of all.
    """
    for number in work.numbers:
        if number.series is not Series.FOREIGN:
            yield number_element(number, profile, rule)
    yield from key_and_year(work, profile, rule)
    for number in work.numbers:
        if number.series is Series.FOREIGN:
            yield number_element(number, profile, rule)


def key_and_year(work: Work, profile: Profile, rule: str) -> Iterator[Element]:
    if work.key:
        yield Element(Kind.KEY, profile.spell_key(work.key), rule)
    if work.year:
        yield Element(Kind.YEAR, str(work.year), rule)


def number_element(number: Number, profile: Profile, rule: str) -> Element:
    return Element(Kind.NUMBER, profile.spell_number(number), rule)


def first_identifier(work: Work, profile: Profile) -> Title:
    """One element identifies a work: the first that is known (M 508,7)."""
    if work.numbers and work.numbers[0].series is not Series.FOREIGN:
        return (number_element(work.numbers[0], profile, "M 508,7"),)
    first = next(identifying_elements(work, profile), None)
    return (first,) if first else ()


def rda_identifiers(work: Work, profile: Profile) -> Title:
    """A thematic number, else serial and opus number; then the key; the year if nothing else."""
    first = work.numbers[0] if work.numbers else None
    numbers = [first] if first and first.series is Series.CATALOGUE else []
    numbers = numbers or [n for s in (Series.SERIAL, Series.OPUS) if (n := work.number(s))]
    numbers = numbers or [*work.numbers[:1]]
    rest = [e for e in key_and_year(work, profile, "RDA") if e.kind is Kind.KEY or not numbers]
    return (*(number_element(number, profile, "RDA") for number in numbers), *rest[:1])


def replace(current: Title, distinguishing: Title) -> Title:
    """Of two works that collide, the next element that parts them takes over (M 507,2)."""
    return distinguishing


def join(current: Title, distinguishing: Title) -> Title:
    """The element that parts two works is added (IDS 25.30E1)."""
    return (*current, *distinguishing)


def ids_number(number: Number) -> str:
    """ "BWV 525-530" (25.34C2)."""
    return str(number).replace(" - ", "-")


def rda_number(number: Number) -> str:
    """ "op. 18, Nr. 1", but "Hob 16 52" and "KV 285 a": a thematic number has no punctuation."""
    value = number.value.replace(" - ", "-")
    if number.series is Series.OPUS:
        value = value.replace(",", ", Nr. ", 1)
    elif number.series is not Series.SERIAL:
        value = re.sub(r",|(?<=\d)(?=[^\W\d])", " ", value)
    return f"{number.siglum} {value}".strip()
