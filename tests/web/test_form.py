"""What the form holds for an address, short of a browser."""

import json
import re
from html import unescape

import pytest

from esdkit.registry.library import Library
from esdkit.solver import Solver
from esdkit.web.address import Address, example_address, read_address
from esdkit.web.calculation import calculate
from esdkit.web.chart import charts
from esdkit.web.diagram import HEIGHT, WIDTH, diagram
from esdkit.web.form import CALCULATED, DETAILS, lay_out
from esdkit.web.saved_files import input_file
from esdkit.web.view import View


def run(scenario, **typed):
    return calculate(Solver(Library().load(scenario)), Address(typed))


def asked(calculation):
    first = lay_out(calculation, View()).top.first
    ways = (each.ways + each.others for each in first)
    return [sorted([field.name for field in way] for way in question) for question in ways]


def after(button, item, typed):
    model = Library().load("prtr.facility")
    return read_address(model, [*typed.items(), (button, item)]).typed


def test_what_was_needed_stays_in_place_once_it_is_given():
    blank = asked(run("pt13.emulsifiable"))
    assert [["Kow"], ["log_Kow"]] in blank
    assert asked(run("pt13.emulsifiable", Kow="200", F_conc="1 %", process="sawing")) == blank


@pytest.mark.parametrize("more", [{}, {"solubility": "5"}])
def test_a_pick_list_that_meets_several_needs_is_no_alternative_to_the_amount_used(more):
    sperc, solubility, amount, *rest = asked(run("sperc.release", sperc="4.4a", **more))
    assert (sperc, solubility) == ([["sperc"]], [["solubility"]])
    assert ["Q_daily"] in amount and ["sperc"] not in amount
    assert rest[-1] == [["PNEC_water"]]


def test_the_inputs_that_move_the_result_most_come_first():
    assert asked(run("rubber.processing"))[:2] == [[["additive"]], [["product"]]]
    defaults = lay_out(run("common.water"), View()).sections["Pick-lists and defaults"]
    names = [field.name for field in defaults]
    assert names.index("DILUTION") < names.index("C_background")


def test_a_closed_fold_sends_only_the_fields_that_are_in_use():
    def sent(view):
        folds = lay_out(run("common.water", C_effluent="2"), view).folds
        return {field.name for fold in folds for field in fold.fields}

    assert sent(View()) == {"C_effluent"}
    assert sent(View(focus="C_influent")) == {"C_effluent", "C_influent"}
    assert "C_surface_water" in sent(View(frozenset({CALCULATED})))


@pytest.mark.parametrize(("typed", "remark"), [("0.25", True), ("0.25 %", False), ("0", False)])
def test_a_bare_number_for_a_content_is_shown_as_a_per_cent(client, typed, remark):
    text = client.get("/scenarios/pt13.emulsifiable", params={"F_conc": typed}).text
    assert ("Read as <b>25 %</b>. For 0.25 %, type the % sign." in text) == remark


def test_every_bad_field_has_its_error_and_there_is_no_result():
    found = run(
        "pt13.emulsifiable", C_proc="2.5", Kow="200", R_conc_water="1:20", F_elim="5", V_fluid="x"
    )
    assert set(found.errors) == {"F_elim", "V_fluid"}
    assert found.outcome is None


def test_a_name_that_the_scenario_lacks_gets_a_field_to_clear():
    (field,) = lay_out(run("pt13.emulsifiable", Kwo="200"), View()).unplaced
    assert (field.name, field.text) == ("Kwo", "200")
    assert "Did you mean Kow?" in field.error


def test_an_alias_moves_to_its_field_unless_its_bare_number_is_ambiguous():
    model = Library().load("pt13.emulsifiable")
    assert read_address(model, [("Q_sub", "0.5 %")]).typed == {"F_conc": "0.5 %"}
    assert read_address(model, [("Q_sub", "0.5")]).typed == {"Q_sub": "0.5"}


def test_removing_an_item_takes_its_own_lists_and_moves_the_rest_up():
    typed = {"Q_air[cyanide]": "1"}
    for n in range(1, 12):
        typed |= {f"products[{n}]": f"p{n}", f"F_content[{n}.1]": f"{n} %"}
    left = after("do.remove", "products[1]", typed | {"compounds[2]": "none"})
    assert [left[f"products[{n}]"] for n in (1, 10)] == ["p2", "p11"]
    assert [left[f"F_content[{n}.1]"] for n in (1, 10)] == ["2 %", "11 %"]
    assert (left["compounds[1]"], left["Q_air[cyanide]"], len(left)) == ("none", "1", 22)


def test_a_list_without_rows_is_none_until_one_is_added():
    empty = after("do.remove", "products[1]", {"products[1]": "", "Q_product[1]": "5"})
    assert empty == {"products": "none"}
    assert after("do.add", "products[1]", empty) == {"products[1]": ""}


def test_a_value_for_a_group_that_has_gone_is_an_error_at_its_field():
    typed = {
        "Q_product[1]": "5",
        "compound[1.1]": "KCN",
        "F_content[1.1]": "1",
        "Q_air[barium]": "1",
    }
    fields = lay_out(run("prtr.facility", **typed), View()).top.groups["substance: barium"]
    assert [field.name for field in fields if field.error] == ["Q_air[barium]"]


def test_amounts_are_drawn_in_proportion_and_concentrations_are_not_drawn():
    (chart,) = charts(run("sperc.release", sperc="4.3a", solubility="500", Q_daily="1000"))
    lengths = {value.name: length for value, _, length in chart.bars}
    shares = {"E_air": 98, "E_water": 0.7, "E_soil": 0, "E_waste": 5}
    assert lengths == pytest.approx({name: share / 0.98 for name, share in shares.items()})


def test_no_box_of_the_diagram_covers_another(shipped):
    drawn = diagram(
        calculate(Solver(shipped.model), example_address(shipped.model, shipped.inputs))
    )
    boxes = drawn.boxes if drawn else []
    assert not [
        (a.name, b.name)
        for a in boxes
        for b in boxes
        if a.name < b.name and abs(a.x - b.x) < WIDTH and abs(a.y - b.y) < HEIGHT
    ]


def test_each_input_has_one_field_and_each_result_its_steps(client, shipped):
    address = example_address(shipped.model, shipped.inputs)
    outputs = Solver(shipped.model).run(shipped.inputs).graph.outputs
    form = lay_out(calculate(Solver(shipped.model), address), View())
    opened = [*outputs, CALCULATED, DETAILS, "inner results", *(q.key for q in form.top.first)]
    pairs = [*address.typed.items(), *(("view.open", name) for name in opened)]
    text = client.get(f"/scenarios/{shipped.model.id}", params=pairs).text
    names = [unescape(name) for name in re.findall(r'id="in-[^"]*" name="([^"]*)"', text)]
    single = [v.name for v in shipped.model.variables.values() if not v.per and v.kind != "list"]
    assert len(names) == len(set(names))
    assert set(single) <= set(names)
    assert text.count("What it rests on") == len(outputs)
    assert 'id="unplaced"' not in text


@pytest.mark.parametrize("scenario", ["prtr.facility", "prtr.cyanide", "rubber.recipe"])
def test_the_input_file_of_a_list_runs_as_the_form_does(cli, tmp_path, scenario):
    model = Library().load(scenario)
    address = example_address(model, model.examples[0].inputs)
    (tmp_path / "in.yaml").write_bytes(input_file(scenario, address))
    values = json.loads(cli("run", scenario, "--inputs", tmp_path / "in.yaml", "--json").stdout)
    traced = calculate(Solver(model), address).traced
    assert {n: v["value"] for n, v in values["values"].items()} == {
        n: t.value for n, t in traced.items()
    }


@pytest.mark.parametrize(
    "query",
    [
        "products[999999]=x",
        "products[1500]=&compounds[1.1500]=",
        "products[0]=x&Q_product=5&Q_product[a]=1&Q_air[gold]=1&=1&[1]=2",
        "products=3&compounds=none",
        "do.remove=products[7]&do.add=compounds[3]",
        "do.remove=Q_product[1]&view.open=nothing",
        "compound[1.1]=gold&must_report[cyanide]=perhaps",
    ],
)
def test_a_garbled_address_still_gives_the_form(client, query):
    response = client.get(f"/scenarios/prtr.facility?{query}")
    assert response.status_code == 200
    assert "Your data" in response.text


@pytest.mark.parametrize(
    "table", ["log Kow\n1\n", "Kow,F_conc\n10,0.0525\n", "Kow,process\n10,milling\n"]
)
def test_a_value_in_the_form_does_not_silence_a_column_that_stands_for_it(client, table):
    form = {"C_proc": "2.5", "R_conc_water": "1:20", "Kow": "200"}
    replaced = {"log Kow": "Kow", "F_conc": "C_proc", "process": "R_conc_water"}
    page = client.post(
        "/scenarios/pt13.emulsifiable/batch",
        params=form,
        data={"use_form": "on", "format": "csv"},
        files={"table": ("t.csv", table)},
    ).text
    gone = {"Kow", *(name for header, name in replaced.items() if header in table)}
    assert set(re.findall(r"<code>(\w+)</code> = ", page)) == form.keys() - gone
    assert "1 row calculated" in " ".join(page.split())
    assert "no result uses it" not in page


@pytest.mark.parametrize(("PNEC", "above"), [("0.015", False), ("0.0149", True)])
def test_rounding_does_not_take_a_result_above_its_limit(client, PNEC, above):
    # 0.1 * 3 kg/d in 2,000 m³/d, diluted tenfold, is 0.015 mg/L.
    query = {"E_water": repr(0.1 * 3 * (1 + 1e-15)), "PNEC_water": PNEC}
    text = client.get("/scenarios/common.water", params=query).text
    assert (">above 1<" in text, "Not above 1" in text) == (above, not above)


def test_a_property_is_asked_for_before_the_release_factor_that_it_selects(client):
    text = client.get("/scenarios/sperc.release?sperc=4.7a.v3").text
    needed = text.partition('id="still-needed"')[2].partition("</div>")[0]
    assert "#in-solubility" in needed
    assert "#in-F_water" not in needed
