"""Arrays give, row by row, what single runs give."""

import textwrap

import numpy as np
import pytest

import esdkit
from esdkit.model.inputs import read_inputs
from esdkit.registry.library import Library
from esdkit.solver import Solver


@pytest.fixture(autouse=True)
def small_blocks(monkeypatch):
    monkeypatch.setattr("esdkit.solver.running.rows.BLOCK", 64)


def one_formula(right, y="{}", x="{}", more=""):
    return f"""
        variables: {{x: {x}, k: {{default: 1, min: 0}}, y: {y}}}
        formulas: [{{equation: "y = {right}"}}]
        outputs: [y]
        {more}
    """


BANDS = """
    variables: {x: {}, k: {}, F: {}, G: {}, y: {range: true}, z: {}, w: {}, big: {verdict: true}}
    formulas:
      - equation: y = k * F * (x - 2)
      - equation: z = k * G
      - equation: w = k + x
      - equation: big = z > 1
    tables:
      - ref: T1
        keys: [x]
        gives: [F]
        rows: [["< 1", 0.1-0.2], [1-3, 0.3-0.4], [3-4, 0.5], ["> 5", no data]]
      - {ref: T2, keys: [y], gives: [G], rows: [["< -1", 1], ["> -0.5", 2]]}
    outputs: [y, z, big, w]
"""
CHECKS = """checks:
          - {require: x <= 3, message: High.}
          - {require: x >= 0.1 + 0.2, message: Low.}
          - {require: 1 / x < 5, message: Odd.}
          - {require: y <= 5, otherwise: fail, message: Too much.}"""
CASES = {
    "division by zero": one_formula("k / x"),
    "a zero that a later step would hide": one_formula("min(1, k / x)"),
    "a branch that is not taken": one_formula("1 / x if x > 0 else sqrt(-x)"),
    "no logarithm": one_formula("ln(x) + x^0.5"),
    "overflow": one_formula("exp(200 * x)"),
    "overflow among plain values": one_formula("k^800 * x"),
    "bounds of an input": one_formula("x", x="{min: 0, max: 4}"),
    "an excluded bound": one_formula("x", x="{above: 0}"),
    "bounds of a result": one_formula("k * (3 - x)", "{min: 0, max: 2}", "{min: 0}"),
    "bounds of a quotient": one_formula("k / (x - 1)", "{min: 0}", "{min: 0}"),
    "a bound broken by noise": one_formula("x - 0.1 - 0.2", "{min: 0}"),
    "checks": one_formula("k * x", more=CHECKS),
    "bands, gaps and ranges": BANDS,
}
VALUES = [0, -0.0, 0.3, 1, 1 + 1e-13, 2, 3, 3 + 1e-13, 4, 4.5, 5, np.nan, np.inf, -np.inf]


@pytest.mark.parametrize("k", [0.0, 1.0, 2.5])
@pytest.mark.parametrize("text", CASES.values(), ids=CASES)
def test_rows_are_single_runs(write, text, k):
    model = Library().load(write("scenario: demo.x\ntitle: X\n" + textwrap.dedent(text)))
    random, solver = np.random.default_rng(0), Solver(model)
    calm, wild = random.uniform(1, 2, 64), random.uniform(-2, 7, 100)
    x = np.concatenate([calm, random.permutation([*wild, *VALUES])])

    rows = solver.run_rows(read_inputs(model, {"k": k}), {"x": x})

    for row, value in enumerate(x.tolist()):
        try:
            outcome = solver.run({"k": k, "x": value})
        except esdkit.Error as error:
            assert str(rows.errors[row]) == str(error)
            continue
        assert row not in rows.errors
        assert rows.missing.get(row, {}) == outcome.missing
        assert {text for text, mask in rows.warnings.items() if mask[row]} == {
            text for _, text in outcome.notices
        }
        for name in outcome.graph.outputs:
            assert rows.outputs[name][row] == pytest.approx(outcome[name], rel=1e-14, abs=0)
        for name, (low, high) in outcome.ranges.items():
            assert (rows.ranges[name][0][row], rows.ranges[name][1][row]) == (low, high)


def test_plain_arithmetic_has_the_digits_of_the_equation_as_written():
    F, Kow = np.random.default_rng(0).uniform(0, 0.4, (2, 500))
    inputs = {"F_conc": F, "Kow": Kow, "R_conc_water": 0.05, "F_elim": 0.3}
    by_table_a = F * 1000 / (1 - F) * 200 / (0.05 * Kow + 1) * (1 - 0.3)
    assert (esdkit.load("pt13.emulsifiable").run(inputs).value("E_water") == by_table_a).all()


def test_arrays_broadcast_and_are_left_as_they_were(scenario):
    x, k = np.arange(12)[::2].reshape(2, 3), np.array([[1.0], [2.0]])
    assert scenario(one_formula("k * x")).run({"x": x, "k": k}).value("y").tolist() == [
        [0, 2, 4],
        [12, 16, 20],
    ]
    result = scenario(one_formula("x * k")).run({"x": k}).value("y")
    assert not np.shares_memory(result, k)


def test_an_empty_array_gives_an_empty_result(scenario):
    assert scenario(one_formula("k * x")).run({"x": np.array([])}).value("y").shape == (0,)


def test_shapes_that_do_not_broadcast_are_named(scenario):
    with pytest.raises(esdkit.Error, match=r"x \(2,\), k \(3,\)"):
        scenario(one_formula("k * x")).run({"x": np.ones(2), "k": np.ones(3)})


def test_the_first_bad_index_is_named(scenario):
    x = np.ones((20, 10))
    x[9, 3], x[9, 5], x[19, 0] = 0, np.nan, 0
    with pytest.raises(esdkit.Error, match="At index 9, 3: y cannot be calculated: it divides"):
        scenario(one_formula("k / x")).run({"x": x})


def test_constants_that_overflow_do_not_pass_as_infinity(scenario):
    with pytest.raises(esdkit.Error):
        scenario(one_formula("k * 1e200 * 1e200 * x")).run({"x": np.ones(20)})


def test_a_branch_that_is_not_taken_sends_no_row_the_slow_way(scenario, monkeypatch):
    monkeypatch.setattr(Solver, "attempt", lambda *_: pytest.fail("A row was run alone."))
    x = np.tile([0.0, 2.0, 4.0], 100)
    result = scenario(one_formula("k / x if x > 0 and 1 / x < 1 else 0")).run({"x": x})
    assert result.value("y").tolist() == [0, 0.5, 0.25] * 100


def test_what_a_block_lets_go_of_is_still_there_for_warnings_and_on_request(scenario, tmp_path):
    loaded = scenario("""
        variables: {x: {}, k: {default: 2}, j: {}, a: {}, b: {}, y: {}}
        formulas:
          - equation: j = k + 1
          - equation: a = j * x
          - equation: b = a if x > 0 else 1 / a
          - equation: y = b + 1
        checks: [{require: b < 5, message: "Too much for {j}."}]
        outputs: [y]
    """)
    result = loaded.run({"x": np.arange(1.0, 200)})
    assert result.value("y").tolist() == [3 * x + 1 for x in range(1, 200)]
    assert result.value("a").tolist() == [3 * x for x in range(1, 200)]
    model = Library().load(str(tmp_path / "demo.yaml"))
    rows = Solver(model).run_rows(read_inputs(model, {}), {"x": np.arange(1.0, 200)})
    assert list(rows.warnings) == ["Too much for 3."]
