import pytest
from playwright.sync_api import expect

import rakm_ld
from tests.helpers import EX
from tests.looks import faults_of_look
from tests.publishing.sources import SOURCES
from tests.servers import static_files


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("server")
    rakm_ld.publish(SOURCES, folder / "werke", EX)
    return folder


@pytest.fixture(scope="module")
def root(folder):
    """In a folder of the server, as on a pages host."""
    with static_files(folder) as address:
        yield f"{address}werke/"


@pytest.fixture(autouse=True)
def _without_errors_or_other_hosts(page, root):
    wrong, own = [], (root, "file:")
    page.on("pageerror", lambda error: wrong.append(error))
    page.on("console", lambda message: message.type == "error" and wrong.append(message.text))
    page.on("request", lambda request: request.url.startswith(own) or wrong.append(request.url))
    yield
    assert not wrong


def test_search_by_keyboard_from_the_home_page(page, root):
    page.goto(root)
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")  # skips to the content
    page.keyboard.press("Tab")
    page.keyboard.type("mondschein\n")
    expect(page.locator("#results a").first).to_have_text("Sonaten, Kl, op. 27,2")


def test_filters_narrow_and_stay_in_the_address(page, root):
    page.goto(f"{root}-/search/")
    page.select_option("#form", "Quintett")
    page.select_option("#medium", "Kontrabass")
    expect(page.locator("#results a")).to_have_count(2)
    page.select_option("#composer", "Farrenc, Louise")
    page.reload()
    expect(page.locator("#results a")).to_have_text(["Quintette, Vl Va Vc Kb Kl, op. 30"])


def test_a_search_without_hits_offers_a_way_out(page, root):
    page.goto(f"{root}-/search/?q=Farrenc+Oper")
    page.click("text=Ohne „Oper“ suchen (1)")
    expect(page.locator("#results a")).to_have_text(["Quintette, Vl Va Vc Kb Kl, op. 30"])


def test_a_site_works_from_the_disk(page, folder):
    page.goto((folder / "werke/index.html").as_uri())
    page.fill("#q", "Moldau")
    page.keyboard.press("Enter")
    page.locator("#results a").first.click()
    page.click("text=Komponisten")
    expect(page.locator("h1")).to_contain_text("Komponisten")


def test_from_a_part_to_its_work_in_english(page, root):
    page.goto(f"{root}vltava")
    page.click("text=English")
    page.locator(".family a").first.click()
    expect(page.locator("h1")).to_have_text("Má vlast")
    expect(page.locator("html")).to_have_attribute("lang", "en")


def test_pages_fit_a_phone_and_can_be_read(page, root):
    for path in ("", "mondschein/", "sonaten-cd/", "-/search/", "-/works/", "-/rules/"):
        page.goto(root + path)
        assert not faults_of_look(page), path
