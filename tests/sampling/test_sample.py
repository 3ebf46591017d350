"""Expected values are those of the distributions' own formulas."""

import json
import math
import sys
from statistics import NormalDist
from xml.etree import ElementTree

import pytest
from pytest import approx

from esdkit.model.flattening import canonical_name, flatten
from esdkit.sampling import spread, study
from esdkit.solver import Solver

PHI = NormalDist().cdf
Z95 = NormalDist().inv_cdf(0.95)

RINSE = """
    variables:
      C: {unit: kg/m^3, min: 0, aliases: [{name: Cbath, unit: mg/L}]}
      V: {unit: m^3/d, default: 0.5, above: 0}
      F: {default: 0, min: 0, max: 1}
      T: {unit: degC}
      E: {unit: kg/d, limit: 1500 g/d}
    formulas: [{equation: E = C * V * (1 - F)}]
    outputs: [E]
"""
TABLES = """
    variables:
      kind: {choices: [dye, oil, salt]}
      size: {min: 0}
      F: {min: 0}
      G: {}
      E: {}
      A: {}
    tables:
      - ref: Table 1
        keys: [kind]
        optional_keys: [kind]
        gives: [F]
        rows: [[dye, 2-4], [oil, up to 20], [salt, {value: 1-3, uncertain: a blot}]]
      - ref: Table 2
        keys: [size]
        gives: [G]
        rows: [["< 1", 0-10], ["1-2", 100-200], ["> 3", 7]]
    formulas: [{equation: E = 10 * F}, {equation: A = G}]
    outputs: [E, A]
"""


@pytest.fixture
def run(cli, write):
    def run(text, *words):
        path = write(text + "    scenario: demo.x\n    title: Demo $x^$ <b>\n")
        return cli("sample", path, *words)

    return run


@pytest.fixture
def sample(run):
    def sample(text, *words):
        done = run(text, *words, "--json")
        assert (done.exit_code, done.stderr) == (0, "")
        return json.loads(done.stdout)

    return sample


def figures(output):
    return [output[key] for key in ("mean", "p5", "p50", "p95")]


def model(equation, inputs="a: {}, b: {}, c: {}", output="", more=""):
    return f"""
    variables: {{{inputs}, y: {{{output}}}}}
    formulas: [{{equation: 'y = {equation}'}}]
    outputs: [y]
    {more}
"""


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        ("uniform(2, 6)", [4, 2.2, 4, 5.8]),
        ("loguniform(1, 100)", [99 / math.log(100), 100**0.05, 10, 100**0.95]),
        ("triangular(0, 1, 4)", [5 / 3, 0.2**0.5, 4 - 6**0.5, 4 - 0.6**0.5]),
        ("normal(10, 2)", [10, 10 - 2 * Z95, 10, 10 + 2 * Z95]),
        ("lognormal(5, 2)", [5 * math.exp(math.log(2) ** 2 / 2), 5 / 2**Z95, 5, 5 * 2**Z95]),
    ],
)
def test_each_distribution(sample, value, expected):
    found = sample(RINSE, f"C={value}", "V=1")["outputs"]["E"]
    assert found["unit"] == "kg/d"
    assert figures(found) == approx(expected, rel=2e-3)


@pytest.mark.parametrize(
    ("word", "meaning"),
    [
        ("C=uniform(500,2500) mg/L", "uniform: low 0.5 kg/m^3, high 2.5 kg/m^3"),
        ("C= Uniform ( 500 mg/L, 2.5 g/L )", "uniform: low 0.5 kg/m^3, high 2.5 kg/m^3"),
        ("C=uniform(0,5; 2,5)", "uniform: low 0.5 kg/m^3, high 2.5 kg/m^3"),
        ("C=uniform(0,5, 2,5) kg/(m^3)", "uniform: low 0.5 kg/m^3, high 2.5 kg/m^3"),
        ("Cbath=log-normal(500, 2) mg/L", "lognormal: median 0.5 kg/m^3, gsd 2"),
        ("F=triangular(5, 10, 20) %", "triangular: low 0.05, mode 0.1, high 0.2"),
        ("F=uniform(1:20, 1:10)", "uniform: low 0.05, high 0.1"),
        ("V=uniform(0, 1)", "uniform: low 0 m^3/d, high 1 m^3/d"),
        ("T=normal(68, 9) degF", "normal: mean 20 degC, sd 5 degC"),
        ("C=normal(500 mg/L, 10 %)", "normal: mean 0.5 kg/m^3, sd 0.05 kg/m^3"),
        ("F=normal(20 %, 2 %)", "normal: mean 0.2, sd 0.02"),
        ("T=uniform(−5, 5)", "uniform: low -5 degC, high 5 degC"),
    ],
)
def test_spellings(sample, word, meaning):
    others = [] if word.startswith("C") else ["C=1"]
    assert list(sample(RINSE, word, *others, "--n", 8)["inputs"].values()) == [meaning]


@pytest.mark.parametrize(
    ("word", "message"),
    [
        ("C=1", "Nothing is uncertain"),
        ("C=unifrom(1, 2)", "Did you mean uniform?"),
        ("C=uniform(1, 2", "a bracket is not closed"),
        ("C=uniform()", "write it as uniform(low, high)"),
        ("C=uniform(0,5,2,5)", "with ; between numbers that hold a comma"),
        ("C=triangular(0,5, 1)", "write it as triangular(low, mode, high)"),
        ("C=uniform(1,000, 2,000)", "1,000 is ambiguous"),
        ("C=uniform(2, 1)", "low must be below high"),
        ("C=uniform(1, inf)", 'in "inf", this is not a number'),
        ("C=uniform(<1, 2)", "is no one figure"),
        ("C=normal(2 ± 1, 1)", "is no one figure"),
        ("C=uniform(1 g/L, 10 %)", "could be a share of the other number"),
        ("F=normal(50 ppm, 10 %)", "an sd in % has two meanings"),
        ("T=normal(20 degC, 10 %)", "an sd in % has two meanings"),
        ("C=uniform(1, 2) kg", "does not convert"),
        ("C=uniform(1, 2) 5", "cannot be read"),
        ("C=uniform(1, 2) 500 g/L", "cannot be read as a unit"),
        ("C=uniform(1, 2) - 3", "cannot be read as a unit"),
        ("C=uniform(1, 2 g/L)", "only some of its numbers have a unit"),
        ("C=uniform(1 g/L, 2 g/L) g/L", "give the unit once"),
        ("C=loguniform(0, 1)", "low must be above 0"),
        ("C=triangular(1, 3, 2)", "the order is low, mode, high"),
        ("C=normal(1, 0)", "sd must be above 0"),
        ("C=lognormal(1, 0.5)", "geometric standard deviation, above 1"),
        ("C=lognormal(1 g/L, 2 g/L)", "gsd is a factor"),
        ("Cbath=uniform(1, 2)", "a bare number is ambiguous"),
        ("F=uniform(5, 10)", "at most 1. If you mean per cent, put % after the bracket."),
        ("F=normal(0.5, 10)", "nearly all of it lies outside"),
        ("T=lognormal(300, 1.1) K", "give it in degC"),
        ("T=uniform(0, 1)", "E cannot be calculated"),
        ("Cbat=uniform(1, 2)", "Did you mean Cbath?"),
    ],
)
def test_what_is_refused(run, word, message):
    done = run(RINSE, word)
    assert (done.exit_code, done.stdout) == (2, "")
    assert message in done.stderr


@pytest.mark.parametrize("option", [("--n", 0), ("--n", 10**9), ("--seed", -1)])
def test_bad_options(run, option):
    done = run(RINSE, "C=uniform(1, 2)", *option)
    assert done.exit_code == 2
    assert option[0] in done.stderr


def test_an_alias_cannot_give_a_second_value(run):
    assert "C is given twice" in run(RINSE, "C=uniform(1, 2)", "Cbath=1 g/L").stderr


def test_a_bound_truncates(sample):
    found = sample(RINSE, "C=normal(0, 1)", "V=1")
    half_normal = [math.sqrt(2 / math.pi), *(NormalDist().inv_cdf(p) for p in (0.525, 0.75, 0.975))]
    assert figures(found["outputs"]["E"]) == approx(half_normal, rel=5e-3)
    assert found["failed"] == 0
    assert found["warnings"] == ["C: 50 % of its distribution is out of bounds, and was cut off."]


def test_the_seed_alone_settles_the_draws(sample):
    first = sample(RINSE, "C=uniform(1, 2)", "F=uniform(0, 1)", "--n", 100)
    assert first == sample(RINSE, "F=uniform(0, 1)", "C=uniform(1, 2)", "--n", 100, "--seed", 0)
    other = sample(RINSE, "C=uniform(1, 2)", "F=uniform(0, 1)", "--n", 100, "--seed", 1)
    assert first["outputs"]["E"]["mean"] != other["outputs"]["E"]["mean"]


def test_the_chance_of_exceeding_a_limit(sample, run):
    found = sample(RINSE, "C=uniform(0, 4)")["outputs"]["E"]
    assert (found["limit"], found["chance_above_limit"]) == (1.5, approx(0.25, abs=1e-3))
    assert "The chance that E exceeds 1.5 kg/d is 25 %." in run(RINSE, "C=uniform(0, 4)").stdout


def test_the_risk_ratio_of_a_shipped_scenario(cli):
    # The ratio is E / 20 / PNEC, a lognormal with a median of 0.5 and the two spreads combined.
    words = ("E_water=lognormal(1, 2)", "PNEC=lognormal(100, 3) ug/L", "--json")
    found = json.loads(cli("sample", "common.water", *words).stdout)["outputs"]
    sigma = math.hypot(math.log(2), math.log(3))
    assert found["RCR_water"]["chance_above_limit"] == approx(PHI(-math.log(2) / sigma), abs=3e-3)
    assert [driver["name"] for driver in found["RCR_water"]["drivers"]] == ["PNEC_water", "E_water"]
    assert "limit" not in found["C_influent"]


def test_an_sd_in_per_cent_is_relative_for_a_concentration_in_water(cli):
    # The river holds 0.22 / 20 = 0.011 mg/L, which is one sd above the mean.
    words = ("E_water=0.22", "PNEC=normal(0.01 mg/L, 10 %)", "--json")
    found = json.loads(cli("sample", "common.water", *words).stdout)["outputs"]
    assert found["RCR_water"]["chance_above_limit"] == approx(PHI(1), abs=3e-3)


def test_the_chance_of_a_verdict(sample):
    found = sample(model("a > 3", output="verdict: true"), "a=uniform(0, 10)")["outputs"]["y"]
    assert found["chance_of_yes"] == approx(0.7, abs=1e-3)


def test_drivers(sample):
    # The variance of a * b + 2 * c is 1/9 from a with b, and 4/3 from c.
    words = (f"{name}=uniform(-1, 1)" for name in "abc")
    drivers = sample(model("a * b + 2 * c"), *words)["outputs"]["y"]["drivers"]
    assert drivers[0]["name"] == "c"
    found = {d["name"]: [d["first_order"], d["total"]] for d in drivers}
    assert found["c"] == approx([12 / 13, 12 / 13], abs=5e-3)
    assert found["a"] == approx([0, 1 / 13], abs=5e-3)
    assert found["b"] == approx([0, 1 / 13], abs=5e-3)


def test_an_output_that_does_not_vary(sample):
    found = sample(RINSE, "C=0.2", "T=uniform(0, 1)")
    assert figures(found["outputs"]["E"]) == [0.1] * 4
    assert found["outputs"]["E"]["drivers"] == []
    assert found["warnings"] == ["T was given, but no result uses it."]


def test_huge_values_do_not_overflow(sample):
    found = sample(model("a + b"), "a=uniform(1e306, 3e306)", "b=uniform(0, 1)")["outputs"]["y"]
    assert (found["mean"], found["drivers"][0]["total"]) == approx((2e306, 1), rel=1e-2)


def test_failed_draws_are_counted_and_left_out(sample):
    found = sample(model("a - b", output="min: 0"), "a=uniform(0, 4)", "b=1", "--n", 1024)
    assert found["failed"] == 256
    assert found["outputs"]["y"]["mean"] == approx(1.5, rel=1e-2)
    assert found["warnings"][0].startswith("256 of 1024 draws failed")
    assert "y comes out as" in found["warnings"][0]


@pytest.mark.parametrize(
    ("test", "message"),
    [
        ("a > 3", "With each distribution at its median: No."),
        ("abs(a - 2) < 0.5", "48 of 64 draws"),
    ],
)
def test_too_many_failures_stop_it(run, test, message):
    check = f"checks: [{{require: {test}, otherwise: fail, message: No.}}]"
    done = run(model("a", more=check), "a=uniform(0, 4)", "--n", 64)
    assert done.exit_code == 2
    assert message in done.stderr


def test_a_warning_says_how_many_draws_it_is_for(sample):
    check = "checks: [{require: a < 3, message: Too high.}]"
    found = sample(model("a", more=check), "a=uniform(0, 4)", "--n", 64)
    assert found["warnings"] == ["In 16 of 64 draws: Too high."]


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (["kind=dye"], [30, 21, 30, 39]),
        (["kind=oil"], [100, 10, 100, 190]),
        ([], [100, 10, 100, 190]),
    ],
)
def test_the_range_of_the_row_that_a_run_takes(sample, words, expected):
    found = sample(TABLES, *words, "--ranges")
    assert figures(found["outputs"]["E"]) == approx(expected, rel=5e-3)
    assert (found["warnings"], list(found["missing"])) == ([], ["A"])


def test_ranges_are_drawn_only_on_request(sample):
    found = sample(TABLES, "kind=dye", "size=uniform(4, 5)")
    assert figures(found["outputs"]["E"]) == [40] * 4
    assert "Add --ranges" in found["warnings"][0]


def test_a_doubtful_cell_is_still_warned_of(sample):
    assert "a blot" in sample(TABLES, "kind=salt", "--ranges")["warnings"][0]


def test_each_draw_takes_the_range_of_its_own_band(sample):
    found = sample(TABLES, "F=1", "size=uniform(0, 2)", "--ranges")["outputs"]["A"]
    assert [found[key] for key in ("mean", "p25", "p75")] == approx([77.5, 5, 150], rel=1e-2)


def test_draws_that_fall_between_bands(sample):
    found = sample(TABLES, "F=1", "size=uniform(1, 2.25)", "--n", 1000)
    assert figures(found["outputs"]["A"]) == [200] * 4
    assert found["warnings"][0].startswith("A leaves out 200 of 1000 draws: Table 2 has no band")
    found = sample(TABLES, "F=1", "size=uniform(1, 2.25)", "--n", 1000, "--ranges")
    assert found["outputs"]["A"]["mean"] == approx(150, rel=1e-2)
    assert "Table 2 has no band" in found["warnings"][0]


def test_a_drawn_range_may_not_switch_a_formula(run):
    text = """
    variables: {kind: {choices: [x], default: x}, F: {}, a: {}, y: {}, z: {}}
    tables: [{ref: Table 1, keys: [kind], gives: [F], rows: [[x, 1-2]]}]
    formulas: [{equation: y = 1}, {equation: y = F}, {equation: y = a}, {equation: z = F}]
    outputs: [y, z]
"""
    assert "--ranges would change the formula for y" in run(text, "a=5", "--ranges").stderr


def test_a_list_in_an_input_file(sample, run, write):
    text = model("sum(a)", "items: {list: true}, a: {per: items}")
    inputs = write("items:\n  - a: uniform(0, 2)\n  - a: 10\n", "in.yaml")
    found = sample(text, "--inputs", inputs)
    assert (list(found["inputs"]), found["outputs"]["y"]["mean"]) == (
        ["a[1]"],
        approx(11, rel=1e-3),
    )
    for bad in ("uniform(2, 0)", "ten"):
        inputs = write(f"items:\n  - a: normal(1, 1)\n  - a: {bad}\n", "in.yaml")
        assert "in.yaml:3: " in run(text, "--inputs", inputs).stderr


def test_want_and_as_printed(cli):
    words = ("sperc.scaling", "RE_onsite=uniform(0.4, 0.8)", "RE_offsite=0.5", "--want", "RE_total")
    for more, mean in (((), 0.8), (("--as-printed",), 0.3)):
        found = json.loads(cli("sample", *words, *more, "--json").stdout)["outputs"]
        assert (list(found), found["RE_total"]["mean"]) == (["RE_total"], approx(mean, rel=1e-3))


def test_the_plot_shows_the_distribution_and_the_ranked_drivers(run, tmp_path):
    path = tmp_path / "plot.svg"
    assert run(RINSE, "C=uniform(1, 2)", "F=uniform(0, 1)", "--plot", path).exit_code == 0
    texts = {node.text: node for node in ElementTree.parse(path).iterfind(".//{*}text")}
    assert {"demo.x: Demo $x^$ <b>", "E [kg/d]", "above 1.5 kg/d: 0 %"} <= texts.keys()
    assert float(texts["F"].get("y")) < float(texts["C"].get("y"))


@pytest.mark.parametrize(
    ("text", "word", "name", "start"),
    [
        (model("a > 3", output="verdict: true"), "a=uniform(0, 9)", "plot.png", b"\x89PNG"),
        (model("0 * a"), "a=uniform(0, 9)", "plot.PDF", b"%PDF"),
        (model("a"), "a=loguniform(1e-9, 1e9)", "plot.png", b"\x89PNG"),
    ],
    ids=["verdict", "constant", "wide"],
)
def test_other_plots(run, tmp_path, text, word, name, start):
    assert run(text, word, "--plot", tmp_path / name).exit_code == 0
    assert (tmp_path / name).read_bytes().startswith(start)


@pytest.mark.parametrize(
    ("name", "message"), [("plot.txt", ".png, .svg or .pdf"), ("no/plot.png", "cannot be written")]
)
def test_a_plot_that_cannot_be_written(run, tmp_path, name, message):
    done = run(RINSE, "C=uniform(1, 2)", "--plot", tmp_path / name)
    assert done.exit_code == 2
    assert message in done.stderr
    assert [path.name for path in tmp_path.iterdir()] == ["demo.yaml"]


def test_a_missing_extra_is_named(run, monkeypatch):
    monkeypatch.delitem(sys.modules, "esdkit.sampling.plot", raising=False)
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    assert "esdkit[sample]" in run(RINSE, "C=uniform(1, 2)", "--plot", "plot.png").stderr


def test_every_shipped_scenario_gives_its_own_run_for_a_narrow_distribution(shipped):
    solver = Solver(shipped.model)
    usual = solver.run(shipped.inputs)
    name = next(
        name
        for name, step in usual.graph.steps.items()
        if step.origin != "computed" and step.variable.kind == "number" and usual[name] > 0
    )
    given = {
        canonical_name(solver.model, n): v for n, v, _ in flatten(solver.model, shipped.inputs)
    }
    given[name] = f"uniform({usual[name] * (1 - 1e-13)!r}; {usual[name]!r})"
    found = spread.sample(study.prepare(solver, given), 16, 0).spreads
    assert found
    assert {n: s.mean for n, s in found.items()} == approx(
        {n: float(usual[n]) for n in found}, abs=1e-6
    )


def test_a_median_between_bands_is_named_as_the_cause(run):
    done = run(TABLES, "size=uniform(2, 3)", "--want", "A")
    assert done.exit_code == 2
    assert done.stderr.startswith("With each distribution at its median: ")


def test_values_too_large_to_plot(run, tmp_path):
    done = run(model("a"), "a=normal(0, 1e308)", "--n", 100, "--plot", tmp_path / "y.png")
    assert (done.exit_code, "too large to plot" in done.stderr) == (2, True)
