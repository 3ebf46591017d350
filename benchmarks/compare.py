"""Times pt13.emulsifiable in esdkit and its peers, checks that they agree, and prints the table.

run.py starts this in an environment that has them all.
"""

import json
import os
import platform
import subprocess
import sys
import tempfile
from functools import partial
from importlib import import_module
from importlib.metadata import version
from pathlib import Path

import numpy as np
import polars as pl
import targets
from timing import (
    CONTESTANTS,
    ESDKIT,
    ONE_RUN,
    ROUNDS,
    ROWS,
    SCENARIO,
    check_agreement,
    check_tables,
    process,
    race,
    ratio,
    row,
    substances,
    write_table,
)

import esdkit
from esdkit.batch.job import run_batch
from esdkit.registry.library import Library

MODULES = {
    "esdkit": "with_esdkit",
    "by hand": "by_hand",
    "pint": "with_pint",
    "OpenFisca": "with_openfisca",
    "bw2parameters": "with_bw2parameters",
}
RELEASES = {name: import_module(module).release for name, module in MODULES.items()}


def show(work, seconds, figure="{:.2f} s".format):
    ours = seconds.pop("esdkit")
    for name, theirs in seconds.items():
        row(work, figure(ours), name, figure(theirs), ratio(ours, theirs))
        work = ""


def warm_runs():
    cases = list(zip(*(column.tolist() for column in substances(1000).values()), strict=True))
    jobs = {name: lambda f=f: [f(*case) for case in cases] for name, f in RELEASES.items()}
    seconds, results = race(jobs)
    request = json.dumps({"cases": cases, "rounds": ROUNDS})
    answer = json.loads(process("node", CONTESTANTS / "with_publicodes.cjs", input=request))
    seconds["publicodes"], results["publicodes"] = answer["seconds"], answer["releases"]
    check_agreement(results, "by hand")
    show("one warm run", seconds, lambda s: f"{s / len(cases) * 1e6:.3g} µs")


def in_memory():
    columns = substances(ROWS)
    jobs = {name.replace("by hand", "numpy"): partial(f, **columns) for name, f in RELEASES.items()}
    seconds, results = race(jobs, 3 * ROUNDS)
    check_agreement(results, "numpy")
    show(f"{ROWS:,} rows in memory", seconds, milliseconds)
    for column in columns.values():
        column.flags.writeable = False
    seconds, _ = race({name: jobs[name] for name in ("esdkit", "numpy")}, 3 * ROUNDS)
    show("the same, with read-only arrays", seconds, milliseconds)


def milliseconds(seconds):
    return f"{seconds * 1e3:.1f} ms"


def csv_to_csv(folder):
    source, ours, theirs = folder / "in.csv", folder / "ours.csv", folder / "theirs.csv"
    write_table(source, 1)
    jobs = {
        "esdkit": partial(run_batch, Library().load(SCENARIO), source, ours),
        "polars": partial(import_module("with_polars").convert, source, theirs),
    }
    seconds, _ = race(jobs)
    check_tables(ours, theirs)
    show(f"{ROWS:,} rows, CSV to CSV, without start-up", seconds)


def cold_run():
    once = "import with_openfisca; with_openfisca.release(0.0025, 200, 0.05)"
    jobs = {
        "esdkit": partial(process, *ONE_RUN),
        "OpenFisca": partial(process, sys.executable, "-c", once, cwd=CONTESTANTS),
    }
    show("cold `run`", race(jobs)[0])


def peak_memory(*command):
    """A child's peak starts at its parent's size, so a small parent goes in between."""
    code = (
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True); "
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    peak = int(process(sys.executable, "-c", code, *command).split()[-1])
    return peak / (2**20 if sys.platform == "darwin" else 2**10)


def long_table(folder):
    jobs = {}
    for blocks in (1, 10):
        write_table(source := folder / f"{blocks}.csv", blocks)
        command = (*ESDKIT, "batch", SCENARIO, source, "-o", folder / "out.csv")
        jobs[blocks] = partial(peak_memory, *command)
    seconds, peaks = race(jobs, 3)
    assert pl.scan_csv(folder / "out.csv").select(pl.len()).collect().item() == 10 * ROWS
    small, large = (f"{seconds[blocks]:.2f} s, {peaks[blocks]:.0f} MiB" for blocks in jobs)
    row(f"{ROWS:,} rows, CSV to CSV", small, large, ratio(seconds[10], seconds[1]))


def long_chain(folder):
    def load_and_run(length):
        return esdkit.load(folder / f"{length}.yaml").run({"x0": 1}).value(f"x{length}")

    for length in (1000, 10_000):
        lines = ["scenario: demo.chain", "title: Chain", f"outputs: [x{length}]", "variables:"]
        lines += [f"  x{i}: {{unit: kg/d}}" for i in range(length + 1)]
        lines += ["formulas:", *(f"  - equation: x{i + 1} = x{i} * 1.0001" for i in range(length))]
        (folder / f"{length}.yaml").write_text("\n".join(lines))
    seconds, results = race({length: partial(load_and_run, length) for length in (1000, 10_000)}, 3)
    np.testing.assert_allclose(list(results.values()), [1.0001**length for length in results])
    small, large = (f"{each:.2f} s" for each in seconds.values())
    growth = ratio(seconds[10_000], seconds[1000])
    row("a chain of 1,000 formulas, loaded and run", small, large, growth)


def assessed_table(folder):
    size, random = ROWS // 10, np.random.default_rng(1)
    table = {
        "MW": random.uniform(50, 500, size).round(1),
        "log_Kow": random.uniform(-2, 8, size).round(2),
        "VP": 10 ** random.uniform(-6, 5, size),
        "solubility": 10 ** random.uniform(-3, 6, size),
        "biodegradability": random.choice(["ready", "inherent", "not biodegradable"], size),
        "PNEC_water": 10 ** random.uniform(-5, 1, size),
    }
    pl.DataFrame(table).write_csv(source := folder / "screen.csv")
    command = (*ESDKIT, "batch", targets.ASSESSMENT, source, "--want", "RCR_max", "-o")
    seconds, _ = race({"batch": partial(process, *command, folder / "screened.csv")}, 3)
    print(
        f"\n`RCR_max` of the example assessment for {size:,} substances: {seconds['batch']:.1f} s."
    )


def audit():
    # Status 1, for a finding with no erratum, is no concern of a benchmark.
    job = partial(subprocess.run, [*ESDKIT, "audit"], capture_output=True, check=False)
    seconds, results = race({"audit": job}, 3)
    assert results["audit"].returncode in (0, 1), results["audit"].stderr
    print(f"\n`esdkit audit` of all shipped packs: {seconds['audit']:.1f} s.")


def sheets(folder):
    packs = ("pt13", "rubber", "prtr", "lubricants", "sperc")
    commands = [["sheet", pack, "-o", str(folder / f"{pack}.tex")] for pack in packs]
    code = (
        f"from esdkit.cli import main\nfor words in {commands}: main(words, standalone_mode=False)"
    )
    jobs = {
        "together": partial(process, sys.executable, "-c", code),
        "apart": lambda: [process(*ESDKIT, *words) for words in commands],
    }
    seconds, _ = race(jobs, 3)
    print(
        f"\nThe `.tex` sheets of five packs: {seconds['together']:.1f} s in one process, "
        f"{seconds['apart']:.1f} s as five commands."
    )


def main():
    targets.main()
    with tempfile.TemporaryDirectory() as scratch:
        print("\n| work | esdkit | peer | its time | esdkit / peer |\n|---|--:|---|--:|--:|")
        warm_runs()
        in_memory()
        csv_to_csv(Path(scratch))
        cold_run()
        print("\n| work | at this size | at ten times the size | ratio |\n|---|--:|--:|--:|")
        long_table(Path(scratch))
        long_chain(Path(scratch))
        assessed_table(Path(scratch))
        audit()
        sheets(Path(scratch))
    packages = ("numpy", "polars", "pint", "openfisca-core", "bw2parameters")
    versions = ", ".join(f"{package} {version(package)}" for package in packages)
    machine = f"{os.cpu_count()} cores, {platform.system()} {platform.machine()}"
    print(f"\nAll results agree. {machine}, Python {platform.python_version()}, {versions}.")


if __name__ == "__main__":
    main()
