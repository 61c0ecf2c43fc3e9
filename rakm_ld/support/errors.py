"""The one exception that callers need to catch."""

from collections.abc import Iterable
from difflib import get_close_matches


class InputError(Exception):
    """A source or an argument cannot be used. The message says where, and what to do."""


def suggestion(wrong: str, choices: Iterable[str], prefix: str = "") -> str:
    """A sentence that offers the nearest choice, or nothing if none is near.

    >>> suggestion("sonnate", ["sonate", "suite"], "form:")
    ' Did you mean form:sonate?'
    """
    near = nearest(wrong, choices)
    return f" Did you mean {prefix}{near}?" if near else ""


def nearest(wrong: str, choices: Iterable[str]) -> str | None:
    """The choice that was most likely meant: a near spelling, else one that starts alike."""
    by_lower = {choice.lower(): choice for choice in sorted(choices)}
    lower = wrong.lower()[:100]
    longer = [choice for choice in by_lower if len(lower) > 3 and choice.startswith(lower)]
    found = get_close_matches(lower, by_lower, 1, 0.8) or longer
    found = found or get_close_matches(lower, by_lower, 1, 0.65)
    return by_lower[found[0]] if found else None
