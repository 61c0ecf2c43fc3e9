"""One faulty work never stops the run or vanishes."""

import unicodedata

import pytest

from tests.helpers import labels, reason, titles

SONATA = ":w a rakm:Work ; rakm:composer :bach ; rakm:form form:sonate ; "


@pytest.mark.parametrize(
    ("facts", "title", "said"),
    [
        (
            "rakm:scoring [ rakm:medium medium:klafier ]",
            "Sonaten, Klafier",
            "Did you mean medium:klavier?",
        ),
        (
            "rakm:scoring [ rakm:medium medium:horn ; rakm:count 1000000000 ]",
            "Sonaten, Hr",
            "from 1 to 100",
        ),
        ("rakm:scoring medium:horn", "Sonaten, Hr", ""),
        ('rakm:opusNumber "BWV 12"', "Sonaten, BWV 12", "given as an opus number"),
        ('rakm:key "H major"', "Sonaten", 'Write "H-Dur" or "B major"'),
        ('rakm:key "Es-Dur"', "Sonaten, Es-Dur", "Write key:es-dur"),
        ("rakm:key key:g-dur , key:c-dur", "Sonaten, C-Dur", "Several values"),
        ('rakm:completionYear "um 1720"', "Sonaten, 1720", "not a plain year"),
        ('rakm:completionYear "1720"^^xsd:gYear', "Sonaten, 1720", ""),
        ("rakm:partOf :nowhere", "Sonaten", "no known work"),
        ("rakm:partOf :w", "Sonaten", "loop"),
    ],
)
def test_best_title_and_reason(facts, title, said):
    item = labels(f"{SONATA} {facts} .")["w"]
    assert item.title == title
    assert said in reason(item)


def test_a_chain_too_deep_to_follow():
    chain = "".join(f":p{n + 1} rakm:partOf :p{n} ; rakm:position 1 ." for n in range(3000))
    found = labels(f':p0 rakm:composer :bach ; rakm:title "Kette" . {chain}')
    assert found["p2"].title == "Kette <1. Satz, 1. Satz>"
    assert "levels deep" in reason(found["p3000"])


@pytest.mark.parametrize(
    ("composer", "is_listed"),
    [
        ('[ rakm:name "Schubert, Franz" ]', True),
        ('[ rakm:name "Franz Schubert" ]', True),
        ('[ rakm:name "Schubert, Franz, 1797-1828" ]', True),
        ("gnd:118610961", True),
        ('[ rakm:name "Šubert" ; owl:sameAs <http://d-nb.info/gnd/118610961> ]', True),
        ('[ rakm:name "Schubert, Franz" ; rakm:birthYear 1808 ]', False),
        ('[ rakm:name "Schubert, Franz" ; owl:sameAs gnd:103805850 ]', False),
        ('[ rakm:name "Schubert, Ferdinand" ]', False),
    ],
)
def test_composers_are_matched_to_m_9(composer, is_listed):
    body = f""":w rakm:composer {composer} ; rakm:form form:trio ; rakm:opusNumber "99" ;
        rakm:catalogueNumber "D 898" ."""
    assert titles(body)["w"] == ("Trios, D 898" if is_listed else "Trios, op. 99")


@pytest.mark.parametrize(
    ("title", "name"),
    [
        ("Die @schöne Müllerin", "Beethoven, Ludwig van"),
        ("<<Die>> schöne Müllerin", "Beethoven, Ludwig <<van>>"),
        ("\x98Die\x9c schöne Müllerin", "Beethoven, Ludwig \x98van\x9c"),
        (unicodedata.normalize("NFD", " Die\u00a0schöne  Müllerin"), "@Beethoven, Ludwig van"),
    ],
)
def test_marks_and_nfd_give_the_clean_result(title, name):
    item = labels(f':w rakm:composer [ rakm:name "{name}" ] ; rakm:title "{title}"@de .', "gnd")[
        "w"
    ]
    assert (item.title, item.composer) == ("Die @schöne Müllerin", "Beethoven, Ludwig van")
