"""esdkit show"""

from collections.abc import Mapping
from typing import Any

import click

from ..errors import listing
from ..model.description import describe, instances_in_words
from ..model.formulas import Formula
from ..model.scenario import Model
from ..model.variables import Variable
from ..registry.library import Library
from .options import json_option, library_option
from .terminal import heading, paragraph, print_json, say, table


@click.command("show")
@click.argument("scenario")
@json_option
@library_option
def command(scenario: str, as_json: bool, library: Library) -> None:
    """Show a scenario's parameters, choices and equations."""
    model = library.load(scenario)
    if as_json:
        print_json(describe(model))
        return
    say(f"{model.id}: {model.title}", bold=True)
    if model.about:
        paragraph(model.about)
    if source := "; ".join(filter(None, (model.pack.citation, model.source))):
        paragraph(source)
    if model.caveat:
        paragraph(f"Caveat: {model.caveat}")
    if model.instances:
        heading("Instances")
        for name, text in instances_in_words(model).items():
            paragraph(f"{name}: {text}", "    ", "  ")
    heading("Parameters")
    header = ("name", "symbol", "unit", "default", "class", "meaning")
    table([header, *map(_parameter, model.variables.values())], right=[3], header=True)
    _choices(model)
    heading("Equations")
    for formula in model.formulas:
        _equation(formula)
    if model.tables:
        heading("Tables")
        table(map(_table_row, describe(model)["tables"]))
    if model.checks:
        heading("Checks")
        table((check.text, check.ref) for check in model.checks)
    heading("Outputs")
    optional = (f"{name} (if it can be calculated)" for name in model.optional_outputs)
    paragraph(", ".join([*model.outputs, *optional]), "  ")


def _parameter(variable: Variable) -> tuple[str, ...]:
    default = variable.default
    notes = [f"per {variable.per}"] if variable.per else []
    if variable.is_difference:
        notes.append("a difference")
    notes += [default.ref] if default and default.ref else []
    if default and default.uncertain:
        notes.append(f"in doubt: {default.uncertain}")
    return (
        variable.name,
        variable.symbol.translate(str.maketrans("", "", "{}\\")),
        (str(variable.unit) or "-") if variable.kind == "number" else variable.kind,
        variable.figure(default.value, exact=True) if default else "",
        variable.status,
        variable.about + (f" ({'; '.join(notes)})" if notes else ""),
    )


def _choices(model: Model) -> None:
    for variable in model.variables.values():
        if not variable.choices:
            continue
        heading(f"Choices of {variable.name}")
        members: dict[str | None, list[str]] = {}
        for choice in variable.choices.values():
            members.setdefault(choice.parent, []).append(choice.name)
        for parent, names in members.items():
            paragraph("; ".join(names), "    ", f"  {parent}: " if parent else "  ")


def _equation(formula: Formula) -> None:
    cases = (f"for {name} = {listing(sorted(of), 'or')}" for name, of in formula.when.items())
    notes = "; ".join(filter(None, (formula.ref, *cases)))
    say(f"  {formula.form.equation.text}" + (f"   [{notes}]" if notes else ""))
    if formula.uncertain:
        paragraph(f"in doubt: {formula.uncertain}", "      ")
    for form in formula.published:
        units = ", ".join(f"{name} in {unit.label}" for name, unit in (form.units or {}).items())
        if form is not formula.form:
            say(f"      printed: {form.equation.text}" + (f"   [{units}]" if units else ""))
        elif units:
            say(f"      on bare numbers, with {units}")


def _table_row(described: Mapping[str, Any]) -> tuple[str, str]:
    gives, keys = listing(described["gives"]), listing(described["keys"])
    how = "interpolated by" if described["interpolate"] else "by"
    return f"{described['ref']}:", f"{gives}, {how} {keys}"
