"""Titles of every kind that the reader knows, with the status that they deserve."""

from pathlib import Path

import pytest

import rakm_ld
from tests.helpers import table

CASES = table(Path(__file__).with_name("cases.tsv"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case['kind']}: {case['title']}")
def test_case(case):
    reading = rakm_ld.parse(case["text"], case["composer"], kind=case["hint"])
    assert (reading.titles["rak"], reading.status) == (case["title"], case["status"])


def test_an_article_survives_a_number_elsewhere_in_the_text():
    assert rakm_ld.parse("Der Kobold, op. 226", "Muster", kind="wording").titles["rak"] == (
        "Der Kobold"
    )


def test_words_are_placed_dropped_or_left_over():
    reading = rakm_ld.parse("Drei Nachtlieder, cantata, op. 3 frühe Abschrift", "Muster, Anna")
    assert [words[:3] for words in reading.words] == [
        ("Drei", "dropped", "count"),
        ("Nachtlieder", "placed", "title"),
        ("cantata", "dropped", "genre"),
        ("op. 3", "placed", "number"),
        ("frühe Abschrift", "left over", "unread"),
    ]
    assert reading.words[0].rule == "M 503a,1"
    assert (reading.left_over, reading.status) == (("frühe Abschrift",), "check")


def test_a_reading_speaks_german():
    reading = rakm_ld.parse("Violinsonate op. 3", "Muster, Anna", language="de")
    assert reading.assumptions == ("Klavier wirkt mit, wie bei der Gattung Sonate üblich",)
    assert reading.words[0].meaning == "Form- oder Gattungsbegriff"
    assert reading.status == "sure"
