import rakm_ld


def labels(tmp_path, *rows, header="composer;heading;year"):
    (path := tmp_path / "list.csv").write_text("\n".join((header, *rows)), "utf-8")
    return list(rakm_ld.label(path))


def test_both_word_orders_and_known_spellings_are_one_person(tmp_path):
    names = ["Francis Poulenc", "Poulenc, Francis", "Tschaikowsky, Peter", "Pyotr Tchaikovsky"]
    found = labels(tmp_path, *(f"{name};Sonaten, Kl op. {n + 1}" for n, name in enumerate(names)))
    assert [own.composer for own in found] == [*[names[1]] * 2, *[names[2]] * 2]


def test_a_number_in_a_surname_is_no_year(tmp_path):
    names = ["Meister von 1540, Anna", "Meister von 1570, Anna", "Meister von 1570, Anna (1549-)"]
    found = labels(tmp_path, *(f"{name};Gloria" for name in names))
    assert [own.composer for own in found] == [names[0], names[1], names[1]]


def test_an_iri_does_not_depend_on_other_spellings_in_the_list(tmp_path):
    row = "Poulenc, Francis;Sonaten, Fl Kl"
    (alone,) = labels(tmp_path, row)
    assert labels(tmp_path, "Francis Poulenc;Gloria", row)[1].resource == alone.resource


def test_a_further_spelling_changes_no_iri(tmp_path):
    header = "composer;born;died;title"
    (found,) = labels(tmp_path, "Johann Strauss Jr;1825;1899;Wiener Blut", header=header)
    assert found.resource == "urn:rakm-ld:work/johann-strauss-jr-wiener-blut-186d692e"


def test_a_surname_is_resolved_unless_something_contradicts_it(tmp_path):
    rows = ["Mozart;Die Zauberflöte", "Mozart;Sonaten, Kl KV 331", "Bach;Fugen, Org BWV 578"]
    wolfgang, sebastian = "Mozart, Wolfgang Amadeus", "Bach, Johann Sebastian"
    assert [own.composer for own in labels(tmp_path, *rows)] == [wolfgang, wolfgang, sebastian]
    shared = labels(tmp_path, *rows[:2], "Mozart, Leopold;Die Bauernhochzeit")
    assert [(own.composer, own.status) for own in shared[:2]] == [
        ("Mozart", "check"),
        (wolfgang, "sure"),
    ]
    (late,) = labels(tmp_path, "Mozart;Konzerte, Kl Orch op. 25;1818")
    assert (late.composer, late.notes[0].code) == ("Mozart", "name.surname-out-of-time")


def test_anonymus_is_nobody(tmp_path):
    (found,) = labels(tmp_path, "Anon.;Greensleeves")
    assert (found.composer, found.status) == ("", "sure")
