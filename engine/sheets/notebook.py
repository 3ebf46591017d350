"""How a scenario and a result show themselves in a notebook."""

from collections.abc import Iterable

import numpy as np

from ..model.scenario import Model
from ..solver import Outcome
from .document import Block, Code, DisplayedEquation, Line, Sheet, grid, section
from .equations import WIDE, equation
from .html import embedded
from .latex_math import aligned_rows, escaped
from .phrases import unit_of
from .reference import equation_blocks
from .symbols import symbols_for
from .worked import calculation, subtitle, warnings


def model_html(model: Model) -> str:
    return embedded(Sheet(model.title, model.id, list(equation_blocks(model)), WIDE))


def model_latex(model: Model) -> str:
    return _aligned(model, equation_blocks(model))


def outcome_html(outcome: Outcome) -> str:
    model = outcome.graph.model
    return embedded(Sheet(model.title, subtitle(model), _blocks(outcome), WIDE))


def outcome_latex(outcome: Outcome) -> str:
    return _aligned(outcome.graph.model, _blocks(outcome))


def _blocks(outcome: Outcome) -> list[Block]:
    """Arrays cannot be put into an equation, so their steps stay in symbols."""
    if not any(isinstance(value, np.ndarray) for value in outcome.values):
        return calculation(outcome, {}, {}, WIDE)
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
        *warnings(outcome),
    ]


def _aligned(model: Model, blocks: Iterable[Block]) -> str:
    rows = [
        row for b in blocks if isinstance(b, DisplayedEquation) for row in aligned_rows(b.display)
    ]
    body = " \\\\\n".join(rows) or rf"\text{{{escaped(model.id)}}}"
    return f"$$\\begin{{aligned}}\n{body}\n\\end{{aligned}}$$"
