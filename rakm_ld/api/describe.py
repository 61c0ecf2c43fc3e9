"""The catalogue records of editions."""

from dataclasses import replace

from rakm_ld.corpus import corpus_of
from rakm_ld.editions.descriptions import Description, no_editions
from rakm_ld.editions.style import style_named
from rakm_ld.sources import DEFAULT_BASE, Sources
from rakm_ld.support.errors import speaking
from rakm_ld.support.process import bulk_work


@bulk_work()
def describe(
    source: Sources,
    profile: str = "rak",
    *,
    base: str = DEFAULT_BASE,
    skip_invalid: bool = False,
    language: str = "en",
) -> list[Description]:
    """The record of every edition. Raises `InputError` if the source holds none."""
    with speaking(language):
        style_named(profile)
        corpus = corpus_of(source, profile, base, skip_invalid)
        if not corpus.editions:
            raise no_editions(corpus.resources)
        return [
            replace(description, remarks=corpus.notes(corpus.by_term[term]))
            for term, description in corpus.descriptions.items()
        ]
