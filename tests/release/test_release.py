"""What a release promised still holds. README.md says what the recorded data is."""

import json
import runpy
from pathlib import Path

import pytest
import yaml

from esdkit.registry.library import Library

HERE = Path(__file__).parent
RECORD = runpy.run_path(HERE / "record.py")
RELEASES = sorted(path.parent for path in HERE.glob("*/surface.json"))
CORRECTED = yaml.safe_load((HERE / "corrected.yaml").read_text("utf-8"))


def recorded(release, name):
    return json.loads((release / name).read_text("utf-8"))


CASES = {
    (release, name): case
    for release in RELEASES
    for name, case in recorded(release, "results.json").items()
}


def lost(then, now, path=()):
    """The places at which something has gone or changed. Additions are welcome."""
    if isinstance(then, dict) and isinstance(now, dict):
        return [
            place
            for key, value in then.items()
            for place in (lost(value, now[key], (*path, key)) if key in now else [(*path, key)])
        ]
    if isinstance(then, list) and isinstance(now, list):
        return [(*path, item) for item in then if item not in now]
    takes_more_arguments = path[-1:] == ("takes any number",) and now is True
    return [] if then == now or takes_more_arguments else [(*path, then, now)]


def test_a_loss_is_noticed_and_an_addition_is_not():
    then = {"a": {"b": [1, 2], "c": "kg"}, "d": {}}
    assert lost(then, {"a": {"b": [2, 1, 3], "c": "kg"}, "d": {"e": 1}}) == []
    assert lost(then, {"a": {"b": [1], "c": "g"}}) == [("a", "b", 2), ("a", "c", "kg", "g"), ("d",)]


@pytest.mark.parametrize("part", RECORD["SURFACE"])
def test_the_public_surface_only_grows(part):
    now = RECORD["SURFACE"][part]()
    for release in RELEASES:
        assert lost(recorded(release, "surface.json")[part], now) == []


@pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
def test_released_scenario_files_open_whole(release):
    paths = [p for p in release.glob("files/*/*.yaml") if p.parent.name != "inputs"]
    for path in (path for path in paths if path.name != "pack.yaml"):
        written = yaml.load(path.read_text("utf-8"), yaml.BaseLoader)
        model = Library().load(path)
        assert set(written.get("variables", ())) <= set(model.variables)
        for section in ("examples", "derivations", "properties"):
            assert len(getattr(model, section)) == len(written.get(section, ()))
        for section in ("formulas", "tables", "checks", "errata"):
            own = [each for each in getattr(model, section) if each.owner == model.id]
            assert len(own) == len(written.get(section, ())), (path, section)


@pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
def test_released_errata_still_pass_the_audit(cli, release):
    files = release.glob("files/*/*.yaml")
    packs = {path.parent for path in files if "\nerrata:" in path.read_text("utf-8")}
    assert packs
    assert [pack.name for pack in packs if cli("audit", pack).exit_code] == []


@pytest.mark.parametrize(("release", "name"), CASES, ids=lambda part: getattr(part, "name", part))
def test_released_results_stand(release, name):
    case = CASES[release, name]
    expected = dict(case["result"])
    for correction in CORRECTED:
        if correction["case"] == name:
            expected |= correction["values"]
    found = RECORD["result_of"](case, release / "files")
    for output, value in expected.items():
        assert found.get(output) == (value and pytest.approx(value, rel=1e-9)), output


def test_each_correction_names_a_case_and_gives_its_reason():
    names = {name for _, name in CASES}
    assert [each for each in CORRECTED if each["case"] not in names or not each["reason"]] == []
