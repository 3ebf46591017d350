"""How a scenario and a result show themselves in a notebook."""

from collections.abc import Iterable

import numpy as np

from ..assessment.summary import shared_warnings
from ..model.scenario import Model
from ..solver import Outcome, Solver
from .document import Block, Code, DisplayedEquation, Line, Sheet, bullets, grid, section
from .equations import WIDE, equation
from .html import embedded
from .latex_math import aligned_rows, escaped
from .options import PLAIN
from .phrases import unit_of
from .reference import equation_blocks
from .report.contents import report_contents
from .report.overview import overview
from .runs import WrittenRun
from .symbols import symbols_for
from .worked import calculation, subtitle


def model_html(model: Model) -> str:
    return embedded(Sheet(model.title, model.id, _model_blocks(model), WIDE))


def model_latex(model: Model) -> str:
    return _aligned(model, _model_blocks(model))


def outcome_html(solver: Solver, outcome: Outcome) -> str:
    model = solver.model
    return embedded(Sheet(model.title, subtitle(model), _blocks(solver, outcome), WIDE))


def outcome_latex(solver: Solver, outcome: Outcome) -> str:
    return _aligned(solver.model, _blocks(solver, outcome))


def _model_blocks(model: Model) -> list[Block]:
    """An assessment has hundreds of equations, so it shows its uses."""
    if not model.assessment:
        return list(equation_blocks(model))
    rows = [(use.name, use.title, use.scenario) for use in model.assessment.uses]
    return grid(["Use", "Title", "Scenario"], rows)


def _blocks(solver: Solver, outcome: Outcome) -> list[Block]:
    if any(isinstance(value, np.ndarray) for value in outcome.values):
        return _array_blocks(outcome)
    run = WrittenRun(solver, {}, outcome.inputs, outcome)
    if not run.is_report:
        return calculation(run, PLAIN)
    warnings = bullets([[text] for text in shared_warnings(outcome)])
    return [*overview(report_contents(run, PLAIN)), *section("Warnings", warnings)]


def _array_blocks(outcome: Outcome) -> list[Block]:
    """Arrays cannot be put into an equation, so their steps stay in symbols."""
    graph = outcome.graph
    symbols = symbols_for(graph.model.variables, outcome.items)
    rows: list[list[str | Line]] = [
        [
            [symbols[name]],
            [Code(np.array2string(np.asarray(outcome[name]), precision=4, threshold=8))],
            unit_of(graph.model.variables[name]),
        ]
        for name in graph.outputs
    ]
    forms = (step.formula.form for step in graph.steps.values() if step.formula)
    return [
        *section("Results", grid(["Symbol", "Result", "Unit"], rows)),
        *section(
            "Equations", [DisplayedEquation(equation(form.equation, symbols)) for form in forms]
        ),
        *section("Warnings", bullets([[text] for text in outcome.warnings])),
    ]


def _aligned(model: Model, blocks: Iterable[Block]) -> str:
    rows = [
        row for b in blocks if isinstance(b, DisplayedEquation) for row in aligned_rows(b.display)
    ]
    body = " \\\\\n".join(rows) or rf"\text{{{escaped(model.id)}}}"
    return f"$$\\begin{{aligned}}\n{body}\n\\end{{aligned}}$$"
