"""Headings by the Anglo-American rules, which leave out things that RAK-Musik has."""

import re

from rakm_ld.parsing.draft import Draft
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import value_of
from rakm_ld.records.from_marc import heading_of
from rakm_ld.records.isbd import is_punctuated
from rakm_ld.records.record import Record
from rakm_ld.sources.records.scorings import is_one_player
from rakm_ld.support.messages import Message
from rakm_ld.support.text import clean, fold
from rakm_ld.vocabulary.schemes import MEDIA
from rakm_ld.vocabulary.words import folded

_AACR2 = ("c", "d")  # in 008/10


def check_heading(draft: Draft, marc: Record) -> None:
    """Add the doubts about a MARC authority record that is not the GND's."""
    is_english = marc.first("040").peek("b") == "eng" or marc.first("008").peek("")[10:11] in _AACR2
    if not (is_english or is_punctuated(heading_of(marc))):
        return
    cited = [text for field in marc.take("670") for text in field.peek_all("ab")]
    level: Draft | None = draft
    while level:
        for title in level.values(RAKM.title):
            _check_article(level, clean(value_of(title)), cited)
        _check_orchestra(level)
        level = level.link[1] if level.link else None


def _check_article(draft: Draft, title: str, cited: list[str]) -> None:
    """Those rules drop an initial article. The sources in 670 show whether there was one."""
    words = fold(title)
    if words.partition(" ")[0] in folded("sure-article"):
        return
    # A word before a stop or a bracket is no article of what follows.
    phrases = (fold(own) for text in cited for own in re.split(r"[(\[:;=]|(?<=\b[A-Z])\.", text))
    before = [
        ["", *f" {phrase} ".partition(f" {words} ")[0].split()][-1]
        for phrase in phrases
        if f" {words} " in f" {phrase} "
    ]
    if article := next((word for word in before if word in folded("article")), None):
        draft.doubt(Message("authority.article-in-source", title=title, article=article))
    elif not before:
        draft.doubt(Message("authority.article-unknown", title=title))


def _check_orchestra(draft: Draft) -> None:
    """M 508,4 names the orchestra of a concerto, which older headings take for granted."""
    usual = MEDIA.get(draft.forms[0].accompaniment) if draft.forms else None
    if draft.values(RAKM.title) or not (usual and usual.family == RAKM.Orchestra):
        return
    if len(draft.scoring) == 1 and is_one_player(draft.scoring[0].medium):
        draft.doubt(Message("authority.no-orchestra", form=draft.forms[0].name))
