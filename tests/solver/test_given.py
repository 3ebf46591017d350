"""What the user gives is used, or the run says why not."""

import numpy as np
import pytest

import esdkit

CONTENT = """
variables:
  kind: {choices: [oil, wax, gas]}
  typical: {}
  in_concentrate: {}
  ratio: {default: 0.05}
  content: {}
  V: {default: 100}
  E: {}
formulas:
  - equation: content = typical
  - equation: content = in_concentrate * ratio
  - equation: E = content * V
tables: [{ref: Table 1, keys: [kind], gives: [typical], rows: [[oil, 0.02], [wax, 0.03]]}]
outputs: [E]
"""


def test_a_given_number_beats_a_pick_list(scenario):
    result = scenario(CONTENT).run({"kind": "oil", "in_concentrate": 0.8})
    assert result.value("E") == pytest.approx(0.8 * 0.05 * 100)


@pytest.mark.parametrize("ratio", [0.05, 0.1])
def test_a_changed_default_does_not_stop_a_pick_list_and_is_reported(scenario, ratio):
    result = scenario(CONTENT).run({"kind": "oil", "ratio": ratio})
    assert result.value("E") == pytest.approx(2)
    assert result.warnings == [
        "ratio was given, but no result uses it. content is calculated from typical instead."
    ]


def test_a_table_with_no_row_lists_those_that_it_has(scenario):
    with pytest.raises(esdkit.Error, match="there are rows for kind = oil or wax"):
        scenario(CONTENT).run({"kind": "gas"})


SHARED_DEFAULT = """
variables: {k: {default: 2}, j: {default: 5}, y: {}, z: {}}
formulas: [{equation: y = j}, {equation: y = 10 * k}, {equation: z = k}]
outputs: [y, z]
"""


def test_typing_a_default_changes_nothing_in_a_run_or_a_row(scenario):
    loaded = scenario(SHARED_DEFAULT)
    assert [loaded.run({"k": k}).value("y") for k in (3, 2, 3, 2)] == [30, 5, 30, 5]
    assert loaded.run({"k": np.array([3, 2, 4])}).value("y").tolist() == [30, 5, 40]


def test_a_default_that_the_run_would_not_take_is_the_users_number(scenario):
    assert scenario(SHARED_DEFAULT.replace("[y, z]", "[y]")).run({"k": 2}).value("y") == 20


def test_a_column_that_holds_a_default_starts_no_alternative(scenario):
    loaded = scenario("""
        variables: {k: {default: 2}, V: {}, y: {default: 10}}
        formulas: [{equation: y = k / V}]
        outputs: [y]
    """)
    assert loaded.run({"k": np.array([2, 2])}).value("y").tolist() == [10, 10]
    with pytest.raises(esdkit.Error, match=r"(?s)At index 1.*give V"):
        loaded.run({"k": np.array([2, 3])})


AWAITED = """
variables: {a: {}, b: {}, c: {}, d: {}, e: {}, x: {}, y: {}, z: {}}
formulas: [{equation: x = a}, {equation: y = b * c}, {equation: z = d * e}]
outputs: [x, y]
optional_outputs: [z]
"""


def test_an_input_of_a_missing_output_is_not_called_unused(scenario):
    assert scenario(AWAITED).run({"a": 1, "b": 2}).warnings == []


def test_an_input_of_an_optional_output_says_what_else_that_needs(scenario):
    assert scenario(AWAITED).run({"a": 1, "d": 2}).warnings == [
        "Only z would use d, and it cannot be calculated: give z, or e."
    ]


def test_a_choice_that_only_rules_a_formula_out_is_used(scenario):
    result = scenario("""
        variables: {method: {choices: [old, new], default: old}, k: {default: 1}, y: {}}
        formulas: [{equation: y = 2 * k, when: {method: old}}, {equation: y = 3 * k}]
        outputs: [y]
    """).run({"method": "new"})
    assert (result.value("y"), result.warnings) == (3, [])


CONCLUSIONS = """
variables:
  K: {}
  log_K: {}
  estimate: {}
  PEC: {unit: mg/L}
  PNEC: {unit: mg/L}
  ratio: {limit: 1}
  safe: {verdict: true}
formulas:
  - equation: K = 10^log_K
  - equation: log_K = log10(K)
  - equation: estimate = 0.4 * K
  - equation: ratio = PEC / PNEC
  - equation: safe = PEC < PNEC
outputs: [estimate, ratio, safe]
"""


@pytest.mark.parametrize(
    ("inputs", "said"),
    [
        ({"ratio": 1}, "ratio was given, but the other inputs give 376."),
        ({"safe": "yes"}, "safe was given, but the other inputs give no."),
        ({"log_K": 3}, "K was given, but the other inputs give 1000."),
        ({"ratio": 374}, None),
        ({"safe": "no"}, None),
        ({"log_K": 2.001}, None),
        ({"estimate": 7}, None),
    ],
)
def test_a_given_conclusion_or_restatement_is_compared_with_its_formula(scenario, inputs, said):
    result = scenario(CONCLUSIONS).run({"K": 100, "PEC": 1.504, "PNEC": 0.004} | inputs)
    found = [text for text in result.warnings if "the other inputs give" in text]
    assert found[:1] == ([f"{said} The given one is used."] if said else [])


def test_a_given_result_is_marked_as_given(cli, write, tmp_path):
    path = write("scenario: demo.x\ntitle: X" + CONCLUSIONS)
    assert "ratio  1 (given)" in cli("run", path, "ratio=1").output
    cli("sheet", path, "ratio=1", "-o", tmp_path / "sheet.md")
    assert "given, not calculated" in (tmp_path / "sheet.md").read_text()


def test_several_missing_outputs_share_one_list(scenario):
    loaded = scenario("""
        variables: {a: {}, b: {}, c: {}, x: {}, y: {}, z: {}}
        formulas: [{equation: x = a}, {equation: y = a * c}, {equation: z = a * b * c}]
        outputs: [x, y, z]
    """)
    with pytest.raises(esdkit.Error) as raised:
        loaded.run()
    assert str(raised.value).splitlines() == [
        "demo.x: x, y and z cannot be calculated:",
        "    give a",
        "    give c (for y and z)",
        "    give b (for z)",
    ]


def test_a_batch_says_which_results_were_given(cli, write, tmp_path):
    path, table = write("scenario: demo.x\ntitle: X" + CONCLUSIONS), write("K\n100\n", "in.csv")
    done = cli("batch", path, table, "ratio=1", "-o", tmp_path / "out.csv")
    assert "given and not calculated: ratio" in done.output
