"""Each call gives what its command gives."""

import pickle
from pathlib import Path

import numpy as np
import pint
import pytest

import esdkit

EXAMPLES = Path(__file__).parents[2] / "examples"
INPUTS = {"C_used": "2.5 kg/m3", "R_conc_water": "1:20", "Kow": 180}
UNCERTAIN = INPUTS | {"C_used": "uniform(1, 3) kg/m3"}


@pytest.fixture
def written(cli, tmp_path):
    def written(*words):
        assert cli("sheet", *words, "-o", tmp_path / "command.md").exit_code == 0
        return (tmp_path / "command.md").read_text("utf-8")

    return written


def typed(inputs):
    return [f"{name}={value}" for name, value in inputs.items()]


def test_list(printed, write):
    text = "scenario: demo.x\ntitle: X\nvariables: {a: {}}\noutputs: [a]"
    folder = write(text, "demo/x.yaml").parent
    assert esdkit.scenarios([folder]) == printed("list", "--pack", folder)
    assert esdkit.scenarios([folder])[-1] == {"id": "demo.x", "title": "X"}


def test_show(shipped, printed):
    assert esdkit.load(shipped.model.id).describe() == printed("show", shipped.model.id)


def test_an_input_file(printed):
    scenario, file = esdkit.load("prtr.facility"), EXAMPLES / "prtr_facility.yaml"
    result = scenario.run(scenario.read_inputs(file))
    assert result.to_json() == printed("run", scenario.id, "--inputs", file)


def test_a_ratio_in_an_input_file_is_not_read_as_minutes(emulsifiable, write):
    inputs = emulsifiable.read_inputs(write("C_used: 2.5\nR_conc_water: 1:20\nKow: 180"))
    assert emulsifiable.run(inputs).value("E_water") == pytest.approx(50)
    with pytest.raises(esdkit.Error, match="read_inputs"):
        emulsifiable.run("inputs.yaml")


def test_audit(printed):
    report = esdkit.load("rubber.processing").audit()
    assert report.to_json() == printed("audit", "rubber.processing")
    assert report.passed
    assert esdkit.audit_pack("rubber").findings == printed("audit", "rubber")["findings"] != []


def test_a_users_file_is_audited_after_a_change_of_directory(write, monkeypatch):
    path = write("""
        scenario: demo.x
        title: X
        variables: {a: {}, b: {}}
        formulas: [{equation: b = 2 * a}]
        outputs: [b]
        examples: [{ref: Example 1, inputs: {a: 2}, printed: {b: 5}}]
    """)
    monkeypatch.chdir(path.parent)
    scenario = esdkit.load(path.name)
    monkeypatch.chdir(path.parent.parent)
    report = scenario.audit()
    assert [(found["kind"], found["ref"]) for found in report.findings] == [
        ("example", "Example 1")
    ]
    assert not report.passed


def test_sample(emulsifiable, printed):
    result = emulsifiable.sample(UNCERTAIN, 256, seed=3)
    command = printed("sample", emulsifiable.id, *typed(UNCERTAIN), "--n", 256, "--seed", 3)
    assert result.to_json() == command
    draws = result.draws
    assert len(set(draws["C_used"])) == 256
    np.testing.assert_allclose(draws["E_water"], draws["C_used"] * 200 / (0.05 * 180 + 1))


@pytest.mark.parametrize("arguments", [{"n": 0}, {"n": 1e3 + 0.5}, {"seed": -1}, {"seed": None}])
def test_draws_and_seeds_are_whole_numbers(emulsifiable, arguments):
    with pytest.raises(esdkit.Error, match="whole number"):
        emulsifiable.sample(UNCERTAIN, **arguments)


def test_the_plot_of_a_sample(emulsifiable, tmp_path):
    emulsifiable.sample(UNCERTAIN, 64).write_plot(tmp_path / "plot.png")
    assert (tmp_path / "plot.png").read_bytes().startswith(b"\x89PNG")


def test_reference_sheets(emulsifiable, written, tmp_path):
    path = tmp_path / "sheet.md"
    emulsifiable.write_sheet(path)
    assert path.read_text("utf-8") == written(emulsifiable.id)
    esdkit.write_pack_sheet("rubber", path)
    assert path.read_text("utf-8") == written("rubber")


def test_a_worked_sheet(emulsifiable, written, tmp_path):
    path = tmp_path / "sheet.md"
    result = emulsifiable.run(INPUTS, want="E_water", as_printed=True)
    pickle.loads(pickle.dumps(result)).write_sheet(path)
    words = (*typed(INPUTS), "--want", "E_water", "--as-printed")
    assert path.read_text("utf-8") == written(emulsifiable.id, *words)


def test_a_sheet_of_a_run_backwards_with_a_title(emulsifiable, written, tmp_path):
    inputs = {"E_water": 10, "R_conc_water": "1:20", "Kow": 180}
    result = emulsifiable.run(inputs, solve_for="C_used")
    result.write_sheet(tmp_path / "sheet.md", title="Limit", author="Example Ltd")
    words = (*typed(inputs), "--solve-for", "C_used", "--title", "Limit", "--author", "Example Ltd")
    assert (tmp_path / "sheet.md").read_text("utf-8") == written(emulsifiable.id, *words)


def test_a_sheet_shows_the_inputs_as_they_were_in_the_run(emulsifiable, written, tmp_path):
    Kow = {"value": np.float64(180)}
    content = pint.UnitRegistry().Quantity(2500, "mg/L")
    result = emulsifiable.run(INPUTS | {"Kow": Kow, "C_used": content})
    Kow["value"] = 1
    content.ito("g/L")
    result.write_sheet(tmp_path / "sheet.md")
    words = typed(INPUTS | {"Kow": 180.0, "C_used": "2500 mg/L"})
    assert (tmp_path / "sheet.md").read_text("utf-8") == written(emulsifiable.id, *words)


def test_a_sheet_takes_no_arrays_and_no_unknown_format(emulsifiable, tmp_path):
    with pytest.raises(esdkit.Error, match="Kow must be one value"):
        emulsifiable.run(INPUTS | {"Kow": np.ones(2)}).write_sheet(tmp_path / "sheet.md")
    with pytest.raises(esdkit.Error, match="suffix"):
        emulsifiable.write_sheet(tmp_path / "sheet.bmp")
    assert not list(tmp_path.iterdir())
