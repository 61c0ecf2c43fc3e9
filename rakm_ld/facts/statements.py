"""Values that come in an order: bare text, or nodes with rakm:text and rakm:order."""

from dataclasses import dataclass

from rakm_ld.facts import values
from rakm_ld.facts.model import Text
from rakm_ld.rdf.namespaces import RAKM
from rakm_ld.rdf.terms import Term, is_literal, language_of, value_of
from rakm_ld.rdf.triples import Triples
from rakm_ld.support.text import clean
from rakm_ld.vocabulary.schemes import number_at

_LAST = 1 << 30


@dataclass(frozen=True, slots=True)
class Node:
    graph: Triples
    term: Term

    @property
    def wording(self) -> Term | None:
        return self.term if is_literal(self.term) else self.graph.one(self.term, RAKM.text)

    @property
    def language(self) -> str:
        return language_of(self.wording or self.term).partition("-")[0]

    def __str__(self) -> str:
        return clean(value_of(self.wording)) if self.wording else ""

    def all(self, predicate: Term) -> "list[Node]":
        """By rakm:order; those without one follow, by their text."""
        nodes = [Node(self.graph, term) for term in self.graph.objects(self.term, predicate)]
        return sorted(nodes, key=lambda node: (node.number(RAKM.order) or _LAST, node._said()))

    def texts(self, predicate: Term) -> list[str]:
        return [text for node in self.all(predicate) if (text := str(node))]

    def text(self, predicate: Term) -> str:
        return next(iter(self.texts(predicate)), "")

    def titles(self, predicate: Term) -> list[Text]:
        wordings = filter(None, (node.wording for node in self.all(predicate)))
        return [title for wording in wordings if (title := values.title(wording).value)]

    def title(self, predicate: Term) -> Text | None:
        return next(iter(self.titles(predicate)), None)

    def link(self, predicate: Term) -> Term | None:
        return self.graph.one(self.term, predicate)

    def number(self, predicate: Term) -> int | None:
        return number_at(self.graph, self.term, predicate)

    def numbers(self, predicate: Term) -> list[int]:
        return sorted(int(t) for t in self.texts(predicate) if t.isdecimal() and len(t) < 10)

    def flag(self, predicate: Term) -> bool:
        return self.text(predicate).lower() in ("true", "1")

    def _said(self) -> str:
        """Something to sort by that does not depend on the label of a blank node."""
        own = (self.link(p) for p in (RAKM.publisher, RAKM.agent, RAKM.work))
        return str(self) or next(filter(None, own), self.term)
