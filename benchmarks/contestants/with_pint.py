import pint

Q = pint.UnitRegistry().Quantity
RHO_fluid, V_fluid = Q(1000.0, "kg/m^3"), Q(200.0, "m^3/d")
F_form, F_elim, F_degr = Q(1.0), Q(0.0), Q(0.0)
KG_PER_DAY = Q(1, "kg/d").units


def release(F_conc, Kow, R_conc_water):
    F_conc, Kow, R_conc_water = Q(F_conc), Q(Kow), Q(R_conc_water)
    C_proc = F_conc * RHO_fluid / (1 - F_conc)
    E_water = C_proc * V_fluid * F_form / (R_conc_water * Kow + 1) * (1 - F_elim) * (1 - F_degr)
    return E_water.m_as(KG_PER_DAY)
