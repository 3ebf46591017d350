"""Reads the sheets of an xlsx workbook, with openpyxl."""

import re
import zipfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import partial
from itertools import islice
from pathlib import Path
from typing import IO
from xml.etree import ElementTree

import openpyxl
from openpyxl.cell.rich_text import CellRichText
from openpyxl.utils import coordinate_to_tuple, range_boundaries
from openpyxl.worksheet.worksheet import Worksheet

from ..header_rows import MergedCells
from ..table import TOP_ROWS, SheetCell, TableError
from .sheets import CellRows, InputSheet
from .shown import joined_runs

#: How a workbook spells a control character, such as the return in a pasted line break.
_ESCAPED = re.compile(r"_x(00[01][0-9A-F])_")
_HEIGHTS = {"superscript": 1, "subscript": -1}
_MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
#: A cell that is in the file with no value: it is only styled, or a formula with no result.
_UNSAVED = SheetCell(None)


@contextmanager
def xlsx_sheets(path: Path) -> Iterator[list[InputSheet]]:
    with path.open("rb") as file:  # Given a path, openpyxl would go by its suffix.
        if b"purl.oclc.org/ooxml" in _part(file, "_rels/.rels"):
            raise TableError(
                path,
                "this workbook is saved as Strict Open XML, which esdkit does not read. "
                'Save it as "Excel Workbook (.xlsx)".',
            )
        with closing(_load(file, values=True)) as book:
            yield [
                InputSheet(
                    sheet.title,
                    sheet.sheet_state == "visible",
                    list(islice(_rows(sheet), TOP_ROWS)),
                    partial(_read, file, sheet),
                )
                for sheet in book.worksheets
            ]


def _load(file: IO[bytes], values: bool) -> openpyxl.Workbook:
    return openpyxl.load_workbook(
        file, read_only=True, data_only=values, keep_links=False, rich_text=True
    )


def _part(file: IO[bytes], name: str) -> bytes:
    with zipfile.ZipFile(file) as archive:
        return archive.read(name)


def _read(file: IO[bytes], sheet: Worksheet) -> tuple[CellRows, list[MergedCells]]:
    # A read-only sheet tells neither its merged cells nor the raised text of its inline strings.
    xml = _part(file, sheet._worksheet_path)
    rows = list(_rows(sheet))
    if b"vertAlign" in xml:
        _raise_inline_text(rows, xml)
    if re.search(rb"[<:]f[ />]", xml):
        _expose_formulas(rows, file, sheet.title)
    spans = re.findall(rb"mergeCell ref=[\"']([A-Z0-9:]+)", xml)
    corners = (range_boundaries(span.decode()) for span in spans)
    return rows, [
        MergedCells(range(top - 1, bottom), range(left - 1, right))
        for left, top, right, bottom in corners
    ]


def _rows(sheet: Worksheet) -> Iterator[list[SheetCell]]:
    sheet.reset_dimensions()  # Some programs state a wrong size, which would cut rows off.
    for row in sheet.iter_rows():
        yield [
            _UNSAVED
            if cell.value is None and cell.data_type == "n" and cell.number_format
            else SheetCell(_plain_value(cell.value), cell.number_format or "General")
            for cell in row
        ]


def _plain_value(value: object) -> object:
    if isinstance(value, CellRichText):
        value = joined_runs(
            (run, 0) if isinstance(run, str) else (run.text, _HEIGHTS.get(run.font.vertAlign, 0))
            for run in value
        )
    if isinstance(value, str) and "_x00" in value:
        return _ESCAPED.sub(lambda code: chr(int(code[1], 16)), value)
    return value


def _raise_inline_text(rows: CellRows, xml: bytes) -> None:
    row = 0
    for line in ElementTree.fromstring(xml).iter(f"{_MAIN}row"):
        row, column = int(line.get("r", row + 1)), 0
        for cell in line:
            place = cell.get("r")
            column = coordinate_to_tuple(place)[1] if place else column + 1
            if cell.find(f".//{_MAIN}vertAlign") is not None:
                text = _plain_value(CellRichText.from_tree(cell.find(f"{_MAIN}is")))
                rows[row - 1][column - 1] = rows[row - 1][column - 1]._replace(value=text)


def _expose_formulas(rows: CellRows, file: IO[bytes], name: str) -> None:
    """A formula that was never calculated becomes its text, so as not to pass for empty or 0.

    A program that cannot calculate saves no results, or 0 for all and asks for a recalculation.
    """
    stale = re.search(rb'fullCalcOnLoad="(1|true)"', _part(file, "xl/workbook.xml"))
    with closing(_load(file, values=False)) as book:
        book[name].reset_dimensions()
        formulas = {
            (cell.row - 1, cell.column - 1): str(getattr(cell.value, "text", cell.value))
            for row in book[name].iter_rows()
            for cell in row
            if cell.data_type == "f"
        }
    placeholders = stale and not any(rows[row][column].value for row, column in formulas)
    for (row, column), text in formulas.items():
        if placeholders or rows[row][column] is _UNSAVED:
            rows[row][column] = SheetCell(text)
