import pytest

from tests.helpers import labels, reason, scoring, titles


def title(composer, form, media, profile="rak", more=""):
    body = f":w rakm:composer :{composer} ; rakm:form form:{form} ; {scoring(*media)} {more} ."
    return titles(body, profile)["w"]


@pytest.mark.parametrize(
    ("composer", "form", "media", "expected"),
    [
        ("early", "sonate", ["altblockfloete", "cembalo"], "Sonaten, Fl Kl"),
        ("between", "sonate", ["altblockfloete", "cembalo"], "Sonaten, Blfl Cemb"),
        ("late", "sonate", ["spinett"], "Sonaten, Cemb"),
        ("early", "trio", ["blockfloete", "querfloete", "basso-continuo"], "Trios, Fl 1 2 Bc"),
        ("early", "konzert", ["oboe", "streichorchester", "basso-continuo"], "Konzerte, Ob Orch"),
        ("early", "sinfonie", ["streichorchester"], "Sinfonien"),
        ("late", "sinfonie", ["kammerorchester"], "Sinfonien"),
        ("late", "sinfonie", ["orchester", "sopran"], "Sinfonien, Sopr Orch"),
        ("late", "quintett", ["blaeserquintett"], "Quintette, Fl Ob Klar Hr Fg"),
        ("late", "trio", ["harfe", "viola", "floete"], "Trios, Fl Va Hf"),
        ("late", "duo", ["klavier", "vibraphon"], "Duos, Vib Kl"),
        ("late", "duo", ["e-gitarre", "bassetthorn"], "Duos, Bassetthorn E-Git"),
        ("late", "stueck", ["klavier 1 4", "klavier 1 4"], "Stücke, Kl 1 2 8hdg."),
        ("late", "stueck", ["klavier 2 4"], "Stücke, Kl 1 2"),
        ("late", "stueck", ["violine", "klavier AdLibitum"], "Stücke, Vl"),
        ("late", "sextett", ["violine 4", "viola 2"], "Sextette, Vl 1 2 3 4 Va 1 2"),
        ("late", "septett", ["violine 5", "viola 2"], "Septette"),
        ("late", "konzert", ["klavier Solo", "floete 4", "horn 3"], "Konzerte, Kl Ensemble"),
        ("late", "lied", ["alt", "klavier"], "Lieder"),
        ("late", "lied", ["singstimme 2", "klavier"], "Lieder, Singst. 1 2 Kl"),
        ("late", "lied", ["maennerchor"], "Lieder, Männerchor"),
        ("late", "messe", ["orgel"], "Messen, Org"),
        ("between", "kammersinfonie", ["orchester"], "Sinfonien"),
        ("late", "sonata-da-chiesa", ["orgel"], "Kirchensonaten, Org"),
        ("early", "sonata-da-chiesa", ["orgel"], "Sonaten, Org"),
    ],
)
def test_m_508_4_and_5(composer, form, media, expected):
    assert title(composer, form, media) == expected


@pytest.mark.parametrize(("year", "medium"), [(1800, "Kl"), (1801, "Cemb")])
def test_the_year_outweighs_the_composers_life(year, medium):
    more = f"; rakm:completionYear {year}"
    assert title("between", "suite", ["cembalo"], more=more) == f"Suiten, {medium}, {year}"


@pytest.mark.parametrize(
    ("form", "media", "expected"),
    [
        ("duo", ["sopran", "alt"], "$a Duette $m Singst 2"),
        ("trio", ["violine 2", "basso-continuo"], "$a Sonaten $m Vl 2 Bc"),
        ("konzert", ["oboe", "streichorchester", "basso-continuo"], "$a Konzerte $m Ob Orch"),
        ("lied", ["sopran", "alt", "cembalo"], "$a Lieder"),
        ("lied", ["singstimme", "streicher", "holzblaeser"], "$a Lieder $m Singst Holzbl Str"),
        ("choralbearbeitung", ["orgel"], "$a Choralbearbeitungen"),
        ("stueck", ["frauenchor", "schlagzeug"], "$a Stücke $m Ch Schlgz"),
    ],
)
def test_ids_25_29_and_30(form, media, expected):
    assert title("early", form, media, "ids") == expected


def test_a_medium_of_the_users_own_is_written_as_given_with_a_warning():
    found = labels("""
        :harpa skos:prefLabel "Schlüsselfidel"@de , "keyed fiddle"@en .
        :quinton skos:prefLabel "Quinton" ; skos:broader medium:violine .
        :a rakm:composer :late ; rakm:form form:duo ; rakm:opusNumber "1" ;
            rakm:scoring [ rakm:medium medium:klavier ] , [ rakm:medium :harpa ] .
        :b rakm:composer :late ; rakm:form form:solo ; rakm:opusNumber "2" ;
            rakm:scoring [ rakm:medium :quinton ] .""")
    assert found["a"].title == "Duos, Schlüsselfidel Kl, op. 1"
    assert "not in the annex" in reason(found["a"])
    assert (found["b"].title, found["b"].notes) == ("Solos, Vl, op. 2", ())
