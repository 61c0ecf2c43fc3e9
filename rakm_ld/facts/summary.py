"""A resource's facts as lines for a reader."""

from collections.abc import Iterator

from rakm_ld.facts.model import Expression, Manifestation, Resource, Work
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.vocabulary.classes import class_names
from rakm_ld.vocabulary.concepts import Performer
from rakm_ld.vocabulary.numbering import Series

_SERIES = {Series.OPUS: "opus", Series.SERIAL: "number"}
_ROLES = {
    RAKM.Solo: "solo",
    RAKM.Alternative: "alternativ",
    RAKM.AdLibitum: "ad lib.",
    RAKM.SomeMovements: "in einzelnen Sätzen",
}


def fact_lines(resource: Resource, with_sources: bool = False) -> Iterator[tuple[str, str]]:
    """Each fact under the name of its column in a table. A "type" begins each resource."""
    if with_sources and (source := _source(resource)):
        yield from fact_lines(source, with_sources)
    lines: list[tuple[str, object]] = [("type", class_names(resource.classes))]
    if isinstance(resource, Work):
        texts = (resource.title, resource.incipit, resource.german_title)
        names = ("title", "incipit", "german_title")
        lines += [(name, text.value) for name, text in zip(names, texts, strict=True) if text]
        lines += [("nickname", text.value) for text in resource.nicknames]
        lines += [("form", resource.form and resource.form.name)]
    lines += [("scoring", "; ".join(map(performer_text, resource.scoring)))]
    if isinstance(resource, Work):
        lines += [(_SERIES.get(n.series, "catalogue"), n) for n in resource.numbers]
        lines += [("repertoire", repertoire.name) for repertoire in resource.repertoires]
        lines += [
            ("voices", resource.voices),
            ("category", resource.category and resource.category.name),
            ("qualifier", resource.qualifier),
            ("position", resource.position),
            ("division", resource.division),
            ("version_name", resource.version_name),
            ("shares_title", resource.shares_title and "yes"),
        ]
    lines += [("key", resource.key and resource.key.name)]
    lines += [("year", resource.completed), ("published", resource.published)]
    if isinstance(resource, Expression):
        lines += [("arranger", arranger.name) for arranger in resource.arrangers]
    if isinstance(resource, Manifestation):
        lines += [("material", resource.material and resource.material.name)]
    yield from ((name, str(value)) for name, value in lines if value)


def performer_text(performer: Performer) -> str:
    """ "Violine (2)", "Klavier 4hdg.", "Viola (alternativ)"."""
    medium, number, hands, role = performer
    return "".join(
        [
            medium.name,
            f" ({number})" * (number > 1),
            f" {hands}hdg." if hands else "",
            f" ({_ROLES[role]})" if role else "",
        ]
    )


def _source(resource: Resource) -> Resource | None:
    if isinstance(resource, Work):
        return resource.parent
    contents = resource.contents if isinstance(resource, Expression | Manifestation) else ()
    return contents[0] if len(contents) == 1 else None
