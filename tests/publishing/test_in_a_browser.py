import pytest
from playwright.sync_api import expect

import rakm_ld
from tests.helpers import EX, EXAMPLES
from tests.servers import static_files


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    """In a folder of the server, as on a pages host."""
    folder = tmp_path_factory.mktemp("server")
    rakm_ld.publish(EXAMPLES, folder / "werke", EX)
    with static_files(folder) as address:
        yield f"{address}werke/"


@pytest.fixture(autouse=True)
def _without_errors_or_other_hosts(page, root):
    wrong = []
    page.on("pageerror", lambda error: wrong.append(error))
    page.on("console", lambda message: message.type == "error" and wrong.append(message.text))
    page.on("request", lambda request: request.url.startswith(root) or wrong.append(request.url))
    yield
    assert not wrong


def test_search(page, root):
    page.goto(f"{root}-/search/")
    for typed, title in [
        ("K. 331", "Sonaten, Kl, KV 331"),
        ("kv331", "Sonaten, Kl, KV 331"),
        ("Hob. III:77", "Quartette, Vl 1 2 Va Vc, Hob 3,77"),
        ("beethoven Opus 57", "Sonaten, Kl, op. 57"),
        ("Maerz", "Das Jahr <März>"),
        ("marz", "Das Jahr <März>"),
        ("forelle", "Quintette, Vl Va Vc Kb Kl, D 667"),
    ]:
        page.fill("#q", typed)
        expect(page.locator("#results a")).to_have_text([title])


def test_search_by_keyboard_from_the_home_page(page, root):
    page.goto(root)
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")  # skips to the content
    page.keyboard.press("Tab")
    page.keyboard.type("mondschein\n")
    expect(page.locator("#results a")).to_have_text(["Mondscheinsonate", "Sonaten, Kl, op. 27,2"])


def test_filters_narrow_and_stay_in_the_address(page, root):
    page.goto(f"{root}-/search/")
    page.select_option("#form", "Quintett")
    page.select_option("#medium", "Kontrabass")
    expect(page.locator("#results a")).to_have_count(2)
    page.select_option("#key", "a-Moll")
    page.reload()
    expect(page.locator("#results a")).to_have_text(["Quintette, Vl Va Vc Kb Kl, op. 30"])


def test_from_a_part_to_its_work_in_english(page, root):
    page.goto(f"{root}vltava")
    page.click("text=English")
    page.locator(".family a").first.click()
    expect(page.locator("h1")).to_have_text("Má vlast")
    expect(page.locator("html")).to_have_attribute("lang", "en")


def test_pages_fit_a_phone(page, root):
    page.set_viewport_size({"width": 340, "height": 700})
    for path in ("", "mondschein/", "sonaten-cd/", "-/search/", "-/rules/", "-/ontology/"):
        page.goto(root + path)
        assert page.evaluate("document.documentElement.scrollWidth") <= 340, path
