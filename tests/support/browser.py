"""Real headless Chromium. A test module imports both fixtures:

from tests.support.browser import browser, page  # noqa: F401
"""

import shutil

import pytest

_QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
TABLET = {"width": 1024, "height": 768}


@pytest.fixture(scope="module")
def browser():
    """Ends with its module, because Playwright keeps an event loop running that would upset asyncio tests."""
    api = pytest.importorskip("playwright.sync_api", reason="playwright is not installed")
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if program is None:
        pytest.skip("chromium is not on PATH")
    with api.sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=program, args=_QUIET)
        yield chromium
        chromium.close()


@pytest.fixture
def page(browser):
    """A tablet's tab. An uncaught script error, or a breach of the page's security policy, fails the test."""
    context = browser.new_context(viewport=TABLET, has_touch=True)
    tab = context.new_page()
    tab.set_default_timeout(90_000)
    errors = []

    def on_console(message):
        if message.type == "error" and "Content Security Policy" in message.text:
            errors.append(message.text)

    tab.on("pageerror", lambda error: errors.append(str(error)))
    tab.on("console", on_console)
    yield tab
    context.close()
    assert not errors
