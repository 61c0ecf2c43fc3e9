"""Title records on their way out: all is accounted for, and nothing is invented."""

import random
import re
import string

import pytest

import rakm_ld
from tests.editions.records import MUSTER, in_ids, in_swb, marc_file, marcxml, pica_file
from tests.helpers import turtle_file

# Every field that the readers know, and some that they do not.
MARC = (
    "020 022 024 028 035 040 041 100 240 245 246 250 254 260 264 300 336 382 383 384 490 500 505 "
    "509 511 518 534 546 650 700 710 730 773 830 852"
)
PICA = (
    "003@ 004A 004D 004E 004F 004I 004L 005A 006Y 007D 010@ 011@ 011F 013G 013H 021A 021M 021N 022A "
    "022A/01 025@ 027A 028A 028C 028E 029E 029F 032@ 032X 032Y 032Z 033A 033D 034D 034I 034K 034M "
    "036C 036D 036E 036F 036G 037A 037B 046D 046H 046L 046M 046N 047A 047C"
)
EDITION = ':e a rakm:Manifestation ; rakm:titleProper "Titel" ; rakm:embodies :w .'


def marked_fields(tags, chance):
    """Fields of random subfields, some repeated, each with a word that stands nowhere else."""
    for tag in tags.split():
        for _ in range(chance.choice((0, 1, 1, 2))):
            codes = ["a", *chance.choices("abcdefghiklmnoprstuvwxz04789", k=chance.randrange(6))]
            words = ("Q" + "".join(chance.choices(string.ascii_lowercase, k=9)) for _ in codes)
            yield tag, list(zip(codes, words, strict=True))


@pytest.mark.parametrize(("to", "profile"), [("marcxml", "ids"), ("pica", "swb"), ("pica3", "swb")])
@pytest.mark.parametrize("tags", [MARC, PICA], ids=["marc", "pica"])
def test_every_subfield_is_written_or_named_as_lost(tags, to, profile, tmp_path, caplog):
    for seed in range(10):
        fields = list(marked_fields(tags, random.Random(seed)))
        lines = [
            f"{tag} {'12 ' * (tags is MARC)}" + "".join(f"${c}{word}" for c, word in subfields)
            for tag, subfields in fields
        ]
        path = marc_file(tmp_path, marcxml(*lines)) if tags is MARC else pica_file(tmp_path, *lines)
        caplog.clear()
        written = rakm_ld.convert(path, to, profile).decode().lower()
        named = set(re.findall(r"(\d{3}[A-Z@]?(?:/\d\d)?(?: \$\w)?)\w* \(\d+\)", caplog.text))
        for tag, subfields in fields:
            for code, word in subfields:
                is_named = not named.isdisjoint((tag, f"{tag} ${code}", f"{tag} $4"))
                assert word.lower() in written or is_named, (seed, tag, code)


def test_marc_keeps_numbers_links_languages_entries_and_local_fields(tmp_path):
    kept = [
        "001 4711",
        "003 XX-1",
        "008 990101s1999____sz__________________ita_d",
        "041 1_ $aita$ager$hfre",
        "246 3_ $iRückentitel$aVorspiele",
        "700 1_ $aDichter, Carl$4lyr$0(X)7",
        "852 __ $aMus 12",
    ]
    entries = [f"700 12 $aMuster, Anna$t{title}" for title in ("Undine", "Lorelei", "Nixe", "Fee")]
    lines = [line.replace("_", " ") if line < "010" else line for line in kept]
    record = marcxml(
        *lines,
        MUSTER,
        "245 10 $aOuvertüren",
        "490 0_ $aErste Reihe",
        "490 0_ $aZweite Reihe",
        entries[0] + "$0(DE-588)300000011",
        *entries[1:],
    )
    (written,) = in_ids(marc_file(tmp_path, record))
    assert set(kept) <= set(written)
    assert [line for line in written if line.startswith(("490", "700 12"))] == [
        "490 __ $aErste Reihe",
        "490 __ $aZweite Reihe",
        entries[0] + "$hNoten$0(DE-588)300000011",
        *(f"{entry}$hNoten" for entry in entries[1:]),
    ]


def test_numbers_links_and_languages_cross_between_the_formats(tmp_path):
    title = "240 10 $aUndine$0(DE-588)300000011", "245 10 $aUndine"
    record = marcxml("001 4711", "003 XX-1", "041 __ $aita$ager", MUSTER, *title)
    assert {"2199 (XX-1)4711", "1500 ita;ger", "3210 Undine$7gnd/300000011"} <= set(
        in_swb(marc_file(tmp_path, record))
    )
    source = pica_file(tmp_path, "003@ $0123", "010@ $aita$ager", "021A $aUndine")
    assert {"001 123", "041 __ $aita$ager"} <= set(in_ids(source)[0])


def test_marc_has_a_date_and_the_library_s_isil(tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    records = marcxml("245 00 $aEins"), marcxml("040 __ $aXX-1", "245 00 $aZwei")
    written = rakm_ld.convert(marc_file(tmp_path, *records), "marc", "ids", isil="DE-1").decode()
    assert written.count("\x1e700102n") == 2
    assert re.findall("\x1f(.)DE-1", written) == ["a", "c", "d"]


def test_what_the_rules_leave_out_is_named(tmp_path, caplog):
    imprint = "260 __ $aMainz$aBerlin$bBeispiel$c1990"
    in_ids(marc_file(tmp_path, marcxml(MUSTER, "240 10 $aSonatas$mpf$rC", "245 10 $aX", imprint)))
    assert "260 $a (1)" in caplog.text
    assert "reworded by the rules: 240 $a (1), 240 $m (1)" in caplog.text


def test_nothing_is_invented(tmp_path):
    record = marcxml(MUSTER, "245 10 $aAbendlied", "260 __ $c1820", "773 0_ $w77", kind="dm")
    source = marc_file(tmp_path, record)
    ((leader, *lines),) = in_ids(source)
    assert leader[6] == "d"
    assert [line for line in lines if line[0] == "2"] == [
        "245 1_ $aAbendlied$hNoten",
        "260 __ $c1820",
    ]
    assert not re.search("druck|S.l.|3210", "\n".join(in_swb(source)))


@pytest.mark.parametrize(
    ("note", "lines"),
    [
        (
            "Enth.:\xa0Mond / Berta Beispiel. [EST: Undine <Mond>]. - Fee / Otto Probe. - Für Chor.",
            [
                "4201 Für Chor",
                "4222 Enth.&&Mond$hBerta Beispiel$rUndine <Mond>",
                "4222 Fee$hOtto Probe",
            ],
        ),
        ("Enth.: Mond. Sterne. Nacht", ["4222 $uEnth.: Mond. Sterne. Nacht"]),
        ("Enth. die Sonaten 2, 4 und 6", ["4201 Enth. die Sonaten 2, 4 und 6"]),
    ],
)
def test_swb_4_9_2_2_the_contents_note_of_the_dma(tmp_path, note, lines):
    written = in_swb(pica_file(tmp_path, "021A $aAlbum", f"046M $u{note}"))
    assert [line for line in written if line.startswith(("4201", "4222"))] == lines


def test_swb_7_3_and_ids_25_27a1_for_a_work_with_a_german_title():
    source = turtle_file(
        f'{EDITION} :w rakm:composer :late ; rakm:title "Osen"@ru ; rakm:germanTitle "Herbst"@de .'
    )
    assert "4213 Auch zitiert u.d.T.: Herbst" in in_swb(source)
    assert {"240 __ $aHerbst", "509 __ $tOsen"} <= set(in_ids(source)[0])


def test_ids_25_35c2_enters_the_source_of_a_reworking_and_reads_it_back(tmp_path):
    source = turtle_file(
        f'{EDITION} :w rakm:composer :late ; rakm:title "Nachklänge" ; rakm:basedOn :o .'
        ':o rakm:title "Undine" ; rakm:composer [ rakm:name "Beispiel, Berta" ] .'
    )
    (path := tmp_path / "again.xml").write_bytes(rakm_ld.convert(source, "marcxml", "ids"))
    for own in (source, path):
        assert "700 1_ $aBeispiel, Berta$tUndine$oBearb." in [
            line.replace("$hNoten", "") for line in in_ids(own)[0]
        ]
    assert rakm_ld.describe(path)[0].notes[0].text == "Einheitssacht.: Nachklänge"


def test_m_614_1_a_part_has_the_lyricist_of_its_whole():
    source = turtle_file(
        f'{EDITION} :w rakm:partOf :whole ; rakm:title "Mond" . :whole rakm:title "Undine" ;'
        'rakm:composer :late ; rakm:lyricist [ rakm:name "Dichter, Carl" ] .'
    )
    assert ("Dichter, Carl", "M 614,1") in rakm_ld.describe(source)[0].added_entries
