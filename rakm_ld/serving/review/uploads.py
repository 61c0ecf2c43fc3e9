"""The files that users have dropped. Each lies in our temporary folder under a name of ours."""

import re
import secrets
import threading
from collections.abc import AsyncIterable
from contextlib import suppress
from pathlib import Path

from starlette.exceptions import HTTPException

from rakm_ld.corpus import Corpus
from rakm_ld.revising import Authority
from rakm_ld.serving.review.desk import Desk, Settings, Upload
from rakm_ld.support.messages import say
from rakm_ld.support.output import temporary_files
from rakm_ld.support.process import once
from rakm_ld.support.text import printable

LARGEST_MB = 100
MOST_FILES = 30

_IN_MEMORY = 4  # files; the others are read again when they are next asked for
_SUFFIX = re.compile(r"(?:\.[A-Za-z0-9]{1,8}){1,2}$")


class Uploads:
    """`source` is what rows are matched against."""

    def __init__(self, folder: Path, source: Corpus | None) -> None:
        self._folder, self._source = folder, source
        self._authorities = once(self._indexed)
        self._lock = threading.Lock()  # of the source, whose generators fill caches
        self._desks: dict[str, Desk] = {}  # the one used last is last

    async def add(self, name: str, chunks: AsyncIterable[bytes], settings: Settings) -> str:
        """Returns the secret by which it is asked for."""
        if len(self._desks) >= MOST_FILES:
            raise HTTPException(507, say("review-page.full"))
        name = printable(re.split(r"[/\\]", name)[-1][-200:]) or "?"
        suffix = found[0] if (found := _SUFFIX.search(name)) else ""
        path = self._folder / f"{secrets.token_hex(8)}{suffix}"
        try:
            await _store(chunks, path)
        except BaseException:
            path.unlink(missing_ok=True)
            raise
        secret, lock = secrets.token_urlsafe(24), self._lock if self._source else threading.Lock()
        self._desks[secret] = Desk(Upload(path, name), settings, self._authorities, lock)
        return secret

    def __getitem__(self, secret: str) -> Desk:
        if secret not in self._desks:
            raise HTTPException(404, say("review-page.gone"))
        desk = self._desks[secret] = self._desks.pop(secret)
        for idle in list(self._desks.values())[:-_IN_MEMORY]:
            idle.clear()
        return desk

    def remove(self, secret: str) -> None:
        if desk := self._desks.pop(secret, None):
            desk.clear()
            with suppress(OSError):  # Windows refuses while it is read; it goes with the folder
                desk.upload.path.unlink()

    def _indexed(self) -> list[Authority]:
        """With a corpus apart from that of the pages, which so need not wait."""
        if not (source := self._source):
            return []
        own = Corpus(source.dataset, source.resources, source.profile)
        return [Authority(own, say("revise.authority"))]


async def _store(chunks: AsyncIterable[bytes], path: Path) -> None:
    with temporary_files(), path.open("xb") as file:
        async for chunk in chunks:
            if file.tell() + len(chunk) > LARGEST_MB << 20:
                raise HTTPException(413, say("review-page.too-large", most=LARGEST_MB))
            file.write(chunk)
