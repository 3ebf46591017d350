"""Table A on bare numbers: floats, numpy arrays or polars expressions. Nothing is checked."""

RHO_fluid, V_fluid, F_form, F_elim, F_degr = 1000.0, 200.0, 1.0, 0.0, 0.0


def release(F_conc, Kow, R_conc_water):
    C_proc = F_conc * RHO_fluid / (1 - F_conc)
    return C_proc * V_fluid * F_form / (R_conc_water * Kow + 1) * (1 - F_elim) * (1 - F_degr)
