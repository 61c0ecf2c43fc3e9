"""Pairs of rows, and whether they are one work."""

import pytest

from rakm_ld.corpus import corpus_of
from rakm_ld.facts.model import Agent
from rakm_ld.identity import PersonIndex, compare_persons, duplicates_in
from tests.helpers import EX, scoring, turtle_file


def groups(tmp_path, *rows, header="composer;heading"):
    """The duplicates among rows, by their positions."""
    lines = [f"id;{header}", *(f"{at};{row}" for at, row in enumerate(rows))]
    (path := tmp_path / "list.csv").write_text("\n".join(lines), "utf-8")
    corpus = corpus_of(path, "rak", EX, False)
    own = [corpus.by_term[f"<{EX}work/{at}>"] for at in range(len(rows))]
    return [[own.index(member) for member in group] for group in duplicates_in(corpus, own)]


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("Sonaten, Kl, op. 57", "Sonaten, Kl, op. 57, f-Moll"),
        ("Sonaten, Kl, op. 57", "Sonaten, Kl, Nr. 23, op. 57"),
        ("Sonaten, Kl op. 27, 2", "Sonaten$mKl$nop. 27,2"),
        ("Sinfonien, Nr. 5", "Sinfonien, Nr. 5, op. 67"),
        ("Ruinen von Athen", "Die Ruinen von Athen"),
        ("Sonaten, Kl, op. 57 <2. Satz>", "Sonaten, Kl, Nr. 23, op. 57 <2. Satz>"),
        ("Fidelio <Ouvertüre>", "Fidelio <Ouvertüre>"),
        ("Sonaten, Kl", "Sonaten, Kl"),
    ],
)
def test_one_work(tmp_path, one, other):
    rows = (f"Beethoven, Ludwig van;{one}", f"L. van Beethoven;{other}")
    assert groups(tmp_path, *rows) == [[0, 1]]


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("Quartette, Vl 1 2 Va Vc, op. 18", "Quartette, Vl 1 2 Va Vc, op. 18,5"),
        ("Sonaten, Kl, op. 57", "Sonaten, Kl, op. 57 <2. Satz>"),
        ("Sonaten, Kl, op. 57 <1. Satz>", "Sonaten, Kl, op. 57 <2. Satz>"),
        ("Sonaten, Kl, op. 57", "Sonaten, Kl, op. 57 / Arr."),
        ("Sonaten, Kl, op. 14,1", "Sonaten, Kl, op. 14,1. Fassung Vl 1 2 Va Vc"),
        ("Walzer, Kl, op. 39", "Walzer, Kl 4hdg., op. 39"),
        ("Sonaten, Kl, op. 81a", "Sonaten, Kl, op. 81b"),
        ("An die Hoffnung, op. 32", "An die Hoffnung, op. 94"),
        ("Sonaten, Kl, c-Moll", "Sonaten, Kl, op. 13, c-Moll"),
        ("Sonaten, Kl", "Sonaten, Vl Kl"),
        ("Sonaten, Kl", "Sonaten, Kl, op. 57"),
        (
            "Variationen über ein eigenes Thema, op. 34",
            "Variationen über ein eigenes Thema, WoO 80",
        ),
        ("Fidelio / Arr.", "Fidelio / Arr."),
        ("Werke / Ausw.", "Werke / Ausw."),
        ("Fidelio", "Fidelio <Ouvertüre>"),
    ],
)
def test_two_works(tmp_path, one, other):
    assert groups(tmp_path, *(f"Beethoven, Ludwig van;{own}" for own in (one, other))) == []


def test_two_numbers_join_the_rows_that_have_one_each(tmp_path):
    rows = [f"Haydn, Joseph;Quartett;{n}" for n in ("Hob. III:77;", ";76,3", "Hob 3,77;76 no. 3")]
    assert groups(tmp_path, *rows, header="composer;form;catalogue;opus") == [[0, 1, 2]]


def test_a_row_that_fits_two_works_joins_neither(tmp_path):
    rows = [f"Muster, Anna;Abendlied{number}" for number in ("", ", op. 3", ", op. 9", ", op. 9")]
    assert groups(tmp_path, *rows) == [[2, 3]]


def test_namesakes_have_their_own_works(tmp_path):
    names = ("Stamitz, Carl", "Stamitz, Johann", "Stamitz, Carl (1901-1960)", "Stamitz")
    rows = [f"{name};Sinfonien, op. 4" for name in ("Carl Stamitz (1745-1801)", *names[1:])]
    assert groups(tmp_path, *rows) == []


def test_initials_stand_for_the_only_one_whom_they_fit(tmp_path):
    rows = [f"{name};Sonaten, Fl Kl, op. 167" for name in ("Reinecke, C.", "Carl Reinecke")]
    assert groups(tmp_path, *rows) == [[0, 1]]
    assert groups(tmp_path, *rows, "Reinecke, Clara;Abendlied") == []


def test_a_member_is_known_by_its_position():
    source = turtle_file(
        f':set a rakm:Cycle ; rakm:composer :between ; rakm:form form:trio ; rakm:opusNumber "1" ;'
        f"  {scoring('violine', 'violoncello', 'klavier')} ."
        ":second rakm:partOf :set ; rakm:position 2 ."
        ':again rakm:composer :between ; rakm:form form:trio ; rakm:opusNumber "1 no. 2" .'
    )
    (group,) = duplicates_in(corpus_of(source, "rak", EX, False))
    assert {own.term for own in group} == {f"<{EX}second>", f"<{EX}again>"}


def person(name, born=None, term=""):
    return Agent(term or f"<{EX}{id(name)}>", name, born)


@pytest.mark.parametrize(
    ("one", "other", "answer"),
    [
        (person("Tschaikowsky, Peter"), person("Čajkovskij, Pëtr Ilʹič"), "same"),
        (person("Reinecke, C.", 1824), person("Reinecke, Carl", 1824), "same"),
        (person("Reinecke"), person("Reinecke, Carl"), "perhaps"),
        (person("Suk, Josef", 1874), person("Suk, Josef", 1929), "different"),
        (person("Muster, Hans <Vater>"), person("Muster, Hans Jr."), "different"),
        (person("Anna Amalia <Preußen>"), person("Anna Amalia <Sachsen-Weimar>"), "different"),
        (person("Scarlatti, A."), person("Scarlatti, Domenico"), "different"),
        (
            person("Lange, Samuel de", term="<https://d-nb.info/gnd/1>"),
            person("Lange, Samuel de", term="<https://d-nb.info/gnd/2>"),
            "different",
        ),
    ],
)
def test_persons(one, other, answer):
    assert compare_persons(one, other).answer == compare_persons(other, one).answer == answer


def test_a_typed_name_finds_its_bearers():
    people = [person(name) for name in ("Schumann, Clara", "Schumann, Robert", "Farrenc, Louise")]
    index = PersonIndex(people)
    assert index.named("Schumann") == people[:2]
    assert index.named("Clara Wieck") == people[:1]
    assert index.named("Schumann, Georg") == []
