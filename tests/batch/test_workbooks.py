"""One workbook as xlsx, and as LibreOffice saves it in each format: its cells mean the same."""

import datetime
import subprocess
import zipfile

import pytest
import xlsxwriter
from starlette.testclient import TestClient

from esdkit.registry.library import Library
from esdkit.web.app import create_app

#: A stored number, its format, and the flow in m^3/d that the cell shows.
FLOWS = [
    (200_000, "#,##0,", 200),
    (2_500_000, "0.0,,", 2.5),
    (2500, '[>=1000]0.0," m3/d";0" L/d"', 2.5),
    (50, '[>=1000]0.0," m3/d";0" L/d"', 0.05),
    (5, '[<0.01]"<"0.00;0.00', 5),
    (5, '[<0.01]"<0.01";0.00', 5),
    (0.002, '[<0.01]"<0.01";0.00', None),
    (-4, '0.0;"<"0.0', 4),
    (0, '#,##0.00_-;-#,##0.00_-;"-"??_-;@', 0),
    (1234.5678, "#,##0", 1234.5678),
    (500, 'General" L/d"', 0.5),
    (500, '"L/d "0', 0.5),
    (5, '"log "0.0', None),
    (5, '0.0" x 1000"', None),
    (0.5, "# ?/?", 0.5),
    (200, "0.0E+00", 200),
]
SHARES = [(0.25, "0%"), (0.25, "0.0 %"), (25, '0"%"'), (25, "General")]
#: What stands before a raised text, that text, and the concentration that they make.
RAISED = [("10", "4", 1e4), ("2.5 × 10", "-3", 0.0025), ("250", "2", None), ("250", "a", None)]
RAISED += [("5 g/m", "3", 0.005)]


def write_book(path, **options):
    with xlsxwriter.Workbook(path, options) as book:
        up, down = book.add_format({"font_script": 1}), book.add_format({"font_script": 2})

        def sheet_of(name, header, cells):
            sheet = book.add_worksheet(name)
            sheet.write_row(0, 0, ["name", header])
            for row, (value, shown, *_) in enumerate(cells, 1):
                sheet.write(row, 0, "x")
                sheet.write(row, 1, value, book.add_format({"num_format": shown}))
            return sheet

        sheet_of("flows", "V_dragout", FLOWS)
        sheet_of("shares", "F_elim (%)", SHARES).write_comment("B2", "9 in all")
        times = [(datetime.time(1, 20), "h:mm"), (100 / 1440, "[h]:mm"), (80 / 86400, "mm:ss")]
        sheet_of("times", "F_elim", [*times, (datetime.date(2024, 5, 1), "d-mmm")])
        sheet = book.add_worksheet("raised")
        sheet.write_rich_string(0, 0, "C", down, "bath", " \n(kg m", up, "-3", ")")
        for row, (text, power, _) in enumerate(RAISED, 1):
            sheet.write_rich_string(row, 0, text, up, power)


def write_merged(path):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.merge_range("A1:F1", "Survey")
        sheet.merge_range("A2:A3", "Substance")
        sheet.merge_range("B2:B3", "log Kow")
        sheet.merge_range("C2:D2", "PNEC")
        sheet.merge_range("E2:F2", "C_background")
        sheet.write_row("C3", ["fresh water (µg/L)", "marine (µg/L)", "value", "unit"])
        sheet.merge_range("B4:B5", 2)
        for row, background in ((3, 0), (4, 1000)):
            sheet.write(row, 0, "A")
            sheet.write_row(row, 2, [5, 0.5, background, "µg/L"])
        hidden = book.add_worksheet("old")
        hidden.write_column("A1", ["log Kow", 9])
        hidden.hide()


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    folder = tmp_path_factory.mktemp("books")
    for name, options in (("written", {}), ("inline", {"constant_memory": True})):
        (folder / name).mkdir()
        write_book(folder / name / "cells.xlsx", **options)
        write_merged(folder / name / "merged.xlsx")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    for suffix in ("xlsx", "xls", "ods"):
        command = ["soffice", profile, "--convert-to", suffix, "--outdir", folder / suffix]
        subprocess.run([*command, *(folder / "written").iterdir()], check=True, capture_output=True)
    return folder


@pytest.fixture(params=["written", "inline", "xlsx", "xls", "ods"])
def saved(request, books):
    return {path.stem: path for path in (books / request.param).iterdir()}


def test_a_number_has_the_scale_unit_and_qualifier_that_it_shows(batch, saved):
    done = batch(saved["cells"], "C_bath=1", "--sheet", "flows")
    assert done.releases() == [flow for *_, flow in FLOWS]
    assert [row for row, warning in enumerate(done.column("warning")) if "<" in warning] == [7]


def test_per_cent_applies_once(batch, saved):
    assert batch(saved["cells"], "C_bath=1", "--sheet", "shares").releases() == [1.5] * 4


def test_a_time_is_a_ratio_and_a_date_is_named(batch, saved):
    done = batch(saved["cells"], "C_bath=1", "--sheet", "times")
    assert done.releases() == [2 * (1 - 1 / 20), 2 * (1 - 1 / 40), None, None]
    assert "ratio 1:20" in done.column("warning")[0] and "a date" in done.column("error")[3]


def test_raised_digits_are_never_joined_to_the_figure(batch, saved):
    done = batch(saved["cells"], "--sheet", "raised")
    assert done.releases() == [value and 2 * value for *_, value in RAISED]


def test_merged_headers_over_two_rows(river, saved):
    done = river(saved["merged"])
    assert done.status == 2 and "marine" in done.stderr
    assert river(saved["merged"], *done.hinted).ratios() == [333.333, 533.333]


def test_a_workbook_made_from_it_means_the_same(batch, saved):
    first = batch(saved["cells"], "C_bath=1", "--sheet", "flows", to="first.xlsx")
    assert batch(first.path, "C_bath=1").releases() == [flow for *_, flow in FLOWS]


def test_strict_open_xml_is_named(batch, books, tmp_path):
    usual = b"http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    strict = b"http://purl.oclc.org/ooxml/officeDocument/relationships"
    with (
        zipfile.ZipFile(books / "written" / "cells.xlsx") as source,
        zipfile.ZipFile(tmp_path / "strict.xlsx", "w") as target,
    ):
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(usual, strict))
    assert "Strict Open XML" in batch(tmp_path / "strict.xlsx").stderr


@pytest.mark.parametrize("suffix", ["xls", "ods"])
def test_one_that_is_cut_short_says_so(batch, books, suffix):
    done = batch((books / suffix / f"cells.{suffix}").read_bytes()[:3000])
    assert done.status == 2 and "workbook" in done.stderr


@pytest.mark.parametrize("suffix", ["xls", "ods"])
def test_the_page_takes_it_and_advises_in_its_own_terms(books, suffix):
    client = TestClient(create_app(Library(), ()), "http://127.0.0.1")

    def page(**fields):
        table = {"table": (f"mine.{suffix}", (books / suffix / f"merged.{suffix}").read_bytes())}
        address = "/scenarios/pt13.emulsifiable/batch?C_used=1&R_conc_water=0.05"
        answer = client.post(address, data={"use_form": "on", **fields}, files=table)
        return " ".join(answer.text.split())

    assert "in its drop-down" in page() and "--column" not in page()
    assert f"mine.{suffix}: there is no sheet" in page(sheet="x")
    assert "2 rows calculated" in page(**{"column.PNEC fresh water (µg/L)": "PNEC_water"})
