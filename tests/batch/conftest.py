import csv
import io
import re
from dataclasses import dataclass
from pathlib import Path

import pytest

RINSE = """
scenario: demo.rinse
title: Rinse
variables:
  C_bath: {unit: kg/m^3, min: 0, aliases: [Cb]}
  V_dragout: {unit: m^3/d, default: 2, min: 0}
  F_elim: {default: 0, min: 0, max: 1, aliases: [{name: Removal, unit: "%"}]}
  limit: {unit: kg/d, above: 0}
  E_water: {unit: kg/d}
  ratio: {}
formulas:
  - equation: E_water = C_bath * V_dragout * (1 - F_elim)
  - equation: ratio = E_water / limit
outputs: [E_water]
optional_outputs: [ratio]
"""


@dataclass
class Done:
    status: int
    stdout: str
    stderr: str
    path: Path

    @property
    def text(self):
        return self.path.read_text("utf-8")

    @property
    def said(self):
        return " ".join((self.stdout + self.stderr).split())

    def column(self, header, separator=","):
        rows = csv.DictReader(io.StringIO(self.text.removeprefix("\ufeff")), delimiter=separator)
        return [row[header] for row in rows]

    def figures(self, header, separator=","):
        cells = self.column(header, separator)
        return [float(cell.replace(",", ".")) if cell else None for cell in cells]

    def releases(self, separator=","):
        return self.figures("E_water [kg/d]", separator)

    def ratios(self):
        return [ratio and round(ratio, 3) for ratio in self.figures("RCR_water [-]")]

    @property
    def hinted(self):
        """The options that the messages say to add."""
        found = re.findall(r'add (--column) "([^"]*)"', self.stdout + self.stderr)
        return [word for option in found for word in option]


@pytest.fixture
def rinse(write):
    """By default, E_water is twice C_bath."""
    return write(RINSE, "rinse.yaml")


@pytest.fixture
def batch(cli, rinse, tmp_path):
    """Runs the command on a table, given as its path, text or bytes."""

    def batch(table, *words, to="out.csv", scenario=rinse):
        if not isinstance(table, Path):
            (tmp_path / "in.csv").write_bytes(table.encode() if isinstance(table, str) else table)
            table = tmp_path / "in.csv"
        result = cli("batch", scenario, table, *words, "-o", tmp_path / to)
        return Done(result.exit_code, result.stdout, result.stderr, tmp_path / to)

    return batch


@pytest.fixture
def small_chunks(monkeypatch):
    monkeypatch.setattr("esdkit.batch.delimited.CHUNK_CHARACTERS", 20)


@pytest.fixture
def river(batch):
    """With log Kow 2 the river holds 5/3 mg/L, so a PNEC of 5 µg/L gives a ratio of 333."""

    def river(table, *words, **how):
        shared = ("C_used=1", "R_conc_water=1:20")
        return batch(table, *shared, *words, scenario="pt13.emulsifiable", **how)

    return river


@pytest.fixture
def tyres(batch):
    def tyres(table, *words):
        shared = ("product=tyres", "additive=fillers")
        return batch(table, *shared, *words, scenario="rubber.processing")

    return tyres
