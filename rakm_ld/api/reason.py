"""OWL consistency and inferred classes."""

from rakm_ld.corpus import corpus_of
from rakm_ld.sources import DEFAULT_BASE, Sources
from rakm_ld.support.errors import speaking
from rakm_ld.support.process import bulk_work
from rakm_ld.validation.reasoning import Reasoning, reasoning_on, require_java


@bulk_work()
def reason(
    source: Sources, *, base: str = DEFAULT_BASE, skip_invalid: bool = False, language: str = "en"
) -> Reasoning:
    """Check a source against the ontology's axioms, and infer classes. Needs Java."""
    with speaking(language):
        require_java()
        return reasoning_on(corpus_of(source, "rak", base, skip_invalid))
