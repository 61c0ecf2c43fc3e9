import pytest

from rakm_ld.parsing.scoring import read_scoring
from rakm_ld.rdf.terms import local_name


def spelt(text, language=""):
    return "; ".join(
        " ".join(
            str(word)
            for word in (
                medium.name,
                number > 1 and number,
                hands and f"{hands}h",
                role and local_name(role),
            )
            if word
        )
        for medium, number, hands, role in read_scoring(text, language).performers
    )


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Violine (2); Viola", "Violine 2; Viola"),
        ("Vl 1 2 Va", "Violine 2; Viola"),
        ("Vl 2 Va", "Violine 2; Viola"),
        ("2 Vl 2 Va", "Violine 2; Viola 2"),
        ("Vl 1, Vl 2, Va", "Violine; Violine; Viola"),
        ("Violine I, Violine II", "Violine; Violine"),
        ("2 violins, viola", "Violine 2; Viola"),
        ("zwei Oboen und zwei Fagotte", "Oboe 2; Fagott 2"),
        ("Kl 1 2 8hdg.", "Klavier 2 8h"),
        ("Klavier zu vier Händen", "Klavier 4h"),
        ("Orgel vierhändig", "Orgel 4h"),
        ("Klavier; Vierhändige Klaviermusik", "Klavier vierhändig"),
        ("Klarinette in B", "Klarinette"),
        ("Violine oder Querflöte und Bc", "Violine; Querflöte Alternative; Basso continuo"),
        ("Orgel (Harmonium)", "Orgel; Harmonium Alternative"),
        ("Chor, Orgel ad lib.", "Chor; Orgel AdLibitum"),
        ("Gitarre solo; Streichquartett", "Gitarre Solo; Streichquartett"),
        ("Soli, Chor und Orchester", "Singstimme; Chor; Orchester"),
        ("Alt- und Tenorblockflöte", "Altblockflöte; Tenorblockflöte"),
        ("Sopran und Altblockflöte", "Sopran; Altblockflöte"),
        ("Viola pomposa; Nyckelharpa Kl", "Viola pomposa; Nyckelharpa; Klavier"),
        ("Ten Baß", "Tenor; Bass"),
    ],
)
def test_scorings(text, expected):
    assert spelt(text) == expected


def test_the_language_decides_between_false_friends():
    assert (spelt("alto", "en"), spelt("alto", "fr")) == ("Alt", "Viola")


def test_a_bare_number_of_voices():
    assert read_scoring("3stg.")[:2] == read_scoring("a tre voci")[:2] == ((), 3)


@pytest.mark.parametrize(
    ("text", "players"), [("Horn (2); Horn (3)", 5), ("Violine (1), Violine (2), Violine (3)", 3)]
)
def test_a_medium_named_twice(text, players):
    assert sum(performer.number for performer in read_scoring(text).performers) == players
