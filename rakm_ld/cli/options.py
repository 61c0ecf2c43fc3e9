"""Arguments and options that several commands share."""

import logging
import os
import sys
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from rakm_ld.support.errors import InputError

if TYPE_CHECKING:
    from rakm_ld.corpus import Corpus
    from rakm_ld.sources.loading import Source

F = TypeVar("F", bound=Callable[..., Any])

PROFILE_NAMES = ("rak", "rak-oeb", "swb", "dma", "gnd", "ids", "rda")
RDF_FORMATS = ("turtle", "ntriples", "jsonld")

_SUFFIXES = {".ttl": "turtle", ".nt": "ntriples", ".jsonld": "jsonld", ".txt": "table"}

output = click.option(
    "-o",
    "--output",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Write to this file, which appears only when it is complete.",
)
base = click.option(
    "--base",
    metavar="IRI",
    default="urn:rakm-ld:",
    show_default=True,
    help="Your namespace, for works, agents and terms that come without an IRI.",
)
site_title = click.option("--title", help="The name of the catalogue.")
site_language = click.option(
    "--lang",
    type=click.Choice(("de", "en")),
    default="de",
    show_default=True,
    help="The language that comes first. Every page is there in both.",
)


@dataclass(frozen=True)
class Input:
    """What to read, and how."""

    sources: "tuple[Source, ...]"
    base: str
    timeout: float

    def corpus(self, profile: str) -> "Corpus":
        from rakm_ld.corpus import corpus_of

        return corpus_of(self.sources, profile, self.base, skip_invalid=True)

    def corpora(self, profile: str) -> "Iterator[Corpus]":
        from rakm_ld.corpus import corpora_of

        return corpora_of(self.sources, profile, self.base, skip_invalid=True)


class _Errors(logging.Handler):
    """Notices whether a broken record was reported."""

    seen = False

    def emit(self, record: logging.LogRecord) -> None:
        self.seen = True


def sources(
    required: bool = True, base: Callable[[Callable[..., None]], Callable[..., None]] = base
) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """SOURCE... and the options for reading, given to the command as one `Input`.

    After a broken record the command does its work on the rest, and then exits with 2.
    """

    def decorate(command: Callable[..., None]) -> Callable[..., None]:
        @click.argument("sources", nargs=-1, required=required, metavar="SOURCE...")
        @click.option("--skip-invalid", is_flag=True, help="Broken records do not make it fail.")
        @click.option("--graph", "graphs", multiple=True, metavar="IRI", help="Of an endpoint.")
        @click.option(
            "--timeout",
            type=click.FloatRange(0, 1e6, min_open=True),
            default=120,
            metavar="SECONDS",
            help="How long to wait for an endpoint.",
        )
        @base
        @wraps(command)
        def with_input(
            sources: tuple[str, ...],
            skip_invalid: bool,
            graphs: tuple[str, ...],
            timeout: float,
            base: str,
            **rest: Any,
        ) -> None:
            from rakm_ld.sources.triplestore.endpoint import Endpoint, is_url

            if graphs and not any(map(is_url, sources)):
                raise click.UsageError(
                    "--graph is for an endpoint. A file's graphs are read as one."
                )
            given = tuple(Endpoint(s, graphs, timeout) if is_url(s) else s for s in sources)
            errors, log = _Errors(logging.ERROR), logging.getLogger("rakm_ld")
            log.addHandler(errors)
            try:
                command(Input(given, base, timeout), **rest)
            except click.exceptions.Exit:
                if skip_invalid or not errors.seen:
                    raise
            finally:
                log.removeHandler(errors)
            if errors.seen and not skip_invalid:
                raise InputError("The rest was read. Correct the source, or give --skip-invalid.")

        return with_input

    return decorate


def profile(default: str | None = "rak", names: Sequence[str] = PROFILE_NAMES) -> Callable[[F], F]:
    return click.option(
        "-p",
        "--profile",
        type=click.Choice(names, case_sensitive=False),
        default=default,
        show_default=True,
        help="The rules to follow.",
    )


def output_format(formats: Sequence[str]) -> Callable[[F], F]:
    return click.option(
        "-f",
        "--format",
        "kind",
        type=click.Choice(formats, case_sensitive=False),
        help=f"By default the one that the output file's name suggests, else {formats[0]}.",
    )


def chosen_format(kind: str | None, path: Path | None, formats: Sequence[str]) -> str:
    suffix = path.suffix.lower() if path else ""
    suggested = _SUFFIXES.get(suffix, suffix[1:])
    if not kind and suffix in (".xlsx", ".xls", ".ods"):
        raise click.UsageError(f"{suffix} cannot be written. Name the file .csv or .tsv.")
    return kind or (suggested if suggested in formats else formats[0])


def styler(path: Path | None) -> Callable[..., str]:
    """Colour for a terminal, and none for anything else."""
    if path is None and sys.stdout.isatty() and not os.environ.get("NO_COLOR"):
        return click.style
    return lambda text, **_: str(text)
