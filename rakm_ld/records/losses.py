"""What a reader left unread: carried over into the record that is written, or counted as lost."""

from collections.abc import Callable, Collection, Iterable, Iterator

from rakm_ld.records import pica3
from rakm_ld.records.record import Field, Record, Subfields
from rakm_ld.support.text import fold

_LINK_CODES = "9"  # PICA has the link first


def losses(record: Record) -> Iterator[str]:
    """Each unread field by its tag, and each unread subfield of the others by tag and code."""
    for field, rest in record.unread():
        yield from _names(record, field, rest)


def carry_over(
    source: Record,
    written: Record,
    once: Collection[str] = (),
    is_writable: Callable[[Field], bool] = lambda _: True,
) -> list[str]:
    """Add to `written` what is unread in `source`, and return the names of what found no place.

    An unread field is copied, unless its tag may stand only `once` and is there. Unread subfields
    join the written field that says what was read of theirs. Nothing crosses from PICA to MARC.
    """
    if (source.leader is None) != (written.leader is None):
        return list(losses(source))
    lost: list[str] = []
    free = written.fields[:]
    for field, rest in source.unread():
        if not is_writable(field):
            lost += _names(source, field, rest)
        elif twin := _twin(field, rest, free):
            free = [own for own in free if own is not twin]
            twin.subfields = _joined(twin, field, rest)
        elif field.marks or (field.tag in once and written.has(field.tag)):
            lost += _names(source, field, rest)
        else:
            written.fields.append(field.copy())
    return lost


def shown_tag(record: Record, tag: str) -> str:
    """A tag as the record's source has it."""
    return pica3.number_of(tag, record) if record.syntax in ("pica3", "marc") else tag


def words_in(subfields: Iterable[tuple[str, str]]) -> list[str]:
    return [word for _, value in subfields for word in fold(value).split()]


def _names(record: Record, field: Field, rest: Subfields) -> list[str]:
    tag = shown_tag(record, field.tag)
    if field.marks:
        return [f"{tag} ${code}" for code, _ in rest]
    return [f"{tag} $4{role}" if len(role := field.peek("4")) in (3, 4) else tag]


def _twin(field: Field, rest: Subfields, candidates: list[Field]) -> Field | None:
    """The written field of the same tag that is the same, or has every word that was read."""
    read = set(words_in(pair for pair in field.subfields if pair not in rest))
    for own in candidates:
        if own.tag != field.tag:
            continue
        if own == field or (read and read.issubset(words_in(own.subfields))):
            return own
    return None


def _joined(twin: Field, field: Field, rest: Subfields) -> Subfields:
    """The source's field as it was, if the written one adds nothing to it."""
    if set(twin.subfields) <= set(field.subfields):
        return field.subfields
    new = [pair for pair in rest if pair not in twin.subfields]
    links = [pair for pair in new if pair[0] in _LINK_CODES and len(field.tag) > 3]
    return (*links, *twin.subfields, *(pair for pair in new if pair not in links))
