"""What PICA and MARC title records share on their way to an edition."""

import re
from collections.abc import Iterable

from rakm_ld.parsing.draft import Draft, Name
from rakm_ld.parsing.heading_facts import LONGEST
from rakm_ld.parsing.wording_facts import wording_draft
from rakm_ld.rdf.namespaces import RAKM, REPERTOIRE
from rakm_ld.rdf.terms import Term, integer, literal, value_of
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
_DISTRIBUTION = re.compile(r" \[(Vertrieb|Auslfg\.)\]$")


def state(draft: Draft, predicate: Term, texts: Iterable[str]) -> None:
    """One value as bare text, several as statements in their order."""
    said = list(dict.fromkeys(filter(None, map(clean, texts))))
    for text in said:
        if len(said) > 1:
            append(draft, predicate, text)
        else:
            draft.say(predicate, text)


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
    named = re.match(r"\d* ?([^(\d]+?)(?: in | \(|$)", text)
    abbreviated = (c for c in CARRIERS if named and c.abbreviation == named[1])
    if named and (carrier := CARRIERS.find(named[1]) or next(abbreviated, None)):
        draft.add(RAKM.carrier, carrier.term)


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
    coded = (t for code in codes for t in FUNCTIONS.graph.subjects(RAKM.relatorCode, literal(code)))
    played = (MEDIA.find(role) for role in roles if predicate == RAKM.performer)
    named = (
        f.term
        for f in FUNCTIONS
        for role in roles
        if fold(role) in (fold(f.name), fold(f.abbreviation))
    )
    terms = (*(medium.term for medium in played if medium), *named, *coded)
    if terms:
        node.add(RAKM.function, terms[0])


def add_creator(draft: Draft, name: Name | None, code: str) -> Name | None:
    """Whoever has the main entry, and the composer if that is who it is."""
    if name and code in PERFORMER_CODES:
        add_person(draft, RAKM.performer, name, [code], [])
        draft.add(RAKM.editionRepertoire, REPERTOIRE.interpretengebunden)
        return None
    if name:
        draft.agents.append((RAKM.namedComposer, name))
    return name


def work_of_the_title(draft: Draft, composer: Name | None) -> Draft | None:
    """A record has no uniform title where that would equal the title proper (M 704; SWB 8.1)."""
    titles = [
        value_of(title) for title in draft.values(RAKM.titleProper) or draft.values(RAKM.text)
    ]
    if not (composer and titles and 1 < len(titles[0]) < LONGEST):
        return None
    title = clean(titles[0])
    if not any(map(str.isalpha, title)) or wording_draft(title, composer).values(RAKM.title) != [
        literal(title)
    ]:
        return None
    work = Draft({"Work"}, composer=composer, identity=fold(title))
    work.name(RAKM.title, titles[0])
    work.assume("the title proper is the title of the work, since the record names none")
    return work
