"""Where a triplestore is."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import pyoxigraph as ox

from rakm_ld.rdf.terms import Term
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say

TIMEOUT = 120.0  # seconds


@dataclass(frozen=True)
class Endpoint:
    """A SPARQL endpoint as a source. A bare URL is one too.

    Without `graphs` its default graph is read, or, if that has no music, the graphs that have.
    Credentials come from RAKM_LD_USER and RAKM_LD_PASSWORD, or from RAKM_LD_TOKEN.
    """

    url: str
    graphs: Sequence[str] = ()
    timeout: float = TIMEOUT


def is_url(source: object) -> bool:
    return isinstance(source, str) and bool(re.match("(?i)https?://", source))


def checked_iri(address: str) -> Term:
    try:
        return str(ox.NamedNode(address))
    except ValueError:
        raise InputError(say("store.no-iri", address=address)) from None
