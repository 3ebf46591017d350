"""What the tests of the page share."""

import re
from html import unescape

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

OVERFLOW = "document.documentElement.scrollWidth - innerWidth"
NARROW = {"width": 360, "height": 700}


def words(response):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", response.text)).split())


def field(page, name):
    return page.locator(f'#inputs [name="{name}"]')


def result(page, name):
    return page.locator(f'details[data-name="{name}"] output')


def downloaded(page, control, folder):
    with page.expect_download() as download:
        control.click()
    path = folder / download.value.suggested_filename
    download.value.save_as(path)
    return path


def open_file(page, path):
    page.get_by_label("Open a file").set_input_files(path)


def assert_accessible(page):
    """By all of axe-core's usual rules: WCAG 2.1 A and AA, and its best practices."""
    expect(page.locator(".stale")).to_have_count(0)
    violations = Axe().run(page).response["violations"]
    assert {each["id"]: [node["html"] for node in each["nodes"]] for each in violations} == {}
