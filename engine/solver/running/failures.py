"""Puts into words why a single run has no value for a variable, or fails a check."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import islice

import numpy as np

from ...errors import InputError, listing
from ...expression.linear import linear_terms
from ...expression.numeric import evaluate
from ...expression.text import as_text
from ...expression.tree import Expr, names
from ...model.formulas import Formula
from ...model.messages import listed, mention, mentions, phrase
from ...model.names import ItemNames, use_of
from ..graph import Condition, TableUse
from ..interpolation import curve
from ..look_ups import NO_ENTRY, left_out_choices
from ..nodes import Calculation
from ..steps import Circle, Selection
from ..wording import worded
from .trial import Fault, Trial

_MOST_EQUATIONS = 8
_SINGULAR = (
    "the circle of formulas is singular for these values, as with a recycle of 1, and has no "
    "single solution"
)
_NOT_FOUND = "for these values no result was found that satisfies the circle of formulas"


class RunError(InputError):
    """Inputs that are each valid, and together give a value that is not."""

    def __init__(
        self, what: str, variable: str = "", cause: str = "", details: Sequence[str] = ()
    ) -> None:
        super().__init__(what, variable)
        #: The reason without the run's figures, and so the same for any two runs that share it.
        self.cause = cause
        #: The formula or check, and the values in it.
        self.details = details
        #: The outermost instance in which it arose.
        self.use = use_of(variable)

    def __str__(self) -> str:
        return "\n    ".join((super().__str__(), *self.details))

    @property
    def on_one_line(self) -> str:
        return f"{self.what} {', '.join(self.details)}."


def first_faults(trial: Trial) -> list[str]:
    """The variables that have a fault of their own, and not from what they are calculated from."""
    steps, faults = trial.graph.steps, trial.faults.keys()
    return [name for name in steps if name in faults and faults.isdisjoint(steps[name].inputs)]


def gap_reason(trial: Trial, name: str) -> str:
    """Why a look-up has no value."""
    use = trial.graph.table_uses[name]
    selection, ref = use.selection, use.selection.lookup.ref
    case = left_out_choices(selection, [trial[decision] for decision in use.choices])
    if (positions := selection.candidates[case].positions) and selection.banded:
        keys = mentions(selection.banded)
        if selection.lookup.interpolates:
            return _no_segment(trial, name, use)
        if trial[use.entry] != NO_ENTRY:
            note = selection.lookup.entries[trial[use.entry]].cell.note.removesuffix(".")
            note = note and f" ({note})"
            return phrase("{} has no data on {} for this {}{}", ref, mention(name), keys, note)
        rows = (_bands(selection, position) for position in positions)
        bands = listing(dict.fromkeys(rows), most=12)
        return phrase("{} has no band for this {}; it has {}", ref, keys, bands)
    pairs = zip(selection.left_out, case, strict=True)
    taken = (
        listed(phrase("{} = {}", mention(key), choice) for key, choice in pairs) or "another row"
    )
    return phrase("{} has no data on {} for the worst case, {}", ref, mention(name), taken)


def _no_segment(trial: Trial, name: str, use: TableUse) -> str:
    lookup, (key,) = use.selection.lookup, use.selection.banded
    subject = lookup.ref, mention(name), mention(key)

    def point(position: int) -> str:
        return trial.graph.model.variables[key].show(lookup.point(position), exact=True)

    if trial[use.entry] != NO_ENTRY:
        around = (trial[entry] for entry in use.entries)
        blank = next(at for at in around if not lookup.entries[at].cell.has_data)
        return phrase("{} has no data on {} at {} = {}, which this needs", *subject, point(blank))
    positions = curve(use.selection, [trial[decision] for decision in use.choices])
    span = f"from {point(positions[0])} to {point(positions[-1])}"
    return phrase("{} gives {} for {} {}, and is not extrapolated", *subject, span)


def _bands(selection: Selection, position: int) -> str:
    lookup = selection.lookup
    cells = zip(lookup.inputs, lookup.entries[position].keys, strict=True)
    return " with ".join(
        f'"{cell.text}"' for key, cell in cells if cell and key in selection.banded
    )


def value_error(trial: Trial, name: str, items: ItemNames) -> RunError:
    """For a variable that is undefined or out of bounds."""
    step, node = trial.graph.steps[name], trial.graph.nodes[name]
    assert isinstance(node, Calculation)
    if step.circle:
        return _circle_error(trial, step.circle, items)
    details = [_with(trial, step.inputs, items)]
    if step.formula:
        details = [_equation(step.formula, items), _with(trial, step.formula.form.inputs, items)]
    if trial.fault(name) == Fault.OUT_OF_BOUNDS:
        return _breach(trial, name, details, items)
    why = _why_undefined(node.expr, {used: trial[used] for used in names(node.expr)})
    return _undefined([name], why or "it overflows", details, items)


def _breach(trial: Trial, name: str, details: Sequence[str], items: ItemNames) -> RunError:
    variable, value = trial.graph.steps[name].variable, trial[name]
    breach = variable.breach(value)
    what = f"{items.shown(name)} comes out as {variable.show(value)}, but {breach}."
    cause = phrase("{} comes out beyond its bounds: {}", mention(name), breach)
    return RunError(what, name, cause, details)


def _undefined(lost: Sequence[str], why: str, details: Sequence[str], items: ItemNames) -> RunError:
    which, has = mentions(lost, most=8), "has" if len(lost) == 1 else "have"
    cause = phrase("{} {} no value, since {}", which, has, why)
    return RunError(f"{items.worded(which)} cannot be calculated: {why}.", lost[0], cause, details)


def _circle_error(trial: Trial, circle: Circle, items: ItemNames) -> RunError:
    """The variables of a circle have their values together or not at all, and so one error."""
    model, formulas = trial.graph.model, circle.formulas
    numbers = [name for name in circle.inputs if model.variables[name].kind != "choice"]
    given = [_with(trial, numbers, items)] if numbers else []
    values = {name: trial[name] for name in numbers} | dict.fromkeys(formulas, 1.0)
    exprs = {name: formula.form.settled(name, model.units) for name, formula in formulas.items()}
    for name, expr in exprs.items():
        if why := _why_undefined(expr, values):
            return _undefined([name], why, [_equation(formulas[name], items), *given], items)
    details = [_equation(f, items) for f in islice(formulas.values(), _MOST_EQUATIONS)] + given
    if trial.figure(circle.elimination.holds) == 1:
        outside = (name for name in formulas if model.variables[name].breach(trial[name]))
        if breaching := next(outside, None):
            return _breach(trial, breaching, details, items)
    why = _SINGULAR if _is_singular(exprs, values) else _NOT_FOUND
    return _undefined([*formulas], why, details, items)


def _is_singular(exprs: Mapping[str, Expr], values: Mapping[str, float]) -> bool:
    """Whether some set of values, in going round, comes back as it went in."""
    rows = [linear_terms(expr, exprs) or {} for expr in exprs.values()]
    matrix = [[evaluate(row[n], values) if n in row else 0.0 for n in exprs] for row in rows]
    return bool(np.isfinite(matrix).all() and np.isclose(np.linalg.eigvals(matrix), 1).any())


def _equation(formula: Formula, items: ItemNames) -> str:
    right = as_text(formula.form.equation.right, items.shown)
    return _with_ref(f"{items.shown(formula.target)} = {right}", formula.ref)


def failed_check(trial: Trial, items: ItemNames) -> RunError | None:
    """For the first check that stops the run, of those whose values could be calculated."""
    for condition, holds in trial.program.tests:
        if condition.fails and _is_testable(trial, condition) and not holds(trial.values):
            assert condition.check
            check = condition.check
            text, used = (
                (f'"{check.text}"', check.when)
                if check.choice
                else (as_text(check.test, items.shown), names(check.test))
            )
            claim = _with_ref(f"{text} does not hold", check.ref)
            details = claim, _with(trial, used, items)
            error = RunError(worded(condition, trial, items), cause=claim, details=details)
            error.use = check.use
            return error
    return None


def _is_testable(trial: Trial, condition: Condition) -> bool:
    """A figure that breaks its own bound can still be tested, and a check explains it better."""
    faulty = [name for name in condition.inputs if trial.fault(name)]
    own = first_faults(trial) if faulty else ()
    return all(name in own and trial.fault(name) == Fault.OUT_OF_BOUNDS for name in faulty)


def _why_undefined(expr: Expr, values: Mapping[str, float]) -> str:
    try:
        evaluate(expr, values)
    except ZeroDivisionError:
        return "it divides by zero"
    except ValueError:
        return "it takes a root, power or logarithm of a value that has none"
    except OverflowError:
        return "it overflows"
    return ""


def _with(trial: Trial, used: Iterable[str], items: ItemNames) -> str:
    variables = trial.graph.model.variables
    shown = (f"{items.shown(n)} = {variables[n].show(trial[n], exact=True)}" for n in used)
    return f"with {listing(shown, most=12)}"


def _with_ref(text: str, ref: str) -> str:
    return f"{text} ({ref})" if ref else text
