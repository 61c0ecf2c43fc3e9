"""Authority records that disagree with themselves, or are not the GND's."""
# ruff: noqa: E501

import pytest

import rakm_ld
from tests.helpers import CONFORMANCE
from tests.records.serialised import MARC, fields

COMPOSER = "500 Muster, Anna$4kom1"
NAME = "100 1_$aMuster, Anna,$d1850-1920."


def labelled(folder, text, **options):
    (path := folder / "records").write_text(text, "utf-8")
    return rakm_ld.label(path, **options)


def codes(item):
    return [note.code for note in item.notes if note.code.startswith(("gnd.", "authority."))]


@pytest.mark.parametrize(
    ("lines", "code", "says", "status"),
    [
        ("130 Sonaten$mKl$nop. 3|380 Suite", "form-differs", "Sonate, but field 380 has Suite", "check"),
        ("130 Sonaten$mVl$mKl$nop. 3|382 Viola|382 Klavier", "medium-differs", "has Viola, Klavier", "check"),
        ("130 Sonaten$mKl$nop. 3|382 Viola|382 Klavier", "medium-differs", "medium Klavier, but", "check"),
        ("130 Sonaten$mFl 1 2$nop. 3|382 Flöte$n3", "medium-differs", "Flöte (3)", "check"),
        ("130 Sinfonien$nop. 3|382 Orgel", "medium-differs", "Orchester, but field 382 has Orgel", "check"),
        ("130 Sonaten$mKl$nop. 3|383 $bop. 4", "number-differs", "op. 3, but field 383 has op. 4", "check"),
        ("130 Sonaten$mKl$rC-Dur|384 c-Moll", "key-differs", "C-Dur, but field 384 has c-Moll", "check"),
        ("130 Rätsel|500 Beispiel, Berta$4kom1", "two-first-composers", "Beispiel, Berta and", "check"),
        ("008 wif|130 Rätsel", "work-coded-as-version", "Write wim", "check"),
        ("130 Rätsel|382 Viola$n2|382 Klavier|382 $s2", "total-differs", "Write $s3", "sure"),
        ("130 Rätsel|383 $bMWV 12", "number-subfield", "Write 383 $cMWV 12", "sure"),
        ("008 wim|130 Rätsel$sFassung 1901|530 Rätsel$4werk", "version-coded-as-work", "wif", "sure"),
        ("008 wif|130 Rätsel$sFassung 1901", "no-original", "$4werk", "sure"),
        ("130 Rätsel$pDas @erste", "no-whole", "$4obpa", "sure"),
        ("130 Die Rätsel", "no-filing-mark", 'Write "Die @Rätsel"', "sure"),
    ],
)  # fmt: skip
def test_fields_that_disagree(lines, code, says, status, tmp_path):
    item = labelled(tmp_path, "\n".join([*lines.split("|"), COMPOSER]))[0]
    assert (codes(item), item.status) == ([f"gnd.{code}"], status)
    assert says in " ".join(map(str, item.notes))


@pytest.mark.parametrize(
    ("lines", "title"),
    [
        ("130 Sonaten$mVl$mKl$nop. 3|382 Violine", "Sonaten, Vl Kl, op. 3"),
        ("130 Sonaten$mKlar$mKl$nop. 3|382 Klarinette|382 Klavier|382 $pViola|382 $s2", "Sonaten, Klar Kl, op. 3"),
        ("130 Sonaten$mKl$nop. 3|380 Sonate|380 Fantasie|383 $bop. 3|383 Nr. 1", "Sonaten, Kl, op. 3"),
        ("130 Fantasien$mKl 4hdg.$nop. 3|382 Klavier|382 $s1", "Fantasien, Kl 4hdg., op. 3"),
        ("130 Konzerte$mVl$mOrch$nop. 3|382 Violine$n9|382 Flöte$n2|382 Pauke", "Konzerte, Vl Orch, op. 3"),
        ("130 Konzerte$mVl$mOrch$nop. 3|382 Violine$n9|382 Orchester", "Konzerte, Vl Orch, op. 3"),
        ("130 Sonaten$mVl$mBc$nop. 3|382 Violine|382 Cembalo|382 Violoncello", "Sonaten, Vl Bc, op. 3"),
        ("130 Quartette$mVl 1 2$mVa$mVc$nop. 3|382 Streichquartett", "Quartette, Vl 1 2 Va Vc, op. 3"),
        ("130 Sinfonien$nNr. 2|382 Sopran|382 Chor|382 Orchester", "Sinfonien, Nr. 2"),
    ],
)  # fmt: skip
def test_fields_may_say_more_or_less_than_the_heading(lines, title, tmp_path):
    [item] = labelled(tmp_path, "\n".join([*lines.split("|"), COMPOSER]))
    assert (item.title, item.status) == (title, "sure")
    assert not [code for code in codes(item) if code.startswith("gnd.")]


@pytest.mark.parametrize(("to", "profile"), [("pica3", "gnd"), ("marcxml", "rda")])
@pytest.mark.parametrize("book", ["rak-musik", "gnd", "ids"])
def test_our_own_records_agree_with_themselves(book, to, profile, tmp_path):
    written = rakm_ld.convert(CONFORMANCE / f"{book}.ttl", to, profile).decode()
    found = {item.title: codes(item) for item in labelled(tmp_path, written)}
    assert {title: own for title, own in found.items() if own} == {}


@pytest.mark.parametrize(
    ("text", "place"),
    [
        (f"130 Sonaten$nop. 3\n{COMPOSER}", "in field 382"),
        ("022A $aSonaten$nop. 3\n028R $aMuster$dAnna$4kom1", "in field 032X"),
    ],
)
def test_a_message_names_the_field_as_its_source_does(text, place, tmp_path):
    assert place in " ".join(map(str, labelled(tmp_path, text)[0].notes))


def foreign(folder, *records):
    return labelled(folder, MARC["marcxml"]([fields(*own.split("|")) for own in records]))


@pytest.mark.parametrize(
    ("record", "title", "doubts"),
    [
        ("$tSonatas,$mviolin, piano,$nno. 1, op. 3,$rG major", "Sonaten, Vl Kl, op. 3", []),
        ("$tNixe.$pTanz.$oarr.|670 __$aHer Nixe, 1901$b(Tanz)", "Nixe <Tanz> / Arr.", []),
        ("$tNixe|383 __$bop. 3|670 __$aMGG$b(Die Nixe)", "Nixe", ["article-in-source"]),
        ("$tNixe|383 __$bop. 3", "Nixe", ["article-unknown"]),
        ("$tPiano music|383 __$2x", "Werke, Kl", []),
        ("$tSelections|383 __$2x", "Selections", ["selections"]),
        ("$tSongs,$nop. 3", "Songs, op. 3", ["english-form"]),
        ("$tConcertos,$mpiano,$nop. 3", "Konzerte, Kl, op. 3", ["no-orchestra"]),
    ],
)
def test_headings_by_the_anglo_american_rules(record, title, doubts, tmp_path):
    item = foreign(tmp_path, NAME + record)[0]
    assert (item.composer, item.title) == ("Muster, Anna", title)
    assert codes(item) == [f"authority.{own}" for own in doubts]


def test_a_work_without_a_code_is_music_if_its_composer_wrote_music(tmp_path, caplog):
    sonata, song = NAME + "$tSonatas,$mpiano,$nop. 3", NAME + "$tNixe|670 __$aHer Nixe"
    novel = "100 1_$aDichter, Carl.$tWaldweben|670 __$aHis Waldweben"
    found = foreign(tmp_path, song, sonata, novel)
    assert [(own.title, own.status) for own in found][::2] == [("Nixe", "sure")]
    assert "works with no sign of music (1)" in caplog.text
    found = foreign(tmp_path, novel, sonata, sonata.replace("op. 3", "op. 4"))
    assert codes(found[0]) == ["authority.perhaps-no-music"]


@pytest.mark.parametrize(("text", "says"), [("RÃ¤tsel", 'like "Rätsel"'), ("R?tsel", "to be lost")])
def test_damaged_letters_are_to_be_checked(text, says, tmp_path):
    [item] = labelled(tmp_path, f"130 {text}\n{COMPOSER}")
    assert item.status == "check"
    assert says in str(item.notes[0])
