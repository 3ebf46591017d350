"""Takes the end of each range that gives the higher release, by trying both.

The direction cannot be read off the table: a richer mixture raises one release and lowers
another. All of this works on floats and on arrays alike.
"""

from collections.abc import Callable
from functools import reduce
from itertools import product
from typing import Any

import numpy as np

from ....errors import Error, InputError
from ....expression.numeric import close
from .program import Gap, Program

MAX_RANGES = 12

Evaluate = Callable[[list[Any]], None]


def take_worst_case(program: Program, values: list[Any], evaluate: Evaluate) -> None:
    """`values` has been evaluated with every higher end, and ends up with the worse ones."""
    judges = [program.slots[name] for name in program.plan.judges]
    for fork in program.forks:
        low, high = fork.span(values)
        if fork.step.variable.worst or not np.any(low != high):
            continue
        trial = values.copy()
        trial[fork.end] = False
        try:
            evaluate(trial)
        except (InputError, Gap):
            continue  # "Up to 20" starts at 0, which is no case to calculate.
        worse: Any = False
        undecided: Any = True
        for judge in judges:
            same = close(values[judge], trial[judge])
            worse = worse | (undecided & (same ^ True) & (trial[judge] > values[judge]))
            undecided = undecided & same
        if np.any(worse):
            values[fork.end] = worse ^ True
            evaluate(values)


def ranges(program: Program, values: list[Any], evaluate: Evaluate) -> dict[str, tuple[Any, Any]]:
    """For each variable that keeps its range: its extremes over the ends of the cells behind it."""
    found = {}
    for name, step in program.plan.steps.items():
        if not step.variable.keeps_range:
            continue
        behind = program.plan.upstream(name)
        ends = [fork.end for fork in program.forks if fork.step.name in behind]
        if len(ends) > MAX_RANGES:
            raise Error(f"{name} depends on more than the limit of {MAX_RANGES} ranges.")
        results = []
        for corner in product((False, True), repeat=len(ends)) if ends else ():
            trial = values.copy()
            for end, higher in zip(ends, corner, strict=True):
                trial[end] = higher
            evaluate(trial)
            results.append(trial[program.slots[name]])
        if results:
            found[name] = reduce(np.minimum, results), reduce(np.maximum, results)
    return found
