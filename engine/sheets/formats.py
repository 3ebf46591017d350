"""A sheet as the bytes of a file, in the format that a suffix names."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from ..errors import Error, extra, listing, quoted
from ..model.inputs import read_inputs
from ..model.scenario import Model
from ..solver import Solver
from .document import Sheet
from .html import as_html
from .latex import as_latex
from .markdown import as_markdown
from .options import PLAIN, SheetOptions
from .pdf import compiled
from .reference import reference
from .report.chapters import report
from .runs import WrittenRun, run_for_sheet
from .worked import worked

MEDIA_TYPES = {
    ".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    ".tex": "application/x-tex",
    ".pdf": "application/pdf",
    ".html": "text/html",
    ".md": "text/markdown",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def sheet_file(
    solver: Solver,
    suffix: str,
    inputs: Mapping[str, Any] | None = None,
    *,
    want: tuple[str, ...] = (),
    solve_for: str | None = None,
    title: str = "",
    author: str = "",
    unfold: bool = False,
    fragment: bool = False,
) -> bytes:
    """An assessment's report, a worked calculation or, with no inputs, the reference sheet."""
    check_format(suffix, fragment)
    options = SheetOptions(title, author, unfold, fragment)
    if inputs is None and not want and solve_for is None:
        return reference_sheet([solver.model], suffix, options)
    return worked_sheet(solver, inputs or {}, suffix, want, solve_for, options)


def reference_sheet(models: Sequence[Model], suffix: str, options: SheetOptions = PLAIN) -> bytes:
    """The sheet of one file, or of a pack's. A workbook starts from the document's example."""
    check_format(suffix, options.fragment)
    if len(models) == 1 and models[0].assessment:
        return worked_sheet(Solver(models[0]), {}, suffix, options=options)
    if suffix != ".xlsx":
        return written(
            options.signed(reference(models, options.for_format(suffix).room)),
            suffix,
            options.fragment,
        )
    if len(models) > 1:
        raise Error("A workbook calculates one scenario. Name one; esdkit list shows them.")
    solver = Solver(models[0])
    raw, example = fullest_example(solver)
    return _workbook(replace(run_for_sheet(solver, raw), example=example), options)


def worked_sheet(
    solver: Solver,
    raw: Mapping[str, Any],
    suffix: str,
    want: tuple[str, ...] = (),
    solve_for: str | None = None,
    options: SheetOptions = PLAIN,
) -> bytes:
    check_format(suffix, options.fragment)
    run = run_for_sheet(solver, raw, want, solve_for)
    if suffix == ".xlsx":
        return _workbook(run, options)
    options = options.for_format(suffix)
    sheet = report(run, options) if run.is_report else worked(run, options)
    return written(options.signed(sheet), suffix, options.fragment)


def check_format(suffix: str, fragment: bool) -> None:
    if suffix not in MEDIA_TYPES:
        known = listing(MEDIA_TYPES, "or")
        raise Error(f"The suffix picks a sheet's format: {known}, and not {quoted(suffix)}.")
    if fragment and suffix != ".tex":
        raise Error("--fragment is for a .tex file, to \\input in another document.")


def written(sheet: Sheet, suffix: str, fragment: bool = False) -> bytes:
    if suffix == ".docx":
        with extra("docx"):
            from .word.writer import as_word
        return as_word(sheet)
    if suffix == ".pdf":
        return compiled(as_latex(sheet))
    if suffix == ".tex":
        return as_latex(sheet, fragment).encode()
    text = as_html(sheet) if suffix == ".html" else as_markdown(sheet)
    return text.encode(errors="replace")


def _workbook(run: WrittenRun, options: SheetOptions) -> bytes:
    with extra("xlsx"):
        from .workbook.book import workbook
    return workbook(run, options)


def fullest_example(solver: Solver) -> tuple[Mapping[str, Any], str]:
    """The inputs and place of the document's example that gets furthest in the scenario."""

    def reach(case: tuple[Mapping[str, Any], str]) -> tuple[int, int]:
        try:
            graph = solver.attempt(read_inputs(solver.model, case[0])).graph
        except Error:
            return -1, 0
        return len(graph.outputs), len(graph.steps)

    return max([({}, ""), *((e.inputs, e.ref) for e in solver.model.examples)], key=reach)
