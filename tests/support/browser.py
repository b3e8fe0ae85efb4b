"""Drives the console in the system's Chromium.

A test module imports the fixture: `from tests.support.browser import browse  # noqa: F401`.
"""

import shutil
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import sync_playwright

from tests.support.console import PASSWORD, make_staff

LAPTOP = {"width": 1366, "height": 800}
TABLET = {"width": 820, "height": 1100}

_NAMES = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
FLAGS = (
    *("--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update"),
    # Playwright's routing could block other hosts too, but it turns the browser's cache off.
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE *localhost",
)


def chromium_path():
    path = next(filter(None, map(shutil.which, _NAMES)), None)
    if path is None:
        pytest.skip("needs Chromium on PATH")
    return path


def launch(playwright):
    return playwright.chromium.launch(executable_path=chromium_path(), args=FLAGS)


def log_in(page, username, password):
    page.goto("/admin/")
    page.get_by_label("Username").fill(username)
    page.get_by_label("Password").fill(password)
    page.get_by_role("button", name="Log in").click()
    page.wait_for_url(lambda url: "/login/" not in url)


@pytest.fixture
def browse(monkeypatch):
    """`browse(serve(), ours)` gives a page, logged in as new staff of those tenants.

    The test fails if a script throws, or if a page asks another host for anything.
    """
    # Playwright keeps an event loop in this thread, which Django mistakes for async code.
    monkeypatch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
    faults = []

    def note_outside(request):
        url = urlsplit(request.url)
        if url.hostname not in ("127.0.0.1", None):
            faults.append(f"outside request: {request.url}")

    with sync_playwright() as playwright:
        browser = launch(playwright)

        def open_page(server, *tenants, viewport=LAPTOP, **rights):
            context = browser.new_context(
                base_url=server.url, viewport=viewport, reduced_motion="reduce"
            )
            context.on("request", note_outside)
            context.on("weberror", lambda error: faults.append(str(error.error)))
            page = context.new_page()
            log_in(page, make_staff(*tenants, password=PASSWORD, **rights).username, PASSWORD)
            return page

        yield open_page
        browser.close()
    assert faults == [], faults
