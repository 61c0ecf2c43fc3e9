"""Field 382, and how it is joined with the medium in a heading."""

import re
from collections.abc import Callable
from functools import lru_cache

from rakm_ld.parsing.draft import Draft
from rakm_ld.parsing.scoring import read_scoring, unlisted_medium
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import integer, value_of
from rakm_ld.records.record import Field
from rakm_ld.sources.records import links, remarks
from rakm_ld.sources.records.register import Register
from rakm_ld.support.text import clean
from rakm_ld.vocabulary.concepts import Medium, Performer
from rakm_ld.vocabulary.schemes import MEDIA

_ROLES = {remark.lower(): role for role, remark in remarks.ROLE_REMARKS.items()}
_COUNTED = re.compile(r"(\d{1,3})-(händig|stimmig)")


def read_media(draft: Draft, fields: list[Field], read: Callable[[Field], list[Performer]]) -> None:
    """$L, which no real record has, is RDF's literal: it names the linked media once more."""
    texts = [text for field in fields if field.peek("L") for text in field.all("L")]
    literals = [performer for text in texts for performer in read_scoring(clean(text)).performers]
    for field in fields:
        performers = read(field)
        if not (performers or literals) and (link := links.gnd_term(field) or links.ppn_of(field)):
            draft.say(RAKM.unplacedText, f"382 {value_of(link)}")
        for _, text in field.pairs("v"):
            remark = clean(text)
            counted = _COUNTED.fullmatch(remark)
            if counted and counted[2] == "stimmig":
                draft.add(RAKM.voiceCount, integer(int(counted[1])))
            elif counted:
                performers = [p._replace(hands=int(counted[1])) for p in performers]
            elif role := _ROLES.get(remark.lower().replace("lib.", "libitum")):
                performers = [p._replace(role=role) for p in performers]
            elif performers and (finer := MEDIA.find(f"{performers[0].medium.name} {remark}")):
                performers = [performers[0]._replace(medium=finer)]
            elif performers:
                draft.remarks[performers[0].medium.name] = remark
            else:
                draft.say(RAKM.unplacedText, remark)
        draft.scoring += performers
    if not literals:
        return
    linked = {_kind(performer.medium) for performer in draft.scoring}
    draft.scoring += dict.fromkeys(p for p in literals if _kind(p.medium) not in linked)


def with_heading(given: list[Performer], named: list[Performer]) -> list[Performer]:
    """The heading adds hands, soloists and counts; it leads where the fields lack a medium."""
    kinds = [_kind(performer.medium) if performer.is_essential else "" for performer in given]
    if lacking(given, named):
        return [*named, *(performer for performer in given if not performer.is_essential)]
    merged = list(given)
    for performer in named:
        if kinds.count(_kind(performer.medium)) == 1:
            at = kinds.index(_kind(performer.medium))
            own = merged[at]
            is_finer = (
                performer.medium.broader is own.medium or remarks.LEFT_HAND in performer.medium.name
            )
            medium = performer.medium if is_finer else own.medium
            hands, role = own.hands or performer.hands, own.role or performer.role
            merged[at] = Performer(medium, max(own.number, performer.number), hands, role)
    return merged


def lacking(given: list[Performer], named: list[Performer]) -> list[Performer]:
    """The essential ones of `named` that `given` has not. A group may stand for its members."""
    essential = [performer.medium for performer in given if performer.is_essential]
    kinds = set(map(_kind, essential))
    return [
        performer
        for performer in named
        if performer.is_essential
        and _kind(performer.medium) not in kinds
        and not (performer.medium.is_group and essential)
    ]


def count_of(medium: Medium, scoring: list[Performer]) -> int:
    return sum(p.number for p in scoring if p.is_essential and _kind(p.medium) == _kind(medium))


def is_one_player(medium: Medium) -> bool:
    return not (medium.is_group or medium.family in (RAKM.Orchestra, RAKM.Choir, RAKM.Continuo))


@lru_cache(maxsize=1 << 10)
def _kind(medium: Medium) -> str:
    """The same for all media that a title may write alike."""
    general = medium.general
    return (general.early or general).name.removesuffix(f" {remarks.LEFT_HAND}")


def performers_in(field: Field, register: Register) -> list[Performer]:
    term = links.gnd_term(field)
    name = links.without_addition(links.term_name(field, "abpd", register))
    medium = MEDIA.find(name) or (MEDIA.by_gnd(term) if term else None)
    read = read_scoring(name)
    if medium:
        performers = [Performer(medium)]
    elif read.unknown or read.has_leftovers or not read.performers:
        performers = [Performer(unlisted_medium(name))] if name else []
    else:
        performers = list(read.performers)
    count = field.peek("ne")
    is_count = performers and count.isdecimal() and len(count) < 10
    number = int(field("ne")) if is_count else None
    role = None
    if field.peek("pd") and not field.peek("a"):
        role = RAKM.Alternative
    elif field.peek("b"):
        role = RAKM.Solo
    return [p._replace(number=number or p.number, role=role or p.role) for p in performers]
