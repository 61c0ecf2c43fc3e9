"""How a title begins: with an individual title, with a form, or not at all."""

from rakm_ld.facts.model import Text, Work
from rakm_ld.rdf.namespaces import RAKM, REPERTOIRE
from rakm_ld.titles.elements import Element, Kind
from rakm_ld.titles.profile import Profile
from rakm_ld.vocabulary.concepts import Concept, Form
from rakm_ld.vocabulary.schemes import FORMS

_IDS_EXEMPT = (REPERTOIRE.liederbuch, REPERTOIRE.interpretengebunden, REPERTOIRE.volksmusik)
_LAST_LATIN_LETTER = "\u024f"


def individual_title(work: Work, profile: Profile) -> Element | None:
    """The title, else the incipit, unless the work belongs to a work group (M 505, M 508,9)."""
    text = work.title or work.incipit
    if text is None or (profile.has_work_groups and in_work_group(work)):
        return None
    if work.german_title and is_remote(text, profile):
        german = work.german_title
        return Element(Kind.TITLE, german.value, "M 505,1 Alt.", german.skip)
    return Element(Kind.TITLE, text.value, "M 505,1" if work.title else "M 505,5", text.skip)


def is_remote(text: Text, profile: Profile) -> bool:
    """Whether the profile prefers a German title to one in this language (M 505,1)."""
    if profile.familiar_languages is None:
        return False
    if not text.language:
        letters = [char for char in text.value if char.isalpha()]
        return bool(letters) and min(letters) > _LAST_LATIN_LETTER
    return text.language.partition("-")[0] not in profile.familiar_languages


def in_work_group(work: Work) -> bool:
    """Whether its authoritative catalogue lists it under a form (M 507,1)."""
    return work.group is not None or _has_grouped_form(work)


def is_in_vocal_group(work: Work, form: Form) -> bool:
    """Such a work needs no medium (M 508,5)."""
    return in_work_group(work) and (
        form.implies == RAKM.Voices or any(p.medium.is_vocal for p in work.scoring)
    )


def naming_form(work: Work) -> Form | None:
    """Its own form, unless it gives up its title for a group of another form (M 508,9)."""
    if work.group and (work.title or work.incipit) and not _has_grouped_form(work):
        return work.group.form
    return work.form


def _has_grouped_form(work: Work) -> bool:
    if not (work.form and work.numbers):
        return False
    form = (work.form.see or work.form).term
    return any(number.catalogue and form in number.catalogue.groups for number in work.numbers)


def binding_term(work: Work, form: Form) -> Form:
    """The term after a see-reference and an epoch limit are followed (Anlage M 10)."""
    form = form.see or form
    if form.early and form.used_after and work.epoch.up_to <= form.used_after:
        return form.early
    return form


def ids_term(work: Work, form: Form) -> Form:
    """Duets are sung and duos played; early trios over a continuo are sonatas (25.29B and C)."""
    form = binding_term(work, form)
    media = [performer.medium for performer in work.scoring if performer.is_essential]
    if any(medium.is_vocal for medium in media):
        return FORMS.get(form.vocal_term) or form
    if work.epoch.up_to <= 1800 and any(medium.family == RAKM.Continuo for medium in media):
        form = FORMS.get(form.continuo_term) or form
    return (FORMS.get(form.instrumental_term) if media else None) or form


def exempt_in_rak(work: Work, repertoire: Concept) -> bool:
    """Every repertoire of M 515, but not a teaching work with a formal title (M 515,a)."""
    is_formal = work.form is not None and not (work.title or work.incipit)
    return not (repertoire.term == REPERTOIRE.unterrichtswerk and is_formal)


def exempt_in_ids(work: Work, repertoire: Concept) -> bool:
    """Teaching collections, songbooks, popular and folk music (25.25A)."""
    teaches = repertoire.term == REPERTOIRE.unterrichtswerk and work.is_collection
    return teaches or repertoire.term in _IDS_EXEMPT


def never_exempt(work: Work, repertoire: Concept) -> bool:
    """The GND makes records for subject indexing too, where M 515 does not hold."""
    return False
