"""A model's parameter table and equations as plain data."""

from typing import Any

from .formulas import Formula
from .scenario import Model
from .variables import Variable


def describe(model: Model) -> dict[str, Any]:
    """What `esdkit show --json` prints."""
    return {
        "id": model.id,
        "title": model.title,
        "about": model.about,
        "citation": model.pack.citation,
        "source": model.source,
        "caveat": model.caveat,
        "outputs": list(model.outputs),
        "optional_outputs": list(model.optional_outputs),
        "instances": {
            each.name: {"scenario": each.scenario, "title": each.title} for each in model.instances
        },
        "inputs": {name: preset.value for name, preset in model.presets.values.items()},
        "variables": {name: _variable(variable) for name, variable in model.variables.items()},
        "formulas": [_formula(formula) for formula in model.formulas],
        "tables": [
            {
                "ref": table.ref,
                "title": table.title,
                "keys": list(
                    dict.fromkeys([*(k for c in table.columns for k in c.case), *table.keys])
                ),
                "gives": list(dict.fromkeys(column.variable for column in table.columns)),
                "interpolate": None if table.along is None else "linear",
            }
            for table in model.tables
        ],
    }


def _variable(variable: Variable) -> dict[str, Any]:
    return {
        "kind": variable.kind,
        "about": variable.about,
        "symbol": variable.symbol,
        "aliases": list(variable.aliases),
        "unit": str(variable.unit),
        "difference": variable.is_difference,
        "class": variable.status,
        "default": variable.default.value if variable.default else None,
        "source": variable.default.ref if variable.default else "",
        "uncertain": variable.default.uncertain if variable.default else "",
        "min": variable.minimum,
        "above": variable.above,
        "max": variable.maximum,
        "usual_min": variable.usual_minimum,
        "usual_max": variable.usual_maximum,
        "limit": variable.limit,
        "choices": list(variable.choices),
        "per": variable.per,
    }


def _formula(formula: Formula) -> dict[str, Any]:
    return {
        "variable": formula.target,
        "equation": formula.form.equation.text,
        "printed": [form.equation.text for form in formula.printed],
        "ref": formula.ref,
        "uncertain": formula.uncertain,
        "when": {name: sorted(choices) for name, choices in formula.when.items()},
    }
