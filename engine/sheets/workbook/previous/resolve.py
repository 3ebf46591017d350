"""Decides where each variable's value comes from: the user, a rule or a default."""

from collections.abc import Generator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile
from typing import Literal, TypeAlias

from ....model.formulas import Formula, When
from ....model.scenario import Model, Rule
from ....model.tables import Lookup
from ....model.variables import Variable
from .begun import Node, begun
from .lacks import Lack, all_of, any_of
from .selection import Needs, Selection, select

Origin: TypeAlias = Literal["given", "default", "table", "computed"]


@dataclass(frozen=True, eq=False)
class Step:
    variable: Variable
    origin: Origin
    formula: Formula | None = None
    selection: Selection | None = None
    inputs: tuple[str, ...] = ()
    #: A choice is settled while planning.
    choice: str = ""
    #: Whether anything that the user gave goes into it.
    informed: bool = False
    #: For a value that was found by running backwards: from what, and how.
    source: str = ""

    @property
    def name(self) -> str:
        return self.variable.name

    @property
    def rule(self) -> Rule | None:
        return self.selection.lookup if self.selection else self.formula


#: Yields the names that it needs and is sent their outcomes, so that no chain can overflow a stack.
_Task: TypeAlias = Generator[str, Step | Lack, Step | Lack]


class Resolver:
    def __init__(
        self,
        model: Model,
        given: Mapping[str, str],
        roots: Sequence[str],
        blocked: Mapping[tuple[str, str], str] | None = None,
    ) -> None:
        """`given` has each name with its choice, if any; `blocked` the look-ups known to fail."""
        self._model, self._given, self._roots, self._blocked = model, given, roots, blocked or {}
        self.steps: dict[str, Step] = {}
        self._lacks: dict[str, Lack] = {}
        #: The variables being resolved, each with the rule that is being tried.
        self._open: dict[str, Rule | None] = {}
        #: For an open variable that a circle led back to: how many had failed, and how many had
        #: been settled, by then.
        self._doubts: dict[str, tuple[int, int]] = {}
        self._failed: list[str] = []
        #: The position of the last step that made do with defaults because of a circle.
        self._makeshift = -1

    def resolve(self, name: str) -> Step | Lack:
        stack: list[tuple[str, _Task]] = []
        outcome = self._known(name)
        while outcome is None or stack:
            try:
                if outcome is None:
                    self._open[name] = None
                    stack.append((name, self._variable(self._model.variables[name])))
                    name = next(stack[-1][1])
                else:
                    name = stack[-1][1].send(outcome)
                outcome = self._known(name)
            except StopIteration as done:
                outcome = done.value
                self._close(stack.pop()[0], done.value)
        return outcome

    def applies(self, when: When) -> bool:
        """Whether all the choices are known, and among those named."""
        steps = [self.resolve(name) for name in when]
        return all(isinstance(step, Step) and _matches(step, when) for step in steps)

    def _known(self, name: str) -> Step | Lack | None:
        if name in self._open:
            if name in self._doubts:
                return Lack()
            self._doubts[name] = len(self._failed), len(self.steps)
            inner = list(takewhile(name.__ne__, reversed(self._open)))
            rules = [self._open[other] for other in (name, *reversed(inner))]
            return Lack(circles=(tuple(rule for rule in rules if rule),))
        return self.steps.get(name) or self._lacks.get(name)

    def _close(self, name: str, outcome: Step | Lack) -> None:
        del self._open[name]
        since = self._doubts.pop(name, None)
        if isinstance(outcome, Lack):
            self._lacks[name] = outcome
            self._failed += [name] * bool(self._doubts)
            return
        if since is not None:  # What had to do without this variable deserves another try.
            failed, settled = since
            for other in self._failed[failed:]:
                self._lacks.pop(other, None)
            del self._failed[failed:]
            if outcome.informed and self._makeshift >= settled:
                self._reopen(settled, outcome)
        if self._doubts and not outcome.informed and self._model.rules.get(name):
            self._makeshift = len(self.steps)
        self.steps[name] = outcome

    def _reopen(self, position: int, outcome: Step) -> None:
        """Forgets the steps from this position on, but for those that the outcome rests on."""
        kept, needed = [], set(outcome.inputs)
        while len(self.steps) > position:
            name, step = self.steps.popitem()
            if name in needed:
                kept.append((name, step))
                needed.update(step.inputs)
        self.steps.update(reversed(kept))
        self._makeshift = len(self.steps) - 1

    @cached_property
    def _begun(self) -> set[Node]:
        return begun(self._model, self._roots, self._given)

    def _variable(self, variable: Variable) -> _Task:
        name = variable.name
        if name in self._given:
            return Step(variable, "given", choice=self._given[name], informed=True)
        rules = self._model.rules.get(name, ())
        several = len(rules) + bool(variable.default) > 1
        lacks: list[Lack] = []
        fallback = None
        may_default = True
        for rule in rules:
            self._open[name] = rule
            outcome = yield from self._attempt(variable, rule)
            if isinstance(outcome, Step):
                if outcome.informed:
                    return outcome
                fallback = fallback or outcome  # It rests on defaults alone: the user's data wins.
                if name not in self._begun:
                    break
            elif outcome is not None:
                if several and not outcome.ruled_out and rule in self._begun:
                    return any_of(name, [outcome], self._is_input(variable))
                lacks.append(outcome)
                may_default &= not (outcome.no_data or self._refuses_choice(rule, outcome))
        if lacks and several and (not may_default or name in self._begun):
            return any_of(name, lacks, self._is_input(variable))
        if fallback:
            return fallback
        if variable.default:
            value = variable.default.value
            return Step(variable, "default", choice=value if isinstance(value, str) else "")
        return any_of(name, lacks, self._is_input(variable))

    def _refuses_choice(self, rule: Rule, lack: Lack) -> bool:
        """Whether this is a table that has no row for what the user chose."""
        steps = (self.steps.get(name) for name in rule.inputs)
        return isinstance(rule, Lookup) and lack.ruled_out and any(s and s.informed for s in steps)

    def _is_input(self, variable: Variable) -> bool | None:
        if variable.status:
            return variable.status != "O"
        return False if variable.name in self._model.outputs else None

    def _attempt(
        self, variable: Variable, rule: Rule
    ) -> Generator[str, Step | Lack, Step | Lack | None]:
        """None if the rule is for other choices."""
        found: dict[str, Step] = {}
        lacks: dict[str, Lack] = {}
        for name in rule.inputs:
            outcome = yield name
            if isinstance(outcome, Lack):
                lacks[name] = outcome
            elif isinstance(rule, Formula) and not _matches(outcome, rule.when):
                return None
            else:
                found[name] = outcome
        if isinstance(rule, Formula):
            if lacks:
                return all_of(list(lacks.values()))
            informed = any(step.informed for step in found.values())
            return Step(variable, "computed", rule, None, rule.inputs, "", informed)
        if reason := self._blocked.get((variable.name, rule.id)):
            return Lack(reasons=(reason,), no_data=True)
        chosen = {name: step.choice for name, step in found.items() if step.choice}
        selection = select(rule, self._model.variables, chosen, found)
        if isinstance(selection, Needs):
            return all_of([lacks[name] for name in selection.keys])
        if isinstance(selection, Lack):
            return selection
        value = selection.entries[0].cell.low
        choice = value if isinstance(value, str) else ""
        informed = any(found[name].informed for name in selection.inputs)
        return Step(variable, "table", None, selection, selection.inputs, choice, informed)


def _matches(step: Step, when: When) -> bool:
    return step.name not in when or not when[step.name].isdisjoint(
        step.variable.lineage(step.choice)
    )
