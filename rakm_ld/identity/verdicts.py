"""The answer to "is this the same?", with the facts that decided."""

from enum import StrEnum
from typing import NamedTuple

# What each fact counts for in a score. The names are entries of the topic `identity`.
WEIGHTS = {
    "catalogue": 4,
    "name": 4,
    "opus": 3,
    "part": 2,
    "version": 2,
    "serial": 1,
    "section": 1,
    "form": 1,
    "medium": 1,
    "key": 1,
    "year": 1,
}
NUMBERS = frozenset({"catalogue", "opus"})


class Answer(StrEnum):
    SAME = "same"
    PERHAPS = "perhaps"
    DIFFERENT = "different"


class Verdict(NamedTuple):
    """A fact that one side lacks neither agrees nor differs."""

    answer: Answer
    agreeing: frozenset[str] = frozenset()
    differing: frozenset[str] = frozenset()

    @property
    def is_same(self) -> bool:
        return self.answer is Answer.SAME

    @property
    def weight(self) -> int:
        """How much speaks for it."""
        return sum(WEIGHTS.get(fact, 0) for fact in self.agreeing)

    def doubted(self, *differing: str) -> "Verdict":
        answer = Answer.PERHAPS if self.is_same else self.answer
        return Verdict(answer, self.agreeing, self.differing.union(differing))


def different(*facts: str) -> Verdict:
    return Verdict(Answer.DIFFERENT, differing=frozenset(facts))
