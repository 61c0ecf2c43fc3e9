"""Works as authority records, with all that their source records had or an account of it."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import partial

from rakm_ld.corpus import Corpus
from rakm_ld.exports.authority import Authorities
from rakm_ld.facts.model import Work
from rakm_ld.records import marc, pica, pica3
from rakm_ld.records.authorities import DNB, TITLE_CODES
from rakm_ld.records.expansions import with_plain_link
from rakm_ld.records.losses import carry_over, losses, words_in
from rakm_ld.records.record import Field, Record
from rakm_ld.records.to_marc import to_marc
from rakm_ld.titles.profiles import GND

# The graph holds these only as plain text or as one year, so the source's own fields stay.
_TEXTS = ("022@", "050C", "050E", "050G", "050H", "060R", "065R")
# These are written anew, or stay as they are, kind by kind.
_FACTS = (("032W", "041R"), ("032X",), ("032Y",), ("032Z",))
_MARC_VARIANTS = ("400", "410", "411", "430")
_ONCE = ("002@", "003@", "007K", "010E", "022A", "001", "008", "040", "100", "110", "111", "130")
# 008 after its date: an established heading by other rules, from a cooperative programme.
_FIXED = "n||azznnaabn           | ana    |c"


def authority_records(
    corpus: Corpus, works: Iterable[Work], to: str, stamp: marc.Stamp
) -> Iterator[Record]:
    for_marc, ledger = to.startswith("marc"), corpus.dataset.records
    writer = Authorities(corpus.graph, corpus.titles, corpus.under(GND).titles, for_marc)
    for work in works:
        kept = ledger.take(work.term)
        marc_source = next((own for own in kept if own.leader is not None), None)
        record = writer.record(work)
        if kept:
            record = _with_source(record, kept[-1], to, ledger.lost)
        if for_marc and marc_source:
            record = _leave_variants_to(marc_source, record, kept[-1])
        if for_marc:
            record = _as_marc(record, marc_source, stamp, ledger.lost)
        else:
            record.add("047A/03", ("e", "" if record.has("047A") else stamp.isil))
            ledger.lost.update(losses(marc_source) if marc_source else ())
        record.location = corpus.place(work.term)
        yield record


def _with_source(written: Record, source: Record, to: str, lost: Counter[str]) -> Record:
    fields = [_for_format(with_plain_link(field), to) for field in source.fields]
    source = Record(fields, syntax=source.syntax)
    replaced = [tag for tags in _FACTS if _stays(source.take(*tags), written) for tag in tags]
    # A poet is read as a lyricist, and would come back as a librettist.
    staying = source.take(*_TEXTS, *replaced) + [f for f in fields if f.peek("4") == "dich"]
    for field in staying:
        field.forget()
    unread = [field for field in fields if not field.marks]
    new = [f for f in written.fields if f.tag not in replaced and not _is_among(f, unread)]
    result = Record(new, syntax=source.syntax)
    _keep_level_and_rules(result, source)
    _keep_the_old_heading(result, source)
    is_writable = partial(pica3.is_writable, record=result) if to == "pica3" else pica.is_writable
    lost.update(carry_over(source, result, _ONCE, is_writable))
    return Record([*dict.fromkeys(result.fields)], syntax=source.syntax)


def _for_format(field: Field, to: str) -> Field:
    """PICA has a person's years only in the linked record, or in a remark of ours."""
    if to.startswith("marc") or field.tag not in ("028R", "022R") or not field.peek("EG"):
        return field
    own = [(pair, field.marks >> at & 1) for at, pair in enumerate(field.subfields)]
    own = [(pair, is_read) for pair, is_read in own if pair[0] not in "EG"]
    if field.tag == "028R" and not field.peek("9"):
        own.append((("v", f"{field.peek('E')}-{field.peek('G')}"), min(field.marks, 1)))
    marks = sum(is_read << at for at, (_, is_read) in enumerate(own))
    return Field(field.tag, tuple(pair for pair, _ in own), marks=marks)


def _stays(fields: list[Field], written: Record) -> bool:
    """Whether one has a link, contradicts the heading, or has a remark that would move."""
    remarks = {(field.peek("ap"), text) for field in written.fields for text in field.peek_all("v")}
    for field in fields:
        if field.peek("4") not in ("", "obin"):
            continue
        if field.peek("9") or (field.peek("abcp") and not field.marks):
            return True
        if any((field.peek("ap"), text) not in remarks for text in field.peek_all("v")):
            return True
    return False


def _is_among(field: Field, others: Iterable[Field]) -> bool:
    """Whether a written field only says again what one of the source's says."""
    said = _said(field)
    for other in others:
        if other.tag != field.tag:
            continue
        if field.tag == "032X" and field.peek("s") and other.peek("s"):
            return True
        if field.tag == "060R" and field.peek("4") == (other.peek("4") or "dats"):
            return True
        if said and said == _said(other):
            return True
    return False


def _said(field: Field) -> list[str]:
    return words_in([pair for pair in field.subfields if pair[0] in "abdPu" + TITLE_CODES + "c"])


def _keep_level_and_rules(written: Record, source: Record) -> None:
    """The source's level of cataloguing stays, and in 040 all but the code of the rules."""
    if kind := source.first("002@")("0"):
        written.first("002@").subfields = (("0", kind),)
    rules = source.first("010E")
    rest = rules.unread()
    rules.drop()
    if written.has("010E"):
        kept = (pair for pair in rest if not (pair[0] == "e" and pair[1].startswith("rak")))
        written.first("010E").subfields = tuple(sorted((*written.first("010E").subfields, *kept)))
    else:
        written.add("010E", *rest)


def _keep_the_old_heading(written: Record, source: Record) -> None:
    """As a variant, if it has changed. No variant equals the new heading."""
    old = Field("022@", tuple(source.first("022A").pairs("a" + TITLE_CODES)))
    new = Field("022@", written.first("022A").subfields)
    variants = source.take("022@")
    if old.subfields and not _is_among(old, [new, *variants, *written.take("022@")]):
        written.fields.append(old)
    for variant in variants:
        if variant.subfields == new.subfields:
            variant.drop()


def _leave_variants_to(source: Record, record: Record, translated: Record) -> Record:
    """A variant in MARC may also vary the name, so MARC's own fields stay, not their PICA."""
    for field in source.take(*_MARC_VARIANTS):
        field.forget()
    copies = translated.take("022@")
    fields = [f for f in record.fields if not (f.tag == "022@" and f in copies)]
    return Record(fields, syntax=record.syntax)


def _as_marc(
    record: Record, source: Record | None, stamp: marc.Stamp, lost: Counter[str]
) -> Record:
    rules = record.first("010E")
    original = source.first("040") if source else Field("040", ())
    maker = original("a") or stamp.isil
    modifiers = [*original.all("d"), stamp.isil if stamp.isil != maker else ""]
    cataloguing = Field.of(
        "040",
        ("a", maker),
        ("b", rules("b") or "ger"),
        *rules.pairs("ef"),
        ("c", original("c") or maker),
        *(("d", own) for own in dict.fromkeys(modifiers)),
    )
    written = to_marc(record, DNB if source else "")
    lost.update(losses(record))
    written.add("008", ("", stamp.date(source.first("008")("") if source else "") + _FIXED))
    written.fields.append(cataloguing)
    if source:
        lost.update(carry_over(source, written, _ONCE, marc.is_writable))
    return written
