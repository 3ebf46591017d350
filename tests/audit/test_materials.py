"""The check of what quantities are of. Each verdict here is worked out from the definitions."""

import pytest

SYMBOLS = """
materials:
  fluid: [concentrate, water]
  oil: concentrate
  concentrate: [substance, base]
  soil: [solids, pores]
  pores: [water, air]
variables:
  C_proc:   {unit: kg/m^3, of: substance/concentrate}
  C_fluid:  {unit: kg/m^3, of: substance/fluid}
  C_water:  {unit: kg/m^3, of: substance/water}
  V_fluid:  {unit: m^3/d, of: fluid}
  V_water:  {unit: m^3/d, of: water}
  V_oil:    {unit: m^3/d, of: oil}
  E:        {unit: kg/d, of: substance}
  E_other:  {unit: kg/d, of: substance}
  RHO:      {unit: kg/m^3}
  R:        {of: concentrate/water}
  Kow:      {of: water/oil}
  F:        {of: substance/concentrate}
  F_oil:    {of: oil/fluid}
  F_solids: {of: solids/soil}
  F_water:  {of: water/soil}
  F_air:    {of: air/soil}
  F_elim:   {}
  N:        {}
  is_high:  {verdict: true}
"""


@pytest.fixture
def found(audited):
    def found(*keys, symbols=SYMBOLS):
        report = audited(symbols + "formulas:\n  - " + "\n    ".join(keys))
        return [each for each in report["findings"] if each["kind"] == "material"]

    return found


@pytest.mark.parametrize(
    "equation",
    [
        "E = C_fluid * V_fluid * (1 - F_elim)",
        "E = C_proc * V_oil",
        "E = C_proc * V_fluid * R / (1 + R)",
        "C_water = C_fluid * (R + 1) / (R * Kow + 1)",
        "V_fluid = V_water + V_oil",
        "V_oil = V_fluid - V_water",
        "V_oil = -(V_water - V_fluid)",
        "V_water = V_fluid * (1 - F_oil)",
        "E = C_fluid * V_water + C_fluid * V_oil + E_other",
        "F_air = 1 - F_solids - F_water",
        "F_air = 1 - (F_solids + F_water)",
        "F_solids = 1 - F_water - F_air",
        "F_elim = F_solids + F_water + F_air",
        "E = sqrt(E_other^2)",
        "E = abs(-E_other)",
        "E = C_proc * V_fluid * exp(-N)",
        "E = C_proc * V_fluid * F^N",
        "N = log10(Kow)",
        "N = ceil(E / E_other)",
        "E = max(E_other, 0)",
        "F_oil = min(R / (1 + R), 1)",
        "F = 0",
        "E = E_other if F > 0.1 else 0",
        "is_high = E > C_fluid * V_fluid and not F_oil < 0.5",
    ],
)
def test_a_right_equation_is_not_accused(found, equation):
    assert found(f"equation: {equation}") == []


@pytest.mark.parametrize(
    ("equation", "said"),
    [
        ("E = C_proc * V_fluid", "mixes up fluid and concentrate. E is of substance, but"),
        ("E = 2 * C_proc * V_fluid", "off by fluid/concentrate"),
        ("C_fluid = C_proc * R", "the right side is substance per water"),
        ("C_proc = F * RHO / (1 - F)", "the right side is substance per base"),
        ("R = 1", "mixes up water and concentrate"),
        ("C_fluid = C_water", "mixes up fluid and water"),
        ("V_oil = V_water / R", "ratio of concentrate to water seems to be upside down"),
        ("V_oil = V_fluid * (1 - F_oil)", "the right side is of water"),
        ("E = RHO * V_fluid * F_elim", "RHO and F_elim have no label"),
        ("V_oil = V_fluid + V_water", "V_fluid is of fluid and V_water is of water"),
        ("V_fluid = V_oil - V_water", "neither of one material nor a whole and its parts"),
        ("F_air = 1 - F_solids", "the right side is pores per soil"),
        ("N = exp(1 - R)", "1 - R has terms"),
        ("C_fluid = min(C_fluid_max, C_proc)", "compares different materials"),
        ("is_high = C_fluid > C_proc", "compares different materials"),
        ("V_oil = V_water * R if N > 1 else V_water", "different materials in its two cases"),
        ("E = E_other if V_oil > V_water else 0", "V_oil > V_water compares"),
    ],
)
def test_a_mix_up_is_named(found, equation, said):
    symbols = SYMBOLS + "  C_fluid_max: {unit: kg/m^3, of: substance/fluid}\n"
    (finding,) = found(f"equation: {equation}", symbols=symbols)
    assert finding["key"] == f"material {equation.split()[0]}"
    assert said in finding["message"]


def test_the_message_gives_the_labels_and_the_assumption_that_would_mend_it(found):
    (finding,) = found("equation: E = C_proc * V_fluid * (1 - F_elim)")
    assert finding["message"] == (
        "The formula mixes up fluid and concentrate. E is of substance, but the right side is "
        "fluid times substance per concentrate, and so is off by fluid/concentrate. By their "
        "labels, E is of substance; C_proc is substance per concentrate; V_fluid is of fluid. "
        "F_elim has no label. It holds if concentrate and fluid may be taken for the same material."
    )


def test_the_rest_of_a_content_needs_its_whole_declared(found):
    symbols = "variables: {F: {of: substance/paint}, F_rest: {of: solvent/paint}}\n"
    (finding,) = found("equation: F_rest = 1 - F", symbols=symbols)
    assert "as in paint: [substance, rest]" in finding["message"]
    symbols += "materials: {paint: [[substance, solvent], [substance, rest]]}\n"
    assert found("equation: F_rest = 1 - F", symbols=symbols) == []


def test_same_excuses_the_materials_that_it_names_and_no_others(found):
    assert not found("equation: E = C_fluid * V_water", "same: [water, fluid]")
    assert found("equation: E = C_proc * V_water", "same: [water, fluid]")
    assert not found("equation: E = C_proc * V_water", "same: [[water, fluid], [oil, fluid]]")
    assert not found("equation: V_fluid = V_water + V_oil", "same: [water, oil]")


@pytest.mark.parametrize("inputs", [(), ("C_fluid=2", "V_water=3")], ids=["reference", "worked"])
def test_a_sheet_prints_same_as_an_assumption(cli, write, tmp_path, inputs):
    formulas = "formulas: [{equation: E = C_fluid * V_water, same: [water, fluid]}]"
    path = write(f"scenario: demo.x\ntitle: Demo\n{SYMBOLS}{formulas}\noutputs: E")
    assert cli("sheet", path, *inputs, "-o", tmp_path / "sheet.md").exit_code == 0
    assert "Takes water and fluid as one material." in (tmp_path / "sheet.md").read_text()


def test_a_printed_constant_may_hold_a_material_unless_it_is_a_power_of_ten(found):
    right = "equation: C_fluid = C_proc * F_oil"
    assert not found(right, "printed: C_fluid = C_proc * 0.05")
    (finding,) = found(right, "printed: C_fluid = C_proc * 1e-3 * 1000")
    assert finding["printed"] == "C_fluid = C_proc * 1e-3 * 1000"


def test_a_form_that_repeats_the_equation_gives_no_second_finding(found):
    assert len(found("equation: C_fluid = C_proc", "printed: C_fluid = C_proc")) == 1


def test_a_regression_is_not_checked(found):
    assert not found("printed: F = Kow", "empirical: A fit")


def test_labels_stop_no_run(scenario):
    loaded = scenario(SYMBOLS + "formulas: [{equation: E = C_proc * V_fluid}]\noutputs: E")
    assert loaded.run({"C_proc": 2, "V_fluid": 3})["E"].magnitude == 6


UNLABELLED = """
uses: common.water
variables: {Q: {unit: kg/d}, F: {min: 0, max: 1}}
formulas: [{equation: E_water = Q * F}]
"""


def test_the_labels_of_another_pack_accuse_no_file_that_has_none(audited):
    assert audited(UNLABELLED)["findings"] == []
    (finding,) = audited(UNLABELLED.replace("max: 1", "max: 1, of: water"))["findings"]
    assert "Q has no label" in finding["message"]


def test_labels_are_taken_in_and_a_formula_is_checked_in_its_own_file(audited, write):
    write(
        f"part: demo.base\ntitle: Demo\n{SYMBOLS}formulas: [{{equation: C_fluid = C_water}}]",
        "base.yaml",
    )
    report = audited("""
        uses: demo.base
        formulas: [{equation: V_fluid = V_oil + V_water}, {equation: E = C_proc * V_fluid}]
    """)
    assert {(each["scenario"], each["key"]) for each in report["findings"]} == {
        ("demo.base", "material C_fluid"),
        ("demo.x", "material E"),
    }


def test_an_instance_brings_its_labels_and_materials(audited, write):
    write(f"part: demo.base\ntitle: Demo\n{SYMBOLS}", "base.yaml")
    report = audited("""
        uses: [{scenario: demo.base, as: a}, {scenario: demo.base, as: b}]
        variables: {V: {unit: m^3/d, of: fluid}, E: {unit: kg/d, of: substance}}
        formulas: [{equation: V = a.V_oil + b.V_water}, {equation: E = a.C_proc * b.V_fluid}]
    """)
    assert [each["key"] for each in report["findings"]] == ["material E"]


def test_a_label_that_was_taken_in_can_be_removed(audited):
    text = UNLABELLED.replace("{Q:", "{E_water: {of: none, role: none}, Q:")
    assert audited(text)["findings"] == []


def test_a_sum_with_too_many_readings_is_undecided_and_not_accused(cli, write):
    parts = range(14)
    wholes = ", ".join(f"w{i}: [a{i}, b{i}]" for i in parts)
    variables = ", ".join(f"{m}{i}: {{of: {m}{i}}}" for i in parts for m in "ab")
    terms = " + ".join(f"a{i} + b{i}" for i in parts)
    path = write(
        f"part: demo.x\ntitle: Demo\nmaterials: {{{wholes}}}\nvariables: {{y: {{}}, {variables}}}\n"
        f"formulas: [{{equation: y = {terms}}}]"
    )
    result = cli("audit", path)
    assert result.exit_code == 0
    assert "undecided: demo.x, material balance y" in result.stdout
