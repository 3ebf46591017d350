import numpy as np
from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables

YEAR = periods.period("2025")
site = entities.build_entity("site", "sites", "A treatment plant", is_person=True)
system = taxbenefitsystems.TaxBenefitSystem([site])


def declare(name, **attributes):
    common = {"value_type": float, "entity": site, "definition_period": periods.DateUnit.YEAR}
    system.add_variable(type(name, (variables.Variable,), common | attributes))


def concentration(site, period):
    F_conc = site("F_conc", period)
    return F_conc * site("RHO_fluid", period) / (1 - F_conc)


def emission(site, period):
    held = site("C_proc", period) * site("V_fluid", period) * site("F_form", period)
    in_water = held / (site("R_conc_water", period) * site("Kow", period) + 1)
    return in_water * (1 - site("F_elim", period)) * (1 - site("F_degr", period))


for name in ("F_conc", "Kow", "R_conc_water", "F_elim", "F_degr"):
    declare(name)
for name, default in {"RHO_fluid": 1000.0, "V_fluid": 200.0, "F_form": 1.0}.items():
    declare(name, default_value=default)
declare("C_proc", formula=concentration)
declare("E_water", formula=emission)


def release(F_conc, Kow, R_conc_water):
    simulation = simulations.SimulationBuilder().build_default_simulation(system, np.size(Kow))
    for name, value in {"F_conc": F_conc, "Kow": Kow, "R_conc_water": R_conc_water}.items():
        simulation.set_input(name, YEAR, np.atleast_1d(value))
    return simulation.calculate("E_water", YEAR)
