"""Headings in subfields, as the GND, IDS and MARC have them. Order carries meaning."""

import re
from collections.abc import Iterable

from rakm_ld.parsing.citations import Citation, key_at
from rakm_ld.parsing.details import Details, singular_form
from rakm_ld.parsing.headings import Grammar, category_named, plural_form
from rakm_ld.parsing.outline import Level, Outline, Step
from rakm_ld.support.text import clean
from rakm_ld.vocabulary.composers import Catalogue
from rakm_ld.vocabulary.numbering import Series, read_number

_REMARKS = "v0245689x"  # they say something of the field, not of the work
_VERSION_IN_PART = re.compile(r" (?=Fassung \S)")


def read_subfields(
    subfields: Iterable[tuple[str, str]], catalogues: tuple[Catalogue, ...]
) -> Outline:
    grammar = Grammar(catalogues)
    outline = grammar.outline
    for code, text in subfields:
        if not clean(text) or code in _REMARKS:
            continue
        if code in "at" and not outline.steps:
            grammar.heading(text, has_stops=False)
        elif not (outline.steps and _place(code, text, grammar)):
            outline.unplaced.append(clean(text))
    work = outline.steps[0] if outline.steps else None
    if work and (work.details.medium or work.details.identifiers) and not work.details.genre:
        work.form = work.form or plural_form(work.name)
        work.name = "" if work.form else work.name
    return outline


def _place(code: str, text: str, grammar: Grammar) -> bool:
    outline, plain = grammar.outline, clean(text)
    step = _described(outline)
    if step.is_all_works and code in "mp" and (category := category_named(plain)):
        step.category = category
    elif code == "m":
        step.details.update(Details(medium=plain))
    elif code == "r" and not key_at(plain, 0):
        grammar.part(text)  # older title records have the ordering aid there
    elif code in "nrf":
        _identify(code, plain, grammar)
    elif code == "g":
        step.qualifier = plain
    elif code == "p":
        name, *versions = _VERSION_IN_PART.split(text, maxsplit=1)
        grammar.part(name)
        for version in versions:
            grammar.versions(version)
    elif code == "s" and step.name and step.level is Level.WORK and singular_form(plain):
        step.details.genre = singular_form(plain)
    elif code == "s":
        name, _, last = plain.rpartition(". ")
        if name := name if grammar.realises(last) else plain:
            grammar.versions(name)
    elif code == "l":
        outline.realisation.add("Translation")
    else:
        is_realised = code in "hko" and (
            grammar.realises(plain) or grammar.realises(plain.split()[0])
        )
        return is_realised or (code == "h" and grammar.material(plain))
    return True


def _described(outline: Outline) -> Step:
    """The work or part that a subfield speaks of. IDS has a version before the work's key."""
    return next(step for step in reversed(outline.steps) if step.level is not Level.VERSION)


def _identify(code: str, text: str, grammar: Grammar) -> None:
    """IDS has versions in $n too; their medium then stands before it (25.31B1)."""
    steps = grammar.outline.steps
    details = grammar.details(text)
    if details.is_regular and not (details.medium or details.genre):
        _described(grammar.outline).details.update(details)
    elif code == "n" and ("fassung" in text.lower() or singular_form(text.split()[0])):
        work = steps[-1]
        grammar.versions(text)
        if (
            work.name
            and work.details.medium
            and steps[-1].details.medium in ("", work.details.medium)
        ):
            steps[-1].details.medium, work.details.medium = work.details.medium, ""
    elif code == "n" and (number := read_number(text, Series.SERIAL, grammar.catalogues)):
        steps[-1].details.numbers.append(Citation(number, text, len(text)))
    else:
        steps[-1].details.rest.append(text)
