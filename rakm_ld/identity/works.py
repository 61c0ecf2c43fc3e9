"""Whether two works of one composer are the same."""

from rakm_ld.identity.facts import (
    Fit,
    fit_of,
    forms_fit,
    is_called,
    is_subdivided,
    media_fit,
    names_fit,
    numbers_fit,
)
from rakm_ld.identity.traits import COLLECTION, PART, VERSION, WORK, WORK_KINDS, Traits
from rakm_ld.identity.verdicts import NUMBERS, Answer, Verdict, different

_Fits = dict[str, Fit]


def compare_works(asked: Traits, known: Traits) -> Verdict:
    """A set is not its member, and a work not its part, version or arrangement."""
    verdict = _compared(asked, known)
    return verdict.doubted() if asked.has_unread_number or known.has_unread_number else verdict


def _compared(asked: Traits, known: Traits) -> Verdict:
    kinds = {asked.kind, known.kind}
    if not kinds <= WORK_KINDS:
        return _expressions(asked, known) if len(kinds) == 1 else different("kind")
    fits = _fits(asked, known)
    if _agreeing(fits) & NUMBERS:
        verdict = _by_number(asked, known, fits)
        return verdict.doubted("kind") if VERSION in kinds and len(kinds) > 1 else verdict
    if kinds == {WORK}:
        return _without_number(asked, known, fits)
    if kinds == {WORK, PART}:
        return _part_by_its_name(asked, known, fits)
    if len(kinds) > 1:
        return different("kind")
    if kinds == {COLLECTION}:
        return _collections(asked, known, fits)
    own = _parts(asked, known, fits) if kinds == {PART} else _versions(fits)
    return _within(compare_works(asked.sources[0], known.sources[0]), own, asked.kind)


def _fits(asked: Traits, known: Traits) -> _Fits:
    fits = {
        "name": names_fit(asked, known),
        "form": forms_fit(asked, known),
        "medium": media_fit(asked.media, known.media),
        "serial": fit_of(asked.serial, known.serial),
        "section": fit_of(asked.section, known.section),
        "key": fit_of(asked.key, known.key),
        "year": fit_of(asked.year, known.year),
        "qualifier": fit_of(asked.qualifier, known.qualifier),
    }
    told = {fact: fit for fact, fit in fits.items() if fit}
    return told | numbers_fit(asked.numbers, known.numbers)


def _agreeing(fits: _Fits) -> frozenset[str]:
    return frozenset(fact for fact, fit in fits.items() if fit is Fit.AGREES)


def _differing(fits: _Fits) -> frozenset[str]:
    return frozenset(fact for fact, fit in fits.items() if fit is Fit.DIFFERS)


def _by_number(asked: Traits, known: Traits, fits: _Fits) -> Verdict:
    """A number identifies a work, unless it is that of the set or the whole that it belongs to.

    Years count for nothing here: sources give that of the sketch, the score or the print.
    """
    agreeing, differing = _agreeing(fits), _differing(fits) - {"year"}
    is_other_member = "serial" in differing and "catalogue" not in agreeing
    if is_other_member or differing & {"catalogue", "section"}:
        return Verdict(Answer.DIFFERENT, agreeing, differing)
    is_inside = _may_be_inside(asked, known) or _may_be_inside(known, asked)
    is_sure = not (differing or is_inside or _may_name_a_part(asked, known, fits))
    return Verdict(Answer.SAME if is_sure else Answer.PERHAPS, agreeing, differing)


def _may_be_inside(one: Traits, other: Traits) -> bool:
    """Whether one of them may be a piece of the other that is cited by the other's number."""
    if one.section and not other.section:
        return True
    return other.is_cycle and bool((one.serial and not other.serial) or (one.key and not other.key))


def _may_name_a_part(asked: Traits, known: Traits, fits: _Fits) -> bool:
    """A name beside a formal title: "Badinerie, BWV 1067" is not the suite."""
    if fits.keys() & {"name", "form"}:
        return False
    if asked.names:
        return known.form is not None
    return bool(known.names) and not fits.keys() & {"catalogue", "medium"}


def _without_number(asked: Traits, known: Traits, fits: _Fits) -> Verdict:
    agreeing, differing = _agreeing(fits), _differing(fits)
    if "name" in agreeing:
        answer = _by_name(asked, known, fits)
    elif differing - {"year"} or (differing and not agreeing & {"serial", "key"}):
        answer = Answer.DIFFERENT
    elif "name" in fits:  # nearly
        answer = Answer.PERHAPS
    else:
        answer = _by_form(asked, known, agreeing)
    return Verdict(answer, agreeing, differing)


def _by_name(asked: Traits, known: Traits, fits: _Fits) -> Answer:
    """Namesakes differ in a number, a key, a year or a medium (M 505,6)."""
    differing = _differing(fits)
    if differing & {*NUMBERS, "serial", "section", "qualifier"}:
        return Answer.DIFFERENT
    is_partial = any(
        (one.section and not other.section)
        or (one.names and one.serial and other.names and not other.serial)
        or (is_subdivided(one.numbers) and one.names & other.names)
        for one, other in ((asked, known), (known, asked))
    )
    has_namesakes = asked.shares_title or known.shares_title
    is_told_apart = (asked.key, asked.year, asked.media) == (known.key, known.year, known.media)
    is_open = has_namesakes and not (is_told_apart and asked.numbers == known.numbers)
    is_unsupported = asked.numbers and known.numbers and not _is_supported(asked, fits)
    return Answer.PERHAPS if differing or is_partial or is_open or is_unsupported else Answer.SAME


def _is_supported(work: Traits, fits: _Fits) -> bool:
    """Numbers of two catalogues may hide a difference: a chorale has the name of a cantata."""
    is_of_form = fits.get("form") is Fit.AGREES and not (work.form and is_called(work, work.form))
    return is_of_form or not _agreeing(fits).isdisjoint({"medium", "key"})


def _by_form(asked: Traits, known: Traits, agreeing: frozenset[str]) -> Answer:
    """Form and medium with a serial number identify a work; with a key or a year only where
    neither has a number, as both headings would then be the same (M 507,2)."""
    if "form" not in agreeing:
        return Answer.DIFFERENT
    is_implied = asked.form and asked.form.implies and not (asked.media.counts | known.media.counts)
    is_alike = "medium" in agreeing or is_implied or asked.media == known.media
    is_numbered = any(own.numbers or own.serial or own.names for own in (asked, known))
    is_dated = "year" in agreeing and not (asked.key or known.key)
    is_identified = "serial" in agreeing or (("key" in agreeing or is_dated) and not is_numbered)
    is_same = is_alike and is_identified and asked.section == known.section
    return Answer.SAME if is_same else Answer.PERHAPS


def _part_by_its_name(asked: Traits, known: Traits, fits: _Fits) -> Verdict:
    """A member of a cycle goes by its own name. Any other part may have a namesake."""
    verdict = _without_number(asked, known, fits)
    part, work = (asked, known) if asked.kind == PART else (known, asked)
    if "name" not in verdict.agreeing or names_fit(part.sources[0], work) is Fit.AGREES:
        return different("kind")
    return verdict if part.is_member else verdict.doubted()


def _collections(asked: Traits, known: Traits, fits: _Fits) -> Verdict:
    """ "Sonaten" holds more than "Sonaten, Kl", so here a missing fact is a difference."""
    is_same = asked.form is known.form and asked.media == known.media
    if not is_same or (asked.names != known.names and "name" not in _agreeing(fits)):
        return different("kind")
    answer = Answer.PERHAPS if _differing(fits) else Answer.SAME
    return Verdict(answer, _agreeing(fits), _differing(fits))


def _parts(asked: Traits, known: Traits, fits: _Fits) -> Answer:
    """Of one whole: by their place in it, else by name, else by form."""
    place, differing = fit_of(asked.place, known.place), _differing(fits) - {"year"}
    if place is Fit.DIFFERS or (differing and not place):
        return Answer.DIFFERENT
    agreeing = _agreeing(fits)
    is_alike = asked.key == known.key and asked.serial == known.serial
    is_formal = is_alike and not (asked.names or known.names)
    if place or agreeing & {"name", "section", "serial"} or ("form" in agreeing and is_formal):
        return Answer.PERHAPS if differing else Answer.SAME
    return Answer.PERHAPS


def _versions(fits: _Fits) -> Answer:
    if _differing(fits):
        return Answer.DIFFERENT
    return Answer.SAME if _agreeing(fits) & {"qualifier", "year", "medium"} else Answer.PERHAPS


def _within(source: Verdict, own: Answer, fact: str) -> Verdict:
    """The verdict on two that depend on others is no better than that on those others."""
    if own is Answer.DIFFERENT:
        return Verdict(own, source.agreeing, source.differing | {fact})
    if own is Answer.PERHAPS:
        return source.doubted()
    return source._replace(agreeing=source.agreeing | {fact})


def _expressions(asked: Traits, known: Traits) -> Verdict:
    """A work has many arrangements and selections: two are one only if more than that is known."""
    if len(asked.sources) != len(known.sources) or not asked.sources:
        return different("kind")
    verdicts = [*map(compare_works, asked.sources, known.sources)]
    worst = max(verdicts, key=lambda verdict: [*Answer].index(verdict.answer))
    fits = _fits(asked, known)
    if differing := _differing(fits):
        return Verdict(Answer.DIFFERENT, worst.agreeing, differing)
    is_any_selection = "Selection" in asked.kind and len(verdicts) == 1
    is_any_arrangement = "Arrangement" in asked.kind and not _agreeing(fits)
    return worst.doubted() if is_any_selection or is_any_arrangement else worst
