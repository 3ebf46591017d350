"""Times pt13.emulsifiable in esdkit and its peers, checks that they agree, and prints the table.

run.py starts this in an environment that has them all.
"""

import json
import os
import platform
import subprocess
import sys
import tempfile
import time
from functools import partial
from importlib import import_module
from importlib.metadata import version
from pathlib import Path

import numpy as np
import polars as pl

import esdkit
from esdkit.batch.job import run_batch
from esdkit.registry.library import Library

CONTESTANTS = Path(__file__).parent / "contestants"
sys.path.insert(0, str(CONTESTANTS))

QUICK = "--quick" in sys.argv
ROWS, ROUNDS = (100_000, 3) if QUICK else (1_000_000, 9)
SCENARIO = "pt13.emulsifiable"
ESDKIT = [sys.executable, "-m", "esdkit"]
MODULES = {
    "esdkit": "with_esdkit",
    "by hand": "by_hand",
    "pint": "with_pint",
    "OpenFisca": "with_openfisca",
    "bw2parameters": "with_bw2parameters",
}
RELEASES = {name: import_module(module).release for name, module in MODULES.items()}


def substances(size, seed=1):
    random = np.random.default_rng(seed)
    return {
        "F_conc": random.uniform(1e-4, 0.05, size).round(6),
        "Kow": (10 ** random.uniform(-1, 5, size)).round(3),
        "R_conc_water": random.uniform(0.02, 0.2, size).round(4),
    }


def race(jobs, rounds=ROUNDS):
    """The best time of each job, and its result. They take turns, so a busy spell hits them all."""
    seconds, results = dict.fromkeys(jobs, np.inf), {}
    for _ in range(rounds):
        for name, job in jobs.items():
            results.pop(name, None)
            start = time.perf_counter()
            results[name] = job()
            seconds[name] = min(seconds[name], time.perf_counter() - start)
    return seconds, results


def check_agreement(results, reference):
    for name, values in results.items():
        tolerance = 1e-5 if name == "OpenFisca" else 1e-12  # It calculates in single precision.
        np.testing.assert_allclose(
            np.ravel(values), np.ravel(results[reference]), rtol=tolerance, err_msg=name
        )


def process(*command, **options):
    return subprocess.run(command, check=True, capture_output=True, text=True, **options).stdout


def row(*cells):
    print("|", " | ".join(cells), "|", flush=True)


def show(work, seconds, figure="{:.2f} s".format):
    ours = seconds.pop("esdkit")
    for name, theirs in seconds.items():
        ratio = np.format_float_positional(ours / theirs, 2, fractional=False, trim="-")
        row(work, figure(ours), name, figure(theirs), ratio)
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
    show(f"{ROWS:,} rows in memory", seconds, lambda s: f"{s * 1e3:.1f} ms")


def write_table(path, blocks):
    with path.open("wb") as file:
        for block in range(blocks):
            name = pl.format("substance {}", pl.int_range(ROWS) + block * ROWS)
            frame = pl.DataFrame(substances(ROWS, block)).select(name.alias("name"), pl.all())
            frame.write_csv(file, include_header=not block)


def csv_to_csv(folder):
    source, ours, theirs = folder / "in.csv", folder / "ours.csv", folder / "theirs.csv"
    write_table(source, 1)
    commands = {
        "esdkit": partial(process, *ESDKIT, "batch", SCENARIO, source, "-o", ours),
        "polars": partial(process, sys.executable, CONTESTANTS / "with_polars.py", source, theirs),
    }
    calls = {
        "esdkit": partial(run_batch, Library().load(SCENARIO), source, ours),
        "polars": partial(import_module("with_polars").convert, source, theirs),
    }
    for how, jobs in {"whole command": commands, "without start-up": calls}.items():
        seconds, _ = race(jobs)
        tables = {"esdkit": pl.read_csv(ours), "polars": pl.read_csv(theirs)}
        check_agreement({k: t.select(pl.selectors.float()) for k, t in tables.items()}, "polars")
        show(f"{ROWS:,} rows, CSV to CSV, {how}", seconds)


def cold_run():
    values = ("F_conc=0.25 %", "Kow=200", "R_conc_water=1:20")
    python = partial(process, sys.executable, "-c", cwd=CONTESTANTS)
    once = "import {0}; {0}.release(0.0025, 200, 0.05)".format
    jobs = {
        "esdkit": partial(process, *ESDKIT, "run", SCENARIO, *values),
        "pint, its registry alone": partial(python, "import pint; pint.UnitRegistry()"),
        "OpenFisca": partial(python, once("with_openfisca")),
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
    row(f"{ROWS:,} rows, CSV to CSV", small, large, f"{seconds[10] / seconds[1]:.1f}")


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
    ratio = f"{seconds[10_000] / seconds[1000]:.1f}"
    row("a chain of 1,000 formulas, loaded and run", small, large, ratio)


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
    with tempfile.TemporaryDirectory() as scratch:
        print("| work | esdkit | peer | its time | esdkit / peer |\n|---|--:|---|--:|--:|")
        warm_runs()
        in_memory()
        csv_to_csv(Path(scratch))
        cold_run()
        print("\n| work | at this size | at ten times the size | ratio |\n|---|--:|--:|--:|")
        long_table(Path(scratch))
        long_chain(Path(scratch))
        audit()
        sheets(Path(scratch))
    packages = ("numpy", "polars", "pint", "openfisca-core", "bw2parameters")
    versions = ", ".join(f"{package} {version(package)}" for package in packages)
    machine = f"{os.cpu_count()} cores, {platform.system()} {platform.machine()}"
    print(f"\nAll results agree. {machine}, Python {platform.python_version()}, {versions}.")


if __name__ == "__main__":
    main()
