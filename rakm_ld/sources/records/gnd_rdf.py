"""The GND as RDF and as lobid's JSON. Each musical work becomes the PICA+ record it came from."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple, TypeAlias

import pyoxigraph as ox

from rakm_ld.rdf.namespaces import BASE, GNDO, OWL, RDF
from rakm_ld.rdf.terms import Term, is_literal, local_name, value_of
from rakm_ld.rdf.triples import spelt
from rakm_ld.records.authorities import gnd_id
from rakm_ld.records.record import Field, Record
from rakm_ld.sources.records.register import Register

NOT_MUSIC = "GND entities that are no musical works"
CLASSES = {"MusicalWork": "wim", "VersionOfAMusicalWork": "wif"}
# What is kept of entities that are no musical works, under the register's names.
KEPT = {
    "preferredNameForThePerson": "name",
    "preferredNameForTheCorporateBody": "body",
    "preferredNameForTheSubjectHeading": "term",
    "dateOfBirth": "born",
    "dateOfDeath": "died",
}

_OLD_NAMESPACE = re.compile(r"<http://d-nb\.info/")
_LOBID = re.compile(r'"@context" ?: ?"https?://lobid\.org/gnd|"preferredName" ?: ?"')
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
_COUNTS = ("numberOfPerformersOfTheSameMedium", "numberOfEnsemblesOfTheSameType")
_IMPLIED = {"id", "type", "@context", "gndIdentifier", "totalNumberOfPerformers"}
_RECENT = 1_000  # subjects whose class is remembered; a dump has each one's triples together


class Value(NamedTuple):
    address: str = ""
    text: str = ""
    number: str = ""


_Entity: TypeAlias = dict[str, list[Value]]


def is_gnd(start: str) -> bool:
    """Whether RDF is the GND's own, and no graph of ours that merely mentions it."""
    return "d-nb.info/standards/elementset/gnd#" in start and BASE not in start


def is_lobid(start: str) -> bool:
    return bool(_LOBID.search(start))


class Dump:
    """Triples in any order. Only the subjects of music stay in memory."""

    def __init__(self, register: Register, skipped: Counter[str]) -> None:
        self._register, self._skipped = register, skipped
        self._works: dict[Term, str] = {}
        self._others: dict[Term, None] = {}
        self.prefixes: dict[str, str] = {}
        self.source = "graph"  # the name of what is being read

    @property
    def has_works(self) -> bool:
        return bool(self._works)

    def predicates(self) -> list[Term]:
        """Never none, so that the blank nodes of each file get labels of their own."""
        return [RDF.type]

    def load(self, quads: Iterable[ox.Quad]) -> None:
        for chunk in spelt(quads):
            self.update(chunk)

    def update(self, triples: Iterable[Sequence[Term]]) -> None:
        self._register.add([*self._kept(triples, self.source)])

    def records(self) -> Iterator[Record]:
        for term, name in self._works.items():
            said = self._register.about(term)
            entity = {key: [*map(self._value, values)] for key, values in said.items()}
            yield record_of(value_of(term), entity, f"{name}, {local_name(term)}")

    def _kept(self, triples: Iterable[Sequence[Term]], name: str) -> Iterator[tuple[str, str, str]]:
        for subject, predicate, value in triples:
            subject, predicate = _current(subject), _current(predicate)
            key = predicate[len(GNDO.address) + 1 : -1] if predicate in GNDO else ""
            if predicate == RDF.type and _current(value) in GNDO:
                self._note_class(subject, local_name(value), name)
                key = "type"
            if key in KEPT:
                yield subject, KEPT[key], value_of(value)
            elif subject not in self._others and not subject.endswith("/about>"):
                yield subject, key or local_name(predicate), _current(value)

    def _note_class(self, subject: Term, kind: str, name: str) -> None:
        if kind in CLASSES:
            if subject in self._others:
                del self._others[subject]
                self._skipped[NOT_MUSIC] -= 1
            self._works.setdefault(subject, name)
        elif subject not in self._works and subject not in self._others and _excludes_music(kind):
            self._others[subject] = None
            self._skipped[NOT_MUSIC] += 1
            if len(self._others) > _RECENT:
                del self._others[next(iter(self._others))]

    def _value(self, term: Term) -> Value:
        if term[0] != "_":
            return Value(text=value_of(term)) if is_literal(term) else Value(value_of(term))
        said = self._register.about(term)
        counts = [value_of(count) for key in _COUNTS for count in said.get(key, ())]
        inner = next((v for v in said.get("value", ()) if v[0] != "_"), '""')
        return self._value(inner)._replace(number="".join(counts[:1]))


def lobid_entity(document: dict[str, Any], register: Register, location: str) -> Record | None:
    """The record of a musical work. Of any other entity only name and years are kept."""
    entity = {key: [*_json_values(value)] for key, value in document.items()}
    address = next((value.text for value in entity.get("id", ())), "")
    types = [value.text for value in entity.get("type", ())]
    if not CLASSES.keys().isdisjoint(types):
        entity["type"] = [Value(kind) for kind in types]
        entity["sameAs"] = [Value(value.address) for value in entity.get("sameAs", ())]
        return record_of(address, entity, location)
    kind = "name" if "Person" in types else "body" if "CorporateBody" in types else "term"
    names = {"preferredName": kind, **KEPT}
    register.add(
        (_current(f"<{address}>"), name, value.text)
        for key, name in names.items()
        for value in entity.get(key, ())
    )
    return None


def record_of(address: str, entity: _Entity, location: str) -> Record:
    record = Record(location=location)
    types = [local_name(f"<{value.address}>") for value in entity.get("type", ())]
    record.add("002@", ("0", "Tu"))
    record.add("004B", *(("a", CLASSES[kind]) for kind in types if kind in CLASSES))
    record.add("003U", ("a", address))
    for key, values in entity.items():
        for value in values:
            if field := _field(key, value):
                record.fields.append(field)
            elif key not in _IMPLIED and not key.startswith("mediumOfPerformance"):
                record.fields.append(Field(key, ()))
    record.fields += _media(entity)
    return record


def _field(key: str, value: Value) -> Field | None:
    link = ("7", (number := gnd_id([value.address])) and f"gnd/{number}")
    if key in _TEXTS:
        return Field.of(_TEXTS[key][0], (_TEXTS[key][1], value.text), *[link] * (not value.text))
    if key in _AGENTS:
        return Field.of("028R", link, ("a", value.text), ("4", _AGENTS[key]))
    if key in _WORKS:
        return Field.of("022R", link, ("t", value.text), ("4", _WORKS[key]))
    if key in _DATES:
        return Field.of("060R", ("d", value.text), ("4", _DATES[key]))
    if key == "formOfWorkAndExpression":
        return Field.of("032W", link, ("a", value.text))
    if key == "broaderTermInstantial":
        return Field.of("041R", link, ("a", value.text), ("4", "obin"))
    return (
        Field.of("006Y", ("S", "sameAs"), ("0", value.address))
        if key == local_name(OWL.sameAs)
        else None
    )


def _media(entity: _Entity) -> Iterator[Field]:
    """A counted medium stands as a link, as a node with the count, and as text. It is one."""
    linked: dict[str, Value] = {}
    for value in entity.get("mediumOfPerformance", ()):
        known = linked.get(value.address or value.text, value)
        linked[value.address or value.text] = known._replace(number=known.number or value.number)
    for value in linked.values():
        number = gnd_id([value.address])
        yield Field.of(
            "032X", ("7", number and f"gnd/{number}"), ("a", value.text), ("n", value.number)
        )
    for value in entity.get("mediumOfPerformanceAsLiteral", ()):
        yield Field.of("032X", ("L", value.text))


def _json_values(value: Any) -> Iterator[Value]:
    for item in value if isinstance(value, list) else [value]:
        if isinstance(item, dict):
            counts = [found.text for key in _COUNTS for found in _json_values(item.get(key, []))]
            address, label = str(item.get("id", "")), str(item.get("label", ""))
            yield Value(address, "" if label == address else label, "".join(counts[:1]))
        elif isinstance(item, str | int):
            yield Value(text=str(item))


def _excludes_music(kind: str) -> bool:
    """A manuscript or a collection may be a musical work as well."""
    return not kind.endswith(("Manuscript", "Collection", "Expression", "Resource"))


def _current(term: Term) -> Term:
    """The GND's IRIs began with http: until 2019."""
    return "<https" + term[5:] if _OLD_NAMESPACE.match(term) else term
