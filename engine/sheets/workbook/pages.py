"""Rows of cells, and the file that they become."""

import io
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_range_abs, xl_rowcol_to_cell

from ...errors import Error

_LONGEST_FORMULA = 8192
_PARAGRAPH_COLUMNS = 5
_MOST_LINES = 12
_WRAPPED = {"text_wrap": True, "valign": "top", "align": "left"}
_STYLES: dict[str, dict[str, Any]] = {
    "": _WRAPPED,
    "line": {},
    "paragraph": _WRAPPED,
    "title": {"bold": True, "font_size": 14},
    "header": _WRAPPED | {"bold": True, "bottom": 1},
    "input": _WRAPPED | {"bg_color": "#FFF6D5", "border": 1, "border_color": "#BBBBBB"},
    "result": _WRAPPED | {"bold": True},
    "alarm": _WRAPPED | {"font_color": "#B00020"},
    "banner": {"bold": True, "font_color": "#B00020"},
}


@dataclass(frozen=True)
class Cell:
    #: For a formula, the value that is cached.
    value: float | str | None = None
    formula: str = ""
    name: str = ""
    style: str = ""
    #: The formula or the values of a drop-down.
    choices: str | list[str] = ""


@dataclass
class Page:
    title: str
    widths: Sequence[float]
    rows: list[list[Cell]] = field(default_factory=list)

    def add(self, *cells: Cell | float | str | None, style: str = "") -> int:
        """Returns the row's index."""
        self.rows.append([c if isinstance(c, Cell) else Cell(c, style=style) for c in cells])
        return len(self.rows) - 1

    def heading(self, title: str, *header: str) -> int:
        """Returns the index of the first row under it."""
        if self.rows:
            self.add()
        self.add(title, style="title")
        return self.add(*header, style="header") + 1 if header else len(self.rows)

    def width(self, column: int) -> float:
        return self.widths[min(column, len(self.widths) - 1)]

    def at(self, row: int, column: int) -> str:
        return f"{self.title}!{xl_rowcol_to_cell(row, column, True, True)}"

    def span(self, first: int, last: int, column: int, last_column: int | None = None) -> str:
        return f"{self.title}!{xl_range_abs(first, column, last, last_column or column)}"


def as_bytes(pages: Iterable[Page], title: str) -> bytes:
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        book.set_properties({"title": title})
        styles = {name: book.add_format(style) for name, style in _STYLES.items()}
        for page in pages:
            if page.rows:
                _write(page, book, styles)
    return file.getvalue()


def _lines(page: Page, column: int, cell: Cell) -> int:
    """Not every program fits a row to its text, and none does for merged cells."""
    if "text_wrap" not in _STYLES[cell.style] or not isinstance(cell.value, str):
        return 1
    is_merged = cell.style == "paragraph"
    room = sum(page.widths[:_PARAGRAPH_COLUMNS]) if is_merged else page.width(column)
    may_grow = bool(cell.choices or (is_merged and cell.formula))
    return max(1 + int(1.05 * len(cell.value) / room), 2 * may_grow)


def _write(page: Page, book: Any, styles: Mapping[str, Any]) -> None:
    sheet = book.add_worksheet(page.title)
    sheet.set_landscape()
    sheet.set_paper(9)  # A4
    sheet.fit_to_pages(1, 0)
    for column in range(max(map(len, page.rows))):
        sheet.set_column(column, column, page.width(column))
    for row, cells in enumerate(page.rows):
        if (lines := max((_lines(page, *cell) for cell in enumerate(cells)), default=1)) > 1:
            sheet.set_row(row, 15 * min(lines, _MOST_LINES))
        for column, cell in enumerate(cells):
            style = styles[cell.style]
            if len(cell.formula) > _LONGEST_FORMULA:
                raise Error(
                    f"The formula of {cells[0].value} is too long for a spreadsheet's cell."
                )
            if cell.style == "paragraph":
                sheet.merge_range(row, 0, row, _PARAGRAPH_COLUMNS - 1, "", style)
            if cell.formula:
                sheet.write_formula(row, column, f"={cell.formula}", style, cell.value)
            elif isinstance(cell.value, str) and cell.value:  # `write` would run "=1+1".
                # A command line in another encoding leaves half surrogate pairs in a name.
                sheet.write_string(row, column, cell.value.encode(errors="replace").decode(), style)
            else:
                sheet.write(row, column, cell.value, style)
            if cell.name:
                book.define_name(cell.name, f"={page.at(row, column)}")
            if cell.choices:
                rule = {"validate": "list", "source": cell.choices, "ignore_blank": False}
                sheet.data_validation(row, column, row, column, rule)
