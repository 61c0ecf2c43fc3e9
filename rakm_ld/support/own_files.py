"""Whose a file is. A source is never overwritten, and our own output is never taken for one."""

import os
import sys
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager, suppress
from hashlib import file_digest
from pathlib import Path

from rakm_ld.support.errors import InputError
from rakm_ld.support.log import log
from rakm_ld.support.messages import say

SITE_FILES = ".rakm-ld-files"  # in the root of a published site: the path of each of its files
OUTPUTS = ".rakm-ld-outputs"  # beside output in a source folder: each file's digest and name


def sources_in(folder: Path) -> list[Path]:
    """The files of a folder, but not hidden ones, a spreadsheet's locks, or what we wrote."""
    files = [path for path in sorted(folder.rglob("*")) if path.is_file()]
    ours = {own for path in files for own in _listed_in(path)}
    shown = [path for path in files if not _is_hidden(path.relative_to(folder))]
    if skipped := len(ours.intersection(shown)):
        log.warning(say("output.own-files-skipped", folder=folder, count=skipped))
    return [path for path in shown if path not in ours]


def protect(output: Path | None, sources: Sequence[str], whole: Collection[Path] = ()) -> None:
    """Refuse an output that is a source, by whatever name, unless it holds the `whole` of that."""
    if output and is_source(output, sources) and not any(map(output.samefile, whole)):
        raise InputError(say("output.is-source", output=output))


def is_source(output: Path, sources: Sequence[str]) -> bool:
    try:
        own = output.stat()
    except (OSError, ValueError):
        return False
    return output.is_file() and any(_holds(source, own) for source in sources)


@contextmanager
def noting(output: Path | None, sources: Sequence[str]) -> Iterator[None]:
    """Note a file that is written into a source folder, so that the next run passes it over."""
    target = output.resolve() if output else Path()
    folders = [Path(source).resolve() for source in sources if os.path.isdir(source)]  # noqa: PTH112
    is_inside = output and any(map(target.is_relative_to, folders))
    is_ours = is_inside and not is_source(target, sources)
    try:
        yield
    finally:
        if is_ours and target.is_file():
            with suppress(OSError):
                listing = target.with_name(OUTPUTS)
                others = [line for line in _lines(listing) if line[65:] != target.name]
                lines = (*others, f"{_digest(target)} {target.name}")
                listing.write_text("".join(f"{line}\n" for line in lines), "utf-8")


def _holds(source: str, file: os.stat_result) -> bool:
    with suppress(OSError, ValueError):
        if source == "-":
            return os.path.samestat(os.fstat(sys.stdin.fileno()), file)
        if not (folder := Path(source)).is_dir():
            return os.path.samestat(folder.stat(), file)
        return any(
            path.is_file()
            and os.path.samestat(path.stat(), file)
            and path not in _listed_in(path.with_name(OUTPUTS))
            for path in folder.rglob("*")
        )
    return False


def _listed_in(listing: Path) -> list[Path]:
    """An output that has been edited since is the user's."""
    if listing.name == SITE_FILES:
        return [listing.parent / line for line in _lines(listing)]
    lines = _lines(listing) if listing.name == OUTPUTS else ()
    named = ((line[:64], listing.parent / line[65:]) for line in lines)
    return [path for digest, path in named if path.is_file() and _digest(path) == digest]


def _lines(path: Path) -> list[str]:
    return path.read_text("utf-8", "replace").splitlines() if path.is_file() else []


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return file_digest(file, "sha256").hexdigest()


def _is_hidden(path: Path) -> bool:
    return any(part.startswith((".", "~$")) for part in path.parts)
