"""A real Chromium on a real server. Any console error fails the test, and a request to another host makes one."""

import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.web.actions import PATIENCE, settle

PROGRAMS = "chromium-headless-shell", "chromium", "chromium-browser"
"""The first has no windows to build, and takes half the time."""
FLAGS = "background-networking", "component-update", "sync", "quic", "gpu"
ONLY_LOOPBACK = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"


@pytest.fixture(scope="module")
def browser():
    names = [os.environ["CHROMIUM"]] if os.environ.get("CHROMIUM") else PROGRAMS
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        give_up = pytest.fail if os.environ.get("CI", "").lower() in ("true", "1") else pytest.skip
        give_up("The browser tests need Chromium: install the package chromium-headless-shell, or set CHROMIUM.")
    expect.set_options(timeout=PATIENCE)
    arguments = [*(f"--disable-{flag}" for flag in FLAGS), "--no-first-run", "--no-proxy-server", ONLY_LOOPBACK]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=arguments)


@pytest.fixture
def errors():
    """What the browser complained of. A test that expects a complaint takes it out."""
    return []


@pytest.fixture
def page(browser, errors):
    context = browser.new_context(viewport={"width": 1400, "height": 900})
    context.grant_permissions(["clipboard-read", "clipboard-write"])
    context.set_default_timeout(PATIENCE)
    context.on("console", lambda message: errors.append(message.text) if message.type == "error" else None)
    context.on("weberror", lambda thrown: errors.append(str(thrown.error)))
    yield context.new_page()
    context.close()
    assert errors == []


@pytest.fixture
def calculator(page, live_url):
    page.goto(live_url)
    settle(page, "#answer *")
    expect(page.locator("#answer")).to_contain_text("Deflection")
    return page


@pytest.fixture
def bench(page, live_url):
    page.goto(f"{live_url}/#workbench")
    settle(page, "#verdict *")
    expect(page.locator("#verdict")).to_contain_text("Passes")
    return page
