"""A sheet as the bytes of a file, in the format that a suffix names."""

from collections.abc import Mapping, Sequence
from typing import Any

from ..errors import Error, extra, listing, quoted
from ..model.inputs import read_inputs
from ..model.scenario import Model
from ..solver import Solver
from .document import Sheet
from .equations import NARROW, WIDE
from .html import as_html
from .latex import as_latex
from .markdown import as_markdown
from .pdf import compiled
from .reference import reference
from .worked import worked

MEDIA_TYPES = {
    ".tex": "application/x-tex",
    ".pdf": "application/pdf",
    ".html": "text/html",
    ".md": "text/markdown",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def reference_sheet(models: Sequence[Model], suffix: str, fragment: bool = False) -> bytes:
    """The sheet of one file, or of a pack's. A workbook starts from the document's example."""
    check_format(suffix, fragment)
    if suffix != ".xlsx":
        return _written(reference(models, NARROW if fragment else WIDE), suffix, fragment)
    if len(models) > 1:
        raise Error("A workbook calculates one scenario. Name one; esdkit list shows them.")
    solver = Solver(models[0])
    return _workbook(solver, *fullest_example(solver))


def worked_sheet(
    solver: Solver,
    raw: Mapping[str, Any],
    suffix: str,
    want: tuple[str, ...] = (),
    fragment: bool = False,
) -> bytes:
    """The calculation for these inputs, which are single values and not arrays."""
    check_format(suffix, fragment)
    if suffix == ".xlsx":
        return _workbook(solver, raw, "", want)
    sheet = worked(solver.model, raw, solver.run(raw, want), NARROW if fragment else WIDE)
    return _written(sheet, suffix, fragment)


def check_format(suffix: str, fragment: bool) -> None:
    if suffix not in MEDIA_TYPES:
        known = listing(MEDIA_TYPES, "or")
        raise Error(f"The suffix picks a sheet's format: {known}, and not {quoted(suffix)}.")
    if fragment and suffix != ".tex":
        raise Error("--fragment is for a .tex file, to \\input in another document.")


def _written(sheet: Sheet, suffix: str, fragment: bool) -> bytes:
    if suffix == ".pdf":
        return compiled(as_latex(sheet))
    if suffix == ".tex":
        return as_latex(sheet, fragment).encode()
    text = as_html(sheet) if suffix == ".html" else as_markdown(sheet)
    return text.encode(errors="replace")


def _workbook(
    solver: Solver, raw: Mapping[str, Any], example: str, want: tuple[str, ...] = ()
) -> bytes:
    inputs = read_inputs(solver.model, raw)
    outcome = solver.evaluate(inputs, want)
    with extra("xlsx"):
        from .workbook.book import WrittenRun, workbook
    return workbook(WrittenRun(solver, raw, inputs, outcome, example))


def fullest_example(solver: Solver) -> tuple[Mapping[str, Any], str]:
    """The inputs and place of the document's example that gets furthest in the scenario."""

    def reach(case: tuple[Mapping[str, Any], str]) -> tuple[int, int]:
        try:
            graph = solver.attempt(read_inputs(solver.model, case[0])).graph
        except Error:
            return -1, 0
        return len(graph.outputs), len(graph.steps)

    return max([({}, ""), *((e.inputs, e.ref) for e in solver.model.examples)], key=reach)
