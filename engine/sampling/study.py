"""A scenario with uncertain inputs, as a function of one quantile for each of them."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..errors import Error, FileError, InputError
from ..files.nodes import YamlNode
from ..model.flattening import canonical_name, flatten
from ..model.inputs import Inputs, read_inputs
from ..model.names import declared_name
from ..model.presets import remaining
from ..model.scenario import Model, Rule, subject_of
from ..model.sources import Sourced, split_source
from ..model.tables import Entry
from ..quantities.typed import is_distribution
from ..solver import Graph, Outcome, Rows, Solver, require_results
from .distributions import SPELLINGS, Distribution, Floats, read_distribution


@dataclass(frozen=True)
class Study:
    solver: Solver
    #: With each distribution at its median.
    inputs: Inputs
    want: tuple[str, ...]
    #: The ordinary run on those inputs, which settles the formulas and tables that apply.
    central: Outcome
    distributions: Mapping[str, Distribution]
    #: The look-ups whose ranges are drawn from, in the order of calculation. Each has its entry,
    #: or None if the band differs from draw to draw.
    ranges: Mapping[str, Entry | None]
    #: Those that are left at their worst case.
    undrawn: tuple[str, ...]

    @property
    def varied(self) -> dict[str, str]:
        """Each uncertain input, with what it is drawn from."""
        typed = {name: found.text for name, found in self.distributions.items()}
        for name in typed.keys() & self.inputs.sources:
            typed[name] += f" ({self.inputs.sources[name]})"
        return typed | {name: self._describe(name, entry) for name, entry in self.ranges.items()}

    def run(self, quantiles: Any) -> tuple[dict[str, Floats], Rows]:
        """The drawn inputs and a run for each row of `quantiles`, in the order of `varied`."""
        drawn = dict(zip(self.varied, quantiles.T, strict=True))
        columns = {name: found.at(drawn[name]) for name, found in self.distributions.items()}
        refused: dict[int, Error] = {}
        for name, entry in self.ranges.items():
            if entry:
                low, high = _ends(entry)
            else:
                low, high, errors = self._band_ends(name, columns)
                refused = errors | refused
            columns[name] = low + drawn[name] * (high - low)
        rows = self.solver.run_rows(self.inputs, columns, self.want)
        rows.errors.update(refused)
        self._require_same_formulas(rows.graph)
        return columns, rows

    def _band_ends(
        self, name: str, columns: Mapping[str, Any]
    ) -> tuple[Any, Any, dict[int, Error]]:
        """For each draw, the ends of the cell that an ordinary run takes."""
        rows = self.solver.run_rows(self.inputs, columns, (name,))
        entries = self.central.graph.table_uses[name].selection.lookup.entries
        # A draw that has no entry has the position -1, and so takes the last pair.
        ends = np.array([*map(_ends, entries), (None, None)], float)
        low, high = ends[rows.entries[name]].T
        return low, high, rows.errors

    def _require_same_formulas(self, graph: Graph) -> None:
        """The solver takes a drawn cell for the user's own data, which may beat other data."""
        usual, steps = self.central.graph, graph.steps
        changed = [name for name in usual.outputs if name not in steps]
        if not usual.gaps:  # Else the median falls between bands, and others need not.
            rules = ((n, steps[n].rule, step.rule) for n, step in usual.steps.items() if n in steps)
            changed += [name for name, rule, other in rules if rule and not _alike(rule, other)]
        if changed:
            raise Error(
                f"--ranges would change the formula for {changed[0]}. Leave it out, and give each "
                "range as uniform(low, high)."
            )

    def _describe(self, name: str, entry: Entry | None) -> str:
        ref = self.central.graph.table_uses[name].selection.lookup.ref
        if entry is None:
            return f"uniform within the range of each draw's band ({ref})"
        variable = self.central.graph.model.variables[name]
        low, high = (variable.show(end, exact=True) for end in _ends(entry))
        return f"uniform: low {low}, high {high} ({': '.join(filter(None, (ref, entry.label)))})"


def prepare(
    solver: Solver, raw: Mapping[str, Any], want: tuple[str, ...] = (), ranges: bool = False
) -> Study:
    solver = Solver(solver.model, whole=True)
    inputs, distributions = _read(solver.model, raw)
    inputs.require_single_values("Give a distribution, or run the array through a batch.")
    prefix = "With each distribution at its median: " if distributions else ""
    try:
        central = solver.attempt(inputs, want)
        if central.graph.gaps:  # What is missing then depends on the values.
            require_results(central.graph, items=inputs.items)
    except InputError as error:
        raise InputError(f"{prefix}{error}", error.name) from None
    require_results(central.graph, items=inputs.items)
    if central.losses:  # They are missing from the sample, and need not fail again in each draw.
        solver = Solver(solver.model, whole=True, without=central.losses)
    offered = _table_ranges(central, set(distributions))
    if not distributions and not (ranges and offered):
        tables = "Or add --ranges, to draw from" if offered else "No result here rests on"
        raise Error(
            f"Nothing is uncertain. Give an input as {SPELLINGS}. {tables} a range in a table."
        )
    drawn, undrawn = (offered, ()) if ranges else ({}, tuple(offered))
    return Study(solver, inputs, want, central, distributions, drawn, undrawn)


def _read(model: Model, raw: Mapping[str, Any]) -> tuple[Inputs, dict[str, Distribution]]:
    fixed: dict[str, Any] = {}
    found: dict[str, Distribution] = {}
    entries = flatten(model, raw)
    saved = remaining(model, [canonical_name(model, name) for name, _, _ in entries], ())
    for typed, given, key in (*flatten(model, saved.distributions), *entries):
        value, source = split_source(given)
        name = canonical_name(model, typed)
        variable = model.variables[declared_name(name)]
        if variable.kind != "number" or not is_distribution(value):
            name = key if key == typed else typed  # A key from a file knows its line.
        else:
            try:
                found[name] = read_distribution(variable, str(value), declared_name(typed))
            except InputError as error:
                if isinstance(key, YamlNode):
                    raise FileError(key.mistake(str(error))) from None
                raise
            value = float(found[name].at(0.5))
        if name in fixed:
            raise InputError(f"{name} is given twice, once under an alias. Keep one.", name)
        fixed[name] = Sourced(value, source) if source else value
    # Sorted, so that the order of typing does not change the draws.
    return replace(read_inputs(model, fixed), varied=frozenset(found)), dict(sorted(found.items()))


def _table_ranges(central: Outcome, varied: set[str]) -> dict[str, Entry | None]:
    graph = central.graph
    behind = graph.upstream(*graph.outputs)
    found: dict[str, Entry | None] = {}
    for name, use in graph.table_uses.items():
        if not use.end or name not in behind:
            continue
        if not graph.upstream(*use.selection.banded).isdisjoint(varied | found.keys()):
            found[name] = None
        elif (entry := use.selection.lookup.entries[central[use.entry]]).cell.is_range:
            found[name] = entry
    return found


def _ends(entry: Entry) -> tuple[Any, Any]:
    return entry.cell.low, entry.cell.high


def _alike(rule: Rule, other: Rule | None) -> bool:
    return other is not None and subject_of(rule) == subject_of(other)
