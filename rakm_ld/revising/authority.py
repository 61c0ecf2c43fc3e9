"""The works that a file is compared with."""

import os
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from rakm_ld.corpus import Corpus, corpus_of
from rakm_ld.facts.model import Agent, Resource
from rakm_ld.identity import Candidate, Found, WorkIndex
from rakm_ld.identity.index import decided
from rakm_ld.identity.traits import Traits
from rakm_ld.identity.verdicts import NUMBERS, Verdict
from rakm_ld.sources import Sources
from rakm_ld.sources.inputs import listed
from rakm_ld.support.messages import say
from rakm_ld.support.progress import announce

_OFFERED = 3  # candidates for one row
_WORTH_A_LOOK = {*NUMBERS, "name", "serial", "key"}


class Authority:
    """It may serve many revisions."""

    def __init__(self, corpus: Corpus, name: str) -> None:
        self.corpus, self.name = corpus, name
        self._index = WorkIndex(corpus)
        self.traits = self._index.traits
        self._composers = lru_cache(maxsize=1 << 16)(self._index.composers_like)

    @classmethod
    def of(
        cls, source: Sources, profile: str, base: str, skip_invalid: bool = False
    ) -> "Authority":
        corpus = corpus_of(source, profile, base, skip_invalid)
        announce(say("revise.indexing"), 0.3)
        paths = (own for own in listed(source) if isinstance(own, str | os.PathLike))
        return cls(corpus, next((Path(path).name for path in paths), say("revise.authority")))

    def find(self, traits: Traits, composer: Agent | None) -> Found:
        return decided(self._index.candidates(traits, self._composers(composer)))


class Link(NamedTuple):
    """A work of an authority, and what speaks for and against it."""

    authority: Authority
    resource: Resource
    verdict: Verdict

    @property
    def iri(self) -> str:
        return self.authority.corpus.name(self.resource.term)


class Links(NamedTuple):
    match: Link | None = None
    candidates: tuple[Link, ...] = ()


def links_of(traits: Traits, composer: Agent | None, authorities: Sequence[Authority]) -> Links:
    """The match in the first authority that has one, else the likeliest candidates of all."""
    offered: list[Link] = []
    for authority in authorities:
        match, candidates = authority.find(traits, composer)
        if match:
            return Links(Link(authority, match.resource, match.verdict))
        offered += [Link(authority, c.resource, c.verdict) for c in candidates if _is_likely(c)]
    return Links(None, tuple(offered[:_OFFERED]))


def _is_likely(candidate: Candidate) -> bool:
    verdict = candidate.verdict
    return verdict.is_same or not verdict.agreeing.isdisjoint(_WORTH_A_LOOK)
