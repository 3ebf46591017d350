import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import polars as pl

PAGE = Path(__file__).parents[2] / "docs" / "batch.md"


def test_the_documented_example_runs_on_two_worker_processes(tmp_path):
    script = re.search(r"```python\n(# screen\.py\n.*?)```", PAGE.read_text("utf-8"), re.S)[1]
    assert "n_workers=2" in script
    (tmp_path / "screen.py").write_text(script)
    (tmp_path / "substances").mkdir()
    Kow = np.geomspace(0.1, 1e6, 400)
    for part, values in enumerate(np.split(Kow, 4)):
        frame = pl.DataFrame({"F_conc": 0.0025, "Kow": values})
        frame.write_parquet(tmp_path / "substances" / f"{part}.parquet")

    subprocess.run([sys.executable, "screen.py"], cwd=tmp_path, check=True, timeout=300)

    written = pl.read_parquet(tmp_path / "releases" / "*.parquet").sort("Kow")
    by_table_a = 0.0025 * 1000 / (1 - 0.0025) * 200 / (0.05 * Kow + 1)
    np.testing.assert_allclose(written["E_water"], by_table_a, rtol=1e-12)
