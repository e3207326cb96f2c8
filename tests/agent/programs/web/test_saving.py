"""A history is replayed from the page, in Chromium, with a real agent."""

# ruff: noqa: F811

import pytest

from tests.support.browser import browser, page  # noqa: F401
from tests.support.web import running_store

expect = pytest.importorskip("playwright.sync_api", reason="playwright is not installed").expect
expect.set_options(timeout=90_000)


def choose(page, pallets):
    content = (
        f"Fecha;Clase de apunte;Producto;Pallets\n01/03/2026;entrada;piña;{pallets}\n25/03/2026;salida;piña;2"
    )
    page.set_input_files("[name=file]", {"name": "k.csv", "mimeType": "text/csv", "buffer": content.encode()})


def test_a_history_is_checked_replayed_and_reported(tmp_path, page):
    def check(pallets):
        choose(page, pallets)
        page.get_by_role("button", name="Check the file").click()
        page.select_option("[name='column:clase de apunte']", label="Movement")
        page.get_by_role("button", name="Replay it").click()

    with running_store(tmp_path) as store:
        page.goto(f"{store.url}/spreadsheets")
        page.get_by_role("link", name="Replay it").click()
        page.wait_for_url("**/saving")
        check(900)
        expect(page.locator("main .note.bad")).to_contain_text("the history has 900 pallets")
        check(3)
        with page.expect_download() as download:
            page.get_by_role("link", name="Download it").click()
        assert "To ship 2 pallets" in download.value.path().read_text()
        page.get_by_role("link", name="Open the report").click()
        expect(page.locator("h1")).to_have_css("font-size", "27px")
        assert store.agent.stock() == {}


def test_a_file_chosen_before_the_script_arrives_is_kept_and_sent_by_it(tmp_path, page):
    held = []
    page.route("**/spreadsheets.js", lambda route: held.append(route))
    with running_store(tmp_path) as store:
        page.goto(f"{store.url}/spreadsheets/saving", wait_until="commit")
        while not held:
            page.wait_for_selector("#import", state="attached")
        choose(page, 3)
        assert page.evaluate("document.querySelector('#import button').disabled")
        held[0].continue_()
        expect(page.locator("#chosen")).to_have_text("k.csv")
        page.get_by_role("button", name="Check the file").click()
        expect(page.locator("[name='column:clase de apunte']")).to_be_visible()
