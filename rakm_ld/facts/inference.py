"""What follows from a work's facts without being said, whatever the source and the profile."""

from functools import lru_cache

from rakm_ld.facts.model import Work
from rakm_ld.facts.strings import with_strings_settled
from rakm_ld.rdf.namespaces import REPERTOIRE
from rakm_ld.support.messages import Message
from rakm_ld.support.text import fold
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.concepts import Concept, Form
from rakm_ld.vocabulary.numbering import Number, Series
from rakm_ld.vocabulary.schemes import REPERTOIRES
from rakm_ld.vocabulary.work_groups import listed_cycle, work_group

_SECTIONS = ("section-book", "section-part", "section-volume", "section-issue")


def infer(work: Work) -> None:
    if work.numbers and work.composer and work.composer.listed:
        _place_by_number(work)
    if not work.form:
        return
    if repertoire := _repertoire_of(work.form):
        _exempt(work, repertoire)
    if work.scoring and not work.is_collection:
        work.scoring, notes = with_strings_settled(work.scoring, work.form)
        work.notes += notes
    if work.numbers and not (work.title or work.incipit) and work.section:
        language = work.form.language or "de"
        work.numbers = tuple(_in_language(number, language) for number in work.numbers)


def _place_by_number(work: Work) -> None:
    """Its number may put it into a work group (M 508,9) or a listed cycle (M 513,2)."""
    assert work.composer
    if work.parent or work.is_collection or work.classes & {"Part", "Version"}:
        return
    composer, first = work.composer.listed, work.numbers[0]
    if first.catalogue and first.catalogue.groups:
        work.group = work_group(composer, first)
    if work.group and not work.form:
        work.form = work.group.form
        work.note(Message("inferred.form-of-group", number=str(first), group=work.form.plural))
    is_set = " - " in first.value or (first.series is Series.OPUS and "," not in first.value)
    if composer and composer.cycles and not (work.title and (is_set or not work.group)):
        cycles = (listed_cycle(composer, number) for number in work.numbers)
        work.listed_cycle = next(filter(None, cycles), None)


def _exempt(work: Work, repertoire: Concept) -> None:
    """A cadenza or film music is exempt by its form (M 515); a set folk song is not (M 510,3)."""
    is_setting = work.composer is not None and repertoire.term == REPERTOIRE.volksmusik
    if not (work.repertoires or work.parent or is_setting):
        work.repertoires = (repertoire,)


@lru_cache(maxsize=1 << 12)
def _repertoire_of(form: Form) -> Concept | None:
    return REPERTOIRES.find(form.name)


def _in_language(number: Number, language: str) -> Number:
    """The word for a book follows the form term: "Madrigale, Buch 1" (M 508,2)."""
    for section in _SECTIONS if number.is_section else ():
        own = words.spellings(section, language)
        if own and fold(number.siglum) in words.folded(section):
            return number._replace(siglum=own[0])
    return number
