import pytest

from rakm_ld.vocabulary.composers import composers_named
from rakm_ld.vocabulary.numbering import Series, read_number


def read(text, series, composer):
    listed = composers_named(composer)
    return read_number(text, series, listed[0].catalogues if listed else ())


@pytest.mark.parametrize(
    ("composer", "cited", "expected"),
    [
        ("Joseph Haydn", "Hob. XVI:52", "Hob 16,52"),
        ("Joseph Haydn", "Hob.VIIb/1", "Hob 7b,1"),
        ("Joseph Haydn", "Hob 1 a 7", "Hob 1a,7"),
        ("Joseph Haydn", "Hob. XV:f1", "Hob 15 f 1"),
        ("Joseph Haydn", "H 15, 30", "Hob 15,30"),
        ("Joseph Haydn", "XVI:52", "Hob 16,52"),
        ("Joseph Haydn", "Hob. III:75–80", "Hob 3,75 - 80"),
        ("Joseph Haydn", "Hob. I:93-I:104", "Hob 1,93 - 104"),
        ("Mozart", "K. 331", "KV 331"),
        ("Mozart", "KV 331 (300i)", "KV 331"),
        ("Mozart", "KV 300i (331)", "KV 331"),
        ("Mozart", "K.364/320d", "KV 364"),
        ("Mozart", "KV 439b/1", "KV 439b,1"),
        ("Mozart", "KV 285 a", "KV 285a"),
        ("Mozart", "331", "KV 331"),
        ("Telemann", "TWV 41:a4", "TWV 41 a 4"),
        ("Telemann", "TWV 55:Es 3", "TWV 55 Es 3"),
        ("Telemann", "TVWV 1:1263", "TWV 1,1263"),
        ("J. S. Bach", "bwv1007-12", "BWV 1007 - 1012"),
        ("J. S. Bach", "BWV 525 - BWV 530", "BWV 525 - 530"),
        ("J. S. Bach", "BWV Anh. 114", "BWV Anh. 114"),
        ("Vivaldi", "R 253", "RV 253"),
        ("Paganini", "MS 25", "M.S. 25"),
        ("Paganini", "M.S. 25", "M.S. 25"),
        ("Schoeck", "o.op. 12", "o.op. 12"),
        ("Beethoven", "WoO 5 Nr. 2", "WoO 5,2"),
        ("Vanhal", "Bryan g1", "g 1"),
    ],
)
def test_authoritative_catalogues(composer, cited, expected):
    number = read(cited, Series.CATALOGUE, composer)
    assert (str(number), number.series) == (expected, Series.CATALOGUE)


@pytest.mark.parametrize(
    ("series", "cited", "expected"),
    [
        (Series.OPUS, "Opus 18 Nr. 5", "op. 18,5"),
        (Series.OPUS, "op. 17, 5", "op. 17,5"),
        (Series.OPUS, "27/2", "op. 27,2"),
        (Series.OPUS, "27-2", "op. 27,2"),
        (Series.OPUS, "6-9", "op. 6 - 9"),
        (Series.OPUS, "103a, n° 3", "op. 103a,3"),
        (Series.OPUS, "op.posth.114", "op. posth. 114"),
        (Series.OPUS, "Werk 12", "Werk 12"),
        (Series.SERIAL, "op. 7", "op. 7"),
        (Series.SERIAL, "No. 4", "Nr. 4"),
        (Series.SERIAL, "IV", "Nr. 4"),
        (Series.SERIAL, "2. Folge", "Folge 2"),
        (Series.SERIAL, "libro primo", "libro 1"),
        (Series.SERIAL, "Livre 4", "livre 4"),
        (Series.OPUS, "extra", "None"),
        (Series.OPUS, "1" * 100, "None"),
    ],
)
def test_other_numbers(series, cited, expected):
    assert str(read(cited, series, "Unbekannt")) == expected
