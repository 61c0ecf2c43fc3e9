"""An entity of the GND's ontology as the PICA+ record that it came from."""

from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from rakm_ld.records.authorities import date_subfields, gnd_id
from rakm_ld.records.record import Field, Record

CLASSES = {"MusicalWork": "wim", "VersionOfAMusicalWork": "wif"}
_AGENTS = {
    "firstComposer": "kom1",
    "composer": "koma",
    "accreditedComposer": "komg",
    "doubtfulComposer": "komw",
    "citedComposer": "komz",
    "librettist": "libr",
    "poet": "dich",
    "relatedPerson": "rela",
}
_WORKS = {"broaderTermPartitive": "obpa", "accordingWork": "werk"}
_TEXTS = {
    "preferredNameForTheWork": ("022A", "a"),
    "preferredName": ("022A", "a"),
    "variantNameForTheWork": ("022@", "a"),
    "variantName": ("022@", "a"),
    "alternativeMediumOfPerformance": ("032X", "p"),
    "thematicIndexNumericDesignationOfMusicalWork": ("032Y", "c"),
    "opusNumericDesignationOfMusicalWork": ("032Y", "b"),
    "serialNumericDesignationOfMusicalWork": ("032Y", "a"),
    "keyOfTheWork": ("032Z", "a"),
    "keyOfTheVersion": ("032Z", "a"),
    "biographicalOrHistoricalInformation": ("050G", "b"),
    "definition": ("050H", "a"),
}
_DATES = {"dateOfProduction": "dats", "dateOfPublication": "datj"}
COUNTS = ("numberOfPerformersOfTheSameMedium", "numberOfEnsemblesOfTheSameType")
_IMPLIED = {"id", "type", "@context", "gndIdentifier", "totalNumberOfPerformers"}
LINKED = {
    *_AGENTS,
    *_WORKS,
    "formOfWorkAndExpression",
    "mediumOfPerformance",
    "broaderTermInstantial",
}
TAKEN = {*LINKED, *_TEXTS, *_DATES, *COUNTS, "type", "sameAs", "mediumOfPerformanceAsLiteral"}


class Value(NamedTuple):
    address: str = ""
    text: str = ""
    number: str = ""
    born: str = ""
    died: str = ""


Entity: TypeAlias = dict[str, list[Value]]


def record_of(address: str, entity: Entity, location: str) -> Record:
    record = Record(location=location)
    types = [value.address.rpartition("#")[2] for value in entity.get("type", ())]
    record.add("002@", ("0", "Tu"))
    record.add("004B", *(("a", CLASSES[kind]) for kind in types if kind in CLASSES))
    record.add("003U", ("a", address))
    for key, values in entity.items():
        for value in values:
            if field := _field(key, value):
                record.fields.append(field)
            elif key not in _IMPLIED and not key.startswith("mediumOfPerformance"):
                record.fields.append(Field(key, (("", value.text or value.address),)))
    record.fields += _media(entity)
    return record


def _field(key: str, value: Value) -> Field | None:
    if key in _TEXTS:
        tag, code = _TEXTS[key]
        return Field(tag, ((code, value.text),)) if value.text else Field.of(tag, _link(value))
    if key in _AGENTS:
        life = (("E", value.born), ("G", value.died))
        return Field.of("028R", _link(value), ("a", value.text), *life, ("4", _AGENTS[key]))
    if key in _WORKS:
        return Field.of("022R", _link(value), ("t", value.text), ("4", _WORKS[key]))
    if key in _DATES:
        return Field.of("060R", *date_subfields(value.text), ("4", _DATES[key]))
    if key == "formOfWorkAndExpression":
        return Field.of("032W", _link(value), ("a", value.text))
    if key == "broaderTermInstantial":
        return Field.of("041R", _link(value), ("a", value.text), ("4", "obin"))
    if key == "sameAs":
        return Field.of("006Y", ("S", "sameAs"), ("0", value.address))
    return None


def _link(value: Value) -> tuple[str, str]:
    number = gnd_id([value.address])
    return "7", number and f"gnd/{number}"


def _media(entity: Entity) -> Iterator[Field]:
    """A counted medium stands as a link, as a node with the count, and as text. It is one."""
    linked: dict[str, Value] = {}
    for value in entity.get("mediumOfPerformance", ()):
        known = linked.get(value.address or value.text, value)
        linked[value.address or value.text] = known._replace(number=known.number or value.number)
    for value in linked.values():
        yield Field.of("032X", _link(value), ("a", value.text), ("n", value.number))
    for value in entity.get("mediumOfPerformanceAsLiteral", ()):
        yield Field.of("032X", ("L", value.text))
