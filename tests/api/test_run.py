import pickle
import sys

import numpy as np
import pytest
import sympy

import esdkit

APPENDIX_2 = {"C_proc": "2.5 kg/m3", "R_conc_water": "1:20", "Kow": 200, "F_stp_water": 0.988}


def test_only_what_is_meant_to_be_public_is_exported():
    assert sorted(esdkit.__all__) == [
        "AuditResult", "Error", "Result", "SampleResult", "Scenario", "TableWarning",
        "audit_pack", "load", "scenarios", "write_pack_sheet",
    ]  # fmt: skip


def test_a_result_gives_floats_and_quantities(emulsifiable):
    result = emulsifiable.run(APPENDIX_2)
    assert result.value("E_water") == pytest.approx(500 / 11)
    assert result["E_water"].to("g/d").magnitude == pytest.approx(5e5 / 11)
    assert result["PEC_influent"].to("kg/m^3").magnitude == pytest.approx(0.25 / 11)


def test_a_quantity_that_came_out_goes_back_in(emulsifiable):
    release = emulsifiable.run(APPENDIX_2)["E_water"].to("t/d")
    result = esdkit.load("common.water").run({"E_water": release})
    assert result.value("C_influent") == pytest.approx(250 / 11)


def test_what_the_run_did_not_need_is_calculated_on_request(emulsifiable):
    result = emulsifiable.run(APPENDIX_2)
    assert result.value("log_Kow") == pytest.approx(2.30103)
    with pytest.raises(esdkit.Error, match="give PNEC_water"):
        result.value("RCR_water")
    with pytest.raises(esdkit.Error, match="Did you mean E_water"):
        result["E_watr"]


def test_the_risk_ratio_comes_with_a_pnec(emulsifiable):
    assert emulsifiable.run(APPENDIX_2).missing == {}
    result = emulsifiable.run(APPENDIX_2 | {"PNEC_water": "10 ug/L"})
    assert result.outputs[-1] == "RCR_water"
    assert result.value("RCR_water") == pytest.approx(250 / 11 * 0.988 / 10 / 0.01)


def test_arrays_broadcast(emulsifiable):
    arrays = {"Kow": np.array([20, 180]), "C_proc": np.array([[1.0], [2.0]])}
    result = emulsifiable.run(APPENDIX_2 | arrays)
    assert result.value("E_water") == pytest.approx(np.array([[100, 20], [200, 40]]))


def test_scenarios_and_results_pickle(emulsifiable):
    result = emulsifiable.run(APPENDIX_2)
    again = pickle.loads(pickle.dumps(emulsifiable)).run(APPENDIX_2)
    assert again.value("E_water") == pytest.approx(500 / 11)
    assert pickle.loads(pickle.dumps(result)).to_json() == result.to_json()


def test_errors_pickle(emulsifiable):
    with pytest.raises(esdkit.Error) as raised:
        emulsifiable.run()
    assert str(pickle.loads(pickle.dumps(raised.value))) == str(raised.value)


def test_equations_are_available_in_sympy(scenario):
    loaded = scenario("""
        variables: {E: {}, S: {}, lambda: {}, gamma: {}}
        formulas: [{equation: E = S * lambda^2 - gamma}]
        outputs: [E]
    """)
    E, S, lam, gamma = map(sympy.Symbol, ("E", "S", "lambda", "gamma"))
    assert loaded.equations() == [sympy.Eq(E, S * lam**2 - gamma)]


def test_a_result_never_changes(scenario):
    loaded = scenario("""
        variables: {x: {}, twice: {}, y: {}}
        formulas: [{equation: twice = 2 * x}, {equation: y = twice + 1}]
        outputs: [y]
    """)
    inputs = {"x": np.array([1.0, 2.0])}
    result = loaded.run(inputs)
    inputs["x"][:] = 9
    for handed_out in (result.value("x"), result.value("y"), result["y"].m, *result.range("y")):
        handed_out[:] = 0
    for same in (result, pickle.loads(pickle.dumps(result))):
        assert same.value("twice").tolist() == [2, 4]
        values = same.to_json()["values"]
        assert (values["x"]["value"], values["y"]["value"]) == ([1, 2], [3, 5])


def test_only_an_array_that_cannot_change_is_left_uncopied(scenario):
    loaded = scenario("variables: {x: {}, y: {}}\nformulas: [{equation: y = 2 * x}]\noutputs: [y]")
    source = np.array([1.0, 2.0])
    view = source[:]
    view.flags.writeable = False
    result = loaded.run({"x": view})
    source[:] = 9
    assert result.value("x").tolist() == [1, 2]

    source.flags.writeable = False
    references = sys.getrefcount(source)
    result = loaded.run({"x": source})
    assert sys.getrefcount(source) > references
    assert result.value("y").tolist() == [18, 18]
    assert result.value("x").flags.writeable


def test_a_result_lists_its_names(scenario):
    loaded = scenario("""
        variables: {x: {}, k: {default: 2}, y: {}, other: {}}
        formulas: [{equation: y = k * x}]
        outputs: [y]
    """)
    assert sorted(loaded.run({"x": 1})) == ["k", "x", "y"]
