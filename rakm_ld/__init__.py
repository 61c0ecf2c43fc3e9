"""Linked-data toolkit for RAK-Musik. What this module exports is the public interface."""

from importlib import import_module
from typing import TYPE_CHECKING

from rakm_ld.support.errors import InputError

if TYPE_CHECKING:
    from rakm_ld.api.convert import convert
    from rakm_ld.api.describe import describe
    from rakm_ld.api.label import label, labelled_graph
    from rakm_ld.api.parse import parse
    from rakm_ld.api.publish import publish
    from rakm_ld.api.push import push
    from rakm_ld.api.query import query
    from rakm_ld.api.reason import reason
    from rakm_ld.api.revise import Revised, revise
    from rakm_ld.api.serve import serve
    from rakm_ld.api.validate import validate
    from rakm_ld.corpus import Label
    from rakm_ld.corpus.reading import Reading
    from rakm_ld.editions.descriptions import Description
    from rakm_ld.editions.entries import Entry
    from rakm_ld.revising import RevisedRow
    from rakm_ld.sources.inputs import Input
    from rakm_ld.sources.triplestore.endpoint import Endpoint
    from rakm_ld.sparql.answers import Answer
    from rakm_ld.support.notes import Note
    from rakm_ld.titles.elements import Element
    from rakm_ld.validation.checking import Report
    from rakm_ld.validation.findings import Finding
    from rakm_ld.validation.reasoning import Reasoning

__all__ = [
    "Answer",
    "Description",
    "Element",
    "Endpoint",
    "Entry",
    "Finding",
    "Input",
    "InputError",
    "Label",
    "Note",
    "Reading",
    "Reasoning",
    "Report",
    "Revised",
    "RevisedRow",
    "convert",
    "describe",
    "label",
    "labelled_graph",
    "parse",
    "publish",
    "push",
    "query",
    "reason",
    "revise",
    "serve",
    "validate",
]

# Each name is imported when it is first used, so that the command line starts at once.
_MODULES = {
    "convert": "api.convert",
    "describe": "api.describe",
    "label": "api.label",
    "labelled_graph": "api.label",
    "parse": "api.parse",
    "publish": "api.publish",
    "push": "api.push",
    "query": "api.query",
    "reason": "api.reason",
    "revise": "api.revise",
    "RevisedRow": "revising",
    "Revised": "api.revise",
    "serve": "api.serve",
    "validate": "api.validate",
    "Label": "corpus",
    "Reading": "corpus.reading",
    "Description": "editions.descriptions",
    "Entry": "editions.entries",
    "Note": "support.notes",
    "Input": "sources.inputs",
    "Endpoint": "sources.triplestore.endpoint",
    "Answer": "sparql.answers",
    "Element": "titles.elements",
    "Report": "validation.checking",
    "Finding": "validation.findings",
    "Reasoning": "validation.reasoning",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _MODULES:
            raise AttributeError(f"module 'rakm_ld' has no attribute {name!r}")
        return getattr(import_module(f"rakm_ld.{_MODULES[name]}"), name)
