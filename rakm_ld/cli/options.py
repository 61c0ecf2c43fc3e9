"""Arguments and options that several commands share."""

import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, TypeVar

import click

F = TypeVar("F", bound=Callable[..., Any])

PROFILE_NAMES = ("rak", "rak-oeb", "swb", "dma", "gnd", "ids", "rda")
RDF_FORMATS = ("turtle", "ntriples", "jsonld")

_SUFFIXES = {".ttl": "turtle", ".nt": "ntriples", ".jsonld": "jsonld", ".txt": "table"}

sources = click.argument("sources", nargs=-1, required=True, metavar="SOURCE...")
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


def profile(default: str | None = "rak") -> Callable[[F], F]:
    return click.option(
        "-p",
        "--profile",
        type=click.Choice(PROFILE_NAMES, case_sensitive=False),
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
    import os

    if path is None and sys.stdout.isatty() and not os.environ.get("NO_COLOR"):
        return click.style
    return lambda text, **_: str(text)
