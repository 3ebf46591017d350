"""What a header says of a unit or a scale is used, or stops the job."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import esdkit
from esdkit.batch.header_text import read_header
from esdkit.batch.meanings import fitting
from esdkit.registry.library import Library

VARIABLES = {
    name: variable
    for scenario in ("sperc.release", "rubber.processing", "pt13.emulsifiable")
    for name, variable in Library().load(scenario).names.items()
}

#: For each variable, what a 1 under these headers is in its declared unit.
READ = {
    (
        "PNEC",
        1e-3,
    ): """PNEC ug/L | PNEC µg L-1 | PNEC μg·L⁻¹ | PNEC (µg/L) freshwater | PNEC_ug_per_L
        | PNEC ug.L-1 | PNEC..ug.L. | PNEC..µg.L. | PNEC.ug.L.1 | pnec_ug_l | PNEC_UG/L | PNEC_ugL
        | PNECµg/L | PNEC-ug/L | PNEC/µg L-1 | PNEC (Âµg/L) | PNEC in micrograms per litre
        | µg/L PNEC | [µg/L] PNEC | PNEC (ppb) | PNEC_ppb | PNEC (µg a.i./L) | PNEC: ug / l
        | PNEC (freshwater, µg/L) | PNEC (µg/L, AF 1000) | PNEC mg/m3 | PNEC_mg_m3 | PNEC {ug/L}
        | 96 h LC50 (µg/L) | EC50_48h_ugl | PNEC (µg/L)² | PNEC^a (µg/L) | PNEC (µg/L) (a)
        | PNEC mcg/L | PNEC ugperl | PNEC ug L^-1 | PNEC ug*L^(-1) | HC5 95%ile (µg/L)
        | PNEC (µg/L; ppb) | PNEC (ng/mL) | PNEC in µg/L in water | PNEC (µg/dm³) | PNEC ug-L""",
    ("PNEC", 1): "PNEC_MG/L | S_mg_L | PNEC mgL-1 | PNEC mg/L (ppm) | PNEC g/m3",
    ("solubility", 1000): "Sol_g_L | SOL_G/L | Solubility gL-1 | Sol..g.L. | S (20 °C) in g per l",
    ("solubility", 10_000): "Solubility g/100 mL | Solubility (g/100mL, 20 °C) | sol_g_per_100_ml",
    ("VP", 133.322387415): """VP mmHg | VP_MMHG_PRED | VAPOR_PRESSURE_MMHG_OPERA_PRED | VP (mm Hg)
        | vp_mm_hg | VP..mm.Hg. | VPmmHg | VP25 mmHg | VP at 25 °C, mm Hg | VP (mmHg @ 25C)""",
    ("VP", 100): """Vapour pressure (hPa) at 20 °C | VP/hPa | p / hPa | Pressure/hPa | VP_25C_hPa
        | VP (25 °C) [hPa] | VP [mbar], 20°C | VP_HPA | VP 298 K hPa | VP25hPa""",
    ("VP", 1e-3): "VP mPa | VP_mPa_20C",
    ("VP", 1e5): "VP bar | VP_BAR",
    ("BP", 1): "BP_DEGC_PRED | BP C | BP...C. | BP (°C at 760 mmHg) | BP, degrees Celsius | BP oC",
    ("BP", -272.15): "BP K | BP_K | BP/K | Boiling point in kelvin | BP (K) at 1013 hPa",
    ("F_conc", 0.01): """Content % | Content% | % content | content_pct | CONTENT_PERCENT
        | Content (% w/w) | Content, wt.-% | Content in per cent | Mass fraction (%)
        | Content (%, w/w) | Gehalt in Prozent | Content_2024_pct | Content g/100 g""",
    ("F_conc", 1e-6): "Content mg/kg | content_mg_kg | Content ppm | Content_mgkg",
    ("V_fluid", 1e-3): "Volume L/d | V_L_d | Volume in litres per day | V_L_per_day",
    ("V_fluid", 24): "V m3/h | V_m3_h | V (m³ h⁻¹) | Vol_m3h",
    ("Q_daily", 1): "Use in kilograms per day",
    ("Q_daily", 1000): "Use t/d | USE_T/D | use_t_d | Use, tonnes per day | Use (1000 kg/d)",
}
SILENT = {
    "PNEC": "PNEC | PNEC freshwater | PNEC AF 1000 | Ecotoxicology | PNEC min | EC10 | NOEC 21 d",
    "VP": "Pvap25 | VP at 25 °C | pVap | VP_PRED | Pv | VP 2024 | VP year",
    "Kow": "KOW_n | Kow o/w | Kow_sd | Kow (pH 7) | Catalog value | Octanol/water | Kow TG 117",
    "log_Kow": "XLogP3 | LOGP_OPERA_PRED | Kow_log10 | log10(Kow) | log Kow at 25 °C | log 10 Kow",
    "BP": "BP of substance | BOILING POINT OF PRODUCT | BP_calc | BP at 760 mmHg",
    "Q_daily": "Amount per day | Amount/d | Daily use",
}
REFUSED = {
    "PNEC": """PNEC mol/L | PNEC_MOL/L_PRED | PNEC µM | PNEC_nM | PNEC (M) | PNEC_M | PNEC ppt
        | PNEC mg/kg/d | PNEC_mg_kg_d | PNEC ?g/L | PNEC �g/L | PNEC...g.L. | PNEC fg/L | PNEC Mg/L
        | PNEC µg Cu/L | PNEC x 10^-3 | PNEC (x10-3 mg/L) | PNEC [10⁻³ mg/L] | PNEC*1000
        | PNEC (1e-3 mg/L) | PNEC/1000 | PNEC_x1000 | PNEC (0.001 mg/L) | PNEC in thousands
        | log PNEC | PNEC_log10 | lnPNEC | pPNEC | pEC50 | -log PNEC | PNEC (mg/L) [µg/L] | PNEC_ug
        | PNEC ×1000 | PNEC microg/L | PNEC (mg/L x 1000) | PNEC (10 µg/L) | PNEC_molL | PNEC E-3
        | PNEC..x10..3.mg.L. | PNEC Mikrogramm pro Liter | PNEC (ug/g) [mg/m2]""",
    "VP": """VP_MPA | VP cmHg | VP_GPa | VP dyn/cm2 | SATURATIONMMHG | VP (10^-3 Pa) | logVP
        | VP (10 Pa) | VP 100 Pa | VP psig | lg VP | VP inH2O | VP_mm""",
    "Kow": "Kow_log10 | LOGP | pKow | PKOW | ln Kow | Kow (log) | Kowlog | log10Kow | Kow x 1000",
    "log_Kow": "ln Kow | pKow | -log Kow | log2 Kow | log Kow x 100 | log Koc (L/kg)",
    "BP": "BP (f) | BP (deg) | BP °C [K]",
    "F_conc": "Content.... | Content (0-100) | Content vol% | Content (%, v/v) | Content mol%",
    "Q_daily": "Q t/y | Q_t | Q_kg | Amount per year | Q_year | Q ('000 kg/d) | Tonnage | Q MT/d",
}


def each(headers):
    return [header.strip() for header in headers.split("|")]


@pytest.mark.parametrize(
    ("name", "header", "one"),
    [(name, header, one) for (name, one), headers in READ.items() for header in each(headers)],
)
def test_a_unit_is_read_wherever_and_however_it_stands(name, header, one):
    meaning = read_header(header, VARIABLES[name])
    assert not (meaning.doubt or meaning.misfit or meaning.logarithm)
    assert fitting(meaning.unit, VARIABLES[name])(1.0) == pytest.approx(one)


@pytest.mark.parametrize(("name", "header"), [(n, h) for n in SILENT for h in each(SILENT[n])])
def test_other_words_are_no_unit(name, header):
    assert read_header(header, VARIABLES[name]).is_silent


@pytest.mark.parametrize(("name", "header"), [(n, h) for n in REFUSED for h in each(REFUSED[n])])
def test_what_cannot_be_read_or_does_not_fit_is_not_passed_over(name, header):
    meaning = read_header(header, VARIABLES[name])
    assert meaning.doubt or meaning.misfit or meaning.logarithm


PIECES = [*"()[]/_.-^%µ°*x ", "mg", "L", "per", "10", "3", "log", "PNEC", "in", "K", "at", "⁻¹"]


@given(st.lists(st.sampled_from(PIECES)), st.sampled_from(["PNEC", "BP", "Kow", "additive"]))
def test_any_header_can_be_read_and_gives_only_a_unit_that_fits(pieces, name):
    unit = read_header("".join(pieces), VARIABLES[name]).unit
    assert unit is None or fitting(unit, VARIABLES[name])


@pytest.mark.parametrize("header", ["PNEC µg L-1", "PNEC_ug_per_L", "PNEC..ug.L.", '"PNEC\nppb"'])
def test_a_name_and_a_unit_feed_and_give_way_to_a_value(river, header):
    table = f"Substance,log Kow,{header}\nA,2,5\n"
    assert river(table).ratios() == [333.333]
    assert river(table, "PNEC=5").ratios() == [0.333]


def test_a_plain_header_comes_before_a_loose_one(river):
    assert river("log Kow,PNEC_ug_L,PNEC,Kow (log)\n2,5,5,9\n").ratios() == [0.333]
    assert "RCR" not in river("log Kow,PNEC_ug_L,PNEC_ng_L\n2,5,5\n").text


@pytest.mark.parametrize("header", ["VP mmHg", "Vapour pressure (hPa) at 20 °C", "VP_MMHG_PRED"])
def test_a_chosen_column_keeps_its_unit(tyres, header):
    done = tyres(f"Substance,{header}\nA,5\n", "BP=350", "--column", f"VP={header}")
    assert done.figures("E_air [kg/d]") == [33]


def test_a_unit_that_the_user_states_wins_with_a_warning(river):
    done = river("log Kow,P (mg/L x 10^-3)\n2,5\n", "--column", "PNEC [ug/L]=P")
    assert done.ratios() == [333.333] and "was set aside" in done.said


@pytest.mark.parametrize(
    ("header", "words"), [("Kow_log10", ("--column", "Kow=Kow_log10")), ("Kow (log)", ())]
)
def test_a_logarithm_stops_the_job_and_names_its_variable(river, header, words):
    table = f"Substance,{header}\nA,2\n"
    done = river(table, *words)
    assert (done.status, done.hinted) == (2, ["--column", f"log_Kow={header}"])
    assert river(table, *done.hinted).releases() == [pytest.approx(100 / 3)]


def test_a_loose_header_never_stands_in_for_a_result(river):
    assert river("log Kow,E_water kg per d\n2,1\n").releases() == [pytest.approx(100 / 3)]


def test_a_chosen_header_of_one_letter_is_a_symbol(river):
    assert river("K\n100\n", "--column", "Kow=K").releases() == [pytest.approx(100 / 3)]


@pytest.mark.parametrize("header", ["Assessment factor", "Factor 1", "PNEC in sewage", "ln Kow"])
def test_no_hint_is_given_for_something_else(river, header):
    assert river(f"F_elim,{header}\n0,2\n").hinted == []


def test_a_column_that_feeds_nothing_stops_nothing(river):
    done = river("log Kow,Koc (x 1000),pKa,S_mol_L,Unit\n2,1,1,1,mol/L\n")
    assert (done.status, done.releases()) == (0, [pytest.approx(100 / 3)])


@pytest.mark.parametrize("header", ["log Kow (unitless)", "log Kow (25 °C)", "log Kow (measured)"])
def test_a_harmless_header_feeds(river, header):
    assert river(f"Substance,{header}\nA,2\n").releases() == [pytest.approx(100 / 3)]


@pytest.mark.parametrize("header", ["Kp (cm/hr)", "Kp(soil) [L/kg]", "Kp_soil", "PNEC (soil)"])
def test_an_alias_for_something_else_is_left_alone_with_a_warning(river, header):
    done = river(f"log Kow,{header}\n2,30\n")
    assert (done.releases(), done.hinted) == ([pytest.approx(100 / 3)], [])
    assert header in " ".join(done.stderr.split())


def test_an_everyday_word_feeds_with_a_warning_and_its_meaning(river):
    done = river("log Kow,PNEC (µg/L),Factor\n2,5,1000\n")
    assert done.ratios() == [0.333]
    assert "-> FACTOR a pure number Factor for sorption" in done.said
    assert "case is ignored" in done.said
    assert "case is ignored" not in river("log Kow,FACTOR\n2,1\n").said


def test_an_assumed_unit_is_said(river):
    done = river("log Kow,PNEC\n2,5\n")
    assert "in mg/L (assumed)" in done.said and "No unit is stated" in done.said
    assert "(assumed)" not in river("log Kow,PNEC (mg/L)\n2,5\n").said


def test_following_every_hint_gives_what_run_gives(tyres):
    headers = """NAME BIOCONCENTRATION_FACTOR_PRED MELTING_POINT_DEGC_PRED BOILING_POINT_DEGF_PRED
        VAPOR_PRESSURE_SOURCE LOG_VAPOR_PRESSURE VAPOR_PRESSURE_MMHG_PRED VAPOR_PRESSURE_SD
        PNEC_MOL/L_PRED PNEC_SOIL_MG/KG"""
    rows = [(pressure, boiling) for pressure in (0.001, 0.5, 5) for boiling in (400, 700)]
    table = ",".join(headers.split()) + "\n"
    table += "".join(f"A,30,20,{boiling},EPI,1,{pressure},1,1,1\n" for pressure, boiling in rows)
    hinted = tyres(table).hinted
    assert hinted[1::2] == ["BP=BOILING_POINT_DEGF_PRED", "VP=VAPOR_PRESSURE_MMHG_PRED"]
    scenario, shared = esdkit.load("rubber.processing"), {"product": "tyres", "additive": "fillers"}
    runs = [scenario.run(shared | {"VP": f"{vp} mmHg", "BP": f"{bp} degF"}) for vp, bp in rows]
    assert tyres(table, *hinted).figures("E_air [kg/d]") == [run.value("E_air") for run in runs]
