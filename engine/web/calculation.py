"""A run as the page needs it: every field's error at once, and whatever can still be said."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..errors import Error
from ..model.flattening import item_names
from ..model.inputs import Inputs, read_inputs
from ..model.names import Positions, flat_name
from ..model.scenario import Model
from ..solver import Missing, MissingError, Need, Outcome, Solver, Traced, trace


@dataclass(frozen=True)
class PageRun:
    solver: Solver
    typed: Mapping[str, str]
    #: The fields that could be read.
    inputs: Inputs
    #: With its lists laid out flat, if the inputs allow that.
    flat: Model
    errors: Mapping[str, str] = field(default_factory=dict)
    missing: Mapping[str, Missing] = field(default_factory=dict)
    #: What stopped the run, other than a field.
    failure: str = ""
    #: None as long as anything is wrong: a default must not stand in for a misspelt value.
    outcome: Outcome | None = None

    @cached_property
    def traced(self) -> dict[str, Traced]:
        return trace(self.outcome) if self.outcome else {}

    @cached_property
    def needs(self) -> list[Need]:
        return needs_of(self.missing)


def calculate(solver: Solver, typed: Mapping[str, str]) -> PageRun:
    model = solver.model
    errors, items = {}, item_names(model, typed)
    for name, text in typed.items():
        try:
            read_inputs(model, {items.by_position(name): text})
        except Error as error:
            errors[name] = str(error)
    run = PageRun(solver, typed, Inputs(items=items), model, errors)
    try:
        inputs = read_inputs(model, {n: text for n, text in typed.items() if n not in errors})
        open_lists(model, inputs.counts)
        run = replace(run, inputs=inputs)
        graph = solver.graph(inputs)
        run = replace(run, flat=graph.model, missing=graph.missing)
        if not errors:
            outcome = solver.attempt(inputs)
            run = replace(run, outcome=outcome, missing=outcome.graph.missing)
    except MissingError as error:
        return replace(run, missing=error.missing)
    except Error as error:
        if error.variable in typed:
            return replace(run, errors={**errors, error.variable: str(error)})
        return replace(run, failure=str(error))
    return run


def open_lists(
    model: Model, counts: dict[str, int], per: str | None = None, index: Positions = ()
) -> None:
    """Gives each list that must be given, and was not, one blank row."""
    for variable in model.variables.values():
        if variable.kind == "list" and variable.per == per:
            blank_rows = 0 if variable.default else 1
            count = counts.setdefault(flat_name(variable.name, index), blank_rows)
            for number in range(1, count + 1):
                open_lists(model, counts, variable.name, (*index, number))


def needs_of(missing: Mapping[str, Missing]) -> list[Need]:
    """What the missing values need, less any need that is met by the first ways of the others."""
    needs = list(dict.fromkeys(need for lack in missing.values() for need in lack.needs))
    usual = Counter(name for need in needs for name in need[0])
    kept = []
    for need in needs:
        usual.subtract(need[0])
        ways = [need[0], *(way for way in need if len(way) > 1)]
        if len(need) == 1 or not any(all(usual[name] for name in way) for way in ways):
            kept.append(need)
            usual.update(need[0])
    return kept
