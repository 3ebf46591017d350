"""Reads the sheets of an OpenDocument spreadsheet, with odfdo.

Its number styles are put in Excel's notation, so that one reader serves every kind of workbook.
"""

import datetime
import io
import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, partial
from pathlib import Path

from odfdo import Document, Element
from odfdo.datatype import Duration

from ..header_rows import MergedCells
from ..table import TOP_ROWS, SheetCell, TableError
from .sheets import EMPTY, CellRows, InputSheet
from .shown import joined_runs

_MOST_ROWS, _MOST_COLUMNS, _MOST_CELLS = 1_048_576, 16_384, 50_000_000
_WHITE_SPACE = {"text:s": " ", "text:tab": "\t", "text:line-break": "\n"}
_FIGURES = {"number:scientific-number": "0.00E+00", "number:fraction": "# ??/??"}


@contextmanager
def ods_sheets(path: Path) -> Iterator[list[InputSheet]]:
    document = Document(io.BytesIO(path.read_bytes()))
    if document.manifest.get_elements("//manifest:encryption-data"):
        raise TableError(path, "this workbook is password-protected. Save it with no password.")
    styles = _OdsStyles(document)
    yield [
        InputSheet(
            _attribute(table, "table:name"),
            styles.property(_attribute(table, "table:style-name"), "table:display") != "false",
            _read(table, styles, TOP_ROWS)[0],
            partial(_read, table, styles, _MOST_ROWS),
        )
        for table in document.body.get_elements("table:table")
    ]


def _attribute(element: Element, name: str) -> str:
    return element.get_attribute_string(name) or ""


def _count(element: Element, name: str, most: int) -> int:
    return min(int(_attribute(element, name) or 1), most)


class _OdsStyles:
    """A document's styles, by name."""

    def __init__(self, document: Document) -> None:
        query = "(//office:styles|//office:automatic-styles)/*[@style:name]"
        found = (*document.styles.get_elements(query), *document.content.get_elements(query))
        self._styles = {_attribute(style, "style:name"): style for style in found}
        self.property = cache(self._property)
        self.number_format = cache(self._number_format)

    def _lineage(self, name: str) -> Iterator[Element]:
        seen = set()
        while name in self._styles and name not in seen:
            seen.add(name)
            yield self._styles[name]
            name = _attribute(self._styles[name], "style:parent-style-name")

    def _property(self, name: str, key: str) -> str:
        holders = (each for style in self._lineage(name) for each in (style, *style.children))
        return next(filter(None, (_attribute(holder, key) for holder in holders)), "")

    def _number_format(self, name: str) -> str:
        style = self._styles.get(self.property(name, "style:data-style-name"))
        if style is None:
            return "General"
        sections = []
        for case in style.get_elements("style:map"):
            condition = _attribute(case, "style:condition").removeprefix("value()")
            applied = self._styles[_attribute(case, "style:apply-style-name")]
            sections.append(f"[{condition.replace('!=', '<>')}]{_format_section(applied)}")
        return ";".join([*sections, _format_section(style)])

    def height(self, name: str) -> int:
        """1 for raised text and -1 for lowered."""
        position = self.property(name, "style:text-position").partition(" ")[0]
        if position.startswith(("sub", "-")):
            return -1
        return 1 if re.search("super|[1-9]", position) else 0


def _format_section(style: Element) -> str:
    pieces = []
    for part in style.children:
        if part.tag == "number:number":
            pieces.append(_digits(part))
        elif part.tag in _FIGURES:
            pieces.append(_FIGURES[part.tag])
        elif part.tag == "number:text-content":
            pieces.append("@")
        elif part.tag in ("number:text", "number:currency-symbol") and part.text:
            text = '"' + part.text.replace('"', "") + '"'
            if style.tag == "number:percentage-style":
                text = text.replace("%", '"%"', 1).replace('""', "")
            pieces.append(text)
    return "".join(pieces) or "General"


def _digits(number: Element) -> str:
    decimals = _attribute(number, "number:decimal-places")
    whole = "0" * _count(number, "number:min-integer-digits", 30) or "#"
    thousands = round(math.log(float(_attribute(number, "number:display-factor") or 1), 1000))
    if not decimals and whole == "0" and not thousands:
        return "General"
    if _attribute(number, "number:grouping") == "true":
        whole = f"#,##{whole}"
    return f"{whole}.{'0' * min(int(decimals or 0), 30)}".rstrip(".") + "," * thousands


def _read(table: Element, styles: _OdsStyles, most: int) -> tuple[CellRows, list[MergedCells]]:
    """Equal rows and cells are stored once, with a count. The last ones fill the whole sheet."""
    column_styles: list[str] = []
    for column in table.get_elements("descendant::table:table-column"):
        count = _count(column, "table:number-columns-repeated", _MOST_COLUMNS - len(column_styles))
        column_styles += [_attribute(column, "table:default-cell-style-name")] * count
    rows: CellRows = []
    merged: list[MergedCells] = []
    number = size = 0
    for row in table.get_elements("descendant::table:table-row"):
        cells = _row(row, number, column_styles, styles, merged)
        count = _count(row, "table:number-rows-repeated", most - number)
        if (size := size + count * len(cells)) > _MOST_CELLS:
            raise MemoryError
        if cells:
            rows += ([] for _ in range(number - len(rows)))
            rows += (list(cells) for _ in range(count))
        if (number := number + count) >= most:
            break
    return rows, merged


def _row(
    row: Element,
    number: int,
    column_styles: list[str],
    styles: _OdsStyles,
    merged: list[MergedCells],
) -> list[SheetCell]:
    """The cells up to the last filled one. Those that are merged are added to `merged`."""
    cells: list[SheetCell] = []
    position = 0
    for element in row.children:
        count = _count(element, "table:number-columns-repeated", _MOST_COLUMNS - position)
        down = _count(element, "table:number-rows-spanned", _MOST_ROWS)
        across = _count(element, "table:number-columns-spanned", _MOST_COLUMNS)
        if down * across > 1:
            columns = range(position, position + across)
            merged.append(MergedCells(range(number, number + down), columns))
        value = _value(element, styles) if element.tag == "table:table-cell" else None
        if value is not None:
            cells += [EMPTY] * (position - len(cells))
            own = _attribute(element, "table:style-name")
            own = own or _attribute(row, "table:default-cell-style-name")
            for at in range(position, position + count):
                style = own or "".join(column_styles[at : at + 1])
                cells.append(SheetCell(value, _format(element, styles.number_format(style))))
        position += count
    return cells


def _format(cell: Element, of_style: str) -> str:
    kind = _attribute(cell, "office:value-type")
    if kind == "percentage" and "%" not in of_style:
        return "0.00%"
    return {"date": "yyyy-mm-dd", "time": "[h]:mm:ss", "boolean": "General"}.get(kind, of_style)


def _value(cell: Element, styles: _OdsStyles) -> object:
    kind = _attribute(cell, "office:value-type")
    if kind == "date":
        return datetime.datetime.fromisoformat(_attribute(cell, "office:date-value"))
    if kind == "time":
        return Duration.decode(_attribute(cell, "office:time-value"))
    if kind == "boolean":
        return _attribute(cell, "office:boolean-value") == "true"
    formula = _attribute(cell, "table:formula").removeprefix("of:")
    if formula in ("=TRUE()", "=FALSE()"):
        return formula == "=TRUE()"
    figure = _attribute(cell, "office:value")
    if figure and kind != "string" and _attribute(cell, "calcext:value-type") != "error":
        return int(figure) if re.fullmatch(r"-?\d{1,15}", figure) else float(figure)
    paragraphs = [child for child in cell.children if child.tag == "text:p"]
    if not paragraphs and not kind:
        return formula or None  # One that was never calculated must not pass for empty.
    lines = (joined_runs(_runs(paragraph, 0, styles)) for paragraph in paragraphs)
    return "\n".join(lines) or _attribute(cell, "office:string-value") or None


def _runs(element: Element, height: int, styles: _OdsStyles) -> Iterator[tuple[str, int]]:
    yield element.text or "", height
    for child in element.children:
        if child.tag in _WHITE_SPACE:
            yield _WHITE_SPACE[child.tag] * _count(child, "text:c", 1000), height
        else:
            own = styles.height(_attribute(child, "text:style-name"))
            yield from _runs(child, own or height, styles)
        yield child.tail or "", height
