"""A corpus in each format, and what the format has no place for."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace

from rakm_ld.corpus import Corpus, write_labels
from rakm_ld.exports import authority, table
from rakm_ld.exports.authority_records import authority_records
from rakm_ld.exports.title_records import title_records
from rakm_ld.facts.model import Manifestation, Resource, Work
from rakm_ld.rdf.namespaces import RAKM, RDF, SKOS, short
from rakm_ld.rdf.terms import Term
from rakm_ld.rdf.writing import WRITERS
from rakm_ld.records import iso2709, pica, pica3, xml
from rakm_ld.records.marc import Stamp
from rakm_ld.records.record import Record, RecordError
from rakm_ld.sheets import TABLE_FORMATS
from rakm_ld.sources.inputs import Input, Sources, as_input
from rakm_ld.support.errors import InputError, suggestion
from rakm_ld.support.log import log
from rakm_ld.support.messages import say
from rakm_ld.support.notes import CHECK, reason_of
from rakm_ld.support.text import printable
from rakm_ld.titles.profiles import profile_named

# The formats of records, with the profiles that have rules for them.
RECORD_FORMATS = {
    **dict.fromkeys(("pica3", "pica"), ("gnd", "rda", "swb")),
    **dict.fromkeys(("marcxml", "marc"), ("gnd", "rda", "ids")),
}
FORMATS = (*WRITERS, *RECORD_FORMATS, *TABLE_FORMATS)

# What a reader derives again, or what only says how the facts came about.
_DERIVED = {
    *(RDF.type, RAKM.uniformTitle, RAKM.titleProfile, RAKM.sortKey, SKOS.prefLabel),
    *(RAKM.assumption, RAKM.doubt),
}
_BREAKS = re.compile("[\\x00-\\x1f]+")
_UNSIGNED = Stamp()
_NAMED = 10  # records to check; the rest are counted


def profile_for(to: str, profile: str | None) -> str:
    if to not in FORMATS:
        near = suggestion(to, FORMATS)
        raise InputError(say("convert.no-such-format", to=to, near=near, known=FORMATS))
    fitting = RECORD_FORMATS.get(to)
    if fitting and profile and profile not in fitting:
        raise InputError(
            say("convert.profile-has-none", profile=profile, to=to, editions=fitting[2])
        )
    return profile_named(profile or ("gnd" if fitting else "rak")).name


def input_for(to: str, sources: Sources) -> Input:
    """New records take over from the old ones what the graph has no term for."""
    return replace(as_input(sources), unread="keep" if to in RECORD_FORMATS else "report")


def converted(corpus: Corpus, to: str, stamp: Stamp = _UNSIGNED) -> Iterator[bytes]:
    if to in WRITERS:
        return map(str.encode, WRITERS[to](write_labels(corpus)))
    if to in TABLE_FORMATS:
        rows = [own for own in corpus.resources if not isinstance(own, Manifestation)]
        _report(corpus, rows, table.CARRIED, say("convert.editions"))
        return table.works_file(corpus, rows, to)
    if corpus.profile.name == "ids":
        log.warning(say("convert.ids-dialect"))
    if corpus.profile.name in ("swb", "ids"):
        return _written(corpus, title_records(corpus, to, stamp), to)
    return _written(corpus, authority_records(corpus, _titled_works(corpus), to, stamp), to)


def _written(corpus: Corpus, records: Iterable[Record], to: str) -> Iterator[bytes]:
    records = map(_without_breaks, records)
    if to == "marcxml":
        yield from xml.marcxml(records)
    elif to == "marc":
        yield from map(_iso2709, records)
    else:
        yield from map(str.encode, map(pica3.write if to == "pica3" else pica.plain, records))
    corpus.dataset.records.report_all()


def _without_breaks(record: Record) -> Record:
    """Text that was carried over may hold what ends a field or a record in another syntax."""
    for field in record.fields:
        field.subfields = tuple((code, _BREAKS.sub(" ", text)) for code, text in field.subfields)
    return record


def _iso2709(record: Record) -> bytes:
    try:
        return iso2709.write(record)
    except RecordError as error:
        raise InputError(say("convert.unwritable", where=record.location, problem=error)) from None


def _titled_works(corpus: Corpus) -> list[Work]:
    """Those that get an authority record. Says which get none, and which need checking."""
    works, doubtful = [], []
    for work in (own for own in corpus.resources if isinstance(own, Work)):
        if not corpus.title(work):
            where, reasons = corpus.place(work.term), reason_of(corpus.notes(work))
            log.warning(printable(say("convert.no-record", where=where, reasons=reasons)))
            continue
        works.append(work)
        if any(message.weight == CHECK for message in corpus.messages(work)):
            doubtful.append(work)
    if not works:
        raise InputError(say("convert.no-works"))
    # The heading of a source record lives on as a variant.
    carried = authority.CARRIED | ({RAKM.recordedTitle} if corpus.dataset.records else set())
    _report(corpus, works, carried, say("convert.no-works-of-their-own"))
    for work in doubtful[:_NAMED]:
        reasons = reason_of(note for note in corpus.notes(work) if note.weight == CHECK)
        where = corpus.place(work.term)
        log.warning(printable(say("convert.to-check", where=where, reasons=reasons)))
    if len(doubtful) > _NAMED:
        log.warning(say("convert.more-to-check", count=len(doubtful) - _NAMED))
    return works


def _report(
    corpus: Corpus, written: Sequence[Resource], carried: Collection[Term], others: str
) -> None:
    """Say what the output lacks."""
    terms, graph = {resource.term for resource in written}, corpus.graph
    lost: Counter[str] = Counter()
    for predicate in graph.predicates():
        if predicate not in carried and predicate not in _DERIVED:
            values = (own for subject, own in graph.column(predicate).items() if subject in terms)
            lost[short(predicate)] = sum(len(set(own)) for own in values)
    lost[say("convert.catalogues")] = len(graph.column(RAKM.cataloguesWorksOf))
    lost[others] = len(corpus.resources) - len(terms)
    if counts := [f"{name} ({count:,})" for name, count in sorted((+lost).items())]:
        log.warning(printable(say("convert.not-written", counts=counts)))
