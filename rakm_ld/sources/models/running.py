"""Runs a mapping on pyoxigraph."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

import pyoxigraph as ox

from rakm_ld.rdf.namespaces import PREFIXES, RDF
from rakm_ld.rdf.terms import Term, Triple, is_literal
from rakm_ld.rdf.triples import Triples, in_ntriples
from rakm_ld.sources.models.library import Mapping
from rakm_ld.support.chunks import chunks
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say
from rakm_ld.support.text import printable

WORKS = 100  # at a time
_CHUNK = 50_000  # triples


def constructed(mapping: Mapping, source: Triples) -> Triples:
    """Ours run on a few works at a time: the engine takes quadratic time for some joins."""
    made = Triples()
    for triples in _portions(mapping, source) if mapping.is_ours else [source]:
        try:
            found: Any = _store_of(triples).query(mapping.text, prefixes=PREFIXES)
            made.load(ox.Quad(*triple) for triple in found)
        except (SyntaxError, OSError, RuntimeError, ValueError) as error:
            problem = printable(" ".join(str(error).split()))[:300]
            raise InputError(say("model.failed", name=mapping.name, problem=problem)) from None
    return made


def _store_of(triples: Iterable[Triple]) -> ox.Store:
    store = ox.Store()
    for chunk in chunks(triples, _CHUNK):
        store.extend(ox.parse(in_ntriples(chunk), ox.RdfFormat.N_TRIPLES, lenient=True))
    return store


def _portions(mapping: Mapping, source: Triples) -> Iterator[list[Triple]]:
    """Some works with all that the mapping can reach from them."""
    model = mapping.model
    said: dict[Term, list[Triple]] = defaultdict(list)
    leads: dict[Term, list[Term]] = defaultdict(list)
    for triple in source:
        subject, predicate, value = triple
        if predicate == RDF.type or predicate in model.forward:
            said[subject].append(triple)
        if predicate in model.forward and not is_literal(value):
            leads[subject].append(value)
        if predicate in model.backward:
            leads[value].append(subject)
    done: set[Term] = set()
    waiting = (work for work in mapping.works_in(source) if work not in done)
    while reached := dict.fromkeys(islice(waiting, WORKS)):
        for term in (queue := list(reached)):
            fresh = dict.fromkeys(other for other in leads.get(term, ()) if other not in reached)
            reached |= fresh
            queue += fresh
        done.update(reached)
        yield [triple for term in reached for triple in said.get(term, ())]
