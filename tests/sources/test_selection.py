import pytest

import rakm_ld
from rakm_ld import Input
from tests.helpers import EX, EXAMPLES, turtle_file


def composers(*asked):
    return [item.composer for item in rakm_ld.label(Input(EXAMPLES, composers=asked))]


@pytest.mark.parametrize(
    "asked",
    [
        "Beethoven",
        "L. v. Beethoven",
        "beethoven, ludwig",
        EX + "beethoven",
        "https://d-nb.info/gnd/118508288",
    ],
)
def test_a_composer_comes_with_parts_arrangements_and_editions(asked):
    everyone = [item.composer for item in rakm_ld.label(EXAMPLES)]
    assert composers(asked) == [name for name in everyone if name.startswith("Beethoven")]


def test_a_forename_tells_namesakes_apart_in_a_table():
    assert set(composers("Clara Schumann", "Hensel")) == {"Schumann, Clara", "Hensel, Fanny"}
    with pytest.raises(rakm_ld.InputError, match='no works by "Robert Schumann"'):
        composers("Robert Schumann")


def test_a_name_that_finds_nobody_is_reported(caplog):
    assert set(composers("Haydn", "Smetanna, Bedřich")) == {"Haydn, Joseph"}
    assert "Did you mean Smetana, Bedřich?" in caplog.text


def test_the_whole_of_another_composer_is_context_only():
    source = turtle_file(
        ':w rakm:composer :early ; rakm:title "Oper X" . :p rakm:partOf :w ; rakm:composer :late ; rakm:title "Einlage" .'
    )
    assert [item.title for item in rakm_ld.label(Input(source, composers=["Späte"]))] == [
        "Oper X <Einlage>"
    ]
