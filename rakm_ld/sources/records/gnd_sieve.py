"""Most of a GND dump is not music, so its triples are dropped before they are spelt out."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import chain, islice
from typing import Any, NamedTuple

import pyoxigraph as ox

from rakm_ld.rdf.namespaces import GNDO, OWL, RDF, current
from rakm_ld.rdf.terms import Term, local_name
from rakm_ld.sources.models.gnd import CLASSES, TAKEN
from rakm_ld.sources.records.register import Statement

# What is kept of entities that are no musical works, under the register's names.
KEPT = {
    "preferredNameForThePerson": "name",
    "preferredNameForTheCorporateBody": "body",
    "preferredNameForTheSubjectHeading": "term",
    "dateOfBirth": "born",
    "dateOfDeath": "died",
}

_READ = {*KEPT, *TAKEN, "value"}
_AT_ONCE = 50_000  # quads


class Sifted(NamedTuple):
    others: list[Term]  # entities that are no music
    names: list[Statement]  # what is kept of them
    statements: list[Statement]  # of music, and of whatever may be; each by its key


def sifted(quads: Iterable[ox.Quad]) -> Iterator[Sifted]:
    """A dump has each entity's triples together, and its class first. Any other order is slower."""
    remaining = iter(quads)
    for first in remaining:
        yield _sifted(chain([first], islice(remaining, _AT_ONCE)))


def _sifted(quads: Iterable[ox.Quad]) -> Sifted:
    others, names, statements = found = Sifted([], [], [])
    keys: dict[ox.NamedNode, str] = {}
    idle: set[ox.NamedNode] = set()  # predicates that no record takes
    node: Any = None  # the entity that is passing by, since its class was given
    term, is_music, is_other = "", False, False
    for quad in quads:
        predicate = quad.predicate
        if is_other and predicate in idle:
            continue
        if not (key := keys.get(predicate)):
            key = keys[predicate] = key_of(str(predicate))
            idle.update([predicate] if key not in _READ else ())
        subject, value = quad.subject, quad.object
        if key == "type":
            if subject != node:
                node, term, is_music, is_other = subject, _spelt(subject), False, False
            kind = class_name(_spelt(value))
            is_music = is_music or kind in CLASSES
            is_other = not is_music and (is_other or excludes_music(kind))
            if is_other:
                others.append(term)
            else:
                statements.append((term, key, _spelt(value)))
        elif subject != node:
            statements.append((_spelt(subject), key, str(value)))
        elif not is_other:
            statements.append((term, key, str(value)))
        elif key in KEPT:
            names.append((term, KEPT[key], value.value))  # type: ignore[union-attr]
    return found


@lru_cache(maxsize=1 << 10)
def class_name(term: Term) -> str:
    return local_name(term) if current(term) in GNDO else ""


@lru_cache(maxsize=1 << 10)
def excludes_music(kind: str) -> bool:
    """A manuscript or a collection may be a musical work as well."""
    return bool(kind) and not kind.endswith(("Manuscript", "Collection", "Expression", "Resource"))


@lru_cache(maxsize=1 << 10)
def key_of(predicate: Term) -> str:
    """The local name, as lobid's JSON has it. Other vocabularies must not pass for the GND's."""
    name, term = local_name(predicate), current(predicate)
    is_meant = term in GNDO or term in (RDF.type, RDF.value, OWL.sameAs) or name not in _READ
    return name if is_meant and name else predicate


def _spelt(node: Any) -> Term:
    return current(f"<{node.value}>") if isinstance(node, ox.NamedNode) else str(node)
