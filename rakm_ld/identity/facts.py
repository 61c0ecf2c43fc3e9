"""One fact of two works side by side. None means that it tells nothing."""

from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher
from enum import Enum, auto
from functools import lru_cache
from itertools import takewhile

from rakm_ld.identity.traits import OPUS, Cited, Media, Traits, telling_words
from rakm_ld.rdf.namespaces import FORM, RAKM
from rakm_ld.support.text import loose
from rakm_ld.vocabulary.concepts import Form
from rakm_ld.vocabulary.kindred import are_kindred
from rakm_ld.vocabulary.schemes import FORMS
from rakm_ld.vocabulary.words import folded

_ENSEMBLE = 3  # media from which one may be put for another without its being an arrangement
_STEM = 5  # letters by which two words are taken to be one
_NEAR = 0.85  # the likeness of two spellings of one title


class Fit(Enum):
    AGREES = auto()
    NEAR = auto()  # as sources differ on one work; it counts neither way where a number agrees
    DIFFERS = auto()


def fit_of(one: object, other: object) -> Fit | None:
    if not (one and other):
        return None
    return Fit.AGREES if one == other else Fit.DIFFERS


def numbers_fit(one: frozenset[Cited], other: frozenset[Cited]) -> dict[str, Fit]:
    """Of "catalogue" and "opus". Only numbers of one catalogue can differ."""
    fits = {}
    agreeing = {number.siglum for number in one & other}
    shared = {number.siglum for number in one} & {number.siglum for number in other}
    if OPUS in shared:
        fits["opus"] = Fit.AGREES if OPUS in agreeing else Fit.DIFFERS
    if shared - {OPUS}:
        fits["catalogue"] = Fit.AGREES if shared - {OPUS} <= agreeing else Fit.DIFFERS
    return fits


def is_subdivided(numbers: Iterable[Cited]) -> bool:
    """Whether an opus number names one of a set."""
    return any(siglum == OPUS and len(value) > 1 and "-" not in value for siglum, value in numbers)


def names_fit(one: Traits, other: Traits) -> Fit | None:
    """A title agrees with a title, a nickname or a variant; a whole heading with a variant."""
    own, theirs = one.names | one.variants, other.names | other.variants
    if own & theirs or one.heading in other.variants or other.heading in one.variants:
        return Fit.AGREES
    if not (one.names and other.names):
        return None
    is_translated = not set(_leading_forms(one)).isdisjoint(_leading_forms(other))
    return Fit.NEAR if is_translated or _are_near(own, theirs) else Fit.DIFFERS


def _are_near(one: frozenset[str], other: frozenset[str]) -> bool:
    """Other spellings of one title, or a title and a longer form of it."""
    own, theirs = ({word[:_STEM] for word in telling_words(names)} for names in (one, other))
    if own and theirs and (own <= theirs or theirs <= own):
        return True
    return any(SequenceMatcher(None, a[:200], b[:200]).ratio() > _NEAR for a in one for b in other)


def forms_fit(one: Traits, other: Traits) -> Fit | None:
    """A title may show a form that speaks for it: "Fantasie und Fuge", "Pièces brèves"."""
    fit = _forms_fit(one.form, other.form) if one.form and other.form else None
    if fit in (Fit.AGREES, Fit.NEAR):
        return fit
    for named, form in ((one, other.form), (other, one.form)):
        if form and is_called(named, form):
            return Fit.NEAR if fit else Fit.AGREES
        if form and any(_forms_fit(own, form) is not Fit.DIFFERS for own in _leading_forms(named)):
            return Fit.NEAR
    return fit


def _leading_forms(work: Traits) -> Iterator[Form]:
    found = (FORMS.find(name.partition(" ")[0]) for name in work.names)
    return (form.see or form for form in found if form)


@lru_cache(maxsize=1 << 12)
def _forms_fit(one: Form, other: Form) -> Fit:
    if loose(one.name) == loose(other.name) or one.early is other or other.early is one:
        return Fit.AGREES
    is_loose = not (one.term in FORM and other.term in FORM)  # a source's own genre
    return Fit.NEAR if is_loose or are_kindred(one, other) else Fit.DIFFERS


def is_called(work: Traits, form: Form) -> bool:
    """Whether the form is in its title, as in "Klavierstücke für kleine und große Kinder"."""
    stem = loose(form.name)[: _STEM + 1].rstrip("e")
    # Of "Tokkata und Fuge", the fugue is only a part.
    leading = (takewhile(lambda word: word not in folded("and"), n.split()) for n in work.names)
    return any(stem in " ".join(words) for words in leading)


def media_fit(asked: Media, known: Media) -> Fit | None:
    """A source that counts no players says nothing against one that does."""
    if not (asked.names and known.names):
        return None
    if asked.names == known.names:
        if asked.counts == known.counts or not known.counts:
            return Fit.AGREES
        return Fit.NEAR if len(asked.names) >= _ENSEMBLE and not asked.counts else Fit.DIFFERS
    is_spelt_out = RAKM.Orchestra not in known.names and len(known.names) >= _ENSEMBLE
    if (
        is_spelt_out
        and RAKM.Orchestra in asked.names
        and asked.names - known.names == {RAKM.Orchestra}
    ):
        return Fit.NEAR  # the parts of a small orchestra
    fewer, more = sorted((asked, known), key=lambda media: len(media.names))
    if more.is_vocal and fewer.names < more.names and (fewer.is_vocal or len(more.names) > 2):
        return Fit.NEAR  # headings name the voices or the accompaniment only in part
    is_varied = len(fewer.names) == len(more.names) >= _ENSEMBLE
    return Fit.NEAR if is_varied and len(fewer.names - more.names) == 1 else Fit.DIFFERS
