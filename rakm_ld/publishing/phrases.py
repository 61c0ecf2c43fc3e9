"""Text in German and English at once.

A page is rendered once, with both languages between control characters that no data can hold,
and is then split into its two files.
"""

import json
import re
from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from markupsafe import Markup, escape

from rakm_ld.rdf.namespaces import RAKM, RDFS, SKOS
from rakm_ld.rdf.terms import Term, language_of, local_name, value_of
from rakm_ld.support.messages import Message, topic
from rakm_ld.support.notes import Note
from rakm_ld.support.text import printable
from rakm_ld.vocabulary import files

LANGUAGES = ("de", "en")

_BOTH = re.compile("\x01([^\x02]*)\x02([^\x03]*)\x03")
_PROPERTIES = {
    "german_title": RAKM.germanTitle,
    "catalogue": RAKM.catalogueNumber,
    "opus": RAKM.opusNumber,
    "number": RAKM.serialNumber,
    "voices": RAKM.voiceCount,
    "version_name": RAKM.versionName,
    "shares_title": RAKM.sharesTitle,
    "year": RAKM.completionYear,
    "published": RAKM.firstPublicationYear,
    "material": RAKM.materialType,
}


class Remark(NamedTuple):
    """A note in both languages."""

    message: Markup
    rule: str
    weight: str


def both(german: str, english: str) -> Markup:
    return Markup(f"\x01{escape(printable(german))}\x02{escape(printable(english))}\x03")


def one_language(page: str, language: str) -> str:
    pieces = _BOTH.split(page)
    del pieces[2 if language == "de" else 1 :: 3]
    return "".join(pieces)


@lru_cache(maxsize=1 << 12)
def said(code: str, /, **arguments: object) -> Markup:
    """A message of the catalogue. Templates call it `t`."""
    return both(*map(Message(code, **arguments).text, LANGUAGES))


def remarks(notes_in: Callable[[str], Sequence[Note]]) -> list[Remark]:
    """The notes that a function gives for a language, in both."""
    return [
        Remark(both(german.message, english.message), german.rule, german.weight)
        for german, english in zip(*map(notes_in, LANGUAGES), strict=True)
    ]


@cache
def for_scripts(name: str) -> Markup:
    """A topic of the catalogue as JSON, from which static/site.js words its messages."""
    german, english = (
        in_script({key: own[language] for key, own in topic(name).items()})
        for language in LANGUAGES
    )
    return Markup(f"\x01{german}\x02{english}\x03")


def in_script(document: object) -> Markup:
    """JSON for a script element, in which no text can end that element."""
    text = json.dumps(document, ensure_ascii=False)
    return Markup(text.replace("<", "\\u003c").replace(">", "\\u003e").replace("&", "\\u0026"))


def labelled(term: Term, predicates: tuple[Term, ...] = (RDFS.label, SKOS.prefLabel)) -> Markup:
    """What the ontology or a vocabulary says, in both languages."""
    graph = files.everything()
    labels = {language_of(v): value_of(v) for p in predicates for v in graph.objects(term, p)}
    fallback = next(iter(labels.values()), "")
    return both(*(" ".join(labels.get(language, fallback).split()) for language in LANGUAGES))


@cache
def class_name(name: str) -> Markup:
    return Markup(" · ").join(labelled(RAKM[own]) for own in name.split())


@cache
def fact_name(name: str) -> Markup:
    """The label of the property behind a column's name."""
    return said("page.type") if name == "type" else labelled(_PROPERTIES.get(name, RAKM[name]))


@cache
def term_name(term: Term) -> Markup:
    return labelled(term) if term in files.known_terms() else escape(printable(local_name(term)))
