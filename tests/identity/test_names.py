import pytest

from rakm_ld.parsing.names import gnd_person, read_name
from rakm_ld.vocabulary.personal_names import parts_of, spoken


@pytest.mark.parametrize(
    ("typed", "name", "born", "died"),
    [
        ("Francis Poulenc", "Poulenc, Francis", None, None),
        ("Poulenc, Francis, 1899-1963", "Poulenc, Francis", 1899, 1963),
        ("Pärt, Arvo (*1935)", "Pärt, Arvo", 1935, None),
        ("Byrd, William (ca. 1540–1623)", "Byrd, William", 1540, 1623),
        ("Dunstable, John († 1453)", "Dunstable, John", None, 1453),
        ("Manuel de Falla", "Falla, Manuel de", None, None),
        ("Ralph Vaughan Williams", "Vaughan Williams, Ralph", None, None),
        ("Peter Tschaikowsky", "Tschaikowsky, Peter", None, None),
        ("Bach J. S.", "Bach, J. S.", None, None),
        ("Hildegard von Bingen", "Hildegard von Bingen", None, None),
        ("Friedrich II. (Preußen, König)", "Friedrich II. (Preußen, König)", None, None),
        ("Johann Strauss (Vater)", "Strauss, Johann <Vater>", None, None),
    ],
)
def test_a_name_is_read_as_typed(typed, name, born, died):
    read = read_name(typed)
    assert (read.name, read.born, read.died) == (name, born, died)


@pytest.mark.parametrize(
    ("typed", "born"),
    [
        ("Mendelssohn", 1809),
        ("Mendelssohn, Fanny", 1805),
        ("Felix Mendelssohn-Bartholdy", 1809),
        ("Johann Strauss Jr", 1825),
        ("Strauss, Johann, II", 1825),
        ("Joh. Seb. Bach", 1685),
        ("Wolfg. Amad. Mozart", 1756),
        ("L. v. Beethoven", 1770),
        ("Schostakowitsch, Dimitri", 1906),
        ("Sergej W. Rachmaninow", 1873),
        ("(DE-588)118584596", 1756),
        ("Strauss, Johann (Vater)", None),
        ("Strauss, Johann I", None),
        ("Mozart, Leopold", None),
        ("Schubert, Franz (1808-1878)", None),
        ("Bach", None),
    ],
)
def test_the_composers_of_the_annex_are_known_and_their_namesakes_are_not(typed, born):
    listed = read_name(typed).listed
    assert (listed and listed.born) == born


def test_numeral_and_epithet_keep_persons_apart():
    names = ["Friedrich II. <Preußen, König>", "Friedrich I. <Preußen, König>", "Friedrich"]
    assert len(set(map(spoken, names))) == 3
    assert parts_of(names[0]) == ("Friedrich", "", "II.", "Preußen, König")
    assert parts_of(names[1]) == ("Friedrich", "", "I.", "Preußen, König")
    assert parts_of("Tschaikowsky, Peter I.") == ("Tschaikowsky", "Peter I.", "", "")


def test_a_gnd_number_needs_its_check_digit():
    assert gnd_person("11850553x") == "<https://d-nb.info/gnd/11850553X>"
    assert gnd_person("118505531") is None
