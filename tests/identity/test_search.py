import pytest

from rakm_ld.corpus import corpus_of
from rakm_ld.identity import TextSearch
from tests.helpers import EX, EXAMPLES


@pytest.fixture(scope="module")
def search():
    return TextSearch(
        corpus_of(
            [EXAMPLES / name for name in ("works.ttl", "works.csv", "editions.ttl")],
            "rak",
            EX,
            False,
        )
    )


def matches(search, text, composer):
    return [own.resource.term for own in search.candidates(text, composer or "") if own.is_match]


@pytest.mark.parametrize(
    ("text", "composer", "work"),
    [
        ("Sonaten, Kl, op. 57", None, "appassionata"),
        ("Sonaten, Kl op. 57", "Beethoven", "appassionata"),
        ("Sonaten, Klavier, op. 57 (f-Moll)", "Ludwig van Beethoven", "appassionata"),
        ("Sonaten$mKl$nop. 57", None, "appassionata"),
        ("Piano Sonata No. 23 in F minor", "Beethoven", "appassionata"),
        ("Beethoven: Klaviersonate op. 27 Nr. 2", None, "mondschein"),
        ("Mondscheinsonate", None, "mondschein"),
        ("Sonaten, Kl, op. 27,2 <1. Satz>", None, "mondschein-1"),
        ("Sonaten, Kl, op. 27,2 <1. Satz> / Arr.", None, "mondschein-1-guitar"),
        ("String Quartet in C major, op. 76 no. 3", "Haydn", "kaiserquartett"),
        ("Quartette, Vl 1 2 Va Vc H 3, 77", "Haydn, Joseph", "kaiserquartett"),
        ("Piano Sonata in A major, K. 331", "Mozart", "work/alla-turca"),
        ("Die Moldau", None, "vltava"),
        ("Ma vlast", None, "ma-vlast"),
    ],
)
def test_a_match(search, text, composer, work):
    assert matches(search, text, composer) == [f"<{EX}{work}>"]


@pytest.mark.parametrize(
    ("text", "composer"),
    [
        ("Klaviersonate c-Moll op. 57", None),
        ("Sonaten, Vl Kl, op. 57", None),
        ("Sonaten, Kl, op. 58", "Beethoven"),
        ("Sonaten, Kl, op. 27,1", "Beethoven"),
        ("Sonaten, Kl, op. 27", "Beethoven"),
        ("Sonaten, Kl, op. 57 <2. Satz>", None),
        ("Sonaten, Kl, op. 57 / Arr.", None),
        ("Sonaten, Kl, op. 57", "Schubert"),
        ("Klaviersonate", "Mozart"),
        ("Chopin, Frédéric: Sonaten, Kl, op. 57", None),
        ("", None),
    ],
)
def test_no_match_where_facts_differ_or_do_not_identify(search, text, composer):
    assert not matches(search, text, composer)


def test_a_near_miss_is_offered_with_the_fact_that_differs(search):
    first = search.candidates("Klaviersonate c-Moll op. 57")[0]
    assert (first.resource.term, first.verdict.differing) == (f"<{EX}appassionata>", {"key"})
    assert 0 < first.score < 100
