"""How the description and the entries differ between profiles."""

from dataclasses import dataclass

from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say


@dataclass(frozen=True)
class Style:
    name: str
    prefers_german: bool = False  # the alternatives to M 126,2, 134,5, 141,4, 162,1, 502,5, 705,2
    uniform_title_leads: bool = False  # the alternative to M 701
    reduction_is_edition: bool = False  # SWB 4.5
    joins_parts: bool = False  # SWB 4.9.4
    names_every_uniform_title: bool = False  # SWB 4.9.1
    ranks_performers: bool = False  # SWB 4.12
    names_label: bool = True  # M 165d, but not SWB 4.14.2
    cites_nicknames: bool = False  # SWB 7.3


STYLES = {
    style.name: style
    for style in (
        Style("rak"),
        Style("rak-oeb", prefers_german=True, uniform_title_leads=True),
        Style(
            "swb",
            uniform_title_leads=True,
            reduction_is_edition=True,
            joins_parts=True,
            names_every_uniform_title=True,
            ranks_performers=True,
            names_label=False,
            cites_nicknames=True,
        ),
        Style("dma"),
        Style("ids", uniform_title_leads=True),
    )
}


def style_named(name: str) -> Style:
    if name not in STYLES:
        raise InputError(say("edition.no-rules", profile=name, known=[*STYLES]))
    return STYLES[name]
