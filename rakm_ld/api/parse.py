"""One heading or title page, read into facts."""

from rakm_ld.corpus.reading import Reading, corpus_of_text, reading_of
from rakm_ld.sources import DEFAULT_BASE
from rakm_ld.support.errors import speaking


def parse(
    text: str,
    composer: str | None = None,
    *,
    kind: str | None = None,
    base: str = DEFAULT_BASE,
    language: str = "en",
) -> Reading:
    """Read an established heading or the wording of a title page; `kind` says which.

    Raises `InputError` if the text is empty or too long, or if the composer is ambiguous.

    >>> parse("Klaviersonate f-Moll op. 57", "Beethoven").titles["rak"]
    'Sonaten, Kl, op. 57'
    """
    with speaking(language):
        return reading_of(corpus_of_text(text, composer, kind, base))
