"""The same few tests for everything in formulas/."""

import pytest

from esdkit.files.strict_yaml import read_yaml
from esdkit.registry.documents import SHIPPED
from esdkit.registry.library import Library
from esdkit.registry.schema import validate
from esdkit.solver import Solver

LIBRARY = Library()


@pytest.fixture(params=list(LIBRARY.paths))
def model(request):
    found = LIBRARY.load(request.param)
    assert found.id == request.param
    return found


@pytest.mark.parametrize("path", sorted(SHIPPED.glob("*/*.yaml")), ids=lambda p: p.stem)
def test_follows_the_schema(path):
    mistakes = []
    validate(read_yaml(path), mistakes, "pack" if path.name == "pack.yaml" else "")
    assert mistakes == []


def test_everything_cites_its_place(model):
    defaults = {v.name: v.default for v in model.variables.values() if v.default}
    uncited = [name for name, default in defaults.items() if not default.ref]
    uncited += [formula.id for formula in model.formulas if not formula.ref]
    uncited += [check.text for check in model.checks if not check.ref]
    root = read_yaml(LIBRARY.paths[model.id])
    uncited += [n.place for n in root.each("tables") + root.each("examples") if "ref" not in n]
    assert uncited == []
    assert model.pack.citation


def test_every_variable_is_described_and_fractions_are_bounded(model):
    for variable in model.variables.values():
        assert variable.about, variable.name
        if variable.name.startswith("F_"):
            assert str(variable.unit) in ("", "1/d"), variable.name
            assert 0 <= variable.bounds[0] <= variable.bounds[1] <= 1, variable.name


def test_one_name_has_one_unit_in_every_pack():
    units = {}
    for name in LIBRARY.paths:
        for variable in LIBRARY.load(name).variables.values():
            units.setdefault(variable.name, {})[variable.unit] = name
    assert {name: list(found.values()) for name, found in units.items() if len(found) > 1} == {}


def test_a_release_to_water_carries_on_to_the_river(shipped):
    model = shipped.model
    assert "E_water" not in model.outputs or "C_surface_water" in model.outputs


def test_an_example_yields_outputs(shipped):
    assert Solver(shipped.model).run(shipped.inputs).graph.outputs
