"""Builds esdkit and runs its main commands with each dependency at its lower bound.

The bounds are read from pyproject.toml. The environment is kept in .venv/lowest, so that only the
first run has to fill it.
"""

import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SETTINGS = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
ENVIRONMENT = ROOT / ".venv" / "lowest"
PYTHON = ENVIRONMENT / "bin" / "python"
PIP_INSTALL = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
#: What tests/test_main_commands.py itself needs.
TEST_TOOLS = ("httpx", "pytest")


def lowest_versions() -> list[str]:
    """`name==bound` for all that a user may install, and for the tools that run the check."""
    extras = dict(SETTINGS["project"]["optional-dependencies"])
    tools = [each for each in extras.pop("test") if each.partition(">=")[0] in TEST_TOOLS]
    requirements = [
        *SETTINGS["build-system"]["requires"],
        *SETTINGS["project"]["dependencies"],
        *(each for extra in extras.values() for each in extra if not each.startswith("esdkit[")),
        *tools,
    ]
    return sorted({re.sub(r">=([^,;]+)[^;]*", r"==\1", each) for each in requirements})


def for_this_python(pin: str) -> str:
    """An old release may have no wheel for a newer Python than the oldest that esdkit supports."""
    if SETTINGS["project"]["requires-python"] == ">={}.{}".format(*sys.version_info):
        return pin
    trial = [*PIP_INSTALL, "--dry-run", "--only-binary=:all:", pin]
    if subprocess.run(trial, capture_output=True).returncode == 0:
        return pin
    print(f"Not checked, since it has no wheel for this Python: {pin}")
    return pin.replace("==", ">=")


def prepare_environment() -> None:
    pins, record = lowest_versions(), ENVIRONMENT / "installed.txt"
    wanted = "\n".join([sys.version, *pins])
    if record.exists() and record.read_text("utf-8") == wanted:
        return
    subprocess.run([sys.executable, "-m", "venv", "--clear", ENVIRONMENT], check=True)
    subprocess.run([*PIP_INSTALL, "--no-compile", *map(for_this_python, pins)], check=True)
    record.write_text(wanted, "utf-8")


def install_esdkit() -> None:
    """From a copy, since a build leaves files in its source tree."""
    with tempfile.TemporaryDirectory() as copy:
        for folder in SETTINGS["tool"]["setuptools"]["package-dir"].values():
            shutil.copytree(ROOT / folder, Path(copy, folder))
        for file in ("pyproject.toml", SETTINGS["project"]["readme"]):
            shutil.copy(ROOT / file, copy)
        options = ["--no-build-isolation", "--no-deps", "--force-reinstall"]
        subprocess.run([*PIP_INSTALL, *options, copy], check=True)


if __name__ == "__main__":
    prepare_environment()
    install_esdkit()
    pytest = [PYTHON, "-m", "pytest", "--quiet", "--noconftest", "--disable-warnings"]
    sys.exit(subprocess.run([*pytest, "tests/test_main_commands.py"], cwd=ROOT).returncode)
