"""From any source to RDF, a table, or the records of library systems."""

from rakm_ld.corpus import corpus_of
from rakm_ld.exports.conversion import converted, profile_for
from rakm_ld.sources import DEFAULT_BASE, Sources
from rakm_ld.support.process import bulk_work


@bulk_work()
def convert(
    source: Sources,
    to: str,
    profile: str | None = None,
    *,
    base: str = DEFAULT_BASE,
    skip_invalid: bool = False,
) -> bytes:
    """The source in another format. What the format has no place for is logged as a warning.

    Without a profile, PICA and MARC hold GND authority records, and RDF is labelled by `rak`.
    """
    profile = profile_for(to, profile)
    return b"".join(converted(corpus_of(source, profile, base, skip_invalid), to))
