"""Titles of works that stand by themselves. They are found together, since they must differ."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from typing import TypeAlias

from rakm_ld.facts.model import Agent, Epoch, Work
from rakm_ld.facts.scorings import players_of
from rakm_ld.support.messages import Message, Other
from rakm_ld.support.text import fold
from rakm_ld.titles.elements import Element, Kind, Title
from rakm_ld.titles.identifiers import identifying_elements, key_and_year, number_element
from rakm_ld.titles.medium import CHAMBER_PARTS, MediumStyle, statement
from rakm_ld.titles.naming import is_in_vocal_group
from rakm_ld.titles.profile import Profile
from rakm_ld.titles.rivals import other_than, part_rivals, rivalries
from rakm_ld.vocabulary.concepts import Concept, Form, Performer
from rakm_ld.vocabulary.numbering import Series
from rakm_ld.vocabulary.words import article_length
from rakm_ld.vocabulary.work_groups import ListedCycle

Warn: TypeAlias = Callable[[Work, Message], None]

ALL_WORKS = Element(Kind.FORM, "Werke", "M 509,1")


def formal_titles(forms: Mapping[Work, Form], profile: Profile, warn: Warn) -> dict[Work, Title]:
    """Form, medium and one identifying element (M 507,2)."""
    voice_counts = _voice_counts(forms)
    stems = {work: _stem(work, form, voice_counts, profile) for work, form in forms.items()}
    first = {work: profile.identify(work, profile) for work in stems}
    titles = {work: stem + first[work] for work, stem in stems.items()}
    changed = {}
    for rivals in rivalries(titles):
        parted = part_rivals(rivals, lambda work: identifying_elements(work, profile))
        for work, element in parted.items():
            changed[work] = (element._replace(rule="M 507,2"),)
            titles[work] = stems[work] + profile.part_colliding(first[work], changed[work])
            if work.numbers and _is_lost(first[work][0], titles[work]):
                other = Other(other_than(work, rivals).term)
                warn(work, Message("title.number-shared", number=first[work][0].text, other=other))
    if changed:  # the new element may be another work's first: then both are needed
        starts = defaultdict(set)
        composers = {work.composer for work in changed}
        for work, title in titles.items():
            if work.composer in composers:
                starts[work.composer, _wording(title)].add(first[work])
        for work, element_added in changed.items():
            if len(starts[work.composer, _wording(titles[work])]) > 1:
                titles[work] = stems[work] + first[work] + element_added
    return titles


def individual_titles(
    works: Mapping[Work, Element], profile: Profile, warn: Warn
) -> dict[Work, Title]:
    """The title, with the first element that tells it from its namesakes (M 505,6)."""
    plain = {work: (title, *named_section(work, profile)) for work, title in works.items()}
    names = {work: (fold(_wording(title)), fold(work.qualifier)) for work, title in plain.items()}
    additions = {
        work: _addition_for_unknown_namesakes(work, profile) for work in works if work.shares_title
    }
    for rivals in rivalries(names):
        parted = part_rivals(rivals, lambda work: distinguishing_elements(work, profile))
        additions |= parted
        for work in rivals if parted else ():
            if work not in additions:
                warn(work, Message("title.shared"))
    return {work: (title[0], *additions.get(work, ()), *title[1:]) for work, title in plain.items()}


def _addition_for_unknown_namesakes(work: Work, profile: Profile) -> Title:
    """Numbered namesakes often share key and medium, so only their number surely differs."""
    serial = next((n for n in work.numbers if n.series is Series.SERIAL and not n.is_section), None)
    if serial and all(number.series > Series.OPUS for number in work.numbers):
        return (number_element(serial, profile, "M 505,6"),)
    return next(distinguishing_elements(work, profile), ())


def title_in_cycle(work: Work, cycle: ListedCycle, profile: Profile) -> Title:
    """A cycle of Anlage M 11 gives its members their title (M 513,2)."""
    rule = "M 513,2"
    name = Element(Kind.TITLE, cycle.title, rule, article_length(cycle.title, cycle.language))
    title = (name, Element(Kind.NUMBER, cycle.section, rule)) if cycle.section else (name,)
    number = work.numbers[0]
    if number.series is Series.OPUS and number.value.isdecimal():
        return title
    if " - " in number.value:
        return (*title, profile.selection._replace(rule="M 513,3"))
    if not profile.names_parts:
        return (*title, profile.selection._replace(rule="M 512,1 Alt."))
    member = number_element(number, profile, rule)
    if not work.form:
        return (*title, member._replace(kind=Kind.PART))
    return (*title, Element(Kind.PART, profile.form_term(work, work.form).name, rule), member)


def distinguishing_elements(work: Work, profile: Profile) -> Iterator[Title]:
    """Catalogue number, opus, key, year, medium, form; then any other number (M 505,6)."""
    rule = "M 505,6"
    numbers = [number for number in work.numbers if not number.is_section]
    yield from ((number_element(n, profile, rule),) for n in numbers if n.series <= Series.OPUS)
    yield from ((element,) for element in key_and_year(work, profile, rule))
    if media := statement(work.scoring, work.epoch, profile.media).elements:
        yield tuple(element._replace(rule=rule) for element in media)
    if work.form:
        yield (Element(Kind.GENRE, profile.form_term(work, work.form).name, rule),)
    yield from ((number_element(n, profile, rule),) for n in numbers if n.series > Series.OPUS)


def named_section(work: Work, profile: Profile) -> Title:
    """ "Teil 1" or "livre 2" always follows an individual title (M 503a,2)."""
    section = work.section
    return (number_element(section, profile, "M 503a,2"),) if section else ()


def collection_title(collection: Work, individual: Element | None, profile: Profile) -> Title:
    """The common title, form or "Werke", with the common medium or category (M 505,7, M 509)."""
    if individual:
        return (individual._replace(rule="M 505,7"),)
    if collection.form:
        form = profile.form_term(collection, collection.form)
        title = form_and_medium(form, collection.scoring, collection.epoch, profile.media)
    else:
        title = (
            ALL_WORKS,
            *statement(collection.scoring, collection.epoch, profile.media).elements,
        )
    if collection.category and len(title) == 1:
        return (*title, profile.category(collection.category, profile))
    return title


@lru_cache(maxsize=1 << 14)
def form_and_medium(
    form: Form, scoring: tuple[Performer, ...], epoch: Epoch, style: MediumStyle
) -> Title:
    """The form in the plural, and the medium unless the form implies it (M 508,1, 4 and 5)."""
    said = statement(scoring, epoch, style)
    head = Element(Kind.FORM, form.plural, "M 508,3" if form.joins else "M 508,1")
    is_large = (form.players or 0) > CHAMBER_PARTS and not style.names_groups
    if is_large and any(p.medium.is_group for p in said.performers):
        return (head,)  # "Oktett für Bläser"
    return (head,) if style.implies(form, said) else (head, *said.elements)


def category_as_medium(category: Concept, profile: Profile) -> Element:
    """ "Werke, Blasinstr."; a category that M 509,2,b lacks leaves a selection (M 509,2,c)."""
    if category.abbreviation:
        return Element(Kind.MEDIUM, category.abbreviation, "M 509,2")
    return profile.selection._replace(rule="M 509,2")


def category_as_selection(category: Concept, profile: Profile) -> Element:
    """The alternative provision names no category (M 509,2,b)."""
    return profile.selection._replace(rule="M 509,2 Alt.")


def category_in_ids(category: Concept, profile: Profile) -> Element:
    """A group of instruments in $m, any other category in $p (25.34B1 and C1)."""
    if category.ids_abbreviation:
        return Element(Kind.MEDIUM, category.ids_abbreviation, "IDS 25.34B1")
    return Element(Kind.CATEGORY, category.ids_name or category.name, "IDS 25.34C1")


def category_by_name(category: Concept, profile: Profile) -> Element:
    return Element(Kind.MEDIUM, category.name, "RDA")


def _is_lost(element: Element, title: Title) -> bool:
    return element.kind is Kind.NUMBER and all(own.text != element.text for own in title)


def _wording(title: Title) -> str:
    return " ".join([element.text for element in title])


def _voice_counts(forms: Mapping[Work, Form]) -> dict[tuple[Agent | None, Form], set[int]]:
    counts = defaultdict(set)
    for work, form in forms.items():
        if work.voices:
            counts[work.composer, form].add(work.voices)
    return counts


def _stem(
    work: Work,
    form: Form,
    voice_counts: Mapping[tuple[Agent | None, Form], set[int]],
    profile: Profile,
) -> Title:
    """Without a medium, the number of voices stands where the composer varied it (M 508,4)."""
    stem = form_and_medium(form, work.scoring, work.epoch, profile.media)
    if len(stem) > 1 and is_in_vocal_group(work, form):
        return stem[:1]
    if work.ensemble and profile.media.names_ensembles and len(stem) > 1 and not form.players:
        soloists = Counter(work.scoring) - Counter(players_of(Performer(work.ensemble)))
        said = statement(tuple(soloists.elements()), work.epoch, profile.media)
        return (stem[0], *said.elements, Element(Kind.MEDIUM, work.ensemble.name, "M 508,4"))
    if work.voices and not work.scoring and profile.media.counts_voices:
        varies = work.composer is not None and len(voice_counts[work.composer, form]) > 1
        if varies or work.shares_title:
            return (*stem, Element(Kind.MEDIUM, f"{work.voices}stg.", "M 508,4"))
    return stem
