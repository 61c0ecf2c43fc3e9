"""Single values: from a term to what it means, with a note where it is faulty."""

import re
from functools import lru_cache
from typing import Generic, NamedTuple, TypeVar

from rakm_ld.facts.model import Text
from rakm_ld.parsing.keys import key_advice, read_key
from rakm_ld.parsing.years import read_year
from rakm_ld.rdf.namespaces import OURS, short
from rakm_ld.rdf.terms import Term, is_literal, language_of, local_name, value_of
from rakm_ld.support.errors import suggestion
from rakm_ld.support.messages import Message
from rakm_ld.support.text import clean, unmark
from rakm_ld.vocabulary.concepts import Concept, Form, Key, Medium
from rakm_ld.vocabulary.schemes import C, Scheme, unlisted_order
from rakm_ld.vocabulary.words import article_length

T = TypeVar("T")

_YEAR = re.compile(r"\+?0*([1-9]\d{2,3})(?:Z|[+-]\d\d:\d\d)?")


class Value(NamedTuple, Generic[T]):
    value: T | None
    note: Message | None = None


def plain(term: Term) -> Value[str]:
    if not is_literal(term):
        return Value(None, Message("value.not-text", term=short(term)))
    return Value(clean(value_of(term)) or None)


def title(term: Term) -> Value[Text]:
    if not is_literal(term):
        return Value(None, plain(term).note)
    text, marked = unmark(value_of(term))
    language = language_of(term)
    return Value(Text(text, language, marked or article_length(text, language)) if text else None)


@lru_cache(maxsize=1 << 12)
def year(term: Term) -> Value[int]:
    text = clean(value_of(term))
    if exact := _YEAR.fullmatch(text):
        return Value(int(exact[1]))
    found = read_year(text)
    code = "value.year-not-plain" if found else "value.year-unread"
    return Value(found, Message(code, text=text, year=found))


def whole_number(term: Term, what: str, most: int, rule: str) -> Value[int]:
    text = value_of(term).strip().removeprefix("+")
    if text.isdecimal() and len(text) < 10 and 1 <= int(text) <= most:
        return Value(int(text))
    message = Message("value.not-a-count", what=_the(what), text=text, most=most)
    return Value(None, message.citing(rule))


def truth(term: Term) -> Value[bool]:
    return Value(value_of(term).lower() in ("true", "1"))


def form(term: Term, forms: Scheme[Form]) -> Value[Form]:
    """A form. One that the annex lacks is written as given (Anlage M 10)."""
    found, message = _concept(term, forms, "form")
    if found and found.term not in OURS and not found.is_in_annex:
        message = Message("value.not-in-annex", what=_the("form"), name=found.name)
    if not found and (name := _as_given(term)):
        found = Form(term, name, name)
    return Value(found, message and message.citing("Anlage M 10"))


def medium(term: Term, media: Scheme[Medium]) -> Value[Medium]:
    """A medium. One that the annex lacks is written as given (Anlage M 4a)."""
    found, message = _concept(term, media, "medium")
    if found and found.general.term not in OURS:
        message = Message("value.not-in-annex", what=_the("medium"), name=found.name)
    if not found and (name := _as_given(term)):
        found = Medium(term, name, None, unlisted_order(None))
    return Value(found, message and message.citing("Anlage M 4a"))


def key(term: Term, keys: Scheme[Key]) -> Value[Key]:
    found, message = _concept(term, keys, "key")
    if is_literal(term):
        text = clean(value_of(term))
        found = read_key(text)
        message = _use_the_concept("key", text, found.term) if found else key_advice(text)
    return Value(found, message and message.citing("M 508,8"))


def concept(term: Term, scheme: Scheme[Concept], what: str, rule: str) -> Value[Concept]:
    found, message = _concept(term, scheme, what)
    return Value(found, message and message.citing(rule))


def _concept(term: Term, scheme: Scheme[C], what: str) -> tuple[C | None, Message | None]:
    if is_literal(term):
        text = clean(value_of(term))
        if found := scheme.find(text):
            return found, _use_the_concept(what, text, found.term)
        near = suggestion(text, (name for name, _, _ in scheme.names()))
        return None, Message("value.unknown", what=_the(what), text=text, near=near)
    if found := scheme.get(term):
        return found, None
    if term in OURS:
        prefix = short(scheme.namespace[""])
        near = suggestion(local_name(term), map(local_name, scheme.terms()), prefix)
        return None, Message("value.unknown-term", what=_the(what), term=short(term), near=near)
    return None, Message("value.nameless", what=_the(what), term=short(term))


def _use_the_concept(what: str, text: str, term: Term) -> Message:
    return Message("value.given-as-text", what=_the(what), text=text, term=short(term))


def _the(what: str) -> Message:
    return Message(f"value.the-{what}")


def _as_given(term: Term) -> str:
    if is_literal(term):
        return clean(value_of(term))
    name = local_name(term).replace("-", " ") if term[0] == "<" else ""
    return name[:1].upper() + name[1:] if name[:1].isalpha() else ""
