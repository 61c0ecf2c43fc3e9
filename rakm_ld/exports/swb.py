"""An edition as a title record of the SWB, in PICA+."""

import re
from collections.abc import Iterator

from rakm_ld.editions import areas, footnotes
from rakm_ld.editions.entries import Entries, same
from rakm_ld.exports.authority import name_subfields
from rakm_ld.facts.agents import gnd_number
from rakm_ld.facts.editions import Edition, authority_of
from rakm_ld.facts.model import Agent, Text
from rakm_ld.rdf.namespaces import CARRIER, MATERIAL, RAKM
from rakm_ld.rdf.terms import Term
from rakm_ld.rdf.triples import Triples
from rakm_ld.records.record import Record
from rakm_ld.sources.records.contents_notes import CONTENTS_PHRASE
from rakm_ld.titles import notation
from rakm_ld.titles.elements import Title
from rakm_ld.vocabulary.schemes import CARRIERS, MATERIALS

_CONTENT_CODES = {
    MATERIAL.musikdruck: ["muno"],
    MATERIAL.mikroform: ["muno"],
    MATERIAL.tontraeger: ["muto"],
    MATERIAL.bildtontraeger: ["muto", "vide"],
}
_ON_TITLES = (f"{footnotes.CITED_AS}: ", "Parallelsacht.: ", "Zusatz zur gesamten Vorlage: ")
_GENERAL_NOTES = (RAKM.responsibilityNote, RAKM.physicalNote, RAKM.languageNote, RAKM.note)


def record(entries: Entries, has_volumes: bool) -> Record:
    edition, style = entries.edition, entries.style
    node, whole, result = edition.node, edition.host, Record()
    result.add("003@", ("0", node.text(RAKM.ppn)))
    result.add("006Y", ("0", node.text(RAKM.controlNumber)))
    _add_codes(result, edition, "f" if whole else "c" if has_volumes else "a")
    date = "" if has_volumes else areas.date(node)
    year = found[0].replace("-", "X") if (found := re.search(r"\d\d[\d-]{2}", date)) else ""
    result.add("011@", ("a", year), ("n", date != year and date))
    result.add("010@", *(("a", code) for code in node.texts(RAKM.language)))
    _add_numbers(result, entries)
    _add_people(result, entries)
    _add_titles(result, entries, is_volume=bool(whole))
    result.add(
        "032@",
        ("a", areas.edition_statement(edition, style)),
        ("h", node.text(RAKM.editionResponsibility)),
    )
    for place, publisher in areas.imprints(edition):
        result.add("033A", ("p", place), ("n", publisher))
    for tag, text in zip(("034D", "034M", "034I", "034K"), areas.physical(edition), strict=True):
        result.add(tag, ("a", text))
    if whole:
        link = ("9", whole.ppn), ("a", whole.title and _marked(whole.title))
        result.add("036D", *link, ("l", node.text(RAKM.numbering)))
    for title, number in areas.series(node):
        result.add("036E", ("a", title), ("l", number))
    _add_notes(result, entries)
    result.add("047C", ("a", ", ".join(_search_words(result, entries))))
    return result


def _add_codes(result: Record, edition: Edition, level: str) -> None:
    """Physical form, carrier and content (9.1). The status "x" says that no item was seen."""
    material, carrier = edition.material, edition.carrier
    form = MATERIALS.value(material, RAKM.swbCode) if material else ""
    form = "O" if carrier and carrier.term == CARRIER["online-ressource"] else form
    result.add("002@", ("0", f"{form or 'A'}{level}x"))
    is_notated = material is not None and material.term == MATERIAL.musikdruck
    is_printed = is_notated and edition.is_published
    result.add(
        "013G", ("a", CARRIERS.value(carrier, RAKM.swbCode) if carrier else is_printed and "druck")
    )
    codes = edition.node.texts(RAKM.contentCode) or _CONTENT_CODES.get(
        material.term if material else "", []
    )
    result.add("013H", *(("a", code) for code in codes))


def _add_numbers(result: Record, entries: Entries) -> None:
    node = entries.edition.node
    for kind, tags in (("ISBN", ("004A", "004D")), ("ISMN", ("004F", "004I"))):
        for tag, numbers in zip(tags, areas.standard(node, kind), strict=True):
            for number in numbers:
                result.add(tag, ("0", number))
    for number in node.texts(RAKM.issn):
        result.add("005A", ("0", number))
    for phrase, numbers in areas.order_numbers(node, entries.style):
        for number in numbers:
            result.add("007D", ("i", phrase), ("0", number))


def _add_people(result: Record, entries: Entries) -> None:
    """Performers have fields of their own, also if they have the main entry (8.2.1)."""
    edition, graph = entries.edition, entries.edition.node.graph
    functions = {p.agent: p.abbreviation for p in edition.people(RAKM.contributor)}

    def add(agent: Agent, person: str, body: str, function: str = "") -> None:
        ppn, number = _link(graph, agent.term)
        result.add(
            body if agent.is_body else person,
            ppn,
            *name_subfields(agent),
            ("B", function),
            number,
        )

    if entries.creator:
        add(entries.creator, "028A", "029A")
    for agent in dict.fromkeys((*entries.named_agents(), *functions)):
        if agent != entries.creator:
            add(agent, "028C", "029F", functions.get(agent, ""))
    for performer in dict.fromkeys(person.agent for person in entries.performers):
        add(performer, "028E", "029E")


def _add_works(result: Record, entries: Entries) -> None:
    """No 3210 where it equals the title proper (8.1), unless it holds a link. 3211 holds links."""
    edition, graph = entries.edition, entries.edition.node.graph
    own = edition.resource.contents
    ppn, number = _link(graph, authority_of(own[0]) if len(own) == 1 else None)
    if entries.has_own_uniform_title or (entries.uniform and (ppn[1] or number[1])):
        result.add("022A", ppn, ("a", _marked_title(entries.uniform)), number)
    for work in dict.fromkeys(content.work for content in edition.contents):
        if work and own != (work,):
            ppn, number = _link(graph, authority_of(work))
            if ppn[1] or number[1]:
                title = _marked_title(entries.uniform_title_of(work))
                result.add("022A/01", ppn, ("a", title), number)


def _link(graph: Triples, term: Term | None) -> tuple[tuple[str, str], tuple[str, str]]:
    """The subfields with a PPN and with a GND number."""
    ppn, number = (graph.text(term, RAKM.ppn), gnd_number(graph, term)) if term else ("", "")
    return ("9", ppn), ("7", number and f"gnd/{number}")


def _add_titles(result: Record, entries: Entries, is_volume: bool) -> None:
    """No 3220 beside a 3210 (8.1)."""
    edition, style = entries.edition, entries.style
    node = areas.title_node(edition)
    _add_works(result, entries)
    if filing := node.title(RAKM.filingTitle):
        result.add("027A" if result.has("022A") else "025@", ("a", _marked(filing)))
    others = [c.node.title(RAKM.filingTitle) for c in edition.contents if c is not edition.lead]
    for title in filter(None, others):
        result.add("027A", ("a", _marked(title)))
    for variant in edition.node.titles(RAKM.variantTitle):
        result.add("027A", ("a", _marked(variant)))
    result.add(
        "021A",
        ("a", _marked(edition.title) if edition.title else entries.title and f"[{entries.title}]"),
        ("n", not is_volume and edition.designation),
        ("d", "; ".join(areas.other_titles(edition, style))),
        *(("f", own) for own in areas.parallel_titles(node.all(RAKM.parallelTitle), style)),
        ("h", areas.responsibility(edition, style)),
    )


def _add_notes(result: Record, entries: Entries) -> None:
    node = entries.edition.node
    whole_item = [
        f"Zusatz zur gesamten Vorlage: {t}" for t in node.texts(RAKM.wholeItemInformation)
    ]
    on_titles = [note.text for note in footnotes.title_notes(entries) if note.rule != "M 162,2"]
    general = [text for predicate in _GENERAL_NOTES for text in node.texts(predicate)]
    on_titles += [text for text in general if text.startswith(_ON_TITLES)]
    undivided = [text for text in general if CONTENTS_PHRASE.match(text)]
    general = [text for text in general if text not in (*on_titles, *undivided)]
    recorded = [footnotes.introduced("Aufn.", text) for text in node.texts(RAKM.recordingNote)]
    for tag, texts in (
        ("037A", [*general, *footnotes.related_notes(node), *node.texts(RAKM.copyNote)]),
        ("037B", node.texts(RAKM.formNote)),
        ("046H", footnotes.imprint_notes(node)),
        ("046N", [areas.joined(". - ", (*footnotes.performer_notes(entries), *recorded))]),
    ):
        for text in texts:
            result.add(tag, ("a", text))
    for phrase, _, text in (note.partition(": ") for note in (*on_titles, *whole_item)):
        result.add("046D", ("i", phrase), ("a", text))
    for text in undivided:  # titles alone may stand in one $u (4.9.2.1; 4.9.2.2)
        result.add("046M", ("u", text))
    for listed in footnotes.listed_contents(entries, with_untitled=True):
        result.add(
            "046M",
            ("i", listed.phrase),
            ("a", _marked(listed.title)),
            ("d", "; ".join(listed.node.texts(RAKM.otherTitleInformation))),
            ("f", listed.node.text(RAKM.parallelTitle)),
            ("h", listed.responsibility),
            ("r", _marked_title(listed.uniform)),
        )


def _search_words(result: Record, entries: Entries) -> Iterator[str]:
    """Numbers, keys and years of its works that no indexed title has (7.4)."""
    indexed = [
        *result.values("022A", "a"),
        *result.values("021A", "ad"),
        *result.values("046M", "ar"),
    ]
    said = (text for work in entries.edition.works for text in entries.naming.identifiers(work))
    for text in dict.fromkeys(said):
        size = len(text.split())
        runs = (
            " ".join(t.split()[at : at + size]) for t in indexed for at in range(len(t.split()))
        )
        if not any(same(text, run) for run in runs):
            yield text


def _marked(title: Text) -> str:
    return notation.marked_text(title, "", "@")


def _marked_title(title: Title) -> str:
    return _marked(Text(notation.rak(title), skip=title[0].nonfiling)) if title else ""
