"""Records that wait until all sources are read. Beyond a megabyte they wait on disk."""

import weakref
from collections.abc import Iterator
from tempfile import SpooledTemporaryFile

from rakm_ld.records.record import Record
from rakm_ld.support.output import temporary_files

_IN_MEMORY = 1 << 20  # bytes


class Spool:
    def __init__(self) -> None:
        self._file = SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115
        weakref.finalize(self, self._file.close)
        self._count = 0

    def __len__(self) -> int:
        return self._count

    def add(self, record: Record) -> None:
        data = record.packed()
        with temporary_files():
            self._file.write(len(data).to_bytes(4) + data)
        self._count += 1

    def __iter__(self) -> Iterator[Record]:
        with temporary_files():
            self._file.seek(0)
        for _ in range(self._count):
            yield Record.unpacked(self._file.read(int.from_bytes(self._file.read(4))))
