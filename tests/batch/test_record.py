"""A workbook or Parquet output tells how it was made."""

import json
import shlex

import openpyxl
import polars as pl
import pytest

import esdkit

TABLE = "name,Conc (mg/L),Cb\na,500,x\n"
WORDS = ("V_dragout=ca. 3", "--column", "C_bath=Conc", "--decimal", ".")


def record_in(path):
    return json.loads(pl.read_parquet_metadata(path)["esdkit"])


def test_parquet_has_the_record_in_its_metadata(batch):
    record = record_in(batch(TABLE, *WORDS, to="out.parquet").path)
    assert (record["scenario"], record["esdkit_version"]) == ("demo.rinse", esdkit.__version__)
    assert record["inputs_for_every_row"] == [{"name": "V_dragout", "value": "ca. 3"}]
    assert [(c["header"], c["variable"], c["unit"]) for c in record["columns"]] == [
        ("Conc (mg/L)", "C_bath", "in mg/L")
    ]
    assert [(d["name"], d["value"]) for d in record["defaults"]] == [("F_elim", "0")]
    assert record["options"] == ["--column C_bath=Conc", "--decimal ."]
    assert "was taken as 3" in record["warnings_for_every_row"][0]


def test_its_command_repeats_the_job_without_the_input_file(batch, cli, write):
    path = write("""
        scenario: demo.x
        title: X
        variables: {items: {list: true}, m: {per: items}, share: {}, total: {}}
        formulas: [{equation: total = sum(m) * share}]
        outputs: [total]
    """)
    inputs = write("items: [{m: 2}, {name: b c, m: 6}]", "inputs.yaml")
    done = batch("share\n0.5\n", "--inputs", inputs, scenario=path, to="out.parquet")
    command = shlex.split(record_in(done.path)["command"])
    inputs.unlink()
    done.path.unlink()
    assert cli(*command[1:]).exit_code == 0
    assert pl.read_parquet(done.path)["total [-]"].to_list() == [4]


def test_a_workbook_has_it_on_a_second_sheet_as_text(batch):
    book = openpyxl.load_workbook(batch(TABLE.replace("name", "=1+1"), *WORDS, to="out.xlsx").path)
    assert book.sheetnames == ["Results", "Record"]
    rows = {row[0]: row[1:4] for row in book["Record"].iter_rows(values_only=True)}
    assert rows["Columns"] == ("Conc (mg/L)", "C_bath", "in mg/L")
    assert rows["Scenario"][0] == "demo.rinse" and rows["Left alone"][0] == "=1+1, Cb"
    assert {cell.data_type for row in book["Record"] for cell in row if cell.value} == {"s"}


@pytest.mark.parametrize("to", ["first.xlsx", "first.parquet"])
def test_it_opens_as_the_input_of_a_later_batch(batch, to):
    first = batch("C_bath (mg/L),V_dragout\n500,3\n", "F_elim=0.5", to=to)
    assert batch(first.path).releases() == [1.5]
