"""Established headings in every notation."""

import pytest

import rakm_ld
from tests.helpers import reason

BEETHOVEN, HAYDN, BACH = "Beethoven", "Haydn, Joseph", "Bach, Johann Sebastian"


def facts(text, composer=None):
    return rakm_ld.parse(text, composer, kind="heading").facts


@pytest.mark.parametrize(
    ("heading", "composer", "title"),
    [
        ("Sonaten, Vl Kl op. 7", None, "Sonaten, Vl Kl, op. 7"),
        ("Sonaten, Violine, Klavier, op. 7", None, "Sonaten, Vl Kl, op. 7"),
        ("Sonaten$mVl$mKl$nop. 7$vR:Umsetzung GND aus RAK-M 2003", None, "Sonaten, Vl Kl, op. 7"),
        ("$a Sonaten $m Vl Kl $n op. 7", None, "Sonaten, Vl Kl, op. 7"),
        ("Trios, Kl Vl Vc op. 70, 1", BEETHOVEN, "Trios, Vl Vc Kl, op. 70,1"),
        ("Trios, Vl Vc Kl H 15, 30", HAYDN, "Trios, Vl Vc Kl, Hob 15,30"),
        ("Kantaten, TWV 1, 1263", "Telemann", "Kantaten, TWV 1,1263"),
        ("Märsche, Kl 4hdg op. 45", BEETHOVEN, "Märsche, Kl 4hdg., op. 45"),
        ("Märsche, Kl 4hdg. op. 45", BEETHOVEN, "Märsche, Kl 4hdg., op. 45"),
        ("Duette, Frauenst. Kl, op. 1", None, "Duette, Frauenst. Kl, op. 1"),
        ("Konzerte, Klar, Orch (1806)", None, "Konzerte, Klar Orch, 1806"),
        ("Sonaten, Klavier, Hob 16 52 (Es-Dur)", HAYDN, "Sonaten, Kl, Hob 16,52"),
        ("Sonaten, Klavier, 4-händig, KV 123 a", "Mozart", "Sonaten, Kl 4hdg., KV 123a"),
        ("Sonaten, Viola, op. 11. Nr. 2 (E-Dur)", None, "Sonaten, Va, op. 11,2"),
        (
            "Konzerte, Klavier, linke Hand, Orchester (Es-Dur)",
            None,
            "Konzerte, Kl linke Hand Orch, Es-Dur",
        ),
        ("Manfred. Ouvertüre", None, "Manfred <Ouvertüre>"),
        ("Má vlast. Vltava; arrangiert", None, "Má vlast <Vltava> / Arr."),
        (
            "Trios, Vl Va Vc B 401 - 403$pTrio B 402",
            "Pleyel",
            "Trios, Vl Va Vc, B 401 - 403 <Trio B 402>",
        ),
        ("$a <<Die>> Kunst der Fuge $k Ausw. $o Bearb.", BACH, "Die Kunst der Fuge / Ausw. Arr."),
        (
            "Sonaten, Kl, op. 27,2 <1. Satz>/Arr.",
            BEETHOVEN,
            "Sonaten, Kl, op. 27,2 <1. Satz> / Arr.",
        ),
    ],
)
def test_other_notations_give_the_form_of_2003(heading, composer, title):
    reading = rakm_ld.parse(heading, composer)
    assert reading.kind == "heading"
    assert reading.notes == ()
    assert reading.titles["rak"] == title


@pytest.mark.parametrize(
    "title",
    [
        "Psalm 130",
        "13. April 1946",
        "Exsultate, jubilate",
        "Sgt. Pepper's Lonely Hearts Club Band",
        "Bilder, Skizzen",
        "Hört, die Trommel",
        "Messe zu Ehren des hl. Blasius",
        "1812",
    ],
)
def test_an_individual_title_stays_whole(title):
    assert facts(title) == (("type", "Work"), ("title", title))


def test_a_form_after_commas_is_an_addition():
    assert dict(facts("Komm, Herr, segne uns, Motette")) == {
        "type": "Work",
        "title": "Komm, Herr, segne uns",
        "form": "Motette",
        "shares_title": "yes",
    }


def test_a_comma_in_an_ordering_aid_parts_levels_only_beside_a_form_or_number():
    song = rakm_ld.parse("Der Freischütz <Leise, leise, fromme Weise>")
    assert song.titles["gnd"] == "Der @Freischütz$pLeise, leise, fromme Weise"
    prelude = "Das wohltemperierte Klavier, Teil 1 <Präludium und Fuge BWV 853, Präludium>"
    assert rakm_ld.parse(prelude, BACH).titles["gnd"] == (
        "Das @wohltemperierte Klavier$nTeil 1$pPräludium und Fuge$nBWV 853$pPräludium"
    )


def test_a_heading_migrates_to_rda():
    assert rakm_ld.parse("Duos, Fl 1 2 op. 102").titles["rda"] == "Duos, Querflöte (2), op. 102"


@pytest.mark.parametrize(
    ("heading", "rest"),
    [
        ("Sonaten, Kl, op. 2 frühe Abschrift", "frühe Abschrift"),
        ("Sonaten$mKl$nop. 2$zirgendwas", "irgendwas"),
        ("Fidelio <Ouvertüre> und mehr", "und mehr"),
    ],
)
def test_what_cannot_be_placed_is_kept_and_reported(heading, rest):
    assert [note.message for note in rakm_ld.parse(heading).notes] == [
        f'The text "{rest}" could not be placed.'
    ]


def test_rows_share_their_wholes_and_keep_their_iris_in_any_order(tmp_path):
    headings = [
        "Sonaten, Kl op. 2, 1 <1. Satz>",
        "Sonaten$mKl$nop. 2,1$p2. Satz",
        "Sonaten, Klavier, op. 2, Nr. 1",
    ]
    found = []
    for order in (headings, headings[::-1]):
        path = tmp_path / "headings.tsv"
        path.write_text("composer\theading\n" + "".join(f"Beethoven\t{h}\n" for h in order))
        found.append({item.resource: item.title for item in rakm_ld.label(path)})
    assert found[0] == found[1]
    assert sorted(found[0].values()) == [
        "Sonaten, Kl, op. 2,1",
        "Sonaten, Kl, op. 2,1 <1. Satz>",
        "Sonaten, Kl, op. 2,1 <2. Satz>",
    ]
    recorded = rakm_ld.labelled_graph(path).query(
        "SELECT ?h { ?work <https://w3id.org/rakm-ld/ontology#recordedTitle> ?h }"
    )
    assert {str(row[0]) for row in recorded} == set(headings)


def test_columns_add_to_a_heading(tmp_path):
    path = tmp_path / "works.csv"
    path.write_text('composer,heading,key,number\nBeethoven,"Sonaten, Kl op. 57",f-Moll,23\n')
    assert rakm_ld.label(path, "rda")[0].title == "Sonaten, Klavier, Nr. 23, op. 57 (f-Moll)"


def test_an_overlong_heading_costs_only_its_own_row(tmp_path):
    path = tmp_path / "works.tsv"
    path.write_text(f"composer\theading\nA, B\t{'la ' * 500}\nA, B\tFidelio\n")
    long, other = rakm_ld.label(path)
    assert "could not be placed" in reason(long)
    assert other.title == "Fidelio"
