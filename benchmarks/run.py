"""Installs esdkit and its peers in an environment of their own, and compares them there.

python benchmarks/run.py [--quick] [--cpu] [--env DIR]
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

HERE = Path(__file__).resolve().parent


def install(env: Path) -> Path:
    """esdkit goes in as a user gets it: built from a copy of this checkout, and byte-compiled."""
    python = env / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    if not python.exists():
        venv.create(env, with_pip=True)
    pip = [python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    with tempfile.TemporaryDirectory() as source:
        for folder in ("engine", "formulas", "units"):
            shutil.copytree(HERE.parent / folder, Path(source, folder))
        for file in ("pyproject.toml", "README.md"):
            shutil.copy(HERE.parent / file, source)
        subprocess.run([*pip, "-r", HERE / "requirements.txt", f"{source}[batch]"], check=True)
    npm = shutil.which("npm") or sys.exit("publicodes needs Node.js and npm.")
    shutil.copy(HERE / "package.json", env)
    subprocess.run([npm, "install", "--silent"], cwd=env, check=True)
    return python


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--env", type=Path, default=HERE.parent / "build" / "peers")
    parser.add_argument("--quick", action="store_true", help="a tenth of the rows, fewer rounds")
    parser.add_argument("--cpu", action="store_true", help="processor time, for a busy machine")
    options = parser.parse_args()
    env = options.env.resolve()
    flags = [f"--{name}" for name in ("quick", "cpu") if getattr(options, name)]
    command = [install(env), HERE / "compare.py", *flags]
    modules = {"NODE_PATH": str(env / "node_modules")}
    sys.exit(subprocess.run(command, env=os.environ | modules, check=False).returncode)


if __name__ == "__main__":
    main()
