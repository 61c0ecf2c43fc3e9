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
    return is_identified and not (_conflict(rivals, _marks) or _conflict(rivals, _circumstances))


def other_than(work: Work, rivals: Sequence[Work]) -> Work:
    return rivals[1] if work is rivals[0] else rivals[0]


def _differ(works: list[Work]) -> bool:
    """A missing fact is not a different one, and sources disagree on the years of one opus."""
    if _conflict(works, _marks):
        return True
    return _conflict(works, _circumstances) and not all(map(_work_number, works))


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
