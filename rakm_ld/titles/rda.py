"""Today's GND practice. Its rule text is not at hand, so a title says where it rests on a guess."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from rakm_ld.facts.model import Resource, Work
from rakm_ld.rdf.namespaces import MEDIUM
from rakm_ld.support.messages import Message
from rakm_ld.titles.elements import Kind, Title
from rakm_ld.titles.naming import binding_term
from rakm_ld.titles.versions import has_own_title
from rakm_ld.vocabulary.concepts import Form
from rakm_ld.vocabulary.schemes import MEDIA

LAST_BAROQUE_BIRTH = 1730  # of composers for whom "Kl" is more likely a harpsichord

_UNVERIFIED = (Kind.SELECTION, Kind.ARRANGEMENT, Kind.CONTENT, Kind.ACT, Kind.GENRE)


def form_term(work: Work, form: Form) -> Form:
    """As in RAK, but a tempo stands in the plural: "Adagios"."""
    form = binding_term(work, form)
    return _in_the_plural(form) if form.is_tempo and " " not in form.name else form


@lru_cache(maxsize=1 << 8)
def _in_the_plural(tempo: Form) -> Form:
    return replace(tempo, plural=tempo.name + "s")


def guesses(resource: Resource, title: Title) -> Iterator[Message]:
    """What a title has that no real heading at hand confirms."""
    if not isinstance(resource, Work) or resource.is_collection:
        unverified = [e for e in title if e.kind in _UNVERIFIED or e.rule == "M 509,2"]
        yield from (Message("rda.unverified", text=e.text) for e in unverified[-1:])
    elif resource.original and not has_own_title(resource, resource.original):
        yield Message("rda.version")
    elif resource.whole:
        last = title[-1]
        if last.kind in _UNVERIFIED or (last.kind is Kind.PART and re.match(r"\d+\. ", last.text)):
            yield Message("rda.unverified", text=last.text)
    elif title[0].kind is Kind.FORM:
        yield from _in_a_formal_title(resource, title)
    elif len(title) > 1 and title[1].rule == "M 505,6":
        yield Message("rda.unverified", text=", ".join(element.text for element in title))


def _in_a_formal_title(work: Work, title: Title) -> Iterator[Message]:
    if work.group and work.group.has_titled_works:
        yield Message("rda.own-title")
    if work.listed_cycle:
        yield Message("rda.listed-cycle", cycle=work.listed_cycle.title)
    if work.form and work.form.is_tempo and " " in work.form.name:
        yield Message("rda.unverified", text=title[0].text)
    if not any(element.kind is Kind.MEDIUM for element in title):
        return
    media = {performer.medium.general.term for performer in work.scoring}
    if {MEDIUM.horn, MEDIUM.fagott} <= media:
        yield Message("rda.horn-and-bassoon")
    born = work.composer.born if work.composer else None
    if work.recorded and born and born <= LAST_BAROQUE_BIRTH:
        written = set(re.split(r"\$\w|\W", work.recorded))
        for term in sorted(media & {MEDIUM.klavier, MEDIUM.floete, MEDIUM.orchester}):
            if MEDIA[term].abbreviation in written:
                yield Message("rda.broad-medium", text=MEDIA[term].abbreviation)
