"""What PICA and MARC title records share on their way to an edition."""

import re
from collections.abc import Iterable
from functools import lru_cache

from rakm_ld.parsing.draft import Draft
from rakm_ld.parsing.names import Name
from rakm_ld.rdf.namespaces import RAKM, REPERTOIRE
from rakm_ld.rdf.terms import Term, integer, literal
from rakm_ld.records.record import Field
from rakm_ld.support.text import clean, fold
from rakm_ld.vocabulary import standard_numbers
from rakm_ld.vocabulary.schemes import CARRIERS, FUNCTIONS, MEDIA

PERFORMER_CODES = ("prf", "sng", "itr", "cnd", "voc", "mus", "msd", "act")

_YEARS = {
    r"(\d{4})": RAKM.publicationYear,
    r"\[?(?:c|©|cop\.) ?(\d{4})\]?|(\d{4}) c": RAKM.copyrightYear,
    r"\[?[Pp℗] ?(\d{4})\]?": RAKM.phonogramYear,
    r"\[(\d{4})\]": RAKM.ascertainedYear,
    r"\[ca\. ?(\d{4})\]": RAKM.estimatedYear,
}
_UNITS = re.compile(r"\d* ?([^(\d]+?)(?: in | \(|$)")
_DISTRIBUTION = re.compile(r" \[(Vertrieb|Auslfg\.)\]$")


def state(draft: Draft, predicate: Term, texts: Iterable[str]) -> None:
    """One value as bare text, several as statements in their order."""
    if not texts:
        return
    said = [text for text in dict.fromkeys(map(clean, texts)) if text]
    if len(said) == 1:
        draft.say(predicate, said[0])
    else:
        for text in said:
            append(draft, predicate, text)


def append(draft: Draft, predicate: Term, text: str = "") -> Draft:
    """A new statement after the others of its kind."""
    node = Draft()
    node.name(RAKM.text, text)
    node.add(RAKM.order, integer(1 + sum(own == predicate for own, _ in draft.nodes)))
    draft.nodes.append((predicate, node))
    return node


def add_other_titles(draft: Draft, texts: Iterable[str]) -> None:
    state(draft, RAKM.otherTitleInformation, (p for t in texts for p in re.split(" : | ?; ", t)))


def add_imprint(draft: Draft, places: list[str], publisher: str) -> None:
    if places or publisher:
        imprint, kind = append(draft, RAKM.imprint), _DISTRIBUTION.search(publisher)
        state(imprint, RAKM.place, places)
        name = re.sub(r"(?<= )@", "", publisher[: kind.start() if kind else None])
        imprint.say(RAKM.publisher, clean(name))
        imprint.say(RAKM.distribution, kind[1] if kind else "")


def add_date(draft: Draft, text: str) -> None:
    text = clean(text)
    for pattern, predicate in _YEARS.items():
        if found := re.fullmatch(pattern, text):
            draft.add(predicate, integer(int(found[found.lastindex or 0])))
            return
    draft.say(RAKM.dateStatement, text)


def add_extent(draft: Draft, text: str) -> None:
    """The extent stays as it was transcribed; the carrier in it is noted too."""
    draft.say(RAKM.extent, text := clean(text))
    if (named := _UNITS.match(text)) and (carrier := _carrier(named[1])):
        draft.add(RAKM.carrier, carrier)


@lru_cache(maxsize=1 << 10)
def _carrier(name: str) -> Term | None:
    carrier = CARRIERS.find(name) or next((c for c in CARRIERS if c.abbreviation == name), None)
    return carrier.term if carrier else None


def add_numbers(draft: Draft, kind: str, numbers: Iterable[str], misprinted: Iterable[str]) -> None:
    own = [number for number in map(clean, numbers) if number]
    compact = {standard_numbers.split(number)[0].replace("-", ""): number for number in own[::-1]}
    state(draft, RAKM[kind.lower()], (number for number in own if number in compact.values()))
    if kind != "ISSN":
        state(draft, RAKM[f"misprinted{kind.capitalize()}"], misprinted)


def add_person(
    draft: Draft, predicate: Term, name: Name, codes: list[str], roles: list[str]
) -> None:
    """With the function that an instrument, a word or a relator code names."""
    node = append(draft, predicate)
    node.agents.append((RAKM.agent, name))
    if function := _function(tuple(codes), tuple(roles), predicate == RAKM.performer):
        node.add(RAKM.function, function)


@lru_cache(maxsize=1 << 10)
def _function(codes: tuple[str, ...], roles: tuple[str, ...], performs: bool) -> Term | None:
    coded = (t for code in codes for t in FUNCTIONS.graph.subjects(RAKM.relatorCode, literal(code)))
    played = (MEDIA.find(role) for role in roles if performs)
    named = (
        f.term
        for f in FUNCTIONS
        for role in roles
        if fold(role) in (fold(f.name), fold(f.abbreviation))
    )
    return next(iter((*(medium.term for medium in played if medium), *named, *coded)), None)


def add_creator(draft: Draft, name: Name | None, code: str) -> Name | None:
    """Whoever has the main entry, and the composer if that is who it is."""
    if name and code in PERFORMER_CODES:
        add_person(draft, RAKM.performer, name, [code], [])
        draft.add(RAKM.editionRepertoire, REPERTOIRE.interpretengebunden)
        return None
    if name:
        draft.agents.append((RAKM.namedComposer, name))
    return name


def add_host(draft: Draft, title: str, identity: str, number: tuple[Term, str]) -> None:
    """A pointer, which also becomes a link if the source has the host's own record."""
    if title or number[1]:
        append(draft, RAKM.hostItem, title).say(*number)
    if identity:
        draft.mentions.append((RAKM.volumeOf, identity))


def add_pica_title(draft: Draft, field: Field, predicate: Term) -> None:
    draft.name(predicate, field("a"))
    add_other_titles(draft, field.all("d"))
    state(draft, RAKM.parallelTitle, field.all("f"))
    state(draft, RAKM.responsibility, field.all("h"))


def add_variant_titles(draft: Draft, texts: list[str]) -> None:
    """With their non-sorting marks."""
    for text in dict.fromkeys(texts):
        if len(texts) > 1:
            append(draft, RAKM.variantTitle, text)
        else:
            draft.name(RAKM.variantTitle, text)
