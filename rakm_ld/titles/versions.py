"""Titles of versions by the composer's own hand (M 511; IDS 25.31B1)."""

from collections import defaultdict

from rakm_ld.facts.model import Resource, Work
from rakm_ld.rdf.namespaces import REPERTOIRE
from rakm_ld.support.text import fold
from rakm_ld.titles.elements import Element, Kind, Title, extended, tell_apart
from rakm_ld.titles.medium import statement
from rakm_ld.titles.profile import Profile
from rakm_ld.vocabulary.words import VERSION


def has_own_title(version: Work, original: Work) -> bool:
    """Only a version that keeps the original's title needs an addition (M 511,1)."""
    kept = {fold(text.value) for text in (original.title, original.incipit) if text}
    return version.title is not None and fold(version.title.value) not in kept


def is_parallel_edition(version: Work) -> bool:
    """Communal music appears in several scorings, which are not told apart (M 511,4)."""
    return any(repertoire.term == REPERTOIRE.volksmusik for repertoire in version.repertoires)


def shares_title_by_design(version: Work, profile: Profile) -> bool:
    return profile.versions_share_titles or is_parallel_edition(version)


def designations(version: Resource, original: Work, profile: Profile) -> list[str]:
    """What a version may be called, the best first (M 511,1).

    Its name; else its own number; else its own form with the year; else "Fassung" with the
    medium if that changed, or with the year. The rest serve where two versions collide.
    """
    work = version if isinstance(version, Work) else Work(version.term, version.classes)
    epoch = work.epoch if work is version else original.epoch
    medium = statement(version.scoring, epoch, profile.media).text
    if medium == statement(original.scoring, epoch, profile.media).text:
        medium = ""
    year = str(version.year or "")
    key = profile.spell_key(version.key) if version.key and version.key is not original.key else ""
    both = f"{medium} {year}" if medium and year else ""
    numbers = [profile.spell_number(n) for n in work.numbers if n not in original.numbers]
    if work.version_name:
        named = (f"{work.version_name} {addition}" for addition in (year, medium) if addition)
        return [work.version_name, *named]
    if work.form and work.form is not original.form:
        form = profile.form_term(work, work.form).name
        return numbers + ([f"{form} {a}" for a in (year, medium, key, both) if a] or [form])
    return numbers + [f"{VERSION} {a}" for a in (medium, both, year, key) if a]


def designate(original: Work, profile: Profile) -> dict[Work, str]:
    """What each version of a work is called."""
    options = {version: designations(version, original, profile) for version in original.versions}
    chosen = {version: own[0] for version, own in options.items() if own}
    namesakes = defaultdict(list)
    for version, name in chosen.items():
        namesakes[name].append(version)
    for rivals in namesakes.values():
        chosen |= tell_apart({version: options[version] for version in rivals})
    return chosen


def version_in_rak(version: Work, original: Title, name: str, profile: Profile) -> Title:
    """The original's title, and what the version is called (M 511,1 and 4)."""
    if is_parallel_edition(version):
        return original
    return extended(original, Element(Kind.VERSION, name, "M 511,1"))


def version_in_ids(version: Work, original: Title, name: str, profile: Profile) -> Title:
    """Medium and "Fassung" with the year take the place of the original's (25.31B1)."""
    assert version.original
    if version.year and name.startswith(VERSION) and not version.version_name:
        is_individual = original[0].kind is Kind.TITLE and not version.original.whole
        name = f"{VERSION} {version.year}" if is_individual else name
    return _dated(original, version if version.scoring else version.original, name, profile)


def version_in_rda(version: Work, original: Title, name: str, profile: Profile) -> Title:
    """The GND no longer links versions; the original stands for them."""
    return original


def original_unchanged(work: Work, title: Title, profile: Profile) -> Title:
    return title


def original_in_ids(work: Work, title: Title, profile: Profile) -> Title:
    """The first version is dated like the later ones (25.31B1)."""
    has_versions = any(not has_own_title(version, work) for version in work.versions)
    if not (has_versions and work.year and title[0].kind is Kind.TITLE) or work.parent:
        return title
    return _dated(title, work, f"{VERSION} {work.year}", profile)


def _dated(title: Title, work: Work, name: str, profile: Profile) -> Title:
    kinds = {element.kind for element in title}
    media = statement(work.scoring, work.epoch, profile.media).elements
    if Kind.TITLE not in kinds or kinds & {Kind.MEDIUM, Kind.PART}:
        media = ()
    return extended(title, *media, Element(Kind.VERSION, name, "IDS 25.31B1"))
