"""The works that a title record names, and how its edition holds them."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from rakm_ld.parsing.draft import Draft
from rakm_ld.parsing.keys import read_key
from rakm_ld.parsing.names import Name
from rakm_ld.parsing.reader import read_subfields, read_title
from rakm_ld.parsing.scoring import read_scoring
from rakm_ld.parsing.years import read_year
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import Term, literal, value_of
from rakm_ld.records.record import Field
from rakm_ld.sources.records import titles
from rakm_ld.sources.records.remarks import NUMBER_SERIES
from rakm_ld.sources.records.title_fields import Subfields, recorded
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import Message
from rakm_ld.support.text import clean, fold
from rakm_ld.vocabulary import words
from rakm_ld.vocabulary.concepts import Key
from rakm_ld.vocabulary.numbering import Number, Series, read_number
from rakm_ld.vocabulary.schemes import FORMS

_BETWEEN_ELEMENTS = re.compile(r"(?<=[^\W\d_]{3})\. |(?<=\d)\. (?=[A-Z])")
_TELLING = (
    *(RAKM.otherTitleInformation, RAKM.responsibility, RAKM.musicalPresentation),
    *(RAKM.editionStatement, RAKM.extent),
)


class Details(NamedTuple):
    """The fields for medium, numbers and key: 382 - 384 in MARC, 3215 - 3217 in PICA."""

    media: list[Field]
    numbers: list[Field]
    keys: list[Field]


def named_work(title: Subfields, composer: Name | None) -> Draft:
    """What a uniform title names. It keeps the title as it was found, to be compared."""
    divided = _divided(title[0][1], composer) + title[1:]
    if len(divided) == 1 and divided == title:
        return keeping(read_title(recorded(title), composer, "heading"), title)
    late = [pair for pair in title if pair[0] == "f" and _is_after_death(pair[1], composer)]
    named = read_subfields([pair for pair in divided if pair not in late], composer)
    for _, year in late:
        named.say(RAKM.unplacedText, clean(year))
    return keeping(named, title)


def keeping(named: Draft, title: Subfields) -> Draft:
    """With the title as it was recorded. A material in it makes no second edition."""
    if named.link and named.link[0] == RAKM.embodies:
        named = named.link[1]
    named.facts = [fact for fact in named.facts if fact[0] != RAKM.recordedTitle]
    named = _apart_if_unread(named, title)
    named.say(RAKM.recordedTitle, recorded(title))
    return named


def _divided(name: str, composer: Name | None) -> Subfields:
    """French catalogues part the elements by stops: "Sonates. Piano. Op. 2. Fa mineur".

    They file an opera under its form and add its number, neither of which its title has.
    """
    first, *pieces = _BETWEEN_ELEMENTS.split(clean(name))
    form = FORMS.find(first) if pieces else None
    if not form or fold(first) == fold(form.name):
        return [("a", name)]
    subfields, catalogues = [("a", first)], composer.catalogues if composer else ()
    for piece in pieces:
        scoring = read_scoring(piece)
        if read_key(piece):
            subfields.append(("r", piece))
        elif scoring.performers and not (scoring.unknown or scoring.has_leftovers):
            subfields.append(("m", piece))
        elif re.match(r"\S{1,8} ?\d", piece) and read_number(piece, Series.CATALOGUE, catalogues):
            subfields.append(("n", piece))
        elif form.stands_alone and len(subfields) == 1:
            subfields[0] = ("a", piece)
        else:
            return [("a", name)]
    return subfields if subfields[0][1] == first else subfields[:1]


def _is_after_death(year: str, composer: Name | None) -> bool:
    """Outside the GND, $f may be the date of the edition."""
    died = composer and (composer.died or (composer.listed and composer.listed.died))
    return bool(died and (read_year(year) or 0) > died)


def _apart_if_unread(named: Draft, title: Subfields) -> Draft:
    """What one record says of its own version must not put the work in doubt for all others."""
    added = " ".join(clean(text) for code, text in title if code in "kohf")
    unread = [text for text in named.values(RAKM.unplacedText) if value_of(text) in added]
    if not unread:
        return named
    if not (named.link and named.link[0] == RAKM.realises):
        named.facts = [fact for fact in named.facts if fact[1] not in unread]
        link = (RAKM.realises, named)
        named = Draft({"Expression"}, composer=named.composer, link=link, identity=named.identity)
        named.facts = [(RAKM.unplacedText, text) for text in unread]
    named.identity += f" {fold(added)}"
    return named


def detailed_work(
    title: Subfields, composer: Name | None, details: Details, edition: Draft
) -> Draft:
    """The record's only work. Its other fields fill the gaps of the title, and must agree with it.

    They may describe a part or an arrangement, so they count only for a whole work as it stands.
    """
    named = named_work(title, composer)
    work = _beneath(named)
    if work.link or not any(details):
        return named
    numbers = list(_further_numbers(work, details, edition))
    keys = list(_further_keys(work, details, edition))
    if work.values(RAKM.title):
        for number in numbers:
            work.cite(number)
        for key in keys:
            work.add(RAKM.key, key.term)
        return named
    lacking = [("n", str(number)) for number in numbers] + [("r", key.name) for key in keys]
    if named is work and not work.scoring and work.forms and not work.forms[0].implies:
        lacking = [("m", text) for text in _media(details.media)] + lacking
    if not lacking:
        return named
    at = next((at for at, pair in enumerate(title) if pair[0] in "skolh"), len(title))
    return keeping(read_subfields([*title[:at], *lacking, *title[at:]], composer), title)


def _further_numbers(work: Draft, details: Details, edition: Draft) -> Iterator[Number]:
    catalogues = work.composer.catalogues if work.composer else ()
    given: dict[str, list[Number]] = {}
    for code, text in (pair for field in details.numbers for pair in field.pairs("abc")):
        if number := read_number(clean(text).rstrip(",."), NUMBER_SERIES[code], catalogues):
            given.setdefault(number.siglum, []).append(number)
    shown = {number.siglum: number for number in work.numbers()}
    for siglum, numbers in given.items():
        own = shown.get(siglum)
        if not own:
            yield numbers[0]
        elif not any(own.value == n.value or own.subdivides(n) for n in numbers):
            edition.doubt(Message("edition.other-number", shown=own, given=numbers[0]))


def _further_keys(work: Draft, details: Details, edition: Draft) -> Iterator[Key]:
    """The first indicator 1 marks a transposition."""
    for field in details.keys[:1]:
        key = read_key(clean(field("a")).rstrip(".")) if field.indicators[0] != "1" else None
        if key and not work.values(RAKM.key):
            yield key
        elif key and key.term not in work.values(RAKM.key):
            edition.doubt(Message("edition.other-key", given=key.name))


def _media(fields: list[Field]) -> Iterator[str]:
    """One field may hold several media, each with its count after it."""
    for field in fields:
        names: list[str] = []
        for code, text in field.pairs("abne"):
            if code in "ab":
                names.append(clean(text))
            elif names and text != "1":
                names[-1] += f" ({text})"
        yield from names


def attach(edition: Draft, works: list[Draft], titled: list[Draft]) -> None:
    """`titled` are the works of an edition without a collective title, as its title names them.

    A contents note and the entries need not agree, so one is never matched with the other.
    """
    if len(works) == len(titled):
        for node, work in zip(titled, works, strict=True):
            node.related.append((RAKM.work, work))
        return
    is_summed_up = bool(works and works[0].classes & {"Collection", "Selection"})
    if is_summed_up and not titled:
        edition.related.append((RAKM.embodies, works[0]))
        works = works[1:]
    elif titled and works:
        titled[0].related.append((RAKM.work, works.pop(0)))
    elif len(works) == 1:
        edition.related.append((RAKM.embodies, works.pop()))
    else:
        edition.related += [(RAKM.embodies, work) for work in works]
    for work in works:
        titles.append(edition, RAKM.content).related.append((RAKM.work, work))


def named_by(edition: Draft) -> list[Draft]:
    """The works whose doubts an edition inherits, else the edition itself."""
    lead = [node for predicate, node in edition.nodes if predicate == RAKM.content][:1]
    named = edition.related or [pair for node in lead for pair in node.related]
    return [_beneath(work) for _, work in named] or [edition]


def _beneath(named: Draft) -> Draft:
    """The work itself, also where "Arr." or "Ausw." follows its title."""
    return named.link[1] if named.link and named.link[0] == RAKM.realises else named


def distinct(works: list[Draft]) -> list[Draft]:
    """One work may stand in the main entry and again in an added one."""
    found: dict[object, Draft] = {}
    for work in works:
        first = found.setdefault((work.composer, work.identity, work.term), work)
        for heading in work.values(RAKM.recordedTitle):
            first.add(RAKM.recordedTitle, heading)
    return list(found.values())


def supposed_work(edition: Draft, titled: Draft, composer: Name | None) -> Draft | None:
    """A record has no uniform title where that would equal the title proper (M 704; SWB 8.1)."""
    given = [value_of(t) for t in titled.values(RAKM.titleProper) or titled.values(RAKM.text)]
    if not (composer and given and _is_individual(title := clean(given[0]), composer)):
        return None
    work = Draft({"Work"}, composer=composer, identity=fold(title))
    work.name(RAKM.title, given[0])
    work.assume(Message("edition.title-is-work"))
    edition.doubt(Message("edition.names-no-work"))
    said = " ; ".join((*_statements(edition), *_statements(titled)))
    is_reduction = _found(said, "reduced", "statement-of-reduction")
    sign = _found(said, "selected", "statement-of-part")
    if not (sign or is_reduction):
        sign = _found(said, "arranged", "statement-of-arrangement")
    if sign:
        edition.doubt(Message("edition.not-the-work-alone", sign=sign))
    elif titled is edition and any(predicate == RAKM.content for predicate, _ in edition.nodes):
        edition.doubt(Message("edition.collective-title"))
    if not is_reduction:
        return work
    link = (RAKM.realises, work)
    return Draft({"Reduction"}, composer=composer, link=link, identity=f"{work.identity} Reduction")


def _found(text: str, *kinds: str) -> str:
    """The first word of these kinds in the text."""
    matches = (re.search(words.pattern(kind), text) for kind in kinds)
    return next((match[0] for match in matches if match), "")


def _is_individual(title: str, composer: Name) -> bool:
    if len(title) < 2 or title.startswith("[") or not any(map(str.isalpha, title)):
        return False
    try:
        reading = read_title(title, composer, "wording")
    except InputError:
        return False
    return reading.values(RAKM.title) == [literal(title)] and not reading.link


def _statements(draft: Draft) -> Iterator[str]:
    values: list[Term] = [value for predicate, value in draft.facts if predicate in _TELLING]
    for predicate, node in draft.nodes:
        if predicate in _TELLING:
            values += node.values(RAKM.text)
    return map(value_of, values)
