"""What files may do with ceil, floor, round and pi: their units, and their names."""

import math

import pytest

import esdkit

DRUMS = """
    variables: {Q: {unit: t}, V: {unit: kg, default: 200}, N: {}}
    formulas: [{equation: N = %s}]
    outputs: N
"""


@pytest.mark.parametrize(("name", "drums"), [("ceil", 6), ("floor", 5), ("round", 6)])
def test_a_ratio_is_converted_first_and_a_quantity_is_refused(scenario, name, drums):
    assert scenario(DRUMS % f"{name}(Q / V)").run({"Q": 1.1}).value("N") == drums
    with pytest.raises(esdkit.Error, match=f"{name} needs a pure number"):
        scenario(DRUMS % f"{name}(Q)").run({"Q": 1.1})


def test_the_steps_are_explained(cli, write):
    path = write("    scenario: demo.x\n    title: Demo" + DRUMS % "pi * ceil(Q / V)")
    shown = cli("run", path, "Q=1.1", "--explain").stdout
    assert "pi * ceil(Q / V)" in shown
    assert "pi * ceil((1.1 t) / (200 kg))" in shown


@pytest.mark.parametrize("name", ["pi", "ceil", "floor", "round"])
def test_a_variable_wins(scenario, name):
    loaded = scenario(f"""
        variables: {{{name}: {{default: 3}}, y: {{}}}}
        formulas: [{{equation: y = 2 * {name}}}]
        outputs: y
    """)
    assert (loaded.run({}).value("y"), loaded.run({name: 5}).value("y")) == (6, 10)


@pytest.mark.parametrize(
    ("variable", "expression", "message"),
    [
        ("x: {aliases: [pi]}", "2 * pi", "It is an alias; write x."),
        ("x: {aliases: [{name: pi}]}", "2 * pi", "It is an alias; write x."),
        ("floor: {}", "floor(1 - 0.5)", "floor is a variable here, not a function"),
        ("x: {}", "pi(x)", "pi is not a function"),
        ("x: {}", "x / (1 / (pi - pi))", "this has no finite value"),
        ("x: {}", "round(x, 2)", "round takes one value"),
    ],
)
def test_mistakes(scenario, variable, expression, message):
    with pytest.raises(esdkit.Error, match=message):
        scenario(f"""
            variables: {{{variable}, y: {{}}}}
            formulas: [{{equation: 'y = {expression}'}}]
            outputs: y
        """)


def test_a_variable_may_share_its_name_with_one_of_the_first_functions(scenario):
    text = "variables: {max: {}, y: {}}\nformulas: [{equation: 'y = max(max, 2)'}]\noutputs: y"
    assert scenario(text).run({"max": 5}).value("y") == 5


def test_a_name_wins_in_a_users_files_that_are_read_after_it(write):
    """A part could always use a variable of the one before it, without taking that one in."""
    write("pack: demo\ntitle: Demo", "demo/pack.yaml")
    write("part: demo.osmosis\ntitle: A\nvariables: {pi: {default: 7}}", "demo/osmosis.yaml")
    circle = "variables: {turn: {}}\nformulas: [{equation: turn = 2 * pi}]"
    write(f"part: demo.circle\ntitle: B\n{circle}", "demo/circle.yaml")
    both = """
        scenario: demo.both
        title: C
        uses: [demo.osmosis, demo.circle]
        variables: {y: {}}
        formulas: [{equation: y = 2 * pi}]
        outputs: [y, turn]
    """
    result = esdkit.load(write(both, "demo/both.yaml")).run({})
    assert (result.value("y"), result.value("turn")) == (14, 14)
    swapped = both.replace("demo.osmosis, demo.circle", "demo.circle, demo.osmosis")
    result = esdkit.load(write(swapped, "demo/both.yaml")).run({})
    assert (result.value("y"), result.value("turn")) == (14, math.tau)
