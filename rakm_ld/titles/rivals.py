"""Works of one composer that go by one name: copies of one work, or works to be told apart."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from typing import TypeVar

from rakm_ld.facts.model import Agent, Work
from rakm_ld.titles.elements import Kind, Title, tell_apart
from rakm_ld.titles.medium import RAK_MEDIA, statement
from rakm_ld.vocabulary.numbering import Series

H = TypeVar("H", bound=Hashable)


def rivalries(names: Mapping[Work, H]) -> Iterator[list[Work]]:
    """The groups of one composer's works that go by the same name."""
    firsts: dict[tuple[Agent, H], Work] = {}
    groups: dict[Work, list[Work]] = {}
    for work, name in names.items():
        first = firsts.setdefault((work.composer, name), work) if work.composer else work
        if first is not work:
            groups.setdefault(first, [first]).append(work)
    return iter(groups.values())


def part_rivals(rivals: list[Work], options: Callable[[Work], Iterable[H]]) -> dict[Work, H]:
    """For each work, the first option that no other has. None is renamed for a copy of itself."""
    if not _differ(rivals):
        return {}
    groups = _copies_among(rivals)
    offered = {
        at: _pooled(group, options) if len(group) > 1 else [*options(group[0])]
        for at, group in enumerate(groups)
    }
    return {work: own for at, own in tell_apart(offered).items() for work in groups[at]}


def _pooled(copies: list[Work], options: Callable[[Work], Iterable[H]]) -> list[H]:
    """Those of the best described copy first, whatever the order of the source."""
    own = sorted(([*options(work)] for work in copies), key=lambda o: (-len(o), repr(o)))
    return [option for offered in own for option in offered]


def are_copies(rivals: list[Work], title: Title) -> bool:
    """Whether works with this title are one: nothing differs, and more than a key is shared."""
    identifying = (Kind.TITLE, Kind.NUMBER, Kind.YEAR)
    is_identified = rivals[0].is_collection or any(e.kind in identifying for e in title)
    has_conflict = _conflict(rivals, _marks) or _conflict(rivals, _circumstances)
    return is_identified and not has_conflict and _share_a_number(rivals)


def other_than(work: Work, rivals: Sequence[Work]) -> Work:
    return rivals[1] if work is rivals[0] else rivals[0]


def _differ(works: list[Work]) -> bool:
    """A missing fact is not a different one, and sources disagree on the years of one opus."""
    if _conflict(works, _marks):
        return True
    numbered = {fact for work in works if _work_number(work) for fact in _circumstances(work)}
    names = {name for name, _ in numbered}
    others = [work for work in works if not _work_number(work)]
    return _conflict(others, _circumstances) or any(
        name in names and (name, own) not in numbered
        for work in others
        for name, own in _circumstances(work)
    )


def _share_a_number(works: list[Work]) -> bool:
    """Whether the best numbered has a number of each that has any."""
    known = set(max(works, key=lambda work: len(work.numbers)).numbers)
    return all(not work.numbers or not known.isdisjoint(work.numbers) for work in works)


def _copies_among(rivals: list[Work]) -> list[list[Work]]:
    """Those that share a number and do not differ, or else agree in everything."""
    by_number: dict[str, list[Work]] = defaultdict(list)
    for work in rivals:
        by_number[_work_number(work)].append(work)
    groups: dict[Hashable, list[Work]] = defaultdict(list)
    for number, works in by_number.items():
        is_one = bool(number) and not _differ(works)
        for work in works:
            groups[number if is_one else (*_marks(work), *_circumstances(work))].append(work)
    return list(groups.values())


def _work_number(work: Work) -> str:
    first = work.numbers[0] if work.numbers else None
    return str(first) if first and first.series is not Series.SERIAL else ""


def _conflict(works: list[Work], facts: Callable[[Work], Iterable[tuple[str, Hashable]]]) -> bool:
    seen: dict[str, Hashable] = {}
    return any(seen.setdefault(name, own) != own for work in works for name, own in facts(work))


def _marks(work: Work) -> Iterator[tuple[str, Hashable]]:
    """What tells works apart even under one number."""
    first = {number.siglum: number.value for number in reversed(work.numbers)}
    yield from first.items()
    if work.numbers and work.numbers[0].catalogue:
        yield "authoritative number", str(work.numbers[0])  # no work has an opus and a WoO
    if work.key:
        yield "key", work.key
    if work.position:
        yield "position", work.position


def _circumstances(work: Work) -> Iterator[tuple[str, Hashable]]:
    if work.year:
        yield "year", work.year
    if work.form:
        yield "form", work.form.see or work.form
    if medium := statement(work.scoring, work.epoch, RAK_MEDIA).text:
        yield "medium", medium
