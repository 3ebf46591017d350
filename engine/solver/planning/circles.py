"""Finds the circles of formulas that a run solves together.

A loop is any set of variables whose rules lead to each other. Most have a way in: a variable that
is given, or that another formula or a table yields. What is left without one may be a circle.
"""

import random
from collections.abc import Collection, Container, Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import islice, product

import numpy as np

from ...expression.arrays import Floats, evaluate_rows
from ...expression.linear import REST, linear_terms
from ...model.formulas import Formula
from ...model.loops import in_groups, loops
from ...model.restating import restates
from ...model.scenario import Model, Rule
from ..elimination import (
    MAX_PRODUCTS,
    MAX_UNKNOWNS,
    Balance,
    Elimination,
    Singular,
    TooLarge,
    eliminate,
)
from ..nodes import calculation
from ..per_model import per_model, settled
from ..steps import Circle, Step, upstream
from .given import Given
from .resolve import Resolver

_TRIALS = 12
_MOST_WAYS = 32
_TOO_LARGE = (
    f"is past the limit of {MAX_UNKNOWNS} variables and {MAX_PRODUCTS} products that are solved "
    "together"
)


def resolver_with_circles(
    model: Model,
    given: Given,
    roots: tuple[str, ...],
    gaps: Mapping[tuple[str, str], str],
) -> Resolver:
    """A resolver that knows the circles, and has resolved nothing yet."""
    circles: dict[str, Circle] = {}
    # Looking ahead would change the order of a plan's steps, so another resolver does that.
    scout = Resolver(model, given, roots, gaps, circles)
    trials = _Trials(model, scout)
    for loop in model.loops:
        open_ = model.needs(name for name in loop if name not in given.choices)
        for names in loops(open_):
            for circle in _Loop(model, scout, trials, set(names)).circles():
                circles.update(dict.fromkeys(circle.formulas, circle))
    return Resolver(model, given, roots, gaps, circles)


def ways_through_circles(model: Model, given: Container[str]) -> Iterator[tuple[str, set[str]]]:
    """Each variable that a circle gives under some choices, with what it needs from outside."""
    trials = _Trials(model, Resolver(model, Given({}), ()))
    for loop in model.loops:
        for names in loops(model.needs(name for name in loop if name not in given)):
            members = set(names)
            options = [
                [rule for rule in model.rules[name] if not members.isdisjoint(rule.inputs)]
                for name in names
            ]
            for rules in islice(product(*options), _MOST_WAYS):
                by_name = dict(zip(names, rules, strict=True))
                for group in loops({name: rule.inputs for name, rule in by_name.items()}):
                    if circle := _circle(model, [by_name[name] for name in group], trials):
                        used = {n for f in circle.formulas.values() for n in f.form.inputs}
                        yield from ((name, used.difference(group)) for name in group)


@dataclass
class _Trials:
    """Made-up values of what goes into a circle, to tell whether it is singular for all values."""

    model: Model
    scout: Resolver
    _known: dict[str, Floats] = field(default_factory=dict)

    def value(self, name: str) -> Floats:
        """A calculated value follows from its formula: `R = 1 / Q` is no freer than `1 / Q`."""
        pending = [name]
        while pending:
            formula = self._formula(pending[-1])
            inputs = formula.form.inputs if formula else ()
            if waiting := [each for each in inputs if each not in self._known]:
                pending += waiting
            elif (last := pending.pop()) not in self._known:
                self._known[last] = self._calculated(last, formula)
        return self._known[name]

    def _formula(self, name: str) -> Formula | None:
        step = self.scout.steps.get(name)
        return step.formula if step and not step.circle else None

    def _calculated(self, name: str, formula: Formula | None) -> Floats:
        model = self.model
        if formula:
            expr = settled(model, formula)
            value = np.asarray(evaluate_rows(expr, self._known.__getitem__)[0], float)
            # One value in all trials may only mean that none of them reached another case.
            if np.isfinite(value).all() and (value.ndim == 0 or value.min() < value.max()):
                return value
        draw = random.Random(name).random
        if model.variables[name].kind == "verdict":
            return np.array([float(draw() < 0.5) for _ in range(_TRIALS)])
        return np.array([10 ** (7 * draw() - 3.5) for _ in range(_TRIALS)])


@dataclass
class _Loop:
    model: Model
    scout: Resolver
    trials: _Trials
    #: Its variables that have no way in.
    names: set[str]
    #: The rules that have all they need from outside the loop, and those that may come to.
    _complete: dict[str, list[Rule]] = field(default_factory=dict)
    _possible: dict[str, list[Rule]] = field(default_factory=dict)

    def circles(self) -> Iterator[Circle]:
        """A circle that lacks an input is one too, so that no default stands in for its result."""
        for name in self.names:
            rules = self.model.rules[name]
            self._possible[name] = [r for r in rules if not self.scout.rules_out(r, self.names)]
            self._complete[name] = [
                rule for rule in self._possible[name] if self.scout.has_all_but(rule, self.names)
            ]
        self._drop_dead_ends()
        self._let_in(name for name in list(self.names) if self._has_way_in(name))
        yield from self._among(self._first(self._possible) | self._first(self._complete))
        self._let_in(
            name
            for name in list(self.names)
            if self.model.variables[name].default and not self._complete[name]
        )
        yield from self._among(self._first(self._complete))

    def _drop_dead_ends(self) -> None:
        """A rule is not complete if it needs a variable that has no complete rule or default."""
        pending = [name for name in self.names if not self._complete[name]]
        while pending:
            dead = pending.pop()
            for user in () if self.model.variables[dead].default else self._users(dead):
                if rules := self._complete[user]:
                    self._complete[user] = [rule for rule in rules if dead not in rule.inputs]
                    if not self._complete[user]:
                        pending.append(user)

    def _users(self, name: str) -> list[str]:
        return [user for user in self.model.users.get(name, ()) if user in self.names]

    def _leads_round(self, rule: Rule) -> bool:
        return not self.names.isdisjoint(rule.inputs)

    def _has_way_in(self, name: str) -> bool:
        if not all(map(self._leads_round, self._complete[name])):
            return True
        has_default = self.model.variables[name].default is not None
        return has_default and not any(map(self._leads_round, self._possible[name]))

    def _let_in(self, names: Iterable[str]) -> None:
        """These have a value, and so has all that then follows without going round."""
        pending = list(names)
        while pending:
            if (name := pending.pop()) in self.names:
                self.names.remove(name)
                pending += filter(self._has_way_in, self._users(name))

    def _first(self, rules: Mapping[str, list[Rule]]) -> dict[str, Rule]:
        firsts = {name: next(filter(self._leads_round, rules[name]), None) for name in self.names}
        return {name: rule for name, rule in firsts.items() if rule}

    def _among(self, rules: Mapping[str, Rule]) -> Iterator[Circle]:
        for group in in_groups({name: rules[name].inputs for name in sorted(rules)}):
            is_round = len(group) > 1 or group[0] in rules[group[0]].inputs
            if not is_round or not self.names.issuperset(group):
                continue
            if circle := _circle(self.model, [rules[name] for name in group], self.trials):
                yield circle
                self._let_in(group)


def _circle(model: Model, rules: Collection[Rule], trials: _Trials) -> Circle | None:
    """None unless they are linear formulas that can settle their variables."""
    formulas = {rule.target: rule for rule in rules if isinstance(rule, Formula)}
    if len(formulas) < len(rules) or any(k in formulas for f in formulas.values() for k in f.when):
        return None
    formulas = {name: formulas[name] for name in sorted(formulas, key=model.positions.__getitem__)}
    used = (name for formula in formulas.values() for name in formula.inputs)
    inputs = tuple(name for name in dict.fromkeys(used) if name not in formulas)
    key = (*formulas.values(), *(trials.value(name).tobytes() for name in inputs))
    known = _known_circles(model)
    if key not in known:
        known[key] = _solved(model, formulas, inputs, trials)
    return known[key]


@per_model
def _known_circles(model: Model) -> dict[Hashable, Circle | None]:
    """By its formulas and the trial values of its inputs, which few plans of a model change."""
    return {}


def _solved(
    model: Model, formulas: Mapping[str, Formula], inputs: tuple[str, ...], trials: _Trials
) -> Circle | None:
    balances = {}
    for name, formula in formulas.items():
        node = calculation(model.variables[name], settled(model, formula))
        if (terms := linear_terms(node.expr, formulas)) is None:
            return None
        balances[name] = Balance(node, terms)
    # With nothing flowing in, the one solution is 0: `lb = 2.2 * kg` and `kg = 0.45 * lb`.
    if not any(REST in balance.terms for balance in balances.values()):
        return None
    if not inputs and _nearly_restates(model, formulas):
        return None
    try:
        return Circle(formulas, inputs, eliminate(balances, trials.value))
    except Singular:
        return None
    except TooLarge:
        refusal = f"the circle of {len(formulas)} formulas around {min(formulas)} {_TOO_LARGE}"
        return Circle(formulas, inputs, Elimination(), refusal)


def _nearly_restates(model: Model, formulas: Mapping[str, Formula]) -> bool:
    """Whether they convert there and back with rounded constants, as between two scales."""
    return len(formulas) == 2 and restates(list(formulas.values()), model, within=1e-2)


def broken_by_defaults(model: Model, resolver: Resolver, used: Container[str]) -> Iterator[Formula]:
    """The formulas that were passed over for a default, because they lead back to it."""
    looped = (name for loop in model.loops for name in loop if name in used)
    for name in [name for name in looped if resolver.steps[name].origin == "default"]:
        for rule in model.rules[name]:
            if not isinstance(rule, Formula) or not resolver.can_calculate(rule):
                continue
            between = _between(resolver.steps, name, rule)
            if between is not None and not restates([rule, *reversed(between)], model):
                yield rule
                break


def _between(steps: Mapping[str, Step], name: str, formula: Formula) -> list[Rule] | None:
    """The rules on the way from a variable to the inputs of its own formula, if there is a way."""
    behind = upstream(steps, formula.inputs)
    reached: dict[str, Rule | None] = {name: None}
    for other, step in steps.items() if name in behind else ():
        if other in behind and not reached.keys().isdisjoint(step.inputs):
            reached[other] = step.rule
    return [rule for rule in reached.values() if rule] if name in behind else None
