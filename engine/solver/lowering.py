"""Turns a plan into a graph. Every rule of running is applied here, once, for all readers."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction
from functools import partial, reduce

from ..expression.tree import Binary, Call, Expr, If, Name, Number, Unary
from ..model.collector import collector_paused
from ..model.formulas import Check, Formula
from ..model.messages import Parts, Quote, map_quotes, mention, phrase
from ..model.restating import direction, restatements
from ..model.scenario import Model
from ..quantities.settle import settle
from .doubts import Doubt
from .graph import Condition, Graph, TableUse, decisions_behind, doubting
from .interpolation import lower_interpolation
from .look_ups import lower_look_up
from .nodes import Constant, Decision, Input, Node, calculation
from .per_model import per_model, settled
from .planning.plan import Plan
from .searches import searches
from .steps import Step


@collector_paused()
def lower(plan: Plan) -> Graph:
    nodes: dict[str, Node] = {}
    uses: dict[str, TableUse] = {}
    sides = _sides(plan)
    for name, step in plan.steps.items():
        if step.circle:
            if name not in nodes:
                nodes.update((node.name, node) for node in step.circle.elimination.nodes)
            continue
        if not step.selection:
            nodes[name] = _node(plan, step)
            continue
        lower_table = lower_interpolation if step.selection.lookup.interpolates else lower_look_up
        own, uses[name] = lower_table(step.variable, step.selection, sides)
        for node in own:
            nodes[node.name] = _joined(nodes.get(node.name), node)
    ranged = (name for name, step in plan.steps.items() if step.variable.keeps_range)
    order = {name: position for position, name in enumerate(uses)}
    ranges = {name: decisions_behind(plan.steps, uses, order, name) for name in ranged}
    return Graph(
        model=plan.model,
        nodes=nodes,
        searches=tuple(searches(plan, uses)),
        ranges={name: decisions for name, decisions in ranges.items() if decisions},
        conditions=(
            *(_check(plan.model, check) for check in plan.checks),
            *_contested(plan),
            *_doubts(plan, uses),
            *_errata(plan),
        ),
        steps=plan.steps,
        table_uses=uses,
        presets=plan.presets,
        want=plan.want,
        is_solved=bool(plan.request.solved),
        outputs=plan.outputs,
        missing=plan.missing,
        errata=plan.errata,
        unused=plan.unused,
        warnings=plan.warnings,
        gaps=tuple(gap for gap, _ in plan.request.gaps),
        lost=tuple(name for name, _ in (*plan.request.lost, *plan.request.stopped)),
    )


def _node(plan: Plan, step: Step) -> Node:
    if step.formula:
        return _calculation(plan.model, step.formula)
    if step.choice:
        return Constant(step.name, step.choice)
    if step.origin == "default" and step.variable.default:
        return Constant(step.name, step.variable.default.value)
    if step.name in plan.presets:
        return Constant(step.name, plan.presets[step.name].value)
    return Input(step.name)


@per_model
def _calculation(model: Model, formula: Formula) -> Node:
    return calculation(model.variables[formula.target], settled(model, formula))


def _sides(plan: Plan) -> dict[str, int]:
    """A value that is just above or below its figure stays so in a use, and as its logarithm."""
    sides = dict(plan.request.sides)
    for name, step in plan.steps.items() if sides else ():
        if step.link in sides:
            sides[name] = sides[step.link]
        elif step.formula and sides.keys() >= set(step.inputs):
            for source in set(step.inputs).intersection(restatements(plan.model, name)):
                sides[name] = sides[source] * direction(step.formula, plan.model)
    return sides


def _joined(known: Node | None, node: Node) -> Node:
    """The variables of one table share its decisions, and each has its own count of rows."""
    if isinstance(known, Decision) and isinstance(node, Decision):
        return replace(known, counts=tuple(dict.fromkeys(known.counts + node.counts)))
    return node


@per_model
def _check(model: Model, check: Check) -> Condition:
    return Condition(
        settle(check.test, model.units), _with_settled_quotes(model, check.parts), check
    )


def _contested(plan: Plan) -> Iterator[Condition]:
    """That a given value is within a hundredth of what its formula makes of the other inputs.

    So must a default be that breaks a circle, or the circle's formulas do not hold.
    """
    for formula in plan.contested:
        name = formula.target
        given, follows = Name(name), settled(plan.model, formula)
        if plan.model.variables[name].kind == "verdict":
            test: Expr = If(given, follows, Unary("not", follows))
        else:
            leeway = Binary("/", Call("abs", (follows,)), Number(Fraction(100)))
            test = Binary("<=", Call("abs", (Binary("-", given, follows),)), leeway)
        other = Quote("another value", follows, like=name)
        start = phrase("{} was given, but the other inputs give ", mention(name))
        parts = (start, other, ". The given one is used.")
        if plan.steps[name].origin == "default":
            start = phrase(
                "The default of {} breaks a circle of formulas that cannot be solved together, "
                "and they do not hold: its own formula then gives ",
                mention(name),
            )
            parts = (start, other, ". Give a value that agrees with its formula.")
        yield Condition(test, parts)


def _errata(plan: Plan) -> Iterator[Condition]:
    ran = " The printed form was used." if plan.model.printed else " The corrected form was used."
    for erratum, steps in plan.errata.items():
        parts = _with_settled_quotes(plan.model, erratum.parts)
        for step in steps:
            if erratum.slips & step.subjects:
                yield Condition(_both_forms_agree(plan, step), (*parts, ran), erratum=erratum)
        if any(erratum.methods & step.subjects for step in steps):
            yield Condition(None, parts, erratum=erratum)


def _with_settled_quotes(model: Model, parts: Parts) -> Parts:
    """A quoted variable stays in its own unit, and an expression becomes a pure number."""

    def change(expr: Expr) -> Expr:
        return expr if isinstance(expr, Name) else settle(expr, model.units)

    return map_quotes(parts, change)


def _both_forms_agree(plan: Plan, step: Step) -> Expr | None:
    """That a slip makes no difference here, if the other form can be calculated too."""
    if step.formula is None or not set(step.formula.other_form.inputs) <= plan.steps.keys():
        return None
    other = step.formula.other_form.settled(step.name, plan.model.units)
    return Binary("==", Name(step.name), other)


def _doubts(plan: Plan, uses: Mapping[str, TableUse]) -> Iterator[Condition]:
    """Defaults and formulas are in use whatever the values, and a cell only if it is looked up."""
    found = []
    for name, step in plan.steps.items():
        default = step.variable.default
        if step.formula and step.formula.uncertain:
            found.append(Doubt(name, "formula", step.formula.uncertain))
        elif step.origin == "default" and default and default.uncertain:
            found.append(Doubt(name, "default", default.uncertain))
    if found:
        yield doubting(found)
    yield from _doubtful_cells(uses)


def _doubtful_cells(uses: Mapping[str, TableUse]) -> Iterator[Condition]:
    for name, use in uses.items():
        lookup = use.selection.lookup
        for position in use.selection.positions:
            entry = lookup.entries[position]
            if entry.cell.uncertain and entry.cell.has_data:
                where = f"{lookup.ref} ({entry.label})" if entry.label else lookup.ref
                others = (Binary("!=", Name(n), Number(Fraction(position))) for n in use.entries)
                is_another = reduce(partial(Binary, "and"), others)
                yield doubting([Doubt(name, f"cell of {where}", entry.cell.uncertain)], is_another)
