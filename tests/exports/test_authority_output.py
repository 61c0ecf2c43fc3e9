"""Authority records on their way out: all is accounted for, and each is valid in its format."""

import io
import random
import re
import string
from datetime import date

import pymarc
import pytest

import rakm_ld
from tests.helpers import turtle_file
from tests.records.serialised import MARC, PICA, fields

# Every field that the reader knows, and some that it does not. Those before "|" stand once.
TAGS = {
    "marc": "003 005 040 100 | 010 024 035 043 075 380 382 383 384 400 410 430 500 510 530 548 "
    "550 551 667 670 677 678 679 680 750 913",
    "pica": "003@ 010E 022A | 001A 003U 004B 006Y 007K 007N 008A 022@ 022R 028R 029R 032W 032X "
    "032Y 032Z 041R 042A 047A/03 047C 050C 050D 050E 050G 050H 060R 065R 070A",
}
ROLES = ("kom1", "koma", "dich", "widm", "obpa", "werk", "vorl", "rela", "obin", "dats", "geoa")
# A link's copy of the linked record, and MARC's labels for a role, are dropped by rule.
CODES = {"marc": "abcdgklmnopqrstuvxz02589", "pica": "abcdeghklmnoprstuvxzPS059"}


def marked_fields(kind, chance):
    """Fields of random subfields, some repeated, each with a word that stands nowhere else."""

    def marker():
        return "Q" + "".join(chance.choices(string.ascii_lowercase, k=9))

    once, often = (own.split() for own in TAGS[kind].split("|"))
    for tag in once + [tag for tag in often for _ in range(chance.choice((0, 0, 1, 2)))]:
        codes = ["a", *chance.choices(CODES[kind], k=chance.randrange(5))]
        codes[1:1] = "t" if tag == "100" else ""
        subfields = [(code, marker()) for code in codes]
        if tag.startswith("5") or tag.endswith("R"):
            subfields.append(("4", chance.choice(ROLES)))
        if kind == "marc" and tag < "010":
            yield tag, "", [("", marker())]
        else:
            yield tag, "1 " if kind == "marc" else "", subfields


def converted(folder, text, to="pica3", profile=None, **options):
    (path := folder / "records").write_text(text, "utf-8")
    return rakm_ld.convert(path, to, profile, **options).decode()


def marc_lines(written):
    [record] = pymarc.parse_xml_to_array(io.StringIO(written))
    return [str(field)[1:].replace("\\", "_").replace("  ", " ", 1) for field in record.fields]


@pytest.mark.parametrize("to", ["pica3", "pica", "marcxml"])
@pytest.mark.parametrize("kind", TAGS)
def test_every_subfield_is_written_or_named_as_lost(kind, to, tmp_path, caplog):
    for seed in range(30):
        marked = list(marked_fields(kind, random.Random(seed)))
        if kind == "marc":
            text = MARC["marcxml"]([[*fields("075 __$bwim$2gndspec"), *marked]])
        else:
            text = PICA["plain"]([[*fields("002@ $0Tu1", "004B $awim"), *marked]])
        caplog.clear()
        written = converted(tmp_path, text, to, "rda").lower() + caplog.text.lower()
        named = set(re.findall(r"(\d{3}[A-Z@]?(?:/\d\d)?(?: \$\w)?)\w* \(\d+\)", caplog.text))
        for tag, _, subfields in marked:
            for code, word in subfields:
                is_named = not named.isdisjoint((tag, f"{tag} ${code}", f"{tag} $4"))
                is_named = is_named or word == "koma"  # without a kom1, it is the first composer
                assert word.lower() in written or is_named, (seed, tag, code, subfields)


SOURCE = """\
005 Tu1
008 wim
011 m;s
035 gnd/300000011
040 $frswk
065 14.4p
130 Duos$mVl$mVa$nop. 7
380 !900000033!Duo
382 !900000044!Violine
382 !900000055!Viola
382 $s2
383 $bop. 7
430 Streichduo$nop. 7$vR:Titel der Vorlage
500 !900000022!Muster, Anna$4kom1
500 Dichter, Carl$4dich
500 Gönner, Otto$4widm
530 Muster, Anna$aTrios$nop. 6$4vorg
548 1801$b1803$4dats
670 MGG$bBand 3$uhttps://example.org/mgg
677 Für zwei Schwestern
797 900000011
999 $x lokal
"""


def test_a_record_comes_back_whole(tmp_path, caplog):
    assert sorted(converted(tmp_path, SOURCE).split("\n")) == sorted([*SOURCE.split("\n"), ""])
    assert caplog.text == ""


def test_rda_changes_the_heading_and_the_rules_and_keeps_the_old_heading(tmp_path):
    before, after = (
        set(t.splitlines()) for t in (SOURCE, converted(tmp_path, SOURCE, profile="rda"))
    )
    assert before - after == {"040 $frswk", "130 Duos$mVl$mVa$nop. 7"}
    assert after - before == {
        "",
        "040 $erda$frswk",
        "130 Duos$mVioline$mViola$nop. 7",
        "430 Duos$mVl$mVa$nop. 7",
    }


def test_marc_has_no_place_for_some_of_pica_and_says_which(tmp_path, caplog):
    lines = marc_lines(converted(tmp_path, SOURCE, "marcxml"))
    assert {"001 900000011", "548 __$a1801-1803$4dats", "677 __$aFür zwei Schwestern"} < set(lines)
    assert "011 (1), 065 (1), 380 $9 (1), 382 $9 (2), 500 $9 (1), 999 (1)." in caplog.text


def test_a_link_is_written_without_the_catalogue_s_copy_of_its_target(tmp_path):
    link = "$9900000044$7Ts1$Vsaz$Agnd$04019791-8$aVioline"
    text = f"002@ $0Tu1\n022A $aRätsel\n032X {link}$n2\n"
    assert "382 !900000044!Violine$n2$7gnd/4019791-8\n" in converted(tmp_path, text)


def test_marc_keeps_its_numbers_its_date_its_makers_and_its_variants(tmp_path):
    kept = [
        "001 4711",
        "003 XX-1",
        "035 __$a(XX-2)5",
        "400 1_$aMouster, Anne$tÉnigme$9v:französisch",
        "901 __$alokal",
    ]
    heading = "100 1_$aMuster, Anna$tRätsel", "075 __$bwim$2gndspec", "008 990203n||azznnaabn"
    text = MARC["mnemonic"]([fields(*kept, *heading, "040 __$aXX-1$cXX-1")])
    lines = marc_lines(converted(tmp_path, text, "marcxml", "rda", isil="XX-9"))
    assert {*kept, "040 __$aXX-1$bger$erda$cXX-1$dXX-9"} < set(lines)
    assert [(own[4:10], len(own)) for own in lines if own.startswith("008")] == [("990203", 44)]


def test_a_new_record_has_the_date_and_the_library_that_made_it(tmp_path, monkeypatch):
    text = "130 Rätsel\n500 Muster, Anna$4kom1\n"
    monkeypatch.delenv("SOURCE_DATE_EPOCH", raising=False)
    assert f'"008">{date.today():%y%m%d}' in converted(tmp_path, text, "marcxml")
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    written = converted(tmp_path, text, "marcxml", isil="DE-14")
    assert '"008">700102n' in written
    assert "040 __$aDE-14$bger$cDE-14" in marc_lines(written)
    assert "903 $eDE-14\n" in converted(tmp_path, text, isil="DE-14")
    with pytest.raises(rakm_ld.InputError, match="is no ISIL"):
        converted(tmp_path, text, isil="Stadtbibliothek")


@pytest.mark.parametrize(
    ("pica3", "marc", "name"),
    [
        ("$PFriedrich$nII.$lPreußen, König", "0_$aFriedrich$bII.$cPreußen, König", "Friedrich II. <Preußen, König>"),
        ("Muster, Johann$lSohn", "1_$aMuster, Johann$cSohn", "Muster, Johann <Sohn>"),
        ("Muster, Jan$cvan der", "1_$aMuster, Jan \x98van der\x9c", "Muster, Jan van der"),
    ],
)  # fmt: skip
def test_a_name_keeps_its_numeral_and_epithet(pica3, marc, name, tmp_path):
    written = converted(tmp_path, f"130 Rätsel\n500 {pica3}$4kom1\n", "marcxml")
    assert f"500 {marc}$4kom1" in marc_lines(written)
    assert f"500 {pica3}$4kom1\n" in converted(tmp_path, written)
    assert rakm_ld.label(tmp_path / "records")[0].composer == name


def test_an_approximate_year_stays_approximate_through_every_format(tmp_path):
    text = 'composer,title,year\n"Muster, Anna",Rätsel,ca. 1829\n'
    for to in ("turtle", "marcxml", "pica", "pica3"):
        text = converted(tmp_path, text, to)
        assert ("ca. 1829" if to in ("turtle", "marcxml") else "$d1829$4dats") in text


def test_a_composer_known_only_by_a_link_is_a_person():
    source = turtle_file(':w rakm:title "Rätsel" ; rakm:composer gnd:1000000001 .')
    lines = marc_lines(rakm_ld.convert(source, "marcxml").decode())
    assert [own for own in lines if own[0] == "5"] == ["500 1_$0(DE-588)1000000001$4kom1"]


def test_xml_is_well_formed_whatever_the_text(tmp_path):
    written = converted(tmp_path, "130 Rätsel & Co\n667 a\uffffb\n500 A, B$4kom1\n", "marcxml")
    assert "667 __$aa\ufffdb" in marc_lines(written)


def test_both_sides_of_a_contradiction_are_written_and_named(tmp_path, caplog):
    lines = ["130 Sonaten$mVl$mKl$nop. 3", "382 Violoncello", "382 Klavier", "383 $bop. 4"]
    written = converted(tmp_path, "\n".join([*lines, "500 Muster, Anna$4kom1"]), language="de")
    assert [own for own in written.splitlines() if own[:3] in ("130", "382", "383")] == lines
    assert "Prüfen Sie diesen Datensatz" in caplog.text
