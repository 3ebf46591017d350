"""What a table leaves open is settled for whole rows and columns, by trying every case."""

from itertools import product

import numpy as np
import pytest

import esdkit

SHARED_EDGE = """
variables: {Q: {unit: t/y}, F: {}, T: {unit: d/y}, E: {unit: kg/d, range: true}}
formulas: [{equation: E = Q * F / T}]
tables:
  - {ref: Table B, keys: [Q], gives: [F, T], rows: [[10-100, 0.8, 100], [100-1000, 0.4, 20]]}
outputs: [E]
"""


def source(result, name):
    return result.to_json()["values"][name]["source"]


def test_a_value_on_an_edge_takes_one_whole_row(scenario):
    result = scenario(SHARED_EDGE).run({"Q": 100})
    assert [result.value(name) for name in "FTE"] == pytest.approx([0.4, 20, 2000])
    assert result.range("E") == pytest.approx((800, 2000))
    assert "Q fits more than one band, so this one is taken, for the higher E" in source(
        result, "T"
    )


def test_each_row_of_an_array_takes_its_own_whole_row(scenario):
    result = scenario(SHARED_EDGE).run({"Q": np.array([50, 100, 200])})
    assert result.value("E") == pytest.approx([400, 2000, 4000])
    assert result.range("E")[0] == pytest.approx([400, 800, 4000])


def test_a_line_through_two_rows_meets_their_common_point(scenario):
    loaded = scenario("""
        variables: {T: {}, T0: {}, T1: {}, P0: {}, P1: {}, P: {}}
        formulas: [{equation: P = P0 + (P1 - P0) * (T - T0) / (T1 - T0)}]
        tables:
          - keys: [T]
            gives: [T0, T1, P0, P1]
            rows: [[50-60, 50, 60, 4.2, 5.2], [60-70, 60, 70, 5.2, 6.2]]
        outputs: [P]
    """)
    assert loaded.run({"T": 60}).value("P") == pytest.approx(5.2)


LEFT_OUT = """
variables:
  product: {choices: [tyres, hoses]}
  kind: {choices: [a, b]}
  amount: {default: 50}
  content: {}
  lost: {}
  E: {}
formulas: [{equation: E = amount * content * lost}]
tables:
  - {ref: Output, keys: [product], gives: [amount], rows: [[tyres, 30], [hoses, 20]]}
  - ref: Contents
    keys: [kind]
    optional_keys: [product]
    gives:
      - {variable: content, for: {product: tyres}}
      - {variable: content, for: {product: hoses}}
      - {variable: lost, for: {product: tyres}}
      - {variable: lost, for: {product: hoses}}
    rows:
      - [a, 0.8, 0.5, 0.01, 0.02]
      - [b, 0.8, 0.5, no data, 0.02]
outputs: [E]
"""


@pytest.mark.parametrize(
    ("inputs", "content", "E"),
    [
        ({"kind": "a"}, 0.5, 50 * 0.5 * 0.02),
        ({"kind": "a", "lost": 0.01}, 0.8, 50 * 0.8 * 0.01),
        ({"kind": "b"}, 0.5, 50 * 0.5 * 0.02),
    ],
)
def test_a_choice_left_out_takes_one_whole_column_and_no_other_tables_row(
    scenario, inputs, content, E
):
    result = scenario(LEFT_OUT).run(inputs)
    assert [result.value(n) for n in ("amount", "content", "E")] == pytest.approx([50, content, E])


def test_the_worse_end_of_one_range_may_depend_on_another(scenario):
    """From the two upper ends, neither lower end alone is worse. Both together are."""
    loaded = scenario("""
        variables: {kind: {choices: [a], default: a}, x: {}, y: {}, E: {}}
        formulas: [{equation: E = (x - 4) * (y - 4)}]
        tables: [{ref: T, keys: [kind], gives: [x, y], rows: [[a, 1-5, 1-5]]}]
        outputs: [E]
    """)
    result = loaded.run()
    assert result.value("E") == max((x - 4) * (y - 4) for x, y in product((1, 5), repeat=2))
    assert "the lower end of 1-5, for the higher E" in source(result, "x")


def test_an_end_that_cannot_be_calculated_is_passed_over_and_named(scenario):
    result = scenario("""
        variables: {kind: {choices: [a], default: a}, x: {}, E: {}}
        formulas: [{equation: E = 100 / x}]
        tables: [{ref: T, keys: [kind], gives: [x], rows: [[a, up to 20]]}]
        outputs: [E]
    """).run()
    assert result.value("E") == 5
    assert "since E cannot be calculated otherwise" in source(result, "x")


def test_an_upper_end_that_cannot_be_calculated_is_not_passed_over(scenario):
    loaded = scenario("""
        variables: {kind: {choices: [a], default: a}, x: {}, E: {}}
        formulas: [{equation: E = x / (1 - x)}]
        tables: [{ref: T, keys: [kind], gives: [x], rows: [[a, 0.5-1]]}]
        outputs: [E]
    """)
    with pytest.raises(esdkit.Error, match="divides by zero"):
        loaded.run()


MANY = """
variables:
  items: {list: true}
  kind: {per: items, choices: [a]}
  kept: {per: items}
  E: {%s}
formulas: [{equation: E = sum(1 - kept)}]
tables: [{ref: T, keys: [kind], gives: [kept], rows: [[a, 0.5-0.75]]}]
outputs: [E]
"""


@pytest.mark.parametrize(("count", "warns"), [(6, False), (40, True)])
def test_past_the_limit_ranges_are_tried_one_at_a_time(scenario, count, warns):
    result = scenario(MANY % "").run({"items": [{"kind": "a"}] * count})
    assert result.value("E") == count / 2
    assert any("one at a time" in warning for warning in result.warnings) == warns


def test_past_the_limit_the_range_of_a_result_is_refused(scenario):
    with pytest.raises(esdkit.Error, match=r"range of E .* limit of 4096 cases"):
        scenario(MANY % "range: true").run({"items": [{"kind": "a"}] * 40})
