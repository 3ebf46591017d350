"""Each command and route once. scripts/check_lower_bounds.py runs this on the oldest dependencies.

So it uses nothing from conftest.py, and no test tool but pytest and httpx.
"""

import csv
import json
import re
import subprocess
import sys
from pathlib import Path

import docx
import httpx
import openpyxl
import pytest
from click.testing import CliRunner

from esdkit.cli import main

SCENARIO = "pt13.emulsifiable"
SHARED = {"C_proc": "2.5 kg/m3", "R_conc_water": "1:20"}
INPUTS = SHARED | {"Kow": "200"}
E_WATER = 2.5 * 200 / (200 / 20 + 1)  # The document's own example: 45.5 kg/d.


def words(inputs):
    return [f"{name}={value}" for name, value in inputs.items()]


def esdkit(*command):
    done = CliRunner().invoke(main, command, catch_exceptions=False)
    assert done.exit_code == 0, done.output
    return done.stdout


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_list_show_and_run():
    assert SCENARIO in esdkit("list")
    assert "V_fluid" in esdkit("show", SCENARIO)
    assert "45.5 kg/d" in esdkit("run", SCENARIO, *words(INPUTS), "--explain")


def test_solve_for():
    given = words(SHARED | {"E_water": 250})  # 500 / (Kow / 20 + 1)
    assert re.search(r"Kow\s+(= )?20\b", esdkit("run", SCENARIO, *given, "--solve-for", "Kow"))


def test_audit():
    assert "0 not acknowledged" in esdkit("audit", "rubber")


def test_new():
    esdkit("new", "mine.rinse")
    assert "Results" in esdkit("run", "rinse.yaml")


def test_sheets():
    esdkit("sheet", SCENARIO, *words(INPUTS), "-o", "sheet.tex")
    assert "45.5" in Path("sheet.tex").read_text("utf-8")
    esdkit("sheet", SCENARIO, *words(INPUTS), "-o", "sheet.docx")
    tables = docx.Document("sheet.docx").tables
    assert "45.5" in [cell.text for table in tables for row in table.rows for cell in row.cells]
    esdkit("sheet", SCENARIO, *words(INPUTS), "-o", "sheet.xlsx")
    book = openpyxl.load_workbook("sheet.xlsx", data_only=True)
    assert pytest.approx(E_WATER) in [cell for page in book for row in page.values for cell in row]


def release_from(table):
    esdkit("batch", SCENARIO, table, *words(SHARED), "-o", "results.tsv")
    with Path("results.tsv").open(encoding="utf-8-sig") as file:
        (row,) = csv.DictReader(file, delimiter="\t")
    return float(row["E_water [kg/d]"])


@pytest.mark.parametrize("suffix", [".csv", ".tsv", ".xlsx", ".parquet"])
def test_batch_writes_and_reads(suffix):
    Path("in.csv").write_text("name,Kow\nA,200\n")
    esdkit("batch", SCENARIO, "in.csv", *words(SHARED), "-o", "out" + suffix)
    assert release_from("out" + suffix) == pytest.approx(E_WATER)


@pytest.mark.parametrize("suffix", ["xls", "ods"])
def test_batch_reads_what_a_spreadsheet_program_saved(suffix, tmp_path):
    Path("in.csv").write_text("name,Kow\nA,200\n")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(["soffice", profile, "--convert-to", suffix, "in.csv"], check=True)
    assert release_from(f"in.{suffix}") == pytest.approx(E_WATER)


def test_sample():
    uncertain = ["F_elim=uniform(0, 1)", "F_degr=normal(0.2, 0.05)"]
    shown = esdkit("sample", SCENARIO, *words(INPUTS), *uncertain, "--n", "500", "--plot", "a.png")
    assert "Drivers" in shown
    assert Path("a.png").read_bytes().startswith(b"\x89PNG")


@pytest.fixture(scope="module")
def client():
    command = [sys.executable, "-m", "esdkit", "serve", "--no-browser", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://\S+", server.stdout.readline())[0]
            with httpx.Client(base_url=address, timeout=120, trust_env=False) as client:
                yield client
        finally:
            server.terminate()


@pytest.mark.parametrize(
    ("route", "text"),
    [
        ("/", SCENARIO),
        (f"/scenarios/{SCENARIO}?{'&'.join(words(INPUTS))}", "45.5"),
        (f"/scenarios/{SCENARIO}/download.html?{'&'.join(words(INPUTS))}", "45.5"),
        ("/audit", "rubber"),
        ("/audit/rubber", "rubber.abrasion"),
        ("/static/page.js", "addEventListener"),
        ("/api/openapi.json", "solve_for"),
        ("/api/scenarios", SCENARIO),
        (f"/api/scenarios/{SCENARIO}", "V_fluid"),
        ("/api/audit/rubber", "findings"),
    ],
)
def test_routes_that_show(client, route, text):
    assert text in client.get(route).raise_for_status().text


def test_routes_that_calculate(client):
    api, table = f"/api/scenarios/{SCENARIO}", {"table": ("in.csv", b"Kow\n200\n")}
    assert "45.4545" in client.post(f"{api}/run", json={"inputs": INPUTS}).text
    assert client.post(f"{api}/run", json={"inputs": 5}).status_code == 422
    assert "45.5" in client.post(f"{api}/sheet", json={"inputs": INPUTS, "format": "md"}).text
    form = {"inputs": json.dumps(SHARED)}
    assert "45.4545" in client.post(f"{api}/batch", data=form, files=table).text
    form = {"use_form": "on", "format": "csv"}
    page = client.post(f"/scenarios/{SCENARIO}/batch", params=SHARED, data=form, files=table)
    assert "download=" in page.raise_for_status().text
