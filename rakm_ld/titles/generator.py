"""Derives the title of every resource, each from the one it depends on."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property

from rakm_ld.facts.model import Expression, Manifestation, Resource, Work
from rakm_ld.support.messages import Message, Other
from rakm_ld.titles import doubts, parts, versions, works
from rakm_ld.titles.elements import Element, Kind, Title, extended
from rakm_ld.titles.expressions import LIBRETTO
from rakm_ld.titles.filing import fold_title
from rakm_ld.titles.naming import individual_title, naming_form
from rakm_ld.titles.profile import Profile
from rakm_ld.titles.rivals import are_copies, rivalries
from rakm_ld.vocabulary.concepts import Concept, Form
from rakm_ld.vocabulary.words import VERSION


class Generator:
    """The titles of one set of resources under one profile."""

    def __init__(self, resources: Sequence[Resource], profile: Profile) -> None:
        self.profile = profile
        self.ordering_aids = parts.OrderingAids(profile)
        self.works = [resource for resource in resources if isinstance(resource, Work)]
        self._notes: dict[Resource, list[Message]] = defaultdict(list)
        self._version_names: dict[Work, dict[Work, str]] = {}
        self._copies: set[Work] = set()
        self._own = self._own_titles(filter(self.stands_alone, self.works))
        self._titles: dict[Resource, Title] = {}

    def title(self, resource: Resource) -> Title:
        """The uniform title. It is empty where the rules give none; `notes` then says why."""
        title = self._titles.get(resource)
        if title is None:
            title = self._titles[resource] = self._derive(resource)
            for message in self.profile.guesses(resource, title) if title else ():
                self._warn(resource, message)
        return title

    def notes(self, resource: Resource) -> tuple[Message, ...]:
        """What is wrong with the facts or the title, or why there is none."""
        title, twin = self.title(resource), self.collisions.get(resource)
        if not (twin or resource.notes or resource in self._notes):
            return ()
        notes = [*resource.notes, *self._notes.get(resource, ())]
        if twin and isinstance(resource, Work):
            notes.append(self._collision_note(resource, twin))
        if resource.notes and (not twin or resource in self._copies):
            notes = doubts.weighed(notes, resource, self._own_elements(resource, title))
        return tuple(dict.fromkeys(notes))

    @cached_property
    def collisions(self) -> dict[Resource, Work]:
        """For each work, part or version that shares its title, another that has it."""
        names = {work: fold_title(title) for work in self.works if (title := self.title(work))}
        twins: dict[Resource, Work] = {}
        for alike in rivalries(names):
            rivals = [work for work in alike if not self._shares_by_design(work, self.title(work))]
            if len(rivals) < 2:
                continue
            if are_copies(rivals, self.title(rivals[0])):
                self._copies.update(rivals)
            first, second, *_ = sorted(rivals, key=lambda work: work.term)
            twins |= {work: second if work is first else first for work in rivals}
        return twins

    def _warn(self, resource: Resource, message: Message) -> None:
        self._notes[resource].append(message)

    def stands_alone(self, work: Work) -> bool:
        """Whether its title is its own, and does not start from another work's."""
        if work.original:
            return versions.has_own_title(work, work.original)
        return not work.whole or parts.stands_alone(work)

    def exemption(self, work: Work) -> Concept | None:
        """The repertoire because of which the work gets no title (M 515)."""
        if not work.repertoires:
            return None
        judged = work
        while judged.parent and not self.stands_alone(judged):
            judged = judged.parent
        return next((r for r in work.repertoires if self.profile.exempts(judged, r)), None)

    def foreign_number(self, work: Work) -> str | None:
        """The number in a work's own title that is from no authoritative catalogue."""
        return doubts.foreign_number(work, self._own.get(work, ()), self.profile)

    def common_title(self, contents: Sequence[Resource]) -> Title:
        """The title of several parts or works of one composer together."""
        return self.profile.collect(contents, self.title, self.profile)

    def version_names(self, original: Work) -> dict[Work, str]:
        if original not in self._version_names:
            self._version_names[original] = versions.designate(original, self.profile)
        return self._version_names[original]

    def _own_titles(self, independent: Iterable[Work]) -> dict[Work, Title]:
        profile = self.profile
        titles: dict[Work, Title] = {}
        individual: dict[Work, Element] = {}
        formal: dict[Work, Form] = {}
        for work in independent:
            if self.exemption(work):
                continue
            name = individual_title(work, profile)
            if work.is_collection:
                titles[work] = works.collection_title(work, name, profile)
            elif work.listed_cycle and profile.has_listed_cycles:
                titles[work] = works.title_in_cycle(work, work.listed_cycle, profile)
            elif name:
                individual[work] = name
            elif form := naming_form(work):
                formal[work] = profile.form_term(work, form)
        titles |= works.individual_titles(individual, profile, self._warn)
        titles |= works.formal_titles(formal, profile, self._warn)
        for work, title in titles.items() if profile.writes_qualifier else ():
            if work.qualifier:
                titles[work] = extended(title, Element(Kind.QUALIFIER, work.qualifier, "GND 130"))
        return titles

    def _derive(self, resource: Resource) -> Title:
        if isinstance(resource, Work):
            title = self._work_title(resource)
            if title and resource.versions:
                return self.profile.original(resource, title, self.profile)
            return title
        assert isinstance(resource, Expression | Manifestation)
        title = self._contents_title(resource)
        return title and extended(title, *self._additions(resource, title))

    def _work_title(self, work: Work) -> Title:
        if title := self._own.get(work):
            for message in doubts.about_title(work, title, self.profile):
                self._warn(work, message)
            return title
        if repertoire := self.exemption(work):
            message = Message("title.exempt", repertoire=repertoire.name)
            self._warn(work, message.citing(repertoire.paragraph or "M 515"))
        elif not work.parent or self.stands_alone(work):
            if not work.classes & {"Part", "Version"}:
                self._warn(work, Message("title.no-name"))
        elif self._has_title(work.parent, work):
            if work.original:
                return self._version_title(work, work.original)
            return self._part_title(work, work.parent)
        return ()

    def _version_title(self, version: Work, original: Work) -> Title:
        name = self.version_names(original).get(version)
        if not (name or versions.shares_title_by_design(version, self.profile)):
            self._warn(version, Message("title.version-indistinct"))
        undated = self._own.get(original) or self.title(original)
        return self.profile.version(version, undated, name or VERSION, self.profile)

    def _part_title(self, part: Work, whole: Work) -> Title:
        if title := parts.title_without_aid(part, whole, self.title(whole), self.profile):
            return title
        if not (part.position or self.ordering_aids.all_named(part)):
            self._warn(part, Message("title.no-position"))
        return parts.title_with_aid(part, whole, self.title, self.ordering_aids)

    def _own_elements(self, work: Resource, title: Title) -> Title:
        if not isinstance(work, Work) or work in self._own or not work.parent:
            return title
        inherited = self.title(work.parent)
        return tuple(element for element in title if element not in inherited)

    def _collision_note(self, work: Work, twin: Work) -> Message:
        rule = "M 508,7" if self.title(work)[0].kind is Kind.FORM else "M 505,6"
        code = "title.same-work" if work in self._copies else "title.same-as-other"
        return Message(code, other=Other(twin.term)).citing(rule)

    def _has_title(self, source: Resource, dependent: Resource) -> bool:
        if not self.title(source):
            exempt = isinstance(source, Work) and self.exemption(source)
            message = Message("title.source-untitled", other=Other(source.term))
            self._warn(dependent, message.citing("M 515" if exempt else ""))
        return bool(self.title(source))

    def _contents_title(self, resource: Expression | Manifestation) -> Title:
        """One part or work is itself; several of one composer are a selection (M 5,1)."""
        contents = resource.contents
        if not contents:
            self._warn(resource, Message("title.no-contents"))
        elif len(contents) == 1:
            return self.title(contents[0]) if self._has_title(contents[0], resource) else ()
        elif len({item.composer for item in contents}) > 1:
            self._warn(resource, Message("title.several-composers"))
        elif any(map(self.title, contents)) or self._has_title(contents[0], resource):
            return self.common_title(contents)
        return ()

    def _additions(self, resource: Expression | Manifestation, title: Title) -> Title:
        profile = self.profile
        if isinstance(resource, Expression):
            is_excerpt = "Selection" in resource.classes and not resource.includes
            return (*profile.realisation(resource, profile), *(profile.selection,) * is_excerpt)
        material = resource.material
        if profile.writes_material and material and material.ids_name and LIBRETTO not in title:
            return (Element(Kind.MATERIAL, material.ids_name, "IDS 25.25A"),)
        return ()

    def _shares_by_design(self, work: Work, title: Title) -> bool:
        if title[-1].kind is Kind.SELECTION:
            return True
        if not work.parent or self.stands_alone(work):
            return False
        if work.original and versions.shares_title_by_design(work, self.profile):
            return True
        return self._shares_by_design(work.parent, title)
