"""Each block of a sheet as Word's own paragraphs, tables and equations.

python-docx searches the document for each paragraph, style and cell that it adds, which is slow in
a long report. So the body is built from its elements, and styles go by their ids.
"""

import io
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from docx.document import Document

from ..charts import RatioChart
from ..columns import PADDING, column_widths
from ..document import (
    Block,
    Bullets,
    Contents,
    DisplayedEquation,
    Grid,
    Heading,
    Line,
    Paragraph,
    Sheet,
    Side,
    SideBySide,
)
from ..notation import Display, width
from .drawing import chart_drawing
from .elements import element, field_end, field_start
from .omml import displayed
from .runs import runs
from .styles import BODY, SMALL, TEXT_WIDTH, blank_document

#: Lengths are in twentieths of a point.
_TWIPS = 20
_PAGE, _NUMBER = TEXT_WIDTH.twips, 860
#: A figure must never wrap for want of a fraction of a point.
_SLACK = 1.02
#: A table or an equation with at most so many rows stays on one page.
_UNBROKEN_ROWS = 8
_BARS_ON_A_PAGE = 22


def as_word(sheet: Sheet) -> bytes:
    document = blank_document(sheet)
    end = document.element.body[-1]
    for each in _Body(sheet, document).elements():
        end.addprevious(each)
    file = io.BytesIO()
    document.save(file)
    return file.getvalue()


class _Body:
    def __init__(self, sheet: Sheet, document: Document) -> None:
        self.sheet, self.document = sheet, document
        self.chapters = self.charts = 0

    def elements(self) -> Iterator[Any]:
        yield _paragraph(runs([self.sheet.title]), "Title")
        yield _paragraph(runs([self.sheet.subtitle]), "Subtitle")
        if self.sheet.byline:
            yield _paragraph(runs([self.sheet.byline]))
        for block in self.sheet.blocks:
            yield from self._block(block)

    def _block(self, block: Block) -> Iterable[Any]:
        match block:
            case Heading(1):
                return [self._chapter(block)]
            case Heading():
                return [_paragraph(runs([block.text]), f"Heading{self.sheet.depth(block)}")]
            case Paragraph():
                return [_paragraph(runs(block.line), stays=block.leads)]
            case Bullets():
                return [_paragraph(runs(line), "ListBullet") for line in block.lines]
            case Grid():
                return _grid(block)
            case DisplayedEquation():
                return _equation(block)
            case SideBySide():
                sides = [_cell(_side(side), _PAGE // 2) for side in (block.left, block.right)]
                return _table([_row(sides)], [_PAGE // 2] * 2)
            case Contents():
                return self._contents()
            case RatioChart():
                return self._chart(block)

    def _chapter(self, heading: Heading) -> Any:
        self.chapters += 1
        content = [
            element("w:bookmarkStart", id=self.chapters, name=_bookmark(self.chapters)),
            *runs([f"{self.chapters}. {heading.text}"]),
            element("w:bookmarkEnd", id=self.chapters),
        ]
        page_break = element("w:pageBreakBefore") if heading.new_page else None
        return _paragraph(content, "Heading1", page_break)

    def _contents(self) -> list[Any]:
        """Word's own table of contents, with links. Only Word could know the page numbers."""
        entries = [
            [element("w:hyperlink", *runs([f"{number}. {title}"]), anchor=_bookmark(number))]
            for number, title in enumerate(self.sheet.chapters, 1)
        ]
        if not entries:
            return []
        entries[0][:0] = field_start(r'TOC \o "1-1" \h')
        entries[-1].append(field_end())
        title = _paragraph(runs(["Contents"]), "TOCHeading")
        return [title, *(_paragraph(entry, "toc1") for entry in entries)]

    def _chart(self, chart: RatioChart) -> Iterator[Any]:
        for start in range(0, len(chart.bars), _BARS_ON_A_PAGE):
            self.charts += 1
            part = replace(chart, bars=chart.bars[start : start + _BARS_ON_A_PAGE])
            yield _paragraph([element("w:r", chart_drawing(self.document, part, self.charts))])


def _bookmark(chapter: int) -> str:
    return f"_Toc{chapter:06}"


def _paragraph(content: Iterable[Any], style: str = "", *layout: Any, stays: bool = False) -> Any:
    """One that `stays` is kept on the page of the next."""
    properties = element(
        "w:pPr",
        element("w:pStyle", val=style) if style else None,
        element("w:keepNext") if stays else None,
        *layout,
    )
    return element("w:p", properties, *content)


def _grid(grid: Grid) -> list[Any]:
    def cells(lines: Sequence[Line], style: str, stays: bool) -> list[Any]:
        texts = [_paragraph(runs(line), style, stays=stays) for line in lines]
        if grid.is_heading(lines):
            return [_cell(texts, sum(sizes), element("w:gridSpan", val=len(sizes)))]
        shade = "E9EDF2" if lines is grid.header else "auto"
        return [
            _cell([text], size, element("w:shd", val="clear", fill=shade))
            for text, size in zip(texts, sizes, strict=True)
        ]

    em = _TWIPS * SMALL * _SLACK
    sizes = [int(size * em) for size in column_widths(grid, _PAGE / em)]
    rows = [_row(cells(grid.header, "TableHeading", True), element("w:tblHeader"))]
    for number, lines in enumerate(grid.rows, 1):
        stays = number < len(grid.rows) <= _UNBROKEN_ROWS
        style = "TableHeading" if grid.is_heading(lines) else "TableText"
        rows.append(_row(cells(lines, style, stays)))
    return _table(rows, sizes, "SheetTable")


def _equation(shown: DisplayedEquation) -> list[Any]:
    """In a table without lines: Word shrinks an equation that has text in its paragraph."""
    lines = list(_lines(shown.display))
    number = runs([f"({shown.number})" if shown.number else ""])
    label = _paragraph(number, "Equation", element("w:jc", val="right"))
    cells = [
        _cell(lines, _PAGE - _NUMBER),
        _cell([label], _NUMBER, element("w:vAlign", val="center")),
    ]
    return _table([_row(cells, may_break=len(lines) > _UNBROKEN_ROWS)], [_PAGE - _NUMBER, _NUMBER])


def _lines(display: Display) -> Iterator[Any]:
    first, *others = display.lines
    yield _paragraph([displayed(display.left + first)], "Equation")
    indent = int(width(display.left) * BODY * _TWIPS)
    for line in others:
        yield _paragraph([displayed(line)], "Equation", element("w:ind", left=indent))


def _side(side: Side) -> list[Any]:
    title = _paragraph(runs([side.title]), "TableHeading")
    return [title, *_lines(side.display), _paragraph(runs(side.note), "TableText")]


def _cell(paragraphs: Iterable[Any], size: int, *properties: Any) -> Any:
    own = element("w:tcPr", element("w:tcW", w=size, type="dxa"), *properties)
    return element("w:tc", own, *paragraphs)


def _row(cells: Iterable[Any], *properties: Any, may_break: bool = False) -> Any:
    own = element("w:trPr", None if may_break else element("w:cantSplit"), *properties)
    return element("w:tr", own, *cells)


def _table(rows: Iterable[Any], sizes: Sequence[int], style: str = "") -> list[Any]:
    """With the thin paragraph that keeps the next table from joining it."""
    margin = int(PADDING / 2 * SMALL * _TWIPS)
    margins = (element(f"w:{side}", w=margin, type="dxa") for side in ("left", "right"))
    properties = element(
        "w:tblPr",
        element("w:tblStyle", val=style) if style else None,
        element("w:tblW", w=sum(sizes), type="dxa"),
        element("w:tblLayout", type="fixed"),
        element("w:tblCellMar", *margins),
    )
    columns = element("w:tblGrid", *(element("w:gridCol", w=size) for size in sizes))
    return [element("w:tbl", properties, columns, *rows), _paragraph([], "AfterTable")]
