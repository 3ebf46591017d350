import shutil
import subprocess
import sys
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect, sync_playwright
from starlette.testclient import TestClient

from esdkit.registry.library import Library
from esdkit.web.app import create_app

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]

expect.set_options(timeout=30_000)


def _client(*folders, hosts=()):
    return TestClient(create_app(Library(folders), hosts), "http://127.0.0.1")


@pytest.fixture(scope="session")
def client():
    return _client()


@pytest.fixture
def client_for():
    """A client of a server with more folders, or more host names."""
    return _client


@pytest.fixture(scope="session")
def serving():
    """Starts `esdkit serve`, and yields the process and its address."""

    @contextmanager
    def serving(*options):
        command = [sys.executable, "-m", "esdkit", "serve", "--no-browser", "--port", "0", *options]
        process = subprocess.Popen(
            command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
        )
        try:
            greeting = process.stdout.readline()
            assert greeting.startswith("esdkit is at "), greeting + process.stdout.read()
            yield process, greeting.split()[3]
        finally:
            process.kill()
            process.wait()
            process.stdout.close()

    return serving


@pytest.fixture(scope="module")
def site(serving):
    with serving() as (_, address):
        yield address


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium")
    assert chromium, "These tests need chromium on PATH."
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=_QUIET)


@pytest.fixture
def page(browser, site):
    """A tab that fails its test on a console error, or on a request to anywhere else."""
    tab = browser.new_page(base_url=site, viewport={"width": 1366, "height": 768})
    tab.faults = []
    tab.on("console", lambda message: message.type == "error" and tab.faults.append(message.text))
    tab.on("pageerror", tab.faults.append)
    own = ("http://127.0.0.1:", "data:", "blob:")
    tab.on("request", lambda request: request.url.startswith(own) or tab.faults.append(request.url))
    yield tab
    tab.close()
    assert tab.faults == []
