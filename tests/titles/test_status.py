"""Titles and statuses from a table: what the rules infer, and where they lack something."""

import pytest

import rakm_ld

BACH, HAYDN, VIVALDI = "Bach, Johann Sebastian", "Haydn, Joseph", "Vivaldi, Antonio"
YEARS = {"Frühe, A.": (1680, 1750), "Mittlere, B.": (1770, 1830), "Späte, C.": (1910, 1990)}
EARLY, BETWEEN, LATE = YEARS


@pytest.fixture
def label(tmp_path):
    def labelled(*rows, composer=LATE, profile="rak", language="en"):
        born, died = YEARS.get(composer, ("", ""))
        rows = [{"composer": composer, "born": born, "died": died, **row} for row in rows]
        columns = [*dict.fromkeys(name for row in rows for name in row)]
        lines = [columns, *([str(row.get(name, "")) for name in columns] for row in rows)]
        (path := tmp_path / "works.tsv").write_text("\n".join(map("\t".join, lines)), "utf-8")
        return rakm_ld.label(path, profile, language=language)

    return labelled


def outcome(item):
    return item.title, [note.code for note in item.notes if note.weight == "check"]


def row(form="", scoring="", **more):
    return {"form": form, "scoring": scoring, **more}


@pytest.mark.parametrize(
    ("composer", "facts", "title", "doubt"),
    [
        (LATE, row("Sonate", opus=5), "Sonaten, op. 5", "title.no-medium"),
        (LATE, row("Messe", opus=5), "Messen, op. 5", None),
        (LATE, row("Sinfonie", opus=5), "Sinfonien, op. 5", None),
        (LATE, row("Oktett", opus=5), "Oktette, op. 5", None),
        (LATE, row("Oktett", "Bläser", opus=5), "Oktette, op. 5", None),
        (LATE, row("Serenade", "Bläser", opus=5), "Serenaden, Bläser, op. 5", "title.vague-medium"),
        (LATE, row("Sonate", "Klavier"), "Sonaten, Kl", "title.unidentified"),
        (LATE, row("Oper", opus=5), "Opern, op. 5", "title.no-individual-title"),
        (LATE, row("Quartett", "Vl Va Vc", opus=5), "Quartette, Vl Va Vc, op. 5", "title.players"),
        (LATE, row("Messe", "Orgel", opus=5), "Messen, Org, op. 5", "title.no-voices"),
        (BACH, row("Kantate", "Oboe", catalogue="BWV 12"), "Kantaten, BWV 12", None),
        (
            EARLY,
            row("Konzert", "Ob 1 2 Vl 1 2 Va Vc Bc", opus=5),
            "Konzerte, Ob 1 2 Orch, op. 5",
            "inferred.sections-as-orchestra",
        ),
        (LATE, row("Trio", "Orgel", opus=5), "Trios, Org, op. 5", None),
        (LATE, row("Duo", "Kl 4hdg.", opus=5), "Duos, Kl 4hdg., op. 5", None),
        (
            LATE,
            row("Konzert", "Vl 1 2 3 Ob 1 2 Hr 1 2", opus=5),
            "Konzerte, op. 5",
            "title.no-soloist",
        ),
        (BETWEEN, row("Sonate", "Cembalo", opus=5), "Sonaten, Cemb, op. 5", "title.epoch-unknown"),
        (BETWEEN, row("Sonate", "Cembalo", opus=5, year=1795), "Sonaten, Kl, op. 5", None),
        (HAYDN, row("Sinfonie", number=45), "Sinfonien, Nr. 45", "title.no-catalogue-number"),
    ],
)
def test_m_508_what_a_formal_title_needs(label, composer, facts, title, doubt):
    assert outcome(*label(facts, composer=composer)) == (title, [doubt] if doubt else [])


@pytest.mark.parametrize(
    ("composer", "facts", "title"),
    [
        (EARLY, row("Konzert", "Oboe; Streicher; Basso continuo"), "Konzerte, Ob Orch"),
        (LATE, row("Konzert", "Oboe; Streicher"), "Konzerte, Ob Streichorch"),
        (LATE, row("Konzert", "Oboe; Bläser; Pauken; Streicher"), "Konzerte, Ob Orch"),
        (LATE, row("Serenade", "Flöte; 3 Streicher"), "Serenaden, Fl Vl Va Vc"),
        (LATE, row("Sinfonie", "2 Oboen, 2 Hörner, Streicher"), "Sinfonien"),
        (LATE, row("Konzert", "Viola solo, 2 Oboen, 2 Hörner, Streicher"), "Konzerte, Va Orch"),
        (LATE, row("Trio", "Klavier; Streicher"), "Trios, Vl Vc Kl"),
        (LATE, row("Serenade", "Streicher"), "Serenaden, Streichorch"),
        (LATE, row("Quintett", "Horn; Streicher"), "Quintette, Hr Vl 1 2 Va Vc"),
        (LATE, row("Quartett", "Klavier; Streicher"), "Quartette, Vl Va Vc Kl"),
    ],
)
def test_m_508_4_strings_are_what_the_form_makes_them(label, composer, facts, title):
    assert outcome(*label({**facts, "opus": 5}, composer=composer)) == (f"{title}, op. 5", [])


@pytest.mark.parametrize(
    ("composer", "facts", "title"),
    [
        (BACH, {"title": "Christ lag in Todes Banden", "catalogue": "BWV 4"}, "Kantaten, BWV 4"),
        (BACH, {"title": "Komm, Jesu, komm", "catalogue": "BWV 229"}, "Motetten, BWV 229"),
        (BACH, {"title": "Himmelfahrtsoratorium", "catalogue": "BWV 11"}, "Himmelfahrtsoratorium"),
        (BACH, {"title": "Wachet auf", "catalogue": "BWV 645"}, "Wachet auf"),
        (HAYDN, {"title": "Le matin", "catalogue": "Hob. I:6"}, "Sinfonien, Hob 1,6"),
        (
            "Eybler, Joseph von",
            row("Messe", title="Missa Sancti Alberti", catalogue="H 6"),
            "Messen, H 6",
        ),
        (
            "Haydn, Michael",
            row("Messe", title="Missa Hispanica", catalogue="S 422"),
            "Missa Hispanica",
        ),
    ],
)
def test_m_508_9_work_groups(label, composer, facts, title):
    assert outcome(*label(facts, composer=composer)) == (title, [])


def test_m_513_2_a_member_known_by_its_catalogue_number_is_to_be_checked(label):
    found = label(row("Konzert", catalogue="TWV 53:F1"), composer="Telemann, Georg Philipp")
    title = "Musique de table, production 2 <Konzert TWV 53 F 1>"
    assert outcome(*found) == (title, ["title.perhaps-in-cycle"])


def test_m_508_9_another_form_than_the_group_s_may_be_a_part(label):
    facts = row("Arie", title="Schlummert ein", catalogue="BWV 82")
    assert outcome(*label(facts, composer=BACH)) == ("Kantaten, BWV 82", ["title.other-form"])


@pytest.mark.parametrize(
    ("composer", "numbers", "profile", "title"),
    [
        (
            VIVALDI,
            {"catalogue": "RV 356", "opus": "3,6"},
            "rak",
            "L'estro armonico <Konzert RV 356>",
        ),
        (VIVALDI, {"catalogue": "RV 356", "opus": "3,6"}, "rak-oeb", "L'estro armonico / Ausw."),
        (VIVALDI, {"opus": "9"}, "rak", "La cetra"),
        (VIVALDI, {"opus": "4,1-3"}, "rak", "La stravaganza / Ausw."),
        (VIVALDI, {"catalogue": "RV 208"}, "rak", "Konzerte, Vl Orch, RV 208"),
        (VIVALDI, {"catalogue": "RV 356"}, "ids", "$a Konzerte $m Vl Orch $n RV 356"),
    ],
)
def test_m_513_2_listed_cycles(label, composer, numbers, profile, title):
    facts = row("Konzert", "Violine; Orchester", **numbers)
    assert outcome(*label(facts, composer=composer, profile=profile)) == (title, [])


@pytest.mark.parametrize(
    ("form", "number", "title"),
    [
        ("Motette", "liber 2", "Motetten, Buch 2"),
        ("Anthem", "Buch 2", "Anthems, book 2"),
        ("Chanson", "libro 2", "Chansons, livre 2"),
        ("Motette", "ordre 2", "Motetten, ordre 2"),
    ],
)
def test_m_508_2_a_book_is_named_in_the_language_of_the_form(label, form, number, title):
    assert label(row(form, number=number))[0].title == title


@pytest.mark.parametrize(
    ("scorings", "title"),
    [
        (["Fl Kl", "Hr 1 2"], "Werke, Blasinstr. / Ausw."),
        (["Vl Kl", "Vl Va Vc"], "Werke, Streichinstr. / Ausw."),
        (["Kl", "Org"], "Werke, Tasteninstr. / Ausw."),
        (["Git", "Lt 1 2"], "Werke, Zupfinstr. / Ausw."),
        (["Fl Kl", "Vl Va"], "Werke, Kammermusik / Ausw."),
        (["Orch", "Vl Orch"], "Werke, Instrumentalmusik / Ausw."),
        (["Chor", "Männerchor"], "Werke, Chormusik / Ausw."),
        (["Chor", "Sopr Kl"], "Werke, Vokalmusik / Ausw."),
        (["Kl", "Kl", "Kl", "Kl", "Vl Kl"], "Werke, Kl / Ausw."),
        (["Vl Orch", "Alt Orch", "Chor Orch"], "Werke / Ausw."),
        (["Kl", ""], "Werke / Ausw."),
    ],
)
def test_m_509_2_a_selection_gets_the_category_of_its_works(label, scorings, title):
    names = "abcde"[: len(scorings)]
    works = [{"id": n, "title": f"Bild {n * 3}", "scoring": s} for n, s in zip(names, scorings)]  # noqa: B905
    assert (
        label(*works, {"id": "s", "type": "Selection", "includes": ";".join(names)})[-1].title
        == title
    )


def test_m_512_1_a_movement_is_counted_unless_all_are_known_to_have_names(label):
    def movements(form, *names):
        parts = [row(name, part_of="w", position=at) for at, name in enumerate(names, 1) if name]
        return label(row(form, "Klavier", opus=5, id="w"), *parts)[-1].title

    assert movements("Sonate", "", "", "Rondo") == "Sonaten, Kl, op. 5 <3. Satz>"
    assert movements("Sonate", "Präludium", "Menuett", "Rondo") == "Sonaten, Kl, op. 5 <Rondo>"
    assert movements("Suite", "", "", "Gigue") == "Suiten, Kl, op. 5 <Gigue>"


@pytest.mark.parametrize("form", ["Kadenz", "Filmmusik", "Schule"])
def test_m_515_a_form_exempts(label, form):
    assert outcome(*label(row(form, title="Der blaue Strom"))) == ("", [])


def test_m_515_c_a_folk_song_is_exempt_unless_someone_set_it(label):
    facts = row("Volkslied", title="Der blaue Strom")
    assert outcome(*label(facts, composer="")) == ("", [])
    assert label(facts)[0].title == "Der blaue Strom"


def test_copies_of_a_work_share_its_title(label):
    sonata = row("Sonate", "Klavier", opus=5)
    found = label(sonata, {**sonata, "key": "c-Moll"}, {**sonata, "year": 1950, "number": 2})
    assert [*map(outcome, found)] == [("Sonaten, Kl, op. 5", [])] * 3
    assert {note.code for item in found for note in item.notes} == {"title.same-work"}
    found = label({"title": "Der Strom"}, {"title": "Der Strom", "opus": 5})
    assert [*map(outcome, found)] == [("Der Strom", [])] * 2


def test_a_work_is_not_renamed_for_what_its_copies_disagree_on(label):
    opera = {"title": "Der Strom", "opus": 5}
    found = label({**opera, "form": "Oper"}, {**opera, "form": "Singspiel"}, {"title": "Der Strom"})
    assert [*map(outcome, found)] == [("Der Strom", ["title.same-as-other"])] * 3


def test_numbers_of_different_series_do_not_make_two_works_one(label):
    rows = ({"title": "Der Strom", "opus": 5}, {"title": "Der Strom", "catalogue": "WoO 7"})
    found = label(*rows, composer="Brahms, Johannes")
    assert [*map(outcome, found)] == [("Der Strom, op. 5", []), ("Der Strom, WoO 7", [])]
    assert outcome(label(*rows)[0]) == ("Der Strom", ["title.same-as-other"])


def test_m_505_6_copies_are_told_from_a_namesake_together(label):
    first = {"title": "Der Strom", "opus": 5}
    found = label(first, {**first, "key": "c-Moll"}, {**first, "opus": 6}, {"title": "Der Strom"})
    assert [*map(outcome, found)] == [
        ("Der Strom, op. 5", []),
        ("Der Strom, op. 5", []),
        ("Der Strom, op. 6", []),
        ("Der Strom", ["title.shared"]),
    ]


def test_m_507_2_one_opus_in_two_keys_is_to_be_checked(label):
    found = label(*(row("Sonate", "Klavier", opus=5, key=key) for key in ("c-Moll", "A-Dur")))
    assert outcome(found[0]) == ("Sonaten, Kl, c-Moll", ["title.number-shared"])
    found = label(*(row("Sonate", "Klavier", opus=5, number=number) for number in (1, 2)))
    assert outcome(found[0]) == ("Sonaten, Kl, Nr. 1", ["title.number-shared"])


def test_a_key_alone_does_not_make_two_works_one(label):
    found = label(*(row("Sonate", "Klavier", key="c-Moll", id=name) for name in "ab"))
    assert outcome(found[0]) == ("Sonaten, Kl, c-Moll", ["title.same-as-other"])


@pytest.mark.parametrize(
    ("facts", "status"),
    [
        ({"title": "Der Strom", "scoring": "Nebelhorn"}, "sure"),
        (row("Messe", "Chor; Nebelhorn", opus=5), "sure"),
        (row("Sonate", "Nebelhorn", opus=5), "check"),
        (row("Sonate", "Klavier", opus=5, year="bald"), "sure"),
        (row("Sonate", "Klavier", key="c-Moll", opus="fünfzig?"), "check"),
    ],
)
def test_a_doubt_counts_only_if_it_can_change_the_title(label, facts, status):
    [item] = label(facts)
    assert item.notes
    assert item.status == status


@pytest.mark.parametrize(
    ("composer", "facts", "title", "doubt"),
    [
        (
            BACH,
            row("Kantate", title="Gloria in excelsis", catalogue="BWV 191"),
            "Gloria in excelsis",
            None,
        ),
        (BACH, row("Kantate", catalogue="BWV 191"), "Kantaten, BWV 191", "rda.own-title"),
        (LATE, row("Largo", "Orgel", opus=5), "Largos, Orgel, op. 5", None),
        (
            LATE,
            row("Lied", "Singstimme (tief); Klavier", opus=5),
            "Lieder, Singstimme (tief), Klavier, op. 5",
            None,
        ),
        (LATE, row("Lied", opus=5), "Lieder, op. 5", "title.no-medium"),
        (
            LATE,
            row("Trio", "Bassinstrument; Violine (2)", opus=5),
            "Trios, Violine (2), Bassinstrument, op. 5",
            None,
        ),
        (
            LATE,
            row("Rondo", "Viola; Streichtrio", opus=5),
            "Rondos, Viola, Streichtrio, op. 5",
            None,
        ),
        (
            LATE,
            row("Duo", "Horn; Fagott", opus=5),
            "Duos, Fagott, Horn, op. 5",
            "rda.horn-and-bassoon",
        ),
        (EARLY, {"heading": "Fugen, Kl, op. 5"}, "Fugen, Klavier, op. 5", "rda.broad-medium"),
        (LATE, {"heading": "Fugen, Kl, op. 5"}, "Fugen, Klavier, op. 5", None),
    ],
)
def test_rda_follows_the_gnd_or_says_that_it_guesses(label, composer, facts, title, doubt):
    found = label(facts, composer=composer, profile="rda")
    assert outcome(*found) == (title, [doubt] if doubt else [])


def test_the_medium_of_an_arrangement_cannot_change_its_title(label):
    arrangement = {"type": "Arrangement", "realises": "w", "scoring": "Nebelhorn"}
    assert outcome(label({"id": "w", "title": "Der Strom"}, arrangement)[1]) == (
        "Der Strom / Arr.",
        [],
    )


def test_rda_s_word_for_an_arrangement_is_a_guess(label):
    found = label({"heading": "Fugen, Org, op. 5 / Arr."}, profile="rda")
    assert ("Fugen, Orgel, op. 5; arrangiert", ["rda.unverified"]) in map(outcome, found)


def test_omissions_are_info_in_the_language_asked_for(label):
    [item] = label(row("Sonate", "Klavier", opus=5, key="c-Moll"), language="de")
    [note] = item.omitted
    assert (note.code, note.weight, note.rule) == ("omitted.identified", "info", "M 508,7")
    assert note.message == "Tonart entfällt: Das Werk ist schon durch Opuszahl bestimmt"
