"""A chart that Word draws itself. xlsxwriter writes it, and the workbook that holds its data."""

import io
import zipfile
from typing import Any

import xlsxwriter
from docx.document import Document
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.oxml import serialize_part_xml
from docx.opc.part import Part
from docx.oxml.ns import nsdecls, nsmap, qn
from docx.oxml.parser import parse_xml

from ..charts import RatioChart
from ..native_chart import COLUMNS, chart_size, native_chart
from .elements import element, storable

_EMU_PER_PIXEL = 9525
_DRAWING = f"""<w:drawing {nsdecls("w", "wp", "a", "c", "r")}><wp:inline>
<wp:extent cx="{{width}}" cy="{{height}}"/>
<wp:docPr id="{{number}}" name="Chart {{number}}" descr="A bar chart of risk ratios"/>
<a:graphic><a:graphicData uri="{nsmap["c"]}"><c:chart r:id="{{link}}"/></a:graphicData></a:graphic>
</wp:inline></w:drawing>"""


def chart_drawing(document: Document, chart: RatioChart, number: int) -> Any:
    """Adds the chart to the document's file, and gives what shows it in a run."""
    package, data = document.part.package, _workbook(chart)
    name = package.next_partname("/word/embeddings/data%d.xlsx")
    book = Part(name, CONTENT_TYPE.SML_SHEET, data, package)
    name = package.next_partname("/word/charts/chart%d.xml")
    part = Part(name, CONTENT_TYPE.DML_CHART, package=package)
    with zipfile.ZipFile(io.BytesIO(data)) as files:
        drawn = parse_xml(files.read("xl/charts/chart1.xml"))
    source = element("c:externalData")
    source.set(qn("r:id"), part.relate_to(book, RELATIONSHIP_TYPE.PACKAGE))
    drawn.replace(drawn.find(qn("c:printSettings")), source)
    part._blob = serialize_part_xml(drawn)
    width, height = (_EMU_PER_PIXEL * size for size in chart_size(chart))
    link = document.part.relate_to(part, RELATIONSHIP_TYPE.CHART)
    return parse_xml(_DRAWING.format(width=width, height=height, number=number, link=link))


def _workbook(chart: RatioChart) -> bytes:
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        page = book.add_worksheet("Chart")
        page.write_row(0, 0, COLUMNS)
        for row, bar in enumerate(chart.bars, 1):
            page.write_string(row, 0, storable(bar.label))
            page.write_row(row, 1, chart.reach(bar))
        page.insert_chart(0, len(COLUMNS) + 1, native_chart(book, chart, "Chart", 1))
    return file.getvalue()
