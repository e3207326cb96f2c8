"""From an empty folder to a shipped truck, on the page and by the manual's commands."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from config.site import load_site
from tests.support.browser import browser, page  # noqa: F401
from tests.support.processes import COLDPICK, free_port, wait_until

expect = pytest.importorskip("playwright.sync_api", reason="playwright is not installed").expect

ROOT = Path(__file__).parents[4]
STOCK = (
    "Bulto Nº;Ubicación;Producto;Tope\nP1042;1-A01-1-1;arándano;05/2035\nP1077;1-A02-1-1;arándano;06/2035\n"
)
SLOW = {"timeout": 120_000}


@pytest.fixture
def trial(tmp_path):
    port = free_port()
    with subprocess.Popen([*COLDPICK, "try", "--port", str(port)], cwd=tmp_path) as process:
        yield f"http://127.0.0.1:{port}"
        process.terminate()
        assert process.wait(30) == 0


def press(page, name):  # noqa: F811
    page.get_by_role("button", name=name, exact=True).last.click()


def answer(page, reply):  # noqa: F811
    question = page.wait_for_selector("#touch:not([data-settling])").get_attribute("data-question")
    for key in [f"[data-key='{digit}']" for digit in reply] if reply.isdigit() else [f"[data-reply={reply}]"]:
        page.tap(key)
    page.wait_for_selector(f"#touch:not([data-question='{question}'])")


def test_from_no_site_file_to_a_shipped_truck_on_the_page_alone(trial, tmp_path, page):  # noqa: F811
    def is_up():
        try:
            return page.request.get(trial).ok
        except Exception:  # noqa: BLE001
            return False

    wait_until(is_up, "the page")
    page.goto(trial)
    page.locator("[name='racks.lanes']").first.fill("3")
    expect(page.locator("#drawing figcaption")).to_have_text("1: 168 slots")
    page.locator("[name='racks.levels']").last.fill("12")
    press(page, "Save and go on")
    expect(page.locator("[role=alert]")).to_contain_text("chamber 1, rack B, Levels: should be less")
    page.locator("[name='racks.levels']").last.fill("2")
    press(page, "Save and go on")
    expect(page.locator("#step-racks")).to_contain_text("Slots described: 120.", **SLOW)

    page.click("text=Import stock")
    page.check("[type=radio][value=stock]")
    page.set_input_files("[name=file]", {"name": "erp.csv", "mimeType": "text/csv", "buffer": STOCK.encode()})
    press(page, "Check the file")
    page.locator("#report .mapping select").first.select_option(label="Pallet")
    expect(page.locator("#report .mapping label").first).not_to_have_class(re.compile("undecided|unused"))
    page.select_option("[name='column:tope']", label="Expiry")
    expect(page.locator("#report tbody")).to_contain_text("31 May 2035")
    wait_until(lambda: (tmp_path / "data/agent.sock").exists(), "the planner to compile")
    press(page, "Import it")
    expect(page.locator("#report")).to_contain_text("The file is imported", **SLOW)
    assert page.request.get(f"{trial}/signs").body().startswith(b"%PDF")

    page.goto(f"{trial}/settings")
    page.locator("[name='racks.lanes']").first.fill("1")
    press(page, "Save and apply")
    expect(page.locator("[role=alert]")).to_contain_text("1-A02-1-1")
    page.locator("[name='racks.lanes']").first.fill("4")
    press(page, "Save and apply")
    expect(page.locator("#drawing figcaption")).to_have_text("1: 144 slots", **SLOW)
    assert load_site(tmp_path / "site.toml").chambers[0].racks[0].lanes == 4

    wait_until(lambda: (tmp_path / "data/agent.sock").exists(), "the agent to start again")
    page.goto(f"{trial}/orders")
    press(page, "New order")
    for name, value in {
        "order": "O1",
        "due": "2030-01-31T09:30",
        "product": "arándano",
        "quantity": "1",
    }.items():
        page.locator(f"dialog [name={name}]").last.fill(value)
    page.click("dialog .primary")
    press(page, "Release")
    page.click("dialog .primary")
    expect(page.locator("#loading")).to_contain_text("0 of 1 loaded")

    signs = subprocess.run([*COLDPICK, "signs", "--json"], cwd=tmp_path, capture_output=True, text=True)
    page.goto(f"{trial}/headset?operator=driver1")
    page.tap("#use-screen")
    answer(page, "start")
    page.wait_for_selector("#lane")
    for reply in (re.search(r'"1-A01": "(\d+)"', signs.stdout)[1], "042", "ready"):
        answer(page, reply)
    page.goto(f"{trial}/setup")
    expect(page.locator("#step-trip")).to_contain_text("The first pallet has been shipped.")


def test_the_manuals_commands_lead_to_stock_that_is_set_aside(tmp_path):
    (script,) = re.findall(
        r"```sh\n(coldpick init\n.*?)```", (ROOT / "docs/go-live.md").read_text(), re.DOTALL
    )
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    environment = os.environ | {"CHECKOUT": str(ROOT), "PATH": path}
    done = subprocess.run(
        ["sh", "-ec", script], cwd=tmp_path, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout + done.stderr
    assert len(set(re.findall(r"(0952\d+) .*SO-1041", done.stdout))) == 2
    assert (tmp_path / "lane-signs.pdf").read_bytes().startswith(b"%PDF")
