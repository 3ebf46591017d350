"""Every reader of an expression gives the same: runs, arrays, text, sympy, sheets and solving."""

import io
import json
import math
import random
import subprocess
from typing import get_args
from xml.etree import ElementTree

import numpy as np
import openpyxl
import pytest
import sympy

import esdkit
from esdkit.expression.arrays import compile_array
from esdkit.expression.functions import FUNCTIONS, Function, InSympy, Notation
from esdkit.expression.numeric import compile_all, evaluate
from esdkit.expression.parse import parse_expression
from esdkit.expression.symbolic import as_sympy, as_tree
from esdkit.expression.text import as_text
from esdkit.expression.tree import Binary, Call, Expr, Unary, walk
from esdkit.sheets.equations import expression as typeset
from esdkit.sheets.latex_math import latex
from esdkit.sheets.mathml import mathml

SLOTS = {"E": 0, "lambda": 1, "I": 2}
VARIABLES = "variables: {E: {}, lambda: {}, I: {}, y: {}}"
SYMBOLS = {name: sympy.Symbol(name, real=True) for name in SLOTS}
# Each piece as a scenario writes it, and as sympy builds it without our parser.
NUMBERS = {
    "({} + {})": lambda a, b: a + b,
    "({} - {})": lambda a, b: a - b,
    "({} * {})": lambda a, b: a * b,
    "({} / (1 + abs({})))": lambda a, b: a / (1 + abs(b)),
    "({} / E / 4 * {})": lambda a, b: a * b / (4 * SYMBOLS["E"]),
    "(-{}^2)": lambda a: -(a**2),
    "((1 + abs({}))**min({}, 2))": lambda a, b: (1 + abs(a)) ** sympy.Min(b, 2),
    "max({}, {}, {})": sympy.Max,
    "sqrt(1 + abs({}))": lambda a: sympy.sqrt(1 + abs(a)),
    "exp(-abs({}))": lambda a: sympy.exp(-abs(a)),
    "ln(2 + abs({}))": lambda a: sympy.log(2 + abs(a)),
    "log10(2 + abs({}))": lambda a: sympy.log(2 + abs(a)) / sympy.log(10),
}
TESTS = {
    "E < lambda": lambda e, k, i: e < k,
    "E >= I": lambda e, k, i: e >= i,
    "E == lambda or I > 0": lambda e, k, i: e == k or i > 0,
    "not I <= E and lambda != E": lambda e, k, i: i > e and k != e,
    "0 < I <= lambda": lambda e, k, i: 0 < i <= k,
}


def expression(rng, depth):
    """Its text, and a function from a point to its exact value."""
    if depth == 0:
        word = rng.choice([*SLOTS, *SLOTS, "2", "0.25", "3e-1"])
        return word, lambda point: point[word] if word in point else sympy.Rational(word)
    if rng.random() < 0.2:
        (then, a), (otherwise, b) = expression(rng, depth - 1), expression(rng, depth - 1)
        test = rng.choice(list(TESTS))
        text = f"({then} if {test} else {otherwise})"
        return text, lambda point: (a if TESTS[test](*point.values()) else b)(point)
    form = rng.choice(list(NUMBERS))
    parts = [expression(rng, rng.randrange(depth)) for _ in range(form.count("{}"))]
    return (
        form.format(*(text for text, _ in parts)),
        lambda point: (
            NUMBERS[form](*(value(point) for _, value in parts))
            .subs(SYMBOLS["E"], point["E"])
            .n(30)
        ),
    )


@pytest.mark.parametrize("seed", range(5))
def test_floats_arrays_text_and_sympy_agree(seed, scenario):
    rng = random.Random(seed)
    for _ in range(25):
        text, exact = expression(rng, 4)
        tree = parse_expression(text)
        rows = [[rng.choice([-2.5, -0.75, 0.5, 1.0, 1.0, 3.25]) for _ in SLOTS] for _ in range(4)]
        points = [dict(zip(SLOTS, map(sympy.Rational, row), strict=True)) for row in rows]
        expected = pytest.approx([float(exact(point)) for point in points], rel=1e-9, abs=1e-12)
        (on_floats,) = compile_all([tree], SLOTS)
        assert [on_floats(row) for row in rows] == expected, text
        columns = np.array(rows).T
        on_arrays = compile_array(tree, SLOTS)
        assert list(np.broadcast_to(on_arrays(columns), 4)) == expected, text
        whole = scenario(f"{VARIABLES}\nformulas:\n- equation: y = {text}\noutputs: y")
        result = whole.run(dict(zip(SLOTS, columns, strict=True)))
        assert list(np.broadcast_to(result.value("y"), 4)) == expected, text
        symbolic = as_sympy(tree, SYMBOLS.get)
        found = [symbolic.xreplace({SYMBOLS[n]: v for n, v in p.items()}) for p in points]
        assert [float(value) for value in found] == expected, text
        assert parse_expression(as_text(tree)) == tree


def test_a_root_of_a_negative_number_is_an_error_and_never_complex(scenario):
    root = scenario("variables: {x: {}, y: {}}\nformulas: [{equation: y = x^0.5}]\noutputs: y")
    assert root.run({"x": 2}).value("y") == math.sqrt(2)
    for x in (-1.0, np.array([1.0, -1.0])):
        with pytest.raises(esdkit.Error, match="y cannot be calculated"):
            root.run({"x": x})


# Each expression, and what it is at these values, worked out by hand.
A, B = [-2.5, 0.5, 4.0], [2.0, 0.5, -3.25]
EVERYTHING = {
    "a + b - 1": [-1.5, 0, -0.25],
    "-a^2 * b / 2": [-6.25, -0.0625, 26],
    "1 if a < b else 2 if a > b else 3": [1, 3, 2],
    "1 if a <= b and not a == b else 0": [1, 0, 0],
    "1 if a >= 4 or a != b else 0": [1, 0, 1],
    "min(a, b, 1)": [-2.5, 0.5, -3.25],
    "max(a, b)": [2, 0.5, 4],
    "abs(a)": [2.5, 0.5, 4],
    "sqrt(a + 6.5)": [2, 7**0.5, 10.5**0.5],
    "exp(a)": [math.e**-2.5, math.e**0.5, math.e**4],
    "ln(exp(b) * exp(1))": [3, 1.5, -2.25],
    "log10(100^a)": [-5, 1, 8],
    "sum(a * w)": [-15, 3, 24],
    "ceil(a)": [-2, 1, 4],
    "floor(b)": [2, 0, -4],
    "round(a)": [-3, 1, 4],
    "round(b)": [2, 1, -3],
    "2 - ceil(a - b)^2 * -floor(-a)": [34, 2, -254],
    "pi * a": [-7.853981633974483, 1.5707963267948966, 12.566370614359172],
}
ITEMS = {"items": [{"w": 1}, {"w": 2}, {"w": 3}]}


def file_of(write, expressions):
    """A scenario in which y0, y1 and so on are these expressions."""
    results = [f"y{i}" for i in range(len(expressions))]
    variables = {name: {} for name in ["a", "b", *results]}
    variables |= {"items": {"list": True}, "w": {"per": "items"}}
    formulas = [{"equation": f"y{i} = {text}"} for i, text in enumerate(expressions)]
    sections = {"variables": variables, "formulas": formulas, "outputs": results}
    return write(json.dumps({"scenario": "demo.x", "title": "Demo", **sections}))


def recalculated(workbook, rows):
    """The named cells that LibreOffice calculates, after each row of values is typed in."""
    folder, paths = workbook.parent, []
    for number, row in enumerate(rows):
        book = openpyxl.load_workbook(workbook)  # Saving it drops every cached value.
        for name, value in row.items():
            named_cells(book)[name].value = value
        paths.append(folder / f"{number}.xlsx")
        book.save(paths[-1])
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    options = ["--headless", "--convert-to", "xlsx", "--outdir", folder / "out"]
    subprocess.run(["soffice", profile, *options, *paths], check=True, capture_output=True)
    for path in paths:
        content = io.BytesIO((folder / "out" / path.name).read_bytes())
        cells = named_cells(openpyxl.load_workbook(content, data_only=True))
        yield {name: cell.value for name, cell in cells.items() if not isinstance(cell, tuple)}


def named_cells(book):
    return {
        name.lstrip("_"): book[sheet][address]
        for name, defined in book.defined_names.items()
        for sheet, address in defined.destinations
    }


@pytest.fixture
def readers(cli, write, tmp_path):
    """Checks each expression's values in a run, an array, a workbook and a compiled sheet."""

    def check(expected, rows, rel=1e-12):
        path = file_of(write, list(expected))
        loaded, results = esdkit.load(path), [f"y{i}" for i in range(len(expected))]
        inputs = write(json.dumps(ITEMS | {"a": 1, "b": 1}), "inputs.yaml")
        for suffix in (".xlsx", ".pdf", ".html", ".md"):
            made = cli("sheet", path, "--inputs", inputs, "-o", tmp_path / f"sheet{suffix}")
            assert made.exit_code == 0, made.stderr
        columns = {name: np.array([row[name] for row in rows]) for name in rows[0]}
        arrays = loaded.run(ITEMS | columns)
        books = recalculated(tmp_path / "sheet.xlsx", rows)
        for i, (row, book) in enumerate(zip(rows, books, strict=True)):
            run = loaded.run(ITEMS | row)
            for y, (text, values) in zip(results, expected.items(), strict=True):
                in_array = np.broadcast_to(arrays.value(y), len(rows))[i]
                found = {"run": run.value(y), "array": in_array, "workbook": book[y]}
                right = pytest.approx(values[i], rel=rel, abs=0)
                assert found == dict.fromkeys(found, right), (text, row)
        return loaded

    return check


def test_the_cases_have_every_function_and_kind_of_node():
    nodes = [node for text in EVERYTHING for node in walk(parse_expression(text))]
    assert {type(node) for node in nodes} == set(get_args(Expr))
    assert {node.function for node in nodes if isinstance(node, Call)} == set(FUNCTIONS)
    operators = {node.op for node in nodes if isinstance(node, Binary | Unary)}
    assert " ".join(sorted(operators)) == "!= * + - / < <= == > >= ^ and not or"


def test_every_function_and_node_in_every_reader(readers):
    loaded = readers(EVERYTHING, [{"a": a, "b": b} for a, b in zip(A, B, strict=True)])
    for i, (text, values) in enumerate(EVERYTHING.items()):
        tree, symbolic = parse_expression(text), loaded.equations()[i].rhs
        assert parse_expression(as_text(tree)) == tree
        assert ElementTree.fromstring(mathml(typeset(tree, {}))).tag == "math"
        back = as_tree(symbolic)
        assert back is not None or " if " in text
        for a, b, value in zip(A, B, values, strict=True):
            point = {"a": a, "b": b, "w": 6}  # In sympy, a list has one item.
            exact = {name: sympy.Rational(x) for name, x in point.items()}
            assert float(symbolic.subs(exact)) == pytest.approx(value), text
            assert back is None or evaluate(back, point) == pytest.approx(value), text
        assert_solves(loaded, f"y{i}", values[2], "a" if "a" in text else "b")


def assert_solves(loaded, result, goal, unknown):
    """There is a value that gives the goal, so solving finds it, or says that there are several."""
    inputs = ITEMS | {"a": A[2], "b": B[2]}
    try:
        found = loaded.run(inputs | {result: goal}, want=result, solve_for=unknown).value(unknown)
    except esdkit.Error as error:
        assert str(error).startswith(f"Several values of {unknown}"), error
    else:
        assert found == pytest.approx(inputs[unknown])


def test_noise_tips_no_rounding(readers):
    cases = [  # A number, rounded up, down and to the nearest.
        (0.1 * 3 / 0.1, 3, 3, 3),
        (0.3 / 0.1, 3, 3, 3),
        (1.005 * 100, 101, 100, 101),
        (0.1 + 0.2 - 0.3, 0, 0, 0),
        (3 + 1e-13, 3, 3, 3),
        (3 - 1e-13, 3, 3, 3),
        (2.5 - 1e-13, 3, 2, 3),
        (3 + 1e-10, 4, 3, 3),
        (2.5 - 1e-10, 3, 2, 2),
        (1e-9, 1, 0, 0),
        (3e7 + 1e-8, 3e7, 3e7, 3e7),
        (1e12 + 0.25, 1e12 + 1, 1e12, 1e12),
        (1e14 + 1, 1e14 + 1, 1e14 + 1, 1e14 + 1),
        (1e300, 1e300, 1e300, 1e300),
    ]
    xs, up, down, nearest = zip(*cases, strict=True)
    expected = {"ceil(a)": up, "floor(a)": down, "round(a)": nearest}
    for text, mirrored in {"ceil(-a)": down, "floor(-a)": up, "round(-a)": nearest}.items():
        expected[text] = [-value for value in mirrored]
    for text, value in {"ceil(0.1 * 3 / 0.1)": 3, "round(1.005 * 100)": 101}.items():
        expected[f"{text} + 0 * a"] = [value] * len(xs)
    readers(expected, [{"a": x} for x in xs], rel=0)


@pytest.mark.parametrize("name", ["ceil", "floor", "round"])
def test_rounding_keeps_the_largest_odd_numbers_and_gives_no_minus_zero(name):
    function = FUNCTIONS[name]
    for x in (2.0**52 + 1, 1 - 2.0**53, -1e-20):
        found = [function.scalar(x), function.array(np.float64(x)), *function.array(np.array([x]))]
        assert [repr(float(value)) for value in found] == [repr(float(int(x)))] * 3


def test_a_sum_adds_in_order_on_every_python(write):
    loaded = esdkit.load(file_of(write, ["sum(a * w)"]))
    items = {"items": [{"w": 0.1}] * 10}
    assert loaded.run(items | {"a": 1}).value("y0") == 0.9999999999999999
    assert list(loaded.run(items | {"a": np.ones(2)}).value("y0")) == [0.9999999999999999] * 2


def test_a_function_is_added_by_one_entry(monkeypatch, readers, cli, write, tmp_path):
    entry = Function(
        scalar=math.tanh,
        array=np.tanh,
        sympy=InSympy(
            write=lambda sympy, x: sympy.tanh(x),
            read=lambda expr: expr.args if isinstance(expr, sympy.tanh) else None,
        ),
        spreadsheet=lambda x: f"TANH({x})",
        unit="pure",
        notation=Notation(symbol="tanh"),
    )
    monkeypatch.setitem(FUNCTIONS, "level_off", entry)
    # tanh(ln 2) is (4 - 1) / (4 + 1), and tanh(ln 3) is (9 - 1) / (9 + 1).
    loaded = readers({"level_off(ln(a))": [0.6, 0.8]}, [{"a": 2.0}, {"a": 3.0}])
    assert loaded.run({"y0": 0.8}, solve_for="a").value("a") == pytest.approx(3)
    assert loaded.equations()[0].rhs == sympy.tanh(sympy.log(sympy.Symbol("a")))
    assert r"\mathrm{tanh}(" in (tmp_path / "sheet.md").read_text("utf-8")
    assert "<mi>tanh</mi>" in (tmp_path / "sheet.html").read_text("utf-8")
    text = """
        scenario: demo.y
        title: Demo
        variables: {m: {unit: g}, M: {unit: kg}, y: {}}
        formulas: [{equation: y = level_off(m / M), printed: y = level_off(m / M / 1000)}]
        derivations:
          - {id: d, variables: {u: {}}, premises: [u * M = m, y = level_off(u)], proves: y}
        outputs: y
    """
    report = cli("audit", write(text), "--explain").stdout
    assert "printed form y: proved equal" in report
    assert "derivation d: proved" in report
    with pytest.raises(esdkit.Error, match="level_off needs a pure number"):
        esdkit.load(write(text.replace("level_off(m / M),", "level_off(m),"))).run({"m": 1})


@pytest.mark.parametrize(
    ("text", "in_latex", "in_mathml"),
    [
        ("ceil(2)", r"\lceil 2\rceil", '<mo stretchy="false">⌈</mo><mn>2</mn>'),
        ("floor(1 / 2)", r"\left\lfloor \frac{1}{2}\right\rfloor", '<mo stretchy="true">⌋</mo>'),
        ("round(2)", r"\mathrm{round}(2)", "<mi>round</mi>"),
        ("pi^2", r"\pi^{2}", '<mi mathvariant="normal">π</mi>'),
    ],
)
def test_notation(text, in_latex, in_mathml):
    notation = typeset(parse_expression(text), {})
    assert latex(notation).strip() == in_latex
    assert in_mathml in mathml(notation)
