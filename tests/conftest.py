import gc
import json
import os
import textwrap
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import settings

import esdkit
from esdkit.cli import main
from esdkit.model.inputs import read_inputs
from esdkit.model.scenario import Model
from esdkit.registry.library import Library
from esdkit.solver import Solver

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")


def pytest_collection_finish():
    """Otherwise the collector goes through every module and test case, again and again."""
    gc.freeze()
    gc.set_threshold(50_000)


@pytest.fixture
def cli():
    """Runs the command line. Anything but a deliberate error fails the test."""
    return lambda *words: CliRunner().invoke(main, list(map(str, words)), catch_exceptions=False)


@pytest.fixture
def printed(cli):
    """What a command prints with --json."""
    return lambda *words: json.loads(cli(*words, "--json").stdout)


@pytest.fixture
def write(tmp_path):
    def write(text, name="demo.yaml") -> Path:
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text), encoding="utf-8")
        return path

    return write


@pytest.fixture
def scenario(write):
    """Loads a scenario from the sections that follow its id and title."""
    return lambda text: esdkit.load(
        write("scenario: demo.x\ntitle: Demo\n" + textwrap.dedent(text))
    )


@pytest.fixture
def with_washing(write, monkeypatch):
    """The path of the example assessment with a further use, which fails above 0.5 kg/d."""
    scenario = """
        scenario: site.washing
        title: Washing
        variables: {Q_lost: {unit: kg/d}, Q_used: {unit: kg/d, default: 0.5}, E_water: {unit: kg/d}}
        formulas: [{equation: E_water = Q_lost}]
        checks: [{require: Q_lost <= Q_used, otherwise: fail, message: More is lost than is used.}]
        outputs: [E_water]
    """
    monkeypatch.setenv("ESDKIT_PATH", str(write(scenario, "site/washing.yaml").parent))
    example = (Path(__file__).parents[1] / "examples" / "assessment.yaml").read_text("utf-8")
    return write(example + "  - {scenario: site.washing, as: washing}\n", "washing.yaml")


@dataclass(frozen=True)
class Shipped:
    model: Model
    inputs: dict


@cache
def _shipped(name):
    """A scenario with the inputs of the example that gets furthest in it."""
    model = Library().load(name)
    solver = Solver(model)

    def reach(inputs):
        try:
            graph = solver.attempt(read_inputs(model, inputs)).graph
        except esdkit.Error:
            return -1, 0
        return len(graph.outputs), len(graph.steps)

    return Shipped(model, max([{}, *(dict(e.inputs) for e in model.examples)], key=reach))


@pytest.fixture(params=[document.id for document in Library().scenarios()])
def shipped(request):
    return _shipped(request.param)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome, report.longrepr = "failed", "No test may be skipped in CI."
    return report
