"""Linked-data toolkit for RAK-Musik. What this module exports is the public interface."""

from importlib import import_module
from typing import TYPE_CHECKING

from rakm_ld.errors import InputError

if TYPE_CHECKING:
    from rakm_ld.converting import convert
    from rakm_ld.describing import Description, describe
    from rakm_ld.labelling import Label, label, labelled_graph
    from rakm_ld.model import Note
    from rakm_ld.publishing.run import publish
    from rakm_ld.pushing import push
    from rakm_ld.querying import Answer, query
    from rakm_ld.reading import Reading, parse
    from rakm_ld.reasoning import Reasoning, reason
    from rakm_ld.records.entries import Entry
    from rakm_ld.serving.run import serve
    from rakm_ld.sources.triplestore.endpoint import Endpoint
    from rakm_ld.titles.elements import Element
    from rakm_ld.validation.findings import Finding
    from rakm_ld.validation.run import Report, validate

__all__ = [
    "Answer",
    "Description",
    "Element",
    "Endpoint",
    "Entry",
    "Finding",
    "InputError",
    "Label",
    "Note",
    "Reading",
    "Reasoning",
    "Report",
    "convert",
    "describe",
    "label",
    "labelled_graph",
    "parse",
    "publish",
    "push",
    "query",
    "reason",
    "serve",
    "validate",
]

# Each name is imported when it is first used, so that the command line starts at once.
_MODULES = {
    "convert": "converting",
    "Description": "describing",
    "describe": "describing",
    "Entry": "records.entries",
    "Answer": "querying",
    "query": "querying",
    "push": "pushing",
    "Endpoint": "sources.triplestore.endpoint",
    "publish": "publishing.run",
    "serve": "serving.run",
    "Finding": "validation.findings",
    "Reading": "reading",
    "parse": "reading",
    "Reasoning": "reasoning",
    "Report": "validation.run",
    "reason": "reasoning",
    "validate": "validation.run",
    "Element": "titles.elements",
    "Label": "labelling",
    "Note": "model",
    "label": "labelling",
    "labelled_graph": "labelling",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _MODULES:
            raise AttributeError(f"module 'rakm_ld' has no attribute {name!r}")
        return getattr(import_module(f"rakm_ld.{_MODULES[name]}"), name)
