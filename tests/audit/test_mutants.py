"""Plants faults in the shipped packs' printed forms, units and figures, and counts the catches.

Only what audits clean is mutated, so any finding is new. Whether a mutant changes anything is
decided apart from the audit: by Python's arithmetic for an equation, else by construction.
"""

import math
import random
import re
from collections import Counter
from dataclasses import replace
from fractions import Fraction
from functools import cache
from itertools import combinations

import esdkit
from esdkit.audit.directions import audit_directions
from esdkit.audit.equations import audit_equations
from esdkit.audit.examples import audit_examples
from esdkit.audit.findings import Log
from esdkit.audit.materials import audit_materials
from esdkit.audit.wording import audited_forms
from esdkit.expression.parse import parse_equation
from esdkit.expression.text import as_text
from esdkit.expression.tree import (
    Binary,
    Name,
    Number,
    children,
    factors,
    map_children,
    names,
    walk,
)
from esdkit.model.scenario import subject_of
from esdkit.quantities.typed import Typed, read_typed
from esdkit.quantities.units import read_unit
from esdkit.registry.library import Library

ONE = Number(Fraction(1))
NUMBER = re.compile(r"(?<![\w.])\d+\.?\d*(?:e-?\d+)?")
PREFIXES = {"kg": "g", "mg": "ug", "g": "kg", "ug": "mg", "t": "kg", "L": "mL", "m": "cm",
            "Pa": "kPa", "mol": "mmol", "%": "ppm", "h": "min", "d": "h"}  # fmt: skip


def spliced(text, match, new):
    return text[: match.start()] + new + text[match.end() :]


def changed_digit(text, chance):
    digits = list(re.finditer(r"\d", re.match(r"[^e]*", text)[0]))
    significant = [d for d in digits if text[: d.end()].strip("0.")] or digits[-1:]
    digit = chance.choice(significant)
    return spliced(text, digit, chance.choice([d for d in "123456789" if d != digit[0]]))


def equation_mutants(text, chance):
    for number in NUMBER.finditer(text):
        yield "digit", spliced(text, number, changed_digit(number[0], chance))
        yield "exponent", spliced(text, number, f"{float(number[0]) * chance.choice((10, 0.1)):g}")
        yield "dropped constant", spliced(text, number, "1")
    for sign in re.finditer(r"(?<= )[*/](?= )", text):
        yield "* for /", spliced(text, sign, "/" if sign[0] == "*" else "*")


def unit_mutants(unit, chance):
    text = str(unit)
    if not text:
        yield "prefix", read_unit("%")
    if words := [word for word in re.finditer(r"[A-Za-z%]+", text) if word[0] in PREFIXES]:
        word = chance.choice(words)
        yield "prefix", read_unit(spliced(text, word, PREFIXES[word[0]]))
    if unit.dimension:
        yield "exponent", unit * read_unit("m") ** Fraction(chance.choice((1, -1)))


def differs(a, b, chance):
    functions = {"ln": math.log, "sum": float, **vars(math)}
    used = names(parse_equation(a).right, parse_equation(b).right)
    a, b = (re.sub(r"(?<=\w)\.(?=[A-Za-z])", "__", text) for text in (a, b))
    used = [name.replace(".", "__") for name in used]
    for _ in range(5):
        values = {name: chance.uniform(0.1, 0.9) for name in used}
        x, y = (
            eval(t.partition("=")[2].replace("^", "**").strip(), functions | values) for t in (a, b)
        )
        if not math.isclose(abs(x), abs(y)):
            return True
    return False


def findings(check, model):
    log = Log()
    check(model, log)
    return log.findings


def audit_form(model, log):
    """The constants of an empirical form can be caught only by the figures that follow from it."""
    audit_equations(model, log)
    if any(formula.empirical for formula in model.formulas if formula.owner == model.id):
        audit_examples(model, log)


@cache
def unchecked_fits(model):
    """The empirical formulas that no example of their file runs through. Nothing can check them."""
    log = Log()
    audit_examples(model, log)
    fits = (formula for formula in model.formulas if formula.empirical and not formula.unit_true)
    return [fit for fit in fits if fit.owner == model.id and subject_of(fit) not in log.exercised]


def form_mutants(model, chance):
    """Yields each mutant's kind and text, and a model in which only it is audited."""

    def only(formula, form):
        own = replace(
            formula, owner="mutant", forms=(*formula.forms[: bool(formula.unit_true)], form)
        )
        rules = tuple(own if rule is formula else rule for rule in model.rules[formula.target])
        return replace(model, id="mutant", rules={**model.rules, formula.target: rules})

    for formula in model.formulas:
        is_checked = formula.owner == model.id and formula not in unchecked_fits(model)
        for form in formula.published if is_checked else ():
            if findings(audit_form, only(formula, form)):
                continue
            text = form.equation.text
            for kind, mutant in equation_mutants(text, chance):
                try:
                    changed = replace(form, equation=parse_equation(mutant))
                    if differs(text, mutant, chance):
                        yield kind, mutant, only(formula, changed)
                except (esdkit.Error, ZeroDivisionError):
                    continue
            for name in names(form.equation.left, form.equation.right):
                for kind, unit in unit_mutants(form.units.get(name, model.units[name]), chance):
                    changed = replace(form, units={**form.units, name: unit})
                    yield f"unit {kind}", f"{text} with {name} in {unit}", only(formula, changed)


def figure_mutants(model, chance):
    for example in model.examples:
        wrong = {f.subject for f in findings(audit_examples, replace(model, examples=(example,)))}
        for figure in example.figures:
            typed = figure.value
            if not isinstance(typed, Typed) or f"{example.ref}: {figure.name}" in wrong:
                continue
            number = NUMBER.search(figure.text)
            digit = read_typed(spliced(figure.text, number, changed_digit(number[0], chance)))
            mutants = [("figure digit", digit)]
            if typed.high.value and not typed.is_ratio:
                unit = typed.unit or model.units[figure.name.partition("[")[0]]
                mutants += [
                    (f"figure {k}", replace(typed, unit=u)) for k, u in unit_mutants(unit, chance)
                ]
            for kind, mutant in mutants:
                # A figure that was wrong already would give a finding by itself.
                kept = [f for f in example.figures if f"{example.ref}: {f.name}" not in wrong]
                figures = tuple(replace(f, value=mutant) if f is figure else f for f in kept)
                label = f"{example.ref}: {figure.text} as {float(mutant.low.value)} {mutant.unit}"
                yield kind, label, replace(model, examples=(replace(example, figures=figures),))


def test_planted_faults_are_caught():
    library, chance = Library(), random.Random(2004)
    planted, escaped = Counter(), []
    for model in map(library.load, library.paths):
        for fit in unchecked_fits(model):
            print(f"Left out, with no example: {model.id}, {fit.id}")
        for mutate, check in ((form_mutants, audit_form), (figure_mutants, audit_examples)):
            for kind, label, mutant in mutate(model, chance):
                planted[kind] += 1
                if not findings(check, mutant):
                    escaped.append(f"{model.id}, {kind}: {label}")
    print(
        f"{planted.total() - len(escaped)} of {planted.total()} caught", planted, *escaped, sep="\n"
    )
    assert len(planted) == 9
    assert planted.total() > 1000
    assert len(escaped) <= 0.02 * planted.total()


def rewritten(expr, *changes):
    """With each of these nodes replaced: not every node that is equal to one."""
    for old, new in changes:
        if expr is old:
            return new
    return map_children(expr, lambda child: rewritten(child, *changes))


def variable_slips(model, target, right, chance):
    """Each slip is its kind, and the nodes that it changes."""
    numbers = {n: v for n, v in model.variables.items() if v.kind == "number" and n != target}
    rests = [n for n in walk(right) if isinstance(n, Binary) and n.op == "-" and n.left == ONE]
    for rest in rests:
        yield "F and 1 - F exchanged", [(rest, rest.right)]
    for node in walk(right):
        if isinstance(node, Name) and (own := numbers.get(node.name)):
            alike = [n for n, v in numbers.items() if v.unit.dimension == own.unit.dimension]
            if others := [name for name in alike if name != own.name]:
                yield "variable swapped", [(node, Name(chance.choice(others)))]
            is_fraction = own.maximum == 1 and not own.unit.dimension
            if is_fraction and not any(node is rest.right for rest in rests):
                yield "F and 1 - F exchanged", [(node, Binary("-", ONE, node))]


def factor_slips(model, right):
    for product in products(right):
        for factor, _ in product:
            if names(factor) and not any(model.units[name].dimension for name in names(factor)):
                yield "factor dropped", [(factor, ONE)]
                yield "ratio inverted", [(factor, Binary("/", ONE, factor))]
        named = [(factor, power) for factor, power in product if isinstance(factor, Name)]
        for (a, a_power), (b, b_power) in combinations(named, 2):
            dimension = model.units[a.name].dimension
            if a_power != b_power and dimension and dimension == model.units[b.name].dimension:
                yield "ratio inverted", [(a, b), (b, a)]


def products(expr):
    parts = factors(expr)
    if len(parts) > 1:
        yield parts
    for part, _ in parts:
        for child in children(part):
            yield from products(child)


def label_findings(model, formula, form):
    """What the two checks say of this form alone, with no right equation beside it."""
    alone = replace(model, rules={formula.target: (replace(formula, forms=(form,)),)})
    return findings(audit_materials, alone) or findings(audit_directions, alone)


def slip_mutants(model, formula, form):
    target, right = formula.target, form.equation.right
    text = f"{target} = {as_text(right)}"
    chance = random.Random(text)
    for kind, changes in (
        *variable_slips(model, target, right, chance),
        *factor_slips(model, right),
    ):
        mutant = f"{target} = {as_text(rewritten(right, *changes))}"
        try:
            if differs(text, mutant, chance):
                yield kind, replace(form, equation=parse_equation(mutant))
        except (ArithmeticError, ValueError, TypeError):
            continue


def test_the_labels_alone_catch_slips_that_keep_the_dimensions():
    library, planted, caught, forms = Library(), Counter(), Counter(), 0
    for model in map(library.load, library.paths):
        for formula in (f for f in model.formulas if f.owner == model.id and not f.empirical):
            for form in audited_forms(formula):
                if label_findings(model, formula, form):
                    continue
                forms += 1
                for kind, mutant in slip_mutants(model, formula, form):
                    written = "equation" if form.units is None else "printed form"
                    groups = (kind, model.pack.name, written, "all")
                    planted.update(groups)
                    caught.update(groups if label_findings(model, formula, mutant) else ())
    print(f"{forms} forms")
    for group in sorted(planted):
        print(f"{group}: {caught[group]} of {planted[group]}, {caught[group] / planted[group]:.0%}")
    assert planted["all"] > 1000
    assert caught["all"] >= 0.45 * planted["all"]
