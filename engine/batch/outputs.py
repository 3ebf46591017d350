"""The columns of results, which must be known before the first row is run."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from ..model.formulas import Formula
from ..model.names import declared_name
from ..model.scenario import Model
from ..model.variables import Variable
from ..solver import ways_through_circles


@dataclass(frozen=True)
class Output:
    variable: Variable
    #: For a result that is a range: 0 for its lower end, 1 for its higher one.
    end: int | None = None

    @property
    def header(self) -> str:
        end = "" if self.end is None else (" low", " high")[self.end]
        return f"{self.variable.name}{end} [{str(self.variable.unit) or '-'}]"


def outputs_of(model: Model, names: Collection[str]) -> list[Output]:
    variables = [model.variables[name] for name in names]
    ends = [Output(v, end) for v in variables if v.keeps_range for end in (0, 1)]
    return [*map(Output, variables), *ends]


def within_reach(model: Model, given: Collection[str]) -> set[str]:
    """All that some row might yield from these inputs, whatever its choices and bands."""
    defaults = (name for name, variable in model.variables.items() if variable.default)
    pending = [*given, *model.presets.values, *defaults]
    waiting: dict[str, list[tuple[str, set[str]]]] = {}
    for target, needs in (*_ways(model), *ways_through_circles(model, given)):
        if not needs:
            pending.append(target)
        for name in needs:
            waiting.setdefault(name, []).append((target, needs))
    reached = set()
    while pending:
        reached.add(name := pending.pop())
        for target, needs in waiting.pop(name, ()):
            needs.discard(name)
            if not needs:
                pending.append(target)
    return reached


def _ways(model: Model) -> Iterator[tuple[str, set[str]]]:
    """Each formula and each row of a table, with the least that it needs."""
    for target, rules in model.rules.items():
        for rule in rules:
            if isinstance(rule, Formula):
                yield target, set(rule.form.inputs)
                continue
            for entry in rule.entries:
                keys = zip(rule.inputs, entry.keys, strict=True)
                yield target, {n for n, key in keys if key and not key.unknown} - {*rule.optional}


def defaults_behind(
    model: Model, outputs: Collection[str], given: Collection[str]
) -> list[Variable]:
    """The variables with a default that the outputs may rest on, in the scenario's order."""
    needs: dict[str, set[str]] = {}
    for target, rules in model.rules.items():
        for rule in rules:
            inputs = rule.form.inputs if isinstance(rule, Formula) else rule.inputs
            needs.setdefault(target, set()).update(inputs)
    reached, pending = set(), [declared_name(name) for name in outputs]
    while pending:
        name = pending.pop()
        if name not in reached and name not in given:
            reached.add(name)
            pending += needs.get(name, ())
    return [v for name, v in model.variables.items() if name in reached and v.default]
