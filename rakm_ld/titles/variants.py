"""The other titles under which a work is found."""

from collections.abc import Iterator

from rakm_ld.facts.model import Work
from rakm_ld.titles.elements import Kind, Title, extended
from rakm_ld.titles.generator import Generator


def variant_titles(work: Work, generator: Generator) -> Iterator[tuple[str, str]]:
    """Nicknames, the title in its other language, and an opera under its cycle (M 716)."""
    title = generator.title(work)
    is_replaced = work.german_title and any(e.text == work.german_title.value for e in title)
    other = (work.title or work.incipit) if is_replaced else work.german_title
    for text in filter(None, (*work.nicknames, other)):
        if text.value != generator.profile.display(title):
            yield text.value, text.language
    if entry := entry_under_cycle(work, generator):
        yield generator.profile.display(entry), ""


def entry_under_cycle(work: Work, generator: Generator) -> Title:
    """A member that has a title of its own, as a part of its cycle (M 716)."""
    title = generator.title(work)
    cycle = generator.title(work.whole) if work.whole and generator.stands_alone(work) else ()
    if not (cycle and title and title[0].kind is Kind.TITLE):
        return ()
    return extended(cycle, title[0]._replace(kind=Kind.PART), *title[1:])
