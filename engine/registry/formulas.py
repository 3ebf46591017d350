"""Reads the `formulas` and `checks` sections."""

from collections import Counter
from fractions import Fraction
from functools import partial

from ..errors import FileError, Mark, Mistake, listing
from ..expression.linear import ONE, REST, linear_terms
from ..expression.tree import Binary, Call, Expr, Name, Number, children, names, walk
from ..files.nodes import Keys, Text
from ..model.formulas import Check, Form, Formula, When
from ..model.lists import innermost, names_outside_sums, scopes
from ..model.variables import Variable
from .context import Context, doubt_in, fail
from .labels import read_same
from .messages import read_message

NEVER = Binary("==", Number(Fraction(0)), Number(Fraction(1)))


def read_formula(context: Context, node: Keys, seen: Counter[str]) -> Formula:
    """`seen` counts the file's formulas for each variable so far."""
    ref = context.ref(node)

    def read_form(source: Text | Keys) -> Form:
        if source is node:
            return Form(context.equation(node["equation"]), node["equation"].place, ref)
        details = source if isinstance(source, Keys) else Keys(equation=source)
        text = details["equation"]
        units = context.attempt(partial(context.units, details), None)
        equation = context.equation(text)
        if units is None:
            raise FileError
        if "adapted" in details and "equation" not in node:
            advice = "Add equation: to the formula, or say how it was adapted under about:."
            raise fail(details.key("adapted"), "an adapted form cannot stand alone", advice)
        own_ref = context.ref(details) or ref
        return Form(equation, text.place, own_ref, units, details.text("adapted"))

    sources = [node, *node.each("printed")] if "equation" in node else node.each("printed")
    when: When = context.attempt(partial(context.when, node), {})
    forms = context.all(read_form, sources)
    if not forms:
        raise fail(node, "a formula needs an equation, or its printed form", "Add equation: to it.")
    if "empirical" in node and "printed" not in node:
        advice = "Write printed: in place of equation:."
        raise fail(node.key("empirical"), "an empirical formula needs its printed form", advice)
    target = _target(forms)
    per = context.variables[target.name].per
    if_given, may_lack = _named(context, node, "if_given"), _named(context, node, "may_lack")
    used = [*(form.equation.right for form in forms), *map(Name, if_given + may_lack)]
    context.check_scope(node, per, when, *used)
    if may_lack and (len(forms) > 1 or not _is_extreme(forms[0].equation.right)):
        message = "may_lack is for the highest or lowest of several variables"
        advice = "Write the formula as name = max(a, b), with no printed form beside it."
        raise fail(node.key("may_lack"), message, advice)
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
        uncertain=doubt_in(node),
        when=when,
        if_given="".join(if_given),
        may_lack=may_lack,
        same=context.attempt(partial(read_same, node), ()),
    )


def _named(context: Context, node: Keys, key: str) -> tuple[str, ...]:
    return tuple(context.variable(name, "number", "choice").name for name in node.each(key))


def _is_extreme(expr: Expr) -> bool:
    is_call = isinstance(expr, Call) and expr.function in ("max", "min")
    return is_call and all(isinstance(value, Name) for value in children(expr))


def _target(forms: list[Form]) -> Name:
    """The one variable that all the forms give."""
    target = forms[0].equation.left
    if not isinstance(target, Name):
        message = "the left side must be one variable"
        raise _marked(forms[0], target, message, "Rearrange it as name = expression.")
    for form in forms:
        if form.equation.left != target:
            advice = "Every form of a formula gives the same variable."
            raise _marked(form, form.equation.left, f"the left side must be {target.name}", advice)
    own = next((n for n in walk(forms[0].equation.right) if n == target), None)
    if own and not _is_balance(forms[0].equation.right, target.name):
        advice = "Give the result a name of its own."
        raise _marked(forms[0], own, f"{target.name} is calculated from itself", advice)
    return target


def _is_balance(right: Expr, target: str) -> bool:
    """Whether it can be solved for its variable: `Q = Q_fresh + F * Q`, but not `Q = Q + 1`."""
    terms = linear_terms(right, {target}) or {}
    return REST in terms and terms.get(target) != ONE


def _marked(form: Form, part: Expr, message: str, advice: str) -> FileError:
    return FileError(Mistake(form.place, message, form.equation.text, (Mark(*part.span),), advice))


def read_check(context: Context, node: Keys) -> Check:
    required = node["require"]
    if isinstance(required, Keys):
        variable, allowed = _required_choices(context, node)
        test: Expr = NEVER
        when: When = {**context.when(node), variable.name: _contradicting(variable, allowed)}
        choice = variable.name
        text = f"{choice} is {listing((c for c in variable.choices if c in allowed), 'or')}"
    else:
        test, when = context.expression(required), context.when(node)
        choice, text = "", str(required)
        if not names(test):
            raise fail(
                required, "this check uses no variable", "Compare a variable with something."
            )
    per = innermost(context.variables, [*when, *names_outside_sums(test)])
    unless_given = _named(context, node, "unless_given")
    context.check_scope(required, per, when, test, *map(Name, unless_given))
    return Check(
        test=test,
        text=text,
        parts=read_message(context, node.text("message"), scopes(context.variables, per)),
        fails=node.get("otherwise") == "fail",
        ref=context.ref(node),
        place=required.place,
        owner=context.document.id,
        when=when,
        choice=choice,
        unless_given="".join(unless_given),
    )


def _required_choices(context: Context, node: Keys) -> tuple[Variable, frozenset[str]]:
    required = node["require"]
    if len(required) != 1:
        advice = "Write one check for each, as in require: {product: tyres}."
        raise fail(required, "a check requires the choices of one variable", advice)
    (name,) = required
    if name in node.get("when", ()):
        raise fail(name, f"{name} is both required and under when:", "Keep one.")
    variable = context.variable(name, "choice")
    return variable, context.choices(variable, required[name])


def _contradicting(variable: Variable, allowed: frozenset[str]) -> frozenset[str]:
    """The choices that are none of those allowed, nor a member of one, nor a class around one."""
    around = {name for choice in allowed for name in variable.lineage(choice)}
    others = (choice for choice in variable.choices if choice not in around)
    return frozenset(choice for choice in others if allowed.isdisjoint(variable.lineage(choice)))
