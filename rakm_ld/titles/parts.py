"""Titles of parts, and of members of cycles (M 512, M 513, M 524a)."""

from collections import defaultdict
from collections.abc import Iterator

from rakm_ld.facts.model import Work
from rakm_ld.support.text import fold
from rakm_ld.titles.elements import Element, Kind, Title, extended, tell_apart
from rakm_ld.titles.identifiers import key_and_year, number_element
from rakm_ld.titles.medium import statement
from rakm_ld.titles.naming import individual_title
from rakm_ld.titles.profile import Profile, TitleOf
from rakm_ld.titles.works import named_section
from rakm_ld.vocabulary.numbering import SERIAL, Number, Series
from rakm_ld.vocabulary.words import MOVEMENT, folded, is_tempo

FEWEST_MOVEMENTS = 3


def stands_alone(part: Work) -> bool:
    """An opera or oratorio in a cycle counts as a work of its own (M 513,4)."""
    return bool(part.form and part.form.stands_alone and (part.title or part.incipit))


def title_without_aid(part: Work, whole: Work, title: Title, profile: Profile) -> Title:
    """The whole's title with a section or a sub-number, or as a selection; else nothing."""
    if is_section(part):
        return extended(title, *named_section(part, profile))
    if not individual_title(part, profile) and whole.is_cycle and title[0].kind is Kind.FORM:
        spelt = {profile.spell_number(number): number for number in whole.numbers}
        for at, element in enumerate(title):
            cycle_number = spelt.get(element.text)
            if cycle_number and (number := _sub_number(part, whole, cycle_number)):
                return profile.member(title, at, number, part, profile)
    if profile.names_parts:
        return ()
    return extended(title, profile.selection._replace(rule="M 512,1 Alt."))


def title_with_aid(part: Work, whole: Work, title_of: TitleOf, aids: "OrderingAids") -> Title:
    """Named if all its siblings have names, else counted (M 512,1)."""
    if aids.is_counted(part):
        return extended(title_of(whole), Element(Kind.PART, count(part), "M 512,1"))
    if designation := aids.designation(part):
        return extended(title_of(aids.container(part)), *designation)
    return extended(title_of(whole), aids.profile.selection)


def is_section(part: Work) -> bool:
    return not (part.title or part.incipit) and part.section is not None


def _sub_number(part: Work, cycle: Work, number: Number) -> Number | None:
    """The member's own subdivision of the cycle's number, else one from its position."""
    if number.series is Series.SERIAL:
        return None
    is_like_the_others = part.form in (None, cycle.form) and not part.division
    if not part.numbers and part.position and is_like_the_others and " - " not in number.value:
        return number._replace(value=f"{number.value},{part.position}")
    return next((own for own in part.numbers if own.subdivides(number)), None)


def member_by_sub_number(title: Title, at: int, number: Number, _: Work, profile: Profile) -> Title:
    """ "Quartette, Vl 1 2 Va Vc, op. 18,5": no ordering aid is needed (M 513,3)."""
    return (*title[:at], number_element(number, profile, "M 513,3"), *title[at + 1 :])


def member_as_part(title: Title, _: int, number: Number, part: Work, profile: Profile) -> Title:
    """ "Sonaten, op. 11. Nr. 2 (E-Dur)"."""
    key = (element for element in key_and_year(part, profile, "RDA") if element.kind is Kind.KEY)
    count = Element(Kind.PART, f"{SERIAL} {number.value.rpartition(',')[2]}", "RDA")
    return extended(title, count, *key)


def count(part: Work) -> str:
    """ "3. Satz", "1. Akt"; but "Nr. 3"."""
    division = part.division or MOVEMENT
    if division.endswith(".") or fold(division) == "nummer":
        return f"{SERIAL if fold(division) in ('nr', 'no', 'nummer') else division} {part.position}"
    return f"{part.position}. {division}"


def _lacks_movements(known: list[Work]) -> bool:
    """Whether a sonata or the like has movements beyond these, which will be mere tempo marks."""
    whole = known[0].whole if known else None
    if not (whole and whole.form) or whole.is_cycle or whole.title:
        return False
    if not (whole.form.players or fold(whole.form.name) in folded("counted-movements")):
        return False
    if not all(
        part.position and not (part.title or part.incipit or part.division) for part in known
    ):
        return False
    positions = {part.position for part in known}
    return positions != set(range(1, max(len(positions), FEWEST_MOVEMENTS) + 1))


class OrderingAids:
    """What parts are called. Each whole's parts are looked at once, however many they are."""

    def __init__(self, profile: Profile) -> None:
        self.profile = profile
        self._all_named: dict[tuple[Work | None, str], bool] = {}
        self._designations: dict[Work, dict[Work, Title]] = {}

    def all_named(self, part: Work) -> bool:
        """Whether it and each sibling of the same division has a name other than a tempo."""
        family = (part.whole, part.division or MOVEMENT)
        if family not in self._all_named:
            siblings = part.whole.parts if part.whole else ()
            alike = [s for s in siblings if (s.division or MOVEMENT) == family[1]]
            self._all_named[family] = all(map(self._has_name, alike)) and not _lacks_movements(
                alike
            )
        return self._all_named[family]

    def is_counted(self, part: Work) -> bool:
        return part.position is not None and not self.all_named(part)

    def container(self, part: Work) -> Work:
        """The whole that a named part's title starts from: acts and scenes are passed over."""
        whole = part.whole or part
        return self.container(whole) if self._is_act(whole) else whole

    def designation(self, part: Work) -> Title:
        container = self.container(part)
        if container not in self._designations:
            self._designations[container] = self._designate(container)
        return self._designations[container].get(part, ())

    def _is_act(self, work: Work) -> bool:
        is_division = work.whole is not None and work.division not in ("", MOVEMENT)
        return is_division and self.is_counted(work)

    def _has_name(self, part: Work) -> bool:
        if title := individual_title(part, self.profile):
            return not is_tempo(title.text)
        if (part.form and not part.form.is_tempo) or part.section:
            return True
        return bool(part.whole and part.whole.is_cycle and part.numbers)

    def _members(self, container: Work) -> Iterator[Work]:
        for part in container.parts:
            if self._is_act(part):
                yield from self._members(part)
            elif not self.is_counted(part):
                yield part

    def _designate(self, container: Work) -> dict[Work, Title]:
        """A name that occurs twice in a work gets an addition (M 512,1,c; IDS 25.32A3)."""
        names = {part: name for part in self._members(container) if (name := self._name(part))}
        namesakes = defaultdict(list)
        for part, name in names.items():
            namesakes[tuple(fold(element.text) for element in name)].append(part)
        for parts in namesakes.values():
            if len(parts) > 1 or parts[0].shares_title:
                options = {part: [*self._additions(part, names[part])] for part in parts}
                first = {part: own[0] for part, own in options.items() if part.shares_title and own}
                for part, addition in (first | tell_apart(options)).items():
                    names[part] += addition
        return names

    def _name(self, part: Work) -> Title:
        """Its title; else its form in the singular with its own number (M 512,1,a; M 513,3)."""
        profile, whole = self.profile, part.whole
        assert whole
        if title := individual_title(part, profile):
            return (title._replace(kind=Kind.PART, rule="M 512,1"), *named_section(part, profile))
        own = [
            number_element(number, profile, "M 513,3")
            for number in part.numbers
            if number not in whole.numbers
            and (whole.is_cycle or not any(map(number.subdivides, whole.numbers)))
        ][:1]
        if form := part.form or (whole.form if own and whole.is_cycle else None):
            return (Element(Kind.PART, profile.form_term(part, form).name, "M 512,1"), *own)
        return tuple(number._replace(kind=Kind.PART) for number in own)

    def _additions(self, part: Work, name: Title) -> Iterator[Title]:
        profile, rule = self.profile, "M 512,1"
        acts: Title = ()
        whole = part.whole
        while whole and self._is_act(whole):
            acts, whole = (Element(Kind.ACT, count(whole), rule), *acts), whole.whole
        if acts:
            yield acts
        numbers = (number_element(number, profile, rule) for number in part.numbers)
        for element in (*numbers, *key_and_year(part, profile, rule)):
            if all(element.text != said.text for said in name):
                yield (element,)
        if media := statement(part.scoring, part.epoch, profile.media).elements:
            yield media
        if part.position:
            yield (*acts, Element(Kind.NUMBER, f"{SERIAL} {part.position}", rule))
