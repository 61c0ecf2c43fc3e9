"""What follows a name in a heading: medium, numbers, key, year and form."""

from dataclasses import dataclass, field
from functools import lru_cache

from rakm_ld.parsing.forms import singular_form
from rakm_ld.parsing.outline import Step
from rakm_ld.parsing.runs import plain, trimmed
from rakm_ld.parsing.scoring import Scoring, read_scoring
from rakm_ld.parsing.spans import BRACKET, IDENTIFIERS, KEY, MARK, PITCH, YEAR, Run, Span
from rakm_ld.support.text import fold
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.concepts import Form
from rakm_ld.vocabulary.numbering import Number

LONGEST = 80  # spans; a medium of thirty instruments fits

_PROSE = ("filler", "and", "for", "with", "or", "in", "solo")


@dataclass(slots=True)
class Details:
    identifiers: list[Span] = field(default_factory=list)
    medium: Run = ()
    statement: str = ""  # the text of the medium
    genre: tuple[Form, Run] | None = None
    has_rest: bool = False

    @property
    def numbers(self) -> list[Number]:
        return [span.value for span in self.identifiers if isinstance(span.value, Number)]

    @property
    def is_regular(self) -> bool:
        """Whether it says something, and all of it as the rules write it."""
        if self.has_rest:
            return False
        return is_statement(self.statement) if self.medium else bool(self.identifiers or self.genre)

    def give_to(self, step: Step) -> None:
        if self.medium:
            step.add_medium(self.medium)
        for span in self.identifiers:
            step.identify(span)
        if self.genre:
            step.genre = self.genre[0]
            step.place(self.genre[1], "form")


def read_details(run: Run) -> Details:
    """The medium stands first; commas and round brackets may be there or not."""
    details = Details(has_rest=len(run) > LONGEST)
    gaps: list[list[Span]] = [[]]
    for span in _opened(run[:LONGEST]):
        if span.kind not in IDENTIFIERS:
            gaps[-1].append(span)
            continue
        if span.kind in (KEY, YEAR) and any(s.kind == span.kind for s in details.identifiers):
            details.has_rest = True
        details.has_rest |= span.kind == PITCH
        details.identifiers.append(span)
        gaps.append([])
    for at, gap in enumerate(gaps):
        if gap and (words_between := _without_brackets(trimmed(gap))):
            _place(words_between, details, is_first=not at)
    return details


@lru_cache(maxsize=1 << 14)
def is_statement(text: str) -> bool:
    """Whether it is a list of known media, and no prose such as "die Trommel"."""
    scoring = read_scoring(text)
    is_known = (scoring.performers or scoring.voices) and not scoring.unknown
    is_prose = not words.folded(*_PROSE).isdisjoint(fold(text).split())
    is_prose = is_prose and not (scoring.is_abbreviated or _names_each(text, scoring))
    return bool(is_known) and not (scoring.has_leftovers or is_prose)


def _names_each(text: str, scoring: Scoring) -> bool:
    names = tuple(performer.medium.name for performer in scoring.performers)
    is_joined = not words.folded("and").isdisjoint(fold(text).split())
    return all(name in text for name in names) and text.startswith(names) and not is_joined


def _opened(run: Run) -> list[Span]:
    """With the contents of those brackets that hold a number, key or year."""
    spans: list[Span] = []
    for span in run:
        if span.kind == BRACKET and any(inner.kind in IDENTIFIERS for inner in span.inner):
            spans += span.inner
        else:
            spans.append(span)
    return spans


def _without_brackets(run: Run) -> Run:
    if len(run) == 1 and run[0].kind == MARK:
        return ()
    return run[0].inner if len(run) == 1 and run[0].kind == BRACKET else run


def _place(run: Run, details: Details, *, is_first: bool) -> None:
    text = plain(run)
    if not (details.genre or is_statement(text)) and (form := singular_form(text)):
        details.genre = form, run
    elif is_first or (not details.medium and is_statement(text)):
        details.medium, details.statement = run, text
    else:
        details.has_rest = True
