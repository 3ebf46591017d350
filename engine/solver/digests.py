"""A short fingerprint of all that a run's results rest on, apart from the values given.

It is made from what the scenario says, so neither wording nor the layout of the graph enters it.
"""

import hashlib
import json
from collections.abc import Mapping

from ..expression.text import as_text
from ..expression.tree import Expr, Number, map_children
from ..model.formulas import Formula, When
from ..model.tables import Key, Lookup
from ..model.variables import Variable
from ..quantities.units import Unit
from .graph import Graph
from .steps import Step


def digest(graph: Graph) -> str:
    checks = [each.check for each in graph.conditions if each.check and each.fails]
    tested = (name for each in graph.conditions if each.fails for name in each.inputs)
    criteria = (criterion for search in graph.searches for criterion in search.criteria)
    deciding = [criterion.name for criterion in criteria if criterion.is_output]
    used = graph.upstream(*graph.outputs, *deciding, *tested)
    facts = {
        "variables": {name: _step(graph.steps[name]) for name in sorted(used)},
        "worst case by": deciding,
        "inputs of instances": sorted((n, x.value, x.side) for n, x in graph.presets.items()),
        "checks": sorted(_arithmetic(check.test) for check in checks),
    }
    return hashlib.sha256(json.dumps(facts).encode()).hexdigest()[:16]


def _step(step: Step) -> list[object]:
    source: object = None
    if step.formula:
        source = _formula(step.formula)
    elif step.selection:
        source = _look_up(step.selection.lookup)
    elif step.origin == "default" and step.variable.default:
        source = step.variable.default.value
    return [_variable(step.variable), source]


def _variable(variable: Variable) -> list[object]:
    classes = sorted((choice.name, choice.parent or "") for choice in variable.choices.values())
    traits = [variable.worst, variable.keeps_range, variable.in_water]
    if variable.is_difference:
        traits.append("difference")
    if variable.unit.basis:
        traits.append(variable.unit.basis)
    return [variable.kind, _unit(variable.unit), variable.bounds, *traits, classes]


def _formula(formula: Formula) -> list[object]:
    form = formula.form
    units: Mapping[str, Unit] | None = form.units
    printed = None if units is None else {name: _unit(units[name]) for name in sorted(units)}
    facts = [_arithmetic(form.equation.right), printed, _when(formula.when)]
    return [*facts, formula.if_given] if formula.if_given else facts


def _look_up(lookup: Lookup) -> list[object]:
    entries = [
        [*map(_key, entry.keys), entry.cell.low, entry.cell.high] for entry in lookup.entries
    ]
    facts: list[object] = [lookup.inputs, sorted(lookup.optional), entries]
    return [*facts, "linear"] if lookup.interpolates else facts


def _key(key: Key) -> object:
    if key is None:
        return None
    bands = [(band.low, band.high, band.has_low, band.has_high) for band in key.bands]
    return [sorted(key.choices), bands, key.unknown]


def _when(when: When) -> object:
    return {name: sorted(when[name]) for name in sorted(when)}


def _unit(unit: Unit) -> object:
    dimension = sorted((name, str(power)) for name, power in unit.dimension.items())
    return [float(unit.factor), float(unit.offset), dimension]


def _arithmetic(expr: Expr) -> str:
    """With each number as its exact value, so that 0.50 is 0.5."""

    def exact(node: Expr) -> Expr:
        if isinstance(node, Number):
            return Number(node.value, f"<{node.value}>")
        return map_children(node, exact)

    return as_text(exact(expr))
