"""Tries what a document leaves open: for the worst case, and for the two ends of a result.

The worse option cannot be read off a table: a richer mixture raises one release and lowers
another. All of this works on a single run and on a block of rows alike.
"""

import math
from collections.abc import Iterator, Sequence
from typing import TypeAlias

import numpy as np

from ...errors import Error
from ...expression.arrays import Mask, Numbers
from ...expression.numeric import close
from ..graph import MAX_CASES, Condition, Criterion, Search
from ..nodes import Decision
from .trial import Fault, Trial, anywhere, where

Ends: TypeAlias = tuple[Numbers, Numbers]

#: The warning of a run whose worst case is not certain.
ONE_AT_A_TIME = Condition(
    None,
    (
        f"The tables leave more than {MAX_CASES} cases open, so their ranges were tried one at a "
        "time. That finds the worst case unless the worse end of one range depends on another.",
    ),
)

#: Stands for a criterion that has no value. The difference of two such is still finite.
_BEYOND = 1e307


class TooManyCases(Error):
    """Decisions have more cases than can be tried together."""


def cases(start: Trial, decisions: Sequence[str]) -> Iterator[Trial]:
    """A trial for each combination of options, beginning with option 0 of each."""
    pending = [(start, 0, 1)]
    while pending:
        trial, settled, combinations = pending.pop()
        if settled == len(decisions):
            yield trial
            continue
        name = decisions[settled]
        count = trial.options(name)
        if combinations * count > MAX_CASES:
            raise TooManyCases(f"the tables leave more than the limit of {MAX_CASES} cases open")
        for option in reversed(range(count)):
            other = trial.changed({name: option}) if anywhere(trial[name] != option) else trial
            pending.append((other, settled + 1, combinations * count))


def worst_case(trial: Trial) -> tuple[Trial, bool]:
    """The trial with every search settled, and whether each case could be tried for that."""
    is_certain = True
    for search in trial.graph.searches:
        try:
            trial = _worst(trial, search, search.decisions)
        except TooManyCases:
            is_certain = False
            for decision in search.decisions:
                trial = _worst(trial, search, [decision])
    return trial, is_certain


def _worst(start: Trial, search: Search, decisions: Sequence[str]) -> Trial:
    trials = cases(start, decisions)
    first = next(trials)
    standing, options = _standing(first, search), {name: first[name] for name in decisions}
    for trial in trials:
        other = _standing(trial, search)
        if anywhere(worse := _is_worse(other, standing)):
            standing = [where(worse, new, old) for new, old in zip(other, standing, strict=True)]
            options = {name: where(worse, trial[name], old) for name, old in options.items()}
    changes = {name: option for name, option in options.items() if anywhere(option != start[name])}
    return start.changed(changes) if changes else start


def _standing(trial: Trial, search: Search) -> list[Numbers]:
    """Each criterion as a number that is higher in a worse case, as `Search` describes."""
    found = [criterion.sign * trial[criterion.name] for criterion in search.criteria]
    if not trial.faults:
        return found
    is_other_end: Mask = False
    for name in search.decisions:
        decision = trial.graph.nodes[name]
        if isinstance(decision, Decision) and decision.kind == "end":
            is_other_end = is_other_end | (trial[name] != 0)
    for position, criterion in enumerate(search.criteria):
        fault = trial.fault(criterion.name)
        instead = where((fault == Fault.NO_DATA) | is_other_end, -_BEYOND, _BEYOND)
        found[position] = where(fault != Fault.NONE, instead, found[position])
    return found


@np.errstate(all="ignore")  # A row with a bad input may hold anything.
def _is_worse(standing: Sequence[Numbers], other: Sequence[Numbers]) -> Mask:
    worse: Mask = False
    undecided: Mask = True
    for own, theirs in zip(standing, other, strict=True):
        same = close(theirs, own)
        worse = worse | (undecided & (same ^ True) & (own > theirs))
        undecided = undecided & same
        if not anywhere(undecided):
            break
    return worse


def deciding_criterion(trial: Trial, decision: str) -> tuple[Criterion | None, bool]:
    """In a single run, the first criterion by which another option of a decision is less bad.

    With it comes whether that option gives the criterion a value at all.
    """
    search = trial.graph.search_of[decision]
    others = [trial.changed({decision: option}) for option in range(trial.options(decision))]
    for criterion in search.criteria:
        name = criterion.name
        sound = [other for other in others if not other.fault(name)]
        if not all(close(trial[name], other[name]) for other in sound):
            return criterion, True
        if len(sound) < len(others):
            return criterion, False
    return None, True


def ranges(trial: Trial) -> tuple[dict[str, Ends], list[tuple[str, Trial]]]:
    """The lowest and highest value of each variable that keeps its range.

    With them comes each case in which one cannot be calculated. A case for which a table has no
    data is passed over.
    """
    alike: dict[tuple[str, ...], list[str]] = {}
    for name, decisions in trial.graph.ranges.items():
        alike.setdefault(decisions, []).append(name)
    found = {name: (trial[name], trial[name]) for name in trial.graph.ranges}
    broken = []
    for decisions, names in alike.items():
        for case in _cases_for(trial, names[0], decisions):
            for name in names:
                (low, high), value, fault = found[name], case[name], case.fault(name)
                low = where((fault == Fault.NONE) & (value < low), value, low)
                high = where((fault == Fault.NONE) & (value > high), value, high)
                found[name] = low, high
                if anywhere(fault > Fault.NO_DATA):
                    broken.append((name, case))
    return found, broken


def extremes(trial: Trial, name: str) -> tuple[Trial, Trial]:
    """In a single run, the cases with a variable's lowest and highest figure, bounds or not."""
    every = _cases_for(trial, name, trial.graph.decisions_behind(name))
    found = [case for case in every if not math.isnan(case.figure(name))] or [trial]
    return min(found, key=lambda case: case[name]), max(found, key=lambda case: case[name])


def _cases_for(trial: Trial, name: str, decisions: Sequence[str]) -> Iterator[Trial]:
    try:
        yield from cases(trial, decisions)
    except TooManyCases as error:
        raise Error(f"The range of {name} cannot be found: {error}.") from None
