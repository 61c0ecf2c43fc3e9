"""Title pages in four languages."""

import pytest

import rakm_ld
from tests.helpers import CONFORMANCE, table

CASES = [
    ("Brahms", "Konzert für Violine und Orchester D-Dur op. 77", "Konzerte, Vl Orch, op. 77"),
    (
        "Schubert",
        'String Quartet no. 14 in D minor, D.810, "Death and the Maiden"',
        "Quartette, Vl 1 2 Va Vc, D 810",
    ),
    ("Poulenc", "Sonate pour deux pianos", "Sonaten, Kl 1 2"),
    ("Franck", "Sonate pour violon et piano en la majeur", "Sonaten, Vl Kl, A-Dur"),
    ("Ravel", "Quatuor à cordes en fa majeur", "Quartette, Vl 1 2 Va Vc, F-Dur"),
    ("Verdi", "Quartetto per archi in mi minore", "Quartette, Vl 1 2 Va Vc, e-Moll"),
    (
        "Vivaldi",
        "Concerto in si bemolle maggiore per violino, archi e basso continuo RV 383",
        "Konzerte, Vl Orch, RV 383",
    ),
    ("Nemo", "Piano Sonata in B flat major", "Sonaten, Kl, B-Dur"),
    ("Nemo", "Piano Sonata in B minor", "Sonaten, Kl, h-Moll"),
    ("Nemo", "Klaviersonate in B", "Sonaten, Kl, B-Dur"),
    ("Nemo", "Sonate für Klarinette in B und Klavier op. 3", "Sonaten, Klar Kl, op. 3"),
    (
        "Nemo",
        "Sonate für Flöte oder Violine und Klavier, Violoncello ad lib., op. 3",
        "Sonaten, Fl Kl, op. 3",
    ),
    ("Nemo", "Sonata for solo violin, Op. 27 No. 3", "Sonaten, Vl, op. 27,3"),
    ("Nemo", "Cellosonate Nr. 2", "Sonaten, Vc Kl, Nr. 2"),
    ("Nemo", "Flötenkonzert G-Dur", "Konzerte, Fl Orch, G-Dur"),
    ("Nemo", "Hornkonzert Nr. 1", "Konzerte, Hr Orch, Nr. 1"),
    ("Nemo", "2. Klavierquartett", "Quartette, Vl Va Vc Kl, Nr. 2"),
    ("Nemo", "Wind Quintet, Op. 43", "Quintette, Fl Ob Klar Hr Fg, op. 43"),
    ("Nemo", "Fugue in E minor, For organ duet", "Fugen, Org 4hdg., e-Moll"),
    ("Mozart", 'Mass in C minor, K.427, "Great"', "Messen, KV 427"),
    ("Nemo", "Sonate pour flûte, alto et harpe", "Sonaten, Fl Va Hf"),
    ("Nemo", "Kantate I", "Kantaten, Nr. 1"),
    ("Nemo", "Motette Jubilate Deo für vierstimmigen gemischten Chor Op. 19", "Jubilate Deo"),
    (
        "Nemo",
        "Kantate nach Gedichten von Eichendorff für Chor op. 49",
        "Kantate nach Gedichten von Eichendorff",
    ),
    ("Nemo", "TRE MOVIMENTI per clarinetto e pianoforte", "Movimenti per clarinetto e pianoforte"),
    ("Nemo", "Psaume CL", "Psaume 150"),
    ("Nemo", "Album für die Jugend op. 68", "Album für die Jugend"),
    ("Beethoven", "Für Elise WoO 59", "Für Elise"),
    (
        "J. S. Bach",
        "Prelude and Fugue for Organ in A minor, BWV 543",
        "Präludien und Fugen, Org, BWV 543",
    ),
    ("J. S. Bach", "Cello Suite No. 1 in G Major, BWV 1007", "Suiten, Vc, BWV 1007"),
    ("Mozart", "Serenade No. 13 for strings in G, K. 525", "Serenaden, Orch, KV 525"),
    ("Mozart", "Klaviersonate A-Dur KV 331 (300i)", "Sonaten, Kl, KV 331"),
    (
        "Beethoven",
        'Beethoven: Piano Sonata No. 14 in C-Sharp Minor, Op. 27 No. 2 "Moonlight": I. Adagio',
        "Sonaten, Kl, op. 27,2 <1. Satz>",
    ),
    ("Beethoven", "Symphony No. 5 in C minor, Op. 67 (arr. for piano)", "Sinfonien, op. 67 / Arr."),
    ("Bizet", "Carmen, WD 31: Habanera", "Carmen <Habanera>"),
]


@pytest.mark.parametrize(("composer", "wording", "title"), CASES)
def test_wording(composer, wording, title):
    reading = rakm_ld.parse(wording, composer)
    assert (reading.kind, reading.titles["rak"]) == ("wording", title)


def test_the_rule_book_s_title_pages():
    path = CONFORMANCE / "title-pages.tsv"
    expected = {row["id"]: row["expected_rak"] for row in table(path)}
    assert {item.resource: item.title for item in rakm_ld.label(path)} == expected


def test_a_missing_medium_is_marked_and_not_guessed():
    reading = rakm_ld.parse("Toccata in E minor, BWV 914", "Johann Sebastian Bach")
    assert not reading.is_complete
    assert "scoring" not in dict(reading.facts)
    assert "does not name the medium" in reading.notes[0].message
    assert rakm_ld.parse("Symphony in D major, K. 504", "Mozart").is_complete


@pytest.mark.parametrize(
    ("text", "composer", "codes"),
    [
        ("The Damnation of Faust, op. 24", "Berlioz", ["reading.translation"]),
        (
            "Scenes from Childhood, op. 15: VII. Träumerei",
            "Robert Schumann",
            ["reading.translation"],
        ),
        ("An die ferne Geliebte, op. 98", "Beethoven", []),
        ("The Planets, op. 32", "Holst", []),
        ("Acis and Galatea, HWV 49", "Händel", []),
        ("The Garden of Ada", "Muster, Anna", []),
    ],
)
def test_english_from_a_composer_of_another_language_may_be_a_translation(text, composer, codes):
    assert [note.code for note in rakm_ld.parse(text, composer, kind="wording").notes] == codes


def test_words_after_per_are_no_medium_where_one_follows():
    reading = rakm_ld.parse(
        "Ardo, per te d'amore, cantata for soprano and continuo", "Muster, Anna"
    )
    assert (reading.titles["rak"], reading.status) == ("Ardo, per te d'amore", "check")


def test_each_assumption_is_listed_and_a_nickname_kept():
    reading = rakm_ld.parse('Violin Sonata in F, op. 24, "Spring"', "Beethoven")
    assert set(reading.assumptions) == {
        '"in F" is F-Dur',
        "Klavier takes part, as is usual in a work of the form Sonate",
    }
    assert ("nickname", "Spring") in reading.facts


@pytest.mark.parametrize(
    ("text", "title"),
    [
        ("Kinderszenen. op. 15", "Kinderszenen"),
        ("25 Irish Songs. WoO 152", "Irish Songs"),
        ("Magnificat in D major, op. 2: I. Magnificat", "Magnificat, op. 2 <Magnificat>"),
        ("Preludes for piano, op. 28: IV. Prelude", "Preludes, Kl, op. 28,4"),
        ("Sonatas for piano, op. 23-8", "Sonaten, Kl, op. 23,8"),
        ("Sonatas for piano, nos. 23-8", "Sonaten, Kl, Nr. 23 - 28"),
    ],
)
def test_a_number_is_given_to_the_right_work(text, title):
    assert rakm_ld.parse(text, "Muster, Erika (1810-1856)", kind="wording").titles["rak"] == title


def test_in_a_heading_a_number_after_a_full_stop_is_a_doubtful_version():
    reading = rakm_ld.parse("Kinderszenen. op. 15", "Muster, Erika", kind="heading")
    assert (reading.titles["rak"], reading.status) == ("Kinderszenen. op. 15", "check")
