"""A work's years, of which some are only approximate."""

import re

from rakm_ld.parsing.draft import Draft
from rakm_ld.parsing.years import read_year
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import Term, integer, value_of
from rakm_ld.rdf.triples import Triples
from rakm_ld.support.messages import Message, recognised

_APPROXIMATE = "authority.approximate-year"
# A word or a question mark beside the digits: "ca. 1829", "um 1700", "vor 1750", "1805?".
_QUALIFIED = re.compile(r"[?~]|[^\W\d_]\W*\d{4}")


def add_year(draft: Draft, predicate: Term, year: int, text: str) -> None:
    """The year that was read from a text, with a note if the text qualifies it."""
    draft.add(predicate, integer(year))
    if _QUALIFIED.search(text):
        draft.doubt(Message(_APPROXIMATE, text=text))


def as_given(graph: Triples, work: Term, year: int) -> str:
    """A year as its source had it, if that was approximate."""
    said = (recognised(value_of(doubt)) for doubt in graph.objects(work, RAKM.doubt))
    texts = (str(own.arguments["text"]) for own in said if own and own.code == _APPROXIMATE)
    return next((text for text in texts if read_year(text) == year), str(year))
