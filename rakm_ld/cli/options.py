"""Arguments and options that several commands share."""

import logging
import os
import sys
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from rakm_ld.support import own_files
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say

if TYPE_CHECKING:
    from rakm_ld.corpus import Corpus
    from rakm_ld.sources import Input

F = TypeVar("F", bound=Callable[..., Any])

PROFILE_NAMES = ("rak", "rak-oeb", "swb", "dma", "gnd", "ids", "rda")
TABLE_FORMATS = ("tsv", "csv", "excel-csv", "xlsx")
RDF_FORMATS = ("turtle", "ntriples", "jsonld")

RDF_SUFFIXES = {".ttl": "turtle", ".nt": "ntriples", ".jsonld": "jsonld"}
_SUFFIXES = RDF_SUFFIXES | {".txt": "table"}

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


@dataclass(frozen=True)
class Given:
    """What to read, and how."""

    sources: "Input"
    names: tuple[str, ...]  # of the sources, as typed
    base: str
    timeout: float

    @property
    def paths(self) -> list[str]:
        return [*self.names, str(self.sources.mapping)] if self.sources.mapping else [*self.names]

    def protect(self, output: Path | None, whole: Collection[Path] = ()) -> None:
        """Refuse an output that would replace a source, unless it holds the `whole` of that."""
        own_files.protect(output, self.paths, whole)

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
    required: bool = True,
    may_rewrite: bool = False,
    base: Callable[[Callable[..., None]], Callable[..., None]] = base,
) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """SOURCE... and the options for reading, given to the command as one `Given`.

    After a broken record the command does its work on the rest, and then exits with 2.
    An output that is one of the sources is refused, unless the command `may_rewrite` it and calls
    `Given.protect` itself.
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
        @click.option(
            "--column",
            "columns",
            multiple=True,
            metavar="NAME=FIELD",
            help="Of a table: what a header stands for.",
        )
        @click.option("--sheet", "sheets", multiple=True, metavar="NAME", help="Of a workbook.")
        @click.option("--fill-down", is_flag=True, help="An empty composer is the one above.")
        @click.option("--mapping", metavar="FILE", help="A CONSTRUCT from your RDF model to ours.")
        @click.option(
            "--composer",
            "composers",
            multiple=True,
            metavar="NAME",
            help="Read only these composers' works; also by IRI.",
        )
        @base
        @wraps(command)
        def with_input(
            sources: tuple[str, ...],
            skip_invalid: bool,
            graphs: tuple[str, ...],
            timeout: float,
            base: str,
            columns: tuple[str, ...],
            sheets: tuple[str, ...],
            fill_down: bool,
            mapping: str | None,
            composers: tuple[str, ...],
            **rest: Any,
        ) -> None:
            from rakm_ld.sources import Input
            from rakm_ld.sources.triplestore.endpoint import Endpoint, is_url

            if graphs and not any(map(is_url, sources)):
                raise click.UsageError(say("usage.graph-needs-endpoint"))
            given = tuple(Endpoint(s, graphs, timeout) if is_url(s) else s for s in sources)
            how = Input(
                given,
                columns=_pairs(columns),
                sheets=sheets,
                fill_down=fill_down,
                mapping=mapping,
                composers=composers,
            )
            read = Given(how, sources, base, timeout)
            if not may_rewrite:
                read.protect(rest.get("output"))
            errors, log = _Errors(logging.ERROR), logging.getLogger("rakm_ld")
            log.addHandler(errors)
            try:
                with own_files.noting(rest.get("output"), read.paths):
                    command(read, **rest)
            except click.exceptions.Exit:
                if skip_invalid or not errors.seen:
                    raise
            finally:
                log.removeHandler(errors)
            if errors.seen and not skip_invalid:
                raise InputError(say("usage.rest-was-read"))

        return with_input

    return decorate


def _pairs(columns: Sequence[str]) -> dict[str, str]:
    if malformed := [pair for pair in columns if "=" not in pair]:
        raise click.UsageError(say("usage.column-pair", given=malformed[0]))
    return {name: column for name, _, column in (pair.rpartition("=") for pair in columns)}


def profile(default: str | None = "rak", names: Sequence[str] = PROFILE_NAMES) -> Callable[[F], F]:
    lines = (f"{name}: {say(f'profile-line.{name}')}" for name in names)
    return click.option(
        "-p",
        "--profile",
        type=click.Choice(names, case_sensitive=False),
        default=default,
        show_default=True,
        metavar="NAME",
        help="\n\n".join(("The rules to follow.", *lines)),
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
    if not kind and suffix in (".xlsx", ".xls", ".ods") and suggested not in formats:
        raise click.UsageError(say("usage.suffix", suffix=suffix, formats=formats))
    if kind == "xlsx" and not path and sys.stdout.isatty():
        raise click.UsageError(say("usage.xlsx-needs-file"))
    return kind or (suggested if suggested in formats else formats[0])


def styler(path: Path | None) -> Callable[..., str]:
    """Colour for a terminal, and none for anything else."""
    if path is None and sys.stdout.isatty() and _shows_colour():
        return click.style
    return lambda text, **_: str(text)


def _shows_colour() -> bool:
    """The old console of Windows would print the codes. Its successors name themselves."""
    is_old_console = os.name == "nt" and not {"WT_SESSION", "TERM", "TERM_PROGRAM"} & {*os.environ}
    return not (is_old_console or os.environ.get("NO_COLOR"))
