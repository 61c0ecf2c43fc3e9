"""What arrangements, sketches and the like add to a title (M 510, M 511,3; IDS 25.35).

Elaborations, transpositions and translations add nothing under any rules (M 510,1, M 520).
"""

from rakm_ld.facts.model import Expression, Work
from rakm_ld.titles.elements import Element, Kind, Title
from rakm_ld.titles.profile import Profile
from rakm_ld.titles.versions import designations
from rakm_ld.vocabulary.words import VERSION

LIBRETTO = Element(Kind.CONTENT, "Textbuch", "IDS 25.35E1")

_IDS = {
    "Sketches": Element(Kind.CONTENT, "Skizzen", "IDS 25.35B1"),
    "Libretto": LIBRETTO,
    "Arrangement": Element(Kind.ARRANGEMENT, "Bearb.", "IDS 25.35C1"),
    "Reduction": Element(Kind.ARRANGEMENT, "KlA", "IDS 25.35C1"),
}
_RDA = {
    "Sketches": Element(Kind.CONTENT, "Skizzen", "RDA"),
    "Arrangement": Element(Kind.ARRANGEMENT, "arrangiert", "RDA"),
}


def realisation_in_rak(expression: Expression, profile: Profile) -> Title:
    """ "Entwürfe" and "Arr.". A reduction is no arrangement; the composer's own is a version."""
    classes = expression.classes
    sketches = (Element(Kind.CONTENT, "Entwürfe", "M 511,3"),) if "Sketches" in classes else ()
    if "Arrangement" not in classes or "Reduction" in classes:
        return sketches
    work = expression.contents[0]
    if isinstance(work, Work) and _is_by_the_composer(expression):
        name = next(iter(designations(expression, work, profile)), VERSION)
        return (Element(Kind.VERSION, name, "M 511,1"), *sketches)
    return (*sketches, Element(Kind.ARRANGEMENT, "Arr.", "M 510,2"))


def realisation_in_ids(expression: Expression, profile: Profile) -> Title:
    return tuple(element for name, element in _IDS.items() if name in expression.classes)


def realisation_in_rda(expression: Expression, profile: Profile) -> Title:
    classes = expression.classes - {"Arrangement" if "Reduction" in expression.classes else ""}
    return tuple(element for name, element in _RDA.items() if name in classes)


def _is_by_the_composer(expression: Expression) -> bool:
    return expression.arrangers == (expression.composer,)
