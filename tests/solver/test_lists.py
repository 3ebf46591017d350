import pytest

import esdkit

SHOP = """
variables:
  products: {list: true}
  Q: {per: products, unit: kg/y}
  contents: {list: true, per: products}
  compound: {per: contents, choices: [NaCN, KCN, BaCl2]}
  substance: {per: contents, choices: [cyanide, barium]}
  F: {per: contents, max: 1}
  spills: {list: true, default: none}
  spilt: {per: spills, unit: kg/y}
  handled: {per: substance, unit: t/y}
  limit: {per: substance, unit: t/y}
  report: {per: substance, verdict: true}
  total: {unit: t/y}
formulas:
  - equation: handled = sum(Q * F)
  - equation: report = handled >= limit
  - equation: total = sum(handled) + sum(spilt)
tables:
  - {keys: compound, gives: substance, rows: [[[NaCN, KCN], cyanide], [BaCl2, barium]]}
  - {keys: substance, gives: limit, rows: [[cyanide, 1], [barium, 5]]}
checks:
  - {require: sum(F) <= 1, when: {}, message: More than everything.}
outputs: [handled, report, total]
"""
PRODUCTS = [
    {
        "name": "A",
        "Q": "4 t/y",
        "contents": [{"compound": "NaCN", "F": 0.1}, {"compound": "BaCl2", "F": 0.5}],
    },
    {"Q": 2000, "contents": [{"compound": "KCN", "F": "30 %"}]},
]


def test_sums_per_group_and_over_groups(scenario):
    result = scenario(SHOP).run({"products": PRODUCTS})
    assert result.value("handled[cyanide]") == pytest.approx(0.4 + 0.6)
    assert result.value("handled[Barium]") == pytest.approx(2)
    assert (result.value("report[cyanide]"), result.value("report[barium]")) == (True, False)
    assert result.value("total") == pytest.approx(3)


def test_a_value_per_group_can_be_given(scenario):
    result = scenario(SHOP).run({"products": PRODUCTS, "limit": {"barium": 2}, "spilt[1]": 500})
    assert result.value("report[barium]") is True
    assert result.value("total") == pytest.approx(3.5)


def test_flat_names_are_inputs_too(scenario):
    result = scenario(SHOP).run({"Q[1]": 1000, "compound[1.1]": "KCN", "F[1.1]": 0.25})
    assert result.value("total") == 0.25


def test_an_empty_list_sums_to_nothing(scenario):
    assert scenario(SHOP).run({"products": []}).value("total") == 0


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({}, "give the list products"),
        ({"products": [{"Q": 1}]}, r"give the list contents\[1\]"),
        ({"products": [{"contents": [{"compound": "KCN", "F": 0.1}]}]}, r"give Q\[1\]"),
        ({"products": [{"Q": 1, "contents": [{"F": 0.1}]}]}, r"compound\[1.1\]"),
        ({"products": [{"F": 0.1}]}, "F is not a field of products"),
        ({"products": [3]}, "Item 1 of products"),
        ({"products": "many"}, "products is a list"),
        ({"Q": 1}, r"as Q\[1\]"),
        ({"total[1]": 1}, "single value"),
        ({"Q[99999]": 1}, "limit"),
        ({"Q[1]": 1, "compound[1.1]": "KCN", "F[1.1]": 5}, r"F\[1.1\]"),
        (
            {"Q[1]": 1, "compound[1.1]": "KCN", "F[1.1]": 1, "limit[barium]": 1},
            r"no limit\[barium\]",
        ),
    ],
)
def test_bad_lists(scenario, inputs, message):
    with pytest.raises(esdkit.Error, match=message):
        scenario(SHOP).run(inputs)


def _with_share(scenario, per, equation):
    text = SHOP.replace(
        "formulas:\n", f"  share: {{per: {per}}}\nformulas:\n  - equation: {equation}\n"
    )
    return scenario(text.replace("[handled, report, total]", "[share]"))


@pytest.mark.parametrize(
    ("per", "equation", "expected"),
    [
        ("products", "share = Q / sum(Q)", [4 / 6, 2 / 6]),
        ("contents", "share = F / sum(F)", [0.1 / 0.6, 0.5 / 0.6, 1]),
        ("contents", "share = Q * F / sum(Q)", [0.4 / 6, 2 / 6, 0.6 / 6]),
        ("contents", "share = Q * F / sum(Q * sum(F))", [0.4 / 3, 2 / 3, 0.6 / 3]),
        ("substance", "share = handled / sum(handled)", [1 / 3, 2 / 3]),
        # Where the term has several values within the item or group, those are what is added.
        ("products", "share = sum(F)", [0.6, 0.3]),
        ("substance", "share = sum(F)", [0.4, 0.5]),
    ],
)
def test_a_sum_over_the_list_that_the_item_is_in(scenario, per, equation, expected):
    result = _with_share(scenario, per, equation).run({"products": PRODUCTS})
    assert [result.value(name) for name in result.outputs] == pytest.approx(expected)
