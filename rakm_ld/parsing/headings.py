"""Names as cataloguing rules write them: RAK-Musik, its form before 2003, and RDA.

    work    = ( form in the plural | individual title ) [ [","] details ] [ "(" addition ")" ]
    part    = count | ( form | name ) [ details ]
    version = ( "Fassung" | form ) [ one fact ] | number | any other words

Titles hold commas too, so a mark only counts where what follows it can be read.
"""

import re
from collections.abc import Iterator
from functools import cache

from rakm_ld.parsing.details import LONGEST, Details, is_statement, read_details
from rakm_ld.parsing.draft import unlisted_form
from rakm_ld.parsing.forms import plural_form, singular_form
from rakm_ld.parsing.outline import Step
from rakm_ld.parsing.runs import clauses, is_only, plain, text_of
from rakm_ld.parsing.scoring import read_scoring
from rakm_ld.parsing.spans import BRACKET, CODE, KEY, NUMBER, WORD, YEAR, Run
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.concepts import Concept
from rakm_ld.vocabulary.numbering import SERIAL
from rakm_ld.vocabulary.schemes import CATEGORIES
from rakm_ld.vocabulary.words import MOVEMENT, VERSION

_LONGEST_FORM = 4  # spans


def read_work(run: Run) -> tuple[Step, Run]:
    """A work, and the spans that name it."""
    step = Step(is_established=True)
    if _is_qualifier(run):
        step.qualifier = plain(run[-1].inner)
        step.place(run[-1:], "qualifier")
        run = run[:-1]
    for name, rest in _cuts(run):
        if is_only(name, "all-works") and (category := category_named(plain(rest))):
            step.category, run = category, name
            step.place(rest, "category")
            break
        details = read_details(rest)
        if details.is_regular or _is_despite_oddities(name, details):
            details.give_to(step)
            run = name
            break
    name_work(step, run)
    return step, run


def name_work(step: Step, name: Run) -> None:
    """A form in the singular, with nothing beside it, is a title: "Boléro"."""
    text = plain(name)
    form = None if step.genre else plural_form(text)
    if form and not (step.medium or step.is_identified):
        form = form if form.is_in_annex and form.plural == text else None
    elif not form and len(name) == 1 and step.scoring.is_abbreviated and step.is_identified:
        form = unlisted_form(text)  # only a form takes both a medium and an identifier
    step.is_all_works = is_only(name, "all-works")
    step.form = None if step.is_all_works else form
    step.name = "" if step.form or step.is_all_works else text_of(name)
    step.place(name, "title" if step.name else "form")


def read_aid(run: Run) -> list[Step]:
    """An ordering aid. A comma starts a part of a part only beside a count, form or number."""
    pieces = clauses(run)
    names: list[Run] = []
    start, before = 0, None
    for piece in pieces:
        step = _part(piece)
        is_closed = before and (before.position or before.numbers or before.form)
        if before and (is_closed or step.position or step.form):
            end = run.index(piece[0], start)
            names.append(run[start : end - 1])
            start = end
        before = step
    return [step for name in (*names, run[start:]) if pieces for step in read_part(name)]


def read_part(run: Run) -> list[Step]:
    """A part, after the acts that tell it from its namesakes: "Vorspiel 3. Akt" (M 512,1,c)."""
    acts: list[Step] = []
    while cut := _closing_act(run):
        acts.insert(0, _part(run[cut:]))
        run = run[:cut]
    step = _part(run)
    step.shares_title = bool(acts)
    return [*acts, step]


def read_rda_part(run: Run) -> list[Step]:
    """RDA sets a part's details off by commas and brackets."""
    if len(run) > 1 and run[-1].kind == BRACKET and (act := counted(run[-1].inner)):
        *acts, step = read_part(run[:-1])
        step.shares_title = True
        return [act, *acts, step]
    for name, rest in _cuts(run):
        details = read_details(rest)
        if details.is_regular and not details.genre and rest[0].kind != CODE:
            steps = read_part(name)
            details.give_to(steps[-1])
            return steps
    return read_part(run)


def read_version(run: Run) -> Step:
    """One fact after "Fassung" or a form says it all; anything else is the version's name."""
    step = Step(level="Version", is_established=True, name=plain(run))
    step.place(run, "version")
    for at in range(min(len(run), 4)):
        word, details = plain(run[:at]), read_details(run[at:])
        form = singular_form(word)
        is_introduced = (
            word == VERSION or form or (not word and (details.numbers or details.medium))
        )
        if is_introduced and details.is_regular and not details.genre:
            details.give_to(step)
            step.form = form
            facts = len(details.identifiers) + bool(details.medium)
            if facts == 1 and not (word and details.numbers):
                step.name = ""
            return step
    step.form = singular_form(step.name)
    step.name = "" if step.form else step.name
    return step


def counted(run: Run) -> Step | None:
    """The part that is only counted: "3. Satz", "1. Akt", "Nr. 4"."""
    found = _count().fullmatch(text_of(run)) if len(run) <= 3 else None
    if not found:
        return None
    step = Step(level="Part", is_established=True)
    step.position, step.division = int(found[1] or found[3]), found[2] or SERIAL
    step.place(run, "position")
    return step


def category_named(text: str) -> Concept | None:
    """The category, unless the text is as well a medium, as "Kl" is."""
    category = _categories().get(text.rstrip("."))
    if category and not category.paragraph.startswith("M") and is_statement(text):
        return None
    return category


def _part(run: Run) -> Step:
    """A count, a form or a name, with its details after bare spaces."""
    if step := counted(run):
        return step
    step, name = Step(level="Part", is_established=True), run
    if not singular_form(plain(run)):
        for at in range(max(len(run) - LONGEST, 0), len(run)):
            if details := _addition(run, at):
                details.give_to(step)
                name = run[:at]
                break
    step.form = singular_form(plain(name))
    step.name = "" if step.form else text_of(name).rstrip(",")
    step.place(name, "form" if step.form else "title")
    return step


def _addition(run: Run, at: int) -> Details | None:
    """The details from here on. After a name, they must be such as no name could end in."""
    is_after_form = at <= _LONGEST_FORM and singular_form(plain(run[:at])) is not None
    is_set_off = run[at].key == ","
    is_spaced = bool(run[at].gap) or not at
    if not is_set_off and not (is_spaced and (is_after_form or run[at].kind in (NUMBER, KEY))):
        return None
    details = read_details(run[at:])
    if not details.is_regular or details.genre:
        return None
    if is_after_form:
        return details
    is_sure = all(span.kind in (NUMBER, KEY) for span in details.identifiers)
    if details.medium:
        is_sure = is_sure and is_set_off and read_scoring(details.statement).is_abbreviated
    return details if is_sure and (details.numbers or (at and not details.medium)) else None


def _closing_act(run: Run) -> int:
    """Where the act at its end begins, if a name stands before it."""
    for cut in (len(run) - 3, len(run) - 1):
        act = counted(run[cut:]) if cut > 0 and run[cut - 1].key not in (",", ".") else None
        if act and act.division not in (MOVEMENT, SERIAL):
            return cut
    return 0


def _is_qualifier(run: Run) -> bool:
    """The GND's addition in brackets: "(Zyklus)"."""
    if len(run) < 2 or run[-1].kind != BRACKET or run[-1].text[0] != "(":
        return False
    return plain(run[-1].inner).istitle() and not read_details(run[-1].inner).is_regular


def _is_despite_oddities(name: Run, details: Details) -> bool:
    """A form or abbreviated media show a heading, even if some of its details are unknown."""
    if not details.identifiers:
        return False
    if details.medium and details.medium[0].kind == WORD and plural_form(details.medium[0].text):
        return False  # "Walzer, Ländler und Ecossaisen"
    if read_scoring(details.statement).is_abbreviated:
        return True
    return is_only(name, "all-works") or bool(plural_form(plain(name)))


def _cuts(run: Run) -> Iterator[tuple[Run, Run]]:
    """Each way to part a name from its details, the shortest name first."""
    for at in range(max(len(run) - LONGEST, 1), len(run)):
        span = run[at]
        if span.key == "," and at + 1 < len(run) and run[at + 1].gap:
            yield run[:at], run[at + 1 :]
        elif run[at - 1].key == "," or not span.gap:
            continue
        elif span.kind in (BRACKET, NUMBER) or (
            span.kind in (CODE, KEY, YEAR) and plural_form(plain(run[:at]))
        ):
            yield run[:at], run[at:]


@cache
def _categories() -> dict[str, Concept]:
    return {
        name.rstrip("."): own
        for own in CATEGORIES
        for name in (own.name, own.abbreviation, own.ids_abbreviation, own.ids_name)
        if name
    }


@cache
def _count() -> re.Pattern[str]:
    return re.compile(rf"(\d{{1,5}})\. ?({words.pattern('division')})|Nr\. ?(\d{{1,5}})")
