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
from rakm_ld.vocabulary.concepts import Form
from rakm_ld.vocabulary.schemes import MEDIA
from rakm_ld.vocabulary.words import folded

_AACR2 = ("c", "d")  # in 008/10


def is_gnd(record: Record) -> bool:
    """Of PICA+. If that was made from MARC, only an entity code shows it to be the GND's."""
    return record.syntax != "marc" or record.has("004B")


def check_heading(draft: Draft, marc: Record) -> None:
    """Add the doubts about a MARC authority record that is not the GND's."""
    is_english = marc.first("040").peek("b") == "eng" or marc.first("008").peek("")[10:11] in _AACR2
    if not (is_english or is_punctuated(heading_of(marc))):
        return
    cited = [text for field in marc.take("670") for text in field.peek_all("ab")]
    for level in draft.chain():
        for title in level.values(RAKM.title):
            _check_title(level, clean(value_of(title)), cited)
        if level.forms and not level.values(RAKM.title):
            _check_form(level, level.forms[0])


def _check_title(draft: Draft, title: str, cited: list[str]) -> None:
    """Those rules drop an initial article. The sources in 670 show whether there was one."""
    words = fold(title)
    if words in folded("selected"):
        draft.doubt(Message("authority.selections", title=title))
        return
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


def _check_form(draft: Draft, form: Form) -> None:
    """They put form terms into English, and older headings take an orchestra for granted."""
    if form.language == "en":
        draft.doubt(Message("authority.english-form", form=form.plural))
    usual = MEDIA.get(form.accompaniment)
    is_alone = len(draft.scoring) == 1 and is_one_player(draft.scoring[0].medium)
    if is_alone and usual and usual.family == RAKM.Orchestra:
        draft.doubt(Message("authority.no-orchestra", form=form.name))
