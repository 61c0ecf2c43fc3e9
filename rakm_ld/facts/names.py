"""The name by which tables and messages know each property."""

from functools import cache

from rakm_ld.rdf.namespaces import short
from rakm_ld.rdf.terms import Term
from rakm_ld.support.messages import Fact, topic


@cache
def fact_of(predicate: Term) -> Fact:
    named = (name for name, own in topic("fact").items() if own["property"] == short(predicate))
    return Fact(next(named))
