"""Decides where each variable's value comes from: the user, a rule or a default."""

from collections.abc import Generator, Mapping, Sequence
from functools import cached_property
from itertools import takewhile
from typing import NamedTuple, TypeAlias

from ...model.formulas import Formula, When
from ...model.scenario import Model, Rule
from ...model.tables import Lookup
from ...model.variables import Variable
from ..missing import Missing, all_of, any_of
from ..steps import Step
from .dominators import Vertex, started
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
        given: Mapping[str, str],
        roots: Sequence[str],
        gaps: Mapping[tuple[str, str], str] | None = None,
    ) -> None:
        """`given` has each name with its choice, if any; `gaps` the look-ups known to fail."""
        self._model, self._given, self._roots, self._gaps = model, given, roots, gaps or {}
        self.steps: dict[str, Step] = {}
        self._missing: dict[str, Missing] = {}
        #: The variables being resolved, each with the rule that is being tried.
        self._open: dict[str, Rule | None] = {}
        #: The open variables that a circle has led back to.
        self._circles: dict[str, _Checkpoint] = {}
        self._failed_in_circles: list[str] = []
        #: The position of the last step that fell back on defaults because of a circle.
        self._last_fallback = -1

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
            if self._circles:
                self._failed_in_circles.append(name)
            return
        if checkpoint is not None:  # What had to do without this variable deserves another try.
            for other in self._failed_in_circles[checkpoint.failed :]:
                self._missing.pop(other, None)
            del self._failed_in_circles[checkpoint.failed :]
            if found.informed and self._last_fallback >= checkpoint.settled:
                self._forget_from(checkpoint.settled, found)
        if self._circles and not found.informed and self._model.rules.get(name):
            self._last_fallback = len(self.steps)
        self.steps[name] = found

    def _forget_from(self, position: int, keeping: Step) -> None:
        """Forgets the steps from this position on, but for those that `keeping` rests on."""
        kept, needed = [], set(keeping.inputs)
        while len(self.steps) > position:
            name, step = self.steps.popitem()
            if name in needed:
                kept.append((name, step))
                needed.update(step.inputs)
        self.steps.update(reversed(kept))
        self._last_fallback = len(self.steps) - 1

    @cached_property
    def _started(self) -> set[Vertex]:
        return started(self._model, self._roots, self._given)

    def _variable(self, variable: Variable) -> _Task:
        name = variable.name
        if name in self._given:
            return Step(variable, "given", choice=self._given[name], informed=True)
        rules = self._model.rules.get(name, ())
        has_alternatives = len(rules) + bool(variable.default) > 1
        failures: list[Missing] = []
        fallback = None
        may_default = True
        for rule in rules:
            self._open[name] = rule
            found = yield from self._attempt(variable, rule)
            if isinstance(found, Step):
                if found.informed:
                    return found
                fallback = fallback or found  # It rests on defaults alone: the user's data wins.
                if name not in self._started:
                    break
            elif found is not None:
                if has_alternatives and not found.ruled_out and rule in self._started:
                    return any_of(name, [found], self._is_input(variable))
                failures.append(found)
                may_default &= not (found.no_data or self._refuses_choice(rule, found))
        is_barred = failures and has_alternatives and (not may_default or name in self._started)
        step = None if is_barred else fallback or _default(variable)
        return step or any_of(name, failures, self._is_input(variable))

    def _refuses_choice(self, rule: Rule, why: Missing) -> bool:
        """Whether this is a table that has no row for what the user chose."""
        steps = (self.steps.get(name) for name in rule.inputs)
        return isinstance(rule, Lookup) and why.ruled_out and any(s and s.informed for s in steps)

    def _is_input(self, variable: Variable) -> bool | None:
        if variable.status:
            return variable.status != "O"
        return False if variable.name in self._model.outputs else None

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
        if missing:
            return all_of(list(missing.values()))
        informed = any(step.informed for step in known.values())
        return Step(variable, "computed", formula=rule, inputs=rule.inputs, informed=informed)

    def _look_up(
        self,
        variable: Variable,
        lookup: Lookup,
        known: Mapping[str, Step],
        missing: Mapping[str, Missing],
    ) -> Step | Missing:
        if reason := self._gaps.get((variable.name, lookup.id)):
            return Missing(reasons=(reason,), no_data=True)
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
            informed=any(known[name].informed for name in selection.inputs),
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
