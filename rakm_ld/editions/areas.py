"""The groups of a description by RAK-Musik, each as its pieces (M 114; M 126 - M 165d)."""

from collections.abc import Iterable
from typing import NamedTuple

from rakm_ld.editions.style import Style
from rakm_ld.facts.editions import Edition
from rakm_ld.facts.statements import Node
from rakm_ld.rdf.namespaces import CARRIER, RAKM
from rakm_ld.vocabulary import standard_numbers
from rakm_ld.vocabulary.schemes import CARRIERS

AND_OTHERS = " [u.a.]"


class Physical(NamedTuple):
    extent: str
    details: str
    size: str
    accompanying: str

    def __str__(self) -> str:
        return punctuated(zip(("", " : ", " ; ", " + "), self, strict=True))


def punctuated(pieces: Iterable[tuple[str, str]]) -> str:
    """Each piece after its mark. The first has none, and no stop is doubled (M 122).

    >>> punctuated([(". - ", "Beih."), (" : ", ""), (". - ", "(Musica sacra)")])
    'Beih. - (Musica sacra)'
    """
    text = ""
    for mark, piece in pieces:
        if piece and text:
            text += mark.removeprefix("." if text.endswith((".", "?", "!")) else "")
        text += piece
    return text


def joined(mark: str, pieces: Iterable[str]) -> str:
    return punctuated((mark, piece) for piece in pieces)


def in_one_language(nodes: list[Node], own: str, style: Style) -> list[str]:
    """Of statements in several languages, those in the title's, else the first (M 134,5; 141,4)."""
    languages = [node.language for node in nodes if node.language]
    wanted = ("de", own) if style.prefers_german else (own,)
    chosen = next((language for language in (*wanted, *languages) if language in languages), "")
    return [str(node) for node in nodes if node.language in ("", chosen)]


def parallel_titles(nodes: list[Node], style: Style) -> list[Node]:
    """The first and one in German; by the alternative, the German one alone (M 126,2).

    A title of unknown language stays.
    """
    german = next((node for node in nodes if node.language == "de"), None)
    kept = (german,) if style.prefers_german else (german, *nodes[:1])
    return [node for node in nodes if node in kept or not node.language]


def title_node(edition: Edition) -> Node:
    return edition.lead.node if edition.lead else edition.node


def other_titles(edition: Edition, style: Style) -> list[str]:
    own = edition.title.language.partition("-")[0] if edition.title else ""
    return in_one_language(title_node(edition).all(RAKM.otherTitleInformation), own, style)


def responsibility(edition: Edition, style: Style) -> str:
    """RAK names a reduction's author here, the SWB with the edition (M 141,1; SWB 4.5)."""
    nodes = dict.fromkeys((title_node(edition), edition.node))
    said = [text for node in nodes for text in node.texts(RAKM.responsibility)]
    reduction = "" if style.reduction_is_edition else edition.node.text(RAKM.reductionStatement)
    return joined(". ", (*said, reduction))


def edition_statement(edition: Edition, style: Style) -> str:
    """The musical presentation stands before the bibliographic edition (M 141,1)."""
    node = edition.node
    own = edition.title.language.partition("-")[0] if edition.title else ""
    presentation = in_one_language(node.all(RAKM.musicalPresentation), own, style)
    if reduction := node.text(RAKM.reductionStatement):
        presentation = [text for text in presentation if text.strip("[]") not in reduction]
        presentation = [reduction] * style.reduction_is_edition + presentation
    return joined(
        ", ", (*presentation, *in_one_language(node.all(RAKM.editionStatement), own, style))
    )


def imprints(edition: Edition) -> list[tuple[str, str]]:
    """Place and name of the first publisher, and of the first distributor (M 145,2)."""
    nodes = edition.node.all(RAKM.imprint)
    distributors = [node for node in nodes if node.text(RAKM.distribution)]
    publishers = [node for node in nodes if node not in distributors]
    found = []
    for node in (*publishers[:1], *distributors[:1]):
        places, name = node.texts(RAKM.place), node.text(RAKM.publisher)
        unknown = "[S.l.]" if edition.is_published else ""
        place = _first_of(places[0], len(places)) if places else unknown
        if kind := node.text(RAKM.distribution):
            found.append((place, f"{name} [{kind}]"))
        else:
            found.append((place, name and _first_of(name, len(publishers))))
    return found


def date(node: Node) -> str:
    """The year of publication; else the latest of the copyright and P years (M 147)."""
    for predicate, pattern in (
        (RAKM.dateStatement, "{}"),
        (RAKM.publicationYear, "{}"),
        (RAKM.ascertainedYear, "[{}]"),
        (RAKM.estimatedYear, "[ca. {}]"),
    ):
        if given := node.text(predicate):
            return pattern.format(given)
    years = [(year, 0, "c") for year in node.numbers(RAKM.copyrightYear)]
    years += [(year, 1, "P") for year in node.numbers(RAKM.phonogramYear)]
    return f"{max(years)[2]} {max(years)[0]}" if years else ""


def physical(edition: Edition) -> Physical:
    """Parts beside a score are accompanying material (M 151 - M 153)."""
    node, carrier = edition.node, edition.carrier
    pages, scores, parts = map(node.number, (RAKM.pageCount, RAKM.scoreCount, RAKM.partCount))
    extent = node.text(RAKM.extent) or (units(edition) if carrier else "")
    if pages and not extent:
        is_several = scores and scores > 1
        extent = f"{scores} Spielpartituren (je {pages} S.)" if is_several else f"{pages} S."
    elif scores and not extent:
        extent = f"{scores} {'Spielpartituren' if scores > 1 else 'Partitur'}"
    beside = [f"{parts} St."] if parts else []
    extent = extent or "".join(beside.pop() for _ in beside[:1])
    is_fixed = carrier and CARRIERS.value(carrier, RAKM.hasFixedSize)
    return Physical(
        extent,
        ", ".join(node.texts(RAKM.physicalDetail)),
        "" if is_fixed else node.text(RAKM.dimensions),
        ", ".join((*beside, *node.texts(RAKM.accompanyingMaterial))),
    )


def units(edition: Edition) -> str:
    """ "3 CDs in Box", "1 Videokassette (VHS, 97 Min.)" (M 151a)."""
    node, carrier = edition.node, edition.carrier
    assert carrier
    count = node.number(RAKM.carrierCount) or 1
    name = carrier.abbreviation or (
        CARRIERS.value(carrier, RAKM.plural) if count > 1 else carrier.name
    )
    code, minutes = node.text(RAKM.regionCode), node.number(RAKM.duration)
    said = [*node.texts(RAKM.technicalSystem), code and f"Ländercode {code}"]
    brackets = joined(", ", (*said, f"{minutes} Min." if minutes else ""))
    text = name if carrier.term == CARRIER["online-ressource"] else f"{count} {name}"
    return punctuated(
        [("", text), (" in ", node.text(RAKM.container)), (" ", brackets and f"({brackets})")]
    )


def series(node: Node) -> list[tuple[str, str]]:
    return [(str(own), own.text(RAKM.numbering)) for own in node.all(RAKM.series) if str(own)]


def standard(node: Node, kind: str) -> tuple[list[str], list[str]]:
    """The ISMNs or ISBNs that are well formed, with hyphens, and those that are not."""
    given = node.texts(RAKM[kind.lower()])
    sound = [number for number in given if standard_numbers.is_valid(kind, number)]
    wrong = [number for number in given if number not in sound]
    wrong += node.texts(RAKM[f"misprinted{kind.capitalize()}"])
    return (
        [standard_numbers.hyphenated(kind, number) for number in sound],
        [standard_numbers.split(number)[0] for number in wrong],
    )


def order_numbers(node: Node, style: Style) -> list[tuple[str, list[str]]]:
    """The plate number only stands in for a publisher's number (M 165b - M 165d)."""
    label = node.text(RAKM.recordLabel) if style.names_label else ""
    own = [joined(" ", (label, number)) for number in node.texts(RAKM.publisherNumber)]
    return [
        ("Best.-Nr.", own),
        ("Pl.-Nr.", [] if own else node.texts(RAKM.plateNumber)),
        ("Vertr.-Nr.", node.texts(RAKM.distributorNumber)),
    ]


def numbers(node: Node, style: Style) -> str:
    """Numbers of one kind are joined by a dash, and kinds by a stop and a dash (M 164; M 165c)."""
    kinds = []
    for kind in ("ISBN", "ISSN", "ISMN"):
        sound, wrong = standard(node, kind)
        key_title = node.text(RAKM.keyTitle) if kind == "ISSN" else ""
        sound = [joined(" = ", (number, key_title)) for number in sound]
        kinds.append((kind, [*sound, *(f"{number} (formal falsch)" for number in wrong)]))
    kinds += order_numbers(node, style)
    return joined(". - ", (" - ".join(f"{name} {n}" for n in own) for name, own in kinds))


def _first_of(text: str, count: int) -> str:
    return text + AND_OTHERS * (count > 1 and not text.endswith(AND_OTHERS))
