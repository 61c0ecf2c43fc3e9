"""The GND as RDF and as lobid's JSON. Each musical work becomes the PICA+ record it came from."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import islice
from typing import Any

import pyoxigraph as ox

from rakm_ld.rdf.namespaces import BASE, GND, GNDO, OWL, RDF
from rakm_ld.rdf.terms import Term, is_literal, local_name, value_of
from rakm_ld.records.record import Record
from rakm_ld.sources.models.gnd import CLASSES, COUNTS, LINKED, TAKEN, Entity, Value, record_of
from rakm_ld.sources.records.register import Register
from rakm_ld.support.messages import say

WORK_NAMES = (GNDO.preferredNameForTheWork, GNDO.preferredNameForTheWork.replace("s:", ":", 1))
# What is kept of entities that are no musical works, under the register's names.
KEPT = {
    "preferredNameForThePerson": "name",
    "preferredNameForTheCorporateBody": "body",
    "preferredNameForTheSubjectHeading": "term",
    "dateOfBirth": "born",
    "dateOfDeath": "died",
}

_LOBID = re.compile(r'"@context" ?: ?"https?://lobid\.org/gnd|"preferredName" ?: ?"')
_READ = {*KEPT, *TAKEN, "value"}
_AT_ONCE = 1_000  # statements for the register
_RECENT = 500  # subjects whose class is remembered; a dump has each one's triples together


def is_gnd(start: str) -> bool:
    """Whether RDF is the GND's own, and no graph of ours that merely mentions it."""
    return "d-nb.info/standards/elementset/gnd#" in start and BASE not in start


def is_lobid(start: str) -> bool:
    return bool(_LOBID.search(start))


class Dump:
    """Triples in any order. Only the subjects of music stay in memory."""

    def __init__(self, register: Register, skipped: Counter[str]) -> None:
        self._register, self._skipped = register, skipped
        self._works: dict[Term, tuple[str, list[tuple[str, Term]]]] = {}  # source, statements
        self._not_music = say("graph.other-gnd-entities")
        self._others: dict[Term, None] = {}
        self._waiting: list[tuple[str, str, str]] = []  # for the register
        self._has_strays = False  # statements that came before their subject's class
        self._keys: dict[ox.NamedNode, str] = {}
        self._idle: set[ox.NamedNode] = set()  # predicates that no record takes
        self.source = "graph"  # the name of what is being read
        self.scope = 0  # its number among the documents

    @property
    def has_works(self) -> bool:
        return bool(self._works)

    def sift(self, quads: Iterable[ox.Quad]) -> None:
        """Most of a dump is not music, so its triples are dropped before they are spelt out."""
        keys, idle, waiting = self._keys, self._idle, self._waiting
        node: Any = None  # the entity that is passing by, since its class was given
        term, is_other, statements = "", False, None
        for quad in quads:
            predicate = quad.predicate
            if is_other and predicate in idle:
                continue
            key = keys.get(predicate) or self._learn(predicate)
            if key == "type":
                node = quad.subject
                self._take(term := _spelt(node), key, _spelt(quad.object))
                is_other, statements = term in self._others, self._works.get(term, ("", None))[1]
            elif quad.subject != node or not (is_other or statements):
                self._take(_spelt(quad.subject), key, str(quad.object))
            elif key in KEPT and is_other:
                waiting.append((term, KEPT[key], quad.object.value))  # type: ignore[union-attr]
            elif statements:
                statements.append((key, self._own(str(quad.object))))
        self._flush()

    def update(self, triples: Iterable[Sequence[Term]]) -> None:
        for subject, predicate, value in triples:
            self._take(current(subject), _key_of(predicate), value)
        self._flush()

    def records(self) -> Iterator[Record]:
        self._gather()
        for term, (source, statements) in self._works.items():
            entity: Entity = {}
            for key, value in sorted(set(statements)):
                entity.setdefault(key, []).append(self._value(value, key))
            yield record_of(value_of(term), entity, f"{source}, {local_name(term)}")
        self._works.clear()

    def _gather(self) -> None:
        """Fetch from the register what the works lack and point to, and what their nodes do."""
        register = self._register
        register.expect(self._works if self._has_strays else ())
        for term, (_, statements) in self._works.items() if self._has_strays else ():
            statements += [(key, own) for key, said in register.about(term).items() for own in said]
        linked = {o for _, said in self._works.values() for key, o in said if key in LINKED}
        register.expect(linked)
        register.expect(own for term in linked for own in register.about(term).get("value", ()))

    def _learn(self, predicate: ox.NamedNode) -> str:
        self._keys[predicate] = key = _key_of(str(predicate))
        if key not in _READ:
            self._idle.add(predicate)
        return key

    def _take(self, subject: Term, key: str, value: Term) -> None:
        if key == "type":
            self._note_class(subject, value)
        if key in KEPT:
            self._waiting.append((subject, KEPT[key], value_of(value)))
        elif subject in self._works:
            self._works[subject][1].append((key, self._own(value)))
        elif subject not in self._others and not subject.endswith("/about>"):
            self._has_strays = self._has_strays or subject[0] != "_"
            self._waiting.append((self._own(subject), key, self._own(value)))
        if len(self._waiting) > _AT_ONCE:
            self._flush()

    def _own(self, term: Term) -> Term:
        """A blank node's label holds within its document only."""
        return f"{term} {self.scope}" if term[0] == "_" else current(term)

    def _flush(self) -> None:
        self._register.add(self._waiting)
        self._waiting.clear()

    def _note_class(self, subject: Term, term: Term) -> None:
        kind = _class_name(term)
        if kind in CLASSES:
            if subject in self._others:
                del self._others[subject]
                self._skipped[self._not_music] -= 1
            self._works.setdefault(subject, (self.source, []))
        elif _excludes_music(kind) and subject not in self._works and subject not in self._others:
            self._others[subject] = None
            self._skipped[self._not_music] += 1
            if len(self._others) > 2 * _RECENT:
                self._others = dict.fromkeys(islice(self._others, _RECENT, None))

    def _value(self, term: Term, key: str) -> Value:
        if is_literal(term):
            return Value(text=value_of(term))
        if term[0] == "<":
            is_named_elsewhere = key in LINKED and term not in GND
            return self._named(term) if is_named_elsewhere else Value(term[1:-1])
        said = self._register.about(term) if key in LINKED else {}
        counts = [value_of(count) for key in COUNTS for count in said.get(key, ())]
        inner = next((v for v in said.get("value", ()) if v[0] != "_"), '""')
        return self._value(inner, key)._replace(number="".join(counts[:1]))

    def _named(self, term: Term) -> Value:
        """A record links by the GND's ids alone, so it names whatever has an IRI of its own."""
        said = {name: values[0] for name, values in self._register.about(term).items()}
        statements = self._works[term][1] if term in self._works else ()
        titles = [value for key, value in statements if key == "preferredNameForTheWork"]
        title = value_of(min(titles, default=said.get("preferredNameForTheWork", '""')))
        name = said.get("name") or said.get("body") or said.get("term") or title
        return Value(term[1:-1], name, born=said.get("born", ""), died=said.get("died", ""))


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
        (current(f"<{address}>"), name, value.text)
        for key, name in names.items()
        for value in entity.get(key, ())
    )
    return None


def _json_values(value: Any) -> Iterator[Value]:
    for item in value if isinstance(value, list) else [value]:
        if isinstance(item, dict):
            counts = [found.text for key in COUNTS for found in _json_values(item.get(key, []))]
            address, label = str(item.get("id", "")), str(item.get("label", ""))
            yield Value(address, "" if label == address else label, "".join(counts[:1]))
        elif isinstance(item, str | int):
            yield Value(text=str(item))


@lru_cache(maxsize=1 << 10)
def _class_name(term: Term) -> str:
    return local_name(term) if current(term) in GNDO else ""


@lru_cache(maxsize=1 << 10)
def _excludes_music(kind: str) -> bool:
    """A manuscript or a collection may be a musical work as well."""
    return bool(kind) and not kind.endswith(("Manuscript", "Collection", "Expression", "Resource"))


def _spelt(node: Any) -> Term:
    return current(f"<{node.value}>") if isinstance(node, ox.NamedNode) else str(node)


def _key_of(predicate: Term) -> str:
    """The local name, as lobid's JSON has it. Other vocabularies must not pass for the GND's."""
    name, term = local_name(predicate), current(predicate)
    is_meant = term in GNDO or term in (RDF.type, RDF.value, OWL.sameAs) or name not in _READ
    return name if is_meant and name else predicate


def current(term: Term) -> Term:
    """The GND's IRIs began with http: until 2019."""
    return "<https" + term[5:] if term.startswith("<http://d-nb.info/") else term
