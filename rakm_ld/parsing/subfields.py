"""Headings in subfields, as the GND, IDS and MARC have them. Order carries meaning."""

from collections.abc import Sequence

from rakm_ld.parsing import headings
from rakm_ld.parsing.details import read_details
from rakm_ld.parsing.forms import singular_form
from rakm_ld.parsing.genres import is_medium
from rakm_ld.parsing.individual import doubts_about
from rakm_ld.parsing.outline import Outline, Setting, Step
from rakm_ld.parsing.readings import read_outline
from rakm_ld.parsing.realisations import CLASSES, realises, take_closing, take_material
from rakm_ld.parsing.runs import has_words, is_a, leading, plain, trimmed
from rakm_ld.parsing.spans import AID, KEY, PITCH, Run
from rakm_ld.vocabulary.catalogues import Catalogue
from rakm_ld.vocabulary.numbering import SERIAL, Series, read_number
from rakm_ld.vocabulary.schemes import CATEGORIES
from rakm_ld.vocabulary.words import VERSION

_REMARKS = "v0245689x"  # they say something of the field, not of the work


def read_coded(subfields: Sequence[tuple[str, Run]], setting: Setting) -> Outline:
    """A title subfield with no medium, number or key beside it may hold a whole heading."""
    fields = [(code, run) for code, run in subfields if has_words(run) or code in "at"]
    first = next((at for at, (code, run) in enumerate(fields) if code in "at" and run), None)
    outline = Outline()
    if first is not None:
        title, later = fields[first][1], fields[first + 1 :]
        is_split = any(code in "mnrfs" for code, _ in later)
        if collection := _music_for(title):
            outline.steps.append(collection)
            _place_all(later, outline, setting)
        elif is_split and not any(span.kind == AID for span in title):
            outline = _read_split(title, later, setting)
        else:
            outline = read_outline(title, setting)
            _place_all(later, outline, setting)
    outline.texts = [run for _, run in fields]
    for code, run in fields:
        if code in _REMARKS:
            outline.drop(run, "field-remark")
    return outline


def _read_split(title: Run, later: Sequence[tuple[str, Run]], setting: Setting) -> Outline:
    outline = Outline()
    work, name = headings.read_work(trimmed(take_closing(title, outline)) or title)
    outline.steps.append(work)
    _place_all(later, outline, setting)
    headings.name_work(work, name)
    if work.name:
        work.notes += doubts_about(work, name, setting)
    return outline


def _music_for(title: Run) -> Step | None:
    """English rules write "Piano music" and "Chamber music" for "Werke" with a medium."""
    if len(title) < 2 or not is_a(title[-1], "music") or not title[-1].text.islower():
        return None
    step = Step(is_established=True, is_all_works=True)
    step.place(title, "form")
    if is_medium(title[:-1]) and not is_a(title[0], "genre-attribute"):
        step.add_medium(title[:-1])
    else:
        step.category = CATEGORIES.find(plain(title))
    return step if step.medium or step.category else None


def _place_all(fields: Sequence[tuple[str, Run]], outline: Outline, setting: Setting) -> None:
    catalogues = setting.composer.catalogues if setting.composer else ()
    for code, run in fields:
        if code not in _REMARKS and has_words(run):
            _place(code, run, outline, catalogues)


def _place(code: str, run: Run, outline: Outline, catalogues: tuple[Catalogue, ...]) -> None:
    step, text = _described(outline), plain(run)
    if step.is_all_works and code in "mp" and (category := headings.category_named(text)):
        step.category = category
        step.place(run, "category")
    elif code == "m":
        step.add_medium(trimmed(run))
    elif code == "r" and run[0].kind not in (KEY, PITCH):
        outline.steps += headings.read_part(run)  # older title records have the ordering aid there
    elif code == "f" and (step.is_all_works or outline.realisation):
        outline.drop(run, "edition-date")
    elif code in "nrf":
        _identify(code, run, outline, catalogues)
    elif code == "g":
        step.qualifier = text
        step.place(run, "qualifier")
    elif code == "p":
        _part(run, outline)
    elif code == "s" and step.name and step.level == "Work" and (genre := singular_form(text)):
        step.genre = genre
        step.place(run, "form")
    elif code == "s" and not realises(run, outline):
        outline.steps.append(headings.read_version(take_closing(run, outline)))
    elif code == "l":
        outline.realisation.add("Translation")
        outline.place(run, "realisation")
    elif code in "hko" and not realises(run, outline):
        _realisation(code, run, outline)


def _described(outline: Outline) -> Step:
    """The work or part that a subfield speaks of. IDS has a version before the work's key."""
    return next(step for step in reversed(outline.steps) if step.level != "Version")


def _part(run: Run, outline: Outline) -> None:
    cut = next((at for at in range(1, len(run) - 1) if run[at].text == VERSION), len(run))
    outline.steps += headings.read_part(run[:cut])
    if run[cut:]:
        outline.steps.append(headings.read_version(run[cut:]))


def _realisation(code: str, run: Run, outline: Outline) -> None:
    """ "Réduction pour piano": the first word decides."""
    if kind := next((kind for kind in CLASSES if leading(run, kind)), None):
        outline.realisation.add(CLASSES[kind])
        outline.place(run, "realisation")
    elif code == "h":
        take_material(run, outline)


def _identify(code: str, run: Run, outline: Outline, catalogues: tuple[Catalogue, ...]) -> None:
    """IDS has versions in $n too; their medium then stands before it (25.31B1)."""
    details, text, last = read_details(run), plain(run), outline.steps[-1]
    if details.is_regular and not (details.medium or details.genre):
        step = _described(outline)
        details.give_to(step)
        _join_sub_number(step)
    elif code == "n" and ("fassung" in text.lower() or singular_form(run[0].text)):
        version = headings.read_version(run)
        outline.steps.append(version)
        if last.name and last.medium and version.medium in ("", last.medium):
            version.medium, version.scoring = last.medium, last.scoring
            last.medium, last.scoring = "", Step().scoring
    elif code == "n" and (number := read_number(text, Series.SERIAL, catalogues)):
        last.numbers.append(number)
        last.place(run, "number")


def _join_sub_number(step: Step) -> None:
    """ "$nop. 120$nNr. 1" is op. 120,1 (M 508,8); a serial number stands before the opus."""
    if len(step.numbers) < 2:
        return
    opus, number = step.numbers[-2:]
    if opus.series is Series.OPUS and number.siglum == SERIAL and opus.value.isalnum():
        step.numbers[-2:] = [opus._replace(value=f"{opus.value},{number.value}")]
