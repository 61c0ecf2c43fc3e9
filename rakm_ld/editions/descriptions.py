"""The catalogue records of editions."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from rakm_ld.editions import areas, footnotes, ids
from rakm_ld.editions.entries import Entries, Entry, same
from rakm_ld.editions.naming import Naming
from rakm_ld.editions.style import style_named
from rakm_ld.facts.editions import Content, Editions
from rakm_ld.facts.model import Resource
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import Term
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say
from rakm_ld.support.notes import Note, status_of
from rakm_ld.titles import notation
from rakm_ld.titles.elements import Element, Kind
from rakm_ld.titles.filing import sort_key
from rakm_ld.titles.generator import Generator


@dataclass(frozen=True)
class Description:
    """The catalogue record of one edition."""

    resource: str
    main_entry: Entry
    text: str
    """From the title to the series, with the prescribed punctuation."""
    notes: tuple[Entry, ...]
    numbers: str
    volumes: tuple[str, ...]
    added_entries: tuple[Entry, ...]
    analytics: tuple[str, ...]
    """The "In:" records of contained works, which may stand in for their added entries."""
    location: str
    remarks: tuple[Note, ...] = ()
    """What `label` says of its uniform title. They are no part of the record."""

    @property
    def status(self) -> str:
        """ "sure", or "check" if someone must look at the remarks."""
        return status_of(self.remarks)


def no_editions(resources: Sequence[Resource]) -> InputError:
    return InputError(say("edition.none", count=len(resources)))


def descriptions_of(
    editions: Editions,
    generator: Generator,
    names: Mapping[Term, str],
    locations: Mapping[Term, str],
) -> dict[Term, Description]:
    style, found = style_named(generator.profile.name), {}
    naming = Naming.from_generator(generator)
    for term, edition in editions.items():
        entries = Entries(edition, naming, style)
        volumes = [Entries(own, naming, style) for own in editions.volumes.get(term, ())]
        volumes.sort(
            key=lambda own: sort_key(
                (Element(Kind.NUMBER, own.edition.node.text(RAKM.numbering), ""),)
            )
        )
        if style.name == "ids":
            text, notes, numbers = ids.description(ids.record(entries, entered=""))
        else:
            text = _text(entries, has_volumes=bool(volumes))
            notes, numbers = [*footnotes.notes(entries)], areas.numbers(edition.node, style)
        found[term] = Description(
            names.get(term) or term[1:-1],
            entries.main(),
            text,
            tuple(notes),
            numbers,
            tuple(map(_volume, volumes)),
            tuple(entries.added()),
            tuple(_analytic(c, entries) for c in entries.entered_contents() if c.title),
            locations.get(term, ""),
        )
    return found


def _title_group(entries: Entries, with_material: bool = True) -> str:
    edition, style, material = entries.edition, entries.style, entries.edition.designation
    parallels = areas.parallel_titles(areas.title_node(edition).all(RAKM.parallelTitle), style)
    return areas.punctuated(
        [
            ("", edition.title.value if edition.title else entries.title and f"[{entries.title}]"),
            (" ", f"[{material}]" if material and with_material else ""),
            (" : ", " ; ".join(areas.other_titles(edition, style))),
            *((" = ", str(parallel)) for parallel in parallels),
            (" / ", areas.responsibility(edition, style)),
        ]
    )


def _edition_group(entries: Entries) -> str:
    said = areas.edition_statement(entries.edition, entries.style)
    return areas.joined(" / ", (said, entries.edition.node.text(RAKM.editionResponsibility)))


def _text(entries: Entries, has_volumes: bool) -> str:
    """The whole of a multipart item has no year (M 147,6)."""
    edition, node = entries.edition, entries.edition.node
    imprint = " ; ".join(areas.joined(" : ", own) for own in areas.imprints(edition))
    series = areas.series(node)
    if (host := edition.host) and host.title:
        series.insert(0, (host.title.value, node.text(RAKM.numbering)))
    groups = (
        _title_group(entries),
        _edition_group(entries),
        areas.joined(", ", (imprint, "" if has_volumes else areas.date(node))),
        str(areas.physical(edition)),
        " ".join(f"({areas.joined(' ; ', own)})" for own in series),
    )
    return areas.joined(". - ", groups)


def _volume(entries: Entries) -> str:
    """What holds for one volume alone, after its number (M 166,2; M 168,1)."""
    edition, node = entries.edition, entries.edition.node
    title = _title_group(entries, with_material=False) if edition.title else ""
    groups = (
        areas.joined(". ", (node.text(RAKM.numbering), title)),
        _edition_group(entries),
        areas.date(node),
        str(areas.physical(edition)),
        areas.numbers(node, entries.style),
    )
    return areas.joined(". - ", groups)


def _analytic(content: Content, entries: Entries) -> str:
    """Anlage M 12."""
    edition, material, node = entries.edition, entries.edition.designation, content.node
    assert content.title
    host = areas.responsibility(edition, entries.style)
    is_alone = len(edition.composers) == 1
    composer = edition.composer_of(content)
    first = areas.punctuated(
        [
            ("", composer.name if composer else ""),
            (": ", content.title.value),
            (" ", f"[{material}]" if material else ""),
            (" : ", " ; ".join(node.texts(RAKM.otherTitleInformation))),
            (" / ", areas.joined(". ", node.texts(RAKM.responsibility)) or host * is_alone),
        ]
    )
    uniform = notation.rak(entries.uniform_title_of(content.work))
    physical = areas.physical(edition)
    place = "".join(own for own, _ in areas.imprints(edition)[:1])
    within = (
        areas.joined(" / ", (edition.title.value if edition.title else "", host)),
        areas.joined(", ", (place, areas.date(edition.node))),
        str(physical._replace(extent=node.text(RAKM.locator) or physical.extent)),
    )
    note = (
        f"Einheitssacht.: {uniform}" if uniform and not same(uniform, content.title.value) else ""
    )
    return areas.joined("\n", (first, note, f"In: {areas.joined('. - ', within)}"))
