"""Mappings: a SPARQL CONSTRUCT from a model to ours, with a header that describes the model."""

import os
import re
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import chain

from rakm_ld.rdf.namespaces import OURS, PREFIXES, RDF
from rakm_ld.rdf.queries import form_of, tokens
from rakm_ld.rdf.terms import Term
from rakm_ld.rdf.triples import Triples
from rakm_ld.sources.files import opened
from rakm_ld.support.data_files import QUERIES
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say

_GND = """
# Class: gndo:MusicalWork gndo:VersionOfAMusicalWork
# Composer: ?work gndo:firstComposer ?composer
# Composer: ?work gndo:composer ?composer FILTER NOT EXISTS { ?work gndo:firstComposer ?first }
# Whole: ?work gndo:broaderTermPartitive ?whole
# Whole: ?work gndo:accordingWork ?whole
PREFIX gndo: <https://d-nb.info/standards/elementset/gnd#>
gndo:composer gndo:accreditedComposer gndo:doubtfulComposer gndo:citedComposer gndo:librettist
gndo:poet gndo:formOfWorkAndExpression gndo:broaderTermInstantial gndo:mediumOfPerformance rdf:value
"""

_HEADER = re.compile(r"(?m)^# ?(Class|Composer|Whole|Namespace): (.*)$")
_PREFIX = re.compile(r"(?i)\bPREFIX\s+([\w-]*):\s*<([^<>\s]*)>")
_NAME = re.compile(r"<[^<>\s]*>|([A-Za-z][\w-]*|):([\w-]+)")


@dataclass(frozen=True)
class Model:
    """What must be known of a model to fetch its works from a store, by composer."""

    classes: tuple[Term, ...]  # of its works
    composers: tuple[str, ...]  # patterns from ?work to ?composer
    wholes: tuple[str, ...]  # patterns from ?work to ?whole, which may be an original
    forward: frozenset[Term]  # the predicates that lead to further facts
    backward: frozenset[Term]  # those by which further facts point to a work


@dataclass(frozen=True)
class Mapping:
    name: str
    text: str
    is_ours: bool = False

    @cached_property
    def model(self) -> Model:
        found = [token for token in tokens(self.text) if _NAME.fullmatch(token[0])]
        found = [token for token in found if token[0][1:-1] not in self._prefixes.values()]
        names = [(self._spelt_out(token[0]), token.start()) for token in found]
        names = [(term, at) for term, at in names if term[0] == "<" and term not in OURS]
        classes = " ".join(self._header("Class")).split()
        return Model(
            tuple(map(self._spelt_out, classes)),
            tuple(map(self._spelt_out, self._header("Composer"))),
            tuple(map(self._spelt_out, self._header("Whole"))),
            frozenset(term for term, _ in names),
            frozenset(term for term, at in names if self.text[at - 1] == "^" != self.text[at - 2]),
        )

    def works_in(self, graph: Triples) -> list[Term]:
        classes = set(self.model.classes)
        types = graph.column(RDF.type)
        return [subject for subject, own in types.items() if not classes.isdisjoint(own)]

    def applies_to(self, graph: Triples) -> bool:
        classes = chain.from_iterable(graph.column(RDF.type).values())
        return not (self.is_ours and set(self.model.classes).isdisjoint(classes))

    def is_named_in(self, start: str) -> bool:
        """Whether the start of a file has one of its classes, in full or after a prefix."""
        for term in self.model.classes:
            namespace, name = re.split(r"(?<=[/#])(?=[^/#]*$)", term[1:-1])
            prefixes = re.findall(rf'([\w-]+)(?::\s*<|="){re.escape(namespace)}[>"]', start)
            if term[1:-1] in start or any(f"{prefix}:{name}" in start for prefix in prefixes):
                return True
        return False

    def _header(self, field: str) -> list[str]:
        return [value.strip() for name, value in _HEADER.findall(self.text) if name == field]

    @cached_property
    def _prefixes(self) -> dict[str, str]:
        return PREFIXES | dict(_PREFIX.findall(self.text))

    def _spelt_out(self, pattern: str) -> str:
        def spelt(name: re.Match[str]) -> str:
            return f"<{self._prefixes[name[1]]}{name[2]}>" if name[1] in self._prefixes else name[0]

        return _NAME.sub(spelt, pattern)


def models_for(own: str | os.PathLike[str] | None) -> list[Model]:
    """The GND's has no mapping, since its works are read as the records that they came from."""
    older = _GND.replace("https://d-nb.info/", "http://d-nb.info/")
    mappings = [*mappings_for(own), Mapping("gnd", _GND), Mapping("gnd", older)]
    return [mapping.model for mapping in mappings]


def mappings_for(own: str | os.PathLike[str] | None) -> list[Mapping]:
    """The user's own takes the place of ours."""
    if own is None:
        return _shipped()
    with opened(os.fspath(own)) as file:
        mapping = Mapping(file.name, file.text())
    try:
        form, _ = form_of(mapping.text)
    except InputError as error:
        raise InputError(f"{mapping.name}: {error}") from None
    if form != "CONSTRUCT":
        raise InputError(say("model.no-construct", name=mapping.name))
    if any(token[0].upper() == "SERVICE" for token in tokens(mapping.text)):
        raise InputError(say("model.service", name=mapping.name))
    return [mapping]


@cache
def _shipped() -> list[Mapping]:
    """A model that goes by two namespaces has a mapping for each."""
    mappings = []
    for path in sorted((QUERIES / "mappings").glob("*.rq")):
        mappings.append(mapping := Mapping(path.stem, path.read_text("utf-8"), is_ours=True))
        for line in mapping._header("Namespace"):
            written, *_, other = line.split()
            mappings.append(Mapping(path.stem, mapping.text.replace(written, other), is_ours=True))
    return mappings
