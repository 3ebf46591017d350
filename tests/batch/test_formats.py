"""Workbooks and Parquet, in and out."""

import datetime
import subprocess
from decimal import Decimal

import openpyxl
import polars as pl
import pytest
import xlsxwriter


@pytest.fixture
def workbook(tmp_path):
    """Sheets of rows, in which a cell is a value or a value with its number format."""

    def workbook(**sheets):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for number, row in enumerate(rows, 1):
                for column, cell in enumerate(row, 1):
                    value, shown = cell if isinstance(cell, tuple) else (cell, "General")
                    sheet.cell(number, column, value).number_format = shown
        book.save(tmp_path / "in.xlsx")
        return tmp_path / "in.xlsx"

    return workbook


def cells(path):
    return list(openpyxl.load_workbook(path).active.iter_rows(min_row=2))


def test_a_sheet_with_a_title_gaps_and_mixed_cells(batch, workbook):
    rows = [["Survey"], [], [None, "name", "C_bath", (None, "0.0")], [None, "a", 1.23456789012e-12]]
    rows += [[], [None, "b", "NA"], [None, "c", "<2"], [None, "d", "#DIV/0!"]]
    done = batch(workbook(data=rows))
    assert done.releases() == [2.46913578024e-12, None, 4, None]
    assert done.text.startswith(",name,C_bath,E_water")
    assert "Row 6:" in done.stderr and "#DIV/0!" in done.column("error")[3]


def test_a_cell_means_what_its_format_shows(batch, workbook):
    rows = [["id", "C_bath", "F_elim [%]"], [(7, "000"), 1, (0.25, "0%")]]
    rows += [[8, (1000, '0.0 "mg/L"'), 25], [9, (1.0, "0.00E+00"), (25, '0"%"')]]
    done = batch(workbook(data=rows))
    assert (done.column("id"), done.releases()) == (["007", "8", "9"], [1.5, 1.5, 1.5])


def test_what_a_spreadsheet_took_for_a_time_or_a_date_is_refused(batch, workbook):
    rows = [["C_bath"], [(datetime.time(1, 20), "h:mm")], [(datetime.date(2024, 5, 1), "d-mmm")]]
    assert batch(workbook(data=rows)).releases() == [None, None]


def test_decimal_commas_in_text_leave_number_cells_alone(batch, workbook):
    rows = [["C_bath"], ["0,5"], ["1.234"], [1.234]]
    assert batch(workbook(data=rows)).releases(";") == [1, 2468, 2.468]


def test_formula_cells_give_their_results_once_they_have_any(batch, workbook, tmp_path):
    path = workbook(data=[["C_bath", "V_dragout"], [1, "=A2*3"], [1, '=IF(A3>5,1,"")']])
    done = batch(path)
    assert done.releases() == [None, None]
    assert "no result was saved" in done.column("error")[0]
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--convert-to", "xlsx", "--outdir", tmp_path / "saved", path]
    subprocess.run(command, check=True, capture_output=True)
    assert batch(tmp_path / "saved" / "in.xlsx").releases() == [3, 2]


@pytest.mark.parametrize(("saved", "releases"), [(0, [None]), (3, [6])])
def test_a_placeholder_of_0_is_no_result(batch, tmp_path, saved, releases):
    with xlsxwriter.Workbook(tmp_path / "in.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write(0, 0, "C_bath")
        sheet.write_formula(1, 0, "=1+2", None, saved)
    assert batch(tmp_path / "in.xlsx").releases() == releases


def test_the_sheet_whose_header_fits_is_read(batch, workbook):
    legend = [["Column", "Meaning"], ["C_bath", "Concentration"]]
    done = batch(workbook(legend=legend, empty=[], data=[["C_bath"], [1]]))
    assert done.releases() == [2] and 'Sheet "data" was read' in done.said


def test_two_sheets_that_fit_need_a_choice(batch, workbook):
    path = workbook(north=[["C_bath"], [1]], south=[["C_bath"], [2]])
    assert "--sheet" in batch(path).stderr
    assert "Did you mean south?" in batch(path, "--sheet", "soth").stderr
    assert batch(path, "--sheet", "south").releases() == [4]


def test_a_workbooks_cells_come_back_with_their_types_and_formats(batch, workbook):
    day = datetime.datetime(2024, 5, 1)
    own = [("007", "@"), ("12", "General"), (0.5, "0.0%"), (day, "d-mmm"), (True, "General")]
    done = batch(workbook(data=[[*"abcde", "C_bath"], [], [*own, 2]]), to="out.xlsx")
    (row,) = cells(done.path)
    assert [(cell.value, cell.number_format) for cell in row[:5]] == own
    assert [cell.value for cell in row[5:]] == [2, 4, None, None]


def test_text_becomes_a_number_in_a_workbook_only_if_nothing_is_lost(batch):
    texts = ["007", "50-00-0", "12E3", "12345678901234567", "=1+1", "{=A1}", "https://a.example"]
    table = "x;C_bath\n" + "".join(f"{text};0,5\n" for text in [*texts, "1,10", "-3"])
    found = [row[0] for row in cells(batch(table, to="out.xlsx").path)]
    assert [cell.value for cell in found] == [*texts, 1.1, -3]
    assert {cell.data_type for cell in found[:-2]} == {"s"}
    assert found[-2].number_format == "0.00"


def test_a_cell_that_a_sheet_cannot_hold_is_not_cut_short(batch):
    done = batch(f"x,C_bath\n{'a' * 40_000},1\n", to="out.xlsx")
    assert done.status == 2 and "does not fit in a sheet" in done.stderr


@pytest.fixture
def typed(tmp_path, monkeypatch):
    monkeypatch.setattr("esdkit.batch.read.CHUNK_CELLS", 6)
    frame = pl.DataFrame(
        {
            "id": ["007", "=1", None],
            "day": [datetime.date(2024, 5, 1)] * 3,
            "tags": [["a"], [], None],
            "C_bath": pl.Series([0.1, 2, -1], dtype=pl.Float32),
            "V_dragout [L/d]": [Decimal("1000.000"), None, Decimal("1.000")],
            "F_elim": [float("nan"), 0.5, None],
        }
    )
    frame.write_parquet(tmp_path / "in [1].parquet")
    return frame, tmp_path / "in [1].parquet"


def test_parquet_keeps_its_types(batch, typed):
    frame, path = typed
    written = pl.read_parquet(batch(path, to="out.parquet").path)
    assert written[:, : frame.width].equals(frame)
    assert written["E_water [kg/d]"].to_list() == [0.1, 2, None]
    assert written["error"].is_null().to_list() == [True, True, False]


def test_parquet_to_other_formats(batch, typed):
    assert batch(typed[1]).column("id") == ["007", "'=1", ""]
    assert batch(typed[1], to="out.tsv").releases("\t") == [0.1, 2, None]
    first = [cell.value for cell in cells(batch(typed[1], to="out.xlsx").path)[0]]
    assert first[:4] == ["007", datetime.datetime(2024, 5, 1), "['a']", 0.1]


def test_in_parquet_the_results_keep_their_names(batch):
    written = pl.read_parquet(batch("error,C_bath\n0.1,1\n", to="out.parquet").path)
    assert written.columns == ["error_", "C_bath", "E_water [kg/d]", "warning", "error"]


@pytest.mark.parametrize("shown", ["%0.0", "[Blue]0%;[Red]-0%", "#,##0.00%_);(#,##0.00%)"])
def test_a_per_cent_format_counts_wherever_its_sign_stands(batch, workbook, shown):
    assert batch(workbook(data=[["C_bath", "F_elim [%]"], [1, (0.25, shown)]])).releases() == [1.5]


def test_no_word_of_a_format_is_overlooked(batch, workbook):
    formats = ['0 "lbs per tank"', '0%" max"', '"<"0.0', "_-* #,##0.00_-;-* #,##0.00_-", "[<9]0"]
    done = batch(workbook(data=[["C_bath"], *([(3, shown)] for shown in formats)]))
    assert done.releases() == [None, None, 6, 6, 6]
    assert ["<3" in warning for warning in done.column("warning")[2:]] == [True, False, False]


def test_a_merged_cell_holds_for_each_of_its_rows(batch, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "in.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row("A1", ["name", "C_bath", "V_dragout"])
        for row, name in ((1, "a\r\nb"), (2, "c"), (4, "d")):
            sheet.write_row(row, 0, [name, 1])
        sheet.merge_range("C2:C4", 5)
    done = batch(tmp_path / "in.xlsx")
    assert done.releases() == [5, 5, 2]
    assert b'"a\r\nb"' in done.path.read_bytes()
