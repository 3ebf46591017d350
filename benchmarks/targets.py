"""Times whole commands against the ratios that they are meant to keep to, and prints the table.

python benchmarks/targets.py [--quick] [--cpu]
"""

import compileall
import json
import os
import shutil
import sys
import tempfile
from functools import partial
from importlib.resources import files
from itertools import cycle
from pathlib import Path

import yaml
from timing import (
    CONTESTANTS,
    ESDKIT,
    ONE_RUN,
    PINT_REGISTRY,
    ROUNDS,
    ROWS,
    SCENARIO,
    check_tables,
    process,
    race,
    ratio,
    row,
    write_table,
)

ASSESSMENT = Path(__file__).parents[1] / "examples" / "assessment.yaml"
TEN_USES = Path(__file__).with_name("ten_uses.yaml")


def compare(work, job, other, other_job, target, rounds=ROUNDS):
    seconds, printed = race({work: job, other: other_job}, rounds)
    ours, theirs = seconds.values()
    row(work, f"{ours:.2f} s", other, f"{theirs:.2f} s", ratio(ours, theirs), f"{target:g}")
    return printed.values()


def csv_to_csv(folder):
    source, ours, theirs = folder / "in.csv", folder / "ours.csv", folder / "theirs.csv"
    write_table(source, 1)
    batch = partial(process, *ESDKIT, "batch", SCENARIO, source, "-o", ours)
    script = partial(process, sys.executable, CONTESTANTS / "with_polars.py", source, theirs)
    compare(f"{ROWS:,} rows, CSV to CSV", batch, "a polars script", script, 1.5)
    check_tables(ours, theirs)


def installed_copy(folder, packs=None):
    """Runs a command with a copy of esdkit that has only these packs; by default, all."""
    package = folder / "esdkit"
    shutil.copytree(files("esdkit"), package)
    for part in ("formulas", "units"):
        shutil.copytree(files(f"esdkit.{part}"), package / part, dirs_exist_ok=True)
    for pack in (package / "formulas").glob("*/pack.yaml"):
        if packs and pack.parent.name not in packs:
            shutil.rmtree(pack.parent)
    compileall.compile_dir(package, quiet=1)
    return partial(process, env=os.environ | {"PYTHONPATH": str(folder)})


def cold_run(folder):
    every, few = installed_copy(folder / "all"), installed_copy(folder / "few", ("common", "pt13"))
    assert "rubber" not in few(*ESDKIT, "list")
    work, other = "cold `run` of one scenario", "the same with only its own packs installed"
    with_all, with_few = compare(work, partial(every, *ONE_RUN), other, partial(few, *ONE_RUN), 1)
    assert with_all == with_few


def cold_assessment():
    run, pint = partial(process, *ESDKIT, "run", ASSESSMENT), partial(process, *PINT_REGISTRY)
    compare("cold `run` of the example assessment", run, "starting pint's registry", pint, 2)


def with_uses(folder, count):
    """Runs an assessment of this many uses, which take ten different scenarios in turn."""
    example = yaml.load(TEN_USES.read_text("utf-8"), yaml.BaseLoader)
    uses = [use | {"as": f"use{n}"} for n, use in zip(range(count), cycle(example["uses"]))]
    path = folder / f"{count}.yaml"
    path.write_text(json.dumps(example | {"uses": uses}, indent=1))
    return partial(process, *ESDKIT, "run", path)


def many_uses(folder):
    one, ten, hundred = (with_uses(folder, count) for count in (1, 10, 100))
    compare("an assessment of 10 uses", ten, "one use", one, 3)
    printed, _ = compare("an assessment of 100 uses", hundred, "10 uses", ten, 10, rounds=3)
    assert "use99" in printed
    assert "cannot be calculated" not in printed


def main():
    row("whole command", "time", "compared with", "its time", "ratio", "target")
    print("|---|--:|---|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as scratch:
        csv_to_csv(Path(scratch))
        cold_run(Path(scratch))
        cold_assessment()
        many_uses(Path(scratch))


if __name__ == "__main__":
    main()
