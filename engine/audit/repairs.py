"""Looks for the one small change that would make a printed form right, to name its slip."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import combinations, islice, pairwise

from ..expression.numeric import compile_all
from ..expression.text import as_text
from ..expression.tree import Binary, Expr, Name, Number, map_children, names, substitute, walk
from ..model.formulas import Form
from ..model.scenario import Model
from ..quantities.display import in_full
from .equivalence import Comparison, compare_at_trials, spelt_out_like
from .evaluator import Sides
from .trials import agree

_MOST_CHANGES = 60
_MOST_CONSTANTS = 6
_OPPOSITE = {"*": "/", "/": "*", "+": "-", "-": "+"}
_ONE = Number(Fraction(1), "1")
#: Stands in for the constant that is sought. No variable can have this name.
_SOUGHT = "?"


@dataclass(frozen=True)
class Repair:
    cause: str
    #: Whether only a number changes, so that the form's dimensions were not at fault.
    is_numeric: bool

    @property
    def note(self) -> str:
        return f"Possible cause: {self.cause}."


def find_repair(model: Model, target: str, form: Form, comparison: Comparison) -> Repair | None:
    """`comparison` is that of the form with what is right, and has a counter-example."""
    known = {*comparison.case, *comparison.sides.defaults}
    rewriter = _Rewriter(model, target, form, comparison)
    if not known.issuperset(names(rewriter.sides(form.equation.right).claimed)):
        return None  # The counter-example is for a list of two items.
    for repair, right in islice(_changes(model, target, form), _MOST_CHANGES):
        if rewriter.holds(right):
            return repair
    return _wrong_constant(rewriter)


@dataclass(frozen=True)
class _Rewriter:
    """Tries other right sides in the place of a form's own."""

    model: Model
    target: str
    form: Form
    comparison: Comparison

    def sides(self, right: Expr) -> Sides:
        form = replace(self.form, equation=replace(self.form.equation, right=right))
        claimed = form.settled(self.target, self.model.units)
        return spelt_out_like(self.model, self.comparison.sides, claimed)

    def gap(self, right: Expr) -> Callable[[float], float]:
        """How far it is off in the counter-example, for each value of the sought constant."""
        values = {**self.comparison.case, **self.comparison.sides.defaults}
        slots = {name: slot for slot, name in enumerate([*values, _SOUGHT])}
        (calculate,) = compile_all([self.sides(right).claimed], slots)

        def gap(sought: float) -> float:
            try:
                return float(calculate([*values.values(), sought])) - self.comparison.values[1]
            except (ArithmeticError, ValueError, TypeError):
                return math.nan

        return gap

    def holds(self, right: Expr) -> bool:
        is_near = abs(self.gap(right)(0)) <= 0.1 * abs(self.comparison.values[1])
        return is_near and compare_at_trials(self.model, self.sides(right), may_round=True).holds


def _changes(model: Model, target: str, form: Form) -> Iterator[tuple[Repair, Expr]]:
    right = form.equation.right
    units = {
        name: (form.units or {}).get(name, model.units[name]) for name in (target, *form.inputs)
    }
    numbers = [name for name in form.inputs if model.variables[name].kind == "number"]
    for name in (*numbers, target):
        if units[name].dimension or units[name].factor >= 1:
            continue
        whole = 1 / units[name].factor
        why = f"{in_full(float(whole))}, since {name} is in {units[name]}"
        if name == target:
            yield Repair(f"a missing *{why}", True), Binary("*", right, Number(whole))
        else:
            fraction = Binary("/", Name(name), Number(whole))
            yield Repair(f"a missing /{why}", True), substitute(right, {name: fraction})
    for node in walk(right):
        if isinstance(node, Binary) and node.op in _OPPOSITE:
            yield from _operator_changes(right, node)
    for name in numbers:
        if not units[name].powers:
            rest = Binary("-", _ONE, Name(name))
            yield Repair(f"{name} for 1 - {name}", False), substitute(right, {name: rest})
    for a, b in combinations(numbers, 2):
        if units[a] == units[b]:
            swapped = substitute(right, {a: Name(b), b: Name(a)})
            yield Repair(f"{a} and {b} are swapped", False), swapped


def _operator_changes(whole: Expr, node: Binary) -> Iterator[tuple[Repair, Expr]]:
    def change(new: Expr) -> tuple[Repair, Expr]:
        return Repair(f"{as_text(node)} for {as_text(new)}", False), _with(whole, node, new)

    opposite = _OPPOSITE[node.op]
    cause = f"{node.op} for {opposite} before {as_text(node.right)}"
    yield Repair(cause, False), _with(whole, node, replace(node, op=opposite))
    if node.op != "-":
        return
    if node.left == _ONE:
        yield change(node.right)
    yield change(Binary("-", node.right, node.left))


def _with(expr: Expr, old: Expr, new: Expr) -> Expr:
    return new if expr is old else map_children(expr, lambda child: _with(child, old, new))


def _wrong_constant(rewriter: _Rewriter) -> Repair | None:
    """If several constants could each be the wrong one, only one that looks mistyped is named."""
    right = rewriter.form.equation.right
    constants = [n for n in walk(right) if isinstance(n, Number) and n.text and n.value]
    found = []
    for constant in constants[:_MOST_CONSTANTS]:
        value = _root(rewriter.gap(_with(right, constant, Name(_SOUGHT))), float(constant.value))
        text = in_full(float(f"{value:.6g}")) if value else ""
        if text and rewriter.holds(_with(right, constant, Number(Fraction(text), text))):
            found.append((constant.text, text))
    if len(found) > 1:
        found = [(printed, text) for printed, text in found if _is_mistyped(printed, text)]
    if len(found) != 1:
        return None
    ((printed, text),) = found
    defaults = rewriter.comparison.sides.defaults
    meant = [name for name, value in defaults.items() if agree(value, float(text))]
    return Repair(f"{printed} for {text}" + (f", which is {meant[0]}" if meant else ""), True)


def _is_mistyped(printed: str, right: str) -> bool:
    if len(printed) != len(right):
        return False
    changed = sum(a != b for a, b in zip(printed, right, strict=True))
    return changed == 1 or sorted(printed) == sorted(right)


def _root(gap: Callable[[float], float], start: float) -> float | None:
    """The zero nearest to `start`, within seven orders of magnitude."""
    grid = [start * 10 ** (step / 4) for step in range(-28, 29)]
    brackets = [(low, high) for low, high in pairwise(grid) if gap(low) * gap(high) <= 0]
    if not brackets:
        return None
    low, high = min(brackets, key=lambda pair: abs(math.log(pair[0] / start)))
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (low, middle) if gap(low) * gap(middle) <= 0 else (middle, high)
    return low
