"""Descriptions and title records, by the examples of the three books."""

import io
from pathlib import Path

import pymarc
import pytest

import rakm_ld
from tests.editions.test_entries import contents, described, named, ordered, titled
from tests.helpers import EX, turtle_file

EDITIONS = Path(__file__).with_name("editions.ttl")


def texts(*values):
    return (f"rakm:text {value}" for value in values)


def record(name, profile="rak", source=EDITIONS):
    return next(own for own in rakm_ld.describe(source, profile) if own.resource == EX + name)


def pica3(title, source=EDITIONS):
    records = rakm_ld.convert(source, "pica3", "swb").decode().split("\n\n")
    return next(own.splitlines() for own in records if f"4000 {title}" in own)


def marc(title):
    records = pymarc.parse_xml_to_array(io.BytesIO(rakm_ld.convert(EDITIONS, "marcxml", "ids")))
    return [
        str(field)[1:] for field in next(r for r in records if title in r["245"]["a"]).fields[1:]
    ]


@pytest.mark.parametrize(
    ("facts", "text"),
    [
        ("rakm:pageCount 22 ; rakm:partCount 2", "22 S. + 2 St."),
        ("rakm:pageCount 16 ; rakm:scoreCount 3", "3 Spielpartituren (je 16 S.)"),
        ("rakm:partCount 5", "5 St."),
        ('rakm:extent "100 S., [50] Bl." ; rakm:physicalDetail "zahlr. Faks."', "100 S., [50] Bl. : zahlr. Faks."),
        ('rakm:carrier carrier:schallplatte ; rakm:carrierCount 5 ; rakm:container "Kassette"', "5 Schallpl. in Kassette"),
        ('rakm:carrier carrier:cd ; rakm:carrierCount 3 ; rakm:container "Box"', "3 CDs in Box"),
        ("rakm:carrier carrier:dat-kassette ; rakm:carrierCount 2", "2 DAT-Kassetten"),
        ("rakm:carrier carrier:online-ressource", "Online-Ressource"),
        ("rakm:carrier carrier:tonband ; rakm:duration 34", "1 Tonband (34 Min.)"),
        ('rakm:carrier carrier:videokassette ; rakm:technicalSystem "VHS" ; rakm:duration 97', "1 Videokassette (VHS, 97 Min.)"),
        ('rakm:carrier carrier:tonkassette ; rakm:physicalDetail "Dolby" ; rakm:dimensions "10 cm"', "1 Tonkassette : Dolby"),
        ('rakm:carrier carrier:schallplatte ; rakm:physicalDetail "33 UpM", "stereo" ; rakm:dimensions "30 cm"', "1 Schallpl. : 33 UpM, stereo ; 30 cm"),
        ('rakm:carrier carrier:dvd-video ; rakm:technicalSystem "NTSC" ; rakm:regionCode 1 ; rakm:duration 30 ; rakm:dimensions "12 cm" ; '
         + ordered("physicalDetail", *texts('"farb."', '"stereo"', '"DDD"')), "1 DVD-Video (NTSC, Ländercode 1, 30 Min.) : farb., stereo, DDD ; 12 cm"),
        ("rakm:publicationYear 1988 ; " + ordered("imprint", 'rakm:place "Mainz" ; rakm:publisher "Schott"', 'rakm:publisher "Piper"'), "Mainz : Schott [u.a.], 1988"),
        (ordered("imprint", ordered("place", *texts('"Kassel"', '"Basel"')) + ' ; rakm:publisher "Bärenreiter"'), "Kassel [u.a.] : Bärenreiter"),
        (ordered("imprint", 'rakm:place "München" ; rakm:publisher "Virgin"', 'rakm:place "Köln" ; rakm:publisher "EMI" ; rakm:distribution "Vertrieb"'), "München : Virgin ; Köln : EMI [Vertrieb]"),
        ("rakm:copyrightYear 1960", "c 1960"),
        ("rakm:copyrightYear 1972 ; rakm:phonogramYear 1972", "P 1972"),
        ("rakm:copyrightYear 1980 ; rakm:phonogramYear 1972", "c 1980"),
        ("rakm:ascertainedYear 1955", "[1955]"),
        ("rakm:estimatedYear 1960", "[ca. 1960]"),
        ('rakm:editionStatement "korr. Ausg." ; rakm:musicalPresentation "[Klavierpartitur, Stimme]"', "[Klavierpartitur, Stimme], korr. Ausg."),
    ],
)  # fmt: skip
def test_one_group(facts, text):
    assert described(titled("T", facts)).text.partition(". - ")[2] == text


@pytest.mark.parametrize(
    ("facts", "numbers"),
    [
        ('rakm:isbn "0713116463"', "ISBN 0-7131-1646-3"),
        ('rakm:ismn "M001080361"', "ISMN M-001-08036-1"),
        ('rakm:ismn "M-006-46395-4", "M-006-46396-1"', "ISMN M-006-46395-4 - ISMN M-006-46396-1"),
        ('rakm:issn "00039292" ; rakm:keyTitle "Archiv für Musikwissenschaft"', "ISSN 0003-9292 = Archiv für Musikwissenschaft"),
        ('rakm:isbn "979-0-006-53197-4"', "ISBN 979-0-006-53197-4 (formal falsch)"),
        ('rakm:publisherNumber "Ed. Peters 8250a" ; rakm:plateNumber "2043"', "Best.-Nr. Ed. Peters 8250a"),
        ('rakm:plateNumber "38577b (Partitur)", "38578c (Stimmen)"', "Pl.-Nr. 38577b (Partitur) - Pl.-Nr. 38578c (Stimmen)"),
        ('rakm:publisherNumber "456987-2" ; rakm:distributorNumber "9875"', "Best.-Nr. 456987-2. - Vertr.-Nr. 9875"),
        ('rakm:publisherNumber "466 966-2" ; rakm:recordLabel "Columbia"', "Best.-Nr. Columbia 466 966-2"),
    ],
)  # fmt: skip
def test_numbers(facts, numbers):
    assert described(titled("T", facts)).numbers == numbers


@pytest.mark.parametrize(
    ("facts", "basic", "alternative"),
    [
        ('rakm:titleProper "Latwe utwory"@pl ; rakm:otherTitleInformation "na fortepian"@pl ; '
         + ordered("parallelTitle", *texts('"Easy pieces"@en', '"Pièces"@fr', '"Leichte Stücke"@de')),
         "Latwe utwory : na fortepian = Easy pieces = Leichte Stücke", "Latwe utwory : na fortepian = Leichte Stücke"),
        ('''rakm:titleProper "L' Arlésienne"@fr ; rakm:otherTitleInformation "musique de scène"@fr, "incidental music"@en, "Bühnenmusik"@de''',
         "L' Arlésienne : musique de scène", "L' Arlésienne : Bühnenmusik"),
        ('rakm:titleProper "Songs"@en ; rakm:editionStatement "2nd ed."@en, "2. Aufl."@de', "Songs. - 2nd ed.", "Songs. - 2. Aufl."),
    ],
)  # fmt: skip
def test_the_alternative_provisions_prefer_german(facts, basic, alternative):
    assert (described(facts).text, described(facts, "rak-oeb").text) == (basic, alternative)


def test_a_reduction_s_author_stands_where_each_book_wants_it():
    facts = titled(
        "Norma",
        'rakm:responsibility "Bellini" ; rakm:musicalPresentation "Klavierauszug" ; rakm:reductionStatement "Klavierauszug von N. N."',
    )
    assert [described(facts, profile).text for profile in ("rak", "swb")] == [
        "Norma / Bellini. Klavierauszug von N. N.",
        "Norma / Bellini. - Klavierauszug von N. N.",
    ]


def test_notes_come_in_the_order_of_the_rules():
    works = (
        ("Romeo and Juliet overture", named("Č, P", "Romeo i Džul'etta")),
        ("Capriccio italien", named("Č, P", "Kapriččio")),
    )
    facts = titled(
        "Orchesterwerke",
        'rakm:copyNote "Kopie" ; rakm:recordingNote "1913" ; rakm:hasMoreContents true ; rakm:formNote "Für Orchester"',
        'rakm:furtherParallelTitle "Works"@en ; rakm:copyrightYear 1950, 1960',
        ordered(
            "performer",
            'rakm:agent {Menuhin, Yehudi} ; rakm:statedFunction "violin"',
            "rakm:agent {Tate, Jeffrey} ; rakm:function function:dirigent",
        ),
        contents(*works),
    )
    assert [note.text for note in described(facts).notes] == [
        "Einheitssacht.: Werke / Ausw.",
        "Für Orchester",
        "Parallelsacht.: Works",
        "Früheres Copyright: 1950",
        "Enth. u.a.: Romeo and Juliet overture [Einheitssacht.: Romeo i Džul'etta]. Capriccio italien [Einheitssacht.: Kapriččio]",
        "Interpr.: Yehudi Menuhin, violin. Jeffrey Tate [Dir.]",
        "Aufn.: 1913",
        "Kopie",
    ]


def test_anlage_m_12():
    own = record("hoffmann-kanzonen")
    assert own.main_entry.text == "Hoffmann, Ernst T. A.: Geistliche Kanzonen"
    assert own.text == (
        "Geistliche Kanzonen [Tonträger] : a cappella = Sacred canzoni / E. T. A. Hoffmann. - "
        "München : Koch International, 1999. - 1 CD : DDD ; 12 cm + Beih. - (Musica sacra)"
    )
    assert [note.text for note in own.notes] == [
        "Einheitssacht.: Kanzonen, A 36",
        "Enth. außerdem: Messe d-Moll [Einheitssacht.: Messen, A 18]",
    ]
    assert own.analytics == (
        "Hoffmann, Ernst T. A.: Messe d-Moll [Tonträger] / E. T. A. Hoffmann\n"
        "Einheitssacht.: Messen, A 18\n"
        "In: Geistliche Kanzonen / E. T. A. Hoffmann. - München, 1999. - CD, Nr. 2 : DDD ; 12 cm + Beih.",
    )


def test_volumes_follow_their_whole_which_has_no_year():
    source = turtle_file(
        ':all rakm:titleProper "Lieder" ; rakm:imprint [ rakm:place "Wien" ] ; rakm:publicationYear 1990 .'
        + "".join(
            f':v{n} a rakm:Manifestation ; rakm:volumeOf :all ; rakm:numbering "{n}" ; rakm:publicationYear {1990 + n} ; rakm:pageCount 9 .'
            for n in (10, 2)
        )
    )
    whole = record("all", source=source)
    assert (whole.text, whole.volumes) == (
        "Lieder. - Wien",
        ("2. - 1992. - 9 S.", "10. - 2000. - 9 S."),
    )
    assert pica3("Lieder", source)[0] == "0500 Acx"


def test_swb_4222_and_the_codes_of_a_recording():
    assert pica3("Arien") == [
        "0500 Bax",
        "1100 1998$n[ca. 1998]",
        "1130 cdda",
        "1140 muto",
        "1500 ita",
        "2230 Best.-Nr.: 426 311-2",
        "3010 Puccini, Giacomo",
        "3010 Mozart, Wolfgang Amadeus",
        "3010 Hoffmann, Ernst T. A.",
        "3030 Tate, Jeffrey",
        "3030 Te Kanawa, Kiri",
        "3140 Orchestra of the Royal Opera House",
        "4000 Arien$nTonträger",
        "4030 [S.l.]$nHarmonia Mundi France",
        "4030 Heidelberg$nHelikon [Vertrieb]",
        "4060 1 CD",
        "4217 P-Jahr: 1975",
        "4222 Enth.&&Un @bel di vedremo; Con onor muore, aus Madama Butterfly$hG. Puccini$rMadama Butterfly / Ausw.",
        "4222 Man nennt mich jetzt Mimi; Will ich allein, aus La bohème$hG. Puccini$rLa @bohème / Ausw.",
        "4222 Kleinere Kirchenwerke$hWolfgang Amadeus Mozart$rWerke, Vokalmusik / Ausw.",
        "4222 Darin&&God is our refuge$dKV 20$rMotetten, KV 20",
        "4222 Misericordias Domini$dKV 222$rOffertorium de tempore",
        "4222 Enth.&&Ave Maria$hErnst T. A. Hoffmann",
        "4223 Interpr.: Kiri Te Kanawa, Mimi. Orchestra of the Royal Opera House. Jeffrey Tate [Dir.]. - Aufn.: 1987",
    ]


def test_swb_record_of_a_score():
    assert pica3("100 Etüden") == [
        "0500 Aax",
        "1100 1994$nc 1994",
        "1130 druck",
        "1140 muno",
        "2020 M-001-08036-1",
        "2029 M-001-08036-2",
        "2230 Pl.-Nr.: V 1153",
        "3000 Sitt, Hans",
        "3210 Etüden, Vl, op. 32",
        "4000 100 Etüden für die Violine$nMusikdruck$hHans Sitt",
        "4200 1889",
    ]


def test_no_3210_where_it_equals_the_title_proper():
    source = turtle_file(
        ':e rakm:titleProper "Die Nacht"@de ; rakm:embodies [ rakm:composer :late ; rakm:title "Die Nacht"@de ] .'
    )
    assert [line for line in pica3("Die @Nacht", source) if line.startswith("32")] == []


def test_ids_5_11f():
    assert marc("theater") == [
        "245  1\\$a<<The>> theater of music$hNoten",
        "250  \\\\$a[Facsim.ed.]$bintroduction by Robert Spencer",
        "260  \\\\$aTunbridge Wells$bMacnutt$c1983",
        "300  \\\\$a1 Partitur",
        "490  \\\\$aMusic for London entertainment 1660-1800. Series A, Music for plays 1660-1714$vvolume 1$i1",
        "534  \\\\$t<<The>> theater of music, or, A choice collection of the newest and best songs$cLondon : Playford & Carr, 1685-1687. 4 books",
    ]


def test_ids_enters_the_second_work_in_700_in_the_order_of_the_item():
    assert marc("Impromptu") == [
        "100  1\\$aSchubert, Franz$d1797-1828",
        "240  \\\\$aImpromptus$mKl$nD 899,4$hNoten",
        "245  0\\$aImpromptu no. 4$hNoten$iImpromptu no. 2$cFranz Schubert ; ed. by N. N.",
        "260  \\\\$a[S.l.]$b[s.n.]",
        "300  \\\\$a1 Taschenpartitur$e4 Stimmen + 1 Textbuch",
        "700  12$aSchubert, Franz$d1797-1828$tImpromptus$mKl$nD 899,2$hNoten",
    ]
    assert record("impromptus", "ids").text == (
        "Impromptu no. 4 [Noten] ; Impromptu no. 2 / Franz Schubert ; ed. by N. N. - "
        "[S.l.] : [s.n.]. - 1 Taschenpartitur + 4 Stimmen + 1 Textbuch"
    )


@pytest.mark.parametrize(
    ("to", "profile"), [("pica3", "swb"), ("pica", "swb"), ("marcxml", "ids"), ("marc", "ids")]
)
def test_title_records_read_back_describe_the_same_editions(to, profile, tmp_path):
    (path := tmp_path / "records").write_bytes(rakm_ld.convert(EDITIONS, to, profile))
    before, after = (
        sorted(
            (own.main_entry.text, own.text, own.numbers)
            for own in rakm_ld.describe(source, profile)
        )
        for source in (EDITIONS, path)
    )
    assert after == before


def test_a_title_record_is_linked_to_its_work_or_shows_what_it_has(tmp_path):
    (path := tmp_path / "titles.pp").write_text(
        "002@ $0Maum\n021A $aKonzert$hA. Muster\n028A $dAnna$aMuster$4cmp\n"
        "022A $9300000011$7Tp1$Agnd$0100000011$dAnna$aMuster$7Tu1$Vwim$Agnd$0300000011$tKonzerte$mKlavier$mOrchester$nop. 5$hArr.\n\n"
        "002@ $0Maum\n021A $aTänze\n028C $9100000022$4edt\n\n002@ $0Aau\n021A $aEin Buch\n",
        "utf-8",
    )
    concerto, dances = rakm_ld.describe(path)
    assert concerto.added_entries[0].text == "Muster, Anna: [Konzerte, Kl Orch, op. 5 / Arr.]"
    assert [entry.text for entry in dances.added_entries] == ["PPN 100000022"]
    assert "https://d-nb.info/gnd/300000011" in [item.resource for item in rakm_ld.label(path)]
    assert rakm_ld.validate(path).conforms


def test_a_source_without_editions_says_so():
    with pytest.raises(rakm_ld.InputError, match="1 resource, but no edition"):
        rakm_ld.describe(turtle_file(':w rakm:composer :late ; rakm:title "X" .'))
