"""A file of records comes back with the changes that were asked for, and nothing else."""

import io
import unicodedata

import pymarc
import pytest

from rakm_ld.records.record import Field, Record
from rakm_ld.records.syntax import Change
from rakm_ld.sources.files import file_of
from rakm_ld.sources.records.rewriting import rewrite, syntax_in
from tests.records.serialised import MARC, PICA, fields, iso2709

SAVED = {
    "as is": str.encode,
    "BOM": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
}
NEW = "Stücke & 5 $ <x>"


def marc(title, *more):
    return [*fields("001 1", f"100 1_$aMüller, Eva$t{title}", *more, "901 __$alokal")]


def pica(title, *more):
    return [*fields("002@ $0Tu1", f"022A $a{title}", *more, "047A $elokal")]


def retitle(record):
    """The record "Alt" gets a new heading, and keeps its old one as a variant."""
    if not isinstance(record, Record):
        return []
    old = record.first("100" if record.leader else "022A")
    if old.peek_all("at")[-1:] != ["Alt"]:
        return []
    new = Field(old.tag, (*old.subfields[:-1], (old.subfields[-1][0], NEW)), old.indicators)
    variant = Field("400" if record.leader else "028R", old.subfields, old.indicators)
    return [Change(new, old), Change(variant)]


def rewritten(data, edit=retitle, changed_only=False, refused=None):
    file = file_of("records", io.BytesIO(data))
    return b"".join(rewrite(file, edit, lambda _, why: refused.append(why), changed_only))


def records_in(data):
    file = file_of("records", io.BytesIO(data))
    return [record.fields for record in syntax_in(file).read(file.stream)]


CASES = [
    *(pytest.param(write, marc, "400 1_$aMüller, Eva$tAlt", id=n) for n, write in MARC.items()),
    *(pytest.param(write, pica, "028R $aAlt", id=f"pica {n}") for n, write in PICA.items()),
]


@pytest.mark.parametrize("saved", SAVED.values(), ids=SAVED)
@pytest.mark.parametrize(("write", "record", "variant"), CASES)
def test_only_the_changed_fields_differ(write, record, variant, saved):
    changed = record(NEW.replace("$", "¤"), variant)
    before = saved(write([record("Erste"), record("Alt"), record("Letzte")]))
    after = saved(write([record("Erste"), changed, record("Letzte")]))
    assert rewritten(before, lambda _: []) == before
    assert records_in(rewritten(before)) == records_in(after)
    assert records_in(rewritten(before, changed_only=True)) == records_in(after)[1:2]
    if b'"' not in before:  # JSON and XML can spell one field in many ways
        assert rewritten(before) == after


def test_pica3_keeps_its_headers_comments_and_unknown_fields():
    before = (
        "SET: S1 [2] TTL: 1  PPN: 900000011\r\n\r\n005 Tu1\r\n130   Alt\r\n# Notiz\r\n"
        "500 !900000022!Müller, Eva$4kom1  \r\n999 $x lokal\r\n\r\nSET: S1\r\n005 Tu1\r\nkaputt\r\n"
    )

    def edit(record):
        old = record.first("022A") if isinstance(record, Record) else None
        new = [Field.of("022@", ("a", "Alt"), ("v", "R:alt")), Field.of("010E", ("e", "rda"))]
        return [Change(Field.of("022A", ("a", "Grüße")), old), *map(Change, new)] if old else []

    after = before.replace("130   Alt", "040 $erda\r\n130 Grüße\r\n430 Alt$vR:alt")
    assert rewritten(before.encode("cp1252"), edit) == after.encode("cp1252")


def test_broken_records_and_what_follows_a_fault_stay():
    sound, old = iso2709(marc("Erste")), iso2709(marc("Alt"))
    assert rewritten(sound + sound[:70] + b"\x1d" + old + b"\n").startswith(sound + sound[:70])
    text = MARC["marcxml"]([marc("Kaputt"), marc("Alt")]).replace("Kaputt", "a & b").encode()
    start = text.rindex(b"<record")
    assert rewritten(text)[:start] == text[:start]
    assert b"&amp; 5" in rewritten(text)


def test_new_fields_take_the_encoding_and_the_accents_of_their_file():
    data = iso2709(marc("Alt"))
    marc8 = data[:9] + b" " + data[10:].replace("ü".encode(), b"\xe8u")
    assert b"St\xe8ucke" in rewritten(marc8)
    [record] = pymarc.MARCReader(rewritten(marc8))
    assert (record["100"]["t"], record["400"]["t"]) == (NEW, "Alt")
    decomposed = unicodedata.normalize("NFD", MARC["mnemonic"]([marc("Alt")]))
    assert unicodedata.is_normalized("NFD", rewritten(decomposed.encode()).decode())


def test_a_letter_that_the_encoding_lacks_leaves_the_record_as_it_is():
    data, refused = "002@ $0Tu1\n022A $aGrüße\n".encode("cp1252"), []

    def edit(record):
        return [Change(Field.of("022A", ("a", "Dvořák")), record.first("022A"))]

    assert rewritten(data, edit, refused=refused) == data
    assert refused == ['the encoding of the file has no "ř"; save the file as UTF-8']
