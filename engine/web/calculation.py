"""A run as the page needs it: every field's error at once, and whatever can still be said."""

from collections import Counter
from collections.abc import Container, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..assessment.summary import shared_warnings
from ..errors import Error
from ..model.evidence import Erratum
from ..model.flattening import item_names
from ..model.inputs import Inputs, read_inputs
from ..model.names import Positions, declared_name, flat_name
from ..model.scenario import Model
from ..model.sources import Sourced
from ..quantities.typed import is_distribution
from ..sampling.distributions import Distribution, read_distribution
from ..solver import Missing, MissingError, Need, Outcome, Solver, Traced, merged, trace
from .address import Address

#: One of these fits most bounds. None is a likely default, which would be planned differently.
_STAND_INS = ("0.0137", "13.7")


@dataclass(frozen=True)
class PageRun:
    solver: Solver
    address: Address
    #: The fields that could be read, with each distribution at its median.
    given: Mapping[str, object]
    distributions: Mapping[str, Distribution]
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

    def warnings(self, shown: Container[Erratum]) -> list[str]:
        """Without those of the errata that are shown beside a result."""
        outcome = self.outcome
        if outcome is None or not outcome.graph.outputs:
            return []
        beside = {text for condition, text in outcome.notices if condition.erratum in shown}
        return [warning for warning in shared_warnings(outcome) if warning not in beside]

    @cached_property
    def obstacles(self) -> list[str]:
        """Why results are missing, where the cause is more than a field that is still empty."""
        reasons = (
            reason
            for lack in self.missing.values()
            for reason in (lack.reasons if lack.needs else lack.lines(self.flat))
        )
        losses = (self.outcome.losses if self.outcome else None) or {}
        # The cause of a failed check is its bare condition, and its error says what to do.
        checks = {e.cause: e.on_one_line for name, e in losses.items() if name == e.use}
        worded = (checks.get(reason) or self.inputs.items.worded(reason) for reason in reasons)
        return list(dict.fromkeys(worded))

    @cached_property
    def needs(self) -> list[Need]:
        return needs_to_ask(self.missing)

    @cached_property
    def usual_needs(self) -> dict[str, bool]:
        """The names in the first way to meet each need, and whether there are other ways."""
        found: dict[str, bool] = {}
        for need in pick_lists_first(self.solver.model, merged(self.needs)):
            for name in need[0]:
                found[name] = found.get(name, True) and len(need) > 1
        return found


def calculate(solver: Solver, address: Address) -> PageRun:
    model, typed = solver.model, address.typed
    errors, items = {}, item_names(model, typed)
    given: dict[str, object] = {}
    distributions: dict[str, Distribution] = {}
    for name, value in address.given.items():
        try:
            placed = items.by_position(name)
            if found := _distribution(model, placed, typed[name]):
                distributions[name] = found
                value = _median(found, address.sources.get(name, ""))
            read_inputs(model, {placed: value})
            given[name] = value
        except Error as error:
            errors[name] = str(error)
    run = PageRun(solver, address, given, distributions, Inputs(items=items), model, errors)
    try:
        inputs = replace(read_inputs(model, given), varied=frozenset(distributions))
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


def plan_ahead(solver: Solver, address: Address, name: str) -> None:
    """Has the solver plan the run with a number in this field, since that takes the longest."""
    for stand_in in _STAND_INS:
        with suppress(Error):
            read_inputs(solver.model, {name: stand_in})
            calculate(solver, replace(address, typed={**address.typed, name: stand_in}))
            return


def _distribution(model: Model, name: str, text: str) -> Distribution | None:
    variable = model.variable(declared_name(name))
    if variable.kind != "number" or not is_distribution(text):
        return None
    return read_distribution(variable, text, declared_name(name))


def _median(distribution: Distribution, source: str) -> Sourced:
    notes = (source, f"the median of {distribution.text}")
    return Sourced(float(distribution.at(0.5)), "; ".join(filter(None, notes)))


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


def needs_to_ask(missing: Mapping[str, Missing]) -> list[Need]:
    """What the missing values need, less any need that is met by the first ways of the others.

    A form counts on the first ways being taken, so it asks for less than `solver.needs_of` lists.
    """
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


def is_pick_list(model: Model, way: Sequence[str]) -> bool:
    return all(model.variables[declared_name(name)].choices for name in way)


def pick_lists_first(model: Model, needs: list[Need]) -> list[Need]:
    """A pick-list that meets several needs is the natural first answer, to the first question.

    A property that is usually estimated comes after those that it is estimated from. A
    measured one comes before a figure of the user's own, such as a release factor.
    """
    uses = Counter(way for need in needs for way in need if is_pick_list(model, way))

    def rank(way: Sequence[str]) -> tuple[bool, bool, bool]:
        variables = [model.variables[declared_name(name)] for name in way]
        is_estimated = any(each.of_substance and "O" in each.status for each in variables)
        return uses[tuple(way)] < 2, is_estimated, not all(v.of_substance for v in variables)

    ordered = [tuple(sorted(need, key=rank)) for need in needs]
    return sorted(ordered, key=lambda need: need[0] not in uses)
