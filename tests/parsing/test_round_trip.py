"""What holds for any title and any text."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import rakm_ld
from rakm_ld.titles.profiles import PROFILES
from tests.strategies import families, seeded, write_table


@pytest.mark.parametrize("profile", PROFILES)
@settings(seeded, max_examples=150)
@given(rows=families())
def test_a_title_read_back_gives_the_same_title(profile, rows, tmp_path):
    title = rakm_ld.label(write_table(rows, tmp_path / "works.csv"), profile)[-1].title
    composer = {column: rows[0][column] for column in ("composer", "born", "died")}
    again = write_table([{**composer, "heading": title}], tmp_path / "headings.csv")
    assert rakm_ld.label(again, profile)[0].title == title


PIECES = [
    *("Sonaten", "Kl", "Vl 1 2", "op.", "Nr.", "BWV", "1", "1. Satz", "Akt", "Fassung", "1948"),
    *("für", "in", "C", "Dur", "Ausw.", "Werke", "Psalm", "piano", "trio", "arr.", "IV", "²"),
    *("$m", "$n", "$p", "$s", *",.<>()/$@-:'«\x98\x9c\x00", '"'),
]


@settings(seeded, max_examples=500)
@given(
    st.lists(st.sampled_from(PIECES).flatmap(lambda p: st.sampled_from([p, p + " "]))).map("".join)
    | st.text(),
    st.sampled_from([None, "heading", "wording"]),
)
def test_any_text_gives_facts_or_a_clear_message(text, kind):
    try:
        answer = rakm_ld.parse(text, "Mozart", kind=kind).facts
    except rakm_ld.InputError as error:
        answer = "Give" in str(error)
    assert answer
