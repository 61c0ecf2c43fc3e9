"""The short way for most headings: "Sonaten, Kl, op. 57" is read like "Sonaten, Kl, op. 1"."""

import re
from functools import lru_cache
from typing import NamedTuple

from rakm_ld.parsing import headings
from rakm_ld.parsing.account import left_over
from rakm_ld.parsing.details import is_statement
from rakm_ld.parsing.draft import NUMBER_PROPERTIES, Draft
from rakm_ld.parsing.drafting import draft_of
from rakm_ld.parsing.names import Name
from rakm_ld.parsing.outline import Outline, Setting
from rakm_ld.parsing.runs import plain
from rakm_ld.parsing.spans import NUMBER, scan
from rakm_ld.rdf.terms import Term, literal
from rakm_ld.vocabulary.catalogues import Catalogue

_NUMBERED = re.compile(
    r"([A-ZÄÖÜ][a-zäöüß ,A-Z1-6()]{3,80} (?:op\.|[A-Z][A-Za-z]{0,4}))"
    r" ([1-9]\d{0,5}(?:,[1-9]\d?)?)( \([A-Ha-h][eis]{0,2}-(?:Dur|Moll)\))?"
)


class _Pattern(NamedTuple):
    draft: Draft
    predicate: Term
    siglum: str


def read_in_series(text: str, composer: Name | None) -> Draft | None:
    """The work, if the text is a form, its media and one plain number, perhaps with RDA's key."""
    if not (found := _NUMBERED.fullmatch(text)):
        return None
    stem, number, key = found.groups("")
    if not (pattern := _pattern(stem, key, composer.catalogues if composer else ())):
        return None
    first, predicate, siglum = pattern
    return Draft(
        {"Work"},
        composer=composer,
        facts=[(predicate, literal(f"{siglum} {number}")), *first.facts[1:]],
        forms=list(first.forms),
        scoring=list(first.scoring),
        identity=first.identity.removesuffix("1") + number,
    )


@lru_cache(maxsize=1 << 14)
def _pattern(stem: str, key: str, catalogues: tuple[Catalogue, ...]) -> _Pattern | None:
    """The first work of the series, if nothing in its reading depends on number or composer."""
    spans = scan(f"{stem} 1{key}", catalogues)
    work, name = headings.read_work(spans)
    is_formal = work.form and (work.scoring.is_abbreviated or plain(name) == work.form.plural)
    if not (is_formal and is_statement(work.medium)) or left_over([spans], [work]):
        return None
    if spans[-2 if key else -1].kind != NUMBER or bool(key) != bool(work.key):
        return None
    draft = draft_of(Outline(texts=[spans], steps=[work]), Setting(None, "heading"))
    number = work.numbers[-1]
    if len(draft.facts) > 1 + bool(key) or number.value != "1" or number.is_section:
        return None
    return _Pattern(draft, NUMBER_PROPERTIES[number.series], number.siglum)
