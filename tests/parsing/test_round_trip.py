"""What holds for any title and any text."""

import re
from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import rakm_ld
from rakm_ld.parsing.drafting import draft_of
from rakm_ld.parsing.names import composer_named
from rakm_ld.parsing.outline import Setting
from rakm_ld.parsing.reader import account
from rakm_ld.parsing.readings import read_outline
from rakm_ld.parsing.series import read_in_series
from rakm_ld.parsing.spans import scan
from rakm_ld.support.text import clean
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
    *("Suite", "aus", "Oper", "Drei", "Aria", "Allegro", "Atto", "libro", "a 4", "Der", "music"),
    *("$m", "$n", "$p", "$s", *",.<>()/$@-:'«\x98\x9c\x00", '"'),
]


SPACED = st.sampled_from(PIECES).flatmap(lambda piece: st.sampled_from([piece, piece + " "]))
TEXTS = st.lists(SPACED).map("".join)
HINTS = st.sampled_from([None, "heading", "wording"])


@settings(seeded, max_examples=300)
@given(TEXTS | st.text(), HINTS)
def test_any_text_gives_facts_or_a_clear_message(text, kind):
    try:
        answer = rakm_ld.parse(text, "Mozart", kind=kind).facts
    except rakm_ld.InputError as error:
        answer = "Give" in str(error)
    assert answer


def letters(text):
    return Counter(re.findall(r"[^\W_]", clean(text)))


@settings(seeded, max_examples=300)
@given(TEXTS.filter(lambda text: "$" not in text and letters(text)), HINTS)
def test_no_word_vanishes_without_a_rule_or_a_note(text, hint):
    passages = account(text, None, hint)
    assert sum((letters(passage.text) for passage in passages), Counter()) == letters(text)
    assert all(passage.meaning.text("de") for passage in passages)
    if any(passage.fate == "left over" for passage in passages):
        assert rakm_ld.parse(text, kind=hint).status == "check"


STEMS = [
    *("Sonaten, Kl", "Trios, Kl Vl Vc,", "Konzerte, Vl 1 2 Orch", "Bilder, Org,", "Suite, Orgel,"),
    *("Sonaten, Klavier,", "Quartette, Violine (2), Viola, Violoncello,", "Sonata, Piano,"),
]


@settings(seeded, max_examples=400)
@given(
    st.sampled_from(STEMS),
    st.sampled_from(["op.", "H", "Hob", "KV", "K", "BWV", "WoO", "D", "TWV"]),
    st.from_regex(r"[1-9][0-9]{0,3}(,[1-9])?", fullmatch=True),
    st.sampled_from(["Joseph Haydn", "Mozart", "Beethoven", "Telemann", "Muster, Anna"]),
    st.sampled_from(["", " (Es-Dur)", " (h-Moll)", " (Hs-Dur)"]),
    st.sampled_from([None, "heading"]),
)
def test_the_short_way_reads_what_the_long_way_does(stem, siglum, number, name, key, hint):
    text, composer = f"{stem} {siglum} {number}{key}", composer_named(name)
    setting = Setting(composer, hint)
    long = draft_of(read_outline(scan(text, composer.catalogues), setting), setting)
    short = read_in_series(text, composer) or long
    for name in ("classes", "facts", "scoring", "identity"):
        assert getattr(short, name) == getattr(long, name)
    assert [form.name for form in short.forms] == [form.name for form in long.forms]
