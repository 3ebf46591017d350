"""The EU local model in plain numpy, in kg, m and d. It shares nothing with the tgd pack.

The tests compare the pack with it, and benchmarks/screening.py times the two.
"""

import numpy as np

LN2, R, T = np.log(2), 8.314, 285.0
SECONDS = 86_400
#: The rate in the plant in 1/h, and the half-life in soil in d.
CLASSES = {
    "ready": (1, 30),
    "ready, failing the 10-day window": (0.3, 90),
    "inherent": (0.1, 300),
    "inherent, failing the criteria": (0, 300),
    "none": (0, 1e6),
}
#: BOD of a person, sludge loading rate and solids in the effluent.
VERSIONS = {"SimpleTreat 3": (0.054, 0.15, 0.030), "SimpleTreat 4": (0.060, 0.1, 0.0075)}


def by_matrix(Q, P, S, back, f, D, X, B, air, wind):
    """The seven balances as one linear system for each substance: w1, w2, w3, s1, s2, s3 and y."""
    w0 = 1 / (Q + P)
    entries = {
        (0, 0): Q + D[0] + X[0], (0, 3): -D[0], (0, 6): -X[0],
        (1, 1): Q + D[1] + X[1] + B, (1, 0): -Q, (1, 4): -D[1], (1, 6): -X[1],
        (2, 2): Q + D[2] + X[2], (2, 1): -Q, (2, 5): -D[2], (2, 6): -X[2],
        (3, 3): P + D[0], (3, 0): -D[0],
        (4, 4): S + D[1], (4, 3): -(1 - f) * P, (4, 5): -back, (4, 1): -D[1],
        (5, 5): S + D[2], (5, 4): -S, (5, 2): -D[2],
        (6, 6): wind + sum(air), (6, 0): -air[0], (6, 1): -air[1], (6, 2): -air[2],
    }  # fmt: skip
    matrix, load = np.zeros((len(P), 7, 7)), np.zeros((len(P), 7, 1))
    for (row, column), entry in entries.items():
        matrix[:, row, column] = entry
    load[:, 0, 0], load[:, 3, 0] = Q * w0, P * w0
    _, w2, w3, s1, _, s3, y = np.linalg.solve(matrix, load)[:, :, 0].T
    return w2, w3, s1, s3, y


def by_hand(Q, P, S, back, f, D, X, B, air, wind):
    """The same, eliminated on paper. A pair (a, b) stands for a + b * y."""
    w0 = 1 / (Q + P)
    s1_own, s1_w1 = P * w0 / (P + D[0]), D[0] / (P + D[0])
    out = Q + X[0] + P * s1_w1
    w1 = ((Q * w0 + D[0] * s1_own) / out, X[0] / out)
    s1 = (s1_own + s1_w1 * w1[0], s1_w1 * w1[1])
    # The clarifier, in terms of w2, s2 and y.
    s3_s2, s3_w3 = S / (S + D[2]), D[2] / (S + D[2])
    out = Q + X[2] + S * s3_w3
    w3_w2, w3_s2, w3_y = Q / out, D[2] * s3_s2 / out, X[2] / out
    # The aerator's solids, in terms of w2 and y.
    returned, passed = back * s3_w3, (1 - f) * P
    out = S + D[1] - back * s3_s2 - returned * w3_s2
    s2_w2 = (D[1] + returned * w3_w2) / out
    s2_rest = (passed * s1[0] / out, (passed * s1[1] + returned * w3_y) / out)
    out = Q + D[1] * (1 - s2_w2) + X[1] + B
    w2 = ((Q * w1[0] + D[1] * s2_rest[0]) / out, (Q * w1[1] + D[1] * s2_rest[1] + X[1]) / out)
    s2 = (s2_rest[0] + s2_w2 * w2[0], s2_rest[1] + s2_w2 * w2[1])
    w3 = (w3_w2 * w2[0] + w3_s2 * s2[0], w3_w2 * w2[1] + w3_s2 * s2[1] + w3_y)
    into_air = [air[0] * w1[i] + air[1] * w2[i] + air[2] * w3[i] for i in (0, 1)]
    y = into_air[0] / (wind + sum(air) - into_air[1])
    w2, w3, s1, s2 = (a + b * y for a, b in (w2, w3, s1, s2))
    return w2, w3, s1, s3_s2 * s2 + s3_w3 * w3, y


def plant(Koc, HENRY, k_stp, stp_model, Q, solve):
    """The shares to water, to sludge, to air and degraded, and the sludge in kg/d."""
    BOD, SLR, SS_e = VERSIONS[stp_model]
    M, f, h = Q / 0.2 * 0.09, 2 / 3, 10
    Kp1, Kp2, Kaw = 0.30e-3 * Koc, 0.37e-3 * Koc, HENRY / (R * 288)
    OD = BOD * (1 - 0.5417 * f) / 0.2
    surplus = Q * (OD * (0.818 - 0.0422 * np.log(SLR)) * (0.947 + 0.0739 * np.log(SLR)) - SS_e)
    V = (Q / 12, Q * OD / (SLR * 4), Q / 4)
    A = (V[0] / 4, V[1] / 3, V[2] / 3)
    sorbed = ((1 - f) * M / Q * Kp1, 4 * Kp2, SS_e * Kp2)
    hours = (1, 0.1, 1)
    D = [LN2 * 24 / t * v * x / (1 + x) for t, v, x in zip(hours, V, sorbed, strict=True)]
    v = SECONDS / (1 / 2.78e-3 + Kaw / 2.78e-5)
    ks = 0.6 * OD * Q / (V[1] * 0.007) * 40 * Kaw / (40 * Kaw + 1)
    air = (A[0] * v, A[1] * v + ks * (V[1] * h * A[1]) / (V[1] + h * A[1] * Kaw), A[2] * v)
    wind, B = np.sqrt(sum(A)) * h * 3 * SECONDS, k_stp * 24 * V[1]
    P, S, E, U = M * Kp1, Q * 4 * Kp2, Q * SS_e * Kp2, surplus * Kp2
    w2, w3, s1, s3, y = solve(Q, P, S, S - E - U, f, D, [x * Kaw for x in air], B, air, wind)
    return Q * w3 + E * s3, f * P * s1 + U * s3, wind * Kaw * y, B * w2, f * M + surplus


def soil_mean(start, D, k, days):
    """As printed, but with the series of 1 - left where that would lose its digits."""
    x = k * days
    left = -np.expm1(-x) / x
    return start * left + D / k * np.where(x > 1e-5, 1 - left, x / 2 - x * x / 6)


def local(
    *,
    MW,
    VP,
    solubility,
    log_Kow,
    biodegradability,
    PNEC_water,
    E_water=0,
    E_air=0,
    MP=None,
    T_VP=25,
    T_solubility=25,
    stp_model="SimpleTreat 3",
    sewage_plant="yes",
    sludge_on_land="yes",
    CAP_stp=2000,
    DILUTION=10,
    DILUTION_sea=100,
    T_emission=365,
    C_background=0,
    C_background_sea=0,
    C_background_air=0,
    C_background_soil=0,
    solve=by_matrix,
):
    """Takes and gives what tgd.local does, in its units. log_Kow is an array."""
    Kow = 10**log_Kow
    VP = VP * np.exp(50_000 / R * (1 / (T_VP + 273.15) - 1 / T))
    solubility = solubility * np.exp(10_000 / R * (1 / (T_solubility + 273.15) - 1 / T))
    HENRY = VP * MW / solubility
    K_aw = HENRY / (R * T)
    liquid = VP if MP is None else VP / np.exp(6.79 * (1 - np.maximum(MP + 273.15, T) / T))
    F_aerosol = 1e-4 / (liquid + 1e-4)
    Koc = 1.26 * Kow**0.81
    Kp_susp, Kp_soil = 0.1 * Koc, 0.02 * Koc
    K_susp, K_soil = 0.9 + 0.25 * Kp_susp, 0.2 * K_aw + 0.2 + 1.5 * Kp_soil
    RHO_soil = 1700.26
    CONV = RHO_soil / 1500
    k_stp, DT50 = CLASSES[biodegradability]
    if biodegradability != "none":
        DT50 = DT50 * np.select([Kp_soil > 1e4, Kp_soil > 1e3, Kp_soil > 100], [1e3, 100, 10], 1)

    water, sludge, air, degraded, dry = 1, 0, 0, 0, 1
    if sewage_plant == "yes":
        water, sludge, air, degraded, dry = plant(Koc, HENRY, k_stp, stp_model, CAP_stp, solve)
    C_influent = E_water / CAP_stp * 1e3
    C_effluent, C_sludge = C_influent * water, sludge * E_water / dry * 1e6

    dissolved, days = C_effluent / (1 + Kp_susp * 15e-6), T_emission / 365
    river, sea = dissolved / DILUTION + C_background, dissolved / DILUTION_sea + C_background_sea
    to_sediment, to_soil = K_susp * (1e3 / 1150 * 4.6), K_soil * (1e3 / RHO_soil * CONV)

    gas = np.select([HENRY <= 0.01, HENRY <= 100], [5e-4, 4e-4], 3e-4)
    DEP = (E_air + air * E_water) * (F_aerosol * 1e-2 + (1 - F_aerosol) * gas) * days
    with np.errstate(divide="ignore"):
        k_volat = 1 / ((1 / (120 * K_aw) + 1 / (0.48 * K_aw + 4.8e-5)) * K_soil * 0.2)
    k = k_volat + 0.25 * 0.7 / 365 / (K_soil * 0.2) + LN2 / DT50
    D = DEP / (0.2 * RHO_soil)
    dose = C_sludge * 0.5 / (0.2 * RHO_soil) if sludge_on_land == "yes" else 0
    start = -np.expm1(-3650 * k) * (dose / -np.expm1(-365 * k) + D / k)
    C_soil = soil_mean(start, D, k, 30) * CONV + C_background_soil
    long = soil_mean(start, D, k, 180) * CONV

    x = np.clip(log_Kow, 1, 10)
    BCF_fish = 10 ** np.where(x <= 6, 0.85 * x - 0.70, -0.20 * x * x + 2.74 * x - 4.72)
    BMF = np.select([log_Kow < 4.5, log_Kow < 5, log_Kow <= 8, log_Kow <= 9], [1, 2, 10, 3], 1)
    eaten = long / 2 + C_background_soil
    found = {
        "F_stp_water": water,
        "F_stp_sludge": sludge,
        "F_stp_air": air,
        "F_stp_degraded": degraded,
        "C_influent": C_influent,
        "C_effluent": C_effluent,
        "C_sludge": C_sludge,
        "C_surface_water": river,
        "C_sediment": river * to_sediment,
        "C_sea": sea,
        "C_sea_sediment": sea * to_sediment,
        "C_air": np.maximum(E_air, air * E_water) * 2.78e-4 * days + C_background_air,
        "C_soil": C_soil,
        "C_groundwater": (long + C_background_soil) / to_soil,
        "C_fish": BCF_fish * BMF * (dissolved / DILUTION * days / 2 + C_background),
        "C_worm": ((0.84 + 0.012 * Kow) * eaten / to_soil + eaten * 0.1) / (1 + 0.1 * CONV),
    }

    ingestion, PNEC_sea = np.where(log_Kow > 5, 10, 1), PNEC_water / 10
    ratios = {
        "RCR_water": river / PNEC_water,
        "RCR_sediment": ingestion * found["C_sediment"] / (PNEC_water * to_sediment),
        "RCR_sea": sea / PNEC_sea,
        "RCR_sea_sediment": ingestion * found["C_sea_sediment"] / (PNEC_sea * to_sediment),
        "RCR_soil": ingestion * C_soil / (PNEC_water * to_soil),
    }
    return found | ratios | {"RCR_max": np.maximum.reduce(list(ratios.values()))}
