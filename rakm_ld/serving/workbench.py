"""What the workbench shows for the text typed so far."""

from typing import Any

from rakm_ld.errors import InputError
from rakm_ld.reading import parse
from rakm_ld.validation.run import validate

# The reading lists these itself, or they only say that no composer was typed.
_KNOWN = ("assumption-is-checked", "work-has-composer")


def view(text: str, composer: str, language: str) -> dict[str, Any]:
    if not text.strip():
        return {"reading": None, "problem": ""}
    try:
        reading = parse(text, composer.strip() or None)
    except InputError as error:
        return {"reading": None, "problem": str(error)}
    findings = validate(reading.graph(), language=language, skip=_KNOWN).findings
    return {"reading": reading, "findings": findings, "item": reading._labels["rak"]}
