"""What compare.py and targets.py share: the substances, and how jobs are timed and checked."""

import resource
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import polars as pl

CONTESTANTS = Path(__file__).parent / "contestants"
sys.path.insert(0, str(CONTESTANTS))

QUICK = "--quick" in sys.argv
ROWS, ROUNDS = (100_000, 3) if QUICK else (1_000_000, 9)
SCENARIO = "pt13.emulsifiable"
ESDKIT = [sys.executable, "-m", "esdkit"]
ONE_RUN = [*ESDKIT, "run", SCENARIO, "F_conc=0.25 %", "Kow=200", "R_conc_water=1:20"]
PINT_REGISTRY = [sys.executable, "-c", "import pint; pint.UnitRegistry()"]


def substances(size, seed=1):
    random = np.random.default_rng(seed)
    return {
        "F_conc": random.uniform(1e-4, 0.05, size).round(6),
        "Kow": (10 ** random.uniform(-1, 5, size)).round(3),
        "R_conc_water": random.uniform(0.02, 0.2, size).round(4),
    }


def write_table(path, blocks):
    with path.open("wb") as file:
        for block in range(blocks):
            name = pl.format("substance {}", pl.int_range(ROWS) + block * ROWS)
            frame = pl.DataFrame(substances(ROWS, block)).select(name.alias("name"), pl.all())
            frame.write_csv(file, include_header=not block)


def clock():
    """With --cpu, the processor time of all threads and children, for a machine that is busy."""
    if "--cpu" not in sys.argv:
        return time.perf_counter()
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime


def race(jobs, rounds=ROUNDS):
    """The best time of each job, and its result. They take turns, so a busy spell hits them all."""
    seconds, results = dict.fromkeys(jobs, np.inf), {}
    for _ in range(rounds):
        for name, job in jobs.items():
            results.pop(name, None)
            start = clock()
            results[name] = job()
            seconds[name] = min(seconds[name], clock() - start)
    return seconds, results


def check_agreement(results, reference):
    for name, values in results.items():
        tolerance = 1e-5 if name == "OpenFisca" else 1e-12  # It calculates in single precision.
        np.testing.assert_allclose(
            np.ravel(values), np.ravel(results[reference]), rtol=tolerance, err_msg=name
        )


def check_tables(ours, theirs):
    tables = {"esdkit": pl.read_csv(ours), "polars": pl.read_csv(theirs)}
    check_agreement({k: t.select(pl.selectors.float()) for k, t in tables.items()}, "polars")


def process(*command, **options):
    return subprocess.run(command, check=True, capture_output=True, text=True, **options).stdout


def row(*cells):
    print("|", " | ".join(cells), "|", flush=True)


def ratio(one, other):
    return np.format_float_positional(one / other, 2, fractional=False, trim="-")
