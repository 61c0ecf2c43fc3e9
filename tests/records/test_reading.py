"""Each syntax, and each way in which a file of records can be wrong without a word."""

import logging
from xml.sax.saxutils import escape

import pytest

import rakm_ld
from tests.records.serialised import MARC, PICA, SLIM, fields, iso2709, marcxml


def marc(title, *more):
    heading = f"100 1_$aMüller, Eva$t{title}"
    return [*fields("001 1", "075 __$bwim$2gndspec", heading, *more)]


def pica(title, *more):
    return [*fields("001A $0x", "002@ $0Tu1", f"022A $a{title}", "028R $aMüller$dEva$4kom1", *more)]


def read(folder, data, **options):
    (path := folder / "records").write_bytes(data.encode() if isinstance(data, str) else data)
    return rakm_ld.label(path, **options)


def titles(folder, data, **options):
    return [item.title for item in read(folder, data, **options)]


@pytest.mark.parametrize(
    ("write", "record"),
    [
        *(pytest.param(write, marc, id=name) for name, write in MARC.items()),
        *(pytest.param(write, pica, id=f"pica {name}") for name, write in PICA.items()),
    ],
)
def test_each_syntax(write, record, tmp_path):
    found = read(tmp_path, write([record("Rätsel & Ka¤ch"), record("Nixe")]))
    assert [(own.composer, own.title, own.status) for own in found] == [
        ("Müller, Eva", "Rätsel & Ka$ch", "sure"),
        ("Müller, Eva", "Nixe", "sure"),
    ]


@pytest.mark.parametrize("name", [*MARC, *(f"pica {name}" for name in PICA)])
def test_a_record_beyond_the_limit_is_named_and_the_others_are_read(name, tmp_path, caplog):
    write, record = (PICA[name[5:]], pica) if name.startswith("pica") else (MARC[name], marc)
    data = write([record("Nixe"), record("Lang"), record("Fee")]).replace("Lang", "x" * 1_200_000)
    assert titles(tmp_path, data, skip_invalid=True) == ["Nixe", "Fee"]
    assert "record 2" in caplog.text
    assert "longer than 1,048,576 bytes" in caplog.text


def test_blanks_around_the_codes_of_pica(tmp_path):
    text = "002@ $0 Tu1\n004B\t$a wim\n022A\xa0$a Nixe $p Tanz\n028R $a Müller $4 kom1\n"
    assert titles(tmp_path, text) == ["Nixe <Tanz>", "Nixe"]


def test_mnemonics_for_letters(tmp_path):
    text = MARC["mnemonic"]([marc("R{auml}tsel f{uml}ur {caron}Sura"), marc("Ni{xyz}xe")])
    known, unknown = read(tmp_path, text)
    assert (known.title, known.status, unknown.status) == ("Rätsel für Šura", "sure", "check")


def sru(*records, after=""):
    packed = "".join(f"<record><recordData>{own}</recordData></record>" for own in records)
    return f"<searchRetrieveResponse><records>{packed}</records>{after}</searchRetrieveResponse>"


def test_sru_may_pack_records_as_text(tmp_path, caplog):
    packed = escape(marcxml(marc("Rätsel &"))), f"<![CDATA[{marcxml(marc('Nixe'))}]]>"
    assert titles(tmp_path, sru(*packed)) == ["Rätsel &", "Nixe"]
    assert "one page" not in caplog.text


@pytest.mark.parametrize("more", ["nextRecordPosition", "numberOfRecords", "resumptionToken"])
def test_one_page_of_an_answer_says_so(more, tmp_path, caplog):
    read(tmp_path, sru(marcxml(marc("Nixe")), after=f"<{more}>2</{more}>"))
    assert "one page of a longer answer, with 1 record." in caplog.text


def test_the_records_after_a_fault_in_the_xml_are_read(tmp_path, caplog):
    text = MARC["oai"]([marc("Nixe"), marc("Kaputt"), marc("Fee")]).replace("Kaputt", "a\x1bb")
    assert titles(tmp_path, text, skip_invalid=True) == ["Nixe", "Fee"]
    line = text[: text.index("\x1b")].count("\n") + 1
    assert f"records:{line}, record 2: the XML breaks off" in caplog.text
    assert "1 record could not be read" in caplog.text


def test_documents_that_were_joined_are_read(tmp_path):
    text = "\n".join(MARC["marcxml"]([marc(title)]) for title in ("Nixe", "Fee", "Elfe"))
    assert titles(tmp_path, text) == ["Nixe", "Fee", "Elfe"]


def legacy(title):
    """A record that says it is MARC-8, with these bytes as its title."""
    data = iso2709(fields("075 __$bwim$2gndspec", "100 1_$aMuster, Eva$t" + "x" * len(title)))
    return data[:9] + b" " + data[10:].replace(b"x" * len(title), title)


@pytest.mark.parametrize(
    ("data", "title"),
    [
        (b"Die sch\xe8one M\xe8ullerin", "Die schöne Müllerin"),
        (b"Espa\xe4na", "España"),
        (b"P\xe9r\xe2ihody li\xe9sky Bystrou\xe9sky", "Příhody lišky Bystroušky"),
        (b"\x88Des\x89 Knaben Wunderhorn", "Des Knaben Wunderhorn"),
        (b"\x1b(NmOR\x1b(B", "Мор"),
    ],
)
def test_marc_8(data, title, tmp_path):
    assert [(own.title, own.status) for own in read(tmp_path, legacy(data))] == [(title, "sure")]


@pytest.mark.parametrize(
    "title", ["Die schöne Müllerin", "Händel lebt", "Bäume", "März", "Frédéric", "Voilà tout"]
)
def test_latin_1_is_not_taken_for_marc_8(title, tmp_path):
    [item] = read(tmp_path, legacy(title.encode("latin-1")))
    assert (item.title, item.notes[0].code) == (title, "record.not-its-encoding")


def test_text_in_no_encoding_is_refused(tmp_path, caplog):
    data = legacy(b"Nixe") + legacy("Rä".encode() + b"\xfc")
    assert titles(tmp_path, data, skip_invalid=True) == ["Nixe"]
    assert "neither UTF-8 nor MARC-8" in caplog.text


def test_a_directory_that_counted_letters_is_to_be_checked(tmp_path):
    data = iso2709(marc("Raetsel", "670 __$aMGG")).replace(b"Raetsel", "Räetsel".encode())
    [item] = read(tmp_path, data)
    assert (item.title, item.notes[0].code) == ("Räetsel", "record.miscounted")


@pytest.mark.parametrize(
    "data",
    [
        iso2709(marc("Fee")) + iso2709(marc("Elfe"))[:-1] + iso2709(marc("Nixe")),
        PICA["normalized"]([pica("Fee"), pica("Elfe") + pica("Nixe")]),
        MARC["marcxml"]([marc("Fee"), marc("Elfe") + marc("Nixe")]),
        "130 Fee\n\n130 Elfe\n500 A, B$4kom1\n130 Nixe\n",
    ],
    ids=["iso2709", "normalized", "marcxml", "pica3"],
)
def test_two_records_without_a_separator_are_not_merged(data, tmp_path, caplog):
    assert titles(tmp_path, data, skip_invalid=True) == ["Fee"]
    assert "record 2" in caplog.text


def test_records_pasted_after_a_download_are_parted(tmp_path):
    text = (
        "SET: S1 PPN: 900000011\n\n130 Fee\n\n500 A, B$4kom1\n\n008 wim\n130 Nixe\n500 C, D$4kom1\n"
    )
    assert [(own.composer, own.title) for own in read(tmp_path, text)] == [
        ("A, B", "Fee"),
        ("C, D", "Nixe"),
    ]


@pytest.mark.parametrize(
    "data",
    [
        *(
            iso2709(marc("Fee")) + iso2709(marc("Alt"), f"00000{s}z  a2200000nc 4500")
            for s in "dsx"
        ),
        MARC["aleph"]([marc("Fee"), marc("Alt", "DEL __$aY")]),
        f'<r xmlns="{SLIM}">{marcxml(marc("Fee"))}<record><header status="deleted"/></record></r>',
        PICA["plain"]([pica("Fee"), pica("Alt", "008@ $ad")]),
        "130 Fee\n\n010 u\n130 Alt\n682 !900000011!\n",
    ],
    ids=["d", "s", "x", "aleph", "oai", "pica", "pica3"],
)
def test_deleted_and_redirected_records_are_skipped_and_counted(data, tmp_path, caplog):
    assert titles(tmp_path, data) == ["Fee"]
    assert "deleted or redirected records (1)" in caplog.text


@pytest.mark.parametrize(
    ("data", "name"),
    [
        (MARC["marcxml"]([fields("100 __$aMuster$mEva", "144 1_$aSonates")]), "INTERMARC"),
        (MARC["marcxml"]([fields("100 __$a19990203afrey50", "200 1_$aNixe")]), "UNIMARC"),
        ("### 00123nM2.01200024      h\n001 1\n100 Muster, Eva\n331 Nixe\n", "MAB"),
        ("000000001 LDR   L ^^^^^nM2.01200024^^^^^^h\n000000001 331   L $$aNixe\n", "MAB"),
        ("00123nz  a2200061n  4500\n001 1\n100 1  $a Muster, Eva $t Nixe\n", "displays"),
    ],
    ids=["intermarc", "unimarc", "mab", "mab in aleph", "display"],
)
def test_what_is_not_read_is_named_as_what_it_is(data, name, tmp_path):
    with pytest.raises(rakm_ld.InputError, match=name):
        read(tmp_path, data)


def test_reading_leaves_pymarc_s_logger_alone(tmp_path):
    read(tmp_path, legacy(b"\x1b(NmOR\x1b(B"))
    assert logging.getLogger("pymarc").level == logging.NOTSET
