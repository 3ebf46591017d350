"""esdkit show"""

from collections.abc import Iterable, Mapping
from typing import Any

import click

from ..errors import listing
from ..model.assessment import Assessment
from ..model.description import describe, instances_in_words
from ..model.display import is_folded
from ..model.formulas import Formula
from ..model.names import declared_name, use_of
from ..model.scenario import Model
from ..model.sources import split_source
from ..model.variables import Variable
from ..registry.library import Library
from .assessment import substance_heading
from .options import all_option, json_option, library_option
from .results import print_folded
from .terminal import heading, paragraph, print_json, say, table


@click.command("show")
@click.argument("scenario")
@all_option
@json_option
@library_option
def command(scenario: str, unfold: bool, as_json: bool, library: Library) -> None:
    """Show a scenario's parameters and equations, or an assessment's values."""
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
    if model.assessment and not unfold:
        _assessment(model, model.assessment)
    else:
        _scenario(model, unfold)


def _assessment(model: Model, assessment: Assessment) -> None:
    given: dict[str, list[tuple[str, ...]]] = {}
    for name, preset in model.presets.values.items():
        text = model.variables[declared_name(name)].show(preset.value, exact=True)
        given.setdefault(use_of(name), []).append((name, text, preset.source))
    for name, distribution in model.presets.distributions.items():
        given.setdefault(use_of(name), []).append((name, *map(str, split_source(distribution))))
    heading(substance_heading(assessment))
    table(given.get("", ()))
    paragraph(f"A substance may have {listing(assessment.properties, most=100)}.", "  ")
    for use in assessment.uses:
        heading(f"{use.name}: {use.title} ({use.scenario})")
        for text in filter(None, (use.about, *use.notes, "" if use.highest else "No risk ratio.")):
            paragraph(text, "  ")
        table(given.get(use.name, ()))
    say()
    paragraph(
        f"A use has the variables of its scenario and of {assessment.local_model}, each after its "
        "own name and a dot. esdkit show lists those of either, and --all those of every use."
    )


def _scenario(model: Model, unfold: bool) -> None:
    if model.instances:
        heading("Instances")
        for name, text in instances_in_words(model).items():
            paragraph(f"{name}: {text}", "    ", "  ")
    shown = {n: v for n, v in model.variables.items() if unfold or not is_folded(v)}
    heading("Parameters")
    header = ("name", "symbol", "unit", "default", "class", "meaning")
    table([header, *map(_parameter, shown.values())], right=[3], header=True)
    _choices(shown.values())
    heading("Equations")
    for formula in (each for each in model.formulas if each.target in shown):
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
    print_folded(len(model.variables) - len(shown))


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


def _choices(variables: Iterable[Variable]) -> None:
    for variable in variables:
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
    for sentence in filter(None, (formula.proviso, formula.assumption)):
        paragraph(sentence, "      ")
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
