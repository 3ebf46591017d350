"""Solving through ceil, floor and round. Expected values are worked out by hand, or by counting."""

import random
from fractions import Fraction

import numpy as np
import pytest

import esdkit

DRUMS = """
    variables:
      Q: {unit: t, min: 0}
      V_drum: {unit: kg, default: 200, above: 0}
      F: {default: 0.01}
      M_residue: {unit: kg, default: 0.5}
      E_max: {unit: kg, default: 7.7}
      N: {}
      E: {unit: kg}
      ok: {verdict: true}
    formulas:
      - equation: N = ceil(Q / V_drum)
      - equation: E = Q * F + N * M_residue
      - equation: ok = E <= E_max
    outputs: [E, N, ok]
"""


@pytest.fixture
def solve(scenario):
    """Solves y = expression for x."""

    def solve(expression, y, bounds="min: 0", more=""):
        kind = "verdict: true" if y == "yes" else ""
        loaded = scenario(
            f"variables: {{x: {{{bounds}}}, y: {{{kind}}}}}\n"
            f"formulas: [{{equation: 'y = {expression}'}}]\noutputs: [y]\n{more}"
        )
        return loaded.run({"y": y}, solve_for="x")

    return solve


@pytest.mark.parametrize(
    ("given", "tonnes"),
    [
        ({"E": 6.5}, 0.5),  # 5 kg, and three drums.
        ({"E": 7.5}, 0.6),  # The third drum is just full.
        ({"E": 0}, 0),
        ({"N": 0}, 0),
        ({"E": 1_000_001}, 80_000.05),  # 800,000.5 kg, and 400,001 drums.
        ({"E": 1e13}, 8e11),
        ({"E": 6.5, "M_residue": 0}, 0.65),
        ({"ok": "yes"}, 0.6),
    ],
)
def test_one_amount_gives_it(scenario, given, tonnes):
    result = scenario(DRUMS).run(given, solve_for="Q")
    assert (result.value("Q"), result.warnings) == (pytest.approx(tonnes, rel=1e-12), [])


@pytest.mark.parametrize(
    ("given", "unknown", "message"),
    [
        ({"E": 7.7}, "Q", "At Q = 0.6 t, E jumps from 7.5 kg to 8 kg. So it jumps over"),
        ({"E": 8}, "Q", "At Q = 0.6 t, E jumps from 7.5 kg to 8 kg."),
        ({"E": 0.3}, "Q", "At Q = 0 t, E jumps from 0 kg to 0.5 kg."),
        ({"N": 2.5}, "Q", "At Q = 0.4 t, N jumps from 2 to 3."),
        ({"N": 3}, "Q", ": any value above 0.4 t up to 0.6 t."),
        ({"N": 1}, "Q", ": any value above 0 t up to 0.2 t."),
        ({"N": 123456}, "Q", ": any value above 24691 t up to 24691.2 t."),
        ({"N": -1}, "Q", "N stays above that, and comes nearest at 0 with Q = 0 t."),
        ({"N": 2, "Q": 1}, "V_drum", ": any value from 500 kg up to 1000 kg (not included)."),
        ({"N": 1, "Q": 1}, "V_drum", ": any value from 1000 kg up."),
        ({"N": 0, "Q": 1}, "V_drum", "No value of V_drum above 0 kg gives N = 0."),
    ],
)
def test_a_stretch_gives_it_or_a_step_passes_it(scenario, given, unknown, message):
    with pytest.raises(esdkit.Error) as caught:
        scenario(DRUMS).run(given, solve_for=unknown)
    assert message in str(caught.value)


def test_an_array_of_results(scenario):
    result = scenario(DRUMS).run({"E": np.array([1.5, 6.5])}, solve_for="Q")
    assert list(result.value("Q")) == pytest.approx([0.1, 0.5])


@pytest.mark.parametrize(
    ("expression", "y", "bounds", "message"),
    [
        ("floor(x / 200)", -3, "", ": any value from -600 up to -400 (not included)."),
        ("round(x)", 0, "", ": any value above -0.5 up to 0.5 (not included)."),
        ("round(x)", -3, "", ": any value above -3.5 up to -2.5."),
        ("ceil(x)", 0, "above: 0", "No value of x above 0 gives y = 0."),
        ("floor(log10(x))", 3, "", ": any value from 1000 up to 10000 (not included)."),
        ("min(ceil(x / 200), 3)", 3, "", ": any value above 400."),
        ("ceil(ceil(x / 200) / 1000)", 2, "", ": any value above 200000 up to 400000."),
        ("ceil(x) * ceil(x / 3)", 12, "min: 0", ": any value above 5 up to 6."),
        ("ceil(x) * (110 - ceil(x))", 55 * 55, "", ": any value above 54 up to 55."),
        ("ceil(x) * (110 - ceil(x))", 4000, "", "y stays below that."),
        ("1 / (ceil(x) - 55.5)", 2, "", ": any value above 55 up to 56."),
        ("x / ceil(x / 200)", 150, "min: 0", ": 150, 300 and 450."),
        ("x / ceil(x / 200) >= 101", "yes", "min: 0", "values of x: 101, 200 and 202."),
        ("200 * ceil(x / 200) - x", 50, "min: 0", ": 150, 350, 550, 750"),
        ("200 * ceil(x / 200) - x", 50, "min: 0", "There may be others"),
        ("200 * ceil(x / 200) - x", 50, "min: 0, max: 400", ": 150 and 350. Choose"),
        ("200 * ceil(x / 200) - x", 300, "min: 0", "y stays below that"),
        ("200 * ceil(x / 200) - x", 200, "min: 0", "Cannot tell which values of x give y = 200"),
    ],
)
def test_staircases_of_other_shapes(solve, expression, y, bounds, message):
    with pytest.raises(esdkit.Error) as caught:
        solve(expression, y, bounds)
    assert message in str(caught.value)


def test_checks_on_a_whole_number(solve):
    always = "checks: [{require: ceil(x / 170) * 170 >= x, message: Too few.}]"
    assert solve("x + ceil(x / 200)", 503, more=always).value("x") == 500
    limit = "checks: [{require: ceil(x / 200) <= 2, otherwise: fail, message: Too many.}]"
    with pytest.raises(esdkit.Error, match="It would take x = 500, but: Too many."):
        solve("x + ceil(x / 200)", 503, more=limit)


def test_a_band_that_one_tooth_falls_into_is_found(scenario):
    loaded = scenario("""
        variables: {x: {min: 150}, fill: {}, y: {}}
        formulas: [{equation: fill = x / ceil(x / 220)}]
        tables: [{keys: [fill], gives: [y], rows: [["< 111", 1], [">= 111", 2]]}]
        outputs: [y]
    """)
    with pytest.raises(esdkit.Error, match="any value above 220 up to 222 "):
        loaded.run({"y": 1}, solve_for="x")


def test_many_roundings_at_once(solve):
    sizes = range(100, 240, 7)
    expression = " + ".join(f"ceil(x / {size})" for size in sizes) + " + x"
    y = sum(40_000 // size + 1 for size in sizes) + 40_000.5
    assert solve(expression, y).value("x") == 40_000.5


@pytest.mark.parametrize("seed", range(12))
def test_every_root_of_a_saw_is_found(solve, seed):
    """On step n, y = x - drop * n, so it can give the goal only at x = goal + drop * n."""
    rng = random.Random(seed)
    width = rng.randrange(3, 400)
    drop = Fraction(rng.randrange(-300, 85), 100) * width
    goal = Fraction(rng.randrange(1, 200_000), 7)
    about = int(goal / (width - drop))
    steps = range(max(about - 20, 1), about + 20)
    roots = [x for n in steps if (n - 1) * width < (x := goal + drop * n) <= n * width]
    expression = f"x - ({float(drop)}) * ceil(x / {width})"
    if len(roots) == 1:
        assert solve(expression, float(goal)).value("x") == pytest.approx(roots[0], rel=1e-12)
        return
    with pytest.raises(esdkit.Error, match="Several" if roots else "jumps over") as caught:
        solve(expression, float(goal))
    assert all(f"{float(x):.6g}" in str(caught.value) for x in roots)
