"""From sources to a corpus: whole, or a batch at a time."""

import gc
from collections.abc import Iterator, Sequence

from rakm_ld.corpus.corpus import Corpus
from rakm_ld.facts import read_facts
from rakm_ld.facts.model import Resource, Work
from rakm_ld.facts.resources import no_music
from rakm_ld.sources import Dataset, Sources, load
from rakm_ld.sources.loading import load_in_batches
from rakm_ld.support.messages import say
from rakm_ld.support.progress import announce
from rakm_ld.titles.profile import Profile
from rakm_ld.titles.profiles import profile_named


def corpus_of(source: Sources, profile: str, base: str, skip_invalid: bool) -> Corpus:
    rules = profile_named(profile)
    return corpus_in(load(source, base, skip_invalid), rules)


def corpus_in(dataset: Dataset, profile: Profile) -> Corpus:
    """The corpus of a dataset, which must hold music."""
    if not (resources := _facts(dataset)):
        raise no_music(dataset.graph)
    return Corpus(dataset, resources, profile, _claimed(dataset, resources))


def corpora_of(source: Sources, profile: str, base: str, skip_invalid: bool) -> Iterator[Corpus]:
    """Corpora that own each resource once between them. Most sources give just one."""
    rules = profile_named(profile)
    last, has_music = Dataset(), False
    for last in load_in_batches(source, base, skip_invalid):
        resources = _facts(last)
        own = _claimed(last, resources)
        has_music = has_music or bool(resources)
        if resources or (has_music and last.claim):
            yield Corpus(last, resources, rules, own)
        if last.claim:
            del resources, own
            gc.collect()  # works and their parts point to each other
    if not has_music:
        raise no_music(last.graph)


def _facts(dataset: Dataset) -> list[Resource]:
    announce(say("progress.facts"), 0.3)
    return read_facts(dataset.graph)


def _claimed(dataset: Dataset, resources: Sequence[Resource]) -> Sequence[Resource]:
    if not dataset.claim:
        return resources
    own = dataset.claim(
        {r.term: r.composer.term for r in resources if r.composer and not isinstance(r, Work)}
    )
    return [resource for resource in resources if resource.term in own]
