"""docs/coverage.md names a test for whatever it calls derived. Here are those that no other has."""

import re

from tests.editions.test_entries import described, entries, named, ordered, titled
from tests.helpers import ROOT

PAGE = (ROOT / "docs" / "coverage.md").read_text("utf-8")


def test_each_derived_paragraph_names_tests_that_exist():
    files = dict(re.findall(r"(?m)^\| ([a-z]+) \| `(tests/\S+)` \|", PAGE))
    assert [path for path in files.values() if not (ROOT / path).exists()] == []
    rows = re.findall(r"(?m)^\| ([^|]+) \|[^|]+\|([^|]+)\|([^|]+)\|[^|]+\|$", PAGE)
    derived = {name: shown.strip() for name, status, shown in rows if "derived" in status}
    assert len(derived) > 50
    assert [name for name, shown in derived.items() if set(shown.split(", ")) - files.keys()] == []


def test_anlage_m_4b_a_jazz_musician_has_the_short_function():
    player = "rakm:agent {Muster, Anna} ; rakm:function function:altsaxophon"
    record = described(titled("Live", ordered("performer", player)))
    assert [note.text for note in record.notes] == ["Interpr.: Anna Muster [as]"]


def test_m_178_2_a_further_composer_is_traced_with_the_title():
    composers = ordered("namedComposer", "rakm:agent {Muster, Anna}")
    work = named("Muster, Anna", "Duett", "rakm:furtherComposer {Beispiel, Bert}")
    record = described(titled("Duett", composers, f"rakm:embodies {work}"))
    assert entries(record) == ["Muster, Anna: Duett", "Beispiel, Bert: Duett"]


def test_ids_5_1d_5_3_and_5_8():
    facts = (
        'rakm:parallelTitle "Songs" ; rakm:musicalPresentation "Partitur" ; rakm:ismn "M001080361"'
    )
    record = described(titled("Lieder", facts), "ids")
    assert record.text == "Lieder = Songs. - [S.l.] : [s.n.]. - 1 Partitur"
    assert record.numbers == "ISMN M-001-08036-1"
