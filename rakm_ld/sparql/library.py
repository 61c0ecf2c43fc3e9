"""Queries with their header: the question, and the parameters."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import NamedTuple

from rakm_ld.support.data_files import QUERIES
from rakm_ld.support.errors import InputError, suggestion
from rakm_ld.support.messages import say

_HEADER = re.compile(r"(?m)^# (Question|Frage|Parameter): (.*)$")
_PARAMETER = re.compile(r"(\w+) \((\w+)(, optional)?\) ?(.*?)(?: \| (.*))?")


class Parameter(NamedTuple):
    name: str
    kind: str
    is_optional: bool
    help: str
    german_help: str = ""  # after " | " in the header

    def help_in(self, language: str) -> str:
        return self.german_help if language == "de" and self.german_help else self.help


@dataclass(frozen=True)
class Query:
    name: str
    text: str
    is_ours: bool = False

    def _header(self, field: str) -> list[str]:
        return [value.strip() for name, value in _HEADER.findall(self.text) if name == field]

    def question(self, language: str = "en") -> str:
        return "".join(self._header("Frage" if language == "de" else "Question")[:1])

    @property
    def parameters(self) -> list[Parameter]:
        declared = filter(None, map(_PARAMETER.fullmatch, self._header("Parameter")))
        return [Parameter(own[1], own[2], bool(own[3]), own[4], own[5] or "") for own in declared]


@cache
def library() -> dict[str, Query]:
    paths = sorted(QUERIES.glob("*.rq"))
    return {path.stem: Query(path.stem, path.read_text("utf-8"), is_ours=True) for path in paths}


def query_named(name: str) -> Query:
    """One of the library, or the user's own from a file."""
    from rakm_ld.sources.files import opened

    if name in library():
        return library()[name]
    if name != "-" and not Path(name[:4000]).suffix and not Path(name[:200]).is_file():
        near = suggestion(name, library())
        raise InputError(say("query.no-such", name=name, near=near))
    with opened(name) as file:
        return Query(file.name, file.text())
