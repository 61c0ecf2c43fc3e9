"""From sources to a static site."""

from collections.abc import Iterator
from os import PathLike
from pathlib import Path

from rakm_ld.publishing.addresses import site_url
from rakm_ld.publishing.folder import write_site
from rakm_ld.publishing.phrases import LANGUAGES
from rakm_ld.publishing.publication import Publication
from rakm_ld.publishing.site import Site
from rakm_ld.sources import Sources, load
from rakm_ld.support.errors import one_of
from rakm_ld.support.messages import say
from rakm_ld.support.process import bulk_work
from rakm_ld.support.progress import announce


@bulk_work()
def publish(
    source: Sources,
    folder: str | PathLike[str],
    base: str,
    profile: str = "rak",
    *,
    title: str | None = None,
    language: str = "de",
    skip_invalid: bool = False,
) -> int:
    """Write a site that is to be served at the URL `base`, and return how many files it has.

    Every page is there in German and English; `language` is the one at a resource's own IRI.
    """
    one_of("language", language, LANGUAGES)
    base = site_url(base)
    publication = Publication(load(source, base, skip_invalid), profile, base)
    return write_site(_announced(Site(publication, title, language)), Path(folder))


def _announced(site: Site) -> Iterator[tuple[str, bytes]]:
    expected = 4 * len(site.publication.folders) + 100
    for done, file in enumerate(site.files()):
        if done % 1000 == 0:
            announce(say("publish.writing"), min(done / expected, 1))
        yield file
