"""The language of a command: from --lang, else RAKM_LD_LANG, else a terminal's locale."""

import os
import sys
from collections.abc import Callable
from typing import Any, TypeVar

import click

from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import LANGUAGES, current_language, in_language, say

F = TypeVar("F", bound=Callable[..., Any])

_GERMAN_WINDOWS = 0x07  # the primary language in a Windows language id


def preferred() -> str | None:
    """Output that goes to a file or a program does not change with the locale."""
    if given := os.environ.get("RAKM_LD_LANG", "").strip():
        if given[:2].lower() not in LANGUAGES:
            raise InputError(say("usage.language-variable", given=given))
        return given[:2].lower()
    if not sys.stdout.isatty():
        return None
    if sys.platform == "win32":
        from ctypes import windll

        return (
            "de" if windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == _GERMAN_WINDOWS else "en"
        )
    name = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")
    return name[:2] if name[:2] in LANGUAGES else None


def _adopt(ctx: click.Context, _: click.Parameter, given: str | None) -> str | None:
    if given:
        ctx.find_root().with_resource(in_language(given))
    return given or preferred()


def _option(help_text: str, is_passed: bool) -> Callable[[F], F]:
    return click.option(
        "--lang",
        type=click.Choice(LANGUAGES[::-1]),
        callback=_adopt,
        is_eager=True,
        expose_value=is_passed,
        help=f"{help_text} By default from RAKM_LD_LANG or the terminal's locale.",
    )


of_messages = _option("The language of messages.", is_passed=False)
of_pages = _option("The language of messages, and the one that pages show first.", is_passed=True)


def translated(error: click.UsageError) -> Exception:
    """The commonest of click's own complaints, which it has in English only."""
    if current_language() == "en":
        return error
    parameter = error.param if isinstance(error, click.BadParameter) else None
    name = parameter.get_error_hint(error.ctx) if parameter and error.ctx else ""
    if isinstance(error, click.NoSuchOption):
        text = say("usage.no-option", name=error.option_name)
    elif isinstance(error, click.MissingParameter):
        text = say("usage.missing", name=name)
    elif parameter and isinstance(parameter.type, click.Choice):
        text = say("usage.not-a-choice", name=name, known=[*parameter.type.choices])
    elif parameter:
        text = say("usage.bad-value", name=name)
    else:
        text = error.format_message()
    return InputError(
        say("usage.see-help", problem=text, command=error.ctx and error.ctx.command_path)
    )
