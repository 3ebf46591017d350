"""Reads the sheets of an Excel 97-2003 workbook, with xlrd."""

import datetime
import io
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import xlrd

from ..header_rows import MergedCells
from ..table import TOP_ROWS, SheetCell, TableError
from .sheets import EMPTY, CellRows, InputSheet
from .shown import joined_runs

#: By a font's `escapement`.
_HEIGHTS = {1: 1, 2: -1}


@contextmanager
def xls_sheets(path: Path) -> Iterator[list[InputSheet]]:
    try:
        # Without a log of its own, xlrd prints its remarks on a file.
        book = xlrd.open_workbook(
            file_contents=path.read_bytes(), formatting_info=True, logfile=io.StringIO()
        )
    except Exception as error:  # A damaged file can make xlrd raise anything at all.
        what = "this workbook is password-protected or damaged. Save it as plain xlsx."
        raise TableError(path, what) from error
    with book:
        yield [
            InputSheet(each.name, not each.visibility, _rows(each, TOP_ROWS), partial(_read, each))
            for each in book.sheets()
        ]


def _read(sheet: xlrd.sheet.Sheet) -> tuple[CellRows, list[MergedCells]]:
    return _rows(sheet, sheet.nrows), [
        MergedCells(range(top, bottom), range(left, right))
        for top, bottom, left, right in sheet.merged_cells
    ]


def _rows(sheet: xlrd.sheet.Sheet, most: int) -> CellRows:
    return [
        [_cell(sheet, row, column) for column in range(sheet.row_len(row))]
        for row in range(min(most, sheet.nrows))
    ]


def _cell(sheet: xlrd.sheet.Sheet, row: int, column: int) -> SheetCell:
    cell, book = sheet.cell(row, column), sheet.book
    if cell.ctype in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
        return EMPTY
    style, value = book.xf_list[cell.xf_index], cell.value
    known = book.format_map.get(style.format_key)
    if runs := sheet.rich_text_runlist_map.get((row, column)):
        starts, fonts = zip((0, style.font_index), *runs, strict=True)
        value = joined_runs(
            (cell.value[start:end], _HEIGHTS.get(book.font_list[font].escapement, 0))
            for start, end, font in zip(starts, (*starts[1:], None), fonts, strict=True)
        )
    elif cell.ctype == xlrd.XL_CELL_ERROR:
        value = xlrd.error_text_from_code.get(value, "#VALUE!")
    elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
        value = bool(value)
    elif cell.ctype == xlrd.XL_CELL_DATE:
        value = _date_or_time(value, known.format_str or "", book.datemode)
    elif cell.ctype == xlrd.XL_CELL_NUMBER and value.is_integer() and abs(value) < 1e15:
        value = int(value)
    return SheetCell(value, known.format_str if known and known.format_str else "General")


def _date_or_time(days: float, number_format: str, date_mode: int) -> object:
    try:
        if days < 1 or "[h" in number_format.lower():
            return datetime.timedelta(seconds=round(days * 86400))
        return xlrd.xldate_as_datetime(days, date_mode)
    except OverflowError:
        return "#VALUE!"
