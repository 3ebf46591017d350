"""Units outside the header's own cell, and rows that are no substance."""

import numpy as np
import pytest

import esdkit

NAMES = "Substance,log Kow,PNEC\n"


@pytest.mark.parametrize(
    "top",
    [
        ",,µg/L\n" + NAMES,
        "Unit,-,[µg/L]\n\n" + NAMES,
        "Survey\n,Properties,Effects (µg/L)\n" + NAMES,
        NAMES + ",-,µg a.i./L\n",
        NAMES + "\n,unitless,(UG/L)\n",
        NAMES + ",1,ug L-1\n",
        NAMES + ",25 °C,µg/L\n",
        NAMES + "Name,Partition coefficient,No-effect concentration\n,-,µg/L\n",
        NAMES + "Name,Partition coefficient,No-effect concentration in µg/L\n",
        NAMES + ",,fresh water (µg/L)\n",
        ",,PNEC\nSubstance,log Kow,µg/L\n",
        "Substance,log Kow,\n,,PNEC (µg/L)\n",
        "Substance,Kow,PNEC\n,L.L-1,µg/L\n",
    ],
)
def test_a_unit_in_another_row_of_the_header_is_used_and_kept(river, top):
    done = river(top + ("A,100,5\n" if "L.L-1" in top else "A,2,5\n"))
    assert (done.status, done.ratios()) == (0, [333.333])
    assert river(done.text).ratios() == [333.333]


@pytest.mark.parametrize(
    "table",
    [
        NAMES + ",-,µM\nA,2,5\n",
        NAMES + ",-,x 10^-3\nA,2,5\n",
        NAMES + ",,10^-3 mg/L\nA,2,5\n",
        NAMES + "Unit,-,microgrammes par litre\nA,2,5\n",
        NAMES + "Unit,-,gamma\nA,2,5\n",
        NAMES + ",-,log\nA,2,5\n",
        ",,x 1000\n" + NAMES + "A,2,5\n",
        "Substance,Kow\n,log10\nA,2\n",
        "Substance,log Kow,PNEC (mg/L)\n,-,µg/L\nA,2,5\n",
        NAMES + "A,2,5\nUnit,-,µg/L\n",
        NAMES + "A,2,5\nSubstance,log Kow,PNEC (ng/L)\nB,2,5\n",
    ],
)
def test_one_that_cannot_be_used_stops_the_job(river, table):
    assert river(table).status == 2


@pytest.mark.parametrize(
    "first",
    [
        "A,NA,n.d.",
        "A,n/a,<LOD mg/L",
        "A,1,1 mg/L",
        "A,,N",
        "A,high,no effect at 100 mg/L",
        "A,,100 ug/L",
    ],
)
def test_an_odd_first_row_is_still_a_row(river, first):
    done = river(f"{NAMES}{first}\nB,2,5\n")
    assert (done.column("Substance"), done.ratios()[1]) == (["A", "B"], 0.333)


@pytest.mark.parametrize(
    ("above", "below"),
    [
        ("All concentrations in µg/L\n", ""),
        ("Units: ppb,,\n\n", ""),
        ("# PNEC in ug/L, log Kow unitless\n", ""),
        ("", "* PNEC in µmol/L,,\n"),
    ],
)
def test_a_title_or_footnote_that_names_a_unit_draws_a_warning(river, above, below):
    done = river(f"{above}{NAMES}A,2,5\n{below}")
    assert done.ratios()[0] == 0.333 and "names a unit" in done.said


@pytest.mark.parametrize(
    "title",
    [
        "Survey at 20 °C, 2024",
        "Flow,2000,m3/d",
        "A,B,C",
        "Table 1. Top 100 by log Kow",
        "Author,J. M.,\nSite,Lyon,",
    ],
)
def test_other_titles_stop_nothing(river, title):
    done = river(f"{title}\nSubstance,log Kow,PNEC (µg/L)\nA,2,5\n")
    assert done.ratios() == [333.333] and "names a unit" not in done.said


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("log Kow,PNEC,Unit", "2,5,{}"),
        ("log Kow,PNEC,", "2,5,{}"),
        ("Units,PNEC,log Kow", "{},5,2"),
        ("PNEC,log Kow,S,S unit,PNEC_UNIT", "5,2,7,g/L,{}"),
        ("log Kow,S,Unit,PNEC,Unit", "2,7,g/L,5,{}"),
        ("log Kow,Einheit (PNEC),NOEC,PNEC", "2,{},7,5"),
    ],
)
def test_a_column_of_units_is_used_where_it_clearly_belongs(river, header, row):
    done = river("\n".join([header, *map(row.format, ["µg/L", "mg/l", "UG/L"])]))
    assert done.ratios() == [333.333, 0.333, 333.333]


def test_a_first_row_with_a_1_and_its_unit_is_a_row(river):
    assert river("log Kow,PNEC,Unit\n1,1,g/L\n2,5,mg/L\n").ratios()[1:] == [0.333]


def test_a_rows_unit_that_is_unknown_fails_it_and_a_missing_one_warns(river):
    done = river("log Kow,PNEC,Unit\n2,5,µg/L\n2,5,µM\n2,5,mol/L\n2,5,gamma\n2,5,\n2,,µM\n")
    assert done.ratios() == [333.333, None, None, None, 0.333, None]
    assert [bool(error) for error in done.column("error")] == [0, 1, 1, 1, 0, 0]
    assert "mg/L was assumed" in done.column("warning")[4]


def test_a_rows_unit_must_agree_with_the_headers(river):
    assert river("log Kow,PNEC (µg/L),Unit\n2,5,ppb\n2,5,mg/L\n").ratios() == [333.333, None]


@pytest.mark.parametrize("other", ["NOEC", "C_background"])
def test_a_column_of_units_that_may_belong_to_another_stops_and_asks(river, other):
    table = f"log Kow,PNEC,{other},Unit\n2,5,0,µg/L\n"
    done = river(table)
    assert done.status == 2 and 'head it "PNEC unit"' in done.said
    words = ("--column", "C_background [mg/L]=C_background") if other != "NOEC" else ()
    assert river(table, "--column", "PNEC [Unit]=PNEC", *words).ratios() == [333.333]
    assert river(table, "--column", "PNEC [mg/L]=PNEC", *words).ratios() == [0.333]


@pytest.mark.parametrize(
    "table",
    [
        "Kow,Unit\n2,log\n",
        "Kow,Scale\n2,log10\n",
        "log Kow,PNEC,Scale\n2,5,x 10^-3\n",
        "log Kow,PNEC,Exponent\n2,5,-3\n",
        "log Kow,PNEC,Source,Unit\n2,5,ECHA,µmol/L\n",
    ],
)
def test_a_column_that_gives_another_scale_fails_its_rows(river, table):
    assert river(table).releases() == [None]


def test_a_groups_unit_over_another_column_draws_a_warning(river):
    done = river(",Effects (µg/L),\nlog Kow,NOEC,PNEC\n2,50,5\n")
    assert done.ratios() == [0.333] and "names a unit" in done.said


@pytest.mark.parametrize("other", ["Tonnage", "MW"])
def test_units_that_fit_only_another_column_stop_nothing(river, other):
    assert river(f"log Kow,PNEC,{other},Unit\n2,5,30,t/a\n").ratios() == [0.333]


def test_the_units_of_a_plant_are_no_units(river):
    assert river("log Kow,PNEC,Unit\n2,5,Boiler house\n2,5,Line 2\n").ratios() == [0.333, 0.333]


@pytest.mark.parametrize("quote", ['"', ""])
def test_row_names_with_no_header_shift_nothing(river, quote):
    table = "'MW'\t'logKow'\t'PNEC'\n'A'\t150\t2\t5\n'B'\t250\t2\t\n".replace("'", quote)
    done = river(table)
    assert done.figures("RCR_water [-]", "\t") == [pytest.approx(1 / 3), None]
    assert done.releases("\t") == [pytest.approx(100 / 3)] * 2


def test_a_stray_separator_in_each_row_is_no_row_name(batch):
    assert batch("name,C_bath\na,1,\nb,2,\n").releases() == [2, 4]
    assert batch("name,C_bath\na,0,5\nb,1,5\n").releases() == [None, None]


def test_a_row_of_dashes_for_units_is_not_run(batch):
    assert batch("name,F_elim\n,-\na,0.5\n", "C_bath=1").releases() == [1]


def test_a_total_draws_a_warning(batch):
    done = batch("name,C_bath\nTotal petroleum hydrocarbons,1\nb,2\nTOTAL:,3\n")
    assert ["sums up" in warning for warning in done.column("warning")] == [False, False, True]


def test_the_usual_words_for_no_value_mean_not_given(tyres):
    words = ["No data available", "not determined", "Not applicable", "unknown", "--", "k.A."]
    done = tyres("VP (Pa),BP (°C)\n" + "".join(f"5,{word}\n" for word in words) + "5,n.d.\n")
    assert done.figures("E_air [kg/d]") == [*[16.5] * len(words), None]


def test_a_filler_fails_its_row_and_an_unreal_value_warns(river, tyres):
    done = river("log Kow\n-999\n-9999.0\n9999\n-99\n2\n45\n")
    assert ["filler" in error for error in done.column("error")] == [1, 1, 1, 1, 0, 0]
    assert ["what is usual" in warning for warning in done.column("warning")] == [0] * 5 + [1]
    assert river("Kow\n9999\n").status == 0
    assert tyres("VP,BP (°F)\n9999,99999\n9999,-99\n").figures("E_air [kg/d]")[0] is None


def test_a_run_refuses_a_filler_too_however_often_it_is_called():
    scenario, shared = esdkit.load("pt13.emulsifiable"), {"C_used": 1, "R_conc_water": 0.05}
    usual = scenario.run(shared | {"log_Kow": 2}).warnings
    assert len(scenario.run(shared | {"log_Kow": 45}).warnings) == len(usual) + 1
    for filler in (-999, "-999", np.array([2, -999])):
        with pytest.raises(esdkit.Error, match="filler"):
            scenario.run(shared | {"log_Kow": filler})


def test_a_headers_unit_holds_for_a_figure_with_a_test_condition(tyres):
    done = tyres("VP (hPa)\n5 at 20 °C\n5 (25 °C)\n5 ± 1\n", "BP=350")
    assert done.figures("E_air [kg/d]") == [33, 33, 33]
