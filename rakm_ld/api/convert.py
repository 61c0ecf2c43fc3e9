"""From any source to RDF, a table, or the records of library systems."""

from rakm_ld.corpus import corpus_of
from rakm_ld.exports.conversion import converted, input_for, profile_for
from rakm_ld.records.marc import Stamp
from rakm_ld.sources import DEFAULT_BASE, Sources
from rakm_ld.support.errors import speaking
from rakm_ld.support.process import bulk_work


@bulk_work()
def convert(
    source: Sources,
    to: str,
    profile: str | None = None,
    *,
    base: str = DEFAULT_BASE,
    skip_invalid: bool = False,
    isil: str = "",
    language: str = "en",
) -> bytes:
    """The source in another format. What the format has no place for is logged as a warning.

    Without a profile, PICA and MARC hold GND authority records, and RDF is labelled by `rak`.
    `ids` writes the IDS dialect of MARC, not standard MARC 21. Records name `isil` as their maker.
    """
    with speaking(language):
        profile, stamp = profile_for(to, profile), Stamp(isil)
        corpus = corpus_of(input_for(to, source), profile, base, skip_invalid)
        return b"".join(converted(corpus, to, stamp))
