"""A command starts quickly because of what it does not import."""

import subprocess
import sys

SLOW_TO_IMPORT = {"jsonschema", "matplotlib", "pandas", "pint", "polars", "scipy", "sympy"}


def imported(*words):
    command = [sys.executable, "-X", "importtime", "-m", "esdkit", *map(str, words)]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    return {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}


def test_a_run_imports_none_of_the_slow_libraries():
    modules = imported("run", "pt13.emulsifiable", "F_conc=0.25 %", "Kow=200", "R_conc_water=1:20")
    assert "yaml" in modules
    assert not modules & SLOW_TO_IMPORT


def test_a_batch_imports_only_polars_of_them(write, tmp_path):
    table = write("E_water (g/d)\n1\n", "in.csv")
    modules = imported("batch", "common.water", table, "-o", tmp_path / "out.csv")
    assert modules & SLOW_TO_IMPORT == {"polars"}
