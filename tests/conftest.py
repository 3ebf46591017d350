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


@pytest.fixture
def cli():
    """Runs the command line. Anything but a deliberate error fails the test."""
    return lambda *words: CliRunner().invoke(main, list(map(str, words)), catch_exceptions=False)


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
