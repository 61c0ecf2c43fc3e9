"""The review page in Chromium, as a cataloguer with a German browser uses it."""

import csv
import io

import pytest
from playwright.sync_api import expect

from tests.helpers import EX, run
from tests.looks import faults_of_look
from tests.servers import served

LIST = [
    ["Signatur", "Komponist", "Titel", "Besetzung"],
    ["M 1", "Beethoven, Ludwig van", "Sonaten, Kl op. 57", ""],
    ["M 2", "Fauré, Gabriel", "Pénélope", ""],
    ["M 3", "Beethoven, Ludwig van", "Klaviersonate f-Moll op. 57", ""],
    ["M 4", "Farrenc, Louise", "Quintett a-Moll op. 30", ""],
    ["M 5", "Reger, Max", "Sonate op. 91", ""],
]
_DROPPING = """([name, bytes]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
  document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""


@pytest.fixture(scope="module")
def alone():
    with served() as address:
        yield address


@pytest.fixture
def page(browser):
    expect.set_options(timeout=20_000)
    with browser.new_context(locale="de-DE") as context:
        page, errors = context.new_page(), []
        page.on("pageerror", lambda error: errors.append(error))
        yield page
        assert not errors


def saved(lines):
    """As a German Excel does."""
    csv.writer(text := io.StringIO(), delimiter=";").writerows(lines)
    return text.getvalue().encode("cp1252")


def drop(page, root, data, name="Liste.csv"):
    page.goto(f"{root}workbench/review/")
    page.evaluate(_DROPPING, [name, list(data)])


def downloaded(page, label="Herunterladen"):
    with page.expect_download() as download:
        page.get_by_role("button", name=label).click()
    return download.value.suggested_filename, download.value.path().read_bytes()


def revised(folder, name, data, *options):
    (folder / name).write_bytes(data)
    done = run("revise", name, "-o", f"out-{name}", "--lang", "de", *options, cwd=folder)
    assert done.returncode == 0, done.stderr
    return (folder / f"out-{name}").read_bytes()


def row(page, key, part=""):
    return page.locator(f'#rows [data-key="{key}"] {part}')


def test_from_a_dropped_file_to_the_commands_bytes_by_keyboard(page, alone, tmp_path):
    drop(page, alone, saved(LIST))
    expect(page.locator("#rows .place")).to_have_text(["5", "6", "2", "4", "3"])
    expect(row(page, 2, "ins")).to_have_text(",")
    page.keyboard.press("e")
    expect(row(page, 5, "[data-header=Besetzung]")).to_be_focused()
    page.keyboard.type("Vl Va Vc Kb Kl")
    expect(row(page, 5, ".new")).to_contain_text("Quintette, Vl Va Vc Kb Kl, op. 30")
    expect(row(page, 5, ".elements")).to_contain_text("M 508,4")
    assert not faults_of_look(page)
    for key in ("Escape", "ArrowDown", "a"):
        page.keyboard.press(key)
    expect(page.locator("#all-done")).to_be_visible()
    page.reload()
    expect(row(page, 6, ".status")).to_have_text("akzeptiert")

    by_hand = [[*line] for line in LIST]
    by_hand[4][3] = "Vl Va Vc Kb Kl"
    first = revised(tmp_path, "a.csv", saved(by_hand))
    lines = list(csv.reader(io.StringIO(first.decode("cp1252")), delimiter=";"))
    lines[5][-1] = "x"
    assert downloaded(page) == ("Liste-überarbeitet.csv", revised(tmp_path, "b.csv", saved(lines)))


def test_decisions_survive_another_language_but_not_other_rules(page, alone):
    drop(page, alone, saved(LIST))
    row(page, 6, ".line").click()
    row(page, 6, "[name=title]").fill("Sonaten, Vl, op. 91")
    page.keyboard.press("Enter")
    expect(row(page, 6, ".status")).to_have_text("akzeptiert")
    page.click("text=English")
    expect(row(page, 6, ".status")).to_have_text("accepted")
    expect(row(page, 5, ".reason")).to_contain_text("in column Besetzung")
    for profile, status in (("rda", "to check"), ("rak", "accepted")):
        page.click("summary:has-text('Rules')")
        page.check(f"#rules [value={profile}]")
        page.click("#rules button")
        expect(row(page, 6, ".status")).to_have_text(status)
    expect(row(page, 6, ".new")).to_contain_text("Sonaten, Vl, op. 91")


def test_unknown_columns_are_asked_for_and_markup_stays_text(page, alone):
    evil = "<img src=x onerror=alert(1)>"
    lines = [["Wer", f'"{evil}'], ["Schubert, Franz", "Winterreise"], [evil, f"{evil} & \x01"]]
    drop(page, alone, saved(lines), f"{evil}.csv")
    expect(page.locator("#file h1")).to_have_text(f"{evil}.csv")
    page.locator("#columns select").nth(0).select_option("composer")
    page.locator("#columns select").nth(1).select_option("title")
    page.click("#columns button")
    expect(row(page, 2, ".new")).to_contain_text("Winterreise")
    row(page, 3, ".line").click()
    expect(row(page, 3, ".cells input").first).to_have_value(evil)
    expect(page.locator("img")).to_have_count(0)


def test_a_long_list_is_shown_a_page_at_a_time(page, alone):
    lines = [
        ["Komponist", "Ansetzung"],
        *(["Reger", f"Trios, Vl Va Vc op. {n}"] for n in range(1, 121)),
    ]
    drop(page, alone, saved(lines))
    expect(page.locator("#rows > li")).to_have_count(50)
    page.keyboard.press("End")
    expect(page.locator("#range")).to_have_text("101–120 von 120")
    page.get_by_label("In den Zeilen suchen").fill("reger 117")
    expect(page.locator("#rows .place")).to_have_text(["117", "118"])


def test_the_example_takes_one_click(page, alone):
    page.goto(alone)
    assert not faults_of_look(page)
    page.click("text=Beispiel ausprobieren")
    expect(page.locator("#rows .status").first).to_have_text("zu prüfen")
    assert downloaded(page, "Als Excel-Mappe")[0] == "Musikalien-überarbeitet.xlsx"
    page.get_by_role("button", name="Schließen").click()
    expect(page.locator("#choose")).to_be_focused()


def test_left_over_words_are_shown_and_a_candidate_can_be_chosen(page, root):
    lines = [LIST[0], ["", "Beethoven", "Klaviersonate c-Moll op. 57 Sonderdruck", ""]]
    drop(page, root, saved(lines))
    row(page, 2, ".line").click()
    expect(row(page, 2, ".left-over b")).to_have_text("Sonderdruck")
    page.get_by_label("Sonaten, Kl, op. 57").check()
    expect(row(page, 2, ".marks")).to_contain_text("verknüpft")
    assert f";{EX}appassionata;".encode() in downloaded(page)[1]


def test_records_come_back_as_from_the_command(page, alone, tmp_path):
    records = (
        b"005 Tu1\n008 wim\n130 Trios$mVl$mVa$mVc$nop. 77b\n500 Reger, Max$4kom1\n903 $eDE-14\n"
    )
    page.goto(alone)
    page.check("[value=rda]")
    page.evaluate(_DROPPING, ["Sätze.pica3", list(records)])
    expect(row(page, 1, ".new")).to_contain_text("Violoncello")
    expected = revised(tmp_path, "a.pica3", records, "--profile", "rda")
    assert downloaded(page) == ("Sätze-überarbeitet.pica3", expected)


def test_a_file_of_another_kind_is_refused_on_the_first_page(page, alone):
    drop(page, alone, b"%PDF-1.7", "Noten.pdf")
    expect(page.locator("#notice")).to_contain_text("Noten.pdf")
    expect(page.locator("#choose")).to_be_visible()
