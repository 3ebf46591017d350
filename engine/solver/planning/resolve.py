"""Decides where each variable's value comes from: the user, a rule or a default."""

from collections.abc import Container, Generator, Mapping, Sequence
from dataclasses import replace
from itertools import takewhile
from typing import NamedTuple, TypeAlias

from ...model.formulas import Formula, When
from ...model.links import linked
from ...model.scenario import Model, Rule
from ...model.tables import Lookup
from ...model.variables import Variable
from ..missing import Missing, all_of, any_of
from ..steps import Basis, Circle, Step
from .alternatives import Ranking, Started
from .given import Given, Starts
from .left_out import without_optional
from .selection import KnownKeys, MissingKeys, select

#: Yields the names that it needs and is sent what each resolves to, so that no chain of formulas
#: can overflow a stack.
_Task: TypeAlias = Generator[str, Step | Missing, Step | Missing]


class _Checkpoint(NamedTuple):
    """How many variables had failed, and how many were settled, when a circle was met."""

    failed: int
    settled: int


class Resolver:
    def __init__(
        self,
        model: Model,
        given: Given,
        roots: Sequence[str],
        gaps: Mapping[tuple[str, str], str] | None = None,
        solved_together: Mapping[str, Circle] | None = None,
    ) -> None:
        """`gaps` are the look-ups that are known to fail, each with the reason."""
        self._model, self._given, self._gaps = model, given, gaps or {}
        self._solved_together = {} if solved_together is None else solved_together
        self.steps: dict[str, Step] = {}
        self._missing: dict[str, Missing] = {}
        #: The variables being resolved, each with the rule that is being tried.
        self._open: dict[str, Rule | None] = {}
        #: The open variables that a circle has led back to.
        self._circles: dict[str, _Checkpoint] = {}
        self._failed_in_circles: list[str] = []
        #: The position of the last step that did without the user's numbers because of a circle.
        self._last_fallback = -1
        self._linked = frozenset(linked(model, given.choices))
        self._starts = Starts(model, given, self._linked, roots)

    def resolve(self, name: str) -> Step | Missing:
        stack: list[tuple[str, _Task]] = []
        found = self._known(name)
        while found is None or stack:
            try:
                if found is None:
                    self._open[name] = None
                    stack.append((name, self._variable(self._model.variables[name])))
                    name = next(stack[-1][1])
                else:
                    name = stack[-1][1].send(found)
                found = self._known(name)
            except StopIteration as done:
                found = done.value
                self._close(stack.pop()[0], done.value)
        return found

    def applies(self, when: When) -> bool:
        """Whether all the choices are known, and among those named."""
        steps = [self.resolve(name) for name in when]
        return all(isinstance(step, Step) and _matches(step, when) for step in steps)

    def is_given(self, name: str) -> bool:
        return name in self._given.choices or name in self._linked

    def can_calculate(self, formula: Formula) -> bool:
        if self._lacks_if_given(formula):
            return False
        inputs = (self.resolve(name) for name in formula.form.inputs)
        return self.applies(formula.when) and all(isinstance(step, Step) for step in inputs)

    def calculable(self, formula: Formula) -> Formula | None:
        """The formula as it can be calculated, which is without the values that it may lack."""
        if not formula.may_lack:
            return formula if self.can_calculate(formula) else None
        found = {name: self.resolve(name) for name in formula.inputs}
        known = {name: step for name, step in found.items() if isinstance(step, Step)}
        missing = {name: why for name, why in found.items() if isinstance(why, Missing)}
        step = self._formula(self._model.variables[formula.target], formula, known, missing)
        return step.formula if isinstance(step, Step) and self.applies(formula.when) else None

    def rules_out(self, rule: Rule, unknown: Container[str]) -> bool:
        """Whether it is a formula for other choices, or for a value that was not given."""
        when = rule.when if isinstance(rule, Formula) else {}
        steps = (self.resolve(name) for name in when if name not in unknown)
        is_other = any(isinstance(step, Step) and not _matches(step, when) for step in steps)
        return is_other or self._lacks_if_given(rule)

    def has_all_but(self, rule: Rule, unknown: Container[str]) -> bool:
        """Whether it yields a value once the unknowns have theirs, as far as can be told."""
        found = {name: self.resolve(name) for name in rule.inputs if name not in unknown}
        known = {name: step for name, step in found.items() if isinstance(step, Step)}
        missing = {name: why for name, why in found.items() if isinstance(why, Missing)}
        if isinstance(rule, Formula):
            return not missing
        if any(name in unknown for name in rule.inputs):
            return missing.keys() <= rule.optional.keys()
        variable = self._model.variables[rule.target]
        return isinstance(self._look_up(variable, rule, known, missing), Step)

    def possible_inputs(self, name: str) -> list[str]:
        """Those of every rule for a variable that the choices so far do not rule out."""
        found: list[str] = []
        for rule in self._rules(name):
            when = rule.when if isinstance(rule, Formula) else {}
            if all(_matches(self.steps[key], when) for key in when if key in self.steps):
                found += rule.inputs
        return found

    def _rules(self, name: str) -> Sequence[Rule]:
        """The substance's value counts as given to the use, so nothing competes with it."""
        return self._model.rules[name][:1] if name in self._linked else self._model.own_rules(name)

    def _lacks_if_given(self, rule: Rule) -> bool:
        """Whether it applies only if a variable is given, which is not."""
        name = rule.if_given if isinstance(rule, Formula) else ""
        return bool(name) and not self.is_given(name)

    def _does_not_apply(self, name: str) -> bool:
        """Whether all its rules are formulas for other choices, which are settled by now."""
        rules = self._rules(name)
        are_for_choices = all(isinstance(rule, Formula) and rule.when for rule in rules)
        return bool(rules) and are_for_choices and not self.possible_inputs(name)

    def _known(self, name: str) -> Step | Missing | None:
        if name not in self._open:
            return self.steps.get(name) or self._missing.get(name)
        if name in self._circles:
            return Missing()
        self._circles[name] = _Checkpoint(len(self._failed_in_circles), len(self.steps))
        inner = list(takewhile(name.__ne__, reversed(self._open)))
        rules = [self._open[other] for other in (name, *reversed(inner))]
        return Missing(circles=(tuple(rule for rule in rules if rule),))

    def _close(self, name: str, found: Step | Missing) -> None:
        del self._open[name]
        checkpoint = self._circles.pop(name, None)
        if isinstance(found, Missing):
            self._missing[name] = found
            if checkpoint is not None and len(self._failed_in_circles) == checkpoint.failed + 1:
                # Of a pair such as Kow and log_Kow, the other can now name this one as a way too.
                self._missing.pop(self._failed_in_circles.pop(), None)
            if self._circles:
                self._failed_in_circles.append(name)
            return
        if checkpoint is not None:  # What had to do without this variable deserves another try.
            for other in self._failed_in_circles[checkpoint.failed :]:
                self._missing.pop(other, None)
            del self._failed_in_circles[checkpoint.failed :]
            if found.basis and self._last_fallback >= checkpoint.settled:
                self._forget_from(checkpoint.settled, found)
        if self._circles and found.basis < Basis.NUMBER and self._model.rules.get(name):
            self._last_fallback = len(self.steps)
        if found.circle:
            for other, formula in found.circle.formulas.items():
                variable = self._model.variables[other]
                self.steps[other] = replace(found, variable=variable, formula=formula)
        else:
            self.steps[name] = found

    def _forget_from(self, position: int, keeping: Step) -> None:
        """Forgets the steps from this position on, but for those that `keeping` rests on."""
        kept, needed = [], set(keeping.inputs)
        while len(self.steps) > position:
            name, step = self.steps.popitem()
            if name in needed or (step.circle and not needed.isdisjoint(step.circle.formulas)):
                kept.append((name, step))
                needed.update(step.inputs)
        self.steps.update(reversed(kept))
        self._last_fallback = len(self.steps) - 1

    def _variable(self, variable: Variable) -> _Task:
        name = variable.name
        if name in self._given.choices:
            choice = self._given.choices[name]
            return Step(variable, "given", choice=choice, basis=self._given.basis(name))
        if circle := self._solved_together.get(name):
            return (yield from self._together(variable, circle))
        rules = self._rules(name)
        if name in self._linked:
            return (yield from self._from_substance(variable, rules[0]))
        has_alternatives = len(rules) + bool(variable.default) > 1
        tried = Ranking(name, self._starts.around(variable) if has_alternatives else Started())
        for rule in rules:
            self._open[name] = rule
            found = yield from self._attempt(variable, rule)
            if isinstance(found, Step):
                tried.resolved(found)
            elif found is not None:
                tried.failed(rule, found, found.no_data or self._refuses_choice(rule, found))
            if tried.is_settled:
                break
        step = tried.winner(_default(variable))
        return step or any_of(self._model.asked_as(name), tried.why, self._is_input(variable))

    def _from_substance(self, variable: Variable, link: Rule) -> _Task:
        self._open[variable.name] = link
        found = yield from self._attempt(variable, link)
        assert found
        return replace(found, link=link.inputs[0]) if isinstance(found, Step) else found

    def _together(self, variable: Variable, circle: Circle) -> _Task:
        if circle.refusal:
            return Missing(reasons=(circle.refusal,), no_data=True)
        formula = self._open[variable.name] = circle.formulas[variable.name]
        found = []
        for name in circle.inputs:
            found.append((yield name))
        if missing := [why for why in found if isinstance(why, Missing)]:
            return all_of(missing)
        basis = max((s.basis for s in found if isinstance(s, Step)), default=Basis.DEFAULTS)
        return Step(variable, "computed", formula, inputs=circle.inputs, basis=basis, circle=circle)

    def _refuses_choice(self, rule: Rule, why: Missing) -> bool:
        """Whether this is a table that has no row for what the user chose."""
        steps = (self.steps.get(name) for name in rule.inputs)
        return isinstance(rule, Lookup) and why.ruled_out and any(s and s.basis for s in steps)

    def _is_input(self, variable: Variable) -> bool | None:
        if variable.status:
            return variable.status != "O"
        outputs = self._model.outputs_by_instance[variable.parts.own_instance]
        return False if variable.name in outputs else None

    def _attempt(
        self, variable: Variable, rule: Rule
    ) -> Generator[str, Step | Missing, Step | Missing | None]:
        """None if the rule is for other choices."""
        known: dict[str, Step] = {}
        missing: dict[str, Missing] = {}
        for name in rule.inputs:
            found = yield name
            if isinstance(found, Missing):
                missing[name] = found
            elif isinstance(rule, Formula) and not _matches(found, rule.when):
                return None
            else:
                known[name] = found
        if isinstance(rule, Lookup):
            return self._look_up(variable, rule, known, missing)
        return self._formula(variable, rule, known, missing)

    def _formula(
        self,
        variable: Variable,
        rule: Formula,
        known: Mapping[str, Step],
        missing: Mapping[str, Missing],
    ) -> Step | Missing | None:
        if self._lacks_if_given(rule):
            if rule.if_given in rule.inputs:  # The other rules ask for that variable their own way.
                return None
            way = (self._model.asked_as(rule.if_given),)
            return all_of([Missing(needs=((way,),)), *missing.values()])
        if missing and rule.may_lack:
            may_lack = [*map(self._model.asked_as, rule.may_lack)]
            rest = without_optional(
                rule, may_lack, missing, [*filter(self._does_not_apply, missing)]
            )
            if isinstance(rest, Missing):
                return rest
            rule = rest
        elif missing:
            return all_of(list(missing.values()))
        basis = max((step.basis for step in known.values()), default=Basis.DEFAULTS)
        if rule.if_given:
            basis = Basis.NUMBER
        return Step(variable, "computed", formula=rule, inputs=rule.inputs, basis=basis)

    def _look_up(
        self,
        variable: Variable,
        lookup: Lookup,
        known: Mapping[str, Step],
        missing: Mapping[str, Missing],
    ) -> Step | Missing:
        if reason := self._gaps.get((variable.name, lookup.id)):
            return Missing(reasons=(reason,), no_data=True, is_gap=True)
        chosen = {name: step.choice for name, step in known.items() if step.choice}
        selection = select(KnownKeys(lookup, self._model.variables, known, chosen))
        if isinstance(selection, MissingKeys):
            return all_of([missing[name] for name in selection.names])
        if isinstance(selection, Missing):
            return selection
        value = selection.entries[0].cell.low
        return Step(
            variable,
            "table",
            selection=selection,
            inputs=selection.inputs,
            choice=value if isinstance(value, str) else "",
            basis=max((known[name].basis for name in selection.inputs), default=Basis.DEFAULTS),
        )


def _default(variable: Variable) -> Step | None:
    if not variable.default:
        return None
    value = variable.default.value
    return Step(variable, "default", choice=value if isinstance(value, str) else "")


def _matches(step: Step, when: When) -> bool:
    return step.name not in when or not when[step.name].isdisjoint(
        step.variable.lineage(step.choice)
    )
