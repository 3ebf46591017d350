"""An empty document: its page, its styles, its running head and its page numbers."""

from datetime import UTC, datetime
from typing import Any

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from ...version import __version__
from ..document import Sheet
from .elements import element, field, storable

#: The size of the text and of a table's text, in points.
BODY, SMALL = 10, 9
TEXT_WIDTH = Mm(170)
_FONT = "Times New Roman"
_LONGEST_PROPERTY = 255
#: Parts of the template: a picture of itself, and a second copy of its styles.
_LEFT_OUT = ("/thumbnail", "/stylesWithEffects")
#: By name: the size of its text, and the space before and after it.
_PARAGRAPHS = {
    "Normal": (BODY, 0, 6),
    "Title": (18, 0, 4),
    "Subtitle": (11, 0, 8),
    "Heading 1": (14, 16, 6),
    "Heading 2": (12, 14, 4),
    "Heading 3": (10.5, 10, 3),
    "TOC Heading": (12, 10, 4),
    "toc 1": (BODY, 0, 1),
    "List Bullet": (BODY, 0, 3),
    "Table Text": (SMALL, 1.5, 1.5),
    "Table Heading": (SMALL, 3, 2),
    "Equation": (BODY, 0, 2),
    "After Table": (3, 0, 2),
    "Header": (8.5, 0, 0),
    "Footer": (8.5, 0, 0),
}


def blank_document(sheet: Sheet) -> Document:
    document = docx.Document()
    _set_styles(document)
    _set_page(document, sheet)
    _set_properties(document, sheet)
    return document


def _set_styles(document: Document) -> None:
    styles: Any = document.styles
    for name, (size, before, after) in _PARAGRAPHS.items():
        if name not in styles:
            styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, name == "toc 1").base_style = styles[
                "Normal"
            ]
        style = styles[name]
        # The template's fonts are those of its theme, which would win over a name.
        for own in style.element.xpath("w:rPr | w:pPr/w:contextualSpacing"):
            own.getparent().remove(own)
        style.font.name, style.font.size = _FONT, Pt(size)
        style.font.bold = name == "Title" or "Heading" in name
        layout = style.paragraph_format
        layout.space_before, layout.space_after, layout.line_spacing = Pt(before), Pt(after), 1
    styles["Table Heading"].paragraph_format.keep_with_next = True
    styles["toc 1"].paragraph_format.tab_stops.add_tab_stop(TEXT_WIDTH, WD_TAB_ALIGNMENT.RIGHT)
    styles["Footer"].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.CENTER
    code, flag = (styles.add_style(name, WD_STYLE_TYPE.CHARACTER).font for name in ("Code", "Flag"))
    code.name, code.size = "Courier New", Pt(8)
    flag.bold, flag.color.rgb = True, RGBColor(0xB0, 0x00, 0x20)
    rules = (("top", 8, "000000"), ("bottom", 8, "000000"), ("insideH", 2, "BBBBBB"))
    borders = (
        element(f"w:{at}", val="single", sz=size, color=colour) for at, size, colour in rules
    )
    table = styles.add_style("Sheet Table", WD_STYLE_TYPE.TABLE)
    table.element.append(element("w:tblPr", element("w:tblBorders", *borders)))
    for language in styles.element.xpath("w:docDefaults//w:lang"):
        language.set(qn("w:val"), "en-GB")


def _set_page(document: Document, sheet: Sheet) -> None:
    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin = page.right_margin = page.bottom_margin = Mm(20)
    page.top_margin, page.header_distance, page.footer_distance = Mm(22), Mm(11), Mm(10)
    page.header.paragraphs[0].text = storable(sheet.running_head)
    foot = page.footer.paragraphs[0]
    foot.add_run("Page ")
    foot._p.extend(field("PAGE", "1"))
    foot.add_run(" of ")
    foot._p.extend(field("NUMPAGES", "1"))


def _set_properties(document: Document, sheet: Sheet) -> None:
    """In place of those of python-docx's template."""
    properties = document.core_properties
    properties.title = storable(sheet.title)[:_LONGEST_PROPERTY]
    properties.author = storable(sheet.author)[:_LONGEST_PROPERTY]
    properties.comments = f"Written by esdkit {__version__}"
    properties.created = properties.modified = datetime.now(UTC)
    for links in (document.part.package.rels, document.part.rels):
        for key in [key for key, link in links.items() if link.reltype.endswith(_LEFT_OUT)]:
            del links[key]
    # With an older mode, Word would open it in "Compatibility Mode".
    for mode in document.settings.element.xpath("//w:compatSetting[@w:name='compatibilityMode']"):
        mode.set(qn("w:val"), "15")
