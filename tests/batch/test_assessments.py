"""Each row gives what a file with that row's values gives when it is run."""

import json

import polars as pl
import pytest
import yaml

import esdkit

pytestmark = pytest.mark.filterwarnings("ignore::esdkit.TableWarning")

SUBSTANCE = {
    "name": "Preservative A",
    "MW": 151,
    "log_Kow": {"value": 1.3, "source": "OECD 117"},
    "VP": 0.02,
    "solubility": 1200,
    "biodegradability": "inherent",
    "PNEC_water": "4 ug/L",
}
EMULSION = {"C_used": 0.25, "R_conc_water": 0.05, "T_emission": 300}
BLENDING = {"Q_annual": "20 t/y", "T_emission": 100, "F_water": 0.001, "F_air": 0}
HIGHEST, RELEASE = "RCR_max [-]", "emulsion.E_water [kg/d]"


@pytest.fixture
def assessment(write):
    """The emulsion releases 50 / (0.05 * Kow + 1) kg/d, and blending 0.2."""

    def assessment(emulsion=(), name="assessment.yaml", **substance):
        uses = [
            {
                "scenario": "pt13.emulsifiable",
                "as": "emulsion",
                "inputs": EMULSION | dict(emulsion),
            },
            {"scenario": "tgd.release", "as": "blending", "inputs": BLENDING},
        ]
        given = {name: x for name, x in (SUBSTANCE | substance).items() if x is not None}
        return write(yaml.safe_dump({"assessment": "A", "substance": given, "uses": uses}), name)

    return assessment


def test_each_row_is_the_assessment_of_its_substance(batch, assessment):
    rows = [
        {"MW": 220, "log_Kow": 4.1, "VP": 0.5, "biodegradability": "ready", "PNEC_oral": 5},
        {"MW": 90, "log_Kow": 5.5, "VP": 1e3, "biodegradability": "inherent", "PNEC_oral": None},
        {"MW": 400, "log_Kow": -1, "VP": 0, "biodegradability": "ready", "PNEC_oral": 0.01},
    ]
    done = batch(pl.DataFrame(rows).write_csv(), scenario=assessment())
    for row, cells in zip(rows, pl.read_csv(done.path).iter_rows(named=True), strict=True):
        alone = esdkit.load(assessment(name="alone.yaml", **row)).run()
        found = {header.split()[0]: x for header, x in cells.items() if "[" in header}
        expected = {name: alone.value(name) for name in alone.outputs}
        assert {n: x for n, x in found.items() if x is not None} == pytest.approx(expected)


def test_the_highest_ratios_come_first_and_then_use_by_use(batch, assessment):
    names = [
        h.split()[0] for h in pl.read_csv(batch("MW\n1\n", scenario=assessment()).path).columns
    ]
    assert names[1:5] == ["RCR_max", "emulsion.RCR_max", "blending.RCR_max", "emulsion.RCR_water"]
    uses = [name.partition(".")[0] for name in names[4:-2]]
    assert uses == sorted(uses, reverse=True)


@pytest.mark.parametrize("table", ["Name,log Kow\nA,2\nB,\n", "Name,Kow\nA,100\nB,n/a\n"])
@pytest.mark.parametrize(
    "in_file", [{}, {"log_Kow": None, "Kow": 20}, {"log_Kow": "uniform(1, 2)"}], ids=str
)
def test_a_column_replaces_the_files_value_and_an_empty_cell_has_none(
    batch, assessment, table, in_file
):
    done = batch(table, scenario=assessment(**in_file))
    assert done.figures(RELEASE) == [pytest.approx(50 / 6), None]
    assert done.figures(HIGHEST)[1] is None
    assert "give Kow, or log_Kow" in done.column("warning")[1]
    assert "RCR_max is above 1 in 1 row and missing in 1 row." in done.said


def test_a_measured_value_of_the_file_gives_way_to_the_rows_estimate(batch, assessment):
    table, wanted = "log_Kow,Koc\n3,\n", ("--want", "emulsion.Koc")
    estimated = batch("log_Kow\n3\n", *wanted, scenario=assessment()).text.splitlines()[1]
    with_gap = batch(table, *wanted, scenario=assessment(Koc=12345)).text.splitlines()[1]
    assert with_gap.split(",")[2] == estimated.split(",")[1] != "12345.0"


def test_an_empty_cell_of_a_use_falls_back_on_the_row_and_never_on_the_file(batch, assessment):
    done = batch("Name,emulsion.Kow\nA,100\nB,\n", scenario=assessment())
    assert done.figures(RELEASE) == [pytest.approx(50 / 6), None]
    done = batch("Kow,emulsion.Kow\n20,100\n20,\n", scenario=assessment())
    assert done.figures(RELEASE) == pytest.approx([50 / 6, 25])


def test_an_empty_cell_of_a_uses_input_is_not_given(batch, assessment):
    file = assessment({"F_elim": 0.9})
    done = batch(
        "Kow,emulsion.F_elim,emulsion.C_used\n20,0.5,0.25\n20,,0.25\n20,,\n", scenario=file
    )
    assert done.figures(RELEASE) == [pytest.approx(12.5), pytest.approx(25), None]


def test_a_warning_lists_the_files_values_that_apply_to_every_row(batch, assessment):
    done = batch("Kow,MW\n20,100\n", "VP=1", scenario=assessment())
    listed = done.said.split("of Preservative A in the assessment apply to every row: ")[1]
    assert listed.startswith(
        "PNEC_water = 0.004 mg/L, solubility = 1200 mg/L and biodegradability = inherent."
    )
    everything = "Kow,MW,VP,solubility,biodegradability,PNEC\n1,1,1,1,ready,1\n"
    assert "apply to every row" not in batch(everything, scenario=assessment()).said


def test_a_uses_own_value_wins_over_a_column_with_a_warning(batch, assessment):
    done = batch("log_Kow\n2\n", scenario=assessment({"Kow": 20}))
    assert done.figures(RELEASE) == [pytest.approx(25)]
    assert "The assessment gives emulsion.Kow." in done.said


def test_a_column_that_does_not_name_its_use_is_left_alone_with_a_warning(batch, assessment):
    done = batch("Kow,T_emission (d/y)\n20,1\n", scenario=assessment())
    assert "emulsion.T_emission or blending.T_emission" in done.said
    assert done.figures("blending.E_water [kg/d]") == [pytest.approx(0.2)]


@pytest.mark.parametrize(("cell", "why"), [("0.9", "More is lost"), ("", "give washing.Q_lost")])
def test_a_use_that_fails_does_not_stop_the_others(batch, with_washing, cell, why):
    done = batch(f"Name,washing.Q_lost\nA,0.1\nB,{cell}\n", scenario=with_washing)
    first, second = done.figures("emulsion.RCR_max [-]")
    assert first == pytest.approx(second)
    for header in HIGHEST, "washing.RCR_max [-]":
        assert [ratio is None for ratio in done.figures(header)] == [False, True]
    assert why in done.column("warning")[1]


def test_nor_does_one_that_divides_by_zero(batch, assessment):
    done = batch("emulsion.F_conc\n0.001\n1\n", scenario=assessment({"C_used": None}))
    assert None not in done.figures("blending.RCR_max [-]")
    assert [ratio is None for ratio in done.figures(HIGHEST)] == [False, True]


def test_a_row_that_lacks_a_wanted_ratio_fails(batch, assessment):
    done = batch("Name,PNEC\nA,1000\nB,\n", "--want", "RCR_max", scenario=assessment())
    assert done.status == 1
    assert "give PNEC_water" in done.column("error")[1]
    assert "RCR_max is not above 1 in 1 row and missing in 1 row." in done.said


def test_an_incomplete_row_does_not_fill_the_others_with_warnings(batch, assessment):
    done = batch("Name,Kow\nA,20\nB,\nC,30\n", scenario=assessment())
    assert [bool(warning) for warning in done.column("warning")] == [False, True, False]
    assert "with no PNEC_oral" in done.said
    assert done.said.count("DEP_aerosol") == 1  # It is in doubt in both uses.


def test_a_distribution_that_no_column_replaces_stops_the_job(batch, assessment):
    done = batch("MW\n100\n", scenario=assessment(log_Kow="uniform(1, 2)"))
    assert (done.status, done.path.exists()) == (2, False)
    assert "gives log_Kow as a distribution" in done.said


def test_the_record_has_the_files_values_and_not_the_defaults_they_replace(batch, assessment):
    done = batch("MW\n100\n", scenario=assessment({"F_elim": 0.9}), to="out.parquet")
    record = json.loads(pl.read_parquet_metadata(done.path)["esdkit"])
    values = {each.pop("name"): each for each in record["values_of_the_assessment"]}
    assert values["log_Kow"] == {"value": "1.3", "source": "OECD 117"}
    assert "MW" not in values
    defaults = {each["name"] for each in record["defaults"]}
    assert "emulsion.V_fluid" in defaults
    assert "emulsion.F_elim" in values.keys() - defaults


def test_a_frame_leaves_the_loaded_assessment_as_it_was(assessment):
    loaded = esdkit.load(assessment(log_Kow=None, Kow=20))
    results = loaded.batch(pl.DataFrame({"log_Kow": [2.0, None]}))
    assert results[RELEASE].to_list() == [pytest.approx(50 / 6), None]
    assert loaded.run().value("emulsion.E_water") == pytest.approx(25)
