import os
import shutil

import pytest
from hypothesis import Phase, settings
from hypothesis.internal.conjecture import providers

# Explaining a failure traces every line, which takes minutes on a whole conversion.
settings.register_profile("lean", phases=set(Phase) - {Phase.explain})
settings.load_profile("lean")
# Hypothesis also draws on the constants of whatever modules are loaded at that moment, so that a
# seeded test would meet other examples depending on the tests that ran before it.
if hasattr(providers, "_local_constants"):
    providers._get_local_constants = lambda: providers._local_constants


def program(*names):
    """A program's path. Without it a test is skipped, except in CI, which installs them all."""
    if path := next(filter(None, map(shutil.which, names)), None):
        return path
    return (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{names[0]} is not installed")


@pytest.fixture(scope="session")
def java():
    return program("java")


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import sync_playwright

    path = program("chromium", "chromium-browser", "google-chrome")
    quiet = ["--disable-quic", "--disable-background-networking", "--disable-component-update"]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=quiet)


@pytest.fixture
def page(browser):
    with browser.new_context() as context:
        yield context.new_page()
