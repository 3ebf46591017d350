"""The report of an assessment, in every format but the workbook."""

import html
import io
import re
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import docx
import pytest

import esdkit
from esdkit.registry.library import Library
from esdkit.sheets.formats import sheet_file
from esdkit.solver import Solver

EXAMPLE = Path(__file__).parents[2] / "examples" / "assessment.yaml"
ODD = r"5 % & a_b m^3 #1 \input{x} <b> $z$"
# With no sewage plant and next to no sorption, 1 kg/d gives 1 / 2000 / 10 = 0.05 mg/L in the river.
SITE = "T_emission: 100, F_water: 0.001, F_air: 0, sewage_plant: no"
SOURCE = f"""
assessment: '{ODD}'
author: Example Ltd
date: 2026-03-01
substance:
  name: Dye 7
  cas: 50-00-0
  MW: 200
  log_Kow: {{value: 1, source: '{ODD}'}}
  Koc: {{value: 0.001, source: Study 3}}
  VP: 1
  solubility: 1000
  biodegradability: ready
  PNEC_water: 0.1
uses:
  - scenario: tgd.release
    as: low
    about: '{ODD}'
    inputs: {{Q_annual: 100 t/y, {SITE}}}
  - scenario: tgd.release
    as: high
    title: A large site
    inputs: {{Q_annual: 1000 t/y, {SITE}, DILUTION: {{value: 20, source: Gauge 4}}}}
  - {{scenario: tgd.release, as: unknown, inputs: {{{SITE}}}}}
  - scenario: rubber.abrasion
    as: wear
    inputs: {{Q_annual: 100 t/y, MW_product: 135}}
"""


@pytest.fixture(scope="module")
def solver(tmp_path_factory):
    path = tmp_path_factory.mktemp("report") / "dye.yaml"
    path.write_text(SOURCE, encoding="utf-8")
    return Solver(Library().load(path))


@pytest.fixture(scope="module")
def chapters(solver):
    return split(sheet_file(solver, ".md").decode())


def split(text):
    """The head, and then each chapter at its number."""
    return re.split(r"^## \d\. .*$", text, flags=re.M)


def test_the_head_says_what_was_assessed_by_whom_and_when(chapters):
    assert len(chapters) == 7
    for text in ("Author: Example Ltd", "Date: 2026-03-01", "**Dye 7** (CAS 50-00-0)"):
        assert text in chapters[0]


def test_the_summary_marks_what_is_above_1(chapters):
    summary = chapters[1]
    assert "**A risk ratio is above 1 for 1 of 4 uses: high.**" in summary
    assert re.search(r"\| low \| 0\.50* \|", summary)  # 0.05 / 0.1
    assert re.search(r"\| high \| \*\*2\.50*\\\*\*\* \|", summary)  # 10 / 2000 / 20 / 0.1
    assert re.search(r"█│ +low: .*\n +│█+ +high: ", summary)
    assert all(text in summary for text in ("share one sewage plant", "Regional", "People"))


def test_a_use_that_cannot_be_calculated_is_never_safe(chapters):
    summary = chapters[1]
    assert "not shown to be safe: unknown." in summary
    assert "No risk ratio is above 1 for low." in summary
    assert "| unknown | **not calculated** |" in summary
    assert re.search(r"\n +│ +unknown: not calculated", summary)
    assert "**What is missing:** give `unknown.Q_annual`" in chapters[3]
    assert "**Not calculated:** `E_water` and `E_air`." in chapters[3]


def test_a_given_highest_ratio_does_not_make_a_use_safe(solver):
    summary = split(sheet_file(solver, ".md", {"unknown.RCR_max": 0.1}).decode())[1]
    assert "not shown to be safe: unknown." in summary
    assert "No risk ratio is above 1 for low." in summary


def test_a_use_without_a_ratio_has_no_finding(chapters):
    assert "no finding on safety, for wear." in chapters[1]


def test_a_report_is_written_when_no_use_can_be_calculated(write):
    bare = "assessment: Empty\nsubstance: {name: X}\nuses: [{scenario: tgd.release, as: a}]"
    summary = split(sheet_file(Solver(Library().load(write(bare))), ".md").decode())[1]
    assert "not shown to be safe: a." in summary
    assert "No risk ratio is above" not in summary


def test_each_property_has_its_source(chapters):
    assert re.search(r"`Koc` \| 0.001 \| L/kg \| Study 3 \|", chapters[2])
    assert re.search(r"`MW` \| 200 \| g/mol \| none given \|", chapters[2])


def test_a_use_has_its_conditions_releases_and_risk(chapters):
    use = chapters[3].partition("3.2 A large site (high)")[2].partition("### 3.3")[0]
    assert re.search(r"`DILUTION` \| 20 \| – \| given, source: Gauge 4", use)
    assert "`E_water` | 10 | kg/d" in use
    assert re.search(r"\| River \| 0\.250* mg/L \| 0\.1 mg/L \| \*\*2\.50* \(above 1\)\*\*", use)


def test_departures_name_their_use(chapters):
    assert "| high | 20 | Gauge 4 | 10 | the default" in chapters[4]
    # 1.26 * 10 ** 0.81
    assert "| the substance | 0.001 L/kg | Study 3 | 8.14 L/kg | calculated" in chapters[4]


def test_the_annex_gives_once_what_the_uses_share(chapters):
    shared, _, own = chapters[5].partition("### 5.1")
    assert (shared.count("Henry's law constant"), own.count("Henry's law constant")) == (1, 0)
    assert own.count("Concentration in the river's sediment (") == 1
    assert r"\tag{as " in own


def test_a_value_of_one_use_is_not_passed_off_as_shared(solver):
    text = sheet_file(solver, ".md", {"high.VP": 7}).decode()
    own = split(text)[5].partition("### 5.2")[2].partition("### 5.3")[0]
    assert r"\mathrm{HENRY}" in own
    assert "| high | 7 Pa | none given | 1 Pa | the substance's value |" in text


def test_every_source_is_cited_with_its_caveat(solver, chapters):
    for pack in solver.model.packs_used:
        assert pack.citation in chapters[6]
        assert pack.caveat[:60] in chapters[6]
    assert re.search(f"esdkit {esdkit.__version__}. Digest .* [0-9a-f]{{16}}", chapters[6])


def test_a_ratio_that_is_not_pec_over_pnec_says_why(solver):
    uses = split(sheet_file(solver, ".md", {"log_Kow": 6}).decode())[3]
    assert re.search(r"\| Sediment \|.*partitioning: 10 \|", uses)


def test_the_assessors_text_stays_text(solver, chapters, tmp_path):
    page = sheet_file(solver, ".html").decode()
    assert page.count(html.escape(ODD)) == 5  # Title, heading, source twice, and conditions.
    ElementTree.fromstring(re.search("<article.*</article>", page, re.S)[0])
    document = docx.Document(io.BytesIO(sheet_file(solver, ".docx")))
    assert [each.text for each in document.paragraphs].count(ODD) == 2
    assert document.element.xpath("//c:chart")


@pytest.mark.parametrize("fragment", [False, True])
def test_it_compiles_within_its_margins(solver, tmp_path, fragment):
    source = sheet_file(solver, ".tex", fragment=fragment).decode()
    if fragment:
        packages = r"\documentclass{article}\usepackage{amsmath,array,booktabs,longtable}"
        source = rf"{packages}\begin{{document}}{source}\end{{document}}"
    (tmp_path / "report.tex").write_text(source, encoding="utf-8")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "report.tex"]
    subprocess.run(command, cwd=tmp_path, capture_output=True)
    log = (tmp_path / "report.log").read_text(errors="replace")
    assert not re.findall(r"^(?:!|Overfull|Missing character).*", log, re.M)


def test_the_command_writes_the_example_and_solves_in_it(cli, tmp_path):
    words = ["emulsion.RCR_max=1", "--solve-for", "emulsion.F_used", "--author", "A. N. Other"]
    assert cli("sheet", EXAMPLE, *words, "-o", tmp_path / "report.md").exit_code == 0
    text = (tmp_path / "report.md").read_text("utf-8")
    assert "Author: A. N. Other" in text
    assert "No risk ratio is above 1 for any use." in text
    assert re.search(r"Solved for:.*`emulsion.F_used`", split(text)[1])


def test_the_lines_of_an_assessors_text_stay_apart():
    about = 'about: "Closed bath\\nNo drain"'
    text = f"assessment: A\n{about}\nuses: [{{scenario: tgd.release, as: a, {about}}}]"
    report = sheet_file(Solver(Library().assessment(text, "a.yaml")), ".md").decode()
    assert report.count("Closed bath\n\nNo drain\n") == 2


def test_a_finding_says_that_its_method_is_in_doubt():
    """Only the SpERC of the example has an erratum on its method."""
    summary = split(sheet_file(Solver(Library().load(EXAMPLE)), ".md").decode())[1]
    [row] = [line for line in summary.splitlines() if "Doubtful method" in line]
    assert "(machining)" in row


def test_no_page_of_a_pdf_ends_with_a_heading():
    solver = Solver(Library().load(EXAMPLE))
    headings = set(re.findall(r"^#+ [\d. ]*(.*)", sheet_file(solver, ".md").decode(), re.M))
    pdf = sheet_file(solver, ".pdf")
    text = subprocess.check_output(["pdftotext", "-layout", "-", "-"], input=pdf).decode()
    # The very last line of a page is its number.
    ends = [page.strip().rpartition("\n")[0].rstrip() for page in text.split("\f")]
    assert headings.isdisjoint(end.rpartition("\n")[2].lstrip("0123456789. ") for end in ends)
