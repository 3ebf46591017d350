"""Draws the sample, and sums up each output."""

import re
import warnings
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass, replace
from itertools import chain
from typing import Any

import numpy as np
from scipy import stats

from ..errors import Error, listing
from ..expression.numeric import NOISE
from ..model.display import above_limit
from ..model.variables import Variable
from ..solver import Rows
from .distributions import Floats
from .study import Study

PERCENTILES = (5, 25, 50, 75, 95)
MAX_INPUTS = 200
MAX_NUMBERS = 50_000_000
#: The indices take this many runs for each input, whatever the size of the sample. Fewer if many
#: draws leave the common plan, since each of those runs alone, or if there are very many outputs.
_INDEX_DRAWS, _FEW_INDEX_DRAWS = 2**14, 2**11
_NOTABLE_CUT = 0.01


@dataclass(frozen=True)
class Driver:
    """An input's Sobol' indices: its share of an output's variance."""

    name: str
    #: Alone, and with all its interactions.
    first_order: float
    total: float


@dataclass(frozen=True)
class Spread:
    variable: Variable
    #: The draws in which it has a value; a verdict is 0 or 1.
    values: Any
    #: The strongest first; empty if the output does not vary.
    drivers: tuple[Driver, ...]

    @property
    def mean(self) -> float:
        scale = np.abs(self.values).max() or 1  # The sum must not overflow.
        return float((self.values / scale).mean() * scale)

    @property
    def percentiles(self) -> dict[int, float]:
        return dict(zip(PERCENTILES, np.percentile(self.values, PERCENTILES).tolist(), strict=True))

    @property
    def chance(self) -> float | None:
        """That a verdict is yes, or that a number exceeds its limit."""
        if self.variable.kind == "verdict":
            return float(self.values.mean())
        if self.variable.limit is None:
            return None
        return float(np.mean(above_limit(self.variable, self.values)))


@dataclass(frozen=True)
class Sample:
    study: Study
    n: int
    seed: int
    #: The draws that a bound or a check refused.
    failed: int
    spreads: Mapping[str, Spread]
    missing: Mapping[str, str]
    warnings: tuple[str, ...]
    #: All `n` values of each uncertain input and each output, with NaN where a draw has none.
    draws: Mapping[str, Floats]

    def shown(self, name: str) -> str:
        return self.study.inputs.items.shown(name)


def sample(study: Study, n: int, seed: int) -> Sample:
    graph, count = study.central.graph, len(study.varied)
    n, seed = _whole("The number of draws", n, 1), _whole("The seed", seed, 0)
    if count > MAX_INPUTS:
        raise Error(f"{count} inputs are uncertain, which is more than the limit of {MAX_INPUTS}.")
    if n > (most := MAX_NUMBERS // (count + len(graph.outputs))):
        raise Error(f"With these inputs and outputs, --n can be at most {most}.")
    drawn, rows = study.run(_quantiles(count, n, seed))
    calculated = _numbers(study, rows)
    notes = list(_failures(rows, n))
    missing, kept = study.central.missing, {}
    left_out: dict[str, list[str]] = {}
    for name, values in calculated.items():
        reasons = [lost[name] for lost in rows.missing.values() if name in lost]
        if np.isnan(values).mean() > 0.5:
            missing[name] = f"in {_draws(len(reasons), n)}, {reasons[0]}"
            continue
        if reasons:
            why = f"{_draws(len(reasons), n)}: {reasons[0]}."
            left_out.setdefault(why, []).append(rows.items.shown(name))
        kept[name] = values[~np.isnan(values)]
    if not kept:
        lines = (
            f"{rows.items.shown(n)} cannot be calculated: {why}." for n, why in missing.items()
        )
        raise Error("\n".join(lines) or "No output is a number or a verdict; name one with --want.")
    for why, names in left_out.items():
        notes.append(f"{listing(names, most=4)} {'leave' if names[1:] else 'leaves'} out {why}")
    notes += _warnings(study, rows, n)
    alone = len(rows.errors) + sum(map(len, rows.replanned.values()))
    is_large = _INDEX_DRAWS * (count + 2) * len(calculated) > MAX_NUMBERS
    drivers = _drivers(
        study, _FEW_INDEX_DRAWS if is_large or alone > n / 20 else _INDEX_DRAWS, seed
    )
    spreads = {
        name: Spread(graph.model.variables[name], values, drivers[name])
        for name, values in kept.items()
    }
    draws = drawn | {name: calculated[name] for name in kept if name not in drawn}
    warned = tuple(dict.fromkeys(notes))
    return Sample(study, n, seed, len(rows.errors), spreads, missing, warned, draws)


def as_json(result: Sample) -> dict[str, Any]:
    return {
        "scenario": result.study.central.graph.model.id,
        "n": result.n,
        "seed": result.seed,
        "failed": result.failed,
        "inputs": result.study.varied,
        "sources": dict(result.study.inputs.sources),
        "outputs": {name: _spread_json(spread) for name, spread in result.spreads.items()},
        "missing": dict(result.missing),
        "warnings": list(result.warnings),
    }


def _whole(what: str, number: object, least: int) -> int:
    if not isinstance(number, int | float | np.integer) or number % 1 or number < least:
        raise Error(f"{what} must be a whole number of at least {least}, and not {number}.")
    return int(number)


def _spread_json(spread: Spread) -> dict[str, Any]:
    variable = spread.variable
    found: dict[str, Any] = {"unit": str(variable.unit)}
    if variable.kind == "verdict":
        found["chance_of_yes"] = spread.chance
    else:
        found |= {"mean": spread.mean} | {f"p{p}": x for p, x in spread.percentiles.items()}
    if variable.limit is not None:
        found |= {"limit": variable.limit, "chance_above_limit": spread.chance}
    return found | {"drivers": [asdict(driver) for driver in spread.drivers]}


def _quantiles(count: int, n: int, seed: int) -> Any:
    with warnings.catch_warnings():
        # The start of a Sobol' sequence is less even than a power of 2 of it, but still unbiased.
        warnings.filterwarnings("ignore", "The balance properties")
        points = stats.qmc.Sobol(count, rng=seed).random(n)
    return points + 2.0**-31  # Half a step of the sequence, so that none is 0.


def _numbers(study: Study, rows: Rows) -> dict[str, Any]:
    """Each output but the choices as floats, with NaN where it has no value."""
    graph = study.central.graph
    found = {
        name: rows.outputs[name].astype(float)
        for name in graph.outputs
        if graph.model.variables[name].kind != "choice"
    }
    for name, values in found.items():
        lacking = [row for row, lost in rows.missing.items() if name in lost]
        values[[*rows.errors, *lacking]] = np.nan
    return found


def _drivers(study: Study, n: int, seed: int) -> dict[str, tuple[Driver, ...]]:
    """Saltelli's design: two samples, and the first with each column from the second in turn."""
    names = list(study.varied)
    a, b = np.hsplit(_quantiles(2 * len(names), n, seed), 2)
    mixed = (np.where(np.arange(len(names)) == column, b, a) for column in range(len(names)))
    runs = [_numbers(study, study.run(quantiles)[1]) for quantiles in chain((a, b), mixed)]
    return {name: _indices(names, np.array([run[name] for run in runs])) for name in runs[0]}


def _indices(names: list[str], runs: Any) -> tuple[Driver, ...]:
    runs = runs[:, ~np.isnan(runs).any(axis=0)]
    runs = runs / (np.abs(runs).max(initial=0) or 1)  # Their differences must not overflow.
    if runs.shape[1] < 64 or np.ptp(runs) <= NOISE:
        return ()
    if len(names) == 1:
        return (Driver(names[0], 1.0, 1.0),)
    n = 2 ** int(np.log2(runs.shape[1]))
    runs = runs[:, np.newaxis, :n]
    found = stats.sobol_indices(func={"f_A": runs[0], "f_B": runs[1], "f_AB": runs[2:]}, n=n)
    totals = np.clip(found.total_order, 0, 1)
    drivers = map(Driver, names, np.clip(found.first_order, 0, totals).tolist(), totals.tolist())
    return tuple(sorted(drivers, key=lambda driver: -driver.total))


def _failures(rows: Rows, n: int) -> Iterator[str]:
    if rows.errors:
        first = rows.errors[min(rows.errors)]
        if 2 * len(rows.errors) > n:
            raise Error(f"{_draws(len(rows.errors), n)} fail. In the first: {first}")
        why = re.sub(r"(?<![.:?])\n", ";\n", str(first))
        yield (
            f"{_draws(len(rows.errors), n)} failed, and all figures leave them out. "
            f"In the first: {' '.join(why.split())}"
        )


def _warnings(study: Study, rows: Rows, n: int) -> Iterator[str]:
    for name, distribution in study.distributions.items():
        yield from distribution.warnings
        if distribution.cut_off >= _NOTABLE_CUT:
            share = per_cent(distribution.cut_off)
            shown = rows.items.shown(name)
            yield f"{shown}: {share} of its distribution is out of bounds, and was cut off."
    yield from study.inputs.warnings
    # An error quotes the values of its draw, so the first stands for all of its kind.
    errors = {error.on_one_line for lost in rows.losses.values() for error in lost.values()}
    for lost in rows.losses.values():
        yield f"In {_draws(len(lost), n)}, such as this one: {lost[min(lost)].on_one_line}"
    for message, mask in rows.warnings.items():
        count = int(mask.sum())
        if count and message not in errors:
            yield message if count >= n - len(rows.errors) else f"In {_draws(count, n)}: {message}"
    # What concerns a cell that is drawn from shows in the central run alone.
    central, watched = study.central, {condition.message for condition in rows.graph.conditions}
    unwatched = tuple(each for each in central.unmet if each.message not in watched)
    yield from (text for _, text in replace(central, unmet=unwatched).notices)
    yield from map(central.items.worded, central.graph.warnings)
    if study.undrawn:
        undrawn = listing(map(rows.items.shown, study.undrawn))
        yield (
            f"A table gives a range for {undrawn}, and every draw takes its worst "
            "case. Add --ranges to draw from it."
        )


def _draws(count: int, n: int) -> str:
    return f"{count} of {n} draws"


def per_cent(share: float) -> str:
    """Never rounded to 0 or 100 unless it is that."""
    if 0 < share < 0.001 or 0.999 < share < 1:
        return "< 0.1 %" if share < 0.5 else "> 99.9 %"
    return f"{100 * share:.1f}".removesuffix(".0") + " %"
