"""Malformed IRIs and language tags, which stores and JSON-LD let through."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from urllib.parse import quote

import pyoxigraph as ox

from rakm_ld.rdf.terms import Term, Triple, datatype_of, iri, language_of, value_of
from rakm_ld.support.log import log
from rakm_ld.support.messages import say
from rakm_ld.support.text import printable

_REPORTED = 20  # terms of one source
_STRAY_PERCENT = re.compile("%(?![0-9A-Fa-f]{2})")


class Repairs:
    """Mends the terms of one source, and says of each which resource has it."""

    def __init__(self, source: str) -> None:
        self._source = source
        self.malformed: set[Term] = set()

    def of(self, triples: Iterable[Sequence[Term]]) -> Iterator[Triple]:
        holders: dict[Term, Term] = {}  # of blank nodes
        for subject, predicate, value in triples:
            holder = holders.get(subject, subject)
            if value[0] == "_":
                holders.setdefault(value, holder)
            yield (
                self._mended(subject, holder),
                self._mended(predicate, holder),
                self._mended(value, holder),
            )

    def _mended(self, term: Term, holder: Term) -> Term:
        sound = mended(term)
        if sound != term and term not in self.malformed:
            self.malformed.add(term)
            if len(self.malformed) <= _REPORTED:
                terms = {"resource": value_of(holder), "given": term[:300], "taken": sound[:300]}
                log.warning(printable(say("graph.malformed-term", source=self._source, **terms)))
            elif len(self.malformed) == _REPORTED + 1:
                log.warning(say("graph.more-malformed-terms", source=self._source))
        return sound


@lru_cache(maxsize=1 << 14)
def mended(term: Term) -> Term:
    """The term itself if it is sound.

    >>> mended("<https://example.org/op [9]>"), mended('"Nacht"@de_CH')
    ('<https://example.org/op%20%5B9%5D>', '"Nacht"@de-ch')
    """
    if term[0] == "<" and not term.startswith("<<("):
        return iri(_mended_address(term[1:-1]))
    if datatype := datatype_of(term):
        return term.removesuffix(datatype) + mended(datatype)
    if (tag := language_of(term)) and not _is_tag(tag):
        hyphenated = tag.replace("_", "-").lower()
        return term[: -len(tag)] + hyphenated if _is_tag(hyphenated) else term[: -len(tag) - 1]
    return term


def is_iri(address: str) -> bool:
    try:
        ox.NamedNode(address)
    except ValueError:
        return False
    return True


def _mended_address(address: str) -> str:
    if is_iri(address):
        return address
    path, mark, fragment = _STRAY_PERCENT.sub("%25", address).partition("#")
    escaped = mark.join(
        quote(part, "%/:?@!$&'()*+,;=~", errors="replace") for part in (path, fragment)
    )
    return escaped if is_iri(escaped) else f"urn:rakm-ld:malformed:{quote(escaped, safe='')}"


def _is_tag(tag: str) -> bool:
    try:
        ox.Literal("", language=tag.removesuffix("--ltr").removesuffix("--rtl"))
    except ValueError:
        return False
    return True
