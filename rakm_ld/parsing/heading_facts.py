"""From a heading to drafts: the resource it names, linked to each one it names on the way."""

import re
from collections.abc import Sequence

from rakm_ld.parsing.draft import Draft, Name
from rakm_ld.parsing.headings import form_of_the_details, read_outline
from rakm_ld.parsing.notation import is_coded, split_subfields
from rakm_ld.parsing.outline import Level, Outline, Step
from rakm_ld.parsing.subfields import read_subfields
from rakm_ld.rdf.namespaces import MEDIUM, RAKM
from rakm_ld.rdf.terms import TRUE, integer
from rakm_ld.support.errors import InputError
from rakm_ld.support.text import clean, fold, tidy
from rakm_ld.vocabulary.concepts import Performer
from rakm_ld.vocabulary.numbering import SERIAL, Series
from rakm_ld.vocabulary.schemes import MEDIA

LONGEST = 1_000  # characters of a heading or a wording
DEEPEST = 12  # parts and versions in one heading

_ENCLOSED = re.compile("<<([^<>]*)>>|\x98([^\x98\x9c]*)\x9c")


def check_length(text: str) -> None:
    if len(text) > LONGEST:
        raise InputError(
            f"The text has {len(text):,} characters, and {LONGEST:,} is the most. Give one title."
        )
    if not any(char.isalnum() for char in text):
        raise InputError("The text has no letter or digit. Give a title.")


def heading_draft(text: str, composer: Name | None) -> Draft:
    """The resource that a heading in any notation names."""
    check_length(text)
    if is_coded(text):
        draft = subfields_draft(split_subfields(text), composer)
    else:
        draft = _draft(read_outline(_tidy(text), composer.catalogues if composer else ()), composer)
    draft.say(RAKM.recordedTitle, text)
    return draft


def subfields_draft(subfields: Sequence[tuple[str, str]], composer: Name | None) -> Draft:
    check_length("".join(text for _, text in subfields))
    tidied = [(code, _tidy(text)) for code, text in subfields]
    return _draft(read_subfields(tidied, composer.catalogues if composer else ()), composer)


def _tidy(text: str) -> str:
    """Non-sorting marks become ones that neither look like an ordering aid nor are invisible."""
    return tidy(_ENCLOSED.sub(lambda mark: f"¬{mark[mark.lastindex or 0]}¬", text))


def _draft(outline: Outline, composer: Name | None) -> Draft:
    if len(outline.steps) > DEEPEST:
        raise InputError(f"The heading has more than {DEEPEST} levels of parts. Give one title.")
    draft = Draft({"Work"}, composer=composer)
    for at, step in enumerate(outline.steps):
        whole = draft
        draft = Draft({step.level.value.title()}, composer=composer)
        if at:
            draft.link = (RAKM.partOf if step.level is Level.PART else RAKM.versionOf, whole)
            _tie_member(step, outline.steps[at - 1], whole)
        _describe(draft, step, is_last=step is outline.steps[-1])
        draft.identity = " ".join(filter(None, (whole.identity, _identity(step))))
    if outline.realisation:
        identity = " ".join([draft.identity, *sorted(outline.realisation)])
        link = (RAKM.realises, draft)
        draft = Draft(set(outline.realisation), composer=composer, link=link, identity=identity)
    for assumption in outline.assumptions:
        draft.assume(assumption)
    for text in (*outline.unplaced, *(t for step in outline.steps for t in step.details.rest)):
        draft.say(RAKM.unplacedText, text)
    if outline.material:
        link, identity = (RAKM.embodies, draft), f"{draft.identity} {outline.material.name}"
        draft = Draft({"Manifestation"}, composer=composer, link=link, identity=identity)
        draft.add(RAKM.materialType, outline.material.term)
    return draft


def _describe(draft: Draft, step: Step, is_last: bool) -> None:
    details = step.details
    form = step.form or (form_of_the_details(step) if step.level is Level.WORK else None)
    if step.level is Level.VERSION:
        draft.say(RAKM.versionName, step.name)
    elif not form:
        draft.name(RAKM.title, step.name)
    draft.forms = list(filter(None, (form or details.genre,)))
    _add_scoring(draft, step)
    for citation in details.numbers:
        draft.cite(citation.number)
    draft.say(RAKM.qualifier, step.qualifier)
    draft.say(RAKM.division, "" if step.division == "Satz" else step.division)
    for predicate, value in (
        (RAKM.key, details.key and details.key.term),
        (RAKM.completionYear, details.year and integer(details.year)),
        (RAKM.position, step.position and integer(step.position)),
        (RAKM.category, step.category and step.category.term),
        (RAKM.sharesTitle, _shares_title(step, bool(form)) and TRUE),
    ):
        if value:
            draft.add(predicate, value)
    if step.level is Level.WORK:
        is_plural = form and (form.plural != form.name or details.medium)
        is_unidentified = not (details.numbers or details.identifiers or details.scoring.voices)
        if step.is_all_works or (is_plural and is_unidentified and is_last):
            draft.classes = {"Collection"}


def _shares_title(step: Step, is_formal: bool) -> bool:
    """An addition that only namesakes get shows that there is one (M 505,6; M 512,1,c)."""
    details = step.details
    if step.level is Level.VERSION or step.position:
        return False
    if step.name and not is_formal:
        return step.shares_title or bool(details.identifiers or details.medium or details.genre)
    if step.level is Level.WORK:
        return bool(details.scoring.voices)
    is_subdivision = any("," in citation.number.value for citation in details.numbers)
    return step.shares_title or bool(
        details.key or details.year or details.medium or is_subdivision
    )


def _tie_member(part: Step, step: Step, whole: Draft) -> None:
    """A part with a number of its own is a member of a cycle. RDA's "op. 11. Nr. 2" is one."""
    if part.level is not Level.PART:
        return
    numbers = [c for c in step.details.numbers if c.number.series is not Series.SERIAL]
    if part.division == SERIAL and step.form and numbers and " - " not in numbers[0].number.value:
        number = numbers[0].number._replace(value=f"{numbers[0].number.value},{part.position}")
        part.details.numbers.append(numbers[0]._replace(number=number))
        part.division = ""
    if part.details.numbers and not (part.name or part.form):
        whole.classes.add("Cycle")


def _add_scoring(draft: Draft, step: Step) -> None:
    scoring = step.details.scoring
    draft.score(scoring, step.details.medium)
    has_keyboard = any(p.medium.family == RAKM.Keyboard for p in draft.scoring)
    if step.form and step.form.players and has_keyboard:
        return  # the piano of a trio is no soloist: older rules named it first
    for at in _soloists(draft.scoring, scoring.is_abbreviated):
        draft.scoring[at] = draft.scoring[at]._replace(role=RAKM.Solo)
        draft.assume(f"{draft.scoring[at].medium.name} is a solo part, since it is named first")


def _soloists(performers: list[Performer], is_abbreviated: bool) -> list[int]:
    """Instruments that stand before their place in score order, as only soloists do (M 508,4)."""
    before_strings = MEDIA[MEDIUM.violine].order - 1  # where RDA has the percussion
    moved = None if is_abbreviated else RAKM.Percussion
    ranked = [
        (at, before_strings if p.medium.family == moved else p.medium.order)
        for at, p in enumerate(performers)
        if p.medium.term and not p.medium.is_vocal and p.medium.family != RAKM.Orchestra
    ]
    drops = [n for n in range(1, len(ranked)) if ranked[n][1] < ranked[n - 1][1]]
    return [at for at, _ in ranked[: drops[0]]] if len(drops) == 1 else []


def _identity(step: Step) -> str:
    """The same for every way of writing one step."""
    details = step.details
    performers = sorted(
        f"{p.medium.general.abbreviation or p.medium.name}{p.number if p.number > 1 else ''}"
        f"{p.hands or ''}"
        for p in details.scoring.performers
    )
    numbers = [citation.number for citation in details.numbers]
    is_catalogued = any(number.series <= Series.OPUS for number in numbers)
    said = (
        "" if step.level is Level.WORK else step.level.value,
        "Werke" if step.is_all_works else fold(clean(step.name)) or step.name,
        *(c.name for c in (step.form, details.genre, step.category) if c),
        *performers,
        *(n for n in numbers if not is_catalogued or n.series <= Series.OPUS or n.is_section),
        details.key.name if details.key and not numbers else "",
        *(details.scoring.voices, details.year, step.qualifier, step.position, step.division),
    )
    return " ".join(str(piece) for piece in said if piece)
