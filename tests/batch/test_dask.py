import re
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import polars as pl
import pytest

import esdkit

ROOT = Path(__file__).parents[2]


def test_the_documented_example_runs_on_two_worker_processes(tmp_path):
    page = (ROOT / "docs" / "batch.md").read_text("utf-8")
    script = re.search(r"```python\n(# screen\.py\n.*?)```", page, re.S)[1]
    assert "n_workers=2" in script
    (tmp_path / "screen.py").write_text(script)
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    table = pl.DataFrame(
        {
            "Kow": np.geomspace(0.1, 1e6, 40),
            "biodegradability": ["ready", "inherent", None, "not biodegradable"] * 10,
            "PNEC_water": ["4 ug/L"] * 39 + ["see report"],
        }
    )
    (tmp_path / "substances").mkdir()
    for part, rows in enumerate(table.iter_slices(10)):
        rows.write_parquet(tmp_path / "substances" / f"{part}.parquet")

    subprocess.run([sys.executable, "screen.py"], cwd=tmp_path, check=True, timeout=300)

    *rows, unreadable = pl.read_parquet(tmp_path / "screened" / "*.parquet").sort("Kow").to_dicts()
    assert len(rows) == 39
    assert "PNEC_water cannot be" in unreadable["error"]
    assessment = esdkit.load(ROOT / "examples" / "assessment.yaml")
    for row in rows:
        if row["biodegradability"]:
            alone = assessment.run({name: row[name] for name in table.columns})
            assert row["RCR_max [-]"] == pytest.approx(alone.value("RCR_max"))
        else:
            assert row["RCR_max [-]"] is None
            assert "give biodegradability" in row["warning"]
