"""Compiled code, on floats and on arrays, against sympy on random expressions."""

import math
import random

import numpy as np
import pytest
import sympy

import esdkit
from esdkit.expression.numeric import compile_all
from esdkit.expression.parse import parse_expression
from esdkit.expression.symbolic import as_sympy
from esdkit.expression.text import as_text

SLOTS = {"E": 0, "lambda": 1, "I": 2}
VARIABLES = "variables: {E: {}, lambda: {}, I: {}, y: {}}"
SYMBOLS = {name: sympy.Symbol(name, real=True) for name in SLOTS}
# Each piece as a scenario writes it, and as sympy builds it without our parser.
NUMBERS = {
    "({} + {})": lambda a, b: a + b,
    "({} - {})": lambda a, b: a - b,
    "({} * {})": lambda a, b: a * b,
    "({} / (1 + abs({})))": lambda a, b: a / (1 + abs(b)),
    "({} / E / 4 * {})": lambda a, b: a * b / (4 * SYMBOLS["E"]),
    "(-{}^2)": lambda a: -(a**2),
    "((1 + abs({}))**min({}, 2))": lambda a, b: (1 + abs(a)) ** sympy.Min(b, 2),
    "max({}, {}, {})": sympy.Max,
    "sqrt(1 + abs({}))": lambda a: sympy.sqrt(1 + abs(a)),
    "exp(-abs({}))": lambda a: sympy.exp(-abs(a)),
    "ln(2 + abs({}))": lambda a: sympy.log(2 + abs(a)),
    "log10(2 + abs({}))": lambda a: sympy.log(2 + abs(a)) / sympy.log(10),
}
TESTS = {
    "E < lambda": lambda e, k, i: e < k,
    "E >= I": lambda e, k, i: e >= i,
    "E == lambda or I > 0": lambda e, k, i: e == k or i > 0,
    "not I <= E and lambda != E": lambda e, k, i: i > e and k != e,
    "0 < I <= lambda": lambda e, k, i: 0 < i <= k,
}


def expression(rng, depth):
    """Its text, and a function from a point to its exact value."""
    if depth == 0:
        word = rng.choice([*SLOTS, *SLOTS, "2", "0.25", "3e-1"])
        return word, lambda point: point[word] if word in point else sympy.Rational(word)
    if rng.random() < 0.2:
        (then, a), (otherwise, b) = expression(rng, depth - 1), expression(rng, depth - 1)
        test = rng.choice(list(TESTS))
        text = f"({then} if {test} else {otherwise})"
        return text, lambda point: (a if TESTS[test](*point.values()) else b)(point)
    form = rng.choice(list(NUMBERS))
    parts = [expression(rng, rng.randrange(depth)) for _ in range(form.count("{}"))]
    return (
        form.format(*(text for text, _ in parts)),
        lambda point: (
            NUMBERS[form](*(value(point) for _, value in parts))
            .subs(SYMBOLS["E"], point["E"])
            .n(30)
        ),
    )


@pytest.mark.parametrize("seed", range(5))
def test_floats_arrays_text_and_sympy_agree(seed, scenario):
    rng = random.Random(seed)
    for _ in range(25):
        text, exact = expression(rng, 4)
        tree = parse_expression(text)
        rows = [[rng.choice([-2.5, -0.75, 0.5, 1.0, 1.0, 3.25]) for _ in SLOTS] for _ in range(4)]
        points = [dict(zip(SLOTS, map(sympy.Rational, row), strict=True)) for row in rows]
        expected = pytest.approx([float(exact(point)) for point in points], rel=1e-9, abs=1e-12)
        (on_floats,) = compile_all([tree], SLOTS)
        assert [on_floats(row) for row in rows] == expected, text
        columns = np.array(rows).T
        (on_arrays,) = compile_all([tree], SLOTS, arrays=True)
        assert list(np.broadcast_to(on_arrays(columns), 4)) == expected, text
        whole = scenario(f"{VARIABLES}\nformulas:\n- equation: y = {text}\noutputs: y")
        result = whole.run(dict(zip(SLOTS, columns, strict=True)))
        assert list(np.broadcast_to(result.value("y"), 4)) == expected, text
        symbolic = as_sympy(tree, SYMBOLS.get)
        found = [symbolic.xreplace({SYMBOLS[n]: v for n, v in p.items()}) for p in points]
        assert [float(value) for value in found] == expected, text
        assert parse_expression(as_text(tree)) == tree


def test_a_root_of_a_negative_number_is_an_error_and_never_complex(scenario):
    root = scenario("variables: {x: {}, y: {}}\nformulas: [{equation: y = x^0.5}]\noutputs: y")
    assert root.run({"x": 2}).value("y") == math.sqrt(2)
    for x in (-1.0, np.array([1.0, -1.0])):
        with pytest.raises(esdkit.Error, match="y cannot be calculated"):
            root.run({"x": x})
