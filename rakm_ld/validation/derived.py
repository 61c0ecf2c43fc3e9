"""Triples that only the generator can supply, for the shapes that need them."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence
from difflib import get_close_matches
from functools import cache, lru_cache
from itertools import count

from rakm_ld.corpus import Corpus
from rakm_ld.editions.entries import ENTERED, Entries
from rakm_ld.editions.naming import Naming
from rakm_ld.editions.style import STYLES
from rakm_ld.facts.model import Resource, Work
from rakm_ld.facts.reader import number_of
from rakm_ld.identity import duplicates_in
from rakm_ld.parsing.draft import NUMBERS
from rakm_ld.parsing.keys import read_key
from rakm_ld.rdf.namespaces import BASE, KEY, OURS, RAKM, RDF, WORD
from rakm_ld.rdf.terms import TRUE, Term, Triple, integer, is_literal, literal, local_name
from rakm_ld.rdf.triples import Triples
from rakm_ld.support.errors import nearest
from rakm_ld.support.messages import GRAPH, entry
from rakm_ld.support.notes import CHECK
from rakm_ld.titles.elements import Kind
from rakm_ld.titles.generator import Generator
from rakm_ld.validation.headings import recorded_headings, stored_titles
from rakm_ld.validation.rules import Rule, all_rules
from rakm_ld.vocabulary import files, standard_numbers
from rakm_ld.vocabulary.composers import ListedComposer, listed_composers
from rakm_ld.vocabulary.numbering import OPUS, Series
from rakm_ld.vocabulary.words import MOVEMENT

_GROUPS = "work-is-described-once"
_NAMED_DUPLICATES = 20
_BY_WEIGHT = {CHECK: "doubt", "info": "assumption"}
_UNRECOGNISED = {"value.assumed": "assumption", "value.doubted": "doubt"}


def derived_triples(corpus: Corpus, rules: Sequence[Rule]) -> Iterator[Triple]:
    graph, resources, generator = corpus.graph, corpus.resources, corpus.titles
    works = [resource for resource in resources if isinstance(resource, Work)]
    yield from _classes(graph, resources)
    yield from _listed_years(graph, works)
    yield from _unknown_terms(graph)
    yield from stored_titles(corpus)
    yield from recorded_headings(corpus)
    yield from _reader_notes(corpus)
    yield from _numbers_of_others(works)
    yield from _numbers_as_given(graph, works)
    yield from _parts_and_versions(works, generator)
    yield from _editions(corpus)
    groups = duplicates_in(corpus) if any(rule.name == _GROUPS for rule in rules) else []
    yield from (_duplicates(group, corpus) for group in groups)
    first_of = {resource.term: group[0] for group in groups for resource in group}
    twins = (
        (work.term, RAKM.sameTitleAs, twin.term) for work, twin in generator.collisions.items()
    )
    for triple in (*_numbers_in_titles(works, generator), *twins):
        if not _is_told_by_group(triple, first_of, corpus):
            yield triple


def _duplicates(group: Sequence[Resource], corpus: Corpus) -> Triple:
    """A group is one finding, on its first member."""
    first, *others = group
    places = [corpus.place(other.term) for other in others[:_NAMED_DUPLICATES]]
    more = f" … (+{len(others) - len(places)})" if len(others) > len(places) else ""
    return first.term, RAKM.duplicates, literal("; ".join(places) + more)


def _is_told_by_group(triple: Triple, first_of: Mapping[Term, Resource], corpus: Corpus) -> bool:
    """Duplicates share their number. In a table, which lists copies, they share a title too."""
    one, predicate, other = triple
    if one not in first_of or first_of[one] is not first_of.get(other):
        return False
    return predicate == RAKM.sameNumberAs or corpus.dataset.origins.get(one, GRAPH).kind == "table"


def _classes(graph: Triples, resources: Sequence[Resource]) -> Iterator[Triple]:
    """The class that a property's domain gives to a subject without one."""
    types = graph.column(RDF.type)
    for resource in resources:
        for name in resource.classes:
            if getattr(RAKM, name) not in types.get(resource.term, ()):
                yield resource.term, RDF.type, RAKM[name]


def _listed_years(graph: Triples, works: Sequence[Work]) -> Iterator[Triple]:
    """The years of Anlage M 9, for a composer of whom the source gives none."""
    for agent in {work.composer for work in works if work.composer and work.composer.listed}:
        years = {RAKM.birthYear: agent.born, RAKM.deathYear: agent.died}
        if not (is_literal(agent.term) or any(graph.one(agent.term, own) for own in years)):
            yield from ((agent.term, own, integer(year)) for own, year in years.items() if year)


def _unknown_terms(graph: Triples) -> Iterator[Triple]:
    known = files.known_terms()
    for predicate in graph.predicates():
        column = graph.column(predicate)
        used = {predicate}.union(*column.values())
        unknown = {t for t in used - known if t.startswith(BASE, 1) and _is_governed(t)}
        for term in unknown:
            yield term, RAKM.nearestTerm, _nearest(term)
        for subject, values in column.items() if unknown else ():
            yield from ((subject, RAKM.unknownTerm, t) for t in {predicate, *values} & unknown)


def _is_governed(term: Term) -> bool:
    """Our documents and shapes may be mentioned freely; they are no terms."""
    return term in OURS and not term.startswith(
        (OURS["shapes"][:-1], OURS["alignments"], OURS["context"][:-1])
    )


@lru_cache(maxsize=1 << 12)
def _nearest(term: Term) -> Term:
    namespace = term[: -len(local_name(term)) - 1]
    names = {local_name(known): known for known in sorted(files.known_terms()) if known not in WORD}
    own = {local_name(known): known for known in files.known_terms() if known.startswith(namespace)}
    name = local_name(term)[:100]
    if term in KEY and (key := read_key(name.replace("-", " "))):
        return key.term
    if name not in names and (near := nearest(name, own)):
        return own[near]
    choices = names if name in names else own or names
    return choices[get_close_matches(name, sorted(choices), 1, 0)[0]]


def _reader_notes(corpus: Corpus) -> Iterator[Triple]:
    """Assumptions and doubts, worded. One that no rule reports by its code goes by its kind."""
    reported = {code for rule in all_rules() for code in rule.note_codes}
    noted = {*corpus.graph.column(RAKM.assumption), *corpus.graph.column(RAKM.doubt)}
    nodes = (f"_:note{number}" for number in count())
    for resource in corpus.resources if noted else ():
        for message in resource.notes if resource.term in noted else ():
            if "stored" in entry(message.code) or message.code in _UNRECOGNISED:
                kind = _UNRECOGNISED.get(message.code) or _BY_WEIGHT[message.weight]
                yield resource.term, RAKM.readerNote, (node := next(nodes))
                yield (
                    node,
                    RAKM.noteCode,
                    literal(message.code if message.code in reported else kind),
                )
                yield node, RAKM.noteText, literal(corpus.note(resource, message).message)


def _numbers_of_others(works: Sequence[Work]) -> Iterator[Triple]:
    for work in works:
        foreign = (number for number in work.numbers if number.series is Series.FOREIGN)
        number = next((number for number in foreign if number.siglum in _sole_owners()), None)
        if number and work.composer and work.composer.listed is not _sole_owners()[number.siglum]:
            yield work.term, RAKM.othersNumber, literal(str(number))
            yield work.term, RAKM.othersName, literal(_sole_owners()[number.siglum].name)


@cache
def _sole_owners() -> dict[str, ListedComposer]:
    """The sigla that name one composer's catalogue beyond doubt. Short ones serve many."""
    owners: dict[str, set[ListedComposer]] = defaultdict(set)
    for composer in listed_composers().values():
        for siglum in (siglum for own in composer.catalogues for siglum in own.sigla):
            owners[siglum].add(composer)
    return {
        siglum: own.pop()
        for siglum, own in owners.items()
        if len(own) == 1 and (len(siglum) > 2 or siglum.endswith("V"))
    }


def _numbers_as_given(graph: Triples, works: Sequence[Work]) -> Iterator[Triple]:
    noted = [work for work in works if work.notes]  # a faulty number has left one
    for predicate, series in NUMBERS.items():
        column = graph.column(predicate)
        for work in noted:
            for term in column.get(work.term, ()):
                number, problem = number_of(
                    term, series, work.composer.catalogues if work.composer else ()
                )
                if problem:
                    yield work.term, RAKM.misplacedNumber if number else RAKM.unreadableNumber, term


def _numbers_in_titles(works: Sequence[Work], generator: Generator) -> Iterator[Triple]:
    owners: dict[Hashable, list[Work]] = defaultdict(list)
    for work in filter(generator.stands_alone, works):
        title, first = generator.title(work), work.numbers[0] if work.numbers else None
        if first and first.series is Series.CATALOGUE:
            owners[work.composer, str(first), work.section].append(work)
        elif foreign := generator.foreign_number(work):
            yield work.term, RAKM.foreignNumber, literal(foreign)
        elif title and title[0].kind is Kind.FORM and work.composer and not work.is_collection:
            catalogues = work.composer.catalogues
            if catalogues and not (first and first.catalogue) and catalogues[0].sigla != (OPUS,):
                yield (
                    work.term,
                    RAKM.missingSiglum,
                    literal(catalogues[0].sigla[0] or catalogues[0].variants[0]),
                )
    yield from _pairs(owners, RAKM.sameNumberAs)


def _parts_and_versions(works: Sequence[Work], generator: Generator) -> Iterator[Triple]:
    places: dict[Hashable, list[Work]] = defaultdict(list)
    for work in works:
        if work.whole and work.position and not work.original:
            places[work.whole, work.division or MOVEMENT, work.position].append(work)
        if not work.parent or generator.stands_alone(work):
            continue
        if work.original:
            if work not in generator.version_names(work.original):
                yield work.term, RAKM.indistinctFrom, work.original.term
        elif not work.position and not generator.ordering_aids.all_named(work):
            yield work.term, RAKM.uncountedPart, TRUE
    yield from _pairs(places, RAKM.samePositionAs)


def _editions(corpus: Corpus) -> Iterator[Triple]:
    for term, edition in corpus.editions.items():
        for kind in ("ISMN", "ISBN", "ISSN"):
            for number in edition.node.texts(RAKM[kind.lower()]):
                if not standard_numbers.is_valid(kind, number):
                    yield term, RAKM.wrongCheckDigit, literal(f"{kind} {number}")
        if edition.title and _lacks_contents(
            Entries(edition, Naming.from_generator(corpus.titles), STYLES["swb"])
        ):
            yield term, RAKM.missingContents, TRUE


def _lacks_contents(entries: Entries) -> bool:
    """Up to three contained works must be named wherever they would get entries (SWB 4.9.2)."""
    edition = entries.edition
    named = sum(1 for content in edition.contents if content.title and content is not edition.lead)
    is_open = edition.node.flag(RAKM.hasMoreContents) or not edition.contents
    held = max(len(edition.contents), len(edition.resource.contents)) - bool(edition.lead)
    is_summed_up = len(edition.composers) > 1 and bool(edition.node.texts(RAKM.note))
    wanted = ENTERED if is_open and held < 2 else min(held + is_open, ENTERED)
    return entries.enters_contents and named < wanted and not is_summed_up


def _pairs(groups: Mapping[Hashable, list[Work]], predicate: Term) -> Iterator[Triple]:
    for group in groups.values():
        if len(group) > 1:
            first, second, *_ = terms = sorted(work.term for work in group)
            yield from ((term, predicate, second if term == first else first) for term in terms)
