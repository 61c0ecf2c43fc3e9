"""The profiles. Each says only how it differs from the basic provisions of RAK-Musik."""

from dataclasses import replace
from operator import attrgetter

from rakm_ld.support.errors import one_of
from rakm_ld.titles import (
    expressions,
    identifiers,
    medium,
    naming,
    notation,
    parts,
    rda,
    selections,
    versions,
    works,
)
from rakm_ld.titles.elements import Element, Kind
from rakm_ld.titles.profile import Profile

RAK = Profile(
    name="rak",
    write=notation.rak,
    display=notation.rak,
    media=medium.RAK_MEDIA,
    spell_number=str,
    spell_key=attrgetter("name"),
    selection=Element(Kind.SELECTION, "Ausw.", "M 512,3"),
    exempts=naming.exempt_in_rak,
    familiar_languages=None,
    form_term=naming.binding_term,
    identify=identifiers.first_identifier,
    part_colliding=identifiers.replace,
    category=works.category_as_medium,
    member=parts.member_by_sub_number,
    version=versions.version_in_rak,
    original=versions.original_unchanged,
    collect=selections.selection_in_rak,
    realisation=expressions.realisation_in_rak,
)

# Every alternative provision, as public libraries use them.
RAK_OEB = replace(
    RAK,
    name="rak-oeb",
    familiar_languages=frozenset({"de", "en", "fr", "it", "la"}),
    category=works.category_as_selection,
    names_parts=False,
)

# The SWB's one alternative provision, M 701, concerns entries and leaves titles alone.
SWB = replace(RAK, name="swb")

DMA = replace(RAK, name="dma", category=works.category_as_selection)

GND = replace(
    RAK, name="gnd", write=notation.gnd, exempts=naming.never_exempt, writes_qualifier=True
)

IDS = replace(
    RAK,
    name="ids",
    write=notation.ids,
    media=medium.IDS_MEDIA,
    spell_number=identifiers.ids_number,
    spell_key=lambda key: key.mode or key.name,
    exempts=naming.exempt_in_ids,
    familiar_languages=frozenset({"de", "en", "es", "fr", "it"}),
    form_term=naming.ids_term,
    part_colliding=identifiers.join,
    category=works.category_in_ids,
    version=versions.version_in_ids,
    original=versions.original_in_ids,
    collect=selections.selection_in_ids,
    realisation=expressions.realisation_in_ids,
    has_listed_cycles=False,
    writes_material=True,
    citations={
        "M 503a,2": "IDS 25.30C4",
        "M 505,1": "IDS 25.27A1",
        "M 505,1 Alt.": "IDS 25.27A1",
        "M 505,5": "IDS 25.27A1",
        "M 505,6": "IDS 25.31B1",
        "M 507,2": "IDS 25.30E1",
        "M 508,1": "IDS 25.29A1",
        "M 508,4": "IDS 25.30B",
        "M 508,5": "IDS 25.30B1",
        "M 508,7": "IDS 25.30C1",
        "M 509,1": "IDS 25.34A",
        "M 512,1": "IDS 25.32A",
        "M 512,3": "IDS 25.32B3",
        "M 513,3": "IDS 25.32A",
        **dict.fromkeys(("M 515,a", "M 515,c", "M 515,d", "M 515,e"), "IDS 25.25A"),
    },
)

RDA = replace(
    GND,
    name="rda",
    write=notation.rda,
    display=notation.rda,
    media=medium.RDA_MEDIA,
    spell_number=identifiers.rda_number,
    spell_key=lambda key: key.name[0].upper() + key.name[1:] if key.mode else key.name,
    selection=Element(Kind.SELECTION, "Auswahl", "RDA"),
    identify=identifiers.rda_identifiers,
    part_colliding=identifiers.join,
    category=works.category_by_name,
    member=parts.member_as_part,
    version=versions.version_in_rda,
    realisation=expressions.realisation_in_rda,
    form_term=rda.form_term,
    guesses=rda.guesses,
    has_work_groups=False,
    has_listed_cycles=False,
    versions_share_titles=True,
    citations=dict.fromkeys(("M 508,4", "M 507,2"), "RDA"),
)

PROFILES = {profile.name: profile for profile in (RAK, RAK_OEB, SWB, DMA, GND, IDS, RDA)}


def profile_named(name: str) -> Profile:
    return PROFILES[one_of("profile", name, PROFILES)]
