"""Lists as music libraries keep them. Each row comes out right, or says what to check."""

import openpyxl
import pytest

import rakm_ld
from rakm_ld.sources import Input
from tests.helpers import EXAMPLES, ROOT, reason, run

# Each list, and its rows as "composer: title", or as "? " and the code of a note.
LISTS = {
    "a choir's archive": (
        """Notenarchiv der Kantorei;;;;;
        lfd. Nr.;Komponist;Vorname;Lebensdaten;Werk;Anzahl
        1;Schütz;Heinrich;1585-1672;Verleih uns Frieden;40
        2;";;;Die Himmel erzählen die Ehre Gottes;35
        3;Pärt;Arvo;*1935;Summa;25
        ;;;;Summe;100""",
        "Schütz, Heinrich: Verleih uns Frieden",
        "Schütz, Heinrich: Die Himmel erzählen die Ehre Gottes",
        "Pärt, Arvo: Summa",
    ),
    "a name in pieces": (
        """Nachname;Vorname;Lebensdaten;Gattung;Besetzung;Opus
        Schubert;Franz;22.7.1808 - 12.4.1878;Sonate;Violine;1
        Beethoven, van;Ludwig;;Sonate;Klavier;57""",
        "Schubert, Franz: Sonaten, Vl, op. 1",
        "Beethoven, Ludwig van: Sonaten, Kl, op. 57",
    ),
    "a column for each catalogue": (
        """Komponist;Gattung;Instrumente;KV;BWV-Nr.;Op.
        Mozart, Wolfgang Amadeus;Sonate;Klavier;331;-;
        Bach, Johann Sebastian;Partita;Violine;;1004;0
        Brahms, Johannes;Sonate;Violoncello, Klavier;-;-;38""",
        "Mozart, Wolfgang Amadeus: Sonaten, Kl, KV 331",
        "Bach, Johann Sebastian: Partiten, Vl, BWV 1004",
        "Brahms, Johannes: Sonaten, Vc Kl, op. 38",
    ),
    "one column for all numbers, subtotals and a legend": (
        """Komponist;Gattung;Besetzung;Op./WV
        Beethoven, Ludwig van;Sonate;Klavier;57
        ders.;Variationen;dto.;WoO 80
        Summe Beethoven;2;;
        Schubert, Franz;Sonate;Klavier;960
        Gesamt: 3 Werke;;;
        Legende:;;;
        WoO;Werk ohne Opuszahl;;""",
        "Beethoven, Ludwig van: Sonaten, Kl, op. 57",
        "Beethoven, Ludwig van: Variationen, Kl, WoO 80",
        "Schubert, Franz: Sonaten, Kl, D 960",
    ),
    "a form to fill in": (
        """Komponist*;Gattung*;Besetzung;Opus;Entstehungsjahr
        (Nachname, Vorname);z. B. Sonate;;nur Zahl;JJJJ
        Hindemith, Paul;Sonate;Harfe;?;1939
        Reger, Max;Trio;Violine, Viola, Violoncello;#BEZUG!;1904
        * Pflichtfeld;;;;""",
        "Hindemith, Paul: Sonaten, Hf, 1939",
        "? table.error",
    ),
    "editions, not works": (
        """Nr.;Autor;Gattung;Besetzung;Tonart;Verlag;Jahr;Typ
        417;Muster, Anna;Quintett;Klavier, Streichquartett;f-Moll;Peters;1985;Partitur
        23;Muster, Anna;Sonate;Violine, Klavier;A-Dur;Henle;1993;Stimmen
        981;Poulenc, Francis;Sonate;Flöte, Klavier;;Chester;1994;Stimmen""",
        "Muster, Anna: Quintette, Vl 1 2 Va Vc Kl, f-Moll",
        "Muster, Anna: Sonaten, Vl Kl, A-Dur",
        "? ",
    ),
    "damaged text": (
        """Komponist;Titel
        Schubert, Franz;Die schÃ¶ne MÃ¼llerin
        Mozart, Wolfgang Amadeus;"Die Zauberfl&ouml;te"
        Mozart, Wolfgang Amadeus;Die Entf√ºhrung aus dem Serail
        Dvo?ák, Antonín;Rusalka
        Wagner, Richard;Die Walk\ufffdre
        Strauss, Johann;"Wiener Blut
        Nowowiejski, Feliks;Quo vadis?""",
        *["? table.garbled"] * 3,
        *["? table.lost-letter"] * 2,
        "? table.stray-quote",
        "Nowowiejski, Feliks: Quo vadis?",
    ),
    "serial numbers before the opus": (
        """Komponist;Gattung;Nr.;Opus;Besetzung
        Beethoven, Ludwig van;Quartett;7;59;Streichquartett
        Beethoven, Ludwig van;Quartett;8;59;Streichquartett
        Beethoven, Ludwig van;Trio;1;70;Violine, Violoncello, Klavier
        Beethoven, Ludwig van;Trio;2;70;Violine, Violoncello, Klavier
        Henze, Hans Werner;Sinfonie;7;;Orchester""",
        *["? table.perhaps-sub-number"] * 2,
        "Beethoven, Ludwig van: Trios, Vl Vc Kl, op. 70,1",
        "Beethoven, Ludwig van: Trios, Vl Vc Kl, op. 70,2",
        "Henze, Hans Werner: Sinfonien, Nr. 7",
    ),
    "numbers behind the opus": (
        """Komponist;Opus;Nr.;Gattung;Besetzung
        Chopin, Frédéric;10;3;Etüde;Klavier
        Chopin, Frédéric;10;12;Etüde;Klavier
        Chopin, Frédéric;9;2;Nocturne;Klavier""",
        "Chopin, Frédéric: Etüden, Kl, op. 10,3",
        "Chopin, Frédéric: Etüden, Kl, op. 10,12",
        "? table.taken-as-sub-number",
    ),
    "a running number and a serial one": (
        """Nr.;Komponist;Gattung;Nr.
        1;Henze, Hans Werner;Sinfonie;7
        2;Hartmann, Karl Amadeus;Sinfonie;6
        3;Honegger, Arthur;Sinfonie;2""",
        "Henze, Hans Werner: Sinfonien, Nr. 7",
        "Hartmann, Karl Amadeus: Sinfonien, Nr. 6",
        "Honegger, Arthur: Sinfonien, Nr. 2",
    ),
    "a number that may be either": (
        """Nr.;Komponist;Gattung
        1;Hartmann, Karl Amadeus;Sinfonie
        2;Hartmann, Karl Amadeus;Sinfonie
        3;Hartmann, Karl Amadeus;Sinfonie""",
        *["? table.perhaps-running"] * 3,
    ),
    "a header of two rows, repeated on each page": (
        """Komponist;;Werk;;
        Name;Vorname;Gattung;Besetzung;Opus
        Muster;Anna;Konzert;Fagott, Orchester;75
        Name;Vorname;Gattung;Besetzung;Opus
        Schumann;Clara;Trio;Violine, Violoncello, Klavier;17""",
        "Muster, Anna: Konzerte, Fg Orch, op. 75",
        "Schumann, Clara: Trios, Vl Vc Kl, op. 17",
    ),
    "cells that are not read": (
        """Composer\tWork\tExcerpt\tShelf
        Holst, Gustav\tThe planets\tMars\tB2
        Holst, Gustav\tSavitri\t\tB3
        Holst, Gustav\tEgdon Heath\t\tB5\tmissing!
        Total\t3""",
        "? table.unread",
        "Holst, Gustav: Savitri",
        "? table.headless",
    ),
    "two lists on one sheet": (
        """Komponist;Titel
        ders.;Papillons
        Klaviermusik;
        Schumann, Robert;Carnaval
        -"-;dto. (Auszug)
        Titel;Komponist
        Nabucco;Verdi, Giuseppe""",
        "? table.ditto-alone",
        "Schumann, Robert: Carnaval",
        "? table.ditto-and-more",
        "? table.other-header",
    ),
    "a scoring in several columns": (
        """Komponist (Name, Vorname);Werkart;Instrument 1;Instrument 2;Begleitung;Werkverz.-Nr.
        Telemann, Georg Philipp;Sonate;Flöte;Oboe;Basso continuo;TWV 42:e9
        Vivaldi, Antonio;Konzert;Fagott;-;Orchester;RV 484""",
        "Telemann, Georg Philipp: Sonaten, Fl Ob Bc, TWV 42 e 9",
        "Vivaldi, Antonio: Konzerte, Fg Orch, RV 484",
    ),
    "a lending list": (
        """Komponist;Titel;Originaltitel;Stück;Medium;Nachname;Vorname
        Verdi, Giuseppe;Der Troubadour;Il trovatore;3;CD;Meier;Petra
        Orff, Carl;Carmina Burana;;40;Noten;;""",
        "Verdi, Giuseppe: Il trovatore",
        "Orff, Carl: Carmina Burana",
    ),
    "headers that mean something else": (
        """Komponist;Name;Gattung;Werk;Besetzung;Instrument
        Beethoven, Ludwig van;Fidelio;Oper;op. 72;;
        Bach, Johann Sebastian;;Sonate;BWV 1030;Flöte, Cembalo;Flöte""",
        "Beethoven, Ludwig van: Fidelio",
        "Bach, Johann Sebastian: Sonaten, Fl Kl, BWV 1030",
    ),
    "numbers as programs write them": (
        """Komponist;Gattung;Besetzung;Opus;Nr.
        -;-;-;-;-
        Beethoven, Ludwig van;Sonate;Klavier;27.0;1.0
        Beethoven, Ludwig van;Sonate;Klavier;2.7E+01;Nr. 2
        Beethoven, Ludwig van;Sonate;Klavier;57 (fehlt);""",
        "Beethoven, Ludwig van: Sonaten, Kl, op. 27,1",
        "Beethoven, Ludwig van: Sonaten, Kl, op. 27,2",
        "? table.more-than-a-number",
    ),
    "a running number for each composer": (
        """Komponist;Nr.;Gattung;Besetzung;Jahr
        Hindemith, Paul;1;Sonate;Harfe;1939
        Hindemith, Paul;2;Sonate;Horn, Klavier;1939
        Hindemith, Paul;3;Sonate;Fagott, Klavier;1938
        Poulenc, Francis;1;Sonate;Flöte, Klavier;1957
        Poulenc, Francis;2;Sonate;Oboe, Klavier;1962
        Bestand insgesamt;;fünf;;""",
        "Hindemith, Paul: Sonaten, Hf, 1939",
        "Hindemith, Paul: Sonaten, Hr Kl, 1939",
        "Hindemith, Paul: Sonaten, Fg Kl, 1938",
        "Poulenc, Francis: Sonaten, Fl Kl, 1957",
        "Poulenc, Francis: Sonaten, Ob Kl, 1962",
    ),
    "an inventory number at the end, and keys in short": (
        """Komponist;Gattung;Besetzung;Tonart;Nr.
        Muster, Anna;Sonate;Harfe;Es;4711
        Muster, Anna;Suite;Orgel;h;815
        Muster, Anna;Rondo;Klavier;A-Dur;23""",
        "Muster, Anna: Sonaten, Hf, Es-Dur",
        "Muster, Anna: Suiten, Org, h-Moll",
        "Muster, Anna: Rondos, Kl, A-Dur",
    ),
    "movements in a column of their own": (
        """Komponist;Werk;Satztitel;Gattung;Besetzung;Opus
        Schumann, Robert;Kinderszenen;Träumerei;;;
        Beethoven, Ludwig van;;II. Adagio cantabile;Sonate;Klavier;13""",
        "Schumann, Robert: Kinderszenen <Träumerei>",
        "Beethoven, Ludwig van: Sonaten, Kl, op. 13 <2. Satz>",
        "Schumann, Robert: Kinderszenen",
        "Beethoven, Ludwig van: Sonaten, Kl, op. 13",
    ),
    "titles that look like something else": (
        """Titel;Komponist
        Legende;Wieniawski, Henryk
        Total eclipse;Tavener, John
        Dies irae;Penderecki, Krzysztof""",
        "Wieniawski, Henryk: Legende",
        "Tavener, John: Total eclipse",
        "Penderecki, Krzysztof: Dies irae",
    ),
}
HOLDINGS = ROOT / "tests" / "sheets" / "holdings.xlsx"


@pytest.fixture
def listed(tmp_path):
    def labelled(text, **how):
        (path := tmp_path / "list.csv").write_text(text.replace("\n        ", "\n"), "utf-8")
        return rakm_ld.label(Input(path, **how))

    return labelled


def outcome(item):
    if item.status == "sure":
        return f"{item.composer}: {item.title}"
    return "? " + next((note.code for note in item.notes if note.code.startswith("table.")), "")


@pytest.mark.parametrize("name", LISTS)
def test_lists(listed, name):
    text, *expected = LISTS[name]
    assert [outcome(item) for item in listed(text)] == expected


@pytest.mark.parametrize("suffix", [".xlsx", ".ods", ".xls"])
def test_a_workbook(suffix, caplog):
    found = [outcome(item) for item in rakm_ld.label(HOLDINGS.with_suffix(suffix))]
    assert found[2:] == [
        "Brahms, Johannes: Quintette, Klar Vl 1 2 Va Vc, op. 115",
        "? table.error",
        "? table.year-as-date",
        "Chopin, Frédéric: Etüden, Kl, op. 25,10",
        "Spohr, Louis: Nonette, op. 31",
        "? table.number-as-date",
        "Verdi, Giuseppe: Aida",
        "Puccini, Giacomo: Tosca",
        "Maazel, Lorin: 1984",
    ]
    for said in ("row 12 passed over", "[Listen]: skipped", "[alt]: skipped", "Werktitel=title"):
        assert said in caplog.text


def test_a_formula_without_its_value(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Komponist", "Titel", "Werkzahl"])
    book.active.append(["Schumann, Robert", "Carnaval", "=4+5"])
    book.save(path := tmp_path / "list.xlsx")
    assert "Column Werkzahl holds a formula without" in reason(rakm_ld.label(path)[0])


def test_sheets_are_picked_by_name_or_number():
    found = rakm_ld.label(Input(HOLDINGS, sheets=["oper", "4"]))
    assert [item.location.partition("[")[2] for item in found[2:]] == ["Oper]:4", "alt]:2"]
    with pytest.raises(rakm_ld.InputError, match="Did you mean Oper"):
        rakm_ld.label(Input(HOLDINGS, sheets=["Opern"]))


def test_columns_can_be_told(listed, caplog):
    text = "Wer;Was;Titel;Nr.\nMozart, Wolfgang Amadeus;Klaviersonate;Dr.;331"
    columns = {"wer": "Komponist", "Was": "wording", "C": "ignore", "Nr.": "KV", "Wo": "key"}
    assert [item.title for item in listed(text, columns=columns)] == ["Sonaten, Kl, KV 331"]
    assert '--column names "Wo"' in caplog.text
    with pytest.raises(rakm_ld.InputError, match="Did you mean scoring"):
        listed(text, columns={"Was": "scorin"})


def test_a_sheet_without_a_usable_column_is_answered_with_its_headers(listed):
    with pytest.raises(rakm_ld.InputError, match=r'Inv, Wer, Was\. .*--column "Was=title"'):
        listed("Bestand\nInv;Wer;Was\n1;Ravel, Maurice;Boléro")


def test_a_composer_is_carried_down_only_on_request(listed, caplog):
    text = "Komponist;Titel\nVerdi, Giuseppe;\n;Aida\n;Otello\nUnsortiertes;\n;Tosca"
    assert {item.status for item in listed(text)} == {"check"}
    assert "--fill-down" in caplog.text
    found = [outcome(item) for item in listed(text, fill_down=True)]
    assert found == ["Verdi, Giuseppe: Aida", "Verdi, Giuseppe: Otello", "? "]


def test_a_note_names_the_users_own_column(listed):
    [item] = listed("Komponist;Werkart;Instrumente;Op.\nReger, Max;;Orgel;5")
    assert "in column Werkart" in reason(item)


@pytest.mark.parametrize(
    "added",
    [
        "uniform_title;status (rakm-ld);reason;duplicate_of;match;accepted",
        "Neue Ansetzung;Status (rakm-ld);Grund;Dublette von;Treffer;Akzeptiert",
    ],
)
def test_the_columns_of_revise_are_no_facts(listed, caplog, added):
    text = f"Komponist;Titel;Status;{added}\nVerdi, Giuseppe;Aida;da;Tosca;sure;;;;\n;;;Norma;;;;;x"
    assert [outcome(item) for item in listed(text)] == ["Verdi, Giuseppe: Aida"]
    assert caplog.text.endswith("ignored columns: Status\n")


@pytest.mark.parametrize("name", ["titles.csv", "titles.xlsx"])
def test_what_label_wrote_is_read_as_headings_and_keeps_its_doubts(listed, tmp_path, name):
    before = listed(
        "Komponist;Gattung;Besetzung;Opus\nReger, Max;Suite;Viola;131d\nReger, Max;Suite;Orgel;#NV"
    )
    run("label", tmp_path / "list.csv", "-o", tmp_path / name)
    after = rakm_ld.label(tmp_path / name, "rda")
    assert [item.resource for item in after] == [item.resource for item in before]
    assert after[0].title == rakm_ld.label(tmp_path / "list.csv", "rda")[0].title
    assert [item.status for item in after] == ["sure", "check"]


def test_our_tables_in_a_folder_are_passed_over(tmp_path, caplog):
    tables = {
        "works.csv": (EXAMPLES / "works.csv").read_text("utf-8"),
        "label.csv": "resource,composer,title,type,reason,location\nurn:a,N.,Trios,Work,,a:2\n",
        "validate.csv": "resource,severity,rule,message,composer,title\nurn:a,info,r,m,N.,Trios\n",
        "query.csv": "name,title,work\nN.,Trios,urn:a\n",
        "count.csv": "form,works\nTrio,1\n",
    }
    for name, text in tables.items():
        (tmp_path / name).write_text(text, "utf-8")
    assert len(rakm_ld.label(tmp_path)) == len(rakm_ld.label(EXAMPLES / "works.csv"))
    assert caplog.text.count("rakm-ld wrote it") == 4
    with pytest.raises(rakm_ld.InputError, match="a report that rakm-ld wrote"):
        rakm_ld.label(tmp_path / "validate.csv")
