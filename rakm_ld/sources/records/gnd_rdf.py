"""The GND as RDF and as lobid's JSON. Each musical work becomes the PICA+ record it came from."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Any

from rakm_ld.rdf.namespaces import BASE, GND, GNDO, current
from rakm_ld.rdf.terms import Term, is_literal, local_name, value_of
from rakm_ld.records.record import Record
from rakm_ld.sources.models.gnd import CLASSES, COUNTS, LINKED, Entity, Value, record_of
from rakm_ld.sources.records.gnd_sieve import KEPT, Sifted, class_name, excludes_music, key_of
from rakm_ld.sources.records.register import Register
from rakm_ld.support.messages import say

WORK_NAMES = (GNDO.preferredNameForTheWork, GNDO.preferredNameForTheWork.replace("s:", ":", 1))

_LOBID = re.compile(r'"@context" ?: ?"https?://lobid\.org/gnd|"preferredName" ?: ?"')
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
        self._has_strays = False  # statements that came before their subject's class
        self.source = "graph"  # the name of what is being read
        self.scope = 0  # its number among the documents

    @property
    def has_works(self) -> bool:
        return bool(self._works)

    def take(self, sifted: Sifted) -> None:
        for statement in sifted.statements:
            self._take(*statement)
        for subject in sifted.others:
            self._note_other(subject)
        self._register.add(sifted.names)

    def update(self, triples: Iterable[Sequence[Term]]) -> None:
        for subject, predicate, value in triples:
            self._take(current(subject), key_of(predicate), value)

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

    def _take(self, subject: Term, key: str, value: Term) -> None:
        if key == "type":
            self._note_class(subject, class_name(value))
        if key in KEPT:
            self._register.add([(subject, KEPT[key], value_of(value))])
        elif subject in self._works:
            self._works[subject][1].append((key, self._own(value)))
        elif subject not in self._others and not subject.endswith("/about>"):
            self._has_strays = self._has_strays or subject[0] != "_"
            self._register.add([(self._own(subject), key, self._own(value))])

    def _own(self, term: Term) -> Term:
        """A blank node's label holds within its document only."""
        return f"{term} {self.scope}" if term[0] == "_" else current(term)

    def _note_class(self, subject: Term, kind: str) -> None:
        if kind in CLASSES:
            if subject in self._others:
                del self._others[subject]
                self._skipped[self._not_music] -= 1
            self._works.setdefault(subject, (self.source, []))
        elif excludes_music(kind):
            self._note_other(subject)

    def _note_other(self, subject: Term) -> None:
        if subject not in self._works and subject not in self._others:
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
