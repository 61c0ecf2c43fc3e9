"""What the workbench shows for the text typed so far."""

from typing import Any

from rakm_ld.corpus.reading import corpus_of_text, reading_of
from rakm_ld.support.errors import InputError
from rakm_ld.validation.checking import check
from rakm_ld.validation.rules import choose

# The reading lists these itself, or they only say that no composer was typed.
_KNOWN = ("assumption-is-checked", "work-has-composer")


def view(text: str, composer: str, language: str) -> dict[str, Any]:
    if not text.strip():
        return {"reading": None, "problem": ""}
    try:
        read = corpus_of_text(text, composer.strip() or None)
    except InputError as error:
        return {"reading": None, "problem": str(error)}
    reading, rules = reading_of(read), choose("rak", (), _KNOWN)
    findings = check([read.corpus], rules, language).findings
    return {"reading": reading, "findings": findings, "item": read.corpus.label(read.resource)}
