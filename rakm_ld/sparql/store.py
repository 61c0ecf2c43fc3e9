"""A store that holds the data, its labels, the vocabularies, and what the library needs."""

import re
from collections.abc import Iterator
from itertools import chain

import pyoxigraph as ox

from rakm_ld.corpus import Corpus
from rakm_ld.facts.model import Work
from rakm_ld.parsing.citations import citation_keys
from rakm_ld.rdf.namespaces import RAKM, RDF, SKOS
from rakm_ld.rdf.terms import Term, Triple, integer, literal, value_of
from rakm_ld.rdf.triples import in_ntriples
from rakm_ld.support.chunks import chunks
from rakm_ld.support.text import clean, loose
from rakm_ld.vocabulary import files
from rakm_ld.vocabulary.numbering import Series

_RUNNING_NUMBER = re.compile(r"(.*?)(\d{1,9})[a-zA-Z]{0,2}(?: - (\d{1,9}))?")
_CHUNK = 50_000  # triples


def store_of(corpus: Corpus, folder: str | None = None) -> ox.Store:
    """The graph must hold the labels already. Blank nodes keep their names."""
    store = ox.Store(folder)
    vocabularies = ((_apart(s), p, _apart(o)) for s, p, o in files.everything())
    for chunk in chunks(chain(corpus.graph, vocabularies, _derived(corpus)), _CHUNK):
        store.bulk_extend(ox.parse(in_ntriples(chunk), ox.RdfFormat.N_TRIPLES))
    return store


def _apart(term: Term) -> Term:
    return f"_:vocabulary{term[2:]}" if term[0] == "_" else term


def _derived(corpus: Corpus) -> Iterator[Triple]:
    graph = corpus.graph
    for at, resource in enumerate(corpus.resources):
        term, item = resource.term, corpus.label(resource)
        yield from ((term, RDF.type, RAKM[name]) for name in resource.classes)
        yield from ((term, RAKM.remark, literal(str(note))) for note in item.notes)
        composer = resource.composer
        if (
            composer
            and composer.listed
            and composer.term[0] != '"'
            and not graph.one(composer.term, RAKM.name)
        ):
            yield composer.term, RAKM.name, literal(composer.name)
        if isinstance(resource, Work):
            names = [text.value for text in (resource.title, resource.incipit) if text]
            names += [clean(value_of(label)) for label in graph.objects(term, SKOS.altLabel)]
            yield from ((term, RAKM.searchName, literal(loose(name))) for name in names)
            yield from _citations(resource, f"_:citation{at}")


def _citations(work: Work, prefix: str) -> Iterator[Triple]:
    for at, number in enumerate(work.numbers):
        node = f"{prefix}-{at}"
        yield work.term, RAKM.citation, node
        yield node, RAKM.citationText, literal(str(number))
        yield from ((node, RAKM.citationKey, literal(key)) for key in citation_keys(number))
        value = number.value.partition(",")[0] if number.series is Series.OPUS else number.value
        if number.series is not Series.SERIAL and (running := _RUNNING_NUMBER.fullmatch(value)):
            yield node, RAKM.citationSeries, literal(f"{number.siglum} {running[1]}".strip())
            yield node, RAKM.firstNumber, integer(int(running[2]))
            yield node, RAKM.lastNumber, integer(int(running[3] or running[2]))
