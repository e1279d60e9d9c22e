"""Real Chromium against a live server."""

import os
import shutil
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

PHONE, DESKTOP = 360, 1280
_NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome")
# These tests judge what a page shows, not how soon, so a busy machine must not fail them.
_PATIENCE_MS = 90_000
expect.set_options(timeout=_PATIENCE_MS)


@pytest.fixture(scope="session")
def chromium():
    path = os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, _NAMES)), None)
    if path is None:
        advice = "No Chromium on PATH. Install it (apt install chromium), or set CHROMIUM to a browser's path."
        (pytest.fail if os.environ.get("REQUIRE_BROWSER") else pytest.skip)(advice)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=["--disable-gpu", "--disable-quic"])
        yield browser
        browser.close()


@pytest.fixture
def open_page(chromium, live_server, settings):
    """Opens a browser of its own. A script error, or anything that the security policy blocks, fails the test."""
    settings.SITE_URL = live_server.url
    contexts, faults = [], []

    def open_page(width=DESKTOP, *, javascript=True, locale="en-GB"):
        viewport = {"width": width, "height": 800}
        contexts.append(
            chromium.new_context(
                base_url=live_server.url, viewport=viewport, java_script_enabled=javascript, locale=locale
            )
        )
        contexts[-1].set_default_timeout(_PATIENCE_MS)
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


def assert_usable(page, name):
    """No serious axe violation and no sideways scrolling. With SCREENSHOTS set to a folder, keeps a picture there."""
    if folder := os.environ.get("SCREENSHOTS"):
        page.screenshot(path=Path(folder) / f"{name}-{page.viewport_size['width']}.png", full_page=True)
    violations = Axe().run(page).response["violations"]
    serious = [each for each in violations if each["impact"] in ("serious", "critical")]
    assert [(each["id"], [node["html"] for node in each["nodes"]]) for each in serious] == [], name
    assert page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"], name
