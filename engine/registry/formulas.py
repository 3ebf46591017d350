"""Reads the `formulas` and `checks` sections."""

from collections import Counter

from ..expression.tree import Name, names
from ..files.nodes import Keys, Text
from ..model.formulas import Check, Form, Formula
from ..model.lists import innermost, names_outside_sums
from .context import Context, fail, unit_at


def read_formula(context: Context, node: Keys, seen: Counter[str]) -> Formula:
    """`seen` counts the file's formulas for each variable so far."""
    ref = context.ref(node)

    def read_form(source: Text | Keys) -> Form:
        if source is node:
            return Form(context.equation(node["equation"]), node["equation"].place, ref)
        details = source if isinstance(source, Keys) else Keys(equation=source)
        text = details["equation"]
        equation = context.equation(text)
        units = {
            context.variable(name, "number").name: unit_at(unit)
            for name, unit in details.get("units", {}).items()
        }
        return Form(equation, text.place, context.ref(details) or ref, units)

    forms = context.all(read_form, [node] * ("equation" in node) + node.each("printed"))
    if not forms:
        raise fail(node, "a formula needs an equation, or its printed form", "Add equation: to it.")
    if "empirical" in node and "equation" in node:
        raise fail(node.key("empirical"), "an empirical formula has its printed form alone")
    target = forms[0].equation.left
    if not isinstance(target, Name) or any(form.equation.left != target for form in forms):
        where = node.get("equation", node)
        raise fail(where, "the left side must be one variable, the same in every form")
    when = context.when(node)
    per = context.variables[target.name].per
    context.check_scope(node, per, when, *(form.equation.right for form in forms))
    seen[target.name] += 1
    numbered = target.name + (f"#{seen[target.name]}" if seen[target.name] > 1 else "")
    return Formula(
        id=node.text("id", numbered),
        owner=context.document.id,
        target=target.name,
        forms=tuple(forms),
        ref=ref,
        about=node.text("about"),
        empirical=node.text("empirical"),
        when=when,
    )


def read_check(context: Context, node: Keys) -> Check:
    text = node["require"]
    test, when = context.expression(text), context.when(node)
    if not names(test):
        raise fail(text, "this check uses no variable")
    per = innermost(context.variables, [*when, *names_outside_sums(test)])
    context.check_scope(text, per, when, test)
    return Check(
        test=test,
        text=str(text),
        message=node.text("message"),
        fails=node.get("otherwise") == "fail",
        ref=context.ref(node),
        place=text.place,
        owner=context.document.id,
        when=when,
    )
