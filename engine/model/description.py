"""A model's parameter table and equations as plain data."""

from typing import Any

from ..errors import listing
from .formulas import Formula
from .names import declared_name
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
        "materials": [{"whole": m.whole, "parts": list(m.parts)} for m in model.materials],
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
    } | describe_assessment(model)


def describe_assessment(model: Model) -> dict[str, Any]:
    """What the JSON of an assessment has beyond that of a scenario."""
    assessment = model.assessment
    if assessment is None:
        return {}
    uses = {
        use.name: {
            "scenario": use.scenario,
            "title": use.title,
            "about": use.about,
            "ratios": list(use.ratios),
            "notes": [*use.notes, *(() if use.highest else ["It has no risk ratio."])],
        }
        for use in assessment.uses
    }
    described = {
        "title": model.title,
        "author": assessment.author,
        "date": assessment.date,
        "substance": {"name": assessment.substance, "cas": assessment.cas},
        "uses": uses,
        "not_assessed": list(assessment.not_assessed),
    }
    return {"assessment": described}


def instances_in_words(model: Model, with_inputs: bool = True) -> dict[str, str]:
    """For each instance: what it is, what it shares, and what the file gives it."""
    given: dict[str, list[str]] = {}
    for name, preset in model.presets.values.items() if with_inputs else ():
        variable = model.variables[declared_name(name)]
        text = f"{name} = {variable.show(preset.value, exact=True)}"
        given.setdefault(variable.parts.own_instance, []).append(text)
    found = {}
    for instance in model.instances:
        sentences = [f"{instance.title.removesuffix('.')} ({instance.scenario})."]
        if instance.shared:
            sentences.append(f"It shares {listing(instance.shared)}.")
        # The inputs of a shared variable are named with the first instance.
        if inputs := [*given.pop(instance.name, ()), *given.pop("", ())]:
            sentences.append(f"The file gives {listing(inputs)}.")
        found[instance.name] = " ".join(sentences)
    return found


def _variable(variable: Variable) -> dict[str, Any]:
    return {
        "kind": variable.kind,
        "about": variable.about,
        "symbol": variable.symbol,
        "aliases": list(variable.aliases),
        "unit": str(variable.unit),
        "of": str(variable.of),
        "role": variable.role,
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
        "compares": list(variable.compares),
        "group": variable.group,
        "detail": variable.is_detail,
        "substance": variable.of_substance,
        "choices": list(variable.choices),
        "per": variable.per,
    }


def _formula(formula: Formula) -> dict[str, Any]:
    return {
        "variable": formula.target,
        "equation": formula.form.equation.text,
        "printed": [form.equation.text for form in formula.published],
        "ref": formula.ref,
        "uncertain": formula.uncertain,
        "same": [list(group) for group in formula.same],
        "when": {name: sorted(choices) for name, choices in formula.when.items()},
    }
