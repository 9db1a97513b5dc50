import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests import processes

PASSWORD = "a long password"
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def server(django_db_setup):
    with processes.serving() as running:
        yield running


@pytest.fixture(scope="module")
def browser():
    if not (path := shutil.which("chromium") or shutil.which("chromium-browser")):
        stop = pytest.fail if os.environ.get("HANLEX_REQUIRE_BROWSER") else pytest.skip
        stop("chromium is not on the PATH")
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")  # Playwright runs a loop in this thread
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def page(transactional_db, browser, server, member, settings):
    """Signed in as a reviewer. Any error in the page's scripts fails the test."""
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.PBKDF2PasswordHasher"]
    user = member("reviewer").user
    user.set_password(PASSWORD)
    user.save()
    with browser.new_context(base_url=server.url, locale="en") as context:
        tab, errors = context.new_page(), []
        tab.on("pageerror", errors.append)
        tab.on("console", lambda m: "Content Security" in m.text and errors.append(m.text))
        tab.goto("/")
        tab.get_by_label("User name").fill(user.username)
        tab.get_by_label("Password").fill(PASSWORD)
        tab.get_by_role("button", name="Sign in").click()
        yield tab
    assert errors == []
