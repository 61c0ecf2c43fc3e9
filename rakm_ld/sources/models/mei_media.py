"""The performing forces of an MEI work. Their words are trusted before their codes."""

import re
from xml.etree.ElementTree import Element

from rakm_ld.parsing.scoring import read_scoring, unlisted_medium
from rakm_ld.rdf.namespaces import MEDIUM, RAKM
from rakm_ld.support.messages import Message
from rakm_ld.support.text import tidy
from rakm_ld.vocabulary.codes import coded
from rakm_ld.vocabulary.concepts import Performer
from rakm_ld.vocabulary.schemes import MEDIA

_NAMESPACES = {"": "http://www.music-encoding.org/ns/mei"}
_LARGEST_ENSEMBLE = 10  # players; the largest that has a form of its own
_DESK = re.compile(r"(?<=[.\s])(?:[1-4]|I{1,3}|IV)\.?$")  # "vl.1", "Violino II"


def find(element: Element, *paths: str) -> list[Element]:
    return [found for path in paths for found in element.findall(path, _NAMESPACES)]


def text_in(element: Element, without: str = "") -> str:
    pieces = [element.text or ""]
    for child in element:
        is_left_out = child.tag.endswith(f"}}{without}") and child.get("type") != "main"
        pieces += ["" if is_left_out else "".join(child.itertext()) or " ", child.tail or ""]
    return tidy("".join(pieces))


def performers_in(element: Element) -> tuple[list[Performer], list[Message]]:
    doubts: list[Message] = []
    lists = find(element, "perfMedium/perfResList")
    return _merged([own for listing in lists for own in _listed(listing, doubts)]), doubts


def _listed(listing: Element, doubts: list[Message]) -> list[Performer]:
    """A list with a name or a code stands for a body, and its members are then left out."""
    if named := _read(" ".join(map(text_in, find(listing, "head")))):
        return named
    inner: list[Message] = []
    members = [p for own in find(listing, "perfRes") for p in _member(own, inner)]
    members += [p for own in find(listing, "perfResList") for p in _listed(own, inner)]
    body = MEDIA.get(coded(RAKM.MarcMedium, listing.get("codedval", "")))
    players = sum(member.number for member in members)
    if body and (body.is_vocal or not members):
        return [Performer(body)]
    families = {member.medium.family for member in members}
    strings = MEDIA[MEDIUM.violine].family
    has_basses = any(member.medium.term == MEDIUM.kontrabass for member in members)
    if body and families == {strings} and has_basses:
        doubts.append(Message("model.string-orchestra"))
        return [Performer(MEDIA[MEDIUM.streichorchester])]
    if body and (players > _LARGEST_ENSEMBLE or (has_basses and len(members) < players)):
        doubts += [] if strings in families else [Message("model.no-strings")]
        return [Performer(body)]
    doubts += inner
    if players > _LARGEST_ENSEMBLE:
        doubts.append(Message("model.many-players", count=str(players)))
    return members


def _member(element: Element, doubts: list[Message]) -> list[Performer]:
    text, count = _DESK.sub("", text_in(element)).strip(), element.get("count", "")
    abbreviated = MEDIA.get(coded(RAKM.ScoreLabel, text.replace(" ", "").lower()))
    performers = [Performer(abbreviated)] if abbreviated else _read(text)
    if not performers and (
        medium := MEDIA.get(coded(RAKM.MarcMedium, element.get("codedval", "")[:2]))
    ):
        performers = [Performer(medium)]
        doubts += [Message("model.by-its-code", text=text, medium=medium.name)] if text else []
    if not performers and text:
        performers = [Performer(unlisted_medium(text))]
    number = int(count) if count.isdecimal() and len(count) < 4 else 1
    role = RAKM.Solo if element.get("solo") == "true" else None
    role = RAKM.AdLibitum if element.get("adlib") == "true" else role
    return [p._replace(number=max(number, p.number), role=p.role or role) for p in performers]


def _read(text: str) -> list[Performer]:
    scoring = read_scoring(text[:200])
    return [] if scoring.unknown or scoring.has_leftovers else list(scoring.performers)


def _merged(performers: list[Performer]) -> list[Performer]:
    """The first and the second violin are two violins."""
    merged: dict[Performer, int] = {}
    for performer in performers:
        kind = performer._replace(number=1)
        merged[kind] = merged.get(kind, 0) + performer.number
    return [kind._replace(number=number) for kind, number in merged.items()]
