"""Rows of cells, and the file that they become."""

import io
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

import xlsxwriter
from xlsxwriter.utility import xl_range_abs, xl_rowcol_to_cell

from ...expression.numeric import NOISE
from ..charts import RatioChart
from ..native_chart import chart_size, native_chart
from .syntax import legible, literal, require_within_limits

#: What a cell holds: a number, a verdict, text, or the code of an error.
Content: TypeAlias = float | str

LONGEST_TEXT = 32_767
_PARAGRAPH_COLUMNS = 5
_MOST_LINES = 24
_ROW_PIXELS = 20
_WRAPPED = {"text_wrap": True, "valign": "top", "align": "left"}
_YELLOW = _WRAPPED | {"bg_color": "#FFF6D5", "border": 1, "border_color": "#BBBBBB"}
_STYLES: dict[str, dict[str, Any]] = {
    "": _WRAPPED,
    "line": {},
    "paragraph": _WRAPPED,
    "title": {"bold": True, "font_size": 14},
    "header": _WRAPPED | {"bold": True, "bottom": 1},
    "figure": _WRAPPED | {"bg_color": "#EEF2F7"},
    "input": _YELLOW,
    # What is typed into such a cell stays as it was typed.
    "text input": _YELLOW | {"num_format": "@"},
    "result": _WRAPPED | {"bold": True},
    "ratio": _WRAPPED | {"num_format": "[<0.001]0.00E+00;[<10]0.000;0.0"},
    "alarm": _WRAPPED | {"font_color": "#B00020"},
    "banner": {"bold": True, "font_color": "#B00020"},
}
_MARKED = {"font_color": "#B00020", "bg_color": "#FDE3E3"}


class BookCell(NamedTuple):
    #: For a formula, the value that is cached.
    value: Content | None = None
    #: In braces if it is an array formula.
    formula: str = ""
    name: str = ""
    style: str = ""
    #: The range or the values of a drop-down.
    choices: str | tuple[str, ...] = ""
    #: A number above this turns the cell red.
    limit: float | None = None


@dataclass
class Worksheet:
    title: str
    #: The last one holds for all further columns.
    widths: Sequence[float]
    rows: list[list[BookCell]] = field(default_factory=list)
    #: The named ranges on it.
    ranges: dict[str, str] = field(default_factory=dict)
    #: The rows that are hidden until the reader opens them.
    folded: set[int] = field(default_factory=set)
    #: By the row where each stands: the chart, and the first row of its data.
    charts: dict[int, tuple[RatioChart, int]] = field(default_factory=dict)

    def add(self, *cells: BookCell | Content | None, style: str = "") -> int:
        """Returns the row's index."""
        row = [c if isinstance(c, BookCell) else BookCell(c, style=style) for c in cells]
        self.rows.append(row)
        return len(self.rows) - 1

    def heading(self, title: str, *header: str, about: str = "") -> int:
        """Returns the index of the first row under it."""
        if self.rows:
            self.add()
        self.add(title, style="title")
        if about:
            self.add(about, style="paragraph")
        if header:
            self.add(*header, style="header")
        return len(self.rows)

    def add_chart(self, chart: RatioChart, data: int) -> None:
        self.charts[len(self.rows)] = chart, data
        self.rows += [[] for _ in range(chart_size(chart)[1] // _ROW_PIXELS + 1)]

    def width(self, column: int) -> float:
        return self.widths[min(column, len(self.widths) - 1)]

    def at(self, row: int, column: int) -> str:
        return f"{self.title}!{xl_rowcol_to_cell(row, column, True, True)}"

    def below(self, first: int, column: int, width: int = 1) -> str:
        """The range from this row to the last one so far."""
        return self.span(first, max(first, len(self.rows) - 1), column, width)

    def span(self, first: int, last: int, column: int, width: int = 1) -> str:
        return f"{self.title}!{xl_range_abs(first, column, last, column + width - 1)}"


def beyond_noise(limit: float) -> float:
    """The limit plus the noise, so that a result which was solved to be at it is not above it."""
    return limit + abs(limit) * NOISE


def as_bytes(sheets: Iterable[Worksheet], title: str, author: str) -> bytes:
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        book.set_properties({"title": legible(title), "author": legible(author)})
        styles = {name: book.add_format(style) for name, style in _STYLES.items()}
        for sheet in sheets:
            if sheet.rows:
                _write_sheet(sheet, book, styles)
    return file.getvalue()


def _write_sheet(sheet: Worksheet, book: Any, styles: Mapping[str, Any]) -> None:
    page = book.add_worksheet(sheet.title)
    page.set_landscape()
    page.set_paper(9)  # A4
    page.fit_to_pages(1, 0)
    page.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    for column in range(max(_PARAGRAPH_COLUMNS, *map(len, sheet.rows))):
        page.set_column(column, column, sheet.width(column))
    for name, span in sheet.ranges.items():
        book.define_name(name, f"={span}")
    for row, (chart, data) in sheet.charts.items():
        page.insert_chart(row, 0, native_chart(book, chart, sheet.title, data, is_live=True))
    _write_rows(sheet, page, book, styles)


def _write_rows(sheet: Worksheet, page: Any, book: Any, styles: Mapping[str, Any]) -> None:
    for row, cells in enumerate(sheet.rows):
        lines = max((_lines(sheet, *cell) for cell in enumerate(cells)), default=1)
        outline = {"level": 1, "hidden": True} if row in sheet.folded else {}
        if lines > 1 or outline:
            page.set_row(row, 15 * min(lines, _MOST_LINES), None, outline)
        for column, cell in enumerate(cells):
            if cell.formula:
                require_within_limits(cell.formula, cells[0].value)
            _write_cell(page, row, column, cell, styles[cell.style])
            if cell.name:
                book.define_name(cell.name, f"={sheet.at(row, column)}")
            if cell.choices or cell.limit is not None:
                _write_rules(page, (row, column, row, column), cell, book)


def _lines(sheet: Worksheet, column: int, cell: BookCell) -> int:
    """Not every program fits a row to its text, and none does for merged cells."""
    if not isinstance(cell.value, str) or "text_wrap" not in _STYLES[cell.style]:
        return 1
    if cell.style == "paragraph":
        room = sum(map(sheet.width, range(_PARAGRAPH_COLUMNS)))
    else:
        room = sheet.width(column)
    may_grow = cell.choices or (cell.style == "paragraph" and cell.formula)
    return max(1 + int(1.05 * len(cell.value) / room), 2 if may_grow else 1)


def _write_cell(page: Any, row: int, column: int, cell: BookCell, style: Any) -> None:
    value = legible(cell.value)[:LONGEST_TEXT] if isinstance(cell.value, str) else cell.value
    if cell.style == "paragraph":
        page.merge_range(row, 0, row, _PARAGRAPH_COLUMNS - 1, "", style)
    if cell.formula.startswith("{"):
        page.write_array_formula(row, column, row, column, cell.formula, style, value)
    elif cell.formula:
        page.write_formula(row, column, cell.formula, style, value)
    elif isinstance(value, str) and value:  # `write` would run "=1+1".
        page.write_string(row, column, value, style)
    elif value is not None:
        page.write(row, column, value, style)


def _write_rules(page: Any, area: tuple[int, ...], cell: BookCell, book: Any) -> None:
    if cell.choices:
        source = f"={cell.choices}" if isinstance(cell.choices, str) else list(cell.choices)
        page.data_validation(*area, {"validate": "list", "source": source, "ignore_blank": False})
    if cell.limit is not None:
        x = xl_rowcol_to_cell(*area[:2])  # To a spreadsheet, text is above any number.
        test = f"=AND(ISNUMBER({x}),{x}>{literal(beyond_noise(cell.limit))})"
        above = {"type": "formula", "criteria": test}
        page.conditional_format(*area, above | {"format": book.add_format(_MARKED)})
