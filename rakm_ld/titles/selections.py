"""Titles for several parts or works together (M 509, M 512,3; IDS 25.32B - 25.34)."""

from collections.abc import Iterator, Sequence

from rakm_ld.facts.model import Resource, Work
from rakm_ld.titles.categories import common_medium
from rakm_ld.titles.elements import Kind, Title, extended
from rakm_ld.titles.filing import sort_key
from rakm_ld.titles.identifiers import number_element
from rakm_ld.titles.medium import statement
from rakm_ld.titles.naming import individual_title
from rakm_ld.titles.parts import OrderingAids, stands_alone
from rakm_ld.titles.profile import Profile, TitleOf
from rakm_ld.titles.works import ALL_WORKS, form_and_medium

IDS_NAMED_SINGLY = 3


def selection_in_rak(contents: Sequence[Resource], title_of: TitleOf, profile: Profile) -> Title:
    """What the contents have in common, and "Ausw." (M 509,2 and 3; M 512,3)."""
    common = _common_title([work for item in contents for work in _works(item)], title_of, profile)
    return extended(common, profile.selection) if common else ()


def selection_in_ids(contents: Sequence[Resource], title_of: TitleOf, profile: Profile) -> Title:
    """Up to three are entered under the first, a longer run under its numbers (25.32B, 25.34C)."""
    works = [item for item in contents if isinstance(item, Work)]
    if len(contents) <= IDS_NAMED_SINGLY:
        return title_of(min(contents, key=lambda item: _place(item, title_of)))
    selection = selection_in_rak(contents, title_of, profile)
    numbers = [work.numbers[0] for work in works if work.numbers]
    ends = [number.split_last() for number in numbers]
    counts = sorted(end[1] for end in ends if end)
    series = {(number.siglum, end[0]) for number, end in zip(numbers, ends, strict=True) if end}
    is_run = len(series) == 1 and counts == [*range(counts[0], counts[0] + len(contents))]
    if not is_run or not selection or selection[0].kind is not Kind.FORM:
        return selection
    run = numbers[0]._replace(value=f"{series.pop()[1]}{counts[0]} - {counts[-1]}")
    stem = (element for element in selection if element.kind in (Kind.FORM, Kind.MEDIUM))
    return (*stem, number_element(run, profile, "IDS 25.34C2"))


def _place(item: Resource, title_of: TitleOf) -> tuple[list[int], str]:
    """A graph has no order, so parts go by position and works by filing order."""
    lineage = _lineage(item)[::-1] if isinstance(item, Work) else []
    return [work.position or 0 for work in lineage], sort_key(title_of(item))


def _works(resource: Resource) -> Iterator[Work]:
    pending, seen = [resource], {resource}
    for item in pending:
        if isinstance(item, Work):
            yield item
        for inner in getattr(item, "contents", ()):
            if inner not in seen:
                seen.add(inner)
                pending.append(inner)


def _lineage(work: Work) -> list[Work]:
    """The work, and each whole above it."""
    return [work, *_lineage(work.whole)] if work.whole else [work]


def _common_title(works: list[Work], title_of: TitleOf, profile: Profile) -> Title:
    if not works:
        return ()
    lineages = [_lineage(work) for work in works]
    shared = set(lineages[0]).intersection(*lineages)
    if whole := next((work for work in lineages[0] if work in shared), None):
        while whole.whole and OrderingAids(profile).is_counted(whole):
            whole = whole.whole
        return title_of(whole)
    tops = [next((w for w in line if stands_alone(w)), line[-1]) for line in lineages]
    titles = {individual_title(work, profile) for work in tops}
    if len(titles) == 1 and (title := titles.pop()):
        return (title._replace(rule="M 505,7"),)
    forms = {work.form and profile.form_term(work, work.form) for work in tops}
    if len(forms) == 1 and (form := forms.pop()):
        media = {statement(work.scoring, work.epoch, profile.media).elements for work in tops}
        scoring = tops[0].scoring if len(media) == 1 else ()
        return form_and_medium(form, scoring, tops[0].epoch, profile.media)
    return (ALL_WORKS, *common_medium([*dict.fromkeys(tops)], profile))
