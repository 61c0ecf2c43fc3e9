"""The last step of reading: an outline becomes drafts, each linked to the one before it."""

from rakm_ld.parsing.account import left_over
from rakm_ld.parsing.draft import NUMBER_PROPERTIES, Draft
from rakm_ld.parsing.ensembles import mark_soloists
from rakm_ld.parsing.names import Name, read_name
from rakm_ld.parsing.outline import Outline, Setting, Step
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import TRUE, integer
from rakm_ld.support.text import clean, fold
from rakm_ld.vocabulary.numbering import SERIAL, Series
from rakm_ld.vocabulary.words import MOVEMENT


def draft_of(outline: Outline, setting: Setting) -> Draft:
    """The resource that the text names. What is left over stays with it as text."""
    composer = setting.composer
    draft = Draft({"Work"}, composer=composer)
    for at, step in enumerate(outline.steps):
        whole, draft = draft, Draft({step.level}, composer=composer)
        if at:
            draft.link = (RAKM.partOf if step.level == "Part" else RAKM.versionOf, whole)
            _tie_member(step, outline.steps[at - 1], whole)
        _describe(draft, step, setting)
        draft.identity = f"{whole.identity} {_identity(step)}".strip()
    if len(outline.steps) == 1 and _is_collection(outline.steps[0]):
        draft.classes = {"Collection"}
    if outline.realisation:
        draft = _expression(draft, outline, composer)
    for note in outline.notes:
        draft.note(note)
    for text in left_over(outline.texts, (outline, *outline.steps)):
        draft.say(RAKM.unplacedText, text)
    if outline.material:
        link, identity = (RAKM.embodies, draft), f"{draft.identity} {outline.material.name}"
        draft = Draft({"Manifestation"}, composer=composer, link=link, identity=identity)
        draft.add(RAKM.materialType, outline.material.term)
    return draft


def _describe(draft: Draft, step: Step, setting: Setting) -> None:
    if step.is_established:
        mark_soloists(step)
    for note in step.notes:
        draft.note(note)
    draft.score(step.scoring, step.medium)
    for number in dict.fromkeys(step.numbers):
        draft.say(NUMBER_PROPERTIES[number.series], str(number))
    if step.key:
        draft.add(RAKM.key, step.key.term)
    if step.year:
        draft.add(RAKM.completionYear, integer(step.year))
    _name(draft, step, setting)
    if step.position:
        draft.add(RAKM.position, integer(step.position))
        draft.say(RAKM.division, "" if step.division == MOVEMENT else step.division)
    if step.category:
        draft.add(RAKM.category, step.category.term)
    if _shares_title(step):
        draft.add(RAKM.sharesTitle, TRUE)
    if step.is_all_works:
        draft.classes = {"Collection"}
    elif step.is_cycle:
        draft.classes = {"Cycle"}


def _name(draft: Draft, step: Step, setting: Setting) -> None:
    if step.level == "Version":
        draft.say(RAKM.versionName, step.name)
    elif step.name:
        draft.name(RAKM.title, step.name)
    if form := step.form or step.genre:
        draft.forms = [form]
    if step.lacks_medium and setting.hint != "title":
        draft.add(RAKM.incomplete, TRUE)
    if step.incipit:
        draft.name(RAKM.incipit, step.incipit)
    for nickname in step.nicknames:
        draft.name(RAKM.nickname, nickname)
    draft.say(RAKM.qualifier, step.qualifier)


def _expression(work: Draft, outline: Outline, composer: Name | None) -> Draft:
    identity = " ".join([work.identity, *sorted(outline.realisation)])
    link = (RAKM.realises, work)
    draft = Draft(set(outline.realisation), composer=composer, link=link, identity=identity)
    draft.scoring = list(outline.arranged_for.performers)
    draft.agents = [(RAKM.arranger, read_name(name)) for name in outline.arrangers]
    return draft


def _is_collection(step: Step) -> bool:
    """A form in the plural that nothing identifies stands for all works of the form (M 509,3)."""
    form = step.form
    is_plural = form is not None and (form.plural != form.name or bool(step.medium))
    is_unidentified = not (step.numbers or step.is_identified or step.scoring.voices)
    return step.is_established and is_plural and is_unidentified


def _shares_title(step: Step) -> bool:
    """In a heading, an addition that only namesakes get shows that there is one (M 505,6)."""
    if step.shares_title or not step.is_established:
        return step.shares_title
    if step.level == "Version" or step.position:
        return False
    if step.name:
        return bool(step.is_identified or step.medium or step.genre)
    if step.level == "Work":
        return bool(step.scoring.voices)
    is_subdivision = any("," in number.value for number in step.numbers)
    return bool(step.key or step.year or step.medium or is_subdivision)


def _tie_member(part: Step, step: Step, whole: Draft) -> None:
    """A part with a number of its own is a member of a cycle. RDA's "op. 11. Nr. 2" is one."""
    if part.level != "Part" or not part.is_established:
        return
    numbers = [number for number in step.numbers if number.series is not Series.SERIAL]
    if part.division == SERIAL and step.form and numbers and " - " not in numbers[0].value:
        part.numbers.append(numbers[0]._replace(value=f"{numbers[0].value},{part.position}"))
        part.division = ""
    if part.numbers and not (part.name or part.form):
        whole.classes.add("Cycle")


def _identity(step: Step) -> str:
    """The same for every way of writing one step. Minted IRIs depend on it: do not change it."""
    performers = sorted(
        f"{p.medium.general.abbreviation or p.medium.name}{p.number if p.number > 1 else ''}"
        f"{p.hands or ''}"
        for p in step.scoring.performers
    )
    numbers = step.numbers
    if any(number.series <= Series.OPUS for number in numbers):
        numbers = [n for n in numbers if n.series <= Series.OPUS or n.is_section]
    name = step.name or ("" if step.is_catalogued else step.incipit)
    said = (
        "" if step.level == "Work" else step.level.lower(),
        "Werke" if step.is_all_works else name and (fold(clean(name)) or name),
        *(concept.name for concept in (step.form, step.genre, step.category) if concept),
        *performers,
        *numbers,
        step.key.name if step.key and not numbers else "",
        *(step.scoring.voices, step.year, step.qualifier, step.position, step.division),
    )
    return " ".join([str(piece) for piece in said if piece])
