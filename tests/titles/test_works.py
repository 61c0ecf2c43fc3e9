import pytest

from tests.helpers import labels, reason, titles


def rondos(*facts):
    return "".join(
        f":w{at} rakm:composer :late ; rakm:form form:rondo ; {own} .\n"
        for at, own in enumerate(facts)
    )


def dated(key, year):
    return f"rakm:key key:{key} ; rakm:completionYear {year}"


def test_m_507_2_the_next_element_replaces_one_that_collides():
    body = rondos(dated("c-dur", 1950), dated("c-dur", 1951), dated("d-dur", 1952))
    assert [*titles(body).values()] == ["Rondos, 1950", "Rondos, 1951", "Rondos, D-Dur"]
    assert titles(body, "ids")["w0"] == "$a Rondos $n 1950 $r C-Dur"


def test_m_507_2_a_replacement_never_makes_a_new_collision():
    body = rondos(dated("c-dur", 1950), dated("c-dur", 1951), "rakm:completionYear 1950")
    assert [*titles(body).values()] == ["Rondos, C-Dur, 1950", "Rondos, 1951", "Rondos, 1950"]


def test_works_that_nothing_parts_name_each_other():
    found = labels(rondos("rakm:key key:c-dur", "rakm:key key:c-dur"))
    assert "https://example.org/w1 has the same title" in reason(found["w0"])


def test_m_9_a_foreign_catalogue_is_the_last_resort():
    found = labels(
        rondos(
            'rakm:catalogueNumber "XY 5" ; rakm:completionYear 1950', 'rakm:catalogueNumber "XY 6"'
        )
    )
    assert [item.title for item in found.values()] == ["Rondos, 1950", "Rondos, XY 6"]
    assert "Anlage M 9" not in reason(found["w0"])
    assert "Anlage M 9" in reason(found["w1"])


def test_m_505_6_namesakes_compare_without_case_or_spacing_and_within_one_composer():
    assert titles("""
        :a rakm:composer :late ; rakm:title "L'été"@fr ; rakm:key key:c-dur ;
            rakm:completionYear 1950 .
        :b rakm:composer :late ; rakm:title "L' Été"@fr ; rakm:key key:c-dur ;
            rakm:completionYear 1951 .
        :c rakm:composer :early ; rakm:title "L'été"@fr ; rakm:opusNumber "3" .
    """) == {"a": "L'été, 1950", "b": "L' Été, 1951", "c": "L'été"}


def test_m_508_9_a_users_catalogue_can_group_a_form():
    assert titles("""
        :wv a rakm:ThematicCatalogue ; rakm:cataloguesWorksOf :early ; rakm:siglum "FWV" ;
            rakm:groupsForm form:kantate .
        :a rakm:composer :early ; rakm:form form:kantate ; rakm:incipit "Lobet" ;
            rakm:catalogueNumber "FWV 3:12" .
        :b rakm:composer :early ; rakm:form form:kantate ; rakm:incipit "Singet" .
    """) == {"a": "Kantaten, FWV 3,12", "b": "Singet"}


@pytest.mark.parametrize(
    ("repertoire", "facts", "with_title"),
    [
        ("unterrichtswerk", "rakm:form form:etuede", {"rak", "ids", "gnd"}),
        ("unterrichtswerk", 'rakm:title "Schule"', {"ids", "gnd"}),
        ("unterrichtswerk", 'a rakm:Collection ; rakm:title "Schule"', {"gnd"}),
        ("filmmusik", 'rakm:title "Nacht"', {"ids", "gnd"}),
        ("volksmusik", 'rakm:title "Nacht"', {"gnd"}),
    ],
)
def test_m_515(repertoire, facts, with_title):
    body = f""":w rakm:composer :late ; rakm:repertoire repertoire:{repertoire} ; {facts} .
        :p rakm:partOf :w ; rakm:position 1 . :e rakm:realises :p ."""
    for profile in ("rak", "ids", "gnd"):
        assert {bool(title) for title in titles(body, profile).values()} == {profile in with_title}


@pytest.mark.parametrize(
    ("text", "gnd", "ids"),
    [
        ('"L\'elisir"@it', "L'@elisir", "$a <<L'>>elisir"),
        ('"L\' histoire"@fr', "L' @histoire", "$a <<L'>> histoire"),
        ('"An die Musik"@de', "An die Musik", "$a An die Musik"),
        ('"An ode"@en-GB', "An @ode", "$a <<An>> ode"),
        ('"I skoven"', "I skoven", "$a I skoven"),
        ('"I @pagliacci"', "I @pagliacci", "$a <<I>> pagliacci"),
        ('"Ten $ blues"@en', "Ten $$ blues", "$a Ten {dollar} blues"),
    ],
)
def test_articles_and_dollars_in_subfields(text, gnd, ids):
    body = f":w rakm:composer :late ; rakm:title {text} ."
    assert (titles(body, "gnd")["w"], titles(body, "ids")["w"]) == (gnd, ids)


def test_filing_order():
    found = labels(
        rondos('rakm:opusNumber "10"', 'rakm:opusNumber "2"', 'rakm:opusNumber "2,1"')
        + """:a rakm:title "Die Ähre"@de . :b rakm:title "Rondos und Lieder"@de .
        :c rakm:title "Afrika"@de . :d rakm:partOf :w1 ; rakm:position 1 ."""
    )
    assert [item.title for item in sorted(found.values(), key=lambda item: item.sort_key)] == [
        "Die Ähre",
        "Afrika",
        "Rondos, op. 2",
        "Rondos, op. 2 <1. Satz>",
        "Rondos, op. 2,1",
        "Rondos, op. 10",
        "Rondos und Lieder",
    ]


def test_explanation():
    item = labels(rondos('rakm:opusNumber "5" ; rakm:key key:c-dur'))["w0"]
    assert [(e.kind, e.text, e.rule) for e in item.elements] == [
        ("form", "Rondos", "M 508,1"),
        ("number", "op. 5", "M 508,7"),
    ]
    assert item.omitted == (("key omitted: the opus number identifies the work", "M 508,7"),)


@pytest.mark.parametrize(
    ("composer", "title", "codes"),
    [
        ("between", "Rondo brillant", ["title.attribute"]),
        ("late", "Kleine Sonate", []),
        ("late", "Sonate", ["title.only-a-form"]),
        ("late", "Sechs geistliche Lieder", ["title.count"]),
        ("late", "Drei alte Schachteln", []),
    ],
)
def test_m_503a_1_and_m_505_4_a_given_title_stays_but_is_doubted(composer, title, codes):
    item = labels(f':w rakm:composer :{composer} ; rakm:title "{title}" .')["w"]
    assert (item.title, [note.code for note in item.notes]) == (title, codes)
