import json
import os
import subprocess
import sys

import pytest

APPENDIX_2 = ["pt13.emulsifiable", "C_proc=2.5 kg/m3", "R_conc_water=1:20", "Kow=200"]


def test_list(cli):
    listed = {entry["id"]: entry["title"] for entry in json.loads(cli("list", "--json").stdout)}
    assert listed["pt13.soluble"] in cli("list").stdout
    assert "common.kow" not in listed


def test_show_has_the_parameter_table(cli):
    text = " ".join(cli("show", "pt13.soluble").stdout.split())
    assert "V_fluid V_proc,w.s m^3/d 40 D" in text
    assert "broaching" in text
    assert "C_influent = E_water / CAP_stp" in text


def test_every_scenario_shows_and_explains(cli, shipped, tmp_path):
    name = shipped.model.id
    assert json.loads(cli("show", name, "--json").stdout)["id"] == name
    assert shipped.model.outputs[0] in cli("show", name).stdout
    (tmp_path / "in.json").write_text(json.dumps(shipped.inputs))
    assert "Derivation" in cli("run", name, "--inputs", tmp_path / "in.json", "--explain").stdout


def test_run_prints_results_and_the_source_of_each_default(cli):
    text = " ".join(cli("run", *APPENDIX_2, "F_stp_water=0.988").stdout.split())
    for part in ("E_water 45.5 kg/d", "C_influent 22.7 mg/L", "C_effluent 22.5 mg/L"):
        assert part in text
    assert "V_fluid 200 m^3/d default Table A" in text
    assert "\x1b" not in text


def test_run_json(cli):
    data = json.loads(cli("run", *APPENDIX_2, "--json").stdout)
    assert list(data) == ["scenario", "outputs", "missing", "warnings", "values"]
    assert (data["outputs"][0], data["missing"]) == ("E_water", {})
    assert data["values"]["E_water"]["value"] == pytest.approx(500 / 11, rel=1e-14)
    assert data["values"]["E_water"]["unit"] == "kg/d"
    origins = {name: data["values"][name]["origin"] for name in ("Kow", "V_fluid", "E_water")}
    assert origins == {"Kow": "given", "V_fluid": "default", "E_water": "computed"}


def test_explain_puts_the_numbers_in(cli):
    text = cli("run", *APPENDIX_2, "--explain").stdout
    assert "(2.5 kg/m^3) * (200 m^3/d) * 1 / (0.05 * 200 + 1) * (1 - 0) * (1 - 0)" in text


def test_the_command_line_overrides_an_input_file(cli, write):
    inputs = write("C_proc: 2.5 kg/m3\nR_conc_water: 1:20\nPow: 1\n")
    result = cli("run", APPENDIX_2[0], "Kow=200", "--inputs", inputs, "--want", "E_water", "--json")
    data = json.loads(result.stdout)
    assert data["outputs"] == ["E_water"]
    assert data["values"]["E_water"]["value"] == pytest.approx(500 / 11)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["pt13.emulsifable"], "Did you mean pt13.emulsifiable?"),
        (["pt13"], "pack"),
        (["nowhere.yaml"], "cannot be read"),
        (APPENDIX_2[:-1], "give Kow, or log_Kow"),
        ([*APPENDIX_2, "F_elm=0"], "Did you mean F_elim?"),
        ([*APPENDIX_2, "F_elim=5"], '"5 %" or 0.05'),
        ([*APPENDIX_2, "V_fluid=3 kg"], "differ in dimension"),
        ([*APPENDIX_2, "process=sawnig"], "Did you mean sawing?"),
        ([*APPENDIX_2, "Kow=3"], "given twice"),
        ([*APPENDIX_2, "Pow=3"], "given twice"),
        ([*APPENDIX_2, "V_fluid=3", "m3/d"], "Put quotes around"),
        ([*APPENDIX_2, "--want", "RCR_water"], "give PNEC_water"),
        (["sperc.release", "sperc=4.3a.v2", "Q_daily=500 t/y"], "T_emission"),
    ],
)
def test_bad_input(cli, words, message):
    result = cli("run", *words)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def _python(*words, **environment):
    command = [sys.executable, *map(str, words)]
    return subprocess.run(command, env=os.environ | environment, capture_output=True, check=True)


def test_output_survives_a_windows_code_page(write):
    path = write("""
        scenario: demo.x
        title: ρ ≤ 5 µg
        variables: {y: {default: 1, unit: kg·d⁻¹}}
        formulas: []
        outputs: [y]
    """)
    assert b"5 \xb5g" in _python("-m", "esdkit", "run", path, PYTHONIOENCODING="cp1252").stdout


def test_a_run_imports_nothing_heavy():
    imported = _python("-X", "importtime", "-m", "esdkit", "run", *APPENDIX_2).stderr.decode()
    modules = {line.rpartition("|")[2].strip() for line in imported.splitlines()}
    assert "esdkit.solver.graph" in modules
    assert not modules & {"sympy", "jsonschema", "polars", "fastapi", "matplotlib"}


def test_a_fault_of_our_own_shows_no_traceback_unless_asked():
    code = "from esdkit import __main__, cli; cli.main = lambda: 1 / 0; __main__.main()"
    for debug, status in (("", 2), ("1", 1)):
        with pytest.raises(subprocess.CalledProcessError) as raised:
            _python("-c", code, ESDKIT_DEBUG=debug)
        assert raised.value.returncode == status
        assert b"ZeroDivisionError" in raised.value.stderr
        assert (b"Traceback" in raised.value.stderr) == bool(debug)


def test_only_optional_outputs_are_no_result(cli):
    assert cli("run", "lubricants.blending_water", "Kow=1").exit_code == 2
