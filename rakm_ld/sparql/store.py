"""A store that holds the data, its labels, the vocabularies, and what the library needs."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial
from itertools import islice

import pyoxigraph as ox

from rakm_ld.errors import InputError
from rakm_ld.labelling import Label
from rakm_ld.model import Work
from rakm_ld.numbering import Series
from rakm_ld.parsing.citations import citation_keys
from rakm_ld.rdf.namespaces import PREFIXES, RAKM, RDF, SKOS
from rakm_ld.rdf.terms import Term, Triple, integer, literal, value_of
from rakm_ld.rdf.triples import Triples, spelt
from rakm_ld.sparql import syntax
from rakm_ld.text import clean, loose, printable
from rakm_ld.vocabulary import files

_RUNNING_NUMBER = re.compile(r"(.*?)(\d{1,9})[a-zA-Z]{0,2}(?: - (\d{1,9}))?")
_PREFIX = re.compile(r"(?im)^\s*PREFIX +([a-z][a-z0-9]*): *<(https?://[^<>\s\\]+)>")
_CHUNK = 50_000  # triples


@dataclass(frozen=True)
class Result:
    """Solutions, a graph, or yes or no, in terms."""

    variables: tuple[str, ...] = ()
    rows: Sequence[tuple[Term | None, ...]] = ()
    graph: Triples | None = None
    truth: bool | None = None


class TooManyRowsError(InputError):
    """An answer is longer than it may be."""


def store_of(graph: Triples, labels: Sequence[Label]) -> ox.Store:
    """The graph must hold the labels already. Blank nodes keep their names."""
    store = ox.Store()
    vocabularies = ((_apart(s), p, _apart(o)) for s, p, o in files.everything())
    for triples in (iter(graph), vocabularies, _derived(graph, labels)):
        while text := "".join([f"{s} {p} {o} .\n" for s, p, o in islice(triples, _CHUNK)]):
            store.bulk_extend(ox.parse(text, ox.RdfFormat.N_TRIPLES))
    return store


def run(
    store: ox.Store, query: str, tables: Sequence[syntax.Table] = (), most: int | None = None
) -> Result:
    """Our prefixes need no declaring. An answer of more than `most` rows is refused, not cut."""
    syntax.form_of(query)
    query, terms = syntax.bound(query, tables)
    functions = {ox.NamedNode(name): partial(_node, term) for name, term in terms.items()}
    limit = None if most is None else most + 1
    try:
        found = store.query(query, prefixes=PREFIXES, custom_functions=functions)  # type: ignore[arg-type]
        if isinstance(found, ox.QueryBoolean):
            return Result(truth=bool(found))
        if isinstance(found, ox.QuerySolutions):
            variables = tuple(variable.value for variable in found.variables)
            rows = [
                tuple(None if t is None else str(t) for t in row) for row in islice(found, limit)
            ]
            result, size = Result(variables, rows), len(rows)
        else:
            quads = (ox.Quad(*triple) for triple in islice(found, limit))
            triples = [triple for chunk in spelt(quads) for triple in chunk]
            graph = Triples(triples)
            graph.prefixes = dict(_PREFIX.findall(query))
            result, size = Result(graph=graph), len(triples)
    except SyntaxError as error:
        raise InputError(f"The query has a syntax {printable(str(error))[:300]}") from None
    except (OSError, RuntimeError, ValueError) as error:
        raise InputError(f"The query failed: {printable(str(error))[:300]}") from None
    if size == limit:
        raise TooManyRowsError(
            f"The answer has more than {most:,} rows. Add a LIMIT, or ask for less."
        )
    return result


@cache
def _node(term: Term) -> object:
    return next(iter(ox.parse(f"<urn:s> <urn:p> {term} .", ox.RdfFormat.N_TRIPLES))).object


def _apart(term: Term) -> Term:
    return f"_:vocabulary{term[2:]}" if term[0] == "_" else term


def _derived(graph: Triples, labels: Sequence[Label]) -> Iterator[Triple]:
    for at, item in enumerate(labels):
        resource, term = item._facts, item._facts.term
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
