"""The medium or category that works of several forms have in common (M 509,2)."""

from collections import Counter
from collections.abc import Hashable, Sequence
from typing import TypeVar

from rakm_ld.facts.model import Work
from rakm_ld.rdf.namespaces import CATEGORY, MEDIUM, RAKM
from rakm_ld.rdf.terms import Term
from rakm_ld.titles.elements import Title
from rakm_ld.titles.medium import statement
from rakm_ld.titles.profile import Profile
from rakm_ld.vocabulary.schemes import CATEGORIES

H = TypeVar("H", bound=Hashable)

PREVAILING = 0.8  # the share of works beside which the others are "one or a few"

_CHAMBER = (
    *(CATEGORY.blasinstrumente, CATEGORY.streichinstrumente, CATEGORY.zupfinstrumente),
    *(CATEGORY.tasteninstrumente, CATEGORY.kammermusik),
)


def common_medium(works: Sequence[Work], profile: Profile) -> Title:
    """The medium that prevails, else the category (M 509,2,a and b)."""
    media = [statement(work.scoring, work.epoch, profile.media).elements for work in works]
    if medium := _prevailing(media):
        return medium
    own = [category_of(work) for work in works]
    category = CATEGORIES.get(
        _prevailing(own)
        or _prevailing([CATEGORY.vokalmusik if c == CATEGORY.chormusik else c for c in own])
        or _prevailing([CATEGORY.kammermusik if c in _CHAMBER else c for c in own])
    )
    return (profile.category(category, profile),) if category else ()


def category_of(work: Work) -> Term | None:
    """By its scoring, or without one by what its form implies (M 509,2,b)."""
    families = {p.medium.family for p in work.scoring if p.is_essential}
    if not families:
        implied = (work.form.implies or work.form.accompaniment) if work.form else None
        if implied in (RAKM.Voices, RAKM.SoloSong):
            return CATEGORY.vokalmusik
        return CATEGORY.instrumentalmusik if implied == MEDIUM.orchester else None
    if families == {RAKM.Choir}:
        return CATEGORY.chormusik
    if families & {RAKM.Choir, RAKM.SoloVoice}:
        return CATEGORY.vokalmusik
    if RAKM.Orchestra in families:
        return CATEGORY.instrumentalmusik
    if families == {RAKM.Plucked}:
        return CATEGORY.zupfinstrumente
    melodic = families - {RAKM.Keyboard, RAKM.Continuo}
    if not melodic:
        return CATEGORY.tasteninstrumente
    if melodic <= {RAKM.Woodwind, RAKM.Brass}:
        return CATEGORY.blasinstrumente
    return CATEGORY.streichinstrumente if melodic == {RAKM.Bowed} else CATEGORY.kammermusik


def _prevailing(values: Sequence[H]) -> H | None:
    value, count = Counter(values).most_common(1)[0]
    return value if count >= PREVAILING * len(values) else None
