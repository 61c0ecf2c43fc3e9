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
from rakm_ld.parsing.spans import NUMBER, scan
from rakm_ld.rdf.terms import Term, literal
from rakm_ld.vocabulary.catalogues import Catalogue

_NUMBERED = re.compile(
    r"([A-ZÄÖÜ][a-zäöüß ,A-Z1-6]{3,80} (?:op\.|[A-Z][A-Za-z]{0,4})) ([1-9]\d{0,5}(?:,[1-9]\d?)?)"
)


class _Pattern(NamedTuple):
    draft: Draft
    predicate: Term
    siglum: str


def read_in_series(text: str, composer: Name | None) -> Draft | None:
    """The work, if the text is a form, media in short and one plain number."""
    found = _NUMBERED.fullmatch(text)
    pattern = _pattern(found[1], composer.catalogues if composer else ()) if found else None
    if not (found and pattern):
        return None
    first, predicate, siglum = pattern
    return Draft(
        {"Work"},
        composer=composer,
        facts=[(predicate, literal(f"{siglum} {found[2]}"))],
        forms=list(first.forms),
        scoring=list(first.scoring),
        identity=first.identity.removesuffix("1") + found[2],
    )


@lru_cache(maxsize=1 << 12)
def _pattern(stem: str, catalogues: tuple[Catalogue, ...]) -> _Pattern | None:
    """The first work of the series, if nothing in its reading depends on number or composer."""
    spans = scan(f"{stem} 1", catalogues)
    work, _ = headings.read_work(spans)
    is_regular = work.form and work.scoring.is_abbreviated and is_statement(work.medium)
    if not is_regular or spans[-1].kind != NUMBER or left_over([spans], [work]):
        return None
    draft = draft_of(Outline(texts=[spans], steps=[work]), Setting(None, "heading"))
    number = work.numbers[-1]
    if len(draft.facts) > 1 or number.value != "1" or number.is_section:
        return None
    return _Pattern(draft, NUMBER_PROPERTIES[number.series], number.siglum)
