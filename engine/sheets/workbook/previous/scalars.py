"""Runs a program on floats, and names the variable when that goes wrong."""

import math
from contextlib import suppress
from functools import partial
from typing import Any

from ....errors import InputError, listing
from ....expression.numeric import NOISE, Compiled, compile_all, without_minus
from ....expression.text import as_text
from ....expression.tree import names
from .outcome import Outcome
from .program import Monitor, Program
from .resolve import Step
from .worst_case import ranges, take_worst_case


def execute(program: Program, values: list[Any], warnings: tuple[str, ...] = ()) -> Outcome:
    """`values` is the program's template with the given values in place."""
    evaluate(program, values)
    spans = {}
    if program.forks:
        take_worst_case(program, values, partial(evaluate, program))
        found = ranges(program, values, partial(evaluate, program))
        spans = {name: (float(low), float(high)) for name, (low, high) in found.items()}
    for test, monitor in program.monitors:
        if not _holds(test, values):
            if monitor.check and monitor.check.fails:
                raise _failed(program, values, monitor)
            warnings += (monitor.message,)
    return Outcome(program, values, warnings, spans)


def evaluate(program: Program, values: list[Any]) -> None:
    for slot, compute, low, high in program.instructions:
        try:
            value = compute(values)
        except (ArithmeticError, ValueError) as error:
            raise _guard(program, values) or _undefined(program, values, slot, error) from None
        if not low <= value <= high:
            value = _within_noise(program, values, slot, value)
        values[slot] = value


def _step(program: Program, slot: int) -> Step:
    return list(program.plan.steps.values())[slot]


def _with(program: Program, values: list[Any], used: tuple[str, ...]) -> str:
    variables = program.plan.model.variables
    shown = (f"{n} = {variables[n].show(values[program.slots[n]], exact=True)}" for n in used)
    return f"with {listing(shown, most=12)}"


def _how(program: Program, values: list[Any], step: Step) -> str:
    if step.formula is None:
        return ""
    ref = f" ({step.formula.ref})" if step.formula.ref else ""
    equation = f"{step.name} = {as_text(step.formula.form.equation.right)}"
    return f"\n    {equation}{ref}\n    {_with(program, values, step.formula.form.inputs)}"


def _undefined(program: Program, values: list[Any], slot: int, error: Exception) -> InputError:
    if isinstance(error, ZeroDivisionError):
        cause = "it divides by zero"
    elif isinstance(error, OverflowError):
        cause = "it overflows"
    else:
        cause = "it takes a root, power or logarithm of a value that has none"
    step = _step(program, slot)
    message = f"{step.name} cannot be calculated: {cause}.{_how(program, values, step)}"
    return InputError(message, step.name)


def _within_noise(program: Program, values: list[Any], slot: int, value: float) -> float:
    """The bound itself if only rounding broke it, as when 1 - 0.9 - 0.1 falls below 0."""
    if not math.isfinite(value):
        raise _undefined(program, values, slot, OverflowError())
    step = _step(program, slot)
    variable = step.variable
    bound = variable.minimum if value < variable.bounds[0] else variable.maximum
    if bound is not None and step.formula and not variable.breach(bound):
        gross = compile_all([without_minus(program.settled[step.name])], program.slots)[0]
        with suppress(ArithmeticError, ValueError):
            if abs(value - bound) <= NOISE * abs(gross(values)):
                return bound
    values[slot] = value
    message = f"{step.name} comes out as {variable.show(value)}, but {variable.breach(value)}."
    raise _guard(program, values) or InputError(message + _how(program, values, step), step.name)


def _guard(program: Program, values: list[Any]) -> InputError | None:
    """A check that fails on the values so far explains what went wrong better than we can."""
    for test, monitor in program.monitors:
        if monitor.check and monitor.check.fails:
            used = [program.slots[name] for name in names(monitor.check.test)]
            if all(values[slot] is not None for slot in used) and not _holds(test, values):
                return _failed(program, values, monitor)
    return None


def _holds(test: Compiled | None, values: list[Any]) -> bool:
    try:
        return test is not None and test(values)
    except (ArithmeticError, ValueError):
        return False


def _failed(program: Program, values: list[Any], monitor: Monitor) -> InputError:
    assert monitor.check
    test, ref = monitor.check.test, monitor.check.ref
    return InputError(
        f"{monitor.message}\n    {as_text(test)} does not hold{f' ({ref})' if ref else ''}"
        f"\n    {_with(program, values, names(test))}"
    )
