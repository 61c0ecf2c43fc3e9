"""Just enough of SPARQL's syntax to tell its keywords from text. The engine does the parsing."""

import re
from collections.abc import Iterator
from itertools import accumulate

from rakm_ld.rdf.nesting import DEEPEST
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say

_TOKEN = re.compile(
    r"""\#[^\n\r]* | <[^<>"{}|^`\\\x00-\x20]*> | \"\"\"(?:[^\\"]|\\.|"(?!""))*+\"\"\"
    | '''(?:[^\\']|\\.|'(?!''))*+''' | "(?:[^\\"\n]|\\.)*+" | '(?:[^\\'\n]|\\.)*+'
    | [?$@]?[\w:%-]+ | \\. | [{}()\[\]]""",
    re.X | re.S,
)
_FORMS = ("SELECT", "CONSTRUCT", "DESCRIBE", "ASK")
_UPDATES = ("INSERT", "DELETE", "LOAD", "CLEAR", "DROP", "CREATE", "COPY", "MOVE", "ADD", "WITH")
_LEVELS = dict.fromkeys("{([", 1) | dict.fromkeys("})]", -1)


def tokens(query: str) -> Iterator[re.Match[str]]:
    return (token for token in _TOKEN.finditer(query) if not token[0].startswith("#"))


def form_of(query: str) -> tuple[str, int]:
    """The keyword after the prologue, and where it stands. It refuses what must not be run."""
    if max(accumulate(_LEVELS.get(token[0], 0) for token in tokens(query)), default=0) > DEEPEST:
        raise InputError(say("query.too-deep", most=DEEPEST))
    for token in tokens(query):
        if token[0].upper() in _UPDATES:
            raise InputError(say("query.is-update"))
        if token[0].upper() in _FORMS:
            return token[0].upper(), token.start()
    raise InputError(say("query.is-none"))
