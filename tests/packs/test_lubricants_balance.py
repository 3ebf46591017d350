"""No release exceeds what was there to be released, unless the run warns of it.

What was there is worked out here, from the contents, volumes and tonnages that the run used.
"""

import random

import pytest
from random_cases import random_cases, random_value

from esdkit import Error
from esdkit.registry.library import Library
from esdkit.solver import Solver

#: Words by which a warning says that a balance does not hold. No other warning excuses a run.
EXCUSES = ("would leave", "reaches the drains", "fluid holds", "not add up", "to more than", "EU's")


def blending_air(value):
    yield lambda: (value("Q_air"), value("Q_annual"))
    yield lambda: (value("E_air"), value("Q_annual") / value("T_emission"))
    yield lambda: (value("Q_air_base"), value("CAP_site") * 1000)


def blending_water(value):
    def drained():  # kg of additive for each tonne of lubricant
        return 1000 * value("F_drain") * value("F_additive")

    yield lambda: (value("EF_water"), drained())
    yield lambda: (value("E_water"), value("Q_daily") / 1000 * drained())
    yield lambda: (value("Q_water"), value("Q_lubricant") * drained())
    yield lambda: (value("Q_water"), value("Q_annual"))
    yield lambda: (value("E_water_base"), value("Q_daily") * value("F_drain"))
    yield lambda: (value("Q_water_base"), value("Q_lubricant") * 1000 * value("F_drain"))


def coupling_agent(value):
    yield lambda: (value("Q_air"), value("Q_annual"))
    yield lambda: (value("E_air"), value("Q_annual") / value("T_emission"))


def blending_waste(value):
    yield lambda: (value("Q_waste"), value("Q_annual"))
    yield lambda: (value("E_waste"), value("Q_annual") / value("T_emission"))


def drum_residue(value):
    yield lambda: (value("Q_waste"), value("Q_annual") * value("F_residue"))


def grease_waste(value):
    yield lambda: (value("Q_scrap"), value("Q_lubricant"))
    yield lambda: (value("Q_waste"), value("Q_lubricant") * 1000 * value("F_additive"))


def automotive(value):
    def all_routes():
        routes = ["drain", "water", "soil", "filling_landfill", "filling_reused", "burned"]
        routes += ["fuel_in_house", "disposal_landfill"]
        # Table 6.4's two ranges offset each other, and the releases take the top of the other one.
        return sum(value(f"Q_{route}") for route in routes) + value.lowest("Q_fuel_treated")

    def regional():
        return sum(value(f"Q_{route}_regional") for route in ("drain", "water", "soil", "burned"))

    yield lambda: (all_routes(), value("Q_annual"))
    yield lambda: (regional(), value("Q_annual") * value("F_region"))
    yield lambda: (value("Q_particulates") + value("Q_hydrocarbons"), value("Q_burned"))


def hydraulic(value):
    routes = ["water", "soil", "drain", "recovered", "treated", "landfill"]
    regional = [f"Q_{route}_regional" for route in routes[:3]]
    yield lambda: (sum(value(f"Q_{route}") for route in routes), value("Q_annual"))
    yield lambda: (sum(map(value, regional)), value("Q_annual") * value("F_region"))
    yield lambda: (value("Q_recycling_loss"), value("Q_recovered"))


def metalworking_use(value):
    def in_tank():
        return value("V_tank") / 1000 * value("RHO_fluid") * value("F_additive")

    def added_in_a_week():
        return in_tank() * value("F_topup") * value("F_strength") / value("T_topup")

    def lost_in_a_week():
        return (value("E_water") + value("E_air") + value("E_waste")) * value("T_week")

    yield lambda: (value("M_dump"), in_tank())
    yield lambda: (lost_in_a_week(), added_in_a_week())
    yield lambda: (lost_in_a_week() * value("T_weeks"), value("Q_annual"))
    yield lambda: (value("Q_water") + value("Q_air"), value("Q_annual"))


def treatment(value):
    def held():  # kg/m^3, from whichever content the concentration as used was made of
        ratio, density = value("R_conc_water"), value("RHO_fluid")
        for name in ("F_additive_used", "F_in_fluid"):
            if value.feeds(name, "C_used"):
                return value(name) * density
        if value.feeds("F_additive", "C_used"):
            return value("F_additive") * density * ratio / (1 + ratio)
        if value.feeds("C_proc", "C_used"):
            return value("C_proc") * ratio / (1 + ratio)
        return value("C_used")

    yield lambda: (value("E_water"), held() * value("V_fluid"))


def roadside(value):
    def leaked():  # kg on a kilometre in a day
        used = value("V_sump") / 1000 * value("RHO_fluid") / value("DIST_oil_change")
        return used * value("F_leaks") * value("N_vehicles") * value("F_vehicle")

    def rain():  # thousands of m^3 on a kilometre in a day, so that mg/L gives kg
        return value("DEPTH_rain") / value("T_year") * value("AREA_road") / 1e6

    def verge():
        return value("AREA_road") * value("R_soil_road")

    yield lambda: (value("C_runoff_oil") * rain(), leaked())
    yield lambda: (value("C_runoff") * rain(), leaked() * value("F_additive"))
    yield lambda: (value("FLUX_soil") * verge(), leaked() * value("F_additive"))


BALANCES = {
    "automotive": automotive,
    "blending_air": blending_air,
    "blending_waste": blending_waste,
    "blending_water": blending_water,
    "coupling_agent": coupling_agent,
    "drum_residue": drum_residue,
    "emulsion_treatment": treatment,
    "grease_waste": grease_waste,
    "hydraulic": hydraulic,
    "metalworking_use": metalworking_use,
    "roadside": roadside,
    "solution_treatment": treatment,
}


class Values:
    """Reads a run's values by name. One that the run lacks is a KeyError."""

    def __init__(self, outcome):
        self.outcome = outcome

    def __call__(self, name):
        if name not in self.outcome:
            raise KeyError(name)
        return self.outcome[name]

    def lowest(self, name):
        return self.outcome.ranges.get(name, (self(name),))[0]

    def feeds(self, name, result):
        return result in self.outcome and name in self.outcome.graph.upstream(result)


def outcomes(model):
    """Random runs, a third of them with a few more of the document's figures replaced."""
    chance, solver = random.Random(model.id), Solver(model)
    numbers = [v for v in model.variables.values() if v.kind == "number" and v.status != "O"]
    for case in random_cases(model, 100):
        for variable in chance.sample(numbers, chance.choice([0, 0, 3])):
            case[variable.name] = random_value(model, variable, chance)
        try:
            yield case, solver.run(case)
        except Error:
            continue


def amounts(balances):
    """What was released and what was there, for each balance that the run has the values for."""
    for balance in balances:
        try:
            yield balance()
        except KeyError:
            continue


def test_every_scenario_with_a_release_has_its_balances():
    shipped = {each.id for each in Library().scenarios() if each.id.startswith("lubricants.")}
    assert shipped - {f"lubricants.{name}" for name in BALANCES} == {"lubricants.base_oil"}


@pytest.mark.parametrize("name", BALANCES)
def test_no_release_exceeds_what_was_there_without_a_warning(name):
    compared = 0
    for case, outcome in outcomes(Library().load(f"lubricants.{name}")):
        if any(words in warning for warning in outcome.warnings for words in EXCUSES):
            continue
        for released, there in amounts(BALANCES[name](Values(outcome))):
            assert released <= there * (1 + 1e-9), case
            compared += 1
    assert compared >= 20
