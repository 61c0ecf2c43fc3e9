"""One order and one set of blank-node labels for a graph, however its triples came."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from hashlib import blake2b
from typing import TypeAlias

from rakm_ld.rdf.namespaces import RDF
from rakm_ld.rdf.terms import Term, Triple, is_blank, with_customary_case

Statements: TypeAlias = list[tuple[Term, Term]]

_ROUNDS = 3  # how many links deep blank nodes are compared
_DEEPEST = 8  # how far they are nested, well within any parser's recursion limit


class Outline:
    """A graph's subjects in order, each with its statements in order and types first."""

    def __init__(self, triples: Iterable[Triple]) -> None:
        said: dict[Term, Statements] = defaultdict(list)
        mentions: Counter[Term] = Counter()
        for subject, predicate, value in triples:
            said[subject].append((predicate, value))
            if is_blank(value):
                mentions[value] += 1
        self._said = dict(said)
        self._mentions = mentions
        self._content = _fingerprints(self._said, mentions)
        self._labels: dict[Term, Term] = {}
        self._nested: set[Term] = set()
        self.subjects: list[Term] = []
        self._arrange()

    def statements(self, subject: Term) -> Statements:
        return self._said.get(subject, [])

    def is_nested(self, term: Term) -> bool:
        """Whether a blank node is written inside the one statement that mentions it."""
        return term in self._nested

    def content(self, node: Term) -> str:
        """A digest of what is said of a blank node."""
        return self._content[node]

    def name(self, term: Term) -> Term:
        return self._labels.get(term) or with_customary_case(term)

    def _arrange(self) -> None:
        content = self._content
        for statements in self._said.values():
            statements.sort(key=lambda s: (s[0] != RDF.type, s[0], content.get(s[1], s[1])))
        waiting = sorted(
            self._said, key=lambda s: (is_blank(s), s in self._mentions, content.get(s, s))
        )
        for start in waiting:
            if start in self._labels:
                continue
            if is_blank(start):
                self._label(start)
            queue = [start]
            for subject in queue:
                self.subjects.append(subject)
                self._visit(subject, queue, 0)

    def _visit(self, subject: Term, queue: list[Term], depth: int) -> None:
        for _, value in self.statements(subject):
            if is_blank(value) and value not in self._labels:
                self._label(value)
                if self._mentions[value] == 1 and depth < _DEEPEST:
                    self._nested.add(value)
                    self._visit(value, queue, depth + 1)
                elif value in self._said:
                    queue.append(value)

    def _label(self, node: Term) -> None:
        self._labels[node] = f"_:b{len(self._labels) + 1}"


def _fingerprints(said: dict[Term, Statements], mentions: Counter[Term]) -> dict[Term, str]:
    """For each blank node a text that depends on what is said of it, not on its label."""
    nodes = [*filter(is_blank, said), *(node for node in mentions if node not in said)]
    prints = dict.fromkeys(nodes, "_")
    for _ in range(_ROUNDS):
        linked = []
        fresh = {}
        for node in nodes:
            statements = said.get(node, ())
            text = " ".join(sorted([p + prints.get(o, o) for p, o in statements]))
            fresh[node] = f"_{blake2b(text.encode(), digest_size=8).hexdigest()}{mentions[node]}"
            if any(o in prints for _, o in statements):
                linked.append(node)
        prints |= fresh
        nodes = linked
    return prints
