import io
import subprocess
import sys
from decimal import Decimal

import numpy as np
import pandas as pd
import pint
import pint_pandas
import polars as pl
import pytest
from polars.testing import assert_frame_equal

import esdkit

pytestmark = pytest.mark.filterwarnings("ignore::esdkit.TableWarning")

RELEASE = "E_water [kg/d]"
either_kind = pytest.mark.parametrize("Frame", [pd.DataFrame, pl.DataFrame], ids=["pd", "pl"])


@pytest.fixture
def line(rinse):
    return esdkit.load(rinse)


def cells(frame, header):
    return [None if pd.isna(cell) else cell for cell in frame[header].to_list()]


@pytest.mark.parametrize("read", [pd.read_csv, pl.read_csv], ids=["pd", "pl"])
def test_a_frame_gives_what_the_command_writes(read, batch):
    table = (
        "Substance,product,additive,Q_prod (t/d),Content (%)\n"
        "A,tyres,fillers,20,0.5\nB,tyres,anti-ageing agents,<30,\nC,socks,fillers,,1\nD,,,5,\n"
    )
    written = pl.read_csv(batch(table, scenario="rubber.processing").path)
    frame = read(io.StringIO(table))
    results = esdkit.load("rubber.processing").batch(frame)
    assert type(results) is type(frame)
    assert list(results.columns) == written.columns
    assert written[RELEASE].count() and written["error"].count()
    for header in written.columns:
        assert cells(results, header) == written[header].to_list()


@either_kind
def test_a_gap_takes_the_default_and_an_empty_row_stays(line, Frame):
    results = line.batch(Frame({"C_bath": [1.0, 1.0, None], "V_dragout": [5.0, np.nan, None]}))
    assert cells(results, RELEASE) == [5, 2, None]
    assert "give C_bath" in cells(results, "error")[2]


def test_the_index_and_the_users_frame_stay_as_they_are(line):
    frame = pd.DataFrame({"C_bath": [3, 1, 2], 7: list("xyz")}, index=["b", "a", "b"])
    before = frame.copy()
    results = line.batch(frame)
    pd.testing.assert_frame_equal(frame, before)
    pd.testing.assert_frame_equal(results.iloc[:, :2], before)
    assert results[RELEASE].tolist() == [6, 2, 4]


@pytest.mark.parametrize(
    "column",
    [
        pd.Series([0.1, None], dtype="float32"),
        pd.Series([0.1, None], dtype="Float64"),
        pd.Series([0.1, None], dtype="double[pyarrow]"),
        pd.Series(["0.1", None], dtype="category"),
        pd.Series(["100 mg/L", pd.NA], dtype="string"),
        pd.Series([0.1, "n/a"]),
        pd.Series([Decimal("0.1"), None]),
        pd.Series([pint.UnitRegistry().Quantity(100, "mg/L"), None]),
        pd.Series(pint_pandas.PintArray([100, np.nan], "mg/L")),
    ],
    ids=lambda column: str(column.dtype),
)
def test_each_type_of_column_is_read_with_its_unit(line, column):
    results = line.batch(pd.DataFrame({"C_bath": column}))
    assert cells(results, RELEASE) == [pytest.approx(0.2, rel=1e-14), None]


@pytest.mark.parametrize(
    "cell", [True, pd.Timestamp("2024-01-05"), pd.Timedelta(days=2), [1, 2], np.inf, 1 + 2j]
)
def test_what_is_no_number_fails_its_row(line, cell):
    results = line.batch(pd.DataFrame({"C_bath": [cell]}))
    assert cells(results, RELEASE) == [None]
    assert "C_bath cannot be" in results["error"][0]


def test_a_pure_quantity_is_not_read_in_the_headers_unit(line):
    half = pint.UnitRegistry().Quantity(0.5)
    frame = pd.DataFrame({"C_bath": [1, 1], "F_elim (%)": pd.Series([half, None], dtype=object)})
    assert cells(line.batch(frame), RELEASE) == [1, 2]


def test_a_second_level_of_labels_gives_the_unit(line):
    frame = pd.read_csv(io.StringIO("Name,C_bath\n,mg/L\nA,500\n"), header=[0, 1])
    results = line.batch(frame)
    assert list(results.columns) == ["Name", "C_bath [mg/L]", RELEASE, "warning", "error"]
    assert cells(results, RELEASE) == [1]


def test_text_with_decimal_commas_does_not_change_the_numbers_beside_it(line):
    frame = pd.DataFrame({"C_bath": ["0,5", 1.234, "1.234"], "V_dragout": [1.125, 1.0, 1.0]})
    assert cells(line.batch(frame), RELEASE) == [0.5625, 1.234, 1234]


@either_kind
def test_columns_and_inputs_for_every_row(line, Frame):
    results = line.batch(
        Frame({"Bath": [500.0]}), {"V_dragout": "4 m3/d"}, columns={"C_bath [mg/L]": "Bath"}
    )
    assert cells(results, RELEASE) == [2]


@either_kind
def test_a_frame_with_no_rows_has_the_columns_and_types_of_one_with_rows(line, Frame):
    frame = Frame({"Name": ["A"], "C_bath": [1.0]})
    empty, filled = line.batch(frame[:0]), line.batch(frame)
    assert len(empty) == 0
    assert list(empty.columns) == list(filled.columns)
    assert list(empty.dtypes) == list(filled.dtypes)


def test_chunks_make_no_difference(line, monkeypatch):
    frame = pl.DataFrame({"C_bath": ["<1"] * 5 + ["2", None, "x"]})
    whole = line.batch(frame)
    monkeypatch.setattr("esdkit.batch.frames.CHUNK_CELLS", 1)
    assert_frame_equal(line.batch(frame), whole)
    assert whole["warning"].count() == 5


def test_what_holds_for_the_whole_table_is_a_warning_at_the_users_line(line):
    frame = pl.DataFrame({"C_bath": ["<1", "<1"]})
    with pytest.warns(esdkit.TableWarning) as caught:
        assert line.batch(frame)["warning"].count() == 0
    assert any("just below 1" in str(each.message) for each in caught)
    assert {each.filename for each in caught} == {__file__}
    assert line.batch(frame, every_warning=True)["warning"].count() == 2


def test_a_unit_that_was_assumed_is_a_warning(line):
    with pytest.warns(esdkit.TableWarning, match="C_bath.*kg/m"):
        line.batch(pl.DataFrame({"C_bath": [1.0]}))


@either_kind
def test_old_results_feed_nothing_and_are_kept(line, Frame):
    again = line.batch(line.batch(Frame({"C_bath": [1.0]})), {"V_dragout": 5})
    assert (cells(again, f"{RELEASE}_"), cells(again, RELEASE)) == ([2], [5])


@pytest.mark.parametrize(
    ("table", "arguments", "message"),
    [
        ("table.csv", {}, "not a str. For a file, use batch_file"),
        (pl.LazyFrame({"C_bath": [1]}), {}, r"collect\(\)"),
        (pl.DataFrame(), {}, "the table is empty"),
        (pl.DataFrame({"Bath": [1]}), {}, "columns={NAME: HEADER}"),
        (pl.DataFrame({"C_bath": [1]}), {"inputs": {"C_bath": 1}}, "columns={'C_bath': ''}"),
        (pl.DataFrame({"C_bath": [1]}), {"inputs": {"F_elim": np.zeros(1)}}, "Make it a column"),
        (pl.DataFrame({"C_bath": [1]}), {"decimal": ";"}, "The decimal mark is"),
    ],
)
def test_a_mistake_is_told_in_the_terms_of_python(line, table, arguments, message):
    with pytest.raises(esdkit.Error, match=message):
        line.batch(table, **arguments)


def test_polars_alone_is_enough(rinse):
    script = (
        "import sys; sys.modules.update(pandas=None, pyarrow=None)\n"
        "import esdkit, polars\n"
        "print(esdkit.load(sys.argv[1]).batch(polars.DataFrame({'C_bath': [3]})).item(0, 1))"
    )
    assert subprocess.check_output([sys.executable, "-c", script, rinse], text=True) == "6.0\n"


def test_a_file_gives_the_same_output_as_the_command_and_its_record(line, batch, tmp_path):
    done = batch("C_bath\n1\nx\n", "V_dragout=3 m3/d")
    volume = pint.UnitRegistry().Quantity(3, "m^3/d")
    record = line.batch_file(tmp_path / "in.csv", tmp_path / "own.csv", {"V_dragout": volume})
    assert (tmp_path / "own.csv").read_text("utf-8") == done.text
    assert (record["rows"], record["failed"]) == (2, 1)
