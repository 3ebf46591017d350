from bw2parameters import ParameterSet

given = {"F_conc": 0.0, "Kow": 0.0, "R_conc_water": 0.0}
parameters = ParameterSet(
    {
        "RHO_fluid": {"amount": 1000.0},
        "V_fluid": {"amount": 200.0},
        "F_form": {"amount": 1.0},
        "F_elim": {"amount": 0.0},
        "F_degr": {"amount": 0.0},
        "C_proc": {"formula": "F_conc * RHO_fluid / (1 - F_conc)"},
        "E_water": {
            "formula": "C_proc * V_fluid * F_form / (R_conc_water * Kow + 1)"
            " * (1 - F_elim) * (1 - F_degr)"
        },
    },
    given,
)


def release(F_conc, Kow, R_conc_water):
    given.update(F_conc=F_conc, Kow=Kow, R_conc_water=R_conc_water)
    return parameters.evaluate()["E_water"]
