"""The one exception that callers need to catch."""

from collections.abc import Collection, Iterable
from contextlib import AbstractContextManager
from difflib import get_close_matches

from rakm_ld.support.messages import LANGUAGES, Message, in_language, say


class InputError(Exception):
    """A source or an argument cannot be used. The message says where, and what to do."""


def suggestion(wrong: str, choices: Iterable[str], prefix: str = "") -> Message | str:
    """A sentence that offers the nearest choice, or nothing if none is near.

    >>> str(suggestion("sonnate", ["sonate", "suite"], "form:"))
    ' Did you mean form:sonate?'
    """
    near = nearest(wrong, choices)
    return Message("usage.did-you-mean", choice=prefix + near) if near else ""


def one_of(what: str, given: str, choices: Collection[str]) -> str:
    """The choice, if there is such a one. `what` is its entry in the topic `choice`."""
    if given not in choices:
        near = suggestion(given, choices)
        kind = Message(f"choice.{what}")
        raise InputError(say("usage.no-such", what=kind, given=given, near=near, known=[*choices]))
    return given


def speaking(language: str) -> AbstractContextManager[None]:
    """The context in which all text is in a language that a caller asked for."""
    return in_language(one_of("language", language, LANGUAGES))


def nearest(wrong: str, choices: Iterable[str]) -> str | None:
    """The choice that was most likely meant: a near spelling, else one that starts alike."""
    by_lower = {choice.lower(): choice for choice in sorted(choices)}
    lower = wrong.lower()[:100]
    longer = [choice for choice in by_lower if len(lower) > 3 and choice.startswith(lower)]
    found = get_close_matches(lower, by_lower, 1, 0.8) or longer
    found = found or get_close_matches(lower, by_lower, 1, 0.65)
    return by_lower[found[0]] if found else None
