"""Installs a copy of the project in each of the ways that users do, and runs it elsewhere."""

import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
EXAMPLE = ["pt13.emulsifiable", "C_proc=2.5 kg/m3", "R_conc_water=1:20", "Kow=200"]


def run(*command, cwd, status=0):
    done = subprocess.run(list(map(str, command)), cwd=cwd, capture_output=True, text=True)
    assert done.returncode == status, done.stdout + done.stderr
    return done.stdout + done.stderr


def tracked():
    names = run("git", "ls-files", "-co", "--exclude-standard", cwd=ROOT).splitlines()
    return [name for name in names if (ROOT / name).is_file()]


@pytest.fixture
def clone(tmp_path):
    """The working tree as a repository of its own."""
    folder = tmp_path / "clone"
    for name in tracked():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy2(ROOT / name, folder / name)
    author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    for words in (["init"], ["add", "."], [*author, "commit", "--message=Copy"]):
        run("git", *words, cwd=folder)
    return folder


def install(requirement, folder):
    run(sys.executable, "-m", "venv", "venv", cwd=folder)
    run("venv/bin/pip", "install", "--quiet", "--no-compile", requirement, cwd=folder)
    return folder / "venv/bin/esdkit"


def test_the_readmes_commands_work_on_a_bare_clone(clone):
    first, second = re.findall(r"```sh\n(.*?)```", (ROOT / "README.md").read_text(), re.DOTALL)[:2]
    assert "45.5 kg/d" in run("bash", "-c", first, cwd=clone)
    assert second.strip() in (ROOT / ".ci/run").read_text()


def test_a_git_url_installs(clone, tmp_path):
    esdkit = install(f"git+{clone.as_uri()}", tmp_path)
    assert "45.5 kg/d" in run(esdkit, "run", *EXAMPLE, cwd=tmp_path)


def test_a_plain_wheel_runs_audits_and_writes_latex(clone, tmp_path):
    run(sys.executable, "-m", "build", cwd=clone)
    (wheel,) = clone.glob("dist/*.whl")
    packed = {name for name in zipfile.ZipFile(wheel).namelist() if ".dist-info/" not in name}
    sources = (name for name in tracked() if name.startswith(("engine/", "formulas/", "units/")))
    assert packed == {"esdkit/" + name.removeprefix("engine/") for name in sources}

    esdkit = install(wheel, tmp_path)
    assert "45.5 kg/d" in run(esdkit, "run", *EXAMPLE, cwd=tmp_path)
    assert "serve" in run(esdkit, "--help", cwd=tmp_path)
    assert "0 not acknowledged" in run(esdkit, "audit", "rubber", cwd=tmp_path)
    run(esdkit, "sheet", *EXAMPLE, "-o", "sheet.tex", cwd=tmp_path)
    assert r"\begin{document}" in (tmp_path / "sheet.tex").read_text()
    (tmp_path / "in.csv").write_text("Kow\n200\n")
    for extra, *words in (
        ["xlsx", "sheet", *EXAMPLE, "-o", "sheet.xlsx"],
        ["docx", "sheet", *EXAMPLE, "-o", "sheet.docx"],
        ["batch", "batch", EXAMPLE[0], "in.csv", "-o", "out.csv"],
        ["sample", "sample", *EXAMPLE, "F_elim=uniform(0, 1)"],
        ["web", "serve", "--no-browser"],
    ):
        assert f"esdkit[{extra}]" in run(esdkit, *words, cwd=tmp_path, status=2)
