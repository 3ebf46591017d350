import pytest

import esdkit

PICK = """
variables:
  kind:
    choices:
      - {name: Soft oils, members: [olive, Rape-seed, wax]}
      - {name: Solids, members: [wax, chalk]}
      - gas
  size: {choices: [small, large]}
  share: {class: P, default: 0.9}
  kept: {class: P}
  E: {}
formulas: [{equation: E = share * (1 - kept)}]
tables:
  - ref: Table 1
    keys: [kind]
    optional_keys: [size]
    gives:
      - {variable: share, for: {size: small}}
      - {variable: share, for: {size: large}}
      - {variable: kept, unit: "%"}
    rows:
      - [soft oils, 0.1, 0.2-0.4, 50-75]
      - [olive, 0.6, no data, "-"]
      - [solids, no data, no data, 0]
      - [solids/wax, {value: 0.3, uncertain: The cell is smudged}, 0.2, 0]
outputs: [E]
"""


@pytest.mark.parametrize(
    ("kind", "size", "share", "note"),
    [
        ("soft oils", "small", 0.1, "Table 1: soft oils; small"),
        ("SOFT-OILS", "large", 0.4, "the upper end of 0.2-0.4"),
        ("olive", "small", 0.6, "Table 1: olive; small"),
        ("olive", "large", 0.4, "from its class"),
        ("rapeseed", "small", 0.1, "from its class"),
        ("wax", "small", 0.1, "from its class"),
        ("olive", None, 0.6, "no size was given"),
        ("rape seed", None, 0.4, "no size was given"),
    ],
)
def test_a_pick_list_with_classes_and_ranges(scenario, kind, size, share, note):
    result = scenario(PICK).run({"kind": kind, "size": size})
    values = result.to_json()["values"]
    assert result.value("E") == pytest.approx(share * 0.5)
    assert values["share"]["origin"] == "table"
    assert note in values["share"]["source"]
    assert "the lower end of 50-75 %" in values["kept"]["source"]


def test_a_doubtful_cell_warns_only_when_it_is_used(scenario):
    loaded = scenario(PICK)
    assert "smudged" in loaded.run({"kind": "wax (solids)", "size": "small"}).warnings[0]
    assert loaded.run({"kind": "solids/wax", "size": "large"}).warnings == []


@pytest.mark.parametrize(
    ("kind", "message"),
    [
        ("chalk", "Table 1 has no data on share for kind = chalk"),
        ("gas", "no table gives share for kind = gas"),
        ("olvie", "Did you mean olive"),
    ],
)
def test_a_default_does_not_stand_in_for_the_users_choice(scenario, kind, message):
    with pytest.raises(esdkit.Error, match=message):
        scenario(PICK).run({"kind": kind})


BANDS = """
variables:
  kind: {choices: [a, b]}
  VP: {unit: Pa}
  BP: {unit: degC}
  F: {class: P}
  E: {}
  other: {default: 1}
formulas: [{equation: E = %s}]
tables:
  - ref: Table 2
    keys: [kind, VP, BP]
    gives: [F]
    rows:
      - [a, < 1, any, 0.1]
      - [a, 1-100, [< 300, unknown], 0.3]
      - [a, 1-100, "> 300", 0.2]
      - [a, 100-1000, any, 0.4]
      - [a, "> 2000", any, no data]
      - [b, any, any, 0.5]
outputs: [E, other]
"""


@pytest.mark.parametrize(
    ("inputs", "if_rising", "if_falling"),
    [
        ({"VP": 0.999}, 0.1, 0.1),
        ({"VP": 1}, 0.3, 0.3),
        ({"VP": "0.01 mbar"}, 0.3, 0.3),
        ({"VP": "< 1"}, 0.1, 0.1),
        ({"VP": 50, "BP": "unknown"}, 0.3, 0.3),
        ({"VP": 50, "BP": 301}, 0.2, 0.2),
        ({"VP": 50, "BP": "> 300 °C"}, 0.2, 0.2),
        ({"VP": 50, "BP": 300}, 0.3, 0.2),
        ({"VP": 50, "BP": "573.15 K"}, 0.3, 0.2),
        ({"VP": 100}, 0.4, 0.3),
        ({"VP": "<100"}, 0.3, 0.3),
        ({"kind": "b"}, 0.5, 0.5),
    ],
)
def test_an_edge_holds_as_printed_or_goes_to_the_higher_release(
    scenario, inputs, if_rising, if_falling
):
    assert scenario(BANDS % "F").run({"kind": "a"} | inputs).value("F") == if_rising
    assert scenario(BANDS % "1 - F").run({"kind": "a"} | inputs).value("F") == if_falling


@pytest.mark.parametrize(
    ("VP", "why"), [(None, "give F, or VP"), (1500, "no band for this VP"), (3000, "no data on F")]
)
def test_outside_the_bands_only_what_depends_on_them_is_missing(scenario, VP, why):
    result = scenario(BANDS % "F").run({"kind": "a", "VP": VP})
    assert result.outputs == ["other"]
    assert why in result.missing["E"]


def test_the_worst_end_is_the_same_whatever_is_wanted(scenario):
    assert scenario(PICK).run({"kind": "olive"}, want="kept").value("kept") == 0.5


def test_a_result_can_keep_its_range(scenario):
    result = scenario(PICK.replace("E: {}", "E: {range: true}")).run(
        {"kind": "wax", "size": "large"}
    )
    assert result.range("E") == pytest.approx((0.2 * 0.25, 0.4 * 0.5))
    assert result.to_json()["values"]["E"]["range"] == pytest.approx([0.05, 0.2])


def test_a_ratio_in_a_cell_or_a_bound_is_a_pure_number(scenario):
    loaded = scenario("""
        variables: {use: {choices: [grinding]}, P: {unit: "%", max: "1:10"}}
        formulas: []
        tables: [{keys: [use], gives: [P], rows: [[grinding, "1:20"]]}]
        outputs: [P]
    """)
    assert loaded.run({"use": "grinding"}).value("P") == 5
    with pytest.raises(esdkit.Error, match="at most 10 %"):
        loaded.run({"P": 11})


def test_a_unit_written_once_holds_for_both_edges_of_a_band(scenario):
    loaded = scenario("""
        variables: {VP: {unit: Pa}, F: {}}
        formulas: []
        tables: [{keys: [VP], gives: [F], rows: [["<= 1 kPa", 0.1], ["> 1, <= 100 kPa", 0.5]]}]
        outputs: [F]
    """)
    assert [loaded.run({"VP": vp}).value("F") for vp in (500, 5000)] == [0.1, 0.5]


@pytest.mark.parametrize("choices", ["CO, Co", "1-5, 15"])
def test_choices_that_are_typed_alike_are_refused(scenario, choices):
    with pytest.raises(esdkit.Error, match="cannot be told from"):
        scenario(f"variables: {{x: {{choices: [{choices}]}}}}\nformulas: []\noutputs: [x]")
