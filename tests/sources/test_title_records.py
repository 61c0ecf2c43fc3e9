"""Title records on their way in."""

import pytest

import rakm_ld
from tests.editions.records import MUSTER, editions, marc_file, marcxml, pica_file


def rism(tmp_path, title, *lines):
    record = marcxml("001 1", "003 RISM", MUSTER, f"240 10 $a{title}", *lines, kind="dm")
    return editions(marc_file(tmp_path, record))[0]


def codes(source):
    return {note.code for label in rakm_ld.label(source) for note in label.notes}


@pytest.mark.parametrize(
    ("title", "lines", "expected"),
    [
        ("Sonatas$mvlc, pf$rB|b", [], "Sonaten, Vc Kl, B-Dur"),
        ("Sonatas$mpf 4hands$rb", [], "Sonaten, Kl 4hdg., h-Moll"),
        ("Trios$mvla, fl, pf$rf|x", [], "Trios, Fl Va Kl, fis-Moll"),
        ("Concertos$mcl in A, orch$rA", ["383 __ $bop.7/2"], "Konzerte, Klar Orch, op. 7,2"),
        ("Keyboard pieces$morg$rC", [], "Stücke, Org, C-Dur"),
        ("Suites$mpf", ["690 __ $aMuV$n4", "383 __ $bop.2"], "Suiten, Kl, op. 2"),
        ("Fugues$morg$nMuV deest$r3t", [], "Fugen, Org, 3. Ton"),
        ("Abendlied$mV (2), pf$nMuV 12$rE|b", ["383 __ $bop.9"], "Abendlied"),
        ("Abendlied$kArr$mCoro maschile$rD", [], "Abendlied / Arr."),
        ("Der Stille See$mV, pf", ["245 10 $a[title:] Der stille | See"], "Der stille See"),
        ("Die Quelle im Tal$mV, pf", [], "Die Quelle im Tal"),
    ],
)
def test_rism_gives_the_rules_its_facts(tmp_path, title, lines, expected):
    label = rism(tmp_path, title, *lines)
    assert (label.title, label.status) == (expected, "sure")


@pytest.mark.parametrize(
    ("title", "lines", "code"),
    [
        ("Abendlied?$mV, pf", [], "questioned"),
        ("Der Stille See$mV, pf", [], "capital"),
        ("Sonatas$oArr$mfl, guit$rC", [], "arranged"),
        ("Suites$mvl (X)$rC", [], "uncounted"),
        ("Concertos$mstrings, org$rC", [], "summary"),
        ("6 Sonatas$mpf", [], "collection"),
        ("Abendlied$mV, pf", ["383 __ $bop.9/2"], "member"),
        ("Die Quelle$kExcerpts$mS, orch", [], "excerpts"),
        ("Sacred songs$mV, org", [], "genre"),
        ("Movements$mpf$rC", [], "genre"),
        ("Glees$mV (3)", ["650 00 $aGlees"], "genre"),
    ],
)
def test_what_rism_leaves_open_is_to_be_checked(tmp_path, title, lines, code):
    assert rism(tmp_path, title, *lines).status == "check"
    assert f"rism.{code}" in codes(tmp_path / "titles.xml")


def test_two_sources_are_one_work_only_by_their_number(tmp_path):
    def source(number, *lines):
        return marcxml(f"001 {number}", MUSTER, "240 10 $aSonatas$mpf$rE|b", *lines)

    opus = "383 __ $bop.1"
    found = editions(marc_file(tmp_path, source(1), source(2), source(3, opus), source(4, opus)))
    assert [label.status for label in found] == ["check", "check", "sure", "sure"]


@pytest.mark.parametrize(
    ("lines", "title", "status"),
    [
        (["240 10 $aSonaten$mKl", "383 __ $bop. 3"], "Sonaten, Kl, op. 3", "sure"),
        (["240 10 $aSonaten$mKl$oArr.", "384 0_ $aEs-Dur"], "Sonaten, Kl, Es-Dur / Arr.", "sure"),
        (["240 10 $aDuos$nop. 3", "382 __ $aVioline$n2$s2"], "Duos, Vl 1 2, op. 3", "sure"),
        (["240 10 $aSinfonien$nop. 3", "382 __ $aKlavier"], "Sinfonien, op. 3", "sure"),
        (["240 10 $aAbendlied", "383 __ $bop. 3", "384 __ $aC-Dur"], "Abendlied", "sure"),
        (["240 10 $aSonaten$mKl$nop. 3", "383 __ $bop. 4"], "Sonaten, Kl, op. 3", "check"),
        (["240 10 $aSonaten$mKl$rC-Dur", "384 0_ $aD-Dur"], "Sonaten, Kl, C-Dur", "check"),
        (["240 10 $aSonaten$mKl$rC-Dur", "384 1_ $aD-Dur"], "Sonaten, Kl, C-Dur", "sure"),
        (["240 10 $aSonaten,$mKl,$nop. 3;$oarrangiert"], "Sonaten, Kl, op. 3 / Arr.", "sure"),
        (["240 10 $aAbendlied", "700 12 $aMuster, Anna.$tAbendlied."], "Abendlied", "sure"),
        (["240 10 $aUndine", "700 1_ $aDichter, Carl$tDie Nixe"], "Undine", "sure"),
        (["240 __ $a<<Der>> Hahn", "509 __ $tPetušok"], "Petušok", "sure"),
        (["240 10 $a[Sonates. Piano. Op. 3. Fa mineur]"], "Sonaten, Kl, op. 3", "sure"),
        (["240 10 $a[Opéras. Undine. Op. 3]$kAusw."], "Undine / Ausw.", "sure"),
        (["003 RISM", "240 10 $aSonaten$mVl$mKl$nop. 3"], "Sonaten, Vl Kl, op. 3", "sure"),
        (["003 RISM", "240 10 $aSonaten, Vl Kl, op. 3"], "Sonaten, Vl Kl, op. 3", "sure"),
        (["245 10 $aAbendlied :$bfür Chor /$cAnna Muster."], "Abendlied", "sure"),
        (["245 10 $aAbendlied$cfür Flöte bearb. von N. N."], "Abendlied", "check"),
        (["245 10 $aAbendlied$bQuerschnitt"], "Abendlied", "check"),
        (["245 10 $aAm Abend", "505 80 $tMond$tSterne"], "Am Abend", "check"),
        (["245 10 $aSonate in C"], "", "check"),
    ],
)
def test_the_fields_of_a_marc_record_make_one_title(tmp_path, lines, title, status):
    (label,) = editions(marc_file(tmp_path, marcxml(MUSTER, *lines)))
    assert (label.title, label.status) == (title, status)


def test_a_doubt_names_the_field_as_the_record_has_it(tmp_path):
    (path := tmp_path / "titles.txt").write_text(
        "0500 Mau\n3000 Muster, Anna\n3210 Sonaten$mKl$nop. 3\n3216 $bop. 4\n4000 Sonate\n", "utf-8"
    )
    assert "field 3216" in editions(path)[0].notes[0].message


def test_an_excerpt_and_a_transposed_copy_are_no_other_works(tmp_path):
    titles = "Undine$nMuV 4", "Undine$kExcerpts$nMuV 4/2", "Mond$mV, pf$rC", "Mond$mV, pf$rD"
    records = [marcxml("003 RISM", f"001 {t}", MUSTER, f"240 10 $a{t}") for t in titles]
    found = editions(marc_file(tmp_path, *records))
    assert [label.title for label in found] == ["Undine", "Undine / Ausw.", "Mond", "Mond"]


def test_describe_says_in_the_caller_s_language_what_to_check(tmp_path):
    source = marc_file(tmp_path, marcxml(MUSTER, "245 10 $aSonate in C"))
    (own,) = rakm_ld.describe(source, language="de")
    assert own.status == "check"
    assert own.remarks[0].message.endswith("Erfassen Sie ihn in Feld 240.")


def test_a_vocal_score_without_a_uniform_title_is_one_in_the_ids(tmp_path):
    source = marc_file(tmp_path, marcxml(MUSTER, "245 10 $aUndine", "300 __ $a1 Klavierauszug"))
    assert editions(source, "ids")[0].title == "$a Undine $h Noten $o KlA"


def test_a_host_is_a_pointer_and_a_link_only_to_its_own_record(tmp_path):
    piece = marcxml("001 2", MUSTER, "245 10 $aAbendlied", "773 0_ $tAlbum$gNr. 3$w1")
    assert [own.text for own in rakm_ld.describe(marc_file(tmp_path, piece))] == [
        "Abendlied [Musikdruck]. - (Album ; Nr. 3)"
    ]
    both = marc_file(tmp_path, piece, marcxml("001 1", "245 00 $aAlbum"))
    assert rakm_ld.describe(both)[1].volumes == ("Nr. 3. Abendlied",)


@pytest.mark.parametrize(
    ("statement", "entry"),
    [
        ("Berta Beispiel", "Beispiel, Berta: Am Morgen"),
        ("Musik: Berta Beispiel. Text: Carl Dichter", "Beispiel, Berta: Am Morgen"),
        ("Text: Carl Dichter", "Muster, Anna: Am Morgen"),
        ("A. Muster", "Muster, Anna: Am Morgen"),
        ("von mehreren Meistern", "Am Morgen"),
    ],
)
def test_a_further_work_has_the_composer_that_its_statement_names(tmp_path, statement, entry):
    source = pica_file(
        tmp_path,
        "021A $aAbendlied",
        f"021M $aAm Morgen$h{statement}",
        "028A $dAnna$aMuster$4cmp",
        "028C $dCarl$aDichter$4aut",
    )
    (own,) = rakm_ld.describe(source)
    assert own.main_entry.text == "Muster, Anna: Abendlied"
    assert entry in [added.text for added in own.added_entries]


def test_each_record_s_uniform_title_is_checked_like_a_heading(tmp_path):
    spellings = ("Sonaten$mKl$nop. 3", "Sonaten$mKlavier$nopus 3")
    records = [
        marcxml(f"001 {at}", MUSTER, f"240 10 $a{title}", "245 10 $aSonate")
        for at, title in enumerate(spellings)
    ]
    assert not rakm_ld.validate(marc_file(tmp_path, records[0])).findings
    findings = rakm_ld.validate(marc_file(tmp_path, *records)).findings
    assert any(spellings[1] in finding.message for finding in findings)
