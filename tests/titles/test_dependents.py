"""Parts, versions, selections and arrangements."""

from tests.helpers import labels, reason, scoring, titles

OPERA = ':o rakm:composer :late ; rakm:title "Mond"@de ; rakm:form form:oper .'
SET = f""":s a rakm:Cycle ; rakm:composer :late ; rakm:form form:etuede ; {scoring("klavier")} ;
    rakm:opusNumber "10" ."""


def test_m_512_1_acts_are_passed_over_unless_needed():
    found = titles(f"""{OPERA}
        :ouv rakm:partOf :o ; rakm:form form:ouvertuere ; rakm:position 1 .
        :a1 rakm:partOf :o ; rakm:division "Akt" ; rakm:position 1 .
        :aria rakm:partOf :a1 ; rakm:incipit "O Nacht"@de .
        :scene rakm:partOf :a1 ; rakm:division "Szene" ; rakm:position 2 .""")
    assert [found[name] for name in ("ouv", "aria", "scene")] == [
        "Mond <Ouvertüre>",
        "Mond <O Nacht>",
        "Mond <1. Akt, 2. Szene>",
    ]


def test_m_512_1_one_tempo_among_the_siblings_has_all_counted():
    found = labels(f"""{OPERA}
        :a rakm:partOf :o ; rakm:title "Allegro con spirito" ; rakm:position 1 .
        :b rakm:partOf :o ; rakm:form form:menuett ; rakm:position 2 .
        :c rakm:partOf :o ; rakm:form form:rondo .""")
    assert [found[name].title for name in "abc"] == [
        "Mond <1. Satz>",
        "Mond <2. Satz>",
        "Mond <Rondo>",
    ]
    assert "has no position" in reason(found["c"])


def test_m_512_1_a_repeated_name_falls_back_on_the_position():
    found = titles(f"""{OPERA}
        :a rakm:partOf :o ; rakm:form form:menuett ; rakm:position 2 .
        :b rakm:partOf :o ; rakm:form form:menuett ; rakm:position 4 .""")
    assert (found["a"], found["b"]) == ("Mond <Menuett Nr. 2>", "Mond <Menuett Nr. 4>")


def test_parts_of_parts_in_each_notation():
    body = """:w a rakm:Cycle ; rakm:composer :bach ; rakm:title "Das Buch"@de .
        :t rakm:partOf :w ; rakm:serialNumber "1. Teil" .
        :m rakm:partOf :t ; rakm:form form:praeludium-und-fuge ; rakm:catalogueNumber "BWV 853" .
        :p rakm:partOf :m ; rakm:form form:fuge ."""
    assert {
        profile: titles(body, profile)["p"] for profile in ("rak", "rak-oeb", "gnd", "ids")
    } == {
        "rak": "Das Buch, Teil 1 <Präludium und Fuge BWV 853, Fuge>",
        "rak-oeb": "Das Buch, Teil 1 / Ausw.",
        "gnd": "Das @Buch$nTeil 1$pPräludium und Fuge$nBWV 853$pFuge",
        "ids": "$a <<Das>> Buch $n Teil 1 $p Präludium und Fuge BWV 853 $p Fuge",
    }


def test_m_513_3_members_by_sub_number():
    body = f"""{SET} :a rakm:partOf :s ; rakm:position 3 .
        :b rakm:partOf :s ; rakm:opusNumber "10/12" ; rakm:key key:c-moll ."""
    assert (titles(body)["a"], titles(body, "rak-oeb")["b"], titles(body, "rda")["b"]) == (
        "Etüden, Kl, op. 10,3",
        "Etüden, Kl, op. 10,12",
        "Etüden, Klavier, op. 10. Nr. 12 (c-Moll)",
    )


def test_m_511_1_versions():
    found = titles(f"""{SET}
        :named rakm:versionOf :s ; rakm:versionName "Wiener Fassung" ; rakm:opusNumber "10b" .
        :numbered rakm:versionOf :s ; rakm:opusNumber "10a" ; rakm:completionYear 1950 .
        :first rakm:versionOf :s ; {scoring("orgel")} ; rakm:completionYear 1951 .
        :second rakm:versionOf :s ; {scoring("orgel")} ; rakm:completionYear 1952 .
        :retitled rakm:versionOf :s ; rakm:title "Funken"@de .""")
    assert [title.removeprefix("Etüden, Kl, op. 10") for title in found.values()] == [
        "",
        ". Wiener Fassung",
        ". op. 10a",
        ". Fassung Org 1951",
        ". Fassung Org 1952",
        "Funken",
    ]


def test_selections():
    members = "".join(f':m{n} rakm:partOf :s ; rakm:opusNumber "10,{n}" .' for n in range(1, 7))
    body = f"""{SET} {OPERA} {members}
        :one rakm:includes :m2 .
        :run rakm:includes :m1 , :m2 , :m3 , :m4 .
        :gaps rakm:includes :m1 , :m2 , :m3 , :m6 .
        :mixed rakm:includes :m1 , :o .
        :set a rakm:Arrangement ; rakm:realises :gaps ."""
    rak, ids = titles(body), titles(body, "ids")
    assert [rak[name] for name in ("one", "run", "mixed", "set")] == [
        "Etüden, Kl, op. 10,2",
        "Etüden, Kl, op. 10 / Ausw.",
        "Werke / Ausw.",
        "Etüden, Kl, op. 10 / Ausw. Arr.",
    ]
    assert ids["run"] == "$a Etüden $m Kl $n op. 10,1-4"
    assert ids["gaps"] == "$a Etüden $m Kl $n op. 10 $k Ausw."


def test_parts_share_a_title_by_design_under_the_alternative_provision():
    body = f"{OPERA} :a rakm:partOf :o ; rakm:position 1 . :b rakm:partOf :o ; rakm:position 2 ."
    assert not any(item.notes for item in labels(body, "rak-oeb").values())
