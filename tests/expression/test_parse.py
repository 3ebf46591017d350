import math

import pytest

from esdkit.expression.numeric import evaluate
from esdkit.expression.parse import ExpressionError, parse_equation, parse_expression
from esdkit.expression.text import as_text
from esdkit.expression.tree import Name, names, walk


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("a + b * 4", 14),
        ("a - b - 1", -2),
        ("12 / a * b", 18),
        ("a ^ b ^ a", 512),
        ("a * b^2", 18),
        ("-a^2", -4),
        ("a**-1", 0.5),
        ("b – a * 1e–1", 2.8),
        ("007 + .5 + 5.", 12.5),
        ("10 - 3 + 10-3*a", 11),
        ("max(a, b, 2.5) - min(0,a)", 3),
        ("ln(exp(a)) + log10(1000) + sqrt(abs(-9))", 8),
        ("1 if a > b else 2 if a == b else 3", 3),
        ("1 < a <= 2", True),
        ("1 < b <= 2", False),
        ("not a > b and b > 5 or a != 2", False),
        ("0.1 + 0.2 == 0.3", True),
    ],
)
def test_means_what_it_does_on_paper(text, value):
    assert math.isclose(evaluate(parse_expression(text), {"a": 2.0, "b": 3.0}), value)


def test_words_of_python_and_sympy_are_ordinary_names():
    words = ("lambda", "E", "S", "N", "Q", "I", "gamma", "in", "is", "None", "__import__", "min")
    assert names(parse_expression(" * ".join(words))) == words


def test_a_name_knows_where_it_stands():
    text = "lambda = (k_1^2 +  lambda_0) / in"
    found = [node for node in walk(parse_equation(text).right) if isinstance(node, Name)]
    assert [text[slice(*node.span)] for node in found] == ["k_1", "lambda_0", "in"]


@pytest.mark.parametrize(
    ("text", "marked", "advice"),
    [
        ("2 x", "2 x", "Write *"),
        ("2x", "2x", "Write *"),
        ("(a)(b)", ")(", "Write *"),
        ("1 000 * a", "1 000", "without spaces"),
        ("a · b", "·", "Write *"),
        ("a ÷ b", "÷", "Write /"),
        ("a²", "²", "x^2"),
        ("ρ * a", "ρ", "plain letters"),
        ("a * 5 %", "%", "0.05"),
        ("a * 10–6", "10–6", "1e-6"),
        ("max(a, 0,5)", "0,5", "decimals with a point"),
        ("exp(0,5)", "exp", "decimals with a point"),
        ("max(a)", "max", "max(a, b)"),
        ("lg(a)", "lg", "log10"),
        ("Exp(a)", "Exp", "Did you mean exp?"),
        ("a = b", "=", "Write =="),
        ("a if b", "a", "a if test else b"),
        ("a * 1e999", "1e999", "exponent"),
        ("a + 1 / (2 - 2)", "1 / (2 - 2)", "Check"),
        ("a * sqrt(-1)", "sqrt(-1)", "Check"),
        ("a + abs(not 3)", "abs(not 3)", "Check"),
        ("1 < a < b < 2", "1", "Join them"),
    ],
)
def test_a_slip_is_marked_and_has_a_mend(text, marked, advice):
    with pytest.raises(ExpressionError) as caught:
        parse_expression(text)
    mark = caught.value.marks[0]
    assert text[mark.start : mark.end] == marked
    assert advice in caught.value.advice


@pytest.mark.parametrize(
    "text",
    [
        "open(a)",
        "a.b()",
        "(a).b",
        "a[0]",
        "'a'",
        "lambda: 1",
        "(a for a in b)",
        "min(*a, b)",
        "()",
        "a; b",
        "",
    ],
)
def test_python_is_not_arithmetic(text):
    with pytest.raises(ExpressionError):
        parse_expression(text)


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("((a)) + (b*c)", "a + b * c"),
        ("a - (b - c)", "a - (b - c)"),
        ("a/(b*c)", "a / (b * c)"),
        ("(a**b)**c", "(a^b)^c"),
        ("(-a)^2 * -b", "(-a)^2 * (-b)"),
        ("1e-3*0.20", "1e-3 * 0.20"),
        ("2*(a if a>b else b)", "2 * (a if a > b else b)"),
    ],
)
def test_text_keeps_the_order_the_digits_and_the_brackets_that_matter(text, shown):
    assert as_text(parse_expression(text)) == shown
