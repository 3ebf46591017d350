"""Runs what the README and the docs show.

A `console` block is run line by line, and `...` in its output stands for any lines. A `pycon` block
is a doctest, and any other block that starts with `# NAME.suffix` is saved under that name.
"""

import doctest
import os
import re
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
BLOCK = re.compile(r"^```(\w+)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
RUNNABLE = [page for page in PAGES if re.search("^```(console|pycon)", page.read_text(), re.M)]


def run_console(block, folder):
    environment = os.environ | {"PATH": f"{Path(sys.executable).parent}:{os.environ['PATH']}"}
    status = 0
    for entry in re.split(r"^\$ ", block.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
        command, _, shown = entry.partition("\n")
        if command == "echo $?":
            assert shown.strip() == str(status)
            status = 0
            continue
        assert status == 0, f"the command before {command} failed"
        done = subprocess.run(
            ["bash", "-c", command],
            cwd=folder,
            env=environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )
        assert matches(shown, done.stdout), f"$ {command}\n{done.stdout}"
        status = done.returncode
    assert status == 0, "the last command failed"


def matches(shown, printed):
    lines = shown.strip("\n").splitlines()
    pattern = "".join(r"(.*\n)*?" if s.strip() == "..." else re.escape(s) + "\n" for s in lines)
    return re.fullmatch(pattern, "".join(f"{s}\n" for s in printed.strip("\n").splitlines()))


@pytest.mark.parametrize("page", RUNNABLE, ids=lambda page: page.name)
def test_what_is_shown_is_what_happens(page, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    names = {}
    for language, block in BLOCK.findall(page.read_text()):
        if language == "console":
            run_console(block, tmp_path)
        elif language == "pycon":
            test = doctest.DocTestParser().get_doctest(block, names, page.name, None, 0)
            runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS)
            assert not runner.run(test, clear_globs=False).failed
            names = test.globs
        elif saved := re.match(r"# ([\w/.-]+\.\w+)\n", block):
            path = tmp_path / saved[1]
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(block if language == "yaml" else block[saved.end() :])


def test_the_generated_pages_are_current():
    for name, text in runpy.run_path(ROOT / "scripts/generate_docs.py")["pages"]().items():
        assert (ROOT / "docs" / name).read_text() == text, "Run scripts/generate_docs.py."


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", BLOCK.sub("", page.read_text()))
    for name, anchor in links:
        target = page.parent / name if name else page
        assert target.exists(), name
        assert not anchor or anchor in anchors(target), f"{name}#{anchor}"


def anchors(page):
    headings = re.findall(r"^#+ (.*)", BLOCK.sub("", page.read_text()), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-") for text in headings}


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text()
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []
