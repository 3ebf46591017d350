"""Sheets through the command line, compiled by pdflatex and read back by pdftotext."""

import html
import re
import shlex
import shutil
import subprocess
from xml.etree import ElementTree

import numpy as np
import pytest

import esdkit
from esdkit.registry.library import Library
from esdkit.sheets.formats import fullest_example, worked_sheet
from esdkit.solver import Solver

PACKS = sorted({name.partition(".")[0] for name in Library().paths})
ODD = r"5 % & a_b #1 \input{x} <b> x=y $z$ ~^ a--b µ ° ³"
RINSE = f"""
scenario: demo.rinse
title: '{ODD}'
about: '[1] {ODD} | *a* α ≥ 中'
variables:
  C: {{unit: kg/m^3, symbol: '\\write18{{x}}', about: '{ODD}'}}
  V: {{unit: m^3/d, default: 0.5, ref: Table 2}}
  part: {{choices: [racks, '{ODD}']}}
  F: {{}}
  E: {{unit: kg/d, symbol: 'Elocal_{{water}}'}}
  E_twice: {{unit: kg/d}}
formulas:
  - equation: E_twice = 2 * E
  - equation: E = C * V * (1 - F)
    ref: Eq. 3
    printed: E = C * V * (1 + F)
tables:
  - {{ref: Table 4, keys: [part], gives: [F], rows: [[racks, 0.1-0.2], ['{ODD}', 0.5]]}}
outputs: [E, E_twice]
errata:
  - {{title: A wrong sign, findings: [derivation E], slip: E, warning: Eq. 3 adds.}}
"""
VALUES = ("C=2e-6 g/L", "part=racks")


@pytest.fixture
def sheet(cli, write, tmp_path):
    def sheet(suffix, *words, source=RINSE):
        path = tmp_path / f"sheet{suffix}"
        result = cli("sheet", write(source), *words, "-o", path)
        assert result.exit_code == 0, result.output
        return path

    return sheet


def compile_cleanly(path):
    """Gives the text of the pages."""
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", path.name]
    done = subprocess.run(command, cwd=path.parent, capture_output=True)
    log = path.with_suffix(".log").read_text(errors="replace")
    assert not re.findall(r"^(?:!|Overfull|Missing character).*", log, re.M)
    assert done.returncode == 0
    return text_of(path.with_suffix(".pdf"))


def text_of(pdf):
    return " ".join(subprocess.check_output(["pdftotext", pdf, "-"], text=True).split())


def in_order(text, *parts):
    return re.search(".*".join(map(re.escape, parts)), text, re.S)


@pytest.mark.parametrize("pack", PACKS)
def test_a_pack_compiles_within_its_margins(cli, tmp_path, pack):
    assert cli("sheet", pack, "-o", tmp_path / "pack.tex").exit_code == 0
    text = compile_cleanly(tmp_path / "pack.tex")
    assert "Contents" in text
    assert all(name in text for name in Library().paths if name.startswith(f"{pack}."))


def test_a_worked_sheet_of_every_scenario_compiles_within_its_margins(tmp_path):
    library, bodies = Library(), []
    for document in library.scenarios():
        solver = Solver(library.load(document.id))
        source = worked_sheet(solver, fullest_example(solver)[0], ".tex").decode()
        preamble, body = source.removesuffix("\\end{document}\n").split("\\begin{document}")
        bodies.append(body)
    whole = preamble + "\\begin{document}" + "\\clearpage".join(bodies) + "\\end{document}"
    (tmp_path / "all.tex").write_text(whole, encoding="utf-8")
    assert compile_cleanly(tmp_path / "all.tex").count("Worked calculation") == len(bodies)


def test_fragments_fit_a_plain_article(cli, sheet, tmp_path):
    cli("sheet", "sperc.scaling", "--fragment", "-o", tmp_path / "scaling.tex")
    assert "documentclass" not in sheet(".tex", *VALUES, "--fragment").read_text("utf-8")
    (tmp_path / "dossier.tex").write_text(
        r"\documentclass{article}\usepackage{amsmath,booktabs,longtable,siunitx}"
        r"\begin{document}\input{sheet}\input{scaling}\end{document}"
    )
    assert in_order(compile_cleanly(tmp_path / "dossier.tex"), "Results", "Parameters")


def test_very_long_things_stay_inside_the_margin(sheet):
    names = [f"Q_{'stream' * 3}_{i}" for i in range(24)]
    total = " + ".join(names)
    source = f"""
        scenario: demo.long
        title: {"Unbroken" * 20}
        variables:
          {"W" * 90}: {{about: "https://example.org/{"path" * 60}"}}
          {(chr(10) + " " * 10).join(f"{name}: {{default: 1.23456e-7}}" for name in names)}
        formulas:
          - equation: {"W" * 90} = sqrt({total}) / ({total})^2 if {total} > 0 else exp({total})
        outputs: [{"W" * 90}]
        """
    assert "Equations" in compile_cleanly(sheet(".tex", source=source))
    assert "Calculation" in compile_cleanly(sheet(".tex", f"{names[0]}=-1e-9", source=source))


def test_a_worked_sheet(sheet):
    text = sheet(".md", *VALUES).read_text("utf-8")
    assert in_order(
        text,
        *("## Results", r"$9{\times}10^{-7}$"),  # 2e-6 * 0.5 * (1 - 0.1)
        *("## Warnings", "Eq. 3 adds. The corrected form was used."),
        *("## Inputs", "given as 2e-6 g/L", "Table 4: racks; the lower end", "default, Table 2"),
        *("## Calculation", "Eq. 3", r"\cdot V \cdot (1 - F)", r"\cdot (1 - 0.1)", r"\tag{1}"),
        f"esdkit {esdkit.__version__}",
    )


def test_a_reference_sheet(sheet):
    text = sheet(".md").read_text("utf-8")
    assert in_order(
        text,
        "| Symbol | Meaning | Unit | Default | Source |",
        *("(1 - F)", r"\tag{1}", r"2 \cdot", r"\tag{2}"),  # Not the order of the file.
        *("### Table 4", "| racks | 0.1-0.2 |"),
        *("A wrong sign", "| Printed | Corrected |", "(1 + F)$ | ", "(1 - F)$ |"),
    )


def test_a_derivation_shows_its_steps(cli, tmp_path):
    cli("sheet", "rubber.abrasion", "-o", tmp_path / "a.md")
    text = (tmp_path / "a.md").read_text("utf-8")
    assert in_order(text, "## Derivations", "Step 1.", "Step 2.", "The claim is", "Proved.")


def test_options_and_the_command_that_reproduces(cli, sheet, write, monkeypatch):
    inputs = write("C: 4\npart: racks", "inputs.yaml")
    path = sheet(".md", "--inputs", inputs, "--as-printed", "--want", "E")
    text = path.read_text("utf-8")
    assert "| 2.4 | kg/d |" in text  # 4 * 0.5 * (1 + 0.2)
    assert "twice" not in text
    words = shlex.split(re.search("`esdkit (.*)`", text)[1])
    monkeypatch.chdir(path.parent)
    assert "2.4 kg/d" in cli(*words).output


def test_the_digest_follows_the_formulas_alone(sheet):
    def digest(source, *values):
        text = sheet(".md", *values, source=source).read_text("utf-8")
        return re.search("used: ([0-9a-f]{16})", text)[1]

    same = digest(RINSE, *VALUES)
    assert digest(RINSE.replace("Eq. 3", "Eq. 4"), "C=1", "part=racks") == same
    for old, new in (("2 * E", "3 * E"), ("default: 0.5", "default: 0.6"), ("0.1-0.2", "0.1-0.3")):
        assert digest(RINSE.replace(old, new), *VALUES) != same


@pytest.mark.parametrize("values", [(), ("C=1", f"part={ODD}")])
def test_text_stays_text(sheet, values):
    pages = text_of(sheet(".pdf", *values))  # pdftotext reads ³ as 3.
    assert ODD.replace(" ", "").replace("³", "3") in pages.replace(" ", "")
    page = sheet(".html", *values).read_text("utf-8")
    assert html.escape(ODD) in page
    assert not re.search("<b>|<script|<link|src=|url\\(|@import", page)
    ElementTree.fromstring(re.search("<article.*</article>", page, re.S)[0])
    markdown = sheet(".md", *values).read_text("utf-8")
    assert r"# 5 % \& a_b \#1 \\input{x} \<b\> x=y \$z\$ \~^ a--b µ ° ³" in markdown


@pytest.mark.parametrize(
    ("words", "name", "message"),
    [
        (["rubber.abrasion", "Q_annual=oops"], "old.html", "Q_annual cannot be"),
        (["rubber.abrasion", "MW=1"], "old.xlsx", "cannot be calculated"),
        (["rubber", "MW=1"], "old.md", "rubber is a pack"),
        (["rubber"], "old.xlsx", "one scenario"),
        (["rubber"], "old.doc", ".docx, .tex, .pdf, .html, .md or .xlsx"),
        (["rubber", "--fragment"], "old.html", "--fragment is for a .tex"),
        (["rubber.point_source"], "old.pdf", "write an .html sheet"),
    ],
)
def test_a_failed_run_leaves_the_file_alone(cli, tmp_path, monkeypatch, words, name, message):
    monkeypatch.setenv("PATH", str(tmp_path))
    (tmp_path / name).write_text("old")
    result = cli("sheet", *words, "-o", tmp_path / name)
    assert result.exit_code == 2
    assert message in result.output
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_tex_runs_without_shell_escape_and_its_complaint_is_shown(cli, write, monkeypatch):
    engine = write(f'#!{shutil.which("sh")}\necho "! No good: $1."\nexit 1\n', "pdflatex")
    engine.chmod(0o755)
    monkeypatch.setenv("PATH", str(engine.parent))
    result = cli("sheet", "rubber.point_source", "-o", engine.with_name("a.pdf"))
    assert "could not compile the sheet: No good: -no-shell-escape." in result.output


def test_a_notebook_shows_equations(write):
    scenario = esdkit.load(write(RINSE))
    result = scenario.run({"C": 4, "part": "racks"})
    assert r"\cdot V \cdot (1 - F)" in scenario._repr_latex_()
    assert r"= 1.8\ \mathrm{kg/d}" in result._repr_latex_()
    assert "<mi>Elocal</mi>" in scenario._repr_html_()
    assert "<mn>1.8</mn>" in result._repr_html_()
    assert "[1.8 3.6]" in scenario.run({"C": np.array([4, 8]), "part": "racks"})._repr_html_()


def test_what_was_not_calculated_is_said_in_words(sheet):
    source = RINSE.replace("outputs: [E, E_twice]", "outputs: [E, V]")
    text = sheet(".md", "part=racks", source=source).read_text()
    assert "**Not calculated:** E; give C." in text
