"""Compiles LaTeX with the TeX engine on the PATH."""

import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from ..errors import Error

_ENGINES = ("pdflatex", "xelatex", "lualatex")
_OPTIONS = ("-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error")
_SECONDS = 300
_INSTALL = (
    "Install TeX Live or MiKTeX (on Debian and Ubuntu: apt install texlive-latex-recommended "
    "lmodern), or write an .html sheet, which a browser prints to PDF."
)


def compiled(source: str) -> bytes:
    engine = next(filter(None, map(shutil.which, _ENGINES)), None)
    if engine is None:
        raise Error(f"A PDF needs pdflatex, xelatex or lualatex, and none is on PATH. {_INSTALL}")
    with tempfile.TemporaryDirectory(prefix="esdkit-", ignore_cleanup_errors=True) as folder:
        Path(folder, "sheet.tex").write_text(source, encoding="utf-8")
        _run(Path(engine).absolute(), folder)
        if r"\tableofcontents" in source:  # A second pass fills it in.
            _run(Path(engine).absolute(), folder)
        return Path(folder, "sheet.pdf").read_bytes()


def _run(engine: Path, folder: str) -> None:
    try:
        done = subprocess.run(
            [engine, *_OPTIONS, "sheet.tex"],
            cwd=folder,
            env=os.environ | {"openin_any": "p", "openout_any": "p"},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=_SECONDS,
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        raise Error(f"{engine.name} did not finish: {error}. {_INSTALL}") from None
    if done.returncode or not Path(folder, "sheet.pdf").is_file():
        complaint = re.search(r"^! (.*?)\.?\r?$", done.stdout.decode(errors="replace"), re.M)
        why = complaint[1] if complaint else f"it ended with status {done.returncode}"
        raise Error(f"{engine.name} could not compile the sheet: {why}. {_INSTALL}")
