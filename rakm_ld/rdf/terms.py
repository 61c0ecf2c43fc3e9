"""Making terms and taking them apart."""

import re
from typing import TypeAlias

Term: TypeAlias = str
Triple: TypeAlias = tuple[Term, Term, Term]

XSD_INTEGER = "<http://www.w3.org/2001/XMLSchema#integer>"
XSD_BOOLEAN = "<http://www.w3.org/2001/XMLSchema#boolean>"
TRUE = f'"true"^^{XSD_BOOLEAN}'

_SHORT = {"\b": "b", "\t": "t", "\n": "n", "\f": "f", "\r": "r", '"': '"', "\\": "\\"}
_ESCAPES = {code: f"\\u{code:04X}" for code in (*range(0x20), 0x7F, 0xFFFE, 0xFFFF)} | {
    ord(char): "\\" + letter for char, letter in _SHORT.items()
}
_UNESCAPES = {letter: char for char, letter in _SHORT.items()}
_NAME_BOUNDARY = re.compile("[/#:]")
_ESCAPE = re.compile(r"\\(u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|.)")


def iri(address: str) -> Term:
    return f"<{address}>"


def literal(text: str, language: str = "") -> Term:
    quoted = f'"{text.translate(_ESCAPES)}"'
    return f"{quoted}@{language.lower()}" if language else quoted


def integer(number: int) -> Term:
    return f'"{number}"^^{XSD_INTEGER}'


def is_literal(term: Term) -> bool:
    return term[0] == '"'


def is_blank(term: Term) -> bool:
    return term[0] == "_"


def value_of(term: Term) -> str:
    """The text of a literal, the address of an IRI, or a blank node as it is written."""
    if term[0] == '"':
        text = term[1 : term.rindex('"')]
        return _ESCAPE.sub(_unescape, text) if "\\" in text else text
    return term[1:-1] if term[0] == "<" else term


def language_of(term: Term) -> str:
    rest = term[term.rindex('"') + 1 :] if term[0] == '"' else ""
    return rest[1:] if rest[:1] == "@" else ""


def with_customary_case(term: Term) -> Term:
    """The parser lowers language tags; people write "ru-Latn" and "de-CH" (BCP 47)."""
    if term[0] != '"' or term[-1] in '">' or "-" not in (tag := language_of(term)):
        return term
    cased = re.sub(r"-[a-z]{4}\b", lambda script: script[0].title(), tag, count=1)
    cased = re.sub(r"-[a-z]{2}\b", lambda region: region[0].upper(), cased, count=1)
    return term if "-x-" in tag else term.removesuffix(tag) + cased


def datatype_of(term: Term) -> Term | None:
    rest = term[term.rindex('"') + 1 :] if term[0] == '"' else ""
    return rest[2:] if rest[:1] == "^" else None


def local_name(term: Term) -> str:
    return _NAME_BOUNDARY.split(value_of(term).rstrip("/"))[-1]


def _unescape(escape: re.Match[str]) -> str:
    code = escape[1]
    return chr(int(code[1:], 16)) if len(code) > 1 else _UNESCAPES.get(code, code)
