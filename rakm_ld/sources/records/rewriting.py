"""A file of records read once more, and handed back with single fields changed."""

import codecs
from collections.abc import Callable, Iterator

from rakm_ld.records.record import Record
from rakm_ld.records.serialisations import Editor, rewritten, syntax_of
from rakm_ld.records.syntax import Syntax
from rakm_ld.sources.files import File
from rakm_ld.support.errors import InputError
from rakm_ld.support.messages import say


def syntax_in(file: File) -> Syntax | None:
    """None if the file holds no PICA or MARC."""
    return syntax_of(file.name, file.head, file.start, file.is_recoded)


def rewrite(
    file: File, edit: Editor, refused: Callable[[Record, str], None], changed_only: bool = False
) -> Iterator[bytes]:
    """The file in its own encoding. `edit` sees each record in turn, the broken ones too."""
    if not (syntax := syntax_in(file)):
        raise InputError(say("record.no-records", name=file.name))
    chunks = rewritten(syntax, file.stream, edit, refused, changed_only)
    yield file.mark
    if file.encoding in ("", "utf-8"):
        yield from chunks
    else:
        yield from (text.encode(file.encoding) for text in codecs.iterdecode(chunks, "utf-8"))
