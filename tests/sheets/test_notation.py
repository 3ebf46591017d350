from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from esdkit.errors import Place
from esdkit.expression.numeric import evaluate
from esdkit.expression.parse import parse_equation
from esdkit.model.variables import Variable
from esdkit.quantities.units import read_unit
from esdkit.sheets import notation
from esdkit.sheets.equations import equation, expression, worked_step
from esdkit.sheets.latex_math import latex
from esdkit.sheets.mathml import mathml
from esdkit.sheets.symbols import number, symbol, symbols_for, unit_text
from esdkit.solver import trace

LETTERS = {name: (notation.Token("letter", name),) for name in "abcdy"}


def variable(name, written=""):
    return Variable(name, Place("", 1), symbol=written)


def tex(math):
    return latex(math).replace(" ", "")


@pytest.mark.parametrize(
    ("name", "written", "expected"),
    [
        ("Elocal_water", "", r"\mathrm{Elocal}_{\mathrm{water}}"),
        ("Fabs", "", r"\mathrm{Fabs}"),
        ("F_stp_water", "", r"F_{\mathrm{stp,water}}"),
        ("rho_oil", "", r"\rho_{\mathrm{oil}}"),
        ("x", r"\rho_{oil}", r"\rho_{\mathrm{oil}}"),
        ("x", r"$C_\text{in}$", r"C_{\mathrm{in}}"),
        ("x", "p_{b}^{o}", r"p_{\mathrm{b}}^{\mathrm{o}}"),
        ("x", r"\Delta T_i", r"\DeltaT_{i}"),
        ("Q[1.2]", "", r"Q\mathrm{[1.2]}"),
        ("x", r"\input{a}", r"\text{\textbackslash{}input\{a\}}"),
        ("x", "C_{a", r"\text{C\_\{a}"),
        ("x", "F_{%}", r"F_{\text{\%}}"),
    ],
)
def test_symbols(name, written, expected):
    assert tex(symbol(variable(name, written))) == expected


def test_two_variables_never_share_a_symbol():
    found = symbols_for({"C_a": variable("C_a"), "b": variable("b", "C_{a}")})
    assert (tex(found["b"]), tex(found["C_a"])) == (r"C_{\mathrm{a}}", "\\text{C\\_a}\\")


@given(st.text(alphabet="\\{}_^$ aB1,%&#<αé", min_size=1, max_size=12))
def test_any_symbol_is_well_formed(written):
    math = symbol(variable("x", written))
    ElementTree.fromstring(mathml(math))
    source = latex(math).replace(r"\{", "").replace(r"\}", "").replace(r"\$", "")
    assert source.count("{") == source.count("}")
    assert "$" not in source


def test_units_and_numbers():
    shown = [unit_text(read_unit(text)) for text in ("kg/(m2*d)", "ug/L", "1/d", "degC", "-")]
    assert shown == ["kg/(m²·d)", "µg/L", "d⁻¹", "°C", ""]
    assert tex(number("-2.50e-07")) == r"-2.50{\times}10^{-7}"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("d * c + b - a", r"d\cdotc+b-a"),
        ("a - (b - c)", "a-(b-c)"),
        ("a * b / (c + 1) * (1 - d)", r"\frac{a\cdotb}{c+1}\cdot(1-d)"),
        ("a / b * c / d", r"\frac{a}{b}\cdot\frac{c}{d}"),
        ("(a / b)^2", r"\left(\frac{a}{b}\right)^{2}"),
        ("(-a)^2 - -b^2", "(-a)^{2}-(-b^{2})"),
        ("(a^b)^c", "(a^{b})^{c}"),
        ("a * 1e-3", r"a\cdot(1{\times}10^{-3})"),
        ("sqrt(abs(a))", r"\sqrt{\lverta\rvert}"),
    ],
)
def test_order_and_brackets(text, expected):
    assert tex(expression(parse_equation(f"y = {text}").right, LETTERS)) == expected


def read_back(math):
    """Notation as Python, read as a person reads it."""
    text = ""
    for atom in math:
        match atom:
            case notation.Token():
                text += {"·": "*", "−": "-", "^": "**"}.get(atom.text, atom.text)
            case notation.Quotient():
                text += f"(({read_back(atom.above)})/({read_back(atom.below)}))"
            case notation.Fenced():
                text += f"({read_back(atom.body)})"
            case notation.Scripted():
                text += f"{read_back(atom.base)}**({read_back(atom.above)})"
    return text


ARITHMETIC = st.recursive(
    st.sampled_from("abcd"),
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*//"), inner)
        | st.builds("(-{})".format, inner)
        | st.builds("({}^2)".format, inner)
    ),
    max_leaves=14,
)


@given(ARITHMETIC, st.sampled_from([9, 14, 40]))
def test_broken_lines_still_say_the_same(text, room):
    parsed, values = parse_equation(f"y = {text}"), {"a": 1.3, "b": 0.7, "c": 2.9, "d": 5.3}
    try:
        expected = evaluate(parsed.right, values)
    except ZeroDivisionError:
        return
    display = equation(parsed, LETTERS, room)
    shown = "".join(map(read_back, display.lines)).removeprefix("=")
    assert eval(shown, values) == pytest.approx(expected)


def test_a_step_brackets_what_is_put_in(scenario):
    result = scenario(
        """
        variables: {a: {}, b: {unit: m}, c: {}, y: {unit: m^2}}
        formulas: [{equation: y = b^2 * (1 - a) * c^2}]
        outputs: [y]
        """
    ).run({"a": -3, "b": 2, "c": 2.5e-7})
    signs = symbols_for(result._outcome.graph.model.variables)
    lines = [tex(line) for line in worked_step("y", trace(result._outcome), signs).lines]
    assert lines == [
        r"=b^{2}\cdot(1-a)\cdotc^{2}",
        r"=(2\\mathrm{m})^{2}\cdot(1-(-3))\cdot(2.5{\times}10^{-7})^{2}",
        r"=1{\times}10^{-12}\\mathrm{m}^{2}",
    ]
