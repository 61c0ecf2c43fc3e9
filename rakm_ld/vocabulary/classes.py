"""The classes of the ontology that can have a title."""

from functools import cache

# The most telling class first.
WORK_CLASSES = ("Collection", "Version", "Part", "Cycle", "Work")
EXPRESSION_CLASSES = (
    *("Selection", "Arrangement", "Elaboration", "Reduction", "Transposition", "Translation"),
    *("Sketches", "Libretto", "Expression"),
)
CLASSES = (*WORK_CLASSES, *EXPRESSION_CLASSES, "Manifestation")


@cache
def class_names(classes: frozenset[str]) -> str:
    """The classes for a reader, without those that the others imply."""
    names = [name for name in CLASSES if name in classes]
    return " ".join([name for name in names if name not in ("Work", "Expression")] or names)
