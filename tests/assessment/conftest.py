import json

import pytest

import esdkit

SUBSTANCE = {
    "MW": 200,
    "VP": 1,
    "solubility": 50,
    "log_Kow": 4,
    "biodegradability": "inherent",
    "PNEC_water": "10 ug/L",
}


@pytest.fixture
def substance():
    return dict(SUBSTANCE)


@pytest.fixture
def assessment_file(write):
    """Writes an assessment. Each keyword is a use: its scenario, and its inputs."""

    def assessment_file(substance=SUBSTANCE, **uses):
        entries = [{"scenario": s, "as": name, "inputs": x} for name, (s, x) in uses.items()]
        whole = {"assessment": "Test", "substance": substance, "uses": entries}
        return write(json.dumps(whole, indent=1), "test.yaml")

    return assessment_file


@pytest.fixture
def assess(assessment_file, tmp_path):
    """Loads one, with the scenarios in the folder demo."""
    (tmp_path / "demo").mkdir(exist_ok=True)
    return lambda *args, **uses: esdkit.load(
        assessment_file(*args, **uses), packs=[tmp_path / "demo"]
    )


@pytest.fixture
def own(write):
    """Writes the scenario demo.own from the sections that follow its id and title."""
    return lambda text: write(
        "\n        scenario: demo.own\n        title: Own" + text, "demo/own.yaml"
    )
