"""Formulas that need each other, and are solved together."""

import json
import random

import numpy as np
import pytest

import esdkit

RECYCLE = """
variables:
  Q_fresh: {unit: kg/d, default: 100}
  F: {default: 0.5}
  Q_in: {unit: kg/d, min: 0}
  Q_back: {unit: g/d, default: 0}
  Q_year: {unit: kg/d}
formulas:
  - equation: Q_in = Q_fresh + Q_back
  - equation: Q_back = F * Q_in
  - equation: Q_year = 2 * Q_fresh
outputs: [Q_in, Q_back, Q_year]
"""
HEAD = "scenario: demo.x\ntitle: Demo\n"


def model(equations, outputs="", **declared):
    """Each name that is not declared is a pure number."""
    words = " ".join(equations).translate(str.maketrans("()*/+-=^<>,", " " * 11)).split()
    names = {w for w in words if w.isidentifier()} - {"if", "else", "exp", "min"}
    variables = {name: {} for name in sorted(names)} | declared
    lefts = list(dict.fromkeys(equation.split()[0] for equation in equations))
    formulas = [e if isinstance(e, dict) else {"equation": e} for e in equations]
    parts = {"variables": variables, "formulas": formulas, "outputs": outputs.split() or lefts}
    return "\n".join(f"{key}: {json.dumps(value)}" for key, value in parts.items())


def values(result, names):
    return [result.value(name) for name in (names.split() if isinstance(names, str) else names)]


def system(matrix, rest):
    """`x = matrix @ x + rest` as equations."""
    return [
        f"x{i} = " + " + ".join([*(f"({a!r}) * x{j}" for j, a in enumerate(row) if a), f"({b!r})"])
        for i, (row, b) in enumerate(zip(matrix.tolist(), rest.tolist(), strict=True))
    ]


def test_a_recycle_beats_its_default(scenario):
    result = scenario(RECYCLE).run()
    assert values(result, "Q_in Q_back") == pytest.approx([200, 100_000])
    assert result.warnings == []
    assert result.to_json()["values"]["Q_back"]["source"] == "solved together with Q_in"


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [({"Q_back": 0}, [100, 0]), ({"Q_back": 5000}, [105, 5000]), ({"Q_in": 30}, [30, 15_000])],
)
def test_a_given_variable_opens_the_circle(scenario, inputs, expected):
    assert values(scenario(RECYCLE).run(inputs), "Q_in Q_back") == pytest.approx(expected)


@pytest.mark.parametrize("first", [True, False])
def test_another_formula_that_resolves_opens_the_circle(scenario, first):
    equations = ["a = 100 + b", "b = F * a"]
    equations.insert(0 if first else 2, "b = 2 * measured")
    loaded = scenario(model(equations, "a b", F={"default": 0.5}))
    assert values(loaded.run({"measured": 4}), "a b") == [108, 8]
    assert values(loaded.run(), "a b") == values(loaded.run({"F": 0.5}), "a b") == [200, 100]


def test_a_table_opens_the_circle_only_where_it_has_a_value(scenario):
    table = "\ntables: [{ref: Table 1, keys: [T], gives: [b], rows: [['< 10', 7]]}]"
    loaded = scenario(model(["a = 100 + b", "b = a / 2"], T={}) + table)
    assert [loaded.run(x).value("a") for x in ({"T": 5}, {"T": 50}, {})] == [107, 200, 200]


def test_a_circle_that_lacks_an_input_is_missing_in_spite_of_a_default(scenario):
    result = scenario(RECYCLE.replace("{default: 0.5}", "{}")).run()
    assert result.missing == {"Q_in": "give F", "Q_back": "give F"}


def test_a_second_return_that_lacks_its_share_is_not_taken_as_none(scenario):
    text = model(["a = 100 + b + c", "b = a / 2", "c = F * a"], c={"default": 0})
    with pytest.raises(esdkit.Error, match="give F"):
        scenario(text).run()


def test_an_input_with_a_default_may_have_a_formula_that_leads_back(scenario):
    text = model(["F = measured / a", "a = 100 + b", "b = F * a"], F={"default": 0.5})
    assert values(scenario(text).run(), "F a b") == [0.5, 200, 100]


def test_of_two_ways_round_the_complete_one_is_taken(scenario):
    text = model(["a = 100 + b", "b = 2 * c", "c = G * a", "b = F * a"], "a b")
    assert values(scenario(text).run({"F": 0.5}), "a b") == [200, 100]
    assert values(scenario(text).run({"G": 0.1}), "a b") == pytest.approx([125, 25])


def test_a_choice_selects_the_circle(scenario):
    loaded = scenario("""
        variables: {mode: {choices: [open, closed]}, a: {}, b: {default: 0}}
        formulas: [{equation: a = 100 + b}, {equation: b = a / 2, when: {mode: closed}}]
        outputs: [a]
    """)
    assert [loaded.run({"mode": mode}).value("a") for mode in ("open", "closed")] == [100, 200]


def test_one_circle_feeds_another(scenario):
    text = model(["c = a + d", "d = c * a / 400", "a = 100 + b", "b = a / 2"])
    assert values(scenario(text).run(), "a c") == [200, 400]


@pytest.mark.parametrize("fresh", [100, 0])
@pytest.mark.parametrize("share", [1, 0.7 + 0.2 + 0.1, 1 + 1e-15])
def test_a_recycle_of_one_is_missing_and_the_rest_stands(scenario, share, fresh):
    result = scenario(RECYCLE).run({"F": share, "Q_fresh": fresh})
    assert list(result.outputs) == ["Q_year"]
    assert all("singular" in result.missing[name] for name in ("Q_in", "Q_back"))
    assert len(result.warnings) == 1


def test_a_recycle_near_one_is_solved(scenario):
    assert scenario(RECYCLE).run({"F": 1 - 2**-30}).value("Q_in") == pytest.approx(100 * 2**30)


def test_a_closed_system_is_singular_however_stiff_it_is(scenario):
    """Nothing leaves, and the quick exchange between a and b raises the noise in the last pivot."""
    loaded = scenario(
        model(
            [
                "a = (1 + D * b + R * d) / (D + Q)",
                "b = D * a / (D + k)",
                "c = (Q * a + E * d) / E",
                "d = E * c / (E + R)",
            ]
        )
    )
    chance = random.Random(1)
    for _ in range(100):
        inputs = {name: 10 ** chance.uniform(-3, 5) for name in "DEQR"} | {"k": 0}
        with pytest.raises(esdkit.Error, match="circle of formulas"):
            loaded.run(inputs)


def test_a_result_beyond_its_bounds_takes_the_circle_with_it(scenario):
    result = scenario(RECYCLE).run({"F": 1.5})
    assert list(result.outputs) == ["Q_year"]
    assert "Q_in comes out as -200 kg/d" in result.warnings[0]


def test_a_division_by_zero_names_its_formula(scenario):
    with pytest.raises(esdkit.Error, match="b cannot be calculated: it divides by zero"):
        scenario(model(["a = 1 + b", "b = a / V"])).run({"V": 0})


def test_a_pivot_that_is_always_zero_is_passed_over(scenario):
    matrix, rest = np.array([[0, 1, 1], [1, 0, 2], [1, 0.5, 0]]), np.array([1.0, 2, 3])
    result = scenario(model(system(matrix, rest))).run()
    assert values(result, "x0 x1 x2") == pytest.approx(np.linalg.solve(np.eye(3) - matrix, rest))


@pytest.mark.parametrize("gap", [0, 1e-15, 1e-11, 1e-9, 1e-6, 0.5])
def test_a_small_pivot_gives_the_right_result_or_none(scenario, gap):
    equations = ["a = p * b + 0.3 * c + 1", "b = a + 0.7 * c + 2", "c = 0.9 * a - 0.4 * b + 3"]
    matrix = np.array([[0, 1 - gap, 0.3], [1, 0, 0.7], [0.9, -0.4, 0]])
    try:
        found = values(scenario(model(equations)).run({"p": 1 - gap}), "a b c")
    except esdkit.Error as error:
        assert gap < 1e-6
        assert "no result was found that satisfies" in str(error)
    else:
        assert found == pytest.approx(np.linalg.solve(np.eye(3) - matrix, [1, 2, 3]), rel=1e-8)


@pytest.mark.parametrize(
    ("equations", "expected"),
    [
        (["E = F * Q", "F = E / Q"], 8),
        (["E = F + Q", "F = E - Q"], 6),
        (["E = F * Q + 1", "F = (E - 1) * R", "R = 1 / Q"], 9),
        (["E = F * exp(Q) + 1", "F = (E - 1) * exp(-Q)"], 2 * np.exp(4) + 1),
        (["E = F * 2.2046", "F = E * 0.4536"], 4.4092),
        (["E = F * 1.8 + 32", "F = (E - 32) * 0.5556"], 35.6),
    ],
)
def test_formulas_that_restate_each_other_take_a_default(scenario, equations, expected):
    result = scenario(model(equations, "E F", F={"default": 2}, Q={"default": 4})).run()
    assert (result.value("E"), result.warnings) == (pytest.approx(expected), [])
    with pytest.raises(esdkit.Error, match="give"):
        scenario(model(equations, "E F", Q={"default": 4})).run()


@pytest.mark.parametrize("outputs", ["a b", "b a", "a", "b"])
@pytest.mark.parametrize("back", ["a * a / 100", "min(a, 100)", "a"])
def test_a_default_that_breaks_another_circle_warns(scenario, back, outputs):
    result = scenario(model(["a = 100 + b", f"b = {back}"], outputs, b={"default": 0})).run()
    (warning,) = result.warnings
    assert warning.startswith("The default of b breaks a circle")
    assert "then gives 100." in warning


def test_a_default_that_satisfies_the_circle_draws_no_warning(scenario):
    assert scenario(model(["a = 2 + b", "b = a * a / 8"], b={"default": 2})).run().warnings == []


def test_a_formula_may_be_its_own_circle(scenario):
    loaded = scenario(model(["a = 100 + (F * a if F > 0.1 else 0)"]))
    assert [loaded.run({"F": share}).value("a") for share in (0.75, 0.05)] == [400, 100]


@pytest.mark.parametrize("right", ["a + x", "a * x", "x / a + 1"])
def test_any_other_use_of_its_own_result_is_refused(scenario, right):
    with pytest.raises(esdkit.Error, match="a is calculated from itself"):
        scenario(model([f"a = {right}"]))


def test_circles_for_each_item_and_through_a_sum(scenario):
    result = scenario("""
        variables:
          lines: {list: true}
          fresh: {per: lines}
          F: {per: lines}
          G: {per: lines, default: 0.1}
          flow: {per: lines}
          back: {per: lines}
          own: {per: lines}
          drain: {}
        formulas:
          - equation: own = fresh + F * own
          - equation: flow = fresh + back + G * drain
          - equation: back = F * flow
          - equation: drain = sum(flow - back)
        outputs: [own, flow, drain]
    """).run({"lines": [{"fresh": 10, "F": 0.5}, {"fresh": 30, "F": 0.75}]})
    found = values(result, "own[1] own[2] drain flow[1] flow[2]")
    assert found == pytest.approx([20, 120, 50, 30, 140])


def test_the_worst_end_of_a_range_is_found_through_a_circle(scenario):
    table = "\ntables: [{keys: [T], gives: [loss], rows: [['< 10', 0.2 - 0.5]]}]"
    text = model(["a = 100 + b", "b = (1 - loss) * a"], T={}, b={"range": True}) + table
    result = scenario(text).run({"T": 1})
    assert (result.value("a"), *result.range("b")) == pytest.approx((500, 100, 400))


def test_a_range_that_reaches_a_recycle_of_one_loses_the_whole_circle(scenario):
    table = "\ntables: [{keys: [T], gives: [F], rows: [['< 10', 0.5 - 1]]}]"
    declared = {"T": {}, "F": {"worst": "low"}, "b": {"range": True}}
    text = model(["c = 2 * T", "a = 100 + b", "b = F * a"], **declared) + table
    result = scenario(text).run({"T": 1})
    assert (list(result.outputs), list(result.missing)) == (["c"], ["a", "b"])


@pytest.mark.parametrize("seed", range(8))
def test_a_dominant_system_agrees_with_numpy_in_any_order(scenario, seed):
    chance = np.random.default_rng(seed)
    size, density = (30, 1) if seed == 0 else (chance.integers(2, 31), chance.uniform(0.05, 0.5))
    matrix = chance.uniform(-1, 1, (size, size)) * (chance.random((size, size)) < density)
    np.fill_diagonal(matrix, 0)
    matrix *= chance.uniform(0.1, 0.99, (size, 1)) / (abs(matrix).sum(1, keepdims=True) + 1e-9)
    rest, names = chance.uniform(-5, 5, size), [f"x{i}" for i in range(size)]
    equations = system(matrix, rest)
    found = values(scenario(model(equations)).run(), names)
    assert found == pytest.approx(np.linalg.solve(np.eye(size) - matrix, rest), rel=1e-10)
    random.Random(seed).shuffle(equations)
    assert values(scenario(model(equations)).run(), names) == found


PLANT = [
    "w1 = (Q * w0 + D1 * s1 + X1 * y) / (Q + D1 + X1)",
    "s1 = (P * w0 + D1 * w1) / (P + D1)",
    "w2 = (Q * w1 + D2 * s2 + X2 * y) / (Q + D2 + X2 + B)",
    "s2 = (P / 3 * s1 + (S - E - U) * s3 + D2 * w2) / (S + D2)",
    "w3 = (Q * w2 + D3 * s3 + X3 * y) / (Q + D3 + X3)",
    "s3 = (S * s2 + D3 * w3) / (S + D3)",
    "y = (X1 * w1 + X2 * w2 + X3 * w3) / (G + X1 + X2 + X3)",
    "w0 = 1 / (Q + P)",
    "all = Q * w3 + E * s3 + 2 / 3 * P * s1 + U * s3 + G * y + B * w2",
]


def test_a_sewage_plant_loses_no_mass_whatever_the_size_of_its_flows(scenario):
    chance, size = np.random.default_rng(0), 2000

    def flows(low, high):
        return 10 ** chance.uniform(low, high, size)

    sorbs, evaporates = flows(-8, 8), flows(-12, 2) * (chance.random(size) < 0.8)
    inputs = {"Q": 2000.0, "P": 300 * sorbs, "S": 3000 * sorbs, "E": 20 * sorbs, "U": 70 * sorbs}
    inputs |= {f"D{i}": flows(3, 5) * sorbs / (1 + sorbs) for i in (1, 2, 3)}
    inputs |= {f"X{i}": flows(1, 4) * evaporates for i in (1, 2, 3)}
    inputs |= {"G": flows(-3, 9), "B": flows(2, 5) * (chance.random(size) < 0.5)}
    result = scenario(model(PLANT, "all y")).run(inputs)
    assert result.value("all") == pytest.approx(1, rel=1e-11)
    assert not result.value("y")[evaporates == 0].any()


def test_a_dense_circle_past_the_limit_is_refused(scenario):
    loaded = scenario("""
        variables: {tanks: {list: true}, feed: {per: tanks, default: 1}, C: {per: tanks}}
        formulas: [{equation: C = feed + sum(C) / 100}]
        outputs: [C]
    """)
    assert loaded.run({"feed[4]": 1}).value("C[1]") == pytest.approx(1 / 0.96)
    with pytest.raises(esdkit.Error, match="50000 products"):
        loaded.run({"feed[60]": 1})


def test_arrays_give_the_digits_of_single_runs_and_name_a_singular_row(scenario):
    loaded, shares = scenario(RECYCLE), [0, 0.3, 0.5, 0.999]
    many = loaded.run({"F": np.array(shares)}).value("Q_in").tolist()
    assert many == [loaded.run({"F": share}).value("Q_in") for share in shares]
    with pytest.raises(esdkit.Error, match=r"index 1.*singular"):
        loaded.run({"F": np.array([0.5, 1])})


def test_a_batch_has_the_circles_results(cli, write, tmp_path):
    text = model(["a = 100 + b", "b = F * a"], "a") + "\noptional_outputs: [b]"
    table, out = write("F\n0.5\n1\n0.75\n", "in.csv"), tmp_path / "out.csv"
    assert cli("batch", write(HEAD + text), table, "-o", out).exit_code == 1
    _, half, whole, most = out.read_text().splitlines()
    assert list(map(float, [*half.split(",")[1:3], *most.split(",")[1:3]])) == [200, 100, 400, 300]
    assert "singular" in whole


def test_a_sample_goes_through_the_circle(cli, write):
    done = cli("sample", write(HEAD + RECYCLE), "F=uniform(0.4, 0.6)", "--json")
    mean = json.loads(done.stdout)["outputs"]["Q_in"]["mean"]
    assert mean == pytest.approx(500 * np.log(0.6 / 0.4), rel=0.01)


@pytest.mark.parametrize(("unknown", "expected"), [("F", 0.8), ("Q_fresh", 250)])
def test_solving_backwards(scenario, unknown, expected):
    result = scenario(RECYCLE).run({"Q_in": 500}, solve_for=unknown)
    assert values(result, [unknown, "Q_in"]) == pytest.approx([expected, 500])


def test_solving_backwards_through_a_sewage_plant(scenario):
    inputs = dict.fromkeys(["D1", "D2", "D3", "X1", "X2", "X3", "S", "G"], 3000)
    inputs |= {"Q": 2000, "P": 300, "E": 20, "U": 70}
    loaded = scenario(model(PLANT, "w3", B={"min": 0}))
    goal = loaded.run(inputs | {"B": 1234}).value("w3")
    assert loaded.run(inputs | {"w3": goal}, solve_for="B").value("B") == pytest.approx(1234)


def test_the_derivation_and_the_sheets_show_each_formula_as_written(cli, write, tmp_path):
    path = write(HEAD + RECYCLE)
    shown = cli("run", path, "--explain").stdout
    assert "Q_back = F * Q_in   [solved together with Q_in]" in shown
    assert "= 0.5 * (200 kg/d)" in shown
    for suffix in ("md", "tex", "html"):
        sheet = tmp_path / f"sheet.{suffix}"
        assert cli("sheet", path, "F=0.75", "-o", sheet).exit_code == 0
        assert sheet.read_text().count("solved together with") == 2
