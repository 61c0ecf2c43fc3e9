"""The notes of a description, in the order of M 161 - M 163a."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from rakm_ld.editions import areas
from rakm_ld.editions.entries import Entries, Entry, same
from rakm_ld.facts.editions import Content, Contribution, topmost
from rakm_ld.facts.model import Text, Work
from rakm_ld.facts.statements import Node
from rakm_ld.rdf.namespaces import FUNCTION, RAKM
from rakm_ld.support.text import fold
from rakm_ld.titles import notation
from rakm_ld.titles.elements import Kind, Title

CITED_AS = "Auch zitiert u.d.T."

_LEADERS = (FUNCTION.dirigent, FUNCTION.leitung, FUNCTION.choreinstudierung, FUNCTION.leader)
_PARALLEL_TITLES = 2  # in all, with those in the title group (M 162,1)


class Listed(NamedTuple):
    """A contained work as a note lists it."""

    phrase: str  # "Enth." or "Darin", where one begins here
    title: Text
    node: Node
    responsibility: str
    uniform: Title


def notes(entries: Entries) -> Iterator[Entry]:
    node = entries.edition.node

    def given(predicate: str, rule: str, phrase: str = "") -> Iterator[Entry]:
        return (Entry(introduced(phrase, text), rule) for text in node.texts(predicate))

    if entries.has_own_uniform_title:
        yield Entry(f"Einheitssacht.: {notation.rak(entries.uniform)}", "M 161")
    yield from given(RAKM.formNote, "M 161a")
    yield from title_notes(entries)
    yield from given(RAKM.responsibilityNote, "M 162,3")
    yield from given(RAKM.wholeItemInformation, "M 162,3a", "Zusatz zur gesamten Vorlage")
    yield from (Entry(text, "M 162,4a") for text in imprint_notes(node))
    yield from given(RAKM.physicalNote, "M 162,5")
    yield from given(RAKM.languageNote, "M 162,7")
    if contained := areas.joined(". ", map(_listing, listed_contents(entries))):
        yield Entry(contained, "M 162,8,a")
    yield from given(RAKM.note, "M 162,8,b")
    yield from (Entry(text, "M 162,8,c") for text in performer_notes(entries))
    yield from given(RAKM.recordingNote, "M 162,8,d", "Aufn.")
    yield from (Entry(text, "163") for text in related_notes(node))
    yield from given(RAKM.copyNote, "M 163a")


def introduced(phrase: str, text: str) -> str:
    return text if not phrase or text.startswith(phrase.rstrip(".")) else f"{phrase}: {text}"


def title_notes(entries: Entries) -> Iterator[Entry]:
    edition, style = entries.edition, entries.style
    shown = areas.title_node(edition).all(RAKM.parallelTitle)
    further = edition.node.all(RAKM.furtherParallelTitle)
    room = _PARALLEL_TITLES - len(areas.parallel_titles(shown, style))
    for node in areas.parallel_titles(further, style)[: max(room, 0)]:
        yield Entry(f"Parallelsacht.: {node}", "M 162,1")
    proper = edition.title.value if edition.title else ""
    variants = [text for text in edition.node.texts(RAKM.variantTitle) if not same(text, proper)]
    yield from (Entry(f"Nebent.: {text}", "M 162,2") for text in variants)
    if style.cites_nicknames:
        yield from (Entry(f"{CITED_AS}: {text}", "SWB 7.3") for text in _cited_titles(entries))


def _cited_titles(entries: Entries) -> list[str]:
    """The German titles and nicknames of its works that the record has nowhere else (SWB 7.3)."""
    edition = entries.edition
    shown = [
        entries.title,
        notation.rak(entries.uniform),
        *areas.other_titles(edition, entries.style),
        *areas.title_node(edition).texts(RAKM.parallelTitle),
        *edition.node.texts(RAKM.variantTitle),
        *edition.node.texts(RAKM.note),
        *(content.title.value for content in edition.contents if content.title),
    ]
    seen = f" {fold(' '.join(shown))} "
    known = (text for work in edition.works for text in (*work.nicknames, work.german_title))
    german = (text.value for text in known if text and text.language[:2] in ("", "de"))
    return [title for title in dict.fromkeys(german) if f" {fold(title)} " not in seen]


def imprint_notes(node: Node) -> list[str]:
    """The years that the imprint does not show (M 162,4a; SWB 4.6.2)."""
    shown, found = areas.date(node), node.texts(RAKM.imprintNote)
    copyrights, phonograms = node.numbers(RAKM.copyrightYear), node.numbers(RAKM.phonogramYear)
    if copyrights[:-1]:
        found.append(f"Früheres Copyright: {', '.join(map(str, copyrights[:-1]))}")
    if others := [str(year) for year in phonograms if str(year) not in shown]:
        found.append(f"{'Früheres P-Jahr' if shown[:1] == 'P' else 'P-Jahr'}: {', '.join(others)}")
    return found


def related_notes(node: Node) -> list[str]:
    original = areas.joined(
        ". - ", (node.text(RAKM.originalTitle), node.text(RAKM.originalImprint))
    )
    return [
        *node.texts(RAKM.relatedEditionNote),
        *filter(None, [original and f"Nachdr. von: {original}"]),
    ]


def performer_notes(entries: Entries) -> list[str]:
    """Performers of popular music stand in the statement of responsibility instead (M 136,1)."""
    node, performers = entries.edition.node, entries.performers
    phrase = "Interpr. u.a." if node.flag(RAKM.hasMorePerformers) else "Interpr."
    if given := node.texts(RAKM.performerNote):
        return [text if text.startswith("Interpr.") else f"{phrase}: {text}" for text in given]
    if entries.style.ranks_performers:
        performers = sorted(performers, key=lambda p: (p.function in _LEADERS, p.agent.is_body))
    named = areas.joined(". ", map(_performer, performers))
    return [f"{phrase}: {named}"] if named and not entries.is_popular else []


def listed_contents(entries: Entries, *, with_untitled: bool = False) -> Iterator[Listed]:
    """Every contained work but the one that gave the edition its title (M 162,8,a; SWB 4.9)."""
    edition = entries.edition
    contents = [content for content in edition.contents if content is not edition.lead]
    if not with_untitled:
        contents = [content for content in contents if content.title] or contents
    opening = (
        "Enth."
        + " außerdem" * bool(edition.lead)
        + " u.a." * edition.node.flag(RAKM.hasMoreContents)
    )
    phrase = opening
    for _, group in groupby(contents, _whole_of if entries.style.joins_parts else id):
        together = list(group)
        if listed := _listed(phrase, together, entries):
            yield listed
        inner = [own for content in together for own in content.inner]
        for at, own in enumerate(inner):
            yield from filter(None, [_listed("" if at else "Darin", [own], entries, is_inner=True)])
        phrase = opening if inner else phrase * (not listed)


def _whole_of(content: Content) -> object:
    is_part = isinstance(content.work, Work) and content.work.whole and content.title
    return topmost(content.work) if is_part and isinstance(content.work, Work) else id(content)


def _listed(
    phrase: str, together: list[Content], entries: Entries, is_inner: bool = False
) -> Listed | None:
    first = together[0]
    works = [content.work for content in together if content.work]
    uniform = (
        entries.naming.several(works) if len(works) > 1 else entries.uniform_title_of(first.work)
    )
    uniform = tuple(element for element in uniform if element.kind is not Kind.MATERIAL)
    title = first.title or Text(notation.rak(uniform), skip=uniform[0].nonfiling if uniform else 0)
    text = "; ".join(content.title.value for content in together if content.title) or title.value
    whole = next(filter(None, (content.node.text(RAKM.wholeTitle) for content in together)), "")
    is_entered = entries.style.names_every_uniform_title or first in entries.entered_contents()
    composers = entries.edition.composers
    is_mixed = len(composers) != 1 and not is_inner
    said = areas.joined(". ", first.node.texts(RAKM.responsibility))
    names_another = bool(said) and not any(c.name.partition(",")[0] in said for c in composers)
    said = said or (natural_order(first.composer.name) if first.composer else "")
    return (
        Listed(
            phrase,
            title._replace(value=areas.joined(", aus ", (text, whole))),
            first.node,
            said if is_mixed or names_another else "",
            uniform if is_entered and not same(notation.rak(uniform), text) else (),
        )
        if text
        else None
    )


def _listing(listed: Listed) -> str:
    return areas.punctuated(
        [
            ("", listed.phrase and f"{listed.phrase}:"),
            (" ", listed.title.value),
            (" : ", " ; ".join(listed.node.texts(RAKM.otherTitleInformation))),
            (" / ", listed.responsibility),
            (" ", f"[Einheitssacht.: {notation.rak(listed.uniform)}]" if listed.uniform else ""),
        ]
    )


def natural_order(name: str) -> str:
    surname, _, forename = name.partition(", ")
    return f"{forename} {surname}".strip()


def _performer(person: Contribution) -> str:
    """With the function that the item states, else with one supplied in brackets (M 162,8,c)."""
    agent = person.agent
    name = person.wording or (agent.name if agent.is_body else natural_order(agent.name))
    if person.stated_function:
        return f"{name}, {person.stated_function}"
    return f"{name} [{person.abbreviation}]" if person.abbreviation else name
