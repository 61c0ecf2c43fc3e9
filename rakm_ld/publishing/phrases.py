"""The site's words in German and English.

A page is rendered once, with both languages between control characters that no data can hold,
and is then split into its two files.
"""

import re
from functools import cache

from markupsafe import Markup, escape

from rakm_ld.rdf.namespaces import RAKM, RDFS, SKOS
from rakm_ld.rdf.terms import Term, language_of, local_name, value_of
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
_ELEMENTS = {
    "title": "Titel",
    "form": "Form",
    "medium": "Besetzung",
    "number": "Zählung",
    "key": "Tonart",
    "year": "Jahr",
    "genre": "Gattung",
    "qualifier": "Zusatz",
    "category": "Werkgruppe",
    "part": "Teil",
    "act": "Akt",
    "version": "Fassung",
    "content": "Inhalt",
    "material": "Material",
    "selection": "Auswahl",
    "arrangement": "Arrangement",
}


@cache
def both(german: str, english: str) -> Markup:
    return Markup(f"\x01{escape(german)}\x02{escape(english)}\x03")


def in_language(page: str, language: str) -> str:
    pieces = _BOTH.split(page)
    del pieces[2 if language == "de" else 1 :: 3]
    return "".join(pieces)


def labelled(term: Term, predicates: tuple[Term, ...] = (RDFS.label, SKOS.prefLabel)) -> Markup:
    """What the ontology or a vocabulary says, in both languages."""
    graph = files.everything()
    said = {language_of(v): value_of(v) for p in predicates for v in graph.objects(term, p)}
    fallback = next(iter(said.values()), "")
    return both(said.get("de", fallback), said.get("en", fallback))


@cache
def class_name(name: str) -> Markup:
    return Markup(" · ").join(labelled(RAKM[own]) for own in name.split())


@cache
def fact_name(name: str) -> Markup:
    """The label of the property behind a column's name."""
    return both("Art", "type") if name == "type" else labelled(_PROPERTIES.get(name, RAKM[name]))


@cache
def term_name(term: Term) -> Markup:
    return labelled(term) if term in files.known_terms() else escape(local_name(term))


def element_name(kind: str) -> Markup:
    return both(_ELEMENTS[kind], kind)
