"""What the form holds for an address, short of a browser."""

import json
import re
from html import unescape

import pytest

from esdkit.registry.library import Library
from esdkit.solver import Solver
from esdkit.web.address import example_address, input_file, read_address
from esdkit.web.calculation import calculate
from esdkit.web.chart import charts
from esdkit.web.diagram import HEIGHT, WIDTH, diagram
from esdkit.web.form import lay_out


def run(scenario, **typed):
    return calculate(Solver(Library().load(scenario)), typed)


def asked(calculation):
    first = lay_out(calculation).first
    return [[[field.name for field in way] for way in question.ways] for question in first]


def after(button, item, typed):
    model = Library().load("prtr.facility")
    return read_address(model, [*typed.items(), (button, item)]).typed


def test_what_was_needed_stays_in_place_once_it_is_given():
    blank = asked(run("pt13.emulsifiable"))
    assert [["Kow"], ["log_Kow"]] in blank
    assert asked(run("pt13.emulsifiable", Kow="200", F_conc="1 %", process="sawing")) == blank


@pytest.mark.parametrize("more", [{}, {"solubility": "5"}])
def test_a_need_that_a_choice_brings_joins_that_choice(more):
    ways = [
        way for question in asked(run("sperc.release", sperc="4.4a", **more)) for way in question
    ]
    assert ["sperc", "solubility"] in ways


def test_every_bad_field_has_its_error_and_there_is_no_result():
    found = run(
        "pt13.emulsifiable", C_proc="2.5", Kow="200", R_conc_water="1:20", F_elim="5", V_fluid="x"
    )
    assert set(found.errors) == {"F_elim", "V_fluid"}
    assert found.outcome is None


def test_a_name_that_the_scenario_lacks_gets_a_field_to_clear():
    (field,) = lay_out(run("pt13.emulsifiable", Kwo="200")).unplaced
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
    fields = lay_out(run("prtr.facility", **typed)).groups["substance: barium"]
    assert [field.name for field in fields if field.error] == ["Q_air[barium]"]


def test_bars_are_in_proportion():
    (chart,) = charts(run("common.water", E_water="2", F_stp_water="0.5"))
    assert [length for *_, length in chart.bars] == pytest.approx([100, 50, 5])


def test_no_box_of_the_diagram_covers_another(shipped):
    typed = example_address(shipped.model, shipped.inputs).typed
    boxes = diagram(calculate(Solver(shipped.model), typed)).boxes
    assert not [
        (a.name, b.name)
        for a in boxes
        for b in boxes
        if a.name < b.name and abs(a.x - b.x) < WIDTH and abs(a.y - b.y) < HEIGHT
    ]


def test_each_input_has_one_field_and_each_result_its_steps(client, shipped):
    address = example_address(shipped.model, shipped.inputs)
    outputs = Solver(shipped.model).run(shipped.inputs).graph.outputs
    pairs = [*address.typed.items(), *(("view.open", name) for name in outputs)]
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
    (tmp_path / "in.yaml").write_bytes(input_file(model, address))
    values = json.loads(cli("run", scenario, "--inputs", tmp_path / "in.yaml", "--json").stdout)
    traced = calculate(Solver(model), address.typed).traced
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
    assert ("above 1" in client.get("/scenarios/common.water", params=query).text) == above
