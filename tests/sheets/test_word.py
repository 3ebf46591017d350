"""Word documents, opened by python-docx and converted by LibreOffice. Word itself is not tried."""

import html
import io
import re
import subprocess
import zipfile

import docx
import openpyxl
import pytest

from esdkit.registry.library import Library
from esdkit.sheets.charts import Bar, RatioChart
from esdkit.sheets.document import Sheet
from esdkit.sheets.formats import reference_sheet, sheet_file, written
from esdkit.solver import Solver

ODD = "5 % & <w:p/> {PAGE} =1+1 'a' µ ≥ 中"
SOURCE = f"""
scenario: demo.forms
title: Forms
variables:
  C: {{unit: kg/m^3, about: "{ODD}", symbol: 'over " from {{'}}
  V: {{unit: m^3/d, default: 0.5, ref: Table 2}}
  x: {{default: -4, symbol: '\\alpha_{{i}}^{{*}}'}}
  E: {{unit: kg/d, symbol: 'E_{{water}}'}}
  y: {{}}
  is_low: {{verdict: true}}
formulas:
  - equation: E = C * V / (1 + sqrt(abs(x)))
  - equation: y = ceil(x^2 / 3) + floor(log10(-x)) if x < 0 and not x == -1 else max(x, 1e-7)
  - equation: is_low = y <= 1 or y != 6
outputs: [E, y, is_low]
"""
PACK = ("rubber.abrasion", "rubber.point_source")
CHART = RatioChart(
    [Bar(f"={ODD}: 30", 30, True), Bar("Low: 0.02", 0.02), Bar("None: unknown", None)]
)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """Each document, and what LibreOffice makes of it."""
    folder = tmp_path_factory.mktemp("word")
    (folder / "forms.yaml").write_text(SOURCE, encoding="utf-8")
    library = Library()
    solver = Solver(library.load(folder / "forms.yaml"))
    files = {
        "worked": sheet_file(solver, ".docx", {"C": 12}, title=f"{ODD}\a", author=ODD),
        "pack": reference_sheet([library.load(name) for name in PACK], ".docx"),
        "chart": written(Sheet("Ratios", "", [CHART], 40), ".docx"),
    }
    for name, content in files.items():
        (folder / f"{name}.docx").write_bytes(content)
    office = ["soffice", f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--convert-to"]
    for to, names in (("pdf", files), ("odt", ["worked"])):
        documents = [f"{name}.docx" for name in names]
        subprocess.run([*office, to, *documents], cwd=folder, check=True, capture_output=True)
    return folder


def pages(pdf):
    text = subprocess.check_output(["pdftotext", "-layout", pdf, "-"], text=True)
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def test_headings_and_tables_are_words_own(folder):
    document = docx.Document(folder / "worked.docx")
    headings = [each.text for each in document.paragraphs if each.style.name == "Heading 1"]
    assert headings[:2] == ["Results", "Inputs"]
    results = document.tables[0]
    assert [cell.text for cell in results.rows[1].cells][2:] == ["2", "kg/d"]  # 12 * 0.5 / (1 + 2)
    assert results.rows[0]._tr.xpath("w:trPr/w:tblHeader")


def test_every_style_in_use_exists(folder):
    document = docx.Document(folder / "pack.docx")
    used = document.element.xpath(
        "//*[self::w:pStyle or self::w:rStyle or self::w:tblStyle]/@w:val"
    )
    assert set(used) <= {style.style_id for style in document.styles}


def test_equations_open_as_equations(folder):
    with zipfile.ZipFile(folder / "worked.odt") as files:
        objects = [files.read(n).decode() for n in files.namelist() if n.endswith("/content.xml")]
    assert len(objects) == len(docx.Document(folder / "worked.docx").element.xpath("//m:oMath"))
    everything = html.unescape("".join(objects))
    assert all(f"<{tag}" in everything for tag in ("mfrac", "msqrt", "msub", "msubsup", "mtable"))
    assert "merror" not in everything


@pytest.mark.parametrize("name", ["worked", "pack"])
def test_no_equation_shows_an_error(folder, name):
    assert "¿" not in "".join(pages(folder / f"{name}.pdf"))


def test_each_page_has_a_running_head_and_its_number(folder):
    found = pages(folder / "pack.pdf")
    assert len(found) > 2
    for number, page in enumerate(found, 1):
        assert page.startswith("Additives in the rubber industry")
        assert page.endswith(f"Page {number} of {len(found)}")


def test_the_contents_link_to_the_chapters(folder):
    body = docx.Document(folder / "pack.docx").element
    links = body.xpath("//w:hyperlink/@w:anchor")
    assert len(links) == len(PACK)
    assert links == body.xpath("//w:bookmarkStart/@w:name")


def test_text_stays_text(folder):
    document = docx.Document(folder / "worked.docx")
    assert document.paragraphs[0].text.strip() == document.core_properties.author == ODD
    shown = re.sub(r"\s", "", "".join(pages(folder / "worked.pdf")))
    assert "Author:" + ODD.replace(" ", "")[:-1] in shown  # The last one needs a font.
    assert re.search("over.from{", shown)


def test_a_chart_is_drawn_from_data_that_can_be_edited(folder):
    (page,) = pages(folder / "chart.pdf")
    assert all(text in page for text in ("Low: 0.02", "None: unknown", "0.01 0.1 1 10 100"))
    with zipfile.ZipFile(folder / "chart.docx") as files:
        data = openpyxl.load_workbook(io.BytesIO(files.read("word/embeddings/data1.xlsx"))).active
    assert list(data.values)[1:] == [
        (f"={ODD}: 30", 1, 30),
        ("Low: 0.02", 0.02, 1),
        ("None: unknown", 1, 1),
    ]
    assert data["A2"].data_type == "s"
