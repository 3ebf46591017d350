"""Where a value comes from, and what is said when there is none."""

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import esdkit

DOSE = """
variables:
  E: {}
  V: {default: 10}
  C: {class: S, default: 1}
  F: {}
  RHO: {default: 1000}
  mass: {}
  volume: {}
  other: {}
  extra: {}
formulas:
  - equation: E = C * V
  - equation: C = mass / volume
  - equation: C = F * RHO
  - equation: other = extra * V
outputs: [E, other]
"""


@pytest.mark.parametrize(
    ("inputs", "value", "origin"),
    [
        ({}, 1, "default"),
        ({"C": 3}, 3, "given"),
        ({"F": 0.002}, 2, "computed"),
        ({"mass": 8, "volume": 2}, 4, "computed"),
        ({"mass": 8, "volume": 2, "F": 0.002}, 4, "computed"),
    ],
)
def test_given_then_formulas_in_order_then_default(scenario, inputs, value, origin):
    result = scenario(DOSE).run(inputs)
    assert result.value("E") == 10 * value
    assert result.to_json()["values"]["C"]["origin"] == origin


@pytest.mark.parametrize("inputs", [{"mass": 8}, {"mass": 8, "F": 0.002}])
def test_a_begun_alternative_is_missing_not_passed_over(scenario, inputs):
    with pytest.raises(esdkit.Error, match="give C, or volume"):
        scenario(DOSE).run(inputs)


def test_changing_a_default_that_only_one_alternative_uses_begins_it(scenario):
    with pytest.raises(esdkit.Error, match="give C, or F"):
        scenario(DOSE).run({"RHO": 900})


def test_the_users_data_beats_an_earlier_formula_of_defaults(scenario):
    loaded = scenario("""
        variables: {y: {}, typical: {default: 5}, measured: {}}
        formulas: [{equation: y = typical}, {equation: y = measured}]
        outputs: [y]
    """)
    assert loaded.run().value("y") == 5
    assert loaded.run({"measured": 7}).value("y") == 7


def test_an_unused_value_draws_a_warning(scenario):
    assert scenario(DOSE).run({"C": 3, "F": 0.5}).warnings == [
        "F was given, but no result uses it. The given C is used instead."
    ]


def test_a_run_yields_what_it_can(scenario):
    result = scenario(DOSE).run()
    assert (result.outputs, result.missing) == (["E"], {"other": "give extra"})


def test_a_wanted_value_must_come(scenario):
    assert scenario(DOSE).run({"F": 0.002}, want="C").outputs == ["C"]
    with pytest.raises(esdkit.Error, match=r"other cannot be calculated:\s+give extra"):
        scenario(DOSE).run(want=["E", "other"])


def test_the_missing_report_lists_the_alternatives():
    with pytest.raises(esdkit.Error) as raised:
        esdkit.load("pt13.emulsifiable").run()
    for ask in ("C_proc, or F_conc", "give R_conc_water, or process", "give Kow, or log_Kow"):
        assert ask in str(raised.value)
    assert "cycle" not in str(raised.value)


def test_an_unknown_name_gets_the_nearest(scenario):
    with pytest.raises(esdkit.Error, match=r"no variable volum\. Did you mean volume"):
        scenario(DOSE).run({"volum": 1})


CIRCLE = """
variables: {a: {}, b: {}, c: {}}
formulas: [{equation: a = b + 1}, {equation: b = c * c * 2}, {equation: c = a - 3}]
outputs: [a]
"""


def test_a_true_cycle_is_reported_with_its_path(scenario):
    with pytest.raises(esdkit.Error, match="a -> b -> c -> a is a cycle"):
        scenario(CIRCLE).run()
    assert scenario(CIRCLE).run({"c": 1}).value("a") == 3


def test_what_failed_inside_a_circle_is_tried_again(scenario):
    result = scenario("""
        variables: {K: {default: 100}, L: {}}
        formulas: [{equation: K = 10^L}, {equation: L = log10(K)}]
        outputs: [K, L]
    """).run()
    assert (result.value("K"), result.value("L")) == (100, 2)


@pytest.mark.parametrize("outputs", ["K, L, twice", "twice, L, K"])
def test_a_default_taken_inside_a_circle_gives_way_to_the_users_data(scenario, outputs):
    loaded = scenario(f"""
        variables: {{K: {{}}, L: {{default: 2}}, a: {{}}, twice: {{}}}}
        formulas:
          - equation: K = 10^L
          - equation: K = 2 * a
          - equation: L = log10(K)
          - equation: twice = 2 * L
        outputs: [{outputs}]
    """)
    for inputs, values in (({"a": 5000}, [1e4, 4, 8]), ({}, [100, 2, 4])):
        result = loaded.run(inputs)
        assert [result.value(name) for name in ("K", "L", "twice")] == pytest.approx(values)


@pytest.mark.parametrize(
    ("expression", "x", "message"),
    [
        ("1 / x", 0, "y cannot be calculated: it divides by zero"),
        ("exp(x)", 1e4, "y cannot be calculated: it overflows"),
        ("x * x", 1e200, "y cannot be calculated: it overflows"),
        ("x^0.5", -1, "y cannot be calculated: it takes a root"),
        ("ln(x)", 0, "y cannot be calculated: it takes a root"),
        ("x - 3", 1, "y comes out as -2, but it must be at least 0"),
    ],
)
def test_no_nan_or_infinity_leaves(scenario, expression, x, message):
    loaded = scenario(f"""
        variables: {{x: {{}}, y: {{min: 0}}}}
        formulas: [{{equation: y = {expression}}}]
        outputs: [y]
    """)
    loaded.run({"x": 4.0})  # so that the next run takes the short cut for plain numbers
    with pytest.raises(esdkit.Error, match=message):
        loaded.run({"x": x})


def test_rounding_noise_does_not_break_a_bound(scenario):
    loaded = scenario("""
        variables: {a: {}, b: {}, rest: {min: 0}}
        formulas: [{equation: rest = a - 3 * b}]
        outputs: [rest]
    """)
    assert loaded.run({"a": 0.3, "b": 0.1}).value("rest") == 0


@pytest.mark.parametrize("test", ["1 - a - b >= 0", "0 <= 1 - a - b"])
def test_rounding_noise_does_not_tip_a_comparison_with_zero(scenario, test):
    loaded = scenario(f"""
        variables: {{a: {{}}, b: {{}}, y: {{}}}}
        formulas: [{{equation: y = 1 if {test} else 2}}]
        outputs: [y]
    """)
    assert [loaded.run({"a": 0.9, "b": b}).value("y") for b in (0.09, 0.1, 0.11)] == [1, 1, 2]


def test_a_repeated_run_still_checks_its_inputs():
    loaded = esdkit.load("pt13.emulsifiable")
    inputs = {"C_used": 2.5, "R_conc_water": 0.05, "Kow": 200, "F_elim": 0.5}
    assert loaded.run(inputs).value("E_water") == pytest.approx(250 / 11)
    assert loaded.run(inputs | {"F_elim": "90 %"}).value("E_water") == pytest.approx(50 / 11)
    for bad in (5, float("nan"), True):
        with pytest.raises(esdkit.Error, match="F_elim"):
            loaded.run(inputs | {"F_elim": bad})


def test_checks_warn_or_fail(scenario):
    loaded = scenario("""
        variables: {x: {}, T: {unit: degC}, y: {}}
        formulas: [{equation: y = 10 - x}]
        checks:
          - {require: y >= 0, otherwise: fail, message: Too much went elsewhere.}
          - {require: x <= 5, message: Outside the method's range.}
        outputs: [y]
    """)
    assert loaded.run({"x": 5}).warnings == []
    assert loaded.run({"x": 6}).warnings == ["Outside the method's range."]
    with pytest.raises(esdkit.Error, match=r"(?s)Too much went elsewhere.*y = -1"):
        loaded.run({"x": 11})


SLIP = """
variables: {a: {}, b: {}, y: {}}
formulas: [{equation: y = a / b, printed: y = b / a}]
outputs: [y]
errata: [{title: Inverted, findings: derivation y, slip: y, warning: Upside down.}]
"""


def test_a_slip_is_corrected_and_warned_of_when_that_matters(scenario):
    loaded = scenario(SLIP)
    corrected, printed = (loaded.run({"a": 1, "b": 4}, as_printed=flag) for flag in (False, True))
    assert (corrected.value("y"), printed.value("y")) == (0.25, 4)
    assert corrected.warnings == ["Upside down. The corrected form was used."]
    assert printed.warnings == ["Upside down. The printed form was used."]
    assert loaded.run({"a": 2, "b": 2}).warnings == []


def test_only_a_slip_switches(scenario):
    loaded = scenario(SLIP.replace(" slip: y,", ""))
    assert loaded.run({"a": 1, "b": 4}, as_printed=True).value("y") == 0.25


@pytest.mark.parametrize(("constant", "value", "warned"), [("1e-3", 6, False), ("1", 6000, True)])
def test_a_printed_form_alone_runs_in_its_printed_units(scenario, constant, value, warned):
    result = scenario(f"""
        variables: {{C: {{unit: kg/m^3}}, V: {{unit: m^3/d}}, E: {{unit: kg/d}}}}
        formulas: [{{printed: {{equation: E = C * V * {constant}, units: {{C: mg/L}}}}}}]
        outputs: [E]
    """).run({"C": 2, "V": 3})
    assert result.value("E") == pytest.approx(value)
    assert bool(result.warnings) == warned


FORMULAS = ["a = x + 1", "b = a * x", "c = b - a", "d = c / b + a", "e = max(d, c) * x"]


@settings(max_examples=20, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(order=st.permutations(FORMULAS))
def test_a_result_does_not_depend_on_the_order_of_formulas(scenario, order):
    variables = ", ".join(f"{name}: {{}}" for name in "xabcde")
    formulas = ", ".join(f'{{equation: "{text}"}}' for text in order)
    loaded = scenario(f"variables: {{{variables}}}\nformulas: [{formulas}]\noutputs: [e]")
    assert loaded.run({"x": 3}).value("e") == 24
