"""What must hold for a use of any shipped scenario, over seeded inputs."""

import json

import pytest
from random_cases import random_cases

from esdkit.errors import Error
from esdkit.model.inputs import read_inputs
from esdkit.registry.library import Library
from esdkit.solver import Solver

LIBRARY = Library()
CASES = 12


def attempt(solver, inputs):
    return solver.attempt(read_inputs(solver.model, inputs))


def assessment_of(model):
    uses = [{"scenario": model.id, "as": "u"}]
    return LIBRARY.assessment(json.dumps({"assessment": "Test", "uses": uses}), "test")


@pytest.mark.parametrize("as_substance", [False, True], ids=["own inputs", "substance"])
def test_a_uses_releases_are_those_of_its_scenario_alone(shipped, as_substance):
    whole = assessment_of(shipped.model)
    (use,) = whole.assessment.uses
    alone, assessed = Solver(shipped.model), Solver(whole)
    # A safe amount follows from the river, and a release that the scenario lacks is 0.
    own = {*shipped.model.outputs, *shipped.model.optional_outputs} - {"M_safe"}
    releases = [name for name in own if f"u.{name}" in use.releases]
    for case in [shipped.inputs, *random_cases(shipped.model, CASES)]:
        try:
            expected = attempt(alone, case)
        except Error:
            continue
        named = {f"u.{name}": value for name, value in case.items()}
        if as_substance:
            named = {whole.asked_as(name): value for name, value in named.items()}
        try:
            found = attempt(assessed, named)
        except Error as error:  # Only the local model's own bounds may refuse more.
            assert error.variable.removeprefix("u.") in LIBRARY.load("tgd.local").variables
            continue
        flat = expected.graph.model
        for name in (n for n, v in flat.variables.items() if v.parts.declared in releases):
            value = expected[name] if name in expected.graph.outputs else None
            theirs = found[f"u.{name}"] if f"u.{name}" in found.graph.outputs else None
            assert theirs == value, (name, case)


def test_a_uses_concentrations_are_the_local_models_for_its_releases(shipped, substance):
    whole = assessment_of(shipped.model)
    (use,) = whole.assessment.uses
    outputs = (*shipped.model.outputs, *shipped.model.optional_outputs)
    is_followed = "E_water" in outputs or "E_air" in outputs or "C_influent" in outputs
    assert bool(use.highest) == is_followed
    if not is_followed:
        return
    own = {f"u.{name}": value for name, value in shipped.inputs.items()}
    lacking = attempt(Solver(whole), own | substance).missing.keys() & {"u.E_water", "u.E_air"}
    found = attempt(Solver(whole), own | substance | dict.fromkeys(lacking, 1))
    if "u.E_water" not in found:
        found = attempt(Solver(whole), own | substance | {"u.E_water": 1})
    local = LIBRARY.load("tgd.local")
    joined = {"E_water", "E_air", "CAP_stp", "DILUTION", *whole.assessment.properties}
    steps = found.graph.steps
    given = {
        name: found[f"u.{name}"]
        for name in local.variables
        if f"u.{name}" in found
        and (
            name in ("E_water", "E_air", "T_emission")
            or steps[f"u.{name}"].link
            or (steps[f"u.{name}"].origin == "given" and name in {*joined, "F_stp_water"})
        )
    }
    expected = attempt(Solver(local), given)
    for name in ("C_surface_water", "C_sediment", "C_soil", "C_fish", "C_groundwater", "RCR_max"):
        assert found[f"u.{name}"] == pytest.approx(expected[name], rel=1e-9), name
    assert found["RCR_max"] == found["u.RCR_max"]
