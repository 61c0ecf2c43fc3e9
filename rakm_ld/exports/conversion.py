"""A corpus in each format, and what the format has no place for."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator

from rakm_ld.corpus import Corpus, write_labels
from rakm_ld.editions import ids
from rakm_ld.editions.descriptions import no_editions
from rakm_ld.editions.entries import Entries
from rakm_ld.editions.style import style_named
from rakm_ld.exports import authority, swb, table
from rakm_ld.facts.model import Manifestation, Resource, Work
from rakm_ld.rdf.namespaces import RAKM, RDF, SKOS, short
from rakm_ld.rdf.terms import Term, value_of
from rakm_ld.rdf.writing import WRITERS
from rakm_ld.records import authorities, marc, pica, pica3
from rakm_ld.records.record import Record, RecordError
from rakm_ld.support.errors import InputError, suggestion
from rakm_ld.support.log import log
from rakm_ld.support.text import counted, printable
from rakm_ld.titles.profiles import GND, profile_named

# The formats of records, with the profiles that have rules for them.
RECORD_FORMATS = {
    **dict.fromkeys(("pica3", "pica"), ("gnd", "rda", "swb")),
    **dict.fromkeys(("marcxml", "marc"), ("gnd", "rda", "ids")),
}
FORMATS = (*WRITERS, *RECORD_FORMATS, "csv")

# What a reader derives again, or what only says how the facts came about.
_DERIVED = {RDF.type, RAKM.uniformTitle, RAKM.titleProfile, RAKM.sortKey, SKOS.prefLabel}


def profile_for(to: str, profile: str | None) -> str:
    if to not in FORMATS:
        raise InputError(
            f'There is no format "{to}".{suggestion(to, FORMATS)} Use {", ".join(FORMATS)}.'
        )
    fitting = RECORD_FORMATS.get(to)
    if fitting and profile and profile not in fitting:
        raise InputError(
            f"The profile {profile} has no records in {to}. "
            f"Use gnd or rda for works, or {fitting[2]} for editions."
        )
    return profile_named(profile or ("gnd" if fitting else "rak")).name


def converted(corpus: Corpus, to: str) -> Iterator[bytes]:
    if to in WRITERS:
        return map(str.encode, WRITERS[to](write_labels(corpus)))
    if to == "csv":
        rows = [
            resource for resource in corpus.resources if not isinstance(resource, Manifestation)
        ]
        _report(corpus, rows, table.CARRIED, "editions")
        return map(str.encode, table.works_table(corpus, rows))
    make = _title_records if corpus.profile.name in ("swb", "ids") else _authority_records
    records = make(corpus, to.startswith("marc"))
    if to == "marcxml":
        return marc.marcxml(records)
    writers: dict[str, Callable[[Record], bytes]] = {
        "pica3": lambda record: pica3.write(record).encode(),
        "pica": lambda record: pica.plain(record).encode(),
        "marc": _iso2709,
    }
    return map(writers[to], records)


def _iso2709(record: Record) -> bytes:
    try:
        return marc.iso2709(record)
    except RecordError as error:
        raise InputError(f"{record.location}: {error}.") from None


def _authority_records(corpus: Corpus, for_marc: bool) -> Iterator[Record]:
    generator = corpus.titles
    works = [r for r in corpus.resources if isinstance(r, Work) and generator.title(r)]
    for work in generator.works:
        if not generator.title(work):
            where = corpus.dataset.locations.get(work.term) or value_of(work.term)
            log.warning(
                printable(f"{where}: no record. {' '.join(map(str, generator.notes(work)))}")
            )
    if not works:
        raise InputError("The source holds no work with a title. For editions, use swb or ids.")
    _report(corpus, works, authority.CARRIED, "expressions, editions or untitled works")
    writer = authority.Authorities(corpus.graph, generator, corpus.under(GND).titles, for_marc)
    records = (_located(writer.record(work), work.term) for work in works)
    return (
        (_located(authorities.to_marc(r), f"<{r.location}>") for r in records)
        if for_marc
        else records
    )


def _title_records(corpus: Corpus, for_marc: bool) -> Iterator[Record]:
    generator = corpus.titles
    editions, style = corpus.editions, style_named(generator.profile.name)
    if not editions:
        raise no_editions(corpus.resources)
    log.warning(
        f"{counted(len(editions), 'title record')}; works are named in them, not described."
    )

    def record(term: Term) -> Record:
        entries = Entries(editions[term], generator, style)
        whole = editions.get(editions[term].node.link(RAKM.volumeOf) or "")
        if for_marc:
            return ids.record(entries, whole)
        return swb.record(entries, whole, term in editions.volumes)

    return (_located(record(term), term) for term in editions)


def _located(record: Record, term: Term) -> Record:
    record.location = value_of(term)
    return record


def _report(
    corpus: Corpus,
    written: Iterable[Resource],
    carried: frozenset[Term],
    others: str,
) -> None:
    """Say what the output lacks."""
    terms, graph = {resource.term for resource in written}, corpus.graph
    lost = Counter(
        {
            short(predicate): sum(
                len(set(own)) for s, own in graph.column(predicate).items() if s in terms
            )
            for predicate in graph.predicates()
            if predicate not in carried and predicate not in _DERIVED
        }
    )
    lost["declarations of catalogues"] = len(graph.column(RAKM.cataloguesWorksOf))
    lost[others] = len(corpus.resources) - len(terms)
    if counts := ", ".join(f"{name} ({count:,})" for name, count in sorted((+lost).items())):
        log.warning(printable(f"Not written: {counts}."))
