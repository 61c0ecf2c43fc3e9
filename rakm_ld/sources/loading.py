"""Tells what a source is, and hands it to its reader."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias, Union

from rakm_ld.errors import InputError
from rakm_ld.sources import rdf, tables
from rakm_ld.sources.builder import Builder
from rakm_ld.sources.columns import NAMING_COLUMNS
from rakm_ld.sources.dataset import DEFAULT_BASE, Dataset, log
from rakm_ld.sources.files import File, opened
from rakm_ld.sources.rows import add_rows

if TYPE_CHECKING:
    import rdflib

Source: TypeAlias = Union[str, os.PathLike[str], "rdflib.Graph"]
Sources: TypeAlias = Source | Iterable[Source]


class UnknownKindError(InputError):
    """A file is of no kind that can be read."""


def listed(sources: Sources) -> list[Source]:
    is_one = isinstance(sources, str | os.PathLike) or hasattr(sources, "triples")
    return [sources] if is_one else list(sources)  # type: ignore[list-item, arg-type]


def load(sources: Sources, base: str = DEFAULT_BASE) -> Dataset:
    """All sources as one graph. IRIs are minted under `base` for what has none."""
    dataset = Dataset()
    builder = Builder(dataset, base)
    for source in listed(sources):
        if not isinstance(source, str | os.PathLike):
            from rakm_ld.rdf.rdflib_bridge import from_rdflib

            dataset.graph.update(from_rdflib(source))
        elif os.fspath(source) != "-" and Path(source).is_dir():
            _read_folder(Path(source), dataset, builder)
        else:
            with opened(os.fspath(source)) as file:
                _read_file(file, dataset, builder)
    builder.finish()
    return dataset


def _read_folder(folder: Path, dataset: Dataset, builder: Builder) -> None:
    for path in sorted(folder.rglob("*")):
        is_hidden = any(part.startswith((".", "~$")) for part in path.relative_to(folder).parts)
        if path.is_file() and not is_hidden:
            try:
                with opened(str(path)) as file:
                    _read_file(file, dataset, builder)
            except UnknownKindError:
                log.warning(f"{path}: skipped, since it is of no kind that can be read.")


def _read_file(file: File, dataset: Dataset, builder: Builder) -> None:
    start, graph = file.start, dataset.graph
    if file.head.startswith(b"PK\x03\x04"):
        add_rows(tables.workbook_rows(file), builder)
    elif file.head.startswith(b"\xd0\xcf\x11\xe0"):
        raise UnknownKindError(f"{file.name}: old Excel files cannot be read. Save it as xlsx.")
    elif not start.strip():
        raise UnknownKindError(f"{file.name}: it is empty.")
    elif rdf.is_xml(start):
        rdf.read_rdf_xml(file, graph)
    elif rdf.is_json(start):
        rdf.read_json_ld(file, rdf.parse_json(file.text(), file.name), graph)
    elif (delimiter := tables.delimiter_of(file)) and not rdf.declares_prefixes(start):
        add_rows(tables.text_rows(file, delimiter), builder)
    elif syntax := rdf.text_format(file):
        rdf.read_rdf(file, file.stream, syntax, graph)
    else:
        raise UnknownKindError(
            f"{file.name}: it is neither RDF nor a table of works. A table needs a header with "
            f"one of the columns {', '.join(NAMING_COLUMNS)}."
        )
