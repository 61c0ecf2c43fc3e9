"""The second step of reading: tokens become spans that mean the same wherever they stand.

Whether words are a form, a medium or a tempo mark depends on their place, so the grammars ask.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import TypeAlias

from rakm_ld.parsing.citations import is_surely_a_number, number_at
from rakm_ld.parsing.keys import bare_key_at, key_at, may_begin_key
from rakm_ld.parsing.scoring import read_scoring
from rakm_ld.parsing.tokens import Token, token_from
from rakm_ld.parsing.years import read_year
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.support.text import fold
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.catalogues import Catalogue
from rakm_ld.vocabulary.concepts import Key
from rakm_ld.vocabulary.numbering import Number

WORD, MARK, QUOTE, BRACKET, AID = "word", "mark", "quote", "bracket", "aid"
NUMBER, KEY, YEAR, VOICES = "number", "key", "year", "voices"
CODE = "code"  # looks like a number, but could end a title: "MOB 3"
PITCH = "pitch"  # a key without its mode: "in D"
IDENTIFIERS = frozenset({NUMBER, CODE, KEY, PITCH, YEAR})

_CONTAINERS = {"(": BRACKET, "[": BRACKET, "<": AID}
_YEARS = re.compile(r"(?:ca?\. ?)?(?:1\d{3}|20\d\d)(?: ?[-–/] ?\d{1,4})?(?![^\W_]|-)")
_WINDS = (RAKM.Woodwind, RAKM.Brass)


@dataclass(slots=True, eq=False)
class Span:
    kind: str
    text: str
    key: str  # what vocabularies are asked for: a word folded, a mark as it is, else empty
    gap: str  # the space before it
    value: Number | Key | int | str | None = None  # of a quotation: its words
    inner: "Run" = ()


Run: TypeAlias = Sequence[Span]


def scan(text: str, catalogues: tuple[Catalogue, ...]) -> list[Span]:
    """All of a tidy text as spans, from left to right.

    >>> [span.kind for span in scan("Trio in B flat major, op. 97 (1811)", ())]
    ['word', 'key', 'mark', 'number', 'bracket']
    """
    spans: list[Span] = []
    at = 0
    while token := token_from(text, at):
        if token.enclosed is not None:
            span = _enclosure(token, token.enclosed, catalogues)
        elif token.text[-1].isalnum() or token.text == "#" or token.text[1:].endswith("¬"):
            span = _recognised(text, token, spans[-1] if spans else None, catalogues)
        elif token.text == "&":
            span = Span(WORD, "&", "and", "")
        else:
            span = Span(MARK, token.text, token.text, "")
        span.gap = text[at : token.start]
        spans.append(span)
        at = token.start + len(span.text)
    return spans


def _enclosure(token: Token, enclosed: str, catalogues: tuple[Catalogue, ...]) -> Span:
    if kind := _CONTAINERS.get(token.text[0]):
        return Span(kind, token.text, "", "", None, scan(enclosed, catalogues))
    return Span(QUOTE, token.text, "", "", enclosed.strip())


def _recognised(
    text: str, token: Token, before: Span | None, catalogues: tuple[Catalogue, ...]
) -> Span:
    at, key = token.start, fold(token.text)
    begins_clause = before is None or before.key == ","
    if key in ("a", "ca", "c", "in") or key[-1:].isdecimal():
        if year := _YEARS.match(text, at):
            return Span(YEAR, year[0], "", "", read_year(year[0]))
        if (voices := _voices().match(text, at)) and (count := words.cardinal(voices[1])):
            return Span(VOICES, voices[0], "", "", count)
    if may_begin_key(key) and (span := _key(text, at, before)):
        return span
    if citation := number_at(text, at, token.text, catalogues, is_clause=begins_clause):
        kind = NUMBER if is_surely_a_number(citation.number) else CODE
        return Span(kind, citation.text, "", "", citation.number)
    return Span(WORD if key else MARK, token.text, key or token.text, "")


def _key(text: str, at: int, before: Span | None) -> Span | None:
    """A mode alone ("Dorian") needs an "in" or a comma; a clarinet "in B" has no key."""
    if found := key_at(text, at):
        key, end = found
        is_alone = (before is None or before.key == ",") and text[end : end + 1] in ("", ",", ".")
        if is_alone or not text[at:end].isalpha() or "-" in key.name:
            return Span(KEY, text[at:end], "", "", key)
    if before and (found := bare_key_at(text, at)):
        performers = read_scoring(before.text).performers if before.kind == WORD else ()
        if not (performers and performers[-1].medium.family in _WINDS):
            return Span(PITCH, text[at : found[1]], "", "", found[0])
    return None


@cache
def _voices() -> re.Pattern[str]:
    """ "a 4", "a cinque voci"; but "a 4 mani" and "à 2 violons" count something else."""
    follower = "|".join(words.pattern(word) for word in ("for", "in", "on", "opus", "number"))
    return re.compile(
        rf"(?:[aà]|in(?= \w+ {words.pattern('voices')}))(?: ?(?=\d)| )([2-9]|[1-4]\d|[a-z]{{3,8}})"
        rf"(?: {words.pattern('voices')}|(?=$|[,:;.)]| (?:{follower}|\W|[A-Z]{{2}})))"
    )
