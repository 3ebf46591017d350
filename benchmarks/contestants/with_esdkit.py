import esdkit

scenario = esdkit.load("pt13.emulsifiable")


def release(F_conc, Kow, R_conc_water):
    inputs = {"F_conc": F_conc, "Kow": Kow, "R_conc_water": R_conc_water}
    return scenario.run(inputs, want="E_water").value("E_water")
