"""Says what each bare constant of a printed form stands for."""

import math
from collections.abc import Iterator
from contextlib import suppress
from itertools import product

from ..errors import Error
from ..expression.functions import FUNCTIONS
from ..expression.tree import Call, names, walk
from ..model.formulas import Form
from ..model.scenario import Model
from ..quantities.constants import conversions
from ..quantities.dimensions import unit_of
from ..quantities.display import in_full
from ..quantities.units import PURE
from .evaluator import Sides, TrialEvaluator, literals
from .rounding import is_power_of_ten
from .trials import agree

_MOST_CONSTANTS = 4
_STRETCH = 3.0


def explain_constants(model: Model, target: str, form: Form, sides: Sides | None) -> list[str]:
    defaults_in = defaults_in_constants(model, sides) if sides and sides.defaults else {}
    known = _conversions(model, target, form)
    lines = []
    for text, value in literals(form.equation.right).items():
        converts = next(
            (what for k, what in known.items() if agree(k, value) or agree(k * value, 1)), ""
        )
        if text in defaults_in:
            lines.append(f"{text} stands for {_product(model, defaults_in[text], value)}")
        elif converts:
            lines.append(f"{text} converts {converts}")
        elif is_power_of_ten(value) and form.units:
            lines.append(f"{text} is part of the conversion between the printed units")
        else:
            lines.append(f"{text} is a coefficient")
    return lines


def _conversions(model: Model, target: str, form: Form) -> dict[float, str]:
    units = {**model.units, **(form.units or {})}
    right = form.equation.right
    found: dict[float, str] = {}
    for name in names(right):
        if not units[name].dimension:
            found |= dict.fromkeys(
                conversions(units[name], PURE), f"{name} from {units[name]} to a fraction"
            )
    wanted = [(right, units[target])]
    for node in walk(right):
        if isinstance(node, Call) and FUNCTIONS[node.function].unit == "pure":
            wanted += [(arg, PURE) for arg in node.args]
    for part, unit in wanted:
        with suppress(Error):
            found = conversions(unit_of(part, units), unit) | found
    return found


def defaults_in_constants(model: Model, sides: Sides) -> dict[str, dict[str, int]]:
    """For each constant, the defaults in it with their powers.

    Each default is stretched in turn, to see which constants must stretch or shrink with it.
    """
    evaluator = TrialEvaluator(model, sides)
    texts = sorted(evaluator.constants, key=lambda text: is_power_of_ten(evaluator.constants[text]))
    texts = texts[:_MOST_CONSTANTS]
    ways = sorted(product((1, -1, 0), repeat=len(texts)), key=lambda way: sum(map(abs, way)))

    def errors(name: str, way: tuple[int, ...]) -> Iterator[float]:
        changed = {t: evaluator.constants[t] * _STRETCH**p for t, p in zip(texts, way, strict=True)}
        for case in evaluator.cases:
            pair = evaluator.at(case, **changed, **{name: sides.defaults[name] * _STRETCH})
            yield abs(pair[0] - pair[1]) / (abs(pair[1]) or 1) if pair else math.inf

    found: dict[str, dict[str, int]] = {}
    for name in sides.defaults:
        way = next((way for way in ways if all(error < 0.1 for error in errors(name, way))), ())
        for text, power in zip(texts, way, strict=False):
            if power:
                found.setdefault(text, {})[name] = power
    return found


def _product(model: Model, powers: dict[str, int], printed: float) -> str:
    def side(sign: int, numbers: bool) -> list[str]:
        chosen = [model.variables[name] for name, power in powers.items() if power == sign]
        return [
            v.show(v.default.value, exact=True) if numbers and v.default else v.name for v in chosen
        ]

    def written(numbers: bool) -> str:
        below = side(-1, numbers)
        under = f" / ({' * '.join(below)})" if below else ""
        return (" * ".join(side(1, numbers)) or "1") + under

    defaults = ((model.variables[name].default, power) for name, power in powers.items())
    value = math.prod(float(default.value) ** power for default, power in defaults if default)
    shift = 10.0 ** round(math.log10(abs(printed / value))) if value else 1.0
    text = f"{written(False)} = {written(True)}"
    if abs(value * shift / printed - 1) > 0.1:
        return f"{text}, with a conversion of units"
    units = f", times {in_full(shift)} for the units," if shift != 1 else ""
    return f"{text}{units} or {in_full(value * shift)}"
