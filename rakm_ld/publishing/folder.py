"""Puts a site into a folder. Only its own files are replaced, and only once all are written."""

import filecmp
import os
import shutil
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say
from rakm_ld.support.own_files import SITE_FILES

_STAGE = ".rakm-ld-stage-"


def write_site(files: Iterable[tuple[str, bytes]], folder: Path) -> int:
    """Returns how many files the site has."""
    is_new = not folder.exists()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for abandoned in folder.glob(f"{_STAGE}*"):
            shutil.rmtree(abandoned)
        # A plain folder: on Windows, files would keep a temporary one's private permissions.
        stage = folder / f"{_STAGE}{os.getpid()}"
        stage.mkdir()
        try:
            new = _staged(files, stage / "new")
            _Exchange(folder, stage, new).run()
        finally:
            shutil.rmtree(stage, ignore_errors=True)
    except OSError as error:
        where = error.filename or folder
        raise InputError(say("publish.unwritable", where=where, problem=error.strerror)) from None
    finally:
        if is_new:
            with suppress(OSError):
                folder.rmdir()
    return len(new)


def _staged(files: Iterable[tuple[str, bytes]], stage: Path) -> set[str]:
    paths, folders = set(), set()
    for path, data in files:
        if (parent := path.rpartition("/")[0]) not in folders:
            (stage / parent).mkdir(parents=True, exist_ok=True)
            folders.add(parent)
        try:
            with (stage / path).open("xb") as file:
                file.write(data)
        except FileExistsError:
            raise InputError(say("publish.letter-case", path=path)) from None
        paths.add(path)
    return paths


class _Exchange:
    """Moves the staged files in and the old ones out; if anything fails, moves them all back."""

    def __init__(self, folder: Path, stage: Path, new: set[str]) -> None:
        self._folder, self._stage, self._new = folder, stage, new
        manifest = folder / SITE_FILES
        self._old = (
            set(manifest.read_text("utf-8", "replace").split("\n")) - {""}
            if manifest.exists()
            else set()
        )
        self._moves: list[tuple[Path, Path]] = []

    def run(self) -> None:
        arriving = list(self._differences(""))
        leaving = [path for path in sorted(self._old - self._new) if self._is_ours(path)]
        self._note(self._old | self._new)  # should the process be killed, the next run knows them
        try:
            for path in (*leaving, *(path for path in arriving if path in self._old)):
                if os.path.lexists(self._folder / path):
                    self._move(self._folder / path, self._stage / f"old-{len(self._moves)}")
            for path in arriving:
                self._move(self._stage / "new" / path, self._folder / path)
            self._note(self._new)
        except BaseException:
            for source, target in reversed(self._moves):
                if os.path.lexists(target):
                    target.rename(source)
            self._note(self._old)
            raise
        for path in leaving:
            for parent in Path(path).parents[:-1]:
                with suppress(OSError):
                    (self._folder / parent).rmdir()

    def _differences(self, inside: str) -> Iterator[str]:
        """Each file that has changed, and each folder that is new as a whole."""
        for entry in os.scandir(self._stage / "new" / inside):
            path = inside + entry.name
            target = self._folder / path
            if not os.path.lexists(target):
                yield path
            elif entry.is_dir() and target.is_dir() and not target.is_symlink():
                yield from self._differences(f"{path}/")
            elif entry.is_dir() or path not in self._old or target.is_dir():
                raise InputError(say("publish.in-the-way", path=target))
            elif not filecmp.cmp(entry.path, target, shallow=False):
                yield path

    def _is_ours(self, path: str) -> bool:
        """The list of files may have been edited, and a folder may have become a link."""
        target = self._folder.resolve() / path
        return (
            "\0" not in path
            and not Path(path).is_absolute()
            and target.resolve() == target
            and target.is_file()
        )

    def _move(self, source: Path, target: Path) -> None:
        self._moves.append((source, target))
        source.rename(target)

    def _note(self, paths: set[str]) -> None:
        draft = self._stage / "manifest"
        draft.write_text("".join(f"{path}\n" for path in sorted(paths)), "utf-8")
        draft.replace(self._folder / SITE_FILES)
